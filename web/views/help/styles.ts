/** The look of the manual: its contents, and a column of prose. */

import { css } from "lit";

export const helpStyles = css`
  .manual {
    display: grid;
    grid-template-columns: 13em minmax(0, 46em);
    gap: 2.5em;
    justify-content: center;
    align-items: start;
  }
  nav {
    position: sticky;
    top: 0;
    max-height: 100vh;
    padding: 0.5em 0.2em;
    overflow-y: auto;
    font-size: 0.9em;
  }
  nav ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  nav ul ul {
    margin: 0.2em 0 0.4em 0.6em;
    border-left: 1px solid var(--line);
  }
  nav a {
    display: block;
    padding: 0.25em 0.6em;
    border-radius: 0.4em;
    color: var(--soft);
    text-decoration: none;
  }
  nav a:is(:hover, [aria-current="page"]) {
    background: var(--wash);
    color: var(--ink);
  }
  article {
    line-height: 1.6;
    overflow-wrap: break-word;
  }
  article h2 {
    margin-top: 0.3em;
    font-size: 2em;
  }
  article :is(h3, h4) {
    margin: 1.6em 0 0.4em;
    font: 600 1.4em / 1.25 var(--serif);
  }
  article h4 {
    font-size: 1.1em;
  }
  article :is(h2, h3, h4) {
    outline: 0;
    scroll-margin-top: 0.5em;
  }
  pre,
  .table {
    margin: 0 0 1em;
    overflow-x: auto;
    font-size: 0.92em;
  }
  :not(pre) > code {
    padding: 0.1em 0.25em;
    border-radius: 0.25em;
    background: var(--wash);
  }
  td code {
    display: inline-block;
  }
  @container (width < 48em) {
    .manual {
      display: block;
    }
    nav {
      position: static;
    }
    nav ul {
      display: flex;
      flex-wrap: wrap;
    }
    nav ul ul {
      display: none;
    }
  }
`;
