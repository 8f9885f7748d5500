/** The types of the messages between the page and its workers. */

export type Ask = Record<string, string>;

/** From any worker, while it starts. */
export type BootMessage =
  { kind: "loading"; share: number } | { kind: "ready" } | { kind: "failed"; message: string };

export type JobRequest =
  | { kind: "ask"; id: number; question: string; fields: Ask }
  | { kind: "cancel"; id: number }
  /** Fetch the parts of Python that the other views need. */
  | { kind: "prefetch" };

export type JobMessage =
  /** `json` is as `step` in views/bridge.py gives it. */
  | { kind: "step"; id: number; json: string }
  | { kind: "cancelled"; id: number }
  /** A fault of ours, not of the input. After a fatal one the interpreter is unusable. */
  | { kind: "fault"; id: number; message: string; fatal: boolean };

export type Stream = "stdout" | "stderr";

export type CodeRequest = { code: string };

export type CodeMessage =
  | { kind: "output"; text: string; stream: Stream }
  | { kind: "show"; json: string }
  | { kind: "done" }
  /** The interpreter itself broke, as it does when it runs out of stack or memory. */
  | { kind: "crashed"; message: string };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
