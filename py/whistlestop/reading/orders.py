"""An order from text: typed as entries, or pasted as a table."""

import re
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from functools import partial

from whistlestop.errors import InputError
from whistlestop.model.order import Lot, Order
from whistlestop.model.spelling import order_text
from whistlestop.model.team import HOURS, PLAIN
from whistlestop.numerals import spoken
from whistlestop.reading.amounts import (
    JobColumn,
    Sizes,
    is_bare,
    lending,
    number_with_word,
    offered,
    same_word,
    stem,
)
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.counts import read_count
from whistlestop.reading.entries import Entry, either, unreadable
from whistlestop.reading.listings import read_listing
from whistlestop.reading.numbers import NUMBER, folded, marks_of, shown
from whistlestop.reading.spelt import in_figures
from whistlestop.reading.times import WORD, Notation, hours_of, is_rate
from whistlestop.reading.units import MULTIPLES, UNITS

__all__ = ["JobColumn", "Sizes", "read_objects", "read_order", "read_sizes"]

HOW_TO_WRITE = "Write each entry as COUNTxSIZE or SIZE, like 7 5 3, 3h10 45m or Vase: 2x3."
_COUNT = re.compile(rf"([-+]?{NUMBER}(?: \d{{3}})*+)((?:[ -]*+{WORD})*+)\.?")
_MAYBE_SIZES = re.compile(r"\d++(?: [1-9]\d\d)++|\d{3}(?:,[1-9]\d\d){2,}+")
_LABEL = re.compile(r"(?i)^ *+(?:(?:sizes|jobs)[ =]++|p(?:_?j)? *+= *+)(?=[\d[(][^=]*+$)")
_SHARES = frozenset(("each", "apiece", "per", "every", "half", "daily", "weekly", "hourly"))


def read_order(text: str) -> Order:
    """The order in a line of entries, or in a table that was pasted as text.

    >>> [(lot.name, lot.count, int(lot.size)) for lot in read_order("Vase: 2x3, Cup: 10x1").lots]
    [('Vase', 2, 3), ('Cup', 10, 1)]
    """
    return read_sizes(text).order


def read_sizes(text: str, field: str = "order", machines: Sequence[str] = ()) -> Sizes:
    """As `read_order`, with the unit. Faults and doubts are laid at `field`."""
    with blaming(field):
        if found := re.fullmatch(r"\s*+(\d{1,9}),(\d\d?)\s*+", text):
            raise either(text, f"1x{found[1]}.{found[2]}", f"{found[1]} {found[2]}")
        text = _LABEL.sub("", text) if "\n" not in text.strip() else text
        of_entries, of_table = partial(_of_entries, field=field), partial(_pasted, field=field)
        return read_listing(text, HOW_TO_WRITE, of_entries, of_table, field)


def read_objects(text: str, machines: Sequence[str] = ()) -> int | Sizes:
    """What the Objects field holds: a count, or an order.

    >>> read_objects("100 boxes"), read_objects("7 5 3").order.objects
    (100, 3)
    """
    found = _COUNT.fullmatch(_counted(folded(text).strip())) if len(text) < 500 else None
    words = re.findall(WORD, found[2]) if found else []
    if not found or (words and words[0] in UNITS) or _is_list(found[1]):
        if re.search(r"\d", text) or "\n" in text:
            return read_sizes(text, "objects")
        return read_count(text, "objects")
    if _SHARES.intersection(words) or UNITS.keys() & words:
        raise InputError(
            f"Give the number of objects in all, like 100, not {shown(text)}.", "objects"
        )
    times = 1
    while words and words[0] in MULTIPLES:
        times *= MULTIPLES[words.pop(0)]
    scaled = number_with_word(found[1]) if times > 1 else None
    count = read_count(str(scaled.number * times) if scaled else found[1], "objects")
    if _MAYBE_SIZES.fullmatch(found[0]):
        message = f"{shown(text)} is read as {count:,} objects, not as their sizes."
        warn(message, "objects", objects=re.sub("[ ,]", ", ", found[1]))
    return count


def _counted(text: str) -> str:
    """A count that has no figures, with its number in them if it spells just one."""
    if re.search(r"\d", text):
        return text
    one = re.sub(rf"^an? (?=(?:{'|'.join(MULTIPLES)})\b)", "1 ", text)
    figures = in_figures(one)
    return figures if len(re.findall(r"\d++", figures)) == 1 else text


def _is_list(number: str) -> bool:
    """Whether what looks like one number, such as 7,5,3 or 1200 300, can only be several."""
    if " " in number.strip() and "/" not in number:
        return not re.fullmatch(r"\+?\d{1,3}(?: \d{3})++(?:[.,]\d++)?", number)
    return bool(re.fullmatch(r"[\d.]++(?:,[\d.]++)++", number)) and not marks_of(number)


def _pasted(text: str, field: str) -> Sizes:
    # Imported here so that a typed order does not pay for it.
    from whistlestop.reading.table.delimited import sheet_of_text
    from whistlestop.reading.table.records import order_in
    from whistlestop.reading.table.subjects import ORDER

    return order_in(sheet_of_text(text, ORDER), field)


def _of_entries(entries: Sequence[Entry], field: str) -> Sizes:
    """The order, with a warning if it may have been meant otherwise."""
    if tallied := _tallied(entries):
        return tallied
    amounts = [entry.amount for entry in entries]
    lent = lending(amounts)
    sizes = _sizes(entries, lent.amounts if lent and lent.is_shared else amounts)
    if lent and sizes.unit == HOURS:
        offer = {}
        with suppress(InputError):
            other = _sizes(entries, amounts if lent.is_shared else lent.amounts)
            offer[field] = offered(order_text(other.order, other.unit))
        warn(lent.doubt(amounts), field, **offer)
    if len(entries) == 1 and entries[0].copies is None and (size := sizes.order.work) != 1:
        lone = f"{shown(entries[0].text)} is read as one object"
        if sizes.unit == HOURS:
            warn(f"{lone} that takes {spoken(size)}.", field)
        elif size.denominator == 1:
            offer = {"order": "", "objects": str(size)}
            warn(f"{lone} of size {size}, not as {size} objects.", field, **offer)
    return sizes


def _tallied(entries: Sequence[Entry]) -> Sizes | None:
    """The order, if each entry counts a different thing, as in 2 vases and 10 cups."""
    found = [number_with_word(e.amount) for e in entries if not (e.copies or e.name)]
    lots = [
        Lot(int(one.number), Fraction(1), one.word)
        for one in found
        if one and one.word and one.number.denominator == 1
        if one.number == 1 or (one.number and one.word.endswith("s"))
    ]
    is_tally = 1 < len(entries) == len({stem(lot.name) for lot in lots})
    return Sizes(Order(tuple(lots)), PLAIN) if is_tally else None


def _sizes(entries: Sequence[Entry], amounts: Sequence[str]) -> Sizes:
    worded = [number_with_word(amount) for amount in amounts]
    words = [found.word for found in worded if found and found.word]
    lots = []
    for entry, amount, found in zip(entries, amounts, worded, strict=True):
        # Sizes may be in any one unit, such as pages, for which the team's times are then given.
        if words and not (found and (is_bare(amount) or same_word(found.word, words[0]))):
            raise unreadable(entry.text, f"Give all sizes in one unit. {HOW_TO_WRITE}")
        size = found.number if found else _duration(amount)
        if size <= 0:
            raise InputError(f"A size must be more than zero, not {shown(amount)}.")
        lots.append(Lot(entry.copies or 1, size, entry.name))
    return Sizes(Order(tuple(lots)), PLAIN if all(worded) else HOURS)


def _duration(amount: str) -> Fraction:
    if is_rate(amount):
        raise InputError(f"{shown(amount)} is a rate, and not a size. {HOW_TO_WRITE}")
    return Fraction(0) if amount.startswith("-") else hours_of(amount, Notation(), zero=True)
