/** The step on the Biker-hiker problem, where the paper's puzzle began. */

import { html } from "lit";
import type { RoadLesson } from "../../contract/learn-extensions.ts";
import { fraction, typed } from "../article.ts";
import BikesView from "../bikes/view.ts";
import { define } from "../view.ts";
import { embedded, type LessonStep, strong } from "./step.ts";

define("ws-bikes-view", BikesView);

export const bikes: LessonStep<RoadLesson> = {
  short: "Bicycles",
  title: "Bikers and hikers",
  lead: html`The puzzle began on a road that takes an hour to ${typed(0, "ride")} and two to
    ${typed(1, "walk")}. There are too few bicycles, so each traveller rides a while, leaves the bicycle
    for someone behind, and walks on.`,
  figure: ({ full }, context) =>
    html`<div class="card"><ws-bikes-view road-only .fields=${embedded(full, context)}></ws-bikes-view></div>`,
  verdict: ({ words }) =>
    html`With ${words.bicycles}, ${words.travellers} arrive together after ${strong(words.road)}.`,
  prose: ({ words }) => html`
    <p>
      A traveller is an item, a bicycle is a fast worker and a pair of boots is a slow one. So the same
      patterns of swaps turn up.
    </p>
    <p>
      But a bicycle stays where it is left, and stands idle until someone comes. Each traveller rides
      <math class="small">${fraction(words.share)}</math> of the <i>distance</i>, where an item spends that
      share of its <i>time</i> with fast workers.
    </p>
    <p>
      That makes the journey the plain average of everyone’s times, which is ${words.lost} longer than
      their harmonic mean. The gap is the price of waiting, just as it was for Ann and Bo.
    </p>`,
  full: { view: "bikes", label: "Plan a journey of your own" },
};
