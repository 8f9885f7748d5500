/** Opens files, whether chosen or dropped, and the Share and Embed dialogs. */

import { VIEWS } from "../contract/views.ts";
import { typedFields } from "../fields.ts";
import { whyNotLoaded } from "../runtime/download.ts";
import type { Dialog } from "../share/dialog.ts";
import { opened } from "../shell/files.ts";
import { allowsSwaps } from "../shell/menus.ts";
import type { State } from "./state.ts";

/** Take files that are dropped on a view with the editor. */
export function onDrag(event: DragEvent, state: State): void {
  const editable = VIEWS[state.view].team && (state.fields.controls ?? "full") === "full";
  if (!editable || !event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const field = (event.composedPath()[0] as Partial<HTMLInputElement>).name;
  if (event.type === "drop") void openFiles([...event.dataTransfer.files], state, field);
}

/** Put what files hold in the fields. `field` is the box that they were dropped on, if any. */
export async function openFiles(files: File[], state: State, field = ""): Promise<void> {
  const { name } = files[0];
  try {
    const { fields, warnings } = await opened(files, field, typedFields(state.fields).team);
    // A saved plan's method may not suit the next team.
    const temporary = allowsSwaps(fields) ? ["method", "max_halts"] : [];
    state.change(fields, { newEntry: true, temporary });
    state.tell(
      "",
      warnings.map((warning) => `${name}: ${warning}`),
    );
  } catch (error) {
    state.tell(`${name} was not opened. ${(error as Error).message}`);
  }
}

/** Fetch a dialog's code and make it. Gives nothing, and says why, if the code does not arrive. */
export async function newDialog(
  name: "share" | "embed",
  state: State,
): Promise<Dialog | undefined> {
  try {
    const { dialogs } = await import("../share/dialogs.ts");
    return new dialogs[name]();
  } catch (error) {
    state.tell(await whyNotLoaded(error));
  }
}
