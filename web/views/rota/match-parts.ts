/** What the match clock and its bar both show: the phase, the time and the flash. */

import type { LitElement } from "lit";
import { reducedMotion } from "../../parts.ts";
import { match } from "./match.ts";
import { stopwatch } from "./stopwatch.ts";

const FLASHES = { duration: 600, iterations: 3 };

export function phase(): string {
  const { sheet, playing, running } = match;
  if (!sheet) return "Opening the match…";
  if (sheet.over) return "Full time";
  if (!playing) return match.fresh ? sheet.before : "Break";
  if (!running) return "Paused";
  return match.seconds >= sheet.length ? "Added time" : sheet.period;
}

/** The time on the clock, or at so many seconds into the period. */
export function time(seconds = match.seconds): string {
  const { sheet } = match;
  return !sheet ? "" : stopwatch(sheet.offset + (sheet.over ? sheet.seconds : seconds));
}

/** Flash part of a component at each signal, for a phone that can neither sound nor buzz. */
export function flashOnSignal(host: LitElement, selector: string): void {
  const flash = () => {
    const part = host.renderRoot.querySelector(selector);
    if (reducedMotion.matches) part?.animate({ backgroundColor: "#f4b942", offset: 0 }, 3000);
    else part?.animate({ filter: ["invert(1)", "none", "none"], easing: "step-end" }, FLASHES);
  };
  host.addController({
    hostConnected: () => match.addEventListener("signal", flash),
    hostDisconnected: () => match.removeEventListener("signal", flash),
  });
}
