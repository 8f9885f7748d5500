/** The fields of the views that are not on screen, kept until the reader returns to them. */

import { VIEWS } from "../contract/views.ts";
import { DISPLAY, type Fields, fieldsOfView, pick, viewOf } from "../fields.ts";
import { FIRST_PROBLEM } from "../shell/examples.ts";

export interface Parked {
  /** By the view that owns them. */
  fields: Record<string, Fields>;
  /** The last view that was worked in, from which the Python view writes its first code. */
  last: string;
}

/** Plan's tabs share one problem. Every other view owns its fields alone. */
function ownerOf(view: string): string {
  return VIEWS[view].place === "plan" ? "plan" : view;
}

/** Keep the fields of a view that the reader is leaving. */
export function park(parked: Parked, view: string, fields: Fields): void {
  const own = Object.entries(fields).filter(([name]) => VIEWS[view].fields.includes(name));
  parked.fields[ownerOf(view)] = Object.fromEntries(own);
  if (!VIEWS[view].article && view !== "python") parked.last = view;
}

/** Keep what an address holds for other views than its own, as released links do. */
export function parkOthers(parked: Parked, address: Fields): void {
  // A name that several views use is the first one's.
  const taken = new Set(VIEWS[viewOf(address)].fields);
  for (const [view, { fields }] of Object.entries(VIEWS)) {
    const names = fields.filter((name) => !taken.has(name));
    const others = pick(fieldsOfView({ ...address, view }), names);
    for (const name of names) taken.add(name);
    if (Object.keys(others).length) parked.fields[ownerOf(view)] ??= others;
  }
}

/** The fields that a view opens with: those that it was left with, in the current look. */
export function unparked(parked: Parked, view: string, current: Fields): Fields {
  const left = (name: string) =>
    parked.fields[ownerOf(name)] ?? (ownerOf(name) === "plan" ? FIRST_PROBLEM : {});
  const borrowed = view === "python" && { ...left(parked.last), from: parked.last };
  return fieldsOfView({ ...left(view), ...borrowed, ...pick(current, DISPLAY), view });
}
