/** The site's header, with its six places; the tabs of a place; and Present, Share and Embed. */

import { css, html, type TemplateResult } from "lit";
import { VIEWS } from "../contract/views.ts";
import { viewOf } from "../fields.ts";
import { icon } from "../parts.ts";
import { define, View } from "../views/view.ts";

const PLACES = ["Learn", "Plan", "Teach", "Rota", "Paper", "Help"];

const linkStyles = css`
  nav {
    display: flex;
  }
  nav a {
    padding: 0.6em 0.75em 0.5em;
    border-bottom: 2px solid transparent;
    color: var(--soft);
    text-decoration: none;
    white-space: nowrap;
  }
  nav a:hover {
    border-color: var(--line);
    color: var(--ink);
  }
  nav a[aria-current]:not([aria-current="false"]) {
    border-color: var(--accent);
    color: var(--ink);
  }
  @media (forced-colors: active) {
    nav a[aria-current="false"] {
      border-color: Canvas;
    }
  }
`;

/** A page that stands `alone` is named for its view, and has no places. */
class Header extends View {
  static override properties = { alone: { type: Boolean } };
  static override styles = [
    View.styles,
    linkStyles,
    css`
      header {
        display: flex;
        gap: 1.5em;
        align-items: center;
        min-height: 3em;
        margin-bottom: 1em;
        border-bottom: 1px solid var(--line);
      }
      h1 {
        margin: 0;
        font-size: 1.3em;
      }
      h1 > * {
        display: flex;
        gap: 0.35em;
        align-items: center;
        min-width: 1.5em;
        min-height: 1.8em;
        color: inherit;
        text-decoration: none;
      }
      h1 .icon {
        color: var(--accent);
      }
      nav {
        align-self: end;
        margin-bottom: -1px;
      }
      nav a {
        padding-bottom: 0.65em;
      }
      ws-tools {
        margin-left: auto;
      }
      @container (width < 52em) {
        ws-tools {
          display: none;
        }
      }
      @container (width < 38em) {
        header {
          gap: 0;
          margin-bottom: 0.6em;
        }
        h1 a span {
          display: none;
        }
        nav {
          flex: 1;
          font-size: min(1em, 4.3cqi);
        }
        nav a {
          flex: auto;
          padding-inline: 0;
          text-align: center;
        }
      }
    `,
  ];

  alone = false;

  protected override render(): TemplateResult {
    const view = viewOf(this.fields);
    const link = (title: string) => {
      const place = title.toLowerCase();
      const current = place === view ? "page" : place === VIEWS[view].place;
      return html`<a href=${this.href({ view: place })} aria-current=${current}>${title}</a>`;
    };
    const home = this.href({ view: "home" }).replace(/#view=home$/, "#");
    const places = html`<h1>
        <a href=${home} aria-label="Whistlestop">${icon("whistle")} <span>Whistlestop</span></a>
      </h1>
      <nav aria-label="Places">${PLACES.map(link)}</nav>`;
    return html`<header>
      ${this.alone ? html`<h1><span>${icon("whistle")} ${VIEWS[view].title}</span></h1>` : places}
      <ws-tools .fields=${this.fields} ?alone=${this.alone}></ws-tools>
    </header>`;
  }
}

/** Links to the views of the current place, if it has several. */
class Tabs extends View {
  static override styles = [
    View.styles,
    linkStyles,
    css`
      :host {
        display: contents;
      }
      nav {
        flex-wrap: wrap;
        gap: 0 1.4em;
        margin-bottom: 0.4em;
        font-size: 0.9em;
        font-weight: 600;
      }
      nav a {
        padding: 0.25em 0;
      }
    `,
  ];

  protected override render(): TemplateResult | "" {
    const current = viewOf(this.fields);
    const { place } = VIEWS[current];
    const views = Object.keys(VIEWS)
      .filter((view) => place && VIEWS[view].place === place && VIEWS[view].tab)
      .sort((one, other) => Number(other === place) - Number(one === place));
    if (views.length < 2 || VIEWS[current].article) return "";
    const link = (view: string) =>
      html`<a href=${this.href({ view })} aria-current=${view === current && "page"}>${VIEWS[view].title}</a>`;
    return html`<nav aria-label="Views">${views.map(link)}</nav>`;
  }
}

/** The ways to take the current view elsewhere. A page that stands `alone` is only shared. */
class Tools extends View {
  static override properties = { alone: { type: Boolean } };
  static override styles = [
    View.styles,
    css`
      .row {
        flex-wrap: nowrap;
        gap: 0.4em;
        font-size: 0.875em;
      }
      button {
        border-color: var(--line);
      }
    `,
  ];

  alone = false;

  protected override render(): TemplateResult | "" {
    if (VIEWS[viewOf(this.fields)].article) return "";
    return html`<div class="row">
      <button ?hidden=${this.alone} @click=${() => this.change({ present: "on" })}>Present</button>
      <button @click=${() => this.openDialog("share")}>Share</button>
      <button ?hidden=${this.alone} @click=${() => this.openDialog("embed")}>Embed</button>
    </div>`;
  }
}

define("ws-header", Header);
define("ws-tabs", Tabs);
define("ws-tools", Tools);
