/**
 * The base of the views in which a student works: it knows whose work is on screen, and has undo.
 *
 * A computer may be shared, and a link may be a friend's. So work that was kept is only offered,
 * and work that came in a link is only shown. Neither is scored, kept or handed in.
 */

import { type CSSResultGroup, html, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Fields } from "../../fields.ts";
import { isShared, learnerOf, report } from "../../kept.ts";
import { textField } from "../../parts.ts";
import { rootOf } from "../../root.ts";
import { linkTo } from "../../share/dialog.ts";
import { benchStyles } from "../bench.ts";
import { View } from "../view.ts";
import { type Attempt, attemptAt } from "./attempt.ts";
import { workStyles } from "./work-styles.ts";

/** Before an attempt's key, in the tab's own storage: whose work was last on screen. */
const IN_THIS_TAB = "whistlestop:whose:";

const sittings = new WeakMap<object, Set<Attempt>>();

/** Whose work is on screen. "offered" is a fresh start, with earlier work to be had. */
type Whose = "own" | "offered" | "borrowed";

export abstract class ViewWithWork extends View {
  static override styles: CSSResultGroup = [View.styles, benchStyles, workStyles];
  static override properties: PropertyDeclarations = { whose: { state: true } };

  /** The field that holds the work. */
  protected abstract field: string;
  protected whose: Whose = "own";
  protected attempt?: Attempt;
  private key = "";
  /** The work that this view last put on screen, and what the reader was given to start from. */
  private expected = "";
  private start = "";
  private staying = false;
  private hasAnswered = false;
  /** The attempt whose name was last typed, and so may have been left blank on purpose. */
  private renamed?: Attempt;

  /** Whether the reader may change anything. */
  protected get open(): boolean {
    return !this.locked && !this.bare;
  }

  /** Take note of an answer for the current fields. Returns whether it is the one to stay. */
  protected follow(key: string, formerKey = key): boolean {
    const given = this.fields[this.field] ?? "";
    if (key === this.key && given === this.expected) return true;
    const attempt = attemptAt(this, key, formerKey);
    const isKnown = Boolean(given) && attempt.hasBeen(given) && this.isSignedAs(attempt);
    if (!this.staying && !isKnown) this.sitting.clear();
    const goesOn =
      !isShared(this) || this.sitting.has(attempt) || (!this.hasAnswered && reloaded(key));
    Object.assign(this, {
      key,
      attempt,
      expected: given,
      start: "",
      staying: false,
      hasAnswered: true,
    });
    const { student, controls } = this.fields;
    const isEmbedded = !rootOf(this)?.element.hasAttribute("page") || Boolean(controls);
    if (!this.open) this.become("borrowed");
    else if (isKnown) this.adopt(given);
    else if (given && (student || !isEmbedded)) this.become("borrowed");
    else {
      this.start = given;
      if (!attempt.work && (goesOn || !attempt.name)) this.adopt(given);
      else if (goesOn) this.resume();
      else this.become("offered");
    }
    return this.expected === given;
  }

  /** As `follow`, for practice: it is nobody's to copy, and is kept in the address alone. */
  protected practise(key: string): void {
    this.forget();
    this.attempt = attemptAt(this, key);
    this.attempt.isKept = false;
    this.attempt.record(this.fields[this.field] ?? "");
  }

  /** Take note that no work is on screen. */
  protected forget(): void {
    Object.assign(this, { key: "", attempt: undefined, whose: "own", hasAnswered: true });
    this.sitting.clear();
  }

  /** Whether a name in the link is the one under which an attempt was made. */
  protected isSignedAs({ name }: Attempt): boolean {
    return !this.fields.student || this.fields.student === name.trim();
  }

  /** The other fields that change when the work on screen becomes the reader's own. */
  protected get whenOwn(): Fields {
    return { student: "" };
  }

  /** Go to another puzzle or exercise, with the same student in the chair. */
  protected moveOn(patch: Fields): void {
    this.staying = true;
    this.go({ ...patch, [this.field]: "" });
  }

  /** Tick and report the work on screen, if it is the reader's own. */
  protected score(task: string, met: boolean, grade: number): void {
    const { attempt } = this;
    if (this.whose !== "own" || !attempt) return;
    const isEarned = attempt.work !== this.start;
    if (met && isEarned && !attempt.met) {
      attempt.met = true;
      attempt.keep();
    }
    const score = attempt.met ? 100 : isEarned ? grade : 0;
    report(this, { task, complete: attempt.met, score });
  }

  protected edit(work: string, continued = false): void {
    const { attempt } = this;
    if (!attempt) return;
    if (this.whose !== "own" && isShared(this)) attempt.name = "";
    if (this.whose === "offered") {
      // This starts afresh, but leaves what was kept within reach of Undo.
      attempt.met = false;
      attempt.record(this.start);
    }
    attempt.record(work, continued);
    this.show();
  }

  /** Make some work the reader's own, as it stands. */
  protected adopt(work: string): void {
    this.attempt?.record(work);
    this.become("own");
  }

  /** The choice between a fresh start and what was kept, or between a link's work and one's own. */
  protected ownership(): TemplateResult | "" {
    if (!this.open || this.whose === "own") return "";
    if (this.whose === "borrowed") return this.borrowed();
    const afresh = () => {
      this.attempt?.restart(this.start);
      this.show();
    };
    return html`<div class="card offer row screen" role="group" aria-label="Earlier work">
      <span>Someone has worked on this before, on this device.</span>
      <button @click=${this.resume}>Resume</button>
      <button @click=${afresh}>Start afresh</button>
    </div>`;
  }

  protected borrowed(more: unknown = ""): TemplateResult {
    const { student } = this.fields;
    const leave = () => this.go({ [this.field]: "", student: "" });
    return html`<div class="card offer row screen" role="group" aria-label="Work from a link">
      <span>This is ${student ? html`<b>${student}</b>’s` : "someone’s"} work, from a link.</span>
      <button @click=${leave}>Do my own</button> ${more}
    </div>`;
  }

  protected tools(): TemplateResult[] {
    const attempt = this.open && this.whose === "own" ? this.attempt : undefined;
    const tool = (label: string, able: boolean | undefined, act: () => void) =>
      html`<button class="small screen" aria-disabled=${!able} @click=${() => able && act()}>${label}</button>`;
    return [
      tool("Undo", attempt?.canStep(-1), () => this.step(-1)),
      tool("Redo", attempt?.canStep(1), () => this.step(1)),
      tool("Reset", attempt && attempt.work !== "", () => this.edit("")),
    ];
  }

  /** Ctrl+Z and Ctrl+Y, except in a field, which has its own. */
  protected shortcut(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isTyping = event.composedPath()[0] instanceof HTMLInputElement;
    if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (this.whose === "own") this.step(key === "y" || event.shiftKey ? 1 : -1);
  }

  /** The link that a student hands in. Unless the `answer` names its student, it asks who. */
  protected handIn(answer: Fields): TemplateResult | "" {
    const { attempt } = this;
    if (!attempt || this.whose !== "own" || this.fields.present) return "";
    const names = [attempt, ...this.sitting, learnerOf(this)].map(({ name }) => name);
    const value = this.renamed === attempt ? attempt.name : (names.find(Boolean) ?? "");
    const onInput = (name: string) => {
      this.renamed = Object.assign(attempt, { name });
      attempt.keep();
      this.requestUpdate();
    };
    const label = "Your name or number";
    return html`<div class="hand-in screen">
      ${answer.student ? "" : textField({ name: "student", label, placeholder: "optional", value, onInput })}
      <ws-copy label="Link to my answer" action="Copy my answer"
        .text=${linkTo({ student: value.trim(), ...answer })}></ws-copy>
    </div>`;
  }

  /** The attempts of whoever is here now. A link from outside may bring someone else. */
  private get sitting(): Set<Attempt> {
    const owner = rootOf(this) ?? this;
    if (!sittings.has(owner)) sittings.set(owner, new Set());
    return sittings.get(owner) as Set<Attempt>;
  }

  private resume(): void {
    this.show(false);
  }

  private step(by: number): void {
    this.attempt?.step(by);
    this.show();
  }

  private show(keeps = true): void {
    if (keeps) this.attempt?.keep();
    this.become("own");
    this.expected = this.attempt?.work ?? "";
    this.change({ ...this.whenOwn, [this.field]: this.expected });
  }

  private become(whose: Whose): void {
    this.whose = whose;
    if (whose === "own" && this.attempt) this.sitting.add(this.attempt);
    try {
      sessionStorage.setItem(IN_THIS_TAB + this.key, whose);
    } catch {
      // A sandboxed frame has no storage, and so nothing to resume.
    }
  }
}

/** Whether the page has just been reloaded with this work on screen. */
function reloaded(key: string): boolean {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  try {
    return entry?.type === "reload" && sessionStorage.getItem(IN_THIS_TAB + key) === "own";
  } catch {
    return false;
  }
}
