"""`edd`: earliest due date first, which is Jackson's rule."""

from fractions import Fraction

from whistlestop.errors import NotApplicable
from whistlestop.model.jobs import JobProblem
from whistlestop.scheduling.list_scheduling import PriorityRule
from whistlestop.scheduling.rules.given_order import graham_guarantee


def _due_times(problem: JobProblem) -> list[Fraction | None]:
    if all(job.due is None for job in problem.jobs):
        raise NotApplicable("The edd rule needs due times. Add a column headed Due to the order.")
    return [job.due for job in problem.jobs]


def _guarantee(problem: JobProblem) -> str:
    if problem.objective == "lateness" and problem.environment == "1" and not problem.constraints:
        return (
            "On one machine with no releases, this rule gives the least maximum lateness "
            "(Jackson 1955)."
        )
    return graham_guarantee(problem)


RULE = PriorityRule("edd", "due time", "is due first", _due_times, _guarantee)
solve = RULE.solve
