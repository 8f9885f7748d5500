/** The part of the stage that stands still: the benches, their agents and what they are called. */

import type { Surface } from "./canvas.ts";
import { paintOf } from "./palette.ts";
import type { Bench, Layout, NamedScene } from "./stage-layout.ts";
import { firstFitting, shortened, widthOf } from "./text.ts";

/** From this width up, agents and objects are drawn one by one. */
export const SINGLE = 11;
const RAIL = 7;

export function drawBenches(surface: Surface, named: NamedScene, layout: Layout): void {
  surface.context.textAlign = "center";
  surface.context.textBaseline = "middle";
  surface.context.font = captionFont(surface, layout);
  // Either all captions are given in full, or none is.
  const terse = layout.benches.some(
    ({ room }, type) => widthOf(surface.context, named.scene.types[type].captions[0]) > room - 4,
  );
  layout.benches.forEach((bench, type) => {
    // A crowd stands in for agents who are too many to draw.
    const figures = Math.max(1, Math.min(named.scene.types[type].agents, bench.width / SINGLE));
    const pitch = bench.width / Math.floor(figures);
    const size = Math.min(layout.agent - RAIL, pitch * (bench.seat >= SINGLE ? 1.05 : 1.5));
    const row = { bench, type, pitch, size: Math.max(3, size), terse };
    drawAgents(surface, named, row);
    drawWords(surface, named, layout, row);
  });
}

/** A type's figures: how far apart they stand, and how tall. */
interface Figures {
  bench: Bench;
  type: number;
  pitch: number;
  size: number;
  terse: boolean;
}

function captionFont({ palette }: Surface, { text }: Layout): string {
  return palette.font(Math.min(palette.em * 0.85, text * 0.72));
}

function drawAgents({ context, palette }: Surface, named: NamedScene, row: Figures) {
  const { scene, agents, firstSeats } = named;
  const { bench, type, pitch, size } = row;
  const paint = paintOf(scene.types[type]);
  const rail = bench.flipped ? bench.y - 5 : bench.y + bench.height + 2;
  const top = bench.flipped ? rail - size : rail + 5;
  const body = Math.max(1, Math.min(size * 0.8, pitch - 2));
  const middles = Array.from(
    { length: Math.round(bench.width / pitch) },
    (_, index) => bench.x + (index + 0.5) * pitch,
  );
  context.fillStyle = palette.plain(paint);
  context.fillRect(bench.x, rail, bench.width, 3);
  context.beginPath();
  for (const x of middles) {
    const shoulders = [body / 2.6, body / 2.6, 2, 2];
    context.moveTo(x + size * 0.19, top + size * 0.19);
    context.arc(x, top + size * 0.19, size * 0.19, 0, 2 * Math.PI);
    context.roundRect(x - body / 2, top + size * 0.43, body, size * 0.57, shoulders);
  }
  context.fillStyle = palette.patterned(paint);
  context.fill();
  if (bench.seat < SINGLE || !scene.numbered || size < 20) return;
  context.fillStyle = palette.colour["on-type"];
  context.font = palette.font(Math.min(palette.em * 1.1, size * 0.4), 600);
  middles.forEach((x, seat) => {
    const index = firstSeats[type] + seat;
    const { paper, number } = agents.run(index);
    const numbered = paper && (number !== undefined || named.notation);
    const label = numbered ? firstFitting(context, agents.labels(index).slice(-1), body) : "";
    context.fillText(label, x, top + size * 0.76);
  });
}

function drawWords(surface: Surface, named: NamedScene, layout: Layout, row: Figures): void {
  const { context, palette } = surface;
  const { scene, agents, firstSeats } = named;
  const { bench, type, size } = row;
  const { agents: count, names, captions: all } = scene.types[type];
  const captions = row.terse && all.length > 1 ? all.slice(1) : all;
  const line = (index: number) => {
    const reach = size + RAIL + layout.text * (index + 0.55);
    return bench.flipped ? bench.y - reach : bench.y + bench.height + reach;
  };
  const [middle, room] = [bench.x + bench.width / 2, bench.room - 4];
  const eachNamed = layout.named && Boolean(names);
  if (eachNamed) {
    context.fillStyle = palette.colour.ink;
    context.font = palette.font(
      Math.min(palette.em, Math.max(palette.em * 0.8, bench.seat / 5)),
      600,
    );
    for (let seat = 0; seat < count; seat++) {
      const index = firstSeats[type] + seat;
      const labels = agents.run(index).paper ? [] : agents.labels(index);
      const fitted = firstFitting(context, labels, count > 1 ? bench.seat - 4 : room);
      context.fillText(fitted, bench.x + (seat + 0.5) * bench.seat, line(0));
    }
  }
  context.fillStyle = palette.colour.soft;
  context.font = captionFont(surface, layout);
  const withNames = names && !eachNamed;
  const texts = withNames
    ? [...captions.map((caption) => `${names}: ${caption}`), shortened(context, names, room)]
    : [];
  const caption = firstFitting(context, [...texts.filter(Boolean), ...captions], room);
  context.fillText(caption, middle, line(Number(eachNamed)));
}
