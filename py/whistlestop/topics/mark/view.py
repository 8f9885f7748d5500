"""Answers the Mark view: a class's marks as a table, and as files for a gradebook."""

from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import collecting
from whistlestop.progress import Search, found
from whistlestop.reading.links import read_link
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.settings import read_exercise_link
from whistlestop.topics.exercise.students import read_class_list
from whistlestop.topics.exercise.tables import uploaded
from whistlestop.topics.exercise.wording import marking_scheme, summary
from whistlestop.topics.mark.formats import FORMATS, advice, commonest_mistakes, tally
from whistlestop.topics.mark.marking import Mark, mark_class
from whistlestop.topics.mark.submissions import read_submissions


class MarkRow(TypedDict):
    """One student's line of the table."""

    student: str
    grade: int
    reason: str
    line: int
    # The fields that show the student's work under the lecturer's exercise, if there is any.
    work: dict[str, str] | None


class Marks(TypedDict):
    """The whole answer. `files` has the text of each format that can be downloaded."""

    setting: str
    tally: str
    warnings: list[str]
    mistakes: list[str]
    rows: list[MarkRow]
    files: dict[str, str]


def answer(ask: Ask) -> Search[Marks]:
    """The marks for a link `against`, of `answers` or a file's `data`, with any `students` file."""
    exercise = read_exercise_link(ask.get("against", ""))
    source = uploaded(ask["data"], "answers") if "data" in ask else ask.get("answers", "").rstrip()
    with collecting() as warnings:
        submissions = read_submissions(source) if source else []
        listed = read_class_list(uploaded(ask["students"], "students")) if "students" in ask else []
    marks = yield from mark_class(exercise, submissions, listed if submissions else [])
    yield found(
        {
            "setting": f"{summary(exercise)} {marking_scheme(exercise)}",
            "tally": tally(marks),
            "warnings": list(filter(None, [*map(str, warnings), advice(marks)])),
            "mistakes": commonest_mistakes(marks),
            "rows": [_row(exercise, mark) for mark in marks],
            "files": {name: FORMATS[name](exercise, marks) for name in ("moodle", "canvas", "csv")},
        }
    )


def _row(exercise: Exercise, mark: Mark) -> MarkRow:
    work = None
    if mark.halts is not None:
        text = read_link(mark.link)[exercise.answer_field]
        work = {**exercise.fields, "student": mark.marked_as, exercise.answer_field: text}
    return {
        "student": mark.student,
        "grade": mark.grade,
        "reason": mark.reason,
        "line": mark.line,
        "work": work,
    }
