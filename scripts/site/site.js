// Builds the whole site, as a map from a path to its contents. Start here to follow the build.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { addScripts } from "./bundle.js";
import { digest, read, readFolder, writeFolder } from "./files.js";
import { notices } from "./notices.js";
import { addPages } from "./pages.js";
import { addPython } from "./python.js";
import { addRotaApp } from "./rota-app.js";

export async function buildSite() {
  const site = new Map();
  const manifest = await addPython(site);
  const { entry, needs, packages, pythonView } = await addScripts(site, manifest);
  site.set("settings.json", read("web/settings.json"));
  site.set("LICENSE.txt", read("LICENSE"));
  site.set("THIRD-PARTY-NOTICES.txt", notices(site, packages));

  const { plans, rest, ...onDemand } = manifest.parts;
  const whole = [...Object.values(manifest.whole), manifest.lock, manifest.numpy];
  const python = [...pythonView, ...whole.map(({ path }) => path)];
  const wheel = [...site.keys()].filter((path) => /^[^/]+\.whl$/.test(path));
  const rare = new Set([
    ...python,
    ...Object.values(onDemand).map(({ file }) => file.path),
    ...wheel,
  ]);
  const usual = () => [...site.keys()].filter((path) => !rare.has(path)).sort();
  // What a zip of one activity holds: the files of any view, and those of the Python view besides.
  site.set("activity.json", JSON.stringify({ always: usual(), python }));

  addRotaApp(site);
  await addPages(site, entry, needs);
  site.set("service-worker.js", serviceWorker(site, entry, manifest, usual(), [...rare]));
  // Without it GitHub Pages drops names that begin with an underscore.
  site.set(".nojekyll", "");
  return site;
}

/** It keeps the `usual` files at once, and the `rare` ones when they are first used. */
function serviceWorker(site, entry, { snapshot }, usual, rare) {
  const paths = [...site.keys()].sort();
  const byPath = (some, value) => Object.fromEntries(some.map((path) => [path, value(path)]));
  const named = paths.filter((path) => /^[^/]+\.(html|js)$/.test(path));
  const facts = {
    version: digest(paths.flatMap((path) => [path, site.get(path)])),
    usual,
    rare,
    snapshot,
    // What a file that keeps its name must contain to be of this version.
    marks: byPath(
      named.filter((path) => site.get(path).includes(entry)),
      () => entry,
    ),
    // Some hosts rewrite scripts and styles, but none these.
    sizes: byPath(
      paths.filter((path) => /^assets\/.*\.(wasm|bin|zip|whl)$/.test(path)),
      (path) => site.get(path).length,
    ),
  };
  return `const SITE = ${JSON.stringify(facts)};\n\n${read("web/runtime/service-worker.js")}`;
}

/** Old files go last, so that a server can go on serving the folder meanwhile. */
export function writeSite(site, folder) {
  writeFolder(folder, site);
  for (const name of readFolder(join(folder, "assets")).keys()) {
    if (!site.has(`assets/${name}`)) rmSync(join(folder, "assets", name), { force: true });
  }
}
