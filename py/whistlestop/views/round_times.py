"""Round lengths of time, for the stops of a slider and the lines of a chart."""

from fractions import Fraction
from functools import cache
from typing import NamedTuple

from whistlestop.model.team import HOURS
from whistlestop.numerals import decimal

_CLOCK_STEPS = ("1", "1.5", "2", "3", "5", "8", "12", "18", "30", "45")
_DECIMAL_STEPS = ("1", "1.5", "2", "3", "5", "7")


class RoundTime(NamedTuple):
    """A time as it would be typed, its length, and whether it is round enough for a grid line."""

    typed: str
    length: Fraction
    is_roundest: bool = False


@cache
def round_times(unit: str) -> list[RoundTime]:
    """Return round times in rising order, from a microsecond to years, or as far in `unit`."""
    if unit != HOURS:
        return [_round(number, "", 1) for number in _decades(-6, 7)]
    clock = [Fraction(step) for step in _CLOCK_STEPS]
    units = (("s", 3600, _decades(-6, 0) + clock), ("min", 60, clock), ("h", 1, _decades(0, 7)))
    return [_round(number, name, an_hour) for name, an_hour, numbers in units for number in numbers]


def _round(number: Fraction, name: str, a_unit: int) -> RoundTime:
    text = decimal(number, 7)
    return RoundTime(text + name, number / a_unit, text.strip("0.") in ("1", "12", "3", "5"))


def _decades(first: int, stop: int) -> list[Fraction]:
    return [Fraction(f"{step}e{power}") for power in range(first, stop) for step in _DECIMAL_STEPS]
