/** Opening the files that a reader drops or chooses. Python reads them all. */

import { base64 } from "../base64.ts";
import type { OpenedFiles } from "../contract/table.ts";
import { wholeProblem } from "../fields.ts";
import { ask, Refusal } from "../runtime/python.ts";
import type { Shown } from "../scene.ts";

/** Enough for Python to see that a file is past its limit, without the page reading all of it. */
const MOST_BYTES = { plan: 2 ** 28 + 1, table: 2 ** 23 };
/** A saved plan has one of these keys near its start. Other JSON holds the durations of tests. */
const PLAN = /^\s*\{[\s\S]*"(format|cohorts|team)"\s*:\s*(\[|"?\d"?\s*[,}])/;

/**
 * The change of fields that opens a saved plan, or tables and test timings. A table whose headings
 * do not tell goes to the `field` that it was dropped on. The `team` may name an order's columns.
 */
export async function opened(files: File[], field = "", team = ""): Promise<OpenedFiles> {
  if (PLAN.test(await files[0].slice(0, 2000).text())) {
    const text = await files[0].slice(0, MOST_BYTES.plan).text();
    const shown = await ask<Shown>("plan", { scheme: text });
    const scheme = JSON.stringify(shown.document);
    return { fields: { ...wholeProblem(shown.fields ?? {}), scheme }, warnings: [] };
  }
  const encoded = files.map(async (file) => [
    file.name,
    await base64(file.slice(0, MOST_BYTES.table)),
  ]);
  const question = { files: JSON.stringify(await Promise.all(encoded)), field, team };
  return ask<OpenedFiles>("table", question).catch((error: Error) => {
    if (error instanceof Refusal || !/out of reach/.test(error.message)) throw error;
    throw new Error(
      "This kind of file needs a connection once, to fetch its reader. Connect and open it again, " +
        "or copy its cells and paste them here.",
    );
  });
}
