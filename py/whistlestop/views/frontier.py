"""Searches for Trade-off's frontier: the least makespan for each number of halts.

It does not depend on the handover cost. `totals` then prices it.
"""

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


class FrontierPoint(TypedDict):
    """A plan's figures. `makespan` is packed, as all times are in `FrontierFigures`."""

    method: str
    halts: int
    makespan: str
    note: str
    proved: bool
    why: str


class FrontierFigures(TypedDict):
    unit: str
    optimum: str
    points: list[FrontierPoint]
    schemes: list[FrontierPoint]
    # Rising numbers of halts from 0, each with a makespan that no plan with so few can beat.
    bounds: list[tuple[int, str]]


class PackedFrontier(TypedDict):
    """The figures as text, which the page hands back unread, as numbers may be of any length."""

    figures: str


def answer(ask: Ask) -> Search[PackedFrontier]:
    """Yield the frontier, with the paper's schemes and the bounds, whenever it improves."""
    problem = replace(read_problem(ask), handover=Fraction(0), max_halts=None)
    schemes = [_point(plan, "the paper’s scheme", False, "") for plan in _papers_plans(problem)]

    def searched(frontier: Points) -> PackedFrontier:
        last = frontier[-1]
        most = max([last.halts, *(scheme["halts"] for scheme in schemes)])
        levels = {*range(1 + min(most, _ALL_LEVELS)), *(plan.halts for plan in frontier)}
        figures: FrontierFigures = {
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
    """The fraction that `packed` wrote."""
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


def _point(plan: Plan, note: str, proved: bool, why: str) -> FrontierPoint:
    return {
        "method": plan.method,
        "halts": plan.halts,
        "makespan": packed(plan.makespan),
        "note": note,
        "proved": proved,
        "why": why,
    }
