/** The messages that the page sends to its parent when it is in an iframe. */

/** Report each change of height, as LTI does too, and each time that Python has answered. */
export function reportHeight(element: Element): void {
  new ResizeObserver(() => {
    const height = Math.ceil(element.getBoundingClientRect().height);
    parent.postMessage({ subject: "whistlestop.height", height }, "*");
    parent.postMessage({ subject: "lti.frameResize", height }, "*");
  }).observe(element);
  new MutationObserver(() => {
    if (element.getAttribute("state") === "ready")
      parent.postMessage({ subject: "whistlestop.ready" }, "*");
  }).observe(element, { attributeFilter: ["state"] });
}
