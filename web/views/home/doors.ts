/** The four ways on from the home page, each a picture and a line. */

import { css, html, type SVGTemplateResult, svg, type TemplateResult } from "lit";

/** A rectangle in the colour of a type of worker. The pictures are 120 by 64. */
const block = (x: number, y: number, width: number, height: number, rank: number) =>
  svg`<rect x=${x + 0.75} y=${y + 0.75} width=${width - 1.5} height=${height - 1.5} rx="1.5"
    .style=${`fill: var(--type-${rank})`}></rect>`;

const child = ([x, y, rank]: number[]) =>
  svg`<circle cx=${x} cy=${y} r="4.5" .style=${`fill: var(--type-${rank})`}></circle>`;

const SHARED_JOB = svg`
  ${[
    [0, 0, 44, 0],
    [44, 0, 38, 2],
    [82, 0, 30, 3],
    [0, 1, 66, 1],
    [66, 1, 46, 0],
    [0, 2, 28, 3],
    [28, 2, 84, 4],
  ].map(([x, lane, width, rank]) => block(4 + x, 5 + 18 * lane, width, 18, rank))}
  <path class="ink" d="M117 1v62"></path>`;

const PUZZLE = svg`
  ${["11000", "00110", "10001", "011"].map((row, y) =>
    [...row].map((slow, x) => block(10 + 16 * x, 16 * y, 16, 16, Number(slow))),
  )}
  <path class="faint" d="M59 49h14v14h-14zM75 49h14v14h-14z" stroke-dasharray="3 2"></path>
  <path class="good" d="M98 8l3 4l7-9M98 24l3 4l7-9M98 40l3 4l7-9"></path>`;

const PITCH = svg`
  <path class="faint" d="M8 1h104v47H8zM60 1v47M51 24.5a9 9 0 1 0 18 0a9 9 0 1 0-18 0M8 13h12v23H8M112 13h-12v23h12"></path>
  ${[
    [15, 24, 2],
    [38, 12, 2],
    [38, 37, 2],
    [84, 13, 2],
    [80, 34, 0],
    [38, 58, 1],
    [50, 58, 1],
    [62, 58, 1],
  ].map(child)}
  <path class="accent" d="M70 58q10-2 10-15m-4 4l4-4l3 5"></path>`;

/** A rectangle of 8 by 5, cut into squares as Euclid's algorithm cuts it. */
const SQUARES = svg`${[
  [0, 0, 5, 1],
  [5, 0, 3, 0],
  [5, 3, 2, 1],
  [7, 3, 1, 0],
  [7, 4, 1, 0],
].map(([x, y, side, rank]) => block(9 + 12.8 * x, 12.8 * y, 12.8 * side, 12.8 * side, rank))}`;

const DOORS: [view: string, title: string, line: string, picture: SVGTemplateResult][] = [
  ["plan", "Share out a job", "Prints, tests or chairs: who does what, and when.", SHARED_JOB],
  [
    "teach",
    "Teach or set homework",
    "Puzzles that mark themselves, and figures for your slides.",
    PUZZLE,
  ],
  ["rota", "Fair playing time", "Equal minutes for every child, with few stoppages.", PITCH],
  ["paper", "The paper", "Higgins’s results, one at a time, with every example running.", SQUARES],
];

export const doorStyles = css`
  .doors {
    display: grid;
    grid-template-columns: repeat(2, 1fr);
    gap: 0.75em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .doors a {
    display: grid;
    grid-template-columns: 7.5em 1fr;
    gap: 0.1em 1.1em;
    align-content: center;
    height: 100%;
    color: inherit;
    text-decoration: none;
  }
  .doors a:hover {
    border-color: var(--accent);
  }
  .doors b {
    align-self: end;
    font: 600 1.1em / 1.3 var(--serif);
  }
  .doors svg {
    grid-row: span 2;
    align-self: center;
    overflow: visible;
  }
  .doors path {
    fill: none;
    stroke: var(--edge);
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .doors .ink {
    stroke: var(--ink);
    stroke-width: 2;
  }
  .doors .good {
    stroke: var(--good);
    stroke-width: 2;
  }
  .doors .accent {
    stroke: var(--accent);
    stroke-width: 2;
  }
  @container (width < 44em) {
    .doors {
      grid-template-columns: 1fr;
    }
    .doors a {
      grid-template-columns: 5.5em 1fr;
    }
  }
`;

/** `link` makes the link to a view. */
export function doors(
  link: (view: string, content: TemplateResult) => TemplateResult,
): TemplateResult {
  return html`<ul class="doors">
    ${DOORS.map(([view, title, line, picture]) => {
      const content = html`<svg viewBox="0 0 120 64" aria-hidden="true">${picture}</svg>
        <b>${title}</b> <span class="note">${line}</span>`;
      return html`<li>${link(view, content)}</li>`;
    })}
  </ul>`;
}
