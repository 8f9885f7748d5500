/** <ws-match-bar>: shows a match under way from any other screen, and leads back to its clock. */

import { css, html, LitElement, type TemplateResult } from "lit";
import { define } from "../../define.ts";
import { toHash } from "../../fields.ts";
import { match } from "./match.ts";
import { flashOnSignal, phase, time } from "./match-parts.ts";
import { redrawOn } from "./watching.ts";

class MatchBar extends LitElement {
  static override properties = { covered: { state: true } };
  // It stands outside <whistle-stop>, and so has none of its tokens.
  static override styles = css`
    :host {
      position: sticky;
      z-index: 5;
      top: 0;
      display: block;
    }
    a {
      display: flex;
      flex-wrap: wrap;
      gap: 0.1em 0.8em;
      justify-content: center;
      padding: 0.75em;
      background: #24211c;
      color: #fff;
      font: 600 1rem / 1.3 system-ui, sans-serif;
      font-variant-numeric: tabular-nums;
      text-decoration: none;
    }
    a.due {
      background: #f4b942;
      color: #1c1a17;
    }
    @media print {
      :host {
        display: none;
      }
    }
  `;

  /** Whether the clock itself is showing. */
  covered = false;

  constructor() {
    super();
    redrawOn(this, match);
    redrawOn(this, match, "tick");
    flashOnSignal(this, "a");
  }

  protected override render(): TemplateResult | "" {
    if (!match.begun || this.covered) return "";
    const due = match.playing && match.owed.length > 0;
    const muted = match.running && !match.quiet && match.signals.muted;
    const hash = toHash({ ...match.fields, view: "rota", screen: "clock" });
    return html`<aside aria-label="Match under way">
      <a class=${due ? "due" : ""} href="#${hash}">
        <span>${due ? "Change now" : phase()} ${time()}</span>
        <u>${muted ? "Tap to turn the whistle on" : "Back to the match"}</u>
      </a>
    </aside>`;
  }
}

define("ws-match-bar", MatchBar);

/** The bar, on the site's own pages. An embedded rota leaves its host's page alone. */
export const bar = document.createElement("ws-match-bar") as MatchBar;
if (document.querySelector("whistle-stop[page]")) document.body.prepend(bar);
