/** The Fibonacci view: Euclid's stops for every split of a team into fast and slow. */

import { css, html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { SurveyAnswer as Survey } from "../../contract/fibonacci.ts";
import { wholeProblem } from "../../fields.ts";
import { dimmedIfStale } from "../../parts.ts";
import { Question } from "../../question.ts";
import { TopicView } from "../topic-view.ts";
import { chartStyles, diamond, disc, HaltsChart } from "./chart.ts";

const SLIDER_MOST = 400;

/** The Euclidean scheme's halts for every split of n agents into two types. */
export default class FibonacciView extends TopicView {
  static override properties = { chosen: { state: true }, listed: { state: true } };
  static override styles = [
    TopicView.styles,
    chartStyles,
    css`
      [type="range"] {
        flex: 1 1 9em;
        max-width: 26em;
        height: 2.4em;
      }
      .inputs.row {
        display: flex;
      }
      .jumps {
        gap: 0.4em;
      }
      .jumps button {
        min-width: 3em;
      }
      .chart {
        border-radius: 0.3em;
        touch-action: manipulation;
      }
      .chart svg {
        display: block;
        width: 100%;
        overflow: visible;
      }
      .chart.opens {
        cursor: pointer;
      }
      .legend {
        gap: 0.1em 1.2em;
        margin: 0.4em 0 0.6em;
        padding: 0;
        list-style: none;
      }
      .legend svg {
        width: 1.5em;
        height: 1em;
        vertical-align: -0.15em;
      }
      .reading {
        justify-content: space-between;
        padding: 0.5em 0.8em;
        border-radius: 0.5em;
        background: var(--wash);
        font-variant-numeric: tabular-nums;
      }
      .reading p {
        flex: 1 1 16em;
        margin: 0;
      }
      details {
        display: var(--fitted, block);
        margin-top: 0.4em;
      }
      .scroll {
        max-height: 18em;
      }
    `,
  ];

  protected override defaults = { n: "233" };
  /** The smaller count of the split that is read out. */
  private chosen = 1;
  private listed = false;
  private chart?: HaltsChart;
  private readonly survey = new Question<Survey>(
    this,
    "fibonacci",
    () => this.asked,
    ({ fewest }) => {
      this.chosen = fewest;
    },
  );

  protected override render(): TemplateResult {
    const { value } = this.survey;
    return html`<div class=${this.bare ? "" : "card"}>
      ${this.bare ? "" : this.heading(value)} ${this.trouble(this.survey)}
      <div class="measured">${dimmedIfStale(this.survey, value ? this.drawing(value) : "")}</div>
    </div>`;
  }

  private heading(survey?: Survey): TemplateResult {
    const set = (n: number | string) => this.change({ n: `${n}` });
    const jump = (n: number | null | undefined, label: string) =>
      html`<button aria-disabled=${!n} aria-label="${label} Fibonacci number${n ? `, ${n}` : ""}"
        data-step=${label === "Next" ? "next" : "back"} @click=${() => n && set(n)}>${n ?? "–"}</button>`;
    return html`<h2>Stops for every split</h2>
      <p class="lead">
        Split <i>n</i> workers into a fast group and a slow one. The paper’s Euclidean scheme stops
        work once for each subtraction in Euclid’s algorithm on the two counts. Of counts with no
        common factor, neighbouring Fibonacci numbers do best, and a group of one does worst.
      </p>
      <fieldset class="inputs row screen" ?disabled=${this.locked} aria-label="The number of workers">
        ${this.input(this.survey, "n", "Workers")}
        <input type="range" min="2" max=${SLIDER_MOST} aria-label="Slide the number of workers"
          .value=${live(/^\d+$/.test(this.asked.n) ? this.asked.n : `${survey?.n}`)}
          @input=${(event: Event) => set((event.target as HTMLInputElement).value)} />
        <span class="jumps row">
          <span class="note">Nearest Fibonacci numbers</span>
          ${jump(survey?.below, "Previous")} ${jump(survey?.above, "Next")}
        </span>
      </fieldset>`;
  }

  private drawing(survey: Survey): TemplateResult {
    const { width, em } = this.room;
    if (this.chart?.survey !== survey || this.chart.width !== width)
      this.chart = new HaltsChart(survey, width, em);
    const { chart } = this;
    const chosen = Math.min(this.chosen, survey.halts.length);
    const [split, halts, kind] = described(survey, chosen);
    const key = (kind: string, path: string, label: string) =>
      html`<li><svg viewBox="0 0 21 14" aria-hidden="true"><path class=${kind} d=${path}></path></svg> ${label}</li>`;
    return html`<div class="chart ${this.open ? "opens" : ""}" role="slider" tabindex="0"
        aria-label="Split of ${survey.n} workers${this.open ? "; Enter opens its plan" : ""}"
        aria-valuemin="1" aria-valuemax=${survey.halts.length} aria-valuenow=${chosen}
        aria-valuetext="${split}: ${halts}. ${kind}"
        @keydown=${this.onKey} @pointermove=${this.onPointer} @click=${this.onPointer}>
        <svg data-figure="Stops for every split" .style=${`height: ${chart.height / em}em`} aria-hidden="true">
          ${chart.picture}<path class="chosen" d=${disc(...chart.at(chosen), 0.7 * em)}></path>
        </svg>
      </div>
      <ul class="legend row note">
        ${key("coprime", disc(10, 7, 4), "No common factor")}
        ${survey.coprime.length < survey.halts.length ? key("common", disc(10, 7, 4), "A common factor") : ""}
        ${survey.fibonacci.length ? key("fibonacci", diamond(10, 7, 6), "Fibonacci") : ""}
        ${key("mean", "M0 7h21", `Mean with no common factor, ${survey.mean}`)}
        ${key("term", "M0 7h21", `Its long-run trend, (6/π²) ln² n = ${survey.term}`)}
      </ul>
      <div class="reading row">
        <p>${split}: <b>${halts}</b>. <span class="note">${kind}</span></p>
        ${this.open ? html`<button class="primary screen" @click=${() => this.watch()}>Open this plan</button>` : ""}
      </div>
      ${this.bare ? "" : this.table(survey)}`;
  }

  private table(survey: Survey): TemplateResult {
    const rows = () =>
      survey.halts.map(
        (halts, index) =>
          html`<tr><td>${survey.n - index - 1}</td><td>${index + 1}</td><td>${halts}</td></tr>`,
      );
    const toggle = (event: Event) => (this.listed = (event.target as HTMLDetailsElement).open);
    return html`<details class="screen" @toggle=${toggle}>
      <summary>The chart as a table</summary>
      <div class="scroll" tabindex="0" role="region" aria-label="Stops for every split">
        <table>
          <thead><tr><th scope="col">Larger group</th><th scope="col">Smaller group</th><th scope="col">Stops</th></tr></thead>
          <tbody>${this.listed ? rows() : ""}</tbody>
        </table>
      </div>
    </details>`;
  }

  private onPointer(event: MouseEvent): void {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const few = this.chart?.nearest(event.clientX - left, event.clientY - top);
    if (!few) return;
    this.chosen = few;
    if (event.type === "click") this.watch();
  }

  private onKey(event: KeyboardEvent): void {
    const last = this.survey.value?.halts.length ?? 1;
    const page = Math.ceil(last / 10);
    const steps: Record<string, number> = {
      ...{ ArrowRight: 1, ArrowUp: 1, PageUp: page, End: last },
      ...{ ArrowLeft: -1, ArrowDown: -1, PageDown: -page, Home: -last },
    };
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Enter" || event.key === " ") this.watch();
    else if (event.key in steps)
      this.chosen = Math.min(last, Math.max(1, this.chosen + steps[event.key]));
    else return;
    event.preventDefault();
  }

  private watch(): void {
    const n = this.survey.value?.n;
    if (!n || !this.open) return;
    const team = `${n - this.chosen}x1h ${this.chosen}x2h`;
    const problem = wholeProblem({ team, method: "euclidean" });
    this.change({ ...problem, view: "plan" }, { temporary: ["method"] });
  }
}

/** A split's counts, its halts and what is special about it. */
function described(survey: Survey, few: number): [string, string, string] {
  const halts = survey.halts[few - 1];
  const coprime = survey.coprime.includes(few);
  const kinds = [
    survey.fibonacci.includes(few) &&
      (coprime ? "A Fibonacci team." : "A Fibonacci team, multiplied."),
    !coprime && "The counts have a common factor.",
    coprime &&
      halts === survey.halts[survey.fewest - 1] &&
      "No split without a common factor has fewer.",
    few === 1 && survey.n > 3 && "The worst case.",
  ];
  return [
    `${(survey.n - few).toLocaleString("en")} and ${few.toLocaleString("en")} workers`,
    `${halts.toLocaleString("en")} stop${halts === 1 ? "" : "s"}`,
    kinds.filter(Boolean).join(" "),
  ];
}
