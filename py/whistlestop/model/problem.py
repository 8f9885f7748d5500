"""A problem: a team, an order and the user's choices."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.order import Lot, Order
from whistlestop.model.team import Team


@dataclass(frozen=True)
class Problem:
    """An order of `objects` for a team, with the cost of a halt and the user's choices."""

    team: Team
    objects: int
    handover: Fraction = Fraction(0)
    max_halts: int | None = None
    # Multiplies every search's budget of steps; 0 leaves only the direct constructions.
    effort: float = 1
    # Whether the cyclic scheme is reduced by the gcd of the counts (Remark 2.15).
    reduce: bool = True
    # The sizes and names of the objects. None if all are of size 1 and have no name.
    order: Order | None = None

    def __post_init__(self) -> None:
        if type(self.objects) is not int or self.objects < 1:
            raise InputError("The number of items must be a whole number, 1 or more.", "objects")
        if self.objects > limits.MAX_OBJECTS:
            raise LimitError(f"An order may have at most {limits.MAX_OBJECTS:,} items.", "objects")
        if self.order:
            self.order.require_count(self.objects)
        if self.order and self.order.is_plain:
            object.__setattr__(self, "order", None)
        if self.handover < 0:
            raise InputError("A handover cannot take less than no time.", "handover")
        if self.max_halts is not None and self.max_halts < 0:
            raise InputError("The most stops allowed must be 0 or more.", "max_halts")
        if not 0 <= self.effort <= limits.MAX_EFFORT:
            raise InputError(f"The effort must be from 0 to {limits.MAX_EFFORT}.", "effort")

    @cached_property
    def optimum(self) -> Fraction:
        """The least makespan."""
        if self.order:
            return self.order.bottleneck(self.team).makespan
        return self.team.optimum(self.objects)

    @property
    def lots(self) -> tuple[Lot, ...]:
        """The order's lots. A count of objects is one lot of size 1."""
        return self.order.lots if self.order else (Lot(self.objects, Fraction(1)),)

    @property
    def sizes(self) -> tuple[tuple[Fraction, int], ...]:
        """Each distinct size with its number of objects, largest first."""
        return self.order.sizes if self.order else ((Fraction(1), self.objects),)

    @cached_property
    def unsized(self) -> "Problem":
        """The same problem with objects of size 1, if they are all of one size."""
        if self.order is None or self.is_unequal:
            return self
        size = self.order.lots[0].size
        groups = (replace(group, time=group.time * size) for group in self.team.groups)
        return replace(self, team=replace(self.team, groups=tuple(groups)), order=None)

    @property
    def is_unequal(self) -> bool:
        """Whether the objects differ in size."""
        return self.order is not None and len(self.order.sizes) > 1
