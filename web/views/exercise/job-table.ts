/** The table of a problem's jobs, with a column for each. */

import { html, type TemplateResult } from "lit";

export function jobTable([names, ...rows]: string[][], label = "The jobs"): TemplateResult {
  return html`<div class="scroll jobs" tabindex="0" role="region" aria-label=${label}>
    <table>
      <tr>${names.map((name) => html`<th scope="col">${name}</th>`)}</tr>
      ${rows.map(
        ([heading, ...cells]) =>
          html`<tr><th scope="row">${heading}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`,
      )}
    </table>
  </div>`;
}
