"""The fields that ask a saved plan's question again, so that the editor can show it."""

import csv
from fractions import Fraction
from io import StringIO

from whistlestop.model.conversion import problem_of
from whistlestop.model.jobs import Job, JobProblem
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.model.spelling import order_text, team_text, time_text
from whistlestop.model.team import HOURS
from whistlestop.numerals import exact
from whistlestop.scheduling import ALL_METHODS


def fields_of(result: Plan | Schedule) -> dict[str, str]:
    """Return the fields that say what a plan or a schedule is for, and its method."""
    if isinstance(result, Plan):
        count = "" if result.objects == result.team.agents else str(result.objects)
        unit, fields = (
            result.team.unit,
            {
                "team": team_text(result.team),
                "objects": order_text(result.order) if result.order else count,
                "max_halts": "" if result.max_halts is None else str(result.max_halts),
            },
        )
    else:
        unit, fields = result.problem.unit, _job_fields(result.problem)
    handover = result.problem.handover
    return fields | {
        "handover": _typed_time(handover, unit) if handover else "",
        "method": result.method if result.method in ALL_METHODS.keys() - {"best"} else "",
    }


def _typed_time(time: Fraction, unit: str) -> str:
    return time_text(time, rates=False) if unit == HOURS else exact(time)


def _job_fields(problem: JobProblem) -> dict[str, str]:
    """Return the fields that ask a problem again, with its jobs as a table."""
    columns = [_cells(problem, index, job) for index, job in enumerate(problem.jobs)]
    headings = [heading for heading in columns[0] if any(row[heading] for row in columns)]
    table = StringIO()
    writer = csv.DictWriter(table, headings, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    writer.writerows(columns)
    starts = [machine.free_from for machine in problem.machines]
    return {
        "team": team_text(problem_of(problem).team),
        "objects": table.getvalue().strip(),
        "free_from": " ".join(_typed_time(start, problem.unit) for start in starts) * any(starts),
        "objective": "" if problem.objective == "makespan" else problem.objective,
    }


def _cells(problem: JobProblem, index: int, job: Job) -> dict[str, str]:
    def text(time: Fraction | None) -> str:
        return "" if time is None else _typed_time(time, problem.unit)

    return {
        "Job": problem.job_name(index),
        "Size": "" if job.times else exact(job.size),
        **{f"Time {machine}": text(time) for machine, time in enumerate(job.times, 1)},
        "Release": text(job.release or None),
        "Due": text(job.due),
        "Weight": exact(job.weight) * any(other.weight != 1 for other in problem.jobs),
        "After": "; ".join(map(problem.job_name, job.after)),
        "Only": "; ".join(str(machine + 1) for machine in job.only),
    }
