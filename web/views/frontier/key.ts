/** The chart's key. It is drawn inside the picture, so that a saved chart keeps it. */

import { type SVGTemplateResult, svg } from "lit";
import type { PricedFrontier } from "../../contract/totals.ts";
import { diamond, disc } from "../fibonacci/chart.ts";

interface KeyEntry {
  kind: string;
  /** In a box 21 wide, centred on y = 0. */
  path: string;
  label: string;
}

const LINE = 1.5;
const SAMPLE = 26;

export class FrontierKey {
  readonly height: number;
  private readonly placed: (KeyEntry & { x: number; y: number })[];

  constructor(totals: PricedFrontier, width: number, em: number) {
    let [x, y] = [0, (LINE * em) / 2];
    this.placed = entries(totals).map((entry) => {
      const length = SAMPLE + 0.43 * em * entry.label.length;
      if (x && x + length > width) [x, y] = [0, y + LINE * em];
      const place = { ...entry, x, y };
      x += length + 0.9 * em;
      return place;
    });
    this.height = y + (LINE * em) / 2;
  }

  picture(top: number): SVGTemplateResult[] {
    return this.placed.map(
      ({ kind, path, label, x, y }) => svg`<g class="key" transform="translate(${x} ${top + y})">
        <path class=${kind} d=${path}></path><text x=${SAMPLE} dy="0.35em">${label}</text>
      </g>`,
    );
  }
}

function entries({ marks, levels, top }: PricedFrontier): KeyEntry[] {
  const dot = `M0 0h6m9 0h6${disc(10.5, 0, 4.5)}`;
  const points = marks.filter((mark) => !mark.scheme);
  const all: [boolean, string, string, string][] = [
    [points.some((mark) => mark.proved), "point proved", dot, "Proved best for its stops"],
    [points.some((mark) => !mark.proved), "point", dot, "Best found"],
    [levels.some((level) => level.floor), "impossible", "M0 -6h21v12h-21z", "Proved impossible"],
    [levels[0].halted > 0, "slower", "M0 0h21", "Lost to uneven work"],
    [levels[0].halted > 0, "halted", "M0 0h21", "Lost to handovers"],
    [points.length < marks.length, "scheme", diamond(10, 0, 6), "The paper"],
    [marks.some((mark) => mark.beyond > top), "point", arrow(10, 1, 5), "Off the scale"],
  ];
  return all.filter(([shown]) => shown).map(([, kind, path, label]) => ({ kind, path, label }));
}

/** Points upwards, to a place beyond the scale. */
export function arrow(x: number, y: number, r: number): string {
  return `M${x} ${y - 1.2 * r}l${1.1 * r} ${2 * r}h${-2.2 * r}z`;
}
