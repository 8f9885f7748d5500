/** <ws-graph>: which jobs wait for which, with the critical path. dagre lays it out. */

import { Graph, layout } from "@dagrejs/dagre";
import { css, html, LitElement, type PropertyValues, svg, type TemplateResult } from "lit";
import type { GraphNode, PrecedenceGraph } from "../contract/schedule_scene.ts";
import { define } from "../define.ts";
import { base } from "../styles.ts";
import type { Box } from "./canvas.ts";
import { titleStyles } from "./chart-key.ts";

/** In the units of the drawing, in which text is FONT high. */
const [FONT, NODE_HEIGHT, MARGIN, ARROW] = [13, 36, 4, 7];
const LONGEST_NAME = 22;

interface Point {
  x: number;
  y: number;
}

interface Drawing {
  width: number;
  height: number;
  nodes: (GraphNode & Box & { label: string })[];
  edges: { from: number; to: number; points: Point[] }[];
}

/**
 * `graph` comes from `precedence_graph`, and `plain` leaves its critical path unmarked. While a rule
 * is stepped through, `states` calls each job "started", "chosen" or "ready"; the rest are faint.
 */
class GraphFigure extends LitElement {
  static override properties = {
    graph: { attribute: false },
    states: { attribute: false },
    plain: { type: Boolean },
  };
  static override styles = [
    base,
    titleStyles,
    css`
      .title i:empty {
        height: 0.2em;
        background: var(--accent);
        vertical-align: 0.25em;
      }
      .scroll {
        max-height: var(--picture-height, 28em);
      }
      svg {
        display: block;
        margin: auto;
      }
      text {
        fill: var(--on-type);
        text-anchor: middle;
      }
      .edge {
        fill: none;
        stroke: var(--edge);
        stroke-width: 1.3;
        stroke-linejoin: round;
      }
      .critical rect,
      .edge.critical {
        stroke: var(--accent);
        stroke-width: 2.5;
      }
      :is(.waiting, .ready) rect {
        fill: var(--card);
      }
      :is(.waiting, .ready) text {
        fill: var(--ink);
      }
      .waiting:not(.critical) rect {
        stroke: var(--edge);
      }
      .waiting rect {
        stroke-dasharray: 3 3;
      }
      .ready:not(.critical) rect,
      .chosen rect {
        stroke: var(--ink);
        stroke-width: 2;
      }
      .note {
        margin: 0.3em 0 0;
      }
    `,
  ];

  declare graph: PrecedenceGraph;
  states?: Map<number, string>;
  plain = false;
  declare private drawing: Drawing;

  protected override willUpdate(changed: PropertyValues): void {
    // A search sends the same graph with each better schedule.
    const same = JSON.stringify(changed.get("graph")) === JSON.stringify(this.graph);
    if (changed.has("graph") && !same) this.drawing = laidOut(this.graph);
  }

  protected override render(): TemplateResult {
    const { graph, plain, states } = this;
    return html`<p class="title">
        Which jobs wait for which ${plain ? "" : html`<span><i></i> critical path</span>`}
        ${states ? html`<span>dashed: not ready</span>` : ""}
      </p>
      ${graph.nodes.length ? this.picture() : html`<p class="note">They are too many to draw.</p>`}
      ${plain ? "" : html`<p class="note">The longest chain: ${graph.criticalText}.</p>`}`;
  }

  private picture(): TemplateResult {
    const { width, height, nodes, edges } = this.drawing;
    const path = this.plain ? [] : this.graph.critical;
    const arrows = edges.map(({ from, to, points }) => {
      const critical = path.includes(from) && path[path.indexOf(from) + 1] === to;
      return svg`<path class="edge ${critical ? "critical" : ""}" d=${arrow(points)}></path>`;
    });
    const boxes = nodes.map(({ job, name, label, size, colour, x, y, width }) => {
      const state = this.states ? (this.states.get(job) ?? "waiting") : "";
      return svg`<g class="${state} ${path.includes(job) ? "critical" : ""}" transform="translate(${x} ${y})">
        <title>${name}</title>
        <rect x=${-width / 2} y=${-NODE_HEIGHT / 2} width=${width} height=${NODE_HEIGHT} rx="5" fill=${colour}></rect>
        <text y="-2" font-size=${FONT} font-weight="600">${label}</text>
        <text y="12" font-size=${FONT - 2}>${size}</text>
      </g>`;
    });
    const names = new Map(nodes.map(({ job, name }) => [job, name]));
    const waits = nodes
      .filter(({ after }) => after.length)
      .map(
        ({ name, after }) => `${name} waits for ${after.map((job) => names.get(job)).join(", ")}.`,
      );
    // It shrinks to fit as far as its text stays readable, and then scrolls.
    const [ems, shape] = [width / 15, width / height];
    const size = `width: clamp(${ems * 0.72}em, min(100%, var(--picture-height, 28em) * ${shape * 0.98}), ${ems}em)`;
    return html`<div class="scroll" tabindex="0" role="group" aria-label="Precedence graph">
      <svg data-figure="Which jobs wait for which" role="img" aria-label=${waits.join(" ")}
        viewBox="0 0 ${width} ${height}" .style=${size}>${arrows}${boxes}</svg>
    </div>`;
  }
}

function laidOut({ nodes }: PrecedenceGraph): Drawing {
  const graph = new Graph();
  graph.setGraph({
    rankdir: "LR",
    nodesep: 8,
    edgesep: 6,
    ranksep: 34,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  // dagre stacks them from the bottom up.
  for (const { job, name, size } of [...nodes].reverse()) {
    const letters = [...name];
    const label =
      letters.length > LONGEST_NAME
        ? `${letters.slice(0, 10).join("")}…${letters.slice(-10).join("")}`
        : name;
    // Letters from U+2E80 on are mostly square.
    const wide = label.length + (label.match(/[\u2e80-\uffff]/g)?.length ?? 0) * 0.7;
    const width = Math.max(wide, size.length * 0.85, 2) * FONT * 0.64 + 14;
    graph.setNode(`${job}`, { width, height: NODE_HEIGHT, label });
  }
  const pairs = nodes.flatMap(({ job, after }) => after.map((from) => ({ from, to: job })));
  for (const { from, to } of [...pairs].reverse()) graph.setEdge(`${from}`, `${to}`, {});
  if (nodes.length) layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  const placed = (job: number) => graph.node(`${job}`);
  const edges = pairs.map(({ from, to }) => {
    // From side to side, so that no arrow crosses its own column of jobs.
    const [tail, head] = [placed(from), placed(to)];
    const start = { x: tail.x + tail.width / 2, y: tail.y };
    const end = { x: head.x - head.width / 2 - 1, y: head.y };
    const bends: Point[] = graph.edge(`${from}`, `${to}`).points.slice(1, -1);
    return { from, to, points: [start, ...bends, { ...end, x: end.x - ARROW }, end] };
  });
  return { width, height, edges, nodes: nodes.map((node) => ({ ...node, ...placed(node.job) })) };
}

/** A path that rounds its bends, and ends in an arrowhead that points to the right. */
function arrow(points: Point[]): string {
  const [start, end] = [points[0], points[points.length - 1]];
  const curves = points.slice(1, -1).map(({ x, y }, index) => {
    const next = points[index + 2];
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return `M${start.x} ${start.y}${curves.join("")}L${end.x} ${end.y}m-5 -3.5l5 3.5l-5 3.5`;
}

define("ws-graph", GraphFigure);
