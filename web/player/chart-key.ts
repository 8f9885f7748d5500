/** A chart's title, with what its colours and marks mean. */

import { css, html, type TemplateResult } from "lit";
import type { Chart } from "../scene.ts";
import { swatch } from "./palette.ts";

const SIGNS: Record<string, string> = { stop: "▼", due: "▼", release: "▲" };

export const titleStyles = css`
  .title {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.8em;
    margin-bottom: 0.3em;
    color: var(--soft);
    font-size: 0.85em;
    font-weight: 600;
  }
  .title span {
    font-weight: 400;
  }
  .title i {
    color: var(--accent);
    font-style: normal;
  }
  .title i.release {
    color: var(--good);
  }
  .title i:empty {
    display: inline-block;
    width: 1.3em;
    height: 0.8em;
    background: var(--line);
    forced-color-adjust: none;
  }
  .title i.idle {
    border: 1px dashed var(--edge);
    background: none;
  }
  .title i.late {
    height: 0.2em;
    background: var(--accent);
    vertical-align: 0.25em;
  }
`;

export function chartTitle({ title, key = [] }: Chart): TemplateResult {
  const entries = key.map(({ label, paint, mark }) => {
    const colour =
      typeof paint === "string" ? swatch(0, paint) : paint !== undefined && swatch(paint);
    const sign = mark && html`<i class=${mark} aria-hidden="true">${SIGNS[mark]}</i>`;
    return html`<span>${colour || sign} ${label}</span>`;
  });
  return html`<p class="title">${title} ${entries}</p>`;
}
