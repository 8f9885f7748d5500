/** Starts a Python worker wherever the page is, and says why if it cannot. */

import { downloadText } from "./download";
import { siteUrl } from "./manifest";
import { type BootMessage, messageOf } from "./messages";

/** A sentence that names the oldest browsers, from the build. */
declare const NEEDS: string;

/** Pyodide never reports some failures, so this long a silence while starting counts as one. */
const SILENCE_MS = 60_000;

export type Launched<Request> = { post(request: Request): void; end(): void };

/** Start a worker. The listener hears nothing after "failed" or `end()`, and nothing before this returns. */
export function launch<Request, Message extends { kind: string }>(
  url: string,
  listener: (message: BootMessage | Message) => void,
): Launched<Request> {
  let worker: Worker | undefined;
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  let ended = false;

  function end() {
    ended = true;
    clearTimeout(watchdog);
    worker?.terminate();
  }
  function hear(message: BootMessage | Message) {
    if (ended) return;
    clearTimeout(watchdog);
    if (message.kind === "loading") watch();
    if (message.kind === "failed") end();
    listener(message);
  }
  function fail(cause: string) {
    hear({ kind: "failed", message: `Python could not start: ${cause}` });
  }
  function watch() {
    const cause = "nothing arrived for a minute. The connection or the browser may have stalled.";
    watchdog = setTimeout(fail, SILENCE_MS, cause);
  }

  const unsupported = whyUnsupported();
  if (unsupported) {
    queueMicrotask(() => fail(unsupported));
    return { post() {}, end };
  }
  try {
    worker = new Worker(workerAddress(url), { type: "module" });
    worker.onmessage = (event) => hear(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      if (event.message && !/SyntaxError/.test(event.message)) return fail(event.message);
      // The event does not say why a script is missing or is not one. The host may.
      downloadText(url.slice(siteUrl("").length)).then(
        () => fail(event.message || workerRefused(url)),
        (error) => fail(`the browser did not load its worker. ${messageOf(error)}`),
      );
    };
    watch();
  } catch (error) {
    queueMicrotask(() => fail(`${workerRefused(url)} (${messageOf(error)})`));
  }
  return { post: (request) => worker?.postMessage(request), end };
}

function whyUnsupported(): string {
  if (typeof DecompressionStream === "undefined")
    return `this browser is too old for Whistlestop. ${NEEDS}`;
  if (typeof WebAssembly !== "undefined") return "";
  return (
    "this browser has WebAssembly turned off, as Lockdown Mode and some security settings do. " +
    "Allow it for this site, or use another browser."
  );
}

/** An address for the worker. It must share the page's origin, or be imported by a stub that does. */
function workerAddress(url: string): string {
  if (new URL(url).origin === self.origin) return url;
  const source = `import ${JSON.stringify(url)};`;
  // A sandboxed frame has no origin for a blob to share.
  if (self.origin === "null") return `data:text/javascript,${encodeURIComponent(source)}`;
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

function workerRefused(url: string): string {
  return (
    `the browser did not load its worker, ${url}. The file may be missing or out of reach, ` +
    "or the page's content security policy may forbid workers (worker-src)."
  );
}
