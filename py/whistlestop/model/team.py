"""A team of agents, and the figures that follow from it alone (Higgins, section 2.1)."""

from bisect import bisect_right
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

from whistlestop import limits
from whistlestop.errors import InputError, LimitError

# The units of a team's times. Any other word, such as "km", is carried through as it is.
HOURS, PLAIN = "h", ""


def require_unit(unit: str) -> str:
    """Return a unit of time, or refuse what could not be one."""
    if not isinstance(unit, str) or len(unit) > 20 or not f"a{unit}".isalpha():
        raise InputError('A unit must be one short word, such as "km".', "team")
    return unit


@dataclass(frozen=True)
class Group:
    """`count` agents that each need `time` for one object of size 1, in their team's unit."""

    count: int
    time: Fraction
    name: str = ""
    # The time as the user wrote it, such as "30000/h", to call an agent that has no name.
    typed: str = field(default="", compare=False, repr=False)

    def __post_init__(self) -> None:
        if type(self.count) is not int or self.count < 1:
            raise InputError("A count of workers must be a whole number, 1 or more.", "team")
        if not isinstance(self.time, int | Fraction) or self.time <= 0:
            raise InputError("A time must be an exact number of hours, more than zero.", "team")
        if max(self.time.numerator, self.time.denominator) >= 10**limits.MAX_TIME_DIGITS:
            raise LimitError(
                f"A time may have at most {limits.MAX_TIME_DIGITS} digits; round it.", "team"
            )
        if not isinstance(self.name, str):
            raise InputError("A name must be text.", "team")
        if len(self.name) > limits.MAX_NAME_LENGTH:
            raise LimitError(f"A name may have at most {limits.MAX_NAME_LENGTH} letters.", "team")
        object.__setattr__(self, "time", Fraction(self.time))


class AgentType(NamedTuple):
    """All the agents that need `time` hours, with the names of the groups they came from."""

    agents: int
    time: Fraction
    names: tuple[str, ...]


class Placing(NamedTuple):
    """Where a group sits: its type, its first seat there and its first agent's number."""

    type: int
    seat: int
    agent: int
    size: int


@dataclass(frozen=True)
class Team:
    """Groups of agents in the order given. Groups of equal time plan as one type.

    >>> team = Team((Group(3, Fraction(1)), Group(4, Fraction(2)), Group(1, Fraction(4))))
    >>> print(team.rate, team.harmonic_optimum, team.atomic_unit)
    21/4 32/21 4/21
    """

    groups: tuple[Group, ...]
    unit: str = HOURS

    def __post_init__(self) -> None:
        object.__setattr__(self, "groups", tuple(self.groups))
        if not all(isinstance(group, Group) for group in self.groups):
            raise InputError("A Team is made of Groups. For text, use read_team.", "team")
        require_unit(self.unit)
        if not self.groups:
            raise InputError("The team is empty. Write it like 180x1h 53x2h.", "team")
        if len(self.groups) > limits.MAX_GROUPS:
            raise LimitError(
                f"A team may have at most {limits.MAX_GROUPS:,} entries; "
                "give each time once, with a count.",
                "team",
            )
        if self.agents > limits.MAX_AGENTS:
            raise LimitError(f"A team may have at most {limits.MAX_AGENTS:,} workers.", "team")
        if len(self.types) > limits.MAX_TYPES:
            raise LimitError(
                f"The team has {len(self.types):,} distinct times and the limit is "
                f"{limits.MAX_TYPES}; round close times to one.",
                "team",
            )

    @cached_property
    def types(self) -> tuple[AgentType, ...]:
        """The agents by time, in order of first mention."""
        by_time: dict[Fraction, list[Group]] = {}
        for group in self.groups:
            by_time.setdefault(group.time, []).append(group)
        return tuple(
            AgentType(
                sum(group.count for group in groups),
                time,
                tuple(dict.fromkeys(group.name for group in groups if group.name)),
            )
            for time, groups in by_time.items()
        )

    @cached_property
    def agents(self) -> int:
        """n, the number of agents."""
        return sum(group.count for group in self.groups)

    @cached_property
    def quotas(self) -> tuple[int, ...]:
        """k_i: each type's count, and the atomic units it gives an object in a uniform scheme."""
        return tuple(kind.agents for kind in self.types)

    @cached_property
    def rate(self) -> Fraction:
        """R, in objects an hour."""
        return sum((kind.agents / kind.time for kind in self.types), Fraction(0))

    @property
    def harmonic_optimum(self) -> Fraction:
        """H, the least time for one object an agent."""
        return self.agents / self.rate

    @property
    def atomic_unit(self) -> Fraction:
        """The time in which the whole team does one object's worth of work."""
        return 1 / self.rate

    @property
    def shares(self) -> tuple[Fraction, ...]:
        """p_i: the part of all work that each type does in an optimal scheme."""
        return tuple(kind.agents / kind.time / self.rate for kind in self.types)

    @cached_property
    def ranks(self) -> tuple[int, ...]:
        """Each type's place in order of speed, from 0 for the fastest."""
        by_speed = sorted(kind.time for kind in self.types)
        return tuple(bisect_right(by_speed, kind.time) - 1 for kind in self.types)

    def fastest(self, agents: int) -> tuple[int, ...]:
        """Return how many of each type are among the `agents` fastest."""
        counts = [0] * len(self.types)
        for index in sorted(range(len(counts)), key=self.ranks.__getitem__):
            counts[index] = min(agents, self.quotas[index])
            agents -= counts[index]
        return tuple(counts)

    def optimum(self, objects: int) -> Fraction:
        """Return the least makespan. Fewer objects than agents keep only the fastest at work."""
        if objects < 1:
            raise InputError("The number of items must be 1 or more.", "objects")
        if objects >= self.agents:
            return objects / self.rate
        working = zip(self.fastest(objects), self.types, strict=True)
        return objects / sum((count / kind.time for count, kind in working), Fraction(0))

    @cached_property
    def placings(self) -> tuple[Placing, ...]:
        """Where each group sits."""
        index_of = {kind.time: index for index, kind in enumerate(self.types)}
        seated = [0] * len(self.types)
        firsts = accumulate((group.count for group in self.groups), initial=1)
        placings = []
        for group, first in zip(self.groups, firsts, strict=False):
            index = index_of[group.time]
            placings.append(Placing(index, seated[index], first, group.count))
            seated[index] += group.count
        return tuple(placings)

    @cached_property
    def _placings_by_seat(self) -> list[Placing]:
        return sorted(self.placings)

    def group_of(self, agent: int) -> int:
        """Return the index of the group that an agent belongs to."""
        if not 1 <= agent <= self.agents:
            raise InputError(f"There is no worker {agent}: they run from 1 to {self.agents}.")
        return bisect_right(self.placings, agent, key=lambda placing: placing.agent) - 1

    def type_of(self, agent: int) -> int:
        """Return the index of an agent's type."""
        return self.placings[self.group_of(agent)].type

    def seat_of(self, agent: int) -> tuple[int, int]:
        """Return an agent's type and seat."""
        placing = self.placings[self.group_of(agent)]
        return placing.type, placing.seat + agent - placing.agent

    def agent_at(self, kind: int, seat: int) -> int:
        """Return the number of the agent in a seat of a type."""
        placings = self._placings_by_seat
        placing = placings[bisect_right(placings, (kind, seat), key=attrgetter("type", "seat")) - 1]
        return placing.agent + seat - placing.seat
