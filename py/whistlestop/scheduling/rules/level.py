"""`level` for jobs that wait: the rule of Muntz and Coffman, and of Horvath, Lam and Sethi.

A job's level is its work left, and the longest chain after it. The highest levels have the fastest
machines, and jobs of one level share theirs equally. `constructions/level.py` is the same rule for
orders with no constraints, which may be far larger.
"""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby, pairwise

from whistlestop import limits
from whistlestop.errors import LimitError, NotApplicable
from whistlestop.model.decisions import Allocation, Decision
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule
from whistlestop.model.working import Working
from whistlestop.progress import Search, as_search, mapped
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.priority_preemption import Arrivals
from whistlestop.scheduling.rules.critical_path import is_forest
from whistlestop.scheduling.timetable import IntervalTable, timetable


def guarantee(problem: JobProblem) -> str:
    """Return the theorem by which the rule is optimal for a problem, or ""."""
    if problem.objective != "makespan" or set(problem.constraints) - {"prec"}:
        return ""
    if len(problem.machines) <= 2 or not problem.constraints:
        case = "On one or two machines" if problem.constraints else "When no job waits for another"
        return f"{case}, the level rule finishes soonest (Horvath, Lam and Sethi 1977)."
    if problem.environment == "P" and is_forest(problem):
        return (
            "For a tree on equal machines, the level rule finishes soonest "
            "(Muntz and Coffman 1970)."
        )
    return ""


def solve(problem: JobProblem) -> Search[Schedule]:
    """Yield the rule's schedule."""
    if "M_j" in problem.constraints or any(job.times for job in problem.jobs):
        raise NotApplicable(
            "The level rule needs every job to fit every machine, at that machine's own speed. "
            "Use best."
        )
    if len(problem.jobs) > limits.MAX_LEVEL_JOBS:
        raise LimitError(
            f"The level rule is for up to {limits.MAX_LEVEL_JOBS} such jobs, and here there are "
            f"{len(problem.jobs):,}. Use critical-path for more.",
            "method",
        )
    scaled = IntegerProblem(problem)
    working = Working("level", tuple(_phases(scaled)))
    search = as_search(timetable([_table(scaled, step) for step in working.steps]))
    return mapped(
        search, lambda tasks: Schedule(problem, tasks, "level", working, None, guarantee(problem))
    )


def _phases(scaled: IntegerProblem) -> Iterator[Decision]:
    """Yield each stretch in which no job arrives or finishes, and no level meets another."""
    problem, arrivals = scaled.problem, Arrivals(scaled)
    by_speed = sorted(range(len(problem.machines)), key=scaled.paces.__getitem__)
    after = [level - job.size for level, job in zip(problem.levels, problem.jobs, strict=True)]
    levels: dict[int, Fraction] = {}
    now = Fraction(0)
    while True:
        levels |= {job: problem.levels[job] for job in arrivals.until(now * scaled.scale)}
        lengths = [Fraction(time, scaled.scale) - now for time in arrivals.upcoming()]
        if not levels and not lengths:
            return
        free = [each for each in by_speed if problem.machines[each].free_from <= now]
        ready = sorted(levels.items(), key=lambda item: (-item[1], item[0]))
        groups, rates, place = [], [], 0
        for level, members in groupby(ready, key=lambda item: item[1]):
            jobs = tuple(job for job, _ in members)
            machines, place = tuple(free[place : place + len(jobs)]), place + len(jobs)
            groups.append(Allocation(jobs, machines, level))
            rates.append(Fraction(sum(problem.machines[at].speed for at in machines), len(jobs)))
            lengths += ((level - after[job]) / rates[-1] for job in jobs if machines)
        for (upper, quick), (lower, slow) in pairwise(zip(groups, rates, strict=True)):
            if quick > slow:
                lengths.append((levels[upper.jobs[0]] - levels[lower.jobs[0]]) / (quick - slow))
        end = now + min(lengths)
        if started := tuple(group for group in groups if group.machines):
            yield Decision(now, started, tuple(ready), tuple(sorted(free)), end=end)
        for group, rate in zip(started, rates, strict=False):
            for job in group.jobs:
                levels[job] -= rate * (end - now)
                if levels[job] == after[job]:
                    del levels[job]
                    arrivals.finish(job, end * scaled.scale)
        now = end


def _table(scaled: IntegerProblem, phase: Decision) -> IntervalTable:
    """Return each job's equal share of its level's machines."""
    assert phase.end is not None
    pools = [[each for each in group if each in phase.free] for group in scaled.classes]
    pool_of = {machine: at for at, pool in enumerate(pools) for machine in pool}
    times = {
        (job, pool): (phase.end - phase.time) * count / len(group.jobs)
        for group in phase.started
        for pool, count in Counter(map(pool_of.__getitem__, group.machines)).items()
        for job in group.jobs
    }
    return IntervalTable(phase.time, phase.end, pools, times)
