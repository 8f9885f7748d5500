/** The invitation to predict a step's answer. The verdict then takes its place. */

import { css, html, type TemplateResult } from "lit";
import { errorLine } from "../../parts.ts";
import type { Lesson } from "./step.ts";

export const predictStyles = css`
  .predict,
  .outcome {
    margin-block: 0.7em 1.1em;
    padding: 0.6em 1em 0.7em;
    border-left: 0.25em solid var(--edge);
    border-radius: 0.2em 0.6em 0.6em 0.2em;
    outline: 0 !important;
    background: var(--wash);
  }
  .predict,
  .outcome.wrong {
    border-color: var(--accent);
  }
  .outcome.right {
    border-color: var(--good);
  }
  .question,
  .verdict {
    margin: 0;
    font: 1.15em / 1.45 var(--serif);
  }
  .verdict b {
    white-space: nowrap;
  }
  .question b,
  .outcome.wrong .marked {
    color: var(--accent);
  }
  .outcome.right .marked {
    color: var(--good);
  }
  :is(.predict, .outcome) :is(.row, .error) {
    margin: 0.45em 0 0;
  }
  .outcome .row:not(:has(button)) {
    display: none;
  }
  .predict input {
    width: 6em;
  }
  .secret {
    display: inline-block;
    min-width: 1.7em;
    border: 1px dashed var(--accent);
    border-radius: 0.3em;
    color: var(--accent);
    font-weight: 600;
    line-height: 1.15;
    text-align: center;
  }
`;

/** `answer` is given the guess, or nothing if the reader would rather just see. */
export function invitation(
  { prompt, check }: Lesson,
  answer: (guess?: string) => void,
): TemplateResult {
  const trouble = check?.standing === "unread" ? check.says : "";
  // Not a form, which a sandboxed frame may forbid.
  const submit = (event: Event) => {
    const input = (event.target as Element).closest(".row")?.querySelector("input");
    if (input?.reportValidity()) answer(input.value);
  };
  const typed = html`<label>
      <input required pattern=".*\\S.*" maxlength="40" autocomplete="off" aria-label="Your prediction ${prompt.unit}"
        aria-describedby="question guess-error" aria-invalid=${Boolean(trouble)}
        @keydown=${(event: KeyboardEvent) => event.key === "Enter" && submit(event)} />
      ${prompt.unit}
    </label>
    <button class="primary" @click=${submit}>Check</button>`;
  const choices = prompt.choices.map(
    (choice) => html`<button class="primary" @click=${() => answer(choice)}>${choice}</button>`,
  );
  return html`<div class="predict column" role="group" aria-labelledby="question">
    <p class="question" id="question"><b>Care to predict?</b> ${prompt.question}</p>
    <div class="row screen">
      ${choices.length ? choices : typed}
      <button data-step="next" @click=${() => answer()}>Just show me</button>
    </div>
    ${errorLine(trouble, "guess")}
  </div>`;
}
