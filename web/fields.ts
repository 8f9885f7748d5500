/** The state. Each field is an attribute of the element and a parameter of the address. */

import { DISPLAY, FIELDS, PROBLEM } from "./contract/fields.ts";
import { VIEWS } from "./contract/views.ts";

export { FIELDS, PROBLEM };
export type Fields = Record<string, string>;

/** Just the fields that the current view reads, for a link or a snippet. */
export function fieldsOfView(fields: Fields): Fields {
  const own = (view: string) => VIEWS[Object.hasOwn(VIEWS, view) ? view : "plan"].fields;
  // Until its code is edited, the Python view writes it from the fields of the view before.
  const borrowed = fields.view === "python" && !fields.code ? own(fields.from) : [];
  return pick(fields, [...own(fields.view), ...borrowed, ...DISPLAY]);
}

/** A field's name as an attribute or in an address. */
export function outerName(field: string): string {
  return field.replaceAll("_", "-");
}

/** The named fields that are not blank. */
export function pick(fields: Fields, names: readonly string[]): Fields {
  return Object.fromEntries(
    names.filter((name) => fields[name]).map((name) => [name, fields[name]]),
  );
}

/** A patch that sets the whole problem, clearing whatever it leaves out. */
export function wholeProblem(fields: Fields): Fields {
  return { ...Object.fromEntries(PROBLEM.map((name) => [name, ""])), ...fields };
}

/** The order in a link. One small whole number alone is Learn's slider, which the planner ignores. */
export function orderOf({ order = "", speeds }: Fields): string {
  return !speeds && /^([1-9]|[12]\d|30)$/.test(order.trim()) ? "" : order;
}

/** The patch that moves `speeds` into Team and `order` into Objects, which read the same things. */
export function folded(fields: Fields): Fields {
  const order = orderOf(fields);
  // In Objects, a lone number would be a count.
  const objects =
    /^[\d\s.,/]+$/.test(order) && !/\d,?\s+\d/.test(order) ? `1x${order.trim()}` : order;
  return {
    ...(fields.speeds && { team: fields.team || `speeds ${fields.speeds}`, speeds: "" }),
    ...(order && { objects, order: "" }),
  };
}

/** The part of an address after `#`. A blank team is kept, since leaving it out means the default. */
export function toHash(fields: Fields): string {
  const kept = FIELDS.filter((name) => fields[name] || (name === "team" && name in fields));
  return new URLSearchParams(kept.map((name) => [outerName(name), fields[name]])).toString();
}

/** The fields in an address, and what is wrong with it, if anything. */
export function fromHash(hash: string): { fields: Fields; damage: string } {
  const text = hash.replace(/^#/, "");
  const fields: Fields = {};
  const unknown: string[] = [];
  for (const [name, value] of new URLSearchParams(text)) {
    const field = name.replaceAll("-", "_");
    if (FIELDS.includes(field)) fields[field] = value;
    else unknown.push(name.slice(0, 30));
  }
  try {
    decodeURIComponent(text);
  } catch {
    return { fields, damage: "This link is damaged: part of it was cut off or altered." };
  }
  const damage = `This link may be damaged: “${unknown[0]}” is not one of its fields.`;
  return { fields, damage: unknown.length ? damage : "" };
}
