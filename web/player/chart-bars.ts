/** Draws the bars of a chart, and their labels. */

import type { Box, Surface } from "./canvas.ts";
import { LABEL_EM, type Plot } from "./chart-axes.ts";
import { countBelow, grouped } from "./lookup.ts";
import { firstFitting, shortened, upright, widthOf } from "./text.ts";
import { type Tile, tiles } from "./tiles.ts";

/** Lanes and repeats narrower than this get no lines between them. */
const RULED = 6;
/** Of many bands along a diagonal, about this many have their edges drawn. */
const TRACKS = 40;

export function visibleTiles({ chart, box, x, y }: Plot): Tile[] {
  const [[start, end], [top, bottom]] = [x.domain(), y.domain()];
  return [
    ...tiles(chart, { start, end, top, bottom, finest: ((end - start) / box.width) * RULED }),
  ];
}

export function drawBars(surface: Surface, plot: Plot, visible: Tile[]): void {
  const { context, palette } = surface;
  const { box, x, y } = plot;
  const bands = visible.filter(({ repeat }) => repeat?.lanes);
  for (const band of bands) drawBand(surface, plot, band);
  for (const tile of visible) if (!tile.repeat?.lanes) drawTile(surface, plot, tile);
  // Tiles under a pixel both ways would be lost, and with them a lone worker's whole diagonal.
  for (const { start, end, lane, lanes, paint } of visible) {
    if (x(end) - x(start) >= 1 || y(lane + lanes) - y(lane) >= 1) continue;
    context.fillStyle = palette.plain(paint);
    context.fillRect(x(start) - 0.5, y(lane) - 0.5, 1.5, 1.5);
  }
  // Where turns are too fine to draw, a few items' paths show how all move through the workers.
  const paths = bands.filter(({ repeat }) => !repeat?.noun);
  context.strokeStyle = context.fillStyle = palette.colour.card;
  context.lineWidth = 1;
  context.beginPath();
  for (const { start, end, lane, lanes, label, repeat } of paths) {
    if (Math.floor(Number(label) / (repeat?.lanes ?? 1)) % Math.ceil(paths.length / TRACKS))
      continue;
    context.moveTo(x(start), y(lane));
    context.lineTo(x(end), y(lane + lanes));
  }
  context.stroke();
  const [top, bottom] = y.domain();
  if (box.height / (bottom - top) < RULED) return;
  for (let step = 0; step <= bottom - top; step++) {
    context.fillRect(box.x, Math.round(y(Math.ceil(top) + step)) - 0.5, box.width, 1);
  }
}

export function drawOutline(surface: Surface, plot: Plot, tile: Tile): void {
  const { x, y, width, height } = boxOf(surface, plot, tile);
  surface.context.strokeStyle = surface.palette.colour[plot.gap ? "ink" : "on-type"];
  surface.context.lineWidth = 2 * surface.palette.dot;
  surface.context.strokeRect(x, y, width, height);
}

/** A tile's box, cut to the plot: a canvas loses precision far outside itself. */
function boxOf({ density }: Surface, { box, x, y, gap }: Plot, tile: Tile): Box {
  const snap = (pixels: number) => Math.round(pixels * density) / density;
  const left = snap(Math.max(box.x - 2, x(tile.start)));
  const top = snap(Math.max(box.y - 2, y(tile.lane) + gap));
  const right = snap(Math.min(box.x + box.width + 2, x(tile.end)));
  const bottom = snap(Math.min(box.y + box.height + 2, y(tile.lane + tile.lanes) - gap));
  const [width, height] = [right - left, bottom - top].map((length) => Math.max(0.5, length));
  return { x: left, y: top, width, height };
}

function drawTile(surface: Surface, plot: Plot, tile: Tile): void {
  const { context, palette } = surface;
  const { x, y, width, height } = boxOf(surface, plot, tile);
  context.fillStyle = palette.patterned(tile.paint);
  context.fillRect(x, y, width, height);
  if (tile.repeat || height < (plot.gap ? 2 : RULED) || (!plot.gap && width <= 3)) return;
  // Neighbours may have one colour, and then only an edge shows where one gives way to the next.
  // Between narrow bars it is faint, so that a full lane still looks full.
  context.fillStyle = palette.colour.card;
  context.globalAlpha = Math.min(1, width / 8);
  context.fillRect(x + width - 1, y, 1, height);
  if (!plot.gap) context.fillRect(x, y + height - 0.5, width, 0.5);
  context.globalAlpha = 1;
}

/** Copies that step down the lanes, too narrow to draw apart, make a band along the diagonal. */
function drawBand({ context, palette }: Surface, { x, y }: Plot, tile: Tile): void {
  const { period = 0, count = 1, lanes = 0 } = tile.repeat ?? {};
  const [left, right] = [x(tile.start), x(tile.end)];
  const [top, bottom] = [y(tile.lane), y(tile.lane + tile.lanes)];
  const [across, down] = [x(period) - x(0), y(tile.lanes - (count - 1) * lanes) - y(0)];
  context.beginPath();
  context.moveTo(left, top);
  context.lineTo(left + across, top);
  context.lineTo(right, bottom - down);
  context.lineTo(right, bottom);
  context.lineTo(right - across, bottom);
  context.lineTo(left, top + down);
  context.strokeStyle = context.fillStyle = palette.patterned(tile.paint);
  context.lineWidth = 2;
  context.fill();
  context.stroke();
}

export function drawLabels(surface: Surface, plot: Plot, visible: Tile[]): void {
  const { context, palette } = surface;
  const stops = plot.chart.marks.filter(({ kind }) => kind === "stop").map(({ at }) => plot.x(at));
  context.fillStyle = palette.colour["on-type"];
  context.textAlign = "center";
  for (const tile of visible) {
    const box = boxOf(surface, plot, tile);
    if (box.width < 8 || plot.y(tile.lanes) - plot.y(0) - 2 * plot.gap < 9) continue;
    const write = (text: string, middle: number) =>
      text && context.fillText(text, clearOf(stops, box, widthOf(context, text)), middle);
    const { repeat, label, lanes } = tile;
    const [room, middle] = [box.width - 3, box.y + box.height / 2];
    context.font = palette.font(Math.min(palette.em * LABEL_EM, box.height));
    if (repeat) {
      const count = grouped(repeat.count * lanes);
      const texts = repeat.noun && !repeat.lanes ? [`${count} ${repeat.noun}`, `×${count}`] : [];
      write(firstFitting(context, texts, room), middle);
    } else if (plot.y(1) - plot.y(0) >= 9) labelLanes(surface, plot, tile, box, write);
    else if (typeof label === "number" && box.height > palette.em * LABEL_EM) {
      const [long, ...short] = plot.names.labels(label, lanes);
      write(firstFitting(context, [long], room / 2) || firstFitting(context, short, room), middle);
    }
  }
}

/** A label in each of a tile's lanes, with its note beneath or beside it. */
function labelLanes(
  { context, palette }: Surface,
  { chart, names, y, gap, full }: Plot,
  { label = "", note = "", lane, lanes }: Tile,
  box: Box,
  write: (text: string, middle: number) => void,
): void {
  const [tall, room] = [y(1) - y(0) - 2 * gap, box.width - 3];
  const pixels = Math.min(
    palette.em * 0.9,
    tall * 0.85,
    Math.max(9 * palette.dot, box.width * 0.6),
  );
  const from = Math.max(0, Math.floor(y.domain()[0]) - lane);
  for (let step = 0; step < Math.min(lanes - from, box.height / tall + 1); step++) {
    const middle = y(lane + from + step + 0.5) + 0.5;
    context.font = palette.font(pixels * 0.85);
    const below = tall >= pixels * 2.1 ? firstFitting(context, [note], room) : "";
    write(below, middle + (label === "" ? 0 : pixels * 0.55));
    context.font = palette.font(pixels, note ? 600 : 400);
    const index = typeof label === "number" ? label + from + step : undefined;
    const texts =
      index === undefined ? [shortened(context, `${label}`, room)] : names.labels(index);
    const named = index !== undefined && !names.run(index).paper;
    // In a matrix of many rows, words on every cell would only be clutter.
    if (chart.packed && !full && !named) texts.splice(0, texts.length - 1);
    const noted = note && !below ? texts.map((text) => `${text} (${note})`) : [];
    const text = firstFitting(context, [...noted, ...texts], room);
    if (text || !named || room < pixels) write(text, middle - (below ? pixels * 0.5 : 0));
    else if (!below)
      upright(context, firstFitting(context, texts, tall - 4), box.x + box.width / 2, middle);
  }
}

/** The middle of the widest gap between a box's stops if a label fits there, or else of the box. */
function clearOf(stops: number[], box: Box, label: number): number {
  const right = box.x + box.width;
  const before = (x: number) => countBelow(stops.length, (at) => stops[at] <= x);
  let best = { middle: box.x + box.width / 2, width: label + 2 };
  let left = box.x;
  for (const edge of [...stops.slice(before(left), before(right)), right]) {
    if (edge - left > best.width + 1) best = { middle: (left + edge) / 2, width: edge - left };
    left = edge;
  }
  return best.middle;
}
