/** Looks up the names that Python sends in runs. */

import type { Chart, NameRun } from "../scene.ts";
import { countBelow } from "./lookup.ts";

/** The names of lanes, workers or items, by an index from 0. */
export class Names {
  readonly count: number;
  /** Whether any of them is the user's own. */
  readonly given: boolean;
  private readonly firsts = [0];

  /** `notation` calls those that have no name A1 and O1, as the paper does. */
  constructor(
    private readonly runs: NameRun[],
    private readonly notation = false,
  ) {
    for (const { count = 1 } of runs) this.firsts.push(this.firsts[this.firsts.length - 1] + count);
    this.count = this.firsts[runs.length];
    this.given = runs.some((run) => !run.paper);
  }

  run(index: number): NameRun {
    return this.runs[this.place(index)];
  }

  /** Ways to name one, or `count` in a row, from the longest to the shortest. */
  labels(index: number, count = 1): string[] {
    const place = this.place(index);
    if (count > 1 && index + count > this.firsts[place + 1]) {
      return [`${this.labels(index)[0]} to ${this.labels(index + count - 1)[0]}`];
    }
    const { name, number, paper, short = [] } = this.runs[place];
    const span = (first: number) => {
      const from = first + index - this.firsts[place];
      return count > 1 ? `${from}–${from + count - 1}` : String(from);
    };
    if (this.notation && paper) return [paper[0] + span(paper[1]), span(paper[1])];
    if (number === undefined) return [name, ...short];
    const plural = count > 1 && paper ? "s" : "";
    return [`${name}${plural} ${span(number)}`, ...short.map((one) => one + span(number))];
  }

  /** The full name, with any note. */
  described(index: number, count = 1): string {
    const { note } = this.run(index);
    return this.labels(index, count)[0] + (note ? ` (${note})` : "");
  }

  private place(index: number): number {
    return Math.max(0, countBelow(this.runs.length, (at) => this.firsts[at] <= index) - 1);
  }
}

/** A chart with its names ready to look up. */
export interface NamedChart {
  chart: Chart;
  notation: boolean;
  lanes: Names;
  names: Names;
}

export function withNames(chart: Chart, notation: boolean): NamedChart {
  const [lanes, names] = [chart.lanes, chart.names ?? []].map((runs) => new Names(runs, notation));
  return { chart, notation, lanes, names };
}
