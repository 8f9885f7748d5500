/** The worker that runs a reader's own code, in an interpreter with the whole standard library. */

import { bootWhole, reportStart } from "./boot";
import { downloadText } from "./download";
import { manifest, siteUrl } from "./manifest";
import { type CodeMessage, type CodeRequest, messageOf } from "./messages";
import session from "./session.py?raw";

const PYODIDE_CDN = `https://cdn.jsdelivr.net/pyodide/v${manifest.version}/full/`;
/** An endless loop that prints would flood the page until it could not hear Stop. */
const MOST_MESSAGES = 5000;
const MOST_CHARACTERS = 1_000_000;

const tell = (message: CodeMessage) => postMessage(message);
let messages = 0;
let characters = 0;
let isCut = false;

const started = reportStart(async (progress) => {
  const [settings, lock] = await Promise.all(["settings.json", manifest.lock.path].map(readJson));
  const address = (url: string) => new URL(url, siteUrl("")).href;
  const packageBaseUrl = address(settings.pyodidePackages ?? PYODIDE_CDN);
  const { path, version, sha256 } = manifest.numpy;
  Object.assign(lock.packages.numpy, { file_name: siteUrl(path), version, sha256 });
  const pyodide = await bootWhole(progress, { lockFileContents: lock, packageBaseUrl });
  // The run that meets a fatal error never settles, and Pyodide has no public hook for one.
  Object.assign(Reflect.get(pyodide, "_api"), { on_fatal: crash });
  // WebKit ends a worker only as it runs JavaScript, so Stop would leave an endless loop running.
  // Nothing writes to this buffer, but Python now calls JavaScript to look at it.
  pyodide.setInterruptBuffer(new Int32Array(1));
  pyodide.setStdin({ error: true });
  pyodide.setStdout(writer("stdout"));
  pyodide.setStderr(writer("stderr"));
  const globals = pyodide.toPy({ __name__: "session" });
  pyodide.runPython(session, { globals, filename: "session.py" });
  return globals.get("start")(settings.packageIndex ? address(settings.packageIndex) : "");
});

self.onmessage = async ({ data: { code } }: MessageEvent<CodeRequest>) => {
  const run = await started;
  [messages, characters, isCut] = [0, 0, false];
  try {
    await run(code, (json: string) => pass({ kind: "show", json }, 0));
    tell({ kind: "done" });
  } catch (error) {
    crash(error);
  }
};

// What the reader's code throws in JavaScript is its output, and not an error of the page.
self.addEventListener("error", (event) => stray(event, event.error));
self.addEventListener("unhandledrejection", (event) => stray(event, event.reason));

function stray(event: Event, error: unknown) {
  event.preventDefault();
  pass({ kind: "output", text: `${messageOf(error)}\n`, stream: "stderr" }, 0);
}

function crash(error: unknown) {
  // Chromium and WebKit say the first, and Firefox the second.
  const isTooDeep = /call stack size|too much recursion/i.test(messageOf(error));
  const cause = isTooDeep
    ? "the recursion was too deep for the browser's stack. Calls that pass through a built-in, " +
      "such as sum, max or map, use it up fastest. Use a loop, or work up from the small cases."
    : messageOf(error);
  tell({
    kind: "crashed",
    message: `Python crashed: ${cause}\nYour code is as you left it, and Run starts Python afresh.`,
  });
}

async function readJson(path: string) {
  const text = await downloadText(path);
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`${siteUrl(path)} is not valid JSON.`);
  }
}

function writer(stream: "stdout" | "stderr") {
  const decoder = new TextDecoder();
  return {
    write(bytes: Uint8Array) {
      const text = decoder.decode(bytes, { stream: true });
      pass({ kind: "output", text: text.slice(0, MOST_CHARACTERS), stream }, text.length);
      return bytes.length;
    },
  };
}

function pass(message: CodeMessage, length: number) {
  if (isCut) return;
  tell(message);
  characters += length;
  isCut = ++messages >= MOST_MESSAGES || characters >= MOST_CHARACTERS;
  if (isCut)
    tell({ kind: "output", text: "\nThe rest of the output is left out.\n", stream: "stderr" });
}
