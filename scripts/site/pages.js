// Builds the site's HTML pages, with hashed names for what they load and a message if that fails.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { transformWithOxc } from "vite";
import { root } from "../setup.js";
import { addHashed, read, WEB } from "./files.js";
import { NEEDS } from "./support.js";

/** Shown after the element until it is defined, and late enough not to flash at every start. */
const UNSTARTED = `<p class="whistlestop-unstarted">Whistlestop has not started yet. If this stays, \
its scripts did not load: check the connection, and reload. ${NEEDS}</p>`;
const NO_SCRIPT = `<noscript><p class="whistlestop-off" role="alert">Whistlestop works its plans \
out in your browser, and scripts are turned off. Allow JavaScript for this site, and reload.</p>\
</noscript>`;
const STYLES = `<style>
.whistlestop-unstarted, .whistlestop-off { margin: 1rem; padding: 1rem; border: 2px solid; line-height: 1.5 }
.whistlestop-unstarted { animation: whistlestop-unstarted 0s 3s backwards }
whistle-stop:defined + .whistlestop-unstarted { display: none }
@keyframes whistlestop-unstarted { from { visibility: hidden } }
</style>
<noscript><style>.whistlestop-unstarted { display: none }</style></noscript>
`;

/** `entry` is the path of the script that stands for whistlestop.js, and `needs` are its imports. */
export async function addPages(site, entry, needs) {
  const source = `{ const NEEDS = ${JSON.stringify(NEEDS)};\n${read("web/runtime/page.js")} }`;
  const { code } = await transformWithOxc(source, "page.js", { target: "es2015" });
  const head = [
    ...needs.map((path) => `<link rel="modulepreload" href="./${path}">\n`),
    `<script defer src="./${addHashed(site, "page.js", code)}"></script>\n`,
    STYLES,
  ];
  const hashed = (name) => {
    if (name === "whistlestop.js") return entry;
    const isAsset = !name.endsWith(".html") && existsSync(join(root, WEB, name));
    return isAsset ? addHashed(site, name, read(`${WEB}/${name}`)) : name;
  };
  for (const name of readdirSync(join(root, WEB)).filter((name) => name.endsWith(".html"))) {
    const html = `${read(`${WEB}/${name}`)}`
      .replace(
        /(<(?:script|link|img)\b[^>]*\b(?:src|href)=")\.\/([^"]+)/g,
        (_, tag, name) => `${tag}./${hashed(name)}`,
      )
      .replace("</head>", `${head.join("")}</head>`)
      .replace(/<body[^>]*>/, `$&${NO_SCRIPT}`)
      .replace("</whistle-stop>", `$&${UNSTARTED}`);
    site.set(name, html);
  }
}
