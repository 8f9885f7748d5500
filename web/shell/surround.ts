/** The lines that stand around a view. */

import { html, type TemplateResult } from "lit";
import { type Status, siteUrl } from "../runtime/python.ts";

export function loading({ share, message }: Status): TemplateResult {
  return html`<p class="loading row note screen">
    <progress aria-label="Starting Python" .value=${share}></progress> ${message}
  </p>`;
}

export function footer(): TemplateResult {
  return html`<footer class="note screen">
    After Peter M. Higgins, “Production optimization for agents of differing work rates” (2024).
    Every plan is worked out and checked exactly in your browser; nothing you type leaves it.
    <a href=${siteUrl("course.html")}>Sample course page</a> ·
    <a href=${siteUrl("THIRD-PARTY-NOTICES.txt")}>Licences</a>
  </footer>`;
}
