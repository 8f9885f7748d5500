/** The steps, and the path through them that the fields ask for. */

import { VIEWS } from "../../contract/views.ts";
import { type Fields, pick } from "../../fields.ts";
import { bikes } from "./bikes.ts";
import { cost } from "./cost.ts";
import { cyclic } from "./cyclic.ts";
import { euclid } from "./euclid.ts";
import { fewest } from "./fewest.ts";
import { fibonacci } from "./fibonacci.ts";
import { general } from "./general.ts";
import { level } from "./level.ts";
import { mean } from "./mean.ts";
import { sizes } from "./sizes.ts";
import type { Step } from "./step.ts";
import { swap } from "./swap.ts";

export const STEPS: Record<string, Step> = {
  ...{ swap, mean, cyclic, euclid, fibonacci, cost },
  ...{ fewest, general, sizes, level, bikes },
};

const SLIDERS = VIEWS.learn.fields.filter(
  (name) => !["step", "steps", "predict", "order"].includes(name),
);

export class Path {
  /** The steps on offer, in order, and the one on screen. */
  readonly steps: string[];
  readonly current: string;
  /** A name in the fields that is no step. */
  readonly unknown?: string;
  /** The fields that hold the reader's numbers. */
  readonly sliders: string[];

  constructor(private readonly fields: Fields) {
    const named: string[] = fields.steps?.match(/[^\s,]+/g) ?? [];
    const chosen = [...new Set(named.filter(isStep))];
    this.steps = chosen.length ? chosen : Object.keys(STEPS);
    this.current = this.steps.includes(fields.step) ? fields.step : this.steps[0];
    this.unknown = [...named, fields.step].find((name) => name && !isStep(name));
    // Links also give the number of objects as `order`. Any other value there is another view's.
    const older = this.current === "general" && /^\s*(0?[1-9]|[12]\d|30)\s*$/.test(fields.order);
    this.sliders = older ? [...SLIDERS, "order"] : SLIDERS;
  }

  get numbers(): Fields {
    return pick(this.fields, this.sliders);
  }

  /** The step so many places on, if there is one. */
  beside(way: number): string | undefined {
    return this.steps[this.steps.indexOf(this.current) + way];
  }

  /** The change of fields that opens a step on its own example. */
  opening(step: string): Fields {
    return { ...Object.fromEntries(this.sliders.map((name) => [name, ""])), step };
  }
}

function isStep(name: string): boolean {
  return Object.hasOwn(STEPS, name);
}
