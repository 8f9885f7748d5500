/** Draws two races on one clock: each chair is a lane, coloured by who is building it. */

import type { Race, RaceLeg, Races } from "../../contract/home.ts";
import type { Surface } from "../../player/canvas.ts";

export const WORKERS = ["Ann", "Bo"];
/** The room, in em, beside the clock for the chairs and the workers, and under it for the whistle. */
export const MARGIN = { left: 2.9, right: 1.9, bottom: 2.5 };

const CLOCK_EM = 1.9;
const TITLE_EM = 2;
/** Both shapes are drawn in a square of 24. */
const CHAIR = new Path2D(
  "M6 1h12v12h2v3.5h-1.5V23H16v-6.5H8V23H5.5v-6.5H4V13h2zM8.5 3.5V6h7V3.5zM8.5 8.5V13h7V8.5z",
);
const PERSON = new Path2D(
  "M7.5 6a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M3.5 23v-4a6.5 6.5 0 0 1 6.5-6.5h4a6.5 6.5 0 0 1 6.5 6.5v4z",
);
/** The share of the clock over which the workers are seen to change lanes. */
const CROSSING = 0.06;

/** One frame: both races, with the swap at minute `whistle`, as they stand at minute `now`. */
export class RaceDrawing {
  private readonly context: CanvasRenderingContext2D;
  private readonly em: number;
  private readonly minutes: number;
  /** The distance from one lane to the next, and the height of a bar. */
  private readonly pitch: number;
  private readonly bar: number;

  constructor(
    private readonly surface: Surface,
    private readonly races: Races,
    private readonly now: number,
  ) {
    this.context = surface.context;
    this.em = surface.palette.em;
    this.minutes = endOf(races.alone);
    this.pitch = (surface.height - (CLOCK_EM + 2 * TITLE_EM + MARGIN.bottom) * this.em) / 4;
    this.bar = this.pitch - 0.35 * this.em;
  }

  draw(whistle: number): void {
    const { context, em, races, pitch } = this;
    const { height, palette } = this.surface;
    const first = (CLOCK_EM + TITLE_EM) * em;
    const second = first + 2 * pitch + TITLE_EM * em;
    context.textBaseline = "middle";
    this.clock(second + 2 * pitch);
    this.race(races.alone, "No swap", first);
    this.race(races.swapped[whistle], "One swap", second);
    this.line(this.x(whistle), second - 0.2 * em, height - em, palette.colour.accent, 3);
    this.workers(races.alone, first);
    this.workers(races.swapped[whistle], second);
  }

  private x(minute: number): number {
    const room = this.surface.width - (MARGIN.left + MARGIN.right) * this.em;
    return MARGIN.left * this.em + (room * minute) / this.minutes;
  }

  private clock(bottom: number): void {
    const { em, now } = this;
    const { soft, line, ink } = this.surface.palette.colour;
    const { ticks } = this.races;
    const crowded = this.x(ticks[1][0]) - this.x(0) < 5.5 * em && ticks.length % 2;
    for (const [index, [minute, said]] of ticks.entries()) {
      this.line(this.x(minute), 1.4 * em, bottom, line, 1);
      if (!crowded || index % 2 === 0) this.text(said, this.x(minute), 0.7 * em, soft);
    }
    if (now < this.minutes) this.line(this.x(now), 1.4 * em, bottom, ink, 1.5);
  }

  private race(race: Race, title: string, top: number): void {
    const { context, em, pitch, bar } = this;
    const { ink, card } = this.surface.palette.colour;
    const end = endOf(race);
    const heading = (words: string, x: number, align: CanvasTextAlign) => {
      context.font = this.surface.palette.font(em, 600);
      Object.assign(context, { textAlign: align, strokeStyle: card, lineWidth: 6, fillStyle: ink });
      context.lineJoin = "round";
      context.strokeText(words, x, top - 0.8 * em);
      context.fillText(words, x, top - 0.8 * em);
      return context.measureText(words).width;
    };
    const taken = heading(title, 0, "left");
    for (const [lane, legs] of race.objects.entries()) {
      const y = top + lane * pitch;
      this.chair(legs, y);
      for (const leg of legs) this.leg(leg, y);
      this.waiting(race, legs[legs.length - 1].end, y);
    }
    if (this.now < end) return;
    this.line(this.x(end), top - 1.4 * em, top + pitch + bar, ink, 2);
    const fits = this.x(end) - 6.5 * em > taken + 0.5 * em || !race.saved;
    heading(race.finish, this.x(end) + (fits ? -0.4 : 0.4) * em, fits ? "right" : "left");
    if (race.saved) this.saving(race, top + (pitch + bar) / 2);
  }

  /** A bar, pale where the clock has yet to reach it. */
  private leg({ rank, start, end }: RaceLeg, y: number): void {
    const { context, bar } = this;
    const { palette } = this.surface;
    const [from, to, reached] = [start, end, clamp(this.now, start, end)].map((at) => this.x(at));
    context.fillStyle = palette.patterned(rank);
    context.globalAlpha = 0.22;
    context.fillRect(from, y, to - from, bar);
    context.globalAlpha = 1;
    context.fillRect(from, y, reached - from, bar);
    const named = Math.min(to, from + 3.2 * this.em);
    if (to - from > 2.3 * this.em && reached >= named)
      this.text(WORKERS[rank], (from + named) / 2, y + bar / 2, palette.colour["on-type"], 600);
  }

  /** A chair that fills from the floor, in the colours of those who have built it. */
  private chair(legs: RaceLeg[], y: number): void {
    const { context } = this;
    const { palette } = this.surface;
    this.placed(1.2 * this.em, y, () => {
      context.save();
      context.clip(CHAIR, "evenodd");
      let level = 23;
      for (const { rank, start, end, share } of legs) {
        const built = 22 * share * clamp((this.now - start) / (end - start) || 0, 0, 1);
        level -= built;
        context.fillStyle = palette.plain(rank);
        context.fillRect(0, level, 24, built);
      }
      context.restore();
      Object.assign(context, { strokeStyle: palette.colour.soft, lineWidth: 0.7 });
      context.stroke(CHAIR);
    });
  }

  /** The time for which the first to finish has nothing to do. */
  private waiting(race: Race, from: number, y: number): void {
    const { context, em, bar } = this;
    const { edge, soft } = this.surface.palette.colour;
    const [left, right] = [this.x(from), this.x(Math.min(this.now, endOf(race)))];
    if (right <= left) return;
    Object.assign(context, { strokeStyle: edge, lineWidth: 1 });
    context.setLineDash([4, 4]);
    context.strokeRect(left + 0.5, y + 0.5, right - left - 1, bar - 1);
    context.setLineDash([]);
    const room = right - left - 2.4 * em;
    const words = room > 6 * em ? `${WORKERS[race.waiter]} waits` : room > 2.2 * em ? "waits" : "";
    this.text(words, right - room / 2 - 0.3 * em, y + bar / 2, soft);
  }

  /** An arrow over the time that the swap saves. */
  private saving(race: Race, y: number): void {
    const { context, em } = this;
    const { soft } = this.surface.palette.colour;
    const [left, right] = [this.x(endOf(race)) + 2.2 * em, this.x(this.minutes)];
    if (this.now < this.minutes || right - left < 2.6 * em) return;
    const head = 0.35 * em;
    Object.assign(context, { strokeStyle: soft, lineWidth: 1.5 });
    context.stroke(
      new Path2D(`M${right} ${y}H${left}m${head} ${-head}l${-head} ${head}l${head} ${head}`),
    );
    context.font = this.surface.palette.font(0.85 * em, 600);
    if (context.measureText(race.saved).width > right - left + 0.4 * em) return;
    this.text(race.saved, (left + right) / 2, y - 0.9 * em, soft, 600);
    this.text("sooner", (left + right) / 2, y + 0.9 * em, soft);
  }

  /** Each worker stands at the front of the bar that they are adding to. */
  private workers({ objects }: Race, top: number): void {
    const { context, now } = this;
    const { palette } = this.surface;
    for (const rank of [0, 1]) {
      const after = objects[1 - rank].at(1);
      const crossed = after ? clamp((now - after.start) / (CROSSING * this.minutes), 0, 1) : 0;
      const lane = rank + (1 - 2 * rank) * crossed;
      const x = this.x(Math.min(now, (after ?? objects[rank][0]).end)) + this.em;
      this.placed(
        x,
        top + lane * this.pitch,
        () => {
          context.fillStyle = palette.plain(rank);
          Object.assign(context, { strokeStyle: palette.colour["on-type"], lineWidth: 1 });
          context.fill(PERSON);
          context.stroke(PERSON);
        },
        1.7,
      );
    }
  }

  /** Draw a shape of side 24 in a lane, centred on `x` and at most `tallest` em high. */
  private placed(x: number, y: number, draw: () => void, tallest = 2.6): void {
    const side = Math.min(this.bar, tallest * this.em);
    this.context.save();
    this.context.translate(x - side / 2, y + (this.bar - side) / 2);
    this.context.scale(side / 24, side / 24);
    draw();
    this.context.restore();
  }

  private line(x: number, from: number, to: number, colour: string, width: number): void {
    this.context.fillStyle = colour;
    this.context.fillRect(Math.round(x - width / 2), from, width, to - from);
  }

  private text(words: string, x: number, y: number, colour: string, weight = 400): void {
    const font = this.surface.palette.font(0.85 * this.em, weight);
    Object.assign(this.context, { font, fillStyle: colour, textAlign: "center" });
    this.context.fillText(words, x, y);
  }
}

/** The minute at which both chairs are done. */
export function endOf({ objects }: Race): number {
  return Math.max(...objects.flat().map(({ end }) => end));
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
