"""The one clock that users read. It runs on through handovers, which a plan's times leave out."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from whistlestop.errors import InputError
from whistlestop.model.team import HOURS
from whistlestop.numerals import spoken

_DAY = 86_400
_MOST_PLACES = 9


class Stopwatch(NamedTuple):
    """Turns working time into elapsed time, given the times of the `halts` in order.

    Loading takes one handover and each halt another (Higgins, section 4.3).

    >>> watch = Stopwatch([Fraction(40)], Fraction(5))
    >>> print(watch.starts(Fraction(0)), watch.stops(Fraction(40)), watch.starts(Fraction(40)))
    5 45 50
    """

    halts: Sequence[Fraction]
    handover: Fraction

    def stops(self, time: Fraction) -> Fraction:
        """Return when work stops at this time of the plan: before any handover there."""
        return time + (1 + bisect_left(self.halts, time)) * self.handover if self.handover else time

    def starts(self, time: Fraction) -> Fraction:
        """Return when work starts at this time of the plan: after any handover there."""
        return (
            time + (1 + bisect_right(self.halts, time)) * self.handover if self.handover else time
        )


class WallClock:
    """Writes a stopwatch's times, from `start`, a time of day in hours, or else from zero.

    It is as fine as is needed to tell apart the `times` that it will be asked for.
    """

    def __init__(
        self, watch: Stopwatch, unit: str, start: Fraction | None, times: Iterable[Fraction]
    ) -> None:
        if start is not None and unit != HOURS:
            raise InputError("This plan is not in hours, so it has no time of day.", "start")
        self.watch, self._unit, self._start = watch, unit, start
        moments = sorted({Fraction(0), *times})
        gaps = [later - earlier for earlier, later in pairwise(moments)]
        shortest = min(filter(None, [*gaps, watch.handover])) * 3600
        digits = len(str(min(int(1 / shortest), 10**9)))
        self._places = 0 if shortest >= 1 else min(_MOST_PLACES, digits)
        self._in_minutes = start is not None and all(
            (time * 60).denominator == 1 for time in (start, watch.handover, *moments)
        )

    def stops(self, time: Fraction) -> str:
        """Write when work stops at this time of the plan."""
        return self.reading(self.watch.stops(time))

    def starts(self, time: Fraction) -> str:
        """Write when work starts at this time of the plan."""
        return self.reading(self.watch.starts(time))

    def reading(self, elapsed: Fraction) -> str:
        """Write what the clock shows after so long."""
        if self._unit != HOURS:
            return spoken(elapsed, self._unit)
        scale = 10**self._places
        seconds, part = divmod(round(((self._start or 0) + elapsed) * 3600 * scale), scale)
        days, seconds = (0, seconds) if self._start is None else divmod(seconds, _DAY)
        text = f"{seconds // 3600}:{seconds // 60 % 60:02}"
        if not self._in_minutes:
            text += f":{seconds % 60:02}" + f".{part:0{self._places}}" * bool(self._places)
        return f"day {days + 1:,}, {text}" if days else text
