/** Keeps the page's fields and its address the same. */

import type { ReactiveController, ReactiveElement } from "lit";
import { type Fields, fromHash, toHash } from "../fields.ts";

/** Browsers limit how often history may be written, and how long an address may be. */
const WRITE_AFTER_MS = 150;
export const LONGEST_ADDRESS = 500_000;

interface PageElement extends ReactiveElement {
  /** Whether this element is the site's own page. An embedded one never touches the address. */
  page: boolean;
}

/** Each entry in the history also holds a `Memory`, which is no part of a link. */
export class Address<Memory> implements ReactiveController {
  private timer = 0;
  private waiting?: () => void;
  private readonly flush = () => {
    clearTimeout(this.timer);
    this.waiting?.();
    this.waiting = undefined;
  };
  private readonly read = () => {
    this.waiting = undefined;
    const { fields, damage } = fromHash(location.hash);
    this.onRead(fields, damage, history.state?.whistlestop);
  };

  constructor(
    private readonly host: PageElement,
    private readonly onRead: (fields: Fields, damage: string, memory?: Memory) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (!this.host.page) return;
    addEventListener("hashchange", this.read);
    // The entry that a link or a reload leaves behind must hold the last thing typed.
    this.host.addEventListener("click", this.flush, { capture: true });
    addEventListener("beforeunload", this.flush);
    this.read();
  }

  hostDisconnected(): void {
    removeEventListener("hashchange", this.read);
    removeEventListener("beforeunload", this.flush);
  }

  /** Replace the current entry in the history, soon; or add a new one, at once. */
  write(fields: Fields, memory: Memory, newEntry: boolean): void {
    if (!this.host.page) return;
    if (newEntry) this.flush();
    const before = location.hash;
    this.waiting = () => {
      // A link has been followed since, and its event is still on the way.
      if (location.hash !== before) return;
      const whole = toHash(fields);
      const hash = whole.length > LONGEST_ADDRESS ? toHash({ ...fields, scheme: "" }) : whole;
      const adds = newEntry && `#${hash}` !== before;
      record(adds ? "pushState" : "replaceState", memory, `#${hash}`);
    };
    clearTimeout(this.timer);
    if (newEntry) this.flush();
    else this.timer = setTimeout(this.flush, WRITE_AFTER_MS);
  }

  /** Give the current entry its memory, and leave its address as it is. */
  remember(memory: Memory): void {
    record("replaceState", memory);
  }
}

function record(how: "pushState" | "replaceState", memory: unknown, address?: string): void {
  try {
    history[how]({ whistlestop: memory }, "", address);
  } catch {
    // A sandboxed frame may not write its history, and works as well without.
  }
}
