import { LitElement, type TemplateResult } from "lit";
import { VIEWS } from "../contract/views.ts";
import { FIELDS, outerName } from "../fields.ts";
import { Question } from "../question.ts";
import { Root, wake, wakeWhenSeen } from "../root.ts";
import { whyNotLoaded } from "../runtime/download.ts";
import { type Status, watchStatus } from "../runtime/python.ts";
import type { PlanDocument, Shown } from "../scene.ts";
import { reportHeight } from "../shell/frame.ts";
import { headlineStyles } from "../shell/headline.ts";
import { base, tokens } from "../styles.ts";
import { loadView, tagOf } from "../views/loaders.ts";
import type { DialogEvent } from "../views/view.ts";
import { Fitting } from "./fit.ts";
import { keepKeys } from "./keys.ts";
import { layout } from "./layout.ts";
import { openDialog } from "./opening.ts";
import { Readiness } from "./readiness.ts";
import { SAFE_CONTROLS, State } from "./state.ts";
import { elementStyles } from "./styles.ts";

/** <whistle-stop>. Its attributes are the state; docs/embedding.md lists what is public. */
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
  private unwatch?: () => void;
  private readonly input = new State(this);
  private readonly root: Root = new Root(
    this,
    () => this.readiness.settle(),
    (patch) => this.input.after(patch),
  );
  private readonly readiness = new Readiness(this, this.root.questions, this.input);
  private readonly question = new Question<Shown>(
    this,
    "plan",
    () => this.input.problem,
    (shown) => {
      this.plan = shown.document;
      this.dispatchEvent(new CustomEvent("plan", { detail: this.plan, bubbles: true }));
    },
  );

  constructor() {
    super();
    keepKeys(this);
    const { input } = this;
    const failed = async (message?: string) => input.tell(message ?? (await whyNotLoaded()));
    this.addController(new Fitting(this, () => input.fields, failed));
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
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    wakeWhenSeen.unobserve(this);
    this.unwatch?.();
  }

  override attributeChangedCallback(_: string, before: string | null, now: string | null): void {
    if (before === now) return;
    this.input.readAttributes();
    // A seek was meant for the plan that came before this change.
    if (this.plan) this.root.wish.hours = undefined;
    this.setAttribute("state", "loading");
    this.requestUpdate();
    this.readiness.settle();
  }

  protected override willUpdate(): void {
    const { input } = this;
    const { view } = input;
    if (!VIEWS[view].team) this.plan = null;
    if (this.page)
      document.title = view === "home" ? "Whistlestop" : `${VIEWS[view].title} · Whistlestop`;
    if (customElements.get(tagOf(view)) || this.viewLoading === view) return;
    this.viewLoading = view;
    loadView(view)
      .catch(async (error) => input.tell(await whyNotLoaded(error)))
      .finally(() => {
        this.requestUpdate();
        this.readiness.settle();
      });
  }

  protected override render(): TemplateResult {
    const { input, question, status, page } = this;
    const onDialog = ({ detail }: DialogEvent) => {
      const [player] = this.root.players;
      const shown = player?.shown ?? (VIEWS[input.view].team ? question.value : undefined);
      const box = this.renderRoot.querySelector(".whistlestop");
      void openDialog(detail, box, input, detail.fields ? undefined : shown);
    };
    this.live ||= question.current || (this.readiness.hasSettled && status?.phase !== "failed");
    const still = this.querySelector(":scope > figure") && !input.edited;
    const stills = still ? `printed-still ${this.live ? "" : "still"}` : "";
    const onSlot = () => this.requestUpdate();
    return layout({ input, question, status, page, stills, onDialog, onSlot });
  }
}
