"""The optimum without preemption, by depth-first branch and bound over which job starts next.

Jobs are placed in order of (start, rank, machine), and branches are tried in that order too. Each
cut spares the first optimal schedule in that order, so the cuts are safe together:

- no job starts where it could have started before the last one placed;
- no job starts after another could have been finished (Giffler and Thompson);
- of like machines that give the same start, and of like jobs, only the first is tried;
- a partial schedule is dropped if an earlier one, of the same jobs, is as good in every way.
"""

from operator import add, le

from whistlestop.progress import Budget, Search, found
from whistlestop.scheduling.integers import IntegerProblem, Placement
from whistlestop.scheduling.relaxation import Relaxation


class BranchAndBound:
    """A search for schedules whose scaled value is below `best` and at least `floor`."""

    def __init__(self, scaled: IntegerProblem, best: int, floor: int, budget: Budget) -> None:
        problem = scaled.problem
        self.scaled, self.best, self.floor, self.budget = scaled, best, floor, budget
        self.relaxation = Relaxation(scaled)
        self.combine = add if problem.goal.is_sum else max
        ranked = list(dict.fromkeys((*self.relaxation.order, *problem.topological_order)))
        self.ranks = {job: rank for rank, job in enumerate(ranked)}
        self.class_of = {each: group[0] for group in scaled.classes for each in group}
        # For each job, a bit for each job that is placed before it.
        self.needs = [sum(1 << each for each in job.after) for job in problem.jobs]
        twins: dict[object, int] = {}
        for job in ranked:
            key = problem.jobs[job]._replace(name=""), tuple(problem.successors[job])
            self.needs[job] |= twins.get(key, 0)
            twins[key] = 1 << job
        self.placed: list[Placement] = []
        self.seen: dict[int, list[tuple[int, ...]]] = {}

    def run(self) -> Search[list[Placement]]:
        """Yield ever better schedules. A budget that runs out is marked as not complete."""
        scaled = self.scaled
        ready = {job: scaled.releases[job] for job in scaled.problem.topological_order}
        return self._extend(0, ready, scaled.free_from, (0, -1), scaled.least_cost)

    def _extend(
        self, done: int, ready: dict[int, int], free: list[int], last: tuple[int, int], cost: int
    ) -> Search[list[Placement]]:
        """Search on from a partial schedule. `ready` has the jobs left, and when each may start."""
        scaled = self.scaled
        if not ready:
            self.best = cost
            yield found(list(self.placed))
            return
        yield from self.budget.spend(20 + len(ready) * (4 + len(free)) // 2)
        if self._is_dominated(done, ready, free, last[0], cost):
            return
        branches = self._branches(done, ready, free, last)
        bound = self.combine(cost, self._bound(ready, free, last[0])) if branches else self.best
        for start, rank, machine, job in branches:
            if self.best <= max(bound, self.floor):
                return
            if self.budget.left <= 0:
                self.budget.complete = False
                return
            end = start + scaled.times[job][machine]
            if (total := self.combine(cost, scaled.cost(job, end))) < self.best:
                left = {each: time for each, time in ready.items() if each != job}
                for later in scaled.problem.successors[job]:
                    left[later] = max(left[later], end)
                now_free = [*free[:machine], end, *free[machine + 1 :]]
                self.placed.append((job, machine, start))
                yield from self._extend(done | 1 << job, left, now_free, (start, rank), total)
                self.placed.pop()

    def _branches(
        self, done: int, ready: dict[int, int], free: list[int], last: tuple[int, int]
    ) -> list[tuple[int, int, int, int]]:
        """Return each (start, rank, machine, job) that may come next, in order."""
        options: dict[tuple[int, int, int, int], int] = {}
        ends = []
        for job, time in ready.items():
            if not self.needs[job] & ~done:
                for machine, length in self.scaled.times[job].items():
                    start = max(time, free[machine])
                    options.setdefault(
                        (start, self.ranks[job], job, self.class_of[machine]), machine
                    )
                    ends.append(start + length)
        first_end = min(ends)
        return sorted(
            (start, rank, machine, job)
            for (start, rank, job, _), machine in options.items()
            if start < first_end and (start, rank) > last
        )

    def _bound(self, ready: dict[int, int], free: list[int], now: int) -> int:
        """Return a lower bound on the cost of the jobs that are left."""
        scaled, bound = self.scaled, self.scaled.least_cost
        free = [max(time, now) for time in free]
        starts, ends = dict(ready), {}
        for job, start in starts.items():
            times = scaled.times[job].items()
            ends[job] = end = min(
                [(start if start > free[at] else free[at]) + t for at, t in times]
            )
            bound = self.combine(bound, scaled.cost(job, end))
            for later in scaled.problem.successors[job]:
                starts[later] = max(starts[later], end)
        first = min(ready.values())
        pooled: int = self.relaxation.pooled(ends, [max(time, first) for time in free])
        return max(bound, pooled)

    def _is_dominated(
        self, done: int, ready: dict[int, int], free: list[int], now: int, cost: int
    ) -> bool:
        """Return whether an earlier partial schedule is as good. If not, remember this one."""
        times = [time for group in self.scaled.classes for time in sorted(free[at] for at in group)]
        times += (time for job, time in ready.items() if self.needs[job])
        state = (cost, *(time if time > now else now for time in times))
        earlier = self.seen.setdefault(done, [])
        self.budget.spent += len(earlier) // 3
        if any(all(map(le, other, state)) for other in reversed(earlier)):
            return True
        earlier.append((cost, *times))
        return False
