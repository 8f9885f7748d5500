/** The styles of the Build view, apart from its grid. */

import { css } from "lit";

export const buildStyles = css`
  .steps {
    gap: 0.35em;
    margin-bottom: 0.9em;
  }
  .steps button {
    min-width: 2.4em;
    padding: 0 0.75em;
    border-radius: 1.2em;
    font-size: 0.875em;
  }
  .steps [aria-pressed="false"] .tick {
    color: var(--good);
  }
  .types {
    overflow-wrap: anywhere;
    gap: 0.1em 1.2em;
    margin: 0 0 0.4em;
    padding: 0;
    font-size: 0.85em;
    list-style: none;
  }
  .halts {
    margin-right: auto;
    font-variant-numeric: tabular-nums;
  }
  .halts span {
    color: var(--accent);
    font-size: 0.8em;
  }
  .fitted ws-player {
    --picture-height: calc(var(--whole-picture) - 5em);
  }
  .fitted {
    --whole-picture: var(--picture-height);
  }
  details,
  .guide {
    display: var(--fitted, block);
  }
  .guide {
    border-style: dashed;
    background: none;
  }
  .guide b {
    color: var(--ink);
  }
  @container (width < 66em) {
    .steps [aria-pressed="false"] .title {
      display: none;
    }
  }
  @container (width < 46em) {
    .steps .title {
      display: none;
    }
    .steps button {
      padding: 0 0.4em;
    }
    .sheet {
      padding: 0.75em 0.6em;
    }
  }
  @container (width >= 46em) {
    .bench {
      grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    }
  }
`;
