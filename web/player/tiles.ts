/** The bars of a chart that fall in a window, with repeated bars laid out one by one. */

import type { Chart, ChartBar } from "../scene.ts";

/** Times across and lanes down. Repeats shorter than `finest` are merged into one tile. */
export interface ChartWindow {
  start: number;
  end: number;
  top: number;
  bottom: number;
  finest: number;
}

/** A bar, or one copy of it. A tile that keeps a `repeat` stands for that many copies. */
export type Tile = ChartBar & { lanes: number };

export function* tiles({ bars }: Chart, window: ChartWindow): Generator<Tile> {
  for (const bar of bars) {
    for (const tile of copies({ lanes: 1, ...bar }, window)) {
      const inTime = tile.start <= window.end && tile.end > window.start;
      if (inTime && tile.lane < window.bottom && tile.lane + tile.lanes > window.top) yield tile;
    }
  }
}

/** The tile in a lane at a time. */
export function tileAt(chart: Chart, lane: number, time: number): Tile | undefined {
  return tiles(chart, { start: time, end: time, top: lane, bottom: lane + 1, finest: 0 }).next()
    .value;
}

/** All the copies of a bar as one tile. */
export function merged(bar: ChartBar): Tile {
  const { repeat, lanes = 1, end } = bar;
  if (!repeat) return { ...bar, lanes };
  const more = repeat.count - 1;
  return { ...bar, end: end + more * repeat.period, lanes: lanes + more * repeat.lanes };
}

function* copies(bar: Tile, window: ChartWindow): Generator<Tile> {
  if (!bar.repeat) return yield bar;
  const { repeat, ...single } = bar;
  const { period } = repeat;
  const from = Math.max(0, Math.floor((window.start - bar.start) / period));
  const count = Math.min(repeat.count, Math.floor((window.end - bar.start) / period) + 1) - from;
  const copy = (index: number): Tile => ({
    ...single,
    start: bar.start + index * period,
    end: bar.end + index * period,
    lane: bar.lane + index * repeat.lanes,
    label: typeof bar.label === "number" ? bar.label + index * repeat.labels : bar.label,
  });
  if (period >= window.finest) for (let step = 0; step < count; step++) yield copy(from + step);
  else if (count > 0) yield merged({ ...copy(from), repeat: { ...repeat, count } });
}
