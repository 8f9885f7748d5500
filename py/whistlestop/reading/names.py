"""A list of people, such as a squad, as it is typed or pasted from a chat or a spreadsheet."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from whistlestop.errors import InputError
from whistlestop.model.names import printable
from whistlestop.reading.context import warn, warn_of_unused
from whistlestop.reading.counts import read_count
from whistlestop.reading.markup import STAMP
from whistlestop.reading.numbers import shown
from whistlestop.reading.quantities import parse_quantity, scan
from whistlestop.reading.vocabulary import words

_KEEPER = r"g\.?k\.?|goal ?keepers?|keepers?|goalies?|(?:in )?goals?|in nets?"
_POSITION = re.compile(
    rf"(?i){_KEEPER}|def(?:enders?|en[cs]e)?|mid(?:s|field(?:ers?)?)?|fwd|forwards?|strikers?"
    r"|att(?:ack(?:ers?)?)?|wing(?:ers?)?|backs?|guards?|cent(?:re|er)|(?-i:[LCR][BMW]|ST|DF|MF|FW)"
)
_YES = re.compile(r"(?i)(?:yes|y|yep|yeah|ok|true|available|(?:is |i'?m )?in|can \w+(?: it)?)\W*")
_NO = re.compile(
    r"(?i)\b(?:no|out|away|absent|unavailable|injured|ill|sick|declined|sorry|can['’]?t|cannot|not|false"
    r"|won['’]t|holiday|missing)\b|^n$|[❌✖✗✘🚫👎]"
)
# A line with one of these words is talk, as is one with a digit in it among lines without.
_TALK = words(
    "team squad lineup line-up roster players names list for vs v versus match game fixture "
    "training tournament cup league kick kickoff kick-off meet venue pitch bring thanks "
    "thank thx cheers regards hi hello hey all everyone please see you luck the this is are at to "
    "today tomorrow tonight monday tuesday wednesday thursday friday saturday sunday coach manager "
    "ref referee total subs substitutes starters starting bench fc united name player home sent"
)
_STAFF = words(
    "coach manager ref referee venue pitch ko kick meet kit where when date time total "
    "snacks oranges fruit drinks"
)
# The headings of a list of replies.
_REPLIES = re.compile(
    r"(?i)(?:(?:not |un)?(?:going|attending|playing|available|coming)|declined|accepted|absent"
    r"|can['’]?t \w+(?: it)?)(?: \(\d+\))?"
)
_NAME_HEADING = re.compile(
    r"(?i)(?:(?:first|last|full|player|child|given|family)(?:['’]s)?[ _]?)?names?|surname"
    r"|players?|child|pupil|student"
)
_NOTE_HEADING = re.compile(
    r"(?i)(?:pos(?:itions?|\.)?|role|notes?|gk|keeper|goalie|avail\w+|playing|attending|coming"
    r"|here|status|rsvp)\??"
)
# Words around a list of names, and the time at which one name was sent.
_CHATTER = re.compile(
    r"(?i)^(?:(?:the |our )?(?:team|squad|players) (?:is|are)|we have|we['’]ve got) (?=.*,)"
    r"|(?<=[a-z]) (?:today|tomorrow|tonight)\W*$|(?:(?<=[a-z]{3}) \d\d?:\d\d(?: ?[ap]m)?$)"
)
# A bullet, or a number in a list or on a shirt.
_MARKER = re.compile(r"(?:[-–—*•·>]+ ?|[#(]?\d{1,3}(?:[.):\ufe0f\u20e3]+ ?| - | ))+(?=\D)")
_NUMBERED = re.compile(r"(?:^| )\d{1,3}[.)] ?(?=[^\d\s])")
_PICTURES = re.compile("[\u2600-\u27bf\ufe0f\U0001f000-\U0001faff]\u200d?|\\*")
_QUOTED = re.compile(r'("(?:[^"\\]|\\.)*+") ?(?:\((.*)\))?')
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*+)[)\]]")
_SEPARATOR = r"[,;\t،、\uff0c|]| (?:and|&|\+|/) "
_LONGEST_NAME = 4


class Name(NamedTuple):
    """A name, and the notes beside it as typed, such as GK. Or a line that `is_left_out`."""

    name: str
    notes: tuple[str, ...] = ()
    is_left_out: bool = False


@dataclass(frozen=True)
class NameList:
    """Every name and left-out line in the order given; or, in place of them, a `count`."""

    lines: list[Name]
    count: int | None = None

    @cached_property
    def names(self) -> list[Name]:
        return [line for line in self.lines if not line.is_left_out]

    @property
    def left_out(self) -> list[str]:
        return [line.name for line in self.lines if line.is_left_out]


def read_names(text: str, field: str = "players") -> NameList:
    r"""The people in a text. A name that may be something else draws a warning at `field`.

    >>> squad = read_names("Team for Saturday\n1. Ada (GK)\n2. Bo Li and Cy\nThanks")
    >>> [(one.name, *one.notes) for one in squad.names], squad.left_out
    ([('Ada', 'GK'), ('Bo Li',), ('Cy',)], ['Team for Saturday', 'Thanks'])
    """
    if (count := _count(text.strip(), field)) is not None:
        return NameList([], count)
    text = re.sub(r"(?<=\w\w)\. (?=[\w ]{3,20}:|Thanks|Cheers)", "\n", text.strip())
    # Words set apart above the list are its title, and a name under "Thanks" is the sender's.
    text = re.sub(r"\A(?=[\w']+ [\w' ]+\n\s*\n(?:.+\n){2}(?:.+\n?)+\Z)", "# ", text)
    text = re.sub(r"(?im)^((?:thanks|cheers|regards)\W*\n)(?=\w+\Z)", r"\1# ", text)
    # So is a first line that alone is bold. A name that is struck out is not coming.
    text = re.sub(r"\A\*([^*\n]++)\*(?=\n[^*]++\Z)", r"# \1", text)
    text = re.sub(r"~++([^~\n]++)~++", r"\1 (out)", text)
    lines = [line for line in text.splitlines() if _plain(line)]
    is_one = len(lines) == 1 and not text.startswith("# ")
    found = _table(lines, field) or list(_one_line(lines[0]) if is_one else _lines(lines))
    found = [one for one in found if re.search(r"\w", one.name)]
    found = _without_shirt_numbers(found)
    listed = NameList(found)
    if lines[2:] and len(found) == 2 * len(lines) and all(x.count(",") == 1 for x in lines):
        message = f"{shown(lines[0])} is read as two players, not as a surname and a first name."
        whole = (" ".join(map(_plain, reversed(line.split(",")))) for line in lines)
        warn(message, field, **{field: ", ".join(whole)})
    for one in listed.names:
        if doubt := doubt_about(one, listed, text):
            others = [line._replace(is_left_out=True) if line is one else line for line in found]
            warn(doubt, field, **{field: names_text(others)})
            break
    return listed


def doubt_about(one: Name, listed: NameList, text: str) -> str:
    """Why an entry that is read as a person may not be one, or a blank. Quotes settle it."""
    if json.dumps(one.name, ensure_ascii=False) in text:
        return ""
    parts = one.name.lower().split()
    if absent := next((note for note in one.notes if re.search(r"(?i)maybe|\?|tbc", note)), ""):
        return f"{shown(one.name)} is counted in, though marked {shown(absent)}."
    is_end = one in (listed.names[0], listed.names[-1]) and len(listed.names) > 3
    stands_out = (
        is_end
        and len(parts) > 1
        and all(" " not in other.name for other in listed.names if other is not one)
    )
    if (stands_out and "\n" in text) or (_TALK.intersection(parts) - {"player", "v"}):
        return f"{shown(one.name)} is read as one player. If it is not, leave it out."
    return ""


def names_text(lines: Sequence[Name]) -> str:
    """Text that `read_names` reads back to these lines.

    >>> names_text([Name("Ada", ("GK",)), Name("Coach")])
    'Ada (GK), "Coach"'
    """
    texts = []
    for name, notes, is_left_out in lines:
        is_plain = re.fullmatch(r"[^\W\d_][\w' -]*\w\.?|#?\d+|\w", name) and not _is_talk(name)
        noted = f" ({', '.join(notes)})" * bool(notes)
        if not (is_left_out or (is_plain and _entries(name + noted) == [Name(name, notes)])):
            name = json.dumps(name, ensure_ascii=False)
        texts.append("# " * is_left_out + name + noted)
    if any(line.is_left_out for line in lines):
        return "\n".join(texts)
    return ", ".join(texts) + "," * (len(texts) == 1 and not texts[0].isalpha())


def _count(text: str, field: str) -> int | None:
    """The number in "10" or "ten players"."""
    if re.fullmatch(r"[-+]?\d+(\.\d+)?|\d{1,3}(,\d{3})+", text):
        return read_count(text, field)
    noun = r"(?:players?|kids|children|girls|boys|people|pupils|students|of us|in (?:the )?squad)"
    found = re.fullmatch(rf"(?i)(?:we have |squad of |{noun}: ?)?([\w-]+)(?: {noun})?\.?", text)
    try:
        quantity = parse_quantity(found[1]) if found else None
    except InputError:
        return None
    return (
        read_count(str(quantity.value), field) if quantity and quantity.kind == "number" else None
    )


def _without_shirt_numbers(found: list[Name]) -> list[Name]:
    """The names less the number after each, if all have one and differ without it."""
    parts = [re.fullmatch(r"(\D+) \d\d?", one.name) for one in found if not one.is_left_out]
    if not parts[2:] or len({part[1] for part in parts if part}) < len(parts):
        return found
    return [
        one if one.is_left_out else one._replace(name=one.name.rpartition(" ")[0]) for one in found
    ]


def _plain(text: str) -> str:
    return " ".join(printable(" ".join(text.split()), blank="").split())


def _split(line: str, separator: str = _SEPARATOR) -> list[str]:
    """The parts of a line between separators that are outside quotes and brackets."""
    parts, start = [], 0
    for found in re.finditer(rf'"(?:[^"\\]|\\.)*+"|{_BRACKETS.pattern}|(?P<cut>{separator})', line):
        if found["cut"]:
            parts.append(line[start : found.start()])
            start = found.end()
    return [*parts, line[start:]]


def _one_line(line: str) -> list[Name]:
    """The names on a line that is the whole text, where spaces alone may part them."""
    if line.count(" - ") > 1 and not STAMP.match(line):
        return _entries(line.replace(" - ", ", "))
    if "," not in line and len(_NUMBERED.findall(line)) > 1:
        title, *entries = _NUMBERED.split(line)
        return [Name(_plain(title), (), True), *map(_name, entries)]
    if len(_split(line, r"[,;\t،、\uff0c|]|: | [-–—] ")) == 1 and not STAMP.match(line):
        parts = _split(line.strip(), r" +(?![(\[ ]|(?i:gk)\b|[^\W\d]\.|[^\w#@\"])")
        if len(_split(line)) == 1 or len(_split(line)[0].split()) > 2:
            return [_name(part) for part in parts if part != "and"]
    if re.fullmatch(r"(?:\d+ [^\W\d]+(?:, ?|$))+", line.strip()):  # Two may differ only in number.
        return [Name(_plain(part)) for part in _split(line)]
    return list(_lines([line]))


def _lines(lines: list[str]) -> Iterator[Name]:
    """The names and the left-out lines. A heading such as "Defence:" notes those under it."""
    notes: tuple[str, ...] = ()
    is_absent = False
    marked = [bool(_MARKER.match(_plain(line))) and line[:2] != "# " for line in lines]
    # Where only some lines are a name and a time, those say who sent the others.
    is_sent = [
        bool(re.fullmatch(r"[^\d:]+ \d\d?:\d\d(?: ?[ap]m)?", line.strip())) for line in lines
    ]
    for line, is_marked, is_sender in zip(lines, marked, is_sent, strict=True):
        if is_sender and not all(is_sent):
            line = f"# {line}"
        if line.startswith("# "):
            noted = _name(line[2:])
            yield (noted if noted.notes else Name(_plain(line[2:])))._replace(is_left_out=True)
            continue
        heading, rest = _headed(line)
        if heading:
            notes = (heading,) if _POSITION.fullmatch(heading) else ()
            is_absent = bool(_NO.search(heading) or _STAFF & set(heading.lower().split()[:1]))
        entries = _entries(rest)
        if heading and len(entries) == 1 and lines[2:] and not (notes or _is_talk(heading)):
            # Such as "Lifts: Maria". A question mark makes it a doubt.
            entries = [_with_notes(entries[0], [f"{heading}?"] * (not _REPLIES.fullmatch(heading)))]
        # Beside a numbered list, a line with no number is a title or a greeting.
        is_aside = 2 * sum(marked) > len(lines) + 1 and not (is_marked or heading or entries[1:])
        parts = _split(rest)
        is_talk = len(lines) > 1 and _is_talk(parts[0]) and (not parts[2:] or _is_talk(parts[1]))
        is_talk &= not is_marked or bool(re.fullmatch(r"(?i)\d+ (?:players|kids).*", _plain(rest)))
        if is_absent or is_aside or is_talk or not entries:
            yield Name(_plain(line) * bool(re.search(r"[^\W\d]", line)), (), True)
        else:
            yield from (one._replace(notes=(*one.notes, *notes)) for one in entries)
        if heading and rest.strip():
            notes, is_absent = (), False


def _headed(line: str) -> tuple[str, str]:
    """The heading before a colon, and the rest of the line. A chat's sender is a heading too."""
    line = line.strip(" \u200e")
    stamp = STAMP.match(line)
    line = _CHATTER.sub("", line[stamp.end() :] if stamp else line)
    heading, *rest = _split(line, r":(?!\d)")
    title, after = _plain(_PICTURES.sub("", heading)), ":".join(rest)
    if not rest:
        is_heading = _POSITION.fullmatch(title) or _REPLIES.fullmatch(title)
        return (title, "") if is_heading else ("", line)
    said = _plain(_PICTURES.sub("", _split(after)[0]))
    is_reply = _YES.fullmatch(said) or _POSITION.fullmatch(said) or _NO.match(said or after.strip())
    is_name = not (_is_talk(title) or _POSITION.fullmatch(title) or _NO.search(title))
    is_ticked = after.strip() and not said
    if title.isdecimal() or (is_name and (is_reply or is_ticked or _split(heading)[1:])):
        return "", line
    return title if not stamp else "", after


def _is_talk(text: str) -> bool:
    """Whether a line is a title, a greeting or an arrangement, and not a name."""
    line = _plain(_PICTURES.sub("", text))
    if _QUOTED.fullmatch(line):
        return False
    name = _name(line).name
    parts = re.findall(r"[\w-]+", name.lower())
    if parts[:1] == ["player"] and name[-1].isdecimal():
        return False
    has_figure = any(token.kind in ("date", "duration") for token in scan(name))
    has_figure |= bool(re.search(r"(?i)\b(?:u|under ?|year )\d|\d[/.v]\d|^(?:sat|sun) \d", name))
    is_long = len(parts) > _LONGEST_NAME and 2 * sum(map(str.islower, name.split())) >= len(parts)
    # Alone, these may be names, and so draw a warning instead.
    is_known = bool(_TALK.intersection(parts) - {"v", "sunday", "monday", "friday", "tuesday"}) or (
        "v" in parts[:-1]
    )
    return has_figure or is_long or is_known or (name.endswith("!") and len(parts) > 1)


def _is_note(text: str) -> bool:
    return any(kind.fullmatch(text) for kind in (_POSITION, _YES, _NO))


def _entries(line: str) -> list[Name]:
    """The names on a line. A position or a reply after a comma is a note on the name before."""
    found: list[Name] = []
    for part in filter(_plain, _split(line)):
        text = _plain(part).removeprefix("and ")
        if found and _is_note(text):
            found[-1] = _with_notes(found[-1], [text])
        else:
            found.append(_name(text))
    return [one for one in found if one.name]


def _name(entry: str) -> Name:
    """One entry without its number, its pictures and its notes."""
    entry = _plain(entry)
    if quoted := _QUOTED.fullmatch(entry):
        notes = tuple(filter(None, map(_plain, (quoted[2] or "").split(","))))
        return Name(_plain(re.sub(r"\\(.)", r"\1", quoted[1][1:-1])), notes)
    notes_found = ["GK"] * ("🧤" in entry) + re.findall("[❌✖✗✘🚫👎❓]", entry)
    notes_found += (note for found in _BRACKETS.findall(entry) for note in re.split("[,/]", found))
    name = _plain(_PICTURES.sub("", _BRACKETS.sub("", re.sub(r"^\((\d+)\)", r"\1.", entry))))
    marker = _MARKER.match(name)
    name, *after = re.split(r" [-–—=] ?|[-–—:] |:(?!\d)", name[marker.end() :] if marker else name)
    if after and _POSITION.fullmatch(name):
        name, after = after[0], [name, *after[1:]]
    if found := re.fullmatch(
        rf"(?i)(gk )?(.+?)(?:[ -]((?:is )?(?:{_KEEPER}|in|out|yes\b.*|no|away|ill|injured|can\b.*)"
        r"|(?-i:DEF|MID|ATT|FWD))| (#\d+)| ?(\?))?",
        name,
    ):
        name, after = found[2], [found[1] or "", *filter(None, found.groups()[2:]), *after]
    name = re.sub(r"(?<=\w\w)[.!]+$|^@(?=\w)|^\d+[.)]$|^[-–—*•·]+$", "", name.strip())
    return _with_notes(Name(name), [*notes_found, *(n for a in after for n in a.split("/"))])


def _with_notes(one: Name, notes: Sequence[str]) -> Name:
    """The name with these notes too. It is left out if one says that they are not coming."""
    kept = (note.strip().replace("❓", "?") for note in notes)
    notes = (*one.notes, *(note for note in kept if note and not _YES.fullmatch(note)))
    is_absent = any(_NO.search(n) and not re.search(r"(?i)goal|gk|\d", n) for n in notes)
    return Name(one.name, notes, one.is_left_out or is_absent)


def _table(lines: list[str], field: str) -> list[Name]:
    """The names in rows of cells, if there is a header, or if each row plainly holds one name."""
    sign = next((sign for sign in "\t|;," if 2 * sum(sign in x for x in lines) > len(lines)), "")
    if not sign or len(lines) < 2:
        return []
    rows = [[_plain(cell).strip('"') for cell in _split(line, re.escape(sign))] for line in lines]
    rows = [row for row in rows if "".join(row).strip("-: ")]
    heads = (at for at, row in enumerate(rows[:5]) if any(map(_NAME_HEADING.fullmatch, row[:9])))
    top = next((at for at in heads if rows[at][1:]), -1)
    width = Counter(map(len, rows)).most_common(1)[0][0] if rows else 0
    is_numbered = all(any(map(str.isdecimal, row)) for row in rows if len(row) == width)
    is_numbered &= any(re.search(r"[^\W\d]", line) for line in lines)
    if top < 0 and sign not in "\t|" and not is_numbered:
        return []
    header = rows[top] if top >= 0 else []
    if not header and any(sum(map(str.isalpha, row)) - sum(map(_is_note, row)) > 1 for row in rows):
        warn("The words in each row are read as one name. Head the column of names “Name”.", field)
    used = (_NAME_HEADING, _NOTE_HEADING)
    warn_of_unused(
        [shown(h) for h in header if h and not any(one.fullmatch(h) for one in used)], field
    )
    titles = [Name(" ".join(filter(None, row)), (), True) for row in rows[: top + 1]]
    return titles + [_row(row, header) for row in rows[top + 1 :]]


def _row(cells: list[str], header: list[str]) -> Name:
    """One row of a table as a name, with its position and its reply as notes."""
    parts, notes = [], []
    headings = header if len(cells) <= len(header) else [""] * len(cells)
    for cell, heading in zip(cells, headings, strict=False):
        if re.fullmatch(_KEEPER, heading, re.IGNORECASE):
            notes += ["GK"] * bool(cell and not _NO.search(cell))
        elif _NOTE_HEADING.fullmatch(heading) or (not heading and _is_note(cell)):
            notes += re.split("[,/]", cell)
        elif _NAME_HEADING.fullmatch(heading) or (not heading and re.search(r"[^\W\d]", cell)):
            parts.append(cell)
    name = _name(" ".join(parts))
    return _with_notes(name._replace(is_left_out=name.is_left_out or _is_talk(name.name)), notes)
