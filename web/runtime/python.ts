/** How the page asks Python. All elements share one worker, which the first question starts. */

import { download } from "./download";
import { type Launched, launch } from "./launch";
import { manifest } from "./manifest";
import type { Ask, BootMessage, JobMessage, JobRequest } from "./messages";
import { prepareNextVisit } from "./next-visit";
import workerUrl from "./python.worker?worker&url";
import { forgetSnapshot } from "./snapshot";

export { siteUrl } from "./manifest";
export type { Ask };

/** A worker that has not confirmed a cancellation after this long is stuck in one step. */
const STUCK_MS = 5000;
/** This long after an answer, the worker fetches the parts that nothing has asked for yet. */
const REST_MS = 500;

/** Python's InputError: the input is at fault, and the message says how. */
export class Refusal extends Error {
  override name = "Refusal";
  field: string | null;

  constructor(message: string, field: string | null = null) {
    super(message);
    this.field = field;
  }
}

export type Status = {
  phase: "idle" | "loading" | "ready" | "failed";
  share: number;
  message: string;
};

type Options<T> = {
  signal?: AbortSignal;
  onUpdate?: (update: T) => void;
  onProgress?: (share: number) => void;
};
type Step<T> =
  | { progress: number }
  | { update: T }
  | { done: true }
  | { error: { message: string; field: string | null } };
type Job = { request: JobRequest; hear(json: string): void; fail(reason: unknown): void };

const jobs = new Map<number, Job>();
const stuckTimers = new Map<number, ReturnType<typeof setTimeout>>();
const listeners = new Set<(status: Status) => void>();
let status: Status = { phase: "idle", share: 0, message: "" };
let worker: Launched<JobRequest> | undefined;
let firstPictures: Promise<unknown> | undefined;
let resting: ReturnType<typeof setTimeout> | undefined;
let hasStarted = false;
let lastId = 0;

/**
 * Ask `answer` in views/QUESTION.py, and resolve with its last update. It rejects with a Refusal,
 * the signal's reason or an Error. No callback follows an abort.
 */
export function ask<T>(question: string, fields: Ask, options: Options<T> = {}): Promise<T> {
  const { signal, onUpdate, onProgress } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const id = ++lastId;
    let last: T;
    function close() {
      jobs.delete(id);
      signal?.removeEventListener("abort", abort);
    }
    function fail(reason: unknown) {
      close();
      reject(reason);
    }
    function abort() {
      fail(signal?.reason);
      cancel(id);
    }
    function hear(json: string) {
      const step: Step<T> = JSON.parse(json);
      if ("progress" in step) {
        onProgress?.(step.progress);
      } else if ("update" in step) {
        last = step.update;
        onUpdate?.(last);
      } else if ("error" in step) {
        fail(new Refusal(step.error.message, step.error.field));
      } else {
        close();
        resolve(last);
        // Timed here, as the page may be slower to show an answer than Python is to give it.
        clearTimeout(resting);
        resting = setTimeout(() => worker?.post({ kind: "prefetch" }), REST_MS);
      }
    }
    const request: JobRequest = { kind: "ask", id, question, fields: { ...fields } };
    signal?.addEventListener("abort", abort);
    jobs.set(id, { request, hear, fail });
    if (worker) worker.post(request);
    else if (status.phase !== "loading") start();
  });
}

/** Call the listener now and at each change. The result stops the calls. */
export function watchStatus(listener: (status: Status) => void): () => void {
  listeners.add(listener);
  listener(status);
  return () => listeners.delete(listener);
}

/** The answer that the build computed ahead, or undefined at once if there is none. */
export async function firstAnswer<T>(question: string, fields: Ask): Promise<T | undefined> {
  const stored = manifest.firstAnswers.find(
    (each) => each.question === question && keyOf(each.ask) === keyOf(fields),
  );
  if (!stored) return undefined;
  const answer = download(stored.path)
    .then((response) => response.json())
    .catch(() => undefined);
  // Python's megabytes wait for this picture, but not for long.
  firstPictures = Promise.race([answer.then(nextFrame), pause(500)]);
  return answer;
}

function keyOf(fields: Ask): string {
  const filled = Object.entries(fields).filter(([, value]) => value);
  return JSON.stringify(filled.sort());
}

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const nextFrame = () => new Promise(requestAnimationFrame).then(() => pause(0));

function setStatus(next: Status) {
  status = next;
  for (const listener of listeners) listener(status);
}

async function start() {
  hear({ kind: "loading", share: 0 });
  // Two waits, so that a first answer asked for in the same breath is seen.
  await undefined;
  await firstPictures;
  worker = launch<JobRequest, JobMessage>(workerUrl, hear);
  for (const job of jobs.values()) worker.post(job.request);
}

function stop() {
  worker?.end();
  worker = undefined;
  for (const timer of stuckTimers.values()) clearTimeout(timer);
  stuckTimers.clear();
}

function restart() {
  stop();
  start();
}

function cancel(id: number) {
  worker?.post({ kind: "cancel", id });
  if (status.phase === "ready") stuckTimers.set(id, setTimeout(restart, STUCK_MS));
}

function hear(message: BootMessage | JobMessage) {
  switch (message.kind) {
    case "loading": {
      const { share } = message;
      const doing = share < 1 ? "Downloading" : "Starting";
      return setStatus({ phase: "loading", share, message: `${doing} Python` });
    }
    case "ready":
      if (!hasStarted) prepareNextVisit(() => jobs.size === 0);
      hasStarted = true;
      return setStatus({ phase: "ready", share: 1, message: "Python is ready" });
    case "failed":
      stop();
      // In case the snapshot was the cause, the next start is from the files.
      forgetSnapshot();
      for (const job of jobs.values()) job.fail(new Error(message.message));
      return setStatus({ phase: "failed", share: status.share, message: message.message });
    case "step":
      return jobs.get(message.id)?.hear(message.json);
    case "cancelled":
      clearTimeout(stuckTimers.get(message.id));
      stuckTimers.delete(message.id);
      return;
    case "fault":
      jobs.get(message.id)?.fail(new Error(message.message));
      if (message.fatal) forgetSnapshot().finally(restart);
  }
}
