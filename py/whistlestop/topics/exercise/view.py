"""Answers the Exercise view: a student's problem, their drawing and the verdict on it."""

from collections.abc import Mapping
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError
from whistlestop.model.schedule import Schedule, joined
from whistlestop.progress import Search, found
from whistlestop.topics.exercise.checking import Status
from whistlestop.topics.exercise.editing import Drawing, read_tasks, write_tasks
from whistlestop.topics.exercise.editor import EditorScene, apply_edit, editor_scene
from whistlestop.topics.exercise.generator import RandomStream
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.practice import PRACTICE, hints
from whistlestop.topics.exercise.settings import SETTINGS, read_exercise
from whistlestop.topics.exercise.students import student_key
from whistlestop.topics.exercise.wording import job_table, marking_scheme, task_text
from whistlestop.writing.chart import Chart
from whistlestop.writing.chart.gantt import gantt_chart
from whistlestop.writing.schedule_answer import machine_duties
from whistlestop.writing.schedule_working import explained_decisions


class WorkedAnswer(TypedDict):
    """The model answer, as a chart and step by step."""

    chart: Chart
    steps: list[str]


class StudentWork(TypedDict):
    """One student's problem, and how their drawing of it stands."""

    # The name under which the drawing is kept.
    key: str
    three_field: str
    task: str
    table: list[list[str]]
    scene: EditorScene
    # After any edit that was asked for: the field `schedule`, and the edited bar's id.
    schedule: str
    edited: str
    status: Status
    says: str
    grade: int
    # In practice alone.
    hints: list[str]
    worked: WorkedAnswer | None


class Worksheet(TypedDict):
    """The whole answer. It has no `work` until a student who needs an ID has given one."""

    title: str
    # The exercise's name in a `score` event.
    task: str
    marking: str
    is_personal: bool
    # The topic that is being practised, if any, and the title of each.
    practice: str
    topics: dict[str, str]
    work: StudentWork | None


def answer(ask: Ask) -> Search[Worksheet]:
    """The worksheet for an exercise's fields, a `student` and a `schedule`, after any `edit`."""
    exercise, practice = exercise_asked(ask)
    student = "" if practice else ask.get("student", "")
    work = None
    if practice or student_key(student) or not exercise.is_personal:
        model = yield from exercise.solving(student)
        work = _work(exercise, student, model, ask, bool(practice))
    yield found(
        {
            "title": exercise.title,
            "task": _digest(exercise.link()),
            "marking": marking_scheme(exercise),
            "is_personal": exercise.is_personal and not practice,
            "practice": practice,
            "topics": {name: title for name, (title, _) in PRACTICE.items()},
            "work": work,
        }
    )


def exercise_asked(ask: Mapping[str, str]) -> tuple[Exercise, str]:
    """The exercise, and its topic if it is practice. With no settings it is the first topic."""
    is_set = any(ask.get(name) for name in SETTINGS if name != "seed")
    practice = ask.get("practice", "") or ("" if is_set else next(iter(PRACTICE)))
    try:
        return read_exercise({**ask, "practice": practice}), practice
    except InputError as error:
        raise InputError(f"This link is damaged. {error}", error.field) from None


def _work(exercise: Exercise, student: str, model: Schedule, ask: Ask, helps: bool) -> StudentWork:
    problem = exercise.problem(student)
    try:
        drawing = Drawing(problem, read_tasks(ask.get("schedule", ""), problem))
    except InputError as error:
        raise InputError(f"This link is damaged. {error}", error.field) from None
    edited = apply_edit(drawing, model, ask) if "edit" in ask else ""
    schedule = write_tasks(drawing.tasks)
    verdict = exercise.check(schedule, student)
    has_line = exercise.kind == "optimum" and problem.objective == "makespan"
    goal = exercise.target(student) if has_line else None
    whose = student_key(student) if exercise.is_personal else ""
    return {
        "key": _digest(f"{exercise.link()}\n{whose}"),
        "three_field": problem.three_field,
        "task": task_text(exercise, student),
        "table": job_table(problem),
        "scene": editor_scene(drawing, model, verdict.tasks, goal),
        "schedule": schedule,
        "edited": edited,
        "status": verdict.status,
        "says": verdict.sentence,
        "grade": exercise.grade(verdict),
        "hints": hints(Schedule(problem, joined(drawing.tasks)), model) if helps else [],
        "worked": _worked(model) if helps else None,
    }


def _worked(model: Schedule) -> WorkedAnswer:
    """A rule's steps; or for an optimum, what each machine does and why none can do better."""
    problem = model.problem
    steps = [f"{step.line}. {step.why}" for step in explained_decisions(model)]
    if not steps:
        steps = [f"{machine} does {jobs}." for machine, jobs in machine_duties(model)]
        reason = model.bound.reason if model.bound and model.value_proved else ""
        steps.append(f"The {problem.goal.title} is {problem.value_text(model.value)}. {reason}")
    return {"chart": gantt_chart(model), "steps": steps}


def _digest(text: str) -> str:
    """A short name for a text, since a course system keeps only 4,096 characters for a student."""
    return f"exercise:{RandomStream(text).below(2**48):x}"
