/** Mark: a lecturer opens a class's answers, and gets grades to import into a gradebook. */

import { css, html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { MarkRow, Marks } from "../../contract/mark.ts";
import { errorLine, textField } from "../../parts.ts";
import { Question } from "../../question.ts";
import { type Root, rootOf } from "../../root.ts";
import { linkTo } from "../../share/dialog.ts";
import { save } from "../../share/downloads.ts";
import { DOWNLOAD_DOUBT, openOrExplain } from "../../share/sandbox.ts";
import { filePicker, type Upload, uploadOf } from "../teach/upload.ts";
import { View } from "../view.ts";

const MOST_LISTED = 1000;
const EXAMPLE = "ada@example.org: https://…#view=exercise&…\nBo Chen: https://…#view=build&…";
const DOWNLOADS = { moodle: "For Moodle", canvas: "For Canvas", csv: "Download CSV" };

/** Pasted `answers`, or a `file` of them, and perhaps a class list. */
type ClassAnswers = { answers: string; file?: Upload; students?: Upload };

/** A class's names stay out of the address and of storage, but outlast a visit to another view. */
const classes = new WeakMap<Root | View, ClassAnswers>();

export default class MarkView extends View {
  static override styles = [
    View.styles,
    css`
      .inputs {
        display: grid;
        gap: 0.6em;
        margin-bottom: 1em;
      }
      .inputs p,
      .summary h3 {
        margin: 0;
      }
      textarea {
        font: 0.85em / 1.5 var(--mono);
        white-space: pre;
      }
      .summary {
        justify-content: space-between;
        margin-bottom: 0.5em;
      }
      .scroll {
        max-height: var(--picture-height, none);
      }
      table {
        width: 100%;
      }
      tbody th {
        min-width: 5em;
        overflow-wrap: anywhere;
      }
      td:last-child {
        min-width: 8em;
      }
      ul {
        margin: 0.2em 0 0.75em;
      }
      .yes {
        color: var(--good);
        font-weight: 600;
      }
      .no {
        color: var(--accent);
        font-weight: 600;
      }
    `,
  ];

  private readonly marks = new Question<Marks>(this, "mark", () => {
    const { answers, file, students } = this.given;
    const files = {
      ...(file && { data: file.data }),
      ...(students && { students: students.data }),
    };
    return this.fields.against?.trim()
      ? { against: this.fields.against, answers, ...files }
      : undefined;
  });

  private get given(): ClassAnswers {
    return classes.get(rootOf(this) ?? this) ?? { answers: "" };
  }

  private give(changes: Partial<ClassAnswers>): void {
    classes.set(rootOf(this) ?? this, { ...this.given, ...changes });
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { fields, marks } = this;
    // Marks for another challenge, or for other answers, must never pass for these.
    const value = marks.fresh && !marks.error ? marks.value : undefined;
    const unread = marks.errorIn("challenge");
    const onInput = (against: string) => this.change({ against });
    return html`<h2>Mark a class</h2>
      <p class="lead">
        Each student’s schedule is checked against your own link. Nothing leaves this computer.
      </p>
      <div class="card inputs screen" @dragover=${this.drag} @drop=${this.drag}>
        <fieldset ?disabled=${this.locked} ?hidden=${this.bare}>
          ${textField({ name: "against", label: "The challenge that you set", placeholder: "its link, or a puzzle’s name such as euclid", value: fields.against, error: unread, onInput })}
        </fieldset>
        ${errorLine(unread, "against")} ${value ? html`<p class="note">${value.setting}</p>` : ""}
        ${this.answers()} ${errorLine(unread ? "" : marks.error?.message)}
      </div>
      ${!fields.against?.trim() && (this.given.answers || this.given.file) ? html`<p class="note">Give the link that you set, and these are marked.</p>` : ""}
      ${marks.pending && !value ? html`<p class="note"><progress aria-label="Marking"></progress></p>` : ""}
      ${value?.rows.length ? this.results(value) : ""}`;
  }

  private answers(): TemplateResult {
    const { answers, file, students } = this.given;
    const type = (event: Event) =>
      this.give({ answers: (event.target as HTMLTextAreaElement).value, file: undefined });
    return html`<label class="field">
        <span>The answers: any text or table with links in it</span>
        <textarea name="answers" rows="5" spellcheck="false" placeholder=${EXAMPLE} .value=${live(answers)} @input=${type}></textarea>
      </label>
      ${filePicker("Open a file", file, "Or drop an export here: CSV, a workbook, HTML, JSON or the zip of all submissions.", (file) => this.give({ file }))}
      ${filePicker("Add a class list", students, "Needed if the export has names but no email addresses or IDs.", (students) => this.give({ students }))}`;
  }

  private results({ tally, rows, files, mistakes, warnings }: Marks): TemplateResult {
    const download = ([format, label]: [string, string]) => {
      const name = format === "csv" ? "marks.csv" : `marks-${format}.csv`;
      const file = () => new File([files[format]], name, { type: "text/csv" });
      return html`<button class="screen" @click=${() => save(file(), false)}>${label}</button>`;
    };
    const more =
      rows.length > MOST_LISTED ? `The first ${MOST_LISTED} are listed; the file has all. ` : "";
    return html`<div class="summary row">
        <h3><span role="status">${tally}</span></h3>
        <span class="row">${Object.entries(DOWNLOADS).map(download)}</span>
      </div>
      ${warnings.map((warning) => html`<p class="caution">${warning}</p>`)}
      ${mistakes.length ? html`<div class="note">The commonest mistakes:<ul>${mistakes.map((line) => html`<li>${line}</li>`)}</ul></div>` : ""}
      <p class="note">${more}${DOWNLOAD_DOUBT}</p>
      <div class="scroll" tabindex="0" role="region" aria-label="Marks">
        <table>
          <thead><tr><th>Student</th><th>Grade</th><th>Feedback</th></tr></thead>
          <tbody>${rows.slice(0, MOST_LISTED).map(row)}</tbody>
        </table>
      </div>`;
  }

  private drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [dropped] = event.type === "drop" ? event.dataTransfer.files : [];
    if (dropped) void uploadOf(dropped).then((file) => this.give({ file }));
  }
}

function row({ student, line, grade, reason, work }: MarkRow): TemplateResult {
  const see = html`<a class="screen" href=${linkTo({ ...work, controls: "locked" })} target="_blank"
    @click=${openOrExplain}>See it</a>`;
  return html`<tr>
    <th scope="row">${student || `Line ${line}`}</th>
    <td class=${grade === 100 ? "yes" : "no"}>${grade}</td>
    <td>${reason} ${work ? see : ""}</td>
  </tr>`;
}
