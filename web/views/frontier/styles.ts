/** The styles of Trade-off and of its chart. */

import { css } from "lit";

export const chartStyles = css`
  path {
    fill: none;
    stroke-linejoin: round;
  }
  .grid {
    stroke: var(--line);
  }
  .axis {
    stroke: var(--edge);
  }
  .slower {
    stroke: color-mix(in srgb, var(--type-1), var(--ink) 25%);
    stroke-width: 2;
  }
  .halted {
    stroke: var(--accent);
    stroke-dasharray: 5 4;
    stroke-width: 1.5;
  }
  .total,
  .point,
  .scheme {
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  .point {
    fill: var(--card);
  }
  .best {
    stroke: var(--good);
    stroke-width: 3;
  }
  .proved {
    fill: var(--ink);
  }
  .best.proved {
    fill: var(--good);
  }
  .impossible {
    fill: var(--soft);
    fill-opacity: 0.2;
  }
  .scheme {
    fill: var(--type-0);
  }
  .chosen {
    stroke: var(--ink);
    stroke-width: 2;
  }
  svg text.name {
    fill: var(--ink);
    font-weight: 600;
    paint-order: stroke;
    stroke: var(--card);
    stroke-linejoin: round;
    stroke-width: 5;
  }
  svg text.winner {
    fill: var(--good);
  }
`;

export const viewStyles = css`
  header {
    justify-content: space-between;
    min-height: 2.2em;
    margin-bottom: 0.2em;
  }
  header h2 {
    margin: 0;
  }
  .cost {
    flex-wrap: nowrap;
    max-width: 40em;
    font-weight: 600;
    white-space: nowrap;
  }
  .cost input {
    flex: 1;
    width: 0;
    height: 2.4em;
  }
  .cost span:last-child {
    min-width: 3.6em;
    color: var(--accent);
    font-variant-numeric: tabular-nums;
  }
  .verdict {
    font: 1.1em / 1.35 var(--serif);
  }
  .chart {
    height: var(--picture-height, var(--natural));
    margin-bottom: 0.5em;
    border-radius: 0.3em;
    touch-action: manipulation;
  }
  .chart.near {
    cursor: pointer;
  }
  .chart > svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  .lead,
  details,
  .detail .why {
    display: var(--fitted, block);
  }
  .detail .why {
    flex-basis: 100%;
    margin: -0.4em 0 0;
    font-size: 0.9em;
  }
  .detail {
    padding: 0.5em 0.8em;
    border-radius: 0.5em;
    background: var(--wash);
  }
  .detail p {
    flex: 1 1 16em;
    margin: 0;
    overflow-wrap: anywhere;
  }
  .detail span {
    display: inline-block;
  }
  .detail .note,
  small {
    display: block;
  }
  small {
    color: var(--soft);
    font-size: 0.85em;
    font-weight: 400;
  }
  details {
    margin-top: 0.4em;
  }
  table {
    width: 100%;
    font-size: 0.9em;
    white-space: nowrap;
  }
  @container (width < 40em) {
    .lead {
      font-size: 0.875em;
    }
    /* The sentence changes length as the slider moves, and the chart must not jump. */
    .verdict {
      min-height: 5.4em;
      font-size: 1em;
    }
  }
`;
