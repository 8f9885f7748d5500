/** The buttons that choose among the charts of a plan or a schedule. */

import { css, html, type TemplateResult } from "lit";

export const buttonStyles = css`
  .charts {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em;
    /* The chart's own zoom buttons stand to the right. */
    margin: 0.35em 6.3em 0 0;
  }
  .charts button {
    padding-inline: min(0.55em, 1cqi);
  }
  @container (width < 30em) {
    .charts button {
      font-size: 0.78em;
    }
  }
`;

/** A button for each (kind, label). It sets the host's `chart`, and fires `ws-chart` there. */
export function chartButtons(
  host: HTMLElement & { chart: string },
  offered: [string, string][],
  current: string,
): TemplateResult {
  const choose = (detail: string) => {
    host.chart = detail;
    host.dispatchEvent(new CustomEvent("ws-chart", { detail }));
  };
  const button = ([kind, label]: [string, string]) =>
    html`<button class="small" aria-pressed=${kind === current} @click=${() => choose(kind)}>${label}</button>`;
  return html`<div class="charts screen" role="group" aria-label="Chart">${offered.map(button)}</div>`;
}
