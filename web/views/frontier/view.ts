import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Searched } from "../../contract/frontier.ts";
import type { Hours } from "../../contract/plan.ts";
import type { Mark, Totals } from "../../contract/totals.ts";
import { pick } from "../../fields.ts";
import { searchProgress } from "../../parts.ts";
import { Question } from "../../question.ts";
import { TopicView } from "../topic-view.ts";
import { FrontierChart, schemeName } from "./chart.ts";
import { chartStyles, viewStyles } from "./styles.ts";

/** Total time against halts. One question searches; a second, cheap one prices what it found. */
export default class FrontierView extends TopicView {
  static override properties = { dragged: { state: true }, pointed: { state: true } };
  static override styles = [TopicView.styles, chartStyles, viewStyles];

  /** The handover under the reader's thumb. The fields, which start a search, wait for release. */
  private dragged?: string;
  /** The mark that is read out; the quickest until the reader points at another. */
  private pointed?: Pick<Mark, "halts" | "scheme">;
  private readonly search = new Question<Searched>(this, "frontier", () =>
    pick(this.fields, ["team", "speeds", "objects", "order", "effort", "reduce"]),
  );
  private readonly totals = new Question<Totals>(this, "totals", () => {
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
    return html`<div class=${this.bare ? "" : "card"}>
      <header class="row">
        <h2>What is a halt worth?</h2>
        ${searchProgress(this.search, "Searching")}
      </header>
      ${this.bare ? "" : html`<p class="lead">More halts bring the work nearer to the optimum, but every one stops the whole team. Each point is the quickest plan found with that many.</p>`}
      ${value && !this.bare ? this.slider(value) : ""}
      <p class="verdict" role="status" aria-busy=${this.search.pending}>${value?.verdict}</p>
      <div class="measured">${value ? this.drawing(value) : ""}</div>
    </div>`;
  }

  private slider({ stops, stop, handover }: Totals): TemplateResult {
    const chosen = (event: Event) => stops[(event.target as HTMLInputElement).valueAsNumber];
    const drag = (event: Event) => {
      this.dragged = chosen(event);
      this.pointed = undefined;
    };
    const release = (event: Event) => this.change({ handover: chosen(event) });
    const typed = stops.indexOf(this.dragged ?? this.fields.handover ?? "");
    return html`<label class="cost row screen">
      <span>Each halt</span>
      <input type="range" data-step max=${stops.length - 1} aria-label="Each halt costs" aria-valuetext=${handover}
        ?disabled=${this.locked} .value=${live(`${typed < 0 ? stop : typed}`)}
        @input=${drag} @change=${release} />
      <span aria-hidden="true">${handover}</span>
    </label>`;
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has("fields")) this.dragged = undefined;
  }

  private drawing(totals: Totals): TemplateResult {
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
        aria-label="Plans by their halts${this.open ? "; Enter opens one" : ""}"
        aria-valuemin="0" aria-valuemax=${marks.length - 1} aria-valuenow=${index}
        aria-valuetext="${title(mark)}: ${mark.total.spoken} in all${index === best ? ", the quickest found" : ""}${mark.proved ? ", meets the bound" : ""}"
        @keydown=${(event: KeyboardEvent) => this.onKey(event, marks, index)}
        @pointermove=${onPointer} @click=${onPointer}>
        <svg data-figure="The trade-off chart" aria-hidden="true">${chart.picture(mark)}</svg>
      </div>
      <div class="detail row">
        <p>
          <b>${title(mark)}</b>: <span>${mark.total.spoken} in all${mark.beyond ? "," : ""}</span>
          ${mark.beyond ? html`<span>${mark.over} over the optimum</span>` : ""}
          <span class="note">Makespan ${mark.makespan.exact}; ${mark.note}</span>
        </p>
        ${this.open ? html`<button class="primary screen" @click=${() => this.watch(mark)}>Open this plan</button>` : ""}
        ${mark.why && !this.bare ? html`<p class="why"><b>Why no better?</b> ${mark.why}</p>` : ""}
      </div>
      ${this.table(totals)}`;
  }

  private table({ marks, best }: Totals): TemplateResult {
    const time = ({ spoken, exact }: Hours) =>
      html`<td>${spoken}<small>${exact === spoken ? "" : exact}</small></td>`;
    const row = (mark: Mark, index: number) => html`<tr>
      <th scope="row">${title(mark)}<small>${index === best ? "quickest found" : ""}</small></th>
      ${time(mark.total)}<td>${mark.over}</td>${time(mark.makespan)}<td>${mark.note}</td>
      ${this.open ? html`<td><button class="small" aria-label="Open ${title(mark)}" @click=${() => this.watch(mark)}>Open</button></td>` : ""}
    </tr>`;
    const heads = ["Plan", "Total time", "Over the optimum", "Makespan", "Standing"];
    return html`<details class="screen">
      <summary>The chart as a table</summary>
      <div class="scroll" tabindex="0" role="region" aria-label="Total time by halts">
        <table>
          <thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}${this.open ? html`<td></td>` : ""}</tr></thead>
          <tbody>${marks.map(row)}</tbody>
        </table>
      </div>
    </details>`;
  }

  private onKey(event: KeyboardEvent, marks: Mark[], index: number): void {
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

  private watch({ opens }: Mark): void {
    if (this.open) this.change({ ...opens, view: "plan" }, { temporary: true });
  }
}

function title(mark: Mark): string {
  return mark.scheme ? `${schemeName(mark)}, ${mark.label}` : mark.label;
}
