import { html } from "lit";
import type { Road } from "../../contract/learn-beyond.ts";
import BikesView from "../bikes/view.ts";
import { define } from "../view.ts";
import { embedded, fraction, type Step, typed } from "./step.ts";

define("ws-bikes-view", BikesView);

export const bikes: Step<Road> = {
  short: "Bikes",
  title: "Bikers and hikers",
  terms: ["agent", "object", "optimum", "harmonic mean", "scheme"],
  lead: "The puzzle began on a road: ride a while, leave the bicycle for someone behind, and walk on.",
  invitation: "Change the party.",
  figure: ({ full }, reader) =>
    html`<div class="card"><ws-bikes-view .fields=${embedded(full, reader)}></ws-bikes-view></div>`,
  verdict: ({ words }) =>
    html`With ${words.bicycles}, ${words.travellers} arrive after <b>${words.road}</b>: ${words.lost} more than the harmonic mean.`,
  prose: ({ words }) => html`
    <p>
      The road takes ${words.ride} to ${typed(0, "ride")} and ${words.walk} to ${typed(1, "walk")}. A
      traveller is an object and a bicycle is a fast agent, so the schemes look just like ours.
    </p>
    <p>
      But a bicycle stays where it is left, and stands idle until someone comes. So each traveller
      rides <math class="small">${fraction(words.share)}</math> of the <b>distance</b>, where an object spends that
      share of its <b>time</b> with fast agents.
    </p>
    <p>
      That turns the harmonic mean into the plain average, which is always longer. The gap is the price
      of idleness, just as in the very first swap.
    </p>`,
  full: { view: "bikes", label: "Plan a journey of your own" },
};
