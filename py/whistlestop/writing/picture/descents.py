"""The work left of each object against time, as lines to draw."""

from fractions import Fraction
from typing import NamedTuple

from whistlestop.model.cohort import ZERO
from whistlestop.model.plan import Plan

MOST_LINES = 60
_MOST_POINTS = 6_000


class Point(NamedTuple):
    time: Fraction
    left: Fraction


class Line(NamedTuple):
    """`size` objects from `first` on, each of which has the work of the `points` left."""

    first: int
    size: int
    points: list[Point]


def descents(plan: Plan) -> list[Line]:
    """A line for each copy of each cohort; nothing, if they would be too many to follow."""
    lines = sum(cohort.copies for cohort in plan.cohorts)
    if lines > MOST_LINES or sum(len(c.legs) * c.copies for c in plan.cohorts) > _MOST_POINTS:
        return []
    found = []
    for first, cohort in zip(plan.first_objects, plan.cohorts, strict=False):
        for copy, piece in enumerate(cohort.each_copy()):
            number = first + copy * cohort.size
            left = plan.size_of(number)
            points = [Point(ZERO, left)]
            for leg in piece.legs:
                if leg.start > points[-1].time:
                    points.append(Point(leg.start, left))
                left -= (leg.end - leg.start) / plan.team.types[leg.type].time
                points.append(Point(leg.end, left))
            found.append(Line(number, cohort.size, points))
    return found


def levels(plan: Plan) -> list[Line]:
    """Under the level rule, each level through each phase, as if its turns were endlessly short."""
    found = []
    for phase in plan.working.steps if plan.working and plan.working.rule == "level" else ():
        for level in phase.levels:
            end = Point(phase.end, level.left - level.rate * (phase.end - phase.start))
            first = level.numbers(plan.problem)[0].start
            found.append(Line(first, level.objects, [Point(phase.start, level.left), end]))
    return found
