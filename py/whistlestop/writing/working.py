"""A rule's recorded steps in words: Euclid's, the level rule's and McNaughton's.

The page and the command both show the `Explanation` made here.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from whistlestop.model.cohort import ZERO
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.stages import Stage
from whistlestop.model.working import Cut, Level, Phase
from whistlestop.numerals import clock_first, counted, grouped, short_fraction, spoken
from whistlestop.writing.clock import Stopwatch
from whistlestop.writing.columns import Rows, paragraphs, wrapped
from whistlestop.writing.naming import ObjectNames
from whistlestop.writing.words import first_few, moment, type_name

_MOST_IN_LINE = 5
_MOST_NAMED = 3
_MOST_CUTS = 200


class ExplainedStep(NamedTuple):
    """A `line` of working, a short `note` and a `sentence`, for the time from `start` to `end`."""

    start: Fraction
    end: Fraction
    line: str
    note: str
    sentence: str


class Explanation(NamedTuple):
    """A rule's `title`, the `rule` in a few sentences, and its first steps out of `total`."""

    title: str
    rule: str
    steps: list[ExplainedStep]
    total: int
    # The reason for each halt, by its time. Any other halt has the reason under None.
    reasons: dict[Fraction | None, str]


def euclid_stages(plan: Plan) -> Sequence[Stage]:
    """Return the stages that the plan recorded, if it is the Euclidean scheme."""
    return plan.working.steps if plan.working and plan.working.rule == "euclidean" else ()


def explanation(plan: Plan) -> Explanation | None:
    """Return the working that the plan's rule recorded, in words; None if there is none to tell."""
    tellers = {"euclidean": _euclid, "level": _level, "mcnaughton": _mcnaughton}
    if plan.working and (teller := tellers.get(plan.working.rule)):
        return teller(plan, plan.working.steps)  # type: ignore[operator,no-any-return]
    return None


def working_rows(told: Explanation | None, most: int) -> Rows:
    """Return the rule and up to `most` of its steps, as rows for a terminal."""
    if not told:
        return []
    rows = paragraphs(f"{told.title}. {told.rule}")
    for number, step in enumerate(told.steps[:most], 1):
        rows += wrapped(number, step.line + f" ({step.note})" * bool(step.note), step.sentence)
    return rows + [("", f"and {counted(told.total - most, 'more step')}")] * (told.total > most)


def _euclid(plan: Plan, stages: Sequence[Stage]) -> Explanation:
    unit = plan.atomic_unit
    rule = (
        "Each line is a stage, and its quotient counts the stage’s stops. An atomic unit is the "
        f"whole team’s time for one item, {clock_first(unit, plan.team.unit)}. A record counts an "
        "item’s units with the larger group of workers and with the smaller. A passive item keeps "
        "its worker to the end."
    )
    steps = [
        ExplainedStep(
            stage.start * unit,
            (stage.start + stage.length) * unit,
            stage.line,
            f"{counted(stage.quotient, 'stop')}, {counted(stage.length, 'unit')}",
            f"Passive record {stage.passive_record}; active record {stage.active_record}.",
        )
        for stage in stages
    ]
    return Explanation("Euclid’s algorithm", rule, steps, len(steps), {})


def _level(plan: Plan, phases: Sequence[Phase]) -> Explanation:
    teller, unit = _LevelTeller(plan.problem), plan.team.unit
    watch = Stopwatch(list(plan.halt_times()) if plan.handover else [], plan.handover)
    steps = []
    reasons: dict[Fraction | None, str] = {None: "Items that are level take turns, to stay level."}
    for before, phase in zip([None, *phases], phases, strict=False):
        event = "The most work left goes to the fastest."
        if before:
            event = f"At {moment(watch.stops(phase.start), unit)}, {teller.event(before, phase)}."
        note = f"until {moment(watch.stops(phase.end), unit)}"
        sentence = f"{event} Now {first_few(map(teller.share, phase.levels), '; ')}."
        steps.append(ExplainedStep(phase.start, phase.end, _work_left(phase), note, sentence))
        reasons[phase.start] = event
    rule = (
        "Items with equal work left are level, and share their workers in turn. Each line gives "
        "the work left as a phase starts. A phase ends when one level meets the next, or finishes."
    )
    return Explanation("The level rule", rule, steps, len(steps), reasons)


def _work_left(phase: Phase) -> str:
    """The work left of each object as a phase starts, as in `7 = 7 > 4 (×10)`."""
    parts = [
        " = ".join([_amount(level.left)] * level.objects)
        if level.objects <= _MOST_NAMED
        else f"{_amount(level.left)} (×{level.objects:,})"
        for level in phase.levels[:_MOST_IN_LINE]
    ]
    return " > ".join(parts + ["…"] * (len(phase.levels) > _MOST_IN_LINE))


def _amount(work: Fraction) -> str:
    return short_fraction(work, "") or grouped(work)


class _LevelTeller:
    """Puts the levels of one problem into words."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._names = ObjectNames(problem.order)

    def event(self, before: Phase, phase: Phase) -> str:
        """Say what ended one phase and began the next."""
        known = {(level.first, level.objects) for level in before.levels}
        met = (level for level in phase.levels if (level.first, level.objects) not in known)
        events = [
            f"{self._who(level)} draw level, with {_amount(level.left)} left" for level in met
        ]
        last = before.levels[-1]
        if last.left == last.rate * (before.end - before.start):
            events.append(f"{self._who(last)} {'is' if last.objects == 1 else 'are'} done")
        return first_few(events, "; ")

    def share(self, level: Level) -> str:
        """Say which agents a level has."""
        who, one = self._who(level), level.objects == 1
        agents = [self._agents(kind, count) for kind, count in level.shares if kind is not None]
        if not agents:
            return f"{who} wait{'s' * one}"
        if len(level.shares) == 1:
            return f"{who} {'has' if one else 'have'} {agents[0]}"
        return f"{who} take turns with {first_few(agents, ' and ')}"

    def _agents(self, kind: int, count: int) -> str:
        team = self._problem.team
        if count == team.quotas[kind]:
            return type_name(team, kind)
        return f"{'one' if count == 1 else f'{count:,}'} of {type_name(team, kind)}"

    def _who(self, level: Level) -> str:
        spans = level.numbers(self._problem)
        if len(spans) > _MOST_NAMED:
            return counted(level.objects, "item")
        names = [self._names.label(span.start, span.stop - span.start) for span in spans]
        return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def _mcnaughton(plan: Plan, cuts: Sequence[Cut]) -> Explanation:
    sizes, unit, optimum = plan.problem.sizes, plan.team.unit, plan.optimum
    time, names = plan.team.types[0].time, ObjectNames(plan.order)
    line = spoken(sum(size * count for size, count in sizes) * time, unit)
    longest = spoken(max(size for size, _ in sizes) * time, unit)
    end, agents = spoken(optimum, unit), plan.team.agents
    opening = (
        f"End to end the items take {line}, and the longest takes {longest}, so "
        f"{counted(agents, 'worker')} need{'s' * (agents == 1)} {end}. "
        f"The line is cut every {end}, and each worker has one length of it."
    )
    first_halt, bound = next(plan.halt_times(), optimum), f"max({line} / {agents:,}, {longest})"
    steps = [ExplainedStep(ZERO, first_halt, f"Cut every {end}", bound, opening)]
    reasons: dict[Fraction | None, str] = {}
    for cut in cuts[:_MOST_CUTS]:
        before, after = spoken(cut.before, unit), spoken(cut.after, unit)
        name, resumes = names.label(cut.object), optimum - cut.before
        sentence = (
            f"Cut {cut.number:,} falls inside {name}. The {after} after the cut is made first, "
            f"and the {before} before it last."
        )
        note = f"{before} + {after}"
        if resumes == cut.after:
            note += ", no preemption"
            sentence += (
                " It is as long as the whole plan, so its two pieces meet end to end. "
                "One worker keeps it throughout, and this cut is no preemption."
            )
        line = f"Cut {cut.number:,}: {name}"
        steps.append(ExplainedStep(cut.after, resumes, line, note, sentence))
        if resumes > cut.after:
            reasons.setdefault(cut.after, f"The piece of {name} after cut {cut.number:,} is made.")
            reasons.setdefault(resumes, f"The piece of {name} before cut {cut.number:,} is left.")
    return Explanation("McNaughton’s rule", _cuts_text(plan, cuts), steps, len(cuts) + 1, reasons)


def _cuts_text(plan: Plan, cuts: Sequence[Cut]) -> str:
    """Say how many cuts fall inside an object, and why there may be fewer preemptions."""
    if not cuts:
        return "No cut falls inside an item."
    text = f"{counted(len(cuts), 'cut')} fall{'s' * (len(cuts) == 1)} inside an item"
    if plan.preemptions == len(cuts):
        return f"{text}, and each is a preemption."
    return (
        f"{text}, but the plan has {counted(plan.preemptions, 'preemption')}: an item that is as "
        "long as the whole plan never pauses, so one worker can keep it."
    )
