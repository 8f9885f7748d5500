import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { define } from "../define.ts";
import { icon, reducedMotion, unbroken } from "../parts.ts";
import { type Playable, type Root, rootOf } from "../root.ts";
import type { Chart, Scene, Shown } from "../scene.ts";
import { base } from "../styles.ts";
import { CHARTS, chartKey } from "./chart-key.ts";
import { euclidLines, euclidStyles, ruleLines } from "./euclid-lines.ts";
import { outOf, stepsAt } from "./lookup.ts";
import "./matrix.ts";
import { mirror } from "./mirror.ts";
import { type Telling, telling } from "./names.ts";
import { playerStyles } from "./player-styles.ts";
import { type Frame, Playhead } from "./playhead.ts";
import "./stage.ts";
import { needsTrays } from "./stage-layout.ts";
import { transport, transportStyles } from "./transport.ts";
import "./work-left.ts";

/**
 * A plan in motion: one playhead drives the stage, the matrix, Euclid's lines and the sentence.
 * `parts` chooses among "stage matrix euclid". `bare` drops the controls and `paused` the autoplay.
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
    chart: {},
    notation: { type: Boolean },
    stale: { type: Boolean },
    tables: { state: true },
    spoken: { state: true },
  };
  static override styles = [base, transportStyles, euclidStyles, playerStyles];

  shown?: Shown;
  parts = "stage matrix euclid";
  bare = false;
  paused = false;
  chart = "";
  notation = false;
  stale = false;
  readonly playhead = new Playhead();
  private telling?: Telling;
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
      this.telling = scene ? telling(scene, this.notation) : undefined;
    }
    if (!scene || !changed.has("shown")) return;
    const first = !this.playhead.scene;
    const before = changed.get("shown") as Shown | undefined;
    const reached = this.playhead.frame.hours;
    this.playhead.load(scene);
    // A search's better plan takes over at the same hour.
    if (!this.playhead.position && jobOf(before) === jobOf(this.shown)) this.seek(reached);
    const { playing, hours } = this.root?.wish ?? {};
    // A script may seek while the plan that it means is still on its way.
    if (hours !== undefined && this.playhead.position === 0) this.seek(hours);
    if (!first) return;
    const still =
      this.bare || this.paused || reducedMotion.matches || !this.parts.includes("stage");
    if (playing ?? !still) this.play();
  }

  protected override render(): TemplateResult {
    const { playhead, parts, telling } = this;
    if (!telling)
      return html`<div class="card waiting"><p class="lead">${this.shown?.undrawn}</p></div>`;
    const { scene } = telling;
    const { frame } = playhead;
    const said = unbroken(sentence(telling, frame));
    const height = guard([scene], () => `--height: ${stageHeight(scene)}em`);
    return html`<div class="player card" .style=${height} @click=${this.speak} @input=${this.speak}>
      <div class="pictures">
        ${parts.includes("stage") ? this.stage(telling, frame) : ""}
        ${parts.includes("matrix") ? guard([telling, this.chart, this.bare], () => this.charts(telling)) : ""}
        ${parts.includes("euclid") && scene.stages.length ? euclidLines(scene, frame) : ""}
        ${parts.includes("euclid") ? ruleLines(scene, frame) : ""}
      </div>
      ${this.bare ? "" : transport(scene, playhead, this.embedded)}
      <p class="sentence" data-longest=${guard([telling], () => longestSentence(telling))}><span>${said}</span></p>
      <p class="unseen" aria-live=${this.spoken ? "polite" : "off"}>
        ${frame.done || frame.crossing !== null ? said : ""}
      </p>
      <details class="screen" @toggle=${this.toggleTables}>
        <summary>The same as tables</summary>
        ${guard([telling, this.tables], () => (this.tables ? mirror(telling) : ""))}
      </details>
    </div>`;
  }

  private get embedded(): boolean {
    const element = this.root?.element;
    return Boolean(element && (!element.hasAttribute("page") || element.hasAttribute("controls")));
  }

  private stage(telling: Telling, frame: Frame): TemplateResult {
    const { scene, notation } = telling;
    const halt = html`<b class="halt">${icon("whistle")} Whistle! Stop ${outOf(frame.run + 1, scene.halts.length)}</b>`;
    const pale = !frame.done && frame.hours >= (scene.stages[1]?.start ?? Infinity);
    return html`<div class="stage" data-figure="The workshop, as it stands">
      <p class="title">
        The workshop ${frame.crossing === null ? "" : halt}
        ${pale ? html`<span>pale: ${notation ? "passive" : "no more swaps"}</span>` : ""}
      </p>
      <ws-stage .telling=${telling} .playhead=${this.playhead}></ws-stage>
    </div>`;
  }

  private charts(telling: Telling): TemplateResult {
    const { playhead, bare } = this;
    const { scene } = telling;
    const offered = (Object.keys(CHARTS) as Chart[]).filter(
      (chart) => chart !== "work" || scene.descents.length,
    );
    const chart = offered.find((one) => one === this.chart) ?? scene.chart;
    const choose = (detail: Chart) => {
      this.chart = detail;
      this.dispatchEvent(new CustomEvent("ws-chart", { detail }));
    };
    const button = (one: Chart) =>
      html`<button class="small" aria-pressed=${one === chart} @click=${() => choose(one)}>${CHARTS[one].button}</button>`;
    // One set of buttons serves every chart, so that the focus stays on them.
    return html`<div class="matrix" data-figure=${CHARTS[chart].title} data-chart=${chart}>
      <p class="title">${CHARTS[chart].title} ${chartKey(scene, chart)}</p>
      ${
        chart === "work"
          ? html`<ws-work-left .telling=${telling} .playhead=${playhead}></ws-work-left>`
          : html`<ws-matrix .telling=${telling} .playhead=${playhead} by=${chart} ?bare=${bare}></ws-matrix>`
      }
      <div class="charts screen" role="group" aria-label="Chart" ?hidden=${bare}>${offered.map(button)}</div>
    </div>`;
  }

  private speak(): void {
    this.spoken = true;
  }

  private toggleTables(event: Event): void {
    this.tables = (event.target as HTMLDetailsElement).open;
  }
}

/** What stays the same while a search improves its plan. */
function jobOf(shown?: Shown): string {
  const { team, objects, order, method } = shown?.document ?? {};
  return JSON.stringify([team, objects, order, method]);
}

function stageHeight(scene: Scene): number {
  const crowded =
    scene.types.length > 12 || (scene.types.length > 2 && scene.objects > 12 && !needsTrays(scene));
  return crowded ? 25 : 21;
}

function sentence({ scene, notation }: Telling, frame: Frame): string {
  const halt = scene.halts[frame.run];
  if (frame.done) return scene.closing;
  const step = frame.crossing === null && stepsAt(scene, frame.hours).find(({ says }) => says);
  if (step) return step.says;
  if (!halt) return scene.lastRun;
  return ((notation && halt.paper) || halt)[frame.crossing === null ? "before" : "says"];
}

function longestSentence({ scene, notation }: Telling): string {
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
