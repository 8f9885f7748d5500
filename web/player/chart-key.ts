/** What the colours and marks of a chart mean. */

import { html, type TemplateResult } from "lit";
import type { Chart, Scene } from "../scene.ts";
import { isTinted } from "./matrix-drawing.ts";
import { swatch } from "./palette.ts";

export const CHARTS: Record<Chart, { button: string; title: string }> = {
  object: { button: "By item", title: "Who has each item" },
  agent: { button: "By worker", title: "What each worker does" },
  work: { button: "Work left", title: "The work left of each item" },
};

/** With more types than this, their names would crowd the chart. */
const MOST_WITH_NAMES = 4;
const LONGEST_NAMES = 24;

export function chartKey(scene: Scene, chart: Chart): TemplateResult {
  const halt = scene.halts.length ? html`<span class="halt">▼ stop</span>` : "";
  return html`${colours(scene, chart)} ${halt}`;
}

function colours(scene: Scene, chart: Chart): unknown {
  const { types, tints, objects } = scene;
  if (chart === "work")
    return scene.levels.length ? html`<span><i class="level"></i> level</span>` : "";
  if (isTinted(scene, chart)) {
    if (tints[0].key)
      return tints.map(
        ({ colour, key }) => html`<span>${swatch(0, colour)} ${key.slice(0, LONGEST_NAMES)}</span>`,
      );
    const all = tints.reduce((sum, { size }) => sum + size, 0) >= objects;
    return all ? "" : html`<span>in colour: swapped</span>`;
  }
  if (types[0].shade) {
    const bySpeed = [...types].sort((one, other) => one.rank - other.rank);
    const ramp = `background: linear-gradient(90deg, ${bySpeed.map(({ shade }) => shade).join()})`;
    return html`<span>${bySpeed[0].time} <i class="ramp" .style=${ramp}></i> ${bySpeed[types.length - 1].time}</span>`;
  }
  return types.map(({ rank, time, names }) => {
    const named = names && names.length <= LONGEST_NAMES && types.length <= MOST_WITH_NAMES;
    return html`<span>${swatch(rank)} ${named ? `${names}: ${time}` : time}</span>`;
  });
}
