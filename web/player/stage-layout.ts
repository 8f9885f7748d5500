/** Where the benches, the shelf and the finished objects go on the stage. */

import type { Scene } from "../scene.ts";
import type { Box } from "./canvas.ts";
import { type Names, withNames } from "./names.ts";

/** A scene with its names ready to look up. Agents are indexed by seat, type after type. */
export interface NamedScene {
  scene: Scene;
  notation: boolean;
  agents: Names;
  objects: Names;
  firstSeats: number[];
}

export function namedScene(scene: Scene, notation: boolean): NamedScene {
  const { lanes: objects, names: agents } = withNames(scene.charts.object, notation);
  const firstSeats = [0];
  for (const type of scene.types) firstSeats.push(firstSeats[firstSeats.length - 1] + type.agents);
  return { scene, notation, agents, objects, firstSeats };
}

/** A type's place: its objects stand in the box, with its agents below, or above if `flipped`. */
export interface Bench extends Box {
  /** Pixels for one seat. */
  seat: number;
  flipped: boolean;
  /** The width that its caption may take. */
  room: number;
}

export interface Layout {
  benches: Bench[];
  /** The heights of an agent and of a line of text. */
  agent: number;
  text: number;
  /** Whether each agent's name stands under it, above the caption. */
  named: boolean;
  /** How high an object hops when it moves along its line. */
  hop: number;
  trays?: { shelf: Box; finished: Box; widest: number };
}

const WIDEST_SEAT_EM = 9;
const LEAST_LINE_EM = 3.3;
const NAMED_SEAT_EM = 2.2;

/** Whether some object is ever out of the agents' hands. */
export function needsTrays(scene: Scene): boolean {
  return scene.blocks.some(
    ({ legs, copies }) =>
      copies > 1 ||
      legs[legs.length - 1].end < scene.makespan ||
      legs.some((leg, index) => leg.start > (legs[index - 1]?.end ?? 0)),
  );
}

export function layOut(named: NamedScene, width: number, height: number, em: number): Layout {
  const { scene } = named;
  const detailed = scene.largest !== null || named.objects.given;
  const trayHeight = needsTrays(scene) ? Math.min(em * (detailed ? 3.6 : 2), height / 6) : 0;
  const room = height - (trayHeight && trayHeight + em * 2);
  const tray = { y: height - trayHeight - 3, width: width / 2 - em / 2, height: trayHeight };
  const trays = {
    shelf: { ...tray, x: 0 },
    finished: { ...tray, x: width / 2 + em / 2 },
    widest: detailed ? em * 4.5 : trayHeight * 0.9,
  };
  const lines = bestLines(scene, width, room, em);
  return { ...inLines(named, lines, width, room, em), trays: trayHeight ? trays : undefined };
}

/** The types spread over lines, with the width of a seat and the least width of a bench. */
interface Lines {
  rows: Scene["types"][];
  seat: number;
  least: number;
}

/** The number of lines at which all is drawn largest. More lines must be clearly better. */
function bestLines(scene: Scene, width: number, height: number, em: number): Lines {
  const { types } = scene;
  // Euclid's two types face each other.
  if (scene.stages.length && scene.objects > 4) return spread(types, 2, width, em);
  const size = ({ rows, seat }: Lines) => Math.min(seat, (0.55 * height) / rows.length, 5.5 * em);
  let best = spread(types, 1, width, em);
  for (let count = 2; count <= Math.min(types.length, height / em / LEAST_LINE_EM); count++) {
    const lines = spread(types, count, width, em);
    if (size(lines) > size(best) * 1.1) best = lines;
  }
  return best;
}

function spread(types: Scene["types"], count: number, width: number, em: number): Lines {
  const edge = (line: number) => Math.ceil((line * types.length) / count);
  const rows = Array.from({ length: count }, (_, line) => types.slice(edge(line), edge(line + 1)));
  const cell = width / edge(1);
  const gap = Math.min(em, cell / 8);
  // No bench shrinks to nothing, however few its agents.
  const least = Math.min(em * 2, cell / 2);
  const seats = rows.map((row) => {
    const agents = row.reduce((sum, type) => sum + type.agents, 0);
    const room = width - gap * row.length;
    const narrow = row.filter((type) => (type.agents / agents) * room < least * 1.5);
    return (room - narrow.length * least) / agents;
  });
  return { rows, least, seat: Math.min(em * WIDEST_SEAT_EM, ...seats) };
}

function inLines(
  { scene, agents }: NamedScene,
  lines: Lines,
  width: number,
  height: number,
  em: number,
): Layout {
  const { rows, seat, least } = lines;
  const count = rows.length;
  const facing = count === 2 && scene.largest === null;
  const text = em * (count > 3 ? 1 : 1.3);
  const named =
    scene.numbered && seat >= em * NAMED_SEAT_EM && height / count > em * 5.5 && agents.given;
  const words = text * (named ? 2 : 1);
  const aisle = facing ? Math.min(text * 2.4, height / (scene.stages.length ? 5 : 7)) : text * 0.35;
  const hop = count === 1 ? Math.min(em * 1.5, height / 12) : 0;
  const tallest = Math.max(em * 10, seat * 2.2) + words;
  const lineHeight = Math.min(tallest, (height - hop - 2 - aisle * (count - 1)) / count);
  const agent = Math.min(em * 4.2, (lineHeight - words) * (count > 3 ? 0.45 : 0.36), seat + em * 2);
  const top = (height + hop - lineHeight * count - aisle * (count - 1)) / 2;
  const benches = rows.flatMap((row, line) => {
    const widths = row.map((type) => Math.max(least, type.agents * seat));
    const margin = (width - widths.reduce((sum, each) => sum + each, 0)) / row.length;
    const flipped = facing && line === 0;
    let x = -margin / 2;
    return row.map((type, index): Bench => {
      x += margin + (widths[index - 1] ?? 0);
      const y = top + line * (lineHeight + aisle) + (flipped ? words + agent : 0);
      const box = { x, y, width: widths[index], height: lineHeight - words - agent };
      return { ...box, seat: box.width / type.agents, flipped, room: box.width + margin };
    });
  });
  return { benches, agent, text, named, hop };
}
