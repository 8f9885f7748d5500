"""Preemptive priority scheduling: at each event, ready jobs in turn take the fastest machine left.

An event is a release, a finish, or a machine coming free. A job that stays with machines of one
kind keeps its own.
"""

from collections.abc import Sequence
from fractions import Fraction
from heapq import heapify, heappop, heappush
from typing import Any

from whistlestop import limits
from whistlestop.model.decisions import Allocation, Decision
from whistlestop.model.schedule import Task
from whistlestop.scheduling.integers import IntegerProblem


class Arrivals:
    """When jobs become ready: once released, and once all that they wait for have finished."""

    def __init__(self, scaled: IntegerProblem) -> None:
        self._scaled = scaled
        self._waits_for = [len(job.after) for job in scaled.problem.jobs]
        # Machines come free as job -1.
        self._events: list[tuple[Any, int]] = [(time, -1) for time in set(scaled.free_from)]
        self._events += (
            (t, job) for job, t in enumerate(scaled.releases) if not self._waits_for[job]
        )
        heapify(self._events)

    def upcoming(self) -> list[Any]:
        """Return the time of the next event, in a list that is empty if there is none."""
        return [time for time, _ in self._events[:1]]

    def until(self, now: Any) -> list[int]:
        """Return the jobs that have become ready since this was last asked."""
        jobs = []
        while self._events and self._events[0][0] <= now:
            jobs.append(heappop(self._events)[1])
        return [job for job in jobs if job >= 0]

    def finish(self, job: int, end: Any) -> None:
        """Note a job's finish. Finishes must be noted in order of time."""
        for later in self._scaled.problem.successors[job]:
            self._waits_for[later] -= 1
            if not self._waits_for[later]:
                heappush(self._events, (max(end, self._scaled.releases[later]), later))


class PreemptiveRun:
    """One run, with jobs taken by their `ranks`, or else by least work left.

    The scaled clock keeps to whole numbers while machines are equal, and otherwise to fractions.
    """

    def __init__(self, scaled: IntegerProblem, ranks: Sequence[int] | None = None) -> None:
        self.scaled, self.pace = scaled, min(scaled.paces)
        # Work is measured in time on the fastest machine.
        self.left: list[Any] = [size * self.pace for size in scaled.sizes]
        self.keys = self.left if ranks is None else ranks
        self.is_recorded = ranks is None and len(self.left) <= limits.MAX_JOBS_RECORDED
        self.tasks: list[Task] = []
        self.steps: list[Decision] = []
        self.waiting: list[tuple[Any, int]] = []
        # Each running job's machine, and since when it has had it.
        self.running: dict[int, tuple[int, Any]] = {}
        self._run()

    def _run(self) -> None:
        scaled, left, arrivals = self.scaled, self.left, Arrivals(self.scaled)
        now, unfinished = min(scaled.free_from), len(left)
        while unfinished:
            for job in (*arrivals.until(now), *self.running):
                heappush(self.waiting, (self.keys[job], job))
            pools = [[at for at in each if scaled.free_from[at] <= now] for each in scaled.classes]
            self._seat(self._choose(pools), pools, now)
            rates = {job: self._rate(job, machine) for job, (machine, _) in self.running.items()}
            needs = (left[job] if rate == 1 else left[job] / rate for job, rate in rates.items())
            length = min([*needs, *(time - now for time in arrivals.upcoming())])
            if self.is_recorded and rates:
                self._record(now, now + length, pools)
            now += length
            for job, rate in rates.items():
                left[job] -= length * rate
                if not left[job]:
                    self._stop(job, now)
                    arrivals.finish(job, now)
                    unfinished -= 1

    def _rate(self, job: int, machine: int) -> Fraction | int:
        whole, time = self.scaled.sizes[job] * self.pace, self.scaled.time(job, machine)
        return 1 if whole == time else Fraction(whole, time)

    def _choose(self, pools: list[list[int]]) -> dict[int, int]:
        """Return the jobs to run, in order of priority, each with the index of its pool."""
        room = {at: len(pool) for at, pool in enumerate(pools) if pool}
        chosen, passed = {}, []
        while room and self.waiting:
            entry = heappop(self.waiting)
            times, own = self.scaled.times[entry[1]], self.running.get(entry[1], (-1,))[0]
            fits = [
                (times[pools[at][0]], own not in pools[at], at)
                for at in room
                if pools[at][0] in times
            ]
            if not fits:
                passed.append(entry)
                continue
            chosen[entry[1]] = at = min(fits)[2]
            room[at] -= 1
            if not room[at]:
                del room[at]
        for entry in passed:
            heappush(self.waiting, entry)
        return chosen

    def _seat(self, chosen: dict[int, int], pools: list[list[int]], now: Any) -> None:
        """Stop the jobs that must move or wait, and give new ones the lowest-numbered machines."""
        for job, (machine, _) in list(self.running.items()):
            if job not in chosen or machine not in pools[chosen[job]]:
                self._stop(job, now)
        taken = {machine for machine, _ in self.running.values()}
        vacant = [[each for each in reversed(pool) if each not in taken] for pool in pools]
        self.running = {
            job: self.running.get(job) or (vacant[at].pop(), now) for job, at in chosen.items()
        }

    def _stop(self, job: int, now: Any) -> None:
        machine, since = self.running.pop(job)
        scale = self.scaled.scale
        self.tasks.append(Task(job, machine, Fraction(since, scale), Fraction(now, scale)))

    def _record(self, now: Any, end: Any, pools: list[list[int]]) -> None:
        scaled = self.scaled
        ready = sorted([*self.waiting, *((self.left[job], job) for job in self.running)])
        work = {
            job: scaled.problem.jobs[job].size * left / (scaled.sizes[job] * self.pace)
            for left, job in ready
        }
        started = (Allocation((job,), (at,), work[job]) for job, (at, _) in self.running.items())
        free = sorted(machine for pool in pools for machine in pool)
        start, stop = Fraction(now, scaled.scale), Fraction(end, scaled.scale)
        self.steps.append(
            Decision(start, tuple(started), tuple(work.items()), tuple(free), end=stop)
        )
