/** The styles of one rota's headline, pictures, steps and chart, on a screen and on paper. */

import { css } from "lit";

export const resultStyles = css`
  :host {
    container-type: inline-size;
  }
  .result {
    overflow-wrap: anywhere;
  }
  h3 {
    margin: 0;
    font-size: 1.4em;
  }
  h4 {
    margin: 0 0 0.2em;
  }
  p {
    margin: 0;
  }
  .proved {
    color: var(--good);
    font-weight: 600;
  }
  .actions,
  .sharing {
    margin-top: 0.7em;
  }
  .pictures {
    display: var(--fitted, flex);
    gap: 0.75em;
    margin-top: 0.9em;
    padding-bottom: 0.4em;
    scroll-snap-type: x proximity;
  }
  .pictures > div {
    flex: 0 0 min(16em, 84%);
    min-width: 0;
    font-size: 0.9em;
    scroll-snap-align: start;
  }
  .totals {
    margin-bottom: 0.4em;
  }
  ws-chart {
    --natural: calc(var(--lanes) * 1.9em + 3.5em);
    --canvas-height: min(var(--natural), var(--picture-height, 44em));
  }
  .both {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: 1em 1.5em;
    align-items: start;
    margin-top: 0.9em;
  }
  .steps {
    margin: 0;
    padding: 0;
  }
  .steps li {
    display: grid;
    grid-template-columns: 6.1em minmax(0, 1fr);
    padding: 0.35em 0;
    border-top: 1px solid var(--line);
    break-inside: avoid;
  }
  .steps li.start {
    border-top-color: var(--edge);
  }
  .when {
    font-weight: 700;
    font-variant-numeric: tabular-nums;
  }
  :is(.start, .break) .when {
    color: var(--accent);
  }
  table {
    width: 100%;
  }
  tbody {
    border-bottom: 1px solid var(--line);
    break-inside: avoid;
  }
  th {
    white-space: nowrap;
  }
  tbody :is(th, td) {
    padding-block: 0.15em;
    border: 0;
  }
  tbody tr:first-child > * {
    padding-top: 0.4em;
  }
  tbody tr:last-child > * {
    padding-bottom: 0.4em;
  }
  thead th {
    padding-top: 0;
  }
  @container (width < 42em) {
    .both {
      grid-template-columns: minmax(0, 1fr);
    }
    /* Given a height, the chart stands for the list. */
    .both > :first-child {
      display: var(--fitted, revert);
    }
  }
  @container (width < 30em) {
    .actions button,
    ::slotted(button) {
      flex: 1 1 40%;
      min-height: 2.75em !important;
    }
  }
  @media print {
    .result {
      font-size: var(--printed);
    }
    .both {
      grid-template-columns: minmax(0, 1fr);
    }
    .steps {
      columns: 20em;
    }
    ws-chart {
      --canvas-height: calc(var(--lanes) * 1.6em + 3.5em);
    }
  }
`;
