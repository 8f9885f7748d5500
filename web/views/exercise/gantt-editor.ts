/**
 * The Gantt chart on which a student draws a schedule, by pointer, finger or keyboard.
 *
 * Its bars are buttons, so that a screen reader has them too. It works out no time: it fires
 * `ws-edit`, and Python's answer gives it a new `scene`.
 */

import { scaleLinear } from "d3-scale";
import { html, LitElement, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { EditorBar, EditorLane, EditorScene } from "../../contract/exercise-editor.ts";
import { base } from "../../styles.ts";
import { define } from "../view.ts";
import { ganttStyles } from "./gantt-styles.ts";

/** A request to topics/exercise/editor.py, for the selected bar. */
export type BarEdit = { edit: string; machine?: string; time?: string };
type Snap = EditorScene["grid"][0];

/** In pixels: how far a press may stray and be a click, and how near an edge draws a bar to it. */
const SLOP = 5;
const PULL = 9;

interface Drag {
  bar: EditorBar;
  press: PointerEvent;
  /** How far along the bar it is held, from 0 to 1. */
  grip: number;
  /** Once it has moved: where the pointer is, and where the bar would land. */
  at?: PointerEvent;
  over?: { machine: number; start: Snap };
}

class GanttEditor extends LitElement {
  static override styles = [base, ganttStyles];
  static override properties = {
    scene: { attribute: false },
    selected: {},
    fixed: { type: Boolean },
    drag: { state: true },
    armed: { state: true },
  };

  scene!: EditorScene;
  /** The id of a bar. A change by the reader fires `ws-select`. */
  selected = "";
  fixed = false;
  private drag?: Drag;
  /** Whether a bar has just been tapped, so that a tap on a machine puts it there. */
  private armed = false;
  private hadFocus = false;

  protected override willUpdate(): void {
    this.hadFocus = Boolean(this.shadowRoot?.activeElement?.matches(".bar"));
  }

  protected override render(): TemplateResult {
    const { bars, lanes, end, unit } = this.scene;
    const waiting = bars.filter((bar) => bar.machine === null);
    const ticks = scaleLinear()
      .domain([0, end])
      .ticks(12)
      .filter((time) => end < 5 || Number.isInteger(time));
    const tray = html`<div class="tray screen" role="group" aria-label="Jobs to place">
      ${waiting.length ? this.buttons(waiting) : html`<span class="note">Every job is placed.</span>`}
    </div>`;
    return html`<div @pointermove=${this.move} @pointerup=${this.release}
      @pointercancel=${this.cancel} @keydown=${this.key}>
      ${this.fixed ? "" : tray}
      <div role="group" aria-label="Gantt chart">
        <div class="chart ${this.armed ? "armed" : ""}" .style=${`--tick: ${this.share(ticks[1])}`}>
          ${lanes.map((lane, machine) => this.lane(lane, machine))}
          <span class="name note" aria-hidden="true">Time${unit && ` (${unit})`}</span>
          <div class="axis" aria-hidden="true">
            ${ticks.map((time) => html`<span .style=${`left: ${this.share(time)}`}>${time}</span>`)}
          </div>
        </div>
      </div>
      ${this.carried()}
    </div>`;
  }

  /** A bar that changes machine is a new button, and takes the focus along. */
  protected override updated(): void {
    if (this.hadFocus) this.renderRoot.querySelector<HTMLElement>(".bar.selected")?.focus();
  }

  private share(time: number): string {
    return `${(100 * time) / this.scene.end}%`;
  }

  private span(start: number, length: number): string {
    return `left: ${this.share(start)}; width: ${this.share(length)}`;
  }

  private lane({ name, note, free_from }: EditorLane, machine: number): TemplateResult {
    const { bars, goal } = this.scene;
    const chosen = bars.find((bar) => bar.id === this.selected);
    const own = bars
      .filter((bar) => bar.machine === machine)
      .sort((a, b) => a.start[0] - b.start[0]);
    const marks = Object.entries({ ...chosen?.marks, ...(goal !== null && { goal }) });
    const line = ([kind, time]: [string, number]) =>
      html`<i class="mark ${kind}" .style=${`left: ${this.share(time)}`} ?hidden=${time > this.scene.end}>${machine ? "" : kind}</i>`;
    const last = own.at(-1)?.end;
    const finish =
      last && html`<i class="finish" .style=${`left: ${this.share(last[0])}`}>${last[1]}</i>`;
    const tap = ({ target, currentTarget }: MouseEvent) => {
      if (this.armed && target === currentTarget)
        this.edit({ edit: "drop", machine: `${machine}` });
    };
    return html`<span class="name">${name} <small>${note}</small></span>
      <div class="track ${chosen?.fits[machine] === false ? "barred" : ""}" role="group" aria-label=${name} @click=${tap}>
        <i class="busy" .style=${this.span(0, free_from)}></i>
        ${this.buttons(own)} <span aria-hidden="true">${marks.map(line)} ${finish}</span> ${this.ghost(machine)}
      </div>`;
  }

  private buttons(bars: EditorBar[]): unknown {
    const button = (bar: EditorBar) => {
      const { id, machine, start, end } = bar;
      const place = machine === null ? "" : this.span(start[0], end[0] - start[0]);
      const states = {
        selected: id === this.selected,
        faulty: bar.faulty,
        lifted: this.drag?.at && this.drag.bar.id === id,
      };
      const classes = Object.entries(states).map(([name, on]) => (on ? name : ""));
      const says = `${bar.says}${bar.faulty ? ", at fault" : ""}`;
      return html`<button class="bar ${classes.join(" ")}" title=${says} aria-label=${says}
        aria-current=${states.selected} ?disabled=${this.fixed} .style=${`--paint: ${bar.paint}; ${place}`}
        @focus=${() => this.select(id)} @pointerdown=${(event: PointerEvent) => this.press(event, bar)}
        @dblclick=${(event: MouseEvent) => this.cutAt(event, bar)}><b>${bar.name}</b> <small>${bar.size}</small></button>`;
    };
    return repeat(bars, (bar) => bar.id, button);
  }

  /** The dragged bar where it would land, stretched to that machine's speed. */
  private ghost(machine: number): TemplateResult | "" {
    const { bar, over } = this.drag ?? {};
    if (!bar || over?.machine !== machine) return "";
    const style = `--paint: ${bar.paint}; ${this.span(over.start[0], bar.lengths[machine])}`;
    return html`<span class="bar ghost" .style=${style}><b>${bar.name}</b> <small>at ${over.start[1]}</small></span>`;
  }

  /** The dragged bar while it is over no machine. */
  private carried(): TemplateResult | "" {
    const { bar, at, over } = this.drag ?? {};
    if (!bar || !at || over) return "";
    const { left, top } = this.getBoundingClientRect();
    const style = `--paint: ${bar.paint}; left: ${at.clientX - left}px; top: ${at.clientY - top}px`;
    return html`<span class="bar ghost carried" .style=${style}><b>${bar.name}</b></span>`;
  }

  private press(press: PointerEvent, bar: EditorBar): void {
    if (this.fixed || press.button !== 0) return;
    const button = press.currentTarget as HTMLElement;
    const { left, width } = button.getBoundingClientRect();
    button.setPointerCapture(press.pointerId);
    this.select(bar.id);
    this.drag = { bar, press, grip: bar.machine === null ? 0.5 : (press.clientX - left) / width };
  }

  private move(at: PointerEvent): void {
    const { drag } = this;
    if (!drag || at.pointerId !== drag.press.pointerId) return;
    const strayed = Math.hypot(at.clientX - drag.press.clientX, at.clientY - drag.press.clientY);
    if (!drag.at && strayed < SLOP) return;
    const boxes = [...this.renderRoot.querySelectorAll(".track")].map((one) =>
      one.getBoundingClientRect(),
    );
    const reach = boxes[0].height / 2;
    const distances = boxes.map((box) => Math.abs(at.clientY - box.top - reach));
    const machine = distances.indexOf(Math.min(...distances));
    const lead = drag.grip * drag.bar.lengths[machine];
    const start = this.snap(at.clientX, boxes[machine], lead);
    this.drag = {
      ...drag,
      at,
      over: distances[machine] < 1.6 * reach ? { machine, start } : undefined,
    };
  }

  /** The time under the pointer, less `lead`: an edge if one is near, and else a line of the grid. */
  private snap(x: number, { left, width }: DOMRect, lead = 0): Snap {
    const { end, edges, grid } = this.scene;
    const time = ((x - left) / width) * end - lead;
    const off = ([value]: Snap) => Math.abs(value - time);
    const nearest = (snaps: Snap[]) =>
      snaps.reduce((best, one) => (off(one) < off(best) ? one : best));
    return (off(nearest(edges)) / end) * width < PULL ? nearest(edges) : nearest(grid);
  }

  private release(): void {
    const { bar, at, over } = this.drag ?? {};
    this.drag = undefined;
    if (over) this.edit({ edit: "drop", machine: `${over.machine}`, time: over.start[1] });
    else if (at && bar?.machine !== null) this.edit({ edit: "remove" });
    else if (bar && !at) this.armed = true;
  }

  private cancel(): void {
    this.drag = undefined;
    this.armed = false;
  }

  private cutAt(event: MouseEvent, bar: EditorBar): void {
    const track = (event.currentTarget as Element).closest(".track");
    if (!track || !this.scene.preemptive) return;
    const [time, text] = this.snap(event.clientX, track.getBoundingClientRect());
    this.edit({ edit: "cut", time: bar.start[0] < time && time < bar.end[0] ? text : "" });
  }

  private key(event: KeyboardEvent): void {
    const { bars, lanes, preemptive } = this.scene;
    const bar = bars.find(({ id }) => id === this.selected);
    if (event.key === "Escape" && (this.drag || this.armed)) event.stopPropagation();
    if (event.key === "Escape") this.cancel();
    if (!bar || this.fixed || event.ctrlKey || event.metaKey || event.altKey) return;
    const along = (time: string) => ({ edit: event.shiftKey ? "swap" : "nudge", time });
    const across = (by: number) => {
      const machine = bar.machine === null ? 0 : bar.machine + by;
      const time = bar.machine === null ? "" : bar.start[1];
      return machine in lanes ? { edit: "drop", machine: `${machine}`, time } : { edit: "none" };
    };
    const edits: Record<string, BarEdit> = {
      ...Object.fromEntries(lanes.map((_, at) => [at + 1, { edit: "drop", machine: `${at}` }])),
      ...(preemptive && { c: { edit: "cut" } }),
      ArrowLeft: along("-1"),
      ArrowRight: along("1"),
      ArrowUp: across(-1),
      ArrowDown: across(1),
      Delete: { edit: "remove" },
      Backspace: { edit: "remove" },
    };
    if (!Object.hasOwn(edits, event.key)) return;
    event.preventDefault();
    this.edit(edits[event.key]);
  }

  private select(id: string): void {
    if (id !== this.selected) this.dispatchEvent(new CustomEvent("ws-select", { detail: id }));
  }

  private edit(detail: BarEdit): void {
    this.armed = false;
    this.dispatchEvent(new CustomEvent("ws-edit", { detail }));
  }
}

define("ws-gantt-editor", GanttEditor);
