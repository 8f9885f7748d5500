/** The loop that drives an animation, frame by frame. */

/** A longer gap, as after a hidden tab, is not caught up. */
const LONGEST_SECONDS = 0.1;

/** Calls `advance` once a frame while it is wanted. Out of sight it waits, and costs nothing. */
export class Ticker {
  seen = true;
  private request = 0;

  constructor(
    private readonly wanted: () => boolean,
    private readonly advance: (seconds: number) => void,
  ) {}

  /** Call when `seen` or the wish to run has changed. */
  run(last?: number): void {
    cancelAnimationFrame(this.request);
    if (!this.seen || !this.wanted()) return;
    this.request = requestAnimationFrame((now) => {
      this.advance(Math.min(LONGEST_SECONDS, (now - (last ?? now)) / 1000));
      this.run(now);
    });
  }
}
