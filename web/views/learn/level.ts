/** The step on the level rule, for items of unequal size. */

import { html } from "lit";
import type { LevelLesson } from "../../contract/learn-unequal_sizes.ts";
import { stops, typed } from "../article.ts";
import { type LessonStep, player, secret, strong } from "./step.ts";

const AT_THE_END = ["Only one is", "Two are", "All three are"];

export const level: LessonStep<LevelLesson> = {
  short: "Level rule",
  title: "Keep the work level",
  lead: html`Three workers, of speeds ${typed(0, "3")}, ${typed(1, "2")} and ${typed(2, "1")}, follow the
    <dfn>level rule</dfn>: the more work an item has left, the faster the worker that it gets.`,
  figure: ({ shown }, context) => player(shown, context, "matrix euclid"),
  verdict: ({ last, optimum }) =>
    html`${AT_THE_END[last - 1]} still being made at the end, at time ${strong(optimum)}.`,
  prose: ({ last, halts, spliced }, context) => html`
    <p>
      Think of the work left in each item as a falling line. The highest has the fastest worker, so it
      falls most steeply, and may catch up with the line below.
    </p>
    <p>
      From then on, whichever item had the faster worker would at once drop below the other. So they
      take turns, and go down together at their average speed. Here
      ${secret(
        context,
        last === 3
          ? "all three end level, and nobody ever waits"
          : "the largest work never catches up, and keeps the fastest workers to the end",
      )}.
    </p>
    <p>
      Horvath, Lam and Sethi proved in 1977 that no plan is quicker. But taking turns is fussy: the rule
      needs ${stops(halts)} here, where another plan just as quick needs ${spliced}.
    </p>`,
  full: { view: "compare", label: "Compare every method on this order" },
};
