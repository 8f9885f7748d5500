/** The form in which a lecturer sets homework. Each control is one of the exercise's fields. */

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { MENUS } from "../../contract/menus.ts";
import type { Fields } from "../../fields.ts";
import { textField } from "../../parts.ts";

const titles = (entries: { name: string; title: string }[]): Fields =>
  Object.fromEntries(entries.map(({ name, title }) => [name, title]));
/** McNaughton's rule is one way to the optimum with preemption, and is set as that. */
const RULES = MENUS.methods.filter(
  ({ name, group }) => group === "Textbook rules" && name !== "mcnaughton",
);
const TASKS: Record<string, Fields> = {
  "Carry out a rule": titles(RULES),
  "Reach the optimum, or a goal": { none: "Best without preemption", best: "Best with preemption" },
  "Fill in a grid": { puzzle: "The swapping puzzle" },
};
const OBJECTIVES = titles(MENUS.objectives);
const CONSTRAINTS = {
  release: "Release times",
  weight: "Weights",
  after: "Jobs that wait for others",
  only: "Jobs that fit only some machines",
};
const JOBS = { drawn: "Different for each student", fixed: "The same for all" };

/** What the form shows and can do. `values` has every field, with its default if it is not set. */
export interface HomeworkForm {
  values: Fields;
  errorIn: (name: string) => string;
  change: (patch: Fields) => void;
}

export function homeworkForm(form: HomeworkForm): TemplateResult {
  const { values, errorIn, change } = form;
  const text = (name: string, label: string, placeholder = "optional") =>
    textField({
      name,
      label,
      placeholder,
      value: values[name],
      error: errorIn(name),
      onInput: (typed) => change({ [name]: typed }),
    });
  const options = (name: string, choices: Fields) =>
    Object.entries(choices).map(
      ([value, title]) =>
        html`<option value=${value} .selected=${live(value === values[name])}>${title}</option>`,
    );
  const menu = (name: string, label: string, inside: unknown) => html`<label class="field menu">
    <span>${label}</span>
    <select name=${name} @change=${(event: Event) => change({ [name]: (event.target as HTMLSelectElement).value })}>${inside}</select>
  </label>`;
  const groups = Object.entries(TASKS).map(
    ([label, choices]) => html`<optgroup label=${label}>${options("method", choices)}</optgroup>`,
  );
  const isPuzzle = values.method === "puzzle";
  const isFixed = values.numbers === "fixed";
  const hasGoal = ["none", "best"].includes(values.method);
  const machines = html`${text("machines", "Machines", values.speeds ? "" : "3")} ${text("speeds", "Or their speeds", "e.g. 2 1 1")} ${text("free_from", "Free from", "e.g. 0 5 5")}`;
  const drawn = html`${text("jobs", "Jobs", "8")} ${text("sizes", "Sizes", "2-15")} ${text("seed", "Seed", "e.g. week 5")}`;
  const problem = isPuzzle
    ? html`<div class="row">${text("crew", "Team", "5x1h 4x2h")} ${text("goal", "Most stops")}</div>`
    : html`<div class="row">${menu("numbers", "Numbers", options("numbers", JOBS))} ${machines} ${isFixed ? "" : drawn}</div>
        ${isFixed ? fixedJobs(form) : constraints(form)}`;
  return html`<div class="row">
      ${menu("method", "Task", groups)}
      ${isPuzzle ? "" : menu("objective", "Objective", options("objective", OBJECTIVES))}
      ${hasGoal ? text("goal", "Goal, or margin over the optimum", isFixed ? "e.g. 12 or 5%" : "e.g. 5%") : ""}
    </div>
    ${problem}
    <div class="row">${text("heading", "Title")} ${text("part_marks", "Part marks", "50")}</div>`;
}

function constraints({ values, change }: HomeworkForm): TemplateResult {
  const chosen = values.constraints?.split(/[\s,]+/) ?? [];
  const box = ([name, label]: [string, string]) => {
    const others = chosen.filter((one) => one && one !== name);
    const toggle = () =>
      change({ constraints: (chosen.includes(name) ? others : [...others, name]).join(" ") });
    return html`<label class="row note"><input type="checkbox" .checked=${live(chosen.includes(name))} @change=${toggle} />${label}</label>`;
  };
  return html`<div class="row boxes" role="group" aria-label="Constraints">${Object.entries(CONSTRAINTS).map(box)}</div>`;
}

function fixedJobs({ values, errorIn, change }: HomeworkForm): TemplateResult {
  const type = (event: Event) => change({ order: (event.target as HTMLTextAreaElement).value });
  return html`<label class="field">
    <span>The jobs: their sizes, or a table with columns such as Job, Size, Release, Due and After</span>
    <textarea name="order" rows="3" spellcheck="false" placeholder="7 7 6 6 5 5 4 4 4"
      aria-invalid=${Boolean(errorIn("order"))} .value=${live(values.order ?? "")} @input=${type}></textarea>
  </label>`;
}
