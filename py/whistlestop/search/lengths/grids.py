"""A problem in whole numbers: time as `length` equal units, and speeds as work in one unit."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, combinations
from math import fsum, gcd, lcm, prod, sqrt
from operator import mul
from typing import NamedTuple

from whistlestop.model.cohort import Cohort
from whistlestop.model.problem import Problem
from whistlestop.search import SHELF
from whistlestop.search.chains import chain_legs, objects_along
from whistlestop.search.portable_math import log

# A row's type in each interval, as an index into its grid's `kinds`.
Row = tuple[int, ...]

# Each coarsest grid is also tried this many times finer, and more if it has few units.
_FINER = 3
_FEW_UNITS = 100
_MOST_FINER = 12
_MOST_ODD_TYPES = 4
# A grid with more work than this has no room, and its figures would overflow a float.
_HUGE = 10**40
# How much a forced visit takes from the room. `benchmarks/tuning.py` tries it higher and lower.
_FORCED = 6


class OddType(NamedTuple):
    """A type whose speed is the only one to differ from the rest, modulo some number.

    A row's work modulo that number depends only on its time with this type. On a grid `factor`
    times finer, that time may be nothing; otherwise every row is forced to visit the type.
    """

    share: float
    factor: int


class TimeGrid(NamedTuple):
    """`counts` rows are with each of `kinds` at every moment, and each row must do `work`.

    If `repeats`, any multiple of `work` will do: the row makes several objects in turn.
    """

    kinds: tuple[int, ...]
    counts: tuple[int, ...]
    speeds: tuple[int, ...]
    length: int
    work: int
    repeats: bool = False

    @property
    def shares(self) -> list[float]:
        return [count / sum(self.counts) for count in self.counts]

    @property
    def odd_types(self) -> list[OddType]:
        found = []
        for odd, share in enumerate(self.shares):
            first, *others = (speed for at, speed in enumerate(self.speeds) if at != odd)
            modulus = gcd(*(speed - first for speed in others))
            if modulus > 1 and not self.repeats:
                factor = modulus // gcd(modulus, self.work - first * self.length)
                found.append(OddType(share, factor))
        return found

    def finer(self, factor: int) -> "TimeGrid":
        """Return the grid with each unit cut into so many."""
        return self._replace(length=self.length * factor, work=self.work * factor)

    def room(self, intervals: int) -> float:
        """Return the log of how many useful rows random lengths give for each cell.

        A cell is one type in one interval. At 1 a cover is soon found, and at -1 seldom.
        """
        shares, speeds = self.shares, self.speeds
        mean = Fraction(sum(map(mul, speeds, self.counts)), sum(self.counts))
        variance = fsum(
            s * float(v - mean) * float(v - mean) for s, v in zip(shares, speeds, strict=True)
        )
        # A row's work is about normal, and this is one over its density at the mean.
        spread = 2.7 * sqrt(variance / intervals) * self.length
        if self.repeats:
            spread = min(spread, self.work)
        # A solution needs no more rows than there are places.
        cells = min(intervals * (len(shares) - 1), sum(self.counts))
        lost = fsum(prod([1 - odd.share] * intervals) * log(odd.factor) for odd in self.odd_types)
        return intervals * entropy(shares) - log(spread * cells) - _FORCED * lost


class RowCover(NamedTuple):
    """An answer: the intervals' lengths in the grid's units, and how often each row is used."""

    grid: TimeGrid
    lengths: list[int]
    uses: dict[Row, int]

    def cohorts(self, problem: Problem) -> Iterator[Cohort]:
        """Yield the cover's objects in the team's time. Pass them to `assemble`."""
        unit = problem.optimum / self.grid.length
        ends = [unit * at for at in accumulate(self.lengths)]
        for row, size in sorted(self.uses.items()):
            legs = chain_legs([self.grid.kinds[index] for index in row], ends)
            yield from objects_along(problem.team, size, legs)


def entropy(shares: list[float]) -> float:
    """Return the Shannon entropy of the shares."""
    return -fsum(share * log(share) for share in shares)


def grids(problem: Problem, intervals: int) -> list[TimeGrid]:
    """Return the grids on which so many intervals might be enough, roomiest first."""
    found = {
        grid.finer(factor)
        for coarsest in _coarsest(problem)
        for grid in _unforced(coarsest, intervals)
        for factor in range(1, min(_MOST_FINER, _FINER + _FEW_UNITS // grid.length) + 1)
    }
    usable = (grid for grid in found if intervals <= grid.length < _HUGE // max(grid.speeds))
    return sorted(usable, key=lambda grid: (-grid.room(intervals), grid))


def _coarsest(problem: Problem) -> Iterator[TimeGrid]:
    """Yield the coarsest grids. Spare objects wait on the shelf, or else rows repeat."""
    team, objects = problem.team, problem.objects
    at_work = team.fastest(objects)
    kinds = tuple(kind for kind, agents in enumerate(at_work) if agents)
    counts, times = tuple(filter(None, at_work)), [team.types[kind].time for kind in kinds]
    whole = lcm(*(time.numerator for time in times))
    speeds = tuple(int(whole / time) for time in times)
    spare = objects - sum(counts)
    if not spare and len(kinds) > 1:
        yield _one_object_a_row(kinds, counts, speeds)
    if 0 < spare < sum(counts):
        yield _one_object_a_row((*kinds, SHELF), (*counts, spare), (*speeds, 0))
    if spare and len(kinds) > 1 and problem.optimum >= min(times) * -(-objects // sum(counts)):
        speeds = tuple(speed // gcd(*speeds) for speed in speeds)
        each = Fraction(sum(map(mul, speeds, counts)), objects)
        yield TimeGrid(kinds, counts, speeds, each.denominator, each.numerator, repeats=True)


def _one_object_a_row(
    kinds: tuple[int, ...], counts: tuple[int, ...], speeds: tuple[int, ...]
) -> TimeGrid:
    """Return the grid on which each row is one object, so only differences in speed matter."""
    least = min(speeds)
    factor = gcd(*(speed - least for speed in speeds))
    speeds = tuple((speed - least) // factor for speed in speeds)
    mean = Fraction(sum(map(mul, speeds, counts)), sum(counts))
    return TimeGrid(kinds, counts, speeds, mean.denominator, mean.numerator)


def _unforced(grid: TimeGrid, intervals: int) -> Iterator[TimeGrid]:
    """Yield the grid, and finer ones on which a row need not visit some of the odd types.

    A type with few agents cannot be visited by every row, so its factor is always put in.
    """
    forced = [odd for odd in grid.odd_types if odd.factor > 1]
    needed = prod(odd.factor for odd in forced if odd.share * intervals <= 1)
    optional = [odd.factor for odd in forced if odd.share * intervals > 1][:_MOST_ODD_TYPES]
    for size in range(len(optional) + 1):
        yield from (grid.finer(needed * prod(some)) for some in combinations(optional, size))
