"""The problem of a scheduling course: every machine and job listed, and an objective.

Jobs and machines are indexed from 0 here, and numbered from 1 for the user.

>>> jobs = (Job(Fraction(5), "A"), Job(Fraction(3), "B", after=(0,)))
>>> JobProblem((Machine(),) * 3, jobs).three_field
'P3 | prec | C_max'
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.cohort import ONE, ZERO
from whistlestop.model.objectives import Objective, objective_named
from whistlestop.model.team import HOURS, PLAIN
from whistlestop.numerals import grouped, spoken, written


class Machine(NamedTuple):
    """A machine that does `speed` of work in a unit of time, and is busy until `free_from`."""

    speed: Fraction = ONE
    name: str = ""
    free_from: Fraction = ZERO


class Job(NamedTuple):
    """A job of `size`, which is its time on a machine of speed 1."""

    size: Fraction
    name: str = ""
    release: Fraction = ZERO
    due: Fraction | None = None
    weight: Fraction = ONE
    # The jobs that must finish before it starts.
    after: tuple[int, ...] = ()
    # The machines that can take it. If empty, all can.
    only: tuple[int, ...] = ()
    # Its time on each machine, or None where it cannot run. If given, speeds do not apply,
    # and `size` is the least of these times.
    times: tuple[Fraction | None, ...] = ()


@dataclass(frozen=True)
class JobProblem:
    """Jobs for parallel machines. A problem that no schedule could solve is refused."""

    machines: tuple[Machine, ...]
    jobs: tuple[Job, ...]
    objective: str = "makespan"
    # Whether a job may be interrupted, and taken up later or elsewhere.
    preemptive: bool = False
    unit: str = PLAIN
    # The cost of each halt, and of loading. It counts only towards a schedule's total time.
    handover: Fraction = ZERO
    max_halts: int | None = None
    # Multiplies every search's budget.
    effort: float = 1

    def __post_init__(self) -> None:
        require_listable(len(self.jobs), len(self.machines))
        if self.goal.needs_due and all(job.due is None for job in self.jobs):
            raise InputError(
                f"To find the {self.goal.title}, the jobs need due times. "
                "Add a column headed Due to the order.",
                "objective",
            )
        for index, job in enumerate(self.jobs):
            if (job.only or job.times) and not self.machines_for(index):
                raise InputError(f"{self.job_name(index)} fits no machine.", "order")
        _ = self.topological_order

    @property
    def goal(self) -> Objective:
        """The entry for its objective."""
        return objective_named(self.objective)

    def job_name(self, job: int) -> str:
        """Return a job's name, or else "Job" and its number."""
        return self.jobs[job].name or f"Job {job + 1}"

    def machine_name(self, machine: int) -> str:
        """Return a machine's name, or else "Machine" and its number."""
        return self.machines[machine].name or f"Machine {machine + 1}"

    def time(self, job: int, machine: int) -> Fraction | None:
        """Return how long the whole job takes on the machine, or None if it cannot run there."""
        one = self.jobs[job]
        if one.only and machine not in one.only:
            return None
        if one.times:
            return one.times[machine]
        speed = self.machines[machine].speed
        return one.size if speed == 1 else Fraction(one.size, speed)

    def machines_for(self, job: int) -> Sequence[int]:
        """Return the machines that can take a job."""
        one = self.jobs[job]
        allowed = one.only or range(len(self.machines))
        return [each for each in allowed if one.times[each] is not None] if one.times else allowed

    @cached_property
    def successors(self) -> list[list[int]]:
        """For each job, the jobs that wait for it."""
        waiting: list[list[int]] = [[] for _ in self.jobs]
        for index, job in enumerate(self.jobs):
            for earlier in job.after:
                waiting[earlier].append(index)
        return waiting

    @cached_property
    def topological_order(self) -> Sequence[int]:
        """Every job, each after those that it waits for."""
        if not any(job.after for job in self.jobs):
            return range(len(self.jobs))
        graph = {index: job.after for index, job in enumerate(self.jobs)}
        try:
            return list(TopologicalSorter(graph).static_order())
        except CycleError as error:
            first, *rest = map(self.job_name, reversed(error.args[1]))
        if len(rest) == 1:
            raise InputError(f"{first} cannot wait for itself.", "order")
        chain = ", which waits for ".join(rest if len(rest) < 9 else [*rest[:7], "…", first])
        raise InputError(f"The jobs wait in a circle: {first} waits for {chain}.", "order")

    @cached_property
    def levels(self) -> list[Fraction]:
        """For each job, the sizes on the longest chain from it to the end, itself included."""
        levels = [job.size for job in self.jobs]
        for job in reversed(self.topological_order):
            if later := self.successors[job]:
                levels[job] += max(levels[each] for each in later)
        return levels

    @cached_property
    def critical_path(self) -> list[int]:
        """A longest chain of jobs, by size, from first to last."""
        path: list[int] = []
        choices: Sequence[int] = range(len(self.jobs))
        while choices:
            path.append(max(choices, key=self.levels.__getitem__))
            choices = self.successors[path[-1]]
        return path

    @cached_property
    def environment(self) -> str:
        """The kind of machines: "1", "P" (equal), "Q" (speeds) or "R" (a table of times)."""
        if len(self.machines) == 1:
            return "1"
        if any(job.times for job in self.jobs):
            return "R"
        return "P" if len({machine.speed for machine in self.machines}) == 1 else "Q"

    @cached_property
    def constraints(self) -> tuple[str, ...]:
        """Those that apply: "a_i" (free from), "r_j" (release), "prec" (after), "M_j" (only)."""
        count = len(self.machines)
        limited = (index for index, job in enumerate(self.jobs) if job.only or job.times)
        present = {
            "a_i": any(machine.free_from for machine in self.machines),
            "r_j": any(job.release for job in self.jobs),
            "prec": any(job.after for job in self.jobs),
            "M_j": any(len(self.machines_for(job)) < count for job in limited),
        }
        return tuple(name for name, applies in present.items() if applies)

    @cached_property
    def is_weighted(self) -> bool:
        """Whether weights make a difference to the objective's value."""
        return self.goal.is_sum and any(job.weight != 1 for job in self.jobs)

    @property
    def is_plain(self) -> bool:
        """Whether a `Plan` could answer it: the makespan, by sizes and speeds alone."""
        has_times = any(job.times for job in self.jobs)
        return self.objective == "makespan" and not self.constraints and not has_times

    @property
    def three_field(self) -> str:
        """Its name in Graham's notation: machines, constraints and objective."""
        machines = "1" if self.environment == "1" else f"{self.environment}{len(self.machines)}"
        if "a_i" in self.constraints:
            machines += ", a_i"
        jobs = [name for name in self.constraints if name != "a_i"] + ["pmtn"] * self.preemptive
        symbol = self.goal.weighted_symbol if self.is_weighted else self.goal.symbol
        return f"{machines} | {', '.join(jobs)} | {symbol}".replace("|  |", "| |")

    def value(self, finishes: Sequence[Fraction]) -> Fraction:
        """Return the objective's value when the jobs finish at these times."""
        goal = self.goal
        pairs = zip(self.jobs, finishes, strict=True)
        counted = ((job, end) for job, end in pairs if job.due is not None or not goal.needs_due)
        return goal.total([goal.cost(end, job.due, job.weight) for job, end in counted])

    def time_text(self, time: Fraction) -> str:
        """Return a time for a sentence: hours as on a clock, and others exactly if short."""
        if time <= 0:
            return f"−{self.time_text(-time)}" if time else "0"
        is_recurring = 10**4 % time.denominator and time.denominator < 1000
        return (written if is_recurring and self.unit != HOURS else spoken)(time, self.unit)

    def size_text(self, size: Fraction) -> str:
        """Return a size for a sentence. It is a time only if some machine takes just that long."""
        return self.time_text(size) if self._has_unit_speed else grouped(size)

    @cached_property
    def _has_unit_speed(self) -> bool:
        return any(machine.speed == 1 for machine in self.machines)

    def value_text(self, value: Fraction) -> str:
        """Return a value of the objective, for a sentence."""
        return self.time_text(value) if self.goal.is_time else grouped(value)


def require_listable(jobs: int, machines: int) -> None:
    """Refuse a problem that is empty, or too large to list one by one."""
    if not jobs or not machines:
        raise InputError("There must be at least one job and one machine.", "order")
    if jobs > limits.MAX_JOBS:
        raise LimitError(
            f"A schedule may list at most {limits.MAX_JOBS:,} jobs, and here there are {jobs:,}.",
            "order",
        )
    most = min(limits.MAX_MACHINES, limits.MAX_JOBS_BY_MACHINES // jobs)
    if machines > most:
        raise LimitError(
            f"A schedule of {jobs:,} jobs may list at most {most:,} machines, "
            f"and here there are {machines:,}.",
            "team",
        )
