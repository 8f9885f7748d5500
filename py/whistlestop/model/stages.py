"""The stages of the Euclidean scheme (Higgins, section 3), in atomic units.

As in the paper, type 1 is the type with more agents, and a work record is (type 1, type 2).
Objects are numbered with all those that start with the team's first type first.
"""

from dataclasses import dataclass

from whistlestop.errors import InputError
from whistlestop.model.team import Team


@dataclass(frozen=True)
class Stage:
    """One line of Euclid's algorithm: dividend = quotient * divisor + remainder."""

    number: int
    dividend: int
    divisor: int
    quotient: int
    remainder: int
    start: int
    # The index in `Team.types` of the type that holds most of the active objects.
    majority: int
    # The objects in play, and whether S_0, S_1, ... run up through them or down.
    objects: range
    ascending: bool
    # The work record with which every active object enters the stage.
    inherited: tuple[int, int]

    @property
    def line(self) -> str:
        """The line as text: 8 = 1 × 5 + 3."""
        return f"{self.dividend} = {self.quotient} × {self.divisor} + {self.remainder}"

    @property
    def length(self) -> int:
        """Its atomic units (Corollary 3.5(b)). The last stage runs on for one more turn."""
        return (self.quotient + (not self.remainder)) * self.divisor

    def set(self, index: int) -> range:
        """Return S_index. S_0 starts with the minority, and S_(quotient + 1) is the remainder."""
        if not 0 <= index <= self.quotient + 1:
            raise InputError(f"The sets of this stage run from S_0 to S_{self.quotient + 1}.")
        return self._span(index * self.divisor, (index + 1) * self.divisor)

    @property
    def passive(self) -> range:
        """The objects that are never exchanged again after this stage."""
        return self._span(0, self.quotient * self.divisor)

    @property
    def active(self) -> range:
        """The objects that go on: S_quotient and the remainder."""
        return self._span(self.quotient * self.divisor, self.dividend + self.divisor)

    @property
    def passive_record(self) -> tuple[int, int]:
        """The passive objects' work record at the end of the stage (Definition 3.2)."""
        return self._record(self.length - self.divisor, self.divisor)

    @property
    def active_record(self) -> tuple[int, int]:
        """The active objects' work record at the end of the stage."""
        with_majority = self.quotient * self.divisor
        return self._record(with_majority, self.length - with_majority)

    def _record(self, majority: int, minority: int) -> tuple[int, int]:
        one, two = (majority, minority) if self.number % 2 else (minority, majority)
        return self.inherited[0] + one, self.inherited[1] + two

    def _span(self, near: int, far: int) -> range:
        far = min(far, self.dividend + self.divisor)
        if self.ascending:
            return range(self.objects.start + near, self.objects.start + far)
        return range(self.objects.stop - far, self.objects.stop - near)


def type_one(team: Team) -> int:
    """Return the index of the paper's type 1 of two: the larger, or else the first."""
    return int(team.quotas[1] > team.quotas[0])


def stages(team: Team) -> list[Stage]:
    """Return the stages for a team of two types. A common factor scales the sets and the turns."""
    if len(team.types) != 2:
        raise InputError(f"Stages are for two types, and this team has {len(team.types)}.", "team")
    majority = type_one(team)
    dividend, divisor = team.quotas[majority], team.quotas[1 - majority]
    start, objects, ascending, record = 0, range(1, team.agents + 1), bool(majority), (0, 0)
    found: list[Stage] = []
    while divisor:
        quotient, remainder = divmod(dividend, divisor)
        line = (dividend, divisor, quotient, remainder)
        stage = Stage(len(found) + 1, *line, start, majority, objects, ascending, record)
        found.append(stage)
        dividend, divisor, majority = divisor, remainder, 1 - majority
        start, objects, record = start + stage.length, stage.active, stage.active_record
        ascending = not ascending
    return found
