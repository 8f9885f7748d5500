// The standard library as bytecode, and the interpreter in which the build tries imports.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { loadPyodide, version } from "pyodide";
import { archive, gzipped, modulesOf, only, stored } from "./archives.js";
import { cached, read, writeFolder } from "./files.js";

const PACK = read("scripts/site/lean_modules.py");
const COMPILER = read("scripts/site/stdlib.py");
const STUBS = read("scripts/site/stubs.py");
const IMPORTER = read("web/runtime/importer.py");
/** Bytecode is a quarter smaller if it knows its lines but not its columns. */
const ENV = { PYTHONNODEBUGRANGES: "1" };
/** Python imports these before `sitecustomize`, so from the zip file. */
const EARLY = /^encodings\/(__init__|aliases|utf_8|ascii|latin_1)\.py$/;

/**
 * Gives `whole`, a gzipped zip of all of it; `modules`, all of it without docstrings; `boot`, the
 * path of a zip with only what Pyodide needs to start; and `booted`, the names of those modules.
 */
export async function compileStdlib() {
  const all = await cached("stdlib", [version, COMPILER, JSON.stringify(ENV)], async (out) => {
    const { pyodide, pack } = await startPython(undefined, COMPILER);
    pyodide.mountNodeFS("/out", out);
    pack.compile_stdlib("/out");
    const whole = unzipSync(readFileSync(join(out, "whole.zip")));
    writeFolder(out, [["whole.bin", gzipped(stored(whole))]]);
  });
  const stock = unzipSync(readFileSync(join(all, "lean.zip")));
  const recipe = ["stdlib.js", "archives.js"].map((name) => read(`scripts/site/${name}`));
  const start = await cached("boot", [all, PACK, STUBS, IMPORTER, ...recipe], (out) =>
    writeBoot(out, stock),
  );
  const stubs = unzipSync(readFileSync(join(start, "stubs.zip")));
  return {
    whole: readFileSync(join(all, "whole.bin")),
    modules: modulesOf(Object.entries({ ...stock, ...stubs })),
    boot: join(start, "boot.zip"),
    booted: JSON.parse(readFileSync(join(start, "booted.json"))),
  };
}

/** Start Pyodide on the whole lean library, and keep what it took. */
async function writeBoot(out, stock) {
  const { pack } = await startPython(undefined, `${COMPILER}\n${STUBS}`);
  const compiled = ([path, source]) => [path, pack.compiled(source, path, 2).toJs()];
  const stubs = Object.fromEntries(Object.entries(pack.stubs().toJs()).map(compiled));
  const lean = Object.entries({ ...stock, ...stubs });
  const early = lean.filter(([path]) => EARLY.test(path));
  early.push(compiled(["sitecustomize.py", `${IMPORTER}`]));
  const header = pack.PYC_HEADER.toJs();
  const pycs = early.map(([path, code]) => [`${path}c`, Buffer.concat([header, code])]);
  const zipOf = (held) => stored({ ...Object.fromEntries(pycs), "boot.modules": archive(held) });

  const modules = modulesOf(lean);
  writeFolder(out, [["boot.zip", zipOf(modules)]]);
  const python = await startPython(join(out, "boot.zip"));
  const booted = python.imported();
  writeFolder(out, [
    ["boot.zip", zipOf(only(modules, booted))],
    ["booted.json", JSON.stringify(booted)],
    ["stubs.zip", stored(stubs)],
  ]);
}

/** A stock interpreter, or a lean one given its `boot` zip. `pack` is the script that it has run. */
export async function startPython(boot, script = PACK) {
  const pyodide = await loadPyodide({ stdLibURL: boot, env: { ...ENV } });
  pyodide.pyimport("builtins").exec(`${script}`, pyodide.globals);
  let files = 0;
  return {
    pyodide,
    pack: pyodide.pyimport("__main__"),
    /** Make the modules in an archive importable, or those in a zip that is the named part. */
    add(bytes, part = "") {
      const path = `/tmp/${++files}`;
      pyodide.FS.writeFile(path, bytes);
      pyodide.pyimport("sitecustomize").add_file(path, part);
    },
    imported: () => pyodide.pyimport("sitecustomize").imported().toJs(),
  };
}
