"""`list`: jobs start in the order given."""

from fractions import Fraction

from whistlestop.model.jobs import JobProblem
from whistlestop.scheduling.list_scheduling import PriorityRule


def graham_guarantee(problem: JobProblem) -> str:
    """Graham's bound of 2 - 1/m, which holds for any list on equal machines."""
    is_covered = problem.environment == "P" and set(problem.constraints) <= {"prec"}
    if problem.objective != "makespan" or not is_covered:
        return ""
    machines = len(problem.machines)
    return (
        f"On {machines} equal machines, any list finishes within 2 − 1/{machines} = "
        f"{2 - Fraction(1, machines)} times the least makespan (Graham 1966)."
    )


def _places(problem: JobProblem) -> list[Fraction]:
    return [Fraction(job + 1) for job in range(len(problem.jobs))]


RULE = PriorityRule(
    "list", "place in the list", "comes first in the list", _places, graham_guarantee
)
solve = RULE.solve
