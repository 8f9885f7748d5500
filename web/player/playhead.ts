/** The playhead, which turns seconds of playback into moments of a plan. */

import { reducedMotion } from "../parts.ts";
import type { Scene } from "../scene.ts";
import { countBelow } from "./lookup.ts";
import { Ticker } from "./ticker.ts";

/** A moment of playback. */
export interface Frame {
  /** The working time, which stands still while objects cross over at a halt. */
  hours: number;
  /** The time on the clock, which also counts loading and the handovers. */
  elapsed: number;
  /** Halts that are over, which is also the index of the next or the current halt. */
  run: number;
  /** From 0 to 1 during a halt, and otherwise null. */
  crossing: number | null;
  done: boolean;
}

const WORK_SECONDS = 11;
const SHORTEST_RUN_SECONDS = 0.3;
const STEP_SECONDS = 1.4;

/** The one playhead. Its position is in seconds of playback, where every run and halt has room. */
export class Playhead {
  scene?: Scene;
  position = 0;
  speed = 1;
  playing = false;
  /** Whether it is waiting for a plan that matches the input. */
  private held = false;
  frame: Frame = { hours: 0, elapsed: 0, run: 0, crossing: null, done: false };
  /** The end of each run and each halt in turn. */
  private ends = [1];
  private times = [0, 1];
  private glide?: { to: number; pace: number };
  private readonly ticker = new Ticker(
    () => (this.playing && !this.held) || Boolean(this.glide),
    (seconds) => this.advance(seconds),
  );
  private readonly listeners = new Set<() => void>();

  get length(): number {
    return this.ends[this.ends.length - 1];
  }

  /** The positions at which each halt is over, and a rule takes a step without one. */
  get stops(): number[] {
    const told = this.scene?.rule?.steps.filter(({ start }) => !this.times.includes(start));
    const steps = (told ?? []).map(({ start }) => this.positionOf(start));
    return [...this.ends.filter((_, index) => index % 2), ...steps].sort(
      (one, other) => one - other,
    );
  }

  /** Returns the function that stops listening. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  load(scene: Scene): void {
    const times = [0, ...scene.halts.map((halt) => halt.at), scene.makespan];
    // The live answer repeats a precomputed one, and must not restart it.
    if (times.join() !== this.times.join()) this.position = 0;
    this.scene = scene;
    this.times = times;
    this.glide = undefined;
    const haltSeconds = scene.halts.length > 30 ? 0.5 : 1.5;
    let end = 0;
    this.ends = times.slice(1).flatMap((time, run) => {
      const share = (time - times[run]) / scene.makespan;
      end += Math.max(SHORTEST_RUN_SECONDS, share * WORK_SECONDS) + haltSeconds;
      return [end - haltSeconds, end];
    });
    this.ends.pop();
    this.moveTo(this.position);
  }

  /** Whether a step that way would go anywhere. */
  canStep(direction: 1 | -1): boolean {
    const from = this.glide?.to ?? this.position;
    return direction > 0 ? from < this.length : from > 0;
  }

  /** Stand still, without forgetting whether it was playing. */
  hold(held: boolean): void {
    this.held = held;
    this.ticker.run();
  }

  play(): void {
    this.playing = true;
    this.scrub(this.frame.done ? 0 : this.position);
  }

  pause(): void {
    this.playing = false;
    this.scrub(this.position);
  }

  scrub(position: number): void {
    this.glide = undefined;
    this.moveTo(position);
    this.ticker.run();
  }

  seek(hours: number): void {
    this.scrub(this.positionOf(hours));
  }

  private positionOf(hours: number): number {
    const { times, ends } = this;
    const run = countBelow(times.length - 2, (index) => times[index + 1] < hours);
    const [from, to] = [ends[2 * run - 1] ?? 0, ends[2 * run]];
    const share = (hours - times[run]) / (times[run + 1] - times[run]);
    return from + (to - from) * Math.min(1, Math.max(0, share || 0));
  }

  /** Go to the end of the next or the previous halt, and wait there. */
  step(direction: 1 | -1): void {
    const from = this.glide?.to ?? this.position;
    const stops = [0, ...this.stops, this.length];
    const to =
      direction > 0 ? stops.find((stop) => stop > from) : stops.findLast((stop) => stop < from);
    const goal = to ?? from;
    const jumps = reducedMotion.matches || !this.ticker.seen;
    this.playing = false;
    this.glide = jumps
      ? undefined
      : { to: goal, pace: Math.abs(goal - this.position) / STEP_SECONDS };
    this.moveTo(jumps ? goal : this.position);
    this.ticker.run();
  }

  setSeen(seen: boolean): void {
    this.ticker.seen = seen;
    if (!seen && this.glide) this.scrub(this.glide.to);
    this.ticker.run();
  }

  private advance(seconds: number): void {
    if (this.glide) {
      const { to, pace } = this.glide;
      const left = to - this.position;
      const arrives = Math.abs(left) <= pace * seconds;
      if (arrives) this.glide = undefined;
      this.moveTo(arrives ? to : this.position + Math.sign(left) * pace * seconds);
    } else {
      const next = this.position + seconds * this.speed;
      if (next >= this.length) this.playing = false;
      this.moveTo(Math.min(next, this.length));
    }
  }

  private moveTo(position: number): void {
    const { ends, times } = this;
    this.position = position;
    const index = countBelow(ends.length - 1, (at) => ends[at] < position);
    const from = ends[index - 1] ?? 0;
    const share = Math.min(1, (position - from) / (ends[index] - from));
    const run = index >> 1;
    const halted = index % 2 === 1;
    const hours =
      halted || share === 1 ? times[run + 1] : times[run] + share * (times[run + 1] - times[run]);
    const handovers = position > 0 ? 1 + run + (halted ? share : 0) : 0;
    this.frame = {
      hours,
      elapsed: hours + handovers * (this.scene?.handover ?? 0),
      run,
      crossing: halted ? share : null,
      done: position >= this.length,
    };
    for (const listener of this.listeners) listener();
  }
}
