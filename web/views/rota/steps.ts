/** The list of what to do at each time, and the size at which it prints on one page. */

import { html, type TemplateResult } from "lit";
import type { RotaMoment, RotaSheet } from "../../contract/rota-page-sheet.ts";

/** The points that A4 and US Letter both have under the title, and a column with its gap. */
const PAGE = { width: 480, height: 640 };
const COLUMN_EMS = 21;

export function steps({ ruled, moments }: RotaSheet): TemplateResult {
  if (!ruled) return swapList(moments);
  return html`<ol class="steps" aria-label="What to do">
    ${moments.map(
      ({ kind, label, lines }) => html`<li class=${kind}>
        <span class="when">${label}</span>
        <div>${instructions(lines)}</div>
      </li>`,
    )}
  </ol>`;
}

export function instructions(lines: RotaMoment["lines"]): TemplateResult[] {
  return lines.map(([name, said]) => html`<p>${name ? html`<b>${name}</b> ` : ""}${said}</p>`);
}

/** The largest type, in points, at which the steps and the chart fit one page. */
export function printedSize({ moments, chart, ruled, totals }: RotaSheet): number {
  const rows = ({ lines, swaps }: RotaMoment) =>
    ruled
      ? lines.reduce((sum, line) => sum + Math.ceil(line.join(" ").length / 24), 0)
      : swaps.length;
  const all = moments.map((moment) => 0.6 + rows(moment));
  const [sum, picture] = [
    all.reduce((total, count) => total + count),
    1.2 * chart.lanes.length + totals.length + 5,
  ];
  const height = (size: number) => {
    const columns = Math.floor(PAGE.width / (COLUMN_EMS * size));
    const body = ruled ? picture + sum / columns + Math.max(...all) : picture + 1.25 * sum;
    return 1.5 * size * (5 + body);
  };
  let size = 12;
  while (size > 3 && height(size) > PAGE.height) size -= 0.25;
  return size;
}

/** With no rule, the places may be wheels or desks, so each is numbered. */
function swapList(moments: RotaMoment[]): TemplateResult {
  return html`<table aria-label="Swap list">
    <thead>
      <tr>${["At", "On", "Off", "Place"].map((name) => html`<th scope="col">${name}</th>`)}</tr>
    </thead>
    ${moments.map(
      ({ label, swaps }) => html`<tbody>
        ${swaps.map(
          ([on, off, place], index) => html`<tr>
            ${index ? "" : html`<th scope="rowgroup" rowspan=${swaps.length}>${label}</th>`}
            <td>${on}</td><td>${off}</td><td>${place}</td>
          </tr>`,
        )}
      </tbody>`,
    )}
  </table>`;
}
