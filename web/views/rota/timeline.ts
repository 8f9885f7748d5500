/** Each player's spells along the game, and their minutes. */

import { html, type TemplateResult } from "lit";
import type { Bar, Member, Sheet } from "../../contract/rota-sheet.ts";
import { uncrowded } from "../topic-view.ts";

interface Tick {
  at: number;
  label: string;
  /** Whether a period starts or ends there. */
  firm: boolean;
}

export function timeline(
  sheet: Sheet,
  { width, em }: { width: number; em: number },
): TemplateResult {
  const { players, ruled, length } = sheet;
  const ticks = ticksOf(sheet);
  // Labels are centred on their lines, but for the two at the ends.
  const shift = (at: number) => (at % 1 ? 0.5 : at);
  const span = ({ at, label }: Tick): [number, number] => {
    const wide = label.length * 0.5 * em;
    const from = at * width - shift(at) * wide;
    return [from - 0.2 * em, from + wide];
  };
  const end = ticks[ticks.length - 1];
  const inner = ticks.filter(
    (tick) => tick.label && (tick === end || span(tick)[1] < span(end)[0]),
  );
  const between = (from: number, to: number) =>
    `left: ${100 * from}%; width: ${100 * (to - from)}%`;
  const bar = ({ start, end, place, said }: Bar) => {
    const mark = place ? (ruled ? "" : `${place}`) : "goal";
    const fits = (end - start) * width > (0.4 + 0.6 * mark.length) * em;
    return html`<span class="spell ${place ? "" : "goal"}" .style=${between(start, end)}>
      <small aria-hidden="true">${fits ? mark : mark && !place ? "G" : ""}</small>
      <span class="unseen">${said};</span>
    </span>`;
  };
  const row = ({ name, minutes, notes, bars, arrives, leaves }: Member) => html`<li>
    <span class="name">${name}</span>
    <span class="track">
      ${arrives ? html`<span class="away" .style=${between(0, arrives / length)}></span>` : ""}
      ${leaves < length ? html`<span class="away" .style=${between(leaves / length, 1)}></span>` : ""}
      ${bars.map(bar)}
    </span>
    ${ruled ? html`<b class="minutes">${minutes}<span class="unseen"> in all. ${notes}</span></b>` : ""}
  </li>`;
  const away = players.some(({ arrives, leaves }) => arrives || leaves < length);
  return html`<div class="chart" data-figure="The rota">
    <div class="timeline" .style=${`--players: ${players.length}`}>
      <div class="axis measured" aria-hidden="true">
        ${ticks.map(({ at, firm }) => html`<i class=${firm ? "firm" : ""} .style=${`left: ${100 * at}%`}></i>`)}
        ${uncrowded(inner, span).map(
          ({ at, label }) =>
            html`<span .style=${`left: ${100 * at}%; translate: ${-100 * shift(at)}%`}>${label}</span>`,
        )}
      </div>
      ${ruled ? html`<span class="total" aria-hidden="true">Total</span>` : ""}
      <ul aria-label="Each player’s spells">${players.map(row)}</ul>
    </div>
    <p class="note">
      A bar is a spell in play${ruled ? "." : ", with the number of its place."}
      ${away ? "Hatching is time away." : ""} ${sheet.balance}
    </p>
  </div>`;
}

/** A tournament names its games, and a single game its times. */
function ticksOf({ moments, length, game_length, end, ruled }: Sheet): Tick[] {
  const single = length === game_length;
  const ticks = moments.map(({ kind, at, label, mark }) => ({
    at: at / length,
    label: single ? mark : kind === "start" ? label : "",
    firm: ruled && kind !== "stoppage",
  }));
  return [...ticks, { at: 1, label: single ? end : "", firm: ruled }];
}
