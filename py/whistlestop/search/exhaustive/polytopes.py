"""The lengths that intervals may still have: a polytope, kept as its corners in whole numbers."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import combinations, product
from math import gcd, lcm
from operator import mul
from typing import NamedTuple

# Two corners by index, and how much of each makes a point between them.
Mix = tuple[int, int, int, int]


class Vertex(NamedTuple):
    """Lengths in units of 1/`scale`. `walls` has a bit for each inequality that is tight there."""

    lengths: Sequence[int]
    scale: int
    walls: int = 0

    def reduced(self) -> "Vertex":
        """Return the same point in its lowest terms."""
        by = gcd(self.scale, *self.lengths)
        return Vertex([length // by for length in self.lengths], self.scale // by, self.walls)


class Polytope:
    """The hull of some corners, which are brought to one `scale`."""

    def __init__(self, corners: Sequence[Vertex]) -> None:
        self.scale = scale = lcm(*[corner.scale for corner in corners])
        self.walls = [corner.walls for corner in corners]
        self.points = [
            [length * (scale // corner.scale) for length in corner.lengths] for corner in corners
        ]

    @cached_property
    def _edges(self) -> list[tuple[int, int]]:
        return edges(self.walls)

    def corner(self, index: int) -> Vertex:
        """Return one corner, by its index."""
        return Vertex(self.points[index], self.scale, self.walls[index])

    def clipped(self, heights: Sequence[int]) -> "Polytope":
        """Return the part where a linear function, given at each corner, is not negative."""
        if min(heights) >= 0:
            return self
        wall = 1 << max(self.walls).bit_length()
        above = [self.corner(index) for index, height in enumerate(heights) if height > 0]
        on = [
            mixed(self.corner(one), self.corner(other), first, second).reduced()
            for one, other, first, second in section_of(self._edges, heights)
        ]
        return Polytope(above + [corner._replace(walls=corner.walls | wall) for corner in on])

    def heights(self, weights: Sequence[int], less: int = 0) -> list[int]:
        """Return each corner's weighted sum of lengths, less a whole number, times `scale`."""
        base = less * self.scale
        return [sum(map(mul, weights, point)) - base for point in self.points]


def edges(walls: Sequence[int]) -> list[tuple[int, int]]:
    """Return the pairs of corners that share an edge: no third is on all the walls they share."""
    return [
        (one, other)
        for one, other in combinations(range(len(walls)), 2)
        if sum([not walls[one] & walls[other] & ~third for third in walls]) == 2
    ]


def section_of(edges: Sequence[tuple[int, int]], heights: Sequence[int]) -> list[Mix]:
    """Return the corners of the part where a linear function, given at each corner, is 0."""
    ends = [
        (one, other, abs(heights[other]), abs(heights[one]))
        for one, other in edges
        if heights[one] * heights[other] < 0
    ]
    if 0 in heights:
        ends += [(at, at, 1, 0) for at, height in enumerate(heights) if not height]
    return ends


def mixed(one: Vertex, other: Vertex, first: int, second: int) -> Vertex:
    """Return the point that is so much of one corner and so much of another."""
    pairs = zip(one.lengths, other.lengths, strict=True)
    lengths = [start * first + end * second for start, end in pairs]
    return Vertex(lengths, one.scale * first + other.scale * second, one.walls & other.walls)


def longest_first(intervals: int, total: Fraction) -> Polytope:
    """Return all lengths from 0 to 1 that add up to `total`, of which the first is the longest.

    Bit j of the walls says that length j is 0. Higher bits say that it equals the first, or 1.
    """
    whole = Polytope(list(_unbounded_corners(intervals, total)))
    return whole.clipped([whole.scale - point[0] for point in whole.points])


def falling(intervals: int, total: Fraction) -> Polytope:
    """Return all lengths that add up to `total`, none negative or longer than the one before."""
    corners = [
        Vertex(
            [total.numerator * (at < long) for at in range(intervals)],
            total.denominator * long,
            (1 << intervals) - 1 - (1 << long - 1),
        )
        for long in range(1, intervals + 1)
    ]
    return Polytope(corners)


def _unbounded_corners(intervals: int, total: Fraction) -> Iterator[Vertex]:
    for long in product((0, 1), repeat=intervals - 1):
        walls = sum(1 << at + intervals * is_long for at, is_long in enumerate(long, 1))
        lengths = [total.numerator * is_long for is_long in (1, *long)]
        yield Vertex(lengths, total.denominator * (1 + sum(long)), walls)
