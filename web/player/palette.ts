/** Colours and patterns for canvases. A type has both, so it can be told without colour. */

import { html, type TemplateResult } from "lit";
import type { AgentType } from "../scene.ts";

const COLOURS = 8;
const NAMES = ["card", "ink", "soft", "edge", "line", "wash", "accent", "good", "on-type"] as const;
const TOKENS = [...NAMES, ...Array.from({ length: COLOURS }, (_, index) => `type-${index}`)];

const TILE = 8;
/** Strokes on a tile: plain, rising, dots, falling, level, crossed, upright. */
const PATTERNS = [
  "",
  "M-2 2l4-4M0 8l8-8M6 10l4-4",
  "M1.5 2h1M5.5 6h1M2 1.5v1M6 5.5v1",
  "M-2 6l4 4M0 0l8 8M6-2l4 4",
  "M0 4h8",
  "M0 0l8 8M0 8l8-8",
  "M4 0v8",
];
const STROKE = "rgb(0 0 0 / 0.26)";

/** A type's place in order of speed, which picks a colour and a pattern; or a colour. */
export type Paint = number | string;

export function paintOf({ rank, shade }: AgentType): Paint {
  return shade || rank;
}

export function typeColour(rank: number): string {
  return `var(--type-${rank % COLOURS})`;
}

/** A type's key, for legends and prose. In a team of many types, give its `shade` too. */
export function swatch(rank: number, shade = ""): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"
    .style=${`vertical-align: -0.2em; border-radius: 0.2em; background: ${shade || typeColour(rank)}`}>
    <path d=${shade ? "" : PATTERNS[rank % PATTERNS.length]} transform="scale(2)" fill="none" stroke=${STROKE}></path>
  </svg>`;
}

/** A canvas cannot read custom properties, so these carry them, and report a change of theme. */
export const probes = TOKENS.map(
  (token) => html`<i .style=${`color: var(--${token}); transition: color 1ms`}></i>`,
);

export class Palette {
  readonly colour: Record<(typeof NAMES)[number], string>;
  private readonly family: string;
  private readonly size: number;
  private readonly types: string[];
  private readonly fills = new Map<number, CanvasPattern | string>();

  /** `holder` is the parent of the `probes`. */
  constructor(
    holder: Element,
    private readonly density: number,
  ) {
    const colours = Array.from(holder.children, (probe) => getComputedStyle(probe).color);
    this.colour = Object.fromEntries(
      NAMES.map((name, index) => [name, colours[index]]),
    ) as Palette["colour"];
    this.types = colours.slice(NAMES.length);
    const style = getComputedStyle(holder);
    this.family = style.fontFamily;
    this.size = Number.parseFloat(style.fontSize);
  }

  /** Text grows with the page's, for a projector. */
  get em(): number {
    return this.size;
  }

  /** A pixel of a line or a mark, which grows with the text. */
  get dot(): number {
    return Math.max(1, this.size / 16);
  }

  font(pixels: number, weight = 400): string {
    return `${weight} ${pixels}px ${this.family}`;
  }

  /** A paint's colour, without its pattern. */
  plain(paint: Paint): string {
    return typeof paint === "string" ? paint : this.type(paint);
  }

  patterned(paint: Paint): CanvasPattern | string {
    if (typeof paint === "string") return paint;
    const fill = this.fills.get(paint) ?? this.pattern(paint);
    this.fills.set(paint, fill);
    return fill;
  }

  private type(rank: number): string {
    return this.types[rank % COLOURS];
  }

  private pattern(rank: number): CanvasPattern | string {
    const strokes = PATTERNS[rank % PATTERNS.length];
    const tile = document.createElement("canvas");
    tile.width = tile.height = Math.round(TILE * this.density);
    const context = tile.getContext("2d");
    if (!strokes || !context) return this.type(rank);
    const scale = tile.width / TILE;
    context.scale(scale, scale);
    context.fillStyle = this.type(rank);
    context.fillRect(0, 0, TILE, TILE);
    context.strokeStyle = STROKE;
    context.stroke(new Path2D(strokes));
    const pattern = context.createPattern(tile, "repeat");
    pattern?.setTransform(new DOMMatrix().scale(1 / this.density));
    return pattern ?? this.type(rank);
  }
}
