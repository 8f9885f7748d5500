import { html, type TemplateResult } from "lit";
import type { Extremes, Rectangle } from "../../contract/learn-schemes.ts";
import FibonacciView from "../fibonacci/view.ts";
import { define } from "../view.ts";
import { rectangle } from "./squares.ts";
import { embedded, halts, type Step, typed } from "./step.ts";

define("ws-fibonacci-view", FibonacciView);

function card(title: string, count: string, shape: Rectangle): TemplateResult {
  return html`<div class="card">
    <h3>${title}: ${halts(count)}</h3>
    ${rectangle(shape)}
  </div>`;
}

export const fibonacci: Step<Extremes> = {
  short: "Fibonacci",
  title: "Lucky and unlucky teams",
  terms: [
    "agent",
    "object",
    "halt",
    "optimum",
    "scheme",
    "unit",
    "quota",
    "Euclidean scheme",
    "split",
    "Fibonacci numbers",
  ],
  lead: "The Euclidean scheme’s halts depend on the split. This team’s counts are Fibonacci numbers.",
  invitation: "Make the team larger, and see the gap widen.",
  figure: ({ best, worst, words, full }, reader) =>
    html`<div class="pair">
      <div class="stack" data-figure="A lucky and an unlucky team">
        ${card("Fibonacci counts", words.best, best)} ${card("One slow agent", words.worst, worst)}
      </div>
      <div class="card">
        <h3>Every split of ${words.agents} agents</h3>
        <ws-fibonacci-view .fields=${embedded(full, reader)}></ws-fibonacci-view>
      </div>
    </div>`,
  verdict: ({ words }) =>
    html`A team of ${words.agents} needs ${halts(words.best)} or ${halts(words.worst)}, depending on its split.`,
  prose: ({ best }) => html`
    <p>
      ${typed(0, String(best.width))} and ${typed(1, String(best.height))} are neighbours in the
      Fibonacci sequence, so each cut leaves the pair before. The next team up costs just one more
      halt: halts grow like <math><mtext>log</mtext><mspace width="0.2em"></mspace><mi>n</mi></math>.
    </p>
    <p>
      A lone ${typed(1)} agent is the worst case. Every object must visit it in turn, so no scheme
      reaches the optimum in fewer than <math><mi>n</mi><mo>−</mo><mn>1</mn></math> halts.
    </p>
    <p>
      Large teams are mostly nearer the lucky end. Over the splits with no common factor, the mean grows only
      like the square of <math><mtext>log</mtext><mspace width="0.2em"></mspace><mi>n</mi></math>.
    </p>`,
  full: { view: "fibonacci", label: "Chart the halts for every split" },
};
