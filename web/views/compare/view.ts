import { css, html, type TemplateResult } from "lit";
import type { Compared, Figures, MethodRow } from "../../contract/compare.ts";
import type { Hours } from "../../contract/plan.ts";
import { PROBLEM, pick } from "../../fields.ts";
import { searchProgress } from "../../parts.ts";
import { Question } from "../../question.ts";
import { View } from "../view.ts";

/** Bars stop at this many times the optimum, so that one slow method does not flatten the rest. */
const LONGEST = 2.2;

/** Every method side by side. */
export default class CompareView extends View {
  static override styles = [
    View.styles,
    css`
      :host {
        container-type: inline-size;
      }
      table {
        width: 100%;
      }
      th,
      td {
        vertical-align: middle;
      }
      tbody tr:last-child > * {
        border: 0;
      }
      small,
      .key {
        display: var(--fitted, block);
      }
      small {
        color: var(--soft);
        font-size: 0.8em;
        font-weight: 400;
      }
      td small {
        overflow-wrap: anywhere;
      }
      tbody th button {
        min-height: 1.6em;
        padding: 0;
        border: 0;
        background: none;
        color: var(--accent);
        font-weight: 600;
        text-align: start;
        text-decoration: underline;
        text-underline-offset: 0.15em;
      }
      th code {
        color: var(--soft);
        font-size: 0.8em;
        font-weight: 400;
      }
      dt {
        margin-top: 0.5em;
        font-weight: 600;
      }
      dd {
        margin: 0;
      }
      .good {
        color: var(--good);
        font-weight: 600;
      }
      .over {
        width: 22%;
      }
      .bar {
        forced-color-adjust: none;
        position: relative;
        display: flex;
        height: 0.8em;
        margin: 0.2em 0;
      }
      .bar::after {
        position: absolute;
        inset: -0.2em auto -0.2em var(--optimum);
        border-left: 2px solid var(--ink);
        content: "";
      }
      .fitted :is(th, td) {
        padding-block: 0.15em;
      }
      .fitted .over {
        width: 40%;
      }
      .fitted .bar {
        width: 45%;
        margin-top: 0.35em;
        float: right;
      }
      .working {
        background: var(--type-1);
      }
      .halted {
        background: repeating-linear-gradient(135deg, var(--accent) 0 3px, transparent 3px 5px);
      }
      @container (width >= 60em) {
        td {
          white-space: nowrap;
        }
        td small {
          white-space: normal;
        }
      }
      @container (width < 60em) {
        .over {
          width: 24%;
        }
        table {
          font-size: 0.9em;
        }
      }
      @container (width < 44em) {
        .makespan,
        .bar,
        .key,
        th code,
        th small {
          display: none;
        }
        .good {
          display: block;
          font-size: 0.8em;
        }
        th,
        td {
          padding-right: 0.5em;
        }
        .over {
          width: 5em;
        }
        .fitted .over {
          width: 7.5em;
        }
        .fitted .good {
          display: inline;
        }
        .fitted td:last-child {
          white-space: nowrap;
        }
      }
    `,
  ];

  private readonly comparison = new Question<Compared>(this, "compare", () =>
    pick(
      this.fields,
      PROBLEM.filter((name) => name !== "method"),
    ),
  );

  protected override render(): TemplateResult {
    const { value, pending } = this.comparison;
    if (!value) return html`<p class="card note" ?hidden=${!pending}>Running every method…</p>`;
    const lengths = value.rows.map(({ figures }) =>
      figures ? figures.working + figures.halted : 1,
    );
    const open = value.rows.filter((row) => !row.refusal);
    const scale = 100 / Math.min(LONGEST, Math.max(...lengths));
    return html`<div class="card">
      <h2>Every method, side by side</h2>
      <p class="lead">
        ${value.optimum}
        ${value.handover ? `Each halt costs ${value.handover}, and so does loading.` : "Halts are free until you give the handover a cost."}
      </p>
      ${searchProgress(this.comparison, "Searching")}
      <table class=${this.fitted ? "fitted" : ""} data-figure="Every method, side by side">
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">Halts</th>
            ${value.sized ? html`<th scope="col">Pre&shy;emptions</th>` : ""}
            <th scope="col" class="makespan">Makespan</th>
            <th scope="col">Total time</th>
            <th scope="col" class="over">Over the optimum</th>
          </tr>
        </thead>
        <tbody>${open.map((row) => this.row(row, scale, value.sized))}</tbody>
      </table>
      <p class="note key">
        Solid bars are work and striped bars are handovers. The upright line is the optimum.
      </p>
      ${refusals(value.rows.filter((row) => row.refusal))}
    </div>`;
  }

  private row(
    { method, title, summary, figures }: MethodRow,
    scale: number,
    sized: boolean,
  ): TemplateResult {
    const watch = () => this.change({ method, view: "plan" });
    const name =
      figures && !this.locked && !this.bare
        ? html`<button aria-label="Watch ${title}" @click=${watch}>${title}</button>`
        : title;
    const missing = this.comparison.pending ? "Working…" : "Stopped before its turn.";
    return html`<tr>
      <th scope="row">${name} <code>${method}</code><small>${summary}</small></th>
      ${figures ? cells(figures, scale, sized) : html`<td colspan=${sized ? 5 : 4} class="note">${missing}</td>`}
    </tr>`;
  }
}

function refusals(rows: MethodRow[]): TemplateResult | "" {
  if (!rows.length) return "";
  return html`<details>
    <summary>${rows.length === 1 ? "One method has" : `${rows.length} methods have`} no plan for this</summary>
    <dl>${rows.map(({ title, refusal }) => html`<dt>${title}</dt><dd class="note">${refusal}</dd>`)}</dl>
  </details>`;
}

function cells(figures: Figures, scale: number, sized: boolean): TemplateResult {
  const working = Math.min(100, figures.working * scale);
  const halted = Math.min(100 - working, figures.halted * scale);
  const time = ({ spoken, exact }: Hours) =>
    html`${spoken.replace(/(\d) /g, "$1\u00a0")}<small>${exact === spoken ? "" : exact}</small>`;
  return html`<td>${figures.halts}${figures.proved ? html`<small>proved fewest</small>` : ""}</td>
    ${sized ? html`<td>${figures.preemptions}</td>` : ""}
    <td class="makespan">${time(figures.makespan)}</td>
    <td>${time(figures.total)}</td>
    <td>
      ${figures.over} ${figures.least ? html`<span class="good">best found</span>` : ""}
      <span class="bar" .style=${`--optimum: ${scale}%`}>
        <span class="working" .style=${`width: ${working}%`}></span>
        <span class="halted" .style=${`width: ${halted}%`}></span>
      </span>
    </td>`;
}
