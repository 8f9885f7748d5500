/** Higgins's results, in our own words. Every time and count of stops comes from Python. */

import { html, type TemplateResult } from "lit";
import type { PlanFigures } from "../../contract/paper.ts";
import type { Fields } from "../../fields.ts";
import { unbroken } from "../../parts.ts";
import { stops, typed } from "../article.ts";

/** What the text asks of the view. */
export interface PaperPage {
  figures: Record<string, PlanFigures>;
  /** An example's figure, with its Run button. */
  example(name: string, title: string, team: string): TemplateResult;
  link(target: Fields, content: unknown): TemplateResult;
}

export interface PaperSection {
  title: string;
  /** Where in the paper it is. */
  source: string;
  text(page: PaperPage): TemplateResult;
}

const STILL = { controls: "hidden" };
const SURVEY = { ...STILL, n: "233" };
const PARTY = { ...STILL, travellers: "5", bikes: "2" };

/** A plan's time or its stops, as a link that runs it. */
function run({ figures, link }: PaperPage, name: string, what: "time" | "halts"): TemplateResult {
  return link({ ...figures[name].fields, view: "plan" }, unbroken(figures[name][what]));
}

function costs(page: PaperPage): TemplateResult {
  const cell = (name: string) => {
    const { halts, over } = page.figures[name];
    return html`<td>${run(page, name, "time")}<br /><span class="note">${halts}, ${over} over</span></td>`;
  };
  const row = (size: string, team: string) =>
    html`<tr><th scope="row">${team}</th>${cell(`${size} cyclic`)}${cell(`${size} euclidean`)}</tr>`;
  return html`<table>
    <caption>Total time at 18 seconds a stop, and how far that is over the least time</caption>
    <thead><tr><th scope="col">Team</th><th scope="col">Cyclic</th><th scope="col">Euclidean</th></tr></thead>
    <tbody>${row("small", "8 and 5")} ${row("large", "180 and 53")}</tbody>
  </table>`;
}

export const SECTIONS: PaperSection[] = [
  {
    title: "The least time is a harmonic mean",
    source: "Section 2.1",
    text: ({ example }) => html`
      <p>
        Give <i>n</i> workers <i>n</i> items to make. If <i>k<sub>i</sub></i> of them each need
        <i>t<sub>i</sub></i> hours for an item, then even with nobody ever idle the job takes
      </p>
      <math display="block">
        <mi>H</mi><mo>=</mo>
        <mfrac><mi>n</mi><mrow>
          <msub><mi>k</mi><mn>1</mn></msub><mtext>/</mtext><msub><mi>t</mi><mn>1</mn></msub><mo>+</mo>
          <msub><mi>k</mi><mn>2</mn></msub><mtext>/</mtext><msub><mi>t</mi><mn>2</mn></msub><mo>+</mo><mo>⋯</mo>
        </mrow></mfrac>
      </math>
      <p>
        hours, the <dfn>harmonic mean</dfn> of their times (Proposition 2.3). A plan that takes just this
        long is called <dfn>optimal</dfn>. In one, everybody works until the last moment.
      </p>
      ${example("2.1", "Example 2.1", "workers of 1 h and 2 h")}`,
  },
  {
    title: "Passing everything round reaches it",
    source: "Section 2.2",
    text: ({ example }) => html`
      <p>
        Cut <i>H</i> into <i>n</i> equal turns, the paper’s <dfn>atomic units</dfn>. After each turn,
        everyone passes their item to a neighbour. Every item meets every worker once, so all are
        finished together: this <dfn>cyclic scheme</dfn> is optimal for any team (Theorem 2.8).
      </p>
      ${example("2.9", "Example 2.9", "three workers of 1 h, four of 2 h and one of 4 h")}
      <p>
        What makes it work is that each item has <i>k<sub>i</sub></i> turns with the workers who need
        <i>t<sub>i</sub></i>. Any
        plan like that is called <dfn>uniform</dfn>, and is optimal. With only two speeds, no other kind
        is (Proposition 2.5).
      </p>
      <p>
        The drawback is <i>n</i>&nbsp;−&nbsp;1 stops. If the counts have a common factor, workers can act
        in groups of that size and stop less often (Remark 2.15). The rest of the paper does far better.
      </p>`,
  },
  {
    title: "Some teams split",
    source: "Section 2.3",
    text: (page) => html`
      <p>
        If part of a team has the same harmonic mean as the whole, then so has the rest (Lemma 2.10). The
        two parts can work side by side and never meet, in a plan that is optimal but not uniform.
      </p>
      ${page.example("2.6", "Example 2.6", "workers of 3 h, 6 h and 4 h")}
      <p>
        Keep splitting until no part splits further, and you may expect to end up with the same parts
        whichever way you go. Not so: this team, found by Alexei Vernitski, comes apart in
        ${page.link({ view: "split", team: page.figures["2.12"].fields.team }, "two different ways")}.
      </p>
      ${page.example("2.12", "Example 2.12", "eleven workers, of 2 h to 15 h")}
      <p>
        Teams that split are easy to make. Two times have the mean 2<i>m</i> when each is <i>m</i> plus
        one of a pair of factors of <i>m</i>² (Proposition 2.13). Higgins weaves three such pairs into an
        optimal plan that is neither uniform nor a set of separate parts. Left apart, the pairs would need
        ${run(page, "pairs", "halts")}.
      </p>
      ${page.example("2.14", "Example 2.14", "pairs of 8 h and 24 h, 9 h and 18 h, 10 h and 15 h")}`,
  },
  {
    title: "With two speeds, follow Euclid",
    source: "Sections 3 and 4.1",
    text: ({ example }) => html`
      <p>
        This is the main result. Say there are <i>a</i> workers of one speed, and a smaller number
        <i>b</i> of the other. Every item needs <i>b</i> turns with the smaller group. So give that group
        <i>b</i> items, let it work for <i>b</i> turns, and only then stop. Those items go to the larger
        group for good, and <i>b</i> others take their place.
      </p>
      <p>
        What remains is the same problem for <i>a</i>&nbsp;−&nbsp;<i>b</i> and <i>b</i> workers, which is
        one subtraction of Euclid’s algorithm. Carried to the end, this <dfn>Euclidean scheme</dfn> is
        optimal (Theorem 3.4), and its stops are the sum of the algorithm’s quotients (Corollary 3.5).
        Each line of the algorithm is a <dfn>stage</dfn>.
      </p>
      ${example("4.1", "Example 4.1", "eight workers of 1 h and five of 2 h")}
      <p>
        Write 1 for ${typed(0)} and 0 for ${typed(1)}, turn by turn, and the picture is a square matrix
        with the same number of ones in every row and column. For two speeds, optimal plans that stop
        only between turns are just these matrices (section 4.1). A large team can save a great many stops.
      </p>
      ${example("3.6", "Example 3.6", "180 workers of 1 h and 53 of 2 h")}`,
  },
  {
    title: "Fibonacci teams seldom stop",
    source: "Section 4.2",
    text: ({ link }) => html`
      <p>
        For neighbouring Fibonacci numbers every quotient but the last is 1, so the stops grow only like
        log&nbsp;<i>n</i>. At the other extreme, a group of one needs <i>n</i>&nbsp;−&nbsp;1. The paper expects
        the average to grow like the square of log&nbsp;<i>n</i> (Remark 4.2).
      </p>
      <figure class="card">
        <ws-fibonacci-view .fields=${SURVEY}></ws-fibonacci-view>
        <figcaption class="row">
          <span>Every split of ${SURVEY.n} workers.</span> ${link({ view: "fibonacci" }, "Try another size")}
        </figcaption>
      </figure>`,
  },
  {
    title: "When stops take time",
    source: "Section 4.3",
    text: (page) => html`
      <p>
        Charge a fixed time for each stop, and once more for starting. Now the count matters. For the large
        team, passing round spends more time stopped than working.
      </p>
      ${costs(page)}`,
  },
  {
    title: "Bicycles cannot jump",
    source: "Sections 1 and 4.4",
    text: ({ link }) => html`
      <p>
        The problem grew out of an earlier one of Higgins’s, in which travellers share too few bicycles.
        The matrices are the same, but a bicycle must wait where it is left. Each traveller then rides a
        fair share of the distance instead of the time, and the journey takes the ordinary mean of their
        times, which is always longer than the harmonic one.
      </p>
      <figure class="card">
        <ws-bikes-view road-only .fields=${PARTY}></ws-bikes-view>
        <figcaption class="row">
          <span>Five travellers and two bicycles.</span> ${link({ view: "bikes" }, "Plan another journey")}
        </figcaption>
      </figure>`,
  },
  {
    title: "Greed, and going past the paper",
    source: "Section 4.5",
    text: (page) => html`
      <p>
        The Euclidean scheme is <dfn>greedy</dfn>: it never stops until it must. With two speeds every
        greedy plan is the Euclidean one in disguise. The paper ends by asking whether greed serves for
        three speeds or more. It never gets stuck, and it often does well: passing
        round would take this team ${run(page, "cyclic", "halts")}.
      </p>
      ${page.example("greedy", "Greedy, with three speeds", "eight workers of 1 h, five of 2 h and three of 4 h")}
      <p>
        But greedy is not always fewest. For five fast workers and four slow, the Euclidean scheme has
        ${run(page, "euclidean", "halts")}, and a search finds a plan just as quick with
        ${stops(page.figures.fewest.halts)}.
      </p>
      ${page.example("fewest", "Fewer stops than Euclid", "five workers of 1 h and four of 2 h")}
      <p>
        We part from the paper on orders with more items than workers. Proposition 2.2 makes them in
        rounds, which leaves the slower workers idle in the last one. Three items then take
        ${run(page, "rounds", "time")} for the pair of Example 2.1. Keeping both busy is quicker.
      </p>
      ${page.example("splice", "More items than workers", "three items, for workers of 1 h and 2 h")}`,
  },
];
