/** The element <ws-copy>: text, with a button that copies it. */

import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { define } from "../define.ts";
import { base } from "../styles.ts";

const REFUSED = "The browser would not copy. The text is selected: press Ctrl+C, or ⌘C.";

/** `label` names the text, and `action` words the button. */
class CopyBox extends LitElement {
  static override properties = {
    text: {},
    label: {},
    action: {},
    rows: { type: Number },
    outcome: { state: true },
  };
  static override styles = [
    base,
    css`
      div {
        display: flex;
        gap: 0.5em;
        align-items: start;
      }
      textarea {
        flex: 1;
        min-width: 0;
        min-height: 3em;
        font: 0.8em / 1.5 var(--mono);
        overflow-wrap: anywhere;
      }
      textarea[rows="1"] {
        overflow: hidden;
        line-height: 2;
        white-space: nowrap;
        resize: none;
      }
      button {
        flex: none;
        min-width: 5.5em;
      }
    `,
  ];

  text = "";
  label = "";
  action = "";
  rows = 1;
  private outcome?: { text: string; copied: boolean };

  protected override render(): TemplateResult {
    const { text, label, action } = this;
    const copied = this.outcome?.text === text ? this.outcome.copied : undefined;
    return html`<div>
        <textarea readonly rows=${this.rows} aria-label=${label} .value=${text}></textarea>
        <button class=${action ? "primary" : ""} aria-label=${action ? nothing : `${copied ? "Copied" : "Copy"} ${label}`}
          @click=${this.copy}>${copied ? "Copied" : action || "Copy"}</button>
      </div>
      <p class=${copied === false ? "error" : "unseen"} aria-live="polite">
        ${copied === undefined ? "" : copied ? "Copied" : REFUSED}
      </p>`;
  }

  private async copy(): Promise<void> {
    const { text } = this;
    this.renderRoot.querySelector("textarea")?.select();
    try {
      await navigator.clipboard.writeText(text);
      this.outcome = { text, copied: true };
    } catch {
      // Plain HTTP and sandboxed frames have no clipboard; the old way still works there.
      this.outcome = { text, copied: document.execCommand("copy") };
    }
  }
}

define("ws-copy", CopyBox);
