"""The points on a segment of lengths at which every cell has an exact chain.

This is where the search spends its time. Few points serve two cells of one interval, so most
segments are done with after two cells.
"""

from collections.abc import Iterable, Sequence

from whistlestop.search.exhaustive.polytopes import Mix, Vertex, mixed
from whistlestop.search.exhaustive.regions import CutRegion, Heights, Plane

# A point, as how far along the segment it lies and the length of the segment, in any one unit.
_Point = tuple[int, int]

# Points are compared by so many leading bits. Equal points agree, and a chance match costs a test.
_BITS = 29


class SegmentScan:
    """The segments in one region, whose `cells` are tried in turn. `steps` is their cost."""

    def __init__(self, region: CutRegion, cells: Sequence[int]) -> None:
        self._region, self._cells = region, cells
        self._through: dict[int, dict[Plane, Heights]] = {}
        self.dropped: set[Plane] = set()
        self.steps = 0

    def drop(self, planes: Iterable[Plane]) -> None:
        """Let these planes serve no cell from now on."""
        for plane in planes:
            self.dropped.add(plane)
            for cell in plane.cells:
                if cell in self._through:
                    del self._through[cell][plane]

    def across(self, ends: Sequence[Mix], full: int) -> list[Vertex] | None:
        """Return the points between some ends that may serve every cell not marked `full`.

        It is None if they cannot be listed: there are more than two ends, or each cell has a chain
        that is exact all along the segment.
        """
        self.steps += 10
        if len(ends) != 2:
            return None if len(ends) > 2 else [self._region.point(end) for end in ends]
        start, end = ends
        points: list[_Point] = []
        shared: set[int] | None = None
        for cell in self._cells:
            crossings = None if full >> cell & 1 else self._crossings(cell, start, end, full)
            if crossings is not None:
                keys = [(gone << _BITS) // whole for gone, whole in crossings]
                if shared is None:
                    points, shared = crossings, set(keys)
                else:
                    shared.intersection_update(keys)
                if not shared:
                    return []
        if shared is None:
            return None
        points = [(gone, whole) for gone, whole in points if (gone << _BITS) // whole in shared]
        self.steps += 8 * len(points)
        first, last = map(self._region.point, ends)
        return [mixed(first, last, whole - gone, gone) for gone, whole in points]

    def _crossings(self, cell: int, start: Mix, end: Mix, full: int) -> list[_Point] | None:
        """Return where a cell has an exact chain, or None if one is exact all along."""
        planes = self._planes(cell)
        (one, two, ones, twos), (three, four, threes, fours) = start, end
        # An end at which some length is 0 has fewer intervals, and is left out.
        takes_start, takes_end = not self._region.zeros(start), not self._region.zeros(end)
        crossings = []
        for plane, at in planes.items():
            if not plane.bits & full:
                here = at[one] * ones + at[two] * twos
                there = at[three] * threes + at[four] * fours
                if here > 0:
                    if there < takes_end:
                        crossings.append((here, here - there))
                elif here:
                    if there > -takes_end:
                        crossings.append((-here, there - here))
                elif not there:
                    return None
                elif takes_start:
                    crossings.append((0, 1))
        self.steps += 3 + len(planes) // 6 + len(crossings) // 3
        return crossings

    def _planes(self, cell: int) -> dict[Plane, Heights]:
        if cell not in self._through:
            cuts, dropped, bit = self._region.cuts, self.dropped, 1 << cell
            self._through[cell] = {
                plane: at for plane, at in cuts if plane.bits & bit and plane not in dropped
            }
            self.steps += len(cuts) // 10
        return self._through[cell]
