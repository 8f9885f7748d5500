"""List the rows that do exactly a grid's work, by meeting in the middle."""

from collections import defaultdict
from heapq import nlargest
from itertools import compress, count, islice
from math import fsum, prod
from operator import itemgetter
from typing import NamedTuple

from whistlestop.search.lengths.grids import Row, TimeGrid, entropy
from whistlestop.search.portable_math import Chance, exp

# Of the half rows, this many times as many are kept as a typical choice of types would give.
_BREADTH = 5
# Even the rarest type must be met in every interval, so it is taken to have at least this share.
_LEAST_SHARE = 0.04
_MOST_ROWS_A_CELL = 12
# Lengths with more rows than this many times the most are sampled from the first that are met.
_MOST_SAMPLED = 8
# Longer lists take half as long again for each half row.
_IN_CACHE = 8_000


class _HalfRows(NamedTuple):
    """The likeliest rows for some first intervals, likeliest first, and how they are reached."""

    rows: list[Row]
    likelihoods: list[float]
    # For each type, how many rows of the level before are continued by it.
    continued: list[int]
    # Puts those continuations in this level's order.
    order: "itemgetter[tuple[int, ...]]"


class MeetInTheMiddle:
    """The half rows worth trying for some shares of the types, whatever the lengths."""

    def __init__(self, shares: list[float], intervals: int) -> None:
        self._shares = _evened(shares)
        self._middle = intervals // 2
        self._most = _MOST_ROWS_A_CELL * intervals * (len(shares) - 1)
        self._levels: list[_HalfRows] = []
        rows: list[Row] = [()]
        likelihoods = [1.0]
        for size in _sizes(shares, intervals - self._middle):
            self._levels.append(self._next_level(rows, likelihoods, size))
            rows, likelihoods = self._levels[-1].rows, self._levels[-1].likelihoods

    def _next_level(self, rows: list[Row], likelihoods: list[float], size: int) -> _HalfRows:
        every = [each * share for share in self._shares for each in likelihoods]
        kept = sorted(range(len(every)), key=every.__getitem__, reverse=True)[:size]
        continued = [0] * len(self._shares)
        for index in kept:
            continued[index // len(rows)] += 1
        starts = [sum(continued[:kind]) for kind in range(len(continued))]
        places = [divmod(index, len(rows)) for index in kept]
        return _HalfRows(
            [(*rows[row], kind) for kind, row in places],
            [every[index] for index in kept],
            continued,
            itemgetter(*(starts[kind] + row for kind, row in places)),
        )

    def exact(self, grid: TimeGrid, lengths: list[int], chance: Chance) -> tuple[list[Row], int]:
        """Return the exact rows, or a sample of the likelier ones, and the steps spent."""
        middle = self._middle
        wanted = self._works(grid.work, grid.speeds, [-length for length in lengths[:middle]])
        given = self._works(0, grid.speeds, lengths[middle:])
        if grid.repeats:
            wanted, given = (tuple([work % grid.work for work in half]) for half in (wanted, given))
        met = set(wanted).intersection(given)
        ends = defaultdict(list)
        for index in compress(count(), map(met.__contains__, given)):
            ends[given[index]].append(index)
        starts = compress(count(), map(met.__contains__, wanted))
        every = ((start, end) for start in starts for end in ends[wanted[start]])
        pairs = list(islice(every, _MOST_SAMPLED * self._most))
        listed = len(wanted) + len(given)
        steps = listed + 4 * len(pairs) + (listed // 2 if listed > _IN_CACHE else 0)
        first, last = self._levels[middle - 1], self._levels[-1]
        if len(pairs) > self._most:

            def priority(start: int, end: int) -> float:
                return first.likelihoods[start] * last.likelihoods[end] / (1 - chance())

            pairs = nlargest(self._most, pairs, lambda pair: priority(*pair))
        return [first.rows[start] + last.rows[end] for start, end in pairs], steps // 5

    def _works(self, start: int, speeds: tuple[int, ...], lengths: list[int]) -> tuple[int, ...]:
        """Return `start` plus the work of each half row."""
        works: tuple[int, ...] = (start,)
        for length, level in zip(lengths, self._levels, strict=False):
            gains = zip([speed * length for speed in speeds], level.continued, strict=True)
            works = level.order([work + gain for gain, some in gains for work in works[:some]])
        return works


def half_rows(shares: list[float], intervals: int) -> int:
    """Return how many half rows `MeetInTheMiddle` would keep."""
    return _sizes(shares, intervals - intervals // 2)[-1]


def _evened(shares: list[float]) -> list[float]:
    raised = [max(_LEAST_SHARE, share) for share in shares]
    return [share / fsum(raised) for share in raised]


def _sizes(shares: list[float], levels: int) -> list[int]:
    """Return how many half rows to keep at each length."""
    choices = exp(entropy(_evened(shares)))
    return [
        min(len(shares) ** level, int(_BREADTH * prod([choices] * level)))
        for level in range(1, levels + 1)
    ]
