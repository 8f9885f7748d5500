"""Legs and cohorts: the two records that every plan is made of."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

ZERO, ONE = Fraction(0), Fraction(1)


def in_order(time: Fraction) -> tuple[int, Fraction]:
    """Return a sort key for a time, which is quicker to compare than a long fraction."""
    above, below = time.as_integer_ratio()
    return (above << 64) // below, time


class Leg(NamedTuple):
    """Hours `start` to `end` with an agent of `type`, an index into `Team.types`.

    The steps say how much later the leg starts and ends in each further copy of its cohort.
    """

    type: int
    start: Fraction
    end: Fraction
    start_step: Fraction = ZERO
    end_step: Fraction = ZERO

    @property
    def length(self) -> Fraction:
        """How long it lasts."""
        return self.end - self.start

    @property
    def times(self) -> tuple[Fraction, Fraction, Fraction, Fraction]:
        """Its start and end, and their steps."""
        return self.start, self.end, self.start_step, self.end_step

    @property
    def drifts(self) -> bool:
        """Whether its times differ from copy to copy."""
        return bool(self.start_step or self.end_step)

    def in_copy(self, copy: int) -> "Leg":
        """Return the leg as it is in one copy of its cohort, counted from 0."""
        kind, start, end, start_step, end_step = self
        return Leg(kind, _later(start, start_step, copy), _later(end, end_step, copy))


def _later(time: Fraction, step: Fraction, steps: int) -> Fraction:
    """Return `time + steps * step`."""
    if not (steps and step):
        return time
    # One reduction in place of two: this is most of the work of drawing a cyclic scheme.
    (a, b), (c, d) = time.as_integer_ratio(), step.as_integer_ratio()
    return Fraction(a * d + steps * c * b, b * d)


class Cohort(NamedTuple):
    """`size` objects with the same legs. Between legs they wait on the shelf.

    With `copies` it stands for a family of such cohorts whose legs drift by equal steps. That
    stores in one record a run of whole objects, or a line of Euclid's algorithm with a quotient
    of a billion.
    """

    size: int
    legs: tuple[Leg, ...]
    copies: int = 1

    @property
    def objects(self) -> int:
        """The number of objects in all its copies."""
        return self.size * self.copies

    def part(self, first: int, copies: int = 1) -> "Cohort":
        """Return so many `copies` from the `first` on, as a cohort. A single copy has no steps."""
        if copies > 1 and not first:
            return self._replace(copies=copies)
        legs = [leg.in_copy(first) for leg in self.legs]
        if copies > 1:
            legs = [
                old._replace(start=new.start, end=new.end)
                for new, old in zip(legs, self.legs, strict=True)
            ]
        return Cohort(self.size, tuple(legs), copies)

    def each_copy(self) -> Iterator["Cohort"]:
        """Yield each copy as a cohort of its own."""
        return (self.part(copy) for copy in range(self.copies))
