/** The step on the cyclic scheme, in which every item visits every worker. */

import { html } from "lit";
import type { CyclicLesson } from "../../contract/learn-schemes.ts";
import { stops, typed } from "../article.ts";
import { type LessonStep, player, secret, strong } from "./step.ts";

export const cyclic: LessonStep<CyclicLesson> = {
  short: "Pass it round",
  title: "Pass everything round",
  lead: html`Here is a sure way to finish together. Sit the workers in a ring, and at each whistle
    have them all pass their items one place along.`,
  figure: ({ shown }, context) => player(shown, context),
  verdict: ({ words }) =>
    html`${words.agents} workers need ${stops(words.halts)}, and finish together in ${strong(words.optimum)}.`,
  prose: ({ words }, context) => html`
    <p>
      Cut the team’s least time into equal <dfn>turns</dfn> of ${words.unit}, one for each worker. Every
      item spends one turn with every worker, so all get the same work and all finish at once. Higgins
      calls this the <dfn>cyclic scheme</dfn>.
    </p>
    <p>
      Now follow any one item. It has ${words.fast} with ${typed(0)} workers and ${words.slow} with
      ${typed(1)} ones. Those two numbers are its <dfn>quotas</dfn>, and they are all that matters: any
      route that meets them is just as quick.
    </p>
    <p>
      The price is ${secret(context, stops(words.halts))}, and most of the passing
      is between equals, which gains nothing.
      ${
        words.factor
          ? html`These counts share a factor, so passing ${words.factor} places along would need only
              ${secret(context, stops(words.reduced))}.`
          : "Why not leave each item alone until it has to move?"
      }
    </p>`,
  full: { view: "plan", label: "Try the cyclic scheme on any team" },
};
