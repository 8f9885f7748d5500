/** Writes the HTML that puts a view in another page, as an element or as a frame. */

import { VIEWS } from "../contract/views.ts";
import { type Fields, outerName } from "../fields.ts";
import { siteUrl } from "../runtime/python.ts";
import { linkTo } from "./dialog.ts";

/** What stands in for a view until it runs: a sentence and, once it is drawn, a picture's address. */
export interface Still {
  sentence: string;
  picture?: string;
}

export interface Embedding {
  fields: Fields;
  /** Of a frame, in pixels. */
  height: number;
  still?: Still;
}

/** It sizes the frame and, on screen, puts the still away. Without it both stay as they are. */
const FRAME_SCRIPT = `<style>@media screen { iframe[data-ready] + figure { display: none !important } }</style>
<script>addEventListener("message", ({ data, source }) => {
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow !== source) continue;
    if (data?.subject === "whistlestop.height") frame.height = data.height;
    if (data?.subject === "whistlestop.ready") frame.dataset.ready = "";
  }
});</script>`;

export function frameSnippet({ fields, height, still }: Embedding): string {
  const title = `Whistlestop: ${VIEWS[fields.view].title}`;
  const frame = `<iframe src="${escaped(linkTo(fields))}" title="${title}" width="100%" height="${height}" style="border: 0" loading="lazy" allow="fullscreen; clipboard-write"></iframe>`;
  return still ? `${frame}\n${figure(still, linkTo(fields), "360")}` : frame;
}

export function scriptedFrameSnippet(embedding: Embedding): string {
  return `${frameSnippet(embedding)}\n${FRAME_SCRIPT}`;
}

export function elementSnippet({ fields, still }: Embedding): string {
  // Moodle's editor takes `controls` for the attribute of <video>, and drops its value.
  const { controls, ...others } = fields;
  const named = controls === "full" ? others : { ...others, "data-controls": controls };
  const attributes = Object.entries(named).map(
    ([name, value]) => ` ${outerName(name)}="${escaped(value)}"`,
  );
  return `<script type="module" src="${escaped(siteUrl("whistlestop.js"))}"></script>
<whistle-stop${attributes.join("")}>${still ? `\n${figure(still, linkTo(fields))}\n` : ""}</whistle-stop>`;
}

/** The picture's long address comes last, so that the rest can be read and edited. */
export function figure({ sentence, picture }: Still, link = "", width = ""): string {
  const open = link && ` <a href="${escaped(link)}">Open it in Whistlestop</a>`;
  const size = `style="max-width: 100%"${width && ` width="${width}"`}`;
  const image = picture ? `\n<img alt="A still picture of the view" ${size} src="${picture}">` : "";
  return `<figure style="margin: 0"><figcaption>${escaped(sentence)}${open}</figcaption>${image}</figure>`;
}

/** Text for HTML or XML. Braces are a template's marks in some site generators. */
export function escaped(text: string): string {
  return text.replace(/[&"<>{}\n]/g, (mark) =>
    mark === "&" ? "&amp;" : `&#${mark.charCodeAt(0)};`,
  );
}
