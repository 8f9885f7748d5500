/** Python sends the names in runs, and this counts along them. */

import type { NameRun } from "../contract/scene_names.ts";
import type { Scene } from "../scene.ts";
import { countBelow } from "./lookup.ts";

/** The names of a scene's agents, or of its objects. */
export class Names {
  /** Whether any of them is the user's own. */
  readonly given: boolean;

  /** `letter` is the paper's, for those that have no name; "" asks for plain words. */
  constructor(
    private readonly runs: NameRun[],
    private readonly noun: string,
    private readonly letter: string,
  ) {
    this.given = runs.some((run) => run.named);
  }

  /** One of them, or `count` in a row: "Cy", "Cup 1–3", "objects 6–10". */
  full(first: number, count = 1): string {
    const run = this.runOf(first);
    const own = run === this.runOf(first + count - 1) && (run.named || run.number === null);
    if (this.letter && !(own && run.named)) return this.letter + span(first, count);
    if (!own) return `${this.noun}${count > 1 ? "s" : ""} ${span(first, count)}`;
    if (run.number === null) return run.stem;
    return `${run.stem} ${span(run.number + first - run.first, count)}`;
  }

  /** The same without the word "agent" or "object", for a tight place. */
  short(first: number, count = 1): string {
    const full = this.full(first, count);
    if (count === 1 && this.isNamed(first)) return full;
    return full.replace(new RegExp(`^${this.noun}s? | ${this.noun}$`), "");
  }

  isNamed(number: number): boolean {
    return this.runOf(number).named;
  }

  /** Whether it goes by its number in the whole team or order. */
  isNumbered(number: number): boolean {
    const run = this.runOf(number);
    return !run.named && (run.number !== null || Boolean(this.letter));
  }

  private runOf(number: number): NameRun {
    const { runs } = this;
    return runs[Math.max(0, countBelow(runs.length, (at) => runs[at].first <= number) - 1)];
  }
}

/** A scene, and the words in which it is to be shown. */
export interface Telling {
  scene: Scene;
  notation: boolean;
  agents: Names;
  objects: Names;
}

export function telling(scene: Scene, notation: boolean): Telling {
  const agents = new Names(scene.agentNames, "worker", notation ? "A" : "");
  const objects = new Names(scene.objectNames, "item", notation ? "O" : "");
  return { scene, notation, agents, objects };
}

function span(first: number, count: number): string {
  return count > 1 ? `${first}–${first + count - 1}` : String(first);
}
