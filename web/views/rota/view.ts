/** The rota's view. Its field `screen` picks the rota, the match clock or the season. */

import { html, type TemplateResult } from "lit";
import type { RotaAnswer, RotaNotice, TradeOffChoice } from "../../contract/rota.ts";
import type { GameEnd } from "../../contract/rota-page-season.ts";
import type { RotaSheet } from "../../contract/rota-page-sheet.ts";
import type { SquadRow } from "../../contract/rota-page-squad.ts";
import { VIEWS } from "../../contract/views.ts";
import { type Fields, pick, toHash } from "../../fields.ts";
import { searchProgress } from "../../parts.ts";
import { Question } from "../../question.ts";
import { rootOf } from "../../root.ts";
import { siteUrl } from "../../runtime/python.ts";
import { TopicView } from "../topic-view.ts";
import { form } from "./form.ts";
import { match } from "./match.ts";
import "./result.ts";
import "./season.ts";
import "./squad-rows.ts";
import { squads } from "./squads.ts";
import { styles } from "./styles.ts";
import "./touchline.ts";
import { redrawOn } from "./watching.ts";

/** The fields of the problem: all but those that pick a screen and a saved squad. */
const PROBLEM = VIEWS.rota.fields.filter((name) => !["screen", "squad"].includes(name));
const NAMING = ["keepers", "can", "absent", "late", "leaves", "starters", "always", "at_most"];
const CARRYING = ["at_least", "played", "kept", "benched", "held"];
/** The patch that forgets who has been on. */
const AFRESH = { lineups: "", now: "" };
const DEFAULTS = {
  players: "Ada, Bo, Cleo, Dev, Eli, Fay, Gus, Hana",
  places: "5",
  length: "40 min",
};
/** What the app shows until any field is set. Its changes come every ten minutes. */
const APP_EXAMPLE = {
  players: "Ada (GK), Bo, Cleo, Dev, Eli, Fay, Gus, Hana, Ivo",
  ...{ places: "7", length: "2x20", every: "10", positions: "2-3-1" },
};

interface Notice {
  text: string;
  actions: Record<string, () => void>;
}

export default class RotaView extends TopicView {
  static override styles = [TopicView.styles, styles];
  static override properties = { notice: { state: true } };

  protected override defaults: Fields = DEFAULTS;
  private readonly rota = new Question<RotaAnswer>(
    this,
    "rota",
    () => (this.screen ? undefined : this.asked),
    ({ sheet, squad }) => {
      this.sheet = sheet ?? this.sheet;
      this.squad = squad ?? this.squad;
    },
  );
  /** The last of each that Python gave. They stay through a refusal. */
  private sheet?: RotaSheet;
  private squad: SquadRow[] = [];
  /** A question or a report, until something else is changed. */
  private notice?: Notice;

  constructor() {
    super();
    redrawOn(this, match);
    redrawOn(this, squads);
  }

  protected override get asked(): Fields {
    const given = pick(this.fields, PROBLEM);
    if (this.isExample) return APP_EXAMPLE;
    return pick({ ...DEFAULTS, ...(given.positions && { places: "" }), ...given }, PROBLEM);
  }

  private get isApp(): boolean {
    return rootOf(this)?.element.hasAttribute("app") ?? false;
  }

  private get isExample(): boolean {
    return this.isApp && !PROBLEM.some((name) => this.fields[name]);
  }

  private get screen(): "" | "clock" | "season" {
    const screen = this.open ? this.fields.screen : "";
    return screen === "season" || (screen === "clock" && match.fields) ? screen : "";
  }

  /** The app opens where the coach left it, and so does the address that a first-version match had. */
  protected override firstUpdated(): void {
    const isBlank = this.isApp && !VIEWS.rota.fields.some((name) => this.fields[name]);
    const isOld = match.oldFields && same(match.oldFields, this.asked);
    if (match.begun && (isBlank || isOld)) this.change({ ...whole(match.fields), screen: "clock" });
    else if (isBlank && squads.all.length) this.change(this.opening(squads.all[0].name));
  }

  protected override render(): TemplateResult {
    const { screen } = this;
    const body = { "": this.planning, clock: this.clock, season: this.season }[screen];
    return html`<div class="card ${this.fitted ? "fitted" : ""}">
      <h2 class=${screen || this.isApp ? "unseen" : ""}>Fair rota</h2>
      ${this.open && !this.fitted ? this.tabs() : ""} ${body.call(this)}
    </div>`;
  }

  private show(screen: string, patch: Fields = {}): void {
    this.notice = undefined;
    this.go({ ...patch, screen });
    this.scrollIntoView({ block: "nearest" });
  }

  private tabs(): TemplateResult {
    const tab = (screen: string, title: string) =>
      html`<button aria-pressed=${screen === this.screen} @click=${() => screen === this.screen || this.show(screen)}>${title}</button>`;
    const open = ({ target }: Event) => this.go(this.opening((target as HTMLSelectElement).value));
    const saved = squads.named(this.fields.squad);
    const picker = html`<select aria-label="Saved squad" @change=${open}>
      <option disabled .selected=${!saved}>Open a saved squad…</option>
      ${squads.all.map(({ name }) => html`<option value=${name} .selected=${name === saved?.name}>${name}</option>`)}
    </select>`;
    return html`<div class="tabs screen">
      <div role="group" aria-label="Screens">${tab("", "Rota")} ${match.fields ? tab("clock", "Match") : ""} ${tab("season", "Season")}</div>
      ${squads.all.length && this.screen !== "clock" ? picker : ""}
    </div>`;
  }

  /** The patch that opens a saved squad, which then counts as the last used. */
  private opening(name: string): Fields {
    const saved = squads.named(name);
    if (saved) squads.put(saved);
    return { ...whole(saved?.fields), squad: name };
  }

  /** Take an edit into the fields, and into the saved squad if one is open. */
  private edit(patch: Fields, newEntry = false): void {
    const saved = squads.named(this.fields.squad);
    if (saved) squads.put({ ...saved, fields: { ...saved.fields, ...patch } });
    this.notice = undefined;
    // A record of who was on is of no use once the squad or the rules are different.
    this.change({ ...(this.isExample && APP_EXAMPLE), ...AFRESH, ...patch }, { newEntry });
    for (const [name, value] of Object.entries(patch)) this.type(name, value);
  }

  /** A player's rules and season follow them to a new name. */
  private rename({ detail: { from, to } }: CustomEvent<{ from: string; to: string }>): void {
    if (!from || !to) return;
    const escaped = from.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    const old = new RegExp(`(^|[,;=]|rotate| and)( *"?)${escaped}(?="? *([,;=\\d]|and |$))`, "giu");
    const renamed = Object.entries(pick(this.fields, [...NAMING, ...CARRYING])).map(
      ([name, text]) => [name, text.replace(old, (_, sign, gap) => sign + gap + to)],
    );
    const saved = structuredClone(squads.named(this.fields.squad));
    for (const one of saved?.games.flatMap(({ appearances }) => appearances) ?? [])
      if (one.name === from) one.name = to;
    if (saved) squads.put(saved);
    this.edit(Object.fromEntries(renamed));
  }

  private planning(): TemplateResult {
    const { value, error, fresh } = this.rota;
    const conflict = error && fresh ? value?.conflict : undefined;
    return html`<div class=${this.bare ? "" : "planning"}>
      ${this.bare ? "" : html`<div>${this.inputs()}</div>`}
      <div>
        ${fresh ? value?.warnings?.map((warning) => this.offer(warning, "caution")) : ""}
        ${conflict ? this.offer(conflict, "error") : this.trouble(this.rota)}
        ${this.sheet ? this.result(this.sheet) : ""}
      </div>
    </div>`;
  }

  private inputs(): TemplateResult {
    const { asked, fields, isExample } = this;
    const saved = squads.named(fields.squad);
    const typed = (name: string) =>
      (isExample
        ? asked[name]
        : name === "places" && fields.positions
          ? fields.places
          : this.typed(name)) ?? "";
    const rows = html`<ws-squad-rows .text=${asked.players} .squad=${this.squad} .open=${Boolean(saved)}
      .fresh=${this.rota.fresh && Boolean(this.rota.value?.squad)} @ws-rename=${this.rename}
      @ws-edit=${({ detail }: CustomEvent<Fields>) => this.edit(detail)}></ws-squad-rows>`;
    const app = html`<a href="${siteUrl("rota.html")}#${toHash({ ...pick(fields, VIEWS.rota.fields), view: "rota" })}" target="_top">Open it as an app</a> for your phone.`;
    const differs =
      saved && !same({ ...DEFAULTS, ...pick(saved.fields, PROBLEM) }, { ...DEFAULTS, ...asked });
    return html`<p class="lead screen" ?hidden=${Boolean(saved)}>
        Fair playing time for every child. Names stay on this device.
        ${!this.isApp && rootOf(this)?.element.hasAttribute("page") ? app : ""}
      </p>
      ${differs && this.open ? notice({ text: `This is not ${saved.name} as it is saved now.`, actions: { "Open it as saved": () => this.go(this.opening(saved.name)) } }) : ""}
      ${fields.lineups && this.open ? notice({ text: "This rota follows a game as it was played.", actions: { "Plan it afresh": () => this.edit({}) } }) : ""}
      ${form({
        locked: this.locked,
        squad: this.squad,
        leftOut: this.rota.value?.left_out ?? [],
        settled: Boolean(saved) && this.open && !this.fitted,
        rows: this.open && !this.fitted ? rows : "",
        isExample: [DEFAULTS.players, APP_EXAMPLE.players].includes(asked.players),
        typed,
        blank: (name) => (name === "places" && fields.positions ? "" : this.defaults[name]),
        error: (name) => this.rota.errorIn(name),
        edit: (patch, newEntry) => this.edit(patch, newEntry),
      })}`;
  }

  /** A conflict or a warning, with a button for each way out. */
  private offer({ message, offers }: RotaNotice, kind: "error" | "caution"): TemplateResult {
    const { error } = this.rota;
    const buttons = (this.open ? offers : []).map(
      ({ label, fields }) => html`<button @click=${() => this.edit(fields)}>${label}</button>`,
    );
    const field = error && "field" in error ? error.field : "";
    return html`<div class="offer">
      ${kind === "error" ? html`<p class="error" role="alert" id="${field}-error">${this.open ? message : error?.message}</p>` : html`<p class="caution">${message}</p>`}
      <div class="row screen">${buttons}</div>
    </div>`;
  }

  private result(sheet: RotaSheet): TemplateResult {
    const { value, error, fresh } = this.rota;
    const stale = !fresh || Boolean(error) || !value?.sheet;
    const looking = value?.choices ? "Trying fewer stoppages" : "Looking for better";
    const { plan, end } = sheet;
    const start = () => {
      match.open(
        pick({ ...this.asked, ...AFRESH, squad: this.fields.squad }, VIEWS.rota.fields),
        plan as NonNullable<typeof plan>,
      );
      match.signals.prime();
      this.show("clock");
    };
    const isThisMatch = match.begun && same(match.fields, this.asked);
    const toClock = () => (isThisMatch ? this.show("clock") : this.unlessUnderWay(start));
    const next = () =>
      end && this.unlessUnderWay(() => this.nextGame(this.asked, end, this.fields.squad));
    return html`${this.notice ? notice(this.notice) : ""}
      <div class=${stale ? "stale" : ""} aria-disabled=${stale}>
        <ws-rota-result .sheet=${sheet} .link=${this.link(this.asked)} ?bare=${this.bare}>
          ${this.open && plan ? html`<button class="primary" ?disabled=${stale} @click=${toClock}>Match clock</button>` : ""}
          ${this.open && end ? html`<button ?disabled=${stale} @click=${next}>Next game</button>` : ""}
        </ws-rota-result>
        ${!stale && value?.choices?.[1] ? this.tradeOff(value.choices) : ""}
      </div>
      <div class="searching">${searchProgress(this.rota, looking)}</div>`;
  }

  private link(fields: Fields = {}): string {
    return `${siteUrl("index.html")}#${toHash({ ...fields, view: "rota" })}`;
  }

  /** Do something that would leave the match behind, but ask first if one has begun. */
  private unlessUnderWay(act: () => void): void {
    const discard = () => {
      match.close();
      act();
    };
    const actions = {
      "Back to the match": () => this.show("clock"),
      "Discard it and go on": discard,
    };
    if (match.begun) this.notice = { text: "A match is still under way on this device.", actions };
    else discard();
  }

  /** Carry a game's balances into the fields, and add it to the season of any saved squad. */
  private nextGame(played: Fields, end: GameEnd, name = "", reopen?: () => void): void {
    const [before, saving] = [squads.named(name), Boolean(squads.named(name) || reopen)];
    if (saving) squads.addGame(name, pick(played, PROBLEM), end);
    this.show("", { ...whole({ ...played, ...end.fields }), squad: saving ? name : "" });
    const Undo = () => {
      if (before) squads.put(before);
      else squads.remove(name);
      reopen?.();
      this.show(reopen ? "clock" : "", { ...whole(played), squad: before ? name : "" });
    };
    const text = saving
      ? `The game is saved in the season of ${name}, on this device.`
      : "Its link carries everyone’s balance.";
    this.notice = { text: `This is the next game. ${text}`, actions: { Undo } };
  }

  private clock(): TemplateResult {
    const { sheet, fields = {} } = match;
    const finish = () => {
      const name = fields.squad || squads.freeName("My squad");
      if (sheet?.sheet.end) this.nextGame(fields, sheet.sheet.end, name, match.close());
    };
    return html`<ws-touchline class="screen" @ws-next-game=${finish}></ws-touchline>
      ${sheet ? html`<h3 class="whole">${sheet.over ? "As it was played" : "The whole game"}</h3><ws-rota-result brief .sheet=${sheet.sheet} .link=${this.link(fields)}></ws-rota-result>` : ""}`;
  }

  private season(): TemplateResult {
    return html`<ws-season .name=${this.fields.squad ?? ""} .fields=${pick({ ...this.asked, ...AFRESH }, PROBLEM)}
      @ws-open=${({ detail }: CustomEvent<string>) => this.change(this.opening(detail))}></ws-season>`;
  }

  private tradeOff(choices: TradeOffChoice[]): TemplateResult {
    const choice = ({
      stoppages,
      spread,
      share,
      proved,
      chosen,
      max_stoppages,
    }: TradeOffChoice) => {
      const said = html`<b>${stoppages} ${stoppages === 1 ? "stoppage" : "stoppages"}</b>
        <span class="gap"><i .style=${`width: ${100 * share}%`}></i></span>
        <span>${spread}${proved ? "" : html`<small> best found</small>`}</span>`;
      return this.open
        ? html`<button class="choice" aria-current=${chosen} @click=${() => this.edit({ max_stoppages })}>${said}</button>`
        : html`<p class="choice" aria-current=${chosen}>${said}</p>`;
    };
    return html`<div class="choices screen">
      <h3>Fewer stoppages, or fairer?</h3>
      <p class="note">Each bar is how much playing times would differ.</p>
      <div>${choices.map(choice)}</div>
    </div>`;
  }
}

/** The patch that sets the whole problem, clearing whatever these fields leave out. */
function whole(fields: Fields = {}): Fields {
  return { ...Object.fromEntries(PROBLEM.map((name) => [name, ""])), ...fields };
}

function same(one: Fields = {}, other: Fields = {}): boolean {
  return PROBLEM.every((name) => (one[name] ?? "") === (other[name] ?? ""));
}

function notice({ text, actions }: Notice): TemplateResult {
  const buttons = Object.entries(actions).map(
    ([label, act]) => html`<button @click=${act}>${label}</button>`,
  );
  return html`<p class="notice row screen" role="alert"><span>${text}</span>${buttons}</p>`;
}
