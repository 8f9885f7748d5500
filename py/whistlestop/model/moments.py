"""A set of moments held as arithmetic progressions, so that a billion can be counted at once."""

import heapq
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import groupby
from math import gcd, lcm
from operator import attrgetter
from typing import NamedTuple

from whistlestop.errors import LimitError
from whistlestop.model.cohort import in_order

# Shorter progressions are cheaper to list than to intersect.
_SHORT = 64
_MAX_INTERSECTIONS = 2_000_000


class _TickRun(NamedTuple):
    """An arithmetic progression of whole ticks."""

    first: int
    last: int
    step: int


class Moments:
    """The union of progressions, each given as (first, step, count).

    >>> moments = Moments([(Fraction(0), Fraction(2), 10**9), (Fraction(0), Fraction(3), 10**9)])
    >>> moments.count
    1666666666
    """

    def __init__(self, progressions: Iterable[tuple[Fraction, Fraction, int]]) -> None:
        # Times are kept as ratios, since a long fraction is slow to hash.
        points: set[tuple[int, int]] = set()
        drifting: set[tuple[tuple[int, int], tuple[int, int], int]] = set()
        for first, step, count in progressions:
            if count > 1 and step:
                drifting.add((first.as_integer_ratio(), step.as_integer_ratio(), count))
            else:
                points.add(first.as_integer_ratio())
        scale = lcm(*{below for first, step, _ in drifting for _, below in (first, step)})
        runs = _joined(
            _ascending(first * (scale // under), step * (scale // below), count)
            for (first, under), (step, below), count in drifting
        )
        self._scale = scale
        self._runs, ticks = _long_and_listed(runs)
        points.update(Fraction(tick, scale).as_integer_ratio() for tick in ticks)
        index = _RunIndex(self._runs)
        self._points = [
            (above, below)
            for above, below in points
            if scale % below or above * (scale // below) not in index
        ]
        self._work = 0
        self.count = len(self._points) + self._union_size(self._runs)

    def __iter__(self) -> Iterator[Fraction]:
        """Yield each moment once, in order."""
        ticks = heapq.merge(*(range(first, last + 1, step) for first, last, step in self._runs))
        in_runs = (Fraction(tick, self._scale) for tick, _ in groupby(ticks))
        return heapq.merge(
            sorted((Fraction(*point) for point in self._points), key=in_order), in_runs
        )

    def _union_size(self, joined: list[_TickRun]) -> int:
        """Return the size of the union, by inclusion and exclusion."""
        runs, ticks = _long_and_listed(joined)
        index = _RunIndex(runs)
        total = sum(tick not in index for tick in ticks)
        for run in runs:
            # Joined runs come in order of step, and those of one step share nothing.
            later = runs[bisect_right(runs, run.step, key=attrgetter("step")) :]
            self._work += len(later)
            if self._work > _MAX_INTERSECTIONS:
                raise LimitError("The plan's stops overlap in too many ways to be counted.")
            shared = _joined(filter(None, (_common(run, other) for other in later)))
            if run not in shared:
                total += _length(run) - (self._union_size(shared) if shared else 0)
        return total


class _RunIndex:
    """Runs by step and residue, to ask whether any of them has a tick."""

    def __init__(self, runs: list[_TickRun]) -> None:
        self._steps = sorted({step for _, _, step in runs})
        self._spans: dict[tuple[int, int], list[tuple[int, int]]] = {}
        for first, last, step in runs:
            self._spans.setdefault((step, first % step), []).append((first, last))

    def __contains__(self, tick: int) -> bool:
        return any(
            first <= tick <= last
            for step in self._steps
            for first, last in self._spans.get((step, tick % step), ())
        )


def _long_and_listed(runs: list[_TickRun]) -> tuple[list[_TickRun], set[int]]:
    """Return the long runs, and the ticks of the short ones."""
    short = (run for run in runs if _length(run) <= _SHORT)
    ticks = {tick for first, last, step in short for tick in range(first, last + 1, step)}
    return [run for run in runs if _length(run) > _SHORT], ticks


def _ascending(first: int, step: int, count: int) -> _TickRun:
    last = first + step * (count - 1)
    return _TickRun(min(first, last), max(first, last), abs(step))


def _length(run: _TickRun) -> int:
    return (run.last - run.first) // run.step + 1


def _joined(runs: Iterable[_TickRun]) -> list[_TickRun]:
    """Return the runs, with those of one step and residue joined where they touch."""
    joined: list[_TickRun] = []
    for first, last, step in sorted(
        runs, key=lambda run: (run.step, run.first % run.step, run.first)
    ):
        if joined:
            earlier, until, stride = joined[-1]
            if stride == step and (first - earlier) % step == 0 and first <= until + step:
                joined[-1] = _TickRun(earlier, max(until, last), step)
                continue
        joined.append(_TickRun(first, last, step))
    return joined


def _common(one: _TickRun, other: _TickRun) -> _TickRun | None:
    """Return the moments of both runs, by the Chinese remainder theorem."""
    low, high = max(one.first, other.first), min(one.last, other.last)
    if low > high:
        return None
    divisor = gcd(one.step, other.step)
    gap, rest = divmod(other.first - one.first, divisor)
    if rest:
        return None
    modulus = other.step // divisor
    step = one.step * modulus
    meeting = one.first + one.step * gap * pow(one.step // divisor, -1, modulus)
    first = low + (meeting - low) % step
    if first > high:
        return None
    last = high - (high - first) % step
    return _TickRun(first, last, step if first < last else 1)
