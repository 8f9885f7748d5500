"""Where the objects can be at any moment, with speeds in whole numbers."""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from whistlestop.model.team import Team


class Place(NamedTuple):
    """`seats` agents of one type, or as many objects' room on the shelf, whose speed is 0."""

    speed: int
    seats: int


class Places:
    """The fastest seats that an order can fill, one for each object.

    >>> from whistlestop import read_team
    >>> places = Places(read_team("2x30m 20m"), 10)
    >>> print(*map(tuple, places.all), places.rate, places.tick, places.optimum)
    (3, 1) (2, 2) (0, 7) 7 1 10/7
    """

    def __init__(self, team: Team, objects: int) -> None:
        self.objects = objects
        counts = team.fastest(objects)
        # The types at work, fastest first, as indexes into the team's.
        self.types = sorted((at for at, k in enumerate(counts) if k), key=team.ranks.__getitem__)
        times = [team.types[kind].time for kind in self.types]
        speeds = whole_speeds(times)
        self.working = list(map(Place, speeds, (counts[kind] for kind in self.types)))
        self.waiting = objects - sum(counts)
        self.all = self.working + [Place(0, self.waiting)] * bool(self.waiting)
        # An agent makes as many objects in a tick as its speed says. This is the tick's length.
        self.tick = speeds[0] * times[0]
        self.rate = sum(place.speed * place.seats for place in self.working)
        # In ticks.
        self.optimum = Fraction(objects, self.rate)

    @property
    def fastest(self) -> int:
        return self.working[0].speed

    def levelled(self) -> tuple[int, int, Fraction]:
        """Return the largest step that divides all differences in speed, and two figures in it.

        They are the fastest speed and the mean over the objects, both counted up from the slowest.
        """
        slowest = self.all[-1].speed
        step = gcd(*(place.speed - slowest for place in self.all))
        return step, (self.fastest - slowest) // step, (1 / self.optimum - slowest) / step


def whole_speeds(times: Sequence[Fraction]) -> list[int]:
    """Return the speeds, in the largest unit that makes them all whole."""
    above = lcm(*(time.numerator for time in times))
    below = gcd(*(time.denominator for time in times))
    return [above // time.numerator * (time.denominator // below) for time in times]
