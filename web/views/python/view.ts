/** The Python view: an editor for the reader's own code, beside its output. */

import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { fieldsOfView } from "../../fields.ts";
import { errorLine, icon } from "../../parts.ts";
import { benchStyles } from "../bench.ts";
import "../../player/player.ts";
import "../../player/schedule.ts";
import type { Starter } from "../../contract/starter.ts";
import { VIEWS } from "../../contract/views.ts";
import { Question } from "../../question.ts";
import { View } from "../view.ts";
import { Editor } from "./editor.ts";
import { reference } from "./reference.ts";
import { type Output, Run } from "./run.ts";
import { pythonStyles } from "./styles.ts";

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

/** Code that did not come in a link: the last that was typed or chosen, and any that it replaced. */
const ownCode = { last: "", kept: new Set<string>() };

/** An editor for the reader's own Python. Nothing in it runs until the reader says so. */
export default class PythonView extends View {
  static override styles = [View.styles, benchStyles, pythonStyles];
  static override properties = { run: { state: true } };

  private editor?: Editor;
  private run?: Run;
  /** A blank `code` field means the starter, unless the reader has just emptied the editor. */
  private emptied = false;
  /** Whether the reader has written anything since coming to this view. */
  private written = false;
  private readonly starter = new Question<Starter>(this, "starter", () =>
    fieldsOfView({ ...this.fields, code: "" }),
  );

  private get code(): string {
    return this.fields.code || (this.emptied ? "" : (this.starter.value?.code ?? ""));
  }

  private get origin(): string {
    const { from } = this.fields;
    return `the ${VIEWS[Object.hasOwn(VIEWS, from) ? from : "plan"].title} view`;
  }

  private get runnable(): boolean {
    return this.fields.controls !== "none";
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.run?.stop();
    this.editor?.destroy();
    this.editor = undefined;
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    this.editor ??= new Editor(this.renderRoot.querySelector(".editor") as Element, {
      onEdit: (code) => this.write(code, { emptied: code === "" }),
      onRun: () => this.start(),
    });
    this.editor.code = this.code;
    this.editor.readOnly = this.locked || this.bare;
  }

  protected override render(): TemplateResult {
    const { runnable } = this;
    return html`<h2>Python</h2>
      <p class="lead">
        The library behind this page is here as <code>whistlestop</code>, and
        <code>show(plan)</code> verifies a scheme and plays it.
      </p>
      ${errorLine(this.starter.error?.message)}
      <div class="bench ${runnable ? "" : "alone"}">
        <div class="stack">
          ${runnable ? this.bar() : ""} ${runnable ? this.provenance() : ""}
          <div class="editor"></div>
          <p class="note screen" id="keys">${this.keys()}</p>
          ${this.locked || this.bare ? "" : reference}
        </div>
        ${runnable ? this.results() : ""}
      </div>`;
  }

  private bar(): TemplateResult {
    return html`<div class="row bar screen">
      <button class="primary" aria-disabled=${!this.code} @click=${this.start}>${icon("play")} Run</button>
      <button aria-disabled=${this.run?.phase !== "running"} @click=${() => this.run?.stop()}>Stop</button>
      ${this.bare ? "" : this.examples()}
    </div>`;
  }

  private examples(): TemplateResult {
    const { code, examples = [] } = this.starter.value ?? {};
    const choices = [{ title: `From ${this.origin}`, code }, ...examples];
    const current = this.starter.value ? choices.findIndex(({ code }) => code === this.code) : -1;
    const choose = (event: Event) => {
      const index = Number((event.target as HTMLSelectElement).value);
      this.write(examples[index - 1]?.code ?? "", { newEntry: true });
    };
    return html`<select aria-label="Example" ?disabled=${this.locked} @change=${choose}>
      <option disabled .selected=${live(current < 0)}>Examples…</option>
      ${choices.map(
        ({ title }, index) =>
          html`<option value=${index} .selected=${live(index === current)}>${title}</option>`,
      )}
    </select>`;
  }

  /** Where the code came from, if it was here before the reader was. */
  private provenance(): TemplateResult | "" {
    const { code, from } = this.fields;
    if (code && code !== ownCode.last && !ownCode.kept.has(code))
      return html`<p class="card tinted">
        <b>This code came with the link.</b> Read it first: nothing runs until you press Run.
      </p>`;
    if (!code || !from || this.written || this.run) return "";
    const replace = () => {
      this.write("", { newEntry: true });
      this.editor?.focus();
    };
    return html`<p class="row note screen">
      This is the code that you left here.
      <button class="small" @click=${replace}>Use the code for ${this.origin}</button>
    </p>`;
  }

  private keys(): TemplateResult | "" {
    if (!this.runnable) return "";
    const editing = html`<kbd>Tab</kbd> indents; to leave the editor, press <kbd>Esc</kbd> first.`;
    return html`<kbd>${MODIFIER}</kbd> <kbd>Enter</kbd> runs.
      ${this.locked || this.bare ? "" : editing}`;
  }

  private results(): TemplateResult {
    const { run } = this;
    const empty = html`<p class="card empty note screen">Press Run to see the result here.</p>`;
    return html`<section class="stack" aria-labelledby="output">
      <div class="row bar">
        <h3 id="output">Output</h3>
        <span class="note" role="status">${run ? status(run) : ""}</span>
        ${run?.loading === undefined ? "" : html`<progress aria-label="Downloading Python" .value=${run.loading}></progress>`}
      </div>
      ${run ? keyed(run, run.outputs.map(output)) : empty}
    </section>`;
  }

  /** Change the code. With `newEntry`, Back brings the earlier code again. */
  private write(code: string, { emptied = false, newEntry = false }): void {
    if (newEntry) ownCode.kept.add(ownCode.last);
    ownCode.last = code;
    this.written = true;
    this.emptied = emptied;
    // The element sends the field back a moment later, and a render must not come in between.
    this.fields = { ...this.fields, code };
    this.change({ code }, { newEntry });
  }

  private start(): void {
    if (!this.runnable || !this.code) return;
    ownCode.last = this.code;
    this.run?.stop();
    this.run = new Run(this.code, () => this.requestUpdate());
  }
}

function status({ phase, loading, outputs, hasErrors }: Run): string {
  if (phase === "running") return loading === undefined ? "Running…" : "Downloading Python…";
  if (phase === "stopped") return "Stopped. Your code is as you left it.";
  if (hasErrors) return "Ended. See the message below.";
  return outputs.length ? "Done." : "Done, with nothing to show.";
}

function output(item: Output): TemplateResult {
  if ("text" in item)
    return html`<pre class="card scroll ${item.stream === "stderr" ? "stderr tinted" : ""}" tabindex="0" role="group"
      aria-label=${item.stream === "stderr" ? "Messages" : "Printed text"}>${item.text}</pre>`;
  if ("png" in item)
    return html`<img class="figure" alt="A figure that your code drew" srcset="data:image/png;base64,${item.png} 2x" />`;
  if (!item.shown)
    return html`<p class="card tinted faulty"><b>The verifier says no.</b> ${item.says}</p>`;
  return html`<p class="card tinted sound"><b>Verified.</b> ${item.says}</p>
    ${item.shown.schedule ? html`<ws-schedule .shown=${item.shown}></ws-schedule>` : html`<ws-player .shown=${item.shown}></ws-player>`}`;
}
