"""Which agent has which object. Plans store only types; this works the agents out on demand.

Objects keep their agent to the end of a leg. Those that then come to a type take the seats of
those that leave it, both in ascending order, which gives the agents of the paper's Table 2.
"""

from bisect import bisect_right
from collections import defaultdict, deque
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from operator import itemgetter
from typing import NamedTuple, Protocol

from whistlestop.model.cohort import ZERO
from whistlestop.model.plan import Plan
from whistlestop.model.stays import SeatLink, SeatRun, SharedLeg, Stay, stays_of

# Seats can scatter without bound over many halts. Past this, each is traced back when asked for.
_MAX_STRETCHES = 20_000
_first = itemgetter(0)


class AgentLeg(NamedTuple):
    """One object with one agent, from `start` to `end` in hours."""

    object: int
    agent: int
    start: Fraction
    end: Fraction


class Seating(Protocol):
    """A way to find the agents of a plan's legs."""

    def object_legs(self, number: int) -> Iterator[AgentLeg]:
        """Yield one object's legs, in order."""

    def agent_legs(self, agent: int) -> Iterator[AgentLeg]:
        """Yield one agent's legs, in order."""

    def stretches(self, cohort: int, copy: int, leg: int) -> list[tuple[int, int]] | None:
        """Return (place in the copy, seat) for each run of seats in which a copy starts a leg.

        None if the plan's seats are too scattered to list.
        """


def seating_of(plan: Plan) -> Seating:
    """Return the seating that suits a plan."""
    return _RotatingSeating(plan) if plan.rotation else _LinkedSeating(plan)


class _RotatingSeating:
    """The cyclic scheme: all objects move on together, through one type's seats after another."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._team = plan, plan.team
        self._edges = list(accumulate(plan.team.quotas, initial=0))
        self._interval = Fraction(plan.makespan) / (plan.halts + 1)

    def object_legs(self, number: int) -> Iterator[AgentLeg]:
        for turn in range(self._plan.halts + 1):
            yield AgentLeg(
                number, self._team.agent_at(*self._moved(number, turn)), *self._span(turn)
            )

    def agent_legs(self, agent: int) -> Iterator[AgentLeg]:
        for turn in range(self._plan.halts + 1):
            yield AgentLeg(
                self._team.agent_at(*self._moved(agent, -turn)), agent, *self._span(turn)
            )

    def stretches(self, cohort: int, copy: int, leg: int) -> list[tuple[int, int]] | None:
        first = self._plan.first_objects[cohort] + copy * self._plan.cohorts[cohort].size
        _, seat = self._team.seat_of(first)
        # Every leg but the first begins in the first seats of its type.
        return [(0, seat % self._plan.rotation if leg else seat)]

    def _span(self, turn: int) -> tuple[Fraction, Fraction]:
        return turn * self._interval, (turn + 1) * self._interval

    def _moved(self, agent: int, turns: int) -> tuple[int, int]:
        """Return the type and seat that an agent's object has so many halts later."""
        kind, seat = self._team.seat_of(agent)
        place = (self._edges[kind] + seat + turns * self._plan.rotation) % self._team.agents
        kind = bisect_right(self._edges, place) - 1
        return kind, place - self._edges[kind]


class _LinkedSeating:
    """Every other plan: each stay is linked to the stays whose seats it takes."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._stretches = 0
        self._by_leg: defaultdict[tuple[int, int], list[tuple[int, SharedLeg, Stay]]]
        self._by_leg = defaultdict(list)
        by_type: list[list[Stay]] = [[] for _ in plan.team.types]
        for stay in stays_of(plan.cohorts):
            by_type[stay.type].append(stay)
            for shared in stay.legs:
                self._by_leg[shared.cohort, shared.leg].append((shared.first_copy, shared, stay))
        for legs in self._by_leg.values():
            legs.sort(key=_first)
        # Before the start, each type's seats are held by a stay with nobody in it.
        self._openings = [
            Stay(kind, ZERO, ZERO, agents, (), seats=[SeatRun(0, 0, agents)])
            for kind, agents in enumerate(plan.team.quotas)
        ]
        for opening, stays in zip(self._openings, by_type, strict=True):
            self._link(opening, stays)

    def object_legs(self, number: int) -> Iterator[AgentLeg]:
        index, copy, place = self._plan.locate(number)
        for at, leg in enumerate(self._plan.cohorts[index].part(copy).legs):
            stay, offset = self._stay_of(index, copy, at)
            agent = self._plan.team.agent_at(leg.type, _seat(stay, offset + place))
            yield AgentLeg(number, agent, leg.start, leg.end)

    def agent_legs(self, agent: int) -> Iterator[AgentLeg]:
        kind, offset = self._plan.team.seat_of(agent)
        stay = self._openings[kind]
        while step := _follow(stay.later, offset):
            stay, offset = step
            for shared in stay.legs:
                yield from self._agent_legs_in(shared, offset, agent)

    def stretches(self, cohort: int, copy: int, leg: int) -> list[tuple[int, int]] | None:
        stay, offset = self._stay_of(cohort, copy, leg)
        if stay.seats is None:
            return None
        size = self._plan.cohorts[cohort].size
        return [(at - offset, seat) for at, seat, _ in _slice(stay.seats, offset, size)]

    def _agent_legs_in(self, shared: SharedLeg, offset: int, agent: int) -> Iterator[AgentLeg]:
        cohort = self._plan.cohorts[shared.cohort]
        size, leg, first = (
            cohort.size,
            cohort.legs[shared.leg],
            self._plan.first_objects[shared.cohort],
        )
        skipped, place = divmod(offset, size)
        copies = range(shared.copies) if shared.relay else range(skipped, skipped + 1)
        for copy in copies[::-1] if leg.start_step < 0 else copies:
            copy += shared.first_copy
            own = leg.in_copy(copy)
            yield AgentLeg(first + copy * size + place, agent, own.start, own.end)

    def _stay_of(self, cohort: int, copy: int, leg: int) -> tuple[Stay, int]:
        """Return the stay that holds a copy's leg, and the copy's offset in it."""
        legs = self._by_leg[cohort, leg]
        first, shared, stay = legs[bisect_right(legs, copy, key=_first) - 1]
        return stay, 0 if shared.relay else (copy - first) * self._plan.cohorts[cohort].size

    def _link(self, opening: Stay, stays: list[Stay]) -> None:
        """Link each stay of one type to those whose seats it takes, by a sweep through time."""
        # At one moment leavers come first, and last to first, so that the first is nearest to hand.
        events = []
        for stay in stays:
            first, last = stay.legs[0], stay.legs[-1]
            events.append(((stay.start, True, first.cohort, first.first_copy), True, stay))
            events.append(((stay.end, False, -last.cohort, -last.first_copy), False, stay))
        free = deque([(opening, 0)])
        for _, arrives, stay in sorted(events, key=_first):
            if arrives:
                _take_seats(stay, free)
                self._list_seats(stay)
            else:
                free.appendleft((stay, 0))

    def _list_seats(self, stay: Stay) -> None:
        """Work out a stay's seats from those that it took over, unless they are too scattered."""
        seats: list[SeatRun] = []
        for offset, size, source, source_offset in stay.earlier:
            if source.seats is None or self._stretches > _MAX_STRETCHES:
                return
            for at, seat, length in _slice(source.seats, source_offset, size):
                if seats and seats[-1].seat + seats[-1].size == seat:
                    seats[-1] = seats[-1]._replace(size=seats[-1].size + length)
                else:
                    seats.append(SeatRun(offset + at - source_offset, seat, length))
        self._stretches += len(seats) - 1
        stay.seats = seats


def _take_seats(stay: Stay, free: deque[tuple[Stay, int]]) -> None:
    """Give a stay the seats that were left most recently."""
    offset = 0
    while offset < stay.size:
        source, used = free.popleft()
        size = min(stay.size - offset, source.size - used)
        stay.earlier.append(SeatLink(offset, size, source, used))
        source.later.append(SeatLink(used, size, stay, offset))
        if used + size < source.size:
            free.appendleft((source, used + size))
        offset += size


def _follow(links: list[SeatLink], offset: int) -> tuple[Stay, int] | None:
    """Return the linked stay that has the seat at an offset, and the offset there."""
    index = bisect_right(links, offset, key=_first) - 1
    if index < 0 or offset >= links[index].offset + links[index].size:
        return None
    return links[index].other, links[index].other_offset + offset - links[index].offset


def _seat(stay: Stay, offset: int) -> int:
    """Return the seat at an offset, tracing back through stays whose seats are not listed."""
    while stay.seats is None:
        step = _follow(stay.earlier, offset)
        assert step is not None
        stay, offset = step
    return next(_slice(stay.seats, offset, 1)).seat


def _slice(seats: list[SeatRun], offset: int, size: int) -> Iterator[SeatRun]:
    """Yield the runs of seats, cut down to `size` seats from `offset`."""
    for index in range(bisect_right(seats, offset, key=_first) - 1, len(seats)):
        at, seat, length = seats[index]
        low, high = max(at, offset), min(at + length, offset + size)
        if low >= high:
            return
        yield SeatRun(low, seat + low - at, high - low)
