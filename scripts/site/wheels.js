// Downloads the third-party wheels that the site serves. The page fetches one when it is imported.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { pip } from "../setup.js";
import { archive, moduleAt } from "./archives.js";
import { cached, read, readFolder, writeFolder } from "./files.js";
import { startPython } from "./stdlib.js";

const LIST = "scripts/site/wheels.txt";
const NUMPY = "scripts/site/numpy.txt";

/**
 * Each wheel's `name`, `file` name, `contents`, `modules` and outermost `packages`; and what
 * importing those takes: `standard` modules, and `others` of the wheels.
 */
export async function fetchWheels(stdlib) {
  const pure = ["--python-version", "3.14", "--implementation", "py", "--platform", "any"];
  const folder = await cached("wheels", [read(LIST), ...pure], (out) => {
    pip("download", ...pure, "--only-binary=:all:", "--no-deps", "-r", LIST, "--dest", out);
  });
  const wheels = [...readFolder(folder)].map(([file, contents]) => {
    const paths = Object.keys(unzipSync(contents)).filter((path) => path.endsWith(".py"));
    const modules = paths.map(moduleAt).filter((name) => !name.includes("-"));
    const packages = [...new Set(modules.map((name) => name.split(".")[0]))];
    return { name: file.split("-")[0], file, contents, modules, packages };
  });
  // The build's folders are named by what they were made from.
  const inputs = [folder, stdlib.boot, read("scripts/site/wheels.js")];
  const tried = await cached("wheel-needs", inputs, async (out) => {
    const needs = [];
    for (const wheel of wheels) needs.push(await needsOf(wheel, wheels, stdlib));
    writeFolder(out, [["needs.json", JSON.stringify(needs)]]);
  });
  const needs = JSON.parse(readFileSync(join(tried, "needs.json")));
  return wheels.map((wheel, i) => ({ ...wheel, ...needs[i] }));
}

/** NumPy's compiled wheel for a Pyodide of this `abi`: its `file` name and its `contents`. */
export async function fetchNumpy(abi) {
  const wasm = ["--python-version", "3.14", "--platform", `pyemscripten_${abi}_wasm32`];
  const folder = await cached("numpy", [read(NUMPY), ...wasm], (out) => {
    pip("download", ...wasm, "--only-binary=:all:", "--no-deps", "-r", NUMPY, "--dest", out);
  });
  const [[file, contents]] = readFolder(folder);
  return { file, contents };
}

/** The entries of an archive's index that send these wheels' modules to their parts. */
export function partsByModule(wheels) {
  return wheels.flatMap(({ name, packages }) => packages.map((outer) => [`${outer}.*`, name]));
}

async function needsOf(wheel, wheels, stdlib) {
  // Only the whole interpreter can run it.
  if (wheel.name === "micropip") return {};
  const python = await startPython(stdlib.boot);
  python.add(archive(stdlib.modules, { partOf: partsByModule(wheels) }));
  for (const { name, contents } of wheels) python.add(contents, name);
  python.pyodide.pyimport("warnings").simplefilter("ignore");
  for (const name of wheel.modules.filter((name) => !/\b(cli|__main__)\b/.test(name))) {
    python.pack.try_import(name, python.pyodide.toPy([]));
  }
  const loaded = python.pyodide.pyimport("sys").modules;
  // These are imported only as a package's data is first read.
  const readers = ["importlib.readers", "importlib.resources._adapters"];
  if (loaded.has("importlib.resources")) for (const name of readers) python.pyodide.pyimport(name);
  const isUsed = (other) => other !== wheel && other.packages.some((name) => loaded.has(name));
  return {
    standard: python.imported().filter((name) => !stdlib.booted.includes(name)),
    others: wheels.filter(isUsed).map(({ name }) => name),
  };
}
