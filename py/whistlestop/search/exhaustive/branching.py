"""Branch and bound for a plan at the optimum with a given number of intervals.

Choose a cell that still needs a chain, and branch on that chain and on how many objects it makes.
Each choice is an equation, which takes a dimension off the polytope of lengths. At a point, what
is left is an exact cover. docs/methods.md says why nothing is missed.
"""

from collections.abc import Iterable
from random import Random

from whistlestop.progress import Work, spending
from whistlestop.search.exhaustive.chains import ChainModel, ChainSolution
from whistlestop.search.exhaustive.nodes import BranchNode
from whistlestop.search.exhaustive.polytopes import Vertex, longest_first
from whistlestop.search.exhaustive.regions import region_of
from whistlestop.search.exhaustive.segments import SegmentScan

_STEPS_A_PAUSE = 2_000


class BranchingSearch:
    """The search for one number of intervals. `share` says roughly how much of it is done."""

    def __init__(self, chains: ChainModel, intervals: int) -> None:
        self._chains, self._intervals = chains, intervals
        self._random = Random(intervals).random
        self._tried: set[tuple[int, ...]] = set()
        self.share = 0.0

    def search(self) -> Work[ChainSolution | None]:
        """Return a solution, or None: then there is none, or there is one with fewer intervals."""
        chains, intervals = self._chains, self._intervals
        totals = chains.totals(intervals)
        needs, likeness = chains.counts * intervals, [0] + [1] * (intervals - 1)
        for total in totals:
            region = region_of(chains, longest_first(intervals, total))
            yield spending(100 + len(region.cuts) * (3 + len(region.corners) // 2))
            root = BranchNode(region, needs, likeness)
            if solution := (yield from self._below(root, 1 / len(totals))):
                return solution
        return None

    def _below(self, node: BranchNode, weight: float) -> Work[ChainSolution | None]:
        """Return a solution below a node, which is `weight` of the whole tree."""
        region, start = node.region, self.share
        segments = SegmentScan(region, node.cells())
        points = segments.across(region.whole, 0)
        if points is None:
            solution = yield from self._branched(node, segments, weight)
        else:
            yield spending(segments.steps)
            solution = yield from self._covered(points)
        self.share = start + weight
        return solution

    def _branched(
        self, node: BranchNode, segments: SegmentScan, weight: float
    ) -> Work[ChainSolution | None]:
        """Try a node's branches in turn, and return the first solution."""
        region, start, branches = node.region, self.share, node.branches()
        # In a random order, the first branches tell what the whole will cost.
        branches.sort(key=lambda _: self._random())
        for count, alike in enumerate(branches, 1):
            (plane, heights), solution = alike[0], None
            ends, after = region.ends(heights), start + weight * _share(count / len(branches))
            points = segments.across(ends, node.full_with(plane))
            if points is None:
                child = node.child(plane, ends, segments.dropped)
                yield spending(100 + len(region.cuts) * (2 + len(ends)) // 6)
                solution = yield from self._below(child, after - self.share)
            elif points:
                solution = yield from self._covered(points)
            if solution:
                return solution
            # No solution has one of these planes, so later branches do without them.
            segments.drop(each for each, _ in alike)
            self.share = after
            if segments.steps > _STEPS_A_PAUSE or count == len(branches):
                yield spending(segments.steps)
                segments.steps = 0
        return None

    def _covered(self, points: Iterable[Vertex]) -> Work[ChainSolution | None]:
        """Return any solution at one of these points. A point that recurs is tried once."""
        for point in points:
            lengths, scale, _ = point.reduced()
            if (form := (scale, *sorted(lengths))) not in self._tried:
                self._tried.add(form)
                if solution := (yield from self._chains.covered(lengths, scale)):
                    return solution
        return None


def _share(branches: float) -> float:
    """Return the share of a node's work in a share of its branches. Later ones cost less."""
    return branches * (3 - branches) / 2
