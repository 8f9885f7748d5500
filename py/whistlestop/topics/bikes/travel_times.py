"""Reads the times to ride and to walk the whole road, from times or from speeds and a distance."""

import re
from fractions import Fraction
from typing import NamedTuple

from whistlestop.errors import InputError
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.numbers import NUMBER, folded, read_number, shown
from whistlestop.reading.quantities import is_bare, parse_quantity
from whistlestop.reading.times import read_time
from whistlestop.reading.tokens import WORD
from whistlestop.reading.units import UNITS
from whistlestop.reading.vocabulary import stem

_MILE = Fraction("1609.344")
_LENGTH_UNITS = {
    Fraction(1000): "km k kilometre kilometer",
    Fraction(1): "m metre meter",
    _MILE: "mi mile",
    _MILE / 1760: "yd yard",
    _MILE / 5280: "ft foot feet",
}
_METRES = {name: metres for metres, names in _LENGTH_UNITS.items() for name in names.split()}
_ABBREVIATIONS = {"mph": "mi/h", "kph": "km/h", "kmh": "km/h", "kmph": "km/h", "mps": "m/s"}
_SPEED = re.compile(rf"({NUMBER}) ?({WORD}) ?(?:/|per|pro|par|por|je|an?|every|in) ?({WORD})\.?")


class TravelTimes(NamedTuple):
    """The hours that the whole road takes by bicycle and on foot."""

    ride: Fraction
    walk: Fraction


class _Pace(NamedTuple):
    """The `hours` for one `unit` of length. A blank unit is the distance's own."""

    hours: Fraction
    unit: str


def read_travel_times(ride: str, walk: str, distance: str = "") -> TravelTimes:
    """Read `ride` and `walk`: each a time for the whole road, or a speed over a `distance`.

    >>> print(*read_travel_times("12mph", "20 min per mile", "6 miles"))
    1/2 2
    """
    texts = {"ride": ride, "walk": walk}
    paces = {field: pace for field, text in texts.items() if (pace := _pace(text, field))}
    if not distance.strip():
        if paces:
            speed = shown(texts[next(iter(paces))])
            raise InputError(
                f"{speed} is a speed, so the road needs a distance, such as 10 km.", "distance"
            )
        return TravelTimes(read_time(ride, "ride"), read_time(walk, "walk"))
    length, unit = _distance(distance, [pace.unit for pace in paces.values()])
    hours = {
        field: length * pace.hours * _ratio(unit, pace.unit, field) for field, pace in paces.items()
    }
    for field, text in texts.items():
        if is_bare(text.strip()):
            raise InputError(
                f"{shown(text)} could be a speed or a time; write it like 12 km/h or 2h.", field
            )
        if field not in hours:
            hours[field] = read_time(text, field)
    if not paces:
        warn("The distance is not used, since both are times. Give speeds, as 12 km/h.", "distance")
    return TravelTimes(hours["ride"], hours["walk"])


def _pace(text: str, field: str) -> _Pace | None:
    """The pace that a text gives, or None if it is a plain time."""
    words = re.sub(r"[a-z]++\.?$", _spelt_out, " ".join(folded(text).split()))
    speed = _SPEED.fullmatch(words)
    with blaming(field):
        # Before a unit of time, m is metres.
        if speed and stem(speed[2]) in _METRES and speed[3] in UNITS:
            return _Pace(read_time(f"{speed[1]}/{speed[3]}"), stem(speed[2]))
        quantity = parse_quantity(words)
        unit = stem(quantity.word) if quantity and quantity.kind != "measure" else ""
        is_pace = (quantity and quantity.kind == "rate") or unit in _METRES or unit == "lap"
        return _Pace(read_time(words), unit) if is_pace else None


def _spelt_out(word: re.Match[str]) -> str:
    """A word with its abbreviation, such as mph, written out."""
    return _ABBREVIATIONS.get(word[0].rstrip("."), word[0])


def _distance(text: str, units: list[str]) -> tuple[Fraction, str]:
    """A length and its unit. A bare number is in the `units` of the speeds, if they agree."""
    with blaming("distance"):
        found = re.fullmatch(rf"({NUMBER}) ?({WORD})?\.?", " ".join(folded(text).split()))
        length = found and read_number(found[1], "." * found[1].endswith(",000"))
        if not found or not length or (found[2] in UNITS and found[2] != "m"):
            raise InputError(f"{shown(text)} is not a distance; write it like 10 km or 6 miles.")
        named = [unit for unit in units if unit]
        if not found[2] and len({_METRES.get(unit, unit) for unit in named}) > 1:
            raise InputError("The speeds are in different units, so the distance needs its own.")
    return length, stem(found[2] or next(iter(named), ""))


def _ratio(distance: str, speed: str, field: str) -> Fraction:
    """How many of the speed's units of length make one of the distance's."""
    if not speed or speed == distance:
        return Fraction(1)
    if speed not in _METRES or distance not in _METRES:
        raise InputError(f"Cannot turn {shown(speed)} into {shown(distance)}; use one unit.", field)
    return _METRES[distance] / _METRES[speed]
