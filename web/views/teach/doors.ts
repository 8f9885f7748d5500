/** The links from Teach to everything else that a lecturer can use. */

import { html, type TemplateResult } from "lit";
import type { Fields } from "../../fields.ts";
import { blankFields } from "../exercise/blank.ts";

/** Without the fields of any homework that was tried. */
const PRACTICE = { ...blankFields("exercise"), view: "exercise" };
const DOORS: [title: string, line: string, to: Fields][] = [
  ["Practice", "Students draw schedules, with hints and worked answers.", PRACTICE],
  ["Puzzles", "Seven grids, from one swap to beating Euclid.", { view: "build" }],
  ["Mark a class", "From handed-in links to Moodle or Canvas.", { view: "mark" }],
  ["Python", "Students write a plan, and see it checked.", { view: "python" }],
  ["Present", "Any view on a projector. Try it on Learn.", { view: "learn", present: "on" }],
  ["Embed", "Any view in your notes, slides or course.", { view: "help", chapter: "publishing" }],
];

export function doors(href: (patch: Fields) => string): TemplateResult {
  return html`<ul class="doors screen">
    ${DOORS.map(
      ([title, line, to]) => html`<li class="card">
        <a href=${href(to)}>${title}</a>
        <p class="note">${line}</p>
      </li>`,
    )}
  </ul>`;
}
