/** A point of the matrix, and what is to be found there. */

import type { Scene } from "../scene.ts";
import { agentAt, builtBy, clock } from "./lookup.ts";
import type { Telling } from "./names.ts";
import { type Rows, rowCount, rowNumber, type Tile, tiles } from "./tiles.ts";

export interface Cursor {
  row: number;
  hours: number;
}

export function tileAt(scene: Scene, by: Rows, { row, hours }: Cursor): Tile | undefined {
  const window = { start: hours, end: hours, top: row, bottom: row + 1, finest: 0 };
  return tiles(scene, by, window).next().value;
}

/** Where to zoom in: at the playhead once it has moved, and on a row that is not empty then. */
export function workNear(scene: Scene, by: Rows, playhead: number): Cursor {
  const hours = Math.min(playhead || scene.makespan / 2, scene.makespan * (1 - 1e-13));
  const rows = rowCount(scene, by);
  const middle = { row: (rows - 1) / 2, hours };
  if (tileAt(scene, by, middle)) return middle;
  const column = tiles(scene, by, { start: hours, end: hours, top: 0, bottom: rows, finest: 0 });
  const [latest] = [...column].sort((one, other) => other.start - one.start);
  return latest ? { row: latest.top, hours } : middle;
}

export function detail({ scene, agents, objects }: Telling, by: Rows, cursor: Cursor): string {
  const tile = tileAt(scene, by, cursor);
  if (!tile) {
    const [number, time] = [rowNumber(scene, by, cursor.row), clock(cursor.hours, scene)];
    if (by === "object") return `Nobody has ${objects.full(number)} at ${time}`;
    return `${scene.numbered ? agents.full(number) : "A worker"} is idle at ${time}`;
  }
  const { leg, start, end } = tile;
  const offset = cursor.row - tile.top;
  const who = agentSaid({ scene, agents }, leg.type, tile.seat + offset, 1);
  const built = Math.round(100 * builtBy(leg, end));
  return `${objects.full(tile.object + offset)} is with ${who} from ${clock(start, scene)} to ${clock(end, scene)}, and is then ${built}% built`;
}

/** The agents in some seats of a type, with how quick they are. */
export function agentSaid(
  { scene, agents }: Pick<Telling, "scene" | "agents">,
  type: number,
  seat: number,
  count: number,
): string {
  const { time } = scene.types[type];
  const [first, last] = [seat, seat + count - 1].map((one) => agentAt(scene, type, one));
  if (!scene.numbered) return `${count > 1 ? "workers" : "a worker"} (${time})`;
  const inRow = last - first === count - 1;
  const who = inRow ? agents.full(first, count) : `${agents.full(first)} to ${agents.full(last)}`;
  const byPace = count === 1 && !agents.isNamed(first) && !agents.isNumbered(first);
  return byPace ? `the ${who}` : `${who} (${time})`;
}
