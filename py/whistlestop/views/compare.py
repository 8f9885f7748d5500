"""Every method side by side."""

from typing import NotRequired, TypedDict

from whistlestop.answers import Ask
from whistlestop.methods import METHODS
from whistlestop.methods.comparing import Comparison, best_proved, comparisons
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.numerals import spoken
from whistlestop.progress import Search, mapped
from whistlestop.reading.problems import read_problem
from whistlestop.views.plan import Bar, Hours, bar, hours
from whistlestop.writing.words import optimum_text


class Figures(Bar):
    """What the table shows of one plan."""

    halts: str
    preemptions: str
    proved: bool
    makespan: Hours
    total: Hours
    # Whether no plan in the table has less total time, or as little with fewer halts.
    least: bool


class MethodRow(TypedDict):
    """A method with its plan's figures or its refusal; with neither before its turn."""

    method: str
    title: str
    summary: str
    figures: NotRequired[Figures]
    refusal: NotRequired[str]


class Compared(TypedDict):
    """The table so far."""

    rows: list[MethodRow]
    optimum: str
    # Whether the objects have sizes, for which the textbooks count preemptions.
    sized: bool
    # What a halt costs, or "" if nothing.
    handover: str


def answer(ask: Ask) -> Search[Compared]:
    """The table, again whenever a method adds to it."""
    problem = read_problem(ask)
    return mapped(comparisons(problem), lambda comparison: _table(problem, comparison))


def _table(problem: Problem, comparison: Comparison) -> Compared:
    plans = [plan for plan in comparison.values() if isinstance(plan, Plan)]
    least = min(((plan.total_time, plan.halts) for plan in plans), default=None)
    unit, rows = problem.team.unit, []
    for method, entry in METHODS.items():
        row: MethodRow = {"method": method, "title": entry.title, "summary": entry.summary}
        plan = comparison.get(method)
        if isinstance(plan, Plan):
            row["figures"] = {
                "halts": f"{plan.halts:,}",
                "preemptions": f"{plan.preemptions:,}",
                "proved": plan.proved,
                "makespan": hours(plan.makespan, unit),
                "total": hours(plan.total_time, unit),
                **bar(plan),
                "least": (plan.total_time, plan.halts) == least,
            }
        elif plan is not None:
            row["refusal"] = str(plan)
        rows.append(row)
    return {
        "rows": rows,
        "optimum": optimum_text(best_proved(plans)) if plans else "",
        "sized": problem.order is not None,
        "handover": spoken(problem.handover, unit) if problem.handover else "",
    }
