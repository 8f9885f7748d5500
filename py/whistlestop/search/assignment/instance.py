"""An assignment problem in whole numbers, and the lower bound on its makespan."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from whistlestop.bounds.loads import MachineClass, pigeonhole_bound, whole_load_bound

# By the index of a size, how many jobs. It lists only those that there are, largest first.
Stock = dict[int, int]

# Up to so many jobs are listed one by one. Larger orders are handled only as counts.
MOST_LISTED = 100_000

_WHOLE_LOADS = (
    "Each load is a multiple of the sizes’ common measure, and no such loads add up to all the "
    "work before {}."
)
_CROWDED = (
    "There are so many large sizes that some must go together, and even the smallest of them then "
    "take until {}."
)
_LARGEST = "One large size takes until {}, even in the quickest place for it."
_CONFINED = "Some of the work fits only certain machines, and they cannot finish it before {}."


class Load(NamedTuple):
    """So many `machines` of one class (`kind`) each do `stock`."""

    kind: int
    machines: int
    stock: Stock


class LoadBound(NamedTuple):
    """No assignment ends before the tick `time`. The `reason` has {} in place of that time."""

    time: int
    reason: str


class AssignmentInstance:
    """Jobs of whole `sizes`, largest first, and classes of machines. Times are in whole ticks.

    `only` has, for each size, the classes that can take it. If it is empty, all can.
    """

    def __init__(
        self,
        sizes: Sequence[int],
        stock: Stock,
        speeds: Sequence[Fraction],
        machines: Sequence[int],
        free_from: Sequence[Fraction] = (),
        only: Sequence[frozenset[int]] = (),
    ) -> None:
        starts = free_from or [Fraction(0)] * len(speeds)
        ticks = lcm(*(speed.numerator for speed in speeds), *(at.denominator for at in starts))
        self.sizes, self.stock, self.only, self.tick = sizes, stock, only, Fraction(1, ticks)
        self.classes = [
            MachineClass(count, int(ticks / speed), int(ticks * start))
            for count, speed, start in zip(machines, speeds, starts, strict=True)
        ]

    def work(self, stock: Stock) -> int:
        """Return the sum of the sizes in a stock."""
        return sum(self.sizes[index] * count for index, count in stock.items())

    def makespan(self, loads: Iterable[Load]) -> int:
        """Return when the last of the loads ends."""
        return max(self.classes[load.kind].finish(self.work(load.stock)) for load in loads)

    def kinds_for(self, index: int) -> Sequence[int]:
        """Return the classes that can take a size, in order."""
        return sorted(self.only[index]) if self.only else range(len(self.classes))

    def bound(self, earliest: int = 0) -> LoadBound:
        """Return the best lower bound that needs no search, given that `earliest` is one."""
        bounds = [self.bound_within(range(len(self.classes)), earliest)]
        for kinds in dict.fromkeys(self.only) if len(set(self.only)) <= 100 else ():
            bounds.append(LoadBound(self.bound_within(kinds).time, _CONFINED))
        return max(bounds, key=lambda bound: bound.time)

    def bound_within(self, kinds: Iterable[int], earliest: int = 0) -> LoadBound:
        """Return a lower bound from some classes and the jobs that fit no others."""
        kinds = set(kinds)
        classes = [self.classes[kind] for kind in sorted(kinds)]
        stock = {at: n for at, n in self.stock.items() if not self.only or self.only[at] <= kinds}
        largest = next(iter(stock))
        alone = min(self.classes[k].finish(self.sizes[largest]) for k in self.kinds_for(largest))
        bounds = [
            LoadBound(whole_load_bound(self.work(stock), classes, earliest), _WHOLE_LOADS),
            LoadBound(alone, _LARGEST),
        ]
        if sum(stock.values()) <= MOST_LISTED:
            # No machine does better than one with the best pace and the earliest start.
            sizes = [self.sizes[index] for index, count in stock.items() for _ in range(count)]
            machines, paces, starts = zip(*classes, strict=True)
            crowded = min(starts) + min(paces) * pigeonhole_bound(sizes, sum(machines))
            bounds.append(LoadBound(crowded, _CROWDED))
        return max(bounds, key=lambda bound: bound.time)

    def confined_bound(self, loads: Sequence[Load]) -> LoadBound:
        """Return the bound from the classes that the last load's jobs can be passed on among."""
        last = max(loads, key=lambda load: self.makespan([load]))
        reached: set[int] = set()
        more = {last.kind}
        while more:
            reached |= more
            held = (index for load in loads if load.kind in more for index in load.stock)
            more = set().union(*(self.only[index] for index in held)) - reached
        return LoadBound(self.bound_within(reached).time, _CONFINED)


def common_measure(sizes: Iterable[Fraction]) -> Fraction:
    """Return the largest unit in which every size is a whole number."""
    above, below = zip(*(size.as_integer_ratio() for size in sizes), strict=True)
    return Fraction(gcd(*above), lcm(*below))


def without(stock: Stock, taken: Stock, times: int = 1) -> Stock:
    """Return what is left of a stock when another is taken from it so many times."""
    left = ((index, count - times * taken.get(index, 0)) for index, count in stock.items())
    return {index: count for index, count in left if count}
