"""The least makespan or maximum lateness with preemption: Lawler and Labetoulle's linear programme.

A trial value gives each job a deadline. Cut time at every release, deadline and moment at which a
machine comes free, and ask how long each job spends on each kind of machine in each interval.
While no deadline passes another event the lengths are linear in the value, so one programme finds
the least value in that range. Precedence is relaxed to earlier deadlines and later releases.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from random import Random

from whistlestop.model.schedule import Schedule, Task
from whistlestop.progress import Search, Work, found, spending
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.relaxation import Relaxation, earliest_starts
from whistlestop.scheduling.timetable import IntervalTable, timetable
from whistlestop.search.simplex import Constraint, LinearProgramme

# A variable is (job, class of machines, interval). This one is how far the value is raised.
_Cell = tuple[int, int, int]
_RAISE: _Cell = (-1, -1, -1)
# A moment, and whether it moves with the value.
_Event = tuple[Fraction, bool]
# Any vertex gives an optimal schedule, so steering towards few halts may stop early.
_STEERING_STEPS = 300_000


class IntervalModel:
    """The programmes for one problem. Times and values are scaled as in `IntegerProblem`."""

    def __init__(self, scaled: IntegerProblem) -> None:
        self.scaled = scaled
        self.starts, self.tails = earliest_starts(scaled), Relaxation(scaled).tails
        self.fixed = sorted({*scaled.free_from, *(self.starts[job] for job in self.tails)})

    def variables(self, value: Fraction) -> int:
        """Return how many variables the programme for a trial value has, at most."""
        moments = sorted({*map(Fraction, self.fixed), *(value - t for t in self.tails.values())})
        spans = (
            bisect_left(moments, value - tail) - bisect_left(moments, self.starts[job])
            for job, tail in self.tails.items()
        )
        return len(self.scaled.classes) * sum(max(0, span) for span in spans)

    def least_value(self, low: Fraction, high: Fraction, guide: Schedule) -> Work[Fraction]:
        """Return the optimum, from `low` to `high`, by galloping search from `low`."""
        crossings = {moment + tail for moment in self.fixed for tail in set(self.tails.values())}
        edges = [low, *sorted(Fraction(each) for each in crossings if low < each < high), high]
        first, last, reach = 0, len(edges) - 2, 0
        while first <= last:
            at = min(first + reach, (first + last) // 2)
            programme, intervals = self._programme(edges[at], edges[at + 1] - edges[at])
            order = self._distances(intervals, guide, Random(0), 0)
            is_feasible = yield from programme.find_vertex(order)
            solution = (yield from programme.minimise({_RAISE: 1})) if is_feasible else None
            if solution is None:
                first, reach = at + 1, 2 * reach + 1
            elif _RAISE in solution:
                return edges[at] + solution[_RAISE]
            else:
                last = at - 1
        return edges[first]

    def schedules(self, value: Fraction, guide: Schedule, tries: int) -> Search[Schedule]:
        """Yield schedules that reach a feasible value, each steered towards the best so far."""
        programme, intervals = self._programme(value, Fraction(0))
        random, fewest = Random(0), None
        for attempt in range(tries):
            costs = self._distances(intervals, guide, random, min(attempt, 1 + attempt % 4))
            yield from programme.find_vertex(costs)
            solution = yield from programme.minimise(costs, _STEERING_STEPS)
            assert solution is not None
            tasks = yield from timetable(self._tables(intervals, solution))
            schedule = Schedule(self.scaled.problem, (*tasks, *self._undated(tasks)))
            yield from (found(schedule), spending(len(costs) + 20 * len(tasks)))
            if fewest is None or schedule.halts <= fewest:
                guide, fewest = schedule, schedule.halts

    def _programme(
        self, value: Fraction, room: Fraction
    ) -> tuple[LinearProgramme[_Cell], list[tuple[_Event, _Event]]]:
        """Return the constraints for a value that may be raised by `room`, and their intervals."""
        scaled, moves = self.scaled, room > 0
        deadlines = {job: (value - tail, moves) for job, tail in self.tails.items()}
        events = sorted({*((Fraction(each), False) for each in self.fixed), *deadlines.values()})
        intervals = list(pairwise(events))
        # Each row's cells, under (interval, job) or (interval, -1 - class).
        rows: defaultdict[tuple[int, int], dict[_Cell, int]] = defaultdict(dict)
        sizes = [[len(pool) for pool in self._pools(start)] for (start, _), _ in intervals]
        complete: list[Constraint[_Cell]] = []
        for job, deadline in deadlines.items():
            shares, first = {}, bisect_left(events, (self.starts[job], False))
            for at in range(first, bisect_left(events, deadline)):
                for kind, (machine, *_) in enumerate(scaled.classes):
                    if sizes[at][kind] and (time := scaled.times[job].get(machine)):
                        cell = job, kind, at
                        shares[cell] = Fraction(1, time)
                        rows[at, job][cell] = rows[at, -1 - kind][cell] = 1
            complete.append((shares, 1))
        within: list[Constraint[_Cell]] = [({_RAISE: 1}, room)]
        for (at, owner), cells in rows.items():
            (start, start_moves), (end, end_moves) = intervals[at]
            count = sizes[at][-1 - owner] if owner < 0 else 1
            growth = {_RAISE: count * (start_moves - end_moves)} if start_moves != end_moves else {}
            within.append((cells | growth, count * (end - start)))
        return LinearProgramme(within, complete), intervals

    def _pools(self, moment: Fraction) -> list[list[int]]:
        """Return the machines of each class that are free by then."""
        free = self.scaled.free_from
        return [[each for each in group if free[each] <= moment] for group in self.scaled.classes]

    def _distances(
        self, intervals: list[tuple[_Event, _Event]], guide: Schedule, random: Random, shaken: int
    ) -> dict[_Cell, int]:
        """Return costs that draw each job to its longest task in the guide, and a few astray."""
        scaled, starts = self.scaled, [start for (start, _), _ in intervals]
        moved = random.sample(sorted(self.tails), min(shaken, len(self.tails)))
        costs = {}
        for job in self.tails:
            task = max(guide.by_job[job], key=lambda task: task.end - task.start)
            machine, pull = task.machine, random.randint(2, 6)
            first = bisect_right(starts, task.start * scaled.scale) - 1
            last = bisect_left(starts, task.end * scaled.scale) - 1
            if job in moved:
                machine, shift = random.choice([*scaled.times[job]]), random.randint(-2, 2)
                first, last = first + shift, last + shift
            for kind, group in enumerate(scaled.classes):
                for at in range(len(intervals)):
                    away = max(0, first - at, at - last) + 2 * (machine not in group)
                    costs[job, kind, at] = pull * away * (away + 2) + random.getrandbits(1)
        return costs

    def _tables(
        self, intervals: list[tuple[_Event, _Event]], solution: dict[_Cell, Fraction]
    ) -> list[IntervalTable]:
        """Return a solution as one table for each interval, in the problem's own unit."""
        scale = self.scaled.scale
        tables = [
            IntervalTable(start / scale, end / scale, self._pools(start), {})
            for (start, _), (end, _) in intervals
        ]
        for (job, kind, at), time in solution.items():
            tables[at].times[job, kind] = time / scale
        return tables

    def _undated(self, tasks: tuple[Task, ...]) -> Iterator[Task]:
        """Yield the jobs that have no deadline, each whole, after all the others."""
        problem = self.scaled.problem
        free = [machine.free_from for machine in problem.machines]
        for task in tasks:
            free[task.machine] = max(free[task.machine], task.end)
        for job in (job for job in range(len(problem.jobs)) if job not in self.tails):
            end, start, machine = min(
                ((start := max(free[at], problem.jobs[job].release)) + time, start, at)
                for at in problem.machines_for(job)
                if (time := problem.time(job, at))
            )
            free[machine] = end
            yield Task(job, machine, start, end)
