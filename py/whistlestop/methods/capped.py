"""The least makespan under a cap on halts, whatever a halt costs: one point of the frontier."""

from dataclasses import replace
from fractions import Fraction

from whistlestop.methods import best
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, mapped


def plan(problem: Problem) -> Search[Plan]:
    """Yield the plans of `best` for free halts, each with the handover put back."""
    free = best.plan(replace(problem, handover=Fraction(0)))
    return mapped(free, lambda each: replace(each, handover=problem.handover))
