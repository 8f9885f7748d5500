/** <ws-player>: a plan in motion, on the stage and in its charts. */

import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { define } from "../define.ts";
import { icon, reducedMotion, unbroken } from "../parts.ts";
import { type Playable, type Root, rootOf } from "../root.ts";
import type { Scene, Shown } from "../scene.ts";
import { base } from "../styles.ts";
import "./chart.ts";
import { buttonStyles, chartButtons } from "./chart-buttons.ts";
import { chartTitle, titleStyles } from "./chart-key.ts";
import { chartTable, MOST_ROWS } from "./chart-text.ts";
import { outOf, stepsAt } from "./lookup.ts";
import { withNames } from "./names.ts";
import { playerStyles } from "./player-styles.ts";
import { type Frame, Playhead } from "./playhead.ts";
import "./stage.ts";
import { type NamedScene, namedScene, needsTrays } from "./stage-layout.ts";
import { transport, transportStyles } from "./transport.ts";
import { euclidLines, ruleLines, workingStyles } from "./working.ts";

const CHARTS = { object: "By item", agent: "By worker", work: "Work left" };

/**
 * One playhead drives the stage, the chart, the rule's working and the sentence.
 * `parts` chooses among "stage matrix euclid". `bare` drops the controls, `silent` the words and
 * `paused` the autoplay.
 * `chart` is "object", "agent" or "work", if not the one that suits the plan. `notation` asks for
 * the paper's symbols, and `stale` holds the playhead while the plan does not match the input.
 * It fires `ws-frame` with each new `Frame`, and `ws-chart` with the chart that the reader chooses.
 */
export class Player extends LitElement implements Playable {
  static override properties = {
    shown: { attribute: false },
    parts: {},
    bare: { type: Boolean },
    paused: { type: Boolean },
    silent: { type: Boolean },
    chart: {},
    notation: { type: Boolean },
    stale: { type: Boolean },
    tables: { state: true },
    spoken: { state: true },
  };
  static override styles = [
    base,
    transportStyles,
    titleStyles,
    buttonStyles,
    workingStyles,
    playerStyles,
  ];

  shown?: Shown;
  parts = "stage matrix euclid";
  bare = false;
  paused = false;
  silent = false;
  chart = "";
  notation = false;
  stale = false;
  readonly playhead = new Playhead();
  private named?: NamedScene;
  private tables = false;
  /** Halts are read out only once the reader has taken the controls. */
  private spoken = false;
  private root?: Root;
  private readonly sight = new IntersectionObserver((entries) =>
    this.playhead.setSeen(entries[entries.length - 1].isIntersecting),
  );

  constructor() {
    super();
    this.playhead.listen(() => {
      this.requestUpdate();
      this.dispatchEvent(new CustomEvent("ws-frame", { detail: this.playhead.frame }));
    });
  }

  play(): void {
    this.playhead.play();
  }

  pause(): void {
    this.playhead.pause();
  }

  seek(hours: number): void {
    this.playhead.seek(hours);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.sight.observe(this);
    this.root = rootOf(this);
    this.root?.players.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sight.disconnect();
    this.playhead.setSeen(false);
    this.root?.players.delete(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const scene = this.shown?.scene;
    if (changed.has("stale")) this.playhead.hold(this.stale);
    if (changed.has("shown") || changed.has("notation")) {
      this.named = scene ? namedScene(scene, this.notation) : undefined;
    }
    if (!scene || !changed.has("shown")) return;
    const first = !this.playhead.scene;
    const before = changed.get("shown") as Shown | undefined;
    const reached = this.playhead.frame.hours;
    this.playhead.load(scene);
    // A search's better plan takes over at the same hour.
    if (!this.playhead.position && problemOf(before) === problemOf(this.shown)) this.seek(reached);
    const { playing, hours } = this.root?.wish ?? {};
    // A script may seek while the plan that it means is still on its way.
    if (hours !== undefined && this.playhead.position === 0) this.seek(hours);
    if (!first) return;
    const still =
      this.bare || this.paused || reducedMotion.matches || !this.parts.includes("stage");
    if (playing ?? !still) this.play();
  }

  protected override render(): TemplateResult {
    const { playhead, parts, named } = this;
    if (!named)
      return html`<div class="card waiting"><p class="lead">${this.shown?.undrawn}</p></div>`;
    const { scene } = named;
    const { frame } = playhead;
    const height = guard([scene], () => `--height: ${stageHeight(scene)}em`);
    return html`<div class="player card" .style=${height} @click=${this.speak} @input=${this.speak}>
      <div class="pictures">
        ${parts.includes("stage") ? this.stage(named, frame) : ""}
        ${parts.includes("matrix") ? this.charts(named, frame) : ""}
        ${parts.includes("euclid") && scene.stages.length ? euclidLines(scene, frame) : ""}
        ${parts.includes("euclid") ? ruleLines(scene, frame) : ""}
      </div>
      ${this.bare ? "" : transport(scene, playhead, this.root)}
      ${this.silent ? "" : this.words(named, frame)}
    </div>`;
  }

  private stage(named: NamedScene, frame: Frame): TemplateResult {
    const { scene, notation } = named;
    const halt = html`<b class="halt">${icon("whistle")} Whistle! Stop ${outOf(frame.run + 1, scene.halts.length)}</b>`;
    const pale = !frame.done && frame.hours >= (scene.stages[1]?.start ?? Infinity);
    return html`<div class="stage" data-figure="The workshop, as it stands">
      <p class="title">
        The workshop ${frame.crossing === null ? "" : halt}
        ${pale ? html`<span>pale: ${notation ? "passive" : "no more swaps"}</span>` : ""}
      </p>
      <ws-stage .named=${named} .frame=${frame}></ws-stage>
    </div>`;
  }

  private charts({ scene, notation }: NamedScene, frame: Frame): TemplateResult {
    const kind = Object.hasOwn(scene.charts, this.chart) ? this.chart : scene.chart;
    const chart = scene.charts[kind];
    const offered = Object.entries(CHARTS).filter(([one]) => one in scene.charts);
    return html`<div class="chart" data-figure=${chart.title} data-chart=${kind}>
      ${guard([chart], () => chartTitle(chart))}
      <ws-chart .chart=${chart} .time=${frame.elapsed} ?stopped=${frame.crossing !== null}
        ?notation=${notation} zoomable ?buttons=${!this.bare}></ws-chart>
      ${this.bare ? "" : chartButtons(this, offered, kind)}
    </div>`;
  }

  private words(named: NamedScene, frame: Frame): TemplateResult {
    const said = unbroken(sentence(named, frame));
    return html`<p class="sentence" data-longest=${guard([named], () => longestSentence(named))}><span>${said}</span></p>
      ${named.scene.rule ? html`<p class="note rule">${named.scene.rule.rule}</p>` : ""}
      <p class="unseen" aria-live=${this.spoken ? "polite" : "off"}>
        ${frame.done || frame.crossing !== null ? said : ""}
      </p>
      <details class="screen" @toggle=${this.toggleTables}>
        <summary>The same as tables</summary>
        ${guard([named, this.tables], () => (this.tables ? tables(named) : ""))}
      </details>`;
  }

  private speak(): void {
    this.spoken = true;
  }

  private toggleTables(event: Event): void {
    this.tables = (event.target as HTMLDetailsElement).open;
  }
}

/** What stays the same while a search improves its plan. */
function problemOf(shown?: Shown): string {
  const { team, objects, order, method } = (shown?.document ?? {}) as Record<string, unknown>;
  return JSON.stringify([team, objects, order, method]);
}

function stageHeight(scene: Scene): number {
  const crowded =
    scene.types.length > 12 || (scene.types.length > 2 && scene.objects > 12 && !needsTrays(scene));
  const lanes = scene.charts[scene.chart].lanes.length;
  return crowded || (scene.chart === "agent" && lanes > 16) ? 25 : 21;
}

function sentence({ scene, notation }: NamedScene, frame: Frame): string {
  const halt = scene.halts[frame.run];
  if (frame.done) return scene.closing;
  const step = frame.crossing === null && stepsAt(scene, frame.hours).at(-1);
  if (step) return step.says;
  if (!halt) return scene.lastRun;
  return ((notation && halt.paper) || halt)[frame.crossing === null ? "before" : "says"];
}

/** The canvases again as tables. */
function tables({ scene, notation }: NamedScene): TemplateResult {
  const halts = scene.halts.slice(0, MOST_ROWS).map((halt) => (notation && halt.paper) || halt);
  return html`<div class="scroll" tabindex="0" role="group" aria-label="The plan as tables">
    ${chartTable(withNames(scene.charts.object, notation))}
    <table ?hidden=${!halts.length}>
      <caption>What happens at each stop${halts.length < scene.halts.length ? `, up to ${MOST_ROWS}` : ""}</caption>
      <tbody>${halts.map(({ says }) => html`<tr><td>${says}</td></tr>`)}</tbody>
    </table>
  </div>`;
}

function longestSentence({ scene, notation }: NamedScene): string {
  const halts = scene.halts.map((halt) => (notation && halt.paper) || halt);
  const all = [
    scene.closing,
    scene.lastRun,
    ...halts.flatMap(({ before, says }) => [before, says]),
  ];
  all.push(...(scene.rule?.steps.map(({ says }) => says) ?? []));
  return unbroken(all.reduce((longest, one) => (one.length > longest.length ? one : longest)));
}

define("ws-player", Player);
