/** Plan: the running picture; or, as the views `stage` and `matrix`, one half of it. */

import { css, html, type TemplateResult } from "lit";
import "../../player/player.ts";
import { View } from "../view.ts";

const PARTS: Record<string, string> = { stage: "stage euclid", matrix: "matrix" };
const TERMS = {
  worker: "a person or machine, who works on one item at a time",
  stop: "the whistle blows, and half-made items change hands",
  handover: "the time that a stop costs; loading at the start costs it too",
  preemption: "one half-made item leaving its worker; a stop may hold many",
  "3.43 items": "an item that changes hands counts for each worker by the part done",
};
const PAPERS_TERMS = {
  "agent, object, halt": "the paper’s words for a worker, an item and a stop",
  "A1, O1": "agent 1 and object 1",
  "atomic unit": "the time in which the whole team does one object’s work",
  "S₀, S₁, …": "the sets of objects that take turns with the smaller group of agents",
  passive: "an object that stays with its agent to the end",
  stage: "the halts that come of one line of Euclid’s algorithm",
};

export default class PlanView extends View {
  static override styles = [
    View.styles,
    css`
      ws-lists {
        margin-top: 0.3em;
      }
      .words {
        display: var(--fitted, flex);
        gap: 0 1.5em;
        align-items: baseline;
        margin-top: 0.3em;
      }
      label.row {
        gap: 0.4em;
        align-self: start;
        color: var(--soft);
        font-size: 0.9em;
        cursor: pointer;
      }
      label.row input {
        height: 2em;
      }
      details[open] {
        flex-basis: 100%;
      }
      dl {
        display: grid;
        grid-template-columns: fit-content(35%) 1fr;
        gap: 0.1em 1em;
        margin: 0.2em 0 0;
        font-size: 0.875em;
      }
      dt {
        font-weight: 600;
      }
      dd {
        margin: 0;
      }
    `,
  ];

  protected override render(): TemplateResult {
    const parts = PARTS[this.fields.view] ?? "stage matrix euclid";
    const bare = this.fields.controls === "none";
    const onChart = ({ detail: chart }: CustomEvent<string>) => this.change({ chart });
    if (this.shown?.schedule) {
      void import("../../player/schedule.ts");
      return html`<ws-schedule .shown=${this.shown} ?bare=${bare} .chart=${this.fields.chart ?? ""}
        @ws-chart=${onChart}></ws-schedule>
        ${this.lists()}`;
    }
    const notation = this.fields.notation === "paper";
    return html`<ws-player .shown=${this.shown} parts=${parts} ?bare=${bare} ?notation=${notation}
        ?stale=${this.stale} .chart=${this.fields.chart ?? ""}
        @ws-chart=${onChart}></ws-player>
      ${this.lists()} ${this.shown && !this.bare ? this.words(notation) : ""}`;
  }

  /** Each machine's jobs to copy, if the jobs have names or sizes. */
  private lists(): TemplateResult | "" {
    const { shown } = this;
    if (this.bare || this.fitted || !shown || !(shown.schedule || "order" in shown.document))
      return "";
    void import("./lists.ts");
    return html`<ws-lists class="screen" .shown=${shown}></ws-lists>`;
  }

  private words(notation: boolean): TemplateResult {
    const terms = Object.entries({ ...TERMS, ...(notation && PAPERS_TERMS) });
    return html`<div class="words row screen">
      <label class="row">
        <input type="checkbox" role="switch" .checked=${notation}
          @change=${() => this.change({ notation: notation ? "" : "paper" })} />
        The paper’s notation
      </label>
      <details>
        <summary>What the words mean</summary>
        <dl>${terms.map(([term, meaning]) => html`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl>
      </details>
    </div>`;
  }
}
