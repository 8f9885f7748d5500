/** <ws-stage>: the animation of workers at their benches, and items that fill and cross over. */

import type { TemplateResult } from "lit";
import { define } from "../define.ts";
import { Canvas, layer, type Surface } from "./canvas.ts";
import type { Frame } from "./playhead.ts";
import { drawBenches } from "./stage-benches.ts";
import { drawObjects } from "./stage-drawing.ts";
import { type Layout, layOut, type NamedScene } from "./stage-layout.ts";

class StageCanvas extends Canvas {
  static override properties = { named: { attribute: false }, frame: { attribute: false } };

  declare named: NamedScene;
  declare frame: Frame;
  private still?: { named: NamedScene; surface: Surface; layout: Layout; copy: () => void };

  protected override render(): TemplateResult {
    return this.canvasBox(
      "Workers at their benches, with items filling as they are made. " +
        "The sentence under the controls says what is happening.",
    );
  }

  protected override draw(surface: Surface): void {
    const { named } = this;
    if (this.still?.named !== named || this.still.surface !== surface) {
      const layout = layOut(named, surface.width, surface.height, surface.palette.em);
      const copy = layer(surface, (under) => drawBenches(under, named, layout));
      this.still = { named, surface, layout, copy };
    }
    this.still.copy();
    drawObjects(surface, named, this.still.layout, this.frame);
  }
}

define("ws-stage", StageCanvas);
