/** The element <ws-lists>: each machine's jobs in running order, with a button that copies them. */

import { css, html, LitElement, type TemplateResult } from "lit";
import type { ListText, MachineLists } from "../../contract/lists.ts";
import { define } from "../../define.ts";
import { dimmedIfStale, errorLine } from "../../parts.ts";
import { Question } from "../../question.ts";
import type { Shown } from "../../scene.ts";
import "../../share/copy.ts";
import { base } from "../../styles.ts";

const MACHINES_A_PAGE = 48;
const MOST_ROWS = 5;

class MachineListsElement extends LitElement {
  static override properties = {
    shown: { attribute: false },
    open: { state: true },
    machines: { state: true },
  };
  static override styles = [
    base,
    css`
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 24em), 1fr));
        gap: 0.6em 1.5em;
        margin: 0.4em 0;
        padding: 0;
        list-style: none;
      }
      li p {
        margin: 0 0 0.2em;
        overflow-wrap: anywhere;
      }
      li span {
        color: var(--soft);
        font-size: 0.875em;
      }
    `,
  ];

  shown?: Shown;
  private open = false;
  private machines = MACHINES_A_PAGE;
  /** The plan is sent only while the lists are open. */
  private readonly lists = new Question<MachineLists>(this, "lists", () =>
    this.open && this.shown ? { scheme: JSON.stringify(this.shown.document) } : undefined,
  );

  protected override render(): TemplateResult {
    const { error, value } = this.lists;
    const lists = value?.lists ?? [];
    const toggle = (event: Event) => (this.open = (event.target as HTMLDetailsElement).open);
    const more = () => (this.machines += MACHINES_A_PAGE);
    const all = html`<ul>${lists.slice(0, this.machines).map(listOf)}</ul>
      ${lists.length > this.machines ? html`<button @click=${more}>Show more</button>` : ""}`;
    return html`<details @toggle=${toggle}>
      <summary>A list to copy for each machine</summary>
      ${error ? errorLine(error.message) : dimmedIfStale(this.lists, all)}
    </details>`;
  }
}

function listOf({ machine, summary, text }: ListText): TemplateResult {
  const rows = Math.max(2, text.split("\n", MOST_ROWS).length);
  return html`<li>
    <p><strong>${machine}</strong> <span>${summary}</span></p>
    ${text && html`<ws-copy .text=${text} label="the jobs of ${machine}" rows=${rows}></ws-copy>`}
  </li>`;
}

define("ws-lists", MachineListsElement);
