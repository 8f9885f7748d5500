/** Redraws a component whenever something that it shows fires `change`. */

import type { ReactiveElement } from "lit";

export function redrawOn(host: ReactiveElement, source: EventTarget, type = "change"): void {
  const redraw = () => host.requestUpdate();
  host.addController({
    hostConnected: () => source.addEventListener(type, redraw),
    hostDisconnected: () => source.removeEventListener(type, redraw),
  });
}
