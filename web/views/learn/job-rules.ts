/** The steps of the second path: the rules that a scheduling course gives for equal machines. */

import { css, html, type TemplateResult } from "lit";
import type { CriticalLesson, RuleResult, RulesLesson } from "../../contract/learn-job_rules.ts";
import "../../player/chart.ts";
import "../../player/graph.ts";
import { type LessonStep, type StepContext, secret, strong } from "./step.ts";

export const rulesStyles = css`
  .rules h3 {
    margin: 0;
  }
  .rules h3 b {
    color: var(--ink);
  }
  ws-graph {
    font-size: clamp(1em, 2.6cqi, 1.25em);
  }
  .fitted .rules {
    --canvas-height: calc(var(--picture-height) / 2);
  }
`;

/** A schedule under its name. One that is held back shows only its empty lanes. */
function gantt(name: string, { chart, value }: RuleResult, context?: StepContext): TemplateResult {
  const lanes = chart.lanes.map((lane) => ({ ...lane, total: lane.total && "done at ?" }));
  const drawn = context?.held ? { ...chart, lanes, bars: [], marks: [] } : chart;
  return html`<div role="group" aria-label=${name}>
    <h3>${name}: ${context ? secret(context, strong(value)) : strong(value)}</h3>
    <ws-chart .chart=${drawn}></ws-chart>
  </div>`;
}

/** A step's two schedules, one above the other. */
function compared(
  { before, after }: RulesLesson,
  context: StepContext,
  first: string,
  second: string,
): TemplateResult {
  return html`<div class="card stack rules" data-figure="${first}, and ${second.toLowerCase()}">
    ${gantt(first, before)} ${gantt(second, after, context)}
  </div>`;
}

export const list: LessonStep<RulesLesson> = {
  short: "Longest first",
  title: "Take them as they come?",
  lead: html`Seven <dfn>jobs</dfn> share a few equal <dfn>machines</dfn>, and a job that has started must
    run to its end. The simplest rule is <dfn>list scheduling</dfn>: whenever a machine comes free, it
    takes the next job on the list.`,
  figure: (answer, context) => compared(answer, context, "In the order given", "Longest first"),
  verdict: ({ before, after, change }) =>
    html`Longest first is done at ${strong(after.value)}${change ? html`, against ${before.value} for the list` : ", and this list is just as quick"}.`,
  prose: ({ others }) => html`
    <p>
      The time at which the last job ends is called the <dfn>makespan</dfn>. A list goes wrong when a long
      job starts late, and runs on while the other machines stand idle. Even so, Graham showed in 1966
      that no list is ever twice as slow as the best schedule.
    </p>
    <p>
      The cure is how you pack a suitcase: big things first, with the small ones left to fill the gaps.
      Textbooks call it <dfn>LPT</dfn>, for longest processing time. It is never as much as a third over
      the best, but it can miss. This is as bad as it gets on four machines:
    </p>
    <figure class="card stack rules" data-figure="The worst case of longest first">
      ${gantt("Longest first", others.lpt)} ${gantt("The best schedule", others.best)}
    </figure>
    <p>No quick rule is known that always finds the best. For that, you have to search.</p>`,
  full: { view: "plan", label: "Step through the rule" },
};

export const anomalies: LessonStep<RulesLesson> = {
  short: "Anomalies",
  title: "Add a machine",
  lead: html`Now some jobs must wait for others: E, F, G and H wait for D, and the long job L
    waits for A. A free machine takes the first job in the alphabet that is ready.`,
  figure: (answer, context) => compared(answer, context, "On 3 machines", `On ${answer.machines}`),
  verdict: ({ machines, before, after, change }) =>
    html`With ${machines} it is done ${["sooner", "at the same time", "later"][change + 1]}: at
      ${strong(after.value)}${change ? `, against ${before.value} with three` : ""}.`,
  prose: ({ before, others }, context) => html`
    <p>
      Watch the long job. With three machines, one comes free just as L is ready. A fourth lets D
      finish earlier, so its four followers are ready first, and the rule never leaves a machine idle.
      They take every machine, and L ${secret(context, "has to wait")}.
    </p>
    <p>
      Graham found more such <dfn>anomalies</dfn> in this one example. Go back to three machines and make
      every job shorter by 1, and the finish moves from ${before.value} to
      ${secret(context, strong(others.shorter.value))}. Or let E and F start without waiting for D, and it
      moves to ${secret(context, strong(others.freer.value))}.
    </p>
    <p>
      The fault lies with the rule. The best schedule can never lose by an extra machine,
      because it is free to leave one idle.
    </p>`,
  full: { view: "plan", label: "Step through this list" },
};

export const critical: LessonStep<CriticalLesson> = {
  short: "Critical path",
  title: "The chain that holds you up",
  lead: html`Draw each job with its size, and an arrow to every job that must wait for it. Jobs along a
    chain of arrows can only run one after another.`,
  figure: ({ graph }, { held }) =>
    html`<div class="card"><ws-graph .graph=${graph} ?plain=${held}></ws-graph></div>`,
  verdict: ({ path, length }) =>
    html`The chain ${path.join(" → ")} takes ${strong(length)}, and no number of machines can beat that.`,
  prose: (answer, context) => html`
    <p>
      The longest chain is the <dfn>critical path</dfn>. Delay any job on it, and the earliest possible
      finish slips. With enough machines, every other job fits alongside.
    </p>
    <p>
      That suggests a better list. Give each job the length of the longest chain from it to the end, and
      start the ready job with the longest. Here it is on ${answer.machines}:
    </p>
    <figure>${compared(answer, context, "In the order given", "Longest chain first")}</figure>
    <p>
      It is still only a rule of thumb. But Hu proved in 1961 that it is best when the jobs are of one size
      and their arrows form a tree.
    </p>`,
  full: { view: "plan", label: "Step through the rule" },
};

export const shortest: LessonStep<RulesLesson> = {
  short: "Shortest first",
  title: "Keep the queue short",
  lead: html`Suppose each job belongs to someone who is waiting for it. Then the last finish is not all that
    matters. Add up the times at which the jobs finish, and make that total small.`,
  figure: (answer, context) =>
    compared(answer, context, "Total in the order given", "Total in the best order"),
  verdict: ({ before, after, change }) =>
    html`Shortest first makes the total ${strong(after.value)}${change ? `, against ${before.value}` : ", and so does the order given"}.`,
  prose: () => html`
    <p>
      On one machine, the first job holds up all four people, the second holds up three, and the last holds
      up only its owner. So the size that is counted most often should be the smallest.
    </p>
    <p>
      Put another way: if a longer job stands just before a shorter one, swap them. One person gains more
      than the other loses, and nobody else notices. The only order that cannot be improved is
      <dfn>shortest processing time</dfn> first, or SPT. It is best on any number of equal machines.
    </p>
    <p>That is the very opposite of longest first. Which rule is right depends on what you are counting.</p>`,
  full: { view: "plan", label: "Try it on your own jobs" },
};

export const preemption: LessonStep<RulesLesson> = {
  short: "Preemption",
  title: "What interrupting buys",
  lead: html`Three whole jobs seldom share out evenly between two machines. <dfn>Preemption</dfn> lets you
    interrupt a job and finish it later, perhaps elsewhere, though never on two machines at once.`,
  figure: (answer, context) =>
    compared(answer, context, "The best with whole jobs", "With preemption"),
  verdict: ({ before, after, change }) =>
    html`All are done at ${strong(after.value)}${change ? `, against ${before.value} with whole jobs` : ". Here whole jobs do just as well"}.`,
  prose: () => html`
    <p>
      Two things limit any schedule: the work shared equally among the machines, and the longest single
      job. With preemption, the larger of the two can always be met.
    </p>
    <p>
      McNaughton showed how in 1959. Lay the jobs end to end, and cut the line into lengths of that limit,
      one for each machine. A job that is cut runs last on one machine and first on the next, so its two
      parts never overlap.
    </p>
    <p>
      So preemption saves time, and it also turns a hard search into simple arithmetic. The price is the
      interruptions. Keeping those few, when the machines differ in speed, is what the other path is about.
    </p>`,
  full: { view: "compare", label: "Compare every rule on these jobs" },
};
