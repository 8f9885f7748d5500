/** The base of views that are read: one column of prose, wider figures, and words in their colours. */

import { type CSSResultGroup, css, html, mathml, type TemplateResult } from "lit";
import { type Fields, wholeProblem } from "../fields.ts";
import { rootOf } from "../root.ts";
import { openOrExplain } from "../share/sandbox.ts";
import { View } from "./view.ts";

/** The patterns of ../player/palette.ts, for figures and prose that are not on a canvas. */
export const fills = css`
  .fill-0,
  .fill-1,
  .fill-2 {
    color: var(--on-type);
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  .fill-0 {
    background: var(--type-0);
  }
  .fill-1 {
    background: repeating-linear-gradient(135deg, rgb(0 0 0 / 0.16) 0 1px, transparent 1.5px 5.66px)
      var(--type-1);
  }
  .fill-2 {
    background: radial-gradient(rgb(0 0 0 / 0.2) 1px, transparent 1.5px) 0 0 / 5px 5px var(--type-2);
  }
  .typed {
    padding: 0 0.25em;
    border-radius: 0.25em;
    white-space: nowrap;
  }
  .stops {
    color: var(--accent);
    white-space: nowrap;
  }
`;

const articleStyles = css`
  ${fills}
  :host {
    container-type: inline-size;
  }
  article {
    max-width: 50em;
    margin: auto;
  }
  .column {
    max-width: 42em;
    margin-inline: auto;
  }
  .prose :is(p, math[display="block"]) {
    font: 1.125em / 1.55 var(--serif);
  }
  .prose b {
    font-weight: 600;
  }
  dfn {
    font-weight: 600;
  }
  figure {
    margin: 0.9em 0;
  }
  /* Only fractions and plain signs are used, so the text's own font does for a maths font. */
  math {
    font-family: inherit;
    math-style: normal;
  }
  math[display="block"] {
    margin: 0.2em 0 0.9em;
  }
  math.small {
    math-style: compact;
  }
  mi {
    font-style: italic;
    text-transform: none;
  }
  mfrac > * {
    padding: 0.12em 0.1em;
  }
  mn.typed {
    padding: 0.18em 0.3em;
  }
  a.button {
    padding: 0.45em 0.9em;
    border: 1px solid var(--edge);
    border-radius: 0.4em;
    background: var(--card);
    color: inherit;
    text-decoration: none;
  }
  a.button.primary {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--paper);
  }
`;

/** How long after Back an article may still be growing to its full length. */
const SETTLING_MS = 2000;

/** Note in the history how far down the reader is, before a link takes them away. */
function keepPlace(): void {
  try {
    history.replaceState({ ...history.state, scrolled: scrollY }, "");
  } catch {
    // A sandboxed frame may not write its history.
  }
}

// The browser scrolls back before the article has been drawn again, and so falls short.
addEventListener("popstate", ({ state }) => {
  const [scrolled, until] = [state?.whistlestop && state.scrolled, performance.now() + SETTLING_MS];
  const restore = (now: number) => {
    if (document.documentElement.scrollHeight >= scrolled + innerHeight - 1) scrollTo(0, scrolled);
    else if (now < until) requestAnimationFrame(restore);
  };
  if (scrolled) requestAnimationFrame(() => requestAnimationFrame(restore));
});

export class ArticleView extends View {
  static override styles: CSSResultGroup = [View.styles, articleStyles];

  /** Whether this is the site itself, and not a view in someone else's page. */
  protected get onSite(): boolean {
    return Boolean(rootOf(this)?.element.hasAttribute("page")) && !this.fields.controls;
  }

  /** A link to another view. An embed has no way back from one, so it opens the site beside itself. */
  protected link(target: Fields, content: unknown, classes = ""): TemplateResult {
    const posesProblem = target.team || target.speeds || target.machines;
    const patch = posesProblem ? wholeProblem({ scheme: "", ...target }) : target;
    // A scheme of the paper's suits its own team, and must not stick when the reader types another.
    const isScheme = target.team && target.method;
    const follow = (event: MouseEvent) => {
      keepPlace();
      if (!isScheme || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.change(patch, { temporary: ["method"] });
    };
    if (this.onSite)
      return html`<a class=${classes} href=${this.href(patch)} @click=${follow}>${content}</a>`;
    const href = this.href({ ...patch, controls: "", height: "", present: "" });
    return html`<a class=${classes} href=${href} target="_blank" @click=${openOrExplain}>${content}<span class="unseen"> (new tab)</span></a>`;
  }
}

/** The types of worker in the examples, by rank. */
export const SPEEDS = ["fast", "slow", "slowest"];

/** Words in the colour and pattern of a type of worker. */
export function typed(rank: number, words: string = SPEEDS[rank]): TemplateResult {
  return html`<span class="typed fill-${rank}">${words}</span>`;
}

/** Words in the colour of the whistle. */
export function stops(words: unknown): TemplateResult {
  return html`<b class="stops">${words}</b>`;
}

/** "5/4" or "2" as MathML. */
export function fraction(exact: string): TemplateResult {
  const [above, below] = exact.split("/");
  return below
    ? mathml`<mfrac><mn>${above}</mn><mn>${below}</mn></mfrac>`
    : mathml`<mn>${above}</mn>`;
}

export function arrow(sign: "←" | "→"): TemplateResult {
  return html`<span aria-hidden="true">${sign}</span>`;
}
