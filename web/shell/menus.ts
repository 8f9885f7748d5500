/** The editor's menus: examples, methods, objectives and groups of tests. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { MENUS } from "../contract/menus.ts";
import { type Fields, PROBLEM, typedFields, wholeProblem } from "../fields.ts";
import type { Shown } from "../scene.ts";
import { EXAMPLES } from "./examples.ts";

type OnChoice = (patch: Fields) => void;

/** Whether the fields let half-made work change hands. */
export function allowsSwaps({ method, max_halts }: Fields): boolean {
  return max_halts !== "0" && MENUS.methods.find(({ name }) => name === method)?.swaps !== false;
}

/** The methods, with those that do not cover the problem set apart. */
export function methodMenu(
  fields: Fields,
  shown: Shown | undefined,
  refused: boolean,
  change: OnChoice,
): TemplateResult {
  const { inapplicable = [], schedule } = shown ?? {};
  const options = MENUS.methods
    .map(
      (method) => (schedule && MENUS.jobMethods.find(({ name }) => name === method.name)) || method,
    )
    .map((method) =>
      inapplicable.includes(method.name) ? { ...method, group: "Not for this problem" } : method,
    )
    .sort((a, b) => Number(inapplicable.includes(a.name)) - Number(inapplicable.includes(b.name)));
  const chosen = fields.method || "best";
  const summary = options.find(({ name }) => name === chosen)?.summary;
  return html`${menu("method", "Method", options, chosen, refused, change)}
    ${refused ? "" : html`<p class="read">${summary}</p>`}`;
}

export function objectiveMenu(fields: Fields, refused: boolean, change: OnChoice): TemplateResult {
  const chosen = fields.objective || "makespan";
  return menu("objective", "Aim for the least", MENUS.objectives, chosen, refused, change);
}

export function groupMenu(fields: Fields, refused: boolean, change: OnChoice): TemplateResult {
  const options = Object.entries({ "": "Nothing", file: "File", class: "Class" }).map(
    ([name, title]) => ({ name, title }),
  );
  return menu(
    "group_by",
    "Keep tests together by",
    options,
    fields.group_by ?? "",
    refused,
    change,
  );
}

export function exampleMenu(fields: Fields, change: OnChoice): TemplateResult {
  const typed = typedFields(fields);
  const isShown = (example: Fields) =>
    PROBLEM.every((name) => (example[name] ?? "") === (typed[name] ?? ""));
  const chosen = EXAMPLES.find((example) => isShown(example.fields))?.label ?? "";
  const options = EXAMPLES.map(({ label, source }) => ({
    name: label,
    title: label,
    group: source,
  }));
  const choose = ({ target }: Event) => {
    const example = EXAMPLES.find(({ label }) => label === (target as HTMLSelectElement).value);
    if (example) change(wholeProblem({ ...example.fields, scheme: "" }));
  };
  return html`<label class="example">
    <span class="note">Example</span>
    <select name="example" @change=${choose}>
      <option value="" disabled .selected=${live(!chosen)}>Choose…</option>
      ${grouped(options, chosen)}
    </select>
  </label>`;
}

interface MenuEntry {
  name: string;
  title: string;
  group?: string;
}

function menu(
  name: string,
  label: string,
  options: MenuEntry[],
  chosen: string,
  refused: boolean,
  change: OnChoice,
): TemplateResult {
  const known = options.some((option) => option.name === chosen);
  return html`<label class="field">
    <span>${label}</span>
    <select name=${name} aria-invalid=${refused} aria-describedby=${refused ? `${name}-error` : nothing}
      @change=${({ target }: Event) => change({ [name]: (target as HTMLSelectElement).value })}>
      ${known ? "" : html`<option selected>${chosen}</option>`} ${grouped(options, chosen)}
    </select>
  </label>`;
}

/** Options under the headings of their groups, in order of first mention. */
function grouped(options: MenuEntry[], chosen: string): unknown[] {
  const option = ({ name, title }: MenuEntry) =>
    html`<option value=${name} .selected=${live(name === chosen)}>${title}</option>`;
  return [...new Set(options.map(({ group }) => group))].map((label) => {
    const members = options.filter(({ group }) => group === label).map(option);
    return label ? html`<optgroup label=${label}>${members}</optgroup>` : members;
  });
}
