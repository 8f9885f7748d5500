/** Keeps the element's `state` attribute true: loading, ready or error. */

import type { ReactiveElement } from "lit";
import type { Asking } from "../root.ts";
import { tagOf } from "../views/loaders.ts";
import type { State } from "./state.ts";

export class Readiness {
  hasSettled = false;
  private timer = 0;

  constructor(
    private readonly host: ReactiveElement,
    private readonly questions: Set<Asking>,
    private readonly state: State,
  ) {}

  /** Questions come and go as the parts render, so the attribute waits until they all have. */
  settle(): void {
    const { host, state } = this;
    const pending = () => [...this.questions].some((question) => question.pending);
    if (pending() && host.isConnected && host.getAttribute("state") !== "loading")
      host.setAttribute("state", "loading");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const missing = !customElements.get(tagOf(state.view));
      if (!host.isConnected || pending() || (missing && !state.notice)) return;
      const failed = [...this.questions].some((question) => question.error);
      host.setAttribute("state", failed || missing ? "error" : "ready");
      if (!this.hasSettled) host.requestUpdate();
      this.hasSettled = true;
    });
  }
}
