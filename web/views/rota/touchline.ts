/** <ws-touchline>: the match clock's screen. It fires `ws-next-game`. */

import { html, LitElement, type TemplateResult } from "lit";
import type { MatchPlayer, TouchlineSheet } from "../../contract/rota-page-touchline.ts";
import { define } from "../../define.ts";
import { errorLine, icon } from "../../parts.ts";
import { base } from "../../styles.ts";
import "./incident.ts";
import type { Incident } from "./incident.ts";
import { GRACE_SECONDS, match, WARNING_SECONDS } from "./match.ts";
import { bar } from "./match-bar.ts";
import { flashOnSignal, phase, time } from "./match-parts.ts";
import { pitch, pitchStyles } from "./pitch.ts";
import { instructions } from "./steps.ts";
import { stopwatch } from "./stopwatch.ts";
import { touchlineStyles } from "./touchline-styles.ts";
import { redrawOn } from "./watching.ts";

/** A second press of the clock's button within this long is a slip of the thumb. */
const DOUBLE_TAP_MS = 800;
/** After this much added time, the coach may well have forgotten to end the period. */
const LONG_ADDED_SECONDS = 300;
const INCIDENTS: [Incident, string][] = [
  ["hurt", "Hurt or gone"],
  ["arrival", "Turned up"],
  ["lineup", "Correct who is on"],
  ["clock", "Clock and sound"],
];
const GROUPS = { on: "On", bench: "Bench", away: "Away" };

class Touchline extends LitElement {
  static override properties = { incident: { state: true } };
  static override styles = [base, pitchStyles, touchlineStyles];

  private incident?: Incident;
  private pressed = { event: -Infinity, wall: 0 };

  constructor() {
    super();
    redrawOn(this, match);
    redrawOn(this, match, "tick");
    flashOnSignal(this, "section");
    this.addController({
      hostConnected: () => (bar.covered = true),
      hostDisconnected: () => (bar.covered = false),
    });
  }

  protected override render(): TemplateResult {
    const { sheet } = match;
    return html`<section aria-label="Match clock" tabindex="-1">
      <div>
        ${this.clock(sheet)} ${this.cautions()}
        <div aria-live="assertive">${sheet ? this.due(sheet) : ""}</div>
        ${sheet && match.fresh && !sheet.over ? this.next(sheet) : ""}
        ${!sheet ? "" : sheet.over ? this.fullTime() : this.incidents()}
      </div>
      <div>${sheet ? [this.picture(sheet), this.squad(sheet), this.log(sheet)] : ""}</div>
    </section>`;
  }

  /** The button that was pressed has gone, and what to do next is at the top. */
  private showClock(): void {
    this.incident = undefined;
    this.renderRoot.querySelector("section")?.focus({ preventScroll: true });
    this.renderRoot.querySelector(".clock")?.scrollIntoView({ block: "nearest" });
  }

  private clock(sheet?: TouchlineSheet): TemplateResult {
    const [label, act] = this.mainAction(sheet);
    const press = ({ timeStamp }: Event) => {
      const { event, wall } = this.pressed;
      if (Math.max(timeStamp - event, Date.now() - wall) < DOUBLE_TAP_MS) return;
      this.pressed = { event: timeStamp, wall: Date.now() };
      act();
    };
    const isPause = label === "Pause";
    return html`<div class="clock">
      <div>
        <div class="phase">${phase()}</div>
        <div class="time" role="timer">${time() || "–:––"}</div>
      </div>
      <button class=${isPause ? "" : "primary"} ?disabled=${!match.fresh && !(match.playing && sheet)} @click=${press}>
        ${isPause ? icon("pause") : match.running || sheet?.over ? "" : icon("play")} ${label}
      </button>
    </div>`;
  }

  private mainAction(sheet?: TouchlineSheet): [string, () => void] {
    if (sheet?.over) return ["Next game", () => this.dispatchEvent(new Event("ws-next-game"))];
    if (!match.playing) {
      const start = () =>
        match.record({ kind: "start", side: sheet?.calls[0].side, wall: Date.now() });
      return [match.log.some(({ kind }) => kind === "end") ? "Play on" : "Start", start];
    }
    if (!match.running) return ["Resume", () => match.record({ kind: "resume", wall: Date.now() })];
    if (sheet && match.seconds >= sheet.length)
      return [sheet.after ? "End period" : "End match", () => this.end()];
    return ["Pause", () => match.record({ kind: "pause" })];
  }

  /** End the period at once, unless there is something to ask first. */
  private end(): void {
    const isLong = match.seconds > (match.sheet?.length ?? 0) + LONG_ADDED_SECONDS;
    if (match.owed.length || isLong) this.incident = "end";
    else {
      match.record({ kind: "end" });
      this.showClock();
    }
  }

  private cautions(): TemplateResult {
    const muted = match.running && !match.quiet && match.signals.muted;
    return html`${errorLine(match.trouble)}
      ${match.unsaved ? html`<p class="caution">This browser will not store the match, so do not reload.</p>` : ""}
      ${muted ? html`<button class="panel soon wide" @click=${() => match.signal("soon")}>${icon("whistle")} Tap to turn the whistle on</button>` : ""}`;
  }

  private due({ sheet }: TouchlineSheet): TemplateResult | "" {
    if (!match.fresh) return match.trouble ? "" : html`<p class="panel">Working out the rest…</p>`;
    const { owed, playing, seconds } = match;
    const [first, last] = [owed[0], owed.at(-1)];
    const eased = match.sheet?.plan.eased ? html`<p class="caution">${sheet.remark}</p>` : "";
    if (!last) return eased;
    const record = (entries: Parameters<typeof match.record>) => () => {
      match.record(...entries);
      this.showClock();
    };
    const late = seconds - first.seconds > GRACE_SECONDS;
    const onTime = owed.length > 1 ? "Done on time" : `Done at ${time(first.seconds)}`;
    const buttons = html`<div class="buttons">
      ${late ? html`<button @click=${record([{ kind: "side", side: last.side }])}>Done just now</button>` : ""}
      <button @click=${record(match.onTime(owed))}>${late ? onTime : "Done"}</button>
    </div>`;
    const heading = playing
      ? "Change now"
      : last.moment.kind === "start"
        ? "Starting"
        : "Before play goes on";
    return html`<div class="panel due">
        <h3>${heading}</h3>
        ${instructions(last.owed)} ${playing ? buttons : ""}
      </div>
      ${eased}`;
  }

  private next({ after, length }: TouchlineSheet): TemplateResult {
    const { next, seconds, playing, owed } = match;
    const [moment, left] = [next?.moment ?? after, (next?.seconds ?? length) - seconds];
    const soon = Boolean(next) && left <= WARNING_SECONDS;
    const early = () => match.record({ kind: "side", side: next?.side });
    return html`<div class="panel ${soon ? "soon" : ""}">
      <h3>
        <span>${next ? `Change at ${moment?.label}` : (moment?.label ?? "Full time")}</span>
        <span>${left > 0 ? `in ${stopwatch(left)}` : `+${stopwatch(-left)}`}</span>
      </h3>
      ${moment ? instructions(moment.lines) : html`<p>No more changes</p>`}
      ${next && playing && !owed.length && left <= 4 * WARNING_SECONDS ? html`<div class="buttons"><button @click=${early}>Made early</button></div>` : ""}
    </div>`;
  }

  private fullTime(): TemplateResult {
    const discard = () => (this.incident = "discard");
    return html`<p class="panel">“Next game” saves these minutes to the season, on this device.</p>
      <div class="buttons"><button @click=${discard}>Do not save this match</button></div>
      ${this.incident === "discard" ? html`<ws-incident .kind=${this.incident} @ws-done=${this.showClock}></ws-incident>` : ""}`;
  }

  private incidents(): TemplateResult {
    const { incident } = this;
    const toggle = (kind: Incident) => () => (this.incident = incident === kind ? undefined : kind);
    const { playing, log } = match;
    return html`<div class="buttons">
        ${INCIDENTS.map(
          ([kind, label]) =>
            html`<button aria-pressed=${incident === kind} @click=${toggle(kind)}>${label}</button>`,
        )}
        <button ?disabled=${!playing || !match.fresh} @click=${this.end}>End this period</button>
        <button ?disabled=${!log.length} @click=${() => match.undo(log.length - 1)}>Undo the last</button>
      </div>
      ${incident ? html`<ws-incident .kind=${incident} @ws-done=${this.showClock}></ws-incident>` : ""}`;
  }

  /** The lineup that should be on. Those who are new stand out only until the change is made. */
  private picture({ calls, over }: TouchlineSheet): TemplateResult | "" {
    const { moment } =
      calls.filter((call, at) => !at || call.seconds <= match.seconds).pop() ?? calls[0];
    const owed = new Set(match.owed.at(-1)?.owed.map(([name]) => name));
    const rows = moment.pitch.map((row) => row.map((one) => ({ ...one, new: owed.has(one.name) })));
    return over ? "" : pitch({ ...moment, pitch: rows, bench: [] }, "now");
  }

  private squad({ players, over, seconds }: TouchlineSheet): TemplateResult {
    const since = match.playing && match.fresh ? Math.max(0, match.seconds - seconds) : 0;
    const row = ({ name, where, seconds }: MatchPlayer) =>
      html`<li><span>${name}</span> <span>${stopwatch(seconds + (where === "on" ? since : 0))}</span></li>`;
    const group = (title: string, members: MatchPlayer[]) =>
      members.length ? html`<div><h3>${title}</h3><ul>${members.map(row)}</ul></div>` : "";
    const groups = Object.entries(GROUPS).map(([key, title]) =>
      group(
        title,
        players.filter(({ where }) => where === key),
      ),
    );
    return html`<div class="squad">${over ? group("Minutes played", players) : groups}</div>`;
  }

  private log({ log, over }: TouchlineSheet): TemplateResult {
    const entry = ([at, said]: [string, string], index: number) => {
      const takesLater =
        ["start", "end"].includes(match.log[index]?.kind) && index < log.length - 1;
      const label = takesLater ? "Undo from here" : "Undo";
      return html`<li>
        <b>${at}</b> <span>${said}</span>
        <button class="small" aria-label="${label}: ${at} ${said}" ?disabled=${!match.fresh} @click=${() => match.undo(index)}>${label}</button>
      </li>`;
    };
    return html`${match.canRedo ? html`<p><button class="wide" @click=${() => match.redo()}>Put back what was undone</button></p>` : ""}
      <details ?open=${over} ?hidden=${!log.length}>
        <summary>What has happened (${log.length})</summary>
        <ol class="log" reversed>${log.map(entry).reverse()}</ol>
      </details>`;
  }
}

define("ws-touchline", Touchline);
