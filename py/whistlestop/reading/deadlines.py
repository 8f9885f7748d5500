"""The time by which an order must be done, for the question of how many machines that takes."""

from fractions import Fraction
from typing import TYPE_CHECKING

from whistlestop.errors import InputError
from whistlestop.methods.team_size import TeamSize, fewest_machines
from whistlestop.model.problem import Problem
from whistlestop.model.team import HOURS
from whistlestop.progress import Search
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.numbers import shown
from whistlestop.reading.quantities import read_quantity

if TYPE_CHECKING:
    from whistlestop.model.jobs import JobProblem


def team_size_by(
    problem: "Problem | JobProblem", method: str, by: str | Fraction
) -> Search[TeamSize]:
    """Return the search for the fewest machines that finish by a time, given as text or exactly."""
    if not isinstance(problem, Problem):
        raise InputError(
            "The number of machines is found for jobs that have only sizes, by the methods best "
            "and none. Leave out the rule and the other constraints, or try each number in turn.",
            "by",
        )
    deadline = _deadline(by, problem.team.unit) if isinstance(by, str) else by
    if deadline <= 0:
        raise InputError("The time to finish by must be more than zero.", "by")
    return fewest_machines(problem, method, deadline)


def _deadline(text: str, unit: str) -> Fraction:
    """Return a time in the team's unit."""
    with blaming("by"):
        quantity = read_quantity(text)
        if quantity.kind == "number" and unit == HOURS:
            warn(
                f"{shown(text)} has no unit, so it is read as hours.",
                "by",
                by=f"{text.strip()} min",
            )
        is_timed = quantity.kind == "duration" and unit == HOURS
        if not (quantity.kind == "number" or is_timed or quantity.word == unit != ""):
            wanted = (
                "a time such as 10 min" if unit == HOURS else "a plain number, as the sizes are"
            )
            raise InputError(f"The time to finish by must be {wanted}, not {shown(text)}.")
    return quantity.value
