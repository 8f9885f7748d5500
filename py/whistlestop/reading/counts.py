"""A field or a cell that holds a whole number: of agents, of objects or of halts."""

import re

from whistlestop.errors import InputError
from whistlestop.reading.context import blaming
from whistlestop.reading.numbers import shown
from whistlestop.reading.quantities import Notation, parse_quantity


def read_count(text: str, field: str, least: int = 1) -> int:
    """The whole number in a `field`, which must be at least `least`.

    >>> [read_count(text, "objects") for text in ("1,000", "1 000", "1_000", "1e3", "10^3")]
    [1000, 1000, 1000, 1000, 1000]
    """
    with blaming(field, field.replace("_", " ").capitalize() if len(field) > 1 else field):
        return count_of(text, least)


def count_of(text: str, least: int = 1, mark: str = "") -> int:
    """The whole number in a text. `mark` is the decimal mark, if the context tells it."""
    if text.isdecimal() and len(text) < 20 and int(text) >= least:
        return int(text)
    # Nobody types a count to three decimal places, so 1,000 and 1.000 are both a thousand.
    likely = "." if "," in text or re.search(r"\d[eE]", text) else ","
    count = parse_quantity(text, Notation(mark=mark if mark in (".", ",") else likely))
    if count and count.kind == "number" and count.value.denominator == 1 and count.value >= least:
        return count.value.numerator
    if not text.strip():
        raise InputError("The count is missing.")
    raise InputError(f"A count must be a whole number, {least} or more, not {shown(text)}.")
