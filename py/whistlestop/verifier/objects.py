"""Check that each object is exactly built, and is never in two places.

Each condition on an object is linear in its copy's number. So it holds for every copy of a cohort
if it holds for the first and the last.
"""

from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, groupby, pairwise
from math import lcm
from typing import NamedTuple

from whistlestop.model.cohort import Cohort
from whistlestop.model.plan import Plan
from whistlestop.numerals import brief, counted, written
from whistlestop.progress import Search, found, spending


class SampleObject(NamedTuple):
    """The first object of a copy. Its legs are (type, start, end), in ticks of 1/`scale` hours."""

    number: int
    cohort: Cohort
    scale: int
    legs: list[tuple[int, int, int]]


def shape_faults(plan: Plan) -> Search[str]:
    """Yield whatever would keep the other checks from reading the plan."""
    if not plan.cohorts:
        yield found("The plan has no items.")
    for index, cohort in enumerate(plan.cohorts, 1):
        yield from map(found, _cohort_faults(plan, index, cohort))
        yield spending(len(cohort.legs) // 4)
    if plan.order and plan.order.objects != plan.objects:
        yield found(
            f"The plan makes {counted(plan.objects, 'item')}, "
            f"and its order is for {plan.order.objects:,}."
        )


def object_faults(plan: Plan) -> Search[str]:
    """Yield each object whose legs overlap, or do not add up to its size."""
    whole = lcm(*(kind.time.numerator for kind in plan.team.types))
    speeds = [int(whole / kind.time) for kind in plan.team.types]
    sizes, firsts = _sizes(plan)
    for sample in sample_objects(plan):
        yield from map(found, _leg_faults(sample, plan.team.unit))
        work = sum((end - start) * speeds[kind] for kind, start, end in sample.legs)
        at = bisect_right(firsts, sample.number) - 1
        if work * sizes[at].denominator != whole * sample.scale * sizes[at].numerator:
            yield found(
                _wrong_amount(sample.number, Fraction(work, whole * sample.scale) / sizes[at])
            )
        yield spending(len(sample.legs))
    # A cohort that runs on into another size has only had one of its sizes checked.
    for first in sorted(set(firsts).difference(plan.first_objects)):
        yield found(f"Items {first - 1} and {first} are in one cohort, but differ in size.")


def sample_objects(plan: Plan) -> Iterator[SampleObject]:
    """Yield an object from the first and the last copy of each cohort, in whole ticks for speed."""
    for first, cohort in zip(plan.first_objects, plan.cohorts, strict=False):
        ratios = [[time.as_integer_ratio() for time in leg.times] for leg in cohort.legs]
        scale = lcm(*{below for times in ratios for _, below in times})
        ticks = [[above and above * (scale // below) for above, below in times] for times in ratios]
        for copy in sorted({0, cohort.copies - 1}):
            legs = [
                (leg.type, start + copy * start_step, end + copy * end_step)
                for leg, (start, end, start_step, end_step) in zip(cohort.legs, ticks, strict=True)
            ]
            yield SampleObject(first + copy * cohort.size, cohort, scale, legs)


def is_uniform(plan: Plan) -> bool:
    """Return whether each object of an optimal plan gets each type's quota (Definition 2.4(c))."""
    if plan.objects != plan.team.agents or len(_sizes(plan)[0]) > 1:
        return False
    for sample in sample_objects(plan):
        ticks = [0] * len(plan.team.types)
        for kind, start, end in sample.legs:
            ticks[kind] += end - start
        life = sum(ticks)
        if [each * plan.objects for each in ticks] != [life * k for k in plan.team.quotas]:
            return False
    return True


def _sizes(plan: Plan) -> tuple[list[Fraction], list[int]]:
    """Return the size of each run of equal objects, and the number of its first object."""
    if plan.order is None:
        return [Fraction(1)], [1]
    by_size = groupby(plan.order.lots, key=lambda lot: lot.size)
    runs = [(size, sum(lot.count for lot in lots)) for size, lots in by_size]
    return [size for size, _ in runs], list(accumulate((n for _, n in runs[:-1]), initial=1))


def _cohort_faults(plan: Plan, index: int, cohort: Cohort) -> Iterator[str]:
    if not all(type(count) is int and count > 0 for count in (cohort.size, cohort.copies)):
        yield f"Cohort {index} must hold a whole number of items, 1 or more."
    if not cohort.legs:
        yield f"Cohort {index} has no legs, so its items are never worked on."
    types = len(plan.team.types)
    if not all(type(leg.type) is int and 0 <= leg.type < types for leg in cohort.legs):
        yield f"Cohort {index} has a leg with a type that the team does not have."
    if not {type(time) for leg in cohort.legs for time in leg.times} <= {int, Fraction}:
        yield f"Cohort {index} has a time that is not an exact fraction."


def _leg_faults(sample: SampleObject, unit: str) -> Iterator[str]:
    number, legs = sample.number, sample.legs

    def at(tick: int) -> str:
        return written(Fraction(tick, sample.scale), unit)

    if any(start < 0 for _, start, _ in legs[:1]):
        yield f"Item {number} is started before time 0."
    for _, start, end in legs:
        if end <= start:
            yield f"Item {number} has a leg from {at(start)} that ends at {at(end)}."
    for (_, _, left), (_, taken, _) in pairwise(legs):
        if taken < left:
            yield (
                f"Item {number} is in two places: it is taken up at {at(taken)} "
                f"but not let go until {at(left)}."
            )


def _wrong_amount(number: int, built: Fraction) -> str:
    if built < 1:
        return f"Item {number} is only {brief(built)} built."
    return f"Item {number} is overbuilt: it gets {brief(built)} of its work."
