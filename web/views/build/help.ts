/** The instructions beside Build's grid. */

import { html, type TemplateResult } from "lit";
import type { Board } from "../../contract/build.ts";

/** How to read the grid and work it. It stands where the scheme will play. */
export function guide({ unit, types }: Board): TemplateResult {
  const { quota } = types[types.length - 1];
  return html`<div class="card guide note screen">
    <p>
      <b>Click or drag over cells</b> to change who has the item then. Each row is an item, and each
      column lasts ${unit}.
    </p>
    <p>
      <b>Turn the margins to ticks.</b> A row that shows 0/${quota} needs ${quota} more slow
      ${quota === 1 ? "turn" : "turns"}.
    </p>
    <p><b>Once every item is finished,</b> your plan plays here.</p>
  </div>`;
}

/** How to work the grid with a keyboard. */
export function keys({ types }: Board): TemplateResult {
  const letters = types.map(
    ({ letter }, rank) =>
      html`${rank === 0 ? "" : rank === types.length - 1 ? " or " : ", "}<kbd>${letter}</kbd>`,
  );
  return html`<details class="screen">
    <summary>With the keyboard</summary>
    <p class="note">
      The arrows move, and with <kbd>Shift</kbd> they spread a cell. <kbd>Space</kbd> changes it.
      Typing ${letters} sets it and moves on. <kbd>Ctrl</kbd> <kbd>Z</kbd> undoes, and
      <kbd>Ctrl</kbd> <kbd>Y</kbd> redoes.
    </p>
  </details>`;
}
