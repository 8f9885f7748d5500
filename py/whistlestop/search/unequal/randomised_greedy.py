"""A randomised greedy search for few halts, in which a set of objects shares one splice.

Objects made one after another along a track need no halt between them. So an attempt looks for a
set that just fills a track, or the head of one and the tail of another at a moment that already
halts. Only when there is none does it cut at a new moment. Every move leaves tracks that the rest
of the order fits, so the rule of Gonzalez and Sahni can always finish.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice, permutations
from random import Random
from typing import NamedTuple, TypeVar

from whistlestop.progress import Budget, Work, done, rescaled
from whistlestop.search.assignment.instance import Stock, without
from whistlestop.search.assignment.subset_sums import SubsetSums
from whistlestop.search.splices.tracks import Amount
from whistlestop.search.unequal.gonzalez_sahni import gonzalez_sahni, one_size
from whistlestop.search.unequal.instance import SizedCohort
from whistlestop.search.unequal.processors import Processor, Splicer

# Pairs of tracks are tried at every earlier halt only while there are no more processors than this.
_MOST_PAIRED = 10
_NEW_HALT_TRIES = 8
_STEPS_A_FRACTION = 3

_Item = TypeVar("_Item")


class _SharedSplice(NamedTuple):
    """Make `stock` along `head` up to `cut` and then along `tail`."""

    head: Processor
    tail: Processor
    cut: int
    stock: Stock


class GreedyAttempt:
    """One seeded way to make a stock from tracks that it fits."""

    def __init__(
        self, splicer: Splicer, processors: list[Processor], stock: Stock, seed: int, budget: Budget
    ) -> None:
        self._splicer, self._processors, self._stock, self._budget = (
            splicer,
            processors,
            stock,
            budget,
        )
        self._chance = Random(seed).random
        self._scale, self._instance = splicer.scale, splicer.instance
        self._shelf = splicer.shelf(sum(stock.values()))
        # The first attempt takes every free move; later ones pass some by, and vary their sets.
        self._noise = self._chance() * self._chance() if seed else 0
        self._cuts: list[int] = []
        self._made: list[SizedCohort] = []

    def run(self, most_cuts: float) -> Work[list[SizedCohort] | None]:
        """Return the objects, or None once they need more than `most_cuts` halts."""
        splicer, budget = self._splicer, self._budget
        while self._stock and budget.left > 0:
            most = max(processor.capacity for processor in self._processors)
            sums = SubsetSums(self._instance.sizes, self._stock, self._units(most), budget)
            if not any(map(self._take, self._free_moves(sums))):
                if len(self._cuts) >= most_cuts:
                    return None
                if not any(map(self._take, self._new_halt_moves(sums))):
                    self._by_rule_once()
            yield done(budget.share)
        rest = yield from rescaled(
            gonzalez_sahni(splicer, self._processors, self._stock), budget.share, 0
        )
        return self._made + rest

    def _free_moves(self, sums: SubsetSums) -> Iterator[_SharedSplice]:
        """Yield the moves that need no new halt, those that waste the least first."""
        processors = self._processors
        spare = sum(each.capacity * each.tracks for each in processors) - self._work(self._stock)
        self._budget.spent += 4 * _STEPS_A_FRACTION * len(processors)
        share = Fraction(spare, sum(each.tracks for each in processors))
        for waste in sorted({0, share, spare}):
            for head, tail, cut, capacity in self._free_tracks():
                self._budget.spent += 3 * _STEPS_A_FRACTION
                low, high = -self._units(waste - capacity), self._units(capacity)
                if low <= high and self._chance() >= self._noise / 2:
                    yield from (
                        _SharedSplice(head, tail, cut, s) for s in self._some(sums, low, high)
                    )

    def _free_tracks(self) -> Iterator[tuple[Processor, Processor, int, Amount]]:
        """Yield whole tracks, and then pairs joined at each halt, with their capacities."""
        processors = self._shuffled(self._processors)
        yield from ((each, self._shelf, self._scale.end, each.capacity) for each in processors)
        for cut in self._cuts if len(processors) <= _MOST_PAIRED else ():
            self._budget.spent += 10 * _STEPS_A_FRACTION * len(processors)
            heads = [(b, self._scale.work(b.track, cut)) for b in processors]
            for (head, before), (tail, lost) in permutations(heads, 2):
                if before != lost:
                    yield head, tail, cut, before + tail.capacity - lost

    def _new_halt_moves(self, sums: SubsetSums) -> Iterator[_SharedSplice]:
        """Yield moves that cut at a new moment, mostly between tracks that are next in capacity."""
        processors = sorted(self._processors, key=lambda processor: processor.capacity)
        for _ in range(_NEW_HALT_TRIES if len(processors) > 1 else 0):
            at = self._below(len(processors) - 1)
            reach = self._below(len(processors) - 1 - at) if self._chance() < self._noise else 0
            lower, upper = processors[at], processors[at + 1 + reach]
            low, high = self._units(lower.capacity) + 1, -self._units(-upper.capacity) - 1
            aim = low + self._below(max(0, high - low + 1))
            for ends in (aim, high), (low, min(high, aim - 1)):
                for stock in self._some(sums, *ends):
                    head, tail = self._shuffled([lower, upper])
                    lead = self._work(stock) - tail.capacity
                    yield _SharedSplice(head, tail, self._splicer.cut(head, tail, lead), stock)

    def _take(self, move: _SharedSplice) -> bool:
        """Make a move for as many tracks as leave the rest room, and return whether any did."""
        splicer, (head, tail, cut, stock) = self._splicer, move
        used, kept = splicer.swapped(head, tail, cut, 0)
        others = [each for each in self._processors if each is not head and each is not tail]
        times = min(head.tracks, tail.tracks, *(self._stock[at] // n for at, n in stock.items()))
        while times:
            self._budget.spent += 5 * _STEPS_A_FRACTION * (8 + len(others) + len(self._stock) // 2)
            changed = (
                head.with_tracks(head.tracks - times),
                tail.with_tracks(tail.tracks - times),
                kept.with_tracks(times),
            )
            processors = others + [each for each in changed if each.tracks and each.capacity]
            if splicer.fits(processors, left := without(self._stock, stock, times)):
                self._budget.spent += 30 * _STEPS_A_FRACTION * len(stock)
                self._made += splicer.in_sequence(used.with_tracks(times), stock)
                self._processors, self._stock = processors, left
                self._cuts += [cut] * (cut < self._scale.end and cut not in self._cuts)
                return True
            times //= 2
        return False

    def _by_rule_once(self) -> None:
        """Make the largest objects left by the rule of Gonzalez and Sahni."""
        index, count = next(iter(self._stock.items()))
        if count > 1 and self._chance() < self._noise:
            count = 1
        self._processors = sorted(self._processors, key=lambda processor: processor.capacity)
        for cohort in one_size(self._splicer, self._processors, self._splicer.sizes[index], count):
            self._budget.spent += 60 * _STEPS_A_FRACTION
            self._made.append((index, cohort))
            moments = {leg.end for leg in cohort.legs[:-1]} | {leg.start for leg in cohort.legs[1:]}
            self._cuts += sorted(set(map(self._tick, moments)).difference(self._cuts))
        self._stock = without(self._stock, {index: count})

    def _some(self, sums: SubsetSums, low: int, high: int) -> list[Stock]:
        """Return a few sets to try, which with noise need not be the first ones."""
        sets = list(islice(sums.between(low, high), 2 + int(12 * self._noise)))
        return self._shuffled(sets)[:2] if self._noise else sets

    def _work(self, stock: Stock) -> int:
        return self._instance.work(stock) * self._scale.one_object

    def _units(self, work: Amount) -> int:
        """Return the whole units of size in an amount of work, rounded down."""
        return work // self._scale.one_object

    def _tick(self, time: Fraction) -> int:
        return self._scale.tick(*(time / self._scale.makespan).as_integer_ratio())

    def _below(self, limit: int) -> int:
        return int(self._chance() * 2**53) * limit >> 53

    def _shuffled(self, items: list[_Item]) -> list[_Item]:
        return sorted(items, key=lambda _: self._chance())
