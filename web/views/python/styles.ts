/** The styles of the Python view. */

import { css } from "lit";

export const pythonStyles = css`
  .bench {
    --editor-height: 10em;
  }
  .bench.alone {
    --editor-height: 0;
  }
  .bar {
    min-height: 2.4em;
    gap: 0.5em;
  }
  .bar h3 {
    margin: 0;
  }
  .bar select {
    flex: 1 1 6em;
    width: 0;
    max-width: 20em;
    margin-left: auto;
    text-overflow: ellipsis;
  }
  section .bar {
    align-content: center;
    align-items: baseline;
  }
  .editor {
    border: 1px solid var(--edge);
    border-radius: 0.5em;
  }
  .editor .cm-editor {
    max-height: 42em;
  }
  .editor .cm-content:focus-visible {
    outline: 0;
  }
  .tinted {
    --tint: var(--type-0);
    padding: 0.6em 1em;
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }
  .faulty,
  .stderr {
    --tint: var(--accent);
  }
  .sound {
    --tint: var(--good);
  }
  pre.card {
    max-height: 24em;
    margin: 0;
    padding: 0.7em 1em;
    font-size: 0.875em;
  }
  pre.stderr {
    white-space: pre-wrap;
  }
  .figure {
    justify-self: start;
    align-self: start;
    max-width: 100%;
    border-radius: 0.5em;
  }
  .empty {
    display: grid;
    min-height: 7em;
    place-content: center;
    border: 1px dashed color-mix(in srgb, var(--edge), var(--line));
    background: none;
    text-align: center;
  }
  dl {
    margin: 0;
  }
  dt {
    margin-top: 0.5em;
    color: var(--ink);
    overflow-wrap: anywhere;
  }
  dd {
    margin: 0;
  }
  @container (width >= 56em) {
    .bench:not(.alone) {
      --editor-height: 22em;
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
`;
