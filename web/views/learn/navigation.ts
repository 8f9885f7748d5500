/** The ways from one step to another: the numbered list, Previous and Next, and the ending. */

import { css, html, nothing, type TemplateResult } from "lit";
import { arrow } from "../article.ts";
import { COURSES, type Path, STEPS } from "./path.ts";
import { type LearnProgress, STANDINGS, type Standing } from "./progress.ts";

export interface Walk {
  path: Path;
  progress: LearnProgress;
  /** The address of a step, and what to call as a link to it is followed. */
  href(step: string): string;
  follow(step: string, event: MouseEvent): void;
  restart(): void;
}

export const navigationStyles = css`
  .courses {
    gap: 0 min(1.2em, 2.5cqi);
    min-height: 2em;
    margin-block: 0.2em 0.5em;
  }
  .courses a {
    padding: 0.25em 0;
    color: var(--soft);
    font-size: min(0.9em, 3.8cqi);
  }
  .courses [aria-current] {
    color: var(--ink);
    font-weight: 600;
    text-decoration: none;
  }
  .courses button.small {
    font-size: min(0.85em, 3.6cqi);
    margin-left: auto;
  }
  .steps ol {
    display: flex;
    margin: 0 0 1.1em;
    padding: 0;
    list-style: none;
  }
  .steps li {
    display: flex;
    align-items: center;
  }
  .steps li + li {
    flex: auto;
  }
  .steps li + li::before {
    flex: 1;
    border-top: 1px solid var(--line);
    content: "";
  }
  .steps a {
    position: relative;
    display: grid;
    width: max(24px, min(2.1em, 7.5cqi));
    place-content: center;
    border: 1px solid var(--edge);
    border-radius: 50%;
    color: var(--soft);
    font-size: 0.85em;
    font-weight: 600;
    line-height: 1;
    text-decoration: none;
    aspect-ratio: 1;
  }
  .steps a:hover {
    background: var(--wash);
  }
  .steps a[aria-current] {
    border-color: var(--ink);
    outline: 2px solid transparent;
    background: var(--ink);
    color: var(--paper);
  }
  .steps a:focus-visible {
    outline-color: var(--ink);
  }
  .sign {
    display: inline-grid;
    width: 1.4em;
    height: 1.4em;
    flex: none;
    place-content: center;
    border-radius: 50%;
    background: var(--soft);
    color: var(--paper);
    font: 700 0.85em / 1 var(--sans);
  }
  .sign.right {
    background: var(--good);
  }
  .sign.wrong {
    background: var(--accent);
  }
  .sign.untried {
    border: 1px dashed var(--edge);
    background: none;
  }
  .steps .sign {
    position: absolute;
    top: -0.6em;
    right: -0.5em;
    font-size: 0.7em;
  }
  .onward {
    margin-top: 1.2em;
    padding-top: 0.9em;
    border-top: 1px solid var(--line);
  }
  .onward .next {
    margin-left: auto;
  }
  .record {
    margin: 0.8em 0 1.2em;
    padding: 0;
    list-style: none;
  }
  .record li {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.6em;
    align-items: center;
    padding: 0.35em 0;
    border-bottom: 1px solid var(--line);
  }
  .record a {
    margin-right: auto;
    color: inherit;
  }
`;

/** A link to each course, and Start again once there is something to forget. */
export function courseList(walk: Walk): TemplateResult {
  const { path, progress } = walk;
  const begun = path.steps.some((step) => progress.of(step).first) && path.current in STEPS;
  return html`<nav class="courses row column screen" aria-label="Paths">
    ${COURSES.map((course) => {
      const [first] = Object.keys(course.steps);
      return html`<a href=${walk.href(first)} aria-current=${course === path.course ? "true" : nothing}
        @click=${(event: MouseEvent) => walk.follow(first, event)}>${course.title}</a>`;
    })}
    ${begun ? html`<button class="small" @click=${walk.restart}>Start again</button>` : ""}
  </nav>`;
}

/** Every page of the path, each step with a sign for how its first prediction went. */
export function stepList(walk: Walk): TemplateResult {
  const item = (name: string, index: number) => {
    const { first } = walk.progress.of(name);
    const content = html`${name in STEPS ? index + 1 : html`<span aria-hidden="true">★</span>`}
      <span class="unseen">${shortName(name)}</span> ${first ? sign(first) : ""}`;
    return html`<li title=${shortName(name)}>${stepLink(walk, name, content)}</li>`;
  };
  return html`<nav class="steps column screen" aria-label="Steps"><ol>${walk.path.pages.map(item)}</ol></nav>`;
}

/** Previous and Next. Next stands out once the answer is on screen. */
export function onward(walk: Walk, held: boolean): TemplateResult | "" {
  const [previous, next] = [-1, 1].map((way) => walk.path.beside(way));
  if (!previous && !next) return "";
  const forward = next && html`Next: ${shortName(next)} ${arrow("→")}`;
  return html`<div class="onward row column screen">
    ${previous ? stepLink(walk, previous, html`${arrow("←")} Previous`, "back") : ""}
    ${next ? stepLink(walk, next, forward, "next", held ? "" : "primary") : ""}
  </div>`;
}

/** How the predictions went: the count of each kind, and then step by step. */
export function scoreCard(walk: Walk): TemplateResult {
  const { path, progress } = walk;
  const firsts = path.steps.map((step) => progress.of(step).first);
  const count = (standing?: Standing) => firsts.filter((first) => first === standing).length;
  const untried = count() ? `, ${count()} not tried` : "";
  const row = (step: string) => {
    const { first, standing, says } = progress.of(step);
    const said = first === standing && says;
    return html`<li>${sign(first)} ${stepLink(walk, step, STEPS[step].title)}
      <span class="note">${said || (first ? STANDINGS[first].word : "not tried")}</span></li>`;
  };
  return html`<div class="outcome">
      <p class="verdict" role="status">
        Your predictions: <b>${count("right")} right</b>, ${count("wrong")} wrong, ${count("skipped")} skipped${untried}.
      </p>
      <div class="row">
        <span class="note">Your first prediction at each step is the one that counts${progress.graded ? ", even if you start again" : ""}.</span>
        <button class="small screen" @click=${walk.restart}>Start again</button>
      </div>
    </div>
    <ol class="record">${path.steps.map(row)}</ol>`;
}

function sign(standing?: Standing): TemplateResult {
  if (!standing) return html`<i class="sign untried"></i>`;
  const { sign, word } = STANDINGS[standing];
  return html`<i class="sign ${standing}" role="img" aria-label=${word}>${sign}</i>`;
}

function shortName(page: string): string {
  return STEPS[page]?.short ?? "The end";
}

function stepLink(walk: Walk, step: string, content: unknown, way = "", look = ""): TemplateResult {
  return html`<a class=${way && `button ${way} ${look}`} href=${walk.href(step)}
    data-step=${way || nothing} aria-current=${step === walk.path.current ? "step" : nothing}
    @click=${(event: MouseEvent) => walk.follow(step, event)}>${content}</a>`;
}
