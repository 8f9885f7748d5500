/** The answer in words, above the pictures. */

import { css, html, nothing, type TemplateResult } from "lit";
import type { Headline, OfferedChange } from "../contract/headline.ts";
import type { Fields } from "../fields.ts";
import { searchProgress, subscripted, unbroken } from "../parts.ts";
import type { Question } from "../question.ts";
import type { Shown } from "../scene.ts";
import { swatchOf } from "./swatch.ts";

/** More lines of who makes what than these are folded away. */
const FEW_DUTIES = 6;

export const headlineStyles = css`
  .answer {
    position: relative;
    margin-bottom: 0.3em;
    overflow-wrap: anywhere;
  }
  .headline {
    display: grid;
    gap: 0.25em;
  }
  .answer p {
    margin: 0;
  }
  /* Across the picture's top edge, so that nothing moves as a search starts and ends. */
  .answer > span {
    position: absolute;
    top: 100%;
    right: 0.8em;
    z-index: 1;
    flex-wrap: nowrap;
    padding-left: 0.6em;
    border-radius: 0.4em;
    background: var(--paper);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .answer > span progress {
    width: min(10em, 15cqi);
  }
  .lead-line {
    font: clamp(1.15em, 2.4cqi, 1.55em) / 1.25 var(--serif);
  }
  [data-fitted] .lead-line {
    font-size: 1.2em;
  }
  .lead-line .fraction {
    color: var(--soft);
    font-size: 0.75em;
  }
  .lead-line .halts {
    color: var(--accent);
  }
  .making,
  .reasons {
    color: var(--soft);
    font-size: 0.875em;
  }
  .making {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.9em;
    align-items: baseline;
  }
  .making b {
    color: var(--ink);
    font-weight: 600;
  }
  .making .making {
    font-size: 1em;
  }
  .reasons {
    display: var(--fitted, block);
  }
  /* How near a schedule is to the best is its lesson, and so stays on a slide. */
  .reasons.schedule {
    display: block;
    color: inherit;
    font-size: 0.95em;
  }
  .reasons > p {
    display: inline;
    margin-right: 0.5em;
  }
  .answer summary {
    padding: 0.15em 0;
    color: var(--accent);
    font-size: 1em;
  }
  .answer details {
    display: var(--fitted, inline-block);
  }
  .answer details[open] {
    display: var(--fitted, block);
    flex-basis: 100%;
  }
  .reasons details p {
    max-width: 52em;
    margin-bottom: 0.3em;
    color: var(--ink);
  }
  .answer button.link {
    display: var(--fitted, inline-flex);
    margin-right: 0.5em;
  }
  @container (width < 48em) {
    .saving {
      font-size: 0.9em;
    }
    .making,
    .reasons {
      font-size: 0.8em;
    }
  }
`;

/** Changes some fields, of which the `temporary` ones suit this problem alone. */
type OnChange = (patch: Fields, temporary?: string[]) => void;

/** The answer, and the search that may yet improve it. It offers changes only if it is `open`. */
export function headline(
  plan: Question<Shown>,
  fields: Fields,
  change: OnChange,
  open: boolean,
): TemplateResult {
  const { value: shown, stale } = plan;
  const said = shown?.headline;
  if (!said) return html`<div class="answer"></div>`;
  const offer = (offered: OfferedChange | null) =>
    offered && open
      ? html`<button class="link screen" @click=${() => change(offered.fields, ["effort"])}>${offered.label}</button>`
      : "";
  // A stopped search cannot be run again to the same point, so its plan goes in the address.
  const stop = () => {
    plan.stop();
    if (!fields.scheme) change({ scheme: JSON.stringify(shown.document) });
  };
  const afresh = { label: "Plan afresh", fields: { scheme: "" } };
  const next = fields.scheme ? afresh : plan.pending ? null : said.harder;
  const why = html`<details class="screen">
    <summary>Why?</summary>${said.why.map((text) => html`<p>${text}</p>`)}
  </details>`;
  return html`<div class="answer ${stale ? "stale" : ""}" aria-disabled=${stale || nothing}>
    <div class="headline">
      ${shown.teamSize ? html`<p class="lead-line"><b>${unbroken(shown.teamSize)}</b></p>` : ""}
      ${leadLine(said, fields)}
      ${said.saving ? html`<p class="saving">${unbroken(said.saving)} ${offer(said.other)}</p>` : ""}
      ${duties(said, shown)}
      <div class="reasons ${shown.schedule ? "schedule" : ""}">
        <p>${fields.scheme ? "A saved plan, checked again." : ""} ${unbroken(said.status)}</p>
        ${offer(next)} ${said.why.length ? why : ""}
      </div>
    </div>
    ${searchProgress(plan, fields.scheme ? "Checking the proofs" : "Looking for a better plan", stop)}
  </div>`;
}

function leadLine(said: Headline, fields: Fields): TemplateResult {
  const counts = said.preemptions && (said.isTextbook || fields.notation === "paper");
  const fraction =
    said.fraction && html` <span class="fraction">(${unbroken(said.fraction)})</span>`;
  // The count of stops is coloured as they are in the pictures.
  const [before, count, after] = said.stops.split(/(\d[\d,]* stops?)/);
  const stops = html`, ${before}${count ? html`<b class="halts">${count}</b>` : ""}${after}`;
  return html`<p class="lead-line" role="status">
    ${subscripted(said.lead)} <b>${unbroken(said.time)}</b>${fraction}${said.stops ? stops : ""}
    ${counts ? html`<span class="fraction">(${said.preemptions})</span>` : ""}
  </p>`;
}

function duties(said: Headline, shown: Shown): TemplateResult | "" {
  if (!said.duties.length) return "";
  const lines = said.duties.map(
    ({ who, makes, type }) =>
      html`<span>${swatchOf(shown, type)} <bdi>${who}:</bdi> <b>${makes}</b></span>`,
  );
  const folded = lines.length > FEW_DUTIES ? lines.splice(FEW_DUTIES - 1) : [];
  const rest = html`<details><summary>The rest</summary><div class="making">${folded} ${said.rest}</div></details>`;
  return html`<div class="making"><span>Who makes what:</span> ${lines} ${folded.length ? rest : ""}</div>`;
}
