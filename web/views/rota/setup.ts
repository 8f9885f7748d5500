/** The squad, the game and the rules, as a form. */

import { html, noChange, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Sheet } from "../../contract/rota-sheet.ts";
import { VIEWS } from "../../contract/views.ts";
import type { Fields } from "../../fields.ts";
import { textField } from "../../parts.ts";

export const RULES = VIEWS.rota.fields.filter(
  (name) => !["players", "places", "length"].includes(name),
);
/** The patch that forgets who has been on. */
export const AFRESH = { lineups: "", now: "" };

const FORMATS = [
  { title: "5-a-side: halves of 20 min", places: "5", length: "2x20", every: "5" },
  { title: "5-a-side: quarters of 10 min", places: "5", length: "4x10", every: "5" },
  { title: "7-a-side: halves of 25 min", places: "7", length: "2x25", every: "5" },
  { title: "7-a-side: quarters of 12 min", places: "7", length: "4x12", every: "6" },
  { title: "9-a-side: halves of 30 min", places: "9", length: "2x30", every: "5" },
  { title: "11-a-side: halves of 35 min", places: "11", length: "2x35", every: "5" },
  { title: "Basketball: quarters of 8 min", places: "5", length: "4x8", every: "4" },
  { title: "Basketball: 8 periods of 4 min", places: "5", length: "8x4", every: "breaks" },
  { title: "Netball: quarters of 10 min", places: "7", length: "4x10", every: "breaks" },
];

export interface Form {
  locked: boolean;
  defaults: Fields;
  /** The answer to what is typed, if there is one. */
  sheet?: Sheet;
  typed(name: string): string;
  error(name: string): string;
  edit(patch: Fields): void;
}

export function setup(form: Form): TemplateResult {
  const field = (name: string, label: string, placeholder = form.defaults[name]) =>
    textField({
      name,
      label,
      placeholder,
      value: form.typed(name),
      error: form.error(name),
      onInput: (value) => form.edit({ [name]: value }),
    });
  const [first = "Ada", second = "Bo"] = form.sheet?.players.map(({ name }) => name) ?? [];
  const folded = [
    ["keepers", "Keepers", `${first}; or ${first}, ${second}; or rotate`],
    ["late", "Arrives late", `${second}=20`],
    ["leaves", "Leaves early", `${second}=30`],
    ["played", "Minutes ahead already", `${first}=10`],
    ["kept", "Minutes in goal already", `${first}=20`],
    ["at", "Change at these minutes", "6, 13"],
    ["min_spell", "Shortest spell", "8"],
    ["max_bench", "Longest wait", "10"],
    ["max_stoppages", "Most stoppages", "2"],
    ["games", "Games in a row", "4"],
  ];
  const set = folded.filter(([name]) => form.typed(name)).length;
  const rotating = form.typed("keepers") === "rotate";
  return html`<fieldset class="screen" ?disabled=${form.locked} aria-label="The squad and the game">
    <div class="inputs row">
      ${names(form)} ${formats(form)} ${field("places", "Places")} ${field("length", "Length")}
      ${field("every", "Change every", "any time")}
    </div>
    <details .open=${folded.some(([name]) => form.error(name)) || noChange}>
      <summary>More rules${set ? ` (${set} set)` : ": keepers, latecomers…"}</summary>
      <p class="note">
        One keeper stays in goal and out of the sharing. With one for each period, time in goal counts
        as playing. Times are minutes of play.
      </p>
      <label class="row rotate">
        <input type="checkbox" .checked=${live(rotating)}
          @change=${() => form.edit({ keepers: rotating ? "" : "rotate" })} />
        Everyone takes a turn in goal
      </label>
      <div class="rules">${folded.map(([name, label, like]) => field(name, label, `like ${like}`))}</div>
    </details>
  </fieldset>`;
}

function names(form: Form): TemplateResult {
  const [text, error, { sheet }] = [form.typed("players"), form.error("players"), form];
  const rows = Math.min(6, Math.max(2, text.split("\n").length, Math.ceil(text.length / 30)));
  const skipped = sheet?.left_out.map((line) => `“${line}”`).join(", ");
  // A squad that is pasted over the example takes its place, wherever the caret was.
  const onPaste = ({ target }: Event) => {
    if (text === form.defaults.players) (target as HTMLTextAreaElement).select();
  };
  return html`<div class="field players">
    <label for="players">Names, or how many</label>
    <textarea id="players" name="players" rows=${rows} autocomplete="off" spellcheck="false"
      placeholder=${form.defaults.players} aria-invalid=${error ? "true" : "false"}
      aria-describedby=${error ? "players-error" : "players-hint"} .value=${live(text)} @paste=${onPaste}
      @input=${({ target }: Event) => form.edit({ players: (target as HTMLTextAreaElement).value })}></textarea>
    <small id="players-hint" class=${skipped ? "skipped" : nothing}>
      ${skipped ? `Not taken for a player: ${skipped}` : "Paste a list, numbered or not. Mark a keeper with (GK)."}
    </small>
  </div>`;
}

function formats(form: Form): TemplateResult {
  const chosen = FORMATS.findIndex(
    ({ places, length }) => places === form.typed("places") && length === form.typed("length"),
  );
  const onChange = ({ target }: Event) => {
    const { places, length, every } = FORMATS[(target as HTMLSelectElement).selectedIndex - 1];
    form.edit({ places, length, every, at: "" });
  };
  return html`<div class="field format">
    <label for="format">Game</label>
    <select id="format" @change=${onChange}>
      <option disabled .selected=${live(chosen < 0)}>Pick a common format…</option>
      ${FORMATS.map(({ title }, index) => html`<option .selected=${live(index === chosen)}>${title}</option>`)}
    </select>
  </div>`;
}
