/** The interpreter that answers the page. It starts with few modules, and fetches more on demand. */

import type { PyodideAPI, PyodideConfig } from "pyodide";
import { type Engine, type Internals, NO_PACKAGES, start } from "./boot";
import { type Bytes, unpacked } from "./download";
import { manifest } from "./manifest";
import type { Snapshot } from "./snapshot";

/** The parts that every view may need. */
export const USUAL_PARTS = ["plans", "rest"];

const downloads = new Map<string, Promise<ArrayBuffer>>();

/** A part's contents, fetched once; and again after a failure. */
export function fetchPart(name: string): Promise<ArrayBuffer> {
  const contents = downloads.get(name) ?? unpacked(manifest.parts[name].file);
  downloads.set(name, contents);
  contents.catch(() => downloads.delete(name));
  return contents;
}

/** The functions of views/bridge.py, and the means to give them more modules. */
export class LeanInterpreter {
  readonly start: (question: string, ask: string) => number;
  /** As in the bridge, or `{"needs": part}` if the job has ended for want of that part. */
  readonly step: (job: number) => string;
  readonly cancel: (job: number) => void;
  private readonly parts: Set<string>;

  /** `parts` are those that the interpreter has already. */
  constructor(
    readonly pyodide: PyodideAPI,
    parts: string[] = [],
  ) {
    const { start, step, cancel } = pyodide.pyimport("whistlestop.views.bridge");
    const { attempt } = pyodide.pyimport("sitecustomize");
    this.start = start;
    this.step = (job) => attempt(step, job);
    this.cancel = cancel;
    this.parts = new Set(parts);
  }

  static async boot(
    engine: Engine,
    config: PyodideConfig,
    count?: (bytes: number) => void,
  ): Promise<LeanInterpreter> {
    const adapt = config._makeSnapshot ? expectFewerObjects : undefined;
    const [pyodide, ours] = await Promise.all([
      start(engine, unpacked(manifest.lean.stdlib, count), { ...NO_PACKAGES, ...config }, adapt),
      unpacked(manifest.lean.package, count),
    ]);
    addFile(pyodide, "first", ours);
    return new LeanInterpreter(pyodide);
  }

  /** The interpreter whose `snapshot` this is. It reads no file, so its library can be empty. */
  static async restore(engine: Engine, { header, size, fill }: Snapshot): Promise<LeanInterpreter> {
    // Pyodide would copy the whole snapshot. It gets a blank for the size, and then the header.
    const config = { ...NO_PACKAGES, _loadSnapshot: new Uint8Array(header.length + size) };
    async function adapt(internals: Internals) {
      expectFewerObjects(internals);
      // Importing the whole package may have outgrown the memory that Python starts with.
      if (size > internals.HEAPU8.length) internals.growMemory(size);
      await fill(internals.HEAPU8);
      const { restoreSnapshot } = internals.API;
      internals.API.restoreSnapshot = () => restoreSnapshot(header);
    }
    const noLibrary = Promise.resolve(new ArrayBuffer(0));
    return new LeanInterpreter(await start(engine, noLibrary, config, adapt), USUAL_PARTS);
  }

  /** Its memory once all of our package is imported. It must have the usual parts alone. */
  snapshot(): Bytes {
    this.pyodide.pyimport("sitecustomize").import_all("whistlestop");
    return this.pyodide.makeMemorySnapshot() as Bytes;
  }

  /** Make a part importable, with those that it needs. */
  async add(name: string): Promise<void> {
    const wanted = new Set([name]);
    for (const part of wanted) for (const need of manifest.parts[part].needs) wanted.add(need);
    const missing = [...wanted].filter((part) => !this.parts.has(part));
    const contents = await Promise.all(missing.map(fetchPart));
    for (const [i, part] of missing.entries()) {
      if (!this.parts.has(part)) addFile(this.pyodide, part, contents[i]);
      this.parts.add(part);
    }
  }

  /** Resume garbage collection, which was paused for the start, leaving out all that the start made. */
  startCollecting(): void {
    const collector = this.pyodide.pyimport("gc");
    collector.freeze();
    collector.enable();
  }

  survives(error: unknown): boolean {
    return error instanceof this.pyodide.ffi.PythonError;
  }
}

/**
 * A snapshot expects Python to hold certain JavaScript objects. The lean interpreter has no event
 * loop or installer, and so holds only the first three.
 */
function expectFewerObjects({ API }: Internals) {
  const { getExpectedKeys } = API;
  API.getExpectedKeys = () => getExpectedKeys().slice(0, 3);
}

function addFile(pyodide: PyodideAPI, part: string, contents: ArrayBuffer) {
  const path = `/lib/${part}.part`;
  pyodide.FS.writeFile(path, new Uint8Array(contents), { canOwn: true });
  pyodide.pyimport("sitecustomize").add_file(path, part);
}
