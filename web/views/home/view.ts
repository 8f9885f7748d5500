/** The home page: the smallest case to play with, the paper's team at work, and the ways on. */

import { css, html, type TemplateResult } from "lit";
import type { HomeAnswer } from "../../contract/home.ts";
import { unbroken } from "../../parts.ts";
import "../../player/player.ts";
import { Question } from "../../question.ts";
import { ArticleView, arrow, stops, typed } from "../article.ts";
import { doorStyles, doors } from "./doors.ts";
import { raceResult, worker } from "./race.ts";

export default class HomeView extends ArticleView {
  static override properties = { minute: { state: true } };
  static override styles = [
    ArticleView.styles,
    doorStyles,
    css`
      h2 {
        margin: 1.1em auto 0.8em;
        font: 400 clamp(1.3em, 3.4cqi, 1.9em) / 1.35 var(--serif);
        text-align: center;
        text-wrap: balance;
      }
      h3 {
        margin-top: 2.2em;
        font-size: 1.4em;
      }
      h3,
      .prose {
        text-align: center;
        text-wrap: balance;
      }
      /* It keeps its room while the answer is on its way. */
      .race {
        min-height: 20.4em;
        overflow: clip;
      }
      .result {
        min-height: 2.9em;
        margin: 0;
        font: 1.25em / 1.45 var(--serif);
        text-align: center;
        text-wrap: balance;
      }
      .result .note {
        display: block;
        font: 0.75em / 1.9 var(--sans);
      }
      p b {
        white-space: nowrap;
      }
      .ways {
        justify-content: center;
      }
      .more {
        margin-bottom: 0.7em;
      }
      @container (width < 30em) {
        h2 {
          margin-block: 0.4em 0.6em;
        }
        .race {
          padding-inline: 0.6em;
        }
        .result {
          min-height: 5.9em;
          font-size: 1.1em;
        }
      }
    `,
  ];

  /** Where the reader has put the whistle. Like a playhead, it is no part of the address. */
  private minute?: number;
  private readonly question = new Question<HomeAnswer>(this, "home", () => ({}));
  /** The build's answer and Python's are the same, and the second must not restart the player. */
  private answer?: HomeAnswer;

  protected override render(): TemplateResult {
    this.answer ??= this.question.value;
    const { answer } = this;
    const minute = this.minute ?? answer?.races.best ?? 0;
    const fixed = this.locked || this.bare;
    const move = ({ detail }: CustomEvent<number>) => {
      this.minute = detail;
    };
    return html`<article>
      <h2>
        ${worker(0)} builds a chair in one hour and ${worker(1)} in two, but they finish the pair
        sooner if they swap part-way.
      </h2>
      <figure class="card race" data-figure="Two workers, one swap">
        ${answer ? html`<ws-race .races=${answer.races} minute=${minute} ?fixed=${fixed} @ws-whistle=${move}></ws-race>` : ""}
      </figure>
      <p class="result">
        ${answer ? raceResult(answer.races, minute) : ""}
        ${answer && !fixed ? html`<span class="note screen">Drag the whistle to swap at another moment.</span>` : ""}
      </p>
      ${answer ? this.papersTeam(answer) : ""}
      <h3 class="more">Put it to work</h3>
      ${doors((view, content) => this.link({ view }, content, "card"))}
    </article>`;
  }

  private papersTeam({ shown, makespan, halts, full }: HomeAnswer): TemplateResult {
    return html`<div class="column prose">
        <h3>It works for any team</h3>
        <p>
          Here ${typed(0, "eight fast")} workers and ${typed(1, "five slow")} ones have an item each. After
          just ${stops(halts)} they all finish together, in <b>${unbroken(makespan)}</b>. The pattern
          comes from Euclid’s algorithm.
        </p>
      </div>
      <figure>
        <ws-player .shown=${shown} parts="stage matrix" ?bare=${this.fields.controls === "none"}></ws-player>
      </figure>
      <div class="ways row screen">
        ${this.link({ ...full, view: "plan" }, "Open this plan", "button")}
        ${this.link({ view: "learn" }, html`Learn why it works ${arrow("→")}`, "button primary")}
      </div>`;
  }
}
