"""A drawn schedule: its spelling in a link, and the edits that the Gantt editor makes to it.

The field `schedule` has a word for each task, joined by dots. A word is the job, the machine, the
start and the end, joined by hyphens. Jobs and machines are numbered from 1.
"""

import re
from collections.abc import Iterable
from fractions import Fraction

from whistlestop.errors import InputError, LimitError
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Task
from whistlestop.numerals import exact
from whistlestop.topics.exercise import limits

_TIME = r"(\d{1,30}(?:/[1-9]\d{0,29})?)"
_TASK = re.compile(rf"([1-9]\d?)-([1-9]\d?)-{_TIME}-{_TIME}", re.ASCII)


def read_tasks(text: str, problem: JobProblem) -> list[Task]:
    """The tasks that the field `schedule` spells."""
    tasks = []
    for word in text.strip().split(".") if text.strip() else ():
        match = _TASK.fullmatch(word)
        if not match or Fraction(match[3]) >= Fraction(match[4]):
            raise InputError("Its schedule was cut short or altered.", "schedule")
        job, machine = int(match[1]) - 1, int(match[2]) - 1
        if job >= len(problem.jobs) or machine >= len(problem.machines):
            raise InputError("Its schedule has a job or machine that is not set.", "schedule")
        tasks.append(Task(job, machine, Fraction(match[3]), Fraction(match[4])))
    if len(tasks) > limits.MAX_TASKS:
        raise LimitError(f"A schedule may have at most {limits.MAX_TASKS} bars.", "schedule")
    return tasks


def write_tasks(tasks: Iterable[Task]) -> str:
    """The field `schedule` for some tasks.

    >>> write_tasks([Task(1, 0, Fraction(0), Fraction(7, 2)), Task(0, 1, Fraction(0), Fraction(5))])
    '1-2-0-5.2-1-0-7/2'
    """
    return ".".join(
        f"{task.job + 1}-{task.machine + 1}-{exact(task.start)}-{exact(task.end)}"
        for task in sorted(tasks, key=_by_job)
    )


def whole_time(problem: JobProblem, job: int, machine: int) -> Fraction:
    """The length of a whole job's bar. It has one even where it may not run."""
    return problem.time(job, machine) or problem.jobs[job].size / problem.machines[machine].speed


def share_of(problem: JobProblem, task: Task) -> Fraction:
    """The part of its job that a task does."""
    return (task.end - task.start) / whole_time(problem, task.job, task.machine)


class Drawing:
    """The bars on the chart. Each edit takes a job, and its bar unless that is yet to be drawn."""

    def __init__(self, problem: JobProblem, tasks: Iterable[Task]) -> None:
        self.problem, self.tasks = problem, list(tasks)

    def bars_of(self, job: int) -> list[Task]:
        """A job's bars, in order of time."""
        return sorted((task for task in self.tasks if task.job == job), key=_by_job)

    def lane(self, machine: int) -> list[Task]:
        """A machine's bars, in order of time."""
        return sorted((one for one in self.tasks if one.machine == machine), key=lambda t: t.start)

    def share_left(self, job: int) -> Fraction:
        """The part of a job that no bar does."""
        return 1 - sum((share_of(self.problem, task) for task in self.bars_of(job)), Fraction(0))

    def remove(self, job: int, bar: Task | None) -> Fraction:
        """Take a bar off the chart, and return its share of the job."""
        if not bar:
            return self.share_left(job)
        self.tasks.remove(bar)
        return share_of(self.problem, bar)

    def place(self, job: int, bar: Task | None, machine: int, start: Fraction) -> Task:
        """Start a bar at exactly a time, and push along the later bars that are in its way."""
        end = start + self.remove(job, bar) * whole_time(self.problem, job, machine)
        placed = Task(job, machine, start, end)
        for other in self.lane(machine):
            if other.start >= start:
                end = self._shift(other, max(other.start, end)).end
        self.tasks.append(placed)
        return placed

    def drop(self, job: int, bar: Task | None, machine: int, time: Fraction | None) -> Task:
        """Put a bar down at a time, or else last. It goes before or after any bar that is there."""
        others = [task for task in self.lane(machine) if task != bar]
        earlier = [one for one in others if time is None or one.start + one.end < 2 * time]
        following = others[len(earlier) :]
        if time is not None and following:
            time = min(time, following[0].start)
        is_touching = time is None or (earlier and time <= earlier[-1].end)
        if bar and not self.problem.preemptive and (bar.machine != machine or is_touching):
            self._close_gap(bar)
        others = [task for task in self.lane(machine) if task != bar]
        first = (
            others[len(earlier) - 1].end if earlier else self.problem.machines[machine].free_from
        )
        return self.place(job, bar, machine, first if is_touching else max(first, time or first))

    def swap(self, bar: Task, direction: int) -> Task:
        """Exchange a bar with the one before it (-1) or after it (1) on its machine."""
        lane = self.lane(bar.machine)
        index = lane.index(bar) + min(direction, 0)
        if not 0 <= index < len(lane) - 1:
            return bar
        first, second = lane[index : index + 2]
        moved = (
            self._shift(second, first.start),
            self._shift(first, second.end - first.end + first.start),
        )
        return moved[direction > 0]

    def cut(self, bar: Task, time: Fraction) -> Task:
        """Cut a bar in two at a time, and return the later piece."""
        if not self.problem.preemptive:
            raise InputError("Jobs may not be interrupted in this exercise.", "time")
        if not bar.start < time < bar.end:
            start, end = map(self.problem.time_text, bar[2:])
            raise InputError(f"To cut this bar, give a time between {start} and {end}.", "time")
        self.tasks.remove(bar)
        self.tasks += bar._replace(end=time), bar._replace(start=time)
        return self.tasks[-1]

    def _shift(self, bar: Task, start: Fraction) -> Task:
        """Move a bar along its machine."""
        moved = bar._replace(start=start, end=start + bar.end - bar.start)
        self.tasks[self.tasks.index(bar)] = moved
        return moved

    def _close_gap(self, bar: Task) -> None:
        """Move up the bars that ran on from one that is leaving, as far as each may go."""
        free, touching = bar.start, bar.end
        for other in self.lane(bar.machine):
            if other.start == touching:
                job = self.problem.jobs[other.job]
                waits = (task.end for task in self.tasks if task.job in job.after)
                start = min(other.start, max(free, job.release, *waits))
                free, touching = self._shift(other, start).end, other.end


def _by_job(task: Task) -> tuple[int, Fraction, int]:
    return task.job, task.start, task.machine
