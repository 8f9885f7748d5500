// The site's scripts. Only the pages and whistlestop.js keep their names; they name hashed files
// alone, so whichever of them a browser holds, it loads one whole version.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { root } from "../setup.js";
import { compatibility } from "./compatibility.js";
import { read, WEB } from "./files.js";
import { manual } from "./manual.js";
import { NEEDS, OLDEST } from "./support.js";

/**
 * Add them. Gives the path of the `entry` script and those that it `needs`, the paths that only the
 * `pythonView` loads, and the npm `packages` that the scripts hold.
 */
export async function addScripts(site, manifest) {
  const chunks = await bundle(site, manifest);
  const entry = chunks.find((chunk) => chunk.isEntry);
  const needs = [...importsOf(entry, chunks)];
  // Naming every import here lets them all download at once.
  const imports = needs.map((path) => `import "./${path}";\n`).join("");
  site.set("whistlestop.js", `${imports}export * from "./${entry.fileName}";\n`);
  const modules = chunks.flatMap((chunk) => chunk.moduleIds);
  const folders = modules.flatMap((id) => id.match(/(node_modules\/(@[^/]+\/)?[^/]+\/)+/g) ?? []);
  const editor = chunks.filter((chunk) => chunk.facadeModuleId?.endsWith("views/python/view.ts"));
  const pythonView = [
    ...editor.map((chunk) => chunk.fileName),
    ...[...site.keys()].filter((path) => path.includes("/console.worker-")),
  ];
  return { entry: entry.fileName, needs, pythonView, packages: [...new Set(folders)] };
}

async function bundle(site, manifest) {
  const faults = new Set();
  const plugin = await compatibility(faults);
  const { output } = await build({
    configFile: false,
    root: join(root, WEB),
    base: "./",
    logLevel: "warn",
    define: { MANIFEST: JSON.stringify(manifest), NEEDS: JSON.stringify(NEEDS) },
    plugins: [manual(), plugin],
    worker: { format: "es", plugins: () => [plugin] },
    build: {
      write: false,
      target: Object.entries(OLDEST).map((pair) => pair.join("")),
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input: join(root, WEB, "whistlestop.ts"),
        preserveEntrySignatures: "allow-extension",
        output: { chunkFileNames },
        checks: { bundlerTimings: false },
      },
    },
  });
  for (const name of readdirSync(join(root, WEB)).filter((name) => name.endsWith(".css"))) {
    plugin.transform(`${read(`${WEB}/${name}`)}`, join(root, WEB, name));
  }
  if (faults.size > 0) {
    const advice = "Put such CSS inside @supports, and test for such an API before using it.";
    throw new Error(["Too new for the oldest browsers:", ...faults, advice].join("\n  "));
  }
  for (const file of output) site.set(file.fileName, file.code ?? file.source);
  return output.filter((file) => file.type === "chunk");
}

/** Name a view's script after its folder, as every view's module is called view.ts. */
function chunkFileNames({ facadeModuleId }) {
  const view = facadeModuleId?.match(/\/views\/(\w+)\/view\.ts$/)?.[1];
  return `assets/${view ?? "[name]"}-[hash].js`;
}

function importsOf(chunk, chunks, found = new Set()) {
  for (const other of chunks) {
    if (chunk.imports.includes(other.fileName) && !found.has(other.fileName)) {
      importsOf(other, chunks, found.add(other.fileName));
    }
  }
  return found;
}
