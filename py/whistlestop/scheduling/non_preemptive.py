"""`none`: the best schedule that interrupts no job.

The rules give a first answer, and local search improves it. An exact search then proves it, or
finds the optimum, if the problem is small enough.
"""

from collections.abc import Iterator
from math import ceil

from whistlestop import limits
from whistlestop.model.cohort import in_order
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule, ValueBound
from whistlestop.progress import Budget, Search, done, mapped, within
from whistlestop.scheduling.branch_and_bound import BranchAndBound
from whistlestop.scheduling.incumbent import Incumbent, charged
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.local_search import hill_climb
from whistlestop.scheduling.relaxation import Relaxation, lower_bound
from whistlestop.scheduling.rules import critical_path, edd, lpt, wspt
from whistlestop.scheduling.subsets import best_by_subsets, subset_steps
from whistlestop.scheduling.total_completion import least_total_completion
from whistlestop.search.assignment.makespan import assign

# At effort 1. The hardest problems of 14 jobs that we have drawn need a tenth of the last.
_CLIMBING_STEPS = 1_500_000
_BRANCHING_STEPS = 1_500_000
_SUBSET_STEPS = 6_000_000
_PROVING_STEPS = 120_000_000
_MOST_BRANCHED = 40
_SEARCHED = "Every schedule without preemption was tried or ruled out."
_MATCHED = (
    "A job that is k-th from the end of a machine counts k times, and no way of matching jobs to "
    "those places costs less (Horn 1973)."
)


def solve(problem: JobProblem, floor: ValueBound | None = None) -> Search[Schedule]:
    """Yield ever better or better proved schedules. `floor` is a bound that is already known."""
    scaled = IntegerProblem(problem)
    best = Incumbent(lower_bound(scaled))
    best.raise_bound(floor)
    if placed := least_total_completion(scaled):
        yield from best.settle(scaled.schedule(placed), _MATCHED)
        return
    if problem.objective == "makespan" and _is_assignment(problem):
        yield from _assigned(scaled, best)
        if not best.is_proved and problem.effort and len(problem.jobs) <= limits.MAX_JOBS_PROVED:
            yield from _searched(scaled, best)
        return
    yield from best.offer(min(by_rules(problem), key=lambda schedule: schedule.value))
    if not problem.effort:
        return
    jobs = len(problem.jobs)
    stages = [_climbed(scaled, best, min(60 * jobs**2, _CLIMBING_STEPS)), _searched(scaled, best)]
    stages.append(_climbed(scaled, best, _CLIMBING_STEPS))
    for index, stage in enumerate(stages):
        if best.is_proved:
            return
        yield from within(stage, index / len(stages), 1 / len(stages))


def by_rules(problem: JobProblem) -> Iterator[Schedule]:
    """Yield the schedules of the rules that suit the objective."""
    rules = [edd] * problem.goal.needs_due + [wspt if problem.goal.is_sum else lpt]
    for rule in rules + [critical_path] * ("prec" in problem.constraints):
        yield Schedule(problem, rule.RULE.solve(problem).tasks)


def _is_assignment(problem: JobProblem) -> bool:
    """Return whether machines have speeds, and the order of jobs on each makes no difference."""
    waits = {"r_j", "prec"} & set(problem.constraints)
    return not waits and not any(job.times for job in problem.jobs)


def _assigned(scaled: IntegerProblem, best: Incumbent) -> Search[Schedule]:
    """Yield the makespan's own search, which only has to choose each job's machine."""
    problem = scaled.problem
    speeds, _, free_from = zip(*problem.machines, strict=True)
    only = [problem.machines_for(job) for job in range(len(problem.jobs))]
    sizes, only = [job.size for job in problem.jobs], only * ("M_j" in problem.constraints)
    for step in assign(sizes, speeds, free_from, only, problem.effort):
        if (assignment := step.found) is None:
            yield done(step.share)
            continue
        reason = assignment.reason.format(problem.time_text(assignment.bound))
        best.raise_bound(ValueBound(assignment.bound, reason))
        yield from best.offer(scaled.schedule(scaled.in_turn(enumerate(assignment.machine_of))))


def _climbed(scaled: IntegerProblem, best: Incumbent, steps: int) -> Search[Schedule]:
    """Run local search from the best schedule so far."""
    problem = scaled.problem
    budget = Budget(steps * problem.effort)
    if 10 * len(problem.jobs) * len(problem.machines) > budget.steps:
        return
    order = [task.job for task in sorted(best.schedule.tasks, key=lambda at: in_order(at.start))]
    if problem.objective == "late-jobs" and "prec" not in problem.constraints:
        relaxation = Relaxation(scaled)
        late = set(relaxation.late(relaxation.order, scaled.free_from))
        order = list(dict.fromkeys([job for job in relaxation.order if job not in late] + order))
    floor = ceil(best.bound.value * scaled.value_scale)
    for step in hill_climb(scaled, order, floor, budget.steps):
        yield from (
            best.offer(scaled.schedule(step.found)) if step.found else budget.spend(step.spent)
        )


def _searched(scaled: IntegerProblem, best: Incumbent) -> Search[Schedule]:
    """Search exactly, if that might end: briefly by branching, then by whichever suits."""
    problem, jobs = scaled.problem, len(scaled.sizes)
    is_promised = jobs <= limits.MAX_JOBS_PROVED
    steps = subset_steps(scaled)
    fits = is_promised or steps <= _SUBSET_STEPS * min(problem.effort, 20)
    if "prec" in problem.constraints or not fits:
        if jobs <= _MOST_BRANCHED:
            steps = _PROVING_STEPS if is_promised else _BRANCHING_STEPS
            yield from _branched(scaled, best, Budget(steps * problem.effort))
        return
    yield from within(_branched(scaled, best, Budget(steps // 10)), 0, 0.1)
    if not best.is_proved:
        budget = Budget(steps)
        search = best_by_subsets(scaled, int(best.schedule.value * scaled.value_scale))
        placed = yield from charged(budget, search)
        yield from best.settle(scaled.schedule(placed) if placed else best.schedule, _SEARCHED)


def _branched(scaled: IntegerProblem, best: Incumbent, budget: Budget) -> Search[Schedule]:
    value, floor = (ceil(each.value * scaled.value_scale) for each in (best.schedule, best.bound))
    yield from best.follow(
        mapped(BranchAndBound(scaled, value, floor, budget).run(), scaled.schedule)
    )
    if budget.complete:
        yield from best.settle(best.schedule, _SEARCHED)
