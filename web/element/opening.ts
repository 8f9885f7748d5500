/** What the element opens on request: files and dialogs. */

import { VIEWS } from "../contract/views.ts";
import { whyNotLoaded } from "../runtime/download.ts";
import type { Shown } from "../scene.ts";
import { opened } from "../shell/files.ts";
import type { DialogEvent } from "../views/view.ts";
import type { State } from "./state.ts";

export function onDrag(event: DragEvent, input: State): void {
  const editable = VIEWS[input.view].team && (input.fields.controls ?? "full") === "full";
  if (!editable || !event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const field = (event.composedPath()[0] as Partial<HTMLInputElement>).name;
  if (event.type === "drop") void openFile(event.dataTransfer.files[0], input, field);
}

export async function openFile(file: File, input: State, field = ""): Promise<void> {
  try {
    const { fields, warnings } = await opened(file, field);
    input.change(fields, { newEntry: true });
    input.tell(
      "",
      warnings.map((warning) => `${file.name}: ${warning}`),
    );
  } catch (error) {
    input.tell(`${file.name} was not opened. ${(error as Error).message}`);
  }
}

export async function openDialog(
  { name, fields }: DialogEvent["detail"],
  parent: Element | null,
  input: State,
  shown: Shown | undefined,
): Promise<void> {
  try {
    const { dialogs } = await import("../share/dialogs.ts");
    const dialog = new dialogs[name]();
    dialog.fields = fields ?? { ...input.fields, view: input.view };
    dialog.shown = shown;
    parent?.append(dialog);
  } catch (error) {
    input.tell(await whyNotLoaded(error));
  }
}
