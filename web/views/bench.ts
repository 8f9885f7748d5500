/** The styles of a view in two columns: the reader's work, and its result. */

import { css } from "lit";

export const benchStyles = css`
  :host {
    container-type: inline-size;
  }
  h2 {
    margin-bottom: 0.15em;
  }
  .lead {
    max-width: none;
  }
  .lead :is(b, code) {
    color: var(--ink);
  }
  .bench {
    display: grid;
    gap: 0.6em 1em;
    align-items: start;
  }
  .bench,
  .stack {
    grid-template-columns: minmax(0, 1fr);
  }
  .stack {
    display: grid;
    gap: 0.6em;
  }
  .stack > *,
  .card > :last-child {
    margin-bottom: 0;
  }
  .tinted {
    border-color: color-mix(in srgb, var(--tint) 55%, var(--card));
    background: color-mix(in srgb, var(--tint) 8%, var(--card));
  }
  kbd {
    padding: 0 0.3em;
    border: 1px solid var(--line);
    border-radius: 0.25em;
    background: var(--wash);
    font: 0.9em var(--mono);
  }
`;
