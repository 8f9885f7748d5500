/** Keeps a reader's progress: on the device if that is allowed, and in memory in any case. */

import type { Fields } from "./fields.ts";
import { rootOf } from "./root.ts";

/** How far a reader has got with a task. It is the detail of the element's `score` event. */
export interface Score {
  task: string;
  complete: boolean;
  /** From 0 to 100. */
  score: number;
}

/**
 * A host may give the element a `storage` of its own, as a course system's package does. It is
 * taken to be one reader's, unless it says that it is `shared` as a device's is.
 */
export type Store = Pick<Storage, "getItem" | "setItem"> & { shared?: boolean };

const PREFIX = "whistlestop:";
const memory = storeInMemory();
const device: Store = {
  shared: true,
  getItem: (key) => memory.getItem(key) ?? localStorage.getItem(PREFIX + key),
  setItem(key, text) {
    memory.setItem(key, text);
    localStorage.setItem(PREFIX + key, text);
  },
};

/** A store that lasts only as long as the page. */
export function storeInMemory(): Store {
  const items = new Map<string, string>();
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, text) => items.set(key, text) };
}

/** What was kept under a key. Anything may have been stored there, so callers check its shape. */
export function recall<T>(part: Node, key: string): Partial<T> {
  try {
    return Object(JSON.parse(storeOf(part).getItem(key) ?? "{}"));
  } catch {
    return {};
  }
}

/** Keep a value under a key, if the store will take it. */
export function keep(part: Node, key: string, value: object): void {
  try {
    storeOf(part).setItem(key, JSON.stringify(value));
  } catch {
    // A sandboxed frame has no storage, and a full one takes no more.
  }
}

/** The name of a puzzle as a task: a built-in one's own, or a team and a goal. */
export function taskOf({ challenge, crew, goal }: Fields): string {
  return crew ? `${crew}/${goal ?? ""}` : (challenge?.trim() ?? "");
}

/** Fire the element's `score` event. */
export function report(part: Node, detail: Score): void {
  rootOf(part)?.element.dispatchEvent(new CustomEvent("score", { detail, bubbles: true }));
}

/** Whether what is kept may be another reader's. */
export function isShared(part: Node): boolean {
  return storeOf(part).shared === true;
}

/** The reader's name and ID, if a course system has given them. */
export function learnerOf(part: Node): { name: string; id: string } {
  const { name = "", id = "" } = isShared(part) ? {} : recall<Fields>(part, "student");
  return { name: String(name), id: String(id) };
}

function storeOf(part: Node): Store {
  return (rootOf(part)?.element as { storage?: Store } | undefined)?.storage ?? device;
}
