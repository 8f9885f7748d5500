/** The step on the teams for which the Euclidean scheme does best and worst. */

import { html, type TemplateResult } from "lit";
import type { ExtremesLesson } from "../../contract/learn-schemes.ts";
import { stops, typed } from "../article.ts";
import FibonacciView from "../fibonacci/view.ts";
import { define } from "../view.ts";
import { rectangle } from "./squares.ts";
import { embedded, type LessonStep, type StepContext, secret } from "./step.ts";

define("ws-fibonacci-view", FibonacciView);

function figure({ best, worst, words }: ExtremesLesson, context: StepContext): TemplateResult {
  return html`<div class="card stack extremes" data-figure="A lucky and an unlucky team">
    <div><h3>Unlucky: ${stops(words.worst)}</h3> ${rectangle(worst)}</div>
    <div><h3>Lucky: ${secret(context, stops(words.best))}</h3> ${rectangle(best, context.held)}</div>
  </div>`;
}

export const fibonacci: LessonStep<ExtremesLesson> = {
  short: "Lucky teams",
  title: "Lucky and unlucky teams",
  lead: html`Draw a team as a rectangle, fast workers by slow. The Euclidean scheme stops once for each
    square that is cut from it, largest first. These two teams are the same size.`,
  figure,
  verdict: ({ words }) =>
    html`The lucky team needs ${stops(words.best)}, where the unlucky one needs ${stops(words.worst)}.`,
  prose: ({ best, words, full }, context) => html`
    <p>
      A lone ${typed(1)} worker is the worst case. Every item must visit that one worker in turn, so no
      plan as quick can do with fewer stops.
    </p>
    <p>
      ${typed(0, `${best.width}`)} and ${typed(1, `${best.height}`)} are neighbours among the
      <dfn>Fibonacci numbers</dfn> 1, 2, 3, 5, 8, 13, …, where each is the sum of the two before. So
      every cut leaves the previous pair. The next such team is about 60% larger, and costs just one
      more stop.
    </p>
    <p>
      Happily, most large teams are nearer the lucky end. For <i>n</i> workers, the average number of
      stops grows only like the square of log&nbsp;<i>n</i>.
    </p>
    ${
      context.held
        ? ""
        : html`<figure class="card">
            <h3>Every way to split ${words.agents} workers into fast and slow</h3>
            <ws-fibonacci-view .fields=${embedded(full, context)}></ws-fibonacci-view>
          </figure>`
    }`,
  full: { view: "fibonacci", label: "Chart the stops for any size of team" },
};
