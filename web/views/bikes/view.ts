/** The Bicycles view: travellers who share bicycles along a road. */

import { css, html, type TemplateResult } from "lit";
import type { JourneyAnswer } from "../../contract/bikes.ts";
import { dimmedIfStale, icon, textField, unbroken } from "../../parts.ts";
import { transportStyles } from "../../player/transport.ts";
import { Question } from "../../question.ts";
import { TopicView } from "../topic-view.ts";
import { Playback } from "./playback.ts";
import { road, roadStyles } from "./road.ts";

const SCHEMES = { long: "Long rides", short: "Short rides" };
/** Every row and column has three rides, as an optimal scheme for agents must. */
const FAILS = "000111 001011 001011 110100 110100 111000";
const SECONDS = 10;
/** With no way to pause it, motion must end within five seconds. */
const SECONDS_UNCONTROLLED = 4.5;

/** The Biker-hiker problem: a matrix to edit, and the journey that it gives. */
export default class BikesView extends TopicView {
  static override properties = { roadOnly: { type: Boolean, attribute: "road-only" } };
  static override styles = [
    TopicView.styles,
    roadStyles,
    transportStyles,
    css`
      .inputs .field.rides {
        width: 100%;
      }
      .warning {
        margin: 0 0 0.5em;
        padding-left: 0.6em;
        border-left: 0.2em solid var(--accent);
      }
      .rides input {
        font-family: var(--mono);
      }
      .schemes {
        gap: 0.3em;
      }
      .verdict {
        margin-bottom: 0.5em;
        padding: 0.5em 0.8em;
        border-left: 0.25em solid var(--edge);
        border-radius: 0.3em;
        background: var(--wash);
      }
      .verdict.optimal {
        border-color: var(--good);
      }
      .verdict.fails {
        border-color: var(--accent);
      }
      .key,
      dd.note {
        display: var(--fitted, block);
      }
      .key {
        margin: 0.2em 0 0.6em;
      }
      .said {
        min-height: 2.2em;
        margin: 0.4em 0 0;
      }
      .times {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 16em), 1fr));
        gap: 0.5em 2em;
        margin: 0.3em 0 0.75em;
        padding-top: 0.75em;
        border-top: 1px solid var(--line);
      }
      dd {
        margin: 0;
        overflow-wrap: anywhere;
      }
      dd.time {
        font: 600 1.2em / 1.4 var(--serif);
      }
      @container (width < 30em) {
        .inputs .field {
          width: calc(50% - 0.4em);
        }
        .schemes button {
          font-size: 0.85em;
        }
        .said {
          min-height: 4.5em;
        }
      }
      @container (width < 40em) {
        .fitted .inputs .field {
          flex: 1 1 4em;
          width: 0;
        }
        .fitted .schemes {
          width: 100%;
        }
        .fitted .said {
          min-height: 3em;
        }
        .fitted .times {
          grid-template-columns: 1fr 1fr;
          gap: 1em;
          margin: 0;
          padding-top: 0.3em;
        }
        .fitted dd.time {
          font-size: 1em;
        }
        .fitted .own {
          display: none;
        }
      }
    `,
  ];

  /** For a figure in Learn, whose own words give the times. */
  roadOnly = false;
  protected override defaults = {
    travellers: "8",
    bikes: "3",
    ride: "1h",
    walk: "2h",
    distance: "",
    rides: "long",
  };
  private readonly playback = new Playback(this);
  private readonly journey = new Question<JourneyAnswer>(
    this,
    "bikes",
    // A matrix of the reader's own has as many bicycles as riders at the start, unless answer.
    () => ({ ...this.asked, ...(this.own && !this.fields.bikes ? { bikes: "" } : {}) }),
    ({ hours }) =>
      this.playback.load(hours, this.fields.controls === "none" ? SECONDS_UNCONTROLLED : SECONDS),
  );

  private get own(): boolean {
    return !Object.hasOwn(SCHEMES, this.asked.rides);
  }

  protected override render(): TemplateResult {
    const { value, error } = this.journey;
    const warnings = value && !error ? value.warnings : [];
    return html`<div class="${this.bare ? "" : "card"} ${this.fitted ? "fitted" : ""}">
      ${this.bare ? "" : this.heading(value)} ${this.trouble(this.journey)}
      ${warnings.map((warning) => html`<p class="warning note" role="status">${warning}</p>`)}
      ${dimmedIfStale(this.journey, value ? this.picture(value) : "")}
      ${value && !this.bare ? this.matrix(value) : ""}
    </div>`;
  }

  private heading(answer?: JourneyAnswer): TemplateResult {
    const { rides } = this.asked;
    const choice = (label: string, patch: Record<string, string>) =>
      html`<button aria-pressed=${rides === patch.rides} @click=${() => this.go(patch)}>${label}</button>`;
    const travellers = this.own && answer ? `${answer.rows.length}` : this.fields.travellers;
    return html`<h2>Bikers and hikers</h2>
      <p class="lead">
        Travellers share a few bicycles along a road. A bicycle stays at the post where it is left,
        so it must get there before its next rider does. Give the times for the whole road, or speeds
        such as 12 mph and a distance.
      </p>
      <fieldset class="inputs row screen" ?disabled=${this.locked} aria-label="The party">
        ${this.input(this.journey, "travellers", "Travellers")}
        ${this.input(this.journey, "bikes", "Bicycles")}
        ${this.input(this.journey, "ride", "Riding")}
        ${this.input(this.journey, "walk", "Walking")}
        ${this.input(this.journey, "distance", "Distance")}
        <span class="schemes row" role="group" aria-label="Plan">
          ${Object.entries(SCHEMES).map(([rides, label]) => choice(label, { rides, travellers: travellers ?? "" }))}
          ${choice("One that fails", { rides: FAILS, bikes: "3" })}
        </span>
      </fieldset>`;
  }

  /** A matrix of the reader's own sets the travellers, until that field is typed in again. */
  protected override typed(name: string): string {
    const { value } = this.journey;
    if (!this.own || !value) return super.typed(name);
    if (name === "travellers") return `${value.rows.length}`;
    const typed = super.typed(name);
    return name === "bikes" && typed && !this.fields.bikes ? `${value.bikes}` : typed;
  }

  protected override type(name: string, value: string): void {
    if (name === "travellers" && this.own) this.change({ rides: "long" });
    super.type(name, value);
  }

  private picture(answer: JourneyAnswer): TemplateResult {
    const { position, playing } = this.playback;
    const latest = answer.events.findLast(({ at }) => at <= position);
    const toggle = (who: number, stretch: number) => this.toggle(who, stretch);
    const kind = answer.shortages.length ? "fails" : answer.optimal ? "optimal" : "";
    const drawn = html`<div class="scroll" tabindex=${this.open ? -1 : 0} role="region" aria-label="The road" data-figure="Bikers and hikers">
        ${road(answer, position, this.open ? toggle : undefined)}
      </div>
      <p class="key note">
        ${this.asked.distance ? answer.road : ""} Each traveller has a lane, ridden where solid and walked where dotted. Posts are numbered
        along the top.${this.open ? " Press a stretch to change it." : ""}
      </p>
      ${this.fields.controls === "none" ? "" : this.transport(answer)}`;
    if (this.roadOnly) return drawn;
    return html`<p class="verdict ${kind}" role="status"><b>${answer.verdict}</b> ${answer.handovers}</p>
      ${drawn}
      <p class="said note" aria-live=${playing ? "off" : "polite"}>
        ${latest ? html`<b>${latest.clock}.</b> ${latest.said}` : ""}
      </p>
      <dl class="times">
        <div>
          <dt class="note">The least time on the road</dt>
          <dd class="time">${unbroken(answer.bikerHiker)}</dd>
          <dd class="note">All ride an equal share of the distance, which takes ${answer.longer} longer.</dd>
        </div>
        <div>
          <dt class="note">If bicycles could jump to any post</dt>
          <dd class="time">${unbroken(answer.harmonic)}</dd>
          <dd class="note">All ride an equal share of the time, and no bicycle stands idle.</dd>
        </div>
      </dl>`;
  }

  private transport({ events }: JourneyAnswer): TemplateResult {
    const { playback } = this;
    const { position, playing } = playback;
    const back = () => playback.stopAt(events.findLast(({ at }) => at < position)?.at ?? 0);
    const forward = () => playback.stopAt(events.find(({ at }) => at > position)?.at ?? 1);
    const scrub = (event: Event) =>
      playback.stopAt((event.target as HTMLInputElement).valueAsNumber / 200);
    const clock = events.findLast(({ at }) => at <= position)?.clock;
    return html`<div class="transport row screen" role="group" aria-label="Playback">
      <div class="buttons">
        <button aria-label="Previous event" title="Previous event" data-step=${position > 0 ? "back" : ""} @click=${back}>${icon("back")}</button>
        <button class="primary" aria-label=${playing ? "Pause" : "Play"}
          @click=${() => (playing ? playback.pause() : playback.play())}>${icon(playing ? "pause" : "play")}</button>
        <button aria-label="Next event" title="Next event" data-step=${position < 1 ? "next" : ""} @click=${forward}>${icon("forward")}</button>
      </div>
      <input type="range" min="0" max="200" aria-label="Time" aria-valuetext="after ${clock}"
        .value=${`${Math.round(200 * position)}`} @input=${scrub} />
    </div>`;
  }

  private matrix(answer: JourneyAnswer): TemplateResult {
    return html`<fieldset class="inputs own row screen" ?disabled=${this.locked} aria-label="Your own plan">
      ${textField({
        name: "rides",
        label: "The matrix: a word for each traveller, with 1 to ride and 0 to walk",
        value: this.own ? this.fields.rides : this.typed("rides") && written(answer.rows),
        error: this.journey.errorIn("rides"),
        onInput: (value) => this.type("rides", value),
      })}
    </fieldset>`;
  }

  /** The fields may be a press ahead of the last answer, so a matrix there comes first. */
  private toggle(who: number, stretch: number): void {
    const answer = this.journey.value;
    if (!answer) return;
    const ahead = this.journey.pending && /^[01]+( [01]+)*$/.test(this.asked.rides);
    const words = (ahead ? this.asked.rides : written(answer.rows)).split(" ");
    const rows = words.map((word, row) =>
      [...word].map((rides, column) => Number(rides) ^ Number(row === who && column === stretch)),
    );
    this.change({ rides: written(rows), bikes: `${answer.bikes}` });
  }
}

function written(rows: number[][]): string {
  return rows.map((row) => row.join("")).join(" ");
}
