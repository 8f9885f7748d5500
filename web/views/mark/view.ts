import { css, html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { base64 } from "../../base64.ts";
import type { MarkRow, Marks } from "../../contract/mark.ts";
import { errorLine, textField } from "../../parts.ts";
import { Question } from "../../question.ts";
import { type Root, rootOf } from "../../root.ts";
import { linkTo } from "../../share/dialog.ts";
import { save } from "../../share/downloads.ts";
import { DOWNLOAD_DOUBT, openOrExplain } from "../../share/sandbox.ts";
import { View } from "../view.ts";

const MOST_LISTED = 1000;
/** Enough for Python to see that a file is past its limit. */
const MOST_BYTES = 21 * 2 ** 20;
const EXAMPLE = "Ada Lovelace: https://…#view=build&…\nBo Chen: https://…#view=build&…";

/** Pasted `answers`, or a file's `name` and `data`. */
type Pile = { answers: string; name?: string; data?: string };

/** A class's names stay out of the address and of storage, but outlast a visit to another view. */
const piles = new WeakMap<Root | View, Pile>();

/** A lecturer's challenge and a class's links, marked row by row. */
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
      small {
        display: block;
        color: var(--soft);
        font-weight: 400;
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

  private readonly marks = new Question<Marks>(this, "mark", () =>
    this.fields.against?.trim() ? { against: this.fields.against, ...this.pile } : undefined,
  );

  private get pile(): Pile {
    return piles.get(rootOf(this) ?? this) ?? { answers: "" };
  }

  private set pile(pile: Pile) {
    piles.set(rootOf(this) ?? this, pile);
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
        Each link is marked against your challenge, whatever team or goal it names itself. Nothing leaves
        this computer.
      </p>
      <div class="card inputs screen" @dragover=${this.drag} @drop=${this.drag}>
        <fieldset ?disabled=${this.locked} ?hidden=${this.bare}>
          ${textField({ name: "against", label: "The challenge that you set", placeholder: "its link, or a name such as euclid", value: fields.against, error: unread, onInput })}
        </fieldset>
        ${errorLine(unread, "against")} ${value ? html`<p class="note">${value.setting}</p>` : ""}
        ${this.answers()} ${errorLine(unread ? "" : marks.error?.message)}
      </div>
      ${value?.rows.length ? this.results(value) : ""}`;
  }

  private answers(): TemplateResult {
    const { answers, name } = this.pile;
    const type = (event: Event) => {
      this.pile = { answers: (event.target as HTMLTextAreaElement).value };
    };
    const choose = (event: Event) => {
      const input = event.target as HTMLInputElement;
      void this.read(input.files?.[0]);
      input.value = "";
    };
    const browse = () => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click();
    return html`<label class="field">
        <span>The answers: any text or table with links in it</span>
        <textarea name="answers" rows="5" spellcheck="false" placeholder=${EXAMPLE} .value=${live(answers)} @input=${type}></textarea>
      </label>
      <div class="row">
        <input type="file" hidden @change=${choose} />
        <button @click=${browse}>Open a file</button>
        <span class="note">${name ? `Marking ${name}, in place of the text.` : "Or drop a course system’s export here."}</span>
      </div>`;
  }

  private results({ tally, rows, csv }: Marks): TemplateResult {
    const download = () => save(new File([csv], "marks.csv", { type: "text/csv" }), false);
    const more =
      rows.length > MOST_LISTED ? `The first ${MOST_LISTED} are listed; the file has all. ` : "";
    return html`<div class="summary row">
        <h3><span role="status">${tally}</span></h3>
        <button class="primary screen" @click=${download}>Download CSV</button>
      </div>
      <p class="note">${more}${DOWNLOAD_DOUBT}</p>
      <div class="scroll" tabindex="0" role="region" aria-label="Marks">
        <table>
          <thead><tr><th>Student</th><th>Met</th><th>Halts</th><th>Reason</th></tr></thead>
          <tbody>${rows.slice(0, MOST_LISTED).map(row)}</tbody>
        </table>
      </div>`;
  }

  private drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") void this.read(event.dataTransfer.files[0]);
  }

  private async read(file?: File): Promise<void> {
    if (!file) return;
    const data = await base64(file.slice(0, MOST_BYTES)).catch(() => "unread");
    this.pile = { answers: this.pile.answers, name: file.name, data };
  }
}

function row({ student, listed, line, met, halts, reason, scheme }: MarkRow): TemplateResult {
  const word = met ? "yes" : "no";
  const see = html`<a class="screen" href=${linkTo({ view: "build", ...scheme })} target="_blank"
    @click=${openOrExplain}>See it</a>`;
  return html`<tr>
    <th scope="row">${student || `Line ${line}`} ${listed ? html`<small>listed as ${listed}</small>` : ""}</th>
    <td class=${word}>${word}</td>
    <td>${halts}</td>
    <td>${reason} ${scheme ? see : ""}</td>
  </tr>`;
}
