"""Tracks, and the cuts that splice two of them. Equal and unequal orders both use these.

track     which type, or the shelf, is at hand at each moment up to the makespan
capacity  the work that a track can do; its excess is its capacity less one object
tick      a moment as a whole number, fine enough that no two cuts share one

Time runs from 0 to 1 here, and work is scaled so that speeds are whole numbers. On each segment
the work done so far is speed * time + offset. A splice only ever adds excesses to offsets, so
they stay whole, and every cut is one whole number over a difference of two speeds: denominators
do not grow, however many splices lie behind a cut.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from fractions import Fraction
from math import lcm
from operator import attrgetter
from typing import NamedTuple

from whistlestop.model.team import Team
from whistlestop.search import SHELF

ROUGH_OBJECT = 1 << 96
# Twice the speeds' bits tell any two cuts apart. Hundreds of types need far fewer in practice.
_MOST_BITS = 1_000
_last_tick = attrgetter("last")

# Whole at the optimum. Only idle time, spent to reuse a halt, brings in fractions.
Amount = int | Fraction


class TrackSegment(NamedTuple):
    """A stretch with one type, up to the tick `last`."""

    last: int
    kind: int
    offset: Amount


Track = tuple[TrackSegment, ...]
# Where neither of two tracks changes type: (first tick, last tick, one's type, the other's, and
# the slope and offset of the lead in work that the one has over the other).
Piece = tuple[int, int, int, int, int, Amount]


class TrackScale:
    """The units of time and work for one team and makespan. `one_object` is one of size `unit`."""

    def __init__(self, team: Team, makespan: Fraction, unit: Fraction = Fraction(1)) -> None:
        self.team, self.makespan = team, makespan
        capacities = [makespan / (kind.time * unit) for kind in team.types]
        self.one_object = lcm(*(capacity.denominator for capacity in capacities))
        # The last is the shelf's.
        self.speeds = [c.numerator * (self.one_object // c.denominator) for c in capacities] + [0]
        self.end = 1 << min(2 * max(self.speeds).bit_length() + 128, _MOST_BITS)
        self._ratios: dict[int, tuple[Amount, int]] = {0: (0, 1), self.end: (1, 1)}
        self._hours: dict[int, Fraction] = {}

    def tick(self, work: Amount, speed: int) -> int:
        """Return the tick of the moment work / speed, and remember that exact ratio."""
        tick = work * self.end // speed
        self._ratios[tick] = work, speed
        return tick

    def moment(self, tick: int) -> Fraction:
        """Return a tick as an exact share of the makespan."""
        return Fraction(*self._ratios[tick])

    def hours(self, tick: int) -> Fraction:
        """Return a tick as an exact time."""
        if tick not in self._hours:
            self._hours[tick] = self.moment(tick) * self.makespan
        return self._hours[tick]

    def track(self, kind: int, whole: int = 0) -> Track:
        """Return an agent's track, once it has made `whole` objects by itself."""
        if not whole:
            return (TrackSegment(self.end, kind, 0),)
        done = whole * self.one_object
        return TrackSegment(self.tick(done, self.speeds[kind]), SHELF, 0), TrackSegment(
            self.end, kind, -done
        )

    def capacity(self, track: Track) -> Amount:
        """Return the work that a track can do."""
        return self.speeds[track[-1].kind] + track[-1].offset

    def excess(self, track: Track) -> Amount:
        """Return a track's capacity less one object."""
        return self.capacity(track) - self.one_object

    def pieces(self, one: Track, other: Track) -> list[Piece]:
        """Return the stretches in which neither of two tracks changes type."""
        speeds, pieces = self.speeds, []
        first = i = j = 0
        while first < self.end:
            (end, kind, offset), (other_end, other_kind, other_offset) = one[i], other[j]
            last = end if end < other_end else other_end
            slope = speeds[kind] - speeds[other_kind]
            pieces.append((first, last, kind, other_kind, slope, offset - other_offset))
            i += end == last
            j += other_end == last
            first = last
        return pieces

    def cut(self, one: Track, other: Track, lead: Amount, forward: bool) -> int | None:
        """Return the first tick, or else the last, at which one track has this lead."""
        pieces = self.pieces(one, other)
        for first, last, _, _, slope, offset in pieces if forward else reversed(pieces):
            if slope and first <= (lead - offset) * self.end // slope <= last:
                return self.tick(lead - offset, slope)
        return None

    def work(self, track: Track, tick: int) -> Fraction:
        """Return the work that a track has done by a moment."""
        segment = track[bisect_left(track, tick, key=_last_tick)]
        return self.speeds[segment.kind] * self.moment(tick) + segment.offset

    def lead(self, one: Track, other: Track, tick: int) -> Amount:
        """Return how much more work one track has done than the other by a moment."""
        lead = self.work(one, tick) - self.work(other, tick)
        # Whole numbers are much quicker to work with.
        return lead.numerator if lead.denominator == 1 else lead

    def rough_work(self, track: Track, tick: int) -> int:
        """Return the same work, rounded as by `rough`."""
        segment = track[bisect_left(track, tick, key=_last_tick)]
        return self.rough(self.speeds[segment.kind] * tick + segment.offset * self.end) // self.end

    def rough(self, work: Amount) -> int:
        """Return work rounded to a short whole number, for the heuristic."""
        return work * ROUGH_OBJECT // self.one_object


def joined(head: Track, tail: Track, tick: int, lead: Amount) -> Track:
    """Return one track up to a cut and another after it. The head leads by `lead` there."""
    at = bisect_left(head, tick, key=_last_tick)
    after = tail[bisect_right(tail, tick, key=_last_tick) :]
    rest = tuple([TrackSegment(last, kind, offset + lead) for last, kind, offset in after])
    if not tick or (rest and rest[0].kind == head[at].kind):
        return head[:at] + rest
    return (*head[:at], TrackSegment(tick, head[at].kind, head[at].offset), *rest)


def halts_on(track: Track) -> Iterator[int]:
    """Yield the moments at which an object on this track changes hands part-built."""
    first = track[0].kind == SHELF
    stop = len(track) - 1 - (track[-1].kind == SHELF)
    return map(_last_tick, track[first:stop])
