/**
 * The match under way on this device: its log, its clock, and Python's reading of them.
 *
 * There is one for the whole page, so that it runs on whatever view is showing. It fires `change`,
 * `tick` each second, and `signal` when the whistle goes.
 */

import type { RotaAnswer } from "../../contract/rota.ts";
import type { LogEntry, MatchPlan } from "../../contract/rota-clock-log.ts";
import type { ChangeCall, TouchlineSheet } from "../../contract/rota-page-touchline.ts";
import type { Fields } from "../../fields.ts";
import { ask } from "../../runtime/python.ts";
import { Signals } from "./signals.ts";
import { load, store, watch } from "./storage.ts";

const KEY = "rota-match";
/** A new version needs a migration from this one. Python's `upgraded` reads version 1. */
const VERSION = 2;
const TICK_MS = 250;
export const WARNING_SECONDS = 30;
/** A change that is confirmed within this long was made on time. */
export const GRACE_SECONDS = 20;

interface StoredMatch {
  version: typeof VERSION;
  /** The squad and the rules as they were before the match. */
  fields: Fields;
  log: LogEntry[];
  /** The first plan and those since, so that undoing an entry brings back the plan before it. */
  plans: MatchPlan[];
  quiet: boolean;
}

class MatchClock extends EventTarget {
  /** Python's latest reading, and whether it is of the log as it now stands. */
  sheet?: TouchlineSheet;
  fresh = false;
  trouble = "";
  /** Whether the browser has refused to store the match. */
  unsaved = false;
  /** The fields that a match of version 1 had in its address. */
  oldFields?: Fields;
  readonly signals = new Signals(() => this.fire("change"));
  private stored?: StoredMatch;
  private undone?: StoredMatch;
  private asking?: AbortController;
  private timer = 0;
  /** The clock at the last tick. */
  private seen = NaN;

  constructor() {
    super();
    this.read();
    watch(KEY, () => this.read());
    document.addEventListener("visibilitychange", () => this.tick());
    // A page may sound only after a press, and a refused wake lock may be granted after one.
    addEventListener("click", () => this.stored && this.signals.prime(), { capture: true });
  }

  /** The fields from which the match was opened, if there is one. */
  get fields(): Fields | undefined {
    return this.stored?.fields ?? this.oldFields;
  }

  get log(): LogEntry[] {
    return this.stored?.log ?? [];
  }

  /** Whether there is a match in which anything has happened. */
  get begun(): boolean {
    return this.stored ? this.log.length > 0 : Boolean(this.oldFields);
  }

  /** Whether a period has started and not ended. */
  get playing(): boolean {
    return this.last("start", "end")?.kind === "start";
  }

  get running(): boolean {
    return this.last("start", "end", "pause", "resume", "set")?.wall !== undefined;
  }

  /** The seconds into the period. They are read from the time of day, so a sleeping phone loses none. */
  get seconds(): number {
    const entry = this.playing ? this.last("start", "pause", "resume", "set") : undefined;
    const since = Math.max(0, Date.now() - (entry?.wall ?? Date.now()));
    return (entry?.seconds ?? 0) + Math.floor(since / 1000);
  }

  /** The changes whose time has come and which have not been made. The last is the one to make. */
  get owed(): ChangeCall[] {
    const passed = this.calls.filter((call, index) => !index || call.seconds <= this.seconds);
    return passed.at(-1)?.owed.length ? passed.filter(({ owed }) => owed.length) : [];
  }

  get next(): ChangeCall | undefined {
    return this.calls.find((call, index) => index && call.seconds > this.seconds);
  }

  get quiet(): boolean {
    return this.stored?.quiet ?? false;
  }

  get canRedo(): boolean {
    return Boolean(this.undone);
  }

  open(fields: Fields, plan: MatchPlan): void {
    this.sheet = undefined;
    this.take({ version: VERSION, fields, log: [], plans: [plan], quiet: false });
  }

  /** Forget the match. The result brings it back. */
  close(): () => void {
    const { stored } = this;
    this.sheet = this.oldFields = undefined;
    this.take(undefined);
    return () => this.take(stored);
  }

  /** Add to the log, at the time on the clock unless an entry has its own. */
  record(...entries: (Pick<LogEntry, "kind"> & Partial<LogEntry>)[]): void {
    const { stored, seconds } = this;
    const log = [...this.log, ...entries.map((entry) => ({ seconds, ...entry }))];
    if (stored) this.take({ ...stored, log });
  }

  /** The entries for having made these changes, each at its planned time. */
  onTime(calls: ChangeCall[]): LogEntry[] {
    return calls.map(({ side, seconds }) => ({
      kind: "side",
      seconds: this.seconds,
      side,
      since: seconds,
    }));
  }

  /** Take an entry out of the log. A period's start or end takes all that follows with it. */
  undo(index: number): void {
    const { stored, log } = this;
    if (!stored) return;
    const after = ["start", "end"].includes(log[index].kind) ? [] : log.slice(index + 1);
    const plans = stored.plans.filter(({ entries }, at) => !at || entries <= index);
    const kept = [...log.slice(0, index), ...after];
    // An upgraded match has no plan from before its log, so the rest is planned again.
    if (plans[0].entries > index) {
      plans[0] = { ...plans[0], entries: index };
      kept.push({ kind: "replan", seconds: kept.at(-1)?.seconds ?? 0 });
    }
    this.take({ ...stored, log: kept, plans });
    this.undone = stored;
  }

  redo(): void {
    if (this.undone) this.take(this.undone);
  }

  hush(quiet: boolean): void {
    if (this.stored) this.save({ ...this.stored, quiet });
  }

  signal(kind: "soon" | "now"): void {
    this.signals.give(kind, this.quiet);
    this.fire("signal");
  }

  private get calls(): ChangeCall[] {
    return this.fresh && !this.sheet?.over ? (this.sheet?.calls ?? []) : [];
  }

  private last(...kinds: LogEntry["kind"][]): LogEntry | undefined {
    return this.log.filter(({ kind }) => kinds.includes(kind)).pop();
  }

  private read(): void {
    const found = load(KEY);
    const isWhole = found.version === VERSION && [found.log, found.plans].every(Array.isArray);
    this.stored = isWhole ? (found as unknown as StoredMatch) : undefined;
    this.oldFields = found.version === 1 ? (found.plan as { fields?: Fields })?.fields : undefined;
    void this.follow(false);
    if (!this.oldFields) return;
    ask<RotaAnswer>("rota", { old_match: JSON.stringify(found), wall: `${Date.now()}` }).then(
      ({ upgraded }) => {
        if (!upgraded || this.stored || !this.oldFields) return;
        const { fields, log, plan } = upgraded;
        this.take({ version: VERSION, fields, log, plans: [plan], quiet: found.quiet === true });
      },
      (error) => this.fail(error),
    );
  }

  private take(stored: StoredMatch | undefined): void {
    this.undone = undefined;
    this.save(stored);
    void this.follow(true);
  }

  private save(stored: StoredMatch | undefined): void {
    this.stored = stored;
    this.unsaved = !store(KEY, stored);
    this.fire("change");
  }

  /** Ask Python what follows from the log, and `keep` the plan if that is news. */
  private async follow(keep: boolean): Promise<void> {
    const { stored } = this;
    this.asking?.abort();
    this.asking = new AbortController();
    [this.fresh, this.trouble] = [false, ""];
    clearInterval(this.timer);
    this.tick();
    this.fire("change");
    if (!stored) return;
    this.timer = window.setInterval(() => this.tick(), TICK_MS);
    const { signal } = this.asking;
    const [log, plan] = [stored.log, stored.plans.at(-1)].map((part) => JSON.stringify(part));
    try {
      const { match } = await ask<RotaAnswer>("rota", { ...stored.fields, log, plan }, { signal });
      if (!match || !this.stored || signal.aborted) return;
      [this.sheet, this.fresh] = [match, true];
      const isNews = keep && match.plan.entries > (stored.plans.at(-1)?.entries ?? 0);
      if (isNews) this.save({ ...this.stored, plans: [...stored.plans, match.plan] });
      else this.fire("change");
    } catch (error) {
      if (!signal.aborted) this.fail(error as Error);
    }
  }

  private fail({ message }: Error): void {
    this.trouble = message;
    this.fire("change");
  }

  private tick(): void {
    const { seconds, seen, sheet } = this;
    this.signals.keepAwake(this.log.length > 0 && !sheet?.over);
    if (seconds !== seen) this.fire("tick");
    // A moment that passes while Python is at work is signalled when it has answered.
    if (!this.fresh && this.running && seen <= seconds) return;
    const passed = (time: number) => this.running && seen < time && time <= seconds;
    const times = this.calls.slice(1).map((call) => call.seconds);
    if ([...times, sheet?.length ?? NaN].some(passed)) this.signal("now");
    else if (times.some((time) => passed(time - WARNING_SECONDS))) this.signal("soon");
    this.seen = seconds;
  }

  private fire(type: string): void {
    this.dispatchEvent(new Event(type));
  }
}

export const match = new MatchClock();
