/** The base class of the dialogs, and the link to a view. */

import {
  type CSSResultGroup,
  css,
  html,
  LitElement,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import { type Fields, toHash } from "../fields.ts";
import { siteUrl } from "../runtime/python.ts";
import type { Shown } from "../scene.ts";
import { base } from "../styles.ts";
import "./copy.ts";

/** A modal dialog that opens when it is added to the page, and removes itself when closed. */
export abstract class Dialog extends LitElement {
  static override properties: PropertyDeclarations = {
    fields: { attribute: false },
    shown: { attribute: false },
    mistake: {},
    searching: { type: Boolean },
  };
  static override styles: CSSResultGroup = [
    base,
    css`
      dialog {
        width: var(--width, 40em);
        max-width: calc(100vw - 1em);
        padding: 1em clamp(0.75em, 3vw, 1.5em) 1.25em;
        border: 1px solid var(--edge);
        border-radius: 0.8em;
        background: var(--paper);
        color: inherit;
      }
      ::backdrop {
        background: rgb(0 0 0 / 0.5);
      }
      .top {
        justify-content: space-between;
      }
      .top h2 {
        margin: 0;
      }
      h3 {
        margin: 1em 0 0.2em;
      }
      .mistake {
        margin-top: 1em;
      }
      .note {
        margin-bottom: 0.5em;
      }
    `,
  ];

  fields: Fields = {};
  /** The plan on screen, if there is one. */
  shown?: Shown;
  /** Why the view's input is refused, if it is. There is then nothing to take away. */
  mistake?: string;
  /** Whether a search may yet improve on the plan. */
  searching = false;

  protected abstract heading: string;
  protected abstract content(): TemplateResult;

  protected override firstUpdated(): void {
    this.renderRoot.querySelector("dialog")?.showModal();
  }

  protected override render(): TemplateResult {
    // Not a form, which a sandboxed frame may forbid.
    const close = () => this.renderRoot.querySelector("dialog")?.close();
    return html`<dialog aria-labelledby="heading" @close=${() => this.remove()}>
      <div class="top row">
        <h2 id="heading">${this.heading}</h2>
        <button @click=${close}>Close</button>
      </div>
      ${this.mistake ? this.warning() : this.content()}
    </dialog>`;
  }

  private warning(): TemplateResult {
    return html`<div class="mistake" role="alert">
      <p>There is no answer to take away yet. Close this, and correct the input:</p>
      <p class="error">${this.mistake}</p>
    </div>`;
  }

  protected copyable(label: string, text: string, rows: number): TemplateResult {
    return html`<ws-copy .label=${label} .text=${text} .rows=${rows}></ws-copy>`;
  }
}

/** The address of the site that opens on these fields. */
export function linkTo(fields: Fields): string {
  return `${siteUrl("index.html")}#${toHash(fields)}`;
}
