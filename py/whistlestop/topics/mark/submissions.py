"""Reads what a class handed in: each student in a text, a table or a zip, and their links."""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import unescape
from itertools import islice
from typing import NamedTuple

from whistlestop.errors import InputError, LimitError
from whistlestop.reading.context import blaming
from whistlestop.topics.exercise.students import (
    Student,
    find_header,
    headed_table,
    is_student,
    student_in_words,
    students_in,
)
from whistlestop.topics.exercise.tables import TableRow, sheets_of, structured_rows, text_of
from whistlestop.topics.mark import limits
from whistlestop.topics.mark.archives import files_in, owner_of, text_in_document
from whistlestop.topics.mark.links import (
    is_exercise_link,
    links_in,
    split_at_links,
    unwrapped_lines,
)

_TIME_STAMP = re.compile(
    r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}T?|\d\d?:\d\d(:[\d.]+)?( ?[AP]M)?( ?(Z|UTC|GMT)\S*)?", re.I
)
# Words that are found around a link, and in no name.
_PROSE = re.compile(
    r"\b(here|is|it|this|the|dear|hi|hello|thanks|regards|please|see|also|links?|answers?|solution"
    r"|week|homework|submissions?|schedule|attempt|professor|wishes|sincerely|cheers"
    r"|good (?:morning|afternoon|evening))\b",
    re.IGNORECASE,
)
_MAIL_HEADER = re.compile(r"[>\s]*(to|cc|subject|date|sent):", re.IGNORECASE)
_FROM = re.compile(r"\s*from:", re.IGNORECASE)
# A mail that names so many is a list that somebody has forwarded.
_NAMES_IN_A_LIST = 3


class Submission(NamedTuple):
    """A link, or "" if the student gave none, with its line and whose the export says it is."""

    line: int
    student: Student
    link: str


def read_submissions(source: str | bytes) -> list[Submission]:
    """The submissions in text, or in the bytes of a text file, a workbook or a zip.

    >>> export = "Surname,First name,Response\\nLee,Ann,#cells=FS-SF\\nChen,Bo,-"
    >>> [(one.student.name, one.link) for one in read_submissions(export)]
    [('Ann Lee', '#cells=FS-SF'), ('Bo Chen', '')]
    """
    with blaming("answers"):
        if len(source) > limits.MAX_ANSWERS_BYTES:
            raise LimitError(f"The answers may be at most {limits.MAX_ANSWERS_BYTES // 2**20} MB.")
        if files := files_in(source):
            found = (one for path, data in files for one in read_student_file(path, data))
        else:
            found = (one for one in _in_file(source))
        submissions = list(islice(found, limits.MAX_ANSWERS + 1))
        if len(submissions) > limits.MAX_ANSWERS:
            raise LimitError(f"At most {limits.MAX_ANSWERS:,} answers are marked at once.")
        if not any(one.link for one in submissions):
            raise InputError("There is no link among the answers. Students use “Copy my answer”.")
    return submissions


def read_student_file(path: str, data: bytes) -> list[Submission]:
    """The submissions in one of many files. One that cannot be read still stands for a student."""
    owner = owner_of(path)
    try:
        found = list(_in_file(data))
    except InputError:
        found = []
    # A course system's name for a file outranks whatever the student wrote in it.
    return [
        one if one.student.name and not owner.ids else one._replace(student=owner) for one in found
    ] or [Submission(1, owner, "")]


def _in_file(source: str | bytes) -> Iterator[Submission]:
    source = text_in_document(source) or source
    if sheets := sheets_of(source):
        for sheet in sheets:
            found = list(_in_table(sheet))
            if any(one.link for one in found):
                yield from found
        return
    text = text_of(source, "answers")
    rows = structured_rows(text)
    if not any(links_in(" ".join(cells)) for _, cells in rows):
        rows = headed_table(text)
        # A line of a letter may look like headings, but its links then stand in no columns.
        if not any(len(cells) > 1 and links_in(" ".join(cells)) for _, cells in rows):
            rows = []
    yield from _in_table(rows) if rows else _in_mails(unwrapped_lines(text))


def _in_table(rows: Sequence[TableRow]) -> Iterator[Submission]:
    index, roles = find_header(rows)
    if not roles:
        for line, cells in rows:
            yield from _in_lines([(line, "\t".join(cells))])
        return
    headings = [cell.lower().strip() for cell in rows[index][1]]
    # Beside each response, Moodle repeats the lecturer's question and model answer.
    has_responses = any(heading.startswith("response") for heading in headings)
    skipped = {
        column
        for column, heading in enumerate(headings)
        if has_responses and re.match(r"question|right ?answer", heading)
    }
    for student, (line, cells) in students_in(rows):
        answers = (cell for column, cell in enumerate(cells) if column not in skipped)
        links = links_in("\n\n".join(answers)) or [""] * is_student(student)
        yield from (Submission(line, student, link) for link in links)


def _in_mails(lines: Iterable[tuple[int, str]]) -> Iterator[Submission]:
    """The links in some text. Those in a mail are its sender's, whatever words stand by them."""
    mails: list[list[tuple[int, str]]] = [[]]
    for number, line in lines:
        if _FROM.match(line):
            mails.append([])
        mails[-1].append((number, line))
    yield from _in_lines(mails[0])
    for mail in mails[1:]:
        sender, found = _named_in(mail[0][1]), list(_in_lines(mail))
        is_list = len({one.student.name for one in found}) >= _NAMES_IN_A_LIST
        for one in found:
            yield one if not sender or is_list or one.student.ids else one._replace(student=sender)


def _in_lines(lines: Iterable[tuple[int, str]]) -> Iterator[Submission]:
    """Each link, under the name before it on its line, or else the nearest name above it."""
    above = Student()
    for number, line in lines:
        pieces = list(split_at_links(line))
        has_answer = any(is_exercise_link(link) for _, link in pieces)
        for words, link in pieces:
            above = _named_in(words) or above
            if is_exercise_link(link) or (above.name and not has_answer):
                yield Submission(number, above, link)
        if pieces:
            above = Student()
        elif not _MAIL_HEADER.match(line) and (named := _named_in(line)):
            # A name and an ID may have a line each.
            above = named if "name" in named.details or above.ids else above.merged(named)


def _named_in(text: str) -> Student | None:
    """The student named by the last block of some text or HTML that looks like a name."""
    for block in reversed(re.split(r"</?(?:p|li|div|br|h\d|tr)\b[^<>]*>", text[-2000:])):
        words = unescape(re.sub(r'^"[^<>]*>|<(?![^<>\s]+@)[^<>]*+>?', " ", block))
        words = _TIME_STAMP.sub("", words).replace('"', " ").rstrip(" \t:,;|=([*`-–—<")
        # A bullet, a list's number, a table's edge or a label is no part of a name.
        words = re.sub(
            r"(?i)^(?:[\s>#*•|,;)\]-]|\d+[.)] |(?:name|from|student|e-?mail|id):)*+", "", words
        )
        student = student_in_words(words)
        name = student.details.get("name", "")
        if _PROSE.search(name) or len(name.split()) > 6 or name.startswith("``"):
            student.details.pop("name")
        if is_student(student):
            return student
    return None
