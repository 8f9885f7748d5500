// A Vite plugin that turns a page of the manual into a module for the Help view.

import { dirname, relative, resolve, sep } from "node:path";
import { Marked, Renderer } from "marked";
import { root } from "../setup.js";

/** The pages outside docs/ that Help shows, by their paths. */
const OTHER_PAGES = { "CONTRIBUTING.md": "contributing", "benchmarks/README.md": "benchmarks" };

/** The plugin. A Markdown file's module exports its `html` and its `sections`. */
export function manual() {
  return {
    name: "manual",
    transform(source, path) {
      if (!path.endsWith(".md")) return null;
      const code = `export default ${JSON.stringify(rendered(source, path))};`;
      return { code, map: null, moduleType: "js" };
    },
  };
}

function rendered(source, path) {
  const sections = [];
  const plain = Renderer.prototype;
  const renderer = {
    heading({ tokens, depth, text }) {
      const id = anchorOf(text);
      if (depth === 2) sections.push({ id, title: text.replaceAll("`", "") });
      // The site's name is the page's h1.
      const tag = `h${depth + 1}`;
      return `<${tag} id="${id}" tabindex="-1">${this.parser.parseInline(tokens)}</${tag}>`;
    },
    link(token) {
      const href = addressOf(token.href, path);
      return href
        ? plain.link.call(this, { ...token, href })
        : this.parser.parseInline(token.tokens);
    },
    // Whatever may scroll sideways must take the focus, for the keyboard's sake.
    code(token) {
      return plain.code.call(this, token).replace("<pre>", '<pre class="card" tabindex="0">');
    },
    table(token) {
      const table = plain.table.call(this, token).replaceAll("<th></th>", "<td></td>");
      return `<div class="table" tabindex="0">${table}</div>`;
    },
  };
  return { html: new Marked({ renderer }).parse(source), sections };
}

/** A heading's anchor as GitHub spells it, so that one link serves there and here. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** Where a link of the page at `path` leads in the site, or "" for a file that is not there. */
function addressOf(href, path) {
  if (/^https?:/.test(href)) return href;
  const [file, section] = href.split("#");
  const target = relative(root, file ? resolve(dirname(path), file) : path).replaceAll(sep, "/");
  const page = OTHER_PAGES[target] ?? target.match(/^docs\/([\w-]+)\.md$/)?.[1];
  return page ? `#view=help&chapter=${page}${section ? `&section=${section}` : ""}` : "";
}
