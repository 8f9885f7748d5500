/** The styles of Build's grid. */

import { css } from "lit";

export const gridStyles = css`
  :host {
    container-type: inline-size;
  }
  .scroll {
    --names: 2em;
    --margin: 2.1em;
    --room: (100cqi - var(--names) - var(--margins) * var(--margin) - 4px) / var(--size);
    --largest: min(5em, var(--picture-height, max(20em, 2.5em * var(--size))) / var(--size));
    --cell: clamp(25px, var(--room), var(--largest));
    position: relative;
    overflow-y: hidden;
    scroll-padding: 0 calc(var(--margins) * var(--margin)) 0 var(--names);
  }
  table {
    width: calc(var(--names) + var(--size) * var(--cell) + var(--margins) * var(--margin));
    margin: 0 auto;
    border-collapse: separate;
    border-spacing: 0;
    table-layout: fixed;
    user-select: none;
    -webkit-user-select: none;
  }
  th,
  td,
  thead th {
    position: relative;
    padding: 0;
    border: 0;
    font-size: 1em;
    line-height: 1;
    text-align: center;
    vertical-align: middle;
  }
  th,
  thead th {
    color: var(--soft);
    font-size: 0.75em;
    font-weight: 600;
  }
  thead th {
    height: 2.2em;
  }
  th.names {
    width: calc(var(--names) / 0.75);
  }
  th.margin {
    width: calc(var(--margin) / 0.75);
  }
  .cell {
    height: var(--cell);
    color: var(--on-type);
    cursor: pointer;
    touch-action: pan-y pinch-zoom;
    -webkit-tap-highlight-color: transparent;
  }
  [aria-readonly="true"] .cell {
    cursor: default;
    touch-action: auto;
  }
  .sideways {
    display: none;
    margin: 0;
  }
  /* Where the grid is wider than a phone, a finger must be able to scroll it. */
  @container (width < 30em) {
    .sideways {
      display: block;
    }
    .wide .cell {
      touch-action: auto;
    }
  }
  .cell b {
    position: absolute;
    inset: 1px;
    display: grid;
    place-content: center;
    border: 1px solid transparent;
    border-radius: 3px;
    font-size: calc(0.45em + var(--cell) / 5);
    font-weight: 600;
    pointer-events: none;
    print-color-adjust: exact;
  }
  /* The palette's patterns for these ranks, at the size that the canvases draw them. */
  .rank-1 {
    background: repeating-linear-gradient(135deg, rgb(0 0 0 / 0.15) 0 1px, transparent 1.5px 5.66px);
  }
  .rank-2 {
    background: radial-gradient(rgb(0 0 0 / 0.2) 0.8px, transparent 1.3px) center / 6px 6px;
  }
  .cell:focus-visible {
    z-index: 2;
    border-radius: 0.2em;
    outline: 3px solid var(--ink);
    outline-offset: -1px;
    box-shadow: 0 0 0 4px var(--card);
  }
  @media (hover: hover) {
    [aria-readonly="false"] .cell:hover b {
      filter: brightness(1.08);
    }
  }
  .cell.halted::before {
    position: absolute;
    inset: 0 auto 0 -1.5px;
    z-index: 1;
    border-left: 3px solid var(--accent);
    box-shadow: -1.5px 0 var(--card), 1.5px 0 var(--card);
    content: "";
  }
  th.halted::before {
    position: absolute;
    bottom: 0;
    left: -0.45em;
    width: 0.9em;
    height: 0.7em;
    background: var(--accent);
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    content: "";
    forced-color-adjust: none;
  }
  .tally {
    height: 2.2em;
    font-size: 0.75em;
    font-weight: 600;
  }
  /* The names and the rows' counts stay in sight while a wide grid scrolls between them. */
  .wide :is(th:first-child, .margin, tbody .tally) {
    position: sticky;
    inset: auto 0;
    z-index: 1;
    background: var(--card);
  }
  .wide :is(.margin, tbody .tally):not(:last-child) {
    right: calc(var(--margin) / 0.75);
  }
  .right {
    color: var(--good);
  }
  .wrong {
    color: var(--accent);
  }
`;
