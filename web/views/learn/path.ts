/** The two paths of Learn, and the steps that the fields ask for. */

import { VIEWS } from "../../contract/views.ts";
import { type Fields, pick } from "../../fields.ts";
import { bikes } from "./bikes.ts";
import { cost } from "./cost.ts";
import { cyclic } from "./cyclic.ts";
import { euclid } from "./euclid.ts";
import { fewest } from "./fewest.ts";
import { fibonacci } from "./fibonacci.ts";
import { general } from "./general.ts";
import { anomalies, critical, list, preemption, shortest } from "./job-rules.ts";
import { level } from "./level.ts";
import { mean } from "./mean.ts";
import { sizes } from "./sizes.ts";
import type { LessonStep } from "./step.ts";
import { swap } from "./swap.ts";

export interface Course {
  title: string;
  steps: Record<string, LessonStep>;
  /** The value of `step` for its ending. */
  end: string;
  /** What it has taught, for the ending. */
  moral: string;
}

export const COURSES: Course[] = [
  {
    title: "Swapping work",
    steps: { swap, mean, cyclic, euclid, fibonacci, cost, fewest, general, sizes, level, bikes },
    end: "end",
    moral: `A team is quickest when nobody waits, and swapping half-made work is how to arrange
      that. The art is to do it in few stops, and to know when a stop costs more than it saves.`,
  },
  {
    title: "Scheduling jobs",
    steps: { list, anomalies, critical, shortest, preemption },
    end: "jobs-end",
    moral: `A rule is a way to sort a list, and the right one depends on what you count. Rules are
      quick and seldom far out, but only a lower bound or a search can tell you how far.`,
  },
];

export const STEPS: Record<string, LessonStep> = Object.assign(
  {},
  ...COURSES.map(({ steps }) => steps),
);

const SLIDERS = VIEWS.learn.fields.filter(
  (name) => !["step", "steps", "predict", "order"].includes(name),
);

export class Path {
  /** The steps on offer, in order. */
  readonly steps: string[];
  /** Whether a lecturer chose them. If not, they are all of the `course`. */
  readonly chosen: boolean;
  readonly course: Course;
  /** The steps and then the ending, and the one of those that is on screen. */
  readonly pages: string[];
  readonly current: string;
  /** A name in the fields that is no step. */
  readonly unknown?: string;
  /** The fields that hold the reader's numbers. */
  readonly sliders: string[];

  constructor(private readonly fields: Fields) {
    const named: string[] = fields.steps?.match(/[^\s,]+/g) ?? [];
    const chosen = [...new Set(named.filter(isStep))];
    this.chosen = chosen.length > 0;
    this.course = courseOf(chosen[0] ?? fields.step) ?? COURSES[0];
    this.steps = this.chosen ? chosen : Object.keys(this.course.steps);
    this.pages = this.steps.length > 1 ? [...this.steps, this.course.end] : this.steps;
    this.current = this.pages.includes(fields.step) ? fields.step : this.steps[0];
    this.unknown = [...named, fields.step].find((name) => name && !courseOf(name));
    // Released links give the number of items as `order`. Any other value there is another view's.
    const older = this.current === "general" && /^\s*(0?[1-9]|[12]\d|30)\s*$/.test(fields.order);
    this.sliders = older ? [...SLIDERS, "order"] : SLIDERS;
  }

  get numbers(): Fields {
    return pick(this.fields, this.sliders);
  }

  /** The page so many places on, if there is one. */
  beside(way: number): string | undefined {
    return this.pages[this.pages.indexOf(this.current) + way];
  }

  /** The change of fields that opens a step: on its own example, but for any `numbers`. */
  opening(step: string, numbers: Fields = {}): Fields {
    return { ...Object.fromEntries(this.sliders.map((name) => [name, numbers[name] ?? ""])), step };
  }
}

function isStep(name: string): boolean {
  return Object.hasOwn(STEPS, name);
}

function courseOf(page: string): Course | undefined {
  return COURSES.find(({ steps, end }) => page === end || Object.hasOwn(steps, page));
}
