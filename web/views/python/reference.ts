/** The short reference of what code in the Python view can use. */

import { html } from "lit";

const ENTRIES = [
  ["whistlestop.solve(team, objects, method=…, handover=…)", "A verified plan."],
  [
    "plan.halts, plan.makespan, plan.legs(), plan.matrix()",
    "Times are exact fractions of an hour.",
  ],
  ["show(plan), show(matrix, team)", "Verifies a scheme, and plays it or says what is wrong."],
  ["help(whistlestop)", "The rest of the library. Python’s standard library is here too."],
  ["import numpy", "Downloads NumPy from this site when you press Run."],
  ["import matplotlib.pyplot", "Downloads it from Pyodide’s site. Its figures are shown here."],
  ['import micropip; await micropip.install("name")', "Downloads any other package."],
];

export const reference = html`<details class="screen">
  <summary>What you can use</summary>
  <dl class="note">
    ${ENTRIES.map(([code, meaning]) => html`<dt><code>${code}</code></dt><dd>${meaning}</dd>`)}
  </dl>
</details>`;
