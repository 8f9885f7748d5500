"""A sentence for each moment of a plan, for the animation and for screen readers."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from whistlestop.model.moves import moves_by_halt
from whistlestop.model.plan import Plan
from whistlestop.model.stages import Stage
from whistlestop.numerals import counted, spoken
from whistlestop.writing.clock import Stopwatch
from whistlestop.writing.naming import ObjectNames, set_name
from whistlestop.writing.words import moment, moves_texts, type_name
from whistlestop.writing.working import Explanation, euclid_stages, explanation


class HaltSentences(TypedDict):
    """The sentences for the work that leads up to a halt, and for the halt itself."""

    before: str
    says: str


class NarratedHalt(HaltSentences):
    """A halt `at` a working time."""

    at: float
    # The same in the paper's notation, where that differs.
    paper: NotRequired[HaltSentences]


class NarratedStep(TypedDict):
    """A line of working and its sentence, which bear on the plan from `start` to `end`."""

    start: float
    end: float
    line: str
    note: str
    says: str


class NarratedRule(TypedDict):
    """The working of the rule that made a plan or a schedule."""

    title: str
    rule: str
    steps: list[NarratedStep]


class Narration(TypedDict):
    """All that is said as a plan is played."""

    # None for a search, and for the Euclidean scheme, whose stages are drawn apart.
    rule: NarratedRule | None
    halts: list[NarratedHalt]
    lastRun: str
    closing: str


def narration(plan: Plan) -> Narration:
    """Return the sentences for a plan. Their times are on the clock that includes handovers."""
    moves, unit, euclid = moves_by_halt(plan, plan.halts), plan.team.unit, euclid_stages(plan)
    watch = Stopwatch(list(moves), plan.handover)
    times = [moment(watch.stops(time), unit) for time in moves]
    paper = [said for stage in euclid for said in _stage_in_notation(plan, stage)]
    if euclid:
        plain = [said for stage in euclid for said in _stage_in_words(plan, stage)]
    else:
        plain = [
            {"before": f"Work goes on until the whistle at {time}.", "says": f"{text}."}
            for time, text in zip(times, moves_texts(plan, moves), strict=True)
        ]
    rule = None if euclid else explanation(plan)
    halts: list[NarratedHalt] = []
    for index, (at, time, said) in enumerate(zip(moves, times, plain, strict=True)):
        opening = f"Stop {index + 1:,} of {plan.halts:,}, at {time}: "
        reason = rule.reasons.get(at, rule.reasons.get(None, "")) if rule else ""
        says = f"{opening}{said['says']} {reason}".rstrip()
        halts.append({"at": float(at), "before": said["before"], "says": says})
        if paper:
            halts[-1]["paper"] = {**paper[index], "says": opening + paper[index]["says"]}
    done = "The item is" if plan.objects == 1 else f"All {counted(plan.objects, 'item')} are"
    return {
        "rule": narrated(rule) if rule else None,
        "halts": halts,
        "lastRun": "No more stops: each item stays with its worker until it is done."
        if plan.halts
        else "No whistle blows, and nothing changes hands.",
        "closing": f"{done} done at {moment(plan.total_time, unit)}.",
    }


def narrated(told: Explanation) -> NarratedRule:
    """Return a rule's explanation as the page takes it."""
    steps: list[NarratedStep] = [
        {"start": float(start), "end": float(end), "line": line, "note": note, "says": sentence}
        for start, end, line, note, sentence in told.steps
    ]
    return {"title": told.title, "rule": told.rule, "steps": steps}


def _stage_in_words(plan: Plan, stage: Stage) -> Iterator[HaltSentences]:
    """The sentences for each halt of a stage, in plain words."""
    minority, names = type_name(plan.team, 1 - stage.majority), ObjectNames(plan.order)
    length = spoken(stage.divisor * plan.atomic_unit, plan.team.unit)
    has, their, s = ("has", "its", "s") if stage.divisor == 1 else ("have", "their", "")
    for turn in range(stage.quotient):
        these, those = (names.label(stage.set(at).start, stage.divisor) for at in (turn, turn + 1))
        before = f"Stage {stage.number}: {these} spend{s} {length} with {minority}."
        says = f"{these} {has} had {their} turn with {minority}, and swap{s} with {those}."
        if settled := _turning_passive(stage, turn):
            says += f" {counted(settled, 'item')} will not be swapped again."
        yield {"before": before, "says": says}


def _stage_in_notation(plan: Plan, stage: Stage) -> Iterator[HaltSentences]:
    """The same with the sets, units and passive objects of Higgins, section 3."""
    minority = type_name(plan.team, 1 - stage.majority)

    def named(index: int) -> str:
        first, count = stage.set(index).start, stage.divisor
        return f"{set_name(index)} (O{first}{f'–{first + count - 1}' * (count > 1)})"

    for turn in range(stage.quotient):
        before = (
            f"Stage {stage.number}: {named(turn)} takes its turn of "
            f"{counted(stage.divisor, 'unit')} with {minority}."
        )
        says = f"{named(turn)} has had its turn with {minority}, and swaps with {named(turn + 1)}."
        if passive := _turning_passive(stage, turn):
            says += f" {counted(passive, 'object')} {'turns' if passive == 1 else 'turn'} passive."
        yield {"before": before, "says": says}


def _turning_passive(stage: Stage, turn: int) -> int:
    """How many objects turn passive as a turn ends."""
    return stage.quotient * stage.divisor if turn == stage.quotient - 1 and stage.remainder else 0
