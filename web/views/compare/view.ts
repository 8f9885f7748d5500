/** Compare: every method on the current problem, best first. */

import { html, type TemplateResult } from "lit";
import type { ComparedRow, ComparisonTable, RefusedMethod } from "../../contract/compare.ts";
import type { MethodOption } from "../../contract/menus.ts";
import type { TimeBar } from "../../contract/plan.ts";
import { PROBLEM, pick } from "../../fields.ts";
import { dimmedIfStale, errorLine, searchProgress, subscripted, unbroken } from "../../parts.ts";
import "../../player/chart.ts";
import { chartTitle, titleStyles } from "../../player/chart-key.ts";
import { Question } from "../../question.ts";
import { View } from "../view.ts";
import { compareStyles } from "./styles.ts";

/** Bars stop at this many times the optimum, so that one slow method does not flatten the rest. */
const LONGEST = 2.2;

export default class CompareView extends View {
  static override styles = [View.styles, titleStyles, compareStyles];

  private readonly comparison = new Question<ComparisonTable>(this, "compare", () =>
    pick({ ...this.fields, method: "", by: "" }, PROBLEM),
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
    const charted = rows.some(({ chart }) => chart);
    const last = charted ? "Schedule" : rows.some(({ bar }) => bar) ? "Over the optimum" : "";
    const unfinished = this.comparison.pending ? "Still to come" : "Stopped before their turn";
    return html`<p class="lead">${subscripted(unbroken(lead))}</p>
      <table class="${this.fitted ? "fitted" : ""} ${charted ? "charted" : ""}" data-figure="Every method, side by side">
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">${measure}</th>
            <th scope="col">Stops</th>
            ${last ? html`<th scope="col" class=${charted ? "unseen" : "over"}>${last}</th>` : ""}
          </tr>
        </thead>
        <tbody>${rows.map((row) => this.row(row, sized, last && this.picture(row, scale, charted)))}</tbody>
      </table>
      ${keyOfCharts(rows)}
      ${waiting.length ? html`<p class="note">${unfinished}: ${waiting.join(", ")}.</p>` : ""}
      ${last && !charted ? html`<p class="note key">${key} The upright line is the optimum.</p>` : ""}
      ${refusals(refused)}`;
  }

  private row(row: ComparedRow, sized: boolean, picture: TemplateResult | ""): TemplateResult {
    const [first, ...equals] = row.methods;
    const also = equals.map((method) => this.name(method));
    return html`<tr>
      <th scope="row">
        ${this.name(first)}
        ${equals.length ? html`<small class="also">As good: ${also}</small>` : html`<small class="summary">${first.summary}</small>`}
      </th>
      <td>
        <span class=${row.least ? "good" : ""}>${unbroken(row.value)}</span>
        ${row.least ? html`<span class="unseen">best found</span>` : ""}<small>${unbroken(row.note)}</small>
      </td>
      <td class="stops">
        ${row.stops} ${row.proved ? html`<small>the fewest</small>` : ""}
        ${sized && row.stops !== "0" ? html`<small>${row.preemptions}</small>` : ""}
      </td>
      ${picture}
    </tr>`;
  }

  /** A row's Gantt chart, or else its total time as a bar. */
  private picture(
    { chart, bar, over }: ComparedRow,
    scale: number,
    charted: boolean,
  ): TemplateResult {
    if (!charted) return html`<td>${over} ${bar ? timeBar(bar, scale) : ""}</td>`;
    const height = `--canvas-height: ${3.8 + 1.5 * (chart?.lanes.length ?? 0)}em`;
    return html`<td class="chart">
      ${chart ? html`<ws-chart .chart=${chart} .style=${height}></ws-chart>` : "Too many stops to draw."}
    </td>`;
  }

  /** A method's title, as a button that opens its plan if the reader may change the view. */
  private name({ name, title, summary }: MethodOption): TemplateResult {
    if (this.locked || this.bare) return html`<b>${title}</b>`;
    return html`<button class="link" aria-label="Watch ${title}" title=${summary}
      @click=${() => this.change({ method: name, by: "", view: "plan" })}>${title}</button>`;
  }
}

/** One key to the marks of all the charts. */
function keyOfCharts(rows: ComparedRow[]): TemplateResult | "" {
  const charts = rows.flatMap(({ chart }) => chart ?? []);
  const key = new Map(charts.flatMap(({ key = [] }) => key).map((entry) => [entry.label, entry]));
  return key.size ? chartTitle({ ...charts[0], title: "", key: [...key.values()] }) : "";
}

function refusals(refused: RefusedMethod[]): TemplateResult | "" {
  if (!refused.length) return "";
  return html`<details>
    <summary>${refused.length === 1 ? "One method has" : `${refused.length} methods have`} no plan for this</summary>
    <dl>${refused.map(({ title, reason }) => html`<dt>${title}</dt><dd class="note">${reason}</dd>`)}</dl>
  </details>`;
}

/** A total time as a bar. `scale` is the width of the optimum, in per cent. */
function timeBar(bar: TimeBar, scale: number): TemplateResult {
  const working = Math.min(100, bar.working * scale);
  const halted = Math.min(100 - working, bar.halted * scale);
  return html`<span class="bar" .style=${`--optimum: ${scale}%`}>
    <span class="working" .style=${`width: ${working}%`}></span>
    <span class="halted" .style=${`width: ${halted}%`}></span>
  </span>`;
}
