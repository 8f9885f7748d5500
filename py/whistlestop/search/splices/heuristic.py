"""The splices that a state offers, and a heuristic estimate of the halts that each leads to."""

from collections.abc import Iterator
from itertools import combinations, islice, permutations
from operator import attrgetter
from typing import NamedTuple

from whistlestop.search.portable_math import log
from whistlestop.search.splices.states import LONG_RUN, BeamState, TrackBundle
from whistlestop.search.splices.tracks import ROUGH_OBJECT

# Of a larger state, only the largest and the most extreme bundles are paired.
_LARGEST = 4
_ALL_PAIRED = 12
# A longer run is taken whole or not at all, so that the search cannot creep through it.
_SHORT_RUN = 16
# A run shrinks a size if it takes at least one track in so many.
_LEAST_SHRINK = 8
# After so many long runs, further ones are staggered.
_MOST_ALIGNED = 6
_BOTH_WAYS = (True, False)
# Of moments times bundles, when looking for a halt to reuse.
_REUSES_TRIED = 120
# Rounding can leave this much of a rough excess that is really nothing.
_NOISE = 8

# The weights of `_halts_to_come`, as `benchmarks/tuning.py heuristic` fits them.
_SIZE, _SIZE_A_BUNDLE, _MASS = 0.45, 0.67, 0.15
_SKEW, _SKEW_A_BUNDLE = 0.13, 0.87
_EVEN, _EVEN_A_BUNDLE, _UNEVEN = 2.2, 0.08, 2.5
# The same for a makespan above the optimum, by `benchmarks/tuning.py slack`.
_SLACK_SIZE, _SLACK_MASS = 0.2, 3.0


class SpliceMove(NamedTuple):
    """A run of `turns`; or with no turns, a splice of one's head to the other's tail at `tick`."""

    estimate: float
    one: TrackBundle
    other: TrackBundle
    turns: int
    # Whether to run from the start, from the end or both.
    ways: tuple[bool, ...] = _BOTH_WAYS
    tick: int = 0

    def made(self, state: BeamState) -> list[BeamState]:
        """Return the states that the move can lead to, fewest halts first."""
        one, other = self.one, self.other
        if self.turns:
            states = [state.spliced(one, other, other.size, self.turns, way) for way in self.ways]
        else:
            states = [state.spliced_at(one, other, self.tick)]
        return sorted(filter(None, states), key=attrgetter("halts"))


def estimate(state: BeamState) -> float:
    """Return the halts so far, plus those estimated to come."""
    sums, surplus = state.sums, state.scale.rough(state.surplus)
    return state.halts + _halts_to_come(
        len(state.bundles), sums.tracks, sums.spread, sums.mass, surplus
    )


def runs(state: BeamState) -> Iterator[SpliceMove]:
    """Yield the runs of splices between pairs of bundles.

    Bundles on opposite sides of one object can always be spliced, and others often can.
    """
    surplus, halts = state.scale.rough(state.surplus), state.halts
    for few, many in combinations(_focus(state), 2):
        # Tracks on one side must cross, and two that never change type do not.
        if (many.excess > 0) == (few.excess > 0) and len(many.track) == len(few.track) == 1:
            continue
        most = _most_turns(many, few)
        for turns in (1, most) if 1 < most <= _SHORT_RUN else (most,):
            left = few.rough + turns * many.rough
            # A splice that shrinks neither a size nor an excess could be made for ever.
            if many.size > _LEAST_SHRINK * turns * few.size and abs(left) >= abs(few.rough):
                continue
            # An object that is finished or begun at the cut does not change hands there.
            is_free = (turns == 1 and few.is_shelf) or many.is_shelf
            ahead = _halts_to_come_after(state, many, few, turns, left, surplus)
            is_crowded = turns > LONG_RUN and state.long_runs >= _MOST_ALIGNED
            ways = _staggered(many, few) if is_crowded else _BOTH_WAYS
            yield SpliceMove(halts + (0 if is_free else turns) + ahead, many, few, turns, ways)


def _staggered(many: TrackBundle, few: TrackBundle) -> tuple[bool, ...]:
    """Return the directions in which a run's cuts are not multiples of its step from an end.

    Runs that are so aligned share halts, in more patterns than can be counted if there are many.
    """
    edges = ((True, 0), (False, -1))
    return tuple(forward for forward, at in edges if many.track[at].kind == few.track[at].kind)


def runs_and_reuses(state: BeamState) -> Iterator[SpliceMove]:
    """Yield the runs, and splices that reuse a halt when the slack covers the idle time."""
    yield from runs(state)
    scale, bundles, halts = state.scale, _focus(state), state.halts
    surplus = scale.rough(state.surplus)
    for tick in sorted(state.moments)[: _REUSES_TRIED // len(state.bundles)]:
        done = [(bundle, scale.rough_work(bundle.track, tick)) for bundle in bundles]
        for (head, early), (tail, late) in permutations(done, 2):
            idle = tail.rough + early - late
            few, many = (head, tail) if head.size < tail.size else (tail, head)
            if idle >= -_NOISE and (idle - _NOISE) * few.size <= surplus:
                left, spare = head.rough + tail.rough - idle, surplus - max(0, idle) * few.size
                ahead = _halts_to_come_after(state, many, few, 1, left, max(0, spare))
                yield SpliceMove(halts + ahead, head, tail, 0, tick=tick)


def heaviest(state: BeamState) -> SpliceMove:
    """Return the run that cancels a fixed share of all excess, so that repeating it must end."""
    by_mass = sorted(state.bundles, key=lambda bundle: bundle.size * bundle.excess)
    few, many = sorted((by_mass[0], by_mass[-1]))
    return SpliceMove(0, many, few, _most_turns(many, few))


def _most_turns(many: TrackBundle, few: TrackBundle) -> int:
    """Return the turns until `many` runs out, or the excess of `few` changes sign."""
    turns = many.size // few.size
    if turns > 1 and (many.excess > 0) != (few.excess > 0):
        return min(turns, -(few.excess // many.excess))
    return turns


def _focus(state: BeamState) -> list[TrackBundle]:
    """Return the bundles worth pairing, smallest first."""
    bundles = state.bundles
    if len(bundles) <= _ALL_PAIRED:
        return bundles
    by_rough = {bundle.rough: bundle for bundle in bundles}
    # Rounding down makes opposite excesses add up to 0 or to -1.
    opposites = (
        (bundle, by_rough[rough])
        for bundle in reversed(bundles)
        if (rough := -bundle.rough) in by_rough or (rough := rough - 1) in by_rough
    )
    chosen = (
        *islice((bundle for bundle in reversed(bundles) if bundle.excess > 0), _LARGEST),
        *islice((bundle for bundle in reversed(bundles) if bundle.excess < 0), _LARGEST),
        by_rough[min(by_rough)],
        by_rough[max(by_rough)],
        *next(opposites, ()),
    )
    return sorted({id(bundle): bundle for bundle in chosen}.values())


def _halts_to_come_after(
    state: BeamState, many: TrackBundle, few: TrackBundle, turns: int, left: int, surplus: int
) -> float:
    """Return the estimate once `few` has had its turns and is `left` with this rough excess."""
    tracks, spread, mass = state.sums.tracks, state.sums.spread, state.sums.mass
    bundles, size, used = len(state.bundles), few.size, turns * few.size
    left, was, other = abs(left), abs(few.rough), abs(many.rough)
    if used == many.size:
        bundles, spread = bundles - 1, spread - other
    if left <= turns + _NOISE:
        bundles, tracks, left = bundles - 1, tracks - size, 0
    mass += size * (left - was) - used * other
    return _halts_to_come(bundles, tracks - used, spread + left - was, mass, surplus)


def _halts_to_come(bundles: int, tracks: int, spread: int, mass: int, surplus: int) -> float:
    """Return an estimate of the halts still to come.

    Splicing is a subtractive gcd of the sizes and of the excesses, so it costs by their digits.
    Skew is what digits miss: a small bundle far from one object takes a long run to cancel. It is
    about 1 a bundle in an even state, and a / 2b for two types with a far more than b.
    """
    if not bundles or mass <= surplus + _NOISE * tracks:
        return 0.0
    skew, size = tracks * spread / mass, log(1 + tracks // bundles)
    digits = (_SIZE + _SIZE_A_BUNDLE * bundles) * size + _MASS * (bundles - 2) * log(
        mass / ROUGH_OBJECT
    )
    if surplus:
        # The search ends as soon as the surplus is all the excess that is left.
        skew *= (mass - surplus) / mass
        digits = min(digits, _SLACK_SIZE * bundles * size + _SLACK_MASS * log(mass / surplus))
    even = (_EVEN + _EVEN_A_BUNDLE * bundles) * bundles
    return digits + (_SKEW + _SKEW_A_BUNDLE / bundles) * skew + _UNEVEN * max(0, skew - even)
