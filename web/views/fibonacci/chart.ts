/** The Euclidean halts against the size of the smaller type, on a logarithmic scale. */

import { scaleLinear, scaleLog } from "d3-scale";
import { css, type SVGTemplateResult, svg } from "lit";
import type { SurveyAnswer as Survey } from "../../contract/fibonacci.ts";

export const chartStyles = css`
  .grid {
    stroke: var(--line);
  }
  .coprime {
    fill: var(--type-1);
    stroke: color-mix(in srgb, var(--type-1), var(--ink) 55%);
  }
  .common {
    fill: none;
    stroke: var(--edge);
  }
  .fibonacci {
    fill: var(--type-0);
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  .mean {
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  .term {
    stroke: var(--accent);
    stroke-dasharray: 5 4;
    stroke-width: 1.5;
  }
  .chosen {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2.5;
  }
`;

export function disc(x: number, y: number, r: number): string {
  return `M${(x - r).toFixed(1)} ${y.toFixed(1)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

export function diamond(x: number, y: number, r: number): string {
  return `M${x} ${y - r}l${r} ${r}l${-r} ${r}l${-r} ${-r}z`;
}

export class HaltsChart {
  readonly height: number;
  readonly picture: SVGTemplateResult;
  private readonly x = scaleLinear();
  private readonly y = scaleLog();

  constructor(
    readonly survey: Survey,
    readonly width: number,
    private readonly em: number,
  ) {
    const { halts, term } = survey;
    this.height = Math.min(24 * em, Math.max(16 * em, width / 2.2));
    const left = (1.3 + 0.5 * halts[0].toLocaleString("en").length) * em;
    this.x.domain([0, halts.length + 0.5]).range([left, width - 0.8 * em]);
    this.y
      .domain([Math.min(Number(term), ...halts) / 1.2, halts[0] * 1.2])
      .range([this.height - 2.8 * em, 1.6 * em]);
    this.picture = svg`${this.axes()}${this.marks()}`;
  }

  at(few: number): [number, number] {
    return [this.x(few), this.y(this.survey.halts[few - 1])];
  }

  /** The split whose point is nearest, if one is within a finger's reach. */
  nearest(x: number, y: number): number | undefined {
    let [best, reach]: [number | undefined, number] = [undefined, 2 * this.em];
    for (let few = 1; few <= this.survey.halts.length; few++) {
      const [pointX, pointY] = this.at(few);
      const distance = Math.hypot(pointX - x, pointY - y);
      if (distance < reach) [best, reach] = [few, distance];
    }
    return best;
  }

  private axes(): SVGTemplateResult {
    const { x, y, em } = this;
    const [left, right] = x.range();
    const [floor] = y.range();
    const wanted = this.survey.n > 20 ? /^[125]0*$/ : /^([1-8]|[12]0)$/;
    const round = y.ticks().filter((tick) => wanted.test(`${tick}`));
    const along = x.ticks((right - left) / (5 * em)).filter(Number.isInteger);
    return svg`<text y=${0.9 * em}>Stops (logarithmic scale)</text>
      ${round.map(
        (tick) => svg`<path class="grid" d="M${left} ${y(tick)}H${right}"></path>
          <text x=${left - 0.4 * em} y=${y(tick)} dy="0.35em" text-anchor="end">${tick.toLocaleString("en")}</text>`,
      )}
      <path class="common" d="M${left} ${floor}H${right}"></path>
      ${along.map(
        (tick) => svg`<path class="common" d="M${x(tick)} ${floor}v4"></path>
          <text x=${x(tick)} y=${floor + 1.2 * em} text-anchor="middle">${tick.toLocaleString("en")}</text>`,
      )}
      <text x=${(left + right) / 2} y=${floor + 2.5 * em} text-anchor="middle">Workers in the smaller group</text>`;
  }

  /** One path for each kind of point, since there may be ten thousand. */
  private marks(): SVGTemplateResult {
    const { survey, em } = this;
    const [left, right] = this.x.range();
    const room = Math.sqrt((right - left) / survey.halts.length);
    const radius = Number(Math.min(0.35 * em, Math.max(0.8, 1.3 * room)).toFixed(1));
    const coprime = new Set(survey.coprime);
    const common = survey.halts.map((_, index) => index + 1).filter((few) => !coprime.has(few));
    const discs = (splits: number[]) => splits.map((few) => disc(...this.at(few), radius)).join("");
    const level = (halts: string) => `M${left} ${this.y(Number(halts))}H${right}`;
    return svg`<path class="common" d=${discs(common)}></path>
      <path class="coprime" d=${discs(survey.coprime)} stroke-width=${Math.min(1, radius / 2)}></path>
      <path class="mean" d=${level(survey.mean)}></path>
      <path class="term" d=${level(survey.term)}></path>
      <path class="fibonacci" d=${survey.fibonacci.map((few) => diamond(...this.at(few), 0.45 * em)).join("")}></path>`;
  }
}
