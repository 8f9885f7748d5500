"""The frontier for the page's fields, whatever the handover cost. `totals` then prices it."""

import json
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import LimitError, NotApplicable
from whistlestop.methods.frontier import points
from whistlestop.methods.solving import improving
from whistlestop.methods.tradeoff import MOST_TYPES_IN_CYCLES, Points
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, final, mapped
from whistlestop.reading.problems import read_problem
from whistlestop.writing.frontier import point_status, why_not_better

# Up to so many halts the chart has room for each number, and the bound is given for each.
_ALL_LEVELS = 40


class Point(TypedDict):
    """A plan's figures. `makespan` is packed, as all times are in `Figures`."""

    method: str
    halts: int
    makespan: str
    note: str
    proved: bool
    why: str


class Figures(TypedDict):
    unit: str
    optimum: str
    points: list[Point]
    schemes: list[Point]
    # Rising numbers of halts from 0, each with a makespan that no plan with so few can beat.
    bounds: list[tuple[int, str]]


class Searched(TypedDict):
    """`Figures` as text, which the page hands back unread: its numbers may be of any length."""

    figures: str


def answer(ask: Ask) -> Search[Searched]:
    problem = replace(read_problem(ask), handover=Fraction(0), max_halts=None)
    schemes = [_point(plan, "the paper’s scheme", False, "") for plan in _papers_plans(problem)]

    def searched(frontier: Points) -> Searched:
        last = frontier[-1]
        most = max([last.halts, *(scheme["halts"] for scheme in schemes)])
        levels = {*range(1 + min(most, _ALL_LEVELS)), *(plan.halts for plan in frontier)}
        figures: Figures = {
            "unit": problem.team.unit,
            "optimum": packed(problem.optimum),
            "points": [
                _point(plan, point_status(plan), plan.makespan_proved, why_not_better(plan))
                for plan in frontier
            ],
            "schemes": schemes,
            "bounds": [(halts, packed(last.bounds.makespan(halts))) for halts in sorted(levels)],
        }
        return {"figures": json.dumps(figures)}

    return mapped(points(problem), searched)


def packed(time: Fraction) -> str:
    """A fraction in hexadecimal, which Python converts at any length."""
    return f"{time.numerator:x}/{time.denominator:x}"


def unpacked(text: str) -> Fraction:
    above, _, below = text.partition("/")
    return Fraction(int(above, 16), int(below, 16))


def _papers_plans(problem: Problem) -> list[Plan]:
    plans = []
    if len(problem.team.types) <= MOST_TYPES_IN_CYCLES:
        one_each = problem.objects == problem.team.agents
        for method in ("euclidean", "cyclic") if one_each else ("rounds",):
            with suppress(NotApplicable, LimitError):
                plans.append(final(improving(problem, method)))
    return plans


def _point(plan: Plan, note: str, proved: bool, why: str) -> Point:
    return {
        "method": plan.method,
        "halts": plan.halts,
        "makespan": packed(plan.makespan),
        "note": note,
        "proved": proved,
        "why": why,
    }
