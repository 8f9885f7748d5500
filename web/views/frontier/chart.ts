/** Draws the chart of total time against stops, from figures that Python gives. */

import { scaleLinear, scaleSqrt, scaleSymlog } from "d3-scale";
import { type SVGTemplateResult, svg } from "lit";
import type { PricedFrontier, PricedPoint } from "../../contract/totals.ts";
import { diamond, disc } from "../fibonacci/chart.ts";
import { uncrowded } from "../topic-view.ts";
import { arrow, FrontierKey } from "./key.ts";

/** A frontier with more halts than this is drawn on a logarithmic scale. */
const LINEAR_MOST = 40;

export function schemeName({ scheme }: PricedPoint): string {
  return scheme.charAt(0).toUpperCase() + scheme.slice(1);
}

export class FrontierChart {
  /** The height that it would choose, key included. */
  readonly natural: number;
  /** Down to the key. */
  private readonly height: number;
  private readonly key: FrontierKey;
  private readonly points: PricedPoint[];
  private readonly logarithmic: boolean;
  /** Halts of schemes too far right for the scale. Each has a place beyond a break in the axis. */
  private readonly outliers: number[];
  private readonly along;
  private readonly y = scaleSqrt();
  private readonly left: number;

  constructor(
    private readonly totals: PricedFrontier,
    private readonly width: number,
    private readonly em: number,
    height?: number,
  ) {
    const { marks, top, ticks } = totals;
    this.points = marks.filter((mark) => !mark.scheme);
    const last = this.points[this.points.length - 1].halts;
    this.logarithmic = last > LINEAR_MOST;
    const reach = this.logarithmic ? last ** 1.5 : 2 * last + 4;
    const halts = [...new Set(marks.map((mark) => mark.halts))].sort((a, b) => a - b);
    this.outliers = halts.filter((count) => count > reach);
    this.key = new FrontierKey(totals, width, em);
    this.natural = Math.min(23 * em, Math.max(20 * em, width / 2.4)) + this.key.height;
    this.height = (height || this.natural) - this.key.height;
    this.left = (0.8 + 0.45 * Math.max(6, ...ticks.map(({ text }) => text.length + 1))) * em;
    this.along = (this.logarithmic ? scaleSymlog() : scaleLinear())
      .domain([0, Math.max(1, ...halts.filter((count) => count <= reach))])
      .range([this.left + em, width - 1.2 * em - this.outliers.length * this.slot]);
    this.y.domain([0, top]).range([this.height - 3.5 * em, 3 * em]);
  }

  /** Where a mark is drawn. One too slow for the scale sits at its top. */
  at(mark: PricedPoint): [number, number] {
    return [this.x(mark.halts), this.y(Math.min(mark.beyond, this.totals.top))];
  }

  /** The index of the mark nearest to a place, if one is within a finger's reach. */
  nearest(x: number, y: number): number | undefined {
    const distances = this.totals.marks.map((mark) => {
      const [markX, markY] = this.at(mark);
      return Math.hypot(markX - x, markY - y);
    });
    const least = Math.min(...distances);
    return least < 2 * this.em ? distances.indexOf(least) : undefined;
  }

  picture(chosen?: PricedPoint): SVGTemplateResult {
    const ring = chosen ? disc(...this.at(chosen), 0.72 * this.em) : "";
    return svg`${this.timeAxis()}${this.haltsAxis()}${this.lines()}${this.schemes()}${this.dots()}
      <path class="chosen screen" d=${ring}></path>${this.key.picture(this.height)}`;
  }

  private get narrow(): boolean {
    return this.width < 34 * this.em;
  }

  private get slot(): number {
    return (this.narrow ? 2.9 : 5) * this.em;
  }

  private x(halts: number): number {
    const outlier = this.outliers.indexOf(halts);
    return outlier < 0 ? this.along(halts) : this.along.range()[1] + (outlier + 1) * this.slot;
  }

  private timeAxis(): SVGTemplateResult {
    const { y, em, left, width, totals } = this;
    const ticks = uncrowded([{ at: 0, text: "" }, ...totals.ticks], ({ at }) => [
      -y(at) - 0.9 * em,
      -y(at) + 0.9 * em,
    ]);
    return svg`<text y=${0.9 * em}>Total time over the optimum${this.narrow ? "" : ` of ${totals.optimum}, on a square-root scale`}</text>
      ${ticks.map(
        ({ at, text }) => svg`<path class="grid" d="M${left} ${y(at)}H${width}"></path>
          <text x=${left - 0.4 * em} y=${y(at)} dy="0.35em" text-anchor="end">${text ? `+${text}` : "0"}</text>`,
      )}`;
  }

  private haltsAxis(): SVGTemplateResult {
    const { em, left, width, along, outliers } = this;
    const floor = this.y(0);
    const [from, to] = along.range();
    const most = along.domain()[1];
    const round = this.logarithmic
      ? [0, ...Array.from({ length: Math.floor(Math.log10(most)) + 1 }, (_, power) => 10 ** power)]
      : along.ticks((to - from) / (2.2 * em)).filter(Number.isInteger);
    const ticks = uncrowded([...round, ...outliers], (halts) => {
      const half = (0.3 + 0.24 * compact(halts).length) * em;
      return [this.x(halts) - half, this.x(halts) + half];
    });
    const gap = to + this.slot / 2;
    const axis = outliers.length
      ? `M${left} ${floor}H${gap - 3}m-3 6l6 -12m6 0l-6 12m3 -6H${width}`
      : `M${left} ${floor}H${width}`;
    return svg`<path stroke="var(--card)" stroke-width="2" d="M${left} ${floor}H${width}"></path>
      <path class="axis" d="${axis}${ticks.map((halts) => `M${this.x(halts)} ${floor}v4`).join("")}"></path>
      ${ticks.map(
        (halts) =>
          svg`<text x=${this.x(halts)} y=${floor + 1.6 * em} text-anchor="middle">${compact(halts)}</text>`,
      )}
      <text x=${(left + width) / 2} y=${floor + 2.9 * em} text-anchor="middle">
        Stops${this.logarithmic ? " (logarithmic)" : ""}
      </text>`;
  }

  /** Lines that leave the scale are cut off at its top. */
  private lines(): SVGTemplateResult {
    const { y, width, height, totals } = this;
    const levels = totals.levels.filter(({ halts }) => halts <= this.along.domain()[1]);
    const found = levels.filter(({ halts }) => halts <= this.points[this.points.length - 1].halts);
    const line = (part: "slower" | "halted" | "beyond" | "floor", along = levels) =>
      `M${along.map((level) => [this.x(level.halts), y(Math.min(level[part], 1e4 * totals.top))]).join("L")}`;
    const top = y(totals.top);
    return svg`<clipPath id="scale"><rect y=${top} width=${width} height=${height}></rect></clipPath>
      <g clip-path="url(#scale)">
        <path class="impossible" d="${line("floor")}V${y(0)}H${this.x(0)}z"></path>
        <path class="halted" d=${levels[0].halted ? line("halted") : ""}></path>
        <path class="slower" d=${line("slower", found)}></path>
        <path class="total" d=${line("beyond", found)}></path>
      </g>`;
  }

  private dots(): SVGTemplateResult {
    const { em, totals } = this;
    const best = totals.marks[totals.best];
    const radius = (this.narrow || this.logarithmic ? 0.22 : 0.3) * em;
    const [x, y] = this.at(best);
    const dot = (mark: PricedPoint) => {
      const shape = mark.beyond > totals.top ? arrow : disc;
      const size = mark === best ? 0.33 * em : radius;
      const kind = `point${mark.proved ? " proved" : ""}${mark === best ? " best" : ""}`;
      return svg`<path class=${kind} d=${shape(...this.at(mark), size)}></path>`;
    };
    const shared = totals.marks.some((mark) => mark.scheme && this.crowds(mark, best));
    // No total lies below the least, so its label goes there if there is room.
    const below = this.y(0) - y > 2.2 * em;
    const rise = below ? -1.7 : shared ? 2.2 : 1.1;
    const others = this.points.filter((mark) => mark !== best);
    return svg`${others.map(dot)}${dot(best)}${this.name("Quickest", x, y - rise * em, "winner")}`;
  }

  private schemes(): SVGTemplateResult[] {
    const { em, totals } = this;
    const schemes = totals.marks.filter((mark) => mark.scheme);
    return schemes.map((mark, index) => {
      const [x, y] = this.at(mark);
      const above = mark.beyond > totals.top;
      // Schemes that lie close together share one label.
      const near = schemes.filter((other) => this.crowds(mark, other));
      const text = near[0] === schemes[index] ? near.map(schemeName).join(", ") : "";
      const shape = above ? arrow(x, y, 0.42 * em) : diamond(x, y, 0.5 * em);
      return svg`<path class="scheme" d=${shape}></path>${this.name(text, x, y - 1.1 * em)}`;
    });
  }

  private crowds(one: PricedPoint, other: PricedPoint): boolean {
    const [[x, y], [otherX, otherY]] = [this.at(one), this.at(other)];
    return Math.abs(x - otherX) < 4.4 * this.em && Math.abs(y - otherY) < this.em;
  }

  private name(text: string, x: number, y: number, kind = ""): SVGTemplateResult {
    const half = 0.25 * this.em * text.length;
    // The line falls steeply from the left, so a label leans to the right.
    const inside = Math.min(x + half - 0.5 * this.em, this.width - half);
    return svg`<text class="name ${kind}" x=${inside} y=${y} text-anchor="middle">${text}</text>`;
  }
}

function compact(halts: number): string {
  if (halts >= 1e15) return halts.toExponential(0).replace("+", "");
  return halts.toLocaleString("en", halts < 10_000 ? {} : { notation: "compact" });
}
