/**
 * <ws-rows>: a team, an order or a squad as rows to edit. Python reads `text` into rows, and writes
 * edited rows as text again, which the event `ws-text` carries. `ws-rename` comes first if a name
 * was changed or removed.
 */

import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { CellDoubt, EditableRow, EditableRows } from "../contract/rows.ts";
import { define } from "../define.ts";
import { Question } from "../question.ts";
import { base } from "../styles.ts";
import { addColumnMenu, columnDoubts, columnHeading } from "./columns.ts";
import { blankRow, fillCells, isBlank } from "./editing.ts";
import { rowsStyles } from "./styles.ts";

/** A row's cells by the roles of their columns. */
export type Cells = Record<string, string>;
/** Draws something of the host's on a row. `set` changes the row's cells. */
export type RowTemplate = (row: Cells, set: (patch: Cells) => void) => unknown;

/** A list longer than this draws only a window of rows, with a margin before those in sight. */
const LONG = 60;
const WINDOW = 30;
const MARGIN = 10;

export class RowsEditor extends LitElement {
  static override properties = {
    kind: {},
    text: { attribute: false },
    team: { attribute: false },
    hide: { attribute: false },
    lead: { attribute: false },
    actions: { attribute: false },
    below: { attribute: false },
  };
  static override styles = [base, rowsStyles];

  kind: "team" | "order" | "squad" = "team";
  text = "";
  /** The team's text, whose names may head an order's columns. */
  team = "";
  /** The roles of columns that are not drawn. */
  hide: string[] = [];
  /** Drawn before a row's cells, after them, and on a line under them. */
  lead?: RowTemplate;
  actions?: RowTemplate;
  below?: RowTemplate;

  private grid?: EditableRows;
  /** The grid as JSON once it has been edited. From then on it stands, and the text follows it. */
  private edited?: string;
  private written?: string;
  private renamed: Array<{ from: string; to: string }> = [];
  private cleared = "";
  private removed?: { row: EditableRow; at: number };
  private focused?: EditableRow;
  private first = 0;
  private readonly question = new Question<EditableRows>(
    this,
    "rows",
    () => ({
      kind: this.kind,
      team: this.team,
      ...(this.edited ? { edited: this.edited } : { text: this.text }),
    }),
    (answer) => this.receive(answer),
  );

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("text") && this.text.trim() !== this.written?.trim())
      this.edited = this.written = this.removed = undefined;
  }

  private receive(answer: EditableRows): void {
    if (!this.edited || !this.grid) {
      this.grid = answer;
      if (!answer.rows.length) answer.rows.push(blankRow(answer));
      return;
    }
    for (const [at, row] of this.grid.rows.entries()) row.fault = answer.rows[at]?.fault;
    this.written = answer.text;
    for (const detail of this.renamed.splice(0))
      this.dispatchEvent(new CustomEvent("ws-rename", { detail }));
    if (answer.text !== this.text)
      this.dispatchEvent(new CustomEvent("ws-text", { detail: answer.text }));
  }

  /** Whether the rows are those of the text, so that an edit would not undo newer typing. */
  private get isCurrent(): boolean {
    return Boolean(this.edited) || this.question.fresh;
  }

  /** Make a change to the grid, and have its text written. */
  private readonly edit = (change: (grid: EditableRows) => void): void => {
    if (!this.grid || !this.isCurrent) return;
    change(this.grid);
    const { separator, columns } = this.grid;
    const rows = this.grid.rows.map(({ cells, is_left_out, text }) => ({
      cells,
      is_left_out,
      text,
    }));
    this.edited = JSON.stringify({ separator, columns, rows });
    this.requestUpdate();
  };

  protected override render(): TemplateResult {
    const { grid, question } = this;
    if (question.error && !this.edited)
      return html`<p class="note">The rows will show once the text can be read.</p>`;
    if (!grid) return html`<p class="note">Reading…</p>`;
    const count = grid.rows.length;
    const first = count > LONG ? Math.min(this.first, count - WINDOW) : 0;
    const drawn = grid.rows.slice(first, count > LONG ? first + WINDOW : count);
    const gap = (rows: number) =>
      rows ? html`<tr aria-hidden="true" .style=${`height:calc(${rows} * var(--row))`}></tr>` : "";
    const headings = grid.columns.map((column, at) =>
      this.hide.includes(column.role) ? "" : columnHeading(grid, at, this.edit),
    );
    return html`<div class="scroll ${this.kind} ${count > LONG ? "long" : ""}" @scroll=${this.follow}>
        <table class=${this.isCurrent ? "" : "waiting"} aria-label="Rows" aria-rowcount=${count + 1}
          @keydown=${this.navigate} @paste=${this.paste}>
          <thead><tr>${this.lead ? html`<td></td>` : ""}${headings}<td></td></tr></thead>
          <tbody>
            ${gap(first)}
            ${repeat(
              drawn,
              (row) => row,
              (row, at) => this.row(grid, row, first + at),
            )}
            ${gap(count - first - drawn.length)}
          </tbody>
        </table>
      </div>
      ${columnDoubts(grid, this.edit)}
      <div class="row">
        <button class="small add" @click=${this.add}>Add a ${this.kind === "squad" ? "player" : "row"}</button>
        ${addColumnMenu(grid, this.edit)}
        ${this.removed ? html`<button class="small" @click=${this.undo}>Undo removal</button>` : ""}
        ${count > LONG ? html`<span class="note">${count.toLocaleString("en")} rows</span>` : ""}
      </div>`;
  }

  private row(grid: EditableRows, row: EditableRow, at: number): TemplateResult {
    const width =
      grid.columns.filter(({ role }) => !this.hide.includes(role)).length + (this.lead ? 1 : 0);
    const text = row.text || row.cells.filter(Boolean).join(" ");
    const remove = html`<button class="small remove" aria-label="Remove row ${at + 1}"
      @click=${() => this.drop(at)}>×</button>`;
    if (row.is_left_out)
      return html`<tr data-at=${at} aria-rowindex=${at + 2}>
        <td colspan=${width}><div class="left-out">
          <s title=${text}>${text}</s>
          <button class="small" aria-label="Put back ${text}" @click=${() => this.putBack(at)}>Put back</button>
        </div></td>
        <td class="end">${remove}</td>
      </tr>`;
    const cells = Object.fromEntries(grid.columns.map(({ role }, i) => [role, row.cells[i]]));
    const set = (patch: Cells) => {
      for (const [i, { role }] of grid.columns.entries())
        if (role in patch) this.setCell(row, i, patch[role]);
    };
    const drawn = (template?: RowTemplate) => (isBlank(grid, row) ? "" : template?.(cells, set));
    // In a long list every row must be of one height, so only the one in use has its notes.
    const isNoted = grid.rows.length <= LONG || row === this.focused;
    const notes = isNoted ? (row.doubts ?? []).map((doubt) => this.doubt(doubt, at)) : [];
    const below = [drawn(this.below), ...notes].filter((part) => part && part !== nothing);
    return html`<tr data-at=${at} aria-rowindex=${at + 2} @focusin=${() => this.enter(row)}>
        ${this.lead ? html`<td class="end">${drawn(this.lead)}</td>` : ""}
        ${grid.columns.map(({ role }, i) => (this.hide.includes(role) ? "" : this.cell(grid, row, at, i)))}
        <td class="end">${drawn(this.actions)}${remove}</td>
      </tr>
      ${below.length ? html`<tr class="below"><td colspan=${width + 1}>${below}</td></tr>` : ""}`;
  }

  private cell(grid: EditableRows, row: EditableRow, at: number, column: number): TemplateResult {
    const { heading, role } = grid.columns[column];
    const doubt = row.doubts?.find((one) => one.role === role);
    const fault = role === (/count/.test(row.fault ?? "") ? "count" : "time") ? row.fault : "";
    const onInput = (event: Event) =>
      this.setCell(row, column, (event.target as HTMLInputElement).value);
    return html`<td class=${role}><input data-column=${column} class=${doubt ? "doubted" : ""}
      aria-label="${heading || grid.titles[role]}, row ${at + 1}" aria-invalid=${Boolean(fault)}
      title=${fault || doubt?.message || nothing} inputmode=${role === "count" ? "numeric" : "text"}
      spellcheck="false" autocomplete="off" autocapitalize=${role === "name" ? "words" : "off"}
      enterkeyhint="next" ?readonly=${!this.isCurrent} .value=${live(row.cells[column])} @input=${onInput} /></td>`;
  }

  private doubt({ message, other }: CellDoubt, at: number): TemplateResult {
    if (!other) return html`<p class="caution">${message}</p>`;
    const rows = other.rows.map((cells) => ({ cells: [...cells], is_left_out: other.is_left_out }));
    const settle = () => {
      this.edit((grid) => grid.rows.splice(at, 1, ...rows));
      void this.focusRow(at);
    };
    return html`<button class="small other" title=${message} @click=${settle}>${other.label}</button>`;
  }

  private setCell(row: EditableRow, column: number, text: string): void {
    this.edit((grid) => {
      if (grid.columns[column].role === "name") {
        // A name that is cleared on the way to another is not a removal.
        const from = row.cells[column].trim() || this.cleared;
        if (text.trim()) this.rename(from, text);
        this.cleared = text.trim() ? "" : from;
      }
      row.cells[column] = text;
      row.doubts = undefined;
    });
  }

  private rename(from: string, to: string): void {
    if (from.trim()) this.renamed.push({ from: from.trim(), to: to.trim() });
  }

  private add(): void {
    this.edit((grid) => grid.rows.push(blankRow(grid)));
    void this.focusRow((this.grid?.rows.length ?? 1) - 1);
  }

  private drop(at: number): void {
    this.edit((grid) => {
      const [row] = grid.rows.splice(at, 1);
      this.removed = isBlank(grid, row) ? undefined : { row, at };
      this.rename(row.cells[grid.columns.findIndex(({ role }) => role === "name")] ?? "", "");
      void this.focusRow(Math.min(at, grid.rows.length - 1), ".remove");
    });
  }

  private undo(): void {
    if (!this.removed) return;
    const { row, at } = this.removed;
    this.removed = undefined;
    this.edit((grid) => row.cells.length === grid.columns.length && grid.rows.splice(at, 0, row));
    void this.focusRow(at);
  }

  private putBack(at: number): void {
    this.edit(({ rows }) => (rows[at] = { cells: rows[at].cells }));
    void this.focusRow(at);
  }

  private enter(row: EditableRow): void {
    if (row !== this.focused) this.cleared = "";
    this.focused = row;
    this.requestUpdate();
  }

  /** Move the focus to a part of a row, which is first drawn if need be. */
  private async focusRow(at: number, part = "input[data-column]"): Promise<void> {
    if (at < this.first || at >= this.first + WINDOW) this.first = Math.max(0, at - MARGIN);
    this.requestUpdate();
    await this.updateComplete;
    const find = (selector: string) => this.renderRoot.querySelector<HTMLElement>(selector);
    (
      find(`[data-at="${at}"] ${part}`) ??
      find(`[data-at="${at}"] button`) ??
      find(".add")
    )?.focus();
  }

  /** The row and the column of the cell that an event came from. */
  private placeOf({ target }: Event): [row: number, column: number] | undefined {
    const { dataset } = target as HTMLElement;
    const row = (target as HTMLElement).closest<HTMLElement>("[data-at]");
    return row && dataset.column ? [Number(row.dataset.at), Number(dataset.column)] : undefined;
  }

  /** Up and Down keep to a column. So does Enter, which adds a row after the last. */
  private navigate(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    const place = this.placeOf(event);
    if (!step || !place || !this.grid || event.isComposing) return;
    event.preventDefault();
    const { rows } = this.grid;
    let next = place[0] + step;
    while (rows[next]?.is_left_out) next += step;
    if (rows[next]) void this.focusRow(next, `[data-column="${place[1]}"]`);
    else if (event.key === "Enter" && !isBlank(this.grid, rows[place[0]])) this.add();
  }

  /** Cells fill the grid as in a spreadsheet. Other lines join the text, to be read with it. */
  private paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
    const place = this.placeOf(event);
    if (!place || !this.grid || !/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    const isColumn = place[1] > 0 || this.grid.separator || pasted.includes("\t");
    if (isColumn && this.text.trim()) this.edit((grid) => fillCells(grid, ...place, pasted));
    else
      this.dispatchEvent(new CustomEvent("ws-text", { detail: `${this.text}\n${pasted}`.trim() }));
  }

  /** Draw the rows that scrolling has brought into sight. */
  private follow({ target }: Event): void {
    const { scrollTop, scrollHeight } = target as HTMLElement;
    const top = Math.floor((scrollTop / scrollHeight) * (this.grid?.rows.length ?? 0));
    const first = Math.max(0, top - MARGIN);
    if (Math.abs(first - this.first) < MARGIN / 3 && (first || !this.first)) return;
    this.first = first;
    this.requestUpdate();
  }
}

define("ws-rows", RowsEditor);
