/** The three questions of Plan: who works, what is to be made, and whether work can change hands. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Doubt, Echo } from "../contract/echo.ts";
import { VIEWS } from "../contract/views.ts";
import { type Fields, typedFields, viewOf, withTwoBoxes } from "../fields.ts";
import { errorLine, textField } from "../parts.ts";
import type { Refusal } from "../runtime/python.ts";
import { define, View } from "../views/view.ts";
import { editorStyles } from "./editor-styles.ts";
import { allowsSwaps, exampleMenu, groupMenu, methodMenu, objectiveMenu } from "./menus.ts";
import { swatchOf } from "./swatch.ts";

/** The box that shows each field that has none of its own. */
const BOXES: Fields = { speeds: "team", machines: "team", scheme: "team", order: "objects" };
/** The settings that are typed, each with its label and what it means when blank. */
const TYPED_SETTINGS: Record<string, [label: string, blank: string]> = {
  free_from: ["Machines are free from", "the start, or such as 0 5 5"],
  by: ["How many machines, to finish by", "a time, such as 10 min"],
  max_halts: ["Most stops", "any number"],
  effort: ["Search effort", "1"],
};
const SETTINGS = ["objective", "method", "group_by", ...Object.keys(TYPED_SETTINGS), "reduce"];
/** The settings that are offered only where they could matter. */
const APPLIES: Record<string, (fields: Fields) => boolean> = {
  reduce: ({ method }) => ["cyclic", "level"].includes(method),
  group_by: ({ objects, order }) => (objects ?? order ?? "").includes("::"),
};
const LONGEST_OFFER = 40;

/** It fires `ws-files` with the files that the reader chooses. */
class ProblemEditor extends View {
  static override properties = {
    refusal: { attribute: false },
    more: { state: true },
    rowsOpen: { state: true },
  };
  static override styles = [View.styles, editorStyles];

  refusal?: Refusal;
  private more = false;
  /** Whether each box shows its rows, once the reader has chosen. */
  private rowsOpen: Record<string, boolean> = {};
  /** The setting last used, which stays in sight even if it has been emptied. */
  private inUse = "";

  /** How the last good input was read. */
  private get echo(): Echo | undefined {
    return this.refusal ? undefined : this.shown?.echo;
  }

  /** The name of the box whose text is refused, if any. */
  private get refused(): string {
    return this.refusal ? boxOf(this.refusal.field ?? "team") : "";
  }

  /** Whether there is room beside the answer, so that open rows do not push it out of sight. */
  private get hasSidebar(): boolean {
    return this.offsetWidth < (this.parentElement?.offsetWidth ?? 0);
  }

  private reads(name: string): boolean {
    const { ignores } = VIEWS[viewOf(this.fields)];
    return name === "team" || !(ignores.includes(name) || ignores.includes("objects"));
  }

  protected override render(): TemplateResult {
    const whole = this.reads("objects");
    const team = this.echo?.team.map(
      ({ text, type }) => html`<li>${swatchOf(this.shown, type)} ${text}</li>`,
    );
    return html`<fieldset class="editor ${whole ? "" : "alone"}" ?disabled=${this.locked} aria-label="The problem">
      <div class="questions">
        <section>
          <label class="question" for="team">Who works?</label>
          ${this.box("team", "Team", "Ann 50 min, Bo 2 h; or 3 machines")}
          <ul class="read" aria-label="The team as understood">${team}</ul>
          ${this.trouble("team")} ${this.rows("team", "team")}
        </section>
        ${whole ? [this.order(), this.swapping()] : ""}
      </div>
      <div class="settings">
        <div class="actions" ?hidden=${this.locked}>
          ${whole && !this.fitted ? exampleMenu(this.fields, (patch) => this.openExample(patch)) : ""}
          <button aria-expanded=${this.more} @click=${this.toggleMore}>More</button>
        </div>
        ${SETTINGS.filter((name) => this.isInSight(name)).map(
          (name) => html`<div class=${name} @focusin=${() => (this.inUse = name)}>
            ${this.setting(name)} ${this.trouble(name)}
          </div>`,
        )}
      </div>
      ${this.more ? this.reference() : ""}
    </fieldset>`;
  }

  protected override updated(): void {
    // The order's rows may have many columns, and the layout makes room for them.
    this.toggleAttribute("wide", Boolean(this.rowsOpen.objects));
    if (CSS.supports("field-sizing", "content")) return;
    for (const area of this.renderRoot.querySelectorAll("textarea")) {
      area.style.height = "auto";
      area.style.height = `${area.scrollHeight + 2}px`;
    }
  }

  private order(): TemplateResult {
    return html`<section>
      <label class="question" for="objects">What is to be made?</label>
      ${this.box("objects", "Items", "how many, or a list with sizes")}
      <p class="read">${this.echo?.objects}</p>
      ${this.trouble("objects")} ${this.rows("objects", "order")}
    </section>`;
  }

  private swapping(): TemplateResult {
    const { fields } = this;
    const swaps = allowsSwaps(fields);
    const choose = (yes: boolean) => {
      const cap = fields.max_halts === "0" && { max_halts: "" };
      if (yes !== swaps) this.change({ method: yes ? "" : "none", ...cap });
    };
    const choice = (label: string, yes: boolean) => html`<label>
      <input type="radio" name="swaps" .checked=${live(yes === swaps)} @change=${() => choose(yes)} />
      <span>${label}</span>
    </label>`;
    const asks = this.reads("method");
    // Loading costs a handover too, so one that is set stays in sight without swaps.
    const costs = swaps || !asks || fields.handover || this.inUse === "handover";
    return html`<section class="swapping">
      <p class="question" id="swaps">${asks ? "Can half-made work change hands?" : "What does a swap cost?"}</p>
      <div class="row">
        ${asks ? html`<div class="choice" role="radiogroup" aria-labelledby="swaps">${choice("Yes", true)}${choice("No", false)}</div>` : ""}
        <div ?hidden=${!costs} @focusin=${() => (this.inUse = "handover")}>
          ${this.input("handover", "A handover takes", "no time")}
        </div>
      </div>
      ${fields.handover ? html`<p class="read">${this.echo?.handover}</p>` : ""}
      ${this.trouble("handover")}
    </section>`;
  }

  /** A text area, so that a block pasted from a spreadsheet keeps its lines. */
  private box(name: string, label: string, placeholder: string): TemplateResult {
    const refused = this.refused === name;
    const doubted = this.doubtsAbout(name).length > 0;
    return html`<textarea id=${name} name=${name} class=${doubted ? "doubted" : ""} rows="1" spellcheck="false"
      autocapitalize="off" placeholder=${placeholder} aria-label=${label} aria-invalid=${refused}
      aria-describedby=${refused ? `${name}-error` : nothing} .value=${live(typedFields(this.fields)[name] ?? "")}
      @input=${(event: Event) => this.edit(name, (event.target as HTMLTextAreaElement).value)}></textarea>`;
  }

  /** A box's text as rows to edit. A pasted table opens so, as its columns are hard to read. */
  private rows(name: string, kind: string): TemplateResult | "" {
    if (this.locked || this.fitted) return "";
    const typed = typedFields(this.fields);
    const open = this.rowsOpen[name] ?? (isTable(typed[name]) && this.hasSidebar);
    // Once open they stay so, though an edit may leave the text looking less like a table.
    if (open) {
      this.rowsOpen[name] = true;
      void import("../rows/rows.ts");
    }
    const toggle = () => (this.rowsOpen = { ...this.rowsOpen, [name]: !open });
    const rows = html`<ws-rows kind=${kind} .text=${typed[name] ?? ""} .team=${kind === "order" ? (typed.team ?? "") : ""}
      @ws-text=${({ detail }: CustomEvent<string>) => this.edit(name, detail)}></ws-rows>`;
    return html`<button class="link as-rows" aria-label="Rows of the ${kind}" aria-expanded=${open} @click=${toggle}>Rows</button>
      ${open ? rows : ""}`;
  }

  private edit(name: string, text: string): void {
    if (isTable(text)) this.rowsOpen[name] ??= true;
    this.change({ ...withTwoBoxes(this.fields), [name]: text });
  }

  /** A setting folds away only while it has no effect on the answer. */
  private isInSight(name: string): boolean {
    const { fields } = this;
    const isSet = fields[name] && !(name === "method" && ["best", "none"].includes(fields.method));
    const applies = APPLIES[name]?.(fields) ?? true;
    const isForJobs = this.shown?.schedule && ["objective", "method"].includes(name);
    const isExpected = isForJobs || (name === "group_by" && applies);
    const isWanted =
      (this.more && applies) || isExpected || [this.inUse, this.refused].includes(name);
    return this.reads(name) && Boolean(isSet || isWanted);
  }

  private setting(name: string): TemplateResult {
    const { fields } = this;
    const change = (patch: Fields) => this.change(patch);
    const refused = this.refused === name;
    if (name === "method") return methodMenu(fields, this.shown, refused, change);
    if (name === "objective") return objectiveMenu(fields, refused, change);
    if (name === "group_by") return groupMenu(fields, refused, change);
    if (name !== "reduce") return this.input(name, ...TYPED_SETTINGS[name]);
    const reduces = fields.reduce !== "no";
    return html`<label class="row note">
      <input type="checkbox" .checked=${live(reduces)} @change=${() => change({ reduce: reduces ? "no" : "" })} />
      Shorten the scheme by the common factor
    </label>`;
  }

  private input(name: string, label: string, placeholder: string): TemplateResult {
    const error = this.refused === name ? this.refusal?.message : "";
    const onInput = (value: string) => this.change({ [name]: value });
    return textField({ name, label, placeholder, error, value: this.fields[name], onInput });
  }

  private doubtsAbout(name: string): Doubt[] {
    return this.echo?.doubts.filter(({ field }) => boxOf(field) === name) ?? [];
  }

  /** Why a box's text is refused, or else how it may have been misread. */
  private trouble(name: string): TemplateResult | TemplateResult[] {
    if (this.refused !== name) return this.doubtsAbout(name).map((doubt) => this.doubt(doubt));
    const useBest = html`<button class="small" @click=${() => this.change({ method: "" })}>Use the best method</button>`;
    return html`<div class="trouble row">
      ${errorLine(this.refusal?.message, name)} ${name === "method" && this.fields.method ? useBest : ""}
    </div>`;
  }

  private doubt({ message, offer }: Doubt): TemplateResult {
    const texts = Object.values(offer);
    const quoted = texts.length === 1 && texts[0] && texts[0].length <= LONGEST_OFFER;
    const button = html`<button class="small" @click=${() => this.go(offer)}>
      ${quoted ? `Use “${texts[0]}”` : "Read it the other way"}
    </button>`;
    return html`<div class="trouble row">
      <p class="caution" role="status">${message}</p>${texts.length ? button : ""}
    </div>`;
  }

  private openExample(patch: Fields): void {
    [this.rowsOpen, this.inUse] = [{}, ""];
    this.go(patch);
  }

  private toggleMore(): void {
    this.more = !this.more;
    this.inUse = "";
  }

  /** Files, what may be typed, and the team's figures. */
  private reference(): TemplateResult {
    const facts = (this.refusal ? undefined : this.shown?.facts)?.map(
      ({ term, value, meaning }) =>
        html`<dt>${term}</dt><dd>${value}<span>: ${meaning}</span></dd>`,
    );
    const choose = () => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click();
    return html`<div class="reference">
      <div>
        <button @click=${choose}>Open a file…</button>
        <input type="file" multiple hidden @change=${this.openFiles} />
        <p class="note">
          Or drop one here: a table, a saved plan or test timings. A team can be “3 printers at 50 min”,
          “12/h 20/h” or “speeds 2 1 2”. Items can be a count, sizes such as “7 5 3”, or “Vase: 2x3, Cup: 10x1”.
          A pasted table of jobs may have the columns Release, Due, Weight, After and Only.
        </p>
      </div>
      ${facts?.length ? html`<details><summary>The team in figures</summary><dl>${facts}</dl></details>` : ""}
    </div>`;
  }

  private openFiles(event: Event): void {
    const input = event.target as HTMLInputElement;
    const detail = [...(input.files ?? [])];
    if (detail.length) this.dispatchEvent(new CustomEvent("ws-files", { detail }));
    input.value = "";
  }
}

/** Whether a box's text has rows and columns. */
function isTable(text = ""): boolean {
  return /[\t,;|].*\n./.test(text.slice(0, 2000));
}

function boxOf(field: string): string {
  return BOXES[field] ?? field;
}

define("ws-editor", ProblemEditor);
