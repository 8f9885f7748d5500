"""The working of a textbook rule: the steps that it records while it runs.

The page and the command both tell a plan's steps from this record, and neither runs the rule again.
"""

from fractions import Fraction
from itertools import accumulate
from typing import Generic, NamedTuple, TypeVar

from whistlestop.model.problem import Problem

Step_co = TypeVar("Step_co", covariant=True)


class Working(NamedTuple, Generic[Step_co]):
    """The `steps` that a `rule` took, in order. The rule is named as in the registry of methods.

    "euclidean" records `Stage`s, "level" `Phase`s, "mcnaughton" `Cut`s and "none" `Output`s.
    """

    rule: str
    steps: tuple[Step_co, ...]


class Level(NamedTuple):
    """Objects with equal work `left` as a phase starts, each of which loses `rate` an hour.

    Counting from 0 and the largest, they are so many `objects` from the `first`. They have the
    agents with the same places in order of speed: `shares` of (type, how many), None for the shelf.
    """

    first: int
    objects: int
    left: Fraction
    rate: Fraction
    shares: tuple[tuple[int | None, int], ...]

    def numbers(self, problem: Problem) -> list[range]:
        """Return the numbers that the level's objects have in the order."""
        firsts = accumulate((count for _, count in problem.sizes), initial=0)
        places = range(self.first, self.first + self.objects)
        ranked = zip(firsts, problem.sizes, strict=False)
        sizes = {size for first, (size, _) in ranked if first in places}
        numbers = accumulate((lot.count for lot in problem.lots), initial=1)
        lots = zip(numbers, problem.lots, strict=False)
        return [range(first, first + lot.count) for first, lot in lots if lot.size in sizes]


class Phase(NamedTuple):
    """A step of the level rule: a stretch in which no level meets another or finishes.

    The highest level comes first.
    """

    start: Fraction
    end: Fraction
    levels: tuple[Level, ...]


class Cut(NamedTuple):
    """A step of McNaughton's rule: the `number`th cut falls inside an `object`.

    The time `after` the cut is worked first, from time 0, and the time `before` it last.
    """

    number: int
    object: int
    before: Fraction
    after: Fraction


class Output(NamedTuple):
    """A step of the plan with no handover: so many `agents` of a `type` make `each` objects."""

    type: int
    agents: int
    each: int
