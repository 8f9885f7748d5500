/** The links from Teach to everything else that a lecturer can use. */

import { html, type TemplateResult } from "lit";
import { type Fields, toHash } from "../../fields.ts";

const DOORS: [title: string, line: string, to: Fields][] = [
  ["Mark a class", "Open the answers, and get a grade for each student.", { view: "mark" }],
  ["Puzzles", "Seven grids, from one swap to beating Euclid’s algorithm.", { view: "build" }],
  ["Python", "Students write a plan in code, and see it checked and played.", { view: "python" }],
  [
    "Present",
    "Fill a projector with any view, and step through it with a clicker. Start with Learn.",
    { view: "learn", present: "on" },
  ],
  [
    "Embed",
    "Put any view in your notes, slides, Moodle or Canvas.",
    { view: "help", page: "publishing" },
  ],
];

export function doors(): TemplateResult {
  return html`<ul class="doors screen">
    ${DOORS.map(
      ([title, line, to]) => html`<li class="card">
        <a href="#${toHash(to)}">${title}</a>
        <p class="note">${line}</p>
      </li>`,
    )}
  </ul>`;
}
