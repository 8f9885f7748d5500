"""Subset sum: the sets of jobs whose sizes add up to what is wanted, within a budget."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from whistlestop.progress import Budget
from whistlestop.search.assignment.instance import Stock

# Up to this many bits in all, every sum that a stock can make is listed, as the bits of a number.
_MOST_BITS = 1 << 23
_BITS_A_STEP = 10_000
# A search that finds no set in so many steps gives up.
_PATIENCE = 20_000


class SubsetSums:
    """The sets that can be drawn from one stock, with sums of up to `most`."""

    def __init__(
        self,
        sizes: Sequence[int],
        stock: Stock,
        most: int,
        budget: Budget,
        patience: float = _PATIENCE,
    ) -> None:
        self._budget, self._patience = budget, patience
        self._indexes = [index for index in stock if sizes[index] <= most]
        self._sizes = [sizes[index] for index in self._indexes]
        self._counts = [stock[index] for index in self._indexes]
        pairs = list(zip(self._sizes, self._counts, strict=True))[::-1]
        # By depth, what the sizes from there on come to in all, and each sum that they can make.
        self._rest = list(accumulate((size * count for size, count in pairs), initial=0))[::-1]
        self._sums: list[int] = []
        budget.spent += 3 * len(stock)
        bits = most * sum(count.bit_length() for count in self._counts)
        if 0 < bits <= _MOST_BITS:
            self._sums = _sums(pairs, most)[::-1]
            budget.spent += bits // _BITS_A_STEP

    def fullest(self, capacity: int) -> int:
        """Return an upper bound on the sum of any set that fits a capacity."""
        if not self._sums:
            return min(capacity, self._rest[0])
        return (self._sums[0] & (2 << capacity) - 1).bit_length() - 1

    def between(self, low: int, high: int, with_largest: bool = False) -> Iterator[Stock]:
        """Yield each set whose sum is from `low` to `high`, those of the largest jobs first."""
        low = max(low, 1)
        if low > high or not self._can_make(0, low, high):
            return
        sizes, counts, budget = self._sizes, self._counts, self._budget
        taken: list[int] = []
        total, count, until = 0, min(counts[0], high // sizes[0]), budget.left - self._patience
        while budget.left > until:
            budget.spent += 1
            depth = len(taken)
            made = total + count * sizes[depth]
            if count < (with_largest and not depth) or made + self._rest[depth + 1] < low:
                if not taken:
                    return
                count = taken.pop()
                total -= count * sizes[depth - 1]
            elif depth + 1 == len(sizes) or high - made < sizes[-1]:
                if made >= low:
                    chosen = zip(self._indexes, (*taken, count), strict=False)
                    yield {index: each for index, each in chosen if each}
                    until = budget.left - self._patience
            elif self._can_make(depth + 1, low - made, high - made):
                taken.append(count)
                total, count = made, min(counts[depth + 1], (high - made) // sizes[depth + 1]) + 1
            count -= 1
        budget.complete = False

    def _can_make(self, depth: int, low: int, high: int) -> bool:
        """Return False if the sizes from a depth on can make no sum from `low` to `high`."""
        if low <= 0 or not self._sums:
            return low <= self._rest[depth]
        return bool(self._sums[depth] >> low & (2 << high - low) - 1)


def _sums(pairs: list[tuple[int, int]], most: int) -> list[int]:
    """Return, for each prefix of (size, count) pairs, the sums that it can make, as bits."""
    sums, mask = [1], (2 << most) - 1
    for size, count in pairs:
        made, left, batch = sums[-1], min(count, most // size), 1
        while left:
            batch = min(batch, left)
            made |= made << batch * size & mask
            left, batch = left - batch, 2 * batch
        sums.append(made)
    return sums
