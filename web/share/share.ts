/** The Share dialog: the link, the pictures, the files and the sheet to print. */

import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { fieldsOfView } from "../fields.ts";
import { errorLine, textField } from "../parts.ts";
import { rootOf } from "../root.ts";
import { Refusal } from "../runtime/python.ts";
import type { Shown } from "../scene.ts";
import { LONGEST_ADDRESS } from "../shell/address.ts";
import { Dialog, linkTo } from "./dialog.ts";
import { addressOf, exported, type MadeFile, save } from "./downloads.ts";
import { type Figure, figuresIn } from "./figures.ts";
import { DOWNLOAD_DOUBT, sandboxed } from "./sandbox.ts";

const FILES = [
  ["csv", "CSV", "for a spreadsheet"],
  ["latex", "LaTeX", "a table for a paper or a slide"],
  ["json", "Plan file", "JSON that opens here again"],
  ["matrix", "Text", "the matrix as plain text"],
];

const STILL_SEARCHING =
  "The search is still running, and the link runs it to the end. To share the plan on screen, stop the search first.";
const LONGEST_TO_COPY = 200_000;
const NO_TAB = sandboxed
  ? "The page around this frame forbids new tabs, so the sheet was sent as a download."
  : "The browser blocked a new tab, so the sheet was downloaded.";
const NO_PRINT =
  "If its Print button does nothing, the page around this frame forbids it: use the browser’s menu.";

export class ShareDialog extends Dialog {
  static override properties = {
    exact: { state: true },
    start: { state: true },
    error: { state: true },
    busy: { state: true },
    chosen: { state: true },
    outcome: { state: true },
  };
  static override styles = [
    Dialog.styles,
    css`
      .files {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(8em, 1fr));
        gap: 0.5em;
        margin: 0.4em 0;
      }
      .files button {
        display: grid;
        gap: 0;
        align-content: start;
        justify-content: start;
        text-align: left;
      }
      .files small {
        color: var(--soft);
        line-height: 1.3;
      }
      .sheet {
        align-items: end;
        margin-bottom: 0.5em;
      }
      .figure {
        margin-top: 0.4em;
      }
      img {
        display: block;
        max-width: 100%;
      }
      .start {
        width: 9em;
      }
    `,
  ];

  protected heading = "Share";
  private exact = false;
  private start = "";
  private error?: Error;
  private busy = false;
  private figures: Figure[] = [];
  private chosen = 0;
  /** What became of the last file, where that is not plain to see. */
  private outcome?: TemplateResult;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("shown") && this.hasUpdated) return;
    const figures = figuresIn(rootOf(this)?.element.shadowRoot as ShadowRoot, this.shown);
    [this.figures, this.chosen] = [figures, figures[this.chosen] ? this.chosen : 0];
  }

  protected content(): TemplateResult {
    const startError = this.error instanceof Refusal && this.error.field === "start";
    const link = linkTo(fieldsOfView(this.fields));
    const tooLong = html`<p class="caution">This is too large for a link. Share the plan file.</p>`;
    return html`<h3>Link</h3>
      <p class="note">It holds everything on this view, so nothing is stored anywhere else.</p>
      ${link.length > LONGEST_ADDRESS ? tooLong : this.copyable("link", link, 2)}
      ${this.searching ? html`<p class="caution">${STILL_SEARCHING}</p>` : ""}
      ${this.figures.length ? this.figure() : ""} ${this.shown ? this.files(this.shown, startError) : ""}
      <div class="outcome" role="status">
        ${this.busy ? html`<p class="note">Preparing the file…</p>` : this.outcome}
      </div>
      ${errorLine(this.error?.message, startError ? "start" : undefined)}`;
  }

  private figure(): TemplateResult {
    const { figures } = this;
    const { title, png, svg } = figures[this.chosen];
    const choose = (event: Event) =>
      (this.chosen = (event.target as HTMLSelectElement).selectedIndex);
    const choice = html`<select aria-label="Figure" @change=${choose}>
      ${figures.map((figure) => html`<option>${figure.title}</option>`)}
    </select>`;
    return html`<h3>Picture</h3>
      <div class="figure row">
        ${figures.length > 1 ? choice : html`<span>${title}</span>`}
        <button @click=${() => this.deliver(png)}>PNG</button>
        ${svg ? html`<button title="Sharp at any size" @click=${() => this.deliver(svg)}>SVG</button>` : ""}
      </div>`;
  }

  private files(shown: Shown, startError: boolean): TemplateResult {
    return html`<h3>The plan</h3>
      <div class="files">
        ${FILES.filter(([format]) => format !== "matrix" || !shown.schedule).map(
          ([format, name, about]) =>
            html`<button @click=${() => this.download(shown, format)}><b>${name}</b> <small>${about}</small></button>`,
        )}
      </div>
      <label class="row note">
        <input type="checkbox" @change=${() => (this.exact = !this.exact)} /> Exact fractions in the CSV
      </label>
      <h3>Print</h3>
      <p class="note">Who hands what to whom at each whistle, and a card for each worker.</p>
      <div class="sheet row">
        ${textField({
          name: "start",
          label: "Work starts at",
          placeholder: "such as 9:00",
          value: this.start,
          error: startError ? this.error?.message : "",
          onInput: (start) => (this.start = start),
        })}
        <button @click=${() => this.download(shown, "sheet")}>Open the sheet</button>
      </div>`;
  }

  private download(shown: Shown, format: string): void {
    const fields = {
      format,
      exact: this.exact ? "yes" : "",
      start: format === "sheet" ? this.start : "",
    };
    void this.deliver(() => exported(shown, fields), format === "sheet");
  }

  private async deliver(make: () => Promise<MadeFile>, inNewTab = false): Promise<void> {
    [this.error, this.outcome, this.busy] = [undefined, undefined, true];
    try {
      const file = await make();
      const opened = save(file, inNewTab);
      const said = opened ? [sandboxed ? NO_PRINT : ""] : [inNewTab ? NO_TAB : "", DOWNLOAD_DOUBT];
      const other = sandboxed && !inNewTab ? await this.inPlace(file) : "";
      const warning = file.warning && html`<p class="caution">${file.warning}</p>`;
      this.outcome = html`${warning}<p class="note">${said.join(" ")}</p>${other}`;
    } catch (error) {
      this.error = error as Error;
    }
    this.busy = false;
    if (!this.error && !sandboxed) return;
    await this.updateComplete;
    this.renderRoot.querySelector("dialog > :last-child")?.scrollIntoView({ block: "nearest" });
  }

  /** A file's contents, to take by hand where a download may have been dropped. */
  private async inPlace(file: File): Promise<TemplateResult | ""> {
    if (file.type === "image/png") {
      return html`<p class="note">Or copy the picture from here.</p>
        <img alt="The figure" src=${addressOf(file)} />`;
    }
    if (file.size > LONGEST_TO_COPY) return "";
    return html`<p class="note">Or copy its contents from here.</p>
      ${this.copyable("contents", await file.text(), 4)}`;
  }
}
