/** <ws-race>: two races on one clock, with a whistle to drag. Python has timed every swap. */

import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Races } from "../../contract/home.ts";
import { define } from "../../define.ts";
import { icon, reducedMotion, unbroken } from "../../parts.ts";
import { Canvas, type Surface } from "../../player/canvas.ts";
import { Ticker } from "../../player/ticker.ts";
import { typed } from "../article.ts";
import { endOf, MARGIN, RaceDrawing, WORKERS } from "./race-drawing.ts";

/** Motion that cannot be paused must end within five seconds. */
const SECONDS = 4.5;

/** It fires `ws-whistle` with the minute that the reader chooses. `fixed` takes that away. */
export class RaceFigure extends Canvas {
  static override properties = {
    races: { attribute: false },
    minute: { type: Number },
    fixed: { type: Boolean },
  };
  static override styles = [
    Canvas.styles,
    css`
      :host {
        --canvas-height: var(--picture-height, 18.5em);
      }
      .track {
        position: absolute;
        inset: 50% ${MARGIN.right}em 0 ${MARGIN.left}em;
      }
      .whistle {
        position: absolute;
        bottom: 0.15em;
        left: var(--at);
        display: flex;
        gap: 0.35em;
        align-items: center;
        padding: 0.3em 0.7em;
        border-radius: 2em;
        background: var(--accent);
        color: var(--paper);
        font-weight: 600;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
        translate: max(-50%, -${MARGIN.left}em - var(--room));
        pointer-events: none;
        forced-color-adjust: none;
      }
      /* A real slider lies unseen over the race, with a thumb as tall as the whistle's line. */
      input {
        position: absolute;
        left: -4em;
        width: calc(var(--reach) + 8em);
        max-width: none;
        height: 100%;
        appearance: none;
        opacity: 0;
        cursor: ew-resize;
        touch-action: pan-y;
      }
      input::-webkit-slider-thumb {
        width: 8em;
        height: 12em;
        appearance: none;
        font-size: inherit;
      }
      input::-moz-range-thumb {
        width: 8em;
        height: 100%;
        border: 0;
      }
      input:hover + .whistle {
        box-shadow: 0 0 0 0.3em color-mix(in srgb, var(--accent) 25%, transparent);
      }
      input:focus-visible + .whistle {
        outline: 2px solid var(--ink);
        outline-offset: 2px;
      }
      button {
        position: absolute;
        right: 0;
        bottom: 0.2em;
      }
    `,
  ];

  races!: Races;
  minute = 0;
  fixed = false;
  /** The share of the clock that has run. At rest it is all of it. */
  private run = reducedMotion.matches ? 1 : 0;
  private readonly ticker = new Ticker(
    () => this.run < 1 && this.isConnected,
    (seconds) => {
      this.run = Math.min(1, this.run + seconds / SECONDS);
      this.paint();
    },
  );

  protected override willUpdate(changed: PropertyValues): void {
    // A reader who moves the whistle wants to see how the race ends.
    if (changed.has("minute") && this.hasUpdated) this.run = 1;
    this.ticker.run();
  }

  protected override render(): TemplateResult {
    const { races, minute, fixed } = this;
    const [last, minutes] = [races.swapped.length - 1, endOf(races.alone)];
    const at = minute / minutes;
    const grip = (sign: string) => (fixed ? "" : html`<span>${sign}</span>`);
    const choose = ({ target }: Event) => {
      const detail = (target as HTMLInputElement).valueAsNumber;
      this.dispatchEvent(new CustomEvent("ws-whistle", { detail }));
    };
    const finish = `both chairs are done in ${races.swapped[minute].finish}`;
    const slider = html`<input type="range" min="0" max=${last} aria-label="Swap after"
      aria-valuetext="${minute} min: ${finish}" .value=${live(String(minute))} @input=${choose} />`;
    return this.canvasBox(
      `Two races on one clock. With no swap, two chairs take ${races.alone.finish}. With a swap after ${minute} min, ${finish}.`,
      html`<div class="track" .style=${`--at: ${100 * at}%; --reach: ${(100 * last) / minutes}%; --room: ${60 * at}cqw`}>
          ${fixed ? "" : slider}
          <span class="whistle" aria-hidden="true">${grip("‹")} ${icon("whistle")} ${minute} min ${grip("›")}</span>
        </div>
        ${fixed ? "" : html`<button class="small screen" aria-label="Run the race" title="Run the race" @click=${this.replay}>${icon("play")}</button>`}`,
    );
  }

  protected override draw(surface: Surface): void {
    new RaceDrawing(surface, this.races, this.run * endOf(this.races.alone)).draw(this.minute);
  }

  private replay(): void {
    this.run = 0;
    this.ticker.run();
  }
}

define("ws-race", RaceFigure);

/** A worker's name, in that worker's colour. */
export function worker(rank: number): TemplateResult {
  return typed(rank, WORKERS[rank]);
}

/** How the race with a swap at `minute` ends, as a sentence. */
export function raceResult({ swapped }: Races, minute: number): TemplateResult {
  const { timing, finish, waiter, wait } = swapped[minute];
  const time = html`<b>${unbroken(finish)}</b>`;
  return timing === "right"
    ? html`Swap after ${minute}&nbsp;min, and nobody waits: both chairs are done in ${time}.`
    : html`Too ${timing}: ${worker(waiter)} waits for ${unbroken(wait)}, and the chairs take ${time}.`;
}
