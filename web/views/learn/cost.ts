/** The step on stops that take time, with a bar for each plan's total. */

import { css, html, type TemplateResult } from "lit";
import type { CostLesson, LabelledBar } from "../../contract/learn-extensions.ts";
import { unbroken } from "../../parts.ts";
import { stops, typed } from "../article.ts";
import { type LessonStep, type StepContext, secret, share, strong } from "./step.ts";

const NAMES = {
  none: "Never swapping",
  cyclic: "Passing round",
  euclidean: "Euclidean",
  best: "Best found",
};

/** The axis, in multiples of the optimum. It is fixed, so that bars grow as the slider moves. */
const AXIS = 2.4;

export const costStyles = css`
  .cost ul {
    margin: 0 0 0.7em;
    padding: 0;
    list-style: none;
  }
  .cost li {
    display: grid;
    grid-template-columns: 9.5em 1fr 9.5em;
    gap: 0 1em;
    align-items: center;
  }
  .cost small {
    display: block;
    color: var(--soft);
    font-size: 0.8em;
  }
  .cost .total {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .cost .bar {
    position: relative;
    display: flex;
    padding: 0.65em 0;
    overflow: hidden;
  }
  .cost .bar > * {
    flex: none;
    height: 1.9em;
  }
  .cost .bar::after {
    position: absolute;
    inset: 0 auto 0 var(--optimum);
    border-left: 2px solid var(--ink);
    content: "";
  }
  .cost .bar.long {
    mask: linear-gradient(to left, transparent, #000 3em);
  }
  .cost :is(.working, .halted) {
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  .cost .working {
    background: var(--type-7);
  }
  .cost .halted {
    background: repeating-linear-gradient(90deg, var(--accent) 0 3px, transparent 3px 4px);
  }
  .cost .key i {
    display: inline-block;
    width: 1.2em;
    height: 1.1em;
    vertical-align: -0.2em;
  }
  .cost .key .optimum {
    width: 0;
    border-left: 2px solid var(--ink);
  }
  @container (width < 40em) {
    .cost li {
      grid-template-columns: 1fr auto;
      margin-bottom: 0.5em;
      line-height: 1.3;
    }
    .cost .bar {
      grid-area: 2 / span 2;
      padding: 0.25em 0;
    }
    .cost .bar > * {
      height: 1.2em;
    }
  }
`;

function row(name: string, bar: LabelledBar, context: StepContext): TemplateResult {
  const halted = context.held ? 0 : bar.halted;
  return html`<li>
    <span><b>${name}</b> <small>${bar.halts}</small></span>
    <span class="bar ${bar.working + halted > AXIS ? "long" : ""}">
      <span class="working" .style=${`width: ${share(bar.working / AXIS)}`}></span>
      <span class="halted" .style=${`width: ${share(Math.min(1, halted / AXIS))}`}></span>
    </span>
    <span class="total">${secret(context, html`${bar.total} <small>${bar.over} over the least</small>`)}</span>
  </li>`;
}

function figure({ plans, words }: CostLesson, context: StepContext): TemplateResult {
  const names = Object.keys(NAMES) as (keyof typeof NAMES)[];
  return html`<div class="card cost" data-figure="What stops cost" .style=${`--optimum: ${share(1 / AXIS)}`}>
    <h3>Total time for ${typed(0, `${words.fast} fast`)} and ${typed(1, `${words.slow} slow`)} workers</h3>
    <ul>${names.map((name) => row(NAMES[name], plans[name], context))}</ul>
    <div class="key row note">
      <span><i class="working"></i> at work</span>
      <span ?hidden=${context.held}><i class="halted"></i> stopped</span>
      <span><i class="optimum"></i> the least time, ${words.optimum}</span>
    </div>
  </div>`;
}

export const cost: LessonStep<CostLesson> = {
  short: "The cost",
  title: "What stops cost",
  lead: html`So far, swapping has been free. In a real workshop every stop takes time, and nobody works
    during it. Here are four plans for one large team.`,
  figure,
  verdict: ({ plans: { none, cyclic }, words }) =>
    html`${strong(words.sooner)} is sooner at ${words.handover} a stop. It is ${unbroken(none.total)} with no swaps, and ${unbroken(cyclic.total)} passing round.`,
  prose: ({ plans: { cyclic, euclidean, best }, words }, context) => html`
    <p>
      Each of the <i>h</i> stops holds everyone up for a time <i>ε</i>, and so does handing out the
      items at the start:
    </p>
    <math display="block">
      <mtext>total</mtext><mo>=</mo><mtext>work</mtext><mo>+</mo>
      <mrow><mo stretchy="false">(</mo><mi>h</mi><mo>+</mo><mn>1</mn><mo stretchy="false">)</mo></mrow><mi>ε</mi>
    </math>
    <p>
      Passing round and the Euclidean scheme do the same work in the same time. But ${stops(cyclic.halts)}
      add ${secret(context, cyclic.over)} to the one, and ${stops(euclidean.halts)} add only
      ${euclidean.over} to the other.
    </p>
    <p>
      ${
        words.longer
          ? html`The best plan found goes further, and lets some workers wait. Its work takes
              ${words.longer} longer, but with only ${stops(best.halts)} it is done in ${strong(best.total)}.`
          : "While stops are this cheap, it pays to keep everyone busy. Make them slower, and the best plan lets some workers wait."
      }
    </p>`,
  full: { view: "frontier", label: "Explore the whole trade-off" },
};
