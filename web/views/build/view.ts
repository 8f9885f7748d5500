/** Build: a student fills in a small team's matrix cell by cell, and the verifier checks it. */

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Board } from "../../contract/build.ts";
import { type Fields, pick } from "../../fields.ts";
import { keep, recall, taskOf } from "../../kept.ts";
import { errorLine } from "../../parts.ts";
import { swatch } from "../../player/palette.ts";
import "../../player/player.ts";
import { Question } from "../../question.ts";
import { rootOf } from "../../root.ts";
import { Refusal } from "../../runtime/python.ts";
import { attemptAt } from "../exercise/attempt.ts";
import { blankFields } from "../exercise/blank.ts";
import { ViewWithWork } from "../exercise/view-with-work.ts";
import type { Cells, CellsEvent } from "./grid.ts";
import "./grid.ts";
import { guide, keys } from "./help.ts";
import { buildStyles } from "./styles.ts";

const CHALLENGE = ["challenge", "crew", "goal", "heading", "part_marks"];
const ATTEMPT = [...CHALLENGE, "cells"];
const NO_CHALLENGE = blankFields("build");
const HEADINGS: Fields = { valid: "It works, with too many stops", met: "Challenge met" };

/** A lecturer's challenge, which stays on offer while the student tries the built-in ones. */
interface Assigned {
  title: string;
  fields: Fields;
}

export default class BuildView extends ViewWithWork {
  static override styles = [ViewWithWork.styles, buildStyles];
  static override properties = { hinted: { state: true } };

  protected field = "cells";
  private hinted = 0;
  /** The challenge that the board on screen is for, as its fields were written. */
  private posed = "";
  /** The reader's last edit, drawn before Python has checked it. */
  private edited?: Cells;
  private assigned?: Partial<Assigned>;
  private readonly board = new Question<Board>(
    this,
    "build",
    () => pick(this.fields, [...ATTEMPT, "student"]),
    (board) => this.receive(board),
  );

  private get asked(): string {
    return JSON.stringify(pick(this.fields, CHALLENGE));
  }

  private receive({ name, title, status, grade }: Board): void {
    if (this.posed !== this.asked) this.hinted = 0;
    this.posed = this.asked;
    this.edited = undefined;
    const task = taskOf({ ...this.fields, challenge: name });
    const key = `build:${task}`;
    const heading = name ? "" : this.fields.heading;
    if (this.follow(heading ? `${key}/${heading}` : key, key))
      this.score(task, status === "met", grade);
    // An embed's challenge is in its attributes, and is no concern of the next page's embed.
    const isPage = rootOf(this)?.element.hasAttribute("page");
    if (!name && this.whose !== "borrowed") {
      this.assigned = { title, fields: pick(this.fields, CHALLENGE) };
      if (isPage) keep(this, "build:assigned", this.assigned);
    } else if (isPage) this.assigned ??= recall<Assigned>(this, "build:assigned");
  }

  protected override render(): TemplateResult {
    const { value, error } = this.board;
    const trouble = error ? this.trouble(error) : "";
    if (!value) return trouble || html`<p class="card lead">Setting out the challenge…</p>`;
    return html`${trouble} ${this.bare || this.fields.present ? "" : this.steps(value)}
      <h2 tabindex="-1">${value.title}</h2>
      <p class="lead">${value.story} <b>${value.task}</b></p>
      ${errorLine(value.warning)} ${this.ownership()}
      <div class="bench ${this.fitted ? "fitted" : ""}">
        <div class="stack">${this.sheet(value)} ${this.open ? keys(value) : ""}</div>
        <div class="stack">${this.verdict(value)} ${this.player(value)}</div>
      </div>`;
  }

  private trouble(error: Error): TemplateResult {
    const cells = error instanceof Refusal && error.field === "cells";
    const afresh = () => this.go(cells ? { cells: "" } : NO_CHALLENGE);
    const label = cells ? "Start this challenge afresh" : "Go to the first challenge";
    return html`${errorLine(error.message)}
    ${this.open && error instanceof Refusal ? html`<p><button @click=${afresh}>${label}</button></p>` : ""}`;
  }

  private steps({ puzzles, name: current }: Board): TemplateResult {
    const step = ({ name, title }: Board["puzzles"][0], index: number) => {
      const { met } = attemptAt(this, `build:${name}`);
      return html`<button aria-pressed=${name === current} ?disabled=${this.locked}
        aria-label="${index + 1} ${title}${met ? ", met" : ""}" @click=${() => this.goTo(name)}>
        ${met ? html`<b class="tick">✓</b>` : html`<b>${index + 1}</b>`}
        <span class="title">${title}</span>
      </button>`;
    };
    const { assigned } = this;
    const back = () => this.moveOn({ ...NO_CHALLENGE, ...assigned?.fields });
    const own = html`<button aria-pressed=${!current} ?disabled=${this.locked}
      aria-label=${assigned?.title} @click=${back}><b>★</b> <span class="title">${assigned?.title}</span></button>`;
    return html`<div class="row steps screen" role="group" aria-label="Challenges">
      ${assigned?.title ? own : ""} ${puzzles.map(step)}
    </div>`;
  }

  private sheet(board: Board): TemplateResult {
    const fixed = !this.open || this.posed !== this.asked;
    const onCells = ({ detail }: CellsEvent) => {
      this.edited = detail.cells;
      this.edit(detail.cells.join("-"), detail.continued);
    };
    return html`<div class="card sheet" @keydown=${fixed ? undefined : this.shortcut}>
      <ul class="row types">
        ${board.types.map(({ letter, label }, rank) => html`<li>${swatch(rank)} <b>${letter}:</b> ${label}</li>`)}
      </ul>
      <ws-build-grid data-figure="The scheme" .board=${board} .cells=${this.edited ?? board.cells} ?fixed=${fixed}
        @ws-cells=${onCells}></ws-build-grid>
      <div class="row tools">
        <span class="halts">
          <span aria-hidden="true">▼</span> Stops: <b>${board.halts.length}</b>${board.goal === null ? "" : `, goal ${board.goal}`}
        </span>
        ${this.bare ? "" : this.tools()}
      </div>
    </div>`;
  }

  private verdict(board: Board): TemplateResult {
    const { status, hints, name, cells } = board;
    const given = status === "met" ? [] : hints.slice(0, this.hinted);
    const challenge = name ? { challenge: name } : pick(this.fields, CHALLENGE);
    const answer = { view: "build", ...challenge, cells: cells.join("-") };
    return html`<div class="card verdict ${status} ${status === "invalid" ? "" : "tinted"}">
      <div role="status">
        <h3>${HEADINGS[status] ?? "Not yet"}</h3>
        <p>${board.says}</p>
      </div>
      <ol class="hints" aria-live="polite">${given.map((hint) => html`<li>${hint}</li>`)}</ol>
      ${status === "invalid" ? "" : this.handIn(answer)}
      ${this.open ? this.onward(board) : ""}
    </div>`;
  }

  /** A hint while the challenge stands, and then the next one. */
  private onward({ status, hints, puzzles, name }: Board): TemplateResult | "" {
    if (!name) return "";
    if (status === "met") {
      const next = puzzles[puzzles.findIndex((step) => step.name === name) + 1];
      if (!next)
        return html`<p>That was the last one. You can <a href=${this.href({ view: "teach", method: "puzzle" })}>set your own</a>.</p>`;
      const go = () => {
        this.goTo(next.name);
        this.toHeading();
      };
      return html`<button class="screen" data-step="next" @click=${go}>Next: ${next.title}</button>`;
    }
    const more = this.hinted < hints.length;
    const label = more ? `Hint ${this.hinted + 1} of ${hints.length}` : "Hide the hints";
    const hint = () => {
      this.hinted = more ? this.hinted + 1 : 0;
    };
    return html`<button class="small screen" data-step=${more ? "next" : nothing} @click=${hint}>${label}</button>`;
  }

  private player(board: Board): unknown {
    const { shown, cells } = board;
    if (!shown) return this.open ? guide(board) : "";
    const bare = this.fields.controls === "none";
    return keyed(
      `${cells}`,
      html`<ws-player .shown=${shown} parts="stage" ?bare=${bare}></ws-player>`,
    );
  }

  private goTo(challenge: string): void {
    this.moveOn({ ...NO_CHALLENGE, challenge });
  }

  private toHeading(): void {
    this.renderRoot.querySelector("h2")?.focus();
  }
}
