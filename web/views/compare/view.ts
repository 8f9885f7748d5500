/** Compare: every method on the current problem, best first. */

import { html, type TemplateResult } from "lit";
import type { ComparedRow, ComparisonTable, RefusedMethod } from "../../contract/compare.ts";
import type { MethodOption } from "../../contract/menus.ts";
import type { Bar } from "../../contract/plan.ts";
import { PROBLEM, pick } from "../../fields.ts";
import { dimmedIfStale, errorLine, searchProgress, unbroken } from "../../parts.ts";
import { Question } from "../../question.ts";
import { View } from "../view.ts";
import { compareStyles } from "./styles.ts";

/** Bars stop at this many times the optimum, so that one slow method does not flatten the rest. */
const LONGEST = 2.2;

export default class CompareView extends View {
  static override styles = [View.styles, compareStyles];

  private readonly comparison = new Question<ComparisonTable>(this, "compare", () =>
    pick({ ...this.fields, method: "" }, PROBLEM),
  );

  protected override render(): TemplateResult {
    const { comparison } = this;
    const { value, pending, error } = comparison;
    return html`<div class="card">
      <header class="row">
        <h2>Every method, side by side</h2>
        ${searchProgress(comparison, "Searching")}
      </header>
      ${this.stale ? "" : errorLine(error?.message)}
      ${value ? dimmedIfStale(comparison, this.table(value)) : html`<p class="note" ?hidden=${!pending}>Running every method…</p>`}
    </div>`;
  }

  private table({ lead, measure, rows, sized, waiting, refused }: ComparisonTable): TemplateResult {
    const longest = Math.max(1, ...rows.map(({ bar }) => (bar ? bar.working + bar.halted : 1)));
    const scale = 100 / Math.min(LONGEST, longest);
    const key = rows.some(({ bar }) => bar?.halted)
      ? "Solid bars are work, and stripes are handovers."
      : "";
    const unfinished = this.comparison.pending ? "Still to come" : "Stopped before their turn";
    return html`<p class="lead">${lead}</p>
      <table class=${this.fitted ? "fitted" : ""} data-figure="Every method, side by side">
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">${measure}</th>
            <th scope="col">Stops</th>
            ${sized ? html`<th scope="col" class="preemptions">Preemptions</th>` : ""}
            <th scope="col" class="over">Over the optimum</th>
          </tr>
        </thead>
        <tbody>${rows.map((row) => this.row(row, scale, sized))}</tbody>
      </table>
      ${waiting.length ? html`<p class="note">${unfinished}: ${waiting.join(", ")}.</p>` : ""}
      ${rows.some(({ bar }) => bar) ? html`<p class="note key">${key} The upright line is the optimum.</p>` : ""}
      ${refusals(refused)}`;
  }

  private row(row: ComparedRow, scale: number, sized: boolean): TemplateResult {
    const [first, ...equals] = row.methods;
    const also = equals.map((method, index) => html`${index ? ", " : ""}${this.name(method)}`);
    return html`<tr>
      <th scope="row">
        ${this.name(first)}
        ${equals.length ? html`<small class="also">The same: ${also}</small>` : html`<small class="summary">${first.summary}</small>`}
      </th>
      <td>${unbroken(row.value)}<small>${unbroken(row.note)}</small></td>
      <td>${row.stops}${row.proved ? html`<small>the fewest</small>` : ""}</td>
      ${sized ? html`<td class="preemptions">${row.preemptions}</td>` : ""}
      <td>
        ${row.over} ${row.least ? html`<span class="good">best found</span>` : ""}
        ${row.bar ? timeBar(row.bar, scale) : ""}
      </td>
    </tr>`;
  }

  /** A method's title, as a button that opens its plan if the reader may change the view. */
  private name({ name, title, summary }: MethodOption): TemplateResult {
    if (this.locked || this.bare) return html`<b>${title}</b>`;
    return html`<button class="link" aria-label="Watch ${title}" title=${summary}
      @click=${() => this.change({ method: name, view: "plan" })}>${title}</button>`;
  }
}

function refusals(refused: RefusedMethod[]): TemplateResult | "" {
  if (!refused.length) return "";
  return html`<details>
    <summary>${refused.length === 1 ? "One method has" : `${refused.length} methods have`} no plan for this</summary>
    <dl>${refused.map(({ title, reason }) => html`<dt>${title}</dt><dd class="note">${reason}</dd>`)}</dl>
  </details>`;
}

/** A total time as a bar. `scale` is the width of the optimum, in per cent. */
function timeBar(bar: Bar, scale: number): TemplateResult {
  const working = Math.min(100, bar.working * scale);
  const halted = Math.min(100 - working, bar.halted * scale);
  return html`<span class="bar" .style=${`--optimum: ${scale}%`}>
    <span class="working" .style=${`width: ${working}%`}></span>
    <span class="halted" .style=${`width: ${halted}%`}></span>
  </span>`;
}
