"""A typed list as entries. The clauses are read one by one, and then in the light of each other."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.reading.clauses import entries_in
from whistlestop.reading.entries import Entry
from whistlestop.reading.inference import settle_numbers, settle_units, unit_in
from whistlestop.reading.markup import lines_of
from whistlestop.reading.numbers import shown
from whistlestop.reading.quantities import parse_quantity
from whistlestop.reading.summaries import leave_out_summaries
from whistlestop.reading.units import OTHER_UNITS
from whistlestop.reading.vocabulary import (
    AGENTS,
    LABELS,
    MAKES,
    PIECES,
    TITLES,
    is_plural,
    stem,
    words,
)

# Room for the most entries, and for titles and comments among them.
_MOST = max(limits.MAX_GROUPS, limits.MAX_LOTS) + 1000
_TWO_NAMES = re.compile(r"([A-Z]\w*)(?: and | ?[&/] ?)([A-Z]\w*)")
_OTHER_FIELDS = words("objects order handover changeover swap deadline due budget")
_OTHERS_IN_A_TEAM = _OTHER_FIELDS | words("setup together shift break")


def entries_of(text: str, is_order: bool) -> list[Entry]:
    r"""Every entry of a team or an order, with those left out and those that have a fault.

    >>> for entry in entries_of("Minutes per part\n- Ann 45\n- 2x Bo 60\nTotal 105", False):
    ...     print(entry.name, entry.copies, entry.amount, entry.is_left_out, sep="|")
    Minutes per part|||True
    Ann||45 min|False
    Bo|2|60 min|False
    Total||105 min|True
    """
    entries = list(islice(_each_entry(text), _MOST))
    if len(entries) == _MOST:
        raise LimitError(
            f"A list may have at most {limits.MAX_LOTS:,} entries; give each once, with a count."
        )
    _leave_out_titles(entries)
    entries = list(_merged(_shared(entries)))
    _tally(entries, is_order)
    _leave_out_remarks(entries)
    entries = settle_numbers(entries, is_order)
    settle_units(entries, is_order)
    kept = [entry for entry in entries if not entry.is_left_out]
    leave_out_summaries(kept)
    for entry in kept:
        if entry.is_left_out:
            continue
        if entry.mark == ":" and not entry.copies and _TWO_NAMES.fullmatch(entry.name):
            entry.doubt("two", "name", f"{shown(entry.name)} is read as one, not two.", copies="2")
        if entry.rest:
            entry.doubt(
                "rest", "amount", f"In {shown(entry.text)}, {shown(entry.rest)} is not used."
            )
        others = _OTHER_FIELDS if is_order else _OTHERS_IN_A_TEAM
        if entry.name.lower() in others and entry.mark != '"':
            message = (
                f"{shown(entry.name)} is read as an entry. It may belong in a field of its own."
            )
            entry.doubt("field", "name", message, is_left_out=True)
    return entries


def _each_entry(text: str) -> Iterator[Entry]:
    for line, is_apart in lines_of(text):
        is_comment = line.startswith("# ")
        entries = entries_in(line.removeprefix("# "))
        if is_comment or is_apart:
            # Such a line stays whole, and keeps its amount in case it is put back.
            first, *others = list(islice(entries, 50)) or [Entry()]
            is_explicit = any(one.is_timed or one.copies for one in (first, *others))
            if is_comment or not is_explicit:
                first.text, first.joint = line.removeprefix("# "), "\n"
                first.leave_out("it seems to be a title" * bool(first.amount and not is_comment))
                yield first
                continue
            entries = entries_in(line)
        for entry in entries:
            if entry.text.endswith("each") and (two := _TWO_NAMES.fullmatch(entry.name)):
                yield Entry(two[1], text=two[1], joint=entry.joint)
                entry.name, entry.joint = two[2], "and"
            yield entry


def _is_title(entry: Entry) -> bool:
    found = {stem(word) for word in re.findall(r"[^\W\d]+", entry.text)}
    is_known = not {stem(word) for word in TITLES}.isdisjoint(found)
    is_known |= stem(entry.word) in AGENTS and entry.joint == "\n" and not entry.name
    is_known |= bool(re.fullmatch(r"\D++20\d\d", entry.text)) and entry.joint == "\n"
    return is_known and not entry.is_timed and entry.mark != '"'


def _leave_out_titles(entries: list[Entry]) -> None:
    """Leave out what heads the list, though it may hold a number, as Week 12 does."""
    if (
        entries[2:] and entries[1].copies and _is_tally(entries[0])
    ):  # 5 machines, 2 at 1h and 3 at 2h
        parts = (parse_quantity(entry.copies or "1") for entry in entries[1:])
        if entries[1].amount and entries[0].value == sum(part.value for part in parts if part):
            entries[0].leave_out()
    count = next((at for at, entry in enumerate(entries[:6]) if not _is_title(entry)), 0)
    titles, rest = entries[:count], entries[count:]
    is_timed = all(entry.is_timed for entry in rest if entry.amount)
    is_line = rest and rest[0].joint == "\n" and not any(t.mark and t.amount for t in titles)
    is_kind = bool(rest and _is_unnamed(rest[0]) and titles and _is_tally(titles[-1]))
    is_kind |= any(_is_title(entry) and entry.amount for entry in rest[:50])
    if (
        any(entry.amount or entry.copies for entry in rest)
        and not is_kind
        and (is_timed or is_line)
    ):
        for title in titles:
            if title.amount and not title.is_left_out:
                title.leave_out("it seems to be a title")


def _is_name(entry: Entry) -> bool:
    return not (entry.amount or entry.copies or entry.is_left_out or entry.fault)


def _is_unnamed(entry: Entry) -> bool:
    return bool(entry.amount) and not (entry.name or entry.is_left_out or entry.mark)


def _shared(entries: list[Entry]) -> list[Entry]:
    """The entries, where names in a row share the amount after them, or take one each."""
    names: list[Entry] = []
    for at, entry in enumerate(entries):
        if entry.joint == "\n":
            names = []
        if names and entry.name and entry.amount and not entry.copies:
            _share(names, entry, entries[at + 1 : at + 1 + len(names)])
        is_listed = _is_name(entry) and not (entry.mark or _is_title(entry) or unit_in(entry.text))
        names = [*names, entry] if is_listed and len(names) < 100 else []
    return [entry for entry in entries if entry.text]


def _share(names: list[Entry], last: Entry, after: list[Entry]) -> None:
    if len(after) == len(names) and all(map(_is_unnamed, after)):
        # Ann, Bo and Cy take 2, 3 and 5 min.
        for entry, name in zip([last, *after], [one.name for one in (*names, last)], strict=True):
            entry.name = name
        for name_only in names:
            name_only.text = ""
    elif last.joint in ("and", "&") and not names[1:] and last.name.islower():
        last.name = last.text = f"{names[0].name} {last.joint} {last.name}"
        names[0].text = ""
    else:
        for entry in names:
            entry.amount, entry.kind, entry.word = last.amount, last.kind, last.word
            if not re.search(r"\beach\b", last.text):
                message = f"{shown(entry.name)} is read as one more of {shown(last.amount)}."
                entry.doubt("shared", "amount", message, is_left_out=True)


def _is_tally(entry: Entry) -> bool:
    """Whether it counts things, as 10 workers does, rather than measures one."""
    number = entry.amount.removesuffix(entry.word)
    is_thing = is_plural(entry.word) or entry.word[2:] or entry.word.istitle()
    is_counted = (is_thing or number in ("1 ", "one ")) and stem(entry.word) not in OTHER_UNITS
    is_whole = number.endswith(" ") and not re.search(r"[./]", number)
    return bool(is_whole and is_counted) and not (entry.name or entry.copies)


def _count_of_tally(entry: Entry) -> None:
    entry.name = re.sub("^(?:identical|equal|parallel) ", "", entry.word)
    entry.copies = entry.amount.removesuffix(entry.word).strip()
    is_many = is_plural(entry.word) or stem(entry.word) in AGENTS
    if not is_many and entry.copies not in ("1", "one"):
        entry.doubt(
            "count", "copies", f"In {shown(entry.text)}, {entry.copies} is read as a count."
        )
    entry.amount = entry.kind = entry.word = ""


def _merged(entries: list[Entry]) -> Iterator[Entry]:
    """The entries, where a name, a count and an amount that were set apart are one."""
    held: Entry | None = None
    for at, entry in enumerate(entries):
        following = entries[at + 1 : at + 2]
        if held and not held.is_left_out and _absorbs(held, entry, following):
            held.text += f", {entry.text}"
            held.copies, held.fault = held.copies or entry.copies, held.fault or entry.fault
            if entry.amount:
                held.amount, held.kind, held.word = entry.amount, entry.kind, entry.word
                held.loose, held.rest = held.loose or entry.loose, entry.rest
            continue
        yield from filter(None, [held])
        held = entry
    yield from filter(None, [held])


def _absorbs(held: Entry, entry: Entry, following: list[Entry]) -> bool:
    """Whether `entry` is the rest of the one before, which may be made ready for it."""
    is_inline = entry.joint in (",", ";", "|", "/")
    if entry.copies and not (entry.name or entry.amount):
        return is_inline and not held.copies
    if not _is_unnamed(entry) or (held.copies and entry.copies):
        return False
    if not held.amount:
        is_heading = unit_in(held.text) or any(map(_is_unnamed, following))
        return is_inline or (entry.joint == "\n" and not is_heading)
    if is_inline and entry.is_timed and _is_tally(held) and not entry.copies:
        _count_of_tally(held)
        return True
    is_counting = held.word in PIECES or (
        held.mark and held.amount.isdecimal() and is_plural(held.name)
    )
    if (
        is_inline
        and entry.is_timed
        and is_counting
        and not held.copies
        and not any(map(_is_unnamed, following))
    ):
        held.copies = held.amount.removesuffix(held.word).strip()
        if not held.word:
            held.doubt(
                "count", "copies", f"In {shown(held.text)}, {held.copies} is read as a count."
            )
        return True
    # Printer 1, 50 min; or Bracket, 3, 20 min.
    if not (is_inline and held.amount.isdecimal() and held.name) or held.mark or held.loose:
        return False
    is_last = not any(_is_unnamed(one) and one.joint == entry.joint for one in following)
    is_label = held.name.lower().rpartition(" ")[2] in LABELS | MAKES
    is_listed = held.text.endswith(f", {held.amount}")
    if (
        is_last
        and f"{held.name}{',' * is_listed} {held.amount}" in held.text
        and (is_label or entry.is_timed)
    ):
        held.loose = held.amount
        return True
    if is_last or " " not in held.name:
        held.doubt(
            "apart", "amount", f"In {shown(held.text)}, {held.amount} is read as the amount."
        )
    return False


def _tally(entries: list[Entry], is_order: bool) -> None:
    """If the list only counts things, as 2 vases and 10 cups does, give each a size of 1."""
    kept = [entry for entry in entries if not entry.is_left_out]
    tallies = [entry for entry in kept if _is_tally(entry)]
    if len({stem(entry.word) for entry in tallies}) < sum(bool(entry.amount) for entry in kept):
        return
    counted = [entry for entry in kept if entry.amount or entry.copies]
    are_agents = not is_order and all(
        stem((entry.word or entry.name).split(" ")[-1]) in AGENTS for entry in counted
    )
    is_plain = kept[1:] or not tallies if is_order else kept[1:]
    if not (counted and all(e.name or e.word for e in counted)):
        return
    for entry in kept if are_agents or is_plain else ():
        if entry.amount:
            _count_of_tally(entry)
        if entry.copies or not (entry.mark or _is_title(entry)):
            entry.amount, entry.kind = ("1", "number") if is_order else ("speed 1", "speed")
            if not (is_order or are_agents):
                entry.doubt("tally", "amount", "No times are given, so all work at speed 1.")
            elif not entry.copies and entry.joint == "\n":
                message = f"{shown(entry.text)} is read as one more, not as a title."
                entry.doubt("tally", "name", message, is_left_out=True)


def _leave_out_remarks(entries: list[Entry]) -> None:
    """Leave out headings and greetings. Any other entry with no amount has a fault."""
    has_amount = any(entry.amount for entry in entries)
    for at, (entry, after) in enumerate(pairwise([*entries, Entry(joint="\n")])):
        if entry.amount or entry.is_left_out:
            continue
        is_heading = entry.text.endswith((":", "!")) or _is_title(entry) or unit_in(entry.text)
        is_line = entry.joint == after.joint == "\n" and not (entry.copies or entry.fault)
        if has_amount and (is_heading or is_line) and not (entry.mark and not after.text):
            is_sure = is_heading or (at == 0 and (" " in entry.text or is_plural(entry.text)))
            entry.leave_out("" if is_sure else "it gives no time or size")
        else:
            entry.fault = entry.fault or "It gives no time or size."
