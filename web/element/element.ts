/** The element <whistle-stop>. Its attributes are the state; docs/publishing.md says what is public. */

import { LitElement, type TemplateResult } from "lit";
import { VIEWS } from "../contract/views.ts";
import { FIELDS, outerName } from "../fields.ts";
import { Question } from "../question.ts";
import { Root, wake, wakeWhenSeen } from "../root.ts";
import { whyNotLoaded } from "../runtime/download.ts";
import { Refusal, type Status, watchStatus } from "../runtime/python.ts";
import type { PlanDocument, Shown } from "../scene.ts";
import type { Dialog } from "../share/dialog.ts";
import { reportHeight } from "../shell/frame.ts";
import { headlineStyles } from "../shell/headline.ts";
import { base, tokens } from "../styles.ts";
import { loadView, tagOf } from "../views/loaders.ts";
import { showAnyMatch } from "../views/rota/any-match.ts";
import type { DialogEvent } from "../views/view.ts";
import { Fitting } from "./fit.ts";
import { keepKeys } from "./keys.ts";
import { layout } from "./layout.ts";
import { newDialog } from "./opening.ts";
import { Readiness } from "./readiness.ts";
import { SAFE_CONTROLS, State } from "./state.ts";
import { elementStyles } from "./styles.ts";

export class WhistleStop extends LitElement {
  static override styles = [tokens, base, elementStyles, headlineStyles];

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit finalizes the class in this getter.
    return [...super.observedAttributes, ...FIELDS.map(outerName), SAFE_CONTROLS];
  }

  /** The JSON document of the latest plan, or null before Python's first answer. */
  plan: PlanDocument | null = null;

  private status?: Status;
  /** Whether there has been anything to show in place of a snippet's still picture. */
  private live = false;
  private viewLoading = "";
  /** The open dialog, if it is about the current view. */
  private dialog?: Dialog;
  private unwatch?: () => void;
  private readonly store = new State(this);
  private readonly root: Root = new Root(
    this,
    () => this.readiness.settle(),
    (patch) => this.store.after(patch),
  );
  private readonly readiness = new Readiness(this, this.root.questions, this.store);
  private readonly question = new Question<Shown>(
    this,
    "plan",
    () => this.store.problem,
    (shown) => {
      this.plan = shown.document;
      this.dispatchEvent(new CustomEvent("plan", { detail: this.plan, bubbles: true }));
    },
  );

  constructor() {
    super();
    keepKeys(this);
    const { store } = this;
    const failed = async (message?: string) => store.tell(message ?? (await whyNotLoaded()));
    this.addController(new Fitting(this, () => store.fields, failed));
  }

  get page(): boolean {
    return this.hasAttribute("page");
  }

  get state(): string {
    return this.getAttribute("state") ?? "loading";
  }

  play(): void {
    this.root.wish.playing = true;
    for (const player of this.root.players) player.play();
  }

  pause(): void {
    this.root.wish.playing = false;
    for (const player of this.root.players) player.pause();
  }

  /** Move the playhead to a time in hours. */
  seek(hours: number): void {
    this.root.wish.hours = hours;
    for (const player of this.root.players) player.seek(hours);
  }

  override connectedCallback(): void {
    this.setAttribute("state", "loading");
    super.connectedCallback();
    this.readiness.settle();
    // The site's own page is in view, and need not wait a frame to be told so.
    if (this.page && parent === window) wake();
    else wakeWhenSeen.observe(this);
    this.unwatch = watchStatus((status) => {
      this.status = status;
      this.requestUpdate();
    });
    if (this.page && parent !== window) reportHeight(this);
    if (this.page) showAnyMatch();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    wakeWhenSeen.unobserve(this);
    this.unwatch?.();
  }

  override attributeChangedCallback(_: string, before: string | null, now: string | null): void {
    if (before === now) return;
    this.store.readAttributes();
    // A seek was meant for the plan that came before this change.
    if (this.plan) this.root.wish.hours = undefined;
    this.setAttribute("state", "loading");
    this.requestUpdate();
    this.readiness.settle();
  }

  protected override willUpdate(): void {
    const { store } = this;
    const { view } = store;
    if (!VIEWS[view].team) this.plan = null;
    if (this.page)
      document.title = view === "home" ? "Whistlestop" : `${VIEWS[view].title} · Whistlestop`;
    if (customElements.get(tagOf(view)) || this.viewLoading === view) return;
    this.viewLoading = view;
    loadView(view)
      .catch(async (error) => store.tell(await whyNotLoaded(error)))
      .finally(() => {
        this.requestUpdate();
        this.readiness.settle();
      });
  }

  protected override updated(): void {
    if (this.dialog?.isConnected) this.inform(this.dialog);
  }

  protected override render(): TemplateResult {
    const { store, question, status, page } = this;
    const onDialog = (event: DialogEvent) => this.openDialog(event.detail);
    this.live ||= question.current || (this.readiness.hasSettled && status?.phase !== "failed");
    const still = this.querySelector(":scope > figure") && !store.edited;
    const stills = still ? `printed-still ${this.live ? "" : "still"}` : "";
    const onSlot = () => this.requestUpdate();
    return layout({ state: store, question, status, page, stills, onDialog, onSlot });
  }

  private async openDialog({ name, fields }: DialogEvent["detail"]): Promise<void> {
    const dialog = await newDialog(name, this.store);
    if (!dialog) return;
    this.dialog = fields ? undefined : dialog;
    if (fields) dialog.fields = fields;
    else this.inform(dialog);
    this.renderRoot.querySelector(".whistlestop")?.append(dialog);
  }

  /** Keep a dialog in step with the view behind it, whose answer may still be on its way. */
  private inform(dialog: Dialog): void {
    const { store, question, root } = this;
    const [player] = root.players;
    const own = question.current ? question.value : undefined;
    dialog.fields = { ...store.fields, view: store.view };
    dialog.shown = VIEWS[store.view].team && (question.stale || !player) ? own : player?.shown;
    dialog.mistake = [...root.questions].find(
      ({ error }) => error instanceof Refusal,
    )?.error?.message;
    dialog.searching = question.pending && question.current;
  }
}
