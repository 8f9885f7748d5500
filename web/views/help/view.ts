/** Help: the manual, a page at a time, with its contents beside it. */

import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { fromHash } from "../../fields.ts";
import { errorLine } from "../../parts.ts";
import { View } from "../view.ts";
import { loadPage, type ManualPage, TITLES } from "./pages.ts";
import { helpStyles } from "./styles.ts";

export default class HelpView extends View {
  static override styles = [View.styles, helpStyles];
  static override properties = { page: { state: true }, failure: { state: true } };

  private page?: ManualPage;
  private failure = "";
  private asked = "";
  /** The page and section that were last scrolled to. */
  private arrivedAt?: string;

  private get name(): string {
    return Object.hasOwn(TITLES, this.fields.chapter) ? this.fields.chapter : "guide";
  }

  protected override willUpdate(): void {
    if (this.asked !== this.name) void this.load(this.name);
  }

  protected override updated(): void {
    const { section } = this.fields;
    const place = `${this.name}#${section}`;
    if (!this.page || place === this.arrivedAt) return;
    const isFirst = this.arrivedAt === undefined;
    this.arrivedAt = place;
    const heading = this.shadowRoot?.getElementById(section);
    if (!heading && isFirst) return;
    const target = heading ?? this.renderRoot.querySelector<HTMLElement>("article h2");
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: heading ? "start" : "center" });
  }

  protected override render(): TemplateResult {
    const { chapter } = this.fields;
    const unknown =
      chapter && chapter !== this.name ? `The manual has no page called “${chapter}”.` : "";
    return html`<div class="manual" @click=${this.follow}>
      <nav class="screen" aria-label="Manual"><ul>${Object.keys(TITLES).map(this.entry)}</ul></nav>
      <article>${errorLine(this.failure || unknown)} ${unsafeHTML(this.page?.html)}</article>
    </div>`;
  }

  private readonly entry = (page: string): TemplateResult => {
    const link = (title: string, section = "") =>
      html`<a href=${this.href({ chapter: page, section })}
        aria-current=${page === this.name && !section ? "page" : "false"}>${title}</a>`;
    const sections = page === this.name ? (this.page?.sections ?? []) : [];
    const items = sections.map(({ id, title }) => html`<li>${link(title, id)}</li>`);
    return html`<li>${link(TITLES[page])} ${items.length ? html`<ul>${items}</ul>` : ""}</li>`;
  };

  /** Follow a link within the manual here, as an embedding page's address is not ours to change. */
  private follow(event: MouseEvent): void {
    const link = (event.target as Element).closest("a");
    if (!link?.hash.startsWith("#view=help") || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const { chapter = "", section = "" } = fromHash(link.hash).fields;
    this.arrivedAt = "";
    this.go({ chapter, section });
    this.requestUpdate();
  }

  private async load(name: string): Promise<void> {
    [this.asked, this.page, this.failure] = [name, undefined, ""];
    try {
      const page = await loadPage(name);
      if (name === this.asked) this.page = page;
    } catch {
      if (name === this.asked)
        this.failure = "This page did not load. Check the connection, and reload.";
    }
  }
}
