/** Where a view may go: the snippet that survives there, and the steps to put it in. */

import { type Embedding, elementSnippet, frameSnippet, scriptedFrameSnippet } from "../snippets.ts";

interface Snippet {
  kind: "frame" | "element";
  write(embedding: Embedding): string;
  steps: string[];
}

interface Destination {
  name: string;
  snippets: Snippet[];
  /** The height that the view should fit there, if it has to. */
  height?: string;
}

const indented = (text: string) => text.replace(/^/gm, "   ");

export const HOSTS: Record<string, Destination> = {
  page: {
    name: "A web page",
    snippets: [
      {
        kind: "element",
        write: elementSnippet,
        steps: ["Paste this into the HTML of a page of your own. Any number share one Python."],
      },
      {
        kind: "frame",
        write: scriptedFrameSnippet,
        steps: [
          "Or paste this, if the page’s editor removes scripts or tags that it does not know.",
        ],
      },
    ],
  },
  moodle: {
    name: "Moodle",
    snippets: [
      {
        kind: "frame",
        write: frameSnippet,
        steps: [
          "Add or edit a Page, or a Text and media area.",
          "In the editor, open Source code, from the View or the Tools menu.",
          "Paste this and save. To keep it all inside Moodle, download the activity instead.",
        ],
      },
    ],
  },
  canvas: {
    name: "Canvas",
    snippets: [
      {
        kind: "frame",
        write: frameSnippet,
        steps: ["Edit a page, and switch to the HTML editor with </>.", "Paste this and save."],
      },
    ],
  },
  reveal: {
    name: "reveal.js slides",
    height: "620",
    snippets: [
      {
        kind: "element",
        write: (embedding) => `<section>\n${elementSnippet(embedding)}\n</section>`,
        steps: [
          "Paste this among the deck’s other sections. It is one slide.",
          "Open the deck from a web server, not as a file.",
        ],
      },
    ],
  },
  mkdocs: {
    name: "MkDocs",
    snippets: [
      {
        kind: "element",
        // Markdown leaves a block alone only if it opens with a tag that it knows.
        write: (embedding) => `<div>\n${elementSnippet(embedding)}\n</div>`,
        steps: ["Paste this into a Markdown page, with a blank line before it and after it."],
      },
    ],
  },
  sphinx: {
    name: "Sphinx",
    snippets: [
      {
        kind: "element",
        write: (embedding) => `.. raw:: html\n\n${indented(elementSnippet(embedding))}`,
        steps: ["Paste this into an .rst page, with a blank line before it and after it."],
      },
    ],
  },
};

/** Whether an address means “this computer” to whoever opens it. */
export function isLoopback(address: string): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(
    new URL(address).hostname,
  );
}
