/** Fits an embed to the height that it was given. */

import { keepFitted } from "./fit-content.ts";

const SMALLEST_TEXT = 11;
const LEAST_PICTURE_EM = 13;
const LEAST_HEIGHT = 100;

export function pixelsOf(height: string): number {
  return Number(height.trim().replace(/px$/, ""));
}

/** Why a height cannot be used, or "" if it can. */
export function heightError(height: string): string {
  const pixels = pixelsOf(height);
  if (height === "fill" || (pixels >= LEAST_HEIGHT && pixels < Infinity)) return "";
  return `The height “${height.slice(0, 30)}” is neither “fill” nor ${LEAST_HEIGHT} pixels or more.`;
}

/** `height` is pixels, or "fill" for the height of the frame or that which CSS gives the element. */
export function start(host: HTMLElement, box: HTMLElement, height: string): () => void {
  if (heightError(height)) throw new Error(heightError(height));
  const fill = host.hasAttribute("page") ? "100vh" : "100%";
  const largest = Number.parseFloat(getComputedStyle(box).fontSize);
  const rules = `:host { height: ${height === "fill" ? fill : `${pixelsOf(height)}px`}; }
    .whistlestop[data-fitted] { height: 100%; }`;
  const smallest = Math.min(largest, SMALLEST_TEXT);
  return keepFitted(box, rules, () => ({ smallest, largest, picture: LEAST_PICTURE_EM }));
}
