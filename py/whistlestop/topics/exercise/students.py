"""Who a student is: the names and IDs in a row of a class list or of an export."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.reading.context import blaming
from whistlestop.topics.exercise.limits import MAX_FILE_BYTES, MAX_STUDENTS
from whistlestop.topics.exercise.tables import (
    TableRow,
    delimited_rows,
    sheets_of,
    structured_rows,
    text_of,
)

# The role of a column, by its heading.
_ROLES = {
    "first": r"(first|given|fore) ?names?|vorname|prénom|nombre|voornaam",
    "last": r"(last|family|sur) ?name|nachname|nom( de famille)?|apellidos?|achternaam",
    "name": r"(full|student|display|preferred)? ?name|first (name )?(and|&|/) (last|sur) ?name"
    r"|student|participant|author|learner|pupil|nom complet|vollständiger name|who are you",
    "email": r"(\w+ ){0,2}(e ?mail|courriel|correo) ?(address|adresse|electrónico)?|mail",
    "number": r"(student|candidate|matriculation|sis( user)?) ?(id|number|no)( number)?"
    r"|id ?number|matrikelnummer|(student )?id or e ?mail|e ?mail or (student )?id",
    "login": r"user ?name|(sis )?login( id)?|net ?id",
    "id": r"(user |canvas )?id|number",
    # Moodle's "Participant 17", and a column that its grading worksheet must keep.
    "participant": r"identifier",
    "modified": r"last modified grade",
    "section": r"section",
}
# The roles that tell one student from another, best first.
_UNIQUE = ("email", "number", "login", "id", "participant")
# The words that make a question of a heading, or tell two of one name apart.
_QUESTION = re.compile(r"^.*\byour |^(please )?(enter|type) | (here|please|below|of student)$|\d$")
_NO_STUDENT = re.compile(
    r"((overall|group|class|grand) )?(average|mean|median|total)s?\b.*|points possible"
    r"|student, test|test student|(exported|generated|downloaded|printed|source|note)\b.*",
    re.IGNORECASE,
)
_EMAIL = re.compile(r"(?<![\w.+'-])[\w.+'-]++@[\w-]++(?:\.[\w-]+)+")
# A title or two may stand above the headings.
_HEADER_WITHIN = 8


@dataclass(frozen=True)
class Student:
    """What a table says of a student: the cell for each role, and the same cells by heading."""

    details: dict[str, str] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """The name, or failing that an ID, or "" if nothing is known."""
        parts = [self.details[role] for role in ("first", "last") if role in self.details]
        whole = self.details.get("name") if len(parts) < 2 else ""
        return whole or " ".join(parts) or next(iter(self.ids.values()), "")

    @property
    def ids(self) -> dict[str, str]:
        """The email address and the IDs, by role, best first."""
        return {role: self.details[role] for role in _UNIQUE if role in self.details}

    @property
    def aliases(self) -> list[str]:
        """Everything that the student may have typed as an ID, best first."""
        mailbox = self.details.get("email", "").partition("@")[0]
        surname, _, given = self.name.partition(", ")
        names = self.name, f"{given} {surname}".strip(), self.details.get("file", "")
        return list(dict.fromkeys(filter(None, (*self.ids.values(), *names, mailbox))))

    def contradicts(self, other: "Student") -> bool:
        """Whether two records give different IDs of one kind, and share none."""
        ours, theirs = ({student_key(text) for text in one.ids.values()} for one in (self, other))
        return bool(self.ids.keys() & other.ids.keys()) and not ours & theirs

    def merged(self, listed: "Student") -> "Student":
        """This record with a class list's, which spells the name better than a file does."""
        filled = {heading: cell for heading, cell in self.columns.items() if cell}
        return Student(self.details | listed.details, self.columns | listed.columns | filled)


def student_key(text: str) -> str:
    """An ID without its letter case, spaces, invisible marks, digit groups or leading zeros.

    It seeds a student's numbers, so it must never change.

    >>> student_key(" Ada.Lee @Uni.org"), student_key("00 42")
    ('ada.lee@uni.org', '42')
    """
    folded = unicodedata.normalize("NFKC", text).casefold()
    key = re.sub(r"[\s\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]", "", folded)
    if re.fullmatch(r"[0-9]{1,3}([.,'][0-9]{3})+", key):
        key = re.sub("[.,']", "", key)
    return re.sub(r"^0+(?=[0-9]+$)", "", key)


def clean_name(text: str) -> str:
    """A name on one line. Joiners stay, as Persian, Sinhala and emoji are spelt with them."""
    visible = re.sub(r"[\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]", "", text)
    words = re.sub(r"[\0-\x1f\x7f-\x9f\ud800-\udfff]", " ", visible).split()
    # ="007" is how exports keep a spreadsheet from changing a cell.
    return re.sub(r'^="(.*)"$', r"\1", " ".join(words))[: limits.MAX_NAME_LENGTH]


def student_in_words(text: str) -> Student:
    """The student whom some words name, with no heading to say which word is what.

    >>> student_in_words("Ann Lee, 20417, ann@uni.org").details
    {'email': 'ann@uni.org', 'number': '20417', 'name': 'Ann Lee'}
    """
    details = {}
    for role, pattern in ("email", _EMAIL), ("number", r"\b[A-Za-z]{0,3}[0-9]{4,}\b"):
        if match := re.search(pattern, text):
            details[role], text = match[0], text.replace(match[0], "")
    if name := clean_name(re.sub(r"\(\s*\)|<\s*>|[;|\t]", " ", text)).strip(' ,"'):
        details["name"] = name
    return Student(details)


def headed_table(text: str) -> list[TableRow]:
    """The rows of a text whose headings name students, or none if it is no such table."""

    def fit(separator: str) -> tuple[int, int]:
        rows = list(islice(delimited_rows(text, separator), _HEADER_WITHIN))
        index, roles = find_header(rows)
        return (len(roles), len(rows[index][1])) if roles else (0, 0)

    separator = max("\t;,|", key=fit)
    return list(delimited_rows(text, separator)) if any(fit(separator)) else []


def find_header(rows: Sequence[TableRow]) -> tuple[int, dict[int, str]]:
    """The index of the row of headings, and the role of each column that describes a student."""
    found = (_roles(cells) for _, cells in rows[:_HEADER_WITHIN])
    return max(enumerate(found), key=lambda header: len(header[1]), default=(0, {}))


def students_in(rows: Sequence[TableRow]) -> Iterator[tuple[Student, TableRow]]:
    """Each row below the headings, with the student whom it describes."""
    index, roles = find_header(rows)
    headings = [clean_name(cell) for cell in rows[index][1]]
    for line, cells in rows[index + 1 :]:
        if [clean_name(cell) for cell in cells] == headings:
            continue
        details: dict[str, str] = {}
        columns = {}
        for column, role in roles.items():
            cell = clean_name(cells[column]) if column < len(cells) else ""
            cell = "" if cell.lower() in ("anonymous", "-") or re.search("#.*=", cell) else cell
            cell = _whole_id(cell, line) if role in _UNIQUE else cell
            columns[headings[column]] = cell
            if cell:
                is_email = role in ("name", "number", "login") and _EMAIL.fullmatch(cell)
                details.setdefault(
                    "email" if is_email and "email" not in roles.values() else role, cell
                )
        yield Student(details, columns), (line, cells)


def is_student(student: Student) -> bool:
    """Whether a row is a person's, and not blank, a total or a footnote."""
    name = student.name
    is_person = "@" in student.details.get("email", "") or not _NO_STUDENT.fullmatch(name)
    return is_person and bool(re.search(r"[^\W_]", name))


def read_class_list(source: str | bytes) -> list[Student]:
    """The students in a table, or in a list with one on each line."""
    with blaming("students"):
        if len(source) > MAX_FILE_BYTES:
            raise LimitError(f"A class list may be at most {MAX_FILE_BYTES // 2**20} MB.")
        if sheets := sheets_of(source):
            rows = max(sheets, key=lambda sheet: bool(find_header(sheet)[1]))
        else:
            text = text_of(source, "students")
            # A mail program lists many addresses on one line.
            cut = re.sub(r"(@[\w.-]++>?) *[,;] *(?=[^@,;\n]*+@)", "\\1\n", text)
            lines: list[TableRow] = [(0, [line]) for line in cut.splitlines()]
            rows = structured_rows(text) or headed_table(text) or lines
        if find_header(rows)[1]:
            listed = [student for student, _ in students_in(rows)]
        else:
            listed = [student_in_words("\t".join(cells)) for _, cells in rows]
        students = list(filter(is_student, listed))
        if not students:
            raise InputError("The class list has no students. Give an email address or ID a line.")
        if len(students) > MAX_STUDENTS:
            raise LimitError(f"A class list may have at most {MAX_STUDENTS:,} students.")
    return students


def _whole_id(cell: str, line: int) -> str:
    """An ID as it was before a spreadsheet took it for a number."""
    if rounded := re.fullmatch(r"(\d)[.,](\d+)[eE]\+(\d\d?)", cell):
        if len(rounded[2]) != int(rounded[3]):
            raise InputError(
                f"Row {line}: a spreadsheet has rounded the ID {cell}. Export it again."
            )
        return rounded[1] + rounded[2]
    is_number = re.fullmatch(r"\d{1,3}([, ]\d{3})+|\d+\.0", cell)
    return re.sub(r"[, ]|\.0$", "", cell) if is_number else cell


def _roles(cells: Sequence[str]) -> dict[int, str]:
    """The role of each heading that has one. A row that names nobody has none."""
    short = (cell if len(cell) < 80 else "" for cell in cells)
    plain = (re.sub(r"\((?!grade).*\)|[^\w&/@]|_", " ", cell.lower()) for cell in short)
    headings = [_QUESTION.sub("", " ".join(heading.split())) for heading in plain]
    roles = {
        column: role
        for column, heading in enumerate(headings)
        for role, pattern in reversed(_ROLES.items())
        if re.fullmatch(pattern, heading)
    }
    if "completion time" in headings or "timestamp" in headings[1:2]:
        # A form numbers its responses, not its students.
        roles = {column: role for column, role in roles.items() if role != "id"}
    return roles if set(roles.values()) - {"section", "modified"} else {}
