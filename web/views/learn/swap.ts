/** The first step: two workers, and a whistle to drag. */

import { html, type TemplateResult } from "lit";
import type { SwapLesson } from "../../contract/learn-least_time.ts";
import { stops } from "../article.ts";
import { raceResult, worker } from "../home/race.ts";
import { type LessonStep, position, type StepContext, secret, strong } from "./step.ts";

function figure({ races, sliders }: SwapLesson, context: StepContext): TemplateResult {
  const move = ({ detail }: CustomEvent<number>) => context.change({ swap: `${detail}` });
  return html`<div class="card" data-figure="Two workers, one swap" .style=${"overflow: clip"}>
    <ws-race .races=${races} minute=${position(sliders[0], context)}
      ?fixed=${context.locked || context.bare} @ws-whistle=${move}></ws-race>
  </div>`;
}

export const swap: LessonStep<SwapLesson> = {
  short: "One swap",
  title: "Two workers, one swap",
  lead: html`${worker(0)} builds a chair in an hour, and ${worker(1)} is slower. They each start one.
    When the whistle blows they swap chairs, and carry on where the other left off. Drag the whistle
    to choose the moment.`,
  dragged: { name: "swap", best: ({ races }) => races.best },
  figure,
  verdict: ({ races, sliders }, context) => raceResult(races, position(sliders[0], context)),
  prose: ({ races: { alone, best } }, context) => html`
    <p>
      With no swap, ${worker(0)} finishes and then waits for ${alone.wait}, which is work thrown away.
      Swap too early and she still ends up waiting. Swap too late and the wait passes to ${worker(1)}.
      In between, after ${secret(context, strong(`${best} min`))}, they finish together.
    </p>
    <p>
      That is the whole idea. <b>If everyone works until the very end, no plan can be quicker</b>,
      because there is no idle time left to use.
    </p>
    <p>
      Each whistle is a ${stops(html`<dfn>stop</dfn>`)}: all work pauses while half-made things change
      hands. A larger team needs more stops, and the puzzle is to get by with few.
    </p>`,
  full: { view: "plan", label: "Watch the best swap run" },
};
