/** Trade-off: total time against stops. One question searches, and a quick one prices its result. */

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { PackedFrontier } from "../../contract/frontier.ts";
import type { TimeText } from "../../contract/plan.ts";
import type { PricedFrontier, PricedPoint } from "../../contract/totals.ts";
import { PROBLEM, pick } from "../../fields.ts";
import { dimmedIfStale, errorLine, searchProgress } from "../../parts.ts";
import { Question } from "../../question.ts";
import { TopicView } from "../topic-view.ts";
import { FrontierChart, schemeName } from "./chart.ts";
import { chartStyles, viewStyles } from "./styles.ts";

export default class FrontierView extends TopicView {
  static override properties = { dragged: { state: true }, pointed: { state: true } };
  static override styles = [TopicView.styles, chartStyles, viewStyles];

  /** The handover under the reader's thumb. The fields, which start a search, wait for release. */
  private dragged?: string;
  /** The mark that is read out; the quickest until the reader points at another. */
  private pointed?: Pick<PricedPoint, "halts" | "scheme">;
  private readonly search = new Question<PackedFrontier>(this, "frontier", () =>
    pick({ ...this.fields, method: "", handover: "", max_halts: "", by: "" }, PROBLEM),
  );
  private readonly totals = new Question<PricedFrontier>(this, "totals", () => {
    const handover = this.dragged ?? this.fields.handover ?? "";
    return this.search.value && { figures: this.search.value.figures, handover };
  });

  /** The chart's height on the screen, which a view that must fit is given. */
  private tall?: number;
  private readonly heights = new ResizeObserver(([{ contentRect }]) => {
    this.tall = contentRect.height;
    requestAnimationFrame(() => this.requestUpdate());
  });
  private observed: Element | null = null;

  protected override updated(): void {
    super.updated();
    const chart = this.renderRoot.querySelector(".chart");
    if (chart === this.observed) return;
    this.heights.disconnect();
    this.observed = chart;
    if (chart) this.heights.observe(chart);
  }

  protected override render(): TemplateResult {
    const { value } = this.totals;
    const answer = html`<p class="verdict" role="status" aria-busy=${this.search.pending}>${value?.verdict}</p>
      <div class="measured">${value ? this.drawing(value) : ""}</div>`;
    return html`<div class=${this.bare ? "" : "card"}>
      <header class="row">
        <h2>What is a stop worth?</h2>
        ${searchProgress(this.search, "Searching")}
      </header>
      ${this.bare ? "" : html`<p class="lead">More stops share the work more evenly, but each holds up the whole team. A point is the quickest plan found with that many.</p>`}
      ${value && !this.bare ? this.slider(value) : ""}
      ${this.stale ? "" : errorLine(this.search.error?.message)}
      ${dimmedIfStale(this.search, answer)}
    </div>`;
  }

  private slider({ stops, stop, handover }: PricedFrontier): TemplateResult {
    const chosen = (event: Event) => stops[(event.target as HTMLInputElement).valueAsNumber];
    const drag = (event: Event) => {
      this.dragged = chosen(event);
      this.pointed = undefined;
    };
    const release = (event: Event) => this.change({ handover: chosen(event) });
    const typed = stops.indexOf(this.dragged ?? this.fields.handover ?? "");
    return html`<label class="cost row screen">
      <span>Each stop</span>
      <input type="range" data-step max=${stops.length - 1} aria-label="Each stop costs" aria-valuetext=${handover}
        ?disabled=${this.locked} .value=${live(`${typed < 0 ? stop : typed}`)}
        @input=${drag} @change=${release} />
      <span aria-hidden="true">${handover}</span>
    </label>`;
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has("fields")) this.dragged = undefined;
  }

  private drawing(totals: PricedFrontier): TemplateResult {
    const { marks, best } = totals;
    const chart = new FrontierChart(totals, this.room.width, this.room.em, this.tall);
    const { halts, scheme } = this.pointed ?? marks[best];
    const found = marks.findIndex((mark) => mark.halts === halts && mark.scheme === scheme);
    const index = found < 0 ? best : found;
    const mark = marks[index];
    const onPointer = (event: MouseEvent) => {
      const frame = event.currentTarget as Element;
      const { left, top } = frame.getBoundingClientRect();
      const near = chart.nearest(event.clientX - left, event.clientY - top);
      frame.classList.toggle("near", this.open && near !== undefined);
      if (near === undefined) return;
      this.pointed = marks[near];
      if (event.type === "click") this.watch(marks[near]);
    };
    return html`<div class="chart" role="slider" tabindex="0" .style=${`--natural: ${chart.natural}px`}
        aria-label="Plans by their stops${this.open ? "; Enter opens one" : ""}"
        aria-valuemin="0" aria-valuemax=${marks.length - 1} aria-valuenow=${index}
        aria-valuetext="${title(mark)}: ${mark.total.spoken} in all${index === best ? ", the quickest found" : ""}${mark.proved ? ", proved quickest for its stops" : ""}"
        @keydown=${(event: KeyboardEvent) => this.onKey(event, marks, index)}
        @pointermove=${onPointer} @click=${onPointer}>
        <svg data-figure="The trade-off chart" aria-hidden="true">${chart.picture(mark)}</svg>
      </div>
      <div class="detail row">
        <p>
          <b>${title(mark)}</b>: <span>${mark.total.spoken} in all${mark.beyond ? "," : ""}</span>
          ${mark.beyond ? html`<span>${mark.over} over the optimum</span>` : ""}
          <span class="note">${mark.makespan.spoken} of work; ${mark.note}</span>
        </p>
        ${this.open ? html`<button class="primary screen" @click=${() => this.watch(mark)}>Open this plan</button>` : ""}
        ${mark.why && !this.bare ? html`<details class="why screen"><summary>Why no better?</summary>${mark.why}</details>` : ""}
      </div>
      ${this.table(totals)}`;
  }

  private table({ marks, best }: PricedFrontier): TemplateResult {
    const time = ({ spoken, exact }: TimeText) =>
      html`<td>${spoken}<small>${exact === spoken ? "" : exact}</small></td>`;
    const row = (mark: PricedPoint, index: number) => html`<tr>
      <th scope="row">${title(mark)}<small>${index === best ? "quickest found" : ""}</small></th>
      ${time(mark.total)}<td>${mark.over}</td>${time(mark.makespan)}<td>${mark.note}</td>
      ${this.open ? html`<td><button class="small" aria-label="Open ${title(mark)}" @click=${() => this.watch(mark)}>Open</button></td>` : ""}
    </tr>`;
    const heads = ["Plan", "Total time", "Over the optimum", "Work alone", "Status"];
    return html`<details class="screen">
      <summary>The chart as a table</summary>
      <div class="scroll" tabindex="0" role="region" aria-label="Total time by stops">
        <table>
          <thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}${this.open ? html`<td></td>` : ""}</tr></thead>
          <tbody>${marks.map(row)}</tbody>
        </table>
      </div>
    </details>`;
  }

  private onKey(event: KeyboardEvent, marks: PricedPoint[], index: number): void {
    const targets: Record<string, number> = {
      ...{ ArrowLeft: index - 1, ArrowDown: index - 1, Home: 0 },
      ...{ ArrowRight: index + 1, ArrowUp: index + 1, End: marks.length - 1 },
    };
    const opens = event.key === "Enter" || event.key === " ";
    if (event.altKey || event.ctrlKey || event.metaKey || !(opens || event.key in targets)) return;
    event.preventDefault();
    if (opens) this.watch(marks[index]);
    else this.pointed = marks[targets[event.key]] ?? marks[index];
  }

  private watch({ opens }: PricedPoint): void {
    if (this.open)
      this.change({ ...opens, by: "", view: "plan" }, { temporary: Object.keys(opens) });
  }
}

function title(mark: PricedPoint): string {
  return mark.scheme ? `${schemeName(mark)}, ${mark.label}` : mark.label;
}
