/** Finds elements through shadow roots, such as those marked `data-figure` or `data-step`. */

/** The elements under a node that match a selector, through any depth of shadow roots. */
export function within(node: ParentNode, selector: string): HTMLElement[] {
  return [...node.querySelectorAll<HTMLElement>("*")].flatMap((element) => {
    // A dialog's preview is no part of the view.
    const inner = element.localName === "whistle-stop" ? null : element.shadowRoot;
    return [
      ...(element.matches(selector) ? [element] : []),
      ...(inner ? within(inner, selector) : []),
    ];
  });
}

/** Those of them that are on show. */
export function marked(node: ParentNode, selector: string): HTMLElement[] {
  return within(node, selector).filter((element) => element.getClientRects().length);
}
