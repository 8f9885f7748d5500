"""The splices that a search records, each of which can be written out as cohorts."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from whistlestop.constructions.none import whole_objects
from whistlestop.model.cohort import ZERO, Cohort, Leg, in_order
from whistlestop.search import SHELF
from whistlestop.search.splices.tracks import Amount, Track, TrackScale


class WholeObjects(NamedTuple):
    """`agents` of a type make `each` objects apiece before their tracks begin."""

    kind: int
    agents: int
    each: int

    def cohorts(self, scale: TrackScale) -> Iterator[Cohort]:
        """Yield the whole objects."""
        yield whole_objects(scale.team, *self)


class FinishedTrack(NamedTuple):
    """`size` objects follow one track until they are built."""

    size: int
    track: Track

    def cohorts(self, scale: TrackScale) -> Iterator[Cohort]:
        """Yield the objects, which stop early if the track has time to spare."""
        whole = cohort_along(scale, self.size, self.track)
        yield (
            whole._replace(legs=tuple(_until_built(scale, whole)))
            if scale.excess(self.track)
            else whole
        )


class SpliceRun(NamedTuple):
    """`turns` sets of `size` objects follow `many`, but for one turn each on `few`.

    Each turn is just long enough to cancel the `excess` of `many`. The turns follow one another
    from the start, or else back from the end. It is one line of Euclid's algorithm.
    """

    size: int
    many: Track
    few: Track
    excess: Amount
    turns: int
    forward: bool

    def cohorts(self, scale: TrackScale) -> Iterator[Cohort]:
        """Yield the objects of every turn, with evenly spaced turns as families."""
        many, few = _legs(scale, self.many), _legs(scale, self.few)
        edge = ZERO if self.forward else scale.makespan
        for cut, step, more, kinds in self._cuts(scale):
            start, end = sorted((edge, cut), key=in_order)
            before, after = _between(many, ZERO, start), _between(many, end, scale.makespan)
            yield _cohort(self.size, before + _between(few, start, end) + after)
            edge = cut + more * step
            if more:
                yield self._family(many, kinds, min(cut, cut + step), step, more)

    def _cuts(self, scale: TrackScale) -> Iterator[tuple[Fraction, Fraction, int, tuple[int, int]]]:
        """Yield evenly spaced cuts: the first, the spacing, how many more, and the types there."""
        origin = 0 if self.forward else scale.capacity(self.many) - scale.capacity(self.few)
        stride = self.excess if self.forward else -self.excess
        pieces, taken = scale.pieces(self.many, self.few), 0
        for first, last, kind, other, slope, offset in pieces[:: 1 if self.forward else -1]:
            lead = slope * scale.moment(last if self.forward else first) + offset
            reached = min(self.turns, (lead - origin) // stride)
            if reached > taken:
                pace = scale.makespan / slope
                cut = (origin + (taken + 1) * stride - offset) * pace
                yield cut, stride * pace, reached - taken - 1, (kind, other)
                taken = reached

    def _family(
        self, many: list[Leg], kinds: tuple[int, int], start: Fraction, step: Fraction, copies: int
    ) -> Cohort:
        """Return the turns that fall within one stretch, as one family."""
        end = start + abs(step)
        at = next(index for index, leg in enumerate(many) if leg.end >= end)
        usual, other = kinds
        turn = (
            Leg(usual, many[at].start, start, ZERO, step),
            Leg(other, start, end, step, step),
            Leg(usual, end, many[at].end, step, ZERO),
        )
        return _cohort(self.size, [*many[:at], *turn, *many[at + 1 :]], copies)


def cohort_along(scale: TrackScale, size: int, track: Track) -> Cohort:
    """Return `size` objects that follow a track from its start to its end."""
    return _cohort(size, _legs(scale, track))


def _legs(scale: TrackScale, track: Track) -> list[Leg]:
    edges = [ZERO, *(scale.hours(segment.last) for segment in track)]
    return [Leg(segment.kind, edges[at], edges[at + 1]) for at, segment in enumerate(track)]


def _between(legs: list[Leg], start: Fraction, end: Fraction) -> list[Leg]:
    """Return the part of some legs from `start` to `end`."""
    low, high = in_order(start), in_order(end)
    spans = ((leg, in_order(leg.start), in_order(leg.end)) for leg in legs)
    return [
        Leg(leg.type, leg.start if first > low else start, leg.end if last < high else end)
        for leg, first, last in spans
        if first < high and last > low
    ]


def _until_built(scale: TrackScale, cohort: Cohort) -> Iterator[Leg]:
    """Yield a cohort's legs, cut short when its object is built."""
    left = Fraction(1)
    for leg in cohort.legs:
        if left:
            time = scale.team.types[leg.type].time
            hours = min(leg.end - leg.start, left * time)
            left -= hours / time
            yield Leg(leg.type, leg.start, leg.start + hours)


def _cohort(size: int, legs: list[Leg], copies: int = 1) -> Cohort:
    return Cohort(size, tuple(leg for leg in legs if leg.type != SHELF), copies)
