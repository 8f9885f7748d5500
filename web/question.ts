/** A question that a component keeps asking Python as its fields change. */

import type { ReactiveController, ReactiveElement } from "lit";
import type { Answers } from "./contract/answers.ts";
import type { Fields } from "./fields.ts";
import { awake, type Root, rootOf } from "./root.ts";
import { ask, firstAnswer, Refusal } from "./runtime/python.ts";

/** The questions whose answers, as Python types them, are a `T`. */
type Giving<T> = { [Name in keyof Answers]: Answers[Name] extends T ? Name : never }[keyof Answers];

/**
 * Keeps Python's answer to a question in step with a component's fields. New fields cancel the old
 * question, so a stale answer never lands, and the last good `value` stays through an error.
 */
export class Question<T> implements ReactiveController {
  value?: T;
  error?: Error;
  pending = false;
  /** The share of a search that is done, once there is a `value` for the current fields. */
  progress?: number;
  /** Whether `value` is Python's answer to the current fields. */
  fresh = false;
  /** Whether it is that, or the build's answer to them. */
  current = false;
  private readonly name: string;
  private key?: string;
  private asking?: AbortController;
  private root?: Root;

  /** `name` is a module of whistlestop.views. `fields` may give undefined to ask nothing. */
  constructor(
    private readonly host: ReactiveElement,
    name: Giving<T>,
    private readonly fields: () => Fields | undefined,
    private readonly onValue?: (value: T) => void,
  ) {
    this.name = name;
    host.addController(this);
  }

  /** Whether `value` answers earlier fields, as the new ones are refused or not yet answered. */
  get stale(): boolean {
    return this.value !== undefined && !this.current;
  }

  /** The message of an error in one of the named fields. */
  errorIn(...names: string[]): string {
    const { error } = this;
    return error instanceof Refusal && names.includes(error.field ?? "") ? error.message : "";
  }

  /** End a search, and keep the best that it has found. */
  stop(): void {
    this.asking?.abort();
    this.update({ pending: false, progress: undefined });
  }

  hostConnected(): void {
    this.root = rootOf(this.host);
    this.root?.questions.add(this);
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    if (this.pending) this.key = undefined;
    this.root?.questions.delete(this);
    this.stop();
  }

  hostUpdate(): void {
    const fields = this.fields();
    const key = JSON.stringify(fields ?? null);
    if (key === this.key || !this.host.isConnected) return;
    this.key = key;
    this.asking?.abort();
    this.asking = new AbortController();
    this.update({ pending: Boolean(fields), fresh: false, current: false, progress: undefined });
    if (fields) void this.run(fields, this.asking.signal);
    else this.error = undefined;
  }

  private async run(fields: Fields, signal: AbortSignal): Promise<void> {
    const onUpdate = (value: T) => {
      this.update({ value, fresh: true, current: true, error: undefined });
      this.onValue?.(value);
    };
    const onProgress = (progress: number) => this.fresh && this.update({ progress });
    void firstAnswer<T>(this.name, fields).then((value) => {
      const wanted = value && !signal.aborted && !this.fresh;
      if (wanted)
        this.update({ value, current: true, error: this.pending ? undefined : this.error });
    });
    try {
      await awake;
      signal.throwIfAborted();
      await ask<T>(this.name, fields, { signal, onUpdate, onProgress });
      if (!signal.aborted) this.update({ pending: false, progress: undefined });
    } catch (error) {
      if (!signal.aborted)
        this.update({ error: error as Error, pending: false, progress: undefined });
    }
  }

  private update(changes: Partial<Question<T>>): void {
    Object.assign(this, changes);
    this.host.requestUpdate();
    this.root?.changed();
  }
}
