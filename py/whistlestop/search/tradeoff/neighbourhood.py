"""The moves of the local search, in floats: swap intervals between rows, and re-time.

A row's pace is its work over its need. The slowest row sets the makespan, so every move tries
to raise the least pace.
"""

from bisect import insort
from collections.abc import Collection, Iterable, Sequence
from math import fsum, inf
from random import Random

from whistlestop.progress import Budget
from whistlestop.search.tradeoff.interval_lengths import rough_lengths
from whistlestop.search.tradeoff.tables import TOLERANCE, ChainRow, FinalWindow, Rows, RowTable

_PARTNERS = 24
_MOST_RANKED = 100
_MOST_SWAPPED = 6
_ROWS_AN_INTERVAL = 5

# A row with its pace, which sorts it, and its work.
_Paced = tuple[float, ChainRow, float]


class Neighbourhood:
    """The moves for one window. They charge their work to `budget`."""

    def __init__(self, window: FinalWindow, seed: int, budget: Budget) -> None:
        self.window = window
        self.speeds = [float(speed * window.hours) for speed in window.speeds]
        self.head_starts = [float(start) for start in window.head_starts]
        # Of the generator's methods, only this one is promised to stay the same across versions.
        self.random = Random(seed).random
        self.budget = budget

    def below(self, count: int) -> int:
        """Return a random whole number below `count`."""
        return int(self.random() * count)

    def work(self, row: ChainRow, lengths: Sequence[float]) -> float:
        """Return the work that a row can do at some lengths."""
        speeds = self.speeds
        return fsum([speeds[kind] * at for kind, at in zip(row.types, lengths, strict=True)])

    def timed(self, rows: Rows, near: Sequence[float]) -> RowTable:
        """Return the rows at their best lengths, adding late rows as constraints until all fit."""
        batch = _ROWS_AN_INTERVAL * len(near)
        busy = [row for row in rows if row.objects]
        chosen = busy
        if len(busy) > batch:
            chosen = [row for _, row, _ in self._by_pace(busy, near)[:batch]]
        while True:
            speeds = [[self.speeds[kind] for kind in row.types] for row in chosen]
            needs = [self.need(row) for row in chosen]
            lengths, deciding, entries = rough_lengths(speeds, needs, TOLERANCE)
            self.budget.spent += 30 + entries // 8 + 2 * len(chosen) + len(lengths) ** 2
            order = self._by_pace(busy, lengths)
            late = [row for pace, row, _ in order[:batch] if pace < 1 - TOLERANCE]
            if not (late := [row for row in late if row not in chosen]):
                span = fsum(lengths) / order[0][0] if order[0][0] else inf
                return RowTable(span, lengths, rows, [chosen[index] for index in deciding])
            chosen = chosen + late

    def exchanged(self, rows: Rows, lengths: Sequence[float], most: int, sideways: int) -> Rows:
        """Return the rows after the slowest has swapped intervals with another up to `most` times.

        Up to `sideways` swaps may only pass the slowness on, to a row that may have more luck.
        """
        rows = dict(rows)
        order = self._by_pace(rows, lengths)
        for _ in range(most):
            swap = self._swap(order[0], self._richest(order, rows), lengths, TOLERANCE)
            if not swap and sideways:
                sideways -= 1
                swap = self._swap(order[0], self._sample(order, _PARTNERS), lengths, -TOLERANCE)
            if not swap:
                break
            old, new = swap
            count = min(rows[row] for _, row, _ in old)
            for paced in old:
                rows[paced[1]] -= count
                if not rows[paced[1]]:
                    del rows[paced[1]]
                    order.remove(paced)
            for row in new:
                if row not in rows:
                    insort(order, self._paced(row, lengths))
                rows[row] = rows.get(row, 0) + count
            self.budget.spent += 15 + len(order) // 30
        return rows

    def need(self, row: ChainRow) -> float:
        """Return the work that a row has to do inside the window."""
        return row.objects - self.head_starts[row.types[0]]

    def _paced(self, row: ChainRow, lengths: Sequence[float]) -> _Paced:
        work = self.work(row, lengths)
        return work / self.need(row) if row.objects else inf, row, work

    def _by_pace(self, rows: Collection[ChainRow], lengths: Sequence[float]) -> list[_Paced]:
        self.budget.spent += 5 + 3 * len(rows)
        return sorted(self._paced(row, lengths) for row in rows)

    def _swap(
        self, slowest: _Paced, partners: Iterable[_Paced], lengths: Sequence[float], gain: float
    ) -> tuple[tuple[_Paced, _Paced], tuple[ChainRow, ChainRow]] | None:
        """Return two rows and what they become, both with a pace above the least by `gain`."""
        pace = max(slowest[0] * (1 + gain), TOLERANCE)
        for partner in partners:
            if pair := self._recombined(slowest, partner, lengths, pace):
                return (slowest, partner), pair
        return None

    def _richest(self, order: list[_Paced], rows: Rows) -> list[_Paced]:
        """Return the partners with the most work to spare, counting their copies."""
        pace, count = order[0][0], rows[order[0][1]]
        others = order[1:]
        if len(others) > _MOST_RANKED:
            others = [*others[-_PARTNERS // 2 :], *self._sample(order, _PARTNERS)]
        others.sort(key=lambda other: (pace - other[0]) * min(count, rows[other[1]]))
        self.budget.spent += len(others) // 2
        return others[:_PARTNERS]

    def _sample(self, order: list[_Paced], size: int) -> Iterable[_Paced]:
        others = len(order) - 1
        return (order[1 + self.below(others)] for _ in range(min(others, size)))

    def _recombined(
        self, one: _Paced, other: _Paced, lengths: Sequence[float], pace: float
    ) -> tuple[ChainRow, ChainRow] | None:
        """Return the best way for two rows to swap intervals and objects, if above `pace`."""
        (_, (mine, my_objects), my_work), (_, (yours, your_objects), your_work) = one, other
        my_start, your_start = self.head_starts[mine[0]], self.head_starts[yours[0]]
        objects, total = my_objects + your_objects, my_work + your_work
        spare = total / pace + my_start + your_start - objects
        self.budget.spent += 1
        if spare < 0:
            return None
        # To swap the first interval is to swap all the others, so the head starts stay put.
        differing = [at for at in range(1, len(mine)) if mine[at] != yours[at] and lengths[at]]
        while len(differing) > _MOST_SWAPPED:
            differing.pop(self.below(len(differing)))
        works = [my_work]
        for at in differing:
            change = (self.speeds[yours[at]] - self.speeds[mine[at]]) * lengths[at]
            works += [work + change for work in works]
        fitting = [
            (subset, work)
            for subset, work in enumerate(works)
            if (work / pace + my_start + TOLERANCE / 8) % 1 <= spare + TOLERANCE / 4
        ]
        self.budget.spent += 4 + len(works) // 4 + 2 * len(fitting)
        best, choice = pace, None
        # Swapping nothing, or everything between rows that start alike, changes nothing.
        same = (0, my_objects), (len(works) - 1 if mine[0] == yours[0] else -1, your_objects)
        even = (objects - my_start - your_start) / total if total else 0
        for subset, work in fitting:
            fewer = min(objects, max(0, int(work * even + my_start)))
            for share in (fewer, fewer + 1):
                rest = objects - share
                least = min(
                    work / (share - my_start) if share else inf,
                    (total - work) / (rest - your_start) if rest else inf,
                )
                if least > best and rest >= 0 and (subset, share) not in same:
                    best, choice = least, (subset, share)
        if choice is None:
            return None
        first, second = list(mine), list(yours)
        for bit, at in enumerate(differing):
            if choice[0] >> bit & 1:
                first[at], second[at] = yours[at], mine[at]
        return ChainRow(tuple(first), choice[1]), ChainRow(tuple(second), objects - choice[1])
