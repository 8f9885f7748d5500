"""Cut a chain, which is a type or the shelf for each interval, into the objects that it makes."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import groupby

from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.team import Team
from whistlestop.search import SHELF


def chain_legs(types: Sequence[int], ends: Sequence[Fraction]) -> Iterator[Leg]:
    """Yield each unbroken stretch with one type, given when each interval ends."""
    start = ZERO
    for kind, intervals in groupby(zip(types, ends, strict=True), key=lambda pair: pair[0]):
        *_, (_, end) = intervals
        if kind != SHELF and start < end:
            yield Leg(kind, start, end)
        start = end


def objects_along(
    team: Team, chains: int, legs: Iterable[Leg], objects: int | None = None
) -> Iterator[Cohort]:
    """Yield the objects that equal chains make one after another. Pass them to `assemble`.

    Each chain stops after so many `objects`, or else makes as many as it has time for.
    """
    begun: list[Leg] = []
    built = ZERO
    for kind, start, end, *_ in legs:
        time = team.types[kind].time
        if begun and (finish := start + (1 - built) * time) <= end:
            yield Cohort(chains, (*begun, Leg(kind, start, finish)))
            begun, built, start, objects = [], ZERO, finish, objects and objects - 1
        whole = (end - start) // time if objects is None else min(objects, (end - start) // time)
        if whole and not begun:
            yield Cohort(chains, (Leg(kind, start, start + time, time, time),), whole)
            start, objects = start + whole * time, objects and objects - whole
        if objects == 0:
            return
        if start < end:
            begun.append(Leg(kind, start, end))
            built += (end - start) / time
