/** The layout of a step: its opening, its figure with the sliders under it, and its prose. */

import { css } from "lit";

export const learnStyles = css`
  h2 {
    outline: 0 !important;
    font-size: clamp(1.45em, 4cqi, 1.8em);
  }
  .opening p {
    margin-bottom: 0;
  }
  /* A step's picture leaves room on the screen for its sliders and its question. */
  article:not(.fitted) figure {
    --picture-height: 16em;
  }
  figure h3 {
    color: var(--soft);
    font: 600 0.85em / 1.5 var(--sans);
  }
  .sliders {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(9em, 1fr));
    gap: 0.4em 1.5em;
  }
  .sliders:has(> :only-child) {
    max-width: 24em;
  }
  .sliders .field > span {
    display: flex;
    gap: 0.35em;
    align-items: center;
    font-weight: 400;
    white-space: nowrap;
  }
  .sliders b {
    margin-left: auto;
    color: var(--ink);
    font-size: 1.15em;
    font-variant-numeric: tabular-nums;
  }
  .waiting {
    display: grid;
    min-height: 18em;
    place-content: center;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20em), 1fr));
    gap: 0.75em;
  }
  .stack {
    display: grid;
    gap: 0.6em;
  }
  .explanation,
  .full {
    display: var(--fitted, block);
  }
  /* With a height to fit, the picture takes the width, and the words before it give way after a prediction. */
  .fitted,
  .fitted .column {
    max-width: none;
  }
  .fitted :is(.courses, .record),
  .fitted.shown :is(.steps, .opening p) {
    display: none;
  }
  .fitted h2 {
    margin: 0;
    font-size: 1.4em;
  }
  .fitted .opening p {
    font-size: 0.95em;
    line-height: 1.35;
  }
  .fitted :is(.steps ol, figure, .predict, .outcome, .onward) {
    margin-block: 0.35em;
  }
  .fitted :is(.predict, .outcome) {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em 1em;
    align-items: center;
    padding-block: 0.3em;
  }
  .fitted :is(.question, .verdict) {
    flex: 1 1 18em;
    font-size: 1.05em;
  }
  .fitted :is(.predict, .outcome) .row {
    margin: 0;
  }
  .fitted a.button {
    padding-block: 0.2em;
  }
  .fitted .onward {
    padding: 0;
    border: 0;
  }
`;
