"""A team from text, whose amounts are times, rates, speeds or of some other unit such as km."""

import re
from collections.abc import Sequence

from whistlestop.errors import InputError
from whistlestop.model.team import PLAIN, Group, Team
from whistlestop.reading.context import blaming, either, warn
from whistlestop.reading.counts import count_of
from whistlestop.reading.entries import Entry, EntryList
from whistlestop.reading.listings import are_entries, listing_of
from whistlestop.reading.numbers import shown
from whistlestop.reading.quantities import read_quantity
from whistlestop.reading.times import read_time
from whistlestop.reading.units import OTHER_UNITS
from whistlestop.reading.vocabulary import AGENTS, stem

_ADVICE = "Write a team like Ann 50 min, Bo 2 h; or 3x12/h; or 3 printers at 50 min."
_SPEEDS = re.compile(r"(?i)\s*+speeds(?:\s*+[:=]|\s)\s*+(?=\S)")


def read_team(text: str) -> Team:
    """The team in a typed list, or in a table that was pasted as text.

    >>> read_team("180 × 1h, 53 x 2 hours").quotas
    (180, 53)
    >>> read_team("Qty;Minutes\\n180;60\\n53;120").quotas
    (180, 53)
    """
    with blaming("team"):
        return team_of(team_listing(text))


def read_speeds(text: str) -> Team:
    """The team with these speeds, as textbooks give it. Its times are plain numbers.

    >>> print(*(group.time for group in read_speeds("2 1 3x0.5").groups))
    1/2 1 2
    """
    with blaming("speeds"):
        if not text.strip():
            raise InputError("There are no speeds. Write them like 2 1 2, or 3x1 for three of 1.")
        listing = _speeds_listing(text)
        if any(entry.kind in ("duration", "measure") for entry in listing.entries):
            _of_speeds(listing.kept(_ADVICE))
        return team_of(listing, "speeds")


def team_listing(text: str) -> EntryList:
    """The entries of a team's text."""
    if found := re.fullmatch(r"\s*+(\d{1,9}),(\d\d?)\s*+", text):
        raise either(text, f"{found[1]}.{found[2]}h", f"{found[1]}h {found[2]}h")
    speeds = _SPEEDS.match(text)
    return _speeds_listing(text[speeds.end() :]) if speeds else listing_of(text, is_order=False)


def _speeds_listing(text: str) -> EntryList:
    text = re.sub(r"(?<=\d) ?%", "/100", re.sub(r"(?<=\d),(?=000\b)", "", text))
    # 1x 1.5x 2x are so many times as fast, and count nothing.
    if re.fullmatch(r"(?:[\s,;]*+[\d.]++[x×])++\s*+", text):
        text = re.sub("[x×]", " ", text)
    listing = listing_of(text, is_order=False)
    for entry in listing.entries:
        entry.doubts = [doubt for doubt in entry.doubts if doubt.kind != "bare"]
        if entry.kind == "number":
            entry.kind, entry.amount = "speed", f"speed {entry.amount}"
    return listing


def team_of(listing: EntryList, field: str = "team") -> Team:
    """The team that the entries give, with a warning at `field` of each doubt about them."""
    entries = listing.kept(_ADVICE)
    kinds = {entry.kind for entry in entries}
    if "speed" in kinds:
        team = _of_speeds(entries)
    else:
        team = _of_measures(entries) if "measure" in kinds else _of_times(entries)
    listing.warn(field)
    return team


def _of_times(entries: Sequence[Entry]) -> Team:
    groups, nouns = [], {}
    for entry in entries:
        with blaming("team", entry.place):
            time, quantity = read_time(entry.amount), read_quantity(entry.amount)
            typed = entry.amount + " h" * (entry.kind == "number")
            groups.append(Group(count_of(entry.copies or "1"), time, entry.name, typed))
        if quantity.word:
            nouns[stem(quantity.word)[:3]] = entry
        is_of_many = groups[-1].count > 1 and re.search(r" (?:take|need|make|do|can) ", entry.text)
        if is_of_many and not re.search(r"\beach\b", entry.text):
            message = f"{shown(entry.text)} is read as true of each one, not of all together."
            entry.doubt("each", "amount", message)
        if stem(quantity.word) in AGENTS and quantity.batch != 1:
            entry.doubt("each", "amount", f"{shown(entry.text)} is read as one worker's time.")
    if len(nouns) > 1:
        one, other, *_ = nouns.values()
        both = f"{shown(one.amount)} and {shown(other.amount)}"
        other.doubt("nouns", "amount", f"{both} are read as being about the same items.")
    return Team(tuple(groups))


def _of_speeds(entries: Sequence[Entry]) -> Team:
    groups = []
    for entry in entries:
        typed = re.sub(r"(?i)^speed\s*+", "", entry.amount)
        speed = read_quantity(typed)
        if speed.kind != "number" or speed.value <= 0:
            raise InputError(
                f"A speed must be a plain number above zero, not {shown(typed)}. "
                "Give every worker a speed, or every worker a time."
            )
        count = count_of(entry.copies or "1")
        groups.append(Group(count, 1 / speed.value, entry.name, f"speed {typed}"))
    return Team(tuple(groups), PLAIN)


def _of_measures(entries: Sequence[Entry]) -> Team:
    first = next(entry for entry in entries if entry.kind == "measure")
    is_known = stem(first.word) in OTHER_UNITS
    odd = next((entry for entry in entries if stem(entry.word) != stem(first.word)), None)
    if odd and is_known:
        raise InputError(
            f"{shown(first.amount)} and {shown(odd.amount)} are in different units; "
            f"give every entry in {first.word}, or every one as a time."
        )
    if odd or " " in first.word or not (is_known or first.copies or entries[1:]):
        unknown = f"{shown(first.word)} is not a unit of time."
        raise InputError(f"Cannot read {shown(first.text)}. {unknown} {_ADVICE}")
    groups = []
    for entry in entries:
        if (amount := read_quantity(entry.amount).value) <= 0:
            raise InputError(f"An amount must be more than zero, not {shown(entry.amount)}.")
        groups.append(Group(count_of(entry.copies or "1"), amount, entry.name, entry.amount))
    for entry in () if is_known else entries:
        rate = f"{entry.amount} per hour"
        message = f"{shown(entry.amount)} is read as what one item takes, not as {shown(rate)}."
        entry.doubt("measure", "amount", message, amount=rate)
    return Team(tuple(groups), max((entry.word for entry in entries), key=len))


def warn_of_lone_number(text: str, objects: int) -> None:
    """Warn if a team of one bare number, with more `objects` than that, may have been a count."""
    if re.fullmatch(r"[1-9]\d{0,2}", number := text.strip()) and objects > int(number) > 1:
        machines = f"{number} machines"
        message = f"“{number}” is read as one worker who takes {number} hours, not as {machines}."
        warn(message, "team", team=machines)


def joined(words: Sequence[str]) -> str:
    """A command's arguments as one text. Words that are whole entries never run together.

    >>> joined(["1h", "30m"]), joined(["3", "x", "90", "min"])
    ('1h + 30m', '3 x 90 min')
    """
    apart = len(words) > 1 and all(map(are_entries, words))
    return (" + " if apart else " ").join(words)
