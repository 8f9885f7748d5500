"""A class's variants of an exercise, written as text, JSON, CSV, papers or a key."""

import json
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from whistlestop.errors import InputError
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import exact
from whistlestop.progress import Work, done, rescaled
from whistlestop.reading.context import warn
from whistlestop.topics.exercise.editing import write_tasks
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.students import Student, student_key
from whistlestop.topics.exercise.tables import csv_text
from whistlestop.topics.exercise.wording import PUBLIC_SOLVER, marking_scheme, summary
from whistlestop.writing.columns import table


class StudentVariant(NamedTuple):
    """A student, the ID from which their numbers come, and the model answer to them."""

    student: Student
    id: str
    model: Schedule


def class_variants(exercise: Exercise, students: Sequence[Student]) -> Work[list[StudentVariant]]:
    """Each student's variant. One who is listed twice has one, but a shared name is refused."""
    variants: dict[str, StudentVariant] = {}
    for number, student in enumerate(students):
        yield done(number / len(students))
        known_as = student.aliases[0]
        if (key := student_key(known_as)) not in variants:
            solving = rescaled(
                exercise.solving(known_as), number / len(students), 1 / len(students)
            )
            variants[key] = StudentVariant(student, known_as, (yield from solving))
        elif not student.ids:
            message = f"Two students are called {known_as}. Add their email addresses or IDs."
            raise InputError(message, "students")
    return list(variants.values())


def as_text(exercise: Exercise, variants: Sequence[StudentVariant]) -> str:
    """What was set, the class's link, and each student's sizes and value."""
    rows = [
        (row["student"], " ".join(row["sizes"]), row["value"]) for row in _rows(exercise, variants)
    ]
    parts = [f"{summary(exercise)}\n{marking_scheme(exercise)}\n{PUBLIC_SOLVER}", exercise.link()]
    parts += ["Put your site’s address before the link, or give it as --site."] * (
        "://" not in exercise.site
    )
    parts += [table([("Student", "Sizes", "Value"), *rows])] * bool(rows)
    return "\n\n".join(parts) + "\n"


def as_json(exercise: Exercise, variants: Sequence[StudentVariant]) -> str:
    """The class's link as `challenge`, and an object for each of the `students`."""
    return json.dumps({"challenge": exercise.link(), "students": _rows(exercise, variants)}) + "\n"


def as_csv(exercise: Exercise, variants: Sequence[StudentVariant]) -> str:
    """Each student's own link, for a mail merge. It gives no answer away."""
    rows = [(row["student"], row["name"], row["link"]) for row in _rows(exercise, variants)]
    return csv_text([("student", "name", "link"), *rows])


def as_papers(exercise: Exercise, variants: Sequence[StudentVariant]) -> str:
    """A page to print for each student."""
    from whistlestop.topics.exercise.papers import printed

    return printed(exercise, _printable(exercise, variants), is_key=False)


def as_key(exercise: Exercise, variants: Sequence[StudentVariant]) -> str:
    """Each student's model answer, to print."""
    from whistlestop.topics.exercise.papers import printed

    return printed(exercise, _printable(exercise, variants), is_key=True)


FORMATS: dict[str, Callable[[Exercise, Sequence[StudentVariant]], str]] = {
    "text": as_text,
    "json": as_json,
    "csv": as_csv,
    "papers": as_papers,
    "key": as_key,
}


def _rows(exercise: Exercise, variants: Sequence[StudentVariant]) -> list[dict[str, Any]]:
    """What the JSON says of each student. Numbers are exact, as text."""
    if exercise.is_personal and len({one.model.problem for one in variants}) < len(variants):
        warn("Some students have the same numbers. Give more jobs or a wider range.", "sizes")
    return [
        {
            "student": known_as,
            "name": student.name,
            "link": exercise.link(known_as),
            "sizes": [exact(job.size) for job in model.problem.jobs],
            "value": exact(model.value),
            "model_answer": exercise.link(known_as, write_tasks(model.tasks)),
        }
        for student, known_as, model in variants
    ]


def _printable(exercise: Exercise, variants: Sequence[StudentVariant]) -> list[tuple[str, str]]:
    """The name and ID on each paper. A problem that is the same for all needs no class list."""
    if not variants and exercise.is_personal:
        raise InputError("To print each student's numbers, give the class list.", "students")
    return [(one.student.name, one.id) for one in variants] or [("", "")]
