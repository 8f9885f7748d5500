import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Doubt, Echo } from "../contract/echo.ts";
import { type Fields, folded } from "../fields.ts";
import { errorLine, textField } from "../parts.ts";
import type { Refusal } from "../runtime/python.ts";
import { define, View } from "../views/view.ts";
import { editorStyles } from "./editor-styles.ts";
import { keyOf } from "./key.ts";
import { exampleMenu, methodMenu } from "./menus.ts";

const RARE = ["max_halts", "effort", "reduce"];
/** The box that holds each field that has none of its own. */
const BOXES: Fields = { speeds: "team", order: "objects", scheme: "team" };
const LONGEST_COUNT = 14;
const LONGEST_OFFER = 40;

/** The team and the order. It fires `ws-file` when the user chooses a file. */
class Editor extends View {
  static override properties = {
    refusal: { attribute: false },
    ignored: { attribute: false },
    more: { state: true },
  };
  static override styles = [View.styles, editorStyles];

  refusal?: Refusal;
  ignored: string[] = [];
  private more = false;

  /** How the last good input was read. */
  private get echo(): Echo | undefined {
    return this.shown?.echo;
  }

  /** The fields as the boxes show them. */
  private get typed(): Fields {
    return { ...this.fields, ...folded(this.fields) };
  }

  private get wrong(): string {
    return this.refusal ? boxOf(this.refusal.field ?? "team") : "";
  }

  private get doubts(): Doubt[] {
    return this.refusal ? [] : (this.echo?.doubts ?? []);
  }

  protected override render(): TemplateResult {
    const { echo, fields } = this;
    const open = this.more || RARE.includes(this.wrong);
    const method = fields.method || "best";
    const change = (patch: Fields) => this.change(patch);
    const summary = echo?.methods.find(({ name }) => name === method)?.summary;
    const groups = echo?.team.map(
      ({ text, type }) => html`<li>${keyOf(this.shown, type)} ${text}</li>`,
    );
    return html`<fieldset ?disabled=${this.locked} aria-label="The team and the order">
      <div class="fields ${open ? "open" : ""} ${this.refusal ? "refused" : ""}">
        ${this.entry("team", this.area("team", "Team", "times, such as Ann 50 min, Bo 2 h"), groups)}
        ${this.entry("objects", this.area("objects", "Objects", "how many, or sizes"), echo?.objects)}
        ${this.entry("handover", this.input("handover", "Handover", "e.g. 30 s"), echo?.handover)}
        ${this.entry("method", methodMenu(method, echo?.methods ?? [], this.wrong === "method", change), summary && `${method}: ${summary}`)}
        <div class="entry example">${exampleMenu(fields, (patch) => this.go(patch))}</div>
        <button aria-expanded=${open} @click=${() => (this.more = !open)}>More</button>
        ${RARE.map((name) => this.trouble(name))}
      </div>
      ${open ? this.rare() : ""}
    </fieldset>`;
  }

  protected override updated(): void {
    if (CSS.supports("field-sizing", "content")) return;
    for (const area of this.renderRoot.querySelectorAll("textarea")) {
      area.style.height = "auto";
      area.style.height = `${area.scrollHeight + 2}px`;
    }
  }

  /** A control, how it was read, and any trouble with it. */
  private entry(name: string, control: unknown, read?: string | unknown[]): TemplateResult | "" {
    if (this.ignored.includes(name)) return "";
    const doubted = this.doubts.some(({ field }) => boxOf(field) === name);
    // On a narrow screen these stay in sight, as they would otherwise change the answer unseen.
    const given = this.wrong === name || (name === "handover" && this.fields.handover);
    const long = (this.typed[name]?.length ?? 0) > LONGEST_COUNT;
    return html`<div class="entry ${name} ${given ? "given" : ""} ${doubted ? "doubted" : ""} ${long ? "long" : ""}">
        ${control}
        ${
          name === "team"
            ? html`<ul class="read" aria-label="The team as understood">${read}</ul>`
            : html`<p class="read">${read}</p>`
        }
      </div>
      ${this.trouble(name)}`;
  }

  private edit(name: string, text: string): void {
    this.change({ ...folded(this.fields), [name]: text });
  }

  private input(name: string, label: string, placeholder: string): TemplateResult {
    const error = this.wrong === name ? this.refusal?.message : "";
    const onInput = (value: string) => this.change({ [name]: value });
    return textField({ name, label, placeholder, error, value: this.fields[name], onInput });
  }

  /** A text area, so that a block pasted from a spreadsheet keeps its lines. */
  private area(name: string, label: string, placeholder: string): TemplateResult {
    const wrong = this.wrong === name;
    return html`<label class="field">
      <span>${label}</span>
      <textarea name=${name} rows="1" spellcheck="false" autocapitalize="off"
        placeholder=${placeholder} aria-invalid=${wrong}
        aria-describedby=${wrong ? `${name}-error` : nothing} .value=${live(this.typed[name] ?? "")}
        @input=${(event: Event) => this.edit(name, (event.target as HTMLTextAreaElement).value)}></textarea>
    </label>`;
  }

  private trouble(name: string): TemplateResult | TemplateResult[] {
    if (this.wrong !== name)
      return this.doubts.filter(({ field }) => boxOf(field) === name).map((d) => this.doubt(d));
    const offerBest = name === "method" && this.fields.method;
    return html`<div class="trouble row ${name}">
      ${errorLine(this.refusal?.message, name)}
      ${offerBest ? html`<button class="small" @click=${() => this.change({ method: "" })}>Use best</button>` : ""}
    </div>`;
  }

  private doubt({ message, field, offer }: Doubt): TemplateResult {
    const texts = Object.values(offer);
    const quoted = texts.length === 1 && texts[0] && texts[0].length <= LONGEST_OFFER;
    const button = html`<button class="small" @click=${() => this.change(offer)}>
      ${quoted ? `Use “${texts[0]}”` : "Read it that way"}
    </button>`;
    return html`<div class="trouble row ${boxOf(field)}">
      <p class="caution" role="status">${message}</p>${texts.length ? button : ""}
    </div>`;
  }

  private rare(): TemplateResult {
    const reduce = (event: Event) =>
      this.change({ reduce: (event.target as HTMLInputElement).checked ? "" : "no" });
    const facts = this.echo?.facts.map(
      ({ term, value, meaning }) =>
        html`<dt>${term}</dt><dd>${value}<span>: ${meaning}</span></dd>`,
    );
    return html`<div class="more card">
      <div class="row">
        ${this.input("max_halts", "Most halts", "no cap")} ${this.input("effort", "Search effort", "1")}
        <button @click=${() => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click()}>
          Open a file…
        </button>
        <input type="file" hidden accept=".csv,.tsv,.txt,.xlsx,.xls,.ods,.json" @change=${this.chooseFile} />
        <label class="row">
          <input type="checkbox" .checked=${this.fields.reduce !== "no"} @change=${reduce} />
          Reduce the cyclic scheme by the common factor
        </label>
        <p class="note">
          A team can be “3 printers at 50 min”, “12/h 20/h” or “speeds 2 1 2”. Objects can be a count,
          sizes such as “7 5 3”, or “Vase: 2x3, Cup: 10x1”. Paste rows from a spreadsheet into either,
          or drop a table or a saved plan here.
        </p>
      </div>
      <dl>${facts}</dl>
    </div>`;
  }

  private chooseFile(event: Event): void {
    const input = event.target as HTMLInputElement;
    if (input.files?.length)
      this.dispatchEvent(new CustomEvent("ws-file", { detail: input.files[0] }));
    input.value = "";
  }
}

function boxOf(field: string): string {
  return BOXES[field] ?? field;
}

define("ws-editor", Editor);
