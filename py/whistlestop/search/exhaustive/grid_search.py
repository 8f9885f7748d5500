"""Grid search: plans whose lengths lie on a coarse grid. Its failure proves nothing.

The coarser the grid, the more chains are exact by chance. So where the tree of all lengths is too
large, the plans that it holds are mostly found far sooner here.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice
from math import gcd, prod
from random import Random
from typing import Never

from whistlestop.progress import Step, Work, spending
from whistlestop.search.exhaustive.chains import ChainModel, ChainSolution
from whistlestop.search.exhaustive.resumable import Resumable

_FINEST = 60
_MOST_UNITS = 3_000
_MOST_TAILS = 5_000
_LARGEST_TABLE = 20_000
_STEPS_A_COVER = 5_000


def grid_search(chains: ChainModel, intervals: int, steps: float) -> Work[ChainSolution | None]:
    """Return a solution with three intervals or more from the likeliest grids, or None."""
    if len(chains.speeds) ** (intervals - 2) > _LARGEST_TABLE:
        return None
    for fineness in sorted(range(1, _FINEST + 1), key=lambda fineness: _rarity(chains, fineness)):
        for total in chains.totals(intervals):
            coarsest = total.numerator if chains.shelf else chains.places.levelled()[2].denominator
            if intervals <= coarsest * fineness <= _MOST_UNITS:
                grid = _GridSearch(chains, intervals, coarsest * fineness, total)
                if solution := (yield from grid.search(fineness, steps)):
                    return solution
    return None


def _rarity(chains: ChainModel, fineness: int) -> int:
    """Return roughly how much rarer plans are on a finer grid. Shared factors make it less."""
    places = chains.places.working
    bases = [0] if chains.shelf else [place.speed for place in places]
    return min(
        prod(
            (fineness // gcd(fineness, place.speed - base)) ** min(place.seats, 2)
            for place in places
        )
        for base in bases
    )


class _GridSearch:
    """Whole lengths that add up to `units`, which stand for `total`."""

    def __init__(self, chains: ChainModel, intervals: int, units: int, total: Fraction) -> None:
        self._chains, self._intervals, self._units = chains, intervals, units
        self._scale = int(units / total)
        self._steps = self._charged = 0
        types = len(chains.counts)
        # For each interval, each speed with the bit of its cell.
        self._cells = [
            [(chains.speeds[kind], 1 << at * types + kind) for kind in range(types)]
            + [(0, 0)] * len(chains.shelf)
            for at in range(intervals)
        ]

    def search(self, fineness: int, steps: float) -> Work[ChainSolution | None]:
        """Try each split of the two longest intervals, against one table for all the others."""
        chains, scale = self._chains, self._scale
        tails = list(islice(_rising(self._intervals - 2, 1, self._units), _MOST_TAILS))
        random = Random(self._units).random
        tails.sort(key=lambda _: random())
        yield spending(20 + 2 * len(tails))
        for tail in tails:
            for long, short in self._heads(tail):
                # Any other point lies on a coarser grid too.
                if gcd(fineness, short, *tail) == 1:
                    covering = Resumable(chains.covered((long, short, *tail), scale))
                    self._steps += covering.turn(_STEPS_A_COVER)
                    if covering.solution:
                        return covering.solution
                    yield self._charge()
            yield self._charge()
            if self._steps > steps:
                break
        return None

    def _charge(self) -> Step[Never]:
        owed, self._charged = self._steps - self._charged, self._steps
        return spending(owed)

    def _heads(self, tail: Sequence[int]) -> Iterator[tuple[int, int]]:
        """Yield the two longest lengths wherever they give every cell an exact chain."""
        reached, left, scale = self._reached(tail), self._units - sum(tail), self._scale
        first, second, *_ = self._cells
        every_cell = (1 << len(self._chains.counts) * self._intervals) - 1
        for short in range(tail[-1], left // 2 + 1):
            cells, self._steps = 0, self._steps + 1
            for speed, cell in first:
                work = speed * (left - short)
                for other, its_cell in second:
                    if (later := reached.get((work + other * short) % scale)) is not None:
                        cells |= cell | its_cell | later
                self._steps += 1
                if cell & ~cells:
                    break
            if cells == every_cell:
                yield left - short, short

    def _reached(self, tail: Sequence[int]) -> dict[int, int]:
        """Return, for each work in the first two intervals, the exact chains' later cells."""
        reached, scale = {0: 0}, self._scale
        for length, cells in zip(tail, self._cells[2:], strict=True):
            after: dict[int, int] = {}
            for speed, cell in cells:
                part = speed * length
                for work, before in reached.items():
                    rest = (work - part) % scale
                    after[rest] = after.get(rest, 0) | before | cell
            self._steps += 3 + len(cells) * len(reached) // 4
            reached = after
        return reached


def _rising(parts: int, least: int, units: int) -> Iterator[tuple[int, ...]]:
    """Yield lengths that never fall, and leave enough of the units for two more."""
    if not parts:
        yield ()
        return
    for length in range(least, units // (parts + 2) + 1):
        yield from ((length, *rest) for rest in _rising(parts - 1, length, units - length))
