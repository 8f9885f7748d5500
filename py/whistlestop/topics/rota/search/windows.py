"""The totals that each player may play, if a rota is to be so fair.

A spread within a limit puts everyone's lead in one *window* of that width. A limit on the sum of
squares then removes more totals, by their reduced costs in a Lagrangian bound.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import compress, pairwise
from math import gcd
from operator import mul
from typing import NamedTuple

from whistlestop.topics.rota.search.instance import Fairness, ScaledPlayer
from whistlestop.topics.rota.search.patterns import PlayerClass, Segmentation

# Sums of totals are followed in the bits of one number, unless it would be longer than this.
_MOST_BITS = 100_000
# The dynamic programme for the least squares is given up if it has more states than this.
_MOST_STATES = 400
# Of block coordinate ascent on the multipliers of the groups.
_ROUNDS = 3

Costs = tuple[tuple[int, int], ...]


class LeadWindow(NamedTuple):
    """A class for each kind of player, whose costs may add up to `room`."""

    classes: list[PlayerClass]
    room: int
    # A lower bound on the sum of squares.
    least_squares: int


class LeadWindows:
    """The windows of one segmentation. `kinds` has each distinct player, and how many there are."""

    def __init__(self, kinds: dict[ScaledPlayer, int], segmentation: Segmentation) -> None:
        self.instance, self.segmentation = segmentation.instance, segmentation
        self.kinds, self.sizes = list(kinds), list(kinds.values())
        distinct = dict.fromkeys(player.availability for player in kinds)
        coarse = {own: segmentation.availability(own) for own in distinct}
        totals = {own: segmentation.totals(own) for own in dict.fromkeys(coarse.values())}
        self.availabilities = [coarse[player.availability] for player in kinds]
        self.totals = [
            [total for total in totals[own] if player.least <= total <= player.most]
            for player, own in zip(kinds, self.availabilities, strict=True)
        ]
        self.leads = [
            [player.lead + total * self.instance.scale for total in totals]
            for player, totals in zip(kinds, self.totals, strict=True)
        ]
        # For each limited group: whether each kind is in it, and the most that it can play.
        self.groups = [
            ([bool(members >> kind.role & 1) for kind in kinds], most)
            for members, most in self.instance.group_totals.items()
        ]
        self.sum_of_leads = sum(player.lead * size for player, size in kinds.items())
        self.sum_of_leads += self.instance.shared * self.instance.scale
        segmentation.work += 8 * len(coarse) + sum(len(leads) // 5 + 2 for leads in self.leads)

    def within(self, target: Fairness) -> list[LeadWindow]:
        """Return the windows that the totals alone do not rule out, the most central first.

        Every solution that meets the target lies in one of them.
        """
        if not all(self.leads):
            return []
        mean = self.sum_of_leads // len(self.instance.players)
        lowest = max(mean, *(leads[0] for leads in self.leads)) - target.spread
        highest = min(mean, *(leads[-1] for leads in self.leads))
        bases = {lead for leads in self.leads for lead in leads if lowest <= lead <= highest}
        windows, before = dict[tuple[int, int], LeadWindow](), None
        for base in sorted(bases):
            self.segmentation.work += 2 + len(self.leads) // 2
            ends = [bisect_right(leads, base + target.spread) for leads in self.leads]
            # A higher window that takes in nothing new lies within the one before.
            if ends == before:
                continue
            before = ends
            ranges = zip(self.totals, self.leads, ends, strict=True)
            totals = [totals[bisect_left(leads, base) : end] for totals, leads, end in ranges]
            possible = all(totals) and self._suits_groups(totals) and self._can_fill(totals)
            window = self._window(totals, target.squares) if possible else None
            if window and window not in windows.values():
                windows[abs(2 * (base - mean) + target.spread), base] = window
        return [windows[key] for key in sorted(windows)]

    def _spare(self, totals: Sequence[list[int]]) -> int:
        """Return the ticks that are left when everyone plays their least."""
        return self.instance.shared - sum(map(mul, (some[0] for some in totals), self.sizes))

    def _suits_groups(self, totals: Sequence[list[int]]) -> bool:
        """Return whether each group can play little enough, and the others can play the rest."""
        for inside, most in self.groups:
            kinds = list(zip(inside, totals, self.sizes, strict=True))
            least = sum(some[0] * size for is_in, some, size in kinds if is_in)
            others = sum(some[-1] * size for is_in, some, size in kinds if not is_in)
            if max(least, self.instance.shared - others) > most:
                return False
        return True

    def _can_fill(self, totals: Sequence[list[int]]) -> bool:
        """Return whether one total for each player can fill the places: a subset-sum problem."""
        spare = self._spare(totals)
        room = sum(map(mul, (some[-1] - some[0] for some in totals), self.sizes))
        if not 0 <= spare <= room or room > _MOST_BITS:
            return 0 <= spare <= room
        sums = 1
        for some, size in zip(totals, self.sizes, strict=True):
            for _ in range(size if len(some) > 1 else 0):
                before = sums
                for total in some[1:]:
                    sums |= before << total - some[0]
                self.segmentation.work += 1 + len(some) * (1 + room // 4000) // 6
        return bool(sums >> spare & 1)

    def _window(self, totals: list[list[int]], squares: int | None) -> LeadWindow | None:
        costs = [tuple((total, 0) for total in some) for some in totals]
        room = least = 0
        if squares is not None:
            if self.groups:
                least, costs = self._reduced_costs(totals, self.groups)
                totals = [[total for total, cost in c if least + cost <= squares] for c in costs]
                if not (all(totals) and self._suits_groups(totals)):
                    return None
            # Without the groups, the costs of a solution add up to just what it has over the bound.
            bound, costs = self._reduced_costs(totals, [])
            room = squares - bound
            costs = [tuple(pair for pair in some if pair[1] <= room) for some in costs]
            if room < 0 or (extra := self._least_cost(costs, room)) > room:
                return None
            # Dividing through lets the room be rounded down.
            unit = gcd(*(cost for some in costs for _, cost in some)) or room + 1
            costs = [tuple((total, cost // unit) for total, cost in some) for some in costs]
            room, least = room // unit, max(least, bound + extra)
        kinds = zip(self.availabilities, self.kinds, costs, self.sizes, strict=True)
        classes = [PlayerClass(own, kind.role, some, size) for own, kind, some, size in kinds]
        return LeadWindow(classes, room, least)

    def _reduced_costs(
        self, totals: list[list[int]], groups: list[tuple[list[bool], int]]
    ) -> tuple[int, list[Costs]]:
        """Return a Lagrangian lower bound on the sum of squares, and what each total adds to it.

        There is a `level` for the fixed sum of the totals, and a `drop` from it for each group's
        limit. Any values give a bound. Good ones come from water-filling each group and the rest.
        """
        shared, scale, drops = self.instance.shared, self.instance.scale, [0] * len(groups)
        lowered = [0] * len(totals)
        level = self._water_level(totals, [True] * len(totals), lowered, shared)
        for index in [*range(len(groups))] * min(len(groups), _ROUNDS):
            inside, most = groups[index]
            lowered = [
                old - drops[index] * is_in for old, is_in in zip(lowered, inside, strict=True)
            ]
            level = self._water_level(
                totals, [not is_in for is_in in inside], lowered, shared - most
            )
            drops[index] = max(0, level - self._water_level(totals, inside, lowered, most))
            if not drops[index]:
                level = self._water_level(totals, [True] * len(totals), lowered, shared)
            lowered = [
                old + drops[index] * is_in for old, is_in in zip(lowered, inside, strict=True)
            ]
        bound = scale * (level * shared - sum(map(mul, drops, (most for _, most in groups))))
        costs = []
        for kind, some, size, drop in zip(self.kinds, totals, self.sizes, lowered, strict=True):
            values = [(kind.lead + n * scale) ** 2 - (level - drop) * n * scale for n in some]
            least = min(values)
            bound += least * size
            costs.append(tuple(zip(some, (value - least for value in values), strict=True)))
        return bound, costs

    def _water_level(
        self, totals: list[list[int]], taking: list[bool], lowered: list[int], ticks: int
    ) -> int:
        """Return twice the lead to which the lowest of some kinds rise with so many ticks."""
        kinds = list(compress(zip(self.kinds, totals, self.sizes, lowered, strict=True), taking))
        spare = ticks - sum(some[0] * size for _, some, size, _ in kinds)
        rises = sorted(
            (2 * kind.lead + (low + high) * self.instance.scale + drop, (high - low) * size)
            for kind, some, size, drop in kinds
            for low, high in pairwise(some)
        )
        self.segmentation.work += 3 * len(totals) + len(rises)
        for level, more in rises:
            if (spare := spare - more) <= 0:
                return level
        return rises[-1][0] if rises else 0

    def _least_cost(self, costs: list[Costs], room: int) -> int:
        """Return a lower bound on the cost of totals that fill the places, by knapsack DP."""
        least = {0: 0}
        for some, size in zip(costs, self.sizes, strict=True):
            for _ in range(size):
                before, least = least, {}
                for total, cost in some:
                    for played, paid in before.items():
                        if paid + cost < least.get(played + total, room + 1):
                            least[played + total] = paid + cost
                self.segmentation.work += 1 + len(some) * len(before) // 6
                if len(least) > _MOST_STATES:
                    return 0
        return least.get(self.instance.shared, room + 1)
