/** A chart in words: what is at one point of it, and the whole as a table. */

import { html, type TemplateResult } from "lit";
import { clock } from "./lookup.ts";
import type { NamedChart } from "./names.ts";
import { merged, type Tile, tileAt } from "./tiles.ts";

export const MOST_ROWS = 400;

/** What a lane holds at a time. */
export function detail(named: NamedChart, lane: number, time: number): string {
  const { chart, lanes } = named;
  const tile = tileAt(chart, lane, time);
  const text = tile
    ? barText(named, tile, lane - tile.lane, 1)
    : `nothing at ${clock(time, chart)}`;
  return `${lanes.described(lane)}: ${text}`;
}

/** The bars lane by lane, for a screen reader or for anyone who wants the numbers. */
export function chartTable(named: NamedChart): TemplateResult {
  const { chart, lanes } = named;
  const rows = new Map<string, Tile[]>();
  for (const tile of chart.bars.map(merged)) {
    const row = `${tile.lane} ${tile.lanes}`;
    rows
      .set(row, rows.get(row) ?? [])
      .get(row)
      ?.push(tile);
  }
  const row = (tiles: Tile[]) => html`<tr>
    <th scope="row">${lanes.described(tiles[0].lane, tiles[0].lanes)}</th>
    <td>${tiles.map((tile) => html`<div>${barText(named, tile, 0, tile.lanes)}</div>`)}</td>
  </tr>`;
  return html`<table>
      <caption>${chart.title}.${chart.unit === "h" ? " Times are hours:minutes:seconds." : ""}</caption>
      <tbody>${[...rows.values()].slice(0, MOST_ROWS).map(row)}</tbody>
    </table>
    ${rows.size > MOST_ROWS ? html`<p class="note">The table stops at ${MOST_ROWS} rows. The CSV has everything.</p>` : ""}`;
}

/** A tile in so many of its lanes, from an offset. */
function barText({ chart, names }: NamedChart, tile: Tile, offset: number, lanes: number): string {
  const { label = "", repeat, start, end } = tile;
  const count = lanes - (repeat ? (repeat.count - 1) * repeat.lanes : 0);
  const who = typeof label === "number" ? names.described(label + offset, count) : label;
  const manner = repeat && (repeat.noun ? "one after another" : "moving on at each stop");
  const when = `from ${clock(start, chart)} to ${clock(end, chart)}`;
  return [who, manner, when, tile.detail ?? tile.note].filter(Boolean).join(", ");
}
