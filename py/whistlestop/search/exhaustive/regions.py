"""A polytope of lengths, with the planes that meet it.

Each plane has a height at each corner, so a corner between two others gets its heights by mixing.
A corner keeps its own scale, which changes the sign of no height.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import and_

from whistlestop.search import SHELF
from whistlestop.search.exhaustive.chains import Chain, ChainModel, cells_of
from whistlestop.search.exhaustive.exact_cover import Cells
from whistlestop.search.exhaustive.polytopes import Mix, Polytope, Vertex, edges, mixed, section_of


@dataclass(eq=False, slots=True)
class Plane:
    """The lengths at which a chain's work is `whole`."""

    chain: Chain
    whole: int
    cells: Cells
    # A bit for each of its cells, and one for each interval in which it is at work.
    bits: int
    busy: int


Heights = Sequence[int]
Cut = tuple[Plane, Heights]


class CutRegion:
    """Some `corners`, and as `cuts` the planes that meet their hull."""

    def __init__(self, corners: Sequence[Vertex], cuts: list[Cut]) -> None:
        self.corners, self.cuts = corners, cuts
        self._edges = edges([corner.walls for corner in corners])
        zeros = (1 << len(corners[0].lengths)) - 1
        self._zeros = [corner.walls & zeros for corner in corners]

    @property
    def whole(self) -> list[Mix]:
        """Its own corners, in the form that a section's have."""
        return [(at, at, 1, 0) for at in range(len(self.corners))]

    def ends(self, heights: Heights) -> list[Mix]:
        """Return the corners of a plane's section, or none if some length is 0 all over it."""
        ends = section_of(self._edges, heights)
        return [] if reduce(and_, map(self.zeros, ends)) else ends

    def zeros(self, mix: Mix) -> int:
        """Return a bit for each length that is 0 at a point."""
        return self._zeros[mix[0]] & self._zeros[mix[1]]

    def point(self, mix: Mix) -> Vertex:
        """Return a point between corners, unreduced, so that its heights are the same mix."""
        one, other, first, second = mix
        return mixed(self.corners[one], self.corners[other], first, second)

    def section(self, ends: Iterable[Mix], cuts: Sequence[Cut]) -> "CutRegion":
        """Return the region with these corners, and those of the cuts that meet it."""
        corners, columns = [], []
        for one, other, first, second in ends:
            point = self.point((one, other, first, second))
            corners.append(point.reduced())
            by = point.scale // corners[-1].scale
            columns.append([(at[one] * first + at[other] * second) // by for _, at in cuts])
        rows = zip(cuts, zip(*columns, strict=True), strict=True)
        return CutRegion(corners, [(cut[0], at) for cut, at in rows if min(at) <= 0 <= max(at)])


def region_of(chains: ChainModel, polytope: Polytope) -> CutRegion:
    """Return a polytope, with every plane that meets it."""
    corners = [polytope.corner(index) for index in range(len(polytope.points))]
    return CutRegion(corners, list(_cuts(chains, polytope)))


def _cuts(chains: ChainModel, polytope: Polytope) -> Iterator[Cut]:
    listed, scale = chains.listed(len(polytope.points[0])), polytope.scale
    by_corner = [chains.works(point) for point in polytope.points]
    for chain, works in zip(listed, zip(*by_corner, strict=True), strict=True):
        wholes = range(-(-min(works) // scale), max(works) // scale + 1)
        if wholes and (cells := cells_of(chain, len(chains.counts))):
            bits = sum([1 << cell for cell in cells])
            busy = sum([1 << at for at, kind in enumerate(chain) if kind != SHELF])
            for whole in wholes:
                heights = [work - whole * scale for work in works]
                yield Plane(chain, whole, cells, bits, busy), heights
