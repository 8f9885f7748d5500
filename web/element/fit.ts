/**
 * Starts and stops fitting a `height`, and presenting.
 *
 * Under either, views inherit `--fitted: none`, to hide what
 * can go, and `--picture-height`, the length that lets their main picture fill the room. While a
 * presentation hides the inputs, they also inherit `--presented: none`.
 */

import type { ReactiveController, ReactiveElement } from "lit";
import type { Fields } from "../fields.ts";
import type { Playable } from "../root.ts";

type Host = ReactiveElement & Playable;

/** Starts and stops fitting or presenting as the fields change. Their code is loaded on demand. */
export class Fitting implements ReactiveController {
  private mode = "";
  private stop?: () => void;

  constructor(
    private readonly host: Host,
    private readonly fields: () => Fields,
    private readonly failed: (message?: string) => void,
  ) {}

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const { height = "", present } = this.fields();
    if (this.host.isConnected) void this.enter(present ? "present" : height && `height ${height}`);
  }

  hostDisconnected(): void {
    void this.enter("");
  }

  private async enter(mode: string): Promise<void> {
    if (mode === this.mode) return;
    this.mode = mode;
    this.stop?.();
    this.stop = undefined;
    if (!mode) return;
    const { host } = this;
    const module = await (mode === "present"
      ? import("./present.ts")
      : import("./fit-height.ts")
    ).catch(() => this.failed());
    const box = host.renderRoot.querySelector<HTMLElement>(".whistlestop");
    if (!module || !box || mode !== this.mode || this.stop) return;
    try {
      this.stop = module.start(host, box, this.fields().height);
    } catch (error) {
      this.failed((error as Error).message);
    }
  }
}
