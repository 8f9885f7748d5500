"""`critical-path`: the job with the longest chain to the end first, which is Hu's rule."""

from whistlestop.model.jobs import JobProblem
from whistlestop.scheduling.list_scheduling import PriorityRule
from whistlestop.scheduling.rules.given_order import graham_guarantee


def is_forest(problem: JobProblem) -> bool:
    """Return whether every job has at most one successor, or every job at most one predecessor."""
    is_in_forest = all(len(later) < 2 for later in problem.successors)
    return is_in_forest or all(len(job.after) < 2 for job in problem.jobs)


def _guarantee(problem: JobProblem) -> str:
    general = graham_guarantee(problem)
    if general and is_forest(problem) and len({job.size for job in problem.jobs}) == 1:
        return "For equal jobs in a tree, on equal machines, this rule finishes soonest (Hu 1961)."
    return general


RULE = PriorityRule(
    "critical-path",
    "chain to the end",
    "has the longest chain to the end",
    lambda problem: problem.levels,
    _guarantee,
    largest_first=True,
)
solve = RULE.solve
