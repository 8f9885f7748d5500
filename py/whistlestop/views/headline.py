"""The answer in words that Plan shows above its pictures, with the changes that it offers."""

from typing import TypedDict

from whistlestop import limits
from whistlestop.model.plan import Plan
from whistlestop.model.team import PLAIN
from whistlestop.numerals import counted
from whistlestop.writing.answer import (
    SEARCHING_METHODS,
    PlainAnswer,
    has_gap,
    plain_answer,
    swapping_may_gain,
    time_together,
)
from whistlestop.writing.assignments import duties

_MOST_DUTIES = 40
_EFFORT_FACTOR = 10


class DutyLine(TypedDict):
    """Some workers of one `type`, and what each makes."""

    who: str
    makes: str
    type: int | None


class OfferedChange(TypedDict):
    """A button, and the change of fields that it makes."""

    label: str
    fields: dict[str, str]


class Headline(TypedDict):
    """The parts of a `PlainAnswer`, and what the page puts with them."""

    lead: str
    time: str
    fraction: str
    stops: str
    saving: str
    status: str
    why: list[str]
    # The count of preemptions, and whether a scheduling course would ask for it.
    preemptions: str
    isTextbook: bool
    duties: list[DutyLine]
    # A count of the workers that `duties` leaves out.
    rest: str
    # The way to the plan that `saving` speaks of, and the way to a better one.
    other: OfferedChange | None
    harder: OfferedChange | None


def headline(plan: Plan, without_swaps: Plan | None, effort: float) -> Headline:
    """Return the words for a plan found at some `effort`, set against the best with no swaps."""
    words = worded(plain_answer(plan, without_swaps), plan.preemptions)
    if together := time_together(plan):
        words["status"] += f" It would take {together}."
    listed, words["rest"] = duties(plan, _MOST_DUTIES)
    words["duties"] = [{"who": one.who, "makes": one.makes, "type": one.type} for one in listed]
    words["isTextbook"] = plan.team.unit == PLAIN
    words["other"] = _other_plan(plan, without_swaps)
    words["harder"] = harder_search(plan.method, effort) if has_gap(plan) else None
    return words


def worded(answer: PlainAnswer, preemptions: int) -> Headline:
    """Return a headline that holds an answer's sentences, and offers nothing."""
    return {
        "lead": answer.lead,
        "time": answer.time,
        "fraction": answer.fraction,
        "stops": answer.stops,
        "saving": answer.saving,
        "status": answer.status,
        "why": answer.why,
        "preemptions": counted(preemptions, "preemption") if preemptions else "",
        "isTextbook": False,
        "duties": [],
        "rest": "",
        "other": None,
        "harder": None,
    }


def harder_search(method: str, effort: float) -> OfferedChange | None:
    """Return the change that may find a better plan: a search, or more effort for this one."""
    if method not in SEARCHING_METHODS:
        return {"label": "Find the best", "fields": {"method": ""}}
    more = min(limits.MAX_EFFORT, max(1, round(effort * _EFFORT_FACTOR)))
    return {"label": "Search harder", "fields": {"effort": str(more)}} if more > effort else None


def _other_plan(plan: Plan, without_swaps: Plan | None) -> OfferedChange | None:
    if plan.halts:
        change = OfferedChange(label="See it without swapping", fields={"method": "none"})
        return change if without_swaps else None
    if not swapping_may_gain(plan) or (plan.method == "best" and plan.max_halts is None):
        return None
    return {"label": "See it with swapping", "fields": {"method": "", "max_halts": ""}}
