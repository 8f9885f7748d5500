/** The build's list of the site's files. Paths start from the site's root. */

export type SiteFile = { path: string; size: number };

type Manifest = {
  /** Pyodide's version, its loader and its interpreter. */
  version: string;
  loader: SiteFile;
  wasm: SiteFile;
  /**
   * Pyodide's Emscripten script, cut down; and gzipped bytecode: what Pyodide needs to start, and
   * what the `simplest` plan needs besides.
   */
  lean: { glue: SiteFile; stdlib: SiteFile; package: SiteFile };
  simplest: { team: string; method: string };
  /** What the lean interpreter fetches later, and the parts that should come with each. */
  parts: Record<string, { file: SiteFile; needs: string[] }>;
  /** Not a file, but the name of this build's snapshot on a device. */
  snapshot: string;
  /** That script uncut, a gzipped zip of the whole standard library's bytecode, and two wheels. */
  whole: { glue: SiteFile; stdlib: SiteFile; package: SiteFile; micropip: SiteFile };
  /** Pyodide's list of packages, and its header alone. */
  lock: SiteFile;
  lockInfo: import("pyodide").LockfileInfo;
  /** The wheel that the site serves in place of the one in that list. */
  numpy: SiteFile & { version: string; sha256: string };
  /** The answers that the build has computed. */
  firstAnswers: { question: string; ask: Record<string, string>; path: string }[];
};

declare const MANIFEST: Manifest;
export const manifest = MANIFEST;

/** The absolute address of a file at the site's root. Every script is one folder below it. */
export function siteUrl(path: string): string {
  const script = import.meta.url;
  return new URL(`../${path}`, script).href;
}
