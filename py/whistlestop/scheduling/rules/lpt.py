"""`lpt`: longest processing time first."""

from fractions import Fraction

from whistlestop.model.jobs import JobProblem
from whistlestop.scheduling.list_scheduling import PriorityRule
from whistlestop.scheduling.rules.given_order import graham_guarantee


def _guarantee(problem: JobProblem) -> str:
    if not problem.is_plain or problem.environment != "P":
        return graham_guarantee(problem)
    machines = len(problem.machines)
    return (
        f"On {machines} equal machines, longest first finishes within 4/3 − 1/{3 * machines} = "
        f"{Fraction(4 * machines - 1, 3 * machines)} times the least makespan (Graham 1969)."
    )


RULE = PriorityRule(
    "lpt",
    "size",
    "is the longest",
    lambda problem: [job.size for job in problem.jobs],
    _guarantee,
    largest_first=True,
    by_finish=True,
)
solve = RULE.solve
