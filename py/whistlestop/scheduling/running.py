"""Run a method on a job problem: refuse what it cannot do, add a bound, and check each result."""

from dataclasses import replace
from importlib import import_module

from whistlestop import limits
from whistlestop.errors import InputError, InvalidPlan, NotApplicable
from whistlestop.methods.solving import improving
from whistlestop.model.conversion import problem_of, schedule_of
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule, ValueBound
from whistlestop.numerals import counted
from whistlestop.progress import Search, as_work, done, found, mapped
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.relaxation import lower_bound
from whistlestop.verifier.schedules import checked_schedule

OPTIMA = ("none", "best")
# The share of the effort with which a rule is set against an optimum that may not be proved.
_FOR_A_RULE = 0.2


def run_checked(problem: JobProblem, method: str, optimum: bool = True) -> Search[Schedule]:
    """Yield a method's checked schedules. With `optimum`, a search raises a rule's bound."""
    problem = _posed(problem, method)
    search = _optimised(problem, method) if method in OPTIMA else _by_rule(problem, method, optimum)
    for step in search:
        if (schedule := step.found) is None:
            yield done(step.share)
        elif schedule.problem != problem:
            raise InvalidPlan(f"The {method} schedule answers another problem than the one asked.")
        else:
            yield found(checked_schedule(replace(schedule, method=method)))


def optimum_bounds(problem: JobProblem) -> Search[ValueBound]:
    """Yield ever higher bounds on a problem's value, which end at the optimum if it is small."""
    jobs = len(problem.jobs)
    if jobs > limits.MAX_JOBS_RECORDED:
        return
    effort = problem.effort * (1 if jobs <= limits.MAX_JOBS_PROVED else _FOR_A_RULE)
    free = replace(problem, handover=0 * problem.handover, max_halts=None, effort=effort)
    for step in _optimised(free, "best" if problem.preemptive else "none"):
        bound = step.found and step.found.bound
        yield found(bound) if bound else done(step.share)
        if bound and bound.attained:
            return


def with_bound(schedule: Schedule, bound: ValueBound | None) -> Schedule:
    """Return the schedule with the stronger of its own bound and another."""
    known = max(filter(None, (schedule.bound, bound)), key=lambda each: (each.value, each.attained))
    known = known._replace(attained=known.attained or known.value == schedule.value)
    return schedule if known == schedule.bound else replace(schedule, bound=known)


def _posed(problem: JobProblem, method: str) -> JobProblem:
    """Return the problem as the method answers it, unless the method cannot."""
    if method not in JOB_METHODS:
        raise NotApplicable(
            f"The {method} method does not cover {problem.three_field}. "
            f"Choose from {', '.join(JOB_METHODS)}."
        )
    preemptive = JOB_METHODS[method].preemptive and (method, problem.max_halts) != ("best", 0)
    field = "handover" if problem.handover else "max_halts" if problem.max_halts else ""
    if method == "best" and preemptive and field and not problem.is_plain:
        raise InputError(
            f"Stops can be {'given a cost' if problem.handover else 'capped'} only when the aim is "
            f"the makespan and jobs have no constraints, and this is {problem.three_field}. "
            "Leave that out, or use the method none, which never stops.",
            field,
        )
    return problem if preemptive == problem.preemptive else replace(problem, preemptive=preemptive)


def _optimised(problem: JobProblem, method: str) -> Search[Schedule]:
    """Yield the schedules of `none` or `best`."""
    if problem.preemptive and problem.is_plain:
        listed = mapped(improving(problem_of(problem), method), schedule_of)
        return mapped(listed, lambda schedule: replace(schedule, problem=problem))
    return _search(problem, "best" if problem.preemptive else "none")


def _by_rule(problem: JobProblem, method: str, optimum: bool) -> Search[Schedule]:
    """Yield a rule's schedule at once, and again whenever its bound rises."""
    schedule = yield from as_work(_search(problem, method))
    if problem.max_halts is not None and schedule.halts > problem.max_halts:
        raise NotApplicable(
            f"The {method} schedule has {counted(schedule.halts, 'stop')}, more than the "
            f"{problem.max_halts:,} allowed."
        )
    yield found(schedule := with_bound(schedule, lower_bound(IntegerProblem(problem))))
    for step in optimum_bounds(problem) if optimum and not schedule.value_proved else ():
        raised = with_bound(schedule, step.found)
        yield done(step.share) if raised is schedule else found(schedule := raised)


def _search(problem: JobProblem, method: str) -> Search[Schedule]:
    result = import_module(f"whistlestop.scheduling.{JOB_METHODS[method].module}").solve(problem)
    search: Search[Schedule] = iter([found(result)]) if isinstance(result, Schedule) else result
    return search
