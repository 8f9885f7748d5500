/** <ws-season>: a saved squad's table, and its backup. It fires `ws-open` with a squad's name. */

import { css, html, LitElement, type TemplateResult } from "lit";
import type { RotaAnswer } from "../../contract/rota.ts";
import type { SeasonRow } from "../../contract/rota-page-season.ts";
import { define } from "../../define.ts";
import type { Fields } from "../../fields.ts";
import { dimmedIfStale, errorLine, textField } from "../../parts.ts";
import { Question } from "../../question.ts";
import { DOWNLOAD_DOUBT } from "../../share/sandbox.ts";
import { base } from "../../styles.ts";
import { type SavedSquad, squads } from "./squads.ts";
import { redrawOn } from "./watching.ts";

const CARRIED = { played: "", kept: "", held: "", benched: "" };

class SeasonScreen extends LitElement {
  static override properties = {
    name: { attribute: false },
    fields: { attribute: false },
    typed: { state: true },
    told: { state: true },
    mistake: { state: true },
  };
  static override styles = [
    base,
    css`
      h3 {
        margin-top: 1em;
        overflow-wrap: anywhere;
      }
      table {
        width: 100%;
        max-width: 36em;
      }
      :is(th, td) {
        padding: 0.4em 0 0.4em 0.4em;
      }
      tr > :first-child {
        padding-left: 0;
        overflow-wrap: anywhere;
      }
      tr > :not(:first-child) {
        text-align: right;
      }
      th small {
        display: block;
        color: var(--soft);
        font-weight: 400;
      }
      .row {
        align-items: end;
        margin: 0.75em 0;
      }
      button,
      input {
        min-height: 2.75em;
      }
    `,
  ];

  /** The saved squad that is open, if any, and the fields on the rota's screen. */
  name = "";
  fields: Fields = {};
  private typed = "";
  private mistake = "";
  /** What was last done, with the squad as it was before if that can be undone. */
  private told?: { text: string; before?: SavedSquad };
  private readonly table = new Question<RotaAnswer>(this, "rota", () => {
    const games = squads.named(this.name)?.games;
    return games && { season: JSON.stringify(games.flatMap(({ appearances }) => appearances)) };
  });

  constructor() {
    super();
    redrawOn(this, squads);
  }

  protected override render(): TemplateResult {
    const [squad, { told }] = [squads.named(this.name), this];
    const undo = (before: SavedSquad) => this.replace(before, "It is back.", false);
    return html`${squad ? this.season(squad) : html`<p class="lead">Save your squad to keep its minutes, starts and positions from game to game.</p>`}
      <p class="row" role="status" ?hidden=${!told}>
        <span>${told?.text}</span>
        ${told?.before ? html`<button @click=${() => told.before && undo(told.before)}>Undo</button>` : ""}
      </p>
      ${this.saving(Boolean(squad))} ${this.safekeeping()}`;
  }

  private open(name: string): void {
    this.dispatchEvent(new CustomEvent("ws-open", { detail: name }));
  }

  private replace(squad: SavedSquad, text: string, undoable = true): void {
    this.told = { text, before: undoable ? squads.named(squad.name) : undefined };
    squads.put(squad);
    this.open(squad.name);
  }

  private season(squad: SavedSquad): TemplateResult {
    const { name, games, fields } = squad;
    const last = games.at(-1);
    const row = ({ name, games, starts, minutes, ahead, goal, positions }: SeasonRow) =>
      html`<tr>
        <th scope="row">${name}<small>${positions}</small></th>
        <td>${minutes}</td><td>${ahead > 0 ? "+" : ahead ? "−" : ""}${Math.abs(ahead)}</td>
        <td>${starts}/${games}</td><td>${goal}</td>
      </tr>`;
    const table = html`<table>
      <caption>Ahead is minutes over a fair share. The next rota evens it out.</caption>
      <thead><tr>${["Player", "Min", "Ahead", "Starts", "Goal"].map((text) => html`<th scope="col">${text}</th>`)}</tr></thead>
      <tbody>${this.table.value?.season?.map(row)}</tbody>
    </table>`;
    const back = () =>
      this.replace(
        { name, fields: last?.before ?? fields, games: games.slice(0, -1) },
        "The last game is taken back.",
      );
    const afresh = () =>
      this.replace(
        { name, fields: { ...fields, ...CARRIED }, games: [] },
        "A new season has begun.",
      );
    const remove = () => {
      this.told = { text: `${name} is deleted.`, before: squad };
      squads.remove(name);
    };
    const count = `${games.length} ${games.length === 1 ? "game" : "games"}, the last on ${last?.date}`;
    return html`<h3>${name}</h3>
      <p class="note">${last ? count : "No games yet. “Next game” adds each one here."}</p>
      ${errorLine(this.table.error?.message)} ${last ? dimmedIfStale(this.table, table) : ""}
      <div class="row screen">
        ${last ? html`<button @click=${back}>Take back the last game</button><button @click=${afresh}>Start a new season</button>` : ""}
        <button @click=${remove}>Delete this squad</button>
      </div>`;
  }

  private saving(another: boolean): TemplateResult {
    const save = (event: Event) => {
      event.preventDefault();
      const name = squads.freeName(this.typed.trim().slice(0, 60) || "My squad");
      const fields = { ...this.fields, ...(another && CARRIED) };
      this.typed = "";
      this.replace(
        { name, fields, games: [] },
        `${name} is saved. Changes to its names and rules are saved as you make them.`,
      );
    };
    const label = another ? "Name of another squad" : "Squad name";
    return html`<div class="row screen" @keydown=${(event: KeyboardEvent) => event.key === "Enter" && save(event)}>
      ${textField({ name: "squad", label, placeholder: "My squad", value: this.typed, onInput: (text) => (this.typed = text) })}
      <button class=${another ? "" : "primary"} @click=${save}>${another ? "Save as a new squad" : "Save this squad"}</button>
    </div>`;
  }

  private safekeeping(): TemplateResult {
    const restore = async ({ target }: Event) => {
      const input = target as HTMLInputElement;
      try {
        const count = squads.restore((await input.files?.[0]?.text()) ?? "");
        [this.told, this.mistake] = [
          { text: `Restored ${count} ${count === 1 ? "squad" : "squads"}.` },
          "",
        ];
        if (count) this.open(squads.all[0].name);
      } catch (error) {
        this.mistake = (error as Error).message;
      }
      input.value = "";
    };
    const download = () => {
      const href = URL.createObjectURL(
        new Blob([JSON.stringify(squads.backup)], { type: "application/json" }),
      );
      const download = `rota-season-${new Date().toLocaleDateString("sv")}.json`;
      Object.assign(document.createElement("a"), { href, download }).click();
    };
    const risk = squads.unsaved
      ? "This browser will not store anything, so the season is lost when you leave. Back it up now."
      : "This browser may clear the season: Safari does after seven days without a visit. Add the rota app to your Home Screen, and back up now and then. On an iPhone the app starts empty, so restore a backup there.";
    return html`<div class="screen">
      <h3>Keeping it safe</h3>
      <p class="note">The season is on this device only. Names go to no server.</p>
      ${squads.persistent && !squads.unsaved ? html`<p class="note">This browser has agreed to keep it.</p>` : html`<p class="caution">${risk}</p>`}
      <div class="row">
        <button ?disabled=${!squads.all.length} @click=${download}>Back up to a file</button>
        <button @click=${() => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click()}>Restore from a file</button>
        <input type="file" accept=".json,application/json" hidden @change=${restore} />
      </div>
      ${errorLine(this.mistake)} <p class="note">${DOWNLOAD_DOUBT}</p>
    </div>`;
  }
}

define("ws-season", SeasonScreen);
