/** The rota view's own styles: its layout, notices and trade-off. */

import { css } from "lit";
import { formStyles } from "./form-styles.ts";

const layout = css`
  :host {
    scroll-margin: 0.5em;
  }
  .tabs {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    margin-bottom: 0.8em;
  }
  .tabs > div {
    display: flex;
    flex: 0 1 22.5em;
    gap: 0.4em;
  }
  .tabs button {
    flex: 1;
    font-weight: 600;
  }
  .tabs select {
    flex: 0 1 22.5em;
    min-width: 0;
  }
  .planning {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8em 2em;
  }
  .whole,
  .choices h3 {
    margin: 1em 0 0;
  }
  .searching > * {
    margin-top: 0.7em;
  }
  .notice {
    justify-content: space-between;
    padding: 0.5em 0.75em;
    border-radius: 0.5em;
    background: var(--wash);
    overflow-wrap: anywhere;
  }
  .notice span {
    flex: 1 1 9em;
  }
  .offer {
    margin-bottom: 0.75em;
  }
  .offer p {
    margin-bottom: 0.4em;
  }
  .choices {
    display: var(--fitted, block);
    max-width: 34em;
  }
  .choices .choice {
    display: grid;
    grid-template-columns: 7.6em minmax(0, 1fr) 6em;
    gap: 0.6em;
    align-items: center;
    width: 100%;
    margin-top: 0.35em;
    text-align: left;
  }
  .choice[aria-current="true"] {
    outline: 2px solid var(--ink);
    outline-offset: -2px;
  }
  .choice:focus-visible {
    outline-offset: 2px;
  }
  .choice > :last-child {
    line-height: 1.2;
    text-align: right;
  }
  .choice small {
    display: block;
    color: var(--soft);
  }
  .gap i {
    display: block;
    min-width: 2px;
    height: 0.7em;
    border-radius: 0.2em;
    background: var(--type-5);
  }
  @media screen {
    @container (width >= 52em) {
      .planning {
        grid-template-columns: 22.5em minmax(0, 1fr);
      }
    }
  }
  @media print {
    .card {
      padding: 0;
      border: 0;
      background: none;
    }
  }
`;

export const styles = [formStyles, layout];
