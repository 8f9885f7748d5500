/** The step on the least time for a team: the harmonic mean of its workers' times. */

import { css, html, mathml, type TemplateResult } from "lit";
import type { MeanLesson, WorkerShare } from "../../contract/learn-least_time.ts";
import { fraction, typed } from "../article.ts";
import { type LessonStep, type StepContext, secret, share, strong } from "./step.ts";

export const meanStyles = css`
  .mean .plot {
    position: relative;
    display: flex;
    gap: 1.2%;
    justify-content: center;
    height: calc(var(--picture-height) * 0.75);
    margin: 0.4em 0 0.6em;
    padding-left: 4em;
    border-bottom: 1px solid var(--edge);
  }
  .mean .worker {
    position: relative;
    flex: 0 1 9em;
    container-type: inline-size;
  }
  .mean .worker > * {
    position: absolute;
    inset: auto 0 0;
    display: grid;
    place-content: end center;
    font-size: 0.9em;
    font-weight: 600;
  }
  .mean .worker span {
    padding-bottom: 0.1em;
  }
  .mean .worker .gap {
    height: var(--one);
    border: 1px dashed var(--edge);
  }
  .mean .one {
    position: absolute;
    inset: auto 0 var(--one);
    border-bottom: 2px solid var(--ink);
    font-size: 0.8em;
    font-weight: 600;
  }
  @media (prefers-reduced-motion: no-preference) {
    .mean :is(.worker > *, .one) {
      transition: 0.2s;
      transition-property: height, bottom;
    }
  }
  @container (width < 2.9em) {
    .mean .worker span {
      display: none;
    }
  }
`;

function figure({ types, words }: MeanLesson, context: StepContext): TemplateResult {
  const top = Math.max(1.4, types[0].work);
  const columns = types.flatMap(({ agents, work, builds }, rank) =>
    Array.from(
      { length: agents },
      () => html`<div class="worker">
        <div class="gap"></div>
        <div class="fill-${rank}" .style=${`height: ${share(work / top)}`}><span>${context.held ? "" : builds}</span></div>
      </div>`,
    ),
  );
  return html`<div class="card mean" data-figure="What each worker makes">
    <h3>What each worker makes in ${secret(context, words.optimum)}</h3>
    <div class="plot" role="img" .style=${`--one: ${share(1 / top)}`}
      aria-label="A column for each worker: the fast ones rise above one item, and the slow ones fall short">
      ${columns}
      <div class="one">1 item</div>
    </div>
    <div class="note">
      What the ${typed(0)} workers do above the line exactly fills the gaps that the ${typed(1)} ones leave.
    </div>
  </div>`;
}

const speed = ({ agents, time }: WorkerShare, rank: number) =>
  mathml`<mfrac><mn class="typed fill-${rank}">${agents}</mn><mn>${time}</mn></mfrac>`;

export const mean: LessonStep<MeanLesson> = {
  short: "The least time",
  title: "How quick can a team be?",
  lead: html`Now take a whole team, with one item to make for each worker. A ${typed(0)} worker needs an
    hour for an item, and a ${typed(1)} one longer. They may swap as often as they like.`,
  figure,
  verdict: ({ words }) =>
    html`The ${words.objects} take ${strong(words.optimum)}. If each worker kept their own, it would be ${words.alone}.`,
  prose: ({ words, types }, context) => html`
    <p>
      Times do not add up, but speeds do. Divide each count of workers by its hours, and you have the
      team’s <dfn>rate</dfn>, in items an hour:
    </p>
    <math display="block">
      <mi>R</mi><mo>=</mo>${speed(types[0], 0)}<mo>+</mo>${speed(types[1], 1)}
      <mo>=</mo>${fraction(words.rate)}
    </math>
    <p>No plan can work faster than that, so <i>n</i> items take at least</p>
    <math display="block">
      <mi>H</mi><mo>=</mo><mfrac><mi>n</mi><mi>R</mi></mfrac>
      <mo>=</mo>${fraction(context.held ? "?" : words.exact)}<mspace width="0.3em"></mspace><mtext>h</mtext>
    </math>
    <p>
      Averaging speeds in this way gives the <dfn>harmonic mean</dfn> of the workers’ times. It is less
      than their plain average, ${words.average}, because the fast ones do more of the work. What remains
      is to pass that work round so that it adds up to whole items.
    </p>`,
  full: { view: "plan", label: "Plan for this team" },
};
