"""What the other entries of a list say about one entry's loose number or missing unit."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from whistlestop.reading.entries import Entry
from whistlestop.reading.numbers import decimal_mark, marks_of, shown
from whistlestop.reading.quantities import is_bare, parse_quantity
from whistlestop.reading.tokens import WORD, tokenise
from whistlestop.reading.units import HOUR, MINUTE, RATE_UNITS, SECOND, UNITS
from whistlestop.reading.vocabulary import LABELS, MAKES, is_plural, words

_ABOUT_UNITS = {*UNITS, *RATE_UNITS, *words("mm rate rates output")}
# Singular, these are as often part of a name, as in Day shift, unless "per" or a bracket says not.
_SINGULAR = re.compile(
    r"(?i)(?<!per )(?<!an )(?<!\ba )(?<![/(\[])"
    r"\b(?:day|week|wk|second|hour|tag|dia|ora|[a-z])\b(?! (?:hour|day|min))"
)
_CLOCK = re.compile(r"(\d++):\d\d")


def unit_in(title: str) -> str:
    """The unit that a title gives to bare numbers, as text to put after one; or a blank.

    >>> unit_in("Times in minutes:"), unit_in("Parts per hour"), unit_in("Week 12")
    (' min', '/h', '')
    """
    if _ABOUT_UNITS.isdisjoint(re.findall(WORD, title[:200].lower())):
        return ""
    # Imported here so that a list with no title does not pay for it.
    from whistlestop.reading.table.headings import heading_of

    return heading_of(_SINGULAR.sub("", title)).suffix


def settle_numbers(entries: list[Entry], is_order: bool) -> list[Entry]:
    """The entries, with each loose number made a count, a part of the name or of the amount."""
    kept = [entry for entry in entries if not entry.is_left_out]
    names = Counter(entry.name.lower() for entry in kept)
    for entry in kept:
        _settle_label(entry, names[entry.name.lower()] > 1)
    loose = [entry.loose for entry in kept]
    is_column, is_numbering = len(kept) > 1 and all(loose), _is_numbering(loose)
    settled: list[Entry] = []
    for entry in entries:
        if entry.loose and not entry.is_left_out:
            is_label = entry.name and (is_numbering or names[entry.name.lower()] > 1)
            settled += _settle_loose(entry, is_order, len(kept), is_column, bool(is_label))
        else:
            settled.append(replace(entry, name=_named(entry)) if entry.loose else entry)
    _settle_leading_numbers([entry for entry in settled if not entry.is_left_out])
    return list(_with_remainders(settled))


def _is_numbering(numbers: list[str]) -> bool:
    return len(numbers) > 1 and all(text == str(n) for n, text in enumerate(numbers, 1))


def _named(entry: Entry) -> str:
    return f"{entry.name} {entry.loose}".strip()


def _last_word(entry: Entry) -> str:
    return entry.name.lower().rstrip(".").rpartition(" ")[2]


def _settle_label(entry: Entry, is_repeated: bool) -> None:
    """Query an amount that may begin with the number of a name, as in Pipe 2 in 3 hours."""
    if entry.mark or entry.loose or _last_word(entry) not in LABELS | MAKES:
        return
    found = re.fullmatch(r"(\d++) (?:\w+ )?(?:in|every) (.+)|(\d++) ?(½.*)", entry.amount)
    if found:
        number, amount = filter(None, found.groups())
        name = f"{entry.name} {number}"
        message = f"In {shown(entry.text)}, {number} is read as part of the name."
        entry.doubt("label", "name", message, name=entry.name, amount=entry.amount)
        entry.name, entry.amount = name, amount
    elif clock := re.fullmatch(r"(\d++):(\d\d)", entry.amount):
        readings = [(entry.name, entry.amount), (f"{entry.name} {clock[1]}", clock[2])]
        (entry.name, entry.amount), (name, amount) = readings[:: -1 if is_repeated else 1]
        entry.kind = "number" if is_repeated else entry.kind
        message = f"In {shown(entry.text)}, the name is read as {shown(entry.name)}."
        entry.doubt("label", "name", message, name=name, amount=amount)
    elif is_repeated and not entry.copies and entry.amount.isdecimal() and " " not in entry.name:
        message = f"In {shown(entry.text)}, {entry.amount} is read as the amount, not as a label."
        entry.doubt("label", "amount", message)


def _settle_loose(
    entry: Entry, is_order: bool, count: int, is_column: bool, is_label: bool
) -> list[Entry]:
    """The entry, or two, with the likeliest reading of its loose number and a doubt if need be."""
    loose, word = entry.loose, _last_word(entry)
    is_headed = entry.kind == "number" and unit_in(entry.name)  # secs 30 45
    as_name, as_count = {"name": _named(entry)}, {"copies": loose}
    whole = _whole_amount(entry)
    is_label |= word in MAKES or (word in LABELS and not (is_column or whole))
    is_name = entry.copies or not loose.isdecimal() or loose[3:]
    if (is_label and "/" not in entry.amount[:2]) or (entry.name and is_name and not whole):
        return [replace(entry, **as_name)]  # type: ignore[arg-type]
    if whole and not (is_label or is_headed):
        reading, other, what = {"amount": whole}, as_name if entry.name else as_count, "the amount"
        is_sure = bool(entry.mark or (entry.name and word not in LABELS and entry.amount[1] == "/"))
    elif is_label:
        reading, other, what, is_sure = as_name, {"amount": whole}, "part of the name", not whole
    elif entry.mark or is_headed or not (entry.name or (count > 1 and loose.isdecimal())):
        typed, joint = entry.text.removesuffix(entry.amount).strip(), "," if is_headed else " "
        first = replace(entry, amount=loose, text=typed, kind="number", word="", rest="")
        return [first, replace(entry, name="", mark="", joint=joint, text=entry.amount, doubts=[])]
    elif is_column or not entry.name or is_plural(entry.name) or is_order:
        reading, what = as_count, "a count"
        other = as_name if entry.name else {"name": loose}
        is_sure = (not entry.name and is_column and loose != "1") or f", {loose}, " in entry.text
    else:
        reading, other, what, is_sure = as_name, as_count, "part of the name", len(loose) > 2
    if not is_sure:
        before = {key: getattr(entry, key) for key in reading}
        message = f"In {shown(entry.text)}, {loose} is read as {'part of ' * bool(whole)}{what}."
        entry.doubt(what, next(iter(reading)), message, None, **before | other)
    return [replace(entry, **reading)]  # type: ignore[arg-type]


def _whole_amount(entry: Entry) -> str:
    """The loose number and the amount as one, if they spell 1 200 pages or 1 1/2 hours."""
    loose, amount = entry.loose, entry.amount
    if not re.search(rf"{re.escape(loose)}[ -]{re.escape(amount)}", entry.text) or loose[3:]:
        return ""
    if (part := re.match(r"(\d)/(\d\d?)", amount)) and loose.isdecimal():
        above, below = int(part[1]), int(part[2])
        return f"{int(loose) * below + above}{amount[1:]}" * (above < below)
    # 120 minutes is an ordinary time, but 1120 is not.
    is_minutes = UNITS.get(amount[3:].strip(), 0) >= MINUTE
    return (loose + amount) * bool(re.match(r"\d{3}(?!\d)", amount) and not is_minutes)


def _settle_leading_numbers(entries: list[Entry]) -> None:
    """Undo counts that only number the entries, or that count the whole list."""
    first, *rest = entries or [Entry()]
    is_plain = not any(entry.name or entry.copies for entry in rest)
    if rest and is_plain and first.name and first.text.startswith(f"{first.copies} {first.name}"):
        total = parse_quantity(first.copies)
        if total and total.value == len(entries):  # 3 machines: 1h, 2h and 3h
            first.name, first.copies, first.doubts = "", "", []
        elif total:
            message = f"{shown(first.text)} is read as {first.copies}, and the rest as more."
            first.doubt("count", "copies", message, copies="")
    leads = [entry.text.partition(" ")[0] for entry in entries]
    if _is_numbering(leads) and not any(entry.name.islower() for entry in entries):
        for entry in entries:
            if entry.copies and not re.match(r"\d+ [x×@]", entry.text):
                message = "The numbers before the entries are read as numbering, not as counts."
                entry.doubts = []
                entry.doubt("numbering", "copies", message, copies=entry.copies)
                entry.copies = ""


def _with_remainders(entries: list[Entry]) -> Iterator[Entry]:
    """The entries, with a doubt wherever an amount with no name may belong to the one before."""
    is_spaced = all(entry.joint == " " for entry in entries[1:])
    entries = [part for entry in entries for part in _parts(entry, is_spaced)]
    yield from entries[:1]
    for before, entry, after in zip(entries, entries[1:], [*entries[2:], None], strict=False):
        is_apart = entry.joint == "\n" or entry.copies or entry.is_left_out or before.is_left_out
        is_rest = not (is_apart or entry.name) and before.name and _is_remainder(before, entry)
        if is_rest and before.mark:
            message = f"{shown(entry.amount)} is read as another entry, not as the rest of a time."
            entry.doubt("apart", "amount", message)
        elif is_rest:
            message = f"{shown(entry.amount)} is read as the rest of {shown(before.text)}."
            before.doubt("remainder", "amount", message, entry, amount=before.amount)
            before.amount += f" {entry.amount}"
            continue
        if not is_apart and entry.joint == " ":
            is_pair = before.joint != " " and not (is_spaced or (after and after.joint == " "))
            _query_neighbours(before, entry, is_pair)
        yield entry


def _parts(entry: Entry, is_spaced: bool) -> list[Entry]:
    """A nameless 1h 30 as two entries if only spaces part the list, and otherwise as one."""
    parts = None if entry.name else re.fullmatch(r"(\d++[a-z]++) (\d\d)", entry.amount)
    if not parts:
        return [entry]
    second, one = Entry(amount=parts[2], text=parts[2]), parts[1] + parts[2]
    if not is_spaced:
        entry.doubt(
            "parts", "amount", f"{shown(parts[0])} is read as {one}.", second, amount=parts[1]
        )
        return [entry]
    entry.amount = parts[1]
    second.doubt(
        "parts", "amount", f"“{parts[2]}” is read as another entry. For one time, write {one}."
    )
    return [entry, replace(second, kind="number")]


def _is_remainder(before: Entry, entry: Entry) -> bool:
    unit = UNITS.get(before.amount.lower().lstrip("0123456789 "))
    if not unit or entry.kind != "duration":
        return False
    return max(entry.value or unit, UNITS.get(_unit_of(entry).strip(), unit)) < unit


def _query_neighbours(before: Entry, entry: Entry, is_pair: bool) -> None:
    """Query two entries with only a space between. They are a pair if they make a whole clause."""
    named = before if before.name else entry
    is_figure = before.amount.isdecimal() and not (before.copies or entry.name)
    is_mixed = before.amount.isdecimal() and entry.is_timed and re.match(r"\d/\d", entry.amount)
    is_thousands = before.name and re.match(r"\d{3}\b", entry.amount)
    is_stray = named.name and not (named.mark or (before.name and entry.name))
    if is_mixed or is_stray or (is_figure and (is_pair or is_thousands)):
        message = f"{shown(f'{before.text} {entry.text}')} is read as two entries, not as one."
        entry.doubt("apart", "amount", message)


def settle_units(entries: list[Entry], is_order: bool) -> None:
    """Give each bare number the unit that a title, its name or its neighbours imply."""
    _apply_titles(entries)
    kept = [entry for entry in entries if entry.amount and not entry.is_left_out]
    query_bare_amounts(kept, " ".join(entry.text for entry in entries if entry.is_left_out))
    _settle_thousands(kept, is_order)


def query_product(entry: Entry, unit: str = "") -> None:
    """Query the 3 x 12 of a named or titled entry, where either number may be the count."""
    if entry.amount.isdecimal() and re.search(r"\d [x×] ?\d+$", entry.text):
        message = f"In {shown(entry.text)}, {entry.copies} is read as the count."
        entry.doubt("product", "copies", message, copies=entry.amount, amount=entry.copies + unit)


def _give_unit(entry: Entry, unit: str) -> None:
    if unit and entry.kind != "measure" and is_bare(entry.amount):
        query_product(entry, unit)
        entry.amount += unit
        entry.kind = "rate" if unit.startswith(("/", " per")) else "duration"


def _apply_titles(entries: list[Entry]) -> None:
    """A title's unit holds for the entries after it, and a last remark's for those before."""
    unit = ""
    for entry, after in pairwise([*entries, Entry()]):
        if entry.is_left_out:
            unit = unit_in(entry.text) or unit
        elif (
            entry.mark != '"'
            and (is_bare(entry.amount) or entry.word)
            and (own := unit_in(entry.name))
        ):
            is_counted = re.search(r"\dx\d", entry.text) and not after.copies
            is_title = entry.joint in ("\n", ";") and not (after.name or is_counted or entry.word)
            if is_title and (after.amount or entry.name[3:]):  # Minutes: 45, 60
                unit, entry.name, entry.doubts = own, "", []
            elif entry.word:
                entry.doubt(
                    "unit", "name", f"{shown(entry.name)} is read as a name, not as a unit."
                )
            elif bracket := re.search(r" ?[(\[].*", entry.name):
                entry.name = entry.name[: bracket.start()]
                _give_unit(entry, own)
            elif entry.name[3:]:
                message = f"{shown(entry.name)} is read as a name, and not as a unit."
                entry.doubt("unit", "name", message, amount=entry.amount + own)
        _give_unit(entry, "" if entry.is_left_out else unit)
    last = entries[-1] if entries else Entry()
    remark = last.text if last.is_left_out else last.rest or last.name * last.text[:1].isdecimal()
    if unit := unit_in(remark):
        last.name, last.rest = last.name * (remark != last.name), ""
        for entry in entries:
            _give_unit(entry, unit)


def query_bare_amounts(entries: list[Entry], title: str) -> None:
    """Settle, or doubt, each clock time and bare number that may not be in hours."""
    is_stopwatch = any(re.fullmatch(r"\d++:\d\d[.,]\d++", entry.amount) for entry in entries)
    for entry in entries:
        if not (clock := _CLOCK.fullmatch(entry.amount)):
            continue
        if is_stopwatch:
            entry.amount += " min"
        elif re.search(r"(?i)\b(?:lap|pace|split)", title):
            message = (
                f"{shown(entry.amount)} is read as minutes and seconds, not hours and minutes."
            )
            entry.doubt("clock", "amount", message, amount=f"{entry.amount} h")
            entry.amount += " min"
        elif len(clock[1]) == 2 and int(clock[1]) > 12:
            message = (
                f"{shown(entry.amount)} is read as hours and minutes, not minutes and seconds."
            )
            entry.doubt("clock", "amount", message, amount=f"{entry.amount} min")
    _lend_unit(entries)


def _unit_of(entry: Entry) -> str:
    """The " min" of 1h 30min, or the " parts per 8 h" of 5 parts per 8 h."""
    tokens = tokenise(entry.amount)
    if entry.kind == "rate":
        return entry.amount[tokens[0].end :]
    units = [token.text for token in tokens if token.text in UNITS]
    is_in_parts = tokens[-1].kind == "number" and units and UNITS[units[-1]] == HOUR
    return " min" if is_in_parts else f" {units[-1]}" if units else ""


def _lend_unit(entries: list[Entry]) -> None:
    """Warn of bare numbers beside a unit other than hours, and lend it where that is likelier."""
    bare = [e for e in entries if e.kind == "number" or _CLOCK.fullmatch(e.amount)]
    timed = [e for e in entries if e.is_timed and not is_bare(e.amount)] if bare else []
    units = [unit for unit in map(_unit_of, timed) if unit and UNITS.get(unit.strip()) != HOUR]
    if not units:
        # Among times in hours, a bare number may be part of a name or of a title.
        is_mixed = any(entry.is_timed for entry in entries) and any(e.name for e in entries)
        for entry in bare if is_mixed else ():
            if entry.kind == "number" and not (entry.mark or entry.copies or entry.doubts):
                entry.doubt(
                    "bare", "amount", f"In {shown(entry.text)}, {entry.amount} is read as hours."
                )
        return
    unit = units[-1]
    is_shared = (
        timed == entries[-1:]
        and not timed[0].place
        and is_bare(timed[0].amount.lower().removesuffix(unit.strip()))
    )
    # Beside 45 min, 1:10 is an hour and ten minutes. Beside 1:05 min or 45 s it may not be.
    clocks_too = any(":" in e.amount for e in timed) or UNITS.get(unit.strip()) == SECOND
    for entry in bare:
        if entry.kind != "number" and not clocks_too:
            continue
        typed, lent = entry.amount, entry.amount + unit
        if is_shared or (entry.name and not entry.mark and len({*units}) == 1):
            message = (
                f"{shown(typed)} has no unit, so it is read as {shown(lent)}, like the others."
            )
            entry.doubt("bare", "amount", message, amount=f"{typed} h")
            _give_unit(entry, unit)
        else:
            message = f"{shown(typed)} has no unit, so it is read as hours, not as {shown(lent)}."
            entry.doubt("bare", "amount", message, amount=lent)


def _settle_thousands(entries: list[Entry], is_order: bool) -> None:
    """Read 1,500 by the other numbers, or by its unit. One that stays in doubt is refused later."""
    found = [(e, re.match(r"[1-9]\d{0,2}([.,])\d{3}(?![\d.,])", e.amount)) for e in entries]
    if not any(numeral for _, numeral in found):
        return
    alike: dict[str, list[str]] = {}
    for entry in entries:
        alike.setdefault(_unit_of(entry), []).append(entry.amount)
    marks = {unit: decimal_mark(amounts, are_alike=True) for unit, amounts in alike.items()}
    for entry, numeral in found:
        if not numeral or marks_of(numeral[0]) != ".,":
            continue
        mark = marks[_unit_of(entry)]
        whole, part = (entry.amount.replace(numeral[1], sign, 1) for sign in ("", "."))
        is_counted = entry.kind == "rate" or is_plural(entry.word)
        is_small = UNITS.get(_unit_of(entry).strip(), HOUR) <= SECOND
        if numeral[1] == ".":
            # Nothing writes a decimal with a zero at its end, so 1.200 pages may be 1200.
            is_round = numeral[0].endswith("0") and (is_counted or mark == ",")
            reading, other = (
                (whole, part.replace("0 ", " ", 1))
                if is_round and entry.word
                else (part, whole * is_round)
            )
        elif numeral[0].endswith(",000") and (
            is_counted or entry.word or (is_order and not entry.is_timed)
        ):
            reading, other = whole, ""
        elif mark == ",":
            reading, other = part, whole
        elif mark or is_counted or is_small or entry.word or (is_order and not entry.is_timed):
            is_sure = is_counted and (mark or entry.word or entries[1:])
            reading, other = whole, part * (not is_sure)
        else:
            continue
        if other:
            message = f"{shown(entry.amount)} is read as {shown(reading)}, not as {shown(other)}."
            entry.doubt("thousands", "amount", message, amount=other)
        entry.amount = reading
