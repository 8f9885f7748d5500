/** The look of the rows. */

import { css } from "lit";

export const rowsStyles = css`
  .scroll {
    --row: 2.6em;
    contain: content;
    max-height: 22em;
    overflow-anchor: none;
    scroll-padding-top: 4em;
  }
  .scroll.squad:not(.long) {
    max-height: none;
  }
  table {
    width: 100%;
  }
  .waiting {
    opacity: 0.75;
  }
  th,
  td {
    padding: 2px;
    border: 0;
    vertical-align: middle;
  }
  thead {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--paper);
  }
  thead th {
    padding-inline: 0.3em 0.5em;
    white-space: nowrap;
  }
  thead th.mapped {
    padding-inline: 2px;
  }
  th span {
    display: block;
    contain: inline-size;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  th select {
    width: 100%;
    contain: inline-size;
    color: var(--ink);
    font-weight: 400;
  }
  select {
    min-height: 2em;
    padding: 0.1em 0.2em;
  }
  select.small {
    font-size: 0.85em;
  }
  tr[data-at] {
    height: var(--row);
  }
  input[data-column] {
    width: 100%;
    min-width: 3em;
    min-height: 2.2em;
    padding: 0.2em 0.4em;
    text-overflow: ellipsis;
  }
  :focus-visible {
    outline-offset: 0;
  }
  th.count {
    width: 3.5em;
  }
  th.time {
    width: 34%;
  }
  td.name input {
    min-width: 5em;
  }
  td.unused input {
    border-color: transparent;
    background: none;
    color: var(--soft);
  }
  .end {
    width: 1%;
    text-align: right;
    white-space: nowrap;
  }
  button.remove {
    border-color: transparent;
    background: none;
    color: var(--soft);
    font-size: 1.05em;
  }
  .doubted {
    border-color: var(--caution);
    border-style: dashed;
    box-shadow: 0 0 0 1px var(--caution);
  }
  button.other {
    margin: 0 0.3em 0.3em 0;
    border-color: var(--caution);
    color: var(--caution);
    overflow-wrap: anywhere;
  }
  .below p {
    margin: 0 0 0.3em;
  }
  .left-out {
    display: flex;
    gap: 0.5em;
    align-items: center;
    contain: inline-size;
    color: var(--soft);
    white-space: nowrap;
  }
  .left-out button {
    flex: none;
  }
  .left-out s {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .row {
    margin-top: 0.3em;
  }
`;
