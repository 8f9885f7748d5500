/** The Splits view: sub-teams that finish together without swapping with each other. */

import { css, html, svg, type TemplateResult } from "lit";
import type { DrawnPart, DrawnRepresentation, SplitAnswer, Splits } from "../../contract/splits.ts";
import { pick, wholeProblem } from "../../fields.ts";
import { dimmedIfStale, searchProgress } from "../../parts.ts";
import { typeColour } from "../../player/palette.ts";
import { Question } from "../../question.ts";
import { TopicView, uncrowded } from "../topic-view.ts";

const EXAMPLES = {
  "Example 2.6": "3h 6h 4h",
  "Example 2.12": "2h 3h 4h 5h 6h 7h 9h 10h 12h 14h 15h",
  "Example 2.14": "8h 24h 9h 18h 10h 15h",
};

/** A team's irreducible representations, each part drawn as a beam that balances at the mean. */
export default class SplitView extends TopicView {
  static override styles = [
    TopicView.styles,
    css`
      .card + .card {
        display: var(--presented, block);
        margin-top: 0.75em;
      }
      .card > p:last-child {
        margin-bottom: 0;
      }
      .examples {
        gap: 0.4em;
      }
      .summary {
        justify-content: space-between;
        margin: 0.9em 0 0.6em;
      }
      .summary h3 {
        margin: 0;
      }
      ol,
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      .ways {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 24em), 1fr));
        gap: 0.75em;
        margin-bottom: 0.6em;
      }
      .ways > li {
        min-width: 0;
        padding: 0.6em 0.8em;
        border-radius: 0.5em;
        background: var(--wash);
        overflow-wrap: anywhere;
      }
      .ways p {
        margin: 0;
      }
      .ways ~ .note:not([hidden]) {
        display: var(--fitted, block);
      }
      .others li {
        margin-bottom: 0.5em;
        overflow-wrap: anywhere;
      }
      .part {
        margin-top: 0.7em;
        font-variant-numeric: tabular-nums;
      }
      .part svg {
        display: block;
        width: 100%;
        height: 3.1em;
        overflow: visible;
        text-anchor: middle;
      }
      line {
        stroke: var(--edge);
        stroke-width: 2;
      }
      circle {
        stroke: var(--ink);
      }
      .fulcrum {
        fill: var(--accent);
      }
      .pairs {
        gap: 0.4em;
        margin-bottom: 0.75em;
      }
      .pairs li {
        padding: 0.2em 0.7em;
        border-radius: 1em;
        background: var(--wash);
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  protected override defaults = { mean: "12" };
  private readonly splits = new Question<SplitAnswer>(this, "split", () => ({
    team: this.fields.team ?? "",
    ...pick(this.fields, ["speeds"]),
  }));
  private readonly pairs = new Question<SplitAnswer>(this, "split", () =>
    this.bare ? undefined : this.asked,
  );

  protected override render(): TemplateResult {
    const value = this.splits.value?.splits;
    const examples = Object.entries(EXAMPLES).map(
      ([name, team]) => html`<button class="small" aria-pressed=${team === this.fields.team}
        @click=${() => this.go(wholeProblem({ team }))}>${name}</button>`,
    );
    return html`<div class="card">
        <h2>Teams that split</h2>
        <p class="lead">
          With one item each, a team’s least time is the harmonic mean of its workers’ times. Groups
          that have the same mean finish together, and need never swap with one another.
        </p>
        ${this.open ? html`<div class="examples row screen" role="group" aria-label="Teams from the paper">${examples}</div>` : ""}
        ${dimmedIfStale(this.splits, value ? this.found(value) : "")}
      </div>
      ${this.bare ? "" : this.pairCard()}`;
  }

  private found({ mean, heading, representations, others }: Splits): TemplateResult {
    const problem = wholeProblem(pick(this.fields, ["team", "speeds", "machines", "handover"]));
    const watch = () =>
      this.change({ ...problem, method: "parallel", view: "plan" }, { temporary: ["method"] });
    const waiting = this.splits.pending
      ? "Looking for splits…"
      : "Stopped before the list was made";
    return html`<div class="summary row">
        <h3 aria-live="polite">${heading || waiting}</h3>
        ${searchProgress(this.splits, "Searching")}
        ${this.open && heading ? html`<button class="primary screen" @click=${watch}>Watch the groups work</button>` : ""}
      </div>
      <ol class="ways" data-figure="Harmonic splits">${representations.map((way) => this.way(way))}</ol>
      <details ?hidden=${!others?.length}>
        <summary>${others?.length} more</summary>
        <ol class="others note">${others?.map((way) => html`<li>${way}</li>`)}</ol>
      </details>
      <p class="note" ?hidden=${!heading}>
        Workers sit on each beam by their speed, slowest on the left. Every group balances at the same
        point: the team’s mean, ${mean}. The paper calls each way an irreducible representation.
      </p>`;
  }

  private way({ halts, note, parts, rest }: DrawnRepresentation): TemplateResult {
    const alone = parts.length === 1 && parts[0].copies === "1";
    return html`<li>
      <p class="note">
        <b>${halts}</b> ${alone ? "as one group" : "side by side"}${note ? `; ${note}` : ""}
      </p>
      ${parts.map(
        (part) => html`<div class="part measured">
          ${part.copies === "1" ? "" : `${part.copies} × `}{${part.members
            .map(({ label }) => label)
            .reverse()
            .join(", ")}}
          ${this.beam(part)}
        </div>`,
      )}
      ${rest ? html`<p class="note">And ${rest}</p>` : ""}
    </li>`;
  }

  private beam({ members }: DrawnPart): TemplateResult {
    const { width, em } = this.room;
    const x = (rate: number) => width / 2 + rate * (width / 2 - 1.5 * em);
    const radius = (weight: number) => em * (0.15 + 0.25 * Math.sqrt(weight));
    const y = 2.1 * em;
    const labelled = uncrowded(members, ({ label, rate }) => [
      x(rate) - label.length * 0.3 * em,
      x(rate) + label.length * 0.3 * em,
    ]);
    return html`<svg aria-hidden="true">
      <line x1=${x(-1)} x2=${x(1)} y1=${y} y2=${y}></line>
      <path class="fulcrum" d="M${x(0)} ${y}l${0.45 * em} ${0.7 * em}h${-0.9 * em}z"></path>
      ${members.map(
        ({ rate, weight, rank }) => svg`<circle .style=${`fill: ${typeColour(rank)}`} cx=${x(rate)}
          cy=${y - 1 - radius(weight)} r=${radius(weight)}></circle>`,
      )}
      ${labelled.map(({ label, rate }) => svg`<text x=${x(rate)} y=${em}>${label}</text>`)}
    </svg>`;
  }

  private pairCard(): TemplateResult {
    const value = this.pairs.value?.pairs;
    const use = () => this.go(wholeProblem({ team: value?.team ?? "" }));
    const list = html`<ul class="pairs row">${value?.pairs.map(([x, y]) => html`<li>${x} and ${y}</li>`)}</ul>
      <p class="note" aria-live="polite">${value?.heading}</p>`;
    return html`<div class="card">
      <h2>Pairs with a given mean</h2>
      <p class="lead">
        Two times <i>x</i> and <i>y</i> have the harmonic mean 2<i>m</i> exactly when (<i>x</i> − <i>m</i>)(<i>y</i> −
        <i>m</i>) = <i>m</i>². Any such pairs together make a team that splits.
      </p>
      <fieldset class="inputs row" ?disabled=${this.locked} aria-label="The mean">
        ${this.input(this.pairs, "mean", "Mean, hours")}
        ${value?.team && !this.pairs.error ? html`<button class="screen" @click=${use}>Make a team of these</button>` : ""}
      </fieldset>
      ${this.trouble(this.pairs)}
      ${dimmedIfStale(this.pairs, list)}
    </div>`;
  }
}
