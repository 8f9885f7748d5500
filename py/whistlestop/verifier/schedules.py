"""The checker of schedules. It reads the tasks, and knows nothing of how they were found."""

from collections.abc import Iterator
from typing import NamedTuple

from whistlestop.errors import InvalidPlan
from whistlestop.model.schedule import Schedule, Task
from whistlestop.numerals import percent


class ScheduleFault(NamedTuple):
    """One thing that is wrong with a schedule, and the job and the tasks at fault."""

    # "task", "only", "release", "free-from", "overlap", "after", "cut", "excess" or "unfinished"
    kind: str
    sentence: str
    job: int
    tasks: tuple[Task, ...] = ()


def checked_schedule(schedule: Schedule) -> Schedule:
    """Return the schedule itself, or an `InvalidPlan` that names its first fault."""
    if fault := next(schedule_faults(schedule), None):
        raise InvalidPlan(fault.sentence)
    if schedule.bound and schedule.value < schedule.bound.value:
        raise InvalidPlan("The schedule beats its own lower bound, so the bound is wrong.")
    return schedule


def schedule_faults(schedule: Schedule) -> Iterator[ScheduleFault]:
    """Yield every fault of a schedule, which may be partly drawn. Unfinished jobs come last."""
    jobs, machines = len(schedule.problem.jobs), len(schedule.problem.machines)
    for task in schedule.tasks:
        if not (0 <= task.job < jobs and 0 <= task.machine < machines):
            yield ScheduleFault("task", "A task has no such job or machine.", task.job, (task,))
            return
    yield from _misplaced(schedule)
    yield from _machine_overlaps(schedule)
    yield from _out_of_order(schedule)
    yield from _wrong_amounts(schedule)


def _misplaced(schedule: Schedule) -> Iterator[ScheduleFault]:
    """Yield the faults that a task has by itself."""
    problem = schedule.problem
    at = problem.time_text
    for task in schedule.tasks:
        job, machine = problem.jobs[task.job], problem.machines[task.machine]
        name, place = problem.job_name(task.job), problem.machine_name(task.machine)
        faults = {}
        if task.end <= task.start:
            faults["task"] = f"{name} starts at {at(task.start)}, but ends at {at(task.end)}."
        if (job.only or job.times) and problem.time(task.job, task.machine) is None:
            faults["only"] = f"{name} cannot run on {place}."
        if task.start < job.release:
            faults["release"] = (
                f"{name} starts at {at(task.start)}, but is not released until {at(job.release)}."
            )
        if machine.free_from and task.start < machine.free_from:
            faults["free-from"] = (
                f"{name} starts at {at(task.start)}, but {place} is not free until "
                f"{at(machine.free_from)}."
            )
        yield from (ScheduleFault(kind, text, task.job, (task,)) for kind, text in faults.items())


def _overlaps(tasks: list[Task]) -> Iterator[tuple[Task, Task]]:
    """Yield each task that starts before an earlier one has ended, with that earlier one first."""
    latest = None
    for task in tasks:
        if latest and task.start < latest.end:
            yield latest, task
            if task.end <= latest.end:
                continue
        latest = task


def _machine_overlaps(schedule: Schedule) -> Iterator[ScheduleFault]:
    """Yield each job that starts on a machine that is still busy."""
    problem = schedule.problem
    for machine, tasks in enumerate(schedule.by_machine):
        for earlier, later in _overlaps(tasks):
            sentence = (
                f"{problem.job_name(later.job)} starts on {problem.machine_name(machine)} at "
                f"{problem.time_text(later.start)}, but {problem.job_name(earlier.job)} is there "
                f"until {problem.time_text(earlier.end)}."
            )
            yield ScheduleFault("overlap", sentence, later.job, (later, earlier))


def _out_of_order(schedule: Schedule) -> Iterator[ScheduleFault]:
    """Yield each job that starts too early for another, is in two places, or is wrongly cut."""
    problem = schedule.problem
    at = problem.time_text
    for job, tasks in enumerate(schedule.by_job):
        name = problem.job_name(job)
        for other in problem.jobs[job].after if tasks else ():
            last = max(schedule.by_job[other], key=lambda task: task.end, default=None)
            if last and tasks[0].start < last.end:
                sentence = (
                    f"{name} starts at {at(tasks[0].start)}, but {problem.job_name(other)} ends "
                    f"at {at(last.end)}."
                )
                yield ScheduleFault("after", sentence, job, (tasks[0], last))
        if len(tasks) < 2:
            continue
        if not problem.preemptive:
            sentence = f"{name} is in {len(tasks)} pieces, but jobs may not be interrupted."
            yield ScheduleFault("cut", sentence, job, tuple(tasks))
        for earlier, later in _overlaps(tasks):
            if earlier.machine != later.machine:
                sentence = f"{name} is on two machines at once, at {at(later.start)}."
                yield ScheduleFault("overlap", sentence, job, (later, earlier))


def _wrong_amounts(schedule: Schedule) -> Iterator[ScheduleFault]:
    """Yield each job that gets too little time, or too much."""
    problem = schedule.problem
    for job, tasks in enumerate(schedule.by_job):
        name = problem.job_name(job)
        needs = [problem.time(job, task.machine) for task in tasks]
        if not tasks:
            yield ScheduleFault("unfinished", f"{name} is not scheduled.", job)
        elif len(tasks) == 1:
            if needs[0] and (length := tasks[0].end - tasks[0].start) != needs[0]:
                sentence = (
                    f"{name} runs for {problem.time_text(length)}, but needs "
                    f"{problem.time_text(needs[0])} on {problem.machine_name(tasks[0].machine)}."
                )
                kind = "excess" if length > needs[0] else "unfinished"
                yield ScheduleFault(kind, sentence, job, tuple(tasks))
        elif all(needs):
            pairs = zip(tasks, filter(None, needs), strict=True)
            first, *rest = ((task.end - task.start) / need for task, need in pairs)
            if (done := sum(rest, first)) > 1:
                sentence = f"{name} runs for {percent(done - 1)} longer than it needs."
                yield ScheduleFault("excess", sentence, job, tuple(tasks))
            elif done < 1:
                sentence = f"{name} still has {percent(1 - done)} of its work to do."
                yield ScheduleFault("unfinished", sentence, job, tuple(tasks))
