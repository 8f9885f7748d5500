"""A node of the search tree: the lengths at which some chains are exact, and its branches."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain as flat
from math import inf, sqrt

from whistlestop.search.exhaustive.chains import Needs
from whistlestop.search.exhaustive.polytopes import Mix
from whistlestop.search.exhaustive.regions import Cut, CutRegion, Plane

# A cell that needs several more chains is worth more branches, as they are tried in one order only.
_MOST_REPAID = 3


class BranchNode:
    """The `region` in which the chains chosen so far are exact, and the needs that they leave.

    Intervals with the same number in `likeness` have been treated alike, and may trade places.
    """

    def __init__(self, region: CutRegion, needs: Needs, likeness: Sequence[int]) -> None:
        self.region, self._needs, self._likeness = region, needs, likeness
        self._types = len(needs) // len(likeness)
        self._full = sum([1 << cell for cell, need in enumerate(needs) if not need])
        self._cuts = [cut for cut in region.cuts if any(cut[1])]
        self._through = Counter(flat.from_iterable([plane.cells for plane, _ in self._cuts]))
        # How much of each cell's need might be met by chains that are exact everywhere here.
        self._served = [0] * len(needs)
        if len(self._cuts) < len(region.cuts):
            for cells in [plane.cells for plane, heights in region.cuts if not any(heights)]:
                for cell in cells:
                    self._served[cell] += min([needs[other] for other in cells])
        needy = [cell for cell, need in enumerate(needs) if need > self._served[cell]]
        self._cell = min(needy, key=self._cost, default=None)

    def _cost(self, cell: int) -> float:
        alike = self._likeness.count(self._likeness[cell // self._types])
        wanted = min(_MOST_REPAID, self._needs[cell] - self._served[cell])
        return self._through[cell] * sqrt(alike / wanted)

    def branches(self) -> list[list[Cut]]:
        """Return the cuts to branch on, grouped by symmetry. Any solution has one of them."""
        # If chains that are exact everywhere might serve all cells, any chain may be the next.
        wanted = -1 if self._cell is None else 1 << self._cell
        if len(set(self._likeness)) == len(self._likeness):
            return [[cut] for cut in self._cuts if cut[0].bits & wanted]
        alike: dict[object, list[Cut]] = {}
        for plane, heights in self._cuts:
            form = (plane.whole, *sorted(zip(self._likeness, plane.chain, strict=True)))
            alike.setdefault(form, []).append((plane, heights))
        return [cuts for cuts in alike.values() if any(cut[0].bits & wanted for cut in cuts)]

    def cells(self) -> list[int]:
        """Return the cells that only a cut can serve, first the rarest two of one interval."""
        by_interval: list[list[int]] = [[] for _ in self._likeness]
        for cell in sorted(range(len(self._needs)), key=self._through.__getitem__):
            if self._needs[cell] and not self._served[cell]:
                by_interval[cell // self._types].append(cell)
        return list(flat.from_iterable(sorted(by_interval, key=self._rarity)))

    def _rarity(self, cells: Sequence[int]) -> float:
        # The cell that is branched on is filled by that, or has half its planes left on average.
        unfilled = [cell for cell in cells if self._needs[cell] > (cell == self._cell)]
        planes = [self._through[cell] / (1 + (cell == self._cell)) for cell in unfilled[:2]]
        return sum(planes) if len(planes) == 2 else inf

    def full_with(self, plane: Plane) -> int:
        """Return a bit for each cell that needs no more once it has this chain."""
        return self._full + sum([1 << cell for cell in plane.cells if self._needs[cell] == 1])

    def child(self, plane: Plane, ends: Sequence[Mix], tried: set[Plane]) -> "BranchNode":
        """Return the node of a plane's section, without the planes `tried` before it."""
        full, busy = self.full_with(plane), plane.busy
        # Two chains that are never at work together could be one.
        cuts = [
            cut
            for cut in self.region.cuts
            if not (other := cut[0]).bits & full and other.busy & busy and other not in tried
        ]
        marks = list(zip(self._likeness, plane.chain, strict=True))
        likeness = [marks.index(mark) for mark in marks]
        needs = [need - (plane.bits >> cell & 1) for cell, need in enumerate(self._needs)]
        return BranchNode(self.region.section(ends, cuts), needs, likeness)
