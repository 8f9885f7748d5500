/** What a reader has predicted, step by step. It outlasts a reload. */

import { type Fields, fromHash } from "../../fields.ts";
import { keep, recall, report } from "../../kept.ts";
import { rootOf } from "../../root.ts";

export const STANDINGS = {
  right: { sign: "✓", word: "right" },
  wrong: { sign: "✗", word: "wrong" },
  skipped: { sign: "–", word: "skipped" },
};
export type Standing = keyof typeof STANDINGS;

/** This is stored, so its keys and their meanings must stay. */
interface StepRecord {
  /** How the latest prediction went, and what it was. */
  standing: Standing;
  says: string;
  /** How the first one went, which is the one that scores. */
  first: Standing;
  /** The sliders when it was made, and where the reader has moved them since. */
  numbers: string;
  moved: string;
}

export class LearnProgress {
  /** A presentation starts with every question open, and leaves the reader's own record alone. */
  private readonly unsaved?: Map<string, Partial<StepRecord>>;

  constructor(
    private readonly view: Node,
    readonly presenting: boolean,
  ) {
    if (presenting) this.unsaved = new Map();
  }

  /** Whether a course system holds the record, so that starting again cannot mend a mark. */
  get graded(): boolean {
    return "storage" in (rootOf(this.view)?.element ?? {});
  }

  of(step: string): Partial<StepRecord> {
    if (this.unsaved) return this.unsaved.get(step) ?? {};
    const { standing, first, says, numbers, moved } = recall<StepRecord>(
      this.view,
      `learn:${step}`,
    );
    const known = (one?: Standing) => (one && Object.hasOwn(STANDINGS, one) ? one : undefined);
    const text = (one?: string) => (typeof one === "string" ? one : undefined);
    return {
      standing: known(standing),
      first: known(first),
      says: text(says),
      numbers: text(numbers),
      moved: text(moved),
    };
  }

  /** Whether the answer may be shown. Numbers that come new in a link are a new question. */
  reveals(step: string, numbers: string): boolean {
    const record = this.of(step);
    return Boolean(record.standing) && ["", record.numbers, record.moved].includes(numbers);
  }

  /** The sliders as the reader left them. */
  slidersOf(step: string): Fields {
    const { moved, numbers = "" } = this.of(step);
    return fromHash(moved ?? numbers).fields;
  }

  record(step: string, numbers: string, standing: Standing, says = ""): void {
    const { first = standing } = this.of(step);
    this.write(step, { standing, says, first, numbers });
  }

  follow(step: string, moved: string): void {
    this.write(step, { ...this.of(step), moved });
  }

  reopen(step: string): void {
    this.write(step, { first: this.of(step).first });
  }

  clear(steps: string[]): void {
    for (const step of steps) this.write(step, this.graded ? { first: this.of(step).first } : {});
  }

  /** Fire the element's `score` event. */
  report(steps: string[]): void {
    if (this.presenting) return;
    const firsts = steps.map((step) => this.of(step).first);
    const right = firsts.filter((first) => first === "right").length;
    const score = Math.round((100 * right) / steps.length);
    report(this.view, { task: "learn", complete: firsts.every(Boolean), score });
  }

  private write(step: string, record: Partial<StepRecord>): void {
    if (this.unsaved) this.unsaved.set(step, record);
    else keep(this.view, `learn:${step}`, record);
  }
}
