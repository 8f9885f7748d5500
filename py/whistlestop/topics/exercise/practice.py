"""The topics that a student can practise alone, and the hints for any drawn exercise."""

from whistlestop.errors import InputError
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import brief
from whistlestop.reading.numbers import shown
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.rules import priority_rule
from whistlestop.topics.exercise.generator import OBVIOUS_RULES, run_rule

# Each has a title and the fields of an exercise. The names are in links, so they never change.
PRACTICE = {
    "list": ("List scheduling", {"method": "list", "jobs": "6", "sizes": "2-9"}),
    "lpt": ("Longest first", {"method": "lpt", "jobs": "7", "sizes": "2-12"}),
    "makespan": ("Beat longest first", {"jobs": "7", "sizes": "2-12"}),
    "speeds": ("Machines of different speeds", {"method": "lpt", "speeds": "3 2 1", "jobs": "6"}),
    "critical-path": ("Jobs that wait", {"method": "critical-path", "machines": "2", "jobs": "7"}),
    "wspt": (
        "Weighted shortest first",
        {"method": "wspt", "machines": "2", "jobs": "6", "objective": "completion"},
    ),
    "edd": (
        "Earliest due first",
        {"method": "edd", "machines": "2", "jobs": "6", "objective": "lateness"},
    ),
    "late-jobs": ("The fewest late jobs", {"machines": "1", "jobs": "6", "objective": "late-jobs"}),
    "releases": (
        "When it pays to wait",
        {"machines": "1", "jobs": "5", "objective": "completion", "constraints": "release"},
    ),
    "preemption": ("Cutting jobs", {"method": "best", "jobs": "5", "sizes": "3-9"}),
    "srpt": (
        "Least work left first",
        {"method": "srpt", "machines": "1", "jobs": "4", "objective": "completion"},
    ),
}


def practice_fields(topic: str) -> dict[str, str]:
    """The fields of a topic's exercise, or none if no topic is named."""
    if not topic:
        return {}
    if topic not in PRACTICE:
        choices = ", ".join(PRACTICE)
        raise InputError(f"There is no topic {shown(topic)}. Choose from {choices}.", "practice")
    title, fields = PRACTICE[topic]
    return {"heading": title, "seed": topic, **fields}


def hints(drawn: Schedule, model: Schedule) -> list[str]:
    """Hints that give away more and more of the model answer, from where the student has got to."""
    problem, rule = model.problem, priority_rule(model.method)
    name, at = problem.job_name, problem.time_text
    if rule:
        ranks = rule.priorities(problem)
        ranked = sorted(
            range(len(ranks)), key=lambda job: ranks[job] or 0, reverse=rule.largest_first
        )
        listed = ", ".join(f"{name(job)} ({brief(rank)})" for job in ranked if (rank := ranks[job]))
        first = [f"By {rule.measure}, the jobs come in this order: {listed}."]
        model = rule.solve(problem, drawn.tasks)
    elif model.method not in ("none", "best"):
        first = [
            "The rule decides afresh only when a job arrives, ends or draws level with another."
        ]
    elif problem.preemptive and problem.is_plain and problem.environment == "P":
        first = [
            "Fill one machine up to the goal, cut the job that overruns, and go on at 0 below."
        ]
    else:
        obvious = OBVIOUS_RULES[problem.objective][0]
        value = problem.value_text(run_rule(obvious, problem).value)
        first = [
            f"{JOB_METHODS[obvious].title} gives {value}. Draw that, find the job that costs most, "
            "and move it or exchange it with another."
        ]
    missing = (task for task in model.tasks if task not in drawn.tasks)
    # A list rule's tasks are in the order of its steps.
    task = next(missing, None) if rule else min(missing, key=lambda one: one.start, default=None)
    if not task:
        return first
    lead = "Next," if rule else "In one right answer,"
    place = problem.machine_name(task.machine)
    return [
        *first,
        f"{lead} {name(task.job)} runs on {place} from {at(task.start)} to {at(task.end)}.",
    ]
