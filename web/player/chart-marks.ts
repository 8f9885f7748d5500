/** Draws the marks of a chart, such as stops, due times and idle time, and the playhead. */

import type { ChartMark } from "../scene.ts";
import type { Box, Surface } from "./canvas.ts";
import { LABEL_EM, type Plot } from "./chart-axes.ts";
import { firstFitting, widthOf } from "./text.ts";

/** A mark's place in pixels. `top` and `bottom` are those of the bars in its lane. */
interface Placed {
  left: number;
  right: number;
  top: number;
  bottom: number;
  texts: string[];
}

export function clip(context: CanvasRenderingContext2D, box: Box): void {
  context.beginPath();
  context.rect(box.x, box.y, box.width, box.height);
  context.clip();
}

export function drawPlayhead(
  surface: Surface,
  plot: Plot,
  time: number,
  { stopped, unveiled }: { stopped: boolean; unveiled: boolean },
): void {
  const { context, palette } = surface;
  const { box, x } = plot;
  const [at, { dot }] = [x(time), palette];
  const right = box.x + box.width;
  const veiled = Math.min(right, Math.max(box.x, at));
  if (time > 0 && !unveiled) {
    context.globalAlpha = 0.28;
    context.fillStyle = palette.colour.card;
    context.fillRect(veiled, box.y, right - veiled, box.height);
    context.globalAlpha = 1;
  }
  context.fillStyle = palette.colour[stopped ? "accent" : "ink"];
  if (at === veiled) context.fillRect(at - 1.25 * dot, box.y - 5, 2.5 * dot, box.height + 10);
}

/** Bracket the lanes of each of the paper's sets at a time. */
export function drawSets({ context, palette }: Surface, plot: Plot, time: number): void {
  const { chart, box, y } = plot;
  const right = box.x + box.width;
  context.font = palette.font(palette.em * LABEL_EM, 600);
  context.textBaseline = "middle";
  context.fillStyle = palette.colour.soft;
  for (const { kind, at, until = at, lane = 0, lanes = 1, label } of chart.marks) {
    if (kind !== "set" || time > until || (time <= at && at > 0)) continue;
    const top = Math.max(box.y, y(lane));
    const height = Math.min(box.y + box.height, y(lane + lanes)) - top;
    if (height < palette.em * 0.7) continue;
    context.fillRect(right + 4, top + 1.5, 1.5, height - 3);
    context.fillText(`${label}`, right + 8, top + height / 2);
  }
}

export function drawMarks(surface: Surface, plot: Plot): void {
  const { context, palette } = surface;
  const { chart, box, x, y, gap } = plot;
  const edge = box.x + box.width;
  drawStops(surface, plot);
  // For each row of labels, where the last one ended.
  const free = new Map<string, number>();
  for (const mark of chart.marks) {
    const { kind, at, until = at, lane, label = [] } = mark;
    const [left, right] = [Math.max(box.x, x(at)), Math.min(edge + 0.5, x(until))];
    const [top, bottom] = [y(lane ?? 0) + gap, y((lane ?? 0) + 1) - gap];
    const inLanes = lane === undefined || (top >= box.y - 1 && bottom <= box.y + box.height + 1);
    if (right < left || !inLanes) continue;
    const place = { left, right, top, bottom, texts: [label].flat() };
    context.font = palette.font(palette.em * LABEL_EM);
    context.textAlign = "center";
    if (kind === "stage" || kind === "line") drawOverhead(surface, plot, kind, place);
    else if (kind === "idle" || kind === "busy") drawWait(surface, kind, place);
    else if (kind === "release" || kind === "due") drawFlag(surface, plot, mark, place, free);
    else if (kind === "late") {
      context.fillStyle = palette.colour.accent;
      context.fillRect(left, top - 3 * palette.dot, right - left, 2.5 * palette.dot);
    }
  }
}

function drawStops({ context, palette }: Surface, { chart, box, x, gap }: Plot): void {
  const stops = chart.marks.filter(({ kind }) => kind === "stop");
  const places = stops.map(({ at }) => x(at));
  const { dot } = palette;
  stops.forEach(({ at, until = at }, index) => {
    const [left, right] = [Math.max(box.x, places[index]), Math.min(box.x + box.width, x(until))];
    if (right < left) return;
    // Lines for stops that crowd together would hide the plan.
    const room = Math.max(
      left - (places[index - 1] ?? -Infinity),
      (places[index + 1] ?? Infinity) - left,
    );
    const [apart, middle, width] = [room >= 4, (left + right) / 2, Math.max(dot, right - left)];
    context.fillStyle = palette.colour.card;
    if (width > 2 * dot) context.fillRect(left, box.y, width, box.height);
    context.fillStyle = palette.colour.accent;
    context.globalAlpha = width > 2 * dot ? 0.2 : Math.min(gap ? 0.45 : 0.6, room / 40);
    if (apart) context.fillRect(middle - width / 2, box.y, width, box.height);
    context.globalAlpha = 1;
    triangle(context, middle, box.y, apart ? 3.5 * dot : 0.7, -6 * dot);
  });
}

/** A stage's bracket, or a dashed line across the lanes, each named above the chart. */
function drawOverhead(surface: Surface, { box }: Plot, kind: string, place: Placed): void {
  const { context, palette, width } = surface;
  const { left, right, texts } = place;
  const text = firstFitting(context, texts, kind === "stage" ? right - left - 2 : width);
  const half = widthOf(context, text) / 2;
  context.fillStyle = palette.colour.soft;
  const middle = Math.max(half, Math.min(width - half, (left + right) / 2));
  context.fillText(text, middle, box.y - 10 * palette.dot - palette.em * 0.5);
  context.fillStyle = palette.colour.edge;
  if (kind === "stage") {
    context.fillRect(left + 1, box.y - 9 * palette.dot, Math.max(0.5, right - left - 2), 1);
  } else dashed(surface, "ink", { x: left, y: box.y - 8, width: 0, height: box.height + 8 });
}

/** Time in which a lane has no work, or can take none. */
function drawWait(surface: Surface, kind: string, { left, right, top, bottom, texts }: Placed) {
  const { context, palette } = surface;
  const box = { x: left + 1.5, y: top + 0.5, width: right - left - 3, height: bottom - top - 1 };
  context.fillStyle = palette.colour.line;
  if (kind === "busy") context.fillRect(left, top, right - left, bottom - top);
  else if (box.width > 3 && box.height > 8) dashed(surface, "edge", box);
  context.fillStyle = palette.colour.soft;
  const text = box.height >= palette.em ? firstFitting(context, texts, box.width - 4) : "";
  context.fillText(text, (left + right) / 2, (top + bottom) / 2);
}

/** A release points up from under its lane, and a due time down from over it. */
function drawFlag(
  { context, palette }: Surface,
  { box, gap }: Plot,
  { kind, lane }: ChartMark,
  { left, top, bottom, texts }: Placed,
  free: Map<string, number>,
): void {
  const [due, row, size] = [kind === "due", `${kind} ${lane}`, Math.min(gap + 2, 7 * palette.dot)];
  const [tip, way] = due ? [top, -1] : [bottom, 1];
  context.fillStyle = palette.colour[due ? "accent" : "good"];
  triangle(context, left, tip, Math.max(2, size * 0.6), way * Math.max(3, size));
  const from = free.get(row) ?? box.x - palette.em;
  const pixels = Math.min(palette.em * 0.7, gap);
  if (pixels < 8 || left < from) return;
  context.font = palette.font(pixels, 600);
  context.textAlign = due ? "right" : "left";
  const text = firstFitting(context, texts, (due ? left - from : box.x + box.width - left) - size);
  context.fillText(text, left + way * size, tip + way * (pixels / 2 + 2));
  free.set(row, left + size + (due ? 0 : widthOf(context, text)));
}

function triangle(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  half: number,
  rise: number,
) {
  context.beginPath();
  context.moveTo(x, y);
  context.lineTo(x - half, y + rise);
  context.lineTo(x + half, y + rise);
  context.fill();
}

function dashed({ context, palette }: Surface, colour: "ink" | "edge", box: Box): void {
  context.save();
  context.setLineDash([3, 3]);
  [context.strokeStyle, context.lineWidth] = [palette.colour[colour], palette.dot];
  context.beginPath();
  context.moveTo(box.x, box.y);
  if (box.width) context.rect(box.x, box.y, box.width, box.height);
  else context.lineTo(box.x, box.y + box.height);
  context.stroke();
  context.restore();
}
