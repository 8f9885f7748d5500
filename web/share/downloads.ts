/** Makes the files that Share offers, and hands them to the browser. */

import type { Exported } from "../contract/export.ts";
import type { Fields } from "../fields.ts";
import { ask } from "../runtime/python.ts";
import type { Shown } from "../scene.ts";

export type MadeFile = File & { warning?: string };

const PNG_DENSITY = 2;
const KEEP_ADDRESS_MS = 600_000;

/** A file that Python writes of a plan, with any warning about it. */
export async function exported(shown: Shown, fields: Fields): Promise<MadeFile> {
  const plan = { plan: JSON.stringify(shown.document) };
  const { name, type, text, warning } = await ask<Exported>("export", { ...fields, ...plan });
  return Object.assign(new File([text], name, { type }), { warning });
}

/** Download a file; or, if asked, show it in a new tab. Returns whether such a tab opened. */
export function save(file: File, inNewTab: boolean): boolean {
  const tab = inNewTab && open(addressOf(file));
  // A sandbox gives the tab another origin, which cannot be reached.
  if (tab && self.origin !== "null") tab.addEventListener("load", () => restoreInlineCode(tab));
  if (tab) return true;
  if (file.name.endsWith(".csv")) void forSpreadsheets(file).then(download);
  else download(file);
  return false;
}

/** An address for a file, which lasts long enough to be used. */
export function addressOf(file: File): string {
  const href = URL.createObjectURL(file);
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
  return href;
}

/** A PNG of an SVG, drawn here because the browser has the fonts. */
export async function rasterized(svg: File): Promise<File> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * PNG_DENSITY, image.height * PNG_DENSITY);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new File([await canvas.convertToBlob()], svg.name.replace(/svg$/, "png"), {
    type: "image/png",
  });
}

/** The sheet inherits this page's content security policy, which may forbid its style and button. */
function restoreInlineCode(tab: Window): void {
  const { document, CSSStyleSheet } = tab as Window & typeof globalThis;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(document.querySelector("style")?.textContent ?? "");
  document.adoptedStyleSheets = [sheet];
  for (const button of document.querySelectorAll("button")) button.onclick = () => tab.print();
}

function download(file: File): void {
  Object.assign(document.createElement("a"), {
    href: addressOf(file),
    download: file.name,
  }).click();
}

/** Excel reads UTF-8 only after a byte-order mark. Reading the text drops any that it has. */
async function forSpreadsheets(csv: File): Promise<File> {
  return new File(["\ufeff", await csv.text()], csv.name, { type: csv.type });
}
