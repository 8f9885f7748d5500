"""Marks as the CSV files that Moodle's and Canvas's gradebooks import."""

from collections.abc import Sequence

from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.tables import csv_text
from whistlestop.topics.mark.marking import Mark

# Moodle's grading worksheet is refused without this column, even if it is blank.
_MODIFIED = "Last modified (grade)"


def as_moodle(_: Exercise, marks: Sequence[Mark]) -> str:
    """The export's own identifying columns, then the grade and the feedback."""
    records = [mark.record.columns or _usual_columns(mark) for mark in marks]
    headings = list(dict.fromkeys(heading for record in records for heading in record))
    headings += [_MODIFIED] * ("Identifier" in headings and _MODIFIED not in headings)
    rows = (
        [*(record.get(heading, "") for heading in headings), mark.grade, mark.reason]
        for record, mark in zip(records, marks, strict=True)
    )
    return csv_text([[*headings, "Grade", "Feedback comments"], *rows])


def as_canvas(exercise: Exercise, marks: Sequence[Mark]) -> str:
    """Canvas's five columns for a student, and one assignment that has the exercise's title.

    Any further column would become an assignment too, so there is no feedback.
    """
    rows: list[list[object]] = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", exercise.title],
        ["Points Possible", "", "", "", "", 100],
    ]
    for mark in marks:
        known = _usual_details(mark)
        ids = (
            known.get("id", ""),
            known.get("number", ""),
            known.get("login", known.get("email", "")),
        )
        rows.append([mark.student, *ids, known.get("section", ""), mark.grade])
    return csv_text(rows)


def _usual_details(mark: Mark) -> dict[str, str]:
    """What the export says of a student, or else the name in their link."""
    return mark.record.details or {"email" if "@" in mark.student else "name": mark.student}


def _usual_columns(mark: Mark) -> dict[str, str]:
    """What is known of a student who had no row in a table, under Moodle's headings."""
    headings = {"name": "Full name", "email": "Email address", "number": "ID number"}
    return {headings[role]: text for role, text in _usual_details(mark).items() if role in headings}
