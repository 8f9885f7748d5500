"""The state of the beam search: the tracks that are left, one for each object to plan."""

from bisect import insort
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from whistlestop.model.cohort import Cohort
from whistlestop.search import SHELF
from whistlestop.search.splices.records import FinishedTrack, SpliceRun, WholeObjects
from whistlestop.search.splices.tracks import Amount, Track, TrackScale, halts_on, joined

# Of turns. The halts of a longer run are stored, and counted, as a progression.
LONG_RUN = 64

Record = WholeObjects | FinishedTrack | SpliceRun
# The latest record, and the trail before it.
Trail = tuple[Record, "Trail"] | None


class TrackBundle(NamedTuple):
    """`size` equal tracks. Bundles sort by size."""

    size: int
    rough: int
    excess: Amount
    track: Track

    @property
    def is_shelf(self) -> bool:
        return len(self.track) == 1 and self.track[0].kind == SHELF


class BundleSums(NamedTuple):
    """The sums over a state's bundles that the heuristic needs, updated as they come and go."""

    tracks: int = 0
    # The absolute rough excesses, summed once for each bundle and once for each track.
    spread: int = 0
    mass: int = 0
    # Bundles that cannot build an object.
    short: int = 0

    def changed(self, bundle: TrackBundle, sign: int) -> "BundleSums":
        """Return the sums with a bundle added, or taken away if `sign` is -1."""
        size, away = bundle.size, abs(bundle.rough)
        return BundleSums(
            self.tracks + sign * size,
            self.spread + sign * away,
            self.mass + sign * size * away,
            self.short + sign * (bundle.excess < 0),
        )


class BeamState:
    """Bundles whose excesses add up to the surplus. A splice makes a new state from an old one."""

    __slots__ = ("bundles", "in_runs", "long_runs", "moments", "scale", "sums", "surplus", "trail")

    def __init__(self, scale: TrackScale) -> None:
        self.scale = scale
        self.bundles: list[TrackBundle] = []
        self.sums = BundleSums()
        self.surplus: Amount = 0
        # The halts so far: those at known ticks, and those inside runs, which are only counted.
        self.moments: frozenset[int] = frozenset()
        self.in_runs = self.long_runs = 0
        self.trail: Trail = None

    @property
    def halts(self) -> int:
        return len(self.moments) + self.in_runs

    @property
    def is_done(self) -> bool:
        return not self.sums.short

    def add(self, size: int, track: Track) -> None:
        """Take in tracks. Those that build exactly one object need no more planning."""
        if not size:
            return
        excess = self.scale.excess(track)
        if excess:
            self._put(TrackBundle(size, self.scale.rough(excess), excess, track))
        else:
            self.record(FinishedTrack(size, track), halts_on(track))

    def record(self, record: Record, halts: Iterable[int] = ()) -> None:
        """Note a finished set of objects, and the ticks at which they halt."""
        self.trail = record, self.trail
        self.moments = self.moments.union(halts)

    def spliced(
        self, many: TrackBundle, few: TrackBundle, size: int, turns: int, forward: bool
    ) -> "BeamState | None":
        """Return the state after a `SpliceRun`, or None if the tracks never differ by enough."""
        taken = turns * many.excess
        lead = taken if forward else many.excess - few.excess - taken
        tick = self.scale.cut(many.track, few.track, lead, forward)
        if tick is None:
            return None
        ahead = joined(many.track, few.track, tick, lead)
        behind = joined(few.track, many.track, tick, -lead)
        left, finished = (ahead, behind) if forward else (behind, ahead)
        state = self.without((many, size * turns), (few, size))
        state.record(
            SpliceRun(size, many.track, few.track, many.excess, turns, forward), halts_on(finished)
        )
        if turns > 1 and not many.is_shelf:
            state.moments = state.moments.union(halts_on(many.track))
            state.in_runs += turns - 1
            state.long_runs += turns > LONG_RUN
        state.add(size, left)
        return state

    def spliced_at(self, head: TrackBundle, tail: TrackBundle, tick: int) -> "BeamState | None":
        """Return the state after a splice at a given tick, if the slack covers the idle time."""
        lead = self.scale.lead(head.track, tail.track, tick)
        idle, size = tail.excess + lead, min(head.size, tail.size)
        if not 0 <= idle * size <= self.surplus:
            return None
        state = self.without((head, size), (tail, size))
        finished = joined(head.track, tail.track, tick, lead)
        state.record(FinishedTrack(size, finished), halts_on(finished))
        state.add(size, joined(tail.track, head.track, tick, -lead))
        return state

    def without(self, *used: tuple[TrackBundle, int]) -> "BeamState":
        """Return a copy with so many tracks of each bundle taken out."""
        state = BeamState(self.scale)
        state.bundles, state.sums, state.surplus = self.bundles.copy(), self.sums, self.surplus
        state.moments, state.trail = self.moments, self.trail
        state.in_runs, state.long_runs = self.in_runs, self.long_runs
        for bundle, size in used:
            state.bundles.remove(bundle)
            state.sums = state.sums.changed(bundle, -1)
            state.surplus -= bundle.size * bundle.excess
            if size < bundle.size:
                state._put(
                    TrackBundle(bundle.size - size, bundle.rough, bundle.excess, bundle.track)
                )
        return state

    def closed(self) -> "BeamState":
        """Return the finished state, with one object on each track that is left."""
        state = self.without(*((bundle, bundle.size) for bundle in self.bundles))
        for bundle in self.bundles:
            state.record(FinishedTrack(bundle.size, bundle.track), halts_on(bundle.track))
        return state

    def cohorts(self) -> Iterator[Cohort]:
        """Yield the cohorts of every record so far."""
        records, trail = [], self.trail
        while trail:
            record, trail = trail
            records.append(record)
        return (cohort for record in reversed(records) for cohort in record.cohorts(self.scale))

    def _put(self, bundle: TrackBundle) -> None:
        insort(self.bundles, bundle)
        self.sums = self.sums.changed(bundle, 1)
        self.surplus += bundle.size * bundle.excess


def first_states(scale: TrackScale, objects: int) -> list[BeamState]:
    """Return the states after agents have made whole objects, leaving one or more for each.

    The first leaves the fewest. The second leaves one more each, which gives folds room to work.
    """
    counts = scale.team.fastest(objects)
    spare = objects - sum(counts)
    most = [speed // scale.one_object for speed in scale.speeds[:-1]]

    def holding_back(kept: int) -> tuple[int, ...]:
        return tuple(max(0, each - kept) if k else 0 for each, k in zip(most, counts, strict=True))

    def fits(kept: int) -> bool:
        return sum(map(int.__mul__, holding_back(kept), counts)) <= spare

    too_few, kept = 0, 1 if fits(1) else max(most)
    while kept - too_few > 1:
        middle = (too_few + kept) // 2
        too_few, kept = (too_few, middle) if fits(middle) else (middle, kept)
    choices = dict.fromkeys((holding_back(kept), holding_back(kept + 1)))
    return [_after_whole_objects(scale, counts, spare, wholes) for wholes in choices]


def _after_whole_objects(
    scale: TrackScale, counts: tuple[int, ...], spare: int, wholes: tuple[int, ...]
) -> BeamState:
    state = BeamState(scale)
    for kind, (agents, each) in enumerate(zip(counts, wholes, strict=True)):
        if each:
            state.record(WholeObjects(kind, agents, each))
        state.add(agents, scale.track(kind, each))
        spare -= agents * each
    state.add(spare, scale.track(SHELF))
    return state
