/** The match clock's styles: large enough to read at arm's length, and to press with a cold thumb. */

import { css } from "lit";

export const touchlineStyles = css`
  :host {
    scroll-margin: 0.5em;
    overflow-wrap: anywhere;
  }
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20em), 1fr));
    gap: 0.8em 2em;
    background: var(--card);
  }
  .wide {
    width: 100%;
    font-weight: 600;
  }
  .caution,
  .error {
    margin: 0.6em 0 0;
  }
  .pitch {
    margin-inline: auto;
  }
  section:focus-visible {
    outline: 0;
  }
  button {
    min-height: 2.9em;
  }
  h3 {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.5em;
    justify-content: space-between;
    margin: 0 0 0.2em;
    font: 700 1em / 1.4 var(--sans);
    font-variant-numeric: tabular-nums;
  }
  .clock {
    display: flex;
    gap: 0.5em;
    align-items: center;
    justify-content: space-between;
  }
  .clock button {
    min-width: 6.5em;
    min-height: 3.2em;
    font-size: 1.1em;
    font-weight: 600;
    white-space: nowrap;
  }
  .phase {
    color: var(--soft);
    font-weight: 600;
  }
  .time {
    font-size: 3.2em;
    font-weight: 700;
    font-variant-numeric: tabular-nums;
    line-height: 1;
    white-space: nowrap;
  }
  .panel {
    margin: 0.6em 0 0;
    padding: 0.6em 0.75em;
    border: 2px solid transparent;
    border-radius: 0.6em;
    background: var(--wash);
  }
  .panel:not(.form) > p {
    margin: 0;
    font-size: 1.15em;
  }
  .panel.soon {
    border-color: var(--type-0);
    background: color-mix(in srgb, var(--type-0) 22%, var(--card));
  }
  .panel.due {
    --soft: var(--on-type);
    background: var(--type-0);
    color: var(--on-type);
  }
  .panel.due > p {
    font-size: 1.35em;
    line-height: 1.35;
  }
  .due button {
    border-color: var(--on-type);
    background: var(--on-type);
    color: #fff;
    font-weight: 600;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    margin-top: 0.6em;
  }
  .buttons button {
    flex: 1 1 40%;
    padding-inline: 0.3em;
    font-size: 0.9em;
  }
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
  }
  .form > * {
    margin: 0;
  }
  .people {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
  }
  .people button {
    flex: 1 0 auto;
    min-width: 4.8em;
    line-height: 1.15;
  }
  .tick {
    display: flex;
    gap: 0.6em;
    align-items: center;
    min-height: 2.75em;
  }
  .typing {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.5em;
    align-items: end;
  }
  .typing input {
    min-height: 2.9em;
  }
  .squad {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(7.5em, 1fr));
    grid-template-rows: auto 1fr;
    gap: 0.5em 1em;
    margin: 0.8em 0 0.6em;
  }
  .squad > :first-child {
    grid-row: span 2;
  }
  .squad h3 {
    border-bottom: 1px solid var(--line);
    color: var(--soft);
    font-size: 0.85em;
  }
  .squad ul,
  .log {
    margin: 0;
    padding: 0;
  }
  .squad li {
    display: flex;
    gap: 0.4em;
    justify-content: space-between;
    white-space: nowrap;
  }
  .squad li > :first-child {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .squad li > :last-child {
    color: var(--soft);
    font-variant-numeric: tabular-nums;
  }
  summary {
    padding-block: 0.7em;
    font-size: 1em;
  }
  .log li {
    display: grid;
    grid-template-columns: 3.2em minmax(0, 1fr) fit-content(6.5em);
    gap: 0.4em;
    align-items: center;
    padding: 0.25em 0;
    border-top: 1px solid var(--line);
  }
  .log button {
    min-height: 3.1em;
    line-height: 1.1;
    overflow-wrap: normal;
  }
`;
