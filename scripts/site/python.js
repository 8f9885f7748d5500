// The site's Python: Pyodide, the bytecode that it starts from, the wheels and the first answers.

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "pyodide";
import { ensurePythonTool, python, root, run } from "../setup.js";
import { archive, gzipped, only } from "./archives.js";
import { addHashed, cached, digest, read, readFolder, WEB, writeFolder } from "./files.js";
import { leanGlue } from "./glue.js";
import { packParts, SIMPLEST } from "./parts.js";
import { compileStdlib } from "./stdlib.js";
import { fetchNumpy, fetchWheels } from "./wheels.js";

/** Notebooks install the wheel by its address, so those of earlier releases must still lead to one. */
const EARLIER_VERSIONS = ["1.0.0"];

/** Add the files to the site, and give the manifest that web/runtime/manifest.ts describes. */
export async function addPython(site) {
  const sources = readFolder(join(root, "py"));
  const [[wheelName, wheel]] = await buildWheel(sources);
  site.set(wheelName, wheel);
  for (const earlier of EARLIER_VERSIONS)
    site.set(wheelName.replace(/-[^-]+/, `-${earlier}`), wheel);
  const stdlib = await compileStdlib();
  const wheels = await fetchWheels(stdlib);
  const installable = wheels.filter(({ name }) => name !== "micropip");
  // The tests' pages bring views of their own.
  const extras = existsSync(join(root, WEB, "py")) ? readFolder(join(root, WEB, "py")) : [];
  const packed = await packParts(new Map([...sources, ...extras]), stdlib, installable);

  const add = (name, contents) => ({
    path: addHashed(site, name, contents),
    size: contents.length,
  });
  /** A wheel's name has a meaning, so its folder takes the hash. */
  function addWheel({ file, contents }) {
    const path = `assets/${digest([contents])}/${file}`;
    site.set(path, contents);
    return { path, size: contents.length };
  }
  const stock = (name) => read(`node_modules/pyodide/${name}`);
  const [loader, glue] = ["pyodide.mjs", "pyodide.asm.mjs"].map((name) =>
    `${stock(name)}`.replace(/\/\/# sourceMap.*/, ""),
  );
  // Many hosts serve .mjs with a type that browsers refuse to run.
  const script = (name, text) => add(`${name}.js`, Buffer.from(text));
  const wasm = stock("pyodide.asm.wasm");
  const wholeStdlib = add("whole-stdlib.bin", stdlib.whole);
  const interpreter = {
    loader: script("pyodide", loader),
    wasm: add("pyodide.wasm", wasm),
    lean: {
      glue: script("pyodide.asm", await cutGlue(glue, loader, wasm)),
      stdlib: add("lean-stdlib.bin", gzipped(readFileSync(stdlib.boot))),
      package: add("lean-package.bin", packed.first),
    },
    parts: {
      plans: { file: add("lean-plans.bin", packed.plans), needs: [] },
      rest: { file: add("lean-rest.bin", packed.rest), needs: ["plans"] },
      stdlib: { file: wholeStdlib, needs: [] },
    },
  };
  for (const wheel of installable) {
    const { name, standard, others } = wheel;
    const modules = only(stdlib.modules, standard);
    const file = add(`stdlib-for-${name}.bin`, gzipped(archive(modules)));
    interpreter.parts[`${name}-stdlib`] = { file, needs: [] };
    interpreter.parts[name] = {
      file: addWheel(wheel),
      needs: ["rest", `${name}-stdlib`, ...others],
    };
  }
  const lockInfo = JSON.parse(stock("pyodide-lock.json")).info;
  const numpy = await fetchNumpy(lockInfo.abi_version);
  const restorers = ["boot.ts", "lean-interpreter.ts", "snapshot.ts"].map(
    (name) => `web/runtime/${name}`,
  );
  return {
    version,
    ...interpreter,
    simplest: SIMPLEST,
    snapshot: `assets/${digest([JSON.stringify(interpreter), ...restorers.map(read)])}.snapshot`,
    whole: {
      glue: script("whole-pyodide.asm", glue),
      stdlib: wholeStdlib,
      package: add("whole-package.zip", wheel),
      micropip: addWheel(wheels.find(({ name }) => name === "micropip")),
    },
    lock: add("pyodide-lock.json", stock("pyodide-lock.json")),
    lockInfo,
    numpy: {
      ...addWheel(numpy),
      version: numpy.file.split("-")[1],
      sha256: createHash("sha256").update(numpy.contents).digest("hex"),
    },
    firstAnswers: packed.answers
      .filter(({ answer }) => answer)
      .map(({ answer, ...asked }) => ({
        ...asked,
        path: addHashed(site, "answer.json", JSON.stringify(answer)),
      })),
  };
}

async function buildWheel(sources) {
  const inputs = [...["pyproject.toml", "README.md", "LICENSE"].map(read), ...[...sources].flat()];
  const folder = await cached("wheel", inputs, (out) => {
    ensurePythonTool("hatchling");
    run(python, ["-c", "import hatchling.build as b, sys; b.build_wheel(sys.argv[1])", out]);
  });
  return readFolder(folder);
}

/** Cutting gives the same until Pyodide or the cuts change, so a rebuild does not wait for it. */
async function cutGlue(glue, loader, wasm) {
  const inputs = [glue, loader, read("scripts/site/glue.js"), read("package-lock.json")];
  const folder = await cached("glue", inputs, (out) =>
    writeFolder(out, [["glue.js", leanGlue(glue, loader, wasm)]]),
  );
  return readFileSync(join(folder, "glue.js"));
}
