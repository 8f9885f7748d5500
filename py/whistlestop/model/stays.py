"""Stays: the spans for which seats are held without a break, found without listing copies."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from whistlestop.errors import LimitError
from whistlestop.model.cohort import ZERO, Cohort

_MAX_EXPANDED = 200_000


class SharedLeg(NamedTuple):
    """One leg of some copies of a cohort. In a relay they use the same seats one after another."""

    cohort: int
    leg: int
    first_copy: int
    copies: int
    relay: bool = False


class SeatLink(NamedTuple):
    """`size` seats from `offset` in one stay are those from `other_offset` in the `other`."""

    offset: int
    size: int
    other: "Stay"
    other_offset: int


class SeatRun(NamedTuple):
    """`size` seats in a row from `seat`, which are those from `offset` in a stay."""

    offset: int
    seat: int
    size: int


@dataclass(eq=False)
class Stay:
    """`size` seats of one type, held from `start` to `end` by one leg after another."""

    type: int
    start: Fraction
    end: Fraction
    size: int
    legs: tuple[SharedLeg, ...]
    earlier: list[SeatLink] = field(default_factory=list)
    later: list[SeatLink] = field(default_factory=list)
    # None if there are too many.
    seats: list[SeatRun] | None = None


def stays_of(cohorts: tuple[Cohort, ...]) -> Iterator[Stay]:
    """Yield the stays of a plan's cohorts."""
    expanded = 0
    for index, cohort in enumerate(cohorts):
        paired: set[int] = set()
        for at, leg in enumerate(cohort.legs):
            if at in paired:
                continue
            if cohort.copies == 1 or not leg.drifts:
                yield _stay(cohort, SharedLeg(index, at, 0, cohort.copies))
            elif leg.start_step == leg.end_step and abs(leg.end_step) == leg.end - leg.start:
                yield _stay(cohort, SharedLeg(index, at, 0, cohort.copies, relay=True))
            elif (back := _return_leg(cohort, at)) is not None and back not in paired:
                paired.add(back)
                yield from _staircase(cohort, index, at, back)
            else:
                expanded += cohort.copies
                if expanded > _MAX_EXPANDED:
                    raise LimitError(
                        "This plan repeats too often for its workers to be listed. "
                        "Its summary and its JSON still work, and so does a smaller order."
                    )
                yield from (_stay(cohort, SharedLeg(index, at, c, 1)) for c in range(cohort.copies))


def _stay(cohort: Cohort, *legs: SharedLeg) -> Stay:
    """Return the stay that spans these legs."""
    ends = [
        cohort.legs[shared.leg].in_copy(shared.first_copy + copy)
        for shared in legs
        for copy in {0, shared.copies - 1}
    ]
    size = cohort.size * (1 if legs[0].relay else legs[0].copies)
    start, end = min(leg.start for leg in ends), max(leg.end for leg in ends)
    return Stay(ends[0].type, start, end, size, legs)


def _return_leg(cohort: Cohort, at: int) -> int | None:
    """Return the leg on which each copy comes back to this type as the next copy leaves."""
    leaving = cohort.legs[at]
    if leaving.start_step:
        return None
    wanted = (leaving.type, leaving.end + abs(leaving.end_step), leaving.end_step, ZERO)
    for back, leg in enumerate(cohort.legs):
        if (leg.type, leg.start, leg.start_step, leg.end_step) == wanted:
            return back
    return None


def _staircase(cohort: Cohort, index: int, out: int, back: int) -> Iterator[Stay]:
    """Yield the stays of copies that each return to the seats of their neighbour.

    The first to leave and the last to return have stays of their own.
    """
    last = cohort.copies - 1
    rising = cohort.legs[out].end_step > 0
    yield _stay(cohort, SharedLeg(index, out, 0 if rising else last, 1))
    yield _stay(
        cohort, SharedLeg(index, out, int(rising), last), SharedLeg(index, back, 1 - rising, last)
    )
    yield _stay(cohort, SharedLeg(index, back, last if rising else 0, 1))
