/** The form under the Gantt editor, in which a bar's machine and times are typed exactly. */

import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { EditorScene } from "../../contract/exercise-editor.ts";
import type { BarEdit } from "./gantt-editor.ts";

export function barForm(
  { bars, lanes, unit, preemptive }: EditorScene,
  selected: string,
  select: (id: string) => void,
  edit: (request: BarEdit) => void,
): TemplateResult {
  const bar = bars.find(({ id }) => id === selected) ?? bars[0];
  const isPlaced = bar.machine !== null;
  const typed = (event: Event, name: string) =>
    (event.target as Element)
      .closest(".bar-form")
      ?.querySelector<HTMLInputElement>(`[name=${name}]`)?.value;
  const send = (request: BarEdit) => {
    select(bar.id);
    edit(request);
  };
  const place = (event: Event) =>
    send({ edit: "place", machine: typed(event, "machine"), time: typed(event, "start") });
  const cut = (event: Event) => send({ edit: "cut", time: typed(event, "cut") });
  // A field that the reader is typing in is left alone until its bar changes.
  const time = (name: string, label: string, value: string, hint: string, act: typeof cut) =>
    html`<label class="field time">
      <span>${label}${unit && ` (${unit})`}</span>
      <input name=${name} autocomplete="off" placeholder=${hint} .value=${value}
        @keydown=${(event: KeyboardEvent) => event.key === "Enter" && act(event)} />
    </label>`;
  const fields = html`<label class="field">
      <span>Machine</span>
      <select name="machine">
        ${lanes.map(({ name }, at) => html`<option value=${at} ?selected=${at === bar.machine}>${name}</option>`)}
      </select>
    </label>
    ${time("start", "Start", isPlaced ? bar.start[1] : "", "next", place)}`;
  return html`<div class="bar-form row screen" role="group" aria-label="Type a bar’s place">
    <label class="field">
      <span>Job</span>
      <select name="job" @change=${(event: Event) => select((event.target as HTMLSelectElement).value)}>
        ${bars.map(({ id, name, size }) => html`<option value=${id} .selected=${live(id === bar.id)}>${name} (${size})</option>`)}
      </select>
    </label>
    ${keyed(bar.says, fields)}
    <button @click=${place}>${isPlaced ? "Move" : "Place"}</button>
    ${preemptive && isPlaced ? html`${keyed(bar.says, time("cut", "Cut at", "", "halfway", cut))} <button @click=${cut}>Cut</button>` : ""}
    <button aria-disabled=${!isPlaced} @click=${() => isPlaced && send({ edit: "remove" })}>Remove</button>
  </div>`;
}

/** How to work the editor. */
export function editorHelp({ preemptive }: EditorScene): TemplateResult {
  return html`<details class="screen">
    <summary>How to draw</summary>
    <p class="note">
      Drag a job onto a machine, or tap the job and then the machine. Drag it off the chart to take it
      back.${preemptive ? " Double-click a bar to cut it." : ""} Times may be typed as 4, 2.5 or 7/3.
    </p>
    <p class="note">
      With a job in focus, <kbd>1</kbd>, <kbd>2</kbd> and so on put it last on that machine. The arrows
      move it, and with <kbd>Shift</kbd> they exchange it with its neighbour.
      ${preemptive ? html`<kbd>C</kbd> cuts it in half.` : ""} <kbd>Delete</kbd> takes it back,
      <kbd>Ctrl</kbd> <kbd>Z</kbd> undoes, and <kbd>Ctrl</kbd> <kbd>Y</kbd> redoes.
    </p>
  </details>`;
}
