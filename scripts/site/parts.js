// Splits the lean interpreter's Python into parts, by trying what imports what.
//
// "first" is what the simplest plan imports, "plans" is what the presets import besides, and "rest"
// is the rest of our package, with the standard modules that it names and the code pages. A module
// in none of them is looked for in a wheel or the whole standard library.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { python as nativePython, root } from "../setup.js";
import { archive, gzipped, modulesOf, only } from "./archives.js";
import { cached, cacheFolder, digest, read, readFolder, writeFolder } from "./files.js";
import { startPython } from "./stdlib.js";
import { partsByModule } from "./wheels.js";

export const SIMPLEST = { team: "7x1h 4x2h", method: "euclidean" };
/** The lean interpreter never runs these; the whole one has the package's source. */
const NOT_LEAN = /\/(cli\/|terminal\/|command(\.py|\/)|__main__\.py|views\/console)/;
const RECIPE = ["scripts/site/parts.js", "scripts/site/first_answers.py"].map(read);

/** The gzipped archives `first`, `plans` and `rest`, and the first `answers`. */
export async function packParts(sources, stdlib, wheels) {
  const lean = [...sources].filter(([path]) => path.endsWith(".py") && !NOT_LEAN.test(path));
  const questions = JSON.stringify(firstQuestions());
  const inputs = [
    stdlib.boot,
    JSON.stringify(partsByModule(wheels)),
    questions,
    ...RECIPE,
    ...lean.flat(),
  ];
  const folder = await cached("parts", inputs, async (out) => {
    const { answers, imported } = answerAhead(questions);
    const python = await startPython(stdlib.boot);
    const ours = modulesOf(lean.map(([path, text]) => [path, compile(python, stdlib, path, text)]));
    const modules = new Map([...stdlib.modules, ...ours]);
    python.add(archive(modules));

    const placed = new Set(stdlib.booted);
    const packages = python.pyodide.toPy(wheels.flatMap((wheel) => wheel.packages));
    /** These modules, and all that has been imported with them, less what an earlier part has. */
    function partWith(names, untried = []) {
      for (const name of only(modules, names).keys()) python.pack.try_import(name, packages);
      const wanted = [...python.imported(), ...names, ...untried];
      const part = only(
        modules,
        wanted.filter((name) => !placed.has(name)),
      );
      for (const name of part.keys()) placed.add(name);
      return part;
    }
    python.pack.answer(JSON.stringify(SIMPLEST));
    const first = partWith([]);
    const plans = partWith(imported);
    const codePages = [...modules.keys()].filter((name) => name.startsWith("encodings."));
    const rest = partWith([...ours.keys(), ...lean.flatMap(([, text]) => named(text))], codePages);

    const partOf = [
      ...[...modules.keys()].filter((name) => !placed.has(name)).map((name) => [name, "stdlib"]),
      ...[...plans.keys()].map((name) => [name, "plans"]),
      ...[...rest.keys()].map((name) => [name, "rest"]),
      ...partsByModule(wheels),
    ];
    writeFolder(out, [
      ["first", gzipped(archive(first, { partOf }))],
      ["plans", gzipped(archive(plans))],
      ["rest", gzipped(archive(rest))],
      ["answers", JSON.stringify(answers)],
    ]);
  });
  const parts = Object.fromEntries(readFolder(folder));
  return { ...parts, answers: JSON.parse(parts.answers) };
}

/** The questions that the build answers: the presets, and each view's first-answers.json. */
function firstQuestions() {
  const presets = JSON.parse(read("web/presets.json")).map(({ ask }) => ({
    question: "plan",
    ask,
  }));
  const listed = [...readFolder(join(root, "web/views"))]
    .filter(([path]) => path.endsWith("/first-answers.json"))
    .flatMap(([, contents]) => JSON.parse(contents));
  const all = [...presets, ...listed];
  const isPlan = ({ question }) => question === "plan";
  return [...all.filter(isPlan), ...all.filter((each) => !isPlan(each))];
}

/** The `answers` to a JSON list of questions, and the modules that the plans `imported`. */
function answerAhead(input) {
  const options = { cwd: root, input, stdio: ["pipe", "pipe", "inherit"], maxBuffer: 2 ** 28 };
  const { status, stdout } = spawnSync(nativePython, ["scripts/site/first_answers.py"], options);
  if (status !== 0) throw new Error("The first answers could not be computed.");
  return JSON.parse(stdout);
}

/** A module's marshalled code, which is kept from one build to the next. */
function compile(python, stdlib, path, source) {
  const file = join(cacheFolder("bytecode"), digest([stdlib.boot, path, source]));
  if (fs.existsSync(file)) {
    fs.utimesSync(file, new Date(), new Date());
  } else {
    fs.writeFileSync(`${file}-${process.pid}`, python.pack.compiled_lean(`${source}`, path).toJs());
    fs.renameSync(`${file}-${process.pid}`, file);
  }
  return fs.readFileSync(file);
}

/** Every name that the source's import statements could mean as a module, in functions too. */
function named(source) {
  const statements = `${source}`.matchAll(/^ *(?:from (\S+) )?import (\([^)]*|.*)/gm);
  return [...statements].flatMap(([, from, list]) => {
    const names = list.replace(/#.*| as \w+/g, "").match(/[\w.]+/g) ?? [];
    return from ? [from, ...names.map((name) => `${from}.${name}`)] : names;
  });
}
