/** The examples in ../presets.json, whose answers the build works out ahead of time. */

import { type Fields, PROBLEM, pick } from "../fields.ts";
import presets from "../presets.json";

export const EXAMPLES = presets.map(({ label, source, ask }) => ({
  label,
  source,
  fields: pick({ ...(ask as object) }, PROBLEM),
}));

/** What an address or an element with no team shows: the paper's Example 4.1. */
export const DEFAULT_PROBLEM = EXAMPLES[0].fields;
/** What Plan shows to a reader who has not been there yet. */
export const FIRST_PROBLEM = EXAMPLES.filter(({ source }) => source === "At work")[0].fields;

/** Whether the method came with an example of the paper's, and so suits that team alone. */
export function hasExampleMethod(fields: Fields): boolean {
  return EXAMPLES.some(
    (example) =>
      example.source.endsWith("the paper") &&
      ["team", "objects", "method"].every((name) => example.fields[name] === fields[name]),
  );
}
