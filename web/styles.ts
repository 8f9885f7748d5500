/** The colours, type and plain controls that every component shares. */

import { css, unsafeCSS } from "lit";

const BY_DAY_AND_NIGHT = {
  paper: ["#fbf8f2", "#17191d"],
  ink: ["#24211c", "#ece8e0"],
  accent: ["#b3321c", "#ff9678"],
  card: ["#fff", "#2c3038"],
  good: ["#1d6b43", "#7fd6a4"],
  caution: ["#7a4e00", "#f4c566"],
};

function colours(choose: (light: string, dark: string) => string) {
  const pairs = Object.entries(BY_DAY_AND_NIGHT);
  return unsafeCSS(pairs.map(([name, [a, b]]) => `--own-${name}: ${choose(a, b)};`).join(""));
}

/** The design tokens, set once inside the element. A host page may set any `--whistle-*`. */
export const tokens = css`
  .whistlestop {
    --paper: var(--whistle-background, var(--own-paper));
    --ink: var(--whistle-text, var(--own-ink));
    --accent: var(--whistle-accent, var(--own-accent));
    --card: color-mix(in srgb, var(--paper), var(--own-card) 60%);
    --soft: color-mix(in srgb, var(--ink) 74%, var(--paper));
    --edge: color-mix(in srgb, var(--ink) 52%, var(--paper));
    --line: color-mix(in srgb, var(--ink) 14%, var(--paper));
    --wash: color-mix(in srgb, var(--ink) 6%, var(--paper));
    --good: var(--own-good);
    --caution: var(--own-caution);
    --on-type: #1c1a17;
    --type-0: var(--whistle-type-1, #f4b942);
    --type-1: var(--whistle-type-2, #79b4e3);
    --type-2: var(--whistle-type-3, #7fcba4);
    --type-3: var(--whistle-type-4, #e5a0c4);
    --type-4: var(--whistle-type-5, #b5a5ea);
    --type-5: var(--whistle-type-6, #f09a72);
    --type-6: var(--whistle-type-7, #c4cf6a);
    --type-7: var(--whistle-type-8, #b3b0a8);
    --sans: var(--whistle-font, system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif);
    --serif: var(--whistle-font, Charter, "Bitstream Charter", "Iowan Old Style", Cambria, Georgia, serif);
    --mono: ui-monospace, "Cascadia Mono", Menlo, Consolas, monospace;
  }
  /* Before light-dark(), CSS cannot ask what the host page chose, so only our own follows the system. */
  .whistlestop {
    ${colours((light) => light)}
  }
  @media screen {
    .whistlestop.dark {
      ${colours((_, dark) => dark)}
    }
  }
  @media screen and (prefers-color-scheme: dark) {
    :host([page]) .whistlestop:not(.light) {
      ${colours((_, dark) => dark)}
    }
  }
  @supports (color: light-dark(#fff, #000)) {
    .whistlestop {
      ${colours((light, dark) => `light-dark(${light}, ${dark})`)}
    }
  }
`;

/** Plain controls and type, for every component. */
export const base = css`
  :host {
    display: block;
    min-width: 0;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--ink);
    outline-offset: 2px;
  }
  h1,
  h2,
  h3 {
    margin: 0 0 0.4em;
    font: 600 1.5em / 1.25 var(--serif);
  }
  h3 {
    font-size: 1.15em;
  }
  p {
    margin: 0 0 0.75em;
  }
  a {
    color: var(--accent);
    text-underline-offset: 0.15em;
  }
  button,
  input,
  select,
  textarea {
    min-height: 2.4em;
    max-width: 100%;
    margin: 0;
    padding: 0.4em 0.65em;
    border: 1px solid var(--edge);
    border-radius: 0.4em;
    background: var(--card);
    color: inherit;
    font: inherit;
    accent-color: var(--accent);
  }
  input:is([type="range"], [type="checkbox"], [type="radio"]) {
    min-width: 1.5em;
    min-height: 1.5em;
    padding: 0;
    border: 0;
    background: none;
  }
  ::placeholder {
    color: var(--soft);
    opacity: 1;
  }
  [aria-invalid="true"] {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  button {
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    justify-content: center;
    cursor: pointer;
  }
  button:hover {
    background: var(--wash);
  }
  button:is(.primary, [aria-pressed="true"]) {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--paper);
  }
  button.small {
    min-width: 2em;
    min-height: 2em;
    padding: 0.1em 0.55em;
    font-size: 0.85em;
  }
  /* A button that reads as a link in a line of text. */
  button.link {
    min-height: 1.75em;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-align: start;
    text-decoration: underline;
    text-underline-offset: 0.15em;
  }
  :is(button, input, select, textarea):is(:disabled, [aria-disabled="true"]) {
    cursor: not-allowed;
    opacity: 0.6;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  summary {
    width: fit-content;
    padding: 0.25em 0;
    color: var(--soft);
    font-size: 0.9em;
    cursor: pointer;
  }
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  caption {
    padding: 0.4em 0;
    color: var(--soft);
    text-align: left;
  }
  th,
  td {
    padding: 0.4em 1em 0.4em 0;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: top;
  }
  thead th {
    color: var(--soft);
    font-size: 0.85em;
    font-weight: 600;
  }
  sub {
    font-size: 0.7em;
    line-height: 0;
  }
  progress {
    accent-color: var(--accent);
  }
  code,
  pre {
    font: 0.9em / 1.5 var(--mono);
  }
  .icon {
    width: 1.15em;
    height: 1.15em;
    flex: none;
    fill: currentColor;
  }
  /* A label above its control. */
  .field {
    display: grid;
    gap: 0.15em;
    align-content: start;
    min-width: 0;
  }
  .field > :is(span, label):first-child {
    color: var(--soft);
    font-size: 0.85em;
    font-weight: 600;
  }
  .field > :is(input, select, textarea) {
    width: 100%;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 0.75em;
    align-items: center;
  }
  .card {
    padding: 0.9em 1em;
    border: 1px solid var(--line);
    border-radius: 0.7em;
    background: var(--card);
  }
  .lead {
    max-width: 46em;
    color: var(--soft);
  }
  .note {
    color: var(--soft);
    font-size: 0.875em;
  }
  .error {
    color: var(--accent);
    font-size: 0.9em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .caution {
    padding-left: 0.6em;
    border-left: 3px solid;
    color: var(--caution);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }
  /* After a pause, so that an answer which follows a keystroke at once does not flicker. */
  .stale {
    opacity: var(--stale, 0.4);
    transition: opacity 0.15s 0.25s;
  }
  .stale > *,
  :host(.stale) > * {
    --stale: 1;
  }
  /* Wraps what may be too wide or tall. Give it tabindex="0", a role and a label. */
  .scroll {
    max-width: 100%;
    overflow: auto;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (forced-colors: active) {
    button[aria-pressed="true"] {
      border-color: Highlight;
      text-decoration: underline 2px;
    }
  }
  @media print {
    .screen {
      display: none !important;
    }
  }
`;
