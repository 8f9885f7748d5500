"""An order of objects that have sizes or names, and the least makespan for it."""

from bisect import bisect_right
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.cohort import in_order
from whistlestop.model.team import Team


@dataclass(frozen=True)
class Lot:
    """`count` objects of one `size`. Size 1 is the object for which a team's times are given."""

    count: int
    size: Fraction
    name: str = ""

    def __post_init__(self) -> None:
        if type(self.count) is not int or self.count < 1:
            raise InputError("A count of items must be a whole number, 1 or more.", "order")
        if not isinstance(self.size, int | Fraction) or self.size <= 0:
            raise InputError("A size must be an exact number, more than zero.", "order")
        if max(self.size.numerator, self.size.denominator) >= 10**limits.MAX_TIME_DIGITS:
            raise LimitError(
                f"A size may have at most {limits.MAX_TIME_DIGITS} digits; round it.", "order"
            )
        if not isinstance(self.name, str):
            raise InputError("A name must be text.", "order")
        if len(self.name) > limits.MAX_NAME_LENGTH:
            raise LimitError(f"A name may have at most {limits.MAX_NAME_LENGTH} letters.", "order")
        object.__setattr__(self, "size", Fraction(self.size))


class Bottleneck(NamedTuple):
    """The largest `objects` hold `work`, and the fastest `agents` do it at `rate` at the most."""

    objects: int
    work: Fraction
    agents: int
    rate: Fraction

    @property
    def makespan(self) -> Fraction:
        """The least time that those objects need."""
        return self.work / self.rate


@dataclass(frozen=True)
class Order:
    """Lots of objects, which are numbered from 1 in the order given.

    >>> order = Order((Lot(2, Fraction(3), "Vase"), Lot(10, Fraction(1), "Cup")))
    >>> print(order.objects, order.work, order.lot_of(3).name)
    12 16 Cup
    """

    lots: tuple[Lot, ...]

    def __post_init__(self) -> None:
        object.__setattr__(self, "lots", tuple(self.lots))
        if not all(isinstance(lot, Lot) for lot in self.lots):
            raise InputError("An Order is made of Lots.", "order")
        if not self.lots:
            raise InputError("The order is empty. Write it like 7 5 3.", "order")
        if len(self.lots) > limits.MAX_LOTS:
            raise LimitError(
                f"An order may have at most {limits.MAX_LOTS:,} entries; "
                "give each size once, with a count.",
                "order",
            )
        if self.objects > limits.MAX_OBJECTS:
            raise LimitError(f"An order may have at most {limits.MAX_OBJECTS:,} items.", "order")

    @cached_property
    def first_objects(self) -> tuple[int, ...]:
        """The number of each lot's first object, and then one past the last object."""
        return tuple(accumulate((lot.count for lot in self.lots), initial=1))

    @property
    def objects(self) -> int:
        """The number of objects."""
        return self.first_objects[-1] - 1

    @cached_property
    def sizes(self) -> tuple[tuple[Fraction, int], ...]:
        """Each distinct size with its number of objects, largest first."""
        counts: Counter[Fraction] = Counter()
        for lot in self.lots:
            counts[lot.size] += lot.count
        return tuple(sorted(counts.items(), key=lambda item: in_order(item[0]), reverse=True))

    @cached_property
    def work(self) -> Fraction:
        """The sum of all sizes."""
        return sum((size * count for size, count in self.sizes), Fraction(0))

    @cached_property
    def is_plain(self) -> bool:
        """Whether it says no more than a count of objects does."""
        return all(lot.size == 1 and not lot.name for lot in self.lots)

    def require_count(self, objects: int) -> None:
        """Refuse a count of objects that disagrees with the order."""
        if objects != self.objects:
            raise InputError(
                f"The order lists {self.objects:,} items, not {objects:,}. "
                "Give a count or an order, not both.",
                "objects",
            )

    def lot_of(self, number: int) -> Lot:
        """Return the lot that an object belongs to."""
        if not 1 <= number <= self.objects:
            raise InputError(f"There is no item {number}: they run from 1 to {self.objects}.")
        return self.lots[bisect_right(self.first_objects, number) - 1]

    def bottleneck(self, team: Team) -> Bottleneck:
        """Return the objects that decide the optimum: all, unless the largest few need longer.

        k objects can keep only the k fastest agents at work. Their work and that rate both grow
        evenly within a size and a type, so the greatest ratio is where a size or a type ends.
        """
        types = iter(sorted(team.types, key=lambda kind: kind.time))
        worst = Bottleneck(self.objects, self.work, *_fastest(team, self.objects))
        objects, work, rate, free, time = 0, Fraction(0), Fraction(0), 0, Fraction(1)
        for size, count in self.sizes:
            while count and objects < team.agents:
                if not free:
                    kind = next(types)
                    free, time = kind.agents, kind.time
                taken = min(count, free)
                count, free, objects = count - taken, free - taken, objects + taken
                work, rate = work + taken * size, rate + taken / time
                if work * worst.rate > worst.work * rate:
                    worst = Bottleneck(objects, work, objects, rate)
        return worst


def _fastest(team: Team, objects: int) -> tuple[int, Fraction]:
    """Return how many agents so many objects can keep at work, and their rate."""
    return min(objects, team.agents), objects / team.optimum(objects)
