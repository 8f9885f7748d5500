/** The squad, the game and the rules, as a form. */

import { html, noChange, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { SquadRow } from "../../contract/rota-page-squad.ts";
import { VIEWS } from "../../contract/views.ts";
import type { Fields } from "../../fields.ts";
import { textField } from "../../parts.ts";

const FORMATS = [
  { title: "5-a-side: halves of 20 min", places: "5", length: "2x20", every: "5" },
  { title: "5-a-side: quarters of 10 min", places: "5", length: "4x10", every: "5" },
  { title: "7-a-side: halves of 20 min", places: "7", length: "2x20", every: "10" },
  { title: "7-a-side: halves of 25 min", places: "7", length: "2x25", every: "5" },
  { title: "7-a-side: quarters of 12 min", places: "7", length: "4x12", every: "6" },
  { title: "9-a-side: halves of 30 min", places: "9", length: "2x30", every: "5" },
  { title: "11-a-side: halves of 35 min", places: "11", length: "2x35", every: "5" },
  { title: "Basketball: quarters of 8 min", places: "5", length: "4x8", every: "4" },
  { title: "Basketball: 8 periods of 4 min", places: "5", length: "8x4", every: "breaks" },
  { title: "Netball: quarters of 10 min", places: "7", length: "4x10", every: "breaks" },
  { title: "Hockey: quarters of 15 min", places: "11", length: "4x15", every: "5" },
];
/** Each sport's formations, with their places. Those in figures leave one place for a keeper. */
const FORMATIONS: Record<string, Record<string, string>> = {
  Football: {
    "1-2-1": "5",
    "2-2": "5",
    "2-3-1": "7",
    "3-2-1": "7",
    "3-3-2": "9",
    "3-2-3": "9",
    "4-4-2": "11",
  },
  Hockey: { "2-2-2": "7", "4-3-3": "11" },
  Basketball: { basketball: "5" },
  Netball: { netball: "7" },
};

export interface RotaForm {
  locked: boolean;
  /** The rows of the last squad that could be read, and the template that shows them. */
  squad: SquadRow[];
  rows: unknown;
  /** The lines of the names that were not taken for players. */
  leftOut: string[];
  /** Whether all but the rows is folded away, as it is for a saved squad. */
  settled: boolean;
  /** Whether the names are still the example's. */
  isExample: boolean;
  typed(name: string): string;
  blank(name: string): string;
  error(name: string): string;
  /** With `newEntry`, Back undoes it: for a choice that replaces other input. */
  edit(patch: Fields, newEntry?: boolean): void;
}

export function form(form: RotaForm): TemplateResult {
  const field = (name: string, label: string, placeholder = form.blank(name)) =>
    textField({
      name,
      label,
      placeholder,
      value: form.typed(name),
      error: form.error(name),
      onInput: (value) => form.edit({ [name]: value }),
    });
  const tick = (name: string, label: string) => {
    const on = form.typed(name) === "rotate";
    return html`<label class="tick">
      <input type="checkbox" .checked=${live(on)} @change=${() => form.edit({ [name]: on ? "" : "rotate" })} />
      ${label}
    </label>`;
  };
  const [a = "Ada", b = "Bo", c = "Cy"] = form.squad.map(({ name }) => name);
  const folded = [
    ["keepers", "Keepers", `${a}; or ${a}, ${b}; or rotate`],
    ["positions", "Your own positions", "Defence 2, Attack 2"],
    ["can", "Who can play where", `${a}=Defence, Attack`],
    ["absent", "Not here today", c],
    ["late", "Arrives late", `${b}=20`],
    ["leaves", "Leaves early", `${b}=30`],
    ["starters", "On at the start", `${a}, ${b}`],
    ["always", "Always on", a],
    ["at_most", "At most so many on", `2=${a}, ${b}, ${c}`],
    ["at_least", "At least so many on", `1=${a}, ${b}`],
    ["at", "Change at these minutes", "6, 13"],
    ["min_spell", "Shortest spell", "8"],
    ["max_bench", "Longest wait", "10"],
    ["max_stoppages", "Most stoppages", "2"],
    ["games", "Games in a row", "4"],
  ];
  const earlier = [
    ["played", "Minutes ahead already", `${a}=10`],
    ["kept", "Minutes in goal already", `${a}=20`],
    ["benched", "Began the last game on the bench", `${b}, ${c}`],
    ["held", "Minutes in each position", `${a}=Defence 20`],
  ];
  const details = (title: string, note: string, fields: string[][]) => {
    const set = fields.filter(([name]) => form.typed(name)).length;
    return html`<details .open=${fields.some(([name]) => form.error(name)) || noChange}>
      <summary>${title}${set ? ` (${set} set)` : ""}</summary>
      <p class="note">${note}</p>
      <div class="rules">${fields.map(([name, label, like]) => field(name, label, `like ${like}`))}</div>
    </details>`;
  };
  const all = html`<div class="inputs row">
      ${names(form)} ${form.settled ? "" : form.rows} ${formats(form)} ${field("places", "Places")} ${field("length", "Length")}
      ${field("every", "Change every", "any time")} ${formations(form)}
      <div class="ticks">
        ${tick("keepers", "Everyone takes a turn in goal")}
        ${form.typed("positions") ? tick("roles", "A turn at each position over the season") : ""}
      </div>
    </div>
    ${details("More rules", "One keeper stays in goal and out of the sharing. With several, time in goal counts as playing. Times are minutes of play.", folded)}
    ${details("Earlier games", "“Next game” fills these in.", earlier)}`;
  const isRefused = VIEWS.rota.fields.some((name) => form.error(name));
  const away = html`${form.rows}
    <details class="settled" .open=${isRefused || noChange}><summary>Names, game and rules</summary>${all}</details>`;
  return html`<fieldset class="screen" ?disabled=${form.locked} aria-label="The squad and the game">
    ${form.settled ? away : all}
  </fieldset>`;
}

function names(form: RotaForm): TemplateResult {
  const [text, error] = [form.typed("players"), form.error("players")];
  const rows = Math.min(5, Math.max(2, text.split("\n").length, Math.ceil(text.length / 30)));
  const skipped = form.leftOut.map((line) => `“${line}”`).join(", ");
  // A squad that is pasted over the example takes its place, wherever the caret was.
  const onPaste = ({ target }: Event) => form.isExample && (target as HTMLTextAreaElement).select();
  return html`<div class="field players">
    <label for="players">Names, or how many</label>
    <textarea id="players" name="players" rows=${rows} autocomplete="off" spellcheck="false"
      placeholder=${form.blank("players")} aria-invalid=${error ? "true" : "false"}
      aria-describedby=${error ? "players-error" : "players-hint"} .value=${live(text)} @paste=${onPaste}
      @input=${({ target }: Event) => form.edit({ players: (target as HTMLTextAreaElement).value })}></textarea>
    <small id="players-hint" class=${skipped ? "skipped" : ""}>
      ${skipped ? `Not taken for a player: ${skipped}` : "Paste a list. Mark a keeper with (GK)."}
    </small>
  </div>`;
}

function formats(form: RotaForm): TemplateResult {
  const chosen = FORMATS.findIndex(
    ({ places, length }) => places === form.typed("places") && length === form.typed("length"),
  );
  const onChange = ({ target }: Event) => {
    const { title, places, length, every } =
      FORMATS[(target as HTMLSelectElement).selectedIndex - 1];
    const sport = FORMATIONS[title.split(":")[0]] ?? FORMATIONS.Football;
    const usual = Object.keys(sport).filter((positions) => sport[positions] === places);
    const stays = !form.typed("positions") || usual.includes(form.typed("positions"));
    form.edit(
      { ...(!stays && withFormation(form, usual[0])), places, length, every, at: "" },
      true,
    );
  };
  return html`<div class="field format">
    <label for="format">Game</label>
    <select id="format" @change=${onChange}>
      <option disabled .selected=${live(chosen < 0)}>Pick a common format…</option>
      ${FORMATS.map(({ title }, index) => html`<option .selected=${live(index === chosen)}>${title}</option>`)}
    </select>
  </div>`;
}

function formations(form: RotaForm): TemplateResult {
  const typed = form.typed("positions");
  const all: Record<string, string> = Object.assign({}, ...Object.values(FORMATIONS));
  const onChange = ({ target }: Event) => {
    const { value } = target as HTMLSelectElement;
    form.edit({ ...withFormation(form, value), ...(all[value] && { places: all[value] }) }, true);
  };
  const option = (value: string, title: string) =>
    html`<option value=${value} .selected=${live(value === typed)}>${title}</option>`;
  return html`<div class="field format">
    <label for="formation">Positions</label>
    <select id="formation" @change=${onChange}>
      ${option("", "None")} ${typed && !Object.hasOwn(all, typed) ? option(typed, typed) : ""}
      ${Object.entries(FORMATIONS).flatMap(([sport, own]) =>
        Object.entries(own).map(([value, places]) =>
          option(value, /\d/.test(value) ? `${sport}, ${places}-a-side: ${value}` : sport),
        ),
      )}
    </select>
  </div>`;
}

/** The patch for a formation: with keepers if it has a goal, and no rule on positions that it lacks. */
function withFormation(form: RotaForm, positions: string): Fields {
  const lines = (text: string) => (/\d/.test(text) ? text.split("-").length : text);
  const hasKeeper =
    form.typed("keepers") !== "none" && form.squad.some(({ taps }) => taps[0].pressed);
  const keepers = /\d/.test(positions) ? (hasKeeper ? form.typed("keepers") : "rotate") : "none";
  return {
    positions,
    ...(positions && { keepers }),
    ...(lines(positions) !== lines(form.typed("positions")) && { can: "" }),
  };
}
