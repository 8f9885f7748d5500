"""A uniform scheme for two types, apart from any team: lengths of intervals and counted rows.

With counts `first` and `second`, every interval has `second` objects with the second type, and
every object spends second / (first + second) of the whole length there.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from whistlestop.model.cohort import Cohort, Leg

# A count of objects, and a bit mask of the intervals that they spend with the second type.
Row = tuple[int, int]


class CountPair(NamedTuple):
    """The counts of the two types."""

    first: int
    second: int

    @property
    def agents(self) -> int:
        return self.first + self.second


class TwoTypeScheme(NamedTuple):
    """Interval lengths in any common unit, and rows. Bit 0 of a mask is the first interval."""

    lengths: tuple[int, ...]
    rows: tuple[Row, ...]

    def times(self, factor: int) -> "TwoTypeScheme":
        """Return the scheme for `factor` times as many agents of each type."""
        return TwoTypeScheme(
            self.lengths, tuple((count * factor, mask) for count, mask in self.rows)
        )


def cohorts_of(
    scheme: TwoTypeScheme, types: tuple[int, int], start: Fraction, end: Fraction
) -> list[Cohort]:
    """Return the scheme as run from `start` to `end` by two types of a team, given by index."""
    unit = Fraction(end - start) / sum(scheme.lengths)
    edges = [start + unit * at for at in accumulate(scheme.lengths, initial=0)]
    return [Cohort(count, tuple(_legs(mask, types, edges))) for count, mask in scheme.rows]


def _legs(mask: int, types: tuple[int, int], edges: list[Fraction]) -> Iterator[Leg]:
    # A bit for each edge at which the type changes, and one for the last edge.
    ends = (mask ^ mask << 1) & ~1 | 1 << len(edges) - 1
    at = 0
    while ends:
        until = (ends & -ends).bit_length() - 1
        yield Leg(types[mask >> at & 1], edges[at], edges[until])
        at, ends = until, ends & ends - 1


def subtractions(first: int, second: int) -> Iterator[CountPair]:
    """Yield the pair, and what is left of it after each halt of the Euclidean scheme."""
    while first and second:
        yield CountPair(first, second)
        first, second = (first - second, second) if first > second else (first, second - first)
    yield CountPair(first, second)


def after_euclid(pairs: list[CountPair], tail: TwoTypeScheme | None = None) -> TwoTypeScheme:
    """Return a Euclidean step for each of `pairs` but the last, followed by `tail` for that.

    The tail's lengths must add up to its pair. Without one, the last pair has one type left.
    Steps with the first type in the majority run on from the start, and the others back from the
    end, so that an object that goes passive changes type at most three times.
    """
    *stepped, (first, second) = pairs
    tail = tail or TwoTypeScheme((first + second,), ((first + second, int(second > 0)),))
    width = len(stepped) + len(tail.lengths)
    early: list[int] = []
    late: list[int] = []
    rows = []
    # The minority's objects take their whole quota of it in one interval, and go passive.
    for first, second in stepped:
        if first > second:
            rows.append((second, _from(width - len(late), width) | 1 << len(early)))
            early.append(second)
        else:
            late.append(first)
            rows.append((first, _from(len(early), width) ^ 1 << width - len(late)))
    rows += [
        (size, _from(width - len(late), width) | mask << len(early)) for size, mask in tail.rows
    ]
    return TwoTypeScheme((*early, *tail.lengths, *reversed(late)), tuple(rows))


def _from(interval: int, width: int) -> int:
    """Return the mask of the intervals from this one to the last."""
    return (1 << width) - (1 << interval)


def gale_ryser(
    needs: Iterable[tuple[int, Row]], intervals: Iterable[int], places: int
) -> list[Row]:
    """Return the rows after each of some equal intervals is given to `places` objects.

    Serving the neediest first succeeds whenever anything does (Gale and Ryser), and it splits at
    most one row an interval.
    """
    waiting = [(need, (count, mask)) for need, (count, mask) in needs if count]
    for interval in intervals:
        free, served = places, []
        for need, (count, mask) in sorted(waiting, reverse=True):
            taken = min(count, free)
            free -= taken
            if taken:
                served.append((need - 1, (taken, mask | 1 << interval)))
            if taken < count:
                served.append((need, (count - taken, mask)))
        waiting = served
    return [row for _, row in waiting]
