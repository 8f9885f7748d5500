/** The step on searching for fewer stops than the Euclidean scheme has. */

import { html, type TemplateResult } from "lit";
import type { FewestLesson } from "../../contract/learn-extensions.ts";
import type { Shown } from "../../scene.ts";
import { stops } from "../article.ts";
import { type LessonStep, type StepContext, secret, strong } from "./step.ts";

function figure({ euclidean, fewest, words }: FewestLesson, context: StepContext): TemplateResult {
  const matrix = (shown: Shown) =>
    html`<ws-player .shown=${shown} parts="matrix" bare silent></ws-player>`;
  return html`<div class="pair">
    <div role="group" aria-label="Euclidean">
      <h3>Euclidean: ${stops(words.euclidean)}</h3> ${matrix(euclidean)}
    </div>
    <div role="group" aria-label="By search">
      <h3>By search: ${secret(context, stops(words.fewest))}</h3>
      ${context.held ? html`<div class="card waiting note">The same work, shared another way</div>` : matrix(fewest)}
    </div>
  </div>`;
}

export const fewest: LessonStep<FewestLesson> = {
  short: "Beat Euclid",
  title: "Beating Euclid",
  lead: html`The Euclidean scheme puts off each stop for as long as it can. That is greedy, and greed is
    not always best. Each row here is one item, coloured by who has it as time runs to the right.`,
  figure,
  verdict: ({ beaten, proved, words }) =>
    beaten
      ? html`${stops(words.fewest)} will do, against Euclid’s ${words.euclidean}. Both plans take ${strong(words.optimum)}.`
      : html`Here Euclid’s ${stops(words.euclidean)} ${proved ? "cannot be beaten" : "stood up to the search"}. Try counts that are nearly equal.`,
  prose: ({ proved, words }, context) => html`
    <p>
      Nearly equal counts leave Euclid a staircase of stops that each move only an item or two. Yet a
      stop costs the same however many items move.
    </p>
    <p>
      So choose the stops first. Give the stretches between them lengths that add up to an item’s slow
      time in many ways, like coins that make change. Then hand each item its own selection of stretches.
    </p>
    <p>
      How low can it go? A few lengths can be added up in only so many ways, and it follows that this
      team needs at least ${secret(context, stops(words.bound))}. A floor like that is called a
      <dfn>lower bound</dfn>.
      ${proved ? html`The plan meets it, so its stops are <b>proved fewest</b>.` : html`The plan has more, so it is only the <b>best found</b>.`}
    </p>`,
  full: { view: "plan", label: "Watch this plan, or search a larger team" },
};
