/** The step on items of unequal size, and the lower bounds that decide their least time. */

import { css, html, type TemplateResult } from "lit";
import type { PrefixBound, SizesLesson } from "../../contract/learn-unequal_sizes.ts";
import { stops, typed } from "../article.ts";
import { type LessonStep, player, type StepContext, secret, share, strong } from "./step.ts";

const WHO = [
  "The largest, with the fastest worker",
  "The largest two, with the fastest two",
  "All three, with everyone",
];

export const sizesStyles = css`
  .limits {
    display: grid;
    gap: 0.7em;
    align-content: start;
  }
  .limits h3 {
    margin: 0;
  }
  .limits .bar {
    height: 1.1em;
    margin-top: 0.2em;
    border-radius: 0.15em;
    background: var(--type-7);
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  .limits .decides .bar {
    background: var(--accent);
  }
  .limits .decides b {
    color: var(--accent);
  }
`;

function limit(bound: PrefixBound, context: StepContext): TemplateResult {
  const { names, sizes, speeds, time, length } = bound;
  const decides = bound.decides && !context.held;
  const sum = (parts: unknown[]) =>
    parts.length > 1 ? html`(${parts.map((part, at) => [at ? " + " : "", part])})` : parts;
  return html`<div class=${decides ? "decides" : ""}>
    <div class="note">${WHO[names.length - 1]}: ${names.join(", ")}</div>
    ${sum(sizes)} ÷ ${sum(speeds.map((speed, rank) => typed(rank, String(speed))))} =
    ${secret(context, html`<b>${time}${decides ? ", the longest" : ""}</b>`)}
    <div class="bar" ?hidden=${context.held} .style=${`width: ${share(length)}`}></div>
  </div>`;
}

export const sizes: LessonStep<SizesLesson> = {
  short: "Sizes",
  title: "Items of unequal size",
  lead: html`Now the items differ. An item’s <dfn>size</dfn> is the work that it needs, and these workers do
    ${typed(0, "3")}, ${typed(1, "2")} and ${typed(2, "1")} of it in each unit of time. Two workers still
    cannot share one item at once.`,
  figure: ({ shown }, context) => player(shown, context, "stage"),
  verdict: ({ optimum, limits, halts }) =>
    html`The least time is ${strong(optimum)}, with ${stops(halts)}.
      ${limits.at(-1)?.decides ? "Nobody waits." : "Someone has to wait, as the largest work holds up the rest."}`,
  prose: ({ limits }, context) => html`
    <p>
      All the work divided by all the speed is still a limit, but it is no longer the only one. A huge
      item can use just one worker at a time, and at best the fastest. The two largest can use only the
      two fastest, and so on.
    </p>
    <figure class="card limits" data-figure="The least time for the largest items">
      <h3>No plan is quicker than any of these</h3>
      ${limits.map((bound) => limit(bound, context))}
    </figure>
    <p>
      The surprise is that nothing else gets in the way: the longest of these times can always be met.
      Gonzalez and Sahni showed how in 1978. In a textbook, look for Q&nbsp;|&nbsp;pmtn&nbsp;|&nbsp;C<sub>max</sub>.
    </p>`,
  full: { view: "plan", label: "Plan an order of your own" },
};
