"""From any problem and a method's name to checked answers. This is the one way in.

The job model is imported only when it is needed, so that the page starts without it.
"""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from whistlestop.errors import InputError
from whistlestop.methods import METHODS
from whistlestop.methods.solving import improving
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, mapped
from whistlestop.scheduling import ALL_METHODS

if TYPE_CHECKING:
    from whistlestop.model.jobs import JobProblem
    from whistlestop.model.schedule import Schedule


def answers(problem: "Problem | JobProblem", method: str) -> "Search[Plan | Schedule]":
    """Yield ever better or better proved answers: plans where they will do, or else schedules."""
    if method not in ALL_METHODS:
        names = ", ".join(ALL_METHODS)
        raise InputError(
            f"There is no method called {method[:40]!r}. Choose from {names}.", "method"
        )
    if not isinstance(problem, Problem):
        return schedules(problem, method)
    if method in METHODS:
        plans = improving(problem, method)
        return (
            mapped(plans, partial(replace, effort=problem.effort)) if problem.effort > 1 else plans
        )
    from whistlestop.model.conversion import job_problem_of

    return schedules(job_problem_of(problem), method)


def schedules(problem: "JobProblem", method: str) -> "Search[Schedule]":
    """Yield a method's schedules, each checked and with a bound.

    The method decides whether jobs may be interrupted, whatever `problem.preemptive` says.
    """
    from whistlestop.scheduling.running import run_checked

    return run_checked(problem, method)
