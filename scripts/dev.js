// npm run dev [-- --port NUMBER]: serves the site, and rebuilds and reloads it at every change.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { serve } from "./serve.js";
import { root, run } from "./setup.js";

const SITE = "build/dev";
const BUILD = ["scripts/build.js", "--out", SITE];
const LOOK_EVERY_MS = 300;
const RELOADER = `<script>new EventSource("/built").onmessage = () => location.reload()</script>`;
/** What the build itself writes, and what editors keep beside a file. */
const IGNORED = /__pycache__|^contract\b|(^|[\\/])\.|~$/;

const listeners = new Set();

function reloading(request, response, next) {
  const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
  if (path === "/built") {
    response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
    listeners.add(response.on("close", () => listeners.delete(response)));
  } else if (path === "/service-worker.js") {
    // It would store a copy of every build.
    response.writeHead(404).end();
  } else if (/^\/[\w-]+\.html$/.test(path) && existsSync(join(root, SITE, path))) {
    response.writeHead(200, { "Content-Type": "text/html", "Cache-Control": "no-store" });
    response.end(readFileSync(join(root, SITE, path)) + RELOADER);
  } else {
    next();
  }
}

/** A text that changes with any source. Unlike fs.watch, it misses no file that was replaced. */
function sources() {
  const stamps = ["py", "web", "docs"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((path) => !IGNORED.test(path))
      .map((path) => [path, statSync(join(root, folder, path), { throwIfNoEntry: false })])
      .filter(([, stats]) => stats?.isFile())
      .map(([path, stats]) => `${path} ${stats.mtimeMs}`),
  );
  return stamps.join("\n");
}

let built = sources();
run(process.execPath, BUILD);
const configurePreviewServer = ({ middlewares }) => void middlewares.use(reloading);
await serve(SITE, [{ name: "reloading", configurePreviewServer }]);
for (; ; await pause(LOOK_EVERY_MS)) {
  const now = sources();
  if (now === built) continue;
  built = now;
  const [status] = await once(
    spawn(process.execPath, BUILD, { cwd: root, stdio: "inherit" }),
    "exit",
  );
  if (status === 0) for (const listener of listeners) listener.write("data: built\n\n");
  else console.error("The build failed, so the page is as it was.");
}
