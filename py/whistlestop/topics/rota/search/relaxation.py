"""The LP relaxation: could the places be filled if a player might play parts of several patterns?

This is phase one of the revised simplex method with column generation. There is a row for each
segment, open period and player class, and a column for each pattern, made when it is wanted. The
limits on groups and on the sum of squares become rows only once they are broken. Pivots are
fraction-free, so all is in whole numbers. The basis is dense and takes new rows in place, which
makes it several times quicker on these problems than the general one in whistlestop.search.simplex.

A refusal rests on a Farkas certificate alone: prices at which the places are worth more than the
best patterns of all the players together. That holds however the prices were found.
"""

from collections import deque
from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

from whistlestop.progress import Work, spending
from whistlestop.topics.rota.search.patterns import PlayerClass, Segmentation

# The index of the limit on the sum of squares, which comes after those on groups.
_SQUARES = -1


class PatternColumn(NamedTuple):
    """A pattern for the player class whose index is `owner`."""

    owner: int
    pattern: int


class FractionalRota(NamedTuple):
    """Each column is played by `amounts[column] / denominator` players."""

    amounts: dict[PatternColumn, int]
    denominator: int


class FarkasPrices(NamedTuple):
    """A price for each need, and a penalty of 0 or more for some limits, by their index."""

    prices: list[int]
    penalties: dict[int, int]


class MasterProblem(NamedTuple):
    """The `classes` must meet the `needs` exactly, and stay within the `room` of each limit."""

    segmentation: Segmentation
    classes: Sequence[PlayerClass]
    needs: Sequence[int]
    room: Sequence[int]

    def usage(self, column: PatternColumn, limit: int) -> int:
        """Return how much of a limit's room one player of a column takes."""
        owner, pattern = self.classes[column.owner], column.pattern
        if limit == _SQUARES:
            return dict(owner.costs)[self.segmentation.total(pattern)]
        members, on, in_goal, _ = self.segmentation.limits[limit]
        return members >> owner.role & 1 if pattern & on and not pattern & in_goal else 0

    def usages(self, column: PatternColumn) -> list[int]:
        """Return the usage of every limit, in the order of `room`."""
        self.segmentation.work += 3 + len(self.room) // 2
        return [self.usage(column, limit) for limit in (*range(len(self.room) - 1), _SQUARES)]

    def offers(self, duals: FarkasPrices) -> list[tuple[int, int]] | None:
        """Return each class's best worth and pattern, or None if the prices refute the problem."""
        by_prices: dict[tuple[int, ...], list[int]] = {}
        for index, each in enumerate(self.classes):
            by_prices.setdefault(self._prices_for(each.role, duals), []).append(index)
        offers = [(0, 0)] * len(self.classes)
        for prices, indices in by_prices.items():
            classes = [self.classes[index] for index in indices]
            best = self.segmentation.price(classes, prices, duals.penalties.get(_SQUARES, 0))
            if best is None:
                return None
            for index, offer in zip(indices, best, strict=True):
                offers[index] = offer
        most = sum(each.size * worth for each, (worth, _) in zip(self.classes, offers, strict=True))
        most += sum(penalty * self.room[limit] for limit, penalty in duals.penalties.items())
        return None if most < sum(map(mul, duals.prices, self.needs)) else offers

    def _prices_for(self, role: int, duals: FarkasPrices) -> tuple[int, ...]:
        prices = duals.prices.copy()
        for limit, penalty in duals.penalties.items():
            if limit != _SQUARES and self.segmentation.limits[limit].members >> role & 1:
                _, on, in_goal, _ = self.segmentation.limits[limit]
                prices[on.bit_length() - 1] -= penalty
                if in_goal:
                    prices[in_goal.bit_length() - 1] += penalty
        return tuple(prices)


def solve_relaxation(
    master: MasterProblem, certificates: deque[FarkasPrices], hints: Sequence[PatternColumn] = ()
) -> Work[FractionalRota | None]:
    """Return a fractional solution, or None if there is none.

    `certificates` refuted recent problems. They are tried first, as they often refute the next.
    """
    for duals in list(certificates):
        fits = len(duals.prices) == len(master.needs)
        if fits and max(duals.penalties, default=-1) < len(master.room) - 1:  # noqa: SIM102
            if master.offers(duals) is None:
                certificates.remove(duals)
                certificates.appendleft(duals)
                return None
    basis, columns = _InverseBasis(master), list(hints)
    while True:
        for column in columns:
            basis.enter(column)
        basis.enter_slacks()
        if not basis.shortfall and not basis.add_broken_limits():
            return basis.solution()
        yield spending(master.segmentation.charge())
        duals, rents = basis.duals()
        offers = master.offers(duals)
        if offers is None:
            certificates.appendleft(duals)
            return None
        gains = [(worth + rents[at], at, pattern) for at, (worth, pattern) in enumerate(offers)]
        columns = [PatternColumn(at, best) for gain, at, best in sorted(gains)[::-1] if gain > 0]


class _InverseBasis:
    """The inverse of the basis times its determinant. A row starts with its right-hand side.

    A limit is the row: -usage - slack + artificial = -room.
    """

    def __init__(self, master: MasterProblem) -> None:
        sides = [*master.needs, *(each.size for each in master.classes)]
        self.master, self.determinant = master, 1
        # What is basic in each row: a column, a limit's slack, or None for an artificial.
        self.basic: list[PatternColumn | int | None] = [None] * len(sides)
        # For each limit that has a row, the place of its entry in the rows.
        self.limits: dict[int, int] = {}
        self.rows = [[side] + [0] * len(sides) for side in sides]
        for index, row in enumerate(self.rows, 1):
            row[index] = 1
        # The last row is the objective: how much is still unfilled, and then the duals.
        self.rows.append([sum(sides)] + [1] * len(sides))

    @property
    def shortfall(self) -> int:
        return self.rows[-1][0]

    def duals(self) -> tuple[FarkasPrices, list[int]]:
        """Return the duals of the needs and limits, and those of the classes."""
        last, needs = self.rows[-1], len(self.master.needs)
        penalties = {limit: last[at] for limit, at in self.limits.items() if last[at] > 0}
        return FarkasPrices(last[1 : 1 + needs], penalties), last[1 + needs :]

    def solution(self) -> FractionalRota:
        held = zip(self.basic, self.rows, strict=False)
        amounts = {one: row[0] for one, row in held if isinstance(one, PatternColumn) and row[0]}
        return FractionalRota(amounts, self.determinant)

    def enter(self, column: PatternColumn) -> None:
        """Bring a column into the basis, if that lowers the shortfall."""
        master, needs = self.master, len(self.master.needs)
        ones = [1 + at for at in range(needs) if column.pattern >> at & 1]
        ones.append(1 + needs + column.owner)
        used = [
            (at, use) for limit, at in self.limits.items() if (use := master.usage(column, limit))
        ]

        def entry(row: list[int]) -> int:
            taken = sum(row[at] * use for at, use in used) if used else 0
            return sum(map(row.__getitem__, ones)) - taken

        master.segmentation.work += 3 + len(self.limits)
        if entry(self.rows[-1]) > 0:
            self._pivot(column, list(map(entry, self.rows)))

    def enter_slacks(self) -> None:
        """Bring in slacks until no limit has a negative penalty."""
        while wanted := [(one, at) for one, at in self.limits.items() if self.rows[-1][at] < 0]:
            limit, at = wanted[0]
            self._pivot(limit, [-row[at] for row in self.rows])

    def add_broken_limits(self) -> bool:
        """Add a row for each limit that the solution breaks, and return whether there was any."""
        master = self.master
        held = zip(self.basic, self.rows, strict=False)
        used = [(master.usages(one), row) for one, row in held if isinstance(one, PatternColumn)]
        before = len(self.limits)
        for index, room in enumerate(master.room):
            if sum(usages[index] * row[0] for usages, row in used) <= room * self.determinant:
                continue
            added = [-room * self.determinant] + [0] * (len(self.rows) - 1)
            for usages, row in used:
                if use := usages[index]:
                    added = [old + use * other for old, other in zip(added, row, strict=True)]
            self.limits[_SQUARES if index == len(master.room) - 1 else index] = len(added)
            for row in self.rows:
                row.append(0)
            added.append(self.determinant)
            self.rows[-1:] = added, [a + b for a, b in zip(self.rows[-1], added, strict=True)]
            self.basic.append(None)
            master.segmentation.work += len(added) * len(used) // 10
        return len(self.limits) > before

    def _pivot(self, entering: PatternColumn | int, entries: list[int]) -> None:
        leaving = self._leaving(entries)
        pivot, pivot_row, before = entries[leaving], self.rows[leaving], self.determinant
        for index, entry in enumerate(entries):
            if index != leaving and (entry or pivot != before):
                pairs = zip(self.rows[index], pivot_row, strict=False)
                self.rows[index] = [(old * pivot - other * entry) // before for old, other in pairs]
        self.basic[leaving], self.determinant = entering, pivot
        self.master.segmentation.work += len(entries) * (20 + len(entries)) // 10

    def _leaving(self, entries: list[int]) -> int:
        """Return the row of least ratio. Ties break lexicographically, which rules out cycling."""
        best, *others = (index for index, entry in enumerate(entries[:-1]) if entry > 0)
        for index in others:
            for ours, theirs in zip(self.rows[index], self.rows[best], strict=False):
                if difference := ours * entries[best] - theirs * entries[index]:
                    best = index if difference < 0 else best
                    break
        return best
