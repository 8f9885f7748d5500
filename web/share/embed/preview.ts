/** A live copy of the view for the Embed dialog, and the still that is taken from it. */

import { base64 } from "../../base64.ts";
import { VIEWS } from "../../contract/views.ts";
import { type Fields, outerName } from "../../fields.ts";
import { storeInMemory } from "../../kept.ts";
import { marked } from "../../player/marked.ts";
import { snapshot } from "../snapshot.ts";
import type { Still } from "../snippets.ts";

const PICTURE_WIDTH = 900;
/** Canvases are drawn a frame or two after Python has answered. */
const SETTLE_MS = 150;

/** The element as a reader first meets it. `onStill` hears each time that Python has answered it. */
export function preview(fields: Fields, onStill: (still: Still) => void): HTMLElement {
  const element = Object.assign(document.createElement("whistle-stop"), {
    storage: storeInMemory(),
  });
  for (const [name, value] of Object.entries(fields)) element.setAttribute(outerName(name), value);
  const take = async () => {
    if (!element.isConnected) return;
    const sentence = sentenceOf(element, fields);
    onStill({ sentence });
    // The snippet does well enough without a picture.
    const picture = await pictureOf(element).catch(() => undefined);
    if (element.isConnected) onStill({ sentence, picture });
  };
  const answered = new MutationObserver(() => {
    if (element.getAttribute("state") !== "ready") return;
    answered.disconnect();
    setTimeout(take, SETTLE_MS);
  });
  answered.observe(element, { attributeFilter: ["state"] });
  // A still of a plan in motion would be of no moment in particular.
  (element as { pause?(): void }).pause?.();
  return element;
}

function sentenceOf(element: Element, fields: Fields): string {
  const [title, says] = ["h2", ".lead-line, .lead"].map((selector) => {
    const parts = [...(within(element, selector)?.childNodes ?? [])];
    const words = parts.filter((part) => !(part instanceof Comment));
    return words
      .map((part) => part.textContent)
      .join("")
      .replace(/\s+/g, " ")
      .trim();
  });
  const sentences = title || says ? [title, says].filter(Boolean) : [VIEWS[fields.view].title];
  return sentences.map((words) => (/[.?!]$/.test(words) ? words : `${words}.`)).join(" ");
}

async function pictureOf(element: Element): Promise<string> {
  const choices = [".predict", ".pictures, [data-figure]", ".content"];
  const figure = choices
    .map((selector) => within(element, selector))
    .find((one) => one?.clientWidth);
  const scale = Math.min(2, PICTURE_WIDTH / (figure ?? element).clientWidth);
  const blob = await snapshot(figure ?? element, { scale, type: "image/webp" });
  return `data:${blob.type};base64,${await base64(blob)}`;
}

function within(element: Element, selector: string): Element | undefined {
  return marked(element.shadowRoot ?? element, selector)[0];
}
