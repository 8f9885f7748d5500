"""A schedule's file, read back, checked again and proved again."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.file_format import SCHEDULE_FIGURES
from whistlestop.model.jobs import Job, JobProblem, Machine
from whistlestop.model.schedule import Schedule, Task
from whistlestop.model.team import PLAIN, require_unit
from whistlestop.progress import Search, done, found
from whistlestop.reading.json_records import JsonRecord
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.relaxation import lower_bound
from whistlestop.scheduling.running import OPTIMA, run_checked, with_bound
from whistlestop.verifier.schedules import checked_schedule


def reopened_schedule(record: JsonRecord) -> Search[Schedule]:
    """Yield the schedule with its rule's working, and search until its bound is as claimed."""
    schedule = _schedule(record)
    problem, method = schedule.problem, schedule.method
    schedule = with_bound(schedule, lower_bound(IntegerProblem(problem)))
    claim, is_optimum = record.claim("value_lower_bound"), "optimum" in record
    is_rule = method in JOB_METHODS and method not in OPTIMA
    asked = replace(problem, effort=min(problem.effort, limits.MAX_REOPENING_EFFORT))

    def is_as_claimed() -> bool:
        assert schedule.bound
        wanted = claim, is_optimum and record.claim("optimum") == claim
        return claim is None or (schedule.bound.value, schedule.bound.attained) >= wanted

    if is_rule:
        schedule = _with_working(schedule)
    yield found(schedule)
    with suppress(InputError):
        search = run_checked(asked, OPTIMA[problem.preemptive])
        for step in () if is_as_claimed() else search:
            is_same = step.found and replace(step.found.problem, effort=problem.effort) == problem
            raised = with_bound(schedule, step.found.bound if step.found and is_same else None)
            yield done(step.share) if raised is schedule else found(schedule := raised)
            if is_as_claimed():
                return


def _with_working(schedule: Schedule) -> Schedule:
    """Run the rule again, and take its steps and guarantee if it gives the same tasks."""
    with suppress(InputError):
        for step in run_checked(schedule.problem, schedule.method, optimum=False):
            if (again := step.found) and again.problem == schedule.problem:
                return again if again.by_job == schedule.by_job else schedule
    return schedule


def _schedule(record: JsonRecord) -> Schedule:
    """Return the schedule, if it passes the checker and matches the figures in the file."""
    machines = tuple(
        Machine(_amount(each, "speed", "1"), _name(each), _amount(each, "free_from", "0", least=0))
        for each in record.records("machines", "machine")
    )
    jobs = record.records("jobs", "job")
    problem = JobProblem(
        machines,
        tuple(_job(each, len(jobs), len(machines)) for each in jobs),
        record.text("objective", "makespan"),
        record.fields.get("preemptive") is True,
        require_unit(record.text("unit", PLAIN)),
        _amount(record, "handover", "0", least=0),
        record.whole("max_halts") if "max_halts" in record else None,
        record.effort(),
    )
    tasks = tuple(
        Task(
            _index(each, "job", len(jobs)),
            _index(each, "machine", len(machines)),
            each.fraction("start"),
            each.fraction("end"),
        )
        for each in record.records("tasks", "task")
    )
    schedule = checked_schedule(Schedule(problem, tasks, record.text("method", "custom")[:40]))
    if schedule.makespan >= limits.MAX_PLAN_HOURS:
        raise LimitError(f"A plan may last at most {limits.MAX_PLAN_HOURS:.0e} hours.")
    for key in SCHEDULE_FIGURES:
        record.require(key, getattr(schedule, key))
    return schedule


def _job(record: JsonRecord, jobs: int, machines: int) -> Job:
    times = [_amount(each, "times") if "times" in each else None for each in record.items("times")]
    if len(times) not in (0, machines):
        raise record.damaged("times", "a list with one for each machine")
    return Job(
        min(filter(None, times), default=None) or _amount(record, "size"),
        _name(record),
        _amount(record, "release", "0", least=0),
        _amount(record, "due", least=None) if "due" in record else None,
        _amount(record, "weight", "1"),
        tuple(sorted({_index(each, "after", jobs) for each in record.items("after")})),
        tuple(sorted({_index(each, "only", machines) for each in record.items("only")})),
        tuple(times),
    )


def _amount(
    record: JsonRecord, key: str, default: str | None = None, least: int | None = 1
) -> Fraction:
    """Return one of the problem's numbers, whose numerator is at least `least`."""
    number = record.fraction(key, default)
    if least is not None and number.numerator < least:
        raise record.damaged(key, "more than zero" if least else "zero or more")
    if max(abs(number.numerator), number.denominator) >= 10 ** (2 * limits.MAX_TIME_DIGITS):
        raise record.damaged(key, "a number with fewer digits")
    return number


def _index(record: JsonRecord, key: str, count: int) -> int:
    """Return the index of a job or a machine that the file gives by its number."""
    if not 1 <= (number := record.whole(key)) <= count:
        raise record.damaged(key, f"from 1 to {count:,}")
    return number - 1


def _name(record: JsonRecord) -> str:
    # The number that tells a lot's jobs apart comes on top of the limit.
    if len(name := record.text("name", "")) > limits.MAX_NAME_LENGTH + 10:
        raise record.damaged("name", "shorter")
    return name
