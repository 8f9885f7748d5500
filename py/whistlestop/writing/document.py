"""A plan as a JSON document: its figures, and all that is needed to rebuild it."""

import json
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING, NotRequired, TypedDict, overload

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.cohort import Leg
from whistlestop.model.file_format import PLAIN_FORMAT, SIZED_FORMAT
from whistlestop.model.plan import Plan
from whistlestop.model.team import HOURS
from whistlestop.numerals import exact, ratio

if TYPE_CHECKING:
    from whistlestop.model.schedule import Schedule
    from whistlestop.writing.schedule_document import ScheduleDocument

# The most that goes with a time's digits, with a group or a cohort, and with the whole plan.
_TIME_BYTES = 28
_LINE_BYTES = 130
_FIGURES_BYTES = 10 * limits.MAX_PLAN_DIGITS


class StoredGroup(TypedDict):
    count: int | str
    time: str
    name: str


class StoredLot(TypedDict):
    count: int | str
    size: str
    name: str


class StoredLeg(TypedDict):
    type: int
    start: str
    end: str
    start_step: NotRequired[str]
    end_step: NotRequired[str]


class StoredCohort(TypedDict):
    size: int | str
    copies: NotRequired[int | str]
    legs: list[StoredLeg]


class PlanDocument(TypedDict):
    """The JSON of docs/library.md. Whole numbers from 2^53 up are strings."""

    format: int
    method: str
    objects: int | str
    makespan: str
    optimum: str
    halts: int | str
    total_time: str
    halts_lower_bound: int | str
    total_time_lower_bound: str
    proved: bool
    objective: str
    value: str
    value_lower_bound: str
    value_proved: bool
    preemptions: int | str
    handover: str
    team: list[StoredGroup]
    typed: NotRequired[list[str]]
    max_halts: NotRequired[int | str]
    effort: NotRequired[str]
    unit: NotRequired[str]
    order: NotRequired[list[StoredLot]]
    rotation: int | str
    cohorts: NotRequired[list[StoredCohort]]


def whole(number: int) -> int | str:
    """Return a whole number as JSON can carry it: JavaScript rounds a bare one from 2^53 up."""
    return number if number < 2**53 else str(number)


@overload
def document(answer: Plan) -> PlanDocument: ...
@overload
def document(answer: "Schedule") -> "ScheduleDocument": ...
def document(answer: "Plan | Schedule") -> "PlanDocument | ScheduleDocument":
    """Return a plan or a schedule as JSON-ready data."""
    if isinstance(answer, Plan):
        return plan_document(answer)
    from whistlestop.writing.schedule_document import schedule_document

    return schedule_document(answer)


def plan_document(plan: Plan) -> PlanDocument:
    """Return the plan as JSON-ready data. A file that could not be opened again is refused."""
    if (size := _most_bytes(plan)) > limits.MAX_PLAN_BYTES:
        raise LimitError(
            f"The {plan.method} plan would take about {size >> 20:,} MiB to store, and the limit "
            f"is {limits.MAX_PLAN_BYTES >> 20}. Round the times, or choose a method with fewer "
            "stops. The command's text summary has no such limit.",
            "method",
        )
    return {**_heading(plan), "cohorts": list(_cohorts(plan))}


def listed(plan: Plan) -> PlanDocument:
    """Return the document for a list of plans, where one too large to store keeps its figures."""
    try:
        return document(plan)
    except LimitError:
        return _heading(plan)


def _heading(plan: Plan) -> PlanDocument:
    """Return all of the document but its cohorts."""
    team = plan.team
    heading: PlanDocument = {
        "format": PLAIN_FORMAT,
        "method": plan.method,
        "objects": whole(plan.objects),
        "makespan": exact(plan.makespan),
        "optimum": exact(plan.optimum),
        "halts": whole(plan.halts),
        "total_time": exact(plan.total_time),
        "halts_lower_bound": whole(plan.halts_lower_bound),
        "total_time_lower_bound": exact(plan.total_time_lower_bound),
        "proved": plan.proved,
        "objective": plan.objective,
        "value": exact(plan.value),
        "value_lower_bound": exact(plan.value_lower_bound),
        "value_proved": plan.value_proved,
        "preemptions": whole(plan.preemptions),
        "handover": exact(plan.handover),
        "team": [
            {"count": whole(group.count), "time": exact(group.time), "name": group.name}
            for group in team.groups
        ],
        "rotation": whole(plan.rotation),
    }
    if any(group.typed for group in team.groups):
        heading["typed"] = [group.typed for group in team.groups]
    if plan.max_halts is not None:
        heading["max_halts"] = whole(plan.max_halts)
    if plan.effort > 1:
        heading["effort"] = exact(Fraction(str(plan.effort)))
    if plan.order or team.unit != HOURS:
        heading["format"], heading["unit"] = SIZED_FORMAT, team.unit
    if plan.order:
        heading["order"] = [
            {"count": whole(lot.count), "size": exact(lot.size), "name": lot.name}
            for lot in plan.order.lots
        ]
    return heading


def json_lines(plan: "Plan | Schedule") -> Iterator[str]:
    """Yield the document, with a line for each figure and for each record in a list."""
    fields = []
    for key, value in document(plan).items():
        if isinstance(value, list) and key != "typed":
            items = ",\n".join(f"    {json.dumps(item)}" for item in value)
            fields.append(f'  "{key}": [\n{items}\n  ]')
        else:
            fields.append(f'  "{key}": {json.dumps(value)}')
    yield "{\n" + ",\n".join(fields) + "\n}\n"


def _cohorts(plan: Plan) -> Iterator[StoredCohort]:
    # Most times recur, and a long one is slow to write out.
    by_ratio = cache(ratio)

    def written(time: Fraction) -> str:
        return by_ratio(*time.as_integer_ratio())

    def record(leg: Leg) -> StoredLeg:
        stored: StoredLeg = {"type": leg.type, "start": written(leg.start), "end": written(leg.end)}
        if leg.drifts:
            stored["start_step"], stored["end_step"] = map(written, (leg.start_step, leg.end_step))
        return stored

    for cohort in plan.cohorts:
        size, legs = whole(cohort.size), list(map(record, cohort.legs))
        if cohort.copies > 1:
            yield {"size": size, "copies": whole(cohort.copies), "legs": legs}
        else:
            yield {"size": size, "legs": legs}


def _most_bytes(plan: Plan) -> int:
    """Return an upper bound on the file's length, which is close for a long file."""
    legs = (leg for cohort in plan.cohorts for leg in cohort.legs)
    times = (time for leg in legs for time in (leg.times if leg.drifts else (leg.start, leg.end)))
    bits = [time.numerator.bit_length() + time.denominator.bit_length() for time in times]
    named = [group.name + group.typed for group in plan.team.groups]
    named += [lot.name for lot in plan.problem.lots]
    names = sum(len(json.dumps(name)) + _LINE_BYTES for name in named)
    lines = _LINE_BYTES * len(plan.cohorts) + _FIGURES_BYTES
    return sum(bits) * 302 // 1000 + _TIME_BYTES * len(bits) + names + lines
