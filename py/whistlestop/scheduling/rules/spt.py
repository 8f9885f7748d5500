"""`spt`: shortest processing time first."""

from whistlestop.model.jobs import JobProblem
from whistlestop.scheduling.list_scheduling import PriorityRule
from whistlestop.scheduling.rules.given_order import graham_guarantee


def _guarantee(problem: JobProblem) -> str:
    is_covered = problem.environment in "1P" and not (problem.constraints or problem.is_weighted)
    if problem.objective == "completion" and is_covered:
        return (
            "On equal machines, with no weights or releases, shortest first gives the least total "
            "completion time."
        )
    return graham_guarantee(problem)


RULE = PriorityRule(
    "spt", "size", "is the shortest", lambda problem: [job.size for job in problem.jobs], _guarantee
)
solve = RULE.solve
