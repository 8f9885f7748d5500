"""The Biker-hiker problem (sections 1 and 4.4): n travellers share k bicycles along a road.

A matrix has a row for each traveller and a column for each stretch, with 1 for riding. Stretch j
runs from post j - 1 to post j. Nobody waits, and bicycles move only when ridden, so a matrix
that is optimal for agents may fail on the road. Start at `journey`.

>>> print(biker_hiker_time(8, 3), harmonic_time(8, 3), journey(long_rides(8, 3)).time)
13/8 16/11 13/8
>>> print(journey(Matrix([[0, 1], [0, 0]]), bikes=1).shortages[0])
Traveller 1 finds no bicycle at post 1.
"""

from collections import deque
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from whistlestop.errors import InputError, LimitError, require_type
from whistlestop.limits import MAX_AGENTS
from whistlestop.model.matrix import Matrix
from whistlestop.topics.bikes.limits import MAX_TRAVELLERS
from whistlestop.topics.bikes.travel_times import TravelTimes, read_travel_times

__all__ = ["biker_hiker_time", "journey", "long_rides", "short_rides"]

_TimeOrSpeed = Fraction | int | str


def biker_hiker_time(
    travellers: int,
    bikes: int,
    ride: _TimeOrSpeed = 1,
    walk: _TimeOrSpeed = 2,
    *,
    distance: str = "",
) -> Fraction:
    """The least time, in hours, for all the `travellers` to arrive when they share `bikes`.

    `ride` and `walk` are the hours for the whole road, or text: a time such as "40 min", or a
    speed such as "12mph" if there is a `distance` such as "6 miles". Everyone rides k/n of the
    way, so the answer is the arithmetic mean of the times.
    """
    _require_counts(travellers, bikes)
    road = _travel_times(ride, walk, distance)
    return (bikes * road.ride + (travellers - bikes) * road.walk) / travellers


def harmonic_time(
    travellers: int,
    bikes: int,
    ride: _TimeOrSpeed = 1,
    walk: _TimeOrSpeed = 2,
    *,
    distance: str = "",
) -> Fraction:
    """The least time if bicycles could jump to any post: everyone rides for k/n of the time."""
    _require_counts(travellers, bikes)
    road = _travel_times(ride, walk, distance)
    return travellers / (bikes / road.ride + (travellers - bikes) / road.walk)


def long_rides(travellers: int, bikes: int) -> Matrix:
    """The scheme with few handovers: each rides k stretches in a row, wrapping round the end."""
    _require_counts(travellers, bikes)
    _require_within_limit(travellers)
    line = range(travellers)
    return Matrix([[int((j - i * bikes) % travellers < bikes) for j in line] for i in line])


def short_rides(travellers: int, bikes: int) -> Matrix:
    """The transpose of `long_rides`. Rides are evenly spread, so the party stays together."""
    return Matrix(list(zip(*long_rides(travellers, bikes).rows, strict=True)))


class Shortage(NamedTuple):
    """A traveller, numbered from 1, who should mount at a post where no bicycle stands."""

    post: int
    traveller: int

    def __str__(self) -> str:
        return f"Traveller {self.traveller} finds no bicycle at post {self.post}."


@dataclass(frozen=True)
class Journey:
    """What happens on the road. A traveller who finds no bicycle goes no further."""

    matrix: Matrix
    bikes: int
    ride: Fraction
    walk: Fraction
    # For each traveller, the number of the bicycle on each stretch covered, or 0 on foot.
    mounts: tuple[tuple[int, ...], ...]
    # In order along the road. There are none if the matrix works.
    shortages: tuple[Shortage, ...]

    @property
    def travellers(self) -> int:
        return len(self.mounts)

    @property
    def stretches(self) -> int:
        return len(self.matrix.rows[0])

    def arrivals(self, traveller: int) -> list[Fraction]:
        """When a traveller reaches each post, from post 0."""
        return [self._hours(*so_far) for so_far in enumerate(self._ridden[traveller - 1])]

    @property
    def time(self) -> Fraction:
        """When the last traveller stops."""
        return max(self._hours(len(ridden) - 1, ridden[-1]) for ridden in self._ridden)

    @property
    def optimal(self) -> bool:
        """Whether it works, and takes the least time possible."""
        least = biker_hiker_time(self.travellers, self.bikes, self.ride, self.walk)
        return not self.shortages and self.time == least

    @property
    def handovers(self) -> int:
        """How often a bicycle is picked up after the start."""
        return sum(bool(now and not was) for row in self.mounts for was, now in pairwise(row))

    @property
    def spread(self) -> Fraction:
        """The longest time between the first and the last traveller to reach a post."""
        posts = range(self.stretches + 1)
        passing = ([row[post] for row in self._ridden if post < len(row)] for post in posts)
        rides = max(max(ridden) - min(ridden) for ridden in passing if ridden)
        return rides * (self.walk - self.ride) / self.stretches

    @cached_property
    def _ridden(self) -> list[list[int]]:
        """For each traveller, the stretches ridden before each post."""
        return [list(accumulate(map(bool, row), initial=0)) for row in self.mounts]

    def _hours(self, post: int, ridden: int) -> Fraction:
        """The time to reach a post, having ridden so many of the stretches before it."""
        return (ridden * self.ride + (post - ridden) * self.walk) / self.stretches


def journey(
    matrix: Matrix,
    bikes: int | None = None,
    ride: _TimeOrSpeed = 1,
    walk: _TimeOrSpeed = 2,
    *,
    distance: str = "",
) -> Journey:
    """Simulate any matrix along the road. `bikes` defaults to the riders at the start.

    `ride`, `walk` and `distance` are as for `biker_hiker_time`.
    Whoever has ridden more reaches a post sooner, so whether it works does not depend on speeds.
    """
    require_type(matrix, Matrix, "a Matrix", "matrix")
    rows = matrix.rows
    _require_within_limit(max(len(rows), len(rows[0])))
    if any(set(row) - {0, 1} for row in rows):
        raise InputError("Write 1 for a stretch that is ridden and 0 for one walked.", "rides")
    bikes = sum(row[0] for row in rows) if bikes is None else bikes
    _require_counts(len(rows), bikes)
    road = _travel_times(ride, walk, distance)
    mounts: list[list[int]] = [[] for _ in rows]
    ridden = [0] * len(rows)
    shortages = []
    for post in range(len(rows[0])):
        standing = deque(() if post else range(1, bikes + 1))
        going = (who for who in range(len(rows)) if len(mounts[who]) == post)
        # Of those who arrive together, whoever dismounts does so first.
        for _, rides, who in sorted((-ridden[who], rows[who][post], who) for who in going):
            bike = mounts[who][-1] if post else 0
            if bike and not rides:
                standing.append(bike)
            if rides and not (bike or standing):
                shortages.append(Shortage(post, who + 1))
            else:
                mounts[who].append(rides and (bike or standing.popleft()))
                ridden[who] += rides
    covered = tuple(map(tuple, mounts))
    return Journey(matrix, bikes, road.ride, road.walk, covered, tuple(shortages))


def _require_counts(travellers: int, bikes: int) -> None:
    """Refuse numbers of travellers and bicycles that make no sense."""
    if type(travellers) is not int or travellers < 1:
        raise InputError("There must be a whole number of travellers, 1 or more.", "travellers")
    if travellers > MAX_AGENTS:
        raise LimitError(f"There may be at most {MAX_AGENTS:,} travellers.", "travellers")
    if type(bikes) is not int or not 0 <= bikes <= travellers:
        raise InputError(
            f"There can be from 0 to {travellers:,} bicycles: at most one each.", "bikes"
        )


def _travel_times(ride: _TimeOrSpeed, walk: _TimeOrSpeed, distance: str) -> TravelTimes:
    """Check and read the `ride`, `walk` and `distance` of a public function."""
    require_type(distance, str, 'text such as "10 km"', "distance")
    if not all(
        isinstance(one, str) or (isinstance(one, _TimeOrSpeed) and one > 0) for one in (ride, walk)
    ):
        raise InputError("A time must be an exact number of hours, more than zero.", "ride")
    if distance or isinstance(ride, str) or isinstance(walk, str):
        road = read_travel_times(str(ride), str(walk), distance)
    else:
        road = TravelTimes(Fraction(ride), Fraction(walk))
    if road.ride >= road.walk:
        raise InputError("Riding must take less time than walking, or nobody would ride.", "ride")
    return road


def _require_within_limit(size: int) -> None:
    if size > MAX_TRAVELLERS:
        raise LimitError(
            f"A plan may have at most {MAX_TRAVELLERS} travellers and as many stretches; "
            "the travel time alone is given for any number.",
            "travellers",
        )
