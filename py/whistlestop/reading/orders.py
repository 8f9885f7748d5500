"""An order from text: a count of objects, or a list or a table of their sizes."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from whistlestop.errors import InputError
from whistlestop.model.order import Lot, Order
from whistlestop.model.team import HOURS, PLAIN, Team
from whistlestop.numerals import spoken
from whistlestop.reading.context import blaming, either, warn
from whistlestop.reading.counts import count_of, read_count
from whistlestop.reading.entries import Entry, EntryList, JobColumn
from whistlestop.reading.listings import listing_of
from whistlestop.reading.numbers import marks_of, shown
from whistlestop.reading.quantities import Notation, parse_quantity, read_quantity
from whistlestop.reading.vocabulary import LABELS, is_plural, stem

__all__ = ["JobColumn", "Sizes", "read_objects", "read_order", "read_sizes"]

_ADVICE = "Write an order like 7 5 3; or 3h10, 45m; or 2x Vase 3h, 10x Cup 45m."
_MAYBE_SIZES = re.compile(r"\d++(?: [1-9]\d\d)++|\d{3}(?:,[1-9]\d\d){2,}+")
_LABEL = re.compile(r"(?i)^ *+(?:(?:sizes|jobs)[ =]++|p(?:_?j)? *+= *+)(?=[\d[(][^=\n]*+$)")


class Sizes(NamedTuple):
    """An order with all else that its text or file gives.

    `unit` is "h" if the sizes were durations, and otherwise blank. A benchmark file gives a `team`,
    and the durations of tests are `recorded`.
    """

    order: Order
    unit: str
    columns: tuple[JobColumn, ...] = ()
    team: Team | None = None
    recorded: bool = False


def read_order(text: str) -> Order:
    """The order in a typed list, or in a table that was pasted as text.

    >>> [(lot.name, lot.count, int(lot.size)) for lot in read_order("Vase: 2x3, Cup: 10x1").lots]
    [('Vase', 2, 3), ('Cup', 10, 1)]
    """
    return read_sizes(text).order


def read_sizes(text: str, field: str = "order", machines: Sequence[str] = ()) -> Sizes:
    """The order in a `field`, with its unit and any further columns."""
    with blaming(field):
        return sizes_of(order_listing(text, machines), field)


def read_objects(text: str, machines: Sequence[str] = ()) -> int | Sizes:
    """What the field `objects` holds: a count, or an order.

    >>> read_objects("100 boxes"), read_objects("7 5 3").order.objects
    (100, 3)
    """
    with blaming("objects"):
        count = count_in(text)
    if count is None and not re.search(r"[\d\n\t]|\b(?:and|at|x)\b", text):
        return read_count(text, "objects")
    if count is None:
        return read_sizes(text, "objects", machines)
    if _MAYBE_SIZES.fullmatch(text.strip()):
        message = f"{shown(text)} is read as {count:,} items, not as their sizes."
        warn(message, "objects", objects=re.sub("[ ,]", ", ", text.strip()))
    return count


def count_in(text: str) -> int | None:
    """The count of objects that a text is, such as 100 boxes; or None if it is an order."""
    text = text.strip()
    is_list = re.search(r"[\n\t]|\d{4} \d|[,.]\d++ \d", text) or len(text) > 200
    run = re.match(r"[\d.]++(?:,[\d.]++)++", text)
    if is_list or (run and not marks_of(run[0])):
        return None
    quantity = parse_quantity(text, Notation(mark="."))
    if quantity and (quantity.kind == "rate" or text.lower().endswith(("each", "apiece"))):
        raise InputError(f"Give the number of items in all, like 100, not {shown(text)}.")
    if not quantity or quantity.kind == "duration":
        return None
    return read_count(text.removesuffix(".").removesuffix(quantity.word).strip(" -"), "objects")


def order_listing(text: str, machines: Sequence[str] = ()) -> EntryList:
    """The entries of an order's text."""
    if found := re.fullmatch(r"\s*+(\d{1,9}),(\d\d?)\s*+", text):
        raise either(text, f"1x{found[1]}.{found[2]}", f"{found[1]} {found[2]}")
    return listing_of(_LABEL.sub("", text), is_order=True, machines=machines)


def sizes_of(listing: EntryList, field: str = "order") -> Sizes:
    """The order that the entries give, with a warning at `field` of each doubt about them."""
    entries = listing.kept(_ADVICE)
    # Sizes may be in any one unit, such as pages, for which the team's times are then given.
    word = next((entry.word for entry in entries if entry.word), "")
    order = Order(tuple(_lot(entry, word) for entry in entries))
    if all(map(_may_count, entries)) and len({entry.name for entry in entries}) == len(entries):
        for entry in entries:
            message = (
                f"In {shown(entry.text)}, {entry.amount} is read as the size, not as how many."
            )
            entry.doubt("size", "amount", message, copies=entry.amount, amount="1")
    listing.warn(field)
    is_timed = any(entry.kind == "duration" for entry in entries)
    if len(entries) == 1 and not (entries[0].copies or entries[0].name) and order.work != 1:
        lone, size = f"{shown(entries[0].text)} is read as one item", order.work
        if is_timed:
            warn(f"{lone} that takes {spoken(size)}.", field)
        elif size.denominator == 1:
            warn(f"{lone} of size {size}, not as {size} items.", field, order="", objects=str(size))
    columns = listing.job_columns()
    for times in (column for column in columns if column.role == "machine"):
        is_timed |= bool(times.unit) or any(re.search("[a-z:]", cell) for cell in times.cells)
    return Sizes(order, HOURS if is_timed else PLAIN, columns)


def _lot(entry: Entry, word: str) -> Lot:
    with blaming("order", entry.place):
        kind, size, _, batch = read_quantity(entry.amount)
        if entry.kind in ("rate", "speed"):
            raise InputError(f"{shown(entry.amount)} is a rate, and not a size. {_ADVICE}")
        if word and kind != "number" and stem(entry.word) != stem(word):
            raise InputError(f"{shown(entry.amount)} is not in {word}. Give all sizes in one unit.")
        if size.numerator <= 0:
            raise InputError(f"A size must be more than zero, not {shown(entry.amount)}.")
        if batch != 1 and not entry.copies:
            message = f"{shown(entry.amount)} is read as the time for all {batch} together."
            entry.doubt("batch", "amount", message)
        return Lot(count_of(entry.copies or str(batch)), size, entry.name)


def _may_count(entry: Entry) -> bool:
    """Whether it is such as Bracket 12, where the number may say how many."""
    first = entry.name.lower().partition(" ")[0]
    is_thing = first[2:] and first not in LABELS and "=" not in entry.text
    return bool(is_thing and entry.amount.isdecimal() and not entry.copies) and (
        not entry.mark or (entry.mark == ":" and is_plural(entry.name) and not entry.place)
    )
