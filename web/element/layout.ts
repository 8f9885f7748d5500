/** What the element shows: the site's header, the questions, the answer in words, and the view. */

import { html, nothing, type TemplateResult } from "lit";
import { html as staticHtml, unsafeStatic } from "lit/static-html.js";
import { VIEWS } from "../contract/views.ts";
import type { Fields } from "../fields.ts";
import { errorLine } from "../parts.ts";
import type { Question } from "../question.ts";
import { Refusal, type Status, siteUrl } from "../runtime/python.ts";
import type { Shown } from "../scene.ts";
import "../shell/editor.ts";
import "../shell/header.ts";
import { headline } from "../shell/headline.ts";
import { tagOf } from "../views/loaders.ts";
import type { DialogEvent, FieldsEvent } from "../views/view.ts";
import { onDrag, openFiles } from "./opening.ts";
import type { State } from "./state.ts";

export interface Screen {
  state: State;
  /** The plan for the fields, in a view that has the editor. */
  question: Question<Shown>;
  status?: Status;
  /** Whether the element is the whole of its document. */
  page: boolean;
  /** Classes that say when a snippet's still picture stands in for the view. */
  stills: string;
  onSlot: () => void;
  onDialog: (event: DialogEvent) => void;
}

export function layout(screen: Screen): TemplateResult {
  const { state, page } = screen;
  const { fields, isSite } = state;
  const theme = ["light", "dark"].includes(fields.theme) ? fields.theme : "";
  const alone = Boolean(state.app);
  const tabs = isSite && !alone ? html`<ws-tabs class="screen" .fields=${fields}></ws-tabs>` : "";
  const tools = html`<ws-tools class="screen below" .fields=${fields} ?alone=${alone}></ws-tools>`;
  const inside = html`${content(screen, tabs)} ${isSite ? tools : ""}`;
  const onFields = (event: FieldsEvent) => {
    event.stopPropagation();
    state.change(event.detail, event);
  };
  const onDialog = (event: DialogEvent) => {
    event.stopPropagation();
    screen.onDialog(event);
  };
  const drag = (event: DragEvent) => onDrag(event, state);
  return html`<div class="whistlestop ${isSite ? "site" : ""} ${theme} ${screen.stills}" lang="en"
    @ws-fields=${onFields} @ws-dialog=${onDialog} @dragover=${drag} @drop=${drag}>
    <div class="inner">
      ${isSite ? html`<ws-header class="screen" .fields=${fields} ?alone=${alone}></ws-header>` : ""}
      ${page ? html`<main class="content" tabindex="-1">${inside}</main>` : html`<div class="content">${inside}</div>`}
      ${isSite && !alone ? footer() : ""}
    </div>
  </div>`;
}

function content(screen: Screen, tabs: unknown): TemplateResult {
  const { state, question, status } = screen;
  const { fields, view } = state;
  const { team, place } = VIEWS[view];
  const editing = team && fields.controls !== "hidden" && fields.controls !== "none";
  const refusal = question.error instanceof Refusal ? question.error : undefined;
  const failure = status?.phase === "failed" ? status.message : "";
  const unknown =
    fields.view && fields.view !== view && `There is no view called “${fields.view}”.`;
  const editor = html`<ws-editor class="screen" .fields=${fields} .shown=${question.value} .refusal=${refusal}
    @ws-files=${(event: CustomEvent<File[]>) => openFiles(event.detail, state)}></ws-editor>`;
  const isPlan = place === "plan";
  const sidebar = editing && isPlan && !fields.height && !fields.present;
  return html`${isPlan ? "" : tabs} ${errorLine(state.notice || unknown || "")}
    ${state.cautions.map((text) => html`<p class="caution screen" role="status">${text}</p>`)}
    ${errorLine(failure || (editing && refusal ? "" : question.error?.message))}
    <div class="columns ${sidebar ? "sidebar" : ""}">
      ${editing ? editor : ""}
      <div class="result">${isPlan ? tabs : ""} ${result(screen)}</div>
    </div>`;
}

/** The view, under the answer in words if it draws the plan. */
function result({ state, question, status, onSlot }: Screen): TemplateResult {
  const { fields, view } = state;
  const starting = status?.phase === "loading" && !VIEWS[view].article ? loading(status) : "";
  const drawsPlan = tagOf(view) === tagOf("plan");
  // Until Python has started, the wait takes the place of an answer that is for other input.
  const waiting = drawsPlan && starting && !question.current;
  // Any other view asks its own questions, and is out of date while the editor's input is refused.
  const stale = drawsPlan ? question.stale : question.error instanceof Refusal;
  const change = (patch: Fields, temporary?: string[]) =>
    state.change(patch, { newEntry: true, temporary });
  const open = (fields.controls ?? "full") === "full";
  const words = waiting ? starting : headline(question, fields, change, open);
  const tag = unsafeStatic(tagOf(view));
  const element = staticHtml`<${tag} class="view ${stale ? "stale" : ""}" aria-disabled=${stale || nothing}
    ?stale=${stale} .fields=${fields} .shown=${question.value}></${tag}>`;
  return html`${drawsPlan ? words : ""} <slot @slotchange=${onSlot}></slot>
    ${customElements.get(tagOf(view)) ? element : ""} ${waiting ? "" : starting}`;
}

function loading({ share, message }: Status): TemplateResult {
  return html`<p class="loading row note screen">
    <progress aria-label="Starting Python" .value=${share}></progress> ${message}
  </p>`;
}

function footer(): TemplateResult {
  return html`<footer class="note screen">
    After Peter M. Higgins, “Production optimization for agents of differing work rates” (2024).
    Every plan is worked out and checked exactly in your browser; nothing you type leaves it.
    <a href=${siteUrl("course.html")}>Sample course page</a> ·
    <a href=${siteUrl("THIRD-PARTY-NOTICES.txt")}>Licences</a>
  </footer>`;
}
