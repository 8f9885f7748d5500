/** The clock of an animation that has no plan behind it: the road, and the two races. */

import type { ReactiveController, ReactiveElement } from "lit";
import { reducedMotion } from "../../parts.ts";
import { Ticker } from "../../player/ticker.ts";
import { type Playable, type Root, rootOf } from "../../root.ts";

/** Plays once from 0 to 1, while its host is in sight. */
export class Playback implements ReactiveController, Playable {
  position = 0;
  playing = false;
  private paused = false;
  private seconds = 1;
  private hours = 1;
  private root?: Root;
  private readonly ticker = new Ticker(
    () => this.playing,
    (seconds) => this.moveTo(this.position + seconds / this.seconds),
  );
  private readonly sight = new IntersectionObserver((entries) =>
    this.setSeen(entries[entries.length - 1].isIntersecting),
  );

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.root = rootOf(this.host);
    this.root?.players.add(this);
    this.sight.observe(this.host);
  }

  hostDisconnected(): void {
    this.root?.players.delete(this);
    this.sight.disconnect();
    this.setSeen(false);
  }

  /** Start on something new that lasts so many hours, and is shown in so many seconds. */
  load(hours: number, seconds: number): void {
    const wish = this.root?.wish ?? {};
    this.hours = hours;
    this.seconds = seconds;
    this.playing = !this.paused && (wish.playing ?? !reducedMotion.matches);
    this.seek(wish.hours ?? 0);
  }

  play(): void {
    this.paused = false;
    this.playing = true;
    this.moveTo(this.position < 1 ? this.position : 0);
  }

  pause(): void {
    this.stopAt(this.position);
  }

  stopAt(position: number): void {
    this.paused = true;
    this.playing = false;
    this.moveTo(position);
  }

  seek(hours: number): void {
    this.moveTo(hours / this.hours || 0);
  }

  private setSeen(seen: boolean): void {
    this.ticker.seen = seen;
    this.ticker.run();
  }

  private moveTo(position: number): void {
    this.position = Math.min(1, Math.max(0, position));
    this.playing &&= this.position < 1;
    this.host.requestUpdate();
    this.ticker.run();
  }
}
