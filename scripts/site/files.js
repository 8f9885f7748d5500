// Folders as maps from a path to its bytes, and a cache of them by what they were made from.

import { createHash } from "node:crypto";
import fs from "node:fs";
import { dirname, join, parse, relative, sep } from "node:path";
import { root } from "../setup.js";

const KEEP_UNUSED_MS = 60 * 60 * 1000;
const cleared = new Set();

/** Tests build the runtime alone, with another folder of pages. */
export const WEB = process.env.WHISTLESTOP_WEB ?? "web";

export function read(path) {
  return fs.readFileSync(join(root, path));
}

export function readFolder(folder) {
  const paths = fs
    .readdirSync(folder, { recursive: true })
    .map((path) => join(folder, path))
    .filter((path) => !path.includes("__pycache__") && fs.statSync(path).isFile())
    .sort();
  return new Map(
    paths.map((path) => [relative(folder, path).replaceAll(sep, "/"), fs.readFileSync(path)]),
  );
}

export function writeFolder(folder, files) {
  for (const [path, contents] of files) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), contents);
  }
}

export function digest(parts) {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 10);
}

/** Add a file under a name that follows its contents, and give that path. */
export function addHashed(site, name, contents) {
  const { name: stem, ext } = parse(name);
  const path = `assets/${stem}-${digest([contents])}${ext}`;
  site.set(path, contents);
  return path;
}

/** The folder that `make` fills from these inputs. Builds may run side by side. */
export async function cached(step, inputs, make) {
  const folder = join(root, ".cache", step, digest(inputs));
  if (!fs.existsSync(folder)) {
    cacheFolder(step);
    const draft = fs.mkdtempSync(`${folder}-draft`);
    await make(draft);
    try {
      fs.renameSync(draft, folder);
    } catch (error) {
      if (!fs.existsSync(folder)) throw error;
    }
  }
  fs.utimesSync(folder, new Date(), new Date());
  return folder;
}

/** The folder of a step's results, cleared of those that no build has used lately. */
export function cacheFolder(step) {
  const folder = join(root, ".cache", step);
  if (cleared.has(step)) return folder;
  cleared.add(step);
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder)) {
    const used = fs.statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs;
    if (used < Date.now() - KEEP_UNUSED_MS) {
      fs.rmSync(join(folder, name), { recursive: true, force: true });
    }
  }
  return folder;
}
