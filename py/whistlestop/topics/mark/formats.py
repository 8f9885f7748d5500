"""A class's marks as text, CSV and JSON, and the list of every format."""

import json
from collections import Counter
from collections.abc import Callable, Sequence

from whistlestop.numerals import counted
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.tables import csv_text
from whistlestop.topics.exercise.wording import marking_scheme, summary
from whistlestop.topics.mark.gradebooks import as_canvas, as_moodle
from whistlestop.topics.mark.marking import UNKNOWN_ID, Mark
from whistlestop.writing.columns import table

_MOST_MISTAKES = 5


def tally(marks: Sequence[Mark]) -> str:
    """How many students met the challenge, in a sentence."""
    met = sum(mark.met for mark in marks)
    return f"{met:,} of {counted(len(marks), 'student')} met the challenge."


def commonest_mistakes(marks: Sequence[Mark]) -> list[str]:
    """The kinds of fault that most students made, each with its count."""
    counts = Counter(mark.mistake for mark in marks if mark.mistake).most_common(_MOST_MISTAKES)
    return [f"{mistake}: {counted(count, 'student')}" for mistake, count in counts]


def advice(marks: Sequence[Mark]) -> str:
    """What to do if the export may lack the IDs from which the students' numbers came."""
    unknown = sum(mark.mistake == UNKNOWN_ID for mark in marks)
    return bool(unknown) * (
        f"The export does not list the ID in {counted(unknown, 'link')}. If it lacks the kind of "
        "ID that students typed, add a class list that has it."
    )


def as_text(exercise: Exercise, marks: Sequence[Mark]) -> str:
    """What was set, a table of marks, and the commonest mistakes."""
    rows = [(one.student or f"(line {one.line})", one.grade, one.reason) for one in marks]
    mistakes = "".join(f"\n  {line}" for line in commonest_mistakes(marks))
    parts = (
        f"{summary(exercise)}\n{marking_scheme(exercise)}",
        table([("Student", "Grade", "Feedback"), *rows]),
        tally(marks) + f"\nCommonest mistakes:{mistakes}" * bool(mistakes),
    )
    return "\n\n".join(parts) + "\n"


def as_csv(exercise: Exercise, marks: Sequence[Mark]) -> str:
    """A column for each field of a mark. A puzzle's has no grade, as programs rely on its seven."""
    names = [*Mark._fields, *["grade"] * (exercise.kind != "puzzle")]
    rows = (["" if row[name] is None else row[name] for name in names] for row in map(_row, marks))
    return csv_text([names, *rows])


def as_json(_: Exercise, marks: Sequence[Mark]) -> str:
    """A list with an object for each mark."""
    return json.dumps([_row(mark) for mark in marks]) + "\n"


FORMATS: dict[str, Callable[[Exercise, Sequence[Mark]], str]] = {
    "text": as_text,
    "csv": as_csv,
    "json": as_json,
    "moodle": as_moodle,
    "canvas": as_canvas,
}


def _row(mark: Mark) -> dict[str, object]:
    added = {"met": "yes" if mark.met else "no", "grade": mark.grade, "mistake": mark.mistake}
    return mark._asdict() | added
