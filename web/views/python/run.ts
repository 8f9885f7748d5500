/** One run of the reader's code, and its output. */

import type { CheckedScheme, Figure } from "../../contract/console.ts";
import { runCode } from "../../runtime/console.ts";

/** Printed text, or what views/console.py made of a `show`. */
export type Output = { text: string; stream: string } | CheckedScheme | Figure;

/** One press of Run, and all that came of it. */
export class Run {
  readonly outputs: Output[] = [];
  phase: "running" | "done" | "stopped" = "running";
  /** The share of Python downloaded, while this run waits for it. */
  loading?: number;
  private readonly stopping = new AbortController();

  constructor(
    code: string,
    private readonly changed: () => void,
  ) {
    runCode(code, {
      signal: this.stopping.signal,
      onLoading: (share) => {
        this.loading = share < 1 ? share : undefined;
        changed();
      },
      onOutput: (text, stream) => this.add({ text, stream }),
      onShow: (json) => this.add(JSON.parse(json)),
    })
      .catch((error: Error) => {
        if (this.phase === "running") this.add({ text: error.message, stream: "stderr" });
      })
      .finally(() => this.end("done"));
  }

  get hasErrors(): boolean {
    return this.outputs.some((output) => "text" in output && output.stream === "stderr");
  }

  stop(): void {
    this.end("stopped");
    this.stopping.abort();
  }

  private add(output: Output): void {
    const last = this.outputs.at(-1);
    if ("text" in output && last && "text" in last && last.stream === output.stream)
      last.text += output.text;
    else this.outputs.push(output);
    this.changed();
  }

  private end(phase: Run["phase"]): void {
    if (this.phase === "running") this.phase = phase;
    this.loading = undefined;
    this.changed();
  }
}
