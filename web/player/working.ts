/** The working of the rule that made a plan, as a list beside the picture. */

import { css, html, type TemplateResult } from "lit";
import type { Scene } from "../scene.ts";
import { grouped, outOf, stageOf, stepsAt } from "./lookup.ts";
import { typeColour } from "./palette.ts";
import type { Frame } from "./playhead.ts";

export const workingStyles = css`
  .working {
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
  }
  .working ol {
    max-height: var(--canvas-height);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .working li {
    padding: 0.3em 0.6em;
    border-left: 3px solid var(--line);
    color: var(--soft);
  }
  .working li[aria-current="step"] {
    border-color: var(--accent);
    background: var(--wash);
    color: var(--ink);
  }
  .working u {
    text-decoration-thickness: 0.18em;
    text-underline-offset: 0.2em;
  }
  .working b {
    color: var(--accent);
  }
  .working small {
    display: block;
    font-size: 0.8em;
  }
`;

/** The lines of Euclid's algorithm. A line is a stage, and its quotient counts the halts. */
export function euclidLines(scene: Scene, frame: Frame): TemplateResult {
  const current = frame.done ? -1 : stageOf(scene, frame.run);
  const blown = frame.run + Number(frame.crossing !== null);
  const agents = (count: string, type: number) =>
    html`<u .style=${`text-decoration-color: ${typeColour(scene.types[type].rank)}`}>${count}</u>`;
  let before = 0;
  const lines = scene.stages.map((stage, index) => {
    const { dividend, quotient, divisor, remainder, majority } = stage;
    const done = Math.min(quotient, Math.max(0, blown - before));
    before += quotient;
    return html`<li aria-current=${index === current ? "step" : "false"}>
      ${agents(dividend, majority)} = <b>${grouped(quotient)}</b> × ${agents(divisor, 1 - majority)} + ${remainder}
      <small>${outOf(done, quotient)} ${quotient > 1 ? "stops" : "stop"}</small>
    </li>`;
  });
  return html`<div class="working">
    <p class="title">Euclid’s algorithm</p>
    <ol class="scroll" tabindex="0" aria-label="Lines of Euclid’s algorithm">${lines}</ol>
  </div>`;
}

/** The working of the level rule or McNaughton's, in the same place. */
export function ruleLines(scene: Scene, frame: Frame): TemplateResult | "" {
  if (!scene.rule) return "";
  const current = frame.done ? [] : stepsAt(scene, frame.hours);
  const lines = scene.rule.steps.map(
    (step) => html`<li aria-current=${current.includes(step) ? "step" : "false"}>
      ${step.line} <small>${step.note}</small>
    </li>`,
  );
  return html`<div class="working">
    <p class="title">${scene.rule.title}</p>
    <ol class="scroll" tabindex="0" aria-label=${scene.rule.title}>${lines}</ol>
  </div>`;
}
