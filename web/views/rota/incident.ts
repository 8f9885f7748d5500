/** <ws-incident>: asks what has happened, and adds it to the match's log. It fires `ws-done`. */

import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import type { MatchPlayer, TouchlineSheet } from "../../contract/rota-page-touchline.ts";
import { define } from "../../define.ts";
import { errorLine, textField } from "../../parts.ts";
import { base } from "../../styles.ts";
import { match } from "./match.ts";
import { time } from "./match-parts.ts";
import { readStopwatch } from "./stopwatch.ts";
import { touchlineStyles } from "./touchline-styles.ts";
import { redrawOn } from "./watching.ts";

export type Incident = "hurt" | "arrival" | "lineup" | "clock" | "end" | "discard";

/** No period is set to run on for longer than this many times its usual length. */
const LONGEST_PERIOD = 2;

class IncidentForm extends LitElement {
  static override properties = {
    kind: { attribute: false },
    on: { state: true },
    text: { state: true },
    mistake: { state: true },
    ticked: { state: true },
  };
  static override styles = [base, touchlineStyles];

  kind: Incident = "hurt";
  private on: string[] = [];
  private keeper = "";
  /** A new name, or a time. Left blank, a time is now. */
  private text = "";
  private mistake = "";
  /** The form's one tick: they never came, or the change was made on time. */
  private ticked = false;

  constructor() {
    super();
    redrawOn(this, match);
    redrawOn(this, match, "tick");
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("kind") || !match.sheet) return;
    const playing = match.sheet.players.filter(({ where }) => where === "on");
    const { on, keeper } = match.sheet.calls[0].side;
    this.on = match.playing ? playing.map(({ name }) => name) : on;
    this.keeper =
      (match.playing ? playing.find((one) => one.position === "Goal")?.name : keeper) ?? "";
    [this.text, this.mistake, this.ticked] = ["", "", false];
  }

  protected override render(): TemplateResult | "" {
    const { sheet } = match;
    return sheet ? html`<div class="panel form">${this[this.kind](sheet)}</div>` : "";
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("kind")) this.scrollIntoView({ block: "nearest" });
  }

  private record(...entries: Parameters<typeof match.record>): void {
    match.record(...entries);
    this.dispatchEvent(new Event("ws-done"));
  }

  private people(players: MatchPlayer[], press: (name: string) => void, toggles = false) {
    const button = ({ name }: MatchPlayer) =>
      toggles
        ? html`<button aria-pressed=${this.on.includes(name)} @click=${() => press(name)}>${name}</button>`
        : html`<button @click=${() => press(name)}>${name}</button>`;
    return html`<div class="people">${players.map(button)}</div>`;
  }

  private tick(label: string, ticked: boolean, change: () => void): TemplateResult {
    return html`<label class="tick"><input type="checkbox" .checked=${ticked} @change=${change} /> ${label}</label>`;
  }

  private entry(label: string, placeholder: string, action: string, submit: () => void) {
    const onInput = (text: string) => ([this.text, this.mistake] = [text, ""]);
    const onKey = (event: KeyboardEvent) =>
      event.key === "Enter" && event.target instanceof HTMLInputElement && submit();
    return html`<div class="typing" @keydown=${onKey}>
        ${textField({ name: "entry", label, placeholder, value: this.text, error: this.mistake, onInput })}
        <button class="primary" @click=${submit}>${action}</button>
      </div>
      ${errorLine(this.mistake, "entry")}`;
  }

  /** The typed time as seconds into the period. */
  private typed({ offset }: TouchlineSheet): number {
    return this.text.trim() ? readStopwatch(this.text) - offset : match.seconds;
  }

  protected hurt({ players }: TouchlineSheet): TemplateResult {
    const leave = (name: string) => this.record({ kind: this.ticked ? "absent" : "out", name });
    return html`<h3>Who cannot play on?</h3>
      ${this.tick("They never came, so count no minutes", this.ticked, () => (this.ticked = !this.ticked))}
      ${this.people(
        players.filter(({ where }) => where !== "away"),
        leave,
      )}`;
  }

  protected arrival({ players }: TouchlineSheet): TemplateResult {
    const arrive = (name: string) => this.record({ kind: "in", name });
    const add = () => {
      const name = this.text.trim().replace(/\s+/g, " ");
      const known = players.find((one) => one.name.toLowerCase() === name.toLowerCase());
      if (known?.where === "away") arrive(known.name);
      else if (known) this.mistake = `There is a ${name} already; add an initial.`;
      else if (/^\p{L}[^,;=:()[\]]{0,40}$/u.test(name)) arrive(name);
      else this.mistake = "Type one name, such as Sam.";
    };
    return html`<h3>Who has turned up, or is back?</h3>
      ${this.people(
        players.filter(({ where }) => where === "away"),
        arrive,
      )}
      ${this.entry("Someone new", "", "Add", add)}`;
  }

  protected lineup(sheet: TouchlineSheet): TemplateResult {
    const { on } = this;
    const toggle = (name: string) => {
      this.on = on.includes(name) ? on.filter((other) => other !== name) : [...on, name];
      this.mistake = "";
    };
    const submit = () => {
      const since = this.typed(sheet);
      const side = { on, keeper: on.includes(this.keeper) ? this.keeper : null, positions: [] };
      if (on.length > sheet.places)
        this.mistake = `Only ${sheet.places} can be on; take someone off.`;
      else if (sheet.has_keeper && on.length && !side.keeper) this.mistake = "Say who is in goal.";
      else if (since >= 0 && since <= match.seconds) this.record({ kind: "side", side, since });
      else this.mistake = `Type a time from ${time(0)} to ${time()}.`;
    };
    const choose = ({ target }: Event) => (this.keeper = (target as HTMLSelectElement).value);
    const keeper = html`<label class="field">
      <span>In goal</span>
      <select @change=${choose}>
        <option value="" .selected=${!on.includes(this.keeper)}>Choose…</option>
        ${on.map((name) => html`<option value=${name} .selected=${name === this.keeper}>${name}</option>`)}
      </select>
    </label>`;
    return html`<h3>Who is really on? <span>${on.length} of ${sheet.places}</span></h3>
      ${this.people(
        sheet.players.filter(({ where }) => where !== "away"),
        toggle,
        true,
      )}
      ${sheet.has_keeper ? keeper : ""} ${this.entry("On since", "now", "Plan the rest", submit)}`;
  }

  protected clock(sheet: TouchlineSheet): TemplateResult {
    const seconds = this.typed(sheet);
    const isSound = seconds >= 0 && seconds <= LONGEST_PERIOD * sheet.length;
    const set = () => {
      if (isSound)
        this.record({ kind: "set", seconds, wall: match.running ? Date.now() : undefined });
      else
        this.mistake = `Type a time in this period, from ${time(0)}, like ${time(sheet.length / 2)}.`;
    };
    const action = isSound && this.text.trim() ? `Set to ${time(seconds)}` : "Set";
    return html`${match.playing ? this.entry("Time on the clock", time(), action, set) : ""}
      <div class="buttons">
        <button @click=${() => match.signal("now")}>Test the whistle</button>
        <button @click=${() => this.record({ kind: "replan" })}>Even out the rest</button>
      </div>
      ${this.tick("Whistle at each change", !match.quiet, () => match.hush(!match.quiet))}
      <p class="note">The clock keeps time if the screen locks, but only a lit screen can signal.</p>
      <button @click=${() => (this.kind = "discard")}>Discard this match</button>`;
  }

  protected discard(): TemplateResult {
    return html`<h3>Discard this match and its minutes?</h3>
      <div class="buttons">
        <button @click=${() => match.close()}>Discard it</button>
        <button class="primary" @click=${() => this.dispatchEvent(new Event("ws-done"))}>Keep it</button>
      </div>`;
  }

  protected end({ length }: TouchlineSheet): TemplateResult {
    const { owed, seconds } = match;
    const end = (at: number) => () =>
      this.record(...match.onTime(this.ticked ? owed : []), { kind: "end", seconds: at });
    const times = owed.map((call) => time(call.seconds)).join(" and ");
    const made = `The ${owed.length > 1 ? `changes at ${times} were` : `change at ${times} was`} made on time`;
    return html`<h3>End this period?</h3>
      ${owed.length ? this.tick(made, this.ticked, () => (this.ticked = !this.ticked)) : ""}
      <div class="buttons">
        <button class="primary" @click=${end(seconds)}>End now, at ${time()}</button>
        ${seconds > length ? html`<button @click=${end(length)}>It ended at ${time(length)}</button>` : ""}
      </div>`;
  }
}

define("ws-incident", IncidentForm);
