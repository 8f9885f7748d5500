/** Takes a picture of part of the page. */

import { domToBlob } from "modern-screenshot";

export interface Look {
  /** Pixels of the picture to one of the page. */
  scale?: number;
  type?: "image/png" | "image/webp";
}

/** A picture of an element as it stands, shadow roots and canvases included, less its controls. */
export function snapshot(element: Element, look: Look = {}): Promise<Blob> {
  const { scale = 2, type = "image/png" } = look;
  // The library takes a bare <svg> as it is, without the styles that the page gives it.
  const whole = element instanceof SVGElement ? boxOf(element) : element;
  return domToBlob(whole ?? element, {
    scale,
    type,
    quality: 0.75,
    font: false,
    backgroundColor: groundOf(element),
    filter: (node) => !(node instanceof Element && node.matches(".unseen")),
    // A control keeps its room, so that nothing moves.
    onCloneEachNode: (node) => {
      if (node instanceof HTMLElement && node.matches(".screen")) node.style.opacity = "0";
    },
  });
}

/** The colour behind an element. */
function groundOf(element: Element | undefined): string {
  if (!element) return "#fff";
  const colour = getComputedStyle(element).backgroundColor;
  if (colour !== "rgba(0, 0, 0, 0)") return colour;
  return groundOf(boxOf(element));
}

function boxOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
}
