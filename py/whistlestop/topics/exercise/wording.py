"""An exercise in words: the task, the table of jobs and how it is marked."""

from collections.abc import Callable

from whistlestop.model.jobs import Job, JobProblem
from whistlestop.numerals import brief, counted
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.rules import priority_rule
from whistlestop.topics.exercise.generator import OBVIOUS_RULES, Recipe, run_rule
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.puzzles import Puzzle

PUBLIC_SOLVER = "Anyone can run the solver, so this is for homework and not for exams."
_PREEMPTIVE_RULES = {
    "srpt": "At every moment, run the ready jobs with the least work left, the least on the "
    "fastest machine.",
    "level": "At every moment, run the ready jobs with the most work left to the end, the most on "
    "the fastest machine. Jobs that are level share their machines equally, by taking turns.",
}
_MEANINGS = {
    "makespan": "the time at which the last job ends",
    "completion": "the sum of the jobs’ end times",
    "lateness": "the greatest of each job’s end less its due time",
    "tardiness": "the sum of the times by which jobs are late",
    "late-jobs": "those that end after their due time",
}


def summary(exercise: Exercise) -> str:
    """What was set, so that a lecturer sees at once if it is the wrong link."""
    source = exercise.source
    if isinstance(source, Puzzle):
        goal = source.goal
        stops = "any number of stops" if goal is None else f"at most {counted(goal, 'stop')}"
        return f"{exercise.title}: the team {source.crew}, with {stops}."
    jobs = source.jobs if isinstance(source, Recipe) else len(source.jobs)
    task = JOB_METHODS[exercise.method].title
    task = "" if task == exercise.title else f"{task[0].lower()}{task[1:]}, for "
    whose = "Each student has their own numbers." if exercise.is_personal else "All have the same."
    size = f"{counted(jobs, 'job')} on {counted(len(source.machines), 'machine')}"
    return f"{exercise.title}: {task}{size}. {whose}"


def marking_scheme(exercise: Exercise) -> str:
    """The grades that can be earned."""
    full, short = {
        "rule": ("Following the rule", "departs from it"),
        "optimum": ("Reaching the goal", "misses it"),
        "puzzle": ("Meeting the goal", "has too many stops"),
    }[exercise.kind]
    return f"{full} earns 100, a valid schedule that {short} {exercise.part_marks}, and others 0."


def task_text(exercise: Exercise, student: str) -> str:
    """What a student is asked to do."""
    problem = exercise.problem(student)
    if exercise.kind == "rule":
        return f"{_rule_text(exercise.method, problem)} You may break ties as you like."
    meaning = _MEANINGS[problem.objective] + ", each times its weight" * problem.is_weighted
    is_least = exercise.goal is None and not exercise.slack
    standing = "the least possible" if exercise.solution(student).value_proved else "the best found"
    goal = problem.value_text(exercise.target(student)) + (
        f", {standing}" if is_least else " or less"
    )
    cuts = "may be cut, and go on later or elsewhere" if problem.preemptive else "may not be cut"
    return f"Bring the {problem.goal.title} ({meaning}) down to {goal}. A job {cuts}."


def outcome(exercise: Exercise, student: str) -> str:
    """For the lecturer: the model answer's value and, for an optimum, the obvious rule's."""
    model = exercise.solution(student)
    problem = model.problem
    text = f"{problem.three_field}. The {problem.goal.title} is {problem.value_text(model.value)}"
    if exercise.kind == "rule":
        return f"{text}."
    obvious = run_rule(OBVIOUS_RULES[problem.objective][0], problem)
    rule = JOB_METHODS[obvious.method].title
    return f"{text} at best. {rule} gives {problem.value_text(obvious.value)}."


def machine_note(problem: JobProblem, machine: int) -> str:
    """What sets a machine apart, if anything does."""
    one = problem.machines[machine]
    has_speeds = problem.environment != "R" and any(each.speed != 1 for each in problem.machines)
    notes = [f"speed {brief(one.speed)}"] * has_speeds
    return ", ".join(
        notes + [f"free from {problem.time_text(one.free_from)}"] * bool(one.free_from)
    )


def job_table(problem: JobProblem) -> list[list[str]]:
    """The jobs as a textbook sets them out: a row for each thing given, a column for each job."""
    jobs, at = problem.jobs, problem.time_text
    rows = [["Job", *map(problem.job_name, range(len(jobs)))]]

    def add(heading: str, cell: Callable[[Job], str], blank: str = "–") -> None:
        if any(cells := [cell(job) for job in jobs]):
            rows.append([heading, *(text or blank for text in cells)])

    if any(job.times for job in jobs):
        for machine in range(len(problem.machines)):
            times = (problem.time(job, machine) for job in range(len(jobs)))
            rows.append([problem.machine_name(machine), *(at(t) if t else "–" for t in times)])
    else:
        add("Size", lambda job: at(job.size) if problem.machines[0].speed == 1 else brief(job.size))
    add("Release", lambda job: at(job.release) if job.release else "", "0")
    add("Due", lambda job: "" if job.due is None else at(job.due))
    add("Weight", lambda job: "" if job.weight == 1 else brief(job.weight), "1")
    add("After", lambda job: ", ".join(map(problem.job_name, job.after)))
    add("Only on", lambda job: ", ".join(str(each + 1) for each in job.only), "any")
    return rows


def _rule_text(method: str, problem: JobProblem) -> str:
    rule = priority_rule(method)
    if not rule:
        return _PREEMPTIVE_RULES[method]
    if rule.places_by_finish(problem):
        return f"In turn, give the job that {rule.choice} to the machine that finishes it first."
    fastest = ", on the fastest free machine" * (problem.environment in "QR")
    return f"Whenever a machine is free, start the ready job that {rule.choice}{fastest}."
