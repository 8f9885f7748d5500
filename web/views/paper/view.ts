/** The Paper view: Higgins's results in order, with each example ready to run. */

import { css, html, type TemplateResult } from "lit";
import notebook from "../../../examples/paper.ipynb?url";
import type { PaperAnswer } from "../../contract/paper.ts";
import { errorLine, icon, unbroken } from "../../parts.ts";
import type { Player } from "../../player/player.ts";
import "../../player/player.ts";
import { Question } from "../../question.ts";
import { ArticleView, stops } from "../article.ts";
import BikesView from "../bikes/view.ts";
import FibonacciView from "../fibonacci/view.ts";
import { define } from "../view.ts";
import { type PaperPage, SECTIONS } from "./results.ts";

define("ws-bikes-view", BikesView);
define("ws-fibonacci-view", FibonacciView);

const JOURNAL = "https://www.cambridge.org/core/product/97DCC7316E1E0FD35E3170AD194C909D";
const PREPRINT = "https://arxiv.org/abs/2310.09208";

export default class PaperView extends ArticleView {
  static override properties = { running: { state: true } };
  static override styles = [
    ArticleView.styles,
    css`
      h2 {
        margin-top: 0.8em;
        font-size: clamp(1.45em, 4cqi, 1.9em);
      }
      h3 {
        margin: 0 0 0.5em;
        outline: 0 !important;
        font-size: 1.35em;
      }
      section {
        margin-top: 2.4em;
      }
      /* Figures reach past the column of text, as far as there is room. */
      figure {
        margin: 1.1em clamp(-4em, 21em - 50cqi, 0em) 1.3em;
      }
      figcaption.row {
        margin-top: 0.5em;
        font-size: 0.9em;
      }
      figcaption > span:first-child {
        flex: 1 1 20em;
      }
      .still {
        --picture-height: clamp(11em, 6em + var(--rows) * 1.3em, 21em);
      }
      ol {
        margin: 1em 0 0;
        padding-left: 1.6em;
      }
      li button {
        min-height: 1.7em;
        text-align: left;
      }
      table {
        width: 100%;
      }
      sub {
        line-height: 0;
      }
    `,
  ];

  /** The example that is playing. The others show their charts alone. */
  private running = "";
  private readonly question = new Question<PaperAnswer>(this, "paper", () => ({}));
  /** The build's answer and Python's are the same, and the second must not restart a player. */
  private answer?: PaperAnswer;

  protected override render(): TemplateResult {
    this.answer ??= this.question.value;
    const { answer } = this;
    return html`<article class="prose">
      <div class="column">
        <h2>The paper, result by result</h2>
        <p>
          Whistlestop is built on Peter M. Higgins’s “Production optimization for agents of differing
          work rates” (<a href=${JOURNAL} target="_blank"><cite>The ANZIAM Journal</cite></a>, 2024;
          <a href=${PREPRINT} target="_blank">arXiv:2310.09208</a>). Workers of different speeds have
          identical items to make, and may swap half-made ones while all work stops. How soon can they
          finish, and with how few stops?
        </p>
        <p>
          The paper calls a worker an <dfn>agent</dfn>, an item an <dfn>object</dfn>, a stop a
          <dfn>halt</dfn> and a plan a <dfn>scheme</dfn>. In our pictures time runs to the right, and
          each row is an item, coloured by the speed of the worker who has it.
        </p>
        <p class="screen">
          Every example below runs. Three topics have a page to play in:
          ${this.link({ view: "split" }, "Splits")}, ${this.link({ view: "fibonacci" }, "Fibonacci")} and
          ${this.link({ view: "bikes" }, "Bicycles")}. There is also
          <a href=${notebook} download="paper.ipynb">a Python notebook</a>.
        </p>
        ${answer ? this.contents() : errorLine(this.question.error?.message)}
      </div>
      ${answer ? this.sections(answer) : ""}
    </article>`;
  }

  /** Buttons, since the address after # holds the view's fields and cannot name a heading. */
  private contents(): TemplateResult {
    const jump = (index: number) => {
      const section = this.renderRoot.querySelectorAll("section")[index];
      section.querySelector("h3")?.focus({ preventScroll: true });
      section.scrollIntoView();
    };
    return html`<nav class="screen" aria-label="Results"><ol>
      ${SECTIONS.map(({ title }, index) => html`<li><button class="link" @click=${() => jump(index)}>${title}</button></li>`)}
    </ol></nav>`;
  }

  private sections(answer: PaperAnswer): TemplateResult[] {
    const page: PaperPage = {
      figures: answer.figures,
      example: (...described) => this.example(answer, ...described),
      link: (target, content) => this.link(target, content),
    };
    return SECTIONS.map(
      ({ title, source, text }) => html`<section class="column">
        <div class="note">${source}</div>
        <h3 tabindex="-1">${title}</h3>
        ${text(page)}
      </section>`,
    );
  }

  private example(answer: PaperAnswer, name: string, title: string, team: string): TemplateResult {
    const { time, halts, fields } = answer.figures[name];
    const shown = answer.shown[name];
    const running = this.running === name;
    const toggle = async ({ currentTarget }: Event) => {
      const figure = (currentTarget as Element).closest("figure");
      this.running = running ? "" : name;
      await this.updateComplete;
      const player = figure?.querySelector<Player>("ws-player");
      await player?.updateComplete;
      if (running) return;
      figure?.scrollIntoView({ block: "nearest" });
      player?.play();
    };
    return html`<figure aria-label=${title}>
      ${
        running
          ? html`<ws-player .shown=${shown} chart="object"></ws-player>`
          : html`<ws-player class="still" .shown=${shown} parts="matrix" chart="object" bare silent
              .style=${`--rows: ${shown.document.objects}`}></ws-player>`
      }
      <figcaption class="row">
        <span><b>${title}:</b> ${unbroken(team)}.<br />Done in ${unbroken(time)}, with ${stops(halts)}.</span>
        <button class="small screen ${running ? "" : "primary"}" @click=${toggle}>
          ${running ? "Close" : html`${icon("play")} Run`}<span class="unseen">${title}</span>
        </button>
        ${fields.team ? this.link({ ...fields, view: "plan" }, html`Open in Plan<span class="unseen">: ${title}</span>`, "screen") : ""}
      </figcaption>
    </figure>`;
  }
}
