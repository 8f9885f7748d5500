"""`srpt`: shortest remaining processing time on the fastest machine, with preemption."""

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule
from whistlestop.model.working import Working
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.priority_preemption import PreemptiveRun
from whistlestop.scheduling.rules import spt


def guarantee(problem: JobProblem) -> str:
    """Return the theorem by which the rule is optimal for a problem, or ""."""
    if problem.objective != "completion" or problem.is_weighted:
        return ""
    if problem.environment != "R" and not problem.constraints:
        return (
            "With no weights or releases, this rule gives the least total completion time, "
            "whatever the speeds (Gonzalez 1977)."
        )
    if problem.environment == "1" and "prec" not in problem.constraints:
        return "On one machine, this rule gives the least total completion time (Schrage 1968)."
    return ""


def solve(problem: JobProblem) -> Schedule:
    """Return the rule's schedule."""
    jobs, is_equal = len(problem.jobs), problem.environment in "1P"
    if is_equal and not problem.constraints and jobs > limits.MAX_JOBS_RECORDED:
        # No job is ever overtaken, so it is shortest first.
        return Schedule(problem, spt.solve(problem).tasks, guarantee=guarantee(problem))
    most = limits.MAX_SRPT_MOVES // len(problem.machines)
    if jobs > most and (not is_equal or "M_j" in problem.constraints):
        raise LimitError(
            f"On {len(problem.machines):,} machines that differ, srpt is for up to {most:,} jobs, "
            f"and here there are {jobs:,}. Use spt for more.",
            "method",
        )
    run = PreemptiveRun(IntegerProblem(problem))
    working = Working("srpt", tuple(run.steps))
    return Schedule(problem, tuple(run.tasks), "srpt", working, guarantee=guarantee(problem))
