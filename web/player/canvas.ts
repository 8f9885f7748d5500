/** The base class of every canvas: its size, its sharpness and its colours. */

import { type CSSResultGroup, css, html, LitElement, type TemplateResult } from "lit";
import { rootOf } from "../root.ts";
import { base } from "../styles.ts";
import { Palette, probes } from "./palette.ts";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const MOST_ENLARGED = 4;
/** Nothing reports a change of transform, so a canvas in someone else's page looks for one. */
const LOOK_MS = 500;

/** What a drawing is given. Lengths are CSS pixels. */
export interface Surface {
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
  /** Pixels of the canvas to one of CSS. */
  density: number;
  palette: Palette;
}

/**
 * A canvas that fills its box, is sharp on dense screens and scaled slides, and follows the theme. A subclass puts
 * `this.canvasBox(label)` in its template, and calls `paint` for each frame of an animation.
 */
export abstract class Canvas extends LitElement {
  static override styles: CSSResultGroup = [
    base,
    css`
      .box {
        position: relative;
        height: var(--canvas-height, 20em);
      }
      canvas {
        position: absolute;
        max-width: 100%;
        max-height: 100%;
      }
      .probes {
        position: absolute;
        forced-color-adjust: none;
      }
      /* The drawing keeps its own colours, and so needs its own ground. */
      @media (forced-colors: active) {
        canvas {
          outline-color: CanvasText !important;
          background: var(--card);
          forced-color-adjust: none;
        }
      }
    `,
  ];

  /** A new object whenever the size, the density or the theme changes. */
  protected surface?: Surface;
  private pixelRatio = 0;
  private enlarged = 1;
  private looking = 0;
  private readonly sight = new IntersectionObserver((entries) => {
    clearInterval(this.looking);
    if (!entries[entries.length - 1].isIntersecting) return;
    this.followTransform();
    this.looking = setInterval(() => this.followTransform(), LOOK_MS);
  });
  private readonly sizes = new ResizeObserver(() => this.refit());

  protected abstract draw(surface: Surface): void;

  protected get canvas(): HTMLCanvasElement {
    return this.renderRoot.querySelector("canvas") as HTMLCanvasElement;
  }

  private get box(): HTMLElement {
    return this.canvas.parentElement as HTMLElement;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.isConnected && this.sizes.observe(this.box));
    if (!rootOf(this)?.element.hasAttribute("page")) this.sight.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
    this.sight.disconnect();
    clearInterval(this.looking);
  }

  protected canvasBox(label: string, overlay: unknown = ""): TemplateResult {
    return html`<div class="box">
      <canvas role="img" aria-label=${label}></canvas>
      <span class="probes" @transitionend=${this.themeChanged}>${probes}</span>
      ${overlay}
    </div>`;
  }

  protected override updated(): void {
    this.paint();
  }

  protected paint(): void {
    if (!this.surface) return;
    if (this.pixelRatio !== devicePixelRatio) {
      this.refit();
      return;
    }
    const { context, width, height } = this.surface;
    context.clearRect(0, 0, width, height);
    context.save();
    this.draw(this.surface);
    context.restore();
  }

  /** How much larger than its layout a transform shows it. */
  private get enlargement(): number {
    const { box } = this;
    const ratio = box.getBoundingClientRect().width / box.offsetWidth;
    return ratio > 1.02 ? Math.min(MOST_ENLARGED, ratio) : 1;
  }

  private followTransform(): void {
    if (this.surface && Math.abs(this.enlargement / this.enlarged - 1) > 0.01) this.refit();
  }

  private themeChanged(): void {
    this.pixelRatio = 0;
    requestAnimationFrame(() => this.paint());
  }

  private refit(): void {
    const { canvas } = this;
    // Whole pixels: a canvas stretched by even a fraction of one is blurred.
    const style = getComputedStyle(this.box);
    const [width, height] = [style.width, style.height].map((size) => Number.parseInt(size, 10));
    const context = canvas.getContext("2d");
    this.surface = undefined;
    if (!context || !width || !height) return;
    [this.pixelRatio, this.enlarged] = [devicePixelRatio, this.enlargement];
    const density = this.pixelRatio * this.enlarged;
    canvas.width = Math.round(width * density);
    canvas.height = Math.round(height * density);
    canvas.style.width = `${canvas.width / density}px`;
    canvas.style.height = `${canvas.height / density}px`;
    context.scale(density, density);
    const palette = new Palette(this.renderRoot.querySelector(".probes") as Element, density);
    this.surface = { context, width, height, density, palette };
    this.paint();
    rootOf(this)?.element.toggleAttribute("drawn", true);
  }
}

/** Draw once what stands still. Returns the function that copies it to the surface for a frame. */
export function layer(surface: Surface, draw: (under: Surface) => void): () => void {
  const { density } = surface;
  const { width, height } = surface.context.canvas;
  const picture = Object.assign(document.createElement("canvas"), { width, height });
  const context = picture.getContext("2d") as CanvasRenderingContext2D;
  context.scale(density, density);
  draw({ ...surface, context });
  return () => surface.context.drawImage(picture, 0, 0, width / density, height / density);
}
