/** Opens dropped files of recorded tests, and benchmark files. Python reads them. */

import { base64 } from "../base64.ts";
import type { Opened } from "../contract/table.ts";
import type { Fields } from "../fields.ts";
import { ask } from "../runtime/python.ts";

/** Enough for Python to see that a file is past its limit. */
const MOST_BYTES = 2 ** 23;

/** The change of fields that opens the files; or nothing, for a table or a saved plan. */
export async function openedOrder(files: File[], fields: Fields): Promise<Opened | undefined> {
  const openings = await Promise.all(files.map((file) => file.slice(0, 512).text()));
  if (!openings.some(mayBeAnOrder)) return;
  const read = files.map(async (file) => [file.name, await base64(file.slice(0, MOST_BYTES))]);
  const { team = "", speeds = "", machines = "" } = fields;
  const given = { files: JSON.stringify(await Promise.all(read)), team, speeds, machines };
  const opened = await ask<Opened>("order_files", given);
  return opened.fields.objects ? opened : undefined;
}

/** Whether a file begins as XML does, as JSON of names and numbers, or with whole numbers. */
function mayBeAnOrder(opening: string): boolean {
  const isPlan = /"(format|cohorts|tasks)"\s*:/.test(opening);
  return !isPlan && /^\s*(<|\{\s*"|\[\s*\[|(\d+\s+){3})/.test(opening);
}
