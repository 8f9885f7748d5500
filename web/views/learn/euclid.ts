/** The step on the Euclidean scheme, with a rectangle that is cut as the plan runs. */

import { css, html, LitElement, mathml, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { EuclidLesson } from "../../contract/learn-schemes.ts";
import { define } from "../../define.ts";
import type { Player } from "../../player/player.ts";
import type { Frame } from "../../player/playhead.ts";
import type { Scene } from "../../scene.ts";
import { base } from "../../styles.ts";
import { fills, SPEEDS, stops, typed } from "../article.ts";
import { type Cutting, rectangle, squaresStyles } from "./squares.ts";
import { type LessonStep, player, type StepContext, secret } from "./step.ts";

/** The rectangle beside the workshop, cut as the player's playhead moves. */
class EuclidFigure extends LitElement {
  static override properties = {
    answer: { attribute: false },
    context: { attribute: false },
    frame: { state: true },
  };
  static override styles = [
    base,
    fills,
    squaresStyles,
    css`
      :host {
        --tallest: 7em;
        display: grid;
        gap: 0.75em;
      }
      .card {
        display: grid;
        gap: 0.5em;
        align-content: space-between;
      }
      p {
        margin: 0;
      }
      .title {
        color: var(--soft);
        font-size: 0.85em;
        font-weight: 600;
      }
      .turn {
        min-height: 3em;
      }
      .seeks .square {
        cursor: pointer;
      }
      @container (width >= 40em) {
        :host {
          --tallest: calc(var(--picture-height) * 0.8);
          grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
        }
      }
    `,
  ];

  answer!: EuclidLesson;
  context!: StepContext;
  private frame: Frame = { hours: 0, elapsed: 0, run: 0, crossing: null, done: false };

  private get seeks(): boolean {
    return !this.context.held && this.context.fields.controls !== "none";
  }

  protected override render(): TemplateResult {
    const { answer, context, frame } = this;
    const cutting = context.held ? undefined : cuttingAt(answer.shown.scene as Scene, frame);
    const follow = {
      capture: true,
      handleEvent: (event: CustomEvent<Frame>) => {
        this.frame = event.detail;
      },
    };
    return html`<div class="card ${this.seeks ? "seeks" : ""}" data-figure="Euclid’s rectangle" @click=${this.seek}>
        <p class="title">One square, one stop</p>
        ${rectangle(answer.rectangle, context.held, cutting)}
        <p class="turn note">${caption(answer, frame)}</p>
      </div>
      <div @ws-frame=${follow}>${player(answer.shown, context, "stage")}</div>`;
  }

  /** A short cut for the pointer; the player's buttons reach the same stops by keyboard. */
  private seek(event: Event): void {
    const halt = (event.target as Element).closest<HTMLElement>(".square")?.dataset.halt;
    if (!this.seeks || !halt) return;
    const { playhead } = this.renderRoot.querySelector("ws-player") as Player;
    playhead.pause();
    playhead.scrub(playhead.stops[Number(halt)]);
  }
}

define("ws-euclid-figure", EuclidFigure);

function cuttingAt(scene: Scene, { hours, run, crossing }: Frame): Cutting {
  const halting = crossing !== null;
  const [from, to] = [scene.halts[run - 1]?.at ?? 0, scene.halts[run]?.at ?? scene.makespan];
  return {
    cut: run + Number(halting),
    filled: halting ? 0 : (hours - from) / (to - from),
    halting,
  };
}

function caption({ rectangle: { squares } }: EuclidLesson, { run }: Frame): TemplateResult {
  if (run >= squares.length) return html`The rectangle is used up, so no more stops are needed.`;
  const { side, rank } = squares[run];
  const [items, turns] = side > 1 ? [`${side} items spend`, "turns"] : ["1 item spends", "turn"];
  return html`${stops(`Square ${run + 1}`)}: ${items} ${side} ${turns} with ${typed(rank)} workers.`;
}

function prose(
  { words, lines, rectangle: { majority } }: EuclidLesson,
  context: StepContext,
): TemplateResult {
  const [many, few] = [majority, 1 - majority];
  const line = ([dividend, quotient, divisor, remainder]: number[]) =>
    html`<math display="block">${mathml`<mn>${dividend}</mn><mo>=</mo><mn class="stops">${quotient}</mn>
      <mo>×</mo><mn>${divisor}</mn><mo>+</mo><mn>${remainder}</mn>`}</math>`;
  return html`
    <p>
      Cut the least time into one turn for each worker. Every item needs ${words.quota} with
      ${typed(many)} workers and ${words.turn} with ${typed(few)} ones: these are the rectangle’s sides.
      The ${SPEEDS[few]} workers hold ${words.set} for ${words.turn}, and that is a square.
    </p>
    <p>
      Then the whistle must blow. Those items have had all their ${SPEEDS[few]} time, so they move to
      ${SPEEDS[many]} workers for good. What is left is the same puzzle with a smaller rectangle, and we
      cut off the largest square again.
    </p>
    <p>
      That is <dfn>Euclid’s algorithm</dfn> for the greatest common divisor, over two thousand years
      old. Each of its lines counts the ${stops("squares of one size")}:
    </p>
    ${lines.slice(0, context.held ? 1 : undefined).map(line)}
    <p>Add up those counts, and you have the ${secret(context, stops(words.euclidean))} of Higgins’s <dfn>Euclidean scheme</dfn>.</p>`;
}

export const euclid: LessonStep<EuclidLesson> = {
  short: "Euclid",
  title: "Stop only when you must",
  lead: html`Let work run until some item has had all the ${typed(0)} or ${typed(1)} time that it needs, and
    only then blow the whistle. It is like cutting squares from a rectangle, always the largest that fits.`,
  figure: (answer, context) =>
    html`${keyed(context.held, html`<ws-euclid-figure .answer=${answer} .context=${context}></ws-euclid-figure>`)}`,
  verdict: ({ words }) =>
    html`It needs ${stops(words.euclidean)}. Passing everything round is no quicker, and needs ${words.cyclic}.`,
  prose,
  full: { view: "plan", label: "See this plan in full" },
};
