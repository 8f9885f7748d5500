/** The styles that puzzles and exercises share: the verdict, hints and handing in. */

import { css } from "lit";

export const workStyles = css`
  h2:focus-visible {
    outline: 0;
  }
  h2,
  .lead,
  .offer {
    overflow-wrap: anywhere;
  }
  .offer {
    margin-bottom: 0.6em;
    padding: 0.5em 1em;
    border-color: var(--caution);
  }
  .tools {
    gap: 0.4em;
    margin-top: 0.4em;
  }
  .verdict.valid {
    --tint: var(--type-0);
  }
  .verdict.met {
    --tint: var(--good);
  }
  .verdict.met h3 {
    color: var(--good);
  }
  .verdict h3 {
    margin-bottom: 0.15em;
  }
  .verdict p {
    margin-bottom: 0;
  }
  .verdict > :is(button, p),
  .hints li {
    margin-top: 0.6em;
  }
  .hints {
    margin: 0;
    padding-left: 1.4em;
    color: var(--soft);
  }
  .hand-in {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 0.5em;
    align-items: end;
    margin-top: 0.5em;
  }
  .hand-in .field {
    flex: 1 1 10em;
  }
  .hand-in ws-copy {
    flex: 1 1 14em;
  }
`;
