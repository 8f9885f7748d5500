"""`wspt`: weighted shortest processing time first, which is Smith's rule."""

from fractions import Fraction

from whistlestop.model.jobs import JobProblem
from whistlestop.scheduling.list_scheduling import PriorityRule
from whistlestop.scheduling.rules.given_order import graham_guarantee

_THEOREMS = {
    "1": "On one machine, this rule gives the least weighted completion time (Smith 1956).",
    "P": "On equal machines, this rule comes within (1 + √2)/2, about 1.207, times the least "
    "weighted completion time (Kawaguchi and Kyan 1986).",
}


def _guarantee(problem: JobProblem) -> str:
    if problem.objective == "completion" and not problem.constraints:
        return _THEOREMS.get(problem.environment, "")
    return graham_guarantee(problem)


RULE = PriorityRule(
    "wspt",
    "size over weight",
    "has the least size over weight",
    lambda problem: [Fraction(job.size, job.weight) for job in problem.jobs],
    _guarantee,
)
solve = RULE.solve
