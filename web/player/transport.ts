/** The controls of playback. */

import { css, html, nothing, type TemplateResult } from "lit";
import { icon } from "../parts.ts";
import type { Root } from "../root.ts";
import type { Scene } from "../scene.ts";
import { clock } from "./lookup.ts";
import type { Frame, Playhead } from "./playhead.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];

export const transportStyles = css`
  .transport {
    gap: 0.4em 0.6em;
  }
  .transport .buttons {
    display: flex;
    gap: 0.25em;
  }
  .transport .buttons button {
    width: 2.6em;
    padding: 0;
  }
  .transport .present {
    display: var(--presented, inline-flex);
  }
  .transport input {
    flex: 1 1 9em;
  }
  .transport time {
    color: var(--soft);
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  @container (width < 30em) {
    .transport {
      column-gap: 0.3em;
    }
    .transport input {
      flex-basis: 100%;
      order: -1;
    }
    .transport time {
      margin-left: auto;
    }
    .transport .present {
      display: none;
    }
    .transport select {
      padding-inline: 0.2em;
    }
  }
`;

/** The site has a Present button in its header, and an embed has this one. */
export function presentButton(root?: Root): TemplateResult | "" {
  const element = root?.element;
  return element && (!element.hasAttribute("page") || element.hasAttribute("controls"))
    ? PRESENT
    : "";
}

const PRESENT = html`<button class="present" aria-label="Present" title="Present"
  @click=${({ target }: Event) =>
    target?.dispatchEvent(
      new CustomEvent("ws-fields", { detail: { present: "on" }, bubbles: true, composed: true }),
    )}>
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d="M3 3h7v2.5H5.5V10H3zm11 0h7v7h-2.5V5.5H14zM3 14h2.5v4.5H10V21H3zm15.5 0H21v7h-7v-2.5h4.5z"></path>
  </svg>
</button>`;

/** Play, pause, step, scrub and speed. */
export function transport(scene: Scene, playhead: Playhead, root?: Root): TemplateResult {
  const { frame, playing } = playhead;
  const value = (event: Event) => Number((event.target as HTMLInputElement).value);
  const scrub = (event: Event) => {
    const position = (value(event) / 1000) * playhead.length;
    playhead.pause();
    playhead.scrub(position);
  };
  const stop = scene.rule ? "step" : "stop";
  const chart = scene.charts.object;
  // Room for the last reading, so that the controls stand still as the clock grows.
  const longest = clock(chart.end * 0.9876, chart);
  const digits = longest.replace(/[:,. ]/g, "").length;
  return html`<div class="transport row screen" role="group" aria-label="Playback">
    <div class="buttons">
      <button aria-label="Previous ${stop}" title="Previous ${stop}" data-step=${playhead.canStep(-1) ? "back" : nothing}
        @click=${() => playhead.step(-1)}>
        ${icon("back")}
      </button>
      <button class="primary" aria-label=${playing ? "Pause" : "Play"}
        @click=${() => (playing ? playhead.pause() : playhead.play())}>
        ${icon(playing ? "pause" : "play")}
      </button>
      <button aria-label="Next ${stop}" title="Next ${stop}" data-step=${playhead.canStep(1) ? "next" : nothing}
        @click=${() => playhead.step(1)}>
        ${icon("forward")}
      </button>
    </div>
    <input type="range" min="0" max="1000" aria-label="Time" aria-valuetext=${position(scene, frame)}
      .value=${String(Math.round((1000 * playhead.position) / playhead.length))} @input=${scrub} />
    <time .style=${`min-width: ${digits + 1}ch`}>${clock(frame.elapsed, chart)}</time>
    <select aria-label="Speed" @change=${(event: Event) => (playhead.speed = value(event))}>
      ${SPEEDS.map(
        (speed) =>
          html`<option value=${speed} ?selected=${speed === playhead.speed}>${speed}×</option>`,
      )}
    </select>
    ${presentButton(root)}
  </div>`;
}

/** Coarse, so that a screen reader is not flooded while it plays. */
function position(scene: Scene, frame: Frame): string {
  if (frame.done) return "finished";
  const halt = `stop ${frame.run + 1} of ${scene.halts.length}`;
  if (frame.crossing !== null) return halt;
  return frame.run < scene.halts.length ? `before ${halt}` : "the last run";
}
