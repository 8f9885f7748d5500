"""A field or a cell that holds the time for one object, or a time of day."""

import re
from fractions import Fraction

from whistlestop.errors import InputError
from whistlestop.reading.context import blaming
from whistlestop.reading.numbers import folded, shown
from whistlestop.reading.quantities import read_quantity
from whistlestop.reading.units import MINUTE, SECOND


def read_time(text: str, field: str = "team", zero: bool = False) -> Fraction:
    """The hours in a text. A bare number is hours, and a rate gives the time for one object.

    >>> print(*map(read_time, ["1,5h", "1h30", "90 min", "1:30", "PT1H30M", "16 per day"]))
    3/2 3/2 3/2 3/2 3/2 3/2
    """
    with blaming(field):
        kind, hours, *_ = read_quantity("0" if text.lower() in ("none", "zero") else text)
        if kind == "measure":
            raise InputError(
                f"{shown(text)} is not a time or a rate; write it like 90 min or 12/h."
            )
        if hours < 0 or not (hours or zero):
            least = "zero or more" if zero else "more than zero"
            raise InputError(f"A time must be {least}, not {shown(text)}.")
    return hours


def read_start(text: str) -> Fraction | None:
    """The time of day at which work starts, unless it is left blank."""
    return read_clock(text, "start") if text.strip() else None


def read_clock(text: str, field: str) -> Fraction:
    """A time of day, in hours after midnight.

    >>> print(read_clock("9:00", "start"), read_clock("2:30pm", "start"))
    9 29/2
    """
    words = folded(text).strip()
    words = {"noon": "12", "midday": "12", "midnight": "0"}.get(words, words)
    found = re.fullmatch(
        r"(\d\d?)(?:[:.h]?([0-5]\d)(?::([0-5]\d))?)?\s?(?:([ap])\.?m\.?|h|uhr)?", words
    )
    hour = int(found[1]) if found else 24
    if not found or hour not in (range(1, 13) if found[4] else range(24)):
        raise InputError(
            f"{shown(text)} is not a time of day; write it like 9:00 or 2:30pm.", field
        )
    if found[4]:
        hour = hour % 12 + 12 * (found[4] == "p")
    return hour + int(found[2] or 0) * MINUTE + int(found[3] or 0) * SECOND
