"""The table of Compare: every method on one problem, with equal results in one row."""

from collections.abc import Mapping
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError
from whistlestop.methods import METHODS
from whistlestop.methods.comparing import COMPARED, best_proved, comparisons
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.numerals import short_fraction, spoken
from whistlestop.progress import Search, mapped
from whistlestop.reading.problems import read_problem
from whistlestop.views.menus import MethodOption, method_option
from whistlestop.views.plan import Bar, bar
from whistlestop.writing.words import optimum_text


class ComparedRow(TypedDict):
    """The methods that gave one result, and its figures."""

    methods: list[MethodOption]
    value: str
    # More about the value: its exact fraction, or how much of it is work.
    note: str
    stops: str
    preemptions: str
    # Whether no plan as quick has fewer stops.
    proved: bool
    # How far the value is from the least possible.
    over: str
    # Whether no row has a lower value, or the same with fewer stops.
    least: bool
    bar: Bar | None


class RefusedMethod(TypedDict):
    title: str
    reason: str


class ComparisonTable(TypedDict):
    """The rows so far, best first."""

    lead: str
    # The heading over the values.
    measure: str
    rows: list[ComparedRow]
    # Whether the items have sizes, for which the textbooks count preemptions.
    sized: bool
    # The titles of the methods whose turn has not come.
    waiting: list[str]
    refused: list[RefusedMethod]


def answer(ask: Ask) -> Search[ComparisonTable]:
    """Yield the table again whenever a method adds to it."""
    problem = read_problem(ask)
    return mapped(comparisons(problem), lambda results: _table(problem, results))


def _table(problem: Problem, results: Mapping[str, Plan | InputError]) -> ComparisonTable:
    ordered = {name: results[name] for name in METHODS if name in results}
    plans = [plan for plan in ordered.values() if isinstance(plan, Plan)]
    sized = problem.order is not None
    groups: dict[tuple[object, ...], list[Plan]] = {}
    for plan in plans:
        groups.setdefault((plan.total_time, plan.halts, plan.preemptions * sized), []).append(plan)
    least = min(groups, default=())[:2]
    cost = spoken(problem.handover, problem.team.unit)
    priced = f" Each stop costs {cost}, and so does loading." if problem.handover else ""
    return {
        "lead": optimum_text(best_proved(plans)) + priced if plans else "",
        "measure": "Total time",
        "rows": [_row(groups[figures], figures[:2] == least) for figures in sorted(groups)],
        "sized": sized,
        "waiting": [METHODS[name].title for name in COMPARED if name not in results],
        "refused": [
            {"title": METHODS[name].title, "reason": str(error)}
            for name, error in ordered.items()
            if isinstance(error, InputError)
        ],
    }


def _row(equals: list[Plan], least: bool) -> ComparedRow:
    plan = equals[0]
    unit, drawn = plan.team.unit, bar(plan)
    work = f"{spoken(plan.makespan, unit)} of work"
    return {
        "methods": [method_option(one.method) for one in equals],
        "value": spoken(plan.total_time, unit),
        "note": work if plan.handover else short_fraction(plan.total_time, unit),
        "stops": f"{plan.halts:,}",
        "preemptions": f"{plan.preemptions:,}",
        "proved": plan.halts > 0 and any(one.proved for one in equals),
        "over": drawn["over"],
        "least": least,
        "bar": drawn,
    }
