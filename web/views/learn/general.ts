/** The step on splicing, which is quickest for any team and any number of items. */

import { html } from "lit";
import type { GeneralLesson } from "../../contract/learn-extensions.ts";
import { fraction, stops, typed } from "../article.ts";
import { type LessonStep, player, secret, strong } from "./step.ts";

export const general: LessonStep<GeneralLesson> = {
  short: "Any team",
  title: "More speeds, more items",
  lead: html`This team has three speeds: an item takes ${typed(0, "1 h")}, ${typed(1, "2 h")} or
    ${typed(2, "4 h")}. There need not be one item each, either. Any extra ones wait on a shelf.`,
  figure: ({ shown }, context) => player(shown, context),
  verdict: ({ words }) =>
    html`It makes ${words.objects} in ${strong(words.optimum)}, with ${stops(words.halts)}.`,
  prose: ({ few, words }, context) => html`
    <p>
      ${few ? `With so few items, the slowest sit out: ${words.resting}. If the rest never wait` : "The old argument still holds. If nobody waits"},
      the least time is the number of items divided by the items made in an hour:
    </p>
    <math display="block">
      <mfrac><mi>p</mi><mi>R</mi></mfrac><mo>=</mo>${context.held ? fraction("?") : fraction(words.exact)}
      <mspace width="0.3em"></mspace><mtext>h</mtext>
    </math>
    <p>
      To reach it, repeat Ann and Bo’s trick. Pair an item that is heading for too much work with one
      that is heading for too little, and swap them at the moment that makes one come out exact. We
      call this <dfn>splicing</dfn>. The shelf joins in, as a worker of no speed at all.
    </p>
    <p>
      Higgins’s paper makes a large order in rounds of one item each, and leaves the last few to the
      fastest workers.
      ${
        words.rounds
          ? html`Here that takes ${secret(context, strong(words.rounds))}, as the others wait through the last round.`
          : "Here that is just as quick. Order one more item than there are workers, and it falls behind."
      }
    </p>`,
  full: { view: "compare", label: "Compare every method on this order" },
};
