"""A cohort's normal form, in which no leg is empty and none only continues the one before."""

from fractions import Fraction
from itertools import pairwise

from whistlestop.model.cohort import ZERO, Cohort, Leg


def normalised(cohort: Cohort) -> list[Cohort]:
    """Return the same objects as cohorts in which every change of leg is a halt."""
    return [_joined(part) for part in _regular_parts(cohort)]


def has_needless_cut(cohort: Cohort) -> bool:
    """Return whether an object leaves a type just as another leg takes it up with that type.

    False for a cohort with any other fault, which is left for the verifier to name.
    """
    alike = [(left, taken) for left, taken in pairwise(cohort.legs) if left.type == taken.type]
    if not alike or {type(cohort.size), type(cohort.copies)} != {int} or cohort.objects < 1:
        return False
    if not all(isinstance(time, int | Fraction) for leg in cohort.legs for time in leg.times):
        return False
    ends = {0, cohort.copies - 1}
    return any(
        left.in_copy(copy).end == taken.in_copy(copy).start
        for left, taken in alike
        for copy in ends
    ) and all(leg.in_copy(copy).length > 0 for leg in cohort.legs for copy in ends)


def _regular_parts(cohort: Cohort) -> list[Cohort]:
    """Return the cohort, with its first and last copies split off if they differ in shape."""
    if not cohort.objects:
        return []
    if cohort.copies == 1:
        return [cohort.part(0)]
    if not any(leg.drifts for leg in cohort.legs):
        return [Cohort(cohort.objects, cohort.legs)]
    last = cohort.copies - 1
    head, tail = int(_is_irregular(cohort, 0)), int(_is_irregular(cohort, last))
    middle = cohort.copies - head - tail
    spans = ((0, head), (head, middle), (last, tail))
    return [cohort.part(first, copies) for first, copies in spans if copies]


def _is_irregular(cohort: Cohort, copy: int) -> bool:
    """Return whether a leg, or a wait before one, shrinks to nothing in this copy alone."""
    edges = [(ZERO, ZERO)]
    for leg in cohort.legs:
        edges += (leg.start, leg.start_step), (leg.end, leg.end_step)
    return any(
        step is not next_step
        and step != next_step
        and next_time - time == copy * (step - next_step)
        for (time, step), (next_time, next_step) in pairwise(edges)
    )


def _joined(cohort: Cohort) -> Cohort:
    """Return the cohort without empty legs, and with those that run on joined."""
    legs: list[Leg] = []
    for leg in cohort.legs:
        if leg.start == leg.end:
            continue
        if legs and (legs[-1].type, legs[-1].end) == (leg.type, leg.start):
            legs[-1] = legs[-1]._replace(end=leg.end, end_step=leg.end_step)
        else:
            legs.append(leg)
    return cohort._replace(legs=tuple(legs))
