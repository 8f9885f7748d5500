/** The controls for the columns of the rows: what each is read as, and adding one. */

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { EditableRows } from "../contract/rows.ts";
import { addColumn, removeColumn, setRole } from "./editing.ts";

type Edit = (change: (grid: EditableRows) => void) => void;

const REMOVE = "remove";
const chosen = ({ target }: Event) => (target as HTMLSelectElement).value;

/** A column's heading. A table's has a menu of what the column may be read as. */
export function columnHeading(grid: EditableRows, at: number, edit: Edit): TemplateResult {
  const { heading, role, doubt } = grid.columns[at];
  if (!grid.separator) return html`<th scope="col" class=${role}>${heading}</th>`;
  const label = heading || `Column ${at + 1}`;
  const choose = (event: Event) =>
    edit(() =>
      chosen(event) === REMOVE ? removeColumn(grid, at) : setRole(grid, at, chosen(event)),
    );
  const options = Object.entries(grid.titles).map(
    ([value, title]) =>
      html`<option value=${value} .selected=${live(value === role)}>${title}</option>`,
  );
  return html`<th scope="col" class="mapped">
    <span title=${label}>${label}</span>
    <select class=${doubt ? "doubted" : ""} aria-label="Read ${label} as"
      .style=${`min-width:${grid.titles[role].length * 0.55 + 2.2}em`} @change=${choose}>
      ${options}
      ${role === "unused" ? html`<option value=${REMOVE}>Remove the column</option>` : ""}
    </select>
  </th>`;
}

/** A button for each column that may have another role. */
export function columnDoubts(grid: EditableRows, edit: Edit): Array<TemplateResult | ""> {
  return grid.columns.map(({ heading, doubt, other }, at) =>
    doubt && other
      ? html`<button class="small other" title=${doubt} @click=${() => edit(() => setRole(grid, at, other))}>
          Read ${heading ? `“${heading}”` : `column ${at + 1}`} as “${grid.titles[other]}”
        </button>`
      : "",
  );
}

export function addColumnMenu(grid: EditableRows, edit: Edit): TemplateResult | "" {
  const absent = grid.addable.filter((role) => !grid.columns.some((one) => one.role === role));
  if (!absent.length) return "";
  const add = (event: Event) => {
    edit(() => addColumn(grid, chosen(event)));
    (event.target as HTMLSelectElement).value = "";
  };
  return html`<select class="small" aria-label="Add a column" @change=${add}>
    <option value="">Add a column…</option>
    ${absent.map((role) => html`<option value=${role}>${grid.titles[role]}</option>`)}
  </select>`;
}
