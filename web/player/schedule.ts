/** <ws-schedule>: a schedule's Gantt chart, graph and table of jobs, and its rule step by step. */

import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { ScheduleScene, ShownDecision } from "../contract/schedule_scene.ts";
import { define } from "../define.ts";
import { icon, unbroken } from "../parts.ts";
import { type Playable, type Root, rootOf } from "../root.ts";
import type { Chart, ChartBar, Shown } from "../scene.ts";
import { base } from "../styles.ts";
import "./chart.ts";
import { buttonStyles, chartButtons } from "./chart-buttons.ts";
import { chartTitle, titleStyles } from "./chart-key.ts";
import { outOf } from "./lookup.ts";
import { presentButton, transportStyles } from "./transport.ts";

const CHARTS = { agent: "By machine", object: "By job" };
const STEP_MS = 3000;
/** With more jobs than this, their table starts folded. */
const FEW_JOBS = 16;

/**
 * `shown.schedule` comes from `schedule_scene`. `chart` is "agent" (by machine) or "object" (by job),
 * and `ws-chart` is fired with the reader's choice. `bare` drops the controls.
 */
export class SchedulePlayer extends LitElement implements Playable {
  static override properties = {
    shown: { attribute: false },
    chart: {},
    bare: { type: Boolean },
    step: { state: true },
  };
  static override styles = [
    base,
    titleStyles,
    buttonStyles,
    transportStyles,
    css`
      :host {
        container-type: inline-size;
      }
      .card {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.7em;
      }
      .pictures {
        display: flex;
        flex-wrap: wrap;
        gap: 0.7em 1.5em;
      }
      .chart {
        --canvas-height: calc(var(--picture-height) - 2.1em);
        flex: 3 1 25em;
        min-width: 0;
      }
      ws-graph {
        flex: 2 1 14em;
      }
      /* The longest step stands unseen under the others, so that the height never changes. */
      .working {
        display: grid;
      }
      .working > div {
        grid-area: 1 / 1;
        overflow-wrap: anywhere;
      }
      .working > [aria-hidden] {
        visibility: hidden;
      }
      .working p {
        margin: 0;
        font: 1.05em / 1.35 var(--serif);
      }
      dl {
        display: grid;
        grid-template-columns: fit-content(40%) 1fr;
        gap: 0 0.8em;
        margin: 0.25em 0;
        font-size: 0.9em;
      }
      dt {
        color: var(--soft);
      }
      dd {
        margin: 0;
      }
      .transport .buttons .whole {
        width: auto;
        padding: 0 0.8em;
      }
      details {
        display: var(--fitted, block);
      }
      details .scroll {
        max-height: 32em;
        font-size: 0.9em;
        font-variant-numeric: tabular-nums;
      }
      td,
      th {
        padding-block: 0.2em;
        white-space: nowrap;
      }
      @container (width < 42em) {
        /* The steps stay next to the chart that they build. */
        .pictures {
          display: contents;
        }
        ws-graph,
        details {
          display: var(--fitted, block);
          order: 1;
        }
      }
    `,
  ];

  declare shown?: Shown;
  chart = "";
  bare = false;
  /** The index of the step on show. With none, the whole schedule is. */
  private step?: number;
  private timer = 0;
  private root?: Root;

  private get scene(): ScheduleScene {
    return this.shown?.schedule as ScheduleScene;
  }

  /** Go through the steps unattended, and rest on the whole schedule. */
  play(): void {
    this.goTo(this.step ?? 0);
    this.timer = setTimeout(() => {
      this.goTo((this.step ?? 0) + 1);
      if (this.step !== undefined) this.play();
    }, STEP_MS);
  }

  pause(): void {
    clearTimeout(this.timer);
  }

  /** Show the first step at a time or after it. */
  seek(time: number): void {
    this.goTo(this.scene.steps.findIndex((step) => step.time >= time));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.root = rootOf(this);
    this.root?.players.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.pause();
    this.root?.players.delete(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("shown")) return;
    const { steps, graph } = this.scene;
    if (graph) void import("./graph.ts");
    // A rule's schedule comes again whenever its bound rises, and must keep its place.
    if (JSON.stringify(changed.get("shown")?.schedule?.steps) === JSON.stringify(steps)) return;
    const { playing, hours } = this.root?.wish ?? {};
    this.goTo(-1);
    if (hours !== undefined) this.seek(hours);
    if (playing) this.play();
  }

  protected override render(): TemplateResult {
    const { scene, step, bare } = this;
    const kind = Object.hasOwn(CHARTS, this.chart) ? this.chart : "agent";
    const whole = scene.charts[kind];
    const taken = step === undefined ? undefined : scene.steps.slice(0, step + 1);
    const chart = guard([whole, step], () => (taken ? soFar(whole, kind, taken) : whole));
    return html`<div class="card">
      <div class="pictures">
        <div class="chart" data-figure=${whole.title} data-chart=${kind}>
          ${chartTitle(whole)}
          <ws-chart .chart=${chart} .time=${taken?.at(-1)?.time} unveiled zoomable ?buttons=${!bare}></ws-chart>
          ${bare ? "" : chartButtons(this, Object.entries(CHARTS), kind)}
        </div>
        ${scene.graph ? html`<ws-graph .graph=${scene.graph} .states=${taken && states(taken)}></ws-graph>` : ""}
      </div>
      ${scene.steps.length && !bare ? this.controls() : ""}
      ${scene.rule ? this.working() : ""}
      ${guard([scene], () => jobTable(scene))}
    </div>`;
  }

  private goTo(step: number): void {
    this.pause();
    this.step = step in this.scene.steps ? step : undefined;
  }

  private controls(): TemplateResult {
    const { length } = this.scene.steps;
    const at = this.step ?? length;
    const said = at < length ? `Step ${outOf(at + 1, length)}` : "All steps";
    return html`<div class="transport row screen" role="group" aria-label="The rule, step by step">
      <div class="buttons">
        <button aria-label="Previous step" title="Previous step" data-step=${at ? "back" : nothing}
          aria-disabled=${!at} @click=${() => this.goTo(Math.max(0, at - 1))}>${icon("back")}</button>
        <button aria-label="Next step" title="Next step" data-step=${at < length ? "next" : nothing}
          aria-disabled=${at === length} @click=${() => this.goTo(at + 1)}>${icon("forward")}</button>
        <button class="whole ${at < length ? "" : "primary"}" @click=${() => this.goTo(at < length ? length : 0)}>
          ${at < length ? "Skip to the end" : "Step through the rule"}
        </button>
      </div>
      <input type="range" min="0" max=${length} aria-label="Step" aria-valuetext=${said} .value=${`${at}`}
        @input=${(event: Event) => this.goTo(Number((event.target as HTMLInputElement).value))} />
      <span class="note">${said}</span>
      ${presentButton(this.root)}
    </div>`;
  }

  private working(): TemplateResult {
    const { scene, step } = this;
    if (step === undefined)
      return html`<div class="working" aria-live="polite"><div><p>${scene.rule}</p></div></div>`;
    const letters = ({ line, facts, why }: ShownDecision) => `${line}${facts}${why}`.length;
    const longest = scene.steps.reduce((one, other) =>
      letters(other) > letters(one) ? other : one,
    );
    return html`<div class="working" aria-live="polite">
      <div class="step">${decision(scene.steps[step])}</div>
      <div aria-hidden="true">${decision(longest)}</div>
    </div>`;
  }
}

function decision({ line, facts, why }: ShownDecision): TemplateResult {
  return html`<p><b>${unbroken(line)}</b></p>
    <dl>${facts.map(([label, text]) => html`<dt>${label}</dt><dd>${unbroken(text)}</dd>`)}</dl>
    <p>${unbroken(why)}</p>`;
}

/** The chart as it stands after some steps, with the last one's bars outlined. */
function soFar(chart: Chart, kind: string, taken: ShownDecision[]): Chart {
  const { time, until, jobs } = taken[taken.length - 1];
  const started = new Set(taken.flatMap((step) => step.jobs));
  const jobOf = (bar: ChartBar) => (kind === "agent" ? Number(bar.label) : bar.lane);
  const limit = until ?? Infinity;
  const bars = chart.bars
    .filter((bar) => started.has(jobOf(bar)) && bar.start < limit)
    .map((bar) => {
      const outlined = jobs.includes(jobOf(bar)) && bar.end > time;
      return { ...bar, end: Math.min(bar.end, limit), outlined };
    });
  // Lateness and idle time are known once they have passed, and a job's machine once it has started.
  const marks = chart.marks.map((mark) => {
    const known = ["late", "idle", "stop"].includes(mark.kind)
      ? (mark.until ?? mark.at) <= time
      : kind === "object" || mark.job === undefined || started.has(mark.job);
    // Off the axis and not dropped, so that the lanes keep their shape from step to step.
    return known ? mark : { ...mark, at: -1, until: -1 };
  });
  return { ...chart, bars, marks };
}

/** What has become of each job after some steps. */
function states(taken: ShownDecision[]): Map<number, string> {
  const { ready, jobs } = taken[taken.length - 1];
  const called = (jobs: number[], state: string) => jobs.map((job) => [job, state] as const);
  const started = taken.flatMap((step) => called(step.jobs, "started"));
  return new Map([...started, ...called(ready, "ready"), ...called(jobs, "chosen")]);
}

function jobTable({ table: [headings, ...rows], jobs }: ScheduleScene): TemplateResult {
  const row = ([name, ...cells]: string[]) =>
    html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  return html`<details ?open=${jobs <= FEW_JOBS}>
    <summary>Each job’s times</summary>
    <div class="scroll" tabindex="0" role="group" aria-label="Each job’s times">
      <table>
        <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
        <tbody>${rows.map(row)}</tbody>
      </table>
    </div>
    ${rows.length < jobs ? html`<p class="note">The table stops at ${rows.length} jobs. The CSV has them all.</p>` : ""}
  </details>`;
}

define("ws-schedule", SchedulePlayer);
