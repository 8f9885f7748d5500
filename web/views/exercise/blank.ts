/** A patch that clears a view's fields, so that nothing done there before joins a new exercise. */

import { VIEWS } from "../../contract/views.ts";
import type { Fields } from "../../fields.ts";

export function blankFields(view: string): Fields {
  return Object.fromEntries(VIEWS[view].fields.map((name) => [name, ""]));
}
