"""The small records of which a rota is made: lineups, spells, swaps and changes."""

from fractions import Fraction
from typing import NamedTuple, Self

# The unit of a rota that lasts a time, as against a distance.
MINUTES = "min"
# The number of the keeper's place, where the others count from 1; and the name of its position.
GOAL, IN_GOAL = 0, "Goal"


class Lineup(NamedTuple):
    """Who is `on` from a moment, in the order of the players. The `keeper` is one of them."""

    at: Fraction
    on: tuple[str, ...]
    keeper: str | None = None
    # The position of each who is on. Empty if there are no positions, or they are yet to be given.
    positions: tuple[str, ...] = ()

    @property
    def outfield(self) -> dict[str, str]:
        """The position of everyone but the keeper, which is blank if they have none."""
        pairs = zip(self.on, self.positions or [""] * len(self.on), strict=True)
        return {name: position for name, position in pairs if name != self.keeper}


class Swap(NamedTuple):
    """One player comes `on` for one who goes `off`, and takes a `place`.

    A name is empty if the side grows or shrinks.
    """

    on: str
    off: str
    place: int


class Stoppage(NamedTuple):
    """A change for which play must stop."""

    at: Fraction
    swaps: tuple[Swap, ...]


class _ChangeTuple(NamedTuple):
    at: Fraction
    swaps: tuple[Swap, ...]
    keeper: str | None


class Change(_ChangeTuple):
    """What happens at a stoppage or a break. `keeper` is whoever takes over in goal, if anyone."""

    # Those who stay on, each with a new position. No part of the tuple, as programs unpack that.
    moves: tuple[tuple[str, str], ...] = ()


class _SpellTuple(NamedTuple):
    start: Fraction
    end: Fraction
    place: int


class Spell(_SpellTuple):
    """A player's unbroken time in one place."""

    # No part of the tuple, as programs unpack that.
    position: str | None = None

    @property
    def goal(self) -> bool:
        return self.place == GOAL

    def playing(self, position: str | None) -> Self:
        """Set the position, and return the spell."""
        self.position = position
        return self


class TradeOffPoint(NamedTuple):
    """The least `spread` found with at most so many `stoppages` in a game."""

    stoppages: int
    spread: Fraction
    proved: bool
