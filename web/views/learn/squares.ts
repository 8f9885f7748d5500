/** A rectangle whose sides are the two counts, cut into one square for each stop. */

import { css, html, type TemplateResult } from "lit";
import type { Rectangle } from "../../contract/learn-schemes.ts";
import { SPEEDS, typed } from "../article.ts";
import { share } from "./step.ts";

export const squaresStyles = css`
  .rectangle {
    display: grid;
    grid-template-columns: auto minmax(0, calc(var(--tallest, 15em) * var(--aspect)));
    gap: 0.35em;
    justify-content: center;
    place-items: center;
  }
  .extremes {
    --tallest: calc(var(--picture-height) * 0.55);
  }
  .rectangle > span {
    font-size: 0.85em;
    font-weight: 600;
  }
  .rectangle .across {
    grid-column: 2;
  }
  .rectangle .sheet {
    position: relative;
    width: 100%;
    outline: 1px solid var(--edge);
    aspect-ratio: var(--aspect);
  }
  .square {
    position: absolute;
    container-type: inline-size;
  }
  .square > *,
  .square::after {
    position: absolute;
    inset: 0;
  }
  .square::after {
    border: dashed var(--edge);
    border-width: 0 1px 1px 0;
    content: "";
  }
  .square > span {
    display: grid;
    place-content: center;
    font: 600 clamp(0.8em, 30cqw, 2.2em) / 1 var(--serif);
  }
  .square:not(.cut) > div {
    opacity: 0.4;
  }
  .square.cut {
    color: var(--on-type);
    forced-color-adjust: none;
  }
  .square.cut::after {
    border-style: solid;
    border-color: var(--on-type);
  }
  .square.halting::after {
    z-index: 1;
    inset: -2px;
    border: 3px solid var(--accent);
  }
  @container (width < 0.9em) {
    .square > span {
      display: none;
    }
  }
`;

/** How far a scheme has got: the squares that are cut, and how much of the next is filled. */
export interface Cutting {
  cut: number;
  filled: number;
  halting: boolean;
}

/** While the answer is `held`, only the first square is cut. */
export function rectangle(shape: Rectangle, held = false, cutting?: Cutting): TemplateResult {
  const { width, height, majority } = shape;
  const squares = shape.squares.slice(0, held ? 1 : undefined);
  const { cut, filled, halting } = cutting ?? { cut: squares.length, filled: 0, halting: false };
  const tiles = squares.map(({ x, y, side, rank }, index) => {
    const place = `left: ${share(x / width)}; top: ${share(y / height)};
      width: ${share(side / width)}; height: ${share(side / height)}`;
    const state = index < cut ? `cut ${halting && index === cut - 1 ? "halting" : ""}` : "";
    const part = index < cut ? 1 : index === cut ? filled : 0;
    return html`<div class="square ${state}" data-halt=${index} .style=${place}>
      <div class="fill-${rank}" .style=${`width: ${share(part)}`}></div><span>${side}</span>
    </div>`;
  });
  const sides = squares.map(({ side }) => side).join(", ");
  const label = `A rectangle of ${width} ${SPEEDS[majority]} by ${height} ${SPEEDS[1 - majority]}, ${held ? "with a first square" : "cut into squares"} of side ${sides}`;
  return html`<div class="rectangle" role="img" aria-label=${label} .style=${`--aspect: ${width / height}`}>
    <span class="across">${typed(majority, `${width} ${SPEEDS[majority]}`)}</span>
    <span>${typed(1 - majority, `${height} ${SPEEDS[1 - majority]}`)}</span>
    <div class="sheet">${tiles}</div>
  </div>`;
}
