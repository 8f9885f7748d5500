/** Small templates that many components use. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Question } from "./question.ts";

const ICONS = {
  play: "M7 4v16l13-8z",
  pause: "M6 4h4v16H6zm8 0h4v16h-4z",
  back: "M5 5h2.5v14H5zm14 0v14L8.5 12z",
  forward: "M16.5 5H19v14h-2.5zM5 5v14l10.5-7z",
  whistle:
    "M9 7h14v4.5l-7.2 1.6A7 7 0 1 1 9 7zm0 4.6a2.4 2.4 0 1 0 0 4.8 2.4 2.4 0 0 0 0-4.8zM13 1.5h1.6V5H13zm4.8.6 1.3 1-1.9 2.4-1.3-1zM9.8 2.1l1.9 2.4-1.3 1-1.9-2.4z",
};

export function icon(name: keyof typeof ICONS): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path fill-rule="evenodd" d=${ICONS[name]}></path>
  </svg>`;
}

export interface TextField {
  name: string;
  label: string;
  value: string | undefined;
  placeholder?: string;
  error?: string;
  onInput: (value: string) => void;
}

/** A labelled input. Its error, if any, belongs in an element whose id is `NAME-error`. */
export function textField(field: TextField): TemplateResult {
  return html`<label class="field ${field.name}">
    <span>${field.label}</span>
    <input
      name=${field.name}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder=${field.placeholder ?? nothing}
      aria-invalid=${field.error ? "true" : "false"}
      aria-describedby=${field.error ? `${field.name}-error` : nothing}
      .value=${live(field.value ?? "")}
      @input=${(event: Event) => field.onInput((event.target as HTMLInputElement).value)}
    />
  </label>`;
}

export function errorLine(message: string | undefined, field?: string): TemplateResult | "" {
  const id = field ? `${field}-error` : nothing;
  return message ? html`<p class="error" role="alert" id=${id}>${message}</p>` : "";
}

/** A question's answer, dimmed while it is out of date. Inputs and errors belong outside it. */
export function dimmedIfStale<T>({ stale }: Question<T>, answer: unknown): TemplateResult {
  return html`<div class=${stale ? "stale" : ""} aria-disabled=${stale || nothing}>${answer}</div>`;
}

/** A search's progress and its Stop button; nothing when no search is running. */
export function searchProgress<T>(
  question: Question<T>,
  doing: string,
  stop = () => question.stop(),
): TemplateResult | "" {
  if (question.progress === undefined) return "";
  return html`<span class="row note screen">
    <span>${doing}</span>
    <progress aria-label=${doing} .value=${question.progress}></progress>
    <button class="small" @click=${stop}>Stop</button>
  </span>`;
}

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Prose with each number of a clock time tied to its unit, so that no line ends between them. */
export function unbroken(text: string): string {
  return text.replace(/(\d) (?=(?:h|min|s)\b)/g, "$1\u00a0");
}

/** Text with the subscripts of a three-field name lowered, as in C_max. */
export function subscripted(text: string): unknown[] {
  const lowered = (part: string) => html`<span class="unseen">_</span><sub>${part}</sub>`;
  return text.split(/_(max|[ij])/).map((part, index) => (index % 2 ? lowered(part) : part));
}
