"""Reads a Biker-hiker problem from the fields that the page and the command share."""

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from whistlestop.errors import InputError
from whistlestop.model.matrix import Matrix
from whistlestop.reading.context import blaming
from whistlestop.reading.counts import read_count
from whistlestop.reading.matrices import read_matrix
from whistlestop.topics.bikes.travel_times import read_travel_times


class Party(NamedTuple):
    """The travellers and their bicycles. `ride` and `walk` are the hours for the whole road."""

    travellers: int
    bikes: int
    ride: Fraction
    walk: Fraction


def read_party(fields: Mapping[str, str], matrix: Matrix | None = None) -> Party:
    """Read the party. A `matrix` gives the travellers, and the bicycles if no field does."""
    given = {name: text for name, text in fields.items() if text.strip()}
    if matrix:
        travellers = len(matrix.rows)
        given.setdefault("bikes", str(sum(row[0] == 1 for row in matrix.rows)))
    else:
        travellers = read_count(given.get("travellers", ""), "travellers")
    if "bikes" not in given:
        raise InputError("Say how many bicycles there are.", "bikes")
    bikes = read_count(given["bikes"], "bikes", least=0)
    # The default times are for no particular distance.
    if "distance" in given and (missing := {"ride", "walk"} - given.keys()):
        raise InputError(
            "With a distance, give the speeds of both riding and walking.", min(missing)
        )
    road = read_travel_times(
        given.get("ride", "1h"), given.get("walk", "2h"), given.get("distance", "")
    )
    return Party(travellers, bikes, road.ride, road.walk)


def read_rides(source: str | bytes) -> Matrix:
    """Read a matrix: a line for each traveller, or a word for each on one line.

    >>> read_rides("110 101 011") == read_rides("1 1 0\\n1 0 1\\n0 1 1")
    True
    """
    if isinstance(source, str) and "\n" not in source.strip():
        source = re.sub(r"[\s,;/]+", "\n", source)
    with blaming("rides"):
        return read_matrix(source)
