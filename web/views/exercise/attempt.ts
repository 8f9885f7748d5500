/** A student's work on one puzzle or exercise: its history for undo, and the copy that is kept. */

import { keep, recall } from "../../kept.ts";
import { type Root, rootOf } from "../../root.ts";

const MOST_REMEMBERED = 500;

/** What outlasts a reload. `cells` is a puzzle's grid or an exercise's schedule. */
interface KeptAttempt {
  cells: string;
  met: boolean;
  name: string;
}

/** Histories outlast a visit to another view. */
const attempts = new WeakMap<Root | Node, Map<string, Attempt>>();

/** The attempt that is kept under a key, or was under `formerKey` in release 1.0. */
export function attemptAt(view: Node, key: string, formerKey = key): Attempt {
  const root = rootOf(view);
  const all = attempts.get(root ?? view) ?? new Map<string, Attempt>();
  if (!all.has(key)) all.set(key, new Attempt(root?.element ?? view, key, formerKey));
  attempts.set(root ?? view, all);
  return all.get(key) as Attempt;
}

export class Attempt {
  met = false;
  /** The name that was typed for handing in. */
  name = "";
  isKept = true;
  private states = [""];
  private at = 0;

  constructor(
    private readonly part: Node,
    private readonly key: string,
    formerKey: string,
  ) {
    const [own, former] = [key, formerKey].map((each) => recall<KeptAttempt>(part, each));
    const kept = "name" in own || "name" in former ? own : former;
    if (typeof kept.cells === "string") this.record(kept.cells);
    this.met = kept.met === true;
    // Release 1.0 kept one name for every puzzle.
    const name = kept.name ?? (this.work && recall<KeptAttempt>(part, "student").name);
    this.name = String(name ?? "");
  }

  get work(): string {
    return this.states[this.at];
  }

  /** Whether the work has ever been in this state. */
  hasBeen(work: string): boolean {
    return this.states.includes(work);
  }

  /** `continued` folds the change into the last one, so that a whole drag is undone at once. */
  record(work: string, continued = false): void {
    if (work === this.work) return;
    const kept = this.states.slice(0, continued ? this.at : this.at + 1);
    this.states = [...kept.slice(-MOST_REMEMBERED), work];
    this.at = this.states.length - 1;
  }

  /** -1 is undo, and 1 is redo. */
  canStep(by: number): boolean {
    return this.at + by in this.states;
  }

  step(by: number): void {
    if (this.canStep(by)) this.at += by;
  }

  /** Forget everything, and begin again from `start`. */
  restart(start: string): void {
    Object.assign(this, { states: [start], at: 0, met: false, name: "" });
  }

  keep(): void {
    if (this.isKept)
      keep(this.part, this.key, { cells: this.work, met: this.met, name: this.name });
  }
}
