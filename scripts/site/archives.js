// The archives of bytecode that web/runtime/importer.py reads.
//
// An archive has lines of three words, an empty line, and then marshalled values. "module NAME
// BYTES" and "package NAME BYTES" stand for code, in the order of the values.
// "elsewhere NAME PART" says which later part has a module; NAME.* stands
// for a package and all within it.

import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";

/** `modules` maps a name to { isPackage, code }, and `partOf` pairs a name with a part. */
export function archive(modules, { partOf = [] } = {}) {
  const lines = [
    ...[...modules].map(
      ([name, { isPackage, code }]) => `${isPackage ? "package" : "module"} ${name} ${code.length}`,
    ),
    ...[...partOf].map(([name, part]) => `elsewhere ${name} ${part}`),
  ];
  const codes = [...modules.values()].map(({ code }) => code);
  return Buffer.concat([Buffer.from(`${lines.join("\n")}\n\n`), ...codes]);
}

/** The name of the module at a path such as "json/__init__.py". */
export function moduleAt(path) {
  return path.replace(/(\/__init__)?\.pyc?$/, "").replaceAll("/", ".");
}

/** The modules in pairs of a source's path and its marshalled code. */
export function modulesOf(compiled) {
  const entry = ([path, code]) => [moduleAt(path), { isPackage: /\/__init__\./.test(path), code }];
  return new Map([...compiled].map(entry));
}

/** Those of the modules that are named, in a steady order. */
export function only(modules, names) {
  const held = [...new Set(names)].filter((name) => modules.has(name)).sort();
  return new Map(held.map((name) => [name, modules.get(name)]));
}

/** A zip file that is not compressed, to be gzipped as a whole. */
export function stored(files) {
  return zipSync(files, { level: 0, mtime: "2000-01-02T00:00" });
}

/** Compress as one stream, which is smaller than a zip's many, and which the browser undoes fast. */
export function gzipped(bytes) {
  return gzipSync(bytes, { level: 9 });
}
