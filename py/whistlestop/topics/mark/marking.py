"""Gives each student of a class one mark, against the lecturer's own exercise.

Whose an answer is comes from the export. Of the link, only the schedule is believed.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple
from urllib.parse import unquote_plus

from whistlestop.errors import InputError
from whistlestop.progress import Work, done
from whistlestop.reading.links import read_link
from whistlestop.topics.exercise.checking import Feedback
from whistlestop.topics.exercise.editing import Drawing, read_tasks
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.puzzles import Puzzle, read_puzzle
from whistlestop.topics.exercise.students import Student, clean_name, student_key
from whistlestop.topics.mark.submissions import Submission

_NO_LINK = Feedback("unfinished", "No link was handed in.", "Nothing was handed in")
_NO_WORK = Feedback(
    "unfinished",
    "The link holds no answer: it was cut short, or copied before any work.",
    "The link holds no answer",
)
_COPIED = "The answer is another student’s"
UNKNOWN_ID = "The ID in the link is not in the export"


class MarkColumns(NamedTuple):
    """The fields of a mark that are the columns of its CSV."""

    student: str
    met: bool
    halts: int | None
    reason: str
    listed_as: str
    line: int
    link: str


class Mark(MarkColumns):
    """One student's result. `halts` is None if their link holds no answer to the exercise.

    `listed_as` is the name in the export. `student` is that, or failing it the name in the link.
    `line` is where the answer starts in its file.
    """

    # From 0 to 100.
    grade: int = 0
    # The kind of fault, if there is one.
    mistake: str = ""
    record: Student = Student()
    # The ID whose numbers the answer was checked against.
    marked_as: str = ""


def mark_class(
    exercise: Exercise, submissions: Sequence[Submission], class_list: Sequence[Student] = ()
) -> Work[list[Mark]]:
    """A mark for each student, in order of first mention. Of several answers the best counts."""
    groups = _by_student(submissions, class_list)
    marker = _Marker(exercise, [group[0].student for group in groups])
    marks: list[Mark] = []
    for group in groups:
        yield done(len(marks) / len(groups))
        # With no ID, two students of one name would pass for one, so the lecturer is told.
        rows = 1 if group[0].student.ids else len({one.line for one in group})
        note = f" This is the best of {rows} answers under this name." * (rows > 1)
        tries = [marker.mark(submission, note) for submission in reversed(group)]
        marks.append(max(tries, key=lambda one: (one.grade, one.halts is not None, bool(one.link))))
    return marks


def _by_student(
    submissions: Sequence[Submission], class_list: Sequence[Student]
) -> list[list[Submission]]:
    """Each student's submissions, with what the class list adds. Absentees come last."""
    listed = defaultdict(list)
    for student in class_list:
        for key in _keys(student):
            listed[key].append(student)
    groups: dict[object, list[Submission]] = {}
    for number, one in enumerate(submissions):
        student = one.student
        aliases = [student_key(alias) for alias in student.aliases or [_signature(one.link)]]
        matches = (listed[key][0] for key in aliases if len(listed[key]) == 1)
        match = next((match for match in matches if not student.contradicts(match)), None)
        identity = id(match) if match else aliases[0] or (number,)
        groups.setdefault(identity, []).append(
            one._replace(student=student.merged(match)) if match else one
        )
    absent = (student for student in class_list if id(student) not in groups)
    return [*groups.values(), *([Submission(0, student, "")] for student in absent)]


def _keys(student: Student) -> set[str]:
    return set(map(student_key, student.aliases))


def _signature(link: str) -> str:
    """The name or ID in a link, even a damaged one."""
    names = re.findall(r"[#&]student=([^&]*)", link)
    return clean_name(unquote_plus(names[-1])) if names else ""


class _Marker:
    """Marks one submission at a time, knowing who else is in the class."""

    def __init__(self, exercise: Exercise, students: Sequence[Student]) -> None:
        self.exercise = exercise
        self.students = students
        self.owners = {key: student for student in students for key in _keys(student)}

    def mark(self, submission: Submission, note: str) -> Mark:
        """The mark for one link, with a note after its feedback."""
        line, student, link = submission
        signed = _signature(link)
        try:
            verdict, marked_as = self._verdict(student, signed, link)
        except InputError as error:
            if error.field not in (None, "cells", "schedule"):
                raise
            sentence = f"The link cannot be read. {error}{self._difference(link)}"
            verdict, marked_as = Feedback("invalid", sentence, "The link cannot be read"), ""
        is_met, name, reason = verdict.status == "met", student.name, verdict.sentence + note
        mark = Mark(name or signed, is_met, verdict.halts, reason, name, line, link)
        mark.grade, mark.mistake = self.exercise.grade(verdict), verdict.mistake
        mark.record, mark.marked_as = student, marked_as
        return mark

    def _verdict(self, student: Student, signed: str, link: str) -> tuple[Feedback, str]:
        """The verdict on a link, and the ID whose numbers it was checked against."""
        exercise = self.exercise
        answer = _fields(link).get(exercise.answer_field, "").strip()
        if not answer:
            return _NO_WORK if link else _NO_LINK, ""
        aliases = student.aliases or [signed]
        is_own = not signed or student_key(signed) in map(student_key, aliases)
        owner = None if is_own else self.owners.get(student_key(signed))
        note = self._difference(link)
        if exercise.is_personal:
            aliases = [signed, *aliases] if is_own and signed else aliases
            sizes = self._sizes(answer, aliases[0])
            marked_as = next((alias for alias in aliases if self._set_for(alias) == sizes), "")
            if not marked_as:
                if not is_own and not note:
                    return _copied(owner, signed), ""
                if all(sizes) and (owner := self._by_sizes.get(sizes)):
                    return _copied(owner, signed), ""
            marked_as = marked_as or aliases[0]
            note += " Only the link says whose this is." * (not student.name)
        elif owner:
            return _copied(owner, signed), ""
        else:
            marked_as = ""
            note += f" The link is signed “{signed}”." * (not is_own)
        verdict = exercise.check(answer, marked_as)
        return verdict._replace(sentence=verdict.sentence + note), marked_as

    def _sizes(self, answer: str, alias: str) -> tuple[Fraction, ...]:
        """The work that the bars give to each job, on the machines that are set for an ID."""
        problem = self.exercise.problem(alias)
        drawing = Drawing(problem, read_tasks(answer, problem))
        return tuple(job.size * (1 - drawing.share_left(at)) for at, job in enumerate(problem.jobs))

    def _set_for(self, alias: str) -> tuple[Fraction, ...]:
        """The sizes that are drawn for an ID."""
        return tuple(job.size for job in self.exercise.problem(alias).jobs)

    @cached_property
    def _by_sizes(self) -> dict[tuple[Fraction, ...], Student]:
        """Whose jobs have which sizes, to tell a copy in which the name was changed."""
        return {self._set_for(one.aliases[0]): one for one in self.students if one.name}

    def _difference(self, link: str) -> str:
        """A sentence, if the link poses something other than what was set."""
        source = self.exercise.source
        with suppress(InputError):
            fields = _fields(link)
            if not isinstance(source, Puzzle):
                seeds = (student_key(one.get("seed", "")) for one in (fields, self.exercise.fields))
                is_other = "seed" in fields and len(set(seeds)) > 1
                return " The link is for another exercise." * is_other
            posed = read_puzzle(fields)
            if _shape(posed) != _shape(source):
                return " The link is for another team."
            if posed.goal != source.goal:
                goal = "none" if posed.goal is None else posed.goal
                return f" The link’s own goal, {goal}, is ignored."
        return ""


def _copied(owner: Student | None, signed: str) -> Feedback:
    if owner:
        return Feedback("invalid", f"This is another student’s answer: {owner.name}’s.", _COPIED)
    sentence = (
        f"This is another student’s answer, or a mistyped ID: it is for “{signed}”, "
        "which is not among this student’s IDs."
    )
    return Feedback("invalid", sentence, UNKNOWN_ID)


def _fields(link: str) -> dict[str, str]:
    return read_link(link) if re.search("#.*=", link) else {}


def _shape(puzzle: Puzzle) -> set[tuple[object, int]]:
    return {(kind.time, kind.agents) for kind in puzzle.team.types}
