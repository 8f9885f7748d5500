/** The styles of Compare's table. */

import { css } from "lit";

export const compareStyles = css`
  :host {
    container-type: inline-size;
  }
  header {
    justify-content: space-between;
    min-height: 2.2em;
  }
  header h2 {
    margin: 0;
  }
  table {
    position: relative;
    width: 100%;
    margin-bottom: 0.5em;
  }
  th,
  td {
    vertical-align: baseline;
  }
  tbody th {
    font-weight: 400;
  }
  tbody th > :is(button, b) {
    font-weight: 600;
  }
  small,
  .key {
    display: var(--fitted, block);
  }
  small {
    color: var(--soft);
    font-size: 0.8em;
  }
  small button.link {
    min-height: 1.9em;
  }
  .key {
    margin: 0;
  }
  dt {
    margin-top: 0.5em;
    font-weight: 600;
  }
  dd {
    margin: 0;
  }
  .good {
    color: var(--good);
    font-weight: 600;
  }
  .over {
    width: 26%;
  }
  .bar {
    forced-color-adjust: none;
    position: relative;
    display: flex;
    height: 0.8em;
    margin: 0.2em 0;
  }
  .bar::after {
    position: absolute;
    inset: -0.2em auto -0.2em var(--optimum);
    border-left: 2px solid var(--ink);
    content: "";
  }
  .working {
    background: var(--type-1);
  }
  .halted {
    background: repeating-linear-gradient(135deg, var(--accent) 0 3px, transparent 3px 5px);
  }
  .fitted :is(th, td) {
    padding-block: 0.15em;
  }
  .fitted .also {
    display: block;
  }
  .also > * {
    display: inline-block;
    margin: 0 0.3em;
  }
  .also > b {
    margin-left: 0;
    font-weight: inherit;
  }
  .also > b:not(:last-child)::after {
    content: ",";
  }
  td > span:first-child,
  .charted .stops {
    white-space: nowrap;
  }
  /* Each chart takes the whole width, under its figures, so that all share one time axis. */
  .charted tr {
    display: grid;
    grid-template-columns: 5fr 4fr 7em;
    align-items: baseline;
  }
  .charted tbody :is(th, td):not(.chart) {
    padding-bottom: 0;
    border: 0;
  }
  td.chart {
    grid-column: 1 / -1;
    padding: 0.2em 0;
    font-size: 0.9em;
  }
  @container (width < 44em) {
    .bar,
    .key,
    .summary {
      display: none;
    }
    table {
      font-size: 0.9em;
    }
    th,
    td {
      padding-right: 0.5em;
    }
    /* A method's name takes a line of its own, above its figures. */
    table:not(.fitted) tr {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 3.5em 5.2em;
    }
    table.charted tr {
      grid-template-columns: minmax(0, 1fr) 7em;
    }
    table:not(.fitted) tr > :first-child {
      grid-column: 1 / -1;
      padding-bottom: 0;
      border: 0;
    }
    .over {
      width: auto;
    }
    .fitted td > span:first-child {
      white-space: normal;
    }
  }
`;
