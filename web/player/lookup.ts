/** Finds things in a scene by time, and writes its counts and times. */

import type { Chart, Leg, Scene } from "../scene.ts";

/** How many of the indexes below `length` pass a test that holds for a first stretch of them. */
export function countBelow(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The run of work that is under way just after a time. */
function runAt(scene: Scene, hours: number): number {
  return countBelow(scene.halts.length, (index) => scene.halts[index].at <= hours);
}

/** A leg's first seat during a run. Only the cyclic scheme moves within a leg. */
export function seatIn(scene: Scene, leg: Leg, run: number): number {
  return scene.rotation ? leg.seat + (run - runAt(scene, leg.start)) * scene.rotation : leg.seat;
}

/** How much of an object is built at a time during a leg, or at its end if that has passed. */
export function builtBy({ start, end, from, to }: Leg, hours: number): number {
  return hours >= end ? to : from + ((to - from) * (hours - start)) / (end - start);
}

/** The index of the stage that a halt, or the run before it, belongs to; -1 if there are none. */
export function stageOf(scene: Scene, run: number): number {
  let halts = 0;
  const index = scene.stages.findIndex((stage) => {
    halts += stage.quotient;
    return run < halts;
  });
  return index < 0 ? scene.stages.length - 1 : index;
}

/** The steps of a rule that bear on a time. Where one ends and another begins, it is the later. */
export function stepsAt({ rule, makespan }: Scene, hours: number) {
  const near = makespan * 1e-9;
  return (rule?.steps ?? []).filter(
    ({ start, end }) => start - near <= hours && hours < end - near,
  );
}

/** A whole number with commas. The first use of Intl is dear, so a small plan is drawn without it. */
export function grouped(whole: number): string {
  return whole < 1e3 ? String(whole) : whole.toLocaleString("en");
}

let compact: Intl.NumberFormat | undefined;

/** A count short enough for a canvas. */
export function shortCount(count: number): string {
  if (count >= 1e15) return count.toExponential(1).replace("+", "");
  if (count < 1e4) return String(count);
  compact ??= new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
  return compact.format(count);
}

export function outOf(part: number, whole: number): string {
  return `${grouped(part)} of ${grouped(whole)}`;
}

/** A time on a chart's clock: to the second, or finer in a short plan, or a number in its own unit. */
export function clock(hours: number, { end, unit }: Pick<Chart, "end" | "unit">): string {
  if (unit !== "h") {
    const digits = Math.min(20, Math.max(1, 3 - Math.floor(Math.log10(end))));
    return `${hours.toLocaleString("en", { maximumFractionDigits: digits })} ${unit}`.trim();
  }
  const places = 2 - Math.floor(Math.log10(end * 3600));
  if (places > 1) return `${(hours * 3600).toFixed(Math.min(100, places))} s`;
  const seconds = Math.round(hours * 3600);
  const two = (value: number) => String(Math.floor(value) % 60).padStart(2, "0");
  return `${grouped(Math.floor(seconds / 3600))}:${two(seconds / 60)}:${two(seconds)}`;
}
