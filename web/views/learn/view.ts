/** The Learn view: a path of steps, each a picture, a prediction and an explanation. */

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type Fields, pick, toHash } from "../../fields.ts";
import { keep, recall } from "../../kept.ts";
import { dimmedIfStale, errorLine } from "../../parts.ts";
import { Question } from "../../question.ts";
import { type Playable, type Root, rootOf } from "../../root.ts";
import { Refusal } from "../../runtime/python.ts";
import { ArticleView, arrow } from "../article.ts";
import { costStyles } from "./cost.ts";
import { rulesStyles } from "./job-rules.ts";
import { meanStyles } from "./mean.ts";
import {
  courseList,
  navigationStyles,
  onward,
  scoreCard,
  stepList,
  type Walk,
} from "./navigation.ts";
import { COURSES, Path, STEPS } from "./path.ts";
import { invitation, predictStyles } from "./predict.ts";
import { LearnProgress, type Standing } from "./progress.ts";
import { sizesStyles } from "./sizes.ts";
import { squaresStyles } from "./squares.ts";
import { type Lesson, type LessonStep, position, type StepContext, slider } from "./step.ts";
import { learnStyles } from "./styles.ts";

const MARKS = { right: "Right.", wrong: "Not quite.", skipped: "" };

/** One step at a time. `steps` picks a path of its own, or one step alone. */
export default class LearnView extends ArticleView {
  static override styles = [
    ...[ArticleView.styles, navigationStyles, predictStyles, learnStyles],
    ...[meanStyles, squaresStyles, costStyles, sizesStyles, rulesStyles],
  ];

  private path = new Path({});
  private guess = "";
  private root?: Root;
  /** Under this key an embed keeps its place, as it has no address to do so. */
  private bookmark = "";
  /** What should take the focus once it is on screen. */
  private due = "";
  private progress = new LearnProgress(this, false);
  private readonly question = new Question<Lesson>(
    this,
    "learn",
    () => this.step && { ...this.path.numbers, step: this.path.current, guess: this.guess },
    ({ check }) => {
      if (check && check.standing !== "unread")
        this.reveal(check.standing, check.says, check.tries);
    },
  );
  /** A script that plays or seeks wants the answer, so this listens as a player does until then. */
  private readonly curtain: Playable = {
    play: () => this.reveal("skipped"),
    seek: () => this.reveal("skipped"),
    pause: () => {},
  };

  /** The step on screen. There is none at the ending. */
  private get step(): LessonStep | undefined {
    return STEPS[this.path.current];
  }

  private get open(): boolean {
    return !this.locked && !this.bare;
  }

  private get predicts(): boolean {
    return this.open && this.fields.predict !== "no";
  }

  private get held(): boolean {
    const { current, numbers } = this.path;
    return this.predicts && current in STEPS && !this.progress.reveals(current, toHash(numbers));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.root = rootOf(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.root?.players.delete(this.curtain);
    // A last update follows, which must not offer the curtain to another view.
    this.root = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("fields")) return;
    [this.path, this.guess] = [new Path(this.fields), ""];
    const presenting = Boolean(this.fields.present);
    if (presenting !== this.progress.presenting)
      this.progress = new LearnProgress(this, presenting);
  }

  protected override render(): TemplateResult {
    const { path, progress, step, held, open } = this;
    const opening = (name: string) => path.opening(name, progress.slidersOf(name));
    const walk: Walk = {
      path,
      progress,
      href: (name) => this.href(opening(name)),
      follow: (name, event) => this.follow(opening(name), event),
      restart: () => this.restart(),
    };
    return html`<article class="${this.fitted ? "fitted" : ""} ${held ? "" : "shown"}">
      ${this.onSite && !path.chosen ? courseList(walk) : ""}
      ${open && path.steps.length > 1 ? stepList(walk) : ""} ${this.trouble()}
      ${keyed(progress, keyed(path.current, step ? this.lesson(step) : this.ending(walk)))}
      ${open ? onward(walk, held) : ""}
    </article>`;
  }

  protected override firstUpdated(): void {
    const { fields, path, root } = this;
    if (!this.open || this.onSite) return;
    this.bookmark = `learn@${toHash(pick(fields, ["step", "steps", ...path.sliders]))}`;
    const { step, ...numbers } = recall<Fields>(this, this.bookmark) as Fields;
    if (path.pages.includes(step)) this.change(path.opening(step, numbers));
    if (root?.wish.playing || root?.wish.hours !== undefined) this.curtain.play();
  }

  protected override updated(changed: PropertyValues): void {
    const { path, due, fields } = this;
    const before: Fields | undefined = changed.get("fields");
    this.root?.players[this.held ? "add" : "delete"](this.curtain);
    if (changed.has("fields") && this.predicts) this.progress.report(path.steps);
    if (before && this.bookmark) keep(this, this.bookmark, { ...path.numbers, step: path.current });
    if (before && !before.present && fields.present && this.held) this.resetDragged();
    const target = due && this.renderRoot.querySelector<HTMLElement>(due);
    if (!target || (due === "h2" && !changed.has("fields"))) return;
    this.due = "";
    target.focus({ preventScroll: true });
    if (due === "h2" && this.onSite) scrollTo(0, 0);
    else if (due === "h2")
      this.renderRoot.querySelector("nav")?.scrollIntoView({ block: "nearest" });
  }

  private lesson(step: LessonStep): TemplateResult {
    const { value, error } = this.question;
    const waiting = error ? "" : html`<figure class="card waiting note">Working it out…</figure>`;
    return html`<div class="opening prose column">
        <h2 tabindex="-1">${step.title}</h2>
        <p>${step.lead}</p>
      </div>
      ${value?.step === this.path.current ? this.body(step, value) : waiting}`;
  }

  /** The figure, its sliders, the question or the verdict, and the explanation. */
  private body(step: LessonStep, lesson: Lesson): TemplateResult {
    const { question, fields, locked, bare, held } = this;
    const change = (patch: Fields) => this.slide(patch);
    const context: StepContext = { fields, locked, bare, held, change };
    const sliders = lesson.sliders.filter(({ name }) => !bare && name !== step.dragged?.name);
    const { view, label } = step.full;
    const further = this.link({ ...lesson.full, view }, html`${label} ${arrow("→")}`);
    // A figure that is dragged follows the field itself, and so is behind only if that is refused.
    const dimmed = (content: unknown) =>
      step.dragged && !question.error
        ? html`<div>${content}</div>`
        : dimmedIfStale(question, content);
    return html`${dimmed(html`<figure>${step.figure(lesson, context)}</figure>`)}
      <div class="sliders column screen">${sliders.map((one) => slider(one, context))}</div>
      ${held ? invitation(lesson, (guess) => this.answer(lesson, guess)) : dimmed(this.outcome(step, lesson, context))}
      ${dimmed(html`<div class="explanation prose column">${step.prose(lesson, context)}</div>`)}
      ${this.open && !held ? html`<p class="full column screen">${further}</p>` : ""}`;
  }

  /** The one verdict. It marks the prediction only while the figure shows what was predicted. */
  private outcome(step: LessonStep, lesson: Lesson, context: StepContext): TemplateResult {
    const { standing = "skipped", says, numbers } = this.progress.of(lesson.step);
    const { dragged } = step;
    // A mark for a dragged figure is about one place of its slider, so the record must name one.
    const placed = !dragged || this.fields[dragged.name];
    const marked = this.predicts && placed && numbers === toHash(this.path.numbers) && standing;
    const mark = marked && MARKS[marked];
    const best = dragged?.best(lesson);
    const astray = this.open && dragged && position(lesson.sliders[0], context) !== best;
    return html`<div class="outcome column ${marked || ""}" tabindex="-1">
      <p class="verdict" role="status">
        ${mark ? html`<b class="marked">${mark}</b> ${marked === "wrong" ? says : ""}` : ""}
        ${step.verdict(lesson, context)}
      </p>
      <div class="row screen">
        ${this.predicts ? html`<button class="small" data-step="back" @click=${this.reopen}>Predict again</button>` : ""}
        ${astray ? html`<button class="small" data-step="next" @click=${() => this.slide({ [dragged.name]: `${best}` })}>Show the best moment</button>` : nothing}
      </div>
    </div>`;
  }

  private ending(walk: Walk): TemplateResult {
    const { course, chosen } = this.path;
    const others = this.onSite && !chosen ? COURSES.filter((other) => other !== course) : [];
    const more = html`${others.map(({ title, steps }) => {
      const [first] = Object.keys(steps);
      return html`<a class="button primary" href=${walk.href(first)}
        @click=${(event: MouseEvent) => walk.follow(first, event)}>${title} ${arrow("→")}</a>`;
    })}
      ${this.link({ view: "build" }, "Solve a puzzle", "button")}
      ${this.link({ view: "plan" }, "Plan a job of your own", "button")}`;
    return html`<div class="column">
      <h2 tabindex="-1">The end of the path</h2>
      ${chosen ? "" : html`<div class="prose"><p>${course.moral}</p></div>`}
      ${this.predicts ? scoreCard(walk) : ""}
      <div class="row screen">${this.onSite ? more : ""}</div>
    </div>`;
  }

  private trouble(): TemplateResult {
    const { unknown, current } = this.path;
    const { error } = this.question;
    const afresh = () => this.change(this.path.opening(current));
    return html`<div class="column">
      ${errorLine(unknown && `There is no step called “${unknown.slice(0, 40)}”.`)}
      ${errorLine(error?.message)}
      ${error instanceof Refusal && this.open ? html`<p><button @click=${afresh}>Start this step again</button></p>` : ""}
    </div>`;
  }

  /** Send a guess to Python, or with none show the answer. */
  private answer(lesson: Lesson, guess?: string): void {
    const { dragged } = this.step ?? {};
    this.due = ".outcome";
    this.guess = guess ?? "";
    if (guess === undefined)
      this.reveal("skipped", "", dragged && { [dragged.name]: `${dragged.best(lesson)}` });
    this.requestUpdate();
  }

  /** Record how the prediction went, and move the sliders that `tries` names to put it to the test. */
  private reveal(standing: Standing, says = "", tries: Fields = {}): void {
    if (!this.held) return;
    const { current, numbers, steps } = this.path;
    this.progress.record(current, toHash({ ...numbers, ...tries }), standing, says);
    this.progress.follow(current, toHash(numbers));
    this.progress.report(steps);
    if (Object.keys(tries).length) this.slide(tries);
    this.requestUpdate();
  }

  private reopen(): void {
    // While presenting, the keys must go on stepping, and not type in a field.
    [this.guess, this.due] = ["", this.fields.present ? "" : ".predict :is(input, button)"];
    this.progress.reopen(this.path.current);
    this.resetDragged();
    this.requestUpdate();
  }

  /** A dragged figure left at its answer would give that away. */
  private resetDragged(): void {
    const name = this.step?.dragged?.name;
    if (name && this.fields[name]) this.change({ [name]: "" });
  }

  private restart(): void {
    const { path } = this;
    this.progress.clear(path.steps);
    this.progress.report(path.steps);
    [this.guess, this.due] = ["", path.current === path.steps[0] ? ".opening h2" : "h2"];
    this.go(path.opening(path.steps[0]));
    this.requestUpdate();
  }

  /** Once an answer is on screen, it follows the sliders. */
  private slide(moved: Fields): void {
    const patch =
      this.path.sliders.includes("order") && moved.batch ? { ...moved, order: "" } : moved;
    const { current, numbers } = new Path({ ...this.fields, ...patch });
    if (this.predicts && !this.held) this.progress.follow(current, toHash(numbers));
    this.change(patch);
  }

  /** On the page a step is a plain link, so Back works. Elsewhere the host's address is not ours. */
  private follow(patch: Fields, event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    this.due = patch.step === this.path.current ? "" : "h2";
    if (this.root?.element.hasAttribute("page")) return;
    event.preventDefault();
    this.change(patch);
  }
}
