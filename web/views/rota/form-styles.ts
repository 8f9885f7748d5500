/** The styles of the rota's form. */

import { css } from "lit";

export const formStyles = css`
  .inputs.inputs {
    align-items: start;
    margin-bottom: 0.2em;
  }
  .inputs :is(.field.players, .field.format, ws-squad-rows, .ticks) {
    flex: 1 1 100%;
    min-width: 0;
  }
  .inputs .field {
    flex: 1;
  }
  .inputs .field.places {
    flex: 0 0 3.8em;
  }
  .inputs .field.every {
    flex: 0 0 7em;
  }
  .field > span:first-child {
    white-space: nowrap;
  }
  textarea {
    resize: vertical;
  }
  .players small {
    display: var(--fitted, block);
    color: var(--soft);
    font-size: 0.8em;
  }
  .players .skipped {
    display: block;
    color: var(--caution);
    overflow-wrap: anywhere;
  }
  .settled > summary {
    color: var(--ink);
    font-size: 1em;
    font-weight: 600;
  }
  .tick {
    display: flex;
    gap: 0.6em;
    align-items: center;
    min-height: 2.4em;
  }
  details {
    display: var(--presented, block);
  }
  summary {
    padding-block: 0.6em;
  }
  details .note {
    margin-bottom: 0.4em;
  }
  .rules {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.5em 0.75em;
  }
  .rules > :not(.min_spell, .max_bench, .max_stoppages, .games) {
    grid-column: span 2;
  }
  @media (pointer: coarse) {
    :is(button, select, input:not([type="checkbox"])) {
      min-height: 2.75em;
    }
  }
  /* Given a height, the form closes up. */
  .fitted .inputs :is(.field.players, .field.format) {
    flex: 9 1 12em;
  }
  .fitted textarea {
    max-height: 4em;
  }
  .fitted summary {
    padding-block: 0.2em;
  }
`;
