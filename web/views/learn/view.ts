import { html, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type Fields, pick, toHash } from "../../fields.ts";
import { keep, recall } from "../../kept.ts";
import { errorLine } from "../../parts.ts";
import { Question } from "../../question.ts";
import { type Playable, type Root, rootOf } from "../../root.ts";
import { Refusal } from "../../runtime/python.ts";
import { View } from "../view.ts";
import { costStyles } from "./cost.ts";
import { onward, stepList, stepListStyles, type Walk } from "./links.ts";
import { meanStyles } from "./mean.ts";
import { Notebook, type Standing } from "./notebook.ts";
import { Path, STEPS } from "./path.ts";
import { asking, outcome, predictStyles } from "./predict.ts";
import { sizesStyles } from "./sizes.ts";
import { squaresStyles } from "./squares.ts";
import { type Lesson, type Reader, type Step, slider } from "./step.ts";
import { learnStyles } from "./styles.ts";
import { swapStyles } from "./swap.ts";
import { glossary, termsStyles } from "./terms.ts";

/** A guided path, one step at a time. `steps` picks a path of its own, or one step alone. */
export default class LearnView extends View {
  static override styles = [
    ...[View.styles, learnStyles, stepListStyles, termsStyles, predictStyles],
    ...[swapStyles, meanStyles, squaresStyles, costStyles, sizesStyles],
  ];

  private path = new Path({});
  private guess = "";
  private root?: Root;
  /** Under this key an embed keeps its place, as it has no address to do so. */
  private bookmark = "";
  /** What should take the focus once it is on screen. */
  private due = "";
  private readonly notebook = new Notebook(this);
  private readonly question = new Question<Lesson>(
    this,
    "learn",
    () => ({ ...this.path.numbers, step: this.path.current, guess: this.guess }),
    ({ check }) => {
      if (!check || check.standing === "unread") return;
      this.settle(check.standing, check.says);
      if (Object.keys(check.tries).length) this.slide(check.tries);
    },
  );
  /** A script that plays or seeks wants the picture, so it stands in for a player until then. */
  private readonly curtain: Playable = {
    play: () => this.settle("skipped"),
    seek: () => this.settle("skipped"),
    pause: () => {},
  };

  private get open(): boolean {
    return !this.locked && !this.bare;
  }

  private get predicts(): boolean {
    return this.open && this.fields.predict !== "no";
  }

  private get asks(): boolean {
    return this.predicts && !this.notebook.settles(this.path.current, toHash(this.path.numbers));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.root = rootOf(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.root?.players.delete(this.curtain);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("fields")) [this.path, this.guess] = [new Path(this.fields), ""];
  }

  protected override render(): TemplateResult {
    const { fields, path, question, asks, fitted } = this;
    const { steps, current } = path;
    const step = STEPS[current];
    const lesson = question.value?.step === current ? question.value : undefined;
    const change = (patch: Fields) => this.slide(patch);
    const reader: Reader = { fields, locked: this.locked, bare: this.bare, fitted, change };
    const onPage = Boolean(this.root?.element.hasAttribute("page"));
    const walk: Walk = { fields, path, onPage, leave: (patch) => this.leave(patch, onPage) };
    const sliders = (this.bare ? [] : (lesson?.sliders ?? [])).filter(
      ({ name }) => name !== step.dragged,
    );
    const known = steps.slice(0, steps.indexOf(current)).flatMap((name) => STEPS[name].terms);
    const done = (name: string) => Boolean(this.notebook.note(name).first);
    const invited = this.open && !asks;
    // Where room is short, the words before a prediction give way to the picture after it.
    return html`<div class="${fitted ? "fitted" : ""} ${asks ? "" : "shown"}">
      ${steps.length > 1 && this.open ? stepList(walk, done) : ""} ${this.trouble()}
      <div class="opening">
        <h2 tabindex="-1">${step.title}</h2>
        ${glossary(step.terms, this.open ? known : [])}
        <p class="lead">${step.lead} ${invited ? html`<b class="screen">${step.invitation}</b>` : ""}</p>
        <div class="sliders screen" .style=${`--count: ${sliders.length}`}>
          ${sliders.map((one) => slider(one, reader))}
        </div>
      </div>
      ${keyed(current, this.body(step, lesson, reader))}
      ${this.open ? onward(walk, asks ? undefined : lesson) : ""}
    </div>`;
  }

  protected override firstUpdated(): void {
    const { fields, path, root } = this;
    if (!this.open || (root?.element.hasAttribute("page") && !fields.controls)) return;
    this.bookmark = `learn@${toHash(pick(fields, ["step", "steps", ...path.sliders]))}`;
    const { step, ...numbers } = recall<Fields>(this, this.bookmark) as Fields;
    if (path.steps.includes(step))
      this.change({ ...path.opening(step), ...pick(numbers, path.sliders) });
    if (root?.wish.playing || root?.wish.hours !== undefined) this.curtain.play();
  }

  protected override updated(changed: PropertyValues): void {
    const { path, due } = this;
    this.root?.players[this.asks ? "add" : "delete"](this.curtain);
    if (changed.has("fields") && this.predicts) this.notebook.report(path.steps);
    if (changed.get("fields") && this.bookmark)
      keep(this, this.bookmark, { ...path.numbers, step: path.current });
    const target = due && this.renderRoot.querySelector<HTMLElement>(due);
    if (!target || (due === "h2" && !changed.has("fields"))) return;
    this.due = "";
    target.focus({ preventScroll: true });
    if (due === "h2") this.renderRoot.querySelector("nav")?.scrollIntoView({ block: "nearest" });
  }

  private body(step: Step, lesson: Lesson | undefined, reader: Reader): TemplateResult | "" {
    if (!lesson)
      return this.question.error ? "" : html`<div class="card waiting note">Working it out…</div>`;
    if (this.asks) return asking(lesson, (guess) => this.answer(guess));
    const { standing, says = "" } = this.notebook.note(lesson.step);
    const figure = step.figure(lesson, reader);
    const verdict = html`<p class="verdict" role="status">${step.verdict(lesson)}</p>`;
    // A figure that is being dragged must not move, so its sentence goes under it.
    return html`${this.predicts && standing ? outcome(standing, says, () => this.reopen()) : ""}
      ${step.dragged ? [figure, verdict] : [verdict, figure]}
      <div class="prose">${step.prose(lesson)}</div>`;
  }

  private trouble(): TemplateResult {
    const { unknown, current } = this.path;
    const { error } = this.question;
    const afresh = () => this.change(this.path.opening(current));
    return html`${errorLine(unknown && `There is no step called “${unknown.slice(0, 40)}”.`)}
      ${errorLine(error?.message)}
      ${error instanceof Refusal && this.open ? html`<p><button @click=${afresh}>Start this step again</button></p>` : ""}`;
  }

  private answer(guess?: string): void {
    this.due = ".outcome";
    this.guess = guess ?? "";
    if (guess === undefined) this.settle("skipped");
    this.requestUpdate();
  }

  private settle(standing: Standing, says = ""): void {
    if (!this.asks) return;
    this.notebook.record(this.path.current, toHash(this.path.numbers), standing, says);
    this.notebook.report(this.path.steps);
    this.requestUpdate();
  }

  private reopen(): void {
    [this.guess, this.due] = ["", ".predict :is(input, button)"];
    this.notebook.reopen(this.path.current);
    this.requestUpdate();
  }

  /** Once an answer is on screen, it follows the sliders. */
  private slide(moved: Fields): void {
    const patch =
      this.path.sliders.includes("order") && moved.batch ? { ...moved, order: "" } : moved;
    const { current, numbers } = new Path({ ...this.fields, ...patch });
    if (this.predicts && !this.asks) this.notebook.follow(current, toHash(numbers));
    this.change(patch);
  }

  private leave(patch: Fields, onPage: boolean): void {
    this.due = patch.step === this.path.current ? "" : "h2";
    if (!onPage) this.change(patch);
  }
}
