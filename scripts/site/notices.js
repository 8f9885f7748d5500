// The licences of all that the site serves and we did not write.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { root } from "../setup.js";
import { read } from "./files.js";

const LICENCE_FILE = /(^|\/)(licen[cs]e|copying)[^/]*$/i;

/** `packages` are the folders under node_modules from which the scripts took code. */
export function notices(site, packages) {
  const wheels = [...site].filter(([path]) => /^assets\/.*\.whl$/.test(path));
  return [
    "Whistlestop is under the MIT licence: see LICENSE.txt. This site also serves the following.",
    `${read("scripts/site/pyodide-notice.txt")}`,
    `${read("scripts/site/webassembly-notice.txt")}`,
    ...packages.toSorted().map(packageNotice),
    ...wheels.map(wheelNotice),
  ].join(`\n\n${"=".repeat(78)}\n\n`);
}

function packageNotice(folder) {
  const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
  const files = readdirSync(join(root, folder)).filter((file) => LICENCE_FILE.test(file));
  const texts = files.map((file) => read(`${folder}/${file}`));
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

function wheelNotice([path, wheel]) {
  const files = unzipSync(wheel, { filter: ({ name }) => LICENCE_FILE.test(name) });
  const title = path.split("/").at(-1).split("-", 2).join(" ");
  return [title, ...Object.values(files).map((text) => strFromU8(text))].join("\n\n");
}
