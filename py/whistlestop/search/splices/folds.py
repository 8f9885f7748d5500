"""Fold many tracks of tiny excess into a few of large excess, in logarithmically many halts.

Splicing two bundles of nearly equal size can leave many tracks that are all but exact, and a few
far from it. Cancelling one against the other is the long line of Euclid's algorithm: a halt for
every few tracks. But if some of the first splices are made from the start and the rest from the
end, the leftovers have two shapes that cross, and can be spliced with each other. Their excesses
then add up while their sizes fall as in Euclid's algorithm, on a pair that we are free to choose.
With a pair in the golden ratio, that takes 1.44 halts a binary digit.
"""

from collections.abc import Iterator
from itertools import combinations
from math import gcd, isqrt

from whistlestop.constructions.euclidean import halts_for
from whistlestop.progress import Search, found, spending
from whistlestop.search.splices.beam import STEPS_TO_MAKE, STEPS_TO_RANK
from whistlestop.search.splices.heuristic import estimate
from whistlestop.search.splices.states import BeamState, TrackBundle

# A fold pays only where the splice leaves an excess this many times smaller.
_SHRINK = 6
_SPLITS_TRIED = 40
_SPLITS_MADE = 2
_STAGES_KEPT = 3
# In a larger state, tracks of tiny excess have others to cross already.
MOST_BUNDLES = 8


def folds(state: BeamState) -> Search[BeamState]:
    """Yield the most promising states that folding leads to, and the steps spent."""
    if len(state.bundles) > MOST_BUNDLES:
        return
    for few, many in combinations(state.bundles, 2):
        for part in _golden_parts(few.size) if _nearly_cancel(many, few) else ():
            stages = list(_stages(state, many, few, part))
            yield spending(STEPS_TO_MAKE * len(stages) + STEPS_TO_RANK * _SPLITS_TRIED)
            yield from map(found, sorted(stages, key=estimate)[:_STAGES_KEPT])


def _nearly_cancel(many: TrackBundle, few: TrackBundle) -> bool:
    """Return whether splicing two bundles would leave a far smaller excess, but not none."""
    left, was = _SHRINK * (few.excess + many.excess), max(few.excess, -few.excess)
    return few.size > _SHRINK and left != 0 and -was < left < was


def _golden_parts(size: int) -> list[int]:
    """Return parts of a size, near its golden section, that Euclid's algorithm ends soon on."""
    golden = (3 * size - isqrt(5 * size * size)) // 2
    near = range(max(1, golden - _SPLITS_TRIED // 2), min(size, golden + _SPLITS_TRIED // 2))
    return sorted(near, key=lambda part: _subtractions(part, size - part))[:_SPLITS_MADE]


def _subtractions(one: int, other: int) -> int:
    """Return the subtractions to reach the gcd, plus one for each track that it leaves over."""
    return halts_for(one, other) + gcd(one, other) - 1


def _stages(
    state: BeamState, many: TrackBundle, few: TrackBundle, part: int
) -> Iterator[BeamState]:
    """Yield the state after the splices that make the two shapes, and after each later one."""
    others = [bundle for bundle in state.bundles if bundle not in (many, few)]
    first = state.spliced(many, few, part, 1, True)
    assert first
    many, few = (bundle._replace(size=bundle.size - part) for bundle in (many, few))
    stage = first.spliced(many, few, few.size, 1, False)
    others.append(many._replace(size=many.size - few.size))
    while stage:
        yield stage
        halves = [bundle for bundle in stage.bundles if bundle not in others]
        if len(halves) != 2:
            return
        smaller, larger = halves
        run = (larger, smaller, smaller.size, 1)
        stage = stage.spliced(*run, True) or stage.spliced(*run, False)
