"""The role of each column of a table: by its heading, or else by its content."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from whistlestop.reading.numbers import shown
from whistlestop.reading.table import BLANKS, SheetLine, is_time, kind_of
from whistlestop.reading.table.headings import JOB_COLUMNS, MARKED, Heading, words_of
from whistlestop.reading.table.subjects import ORDER, TEAM, TableKind
from whistlestop.reading.units import UNITS
from whistlestop.reading.vocabulary import stem, words

_SAMPLE_LINES = 200
# The others, such as "cycle" and "shift", are as often part of a heading about time.
_HEADING_UNITS = words("km mile kilometre kilometer month")
_NUMBERED_MACHINE = re.compile(
    r"(?i)(?:time|p|m|machine|printer)(?: on \w*?)?[ _]?\d++(?: ?\(\w+\))?"
)
# The headings of a flow shop or a job shop.
SHOP = re.compile(r"(?i)\b(?:(?:stage|operation|op|step)[ _]?\d|set-?up|routing)")
COUNT_CELL = re.compile(
    r"(?i)(?:[x×']|qty:?)? ?(\d[\d.,]*+)(?: ?[x×]| (?:pcs|off|stk|stück|\w{4,}s)\.?)?"
)


@dataclass(eq=False)
class TableColumn:
    """A column with a sample of its filled `cells`, and its `role`, which is blank if it has none.

    If the role is in `doubt`, that says so, and `other` is the other likely role.
    """

    at: int
    heading: Heading
    cells: list[str]
    role: str = ""
    doubt: str = ""
    other: str = ""

    @property
    def label(self) -> str:
        """What a message calls it after the word "column"."""
        return shown(self.heading.text) if self.heading.text else str(self.at + 1)

    @property
    def is_numbering(self) -> bool:
        return len(self.cells) > 1 and self.cells == [str(n + 1) for n in range(len(self.cells))]

    def mostly(self, test: Callable[[str], object]) -> bool:
        """Whether more than half of its cells pass a test."""
        return 2 * sum(bool(test(cell)) for cell in self.cells) > len(self.cells)

    def query(self, role: str, reading: str, other: str) -> None:
        """Give it a role, and say in a `reading` that it may have the `other`."""
        self.role, self.other, self.doubt = role, other, f"Column {self.label} {reading}."


def columns_of(
    headings: Sequence[Heading],
    body: Sequence[SheetLine],
    subject: TableKind,
    machines: Sequence[str],
) -> list[TableColumn]:
    """Every column, with the role that it is to be read in."""
    sample = body[:_SAMPLE_LINES]
    width = max([len(headings), *(len(line.cells) for line in sample if not headings)])
    columns = [
        TableColumn(at, heading, [line.cell(at) for line in sample if line.cell(at) not in BLANKS])
        for at, heading in enumerate(headings or [Heading("")] * width)
    ]
    for column in columns:
        if column.heading.strength == MARKED or column.heading.role in JOB_COLUMNS:
            column.role = column.heading.role
    if subject is ORDER:
        _find_machines([column for column in columns if not column.role], machines)
    for role, find in _FINDERS:
        if not any(column.role == role for column in columns):
            find(
                [c for c in columns if not c.role and (c.cells or role == "time")], columns, subject
            )
    return columns


def _find_machines(free: list[TableColumn], machines: Sequence[str]) -> None:
    names = {name.casefold() for name in machines} - {""}
    numbered = [column for column in free if _NUMBERED_MACHINE.fullmatch(column.heading.text)]
    for column in free:
        name = re.sub(r"(?i)^time on | time$| ?\(\w+\)$", "", column.heading.text).casefold()
        is_named = {name, column.heading.text.casefold()} & names
        if is_named or (numbered[1:] and column in numbered):
            column.role = "machine"


def _find_times(free: list[TableColumn], every: list[TableColumn], subject: TableKind) -> None:
    """Find the times or sizes. Several columns are the parts of one, or else must agree."""
    if any(column.role == "machine" for column in every):
        return
    headed = [column for column in free if column.heading.role == "time"]
    for column in _best_headed(headed, every) if headed else _by_content(free, every, subject):
        column.role = "time"
        named = (word for word in words_of(column.heading.text) if stem(word) in _HEADING_UNITS)
        if subject is TEAM and not column.heading.suffix and (unit := next(named, "")):
            column.heading = column.heading._replace(suffix=f" {unit}")
    unknown = [c for c in free if c.heading.text and not c.heading.role and c.mostly(is_time)]
    is_sizeless = not any(c.role == "time" or c.heading.role == "count" for c in every)
    if (
        subject is ORDER
        and is_sizeless
        and unknown[1:]
        and not SHOP.search(unknown[0].heading.text)
    ):
        for column in unknown:
            column.role = "machine"
        unknown[0].query("machine", "and those like it are read as machines' times", "time")


def _best_headed(headed: list[TableColumn], every: list[TableColumn]) -> list[TableColumn]:
    filled = [column for column in headed if column.mostly(kind_of)] or headed
    # Beside Hours, Output is what was made in them.
    filled = [c for c in filled if words_of(c.heading.text) != ["output"]] or filled
    strongest = max(column.heading.strength for column in filled)
    # A weaker column that has gaps of its own fills those of the stronger.
    has_gaps = sum(len(c.cells) for c in filled) <= max(len(c.cells) for c in every)
    return [
        c for c in filled if c.heading.strength == strongest or (c.heading.strength and has_gaps)
    ]


def _by_content(
    free: list[TableColumn], every: list[TableColumn], subject: TableKind
) -> list[TableColumn]:
    figures = [c for c in free if c.mostly(kind_of) and c.heading.role in ("", "number")]
    with_units = [
        c for c in figures if c.mostly(lambda cell: kind_of(cell) in ("duration", "rate"))
    ]
    worded = [
        c
        for c in figures
        if c.mostly(lambda cell: kind_of(cell) == "measure" and not COUNT_CELL.fullmatch(cell))
    ]
    worded += [c for c in figures if c.mostly(lambda cell: kind_of(cell) == "measure")][-1:]
    worded += [c for c in figures if _HEADING_UNITS & set(map(stem, words_of(c.heading.text)))]
    # Weight is the size if nothing else is, and "Hours worked" the time beside what was made.
    spare = [c for c in every if c.role == "weight" and c.heading.strength != MARKED]
    if any(column.heading.role in ("made", "count") for column in free) and subject is TEAM:
        spare = [c for c in free if c.heading.role == "other" and c.heading.suffix]
    # Under a heading that we cannot read, a bare number might be in any unit.
    is_headless = not any(column.heading.text for column in every)
    bare = figures if is_headless and len([c for c in figures if not c.is_numbering]) < 3 else []
    found = (
        with_units
        or worded[:1]
        or spare
        or [c for c in bare if not c.mostly(_is_count)]
        or bare[-1:]
    )
    is_alone = len(bare) == 1 and subject is ORDER and len(every) > 1
    if is_alone and found == bare and all(map(str.isdecimal, bare[0].cells)):
        bare[0].query("time", "is read as the size of one item, not as how many", "count")
    return found if len(found) == 1 else []


def _find_unit(free: list[TableColumn], every: list[TableColumn], subject: TableKind) -> None:
    """Find a column of such as min, parts/h or per day. A lone letter may be a model's name."""
    for column in free:
        if column.mostly(lambda c: (c in UNITS or c[1:]) and not kind_of(c) and is_time(f"1 {c}")):
            column.role = "unit"
            return


def _find_made(free: list[TableColumn], every: list[TableColumn], subject: TableKind) -> None:
    """Find how many each agent made in the time given, if that is not the time for one."""
    time = next((column for column in every if column.role == "time"), None)
    if subject is ORDER or not time or time.heading.strength == 3 or time.heading.is_rate:
        return
    is_worked = time.heading.role == "other"
    for column in (column for column in free if column.mostly(_is_count)):
        is_output = column.heading.role == "made" or words_of(column.heading.text) == ["output"]
        is_large = is_worked or column.mostly(lambda cell: re.match(r"\d\d", cell))
        is_units = is_large and column.heading.has(words("units pcs amount"))
        if is_output or (is_units and (is_worked or time.heading.suffix == " h")):
            column.query("made", "is read as the items made in the time given", "count")
            return
        if is_units or (is_large and column.heading.role == "count" and column.at > time.at > 0):
            column.query("count", "is read as how many workers, not as items made", "made")


def _find_count(free: list[TableColumn], every: list[TableColumn], subject: TableKind) -> None:
    whole = [column for column in free if column.mostly(_is_count)]
    headed = [
        c for c in free if c.heading.role == "count" and (c.heading.strength > 1 or c in whole)
    ]
    if headed:
        max(headed, key=lambda column: column.heading.strength).role = "count"
        return
    is_headless = not any(column.heading.text for column in every)
    unknown = [column for column in whole if column.heading.role in ("", "number")]
    counting = [column for column in unknown if not _may_label(column, every, subject)]
    for column in unknown:
        if counting == [column] and (is_headless or column.heading.role):
            column.role = "count"
            if column.is_numbering and is_headless:
                column.query(
                    "count", "is read as how many, though it may only number the rows", "id"
                )
        elif not (column.is_numbering and len(column.heading.text) in range(1, 5)):
            column.query("", f"is not used, though it may say how many {subject.thing}s", "count")


def _may_label(column: TableColumn, every: list[TableColumn], subject: TableKind) -> bool:
    """Whether whole numbers seem to label the rows, as 1, 2, 3 or 7, 9, 12 at their start do."""
    if column.heading.role == "number":
        numbers = [int(cell) for cell in column.cells if cell.isdecimal() and not cell[18:]]
        return not column.at and bool(numbers[1:]) and all(a < b for a, b in pairwise(numbers))
    is_after_one_word = column.at and len(set(every[column.at - 1].cells)) == 1
    is_first = not column.at and (subject is ORDER or len(every) > 2)
    return column.is_numbering and bool(is_after_one_word or is_first)


def _find_name(free: list[TableColumn], every: list[TableColumn], subject: TableKind) -> None:
    named = [column for column in free if column.heading.role == "name"]
    texts = [c for c in free if c.heading.role != "other" and not c.mostly(is_time)]
    ids = [column for column in free if column.heading.text.lower().endswith("id")]
    first = [column for column in free[:1] if not column.at and not column.mostly(is_time)]
    if found := named or texts[:1] or ids or first:
        max(
            found, key=lambda c: (not c.mostly(is_time), c.heading.strength, len({*c.cells}))
        ).role = "name"
    # Other jobs may be named under After by their numbers or codes.
    if after := next((column for column in every if column.role == "after"), None):
        named_after = set(re.split(r"[,; ]+", " ".join(after.cells)))
        codes = [c for c in free if named_after.issubset(c.cells)]
        codes += (c for c in free if c in ids or c in named or c.heading.role == "number")
        for column in [code for code in codes if not code.role][:1]:
            column.role = "id"


def _is_count(cell: str) -> bool:
    return bool(
        re.fullmatch(r"[\d,. ]++", cell) and not re.search(r"[.,](?!0+$)\d\d?$|^0[.,]", cell)
    ) or (not is_time(cell) and bool(COUNT_CELL.fullmatch(cell)))


_FINDERS = (
    ("time", _find_times),
    ("unit", _find_unit),
    ("made", _find_made),
    ("count", _find_count),
    ("name", _find_name),
)
