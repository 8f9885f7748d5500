/**
 * Starts Pyodide inside a worker, downloading everything at once. The whole interpreter can run
 * anything, and install more. The one in lean-interpreter.ts starts sooner, and runs our package alone.
 */

import type { PyodideAPI, PyodideConfig } from "pyodide";
import { type Bytes, download, downloadText, joined, readChunks, unpacked } from "./download";
import { manifest, type SiteFile, siteUrl } from "./manifest";
import { type BootMessage, messageOf } from "./messages";

export type Progress = (share: number) => void;
const REPORT_EVERY_MS = 250;
const tell = (message: BootMessage) => postMessage(message);
export const NO_PACKAGES: PyodideConfig = {
  lockFileContents: { info: manifest.lockInfo, packages: {} },
  packageBaseUrl: siteUrl(""),
};

/** Tell the page how a start goes. After a failure this never settles: the page ends the worker. */
export function reportStart<T>(start: (progress: Progress) => Promise<T>): Promise<T> {
  return new Promise((resolve) => {
    start((share) => tell({ kind: "loading", share })).then(
      (started) => {
        tell({ kind: "ready" });
        resolve(started);
      },
      (error) => tell({ kind: "failed", message: `Python could not start: ${messageOf(error)}` }),
    );
  });
}

export async function bootWhole(progress: Progress, config: PyodideConfig): Promise<PyodideAPI> {
  const { glue, stdlib, ...wheels } = manifest.whole;
  const count = byteCounter([manifest.wasm, stdlib, ...Object.values(wheels)], progress);
  const [pyodide, ...contents] = await Promise.all([
    start(fetchEngine(glue, count), unpacked(stdlib, count), config),
    ...Object.values(wheels).map((wheel) => unpacked(wheel, count)),
  ]);
  const extractDir = pyodide.runPython("__import__('site').getsitepackages()[0]");
  for (const wheel of contents) pyodide.unpackArchive(wheel, "zip", { extractDir });
  pyodide.pyimport("importlib").invalidate_caches();
  return pyodide;
}

export type Engine = ReturnType<typeof fetchEngine>;

/**
 * Pyodide's WebAssembly and its two scripts, on their way. One engine can start many times.
 * `isKept` says that the device has checked and kept the files already.
 */
export function fetchEngine(
  glue: SiteFile,
  count = (_bytes: number) => {},
  isKept = Promise.resolve(false),
) {
  const module = compile(count, isKept);
  const scripts = Promise.all([manifest.loader, glue].map(importScript));
  // Whoever starts it hears of a failure.
  Promise.all([module, scripts]).catch(() => {});
  return { module, scripts };
}

/** The private parts of Pyodide's Emscripten module that a snapshot needs. */
export type Internals = {
  HEAPU8: Bytes;
  growMemory(size: number): unknown;
  API: { getExpectedKeys(): unknown[]; restoreSnapshot(snapshot: Uint8Array): unknown };
};

/**
 * An interpreter from an engine and the zip file of its standard library. `adapt` gets the module
 * before Pyodide finishes its start.
 */
export async function start(
  { module, scripts }: Engine,
  stdlib: Promise<ArrayBuffer>,
  config: PyodideConfig,
  adapt?: (internals: Internals) => unknown,
): Promise<PyodideAPI> {
  const starting = scripts.then(([{ loadPyodide }, glue]) => {
    async function createPyodideModule(settings: object) {
      const internals = await glue.default(settings);
      await adapt?.(internals);
      return internals;
    }
    const all = { ...config, indexURL: siteUrl("assets/"), createPyodideModule };
    return withFiles(module, stdlib, () => loadPyodide(all));
  });
  // The last two are here so that a failed download ends the wait at once.
  return (await Promise.all([starting, module, stdlib]))[0];
}

/** A counter of bytes that reports seldom, as the page draws each report and so slows the start. */
export function byteCounter(files: SiteFile[], progress: Progress): (bytes: number) => void {
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let arrived = 0;
  let told = 0;
  let toldAt = -REPORT_EVERY_MS;
  return (bytes) => {
    arrived += bytes;
    const share = Math.min(1, Math.floor((20 * arrived) / total) / 20);
    if (share === told || (share < 1 && performance.now() < toldAt + REPORT_EVERY_MS)) return;
    progress(share);
    told = share;
    toldAt = performance.now();
  };
}

async function compile(
  count: (bytes: number) => void,
  isKept: Promise<boolean>,
): Promise<WebAssembly.Module> {
  const response = await download(manifest.wasm.path);
  if (await isKept) {
    // No second copy is read just to count it. If that fails, the long way says why.
    const module = await WebAssembly.compileStreaming(response).catch(() => undefined);
    if (module) count(manifest.wasm.size);
    return module ?? compile(count, Promise.resolve(false));
  }
  const [chunks, module] = await Promise.all([
    readChunks(manifest.wasm, response.clone(), count),
    // Streaming is refused when the host gives the wrong MIME type.
    (async () => WebAssembly.compileStreaming(response))().catch(() => undefined),
  ]);
  try {
    return module ?? (await WebAssembly.compile(joined(chunks)));
  } catch (error) {
    throw new Error(
      "the browser refused its WebAssembly. If the page has a content security policy, " +
        `script-src needs 'wasm-unsafe-eval'. (${messageOf(error)})`,
    );
  }
}

async function importScript(file: SiteFile) {
  try {
    return await import(/* @vite-ignore */ siteUrl(file.path));
  } catch (error) {
    await downloadText(file.path);
    throw new Error(`${siteUrl(file.path)} did not run: ${messageOf(error)}`);
  }
}

/**
 * Pyodide's loader takes only addresses, wants a fixed name for its WebAssembly, and hangs when
 * that fails. So while it runs, the two functions that it would fetch with hand it our files.
 */
function withFiles(
  module: Promise<WebAssembly.Module>,
  stdlib: Promise<ArrayBuffer>,
  load: () => Promise<PyodideAPI>,
): Promise<PyodideAPI> {
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  return new Promise<PyodideAPI>((resolve, reject) => {
    // A failure goes to our caller and the loader is left waiting, as it would not catch one.
    const unfailing = <T>(file: Promise<T>) => new Promise<T>((give) => file.then(give, reject));
    globalThis.fetch = async (url, options) => {
      if (`${url}`.endsWith("/pyodide.asm.wasm")) return new Response();
      if (`${url}`.endsWith("/python_stdlib.zip")) return new Response(await unfailing(stdlib));
      return fetch(url, options);
    };
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const instance = module.then((compiled) => WebAssembly.instantiate(compiled, imports));
      return { instance: await unfailing(instance), module: await module };
    };
    load()
      .finally(() => {
        globalThis.fetch = fetch;
        WebAssembly.instantiateStreaming = instantiateStreaming;
      })
      .then(resolve, reject);
  });
}
