/** The Embed dialog: the snippet for where a view will go, the view as a zip, and a preview. */

import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { VIEWS } from "../contract/views.ts";
import { heightError, pixelsOf } from "../element/fit-height.ts";
import { type Fields, fieldsOfView } from "../fields.ts";
import { errorLine, textField } from "../parts.ts";
import { siteUrl } from "../runtime/python.ts";
import { Dialog } from "./dialog.ts";
import { save } from "./downloads.ts";
import { HOSTS, isLoopback } from "./embed/hosts.ts";
import { preview } from "./embed/preview.ts";
import { embedStyles } from "./embed/styles.ts";
import { DOWNLOAD_DOUBT } from "./sandbox.ts";
import type { Still } from "./snippets.ts";

const CHOICES: Record<string, [label: string, options: Fields]> = {
  host: [
    "Where will it go?",
    Object.fromEntries(Object.entries(HOSTS).map(([key, { name }]) => [key, name])),
  ],
  part: ["Show", { "": "The whole plan", stage: "The animation alone", matrix: "The chart alone" }],
  controls: [
    "Controls",
    {
      full: "Readers may change anything",
      locked: "Inputs locked",
      hidden: "Inputs hidden",
      none: "Picture only",
    },
  ],
  theme: ["Colours", { "": "As the reader prefers", light: "Light", dark: "Dark" }],
};

export class EmbedDialog extends Dialog {
  static override properties = {
    chosen: { state: true },
    tall: { state: true },
    still: { state: true },
    withStill: { state: true },
    withScheme: { state: true },
    packing: { state: true },
  };
  static override styles = [Dialog.styles, embedStyles];

  protected heading = "Embed this view";
  private chosen: Fields = { host: "page", controls: "full", theme: "light", height: "" };
  /** How tall the preview is, which a frame should be too. */
  private tall = 600;
  private still?: Still;
  private withStill = true;
  private withScheme?: boolean;
  /** How the download is going. */
  private packing: { says?: string; error?: string } = {};

  private readonly sizes = new ResizeObserver(([{ target }]) => {
    this.tall = Math.ceil(target.clientHeight / 20) * 20 + 20;
  });

  protected override updated(): void {
    const box = this.renderRoot.querySelector(".preview");
    if (box) this.sizes.observe(box);
  }

  protected content(): TemplateResult {
    return html`${this.choices()} ${this.heightError ? errorLine(this.heightError, "height") : this.snippets()}`;
  }

  private get heightError(): string {
    return this.chosen.height && heightError(this.chosen.height);
  }

  private snippets(): TemplateResult {
    const { host, part, ...look } = this.chosen;
    // Whose answer is on screen is no part of an activity for others.
    const work: Fields = this.keepsScheme ? {} : { cells: "", schedule: "" };
    const view = part || this.fields.view;
    const shown = fieldsOfView({
      ...this.fields,
      ...look,
      ...work,
      view,
      student: "",
      present: "",
    });
    const still = this.still ?? { sentence: `${VIEWS[shown.view].title}.` };
    const height = pixelsOf(shown.height ?? "") || this.tall;
    const embedding = { fields: shown, height, still: this.withStill ? still : undefined };
    const snippets = HOSTS[host].snippets.map(
      ({ kind, steps, write }) => html`<div>
        <h3>As ${kind === "frame" ? "a frame" : "an element"}</h3>
        <ol class="note">${steps.map((step) => html`<li>${step}</li>`)}</ol>
        ${this.copyable(`${kind} snippet`, write(embedding), 4)}
      </div>`,
    );
    const onStill = (taken: Still) => {
      this.still = taken;
    };
    return html`${isLoopback(siteUrl("")) ? loopbackWarning() : ""}
      <div class="snippets">${snippets}</div>
      ${HOSTS[host].snippets.some(({ kind }) => kind === "element") ? corsNote() : ""}
      ${this.activity(shown, still)}
      <h3>Preview</h3>
      <div class="preview">${guard([JSON.stringify(shown)], () => preview(shown, onStill))}</div>`;
  }

  /** A lecturer who has just tried a challenge seldom means to hand out the answer with it. */
  private get keepsScheme(): boolean {
    return this.withScheme ?? this.chosen.controls !== "full";
  }

  private choices(): TemplateResult {
    const onInput = (height: string) => this.choose({ height: height.trim() });
    const building = this.fields.cells || this.fields.schedule;
    const hasParts = this.fields.view === "plan" && !this.shown?.schedule;
    return html`<div class="choices row">
      ${Object.keys(CHOICES).map((name) => (name !== "part" || hasParts ? this.choice(name) : ""))}
      ${textField({ name: "height", label: "Height in pixels", placeholder: "as needed", value: this.chosen.height, error: this.heightError, onInput })}
      ${tick("With a still picture", this.withStill, (on) => (this.withStill = on))}
      ${building ? tick("With the scheme on screen", this.keepsScheme, (on) => (this.withScheme = on)) : ""}
    </div>`;
  }

  private choice(name: string): TemplateResult {
    const [label, options] = CHOICES[name];
    const choose = (event: Event) =>
      this.choose({ [name]: (event.target as HTMLSelectElement).value });
    return html`<label class="field">
      <span>${label}</span>
      <select @change=${choose}>
        ${Object.entries(options).map(
          ([value, text]) =>
            html`<option value=${value} ?selected=${value === this.chosen[name]}>${text}</option>`,
        )}
      </select>
    </label>`;
  }

  /** A place brings its own height, unless one has been typed. */
  private choose(patch: Fields): void {
    const { host, height } = this.chosen;
    const usual = patch.host && height === (HOSTS[host].height ?? "");
    this.chosen = {
      ...this.chosen,
      ...patch,
      ...(usual && { height: HOSTS[patch.host].height ?? "" }),
    };
  }

  private activity(fields: Fields, still: Still): TemplateResult {
    const { says = "", error } = this.packing;
    return html`<h3>As a file for a course system</h3>
      <div class="activity row">
        <p class="note">
          A zip that opens on this view and needs no other site. In Moodle, add it as a <b>SCORM package</b>,
          which reports completion and a score; or add it as a <b>File</b>, unzip it, make index.html the
          main file and set Display to Open. A score that a browser reports suits practice. The check is
          <b>Mark a class</b>, or <code>whistlestop mark</code>.
        </p>
        <button @click=${() => this.download(fields, still)}>Download this activity</button>
      </div>
      <p class="note" role="status">${says}</p>
      ${errorLine(error)}`;
  }

  private async download(fields: Fields, still: Still): Promise<void> {
    this.packing = { says: "Packing the files…" };
    try {
      const { activityZip } = await import("./activity.ts");
      const file = await activityZip(fields, still);
      save(file, false);
      this.packing = {
        says: `${file.name} is ${(file.size / 1e6).toFixed(1)} MB. ${DOWNLOAD_DOUBT}`,
      };
    } catch (error) {
      this.packing = { error: `The activity was not made. ${(error as Error).message}` };
    }
  }
}

function tick(label: string, on: boolean, set: (on: boolean) => void): TemplateResult {
  return html`<label class="row note">
    <input type="checkbox" .checked=${on} @change=${() => set(!on)} /> ${label}
  </label>`;
}

function corsNote(): TemplateResult {
  return html`<p class="note cors">
    If that page is on another site, this site’s server must allow it (CORS) by sending
    <code>Access-Control-Allow-Origin: *</code>. GitHub Pages does. An ordinary frame needs nothing.
  </p>`;
}

function loopbackWarning(): TemplateResult {
  return html`<p class="loopback" role="note">
    <b>These snippets work only on this computer.</b> They point at ${new URL(siteUrl("")).host}, a loopback
    address. Put the site on a web server and press Embed there, or download the activity below.
  </p>`;
}
