"""The sets of stops that are worth trying, by backtracking with symmetry breaking."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import islice, pairwise
from random import Random

from whistlestop.topics.rota.search.instance import RotaInstance, Stops, mask

_BATCH = 400
_DEAD_ENDS = 100


class StoppageSets:
    """Sets of stops. Its iterators yield None at each dead end, so that a caller can pause."""

    def __init__(self, instance: RotaInstance) -> None:
        self.instance = instance
        self._breaks = instance.boundaries(())
        # By the latest boundaries: the most further stops that are known to be too few.
        self._too_few: dict[Stops, int] = {}
        # How far, in hundredths, a segment drawn by chance may be from an even share of the rest.
        self._jitter = 0
        self._crowds: dict[tuple[int, int], int] = {}
        availabilities = [player.availability for player in instance.players]
        slots = [
            (
                end - start,
                [(own.must >> at & 1, own.may >> at & 1) for own in availabilities],
                [limit.slots >> at & 1 for limit in instance.limits],
            )
            for at, (start, end) in enumerate(pairwise(instance.times))
        ]
        # Slots of one run are alike, and no break parts them.
        self._runs = [0]
        for at in range(1, len(slots)):
            self._runs.append(
                self._runs[-1] + (at in instance.breaks or slots[at] != slots[at - 1])
            )
        self._taken = [sum(s.must >> at & 1 for s in availabilities) for at in range(len(slots))]

    def every(self, size: int) -> Iterator[Stops | None]:
        """Yield all sets of this size but hopeless ones and mere reorderings, evenest first."""
        sets = self._extended((0,), size, None)
        while batch := list(islice(sets, _BATCH)):
            yield from (None for stops in batch if stops is None)
            yield from sorted((stops for stops in batch if stops is not None), key=self._unevenness)

    def drawn(self, size: int, random: Random) -> Iterator[Stops | None]:
        """Yield one random set of this size, if one is soon found."""
        self._jitter = random.choice((0, 15, 30, 50, 90))
        for stops in islice(self._extended((0,), size, random), _DEAD_ENDS):
            yield stops
            if stops is not None:
                return

    def _unevenness(self, stops: Stops) -> int:
        times = [self.instance.times[boundary] for boundary in self.instance.boundaries(stops)]
        return sum((end - start) ** 2 for start, end in pairwise(times))

    def _extended(self, chosen: Stops, left: int, random: Random | None) -> Iterator[Stops | None]:
        instance, last = self.instance, chosen[-1]
        if last == self._breaks[-1]:
            yield tuple(boundary for boundary in chosen[1:-1] if boundary not in instance.breaks)
            return
        recent = self._recent(chosen)
        alive = False
        if self._too_few.get(recent, -1) < left:
            for boundary, used in self._next(last, left, random):
                longer = (*chosen, boundary)
                if (
                    self._has_room(longer)
                    if instance.ordered
                    else random or self._is_canonical(longer)
                ):
                    for stops in self._extended(longer, left - used, random):
                        alive |= stops is not None
                        yield stops
            if not alive and instance.ordered:
                self._too_few[recent] = left
        if not alive:
            yield None

    def _next(self, last: int, left: int, random: Random | None) -> list[tuple[int, int]]:
        """Return the boundaries that may follow, each with the stops it uses, likeliest first."""
        instance, times = self.instance, self.instance.times
        coming = bisect_right(self._breaks, last)
        next_break = self._breaks[coming]
        first, beyond = bisect_right(instance.stops, last), bisect_right(instance.stops, next_break)
        stops = instance.stops[first : min(beyond, len(instance.stops) - left + 1)] if left else ()
        options = [(stop, 1) for stop in stops] + [(next_break, 0)] * (
            len(instance.stops) - beyond >= left
        )
        even = (times[-1] - times[last]) // (left + len(self._breaks) - coming)
        if random:
            even = even * random.randint(100 - self._jitter, 100 + self._jitter) // 100
        return sorted(options, key=lambda option: abs(times[option[0]] - times[last] - even))

    def _is_canonical(self, chosen: Stops) -> bool:
        """Return whether the last two segments are longest first, if their order is free."""
        if len(chosen) < 3:
            return True
        first, middle, last = chosen[-3:]
        return self._runs[first] != self._runs[last - 1] or middle - first >= last - middle

    def _recent(self, chosen: Stops) -> Stops:
        """Return the boundaries back to the first that is more than the longest wait ago."""
        times, wait = self.instance.times, self.instance.max_bench or 0
        for back in range(2, len(chosen) + 1):
            if times[chosen[-1]] - times[chosen[-back]] > wait:
                return chosen[-back:]
        return chosen

    def _has_room(self, chosen: Stops) -> bool:
        """Return whether the latest segments have a place for all who may not wait through them."""
        if self.instance.max_bench is None:
            return True
        recent = self._recent(chosen)
        span = recent[0], recent[-1]
        if span not in self._crowds:
            start, end = (self.instance.times[boundary] for boundary in span)
            self._crowds[span] = sum(
                min(end, own.leaves) - max(start, own.arrives) > self.instance.max_bench
                for own in (player.availability for player in self.instance.players)
                if not own.must & mask(*span)
            )
        places = sum(self.instance.needs[first] - self._taken[first] for first in recent[:-1])
        return self._crowds[span] <= places
