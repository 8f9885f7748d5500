/** Where each block of objects is on the stage at a moment. */

import type { Block, Leg, Scene } from "../scene.ts";
import type { Box } from "./canvas.ts";
import { countBelow, seatIn } from "./lookup.ts";
import type { Frame } from "./playhead.ts";
import type { Layout } from "./stage-layout.ts";

export type Zone = "bench" | "shelf" | "finished";

/** Objects that are in one place, with `hours` read on the clock of their block's first copy. */
export interface Piece {
  block: Block;
  first: number;
  size: number;
  hours: number;
  zone: Zone;
  type: number;
  seat: number;
  box: Box;
  moving?: boolean;
  passive?: boolean;
}

const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 };

export function piecesAt(scene: Scene, layout: Layout, frame: Frame): Piece[] {
  const pieces = inMotion(scene, layout, frame);
  for (const piece of frame.done ? [] : pieces) {
    const from = piece.block.passive;
    if (from === null || piece.zone !== "bench") continue;
    piece.passive =
      frame.hours > from || (frame.hours === from && eased(frame.crossing ?? 0) === 1);
  }
  return pieces;
}

/** Neighbours that `may` be joined and have had the same history so far, as one cohort. */
export function joined(pieces: Piece[], may: (piece: Piece) => boolean): Piece[] {
  const cohorts: Piece[] = [];
  for (const piece of pieces) {
    const last = cohorts[cohorts.length - 1];
    if (last && may(piece) && touch(last.box, piece.box) && alike(last, piece)) {
      const box = { ...last.box, width: last.box.width + piece.box.width };
      cohorts[cohorts.length - 1] = { ...last, size: last.size + piece.size, box };
    } else cohorts.push(piece);
  }
  return cohorts;
}

function touch(left: Box, right: Box): boolean {
  return left.y === right.y && Math.abs(left.x + left.width - right.x) < 0.01;
}

function alike(one: Piece, other: Piece): boolean {
  if (!one.moving !== !other.moving || !one.passive !== !other.passive) return false;
  if (one.block.work !== other.block.work) return false;
  const [legs, others] = [one, other].map(({ block, hours }) =>
    block.legs.filter((leg) => leg.start < hours),
  );
  const until = (leg: Leg, { hours }: Piece) => Math.min(leg.end, hours) - leg.start;
  return (
    legs.length === others.length &&
    legs.every(
      (leg, at) => leg.type === others[at].type && until(leg, one) === until(others[at], other),
    )
  );
}

function inMotion(scene: Scene, layout: Layout, frame: Frame): Piece[] {
  const { hours, run, crossing } = frame;
  const before = placed(scene, layout, hours, run);
  if (crossing === null) return before;
  const sources = new Map(before.map((piece) => [piece.block, piece]));
  const share = eased(crossing);
  return placed(scene, layout, hours, run + 1).map((piece) => {
    const source = sources.get(piece.block) ?? piece;
    const stays =
      source.zone === piece.zone && source.type === piece.type && source.seat === piece.seat;
    if (piece.block.copies > 1) return piece;
    // A sliver that only shuffles along its bench is not picked out.
    const moving = !stays && (source.box.y !== piece.box.y || piece.box.width >= 4);
    return { ...piece, moving, box: between(source.box, piece.box, share, stays ? 0 : layout.hop) };
  });
}

/** The whistle has a moment to itself before anything moves, and the result a moment after. */
export function eased(crossing: number): number {
  const share = Math.min(1, Math.max(0, (crossing - 0.15) / 0.65));
  return share * share * (3 - 2 * share);
}

function between(from: Box, to: Box, share: number, hop: number): Box {
  const mix = (a: number, b: number) => a + (b - a) * share;
  // Sets that swap bow to opposite sides, so that they are seen to pass.
  const arc = Math.sin(Math.PI * share);
  const lift = to.y === from.y && to.x > from.x ? hop : 0;
  return {
    x: mix(from.x, to.x) + Math.sign(to.y - from.y) * arc * 12,
    y: mix(from.y, to.y) - arc * lift,
    width: mix(from.width, to.width),
    height: mix(from.height, to.height),
  };
}

function placed(scene: Scene, layout: Layout, hours: number, run: number): Piece[] {
  // At either end of a run, look from inside it.
  const opening = hours <= (scene.halts[run - 1]?.at ?? 0);
  const pieces = scene.blocks.flatMap((block) =>
    block.copies > 1 ? runPieces(block, hours) : piece(scene, block, hours, run, opening),
  );
  for (const piece of pieces.filter(({ zone }) => zone === "bench")) {
    const { x, y, height, seat } = layout.benches[piece.type];
    piece.box = { x: x + piece.seat * seat, y, width: piece.size * seat, height };
  }
  if (!layout.trays) return pieces;
  for (const zone of ["shelf", "finished"] as const) {
    const tray = layout.trays[zone];
    const held = pieces.filter((piece) => piece.zone === zone);
    const each = Math.min(layout.trays.widest, tray.width / objectsIn(held));
    let { x } = tray;
    for (const piece of held) {
      piece.box = { ...tray, x, width: piece.size * each };
      x += piece.box.width;
    }
  }
  return pieces;
}

export function objectsIn(pieces: Piece[]): number {
  return pieces.reduce((sum, piece) => sum + piece.size, 0);
}

function piece(scene: Scene, block: Block, hours: number, run: number, opening: boolean): Piece {
  const { legs, first, size } = block;
  const passed = (time: number) => time < hours || (opening && time === hours);
  const leg = legs[countBelow(legs.length, (index) => passed(legs[index].end))];
  const common = { block, first, size, hours, box: NOWHERE };
  if (!leg || !passed(leg.start)) {
    return { ...common, zone: leg ? "shelf" : "finished", type: 0, seat: 0 };
  }
  return { ...common, zone: "bench", type: leg.type, seat: seatIn(scene, leg, run) };
}

/** A run of whole objects is in up to three places at once. */
function runPieces(block: Block, hours: number): Piece[] {
  const { size, copies } = block;
  const [{ start, end, type, seat }] = block.legs;
  const turns = (hours - start) / (end - start);
  const made = Math.min(copies, Math.max(0, Math.floor(turns)));
  const inHand = turns >= 0 && made < copies ? 1 : 0;
  const parts: [Zone, number, number, number][] = [
    ["finished", 0, made, end],
    ["bench", made, inHand, start + (turns - made) * (end - start)],
    ["shelf", made + inHand, copies - made - inHand, start],
  ];
  return parts
    .filter(([, , count]) => count > 0)
    .map(([zone, skipped, count, hours]) => {
      const first = block.first + skipped * size;
      return { block, first, size: count * size, hours, zone, type, seat, box: NOWHERE };
    });
}
