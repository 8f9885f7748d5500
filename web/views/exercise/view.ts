/** Exercise: a student draws a schedule for their own jobs, as homework or for practice. */

import { css, html, type TemplateResult } from "lit";
import type { StudentWork, WorkedAnswer, Worksheet } from "../../contract/exercise.ts";
import { VIEWS } from "../../contract/views.ts";
import { type Fields, pick } from "../../fields.ts";
import { learnerOf } from "../../kept.ts";
import { errorLine } from "../../parts.ts";
import "../../player/chart.ts";
import { Question } from "../../question.ts";
import { ask, Refusal } from "../../runtime/python.ts";
import type { Attempt } from "./attempt.ts";
import { barForm, editorHelp } from "./bar-form.ts";
import { blankFields } from "./blank.ts";
import type { BarEdit } from "./gantt-editor.ts";
import "./gantt-editor.ts";
import { jobTable } from "./job-table.ts";
import { ViewWithWork } from "./view-with-work.ts";

const NAMES = VIEWS.exercise.fields;
const BLANK = blankFields("exercise");
const HEADINGS = {
  unfinished: "No faults so far",
  invalid: "Not yet",
  valid: "A valid schedule, but not the answer",
  met: "Right",
};

export default class ExerciseView extends ViewWithWork {
  static override properties = {
    selected: { state: true },
    hinted: { state: true },
    refused: { state: true },
  };
  static override styles = [
    ViewWithWork.styles,
    css`
      .row:is(.top, .bar-form, .who) {
        gap: 0.4em 0.5em;
        align-items: end;
      }
      .row.top {
        margin-bottom: 0.75em;
      }
      .row.who {
        margin: 0.75em 0 0.5em;
      }
      .top .field {
        flex: 0 1 min(18em, 55%);
      }
      .who .field {
        width: 22em;
      }
      .bar-form {
        margin-right: auto;
        font-size: 0.875em;
      }
      .time {
        width: 5.5em;
      }
      .row.tools {
        align-items: end;
      }
      .jobs :is(th, td) {
        padding: 0.15em 1.1em 0.15em 0;
        white-space: nowrap;
      }
      .jobs tr:last-child > * {
        border: 0;
      }
      h2 small {
        color: var(--soft);
        font: 0.55em var(--mono);
        white-space: nowrap;
      }
      .verdict.invalid h3 {
        color: var(--accent);
      }
      .worked ol {
        margin-top: 0.5em;
      }
    `,
  ];

  protected field = "schedule";
  private selected = "";
  private hinted = 0;
  /** Why the last edit was not made. */
  private refused = "";
  private problem = "";
  /** The `question` that the worksheet on screen answers. */
  private posed = "";
  private edits = Promise.resolve();
  /** While edits are waiting: the id that each bar has come to have. */
  private readonly renames = new Map<string, string>();
  private readonly sheet = new Question<Worksheet>(
    this,
    "exercise",
    () => this.asked,
    (sheet) => this.receive(sheet),
  );

  /** A course system's ID for the student outranks any in the address. */
  private get asked(): Fields {
    const { id } = learnerOf(this);
    return { ...pick(this.fields, NAMES), ...(id && { student: id }) };
  }

  private get question(): string {
    return JSON.stringify({ ...this.asked, schedule: undefined });
  }

  protected override isSignedAs(attempt: Attempt): boolean {
    return this.sheet.value?.is_personal || super.isSignedAs(attempt);
  }

  protected override get whenOwn(): Fields {
    return this.sheet.value?.is_personal ? {} : super.whenOwn;
  }

  private receive({ work, task, practice }: Worksheet): void {
    const problem = work?.key ?? "";
    this.posed = this.question;
    if (problem !== this.problem)
      Object.assign(this, { problem, hinted: 0, selected: "", refused: "" });
    if (!work) this.forget();
    else if (practice) this.practise(work.key);
    else if (this.follow(work.key)) this.score(task, work.status === "met", work.grade);
  }

  protected override render(): TemplateResult {
    const { value, error } = this.sheet;
    const trouble = error ? this.trouble(error) : "";
    if (!value) return trouble || html`<p class="card lead">Setting out the exercise…</p>`;
    const { work } = value;
    // An edit is answered at once, and dimming the chart for it would only flicker.
    const isStale = Boolean(error) || this.posed !== this.question;
    const body = html`<h2>${value.title} <small>${work?.three_field}</small></h2>
      ${work ? this.desk(value, work) : this.signIn()}`;
    return html`${trouble} ${value.practice && this.open ? this.topics(value) : ""}
      <div class=${isStale ? "stale" : ""} ?inert=${isStale}>${body}</div>`;
  }

  private trouble(error: Error): TemplateResult {
    const isWork = error instanceof Refusal && error.field === "schedule";
    const afresh = () => this.go(isWork ? { schedule: "" } : BLANK);
    return html`${errorLine(error.message)}
    ${this.open && error instanceof Refusal ? html`<p><button @click=${afresh}>${isWork ? "Start afresh" : "Practise instead"}</button></p>` : ""}`;
  }

  private topics({ topics, practice }: Worksheet): TemplateResult {
    const choose = (event: Event) =>
      this.go({ ...BLANK, practice: (event.target as HTMLSelectElement).value });
    const renew = () =>
      this.go({ ...BLANK, practice, seed: Math.random().toString(36).slice(2, 7) });
    return html`<div class="row top screen">
      <label class="field">
        <span>Topic</span>
        <select @change=${choose}>
          ${Object.entries(topics).map(([name, title]) => html`<option value=${name} .selected=${name === practice}>${title}</option>`)}
        </select>
      </label>
      <button @click=${renew}>New numbers</button>
    </div>`;
  }

  private signIn(): TemplateResult {
    const submit = () => {
      const input = this.renderRoot.querySelector("input") as HTMLInputElement;
      if (input.reportValidity()) this.go({ student: input.value.trim(), schedule: "" });
    };
    return html`<div class="card">
      <p>Everyone gets different numbers. Yours come from the ID that your course knows you by.</p>
      <div class="row who">
        <label class="field">
          <span>Your email address or student ID</span>
          <input name="student" required pattern=".*\\S.*" maxlength="200" autocomplete="off" autocapitalize="off"
            spellcheck="false" @keydown=${(event: KeyboardEvent) => event.key === "Enter" && submit()} />
        </label>
        <button class="primary" @click=${submit}>Get my numbers</button>
      </div>
      <p class="note">Letter case and spaces do not matter. Nothing is sent anywhere.</p>
    </div>`;
  }

  private desk(sheet: Worksheet, work: StudentWork): TemplateResult {
    const { scene } = work;
    const fixed = !this.open || this.whose === "borrowed";
    const select = (id: string) => Object.assign(this, { selected: id });
    const edit = (request: BarEdit) => this.request(request);
    const said = scene.bars.find(({ id }) => id === this.selected)?.says;
    return html`<p class="lead">${work.task} ${sheet.is_personal ? this.owner() : ""}</p>
      ${this.ownership()}
      <div class="stack">
        <div class="card stack" @keydown=${fixed ? undefined : this.shortcut}>
          ${fixed || work.table.length > 2 ? jobTable(work.table) : ""}
          <ws-gantt-editor .scene=${scene} .selected=${this.selected} ?fixed=${fixed}
            @ws-select=${({ detail }: CustomEvent<string>) => select(detail)}
            @ws-edit=${({ detail }: CustomEvent<BarEdit>) => edit(detail)}></ws-gantt-editor>
          ${fixed ? "" : html`<div class="row tools">${barForm(scene, this.selected, select, edit)} <span class="row tools">${this.tools()}</span></div>`}
          ${errorLine(this.refused)} <span class="unseen" aria-live="polite">${said}</span>
        </div>
        ${this.verdict(sheet, work)} ${this.hinted > work.hints.length && work.worked ? worked(work.worked) : ""}
        ${fixed ? "" : editorHelp(scene)}
      </div>`;
  }

  private owner(): TemplateResult {
    const leave = () => this.go({ student: "", schedule: "" });
    const mayLeave = this.open && this.whose !== "borrowed" && !learnerOf(this).id;
    return html`These numbers are for <b>${this.asked.student}</b>.
    ${mayLeave ? html`<button class="small screen" @click=${leave}>Not you?</button>` : ""}`;
  }

  /** A student may have begun on another device, and brought their own link. */
  protected override borrowed(): TemplateResult {
    const carryOn = () => this.edit(this.fields.schedule);
    return super.borrowed(html`<button @click=${carryOn}>It is mine: carry on</button>`);
  }

  private verdict(
    { practice, marking, is_personal }: Worksheet,
    work: StudentWork,
  ): TemplateResult {
    const { status, hints } = work;
    const isWhole = status === "valid" || status === "met";
    const { student, ...rest } = this.asked;
    const answer = { view: "exercise", ...rest, ...(is_personal && { student }) };
    const left = hints.length - this.hinted;
    const label =
      left > 0 ? `Hint ${this.hinted + 1}` : left ? "Hide the help" : "Show the worked answer";
    const hint = () => Object.assign(this, { hinted: left < 0 ? 0 : this.hinted + 1 });
    return html`<div class="card verdict ${status} ${isWhole ? "tinted" : ""}">
      <div role="status">
        <h3>${work.schedule ? HEADINGS[status] : "Drag each job onto a machine"}</h3>
        <p>${work.says}</p>
      </div>
      <ol class="hints" aria-live="polite">${hints.slice(0, this.hinted).map((text) => html`<li>${text}</li>`)}</ol>
      ${practice && this.open ? html`<button class="small screen" data-step="next" @click=${hint}>${label}</button>` : ""}
      ${practice || !work.schedule ? "" : this.handIn(answer)}
      ${practice ? "" : html`<p class="note">${marking}</p>`}
    </div>`;
  }

  /** Have Python make an edit. Each waits for the last, so that quick keys are all obeyed. */
  private request(request: BarEdit): void {
    const { problem, selected } = this;
    this.edits = this.edits.then(async () => {
      const bar = this.renames.get(selected) ?? selected;
      const schedule =
        this.whose === "own" ? (this.attempt?.work ?? "") : (this.fields.schedule ?? "");
      try {
        const sheet = await ask<Worksheet>("exercise", {
          ...this.asked,
          ...request,
          bar,
          schedule,
        });
        if (problem !== this.problem || !sheet.work) return;
        this.sheet.value = sheet;
        if (this.selected === bar) this.selected = sheet.work.edited;
        this.renames.set(selected, sheet.work.edited);
        this.refused = "";
        this.edit(sheet.work.schedule);
      } catch (error) {
        this.refused = (error as Error).message;
      }
    });
    const { edits } = this;
    void edits.then(() => edits === this.edits && this.renames.clear());
  }
}

function worked({ chart, steps }: WorkedAnswer): TemplateResult {
  return html`<div class="card worked">
    <h3>The worked answer</h3>
    <ws-chart .chart=${chart}></ws-chart>
    <ol>${steps.map((step) => html`<li>${step}</li>`)}</ol>
  </div>`;
}
