import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { VIEWS } from "../contract/views.ts";
import { toHash } from "../fields.ts";
import { icon } from "../parts.ts";
import { define, View } from "../views/view.ts";

/** The site's header. It fires `ws-dialog`, with "share" or "embed" as its detail. */
class Header extends View {
  static override properties = { current: {}, more: { state: true } };
  static override styles = [
    View.styles,
    css`
      header.row {
        gap: 0.25em min(1.5em, 1cqi + 0.1em);
        margin-bottom: 0.8em;
        padding-bottom: 0.5em;
        border-bottom: 1px solid var(--line);
        align-items: start;
      }
      h1 {
        display: flex;
        gap: 0.35em;
        align-items: center;
        margin: 0.1em 0 0;
        font-size: 1.4em;
      }
      h1 .icon {
        color: var(--accent);
      }
      header > .row {
        gap: 0.4em;
        margin-left: auto;
        font-size: 0.875em;
      }
      nav {
        flex: 1 1 0;
        font-size: 0.95em;
      }
      nav div {
        display: flex;
        flex-wrap: wrap;
      }
      nav :is(a, button) {
        min-height: 0;
        padding: 0.4em 0.65em;
        border: 0;
        border-radius: 0.4em;
        background: none;
        color: var(--soft);
        text-decoration: none;
      }
      nav :is(a, button):hover {
        background: var(--wash);
      }
      nav button::after {
        content: "▾" / "";
      }
      nav [aria-expanded="true"]::after {
        content: "▴" / "";
      }
      nav :is([aria-current="page"], button.current) {
        color: var(--ink);
        text-decoration: underline 2px var(--accent);
        text-underline-offset: 0.45em;
      }
      @container (width < 56em) {
        nav {
          flex-basis: 100%;
          order: 1;
          margin: 0 -0.25em;
          font-size: clamp(0.8em, 3.6cqi, 0.95em);
        }
        nav :is(a, button) {
          gap: 0.2em;
          padding: 0.5em clamp(0.2em, 2.5cqi - 0.45em, 0.65em);
        }
        .more {
          column-gap: 0.6em;
        }
      }
      @container (width < 28em) {
        .present {
          display: none;
        }
        header.row {
          margin-bottom: 0.4em;
          padding-bottom: 0.2em;
        }
        h1 {
          font-size: 1.25em;
        }
      }
    `,
  ];

  current = "plan";
  private more = false;

  protected override willUpdate(changed: PropertyValues): void {
    // On a phone the open list would push the view off the screen.
    const roomy = matchMedia("(min-width: 40em)").matches;
    if (changed.has("current")) this.more = roomy && VIEWS[this.current].listed === "more";
  }

  protected override render(): TemplateResult {
    const open = (detail: string) => this.dispatchEvent(new CustomEvent("ws-dialog", { detail }));
    return html`<header class="row">
      <h1>${icon("whistle")} Whistlestop</h1>
      <nav aria-label="Views">
        <div>
          ${this.links("main")}
          <button class=${!this.more && VIEWS[this.current].listed === "more" ? "current" : ""} aria-label="More views" aria-expanded=${this.more}
            @click=${() => (this.more = !this.more)}>More</button>
        </div>
        <div class="more" ?hidden=${!this.more}>${this.links("more")}</div>
      </nav>
      <div class="row">
        <button class="present" @click=${() => this.change({ present: "on" })}>Present</button>
        <button @click=${() => open("share")}>Share</button>
        <button @click=${() => open("embed")}>Embed</button>
      </div>
    </header>`;
  }

  /** Links carry all the fields along, so that no view loses what another was given. */
  private links(place: string): TemplateResult[] {
    const { fields, current } = this;
    // The Python view starts from the code for the view before it.
    const from = current === "python" ? fields.from : current;
    return Object.entries(VIEWS)
      .filter(([, { listed }]) => listed === place)
      .map(
        ([view, { title }]) =>
          html`<a href="#${toHash({ ...fields, view, from: view === "python" ? from : "" })}"
            aria-current=${view === current ? "page" : "false"}>${title}</a>`,
      );
  }
}

define("ws-header", Header);
