"""Arithmetic progressions of moments, added up without listing their terms."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import pairwise
from math import lcm
from typing import NamedTuple

# A time as numerator and denominator, since a long fraction is slow to hash.
Ratio = tuple[int, int]


class Progression(NamedTuple):
    """So many `terms` from the moment `first` on, each a `step` after the last."""

    first: Ratio
    step: Ratio
    terms: int


def progression(first: Fraction, step: Fraction, terms: int) -> Progression:
    """Return the progression of so many moments."""
    return Progression(first.as_integer_ratio(), step.as_integer_ratio(), terms)


def scale_of(progressions: Iterable[Progression]) -> int:
    """Return the least number of ticks an hour that puts every term on a whole tick."""
    return lcm(*{below for each in progressions for _, below in (each.first, each.step)})


def in_ticks(each: Progression, scale: int) -> range:
    """Return the terms as an ascending range of ticks."""
    first, step = (above * (scale // below) for above, below in (each.first, each.step))
    run = range(first, first + each.terms * step, step)
    return run if step > 0 else run[::-1]


class ProgressionSum:
    """A weighted sum of progressions, kept as a difference array for each step and residue.

    Where one copy of a cohort arrives as another leaves, the two cancel without being listed.
    """

    def __init__(self, progressions: Iterable[tuple[range, int]] = ()) -> None:
        self._by_residue: defaultdict[tuple[int, int], Counter[int]] = defaultdict(Counter)
        for run, weight in progressions:
            self.add(run, weight)

    def add(self, run: range, weight: int) -> None:
        """Add a weight at every tick of a run."""
        edges = self._by_residue[run.step, run.start % run.step]
        edges[run.start] += weight
        edges[run[-1] + run.step] -= weight

    def __iter__(self) -> Iterator[tuple[range, int]]:
        """Yield each run of ticks that has one weight, not 0. Runs of one step are disjoint."""
        for (step, _), edges in self._by_residue.items():
            weight = 0
            for first, stop in pairwise(sorted(edges)):
                weight += edges[first]
                if weight:
                    yield range(first, stop, step), weight


def length(run: range) -> int:
    """Return `len(run)`, which in the page could not pass 2^31."""
    return (run[-1] - run.start) // run.step + 1 if run else 0
