"""Graham's list scheduling: whenever a machine is free and a job is ready, the first one starts.

A rule only says which job comes first. Ties go to the job given first, and to the fastest, then
the lowest-numbered, free machine.
"""

from bisect import insort
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from whistlestop import limits
from whistlestop.model.cohort import in_order
from whistlestop.model.decisions import Allocation, Decision
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule, Task
from whistlestop.model.working import Working
from whistlestop.scheduling.integers import IntegerProblem

TIES = "Ties go to the job given first, and to the fastest, then lowest-numbered, free machine."


class PriorityRule(NamedTuple):
    """What a rule ranks jobs by, and what is known of it."""

    name: str
    # The priority's name, and the rule's choice, as in "B has the largest size".
    measure: str
    choice: str
    # One for each job. A job with None comes last.
    priorities: Callable[[JobProblem], Sequence[Fraction | None]]
    # What a theorem promises for a problem, or "".
    guarantee: Callable[[JobProblem], str]
    largest_first: bool = False
    # Whether unequal machines are chosen by where the job would finish first, free or not.
    by_finish: bool = False

    def places_by_finish(self, problem: JobProblem) -> bool:
        """Return whether each job in turn goes where it would finish first. None may wait."""
        waits = {"r_j", "prec"} & set(problem.constraints)
        return self.by_finish and problem.environment in "QR" and not waits

    def solve(self, problem: JobProblem, prefer: Iterable[Task] = ()) -> Schedule:
        """Return the rule's schedule. Where choices tie, one that is among `prefer` is taken."""
        run = _ListRun(problem, self, prefer)
        if self.places_by_finish(problem):
            run.place_by_finish()
        else:
            run.dispatch()
        working = Working(self.name, tuple(run.steps))
        return Schedule(
            problem, tuple(run.tasks), self.name, working, None, self.guarantee(problem)
        )


class _ListRun:
    """One run of a rule, on a clock in whole numbers."""

    def __init__(self, problem: JobProblem, rule: PriorityRule, prefer: Iterable[Task]) -> None:
        self.problem, self.scaled = problem, IntegerProblem(problem)
        self.priorities = rule.priorities(problem)
        known = {job: in_order(key) for job, key in enumerate(self.priorities) if key is not None}
        self.order = sorted(known, key=known.__getitem__, reverse=rule.largest_first)
        self.order += (job for job in range(len(problem.jobs)) if job not in known)
        self.ranks = {job: rank for rank, job in enumerate(self.order)}
        self.preferred = {task[:3] for task in prefer}
        self.is_recorded = len(problem.jobs) <= limits.MAX_JOBS_RECORDED
        self.tasks: list[Task] = []
        self.steps: list[Decision] = []
        self.ready: set[int] = set()
        # Heaps of ranks: of the jobs that fit anywhere, and of the others under each machine.
        self.anywhere: list[int] = []
        self.limited: dict[int, list[int]] = {}
        # Fastest first.
        self.free: list[int] = []

    def dispatch(self) -> None:
        """Move from event to event, and start what can be started at each."""
        problem, scaled = self.problem, self.scaled
        waits_for = [len(job.after) for job in problem.jobs]
        earliest = list(scaled.releases)
        arrivals = [(time, job) for job, time in enumerate(earliest) if not waits_for[job]]
        busy = [(time, machine) for machine, time in enumerate(scaled.free_from)]
        heapify(arrivals)
        heapify(busy)
        while len(self.tasks) < len(problem.jobs):
            now = min(events[0][0] for events in (arrivals, busy) if events)
            while arrivals and arrivals[0][0] == now:
                self._make_ready(heappop(arrivals)[1])
            while busy and busy[0][0] == now:
                insort(self.free, heappop(busy)[1], key=lambda each: (scaled.paces[each], each))
            while self.free and (job := self._first_ready()) is not None:
                job, machine = self._start(job, now)
                end = now + scaled.time(job, machine)
                heappush(busy, (end, machine))
                for later in problem.successors[job]:
                    earliest[later] = max(earliest[later], end)
                    waits_for[later] -= 1
                    if not waits_for[later]:
                        heappush(arrivals, (earliest[later], later))

    def place_by_finish(self) -> None:
        """Give each job in turn to the machine that would finish it first."""
        scaled, free_at = self.scaled, list(self.scaled.free_from)
        self.ready = set(self.order)

        def options(job: int) -> list[tuple[int, int, int]]:
            times = ((scaled.time(job, each), each) for each in self.problem.machines_for(job))
            return [(free_at[machine] + time, time, machine) for time, machine in times]

        for first in self.order:
            while first in self.ready:
                job, machine = first, min(options(first))[2]
                if self.is_recorded:
                    ranked = {each: sorted(options(each)) for each in self._tied_with(first)}
                    tied = [
                        (each, place, free_at[place])
                        for each, choices in ranked.items()
                        for end, _, place in choices
                        if end == choices[0][0]
                    ]
                    job, machine = self._record(tied)
                    ends = ((place, Fraction(end, scaled.scale)) for end, _, place in ranked[job])
                    self.steps[-1] = self.steps[-1]._replace(finishes=tuple(sorted(ends)))
                self.ready.remove(job)
                self.tasks.append(scaled.task(job, machine, free_at[machine]))
                free_at[machine] += scaled.time(job, machine)

    def _make_ready(self, job: int) -> None:
        self.ready.add(job)
        machines = self.problem.machines_for(job)
        if len(machines) == len(self.problem.machines):
            heappush(self.anywhere, self.ranks[job])
        else:
            for machine in machines:
                heappush(self.limited.setdefault(machine, []), self.ranks[job])

    def _first_ready(self) -> int | None:
        """Return the first ready job that some free machine can take."""
        queues = [self.anywhere]
        if self.limited:
            queues += (self.limited[each] for each in self.free if each in self.limited)
        for queue in queues:
            while queue and self.order[queue[0]] not in self.ready:
                heappop(queue)
        ranks = [queue[0] for queue in queues if queue]
        return self.order[min(ranks)] if ranks else None

    def _fastest_free(self, job: int) -> list[int]:
        """Return the free machines on which a job is quickest, lowest-numbered first."""
        fits = set(self.free).intersection(self.problem.machines_for(job))
        times = {machine: self.scaled.time(job, machine) for machine in sorted(fits)}
        least = min(times.values(), default=0)
        return [machine for machine, time in times.items() if time == least]

    def _start(self, job: int, now: int) -> tuple[int, int]:
        """Start the job, or a preferred one that ties with it. Gives the job and its machine."""
        one = self.problem.jobs[job]
        if self.is_recorded:
            rivals = self._tied_with(job)
            tied = [(each, place, now) for each in rivals for place in self._fastest_free(each)]
            job, machine = self._record(tied)
        else:
            machine = self._fastest_free(job)[0] if one.only or one.times else self.free[0]
        self.ready.remove(job)
        self.free.remove(machine)
        self.tasks.append(self.scaled.task(job, machine, now))
        return job, machine

    def _tied_with(self, job: int) -> list[int]:
        return sorted(each for each in self.ready if self.priorities[each] == self.priorities[job])

    def _record(self, tied: list[tuple[int, int, int]]) -> tuple[int, int]:
        """Choose among tied (job, machine, start), and record the step."""
        tasks = (self.scaled.task(*choice) for choice in tied if self.preferred)
        task = next((task for task in tasks if task[:3] in self.preferred), None)
        job, machine, start, end = task or self.scaled.task(*tied[0])
        ready = sorted(self.ready, key=self.ranks.__getitem__)
        self.steps.append(
            Decision(
                start,
                (Allocation((job,), (machine,), self.priorities[job]),),
                tuple((each, self.priorities[each]) for each in ready),
                tuple(sorted(self.free)),
                tuple(choice[:2] for choice in tied),
                end,
            )
        )
        return job, machine
