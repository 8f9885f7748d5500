/** What a step of Learn is, and the templates that steps share. Its numbers come from Python. */

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { Answers } from "../../contract/answers.ts";
import type { Slider } from "../../contract/learn-lesson.ts";
import type { Fields } from "../../fields.ts";
import { unbroken } from "../../parts.ts";
import { swatch } from "../../player/palette.ts";
import "../../player/player.ts";
import type { Shown } from "../../scene.ts";

/** What every step's answer holds. */
export type Lesson = Pick<Answers["learn"], "step" | "sliders" | "prompt" | "check" | "full">;

/** What a step may know of the view, and do to it. */
export interface StepContext {
  fields: Fields;
  locked: boolean;
  bare: boolean;
  /** Whether the answer is held back, as the reader has yet to predict it. */
  held: boolean;
  change(patch: Fields): void;
}

export interface LessonStep<Own extends Lesson = Lesson> {
  short: string;
  title: string;
  /** Sets the scene, and explains the words that the figure needs. */
  lead: TemplateResult;
  /** The slider that the figure itself stands for, and its value at the answer. */
  dragged?: { name: string; best(answer: Own): number };
  figure(answer: Own, context: StepContext): TemplateResult;
  /** The answer to the prediction, for what the figure shows now. It is read out when it changes. */
  verdict(answer: Own, context: StepContext): TemplateResult;
  prose(answer: Own, context: StepContext): TemplateResult;
  /** The view that takes the subject further. */
  full: { view: string; label: string };
}

/** Something that would give the answer away: a question mark, until the reader has predicted. */
export function secret({ held }: StepContext, content: unknown): unknown {
  return held ? html`<span class="secret" role="img" aria-label="held back">?</span>` : content;
}

/** A time or a count that matters. */
export function strong(words: string): TemplateResult {
  return html`<b>${unbroken(words)}</b>`;
}

/** Where the reader has put a slider, which may be a moment ahead of Python's answer. */
export function position({ name, value, least, most }: Slider, { fields }: StepContext): number {
  const asked = Number(fields[name] || Number.NaN);
  return Number.isInteger(asked) && asked >= least && asked <= most ? asked : value;
}

export function slider(one: Slider, context: StepContext): TemplateResult {
  const move = (event: Event) =>
    context.change({ [one.name]: (event.target as HTMLInputElement).value });
  return html`<label class="field">
    <span>${one.rank === null ? nothing : swatch(one.rank)} ${one.label} <b>${one.said}</b></span>
    <input type="range" min=${one.least} max=${one.most} aria-label=${one.label}
      aria-valuetext=${one.said} ?disabled=${context.locked}
      .value=${live(String(position(one, context)))} @input=${move} />
  </label>`;
}

/** A plan in motion. While the answer is held back, its workers stand ready at the start. */
export function player(
  shown: Shown,
  { held, fields }: StepContext,
  parts = "stage matrix",
): TemplateResult {
  return html`${keyed(
    held,
    html`<ws-player .shown=${shown} parts=${held ? "stage" : parts} ?silent=${held}
      ?bare=${held || fields.controls === "none"}></ws-player>`,
  )}`;
}

/** The fields for another view inside a figure, where the step's sliders stand in for its inputs. */
export function embedded(fields: Fields, context: StepContext): Fields {
  const still = context.held || context.fields.controls === "none";
  return { ...fields, controls: still ? "none" : "hidden" };
}

/** A share of its parent's length, for a style. */
export function share(part: number): string {
  return `${100 * part}%`;
}
