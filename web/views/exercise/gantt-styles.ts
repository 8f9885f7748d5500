/** The styles of the Gantt editor. */

import { css } from "lit";

export const ganttStyles = css`
  :host {
    --wash: color-mix(in srgb, var(--ink) 7%, var(--card));
    --line: color-mix(in srgb, var(--ink) 20%, var(--card));
    position: relative;
    container-type: inline-size;
    overflow-x: clip;
    user-select: none;
  }
  .tray {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    align-items: center;
    min-height: 3.5em;
    padding: 0.4em;
    border: 1px dashed var(--edge);
    border-radius: 0.5em;
  }
  .chart {
    display: grid;
    grid-template-columns: fit-content(9em) minmax(0, 1fr);
    gap: 0.3em 0.7em;
    align-items: center;
    padding: 1.3em 0.8em 0 3px;
  }
  .name {
    font-size: 0.875em;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .name small {
    display: block;
    color: var(--soft);
  }
  .track,
  .axis {
    position: relative;
  }
  .track {
    height: 3em;
    background: linear-gradient(90deg, var(--line) 1px, var(--wash) 1px) 0 / var(--tick);
  }
  .armed .track:not(.barred) {
    outline: 1px dashed var(--edge);
    cursor: copy;
  }
  .barred,
  .busy {
    background: repeating-linear-gradient(135deg, var(--line) 0 3px, transparent 3px 8px);
  }
  .axis {
    height: 1.6em;
    color: var(--soft);
    font-size: 0.8em;
  }
  .axis span {
    position: absolute;
    translate: -50%;
  }
  .bar,
  .bar:hover,
  .bar:disabled {
    display: inline-flex;
    flex-direction: column;
    gap: 0;
    align-items: center;
    justify-content: center;
    min-height: 2.6em;
    padding: 0;
    overflow: hidden;
    border: 1px solid color-mix(in srgb, var(--on-type) 55%, var(--paint));
    border-radius: 0.25em;
    background: var(--paint);
    color: var(--on-type);
    line-height: 1.1;
    white-space: nowrap;
    opacity: 1;
    cursor: default;
    print-color-adjust: exact;
  }
  .bar:enabled {
    cursor: grab;
    touch-action: none;
  }
  .tray .bar,
  .bar.carried {
    min-width: 2.8em;
    padding: 0 0.5em;
  }
  .track :is(.bar, i) {
    position: absolute;
    top: 0;
    bottom: 0;
  }
  .track i,
  .bar.ghost {
    pointer-events: none;
  }
  .bar.selected {
    z-index: 1;
    box-shadow: inset 0 0 0 2px var(--on-type);
  }
  .bar.faulty {
    border-bottom: 0.4em dotted #a01800;
    opacity: 0.9;
  }
  .bar.lifted {
    opacity: 0.3;
  }
  .bar.ghost {
    z-index: 2;
    overflow: visible;
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.4);
  }
  .bar.carried {
    position: absolute;
    translate: -50% -50%;
  }
  .track .finish {
    padding-left: 0.4em;
    color: var(--soft);
    font: 0.8em / 3.75 var(--sans);
  }
  .track .mark {
    top: -0.3em;
    z-index: 1;
    padding-left: 0.25em;
    border-left: 2px dashed;
    color: var(--accent);
    font: 0.75em / 1.2 var(--sans);
  }
  .track .mark:not(:empty) {
    top: -1.5em;
  }
  .track .mark:not(.due) {
    color: var(--good);
  }
  @container (width < 30em) {
    .chart {
      grid-template-columns: minmax(0, 1fr);
      row-gap: 0.15em;
      padding-top: 0.4em;
    }
    .axis span:nth-child(even) {
      display: none;
    }
    .name small {
      display: inline;
    }
    .name.note {
      display: none;
    }
  }
`;
