/** The styles of Plan's questions, which stand in a column or, given the width, in a row. */

import { css } from "lit";

export const editorStyles = css`
  :host {
    container-type: inline-size;
  }
  .editor,
  .questions {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--question-gap, 0.6em) 1.5em;
  }
  .question {
    display: block;
    margin: 0 0 0.3em;
    font: 600 1.05em / 1.3 var(--serif);
  }
  textarea {
    display: block;
    width: 100%;
    max-height: 6.9em;
    resize: none;
  }
  @supports (field-sizing: content) {
    textarea {
      field-sizing: content;
    }
  }
  .doubted {
    border-color: var(--caution);
    box-shadow: 0 0 0 1px var(--caution);
  }
  .read {
    display: var(--fitted, flex);
    flex-wrap: wrap;
    gap: 0.1em 1em;
    min-height: 1.4em;
    margin: 0.4em 0 0;
    padding: 0;
    color: var(--soft);
    font-size: 0.8em;
    line-height: 1.4;
    list-style: none;
    overflow-wrap: anywhere;
  }
  section {
    position: relative;
  }
  section:has(ws-rows) textarea {
    max-height: 3.9em;
  }
  ws-rows {
    margin-top: 0.4em;
  }
  button.link.as-rows {
    position: absolute;
    top: -0.05em;
    right: 0;
    min-height: 1.9em;
    font-size: 0.8em;
    text-decoration: none;
    gap: 0.3em;
  }
  :is(.as-rows, .actions > button)::after {
    content: "▾" / "";
  }
  :is(.as-rows, .actions > button)[aria-expanded="true"]::after {
    content: "▴" / "";
  }
  .trouble {
    gap: 0.2em 0.75em;
    margin-top: 0.3em;
    overflow-wrap: anywhere;
  }
  .trouble p {
    margin: 0;
  }
  .swapping > .row {
    flex-wrap: nowrap;
  }
  .choice {
    display: flex;
    flex: none;
  }
  .choice label {
    display: grid;
    cursor: pointer;
  }
  .choice label > * {
    grid-area: 1 / 1;
  }
  .choice input {
    z-index: 1;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: inherit;
  }
  .choice span {
    min-width: 3.1em;
    padding: 0.4em 0;
    border: 1px solid var(--edge);
    border-radius: 0.4em 0 0 0.4em;
    background: var(--card);
    text-align: center;
  }
  .choice :last-child span {
    border-left: 0;
    border-radius: 0 0.4em 0.4em 0;
  }
  .choice :checked + span {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--paper);
    forced-color-adjust: none;
  }
  .choice :disabled + span {
    opacity: 0.6;
  }
  .choice :focus-visible + span {
    outline: 2px solid var(--ink);
    outline-offset: 2px;
  }
  .field.handover {
    grid-template-columns: minmax(0, min-content) 5.5em;
    gap: 0.5em;
    align-items: center;
  }
  .field.handover > span:first-child {
    min-width: 6em;
    font-size: 0.8em;
    font-weight: 400;
    line-height: 1.2;
    text-align: right;
  }
  .settings {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em 0.75em;
    align-items: start;
    font-size: 0.9em;
  }
  .settings > * {
    flex: 1 1 14em;
    min-width: 0;
  }
  .settings > :is(.max_halts, .effort) {
    flex-basis: 7em;
  }
  .settings label.row {
    flex-wrap: nowrap;
  }
  .actions {
    display: flex;
    flex-basis: 100%;
    gap: 0.5em;
  }
  .actions :is(button, select) {
    height: 2.4em;
    border-color: var(--line);
    background: none;
  }
  .example {
    display: flex;
    flex: 1;
    gap: 0.5em;
    align-items: center;
  }
  .actions select {
    flex: 1;
    width: 0;
    background: var(--paper);
  }
  .reference {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 19em), 1fr));
    gap: 0.5em 2em;
    font-size: 0.9em;
  }
  .reference p {
    margin: 0.5em 0 0;
  }
  dl {
    margin: 0;
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  dt {
    font-weight: 600;
  }
  dd {
    margin: 0 0 0.4em;
  }
  dd span {
    color: var(--soft);
  }
  @container (width >= 36em) {
    .editor:not(.alone) .questions {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .settings > * {
      flex-grow: 0;
    }
    .settings > :is(.method, .objective, .actions) {
      flex-basis: 20em;
    }
    .settings > .actions:not(:has(.example)) {
      flex-basis: auto;
    }
    .actions:not(:only-child) {
      margin-top: 1.42em;
    }
  }
  @container (width >= 50em) {
    .editor:not(.alone) .questions:not(:has(ws-rows)) {
      grid-template-columns: minmax(0, 4fr) minmax(0, 3fr) auto;
    }
  }
`;
