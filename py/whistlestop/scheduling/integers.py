"""A job problem in whole numbers, which are many times quicker than fractions."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from math import lcm
from typing import Any

from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule, Task

# A job, its machine and its start.
Placement = tuple[int, int, int]


class IntegerProblem:
    """Every time multiplied by `scale`, and every weight by `weight_scale`."""

    def __init__(self, problem: JobProblem) -> None:
        jobs, machines, goal = problem.jobs, problem.machines, problem.goal
        self.problem = problem
        given = [time for job in jobs for time in (job.size, job.release, *job.times)]
        given += [job.due for job in jobs if goal.needs_due]
        base = _common_denominator([*given, *(machine.free_from for machine in machines)])
        pace_scale = lcm(*{machine.speed.numerator for machine in machines})
        self.scale = base * pace_scale
        self.weight_scale = _common_denominator(job.weight for job in jobs)
        # A job takes its size times the machine's pace.
        self.sizes = [_scaled(job.size, base) for job in jobs]
        self.paces = [int(Fraction(pace_scale) / machine.speed) for machine in machines]
        self.releases = [_scaled(job.release, self.scale) for job in jobs]
        self.free_from = [_scaled(machine.free_from, self.scale) for machine in machines]
        self.weights = [_scaled(job.weight, self.weight_scale) for job in jobs]
        self.dues = [
            _scaled(job.due, self.scale) if goal.needs_due and job.due is not None else None
            for job in jobs
        ]

    def time(self, job: int, machine: int) -> int:
        """Return how long a job takes on a machine that can take it."""
        if times := self.problem.jobs[job].times:
            return _scaled(times[machine] or Fraction(0), self.scale)
        return self.sizes[job] * self.paces[machine]

    @cached_property
    def times(self) -> list[dict[int, int]]:
        """For each job, its time on each machine that can take it."""
        return [
            {machine: self.time(job, machine) for machine in self.problem.machines_for(job)}
            for job in range(len(self.sizes))
        ]

    @cached_property
    def least_times(self) -> list[int]:
        """Each job's time on the machine that is quickest for it."""
        if any(job.only or job.times for job in self.problem.jobs):
            return [min(times.values()) for times in self.times]
        pace = min(self.paces)
        return [size * pace for size in self.sizes]

    @cached_property
    def classes(self) -> list[list[int]]:
        """The machines, in groups that treat every job alike."""
        limited = [job for job, one in enumerate(self.problem.jobs) if one.only or one.times]
        groups: dict[object, list[int]] = {}
        for machine, pace in enumerate(self.paces):
            column = tuple(self.times[job].get(machine) for job in limited)
            groups.setdefault((pace, column), []).append(machine)
        return list(groups.values())

    @cached_property
    def least_cost(self) -> int:
        """What a job with no due time costs: nothing in a sum, and in a maximum less than any."""
        if self.problem.goal.is_sum:
            return 0
        return -1 - max(0, *(due or 0 for due in self.dues))

    def cost(self, job: int, end: Any) -> Any:
        """Return a job's cost if it finishes at `end`, which is a whole number or a fraction."""
        goal, due = self.problem.goal, self.dues[job]
        if due is None and goal.needs_due:
            return self.least_cost
        return goal.cost(end, due, self.weights[job])

    @cached_property
    def value_scale(self) -> int:
        """What the objective's value has been multiplied by."""
        goal = self.problem.goal
        return (self.scale if goal.is_time else 1) * (self.weight_scale if goal.is_sum else 1)

    def in_turn(self, assigned: Iterable[tuple[int, int]]) -> list[Placement]:
        """Place each (job, machine) as soon as that machine has done those before it."""
        placed, free = [], list(self.free_from)
        for job, machine in assigned:
            placed.append((job, machine, start := max(free[machine], self.releases[job])))
            free[machine] = start + self.time(job, machine)
        return placed

    def schedule(self, placements: Sequence[Placement]) -> Schedule:
        """Return the schedule that runs each job whole, where and when it is placed."""
        return Schedule(self.problem, tuple(self.task(*each) for each in sorted(placements)))

    def task(self, job: int, machine: int, start: int) -> Task:
        """Return the whole job as a task, in the problem's own unit."""
        end = start + self.time(job, machine)
        return Task(job, machine, Fraction(start, self.scale), Fraction(end, self.scale))


def _common_denominator(numbers: Iterable[Fraction | None]) -> int:
    return lcm(*{number.denominator for number in numbers if number is not None})


def _scaled(number: Fraction, scale: int) -> int:
    return number.numerator * (scale // number.denominator)
