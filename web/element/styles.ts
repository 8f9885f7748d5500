/** The styles of the element’s own box, and of the layout inside it. */

import { css } from "lit";

export const elementStyles = css`
  :host([hidden]) {
    display: none;
  }
  /* Nothing that the host page's text inherits gets in, but for light or dark. */
  .whistlestop {
    all: initial;
    display: block;
    box-sizing: border-box;
    padding: 0.75em;
    border-radius: 0.7em;
    background: var(--paper);
    color: var(--ink);
    color-scheme: inherit;
    direction: ltr;
    font: var(--whistle-size, 16px) / 1.5 var(--sans);
    visibility: inherit;
  }
  @supports not (color: light-dark(#fff, #000)) {
    :host(:not([page])) .whistlestop:not(.dark) {
      color-scheme: light;
    }
  }
  .whistlestop.light {
    color-scheme: light;
  }
  .whistlestop.dark {
    color-scheme: dark;
  }
  .whistlestop.site {
    min-height: 100vh;
    padding: 0.6em clamp(0.6em, 2.5vw, 2em) 1em;
    border-radius: 0;
    /* Grows for a projector. */
    font-size: clamp(1rem, 1.1vw, 2.5rem);
  }
  .inner {
    container-type: inline-size;
  }
  .site .inner {
    max-width: 80em;
    margin: auto;
  }
  .content,
  .columns,
  .result {
    display: grid;
    align-content: start;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
    outline: 0;
  }
  .columns {
    row-gap: 0.7em;
  }
  @media screen {
    @container (width >= 69em) {
      .sidebar {
        grid-template-columns: 19.5em minmax(0, 1fr);
        column-gap: 2.2em;
      }
      .sidebar:has(> [wide]) {
        grid-template-columns: 29em minmax(0, 1fr);
      }
      .sidebar ws-editor {
        --question-gap: 1.1em;
        padding-top: 0.2em;
      }
    }
  }
  .content > p {
    margin: 0;
  }
  /* A narrow header holds the places alone, and the tools stand under the view. */
  .below {
    margin-top: 1em;
  }
  @container (width >= 52em) {
    .below {
      display: none;
    }
  }
  .loading {
    justify-content: center;
    margin: 0;
  }
  slot {
    display: none;
  }
  ::slotted(figure) {
    margin: 0;
  }
  .still slot {
    display: block;
  }
  .still :is(.view, .answer) {
    display: none;
  }
  footer {
    margin-top: 2.5em;
    padding-top: 0.8em;
    border-top: 1px solid var(--line);
  }
  @media print {
    .printed-still slot {
      display: block;
    }
    .printed-still :is(.view, .answer) {
      display: none;
    }
    .whistlestop.whistlestop {
      --whistle-background: #fff;
      min-height: 0;
      color-scheme: light;
    }
  }
`;
