/** A Biker-hiker matrix drawn as a road: a lane for each traveller, and a verge for bicycles. */

import { css, html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { JourneyAnswer as Journey } from "../../contract/bikes.ts";

const WHEELS = "M1 17a4 4 0 1 0 8 0a4 4 0 1 0-8 0M15 17a4 4 0 1 0 8 0a4 4 0 1 0-8 0";
const FIGURES = {
  walker:
    "M11.5 4.5a1 1 0 1 0 2 0a1 1 0 1 0-2 0M12 8.5l-1 6l-3 6.5M11 14.5l3.5 2.5l1 4M8 13l1-3l3-1.5l2 3l2.5 1",
  rider: `${WHEELS}M14.5 4a1 1 0 1 0 2 0a1 1 0 1 0-2 0M12 17.5v-4l-3-2.5l4-3.5l2.5 3.5h3`,
  bicycle: `${WHEELS}M5 17l4-7h7.5l-5 7zM11.5 17l-3.2-9.5M6.5 7.5h3.5M19 17l-3.5-11h3`,
};

export const roadStyles = css`
  .road {
    --fitted-lane: clamp(1.5em, (var(--picture-height) - 1.7em) / (var(--lanes) + 1), 3em);
    --lane: var(--fitted-lane, 2.1em);
    position: relative;
    min-width: calc(var(--stretches) * 1.15em);
    margin: 0 1.1em 0 2.4em;
    padding: 1.5em 0 calc(var(--lane) + 0.2em);
  }
  .road:has(button) {
    min-width: calc(var(--stretches) * 1.55em);
  }
  .road.crowded {
    --lane: var(--fitted-lane, 1.6em);
  }
  .road table {
    width: 100%;
    table-layout: fixed;
  }
  .road td {
    height: var(--lane);
    padding: 0;
    border: 0;
    background: var(--wash);
    box-shadow: inset 0 -1px var(--card);
  }
  .lane {
    position: absolute;
    top: calc(1.5em + var(--lane) * var(--row));
    left: -2.4em;
    color: var(--soft);
    line-height: var(--lane);
  }
  .post {
    color: var(--soft);
    font-size: 0.8em;
    font-weight: 400;
  }
  .road .stretch {
    position: relative;
    display: block;
    width: 100%;
    height: var(--lane);
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 0;
    background: none;
    outline-offset: -2px;
  }
  .road button.stretch:hover {
    background: var(--line);
  }
  .stretch::before {
    position: absolute;
    inset: calc(50% - 1px) 0 auto;
    border-top: 2px dotted var(--edge);
    content: "";
  }
  .stretch.ridden::before {
    inset: 31% 0;
    border: solid color-mix(in srgb, var(--type-0), var(--ink) 55%);
    border-width: 1px 0;
    background: var(--type-0);
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  .post,
  .figure {
    position: absolute;
    left: calc(100% * var(--post) / var(--stretches));
    pointer-events: none;
    translate: -50%;
  }
  .post {
    top: 0;
    bottom: 0.3em;
  }
  .post::after {
    position: absolute;
    inset: 1.6em 50% 0 auto;
    border-left: 1px solid var(--line);
    content: "";
  }
  .post.missing {
    color: var(--accent);
    font-weight: 700;
  }
  .post.missing::after {
    border-left: 2px dashed var(--accent);
  }
  .figure {
    top: calc(1.5em + var(--lane) * (var(--row) + 0.05));
    display: grid;
    width: calc(var(--lane) * 0.9);
    height: calc(var(--lane) * 0.9);
    place-items: center;
    border-radius: 50%;
  }
  .figure svg {
    width: 78%;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.9;
  }
  .figure:is(.walker, .rider) {
    background: var(--type-1);
    box-shadow: 0 0 0 1px var(--on-type);
    color: var(--on-type);
  }
  .figure.rider {
    background: var(--type-0);
  }
  .figure.bicycle {
    background: var(--card);
  }
  .figure.bicycle svg {
    width: 95%;
    stroke-width: 1.5;
  }
  .figure.missing {
    border: 2px dashed var(--accent);
    color: var(--accent);
  }
  .figure.stranded {
    background: var(--accent);
    color: var(--paper);
  }
  .figure b {
    position: absolute;
    top: -0.3em;
    left: 90%;
    color: var(--ink);
    font-size: 0.75em;
  }
  .figure:is(.missing, .stranded) b {
    color: var(--accent);
    font-size: 0.9em;
  }
`;

/** `toggle` makes each stretch a button. */
export function road(
  journey: Journey,
  moment: number,
  toggle?: (who: number, stretch: number) => void,
): TemplateResult {
  const { rows } = journey;
  const still = () => html`${lanes(journey, toggle)}${posts(journey)}`;
  return html`<div class="road ${rows.length > 10 ? "crowded" : ""}"
    .style=${`--lanes: ${rows.length}; --stretches: ${rows[0].length}`}>
    ${guard([journey, !toggle], still)}
    <div aria-hidden="true">${parkedBicycles(journey, moment)}${travellers(journey, moment)}</div>
  </div>`;
}

function lanes({ rows }: Journey, toggle?: (who: number, stretch: number) => void): TemplateResult {
  const cell = (rides: number, who: number, stretch: number) => {
    const kind = `stretch ${rides ? "ridden" : ""}`;
    return toggle
      ? html`<button class=${kind} tabindex=${who || stretch ? -1 : 0} aria-pressed=${rides === 1}
          aria-label="Traveller ${who + 1} rides stretch ${stretch + 1}"
          @click=${() => toggle(who, stretch)}></button>`
      : html`<span class=${kind}><span class="unseen">${rides ? "rides" : "walks"} stretch ${stretch + 1}</span></span>`;
  };
  return html`<table role=${toggle ? "grid" : "table"} aria-label="Who rides which stretch" @keydown=${moveFocus}>
    ${rows.map(
      (row, who) => html`<tr>
        ${row.map((rides, stretch) => html`<td>${cell(rides, who, stretch)}</td>`)}
      </tr>`,
    )}
  </table>`;
}

/** The arrow keys move through the stretches, which are one stop for the Tab key. */
function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[
    event.key
  ];
  const cell = (event.target as Element).closest("td");
  if (!step || !cell || event.altKey) return;
  event.preventDefault();
  const { rows } = event.currentTarget as HTMLTableElement;
  const row = rows[(cell.parentElement as HTMLTableRowElement).rowIndex + step[0]];
  row?.cells[cell.cellIndex + step[1]]?.querySelector("button")?.focus();
}

function posts({ rows, shortages }: Journey): TemplateResult {
  const numbers = Array.from({ length: rows[0].length + 1 }, (_, post) => post);
  return html`<div aria-hidden="true">
    ${numbers.map(
      (post) => html`<span class="post ${post === shortages[0]?.post ? "missing" : ""}"
        .style=${`--post: ${post}`}>${post}</span>`,
    )}
    ${rows.map((_, who) => html`<span class="lane" .style=${`--row: ${who}`}><small>${who + 1}</small></span>`)}
  </div>`;
}

function travellers({ rows, arrivals }: Journey, moment: number): TemplateResult[] {
  return arrivals.map((times, who) => {
    const post = times.findLastIndex((time) => time <= moment);
    const stopped = post === times.length - 1;
    if (stopped && post < rows[who].length) return figure("walker", post, who, "stranded", "!");
    const onward = stopped ? 0 : (moment - times[post]) / (times[post + 1] - times[post]);
    return figure(
      rows[who][Math.min(post, rows[who].length - 1)] ? "rider" : "walker",
      post + onward,
      who,
    );
  });
}

/** The bicycles that stand at posts, and the gap where the first missing one should be. */
function parkedBicycles(
  { rows, arrivals, rides, shortages }: Journey,
  moment: number,
): TemplateResult[] {
  const standing = new Map<number, number>();
  for (const own of rides) {
    const ride = own.findLast(({ start }) => start <= moment);
    const { post: left = -1, end: until = 0 } = ride ?? {};
    const carried = left === rows[0].length - 1;
    if (until <= moment && !carried) standing.set(left + 1, (standing.get(left + 1) ?? 0) + 1);
  }
  const parked = [...standing].map(([post, count]) =>
    figure("bicycle", post, rows.length, "", count > 1 ? `${count}` : ""),
  );
  const gaps = shortages
    .filter(({ post, traveller }) => arrivals[traveller - 1][post] <= moment && !standing.has(post))
    .map(({ post }) => figure("bicycle", post, rows.length, "missing", "?"));
  return [...parked, ...gaps];
}

function figure(
  shape: keyof typeof FIGURES,
  post: number,
  row: number,
  state = "",
  badge = "",
): TemplateResult {
  return html`<span class="figure ${shape} ${state}" .style=${`--post: ${post}; --row: ${row}`}>
    <svg viewBox="0 0 24 24"><path d=${FIGURES[shape]}></path></svg><b>${badge}</b>
  </span>`;
}
