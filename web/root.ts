/** How the parts inside a <whistle-stop> reach it, through any depth of shadow roots. */

import type { Fields } from "./fields.ts";
import type { Shown } from "./scene.ts";

export interface Asking {
  pending: boolean;
  error?: Error;
}

export interface Playable {
  shown?: Shown;
  play(): void;
  pause(): void;
  seek(hours: number): void;
}

/** What the parts share with the element that holds them. */
export class Root {
  readonly questions = new Set<Asking>();
  readonly players = new Set<Playable>();
  /** What a script asked of playback. A player that appears later obeys it too. */
  wish: { playing?: boolean; hours?: number } = {};

  constructor(
    readonly element: HTMLElement,
    /** Called when a question has changed, so that `state` can follow. */
    readonly changed: () => void,
    /** The fields as they would be after a change. */
    readonly after: (patch: Fields) => Fields,
  ) {
    roots.set(element, this);
  }
}

const roots = new WeakMap<Node, Root>();

export function rootOf(part: Node): Root | undefined {
  const parent = part.getRootNode();
  return roots.get(part) ?? (parent instanceof ShadowRoot ? rootOf(parent.host) : undefined);
}

export let wake = () => {};
/** Python is not started until some element on the page has come into view. */
export const awake = new Promise<void>((resolve) => {
  wake = resolve;
});

export const wakeWhenSeen = new IntersectionObserver(
  (entries) => {
    if (entries.some((entry) => entry.isIntersecting)) wake();
  },
  { rootMargin: "300px" },
);
