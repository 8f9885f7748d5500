/** Teach: a lecturer sets homework here, and finds everything else that is for teaching. */

import { css, html, type TemplateResult } from "lit";
import type { Preview } from "../../contract/setting.ts";
import { VIEWS } from "../../contract/views.ts";
import { type Fields, pick } from "../../fields.ts";
import { errorLine } from "../../parts.ts";
import { Question } from "../../question.ts";
import { ask, type Refusal, siteUrl } from "../../runtime/python.ts";
import { linkTo } from "../../share/dialog.ts";
import { save } from "../../share/downloads.ts";
import { DOWNLOAD_DOUBT, openOrExplain } from "../../share/sandbox.ts";
import { blankFields } from "../exercise/blank.ts";
import { jobTable } from "../exercise/job-table.ts";
import { View } from "../view.ts";
import { doors } from "./doors.ts";
import { homeworkForm } from "./form.ts";
import { filePicker, type Upload } from "./upload.ts";

const DEFAULTS = { method: "lpt", objective: "makespan", numbers: "drawn" };
const FILES = { papers: "Papers to print", key: "The key", csv: "Each student’s link" };

export default class TeachView extends View {
  static override properties = { students: { state: true }, printing: { state: true } };
  static override styles = [
    View.styles,
    css`
      .doors,
      .samples {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(var(--least, 9em), 100%), 1fr));
        gap: 0.6em;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      .samples {
        --least: 20em;
        font-size: 0.875em;
      }
      .samples :is(th, td) {
        padding: 0.1em 0.8em 0.1em 0;
        white-space: nowrap;
      }
      .doors a {
        font: 600 1.1em var(--serif);
      }
      .doors p,
      .samples p {
        margin: 0.2em 0 0;
      }
      h3 {
        margin: 1.1em 0 0.3em;
      }
      .stack {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.6em;
      }
      .stack > * {
        margin-bottom: 0;
      }
      .row > .field {
        flex: 0 1 8em;
      }
      .row > .field:is(.menu, .heading, .crew, .goal) {
        flex-basis: 17em;
      }
      .boxes {
        column-gap: 1.4em;
      }
      .boxes label {
        flex-wrap: nowrap;
        gap: 0.3em;
      }
    `,
  ];

  /** The class list stays out of the address and of storage. */
  private students?: Upload;
  private printing: { says?: string; error?: string } = {};
  private readonly preview = new Question<Preview>(this, "setting", () => this.values);

  private get values(): Fields {
    return { ...DEFAULTS, ...pick(this.fields, VIEWS.teach.fields) };
  }

  protected override render(): TemplateResult {
    const { values, preview } = this;
    const { value, error } = preview;
    const errorIn = (name: string) => preview.errorIn(name);
    const change = (patch: Fields) =>
      this.change("method" in patch ? { ...patch, goal: "" } : patch);
    const isCurrent = preview.fresh && !error;
    return html`<h2>Teach</h2>
      <p class="lead">Everything here runs in the browser, with no accounts and no server.</p>
      ${doors((patch) => this.href(patch))}
      <h3>Set homework</h3>
      <p class="note">
        Each student draws a schedule, and hands in a link. Anyone can run the solver, so this is for
        homework and not for exams.
      </p>
      <fieldset class="card stack" ?disabled=${this.locked} ?hidden=${this.bare}>
        ${homeworkForm({ values, errorIn, change })}
        ${errorLine(error?.message, (error as Refusal | undefined)?.field ?? undefined)}
      </fieldset>
      ${value ? html`<div class=${isCurrent ? "" : "stale"} ?inert=${!isCurrent}>${this.samples(value)} ${this.handOut(value)}</div>` : ""}`;
  }

  private samples({ samples, advice, doubtful }: Preview): TemplateResult {
    return html`<h3>What students get</h3>
      <p role="status" class=${doubtful ? "caution" : "note"}>${advice}</p>
      <ul class="samples">
        ${samples.map(
          ({ table, says }, index) =>
            html`<li class="card">${jobTable(table, `Sample ${index + 1}`)}<p class="note">${says}</p></li>`,
        )}
      </ul>`;
  }

  private handOut({ fields }: Preview): TemplateResult {
    const link = linkTo(fields);
    const whole = { ...blankFields(fields.view), ...fields };
    return html`<h3>Hand it out</h3>
      <div class="stack">
        <ws-copy label="Link for students" action="Copy link" .text=${link}></ws-copy>
        <div class="row">
          <button @click=${() => this.go(whole)}>Try it</button>
          <button @click=${() => this.openDialog("embed", whole)}>Embed, or download as an activity</button>
          <span class="note">
            Keep the link: you need it to
            <a href=${linkTo({ view: "mark", against: link })} target="_blank" @click=${openOrExplain}>mark the class (new tab)</a>.
          </span>
        </div>
        ${fields.view === "exercise" ? this.onPaper() : ""}
      </div>`;
  }

  private onPaper(): TemplateResult {
    const { students, printing } = this;
    const choose = (students?: Upload) => Object.assign(this, { students, printing: {} });
    const button = ([format, label]: [string, string]) =>
      html`<button @click=${() => this.download(format)}>${label}</button>`;
    return html`${filePicker("Open a class list", students, "For a printed paper for each student, and a key. It stays on this computer.", choose)}
      ${students ? html`<div class="row">${Object.entries(FILES).map(button)}</div>` : ""}
      <p class="note" aria-live="polite">${printing.says}</p>
      ${errorLine(printing.error)}`;
  }

  private async download(format: string): Promise<void> {
    this.printing = { says: "Working out each student’s numbers…" };
    const asked = { format, students: this.students?.data ?? "", site: siteUrl("index.html") };
    try {
      const { file, advice } = await ask<Preview>("setting", { ...this.values, ...asked });
      const [name, type] =
        format === "csv" ? ["links.csv", "text/csv"] : [`${format}.html`, "text/html"];
      save(new File([file], name, { type }), false);
      this.printing = { says: `${name} is made. ${advice} ${DOWNLOAD_DOUBT}` };
    } catch (error) {
      this.printing = { error: (error as Error).message };
    }
  }
}
