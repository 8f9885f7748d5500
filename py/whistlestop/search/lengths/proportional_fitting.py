"""Iterative proportional fitting: mix rows so that each type has its share of each interval.

It rescales the rows' weights for one interval after another. If a mix exists, it tends to the most
even one, and `evenness` falls to that mix's entropy. If none exists `evenness` falls without end,
the faster the further the rows are from one.
"""

from math import inf

from whistlestop.search.lengths.grids import Row
from whistlestop.search.portable_math import log

# Stands in for the weight of a cell that no row visits, as a part of its share.
_TRACE = 1e-5


class ProportionalFit:
    """Weights for the rows, which add up to about 1."""

    def __init__(self, rows: list[Row], shares: list[float]) -> None:
        self.rows, self._shares = rows, shares
        self._columns = list(zip(*rows, strict=True))
        self.weights = [1 / len(rows)] * len(rows)
        self.evenness = log(len(rows))
        # What the last sweep took from the evenness: about the square of the shares' errors.
        self.loss = inf
        self.steps = 0

    def sweep(self, floor: float = -inf, trace: float = _TRACE) -> bool:
        """Fit each interval once. Return False, at once, if the evenness falls below `floor`."""
        weights, shares, before = self.weights, self._shares, self.evenness
        for column in self._columns:
            if self.evenness < floor:
                return False
            self.steps += (len(column) + 24 * len(shares) + 5) // 10
            totals = [trace * share for share in shares]
            for kind, weight in zip(column, weights, strict=True):
                totals[kind] += weight
            factors = [share / total for share, total in zip(shares, totals, strict=True)]
            weights = [weight * factors[kind] for kind, weight in zip(column, weights, strict=True)]
            for share, factor in zip(shares, factors, strict=True):
                self.evenness -= share * log(factor)
        self.weights, self.loss = weights, before - self.evenness
        return self.evenness >= floor


def missing_dimensions(rows: list[Row], types: int) -> int:
    """Return how far the rows' rank, modulo 2 for speed, is below the most that it can be.

    Equal or tiny lengths give many rows that all obey some further equation. The counts seldom
    obey it too, however nearly, so such rows fit well and yet never cover.
    """
    most = len(rows[0]) * (types - 1)
    cells = [0] * (len(rows[0]) * types)
    for index, row in enumerate(rows):
        for interval, kind in enumerate(row):
            cells[interval * types + kind] |= 1 << index
    by_top_bit: dict[int, int] = {}
    for cell in cells:
        while cell and (top := cell.bit_length()) in by_top_bit:
            cell ^= by_top_bit[top]
        if cell:
            by_top_bit[top] = cell
    return most - len(by_top_bit)
