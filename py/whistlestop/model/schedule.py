"""A schedule: which job is on which machine, and when."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from whistlestop.model.cohort import ZERO, in_order
from whistlestop.model.decisions import Decision
from whistlestop.model.display import Drawn
from whistlestop.model.jobs import JobProblem
from whistlestop.model.working import Working


class Task(NamedTuple):
    """One job's unbroken time on one machine. Both are indexed from 0."""

    job: int
    machine: int
    start: Fraction
    end: Fraction


class ValueBound(NamedTuple):
    """No schedule for the problem has a value below `value`. `reason` says why."""

    value: Fraction
    reason: str
    # Whether some schedule is known to reach it, so that it is the optimum.
    attained: bool = False


@dataclass(frozen=True, repr=False)
class Schedule(Drawn):
    """The tasks that answer a `JobProblem`. Every figure is worked out from them."""

    problem: JobProblem
    tasks: tuple[Task, ...]
    method: str = "custom"
    # The steps of the rule that made it. None for a search.
    working: Working[Decision] | None = field(default=None, compare=False)
    bound: ValueBound | None = field(default=None, compare=False)
    # What a theorem promises of the method on this kind of problem, as a sentence.
    guarantee: str = field(default="", compare=False)

    def __repr__(self) -> str:
        return f"<Schedule {self.method}: {self.problem.three_field} = {self.value}>"

    @property
    def steps(self) -> tuple[Decision, ...]:
        """The rule's steps. There are none past `limits.MAX_JOBS_RECORDED` jobs."""
        return self.working.steps if self.working else ()

    @cached_property
    def by_job(self) -> list[list[Task]]:
        """Each job's tasks, in order of time."""
        return _grouped(self.tasks, 0, len(self.problem.jobs))

    @cached_property
    def by_machine(self) -> list[list[Task]]:
        """Each machine's tasks, in order of time."""
        return _grouped(self.tasks, 1, len(self.problem.machines))

    @cached_property
    def finishes(self) -> list[Fraction]:
        """When each job finishes."""
        return [tasks[-1].end if tasks else ZERO for tasks in self.by_job]

    @cached_property
    def makespan(self) -> Fraction:
        """When the last job finishes."""
        return max(self.finishes, key=in_order)

    @property
    def objective(self) -> str:
        """The name of the objective."""
        return self.problem.objective

    @cached_property
    def value(self) -> Fraction:
        """The value of the objective."""
        return self.problem.value(self.finishes)

    @property
    def value_lower_bound(self) -> Fraction | None:
        """Proved: no schedule for the problem has a lower value. None in one made by hand."""
        return self.bound.value if self.bound else None

    @property
    def value_proved(self) -> bool:
        """Whether no schedule for the problem has a lower value."""
        return self.value == self.value_lower_bound

    @cached_property
    def halt_times(self) -> list[Fraction]:
        """The moments at which a part-done job is let go or taken up, in order."""
        cuts = (pair for tasks in self.by_job for pair in pairwise(tasks))
        return sorted({time for left, taken in cuts for time in (left.end, taken.start)})

    @property
    def halts(self) -> int:
        """The number of those moments."""
        return len(self.halt_times)

    @property
    def preemptions(self) -> int:
        """How often a part-done job leaves its machine. One halt may hold many."""
        return sum(len(tasks) - 1 for tasks in self.by_job if tasks)

    @property
    def total_time(self) -> Fraction:
        """The makespan with a handover for each halt and one for loading."""
        return self.makespan + (self.halts + 1) * self.problem.handover


def joined(tasks: Iterable[Task]) -> tuple[Task, ...]:
    """Return the tasks by job and time, with those that run on without a break made one."""
    result: list[Task] = []
    for task in sorted(tasks, key=lambda task: (task.job, in_order(task.start))):
        if result and result[-1][:2] == task[:2] and result[-1].end == task.start:
            result[-1] = result[-1]._replace(end=task.end)
        else:
            result.append(task)
    return tuple(result)


def _grouped(tasks: Iterable[Task], column: int, count: int) -> list[list[Task]]:
    """Return the tasks of each job (column 0) or machine (column 1), in order of time."""
    groups: list[list[Task]] = [[] for _ in range(count)]
    for task in tasks:
        groups[task.machine if column else task.job].append(task)
    for group in groups:
        if len(group) > 1:
            group.sort(key=lambda task: in_order(task.start))
    return groups
