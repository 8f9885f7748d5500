/** Draws a chart that has lines in place of lanes, such as that of the work left. */

import type { Surface } from "./canvas.ts";
import { LABEL_EM, type Plot, ticks } from "./chart-axes.ts";
import { countBelow, shortCount } from "./lookup.ts";
import type { NamedChart } from "./names.ts";
import { shortened, widthOf } from "./text.ts";

/** The value at the top of the plot. */
export function highest({ chart }: NamedChart): number {
  return 1.05 * Math.max(...(chart.lines ?? []).map(({ points }) => points[0][1]));
}

/** The names stand to the left of their lines, and the scale of values to the right. */
export function lineMargins({ context, palette, width }: Surface, named: NamedChart) {
  context.font = palette.font(palette.em * LABEL_EM);
  const widest = (texts: string[]) =>
    Math.max(...texts.map((text) => widthOf(context, text))) + palette.em * 0.8;
  const left = Math.min(width / 4, widest(starts(named).map(({ name }) => name)));
  return { left, right: widest([`${shortCount(Math.round(highest(named)))}.0`]), full: true };
}

export function drawLines({ context, palette }: Surface, plot: Plot): void {
  const { chart, box, x, y } = plot;
  const { em } = palette;
  context.font = palette.font(em * LABEL_EM);
  context.textAlign = "left";
  for (const { value, label } of ticks(y, 6, false)) {
    context.fillStyle = palette.colour[value ? "line" : "edge"];
    context.fillRect(box.x, Math.round(y(value)), box.width, 1);
    context.fillStyle = palette.colour.soft;
    context.fillText(label, box.x + box.width + em * 0.5, y(value));
  }
  context.lineJoin = context.lineCap = "round";
  for (const { points, paint, width } of chart.lines ?? []) {
    context.beginPath();
    for (const [time, value] of points) context.lineTo(x(time), y(value));
    [context.strokeStyle, context.lineWidth] = [paint ?? palette.colour.ink, width * palette.dot];
    context.stroke();
  }
  context.textAlign = "right";
  context.fillStyle = palette.colour.ink;
  let free = -Infinity;
  for (const { value, name } of starts(plot)) {
    // A name may give way a little to the one above it.
    const [middle, room] = [Math.max(free, y(value)), box.x - em * 0.5];
    if (middle > y(value) + em * 0.7) continue;
    free = middle + em * 0.9;
    context.fillText(shortened(context, name, room), room, middle);
  }
}

/** A dot on each line that is followed, at a time. */
export function drawDots({ context, palette }: Surface, { chart, x, y }: Plot, time: number): void {
  context.strokeStyle = palette.colour.ink;
  for (const { points, paint, followed } of chart.lines ?? []) {
    if (!followed) continue;
    const next = countBelow(points.length, (at) => points[at][0] <= time);
    const [[start, from], [end, to]] = [
      points[next - 1] ?? points[0],
      points[next] ?? points[next - 1],
    ];
    const value = end > start ? from + ((to - from) * (time - start)) / (end - start) : to;
    context.beginPath();
    context.arc(x(time), y(value), palette.em * 0.28, 0, 2 * Math.PI);
    context.fillStyle = paint ?? palette.colour.ink;
    context.fill();
    context.stroke();
  }
}

/** The labels of the lines, from the top. */
function starts({ chart, notation }: NamedChart): { value: number; name: string }[] {
  return (chart.lines ?? [])
    .flatMap(({ points, label, paper }) =>
      label ? [{ value: points[0][1], name: (notation && paper) || label }] : [],
    )
    .sort((one, other) => other.value - one.value);
}
