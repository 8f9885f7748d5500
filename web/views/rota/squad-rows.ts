/** <ws-squad-rows>: the squad as rows, each with a tick and taps for its rules. It fires `ws-edit`. */

import { css, html, LitElement, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { SquadRow } from "../../contract/rota-page-squad.ts";
import { define } from "../../define.ts";
import type { Fields } from "../../fields.ts";
import "../../rows/rows.ts";
import type { Cells } from "../../rows/rows.ts";
import { base } from "../../styles.ts";

class SquadRows extends LitElement {
  static override properties = {
    text: { attribute: false },
    squad: { attribute: false },
    fresh: { attribute: false },
    open: { attribute: false },
    chosen: { state: true },
  };
  static override styles = [
    base,
    css`
      summary {
        padding-block: 0.6em;
        color: var(--ink);
        font-size: 1em;
        font-weight: 600;
      }
      ws-rows {
        --paper: var(--card);
      }
      summary span {
        color: var(--soft);
        font-weight: 400;
      }
    `,
  ];

  text = "";
  squad: SquadRow[] = [];
  /** Whether the rows are for the fields as they stand. A stale tap would undo the last one. */
  fresh = false;
  open = false;
  private chosen = "";

  protected override render(): TemplateResult {
    const here = this.squad.filter((row) => row.here).length;
    const onToggle = ({ target }: Event) => (this.open = (target as HTMLDetailsElement).open);
    return html`<details .open=${this.open} @toggle=${onToggle}>
      <summary>Who is here today? <span>${here ? `${here} of ${this.squad.length}` : ""}</span></summary>
      ${this.open ? this.rows() : ""}
    </details>`;
  }

  private edit(detail: Fields): void {
    if (this.fresh) this.dispatchEvent(new CustomEvent("ws-edit", { detail }));
    else this.requestUpdate();
  }

  /** The templates are drawn inside the rows, which have only the base styles. */
  private rows(): TemplateResult {
    const withRow = (draw: (row: SquadRow) => unknown) => (named: Cells) => {
      const row = this.squad.find(({ name }) => name === named.name);
      return row ? draw(row) : "";
    };
    const lead = ({ name, here, tick }: SquadRow) =>
      html`<label .style=${"display: grid; place-content: center; width: 2.4em; height: 2.75em"}>
        <input type="checkbox" .style=${"accent-color: var(--good)"} aria-label="${name} is here" ?disabled=${!this.fresh} .checked=${live(here)} @change=${() => this.edit(tick)} />
      </label>`;
    const actions = ({ name, taps }: SquadRow) => {
      const tags = taps.map(({ tag }) => tag).filter(Boolean);
      const toggle = () => (this.chosen = this.chosen === name ? "" : name);
      return html`<button class="small" .style=${"width: 6.2em; min-height: 3em; line-height: 1.1; white-space: normal; vertical-align: middle"} aria-expanded=${this.chosen === name}
        aria-label="${tags.join(", ") || "Rules"}: ${name}" @click=${toggle}>${tags.slice(0, 2).join(", ") || "Rules"}${tags[2] ? "…" : ""}</button>`;
    };
    const below = ({ name, taps }: SquadRow) =>
      this.chosen === name
        ? html`<div class="row" role="group" aria-label="Rules for ${name}" .style=${"gap: 0.4em; padding: 0.3em 0 0.7em"}>
            ${taps.map(
              ({ label, pressed, fields }) =>
                html`<button class="small" .style=${"min-height: 3em"} aria-pressed=${pressed} aria-disabled=${!this.fresh} @click=${() => this.edit(fields)}>${label}</button>`,
            )}
          </div>`
        : "";
    const onText = ({ detail }: CustomEvent<string>) =>
      this.dispatchEvent(new CustomEvent("ws-edit", { detail: { players: detail } }));
    const onRename = (event: CustomEvent) => {
      event.stopPropagation();
      this.dispatchEvent(new CustomEvent("ws-rename", { detail: event.detail }));
    };
    return html`<ws-rows kind="squad" .text=${this.text} .hide=${["notes"]} .lead=${withRow(lead)}
      .actions=${withRow(actions)} .below=${withRow(below)} @ws-text=${onText} @ws-rename=${onRename}></ws-rows>`;
  }
}

define("ws-squad-rows", SquadRows);
