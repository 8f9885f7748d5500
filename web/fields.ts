/** Fields, which are the state: each is an attribute of the element and a parameter of its address. */

import { DISPLAY, FIELDS, PROBLEM } from "./contract/fields.ts";
import { VIEWS } from "./contract/views.ts";

export { DISPLAY, FIELDS, PROBLEM };
export type Fields = Record<string, string>;

/** The view that the fields name; the plan, if they name none that exists. */
export function viewOf({ view }: Fields): string {
  return Object.hasOwn(VIEWS, view) ? view : "plan";
}

/** The view whose input is on screen. The Python view writes its first code from another's. */
export function sourceOf(fields: Fields): string {
  return viewOf(fields.view === "python" ? { view: fields.from } : fields);
}

/** The names of the fields that belong to the current view, and of those that choose its look. */
export function namesOfView(fields: Fields): string[] {
  const views = [viewOf(fields), sourceOf(fields)];
  return [...views.flatMap((view) => VIEWS[view].fields), ...DISPLAY];
}

/** Just the fields that the current view reads. A blank team is kept, as it is not the default. */
export function fieldsOfView(fields: Fields): Fields {
  const names = namesOfView(fields).filter((name) => name !== "order" || !isLearnsOrder(fields));
  return Object.fromEntries(
    names.filter((name) => isGiven(fields, name)).map((name) => [name, fields[name]]),
  );
}

/** Whether a field has a place in an address. */
export function isGiven(fields: Fields, name: string): boolean {
  return Boolean(fields[name]) || (name === "team" && name in fields);
}

/** Released links carry every view's fields along, and Learn once had a slider called `order`. */
function isLearnsOrder(fields: Fields): boolean {
  const { order = "", speeds, step, steps, objects } = fields;
  const isSlider = !speeds && /^([1-9]|[12]\d|30)$/.test(order.trim());
  return isSlider && sourceOf(fields) !== "learn" && Boolean(step || steps || objects);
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

/** The patch that moves `speeds` and `machines` into `team`, and `order` into `objects`. */
export function withTwoBoxes({ team, speeds, machines, order }: Fields): Fields {
  const said = speeds ? `speeds ${speeds}` : machines && `${machines} machines`;
  // In `objects`, a lone number would be a count.
  const isLone = /^[\d\s.,/]+$/.test(order) && !/\d,?\s+\d/.test(order);
  return {
    ...(said && { team: team || said, speeds: "", machines: "" }),
    ...(order && { objects: isLone ? `1x${order.trim()}` : order, order: "" }),
  };
}

/** The fields as the editor's boxes show them. */
export function typedFields(fields: Fields): Fields {
  return { ...fields, ...withTwoBoxes(fields) };
}

/** The part of an address after `#`. A blank team is kept, since leaving it out means the default. */
export function toHash(fields: Fields): string {
  const kept = FIELDS.filter((name) => isGiven(fields, name));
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
