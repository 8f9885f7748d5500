/** What the element shows, from top to bottom. */

import { html, nothing, type TemplateResult } from "lit";
import { html as staticHtml, unsafeStatic } from "lit/static-html.js";
import type { Fields } from "../fields.ts";
import { errorLine } from "../parts.ts";
import type { Question } from "../question.ts";
import { Refusal, type Status } from "../runtime/python.ts";
import type { Shown } from "../scene.ts";
import "../shell/editor.ts";
import { headline } from "../shell/headline.ts";
import "../shell/header.ts";
import { VIEWS } from "../contract/views.ts";
import { footer, loading } from "../shell/surround.ts";
import { tagOf } from "../views/loaders.ts";
import type { DialogEvent, FieldsEvent } from "../views/view.ts";
import { onDrag, openFile } from "./opening.ts";
import type { State } from "./state.ts";

export interface Screen {
  input: State;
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
  const { input, page } = screen;
  const { fields } = input;
  // With `controls` in its address, the page is in someone's iframe and shows the view alone.
  const site = page && !fields.controls;
  const theme = ["light", "dark"].includes(fields.theme) ? fields.theme : "";
  const menus = site && !input.app;
  const tabs = menus ? html`<ws-tabs class="screen" .fields=${fields}></ws-tabs>` : "";
  const tools = html`<ws-tools class="screen below" .fields=${fields} ?alone=${!menus}></ws-tools>`;
  const inside = content(screen, tabs);
  const onFields = (event: FieldsEvent) => {
    event.stopPropagation();
    input.change(event.detail, event);
  };
  const onDialog = (event: DialogEvent) => {
    event.stopPropagation();
    screen.onDialog(event);
  };
  const drag = (event: DragEvent) => onDrag(event, input);
  return html`<div class="whistlestop ${site ? "site" : ""} ${theme} ${screen.stills}" lang="en"
    @ws-fields=${onFields} @ws-dialog=${onDialog} @dragover=${drag} @drop=${drag}>
    <div class="inner">
      ${site ? html`<ws-header class="screen" .fields=${fields} ?alone=${!menus}></ws-header>` : ""}
      ${page ? html`<main class="content" tabindex="-1">${inside} ${site ? tools : ""}</main>` : html`<div class="content">${inside}</div>`}
      ${menus ? footer() : ""}
    </div>
  </div>`;
}

function content({ input, question, status, onSlot }: Screen, tabs: unknown): TemplateResult {
  const { fields, view } = input;
  const { team, ignores, place, article } = VIEWS[view];
  const editing = team && fields.controls !== "hidden" && fields.controls !== "none";
  const refusal = question.error instanceof Refusal ? question.error : undefined;
  const failure = status?.phase === "failed" ? status.message : "";
  const unknown =
    fields.view && fields.view !== view ? `There is no view called “${fields.view}”.` : "";
  const tag = unsafeStatic(tagOf(view));
  const starting = status?.phase === "loading" && !article ? loading(status) : "";
  const headed = tagOf(view) === tagOf("plan");
  // Until Python has started, the wait takes the place of a result that is for other input.
  const waiting = headed && starting && !question.current;
  // Any other view asks its own questions, and is out of date only while the input is refused.
  const stale = Boolean(question.value && (headed ? !question.current : team && refusal?.field));
  const open = (fields.controls ?? "full") === "full";
  const change = open
    ? (patch: Fields) => input.change(patch, { temporary: "effort" in patch })
    : undefined;
  const result = waiting ? starting : headline(question, { fields, change, stale });
  const shown = staticHtml`<${tag} class="view ${stale ? "stale" : ""}" aria-disabled=${stale || nothing}
    ?stale=${stale} .fields=${fields} .shown=${question.value}></${tag}>`;
  return html`${place === "plan" ? "" : tabs} ${errorLine(input.notice || unknown)}
    ${input.cautions.map((text) => html`<p class="caution screen" role="status">${text}</p>`)}
    ${errorLine(failure || (editing && refusal ? "" : question.error?.message))}
    ${
      editing
        ? html`<ws-editor class="screen" .fields=${fields} .shown=${question.value} .refusal=${refusal}
            .ignored=${ignores} @ws-file=${(event: CustomEvent<File>) => openFile(event.detail, input)}></ws-editor>`
        : ""
    }
    ${place === "plan" ? tabs : ""} ${headed ? result : ""} <slot @slotchange=${onSlot}></slot>
    ${customElements.get(tagOf(view)) ? shown : ""}
    ${waiting ? "" : starting}`;
}
