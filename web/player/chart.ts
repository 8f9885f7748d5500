/** <ws-chart>: draws a chart's description (whistlestop/writing/chart) on a canvas, with zoom. */

import { scaleLinear } from "d3-scale";
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { define } from "../define.ts";
import type { Chart } from "../scene.ts";
import { Canvas, layer, type Surface } from "./canvas.ts";
import { drawLaneNames, drawTimes, FOOT_EM, laneMargins, type Plot } from "./chart-axes.ts";
import { drawBars, drawLabels, drawOutline, visibleTiles } from "./chart-bars.ts";
import { drawDots, drawLines, highest, lineMargins } from "./chart-lines.ts";
import { clip, drawMarks, drawPlayhead, drawSets } from "./chart-marks.ts";
import { detail } from "./chart-text.ts";
import { type NamedChart, withNames } from "./names.ts";
import { tileAt, tiles } from "./tiles.ts";

/** Presses of a zoom button that take any chart from whole to closest. */
const MOST_STEPS = 12;
const TALLEST_LANE_EM = 5;

interface Cursor {
  lane: number;
  time: number;
}

/**
 * `chart` is the description. `time` shows a playhead there, in the accent colour if `stopped`,
 * and dims what comes later unless `unveiled`.
 * `zoomable` allows zooming and `buttons` offers buttons for
 * it. `notation` asks for the paper's symbols. The height suits the lanes, or is --canvas-height.
 * A pointer or the arrow keys read its bars.
 */
export class ChartCanvas extends Canvas {
  static override properties = {
    chart: { attribute: false },
    time: { attribute: false },
    stopped: { type: Boolean },
    unveiled: { type: Boolean },
    zoomable: { type: Boolean },
    buttons: { type: Boolean },
    notation: { type: Boolean },
    cursor: { state: true },
    transform: { state: true },
  };
  static override styles = [
    Canvas.styles,
    css`
      :host {
        position: relative;
      }
      .box {
        height: var(--canvas-height, var(--natural-height));
      }
      .tools {
        /* In the row of the buttons that choose the chart. */
        position: absolute;
        top: calc(100% + 0.35em);
        right: 0;
      }
      .tools > div {
        display: flex;
        gap: 0.25em;
      }
      .detail {
        position: absolute;
        inset: auto 0 0;
        width: fit-content;
        margin: auto;
        padding: 0.25em 0.6em;
        border-radius: 0.4em;
        background: var(--ink);
        color: var(--paper);
        font-size: 0.8em;
        pointer-events: none;
      }
      .detail:empty {
        opacity: 0;
      }
    `,
  ];

  declare chart: Chart;
  time?: number;
  stopped = false;
  unveiled = false;
  zoomable = false;
  buttons = false;
  notation = false;
  declare private named: NamedChart;
  private cursor?: Cursor;
  /** The last place chosen, which the zoom buttons close in on. */
  private focusOn?: Cursor;
  private transform = zoomIdentity;
  /** All but the playhead and the cursor, drawn once and copied for each frame. */
  private still?: { surface: Surface; plot: Plot; copy: () => void };
  private readonly zoom = zoom<HTMLCanvasElement, unknown>()
    .filter((event) => {
      if (!this.canZoom || event.button) return false;
      // The plain wheel, and one finger until there is something to pan, scroll the page.
      if (event.type === "wheel") return event.ctrlKey || event.metaKey;
      return event.type !== "touchstart" || event.touches.length > 1 || this.zoomed;
    })
    .wheelDelta((event) => -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) / 50))
    .duration(0)
    .on("zoom", (event: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      this.transform = event.transform;
    });

  private get canZoom(): boolean {
    return this.zoomable && !this.chart.lines;
  }

  private get zoomed(): boolean {
    return this.transform.k > 1;
  }

  private get deepest(): number {
    return Math.min(1e12, Math.max(8, this.named.lanes.count, this.named.names.count));
  }

  protected override firstUpdated(): void {
    select(this.canvas)
      .attr("tabindex", 0)
      .call(this.zoom)
      .on("pointermove pointerdown", (event: PointerEvent) => this.point(event))
      .on("pointerleave", (event: PointerEvent) => event.pointerType === "mouse" && this.leave())
      .on("blur", () => this.leave())
      .on("keydown", (event: KeyboardEvent) => this.key(event));
  }

  protected override willUpdate(changed: PropertyValues): void {
    const before = this.named;
    if (changed.has("chart") || changed.has("notation")) {
      this.named = withNames(this.chart, this.notation);
    }
    const shape = ({ chart, lanes }: NamedChart) => `${chart.title} ${chart.end} ${lanes.count}`;
    if (before && shape(before) !== shape(this.named)) {
      this.cursor = undefined;
      this.showAll();
    }
    if (before !== this.named || changed.has("transform")) this.still = undefined;
  }

  protected override render(): TemplateResult {
    const { chart, named, cursor } = this;
    const help = chart.lines
      ? ""
      : ` Arrow keys read its bars${this.zoomable ? "; plus and minus zoom" : ""}.`;
    const said = guard([named, cursor], () => cursor && detail(named, cursor.lane, cursor.time));
    return html`<div .style=${guard([named], () => `--natural-height: ${naturalHeight(named)}em`)}>
        ${this.canvasBox(`${chart.title}, as a chart against time.${help}`, html`<p class="detail" role="status">${said}</p>`)}
      </div>
      ${this.buttons && this.canZoom ? this.tools() : ""}`;
  }

  private tools(): TemplateResult {
    return html`<div class="tools row screen">
      <div role="group" aria-label="Zoom" title="Or pinch, double-click, or scroll with Ctrl held">
        <button class="small" aria-label="Zoom out" @click=${() => this.zoomBy(-1)}>−</button>
        <button class="small" aria-label="Zoom in" @click=${() => this.zoomBy(1)}>+</button>
        <button class="small" aria-disabled=${!this.zoomed} @click=${this.showAll}>Fit</button>
      </div>
    </div>`;
  }

  protected override draw(surface: Surface): void {
    if (this.still?.surface !== surface) {
      const plot = this.layOut(surface);
      this.still = { surface, plot, copy: layer(surface, (under) => drawStill(under, plot)) };
    }
    const { plot, copy } = this.still;
    const { time, cursor } = this;
    copy();
    if (time !== undefined) {
      drawPlayhead(surface, plot, time, this);
      drawDots(surface, plot, time);
      if (plot.notation && time < this.chart.end) drawSets(surface, plot, time);
    }
    const tile = cursor && tileAt(this.chart, cursor.lane, cursor.time);
    clip(surface.context, plot.box);
    if (tile) drawOutline(surface, plot, { ...tile, lane: cursor.lane, lanes: 1 });
  }

  private layOut(surface: Surface): Plot {
    const { chart, named, canvas, transform } = this;
    const [{ em }, lanes] = [surface.palette, named.lanes.count];
    const margins = (chart.lines ? lineMargins : laneMargins)(surface, named);
    const [head, foot] = [em * headroom(chart), surface.height - em * FOOT_EM];
    const spare =
      chart.packed || chart.lines ? 0 : Math.max(0, foot - head - lanes * em * TALLEST_LANE_EM);
    const [top, bottom] = [head + spare / 2, foot - spare / 2];
    const brackets = named.notation && has(chart, "set");
    const [left, right] = [margins.left, surface.width - (brackets ? em * 1.9 : margins.right)];
    const extent: [[number, number], [number, number]] = [
      [left, top],
      [right, bottom],
    ];
    this.zoom.extent(extent).translateExtent(extent).scaleExtent([1, this.deepest]);
    canvas.style.touchAction = this.zoomed ? "none" : "pan-x pan-y";
    canvas.style.cursor = this.zoomed ? "grab" : "";
    const whole = scaleLinear(chart.lines ? [highest(named), 0] : [0, lanes], [top, bottom]);
    // A few lanes with many bars need a closer look at time alone.
    const timeAlone = (lanes < named.names.count || !chart.packed) && lanes * em < bottom - top;
    const y = timeAlone ? whole : transform.rescaleY(whole);
    const flagged = has(chart, "release", "due", "late");
    return {
      ...named,
      full: margins.full,
      gap: chart.packed ? 0 : Math.min(em, (y(1) - y(0)) * (flagged ? 0.21 : 0.1)),
      box: { x: left, y: top, width: right - left, height: bottom - top },
      x: transform.rescaleX(scaleLinear([0, chart.end], [left, right])),
      y,
    };
  }

  private point(event: PointerEvent): void {
    if (!this.still || this.chart.lines) return;
    const { x, y, box } = this.still.plot;
    const [across, down] = [event.offsetX - box.x, event.offsetY - box.y];
    const inside = across >= 0 && across < box.width && down >= 0 && down < box.height;
    const cursor = { lane: Math.floor(y.invert(event.offsetY)), time: x.invert(event.offsetX) };
    this.cursor = inside ? cursor : undefined;
    if (inside && event.type === "pointerdown") this.focusOn = cursor;
  }

  private leave(): void {
    this.cursor = undefined;
  }

  private key(event: KeyboardEvent): void {
    const page = Math.ceil(this.named.lanes.count / 10);
    const actions: Record<string, () => void> = {
      ArrowUp: () => this.move(-1, 0),
      ArrowDown: () => this.move(1, 0),
      ArrowLeft: () => this.move(0, -1),
      ArrowRight: () => this.move(0, 1),
      PageUp: () => this.move(-page, 0),
      PageDown: () => this.move(page, 0),
      "+": () => this.zoomBy(1),
      "=": () => this.zoomBy(1),
      "-": () => this.zoomBy(-1),
      "0": () => this.showAll(),
      ...(this.cursor && { Escape: () => this.leave() }),
    };
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    if (modified || this.chart.lines || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  }

  /** Move by lanes, or along a lane to the next bar. */
  private move(lanes: number, bars: number): void {
    const { chart, cursor } = this;
    const nudge = chart.end * 1e-13;
    let next = { lane: 0, time: 0 };
    if (cursor) {
      const tile = tileAt(chart, cursor.lane, cursor.time);
      const past = tile && (bars > 0 ? tile.end + nudge : tile.start - nudge);
      const time = bars ? (past ?? cursor.time + (bars * chart.end) / 20) : cursor.time;
      const lane = Math.min(this.named.lanes.count - 1, Math.max(0, cursor.lane + lanes));
      next = { lane, time: time >= 0 && time < chart.end ? time : cursor.time };
    }
    this.cursor = this.focusOn = next;
    this.zoomBy(0);
  }

  private zoomBy(steps: number): void {
    if (!this.canZoom) return;
    const canvas = select(this.canvas);
    if (!this.zoomed) this.focusOn ??= workNear(this.named, this.time);
    const { still, focusOn, transform } = this;
    canvas.call(this.zoom.scaleBy, 2 ** (steps * Math.ceil(Math.log2(this.deepest) / MOST_STEPS)));
    if (steps < 0 && !this.zoomed) this.focusOn = undefined;
    if (!still || !focusOn) return;
    const [x, y] = transform.invert([still.plot.x(focusOn.time), still.plot.y(focusOn.lane + 0.5)]);
    canvas.call(this.zoom.translateTo, x, y);
  }

  private showAll(): void {
    this.focusOn = undefined;
    select(this.canvas).call(this.zoom.transform, zoomIdentity);
  }
}

function drawStill(surface: Surface, plot: Plot): void {
  const { context, palette } = surface;
  const { box, chart } = plot;
  const visible = visibleTiles(plot);
  context.textBaseline = "middle";
  drawTimes(surface, plot);
  if (chart.lines) {
    drawMarks(surface, plot);
    drawLines(surface, plot);
    return;
  }
  context.save();
  clip(context, box);
  context.fillStyle = palette.colour.wash;
  context.fillRect(box.x, box.y, box.width, box.height);
  drawBars(surface, plot, visible);
  context.restore();
  drawMarks(surface, plot);
  drawLaneNames(surface, plot);
  clip(context, box);
  drawLabels(surface, plot, visible);
  for (const tile of visible) if (tile.outlined) drawOutline(surface, plot, tile);
}

function has({ marks }: Chart, ...kinds: string[]): boolean {
  return marks.some(({ kind }) => kinds.includes(kind));
}

/** The room above the plot, in em. */
function headroom(chart: Chart): number {
  return has(chart, "stage", "line") ? 1.7 : 0.5;
}

/** In em. */
function naturalHeight({ chart, lanes }: NamedChart): number {
  const lane = has(chart, "release", "due", "late") ? 3.8 : 2.7;
  return headroom(chart) + FOOT_EM + (chart.lines ? 16 : Math.min(22, lanes.count * lane));
}

/** Where to zoom in: at the playhead once it has moved, and in a lane that is not empty then. */
function workNear({ chart, lanes }: NamedChart, playhead = 0): Cursor {
  const time = Math.min(playhead || chart.end / 2, chart.end * (1 - 1e-13));
  const middle = { lane: (lanes.count - 1) / 2, time };
  if (tileAt(chart, middle.lane, time)) return middle;
  const column = tiles(chart, { start: time, end: time, top: 0, bottom: lanes.count, finest: 0 });
  const [latest] = [...column].sort((one, other) => other.start - one.start);
  return latest ? { lane: latest.lane, time } : middle;
}

define("ws-chart", ChartCanvas);
