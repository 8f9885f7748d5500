import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type Fields, pick } from "../../fields.ts";
import { errorLine } from "../../parts.ts";
import { swatch } from "../../player/palette.ts";
import { rootOf } from "../../root.ts";
import { benchStyles } from "../bench.ts";
import "../../player/player.ts";
import type { Board } from "../../contract/build.ts";
import { report, taskOf } from "../../kept.ts";
import { Question } from "../../question.ts";
import { Refusal } from "../../runtime/python.ts";
import { type Attempt, attemptAt } from "./attempt.ts";
import type { Cells, CellsEvent } from "./grid.ts";
import { handIn } from "./hand-in.ts";
import "./grid.ts";
import { guide, keys } from "./help.ts";
import "./setter.ts";
import { View } from "../view.ts";
import { buildStyles } from "./styles.ts";

const CHALLENGE = ["challenge", "crew", "goal", "heading"];
const ATTEMPT = [...CHALLENGE, "cells"];
const NO_CHALLENGE = Object.fromEntries(ATTEMPT.map((name) => [name, ""]));
const STANDINGS = {
  faulty: "Not yet, says the verifier",
  sound: "It works, with too many halts",
  met: "Challenge met",
};

/** Students make a scheme cell by cell, and the verifier marks it. */
export default class BuildView extends View {
  static override styles = [View.styles, benchStyles, buildStyles];
  static override properties = { hinted: { state: true }, setting: { state: true } };

  private hinted = 0;
  private setting = false;
  /** The challenge that the board on screen is for, as its fields were written. */
  private posed = "";
  /** The name under which work on it is kept. */
  private task = "";
  /** The reader's last edit, drawn before Python has marked it. */
  private edited?: Cells;
  /** A lecturer's challenge stays on offer while the student tries the graded ones. */
  private assigned?: { title: string; fields: Fields };
  private readonly board = new Question<Board>(
    this,
    "build",
    () => pick(this.fields, ATTEMPT),
    (board) => this.receive(board),
  );

  private get asked(): string {
    return JSON.stringify(pick(this.fields, CHALLENGE));
  }

  private get open(): boolean {
    return !this.locked && !this.bare;
  }

  private get attempt(): Attempt {
    return attemptAt(this, this.task);
  }

  private receive(board: Board): void {
    const arriving = this.posed !== this.asked;
    this.posed = this.asked;
    this.task = taskOf({ ...this.fields, challenge: board.name });
    this.edited = undefined;
    if (!board.name) this.assigned = { title: board.title, fields: pick(this.fields, CHALLENGE) };
    const { attempt, task } = this;
    const given = this.fields.cells ?? "";
    if (arriving) {
      this.hinted = 0;
      const embedded = !rootOf(this)?.element.hasAttribute("page") || Boolean(this.fields.controls);
      const cells = this.open ? attempt.resume(given, embedded) : given;
      if (cells !== given) {
        this.change({ cells });
        return;
      }
    }
    // Cells that came in a link join the history too.
    attempt.record(given);
    if (!this.open) return;
    if (board.standing === "met") attempt.meet();
    report(this, { task, complete: attempt.met, score: attempt.met ? 100 : 0 });
  }

  protected override render(): TemplateResult {
    const { value, error } = this.board;
    const trouble = error ? this.trouble(error) : "";
    if (!value) return trouble || html`<p class="card lead">Setting out the challenge…</p>`;
    return html`${trouble} ${this.bare || this.fields.present ? "" : this.steps(value)}
      <h2 tabindex="-1">${value.title}</h2>
      <p class="lead">${value.story} <b>${value.task}</b></p>
      ${errorLine(value.warning)}
      <div class="bench ${this.fitted ? "fitted" : ""}">
        <div class="stack">${this.sheet(value)} ${this.open ? keys(value) : ""}</div>
        <div class="stack">${this.verdict(value)} ${this.player(value)}</div>
      </div>
      ${this.open ? this.setter() : ""}`;
  }

  private trouble(error: Error): TemplateResult {
    const cells = error instanceof Refusal && error.field === "cells";
    const afresh = () => this.change(cells ? { cells: "" } : NO_CHALLENGE);
    const label = cells ? "Start this challenge afresh" : "Go to the first challenge";
    return html`${errorLine(error.message)}
    ${this.open && error instanceof Refusal ? html`<p><button @click=${afresh}>${label}</button></p>` : ""}`;
  }

  private steps({ graded, name: current }: Board): TemplateResult {
    const step = ({ name, title }: Board["graded"][0], index: number) => {
      const { met } = attemptAt(this, name);
      return html`<button aria-pressed=${name === current} ?disabled=${this.locked}
        aria-label="${index + 1} ${title}${met ? ", met" : ""}" @click=${() => this.goTo(name)}>
        ${met ? html`<b class="tick">✓</b>` : html`<b>${index + 1}</b>`}
        <span class="title">${title}</span>
      </button>`;
    };
    const { assigned } = this;
    const back = () => this.change({ ...NO_CHALLENGE, ...assigned?.fields });
    const own = html`<button aria-pressed=${!current} ?disabled=${this.locked}
      aria-label=${assigned?.title} @click=${back}><b>★</b> <span class="title">${assigned?.title}</span></button>`;
    return html`<div class="row steps screen" role="group" aria-label="Challenges">
      ${assigned ? own : ""} ${graded.map(step)}
    </div>`;
  }

  private sheet(board: Board): TemplateResult {
    const { attempt } = this;
    const fixed = !this.open || this.posed !== this.asked;
    const tool = (label: string, able: boolean, act: () => void) =>
      html`<button class="small screen" aria-disabled=${fixed || !able}
        @click=${() => able && !fixed && act()}>${label}</button>`;
    const tools = [
      tool("Undo", attempt.canStep(-1), () => this.step(-1)),
      tool("Redo", attempt.canStep(1), () => this.step(1)),
      tool("Reset", attempt.cells !== "", () => this.edit("")),
    ];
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
          <span aria-hidden="true">▼</span> Halts: <b>${board.halts.length}</b>${board.goal === null ? "" : `, goal ${board.goal}`}
        </span>
        ${this.bare ? "" : tools}
      </div>
    </div>`;
  }

  private verdict(board: Board): TemplateResult {
    const { standing, hints } = board;
    const given = standing === "met" ? [] : hints.slice(0, this.hinted);
    return html`<div class="card verdict ${standing} ${standing === "faulty" ? "" : "tinted"}">
      <div role="status">
        <h3>${STANDINGS[standing]}</h3>
        <p>${board.says}</p>
      </div>
      <ol class="hints" aria-live="polite">${given.map((hint) => html`<li>${hint}</li>`)}</ol>
      ${this.open && standing === "met" && !this.fields.present ? this.handIn(board) : ""}
      ${this.open ? this.onward(board) : ""}
    </div>`;
  }

  private handIn({ name, cells }: Board): TemplateResult {
    const challenge = name ? { challenge: name } : pick(this.fields, CHALLENGE);
    const answer = { ...challenge, cells: cells.join("-") };
    return handIn(this, answer, this.fields.student, (student) => this.change({ student }));
  }

  /** A hint while the challenge stands, and then the next one. */
  private onward({ standing, hints, graded, name }: Board): TemplateResult | "" {
    if (!name) return "";
    if (standing === "met") {
      const next = graded[graded.findIndex((step) => step.name === name) + 1];
      if (!next) return html`<p>That was the last challenge. Set your own below.</p>`;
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

  private setter(): TemplateResult {
    const toggle = (event: Event) => {
      this.setting ||= (event.target as HTMLDetailsElement).open;
    };
    const attempt = ({ detail }: CustomEvent<Fields>) => {
      this.change({ ...NO_CHALLENGE, ...detail });
      this.toHeading();
    };
    return html`<details class="screen" @toggle=${toggle}>
      <summary>Set a challenge for your class</summary>
      ${this.setting ? html`<ws-build-setter class="card" @ws-try=${attempt}></ws-build-setter>` : ""}
    </details>`;
  }

  private goTo(challenge: string): void {
    this.change({ ...NO_CHALLENGE, challenge });
  }

  private toHeading(): void {
    this.renderRoot.querySelector("h2")?.focus();
  }

  private edit(cells: string, continued = false): void {
    this.attempt.record(cells, continued);
    this.attempt.keep();
    this.change({ cells });
  }

  private step(by: number): void {
    this.attempt.step(by);
    this.attempt.keep();
    this.change({ cells: this.attempt.cells });
  }

  private shortcut(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    this.step(key === "y" || event.shiftKey ? 1 : -1);
  }
}
