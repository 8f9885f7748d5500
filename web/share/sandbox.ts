/** Explains when a sandboxed frame forbids a new tab, printing or a download, as it does silently. */

import { html, type TemplateResult } from "lit";
import { define } from "../define.ts";
import { rootOf } from "../root.ts";
import { Dialog } from "./dialog.ts";

/** Whether some page around this one has put it in a sandbox. Which one cannot be asked. */
export const sandboxed = parent !== window && (self.origin === "null" || domainIsSandboxed());

/** To show beside a download, since a page is never told that one was dropped. */
export const DOWNLOAD_DOUBT = sandboxed
  ? "If no file arrives, the page around this frame forbids downloads. Open the view in a tab of its own."
  : "";

/** The `click` handler for a link with `target="_blank"`. */
export function openOrExplain(event: MouseEvent): void {
  if (!sandboxed) return;
  const link = event.currentTarget as HTMLAnchorElement;
  event.preventDefault();
  if (!open(link.href)) explain(link, "open a new tab", link.href);
}

/** Print the page. `part` is anything inside the element, and `link` opens the view by itself. */
export function printOrExplain(part: Element, link: string): void {
  let printing = !sandboxed;
  const note = () => {
    printing = true;
  };
  addEventListener("beforeprint", note);
  print();
  removeEventListener("beforeprint", note);
  if (!printing) explain(part, "print", link);
}

class ForbiddenDialog extends Dialog {
  protected heading = "Not from this frame";
  act = "";
  link = "";

  protected content(): TemplateResult {
    return html`<p class="note" role="alert">
        The page around this frame does not allow it to ${this.act}. Paste this link into a new tab.
      </p>
      ${this.copyable("link", this.link, 2)}`;
  }
}

define("ws-forbidden", ForbiddenDialog);

function explain(part: Element, act: string, link: string): void {
  const inside = rootOf(part)?.element.shadowRoot?.querySelector(".whistlestop");
  inside?.append(Object.assign(document.createElement("ws-forbidden"), { act, link }));
}

/** Every browser refuses this domain; Chromium and Safari say if a sandbox is the reason. */
function domainIsSandboxed(): boolean {
  try {
    document.domain = "";
  } catch (error) {
    return /sandbox/i.test((error as Error).message);
  }
  return false;
}
