/** Draws what moves on the stage. Small teams show each object, and large ones cohorts. */

import type { Box, Surface } from "./canvas.ts";
import { builtBy, shortCount, stageOf } from "./lookup.ts";
import { paintOf } from "./palette.ts";
import type { Frame } from "./playhead.ts";
import { SINGLE } from "./stage-benches.ts";
import type { Layout, NamedScene } from "./stage-layout.ts";
import { eased, joined, objectsIn, type Piece, piecesAt } from "./stage-positions.ts";
import { firstFitting, widthOf } from "./text.ts";

export function drawObjects(surface: Surface, named: NamedScene, layout: Layout, frame: Frame) {
  const { context } = surface;
  context.textAlign = "center";
  context.textBaseline = "middle";
  const pieces = piecesAt(named.scene, layout, frame);
  drawTrays(surface, layout, pieces);
  // Those that cross over are drawn last, above the rest.
  const cohorts = joined(pieces, (piece) => piece.box.width / piece.size < SINGLE);
  for (const moving of [false, true]) {
    for (const piece of cohorts.filter((piece) => Boolean(piece.moving) === moving)) {
      context.globalAlpha = piece.passive ? 0.5 : 1;
      drawPiece(surface, named, piece);
    }
  }
  context.globalAlpha = 1;
  if (named.notation && !frame.done) drawSets(surface, named, layout, frame, pieces);
}

function drawTrays({ context, palette }: Surface, { trays }: Layout, pieces: Piece[]): void {
  if (!trays) return;
  context.save();
  context.textAlign = "left";
  context.font = palette.font(palette.em * 0.85);
  for (const zone of ["shelf", "finished"] as const) {
    const tray = trays[zone];
    const count = shortCount(objectsIn(pieces.filter((piece) => piece.zone === zone)));
    context.fillStyle = palette.colour.soft;
    const label = zone === "shelf" ? "On the shelf" : "Finished";
    context.fillText(`${label}: ${count}`, tray.x, tray.y - palette.em * 0.7);
    context.fillStyle = palette.colour.edge;
    context.fillRect(tray.x, tray.y + tray.height + 1, tray.width, 2);
  }
  context.restore();
}

function drawPiece(surface: Surface, named: NamedScene, piece: Piece): void {
  const { box, size, block } = piece;
  // Objects are equally wide, so height and area both follow size.
  const height = Math.max(2, (box.height * block.work) / (named.scene.largest ?? block.work));
  const sized = { y: box.y + box.height - height, height };
  const each = box.width / size;
  if (each < SINGLE) {
    const inset = box.width < 4 ? -0.25 : 1;
    const all = { ...sized, x: box.x + inset, width: Math.max(1, box.width - 2 * inset) };
    drawVessel(surface, named, piece, all);
    if (size > 1) drawTag(surface, all, box, () => [`×${shortCount(size)}`]);
    return;
  }
  const inset = Math.max(1.5, each * (piece.zone === "bench" ? 0.13 : 0.05));
  for (let index = 0; index < size; index++) {
    const one = { ...sized, x: box.x + index * each + inset, width: each - 2 * inset };
    drawVessel(surface, named, piece, one);
    drawTag(surface, one, box, (room) => tagOf(surface, named, piece, index, room));
  }
}

/** An object's name, and its size where sizes differ. */
function tagOf({ context }: Surface, named: NamedScene, piece: Piece, index: number, room: number) {
  const { scene, objects } = named;
  const name = firstFitting(context, objects.labels(piece.first + index - 1), room);
  const size = piece.block.workText;
  return scene.largest !== null && piece.zone === "bench" ? [name, size] : [name];
}

/** It fills from the bottom, with a layer for each type that has worked on it. */
function drawVessel({ context, palette }: Surface, { scene }: NamedScene, piece: Piece, box: Box) {
  const { x, y, width, height } = box;
  // A sliver has no room for an outline.
  context.fillStyle = palette.colour[width < 4 ? "line" : "card"];
  context.fillRect(x, y, width, height);
  for (const leg of piece.block.legs) {
    if (leg.start >= piece.hours) break;
    const built = builtBy(leg, piece.hours);
    const paint = paintOf(scene.types[leg.type]);
    context.fillStyle = width < 5 ? palette.plain(paint) : palette.patterned(paint);
    context.fillRect(x, y + height * (1 - built), width, height * (built - leg.from));
  }
  if (width < 4 && !piece.moving) return;
  context.strokeStyle = piece.moving ? palette.colour.accent : palette.colour.edge;
  context.lineWidth = (piece.moving ? 2 : 1) * palette.dot;
  context.strokeRect(x, y, width, height);
}

/** On a tag of its own, a label reads the same however full the object is. */
function drawTag(surface: Surface, object: Box, slot: Box, linesFor: (room: number) => string[]) {
  const { context, palette } = surface;
  const pixels = Math.min(palette.em * 0.9, slot.height * 0.5, Math.max(9, object.width * 0.45));
  if (pixels < 7) return;
  context.font = palette.font(pixels, 600);
  const room = object.width - 4;
  const lines = linesFor(room)
    .filter((line) => line && firstFitting(context, [line], room))
    .slice(0, slot.height > pixels * 4.5 ? 2 : 1);
  if (!lines.length) return;
  const width = Math.max(...lines.map((line) => widthOf(context, line))) + 4;
  const height = lines.length * pixels * 1.15 + 1;
  // A small object wears its tag above it.
  const above = object.height < height * 1.6 && object.y - height - 2 >= slot.y;
  const [middle, top] = [object.x + object.width / 2, above ? object.y - height - 2 : object.y + 2];
  context.fillStyle = palette.colour.card;
  context.beginPath();
  context.roundRect(middle - width / 2, top, width, height, 3);
  context.fill();
  lines.forEach((line, index) => {
    if (index) context.font = palette.font(pixels * 0.9);
    context.fillStyle = palette.colour[index ? "soft" : "ink"];
    context.fillText(line, middle, top + 1 + (index + 0.5) * pixels * 1.15);
  });
}

/** Name the sets of the current stage, on the side that faces the other bench. */
function drawSets(
  surface: Surface,
  { scene }: NamedScene,
  layout: Layout,
  frame: Frame,
  pieces: Piece[],
) {
  const { context, palette } = surface;
  const middle = (layout.benches[0].y + (layout.benches[1]?.y ?? 0)) / 2;
  const byFirst = new Map(pieces.map((piece) => [piece.first, piece]));
  const sets = (scene.stages[stageOf(scene, frame.run)]?.sets ?? []).map(
    ({ name, first, size }) => {
      const members = [byFirst.get(first) ?? pieces[0]];
      for (let count = members[0].size; count < size; count += members[members.length - 1].size) {
        members.push(byFirst.get(first + count) ?? pieces[0]);
      }
      const left = Math.min(...members.map(({ box }) => box.x));
      const right = Math.max(...members.map(({ box }) => box.x + box.width));
      return { ...members[0], name, left, right };
    },
  );
  context.font = palette.font(palette.em * 0.85, 600);
  context.lineWidth = 1;
  // Sets too narrow to be named all at once are named while they cross.
  const crowded = (sets[0]?.right ?? 0) - (sets[0]?.left ?? 0) < palette.em * 1.7;
  for (const { name, left, right, box, moving } of sets.filter((set) => set.moving || !crowded)) {
    // In the thick of the crossing, names would only be clutter.
    context.globalAlpha = moving ? (2 * eased(frame.crossing ?? 0) - 1) ** 8 : 1;
    const side = layout.benches[0].flipped && box.y < middle ? 1 : -1;
    const y = side > 0 ? box.y + box.height + 5 : box.y - 5;
    context.fillStyle = context.strokeStyle = palette.colour[moving ? "accent" : "soft"];
    context.fillText(name, (left + right) / 2, y + side * palette.em * 0.65);
    context.beginPath();
    context.moveTo(left + 2, y);
    context.lineTo(Math.max(left + 2, right - 2), y);
    context.stroke();
  }
}
