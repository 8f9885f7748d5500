/** Draws the axes of a chart: time across, and the names of its lanes. */

import type { ScaleLinear } from "d3-scale";
import type { Box, Surface } from "./canvas.ts";
import { shortCount } from "./lookup.ts";
import type { NamedChart } from "./names.ts";
import { firstFitting, shortened, upright, widthOf } from "./text.ts";

export type Scale = ScaleLinear<number, number>;

/** Where a chart is drawn. `x` maps times to pixels, and `y` lanes or values, after zooming. */
export interface Plot extends NamedChart {
  box: Box;
  x: Scale;
  y: Scale;
  /** Whether the lanes are named in full, and not by number alone. */
  full: boolean;
  /** The pixels between a lane's edge and its bars. */
  gap: number;
}

export const LABEL_EM = 0.8;
/** The room under a chart, for its times. */
export const FOOT_EM = 2.6;
/** The lanes whose names are measured for the margin. */
const MOST_MEASURED = 40;
const FEW_LANES = 10;

export function drawTimes({ context, palette, width }: Surface, plot: Plot): void {
  const { box, x } = plot;
  const { em } = palette;
  context.font = palette.font(em * LABEL_EM);
  context.fillStyle = palette.colour.soft;
  context.textAlign = "center";
  const [unit, caption] = timeUnit(plot);
  // Rounded, so that 6.999… units still get their last tick.
  const time = x.copy().domain(x.domain().map((hours) => Number((hours / unit).toPrecision(15))));
  const bottom = box.y + box.height;
  const whole = plot.notation && unit === plot.chart.atomic;
  const pitch = em * (time.domain()[1] < 1e3 ? 3.2 : 5);
  let free = 0;
  for (const { value, label } of ticks(time, box.width / pitch, whole)) {
    const [at, half] = [time(value), widthOf(context, label) / 2];
    if (at - half < free || at + half > width) continue;
    free = at + half + em / 3;
    context.fillRect(at - 0.5, bottom, 1, 4);
    context.fillText(label, at, bottom + em * 0.9);
  }
  context.fillText(caption, box.x + box.width / 2, bottom + em * 2);
}

function timeUnit({ chart, notation }: Plot): [number, string] {
  const { atomic, end, unit } = chart;
  if (notation && atomic) return [atomic, "time, in atomic units"];
  if (unit !== "h") return [1, unit || "time"];
  if (end > 3) return [1, "time, in hours"];
  return end > 0.05 ? [1 / 60, "time, in minutes"] : [1 / 3600, "time, in seconds"];
}

/** The margins that the lanes' names and totals need, and whether the names are given in full. */
export function laneMargins({ context, palette, width }: Surface, named: NamedChart) {
  const { lanes, notation } = named;
  const { em } = palette;
  context.font = palette.font(em * LABEL_EM);
  const count = Math.min(lanes.count, MOST_MEASURED);
  const sample = Array.from(
    { length: count },
    (_, at) => Math.ceil(((at + 1) * lanes.count) / count) - 1,
  );
  const widest = (text: (lane: number) => string | undefined) =>
    Math.max(0, ...sample.map((lane) => widthOf(context, text(lane) ?? ""))) + em * 0.9;
  const most = Math.max(em * 4.2, width * 0.26);
  const inFull = widest((lane) => lanes.labels(lane)[0]);
  const right = width > em * 24 ? widest((lane) => lanes.run(lane).total) : em * 0.9;
  const few = lanes.count <= FEW_LANES;
  if (lanes.given || notation || (few && inFull <= most)) {
    const notes = few ? widest((lane) => lanes.run(lane).note) : 0;
    return { left: Math.min(most, Math.max(inFull, notes)), right, full: true };
  }
  const numbers = widest((lane) => lanes.labels(lane).at(-1));
  return { left: Math.min(em * 4, numbers) + em * 0.7, right, full: false };
}

export function drawLaneNames(surface: Surface, plot: Plot): void {
  const { context, palette } = surface;
  const { chart, lanes, box, y, full, gap } = plot;
  const { em } = palette;
  context.font = palette.font(em * LABEL_EM);
  context.fillStyle = palette.colour.soft;
  if (!full) upright(context, chart.noun ?? "", em * 0.45, box.y + box.height / 2);
  const middles = y.copy().domain(y.domain().map((lane) => lane + 0.5));
  const [tall, room] = [y(1) - y(0), box.x - em * 0.6];
  // Every lane is named if they are tall enough, and otherwise those of round numbers.
  const count = tall >= em * 0.85 ? box.height : box.height / (em * 1.5);
  for (const { value, label } of ticks(middles, Math.min(count, box.height / tall + 1), true)) {
    const [labels, run] = [lanes.labels(value - 1), lanes.run(value - 1)];
    const round = labels.map((text) => (run.paper ? text.replace(String(value), label) : text));
    const fitted = firstFitting(context, full ? round : [], room);
    const text =
      fitted || (run.paper ? round[round.length - 1] : shortened(context, labels[0], room));
    const note = full && tall > em * 2.2 ? firstFitting(context, [run.note ?? ""], room) : "";
    const middle = middles(value) - (note ? em * 0.5 : 0);
    // A number too long for the margin runs on over the plot, on a tag.
    const right = Math.max(room, widthOf(context, text));
    context.textAlign = "right";
    context.fillStyle = palette.colour.card;
    if (right > box.x) context.fillRect(0, middle - em / 2, right + 3, em);
    context.fillStyle = palette.colour[full ? "ink" : "soft"];
    context.fillText(text, right, middle);
    context.fillStyle = palette.colour.soft;
    context.fillText(note, room, middle + em);
    context.textAlign = "left";
    const end = box.x + box.width + em * 0.4;
    context.fillText(
      firstFitting(context, [run.total ?? ""], surface.width - end),
      end,
      middles(value),
    );
    if (run.paint === undefined) continue;
    context.fillStyle = palette.plain(run.paint);
    context.fillRect(box.x - em * 0.25 - 2, y(value - 1) + gap, em * 0.25, tall - 2 * gap);
  }
}

/** Round values; fewer of them, and written in full, where short labels would look alike. */
export function ticks(scale: Scale, count: number, whole: boolean) {
  const values = (count: number) =>
    scale.ticks(count).filter((value) => !whole || Number.isInteger(value));
  const modest = Math.max(...scale.domain()) < 1e6;
  const said = (value: number) =>
    modest && value >= 1e3 ? value.toLocaleString("en") : shortCount(value);
  const short = values(count).map((value) => ({ value, label: said(value) }));
  if (new Set(short.map(({ label }) => label)).size === short.length) return short;
  return values(count / 3).map((value) => ({ value, label: String(value) }));
}
