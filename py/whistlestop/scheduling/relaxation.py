"""Lower bounds on an objective, from two relaxations of the problem.

In the first, each job has the machines to itself. In the second, the machines pool their speeds
into one, on which a single-machine rule is optimal. Both hold with preemption too.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property
from heapq import heappop, heappush
from math import ceil, lcm
from operator import floordiv
from typing import Any

from whistlestop.model.schedule import ValueBound
from whistlestop.scheduling.integers import IntegerProblem

# Of jobs, over all the moments from which the pooled machine is tried.
_MOST_POOLED = 20_000
_ALONE = "Even if no job ever waited for another to leave a machine, it could not be less."
_POOLED = "Even if the machines could pool their speeds on one job at a time, it could not be less."


class Relaxation:
    """Bounds for the jobs that are left. Unless `exact`, they are rounded to whole numbers."""

    def __init__(self, scaled: IntegerProblem, exact: bool = False) -> None:
        self.scaled, problem = scaled, scaled.problem
        self._down: Callable[[int, int], Any] = Fraction if exact else floordiv
        self._up: Callable[[int, int], Any] = Fraction if exact else _ceiling
        if any(job.times for job in problem.jobs):
            self._rates, self._work = [1] * len(scaled.paces), scaled.least_times
        else:
            common = lcm(*scaled.paces)
            self._rates = [common // pace for pace in scaled.paces]
            self._work = [size * common for size in scaled.sizes]

    @cached_property
    def tails(self) -> dict[int, int]:
        """For a maximum: the least that the value exceeds each job's finish, if there is one."""
        scaled, problem = self.scaled, self.scaled.problem
        tails: dict[int, int] = {}
        for job in reversed(problem.topological_order):
            later = (each for each in problem.successors[job] if each in tails)
            options = [tails[each] + scaled.least_times[each] for each in later]
            if scaled.dues[job] is not None or not problem.goal.needs_due:
                options.append(scaled.cost(job, 0))
            if options:
                tails[job] = max(options)
        return tails

    @cached_property
    def order(self) -> list[int]:
        """The jobs that count, in the order that is best for the pooled machine."""
        scaled, goal = self.scaled, self.scaled.problem.goal
        if not goal.is_sum:
            return sorted(self.tails, key=self.tails.__getitem__, reverse=True)
        jobs = [job for job, due in enumerate(scaled.dues) if due is not None or not goal.needs_due]
        if not goal.is_time:
            return sorted(jobs, key=lambda job: scaled.dues[job] or 0)
        common = lcm(*scaled.weights)
        return sorted(jobs, key=lambda job: self._work[job] * (common // scaled.weights[job]))

    def pooled(self, ends: dict[int, int], free: Sequence[int]) -> Any:
        """Return a bound for the jobs in `ends`, from their earliest ends and the free times.

        A maximum uses Jackson's rule, late jobs Moore and Hodgson's, and other sums Smith's.
        """
        scaled, jobs = self.scaled, [job for job in self.order if job in ends]
        if scaled.problem.objective == "late-jobs":
            lost = {job for job in jobs if scaled.cost(job, ends[job])}
            rest = [job for job in jobs if job not in lost]
            lightest = sorted(scaled.weights[job] for job in rest)[: len(self.late(rest, free))]
            return sum(scaled.weights[job] for job in lost) + sum(lightest)
        if scaled.problem.objective in ("completion", "tardiness"):
            return self._mean_busy_times(jobs, ends, free)
        bound, work, finish = scaled.least_cost, 0, self._clock(free, self._up)
        for job in () if scaled.problem.goal.is_sum else jobs:
            work += self._work[job]
            bound = max(bound, finish(work) + self.tails[job])
        return bound

    def late(self, jobs: Sequence[int], free: Sequence[int]) -> list[int]:
        """Moore and Hodgson's rule: the fewest jobs to drop, so that the rest are on time."""
        kept: list[tuple[int, int]] = []
        dropped, work, finish = [], 0, self._clock(free, self._up)
        for job in jobs:
            heappush(kept, (-self._work[job], job))
            work += self._work[job]
            if self.scaled.cost(job, finish(work)):
                dropped.append(heappop(kept)[1])
                work -= self._work[dropped[-1]]
        return dropped

    def _mean_busy_times(self, jobs: list[int], ends: dict[int, int], free: Sequence[int]) -> Any:
        """Return a job ends at least half its own time after the mean moment of its work.

        Smith's rule gives the least weighted sum of those moments, for any set of the jobs.
        Those that it would finish on time are left out.
        """
        scaled, finish = self.scaled, self._clock(free, self._down)
        twice, work, start = 0, 0, finish(0)
        for job in jobs:
            end, due = finish(work + self._work[job]), scaled.dues[job] or 0
            late = start + end + scaled.least_times[job] - 2 * due
            if late > 0 or ends[job] > due:
                twice, work, start = twice + scaled.weights[job] * late, work + self._work[job], end
        return self._up(twice, 2)

    def _clock(
        self, free: Sequence[int], divide: Callable[[int, int], Any]
    ) -> Callable[[int], Any]:
        """Return the moment by which the pooled machines can have done so much work."""
        # Each entry is a pool of the first machines to come free, the largest first: the work
        # past which it is quickest, its rate, and the work lost before its machines were free.
        pools: list[tuple[int, int, int]] = []
        rate = lost = 0
        for since, each in sorted(zip(free, self._rates, strict=True)):
            rate, lost = rate + each, lost + each * since
            pools.append((since * rate - lost, rate, lost))
        pools.reverse()

        def finish(work: int) -> Any:
            for least, rate, lost in pools:
                if work >= least:
                    return divide(work + lost, rate)
            raise ValueError(work)

        return finish


def earliest_starts(scaled: IntegerProblem) -> list[int]:
    """Return when each job could start, if no job ever waited for a machine that another had."""
    problem, first_free = scaled.problem, min(scaled.free_from)
    starts = [max(release, first_free) for release in scaled.releases]
    for job in problem.topological_order:
        if problem.jobs[job].only or problem.jobs[job].times:
            starts[job] = max(starts[job], min(scaled.free_from[at] for at in scaled.times[job]))
        for later in problem.successors[job]:
            starts[later] = max(starts[later], starts[job] + scaled.least_times[job])
    return starts


def lower_bound(scaled: IntegerProblem) -> ValueBound:
    """Return the best bound that needs no search."""
    problem, relaxation = scaled.problem, Relaxation(scaled, exact=True)
    starts = earliest_starts(scaled)
    ends = {job: start + scaled.least_times[job] for job, start in enumerate(starts)}
    alone = problem.goal.total([scaled.cost(job, end) for job, end in ends.items()])
    # The jobs that cannot start before some moment are a problem of their own.
    moments = [min(starts)] if problem.goal.is_sum else sorted(set(starts))
    pooled = max(
        relaxation.pooled(
            {job: end for job, end in ends.items() if starts[job] >= moment},
            [max(moment, free) for free in scaled.free_from],
        )
        for moment in moments[:: 1 + len(moments) * len(starts) // _MOST_POOLED]
    )
    value, reason = (alone, _ALONE) if alone >= pooled else (pooled, _POOLED)
    # Some best schedule without preemption has only whole numbers in it.
    return ValueBound(
        Fraction(value if problem.preemptive else ceil(value), scaled.value_scale), reason
    )


def _ceiling(above: int, below: int) -> int:
    return -(-above // below)
