/** Answers the page's questions through views/bridge.py. */

import { byteCounter, fetchEngine, type Progress, reportStart } from "./boot";
import { fetchPart, LeanInterpreter, USUAL_PARTS } from "./lean-interpreter";
import { manifest } from "./manifest";
import { type Ask, type JobMessage, type JobRequest, messageOf } from "./messages";
import { findSnapshot, forgetSnapshot, wasTried } from "./snapshot";
import { runInSlices } from "./time-slices";

const PROGRESS_EVERY_MS = 80;

type Job = {
  id: number;
  question: string;
  fields: Ask;
  /** How many of its steps have been reported, and when the last of its progress was. */
  steps: number;
  toldAt: number;
  stop?: () => void;
};

const jobs = new Map<number, Job>();
const tell = (message: JobMessage) => postMessage(message);
const ignore = () => {};
let hasAnswered = false;
let onceDownloaded = ignore;
const downloaded = new Promise<void>((resolve) => {
  onceDownloaded = resolve;
});
const started = reportStart(startPython);

self.onmessage = ({ data: request }: MessageEvent<JobRequest>) => {
  if (request.kind === "ask") {
    const job = { ...request, steps: 0, toldAt: 0 };
    jobs.set(job.id, job);
    if (!hasAnswered) prefetch(job);
    started.then((lean) => run(lean, job)).catch((error) => fault(job, error, false));
  } else if (request.kind === "prefetch") {
    started.then((lean) => lean.add("rest")).catch(ignore);
  } else {
    close(request.id);
    tell({ kind: "cancelled", id: request.id });
  }
};

/** From the snapshot of an earlier visit; or, if there is none or it fails, from the files. */
async function startPython(progress: Progress): Promise<LeanInterpreter> {
  const { lean } = manifest;
  const count = byteCounter([manifest.wasm, lean.stdlib, lean.package], (share) => {
    progress(share);
    if (share === 1) onceDownloaded();
  });
  const engine = fetchEngine(lean.glue, count, wasTried());
  try {
    const snapshot = await findSnapshot();
    if (snapshot) return await LeanInterpreter.restore(engine, snapshot);
  } catch {
    await forgetSnapshot();
  }
  return LeanInterpreter.boot(engine, {}, count);
}

/** Fetch what the job is likely to import while Python starts, as the connection is then idle. */
function prefetch({ question, fields }: Job) {
  if (question === "plan" && fields.method === manifest.simplest.method) return;
  for (const part of question === "plan" ? ["plans"] : USUAL_PARTS) {
    downloaded
      .then(() => fetchPart(part))
      .then(async () => (await started).add(part))
      .catch(ignore);
  }
}

/** Run a job. If it lacks a part, it runs again once that is here, silently until it has caught up. */
function run(lean: LeanInterpreter, job: Job) {
  if (!jobs.has(job.id)) return;
  const number = lean.start(job.question, JSON.stringify(job.fields));
  let steps = 0;
  const leave = runInSlices(() => {
    try {
      const json = lean.step(number);
      if (json.startsWith('{"needs"')) {
        job.stop?.();
        runWith(JSON.parse(json).needs, lean, job);
      } else if (++steps > job.steps || !goesOn(json)) {
        job.steps = steps;
        report(job, json);
      }
    } catch (error) {
      leave();
      job.stop = undefined;
      fault(job, error, !lean.survives(error));
    }
    if (!hasAnswered && job.steps > 0) {
      hasAnswered = true;
      lean.startCollecting();
    }
  });
  job.stop = () => {
    leave();
    lean.cancel(number);
  };
}

function runWith(part: string, lean: LeanInterpreter, job: Job) {
  lean
    .add(part)
    .then(() => run(lean, job))
    .catch((error) => fault(job, `A part of Python did not load: ${messageOf(error)}`, false));
}

function close(id: number) {
  jobs.get(id)?.stop?.();
  jobs.delete(id);
}

const isProgress = (json: string) => json.startsWith('{"progress"');
const goesOn = (json: string) => isProgress(json) || json.startsWith('{"update"');

function report(job: Job, json: string) {
  if (isProgress(json)) {
    if (performance.now() - job.toldAt < PROGRESS_EVERY_MS) return;
    job.toldAt = performance.now();
  }
  if (!goesOn(json)) close(job.id);
  tell({ kind: "step", id: job.id, json });
}

function fault(job: Job, error: unknown, fatal: boolean) {
  close(job.id);
  tell({ kind: "fault", id: job.id, message: messageOf(error), fatal });
}
