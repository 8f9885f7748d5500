"""A schedule as a JSON document: its figures, its problem and its tasks."""

from contextlib import suppress
from fractions import Fraction
from typing import NotRequired, TypedDict

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.conversion import plan_of
from whistlestop.model.file_format import JOBS_FORMAT
from whistlestop.model.jobs import Job
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import exact
from whistlestop.writing.document import plan_document


class StoredMachine(TypedDict):
    name: str
    speed: str
    free_from: str


class StoredJob(TypedDict):
    name: str
    size: str
    release: NotRequired[str]
    due: NotRequired[str]
    weight: NotRequired[str]
    after: NotRequired[list[int]]
    only: NotRequired[list[int]]
    times: NotRequired[list[str | None]]


class StoredTask(TypedDict):
    job: int
    machine: int
    start: str
    end: str


class ScheduleDocument(TypedDict):
    """The JSON that docs/jobs.md describes. Jobs and machines are numbered from 1."""

    format: int
    method: str
    problem: str
    objective: str
    value: str
    value_lower_bound: str | None
    value_proved: bool
    optimum: str | None
    objects: int
    makespan: str
    halts: int
    halts_lower_bound: int
    total_time: str
    preemptions: int
    preemptive: bool
    handover: str
    unit: str
    max_halts: NotRequired[int]
    effort: NotRequired[str]
    machines: list[StoredMachine]
    jobs: list[StoredJob]
    tasks: list[StoredTask]


def schedule_document(schedule: Schedule) -> ScheduleDocument:
    """Return the schedule as JSON-ready data.

    If a plan could answer the problem, the plan's keys and format are given too, so that every
    release can open the file.
    """
    problem, bound = schedule.problem, schedule.bound
    stored: ScheduleDocument = {
        "format": JOBS_FORMAT,
        "method": schedule.method,
        "problem": problem.three_field,
        "objective": problem.objective,
        "value": exact(schedule.value),
        "value_lower_bound": exact(bound.value) if bound else None,
        "value_proved": schedule.value_proved,
        "optimum": exact(bound.value) if bound and bound.attained else None,
        "objects": len(problem.jobs),
        "makespan": exact(schedule.makespan),
        "halts": schedule.halts,
        "halts_lower_bound": 0,
        "total_time": exact(schedule.total_time),
        "preemptions": schedule.preemptions,
        "preemptive": problem.preemptive,
        "handover": exact(problem.handover),
        "unit": problem.unit,
        "machines": [
            {"name": name, "speed": exact(speed), "free_from": exact(free_from)}
            for speed, name, free_from in problem.machines
        ],
        "jobs": list(map(_job, problem.jobs)),
        "tasks": [
            {"job": job + 1, "machine": machine + 1, "start": exact(start), "end": exact(end)}
            for tasks in schedule.by_job
            for job, machine, start, end in tasks
        ],
    }
    if problem.max_halts is not None:
        stored["max_halts"] = min(problem.max_halts, limits.MAX_TASKS * 2)
    if problem.effort > 1:
        stored["effort"] = exact(Fraction(str(problem.effort)))
    if problem.is_plain:
        with suppress(LimitError):
            plan = plan_document(plan_of(schedule))
            stored.update({key: value for key, value in plan.items() if key[:5] != "value"})  # type: ignore[typeddict-item]
    return stored


def _job(job: Job) -> StoredJob:
    """Return a job's record, without the members that have their defaults."""
    stored: StoredJob = {"name": job.name, "size": exact(job.size)}
    if job.release:
        stored["release"] = exact(job.release)
    if job.due is not None:
        stored["due"] = exact(job.due)
    if job.weight != 1:
        stored["weight"] = exact(job.weight)
    if job.after:
        stored["after"] = [each + 1 for each in job.after]
    if job.only:
        stored["only"] = [each + 1 for each in job.only]
    if job.times:
        stored["times"] = [None if time is None else exact(time) for time in job.times]
    return stored
