"""McNaughton's wrap-around rule, for agents of one speed.

The objects are laid end to end in the order given, and the line is cut at each multiple of the
optimum. No object is longer than the optimum, so the two pieces of a cut one never overlap.
"""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.assembly import assemble_sized
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.working import Cut, Working


def plan(problem: Problem) -> Plan:
    """Return the plan of McNaughton's rule, with its cuts as the working."""
    if _line(problem) > limits.MAX_WRAPPED_AGENTS * problem.optimum:
        raise LimitError(
            f"McNaughton's rule fills one worker at a time, for up to "
            f"{limits.MAX_WRAPPED_AGENTS:,} workers. Use splice for more.",
            "method",
        )
    steps: list[Cut] = []
    made = assemble_sized(problem, "mcnaughton", _wrapped(problem, steps))
    return replace(made, working=Working("mcnaughton", tuple(steps)))


def _line(problem: Problem) -> Fraction:
    """Return the time of all the objects laid end to end."""
    return sum(size * count for size, count in problem.sizes) * problem.team.types[0].time


def _wrapped(problem: Problem, steps: list[Cut]) -> Iterator[tuple[Fraction, Cohort]]:
    """Yield each size's cohorts along the line, and add each cut inside an object to `steps`."""
    optimum, laid, number = problem.optimum, ZERO, 1
    for lot in problem.lots:
        length, left = lot.size * problem.team.types[0].time, lot.count
        while left:
            agent, now = divmod(laid, optimum)
            if whole := min(left, (optimum - now) // length):
                legs: tuple[Leg, ...] = (Leg(0, now, now + length, length, length),)
            else:
                steps.append(Cut(agent + 1, number, optimum - now, now + length - optimum))
                legs = Leg(0, ZERO, steps[-1].after), Leg(0, now, optimum)
            count = whole or 1
            yield lot.size, Cohort(1, legs, count)
            left, number, laid = left - count, number + count, laid + count * length
