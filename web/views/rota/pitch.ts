/** A lineup as a picture of the pitch, with our goal at the bottom. */

import { css, html, type TemplateResult } from "lit";
import type { PitchSpot, RotaMoment } from "../../contract/rota-page-sheet.ts";

export function pitch(
  { pitch: rows, bench, label }: RotaMoment,
  title = label,
): TemplateResult | "" {
  const spot = ({ name, position, new: isNew }: PitchSpot) =>
    html`<li class="${position === "Goal" ? "keeper" : ""} ${isNew ? "new" : ""}">
      <b>${name}</b>${position ? html` <small>${position}</small>` : ""}
    </li>`;
  if (!rows.length) return "";
  return html`<figure class="pitch" aria-label="Lineup: ${title}">
    <div>${rows.map((row) => html`<ul>${row.map(spot)}</ul>`)}</div>
    ${bench.length ? html`<figcaption>Bench: ${bench.join(", ")}</figcaption>` : ""}
  </figure>`;
}

export const pitchStyles = css`
  .pitch {
    max-width: 24em;
    margin: 0;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  .pitch > div {
    --chalk: #ffffff70;
    display: grid;
    gap: 0.7em;
    align-content: space-around;
    min-height: 11em;
    padding: 0.8em 0.6em 0.6em;
    border-radius: 0.5em;
    outline: 2px solid var(--chalk);
    outline-offset: -0.4em;
    background:
      radial-gradient(circle at 50% 0.3em, transparent 2.4em, var(--chalk) 0 calc(2.4em + 2px), transparent 0),
      radial-gradient(circle at 50% calc(100% + 1.5em), transparent 5.4em, var(--chalk) 0 calc(5.4em + 2px), transparent 0),
      #2f7048;
  }
  .pitch ul {
    display: flex;
    gap: 0.25em;
    justify-content: space-evenly;
    min-width: 0;
    margin: 0;
    padding: 0;
  }
  .pitch li {
    position: relative;
    display: grid;
    min-width: 0;
    padding: 0.2em 0.5em;
    border-radius: 0.6em;
    background: #fff;
    color: var(--on-type);
    line-height: 1.15;
    text-align: center;
  }
  .pitch li > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .pitch small {
    font-size: 0.7em;
  }
  .pitch .keeper {
    background: var(--type-2);
  }
  .pitch .new {
    background: var(--type-0);
    box-shadow: 0 0 0 2px var(--on-type);
  }
  .pitch figcaption {
    margin-top: 0.2em;
    color: var(--soft);
    font-size: 0.875em;
  }
`;
