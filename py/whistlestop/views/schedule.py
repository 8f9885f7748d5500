"""What Plan shows of a schedule, the answer to a problem of machines and jobs."""

from collections import Counter

from whistlestop.errors import InputWarning
from whistlestop.methods import METHODS
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import counted, grouped
from whistlestop.scheduling import JOB_METHODS
from whistlestop.views.echo import Echo
from whistlestop.views.headline import Headline, harder_search, worded
from whistlestop.views.plan import Shown
from whistlestop.views.schedule_scene import schedule_scene
from whistlestop.writing.schedule_answer import schedule_answer
from whistlestop.writing.schedule_document import schedule_document

_MOST_LISTED = 12
_CONSTRAINTS = {"r_j": "release times", "prec": "jobs that wait", "M_j": "jobs for some machines"}


def shown_schedule(schedule: Schedule, warnings: list[InputWarning]) -> Shown:
    """Return a checked schedule with its pictures and its words."""
    return {
        "document": schedule_document(schedule),
        "scene": None,
        "undrawn": "",
        "headline": _headline(schedule),
        "echo": _echo(schedule.problem, warnings),
        "inapplicable": [method for method in METHODS if method not in JOB_METHODS]
        * (not schedule.problem.is_plain),
        "schedule": schedule_scene(schedule),
    }


def _headline(schedule: Schedule) -> Headline:
    words = worded(schedule_answer(schedule), preemptions=0)
    if not schedule.value_proved:
        words["harder"] = harder_search(schedule.method, schedule.problem.effort)
        if schedule.method not in ("best", "none") and not schedule.problem.preemptive:
            words["harder"] = {"label": "Find the best", "fields": {"method": "none"}}
    return words


def _echo(problem: JobProblem, warnings: list[InputWarning]) -> Echo:
    """Say how the machines and the jobs were read."""
    lines = []
    for machine, count in Counter(problem.machines).items():
        who = machine.name if machine.name and count == 1 else counted(count, "machine")
        speed = f", speed {grouped(machine.speed)}" * (problem.environment == "Q")
        free = f", free from {problem.time_text(machine.free_from)}" * bool(machine.free_from)
        lines.append(who + speed + free)
    is_alike = problem.environment != "Q" and "a_i" not in problem.constraints
    if is_alike or len(lines) > _MOST_LISTED:
        lines = [counted(len(problem.machines), "machine")]
    features = [words for name, words in _CONSTRAINTS.items() if name in problem.constraints]
    features += ["due times"] * any(job.due is not None for job in problem.jobs)
    features += ["weights"] * problem.is_weighted
    return {
        "team": [{"text": line, "type": None} for line in lines],
        "objects": " · ".join([counted(len(problem.jobs), "job"), *features]),
        "handover": f"{problem.time_text(problem.handover)} for each stop, and for loading",
        "doubts": [
            {"message": str(warning), "field": warning.field or "team", "offer": warning.offer}
            for warning in warnings
        ],
    }
