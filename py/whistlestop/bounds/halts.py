"""Proved lower bounds on the halts of any plan that reaches the optimum, each with its reason.

Halts cut a plan into intervals. Every bound holds for intervals of any real length, and
docs/methods.md has the proofs.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import count
from math import gcd
from typing import NamedTuple

from whistlestop.bounds.determinants import largest, least_order, may_hold
from whistlestop.bounds.places import Places, whole_speeds
from whistlestop.model.team import Team
from whistlestop.numerals import brief, counted

__all__ = ["HaltBound", "halt_bounds", "halts_lower_bound", "least_intervals", "whole_speeds"]


class HaltBound(NamedTuple):
    """The optimum needs at least so many `halts`. The `reason` is the proof, in brief."""

    halts: int
    reason: str


def halts_lower_bound(team: Team, objects: int) -> int:
    """Return a lower bound on the halts of any plan that makes equal objects in least time."""
    return max((bound.halts for bound in halt_bounds(Places(team, objects))), default=0)


def halt_bounds(places: Places) -> Iterator[HaltBound]:
    """Yield every bound that holds for these places, the plainest first."""
    if places.waiting:
        yield from _whole_objects(places)
    # If nobody has time for two objects, each has one place in each interval.
    if len(places.all) > 1 and (not places.waiting or places.fastest * places.optimum < 2):
        yield from _long_intervals(places)
        yield from _two_places(places) if len(places.all) == 2 else _many_places(places)
    if places.waiting:
        yield from _many_objects(places)


def least_intervals(first: int, second: int) -> int:
    """Return a lower bound on the intervals of a uniform scheme for two counts.

    Either an interval takes the minority's whole quota, and the rest is a scheme for the next
    pair in Euclid's subtractions; or every object meets the minority in two intervals or more.

    >>> least_intervals(100, 99), least_intervals(17, 4)
    (9, 8)
    """
    if not first or not second:
        return 1
    factor = gcd(first, second)
    few, many = sorted((first // factor, second // factor))
    if few == 1:
        return many + 1
    by_determinants = _least_holding(many, few)
    # A subtraction costs one interval and takes two off the second case, so along a long run of
    # them the second case is least at the end.
    steps = max(0, many // few - by_determinants)
    many -= steps * few
    twice = _ceiling(2 * (many + few), few)
    if steps + twice <= by_determinants:
        return by_determinants
    return max(by_determinants, steps + min(twice, 1 + least_intervals(many - few, few)))


def _least_holding(many: int, few: int) -> int:
    """Return the least order of matrix whose determinants allow a scheme for two counts."""
    return next(order for order in count(1) if may_hold(order, many, few))


def _whole_objects(places: Places) -> Iterator[HaltBound]:
    """Yield the bound of one halt, if the agents cannot all make whole objects."""
    # The speeds have no common factor, so all make whole objects only in a whole number of ticks.
    if places.optimum.denominator > 1:
        made = (place.speed * places.optimum for place in places.working)
        yield HaltBound(
            1,
            "At the optimum nobody is ever idle, so with no stop each worker would have to make a "
            f"whole number of items. One of them has time for {_mixed(made)}.",
        )


def _long_intervals(places: Places) -> Iterator[HaltBound]:
    """Yield the bound from the longest that an interval can be."""
    _, top, mean = places.levelled()
    share = min(mean, top - mean) / top
    halts = _ceiling(1, share) - 1
    place, fate = (_fast(places), "early") if 2 * mean < top else (_slow(places), "late")
    yield HaltBound(
        halts,
        f"An item that spent more than {brief(share)} of the time {place} would be finished "
        f"{fate}, whatever else it did. Some item is there from each stop to the next, so the "
        f"time must be cut into {halts + 1:,} pieces or more, by {counted(halts, 'stop')}.",
    )


def _two_places(places: Places) -> Iterator[HaltBound]:
    """Yield the bounds from 0/1 determinants and from Euclid's subtractions."""
    fast, slow = (place.seats for place in places.all)
    few, many = sorted((fast // gcd(fast, slow), slow // gcd(fast, slow)))
    place = _fast(places) if fast < slow else _slow(places)
    due = f"Every item must spend exactly {few:,}/{many + few:,} of the time {place}."
    order = _least_holding(many, few) - 1
    if many > largest(order):
        lack = f"a multiple of {many:,}; none is above {largest(order):,}"
    else:
        lack = (
            f"a multiple of {many:,}, and others for the same multiple of {few:,} and, one size "
            f"smaller, of {many - few:,}; the complete lists of such determinants have no match"
        )
    if order > 1:
        yield HaltBound(
            order,
            f"{due} With {counted(order - 1, 'stop')} the work cannot be shared so exactly. By "
            f"Cramer’s rule, its {order} intervals would need a table of 0s and 1s, {order} by "
            f"{order}, whose determinant is {lack}.",
        )
    halts = least_intervals(many, few) - 1
    if halts > order and few > 1:
        yield HaltBound(
            halts,
            f"{due} With only {counted(halts - 1, 'stop')}, some must get it all in one interval; "
            f"without them that is the same puzzle for counts of {many - few:,} and {few:,}, "
            f"which needs {counted(halts - 1, 'stop')} or more, and only {halts - 2:,} are left.",
        )


def _many_places(places: Places) -> Iterator[HaltBound]:
    _, top, mean = places.levelled()
    needed = max(mean, top - mean).numerator
    yield from _too_fine(
        needed, top, "Every item must average exactly the team’s mean speed, an awkward fraction."
    )


def _many_objects(places: Places) -> Iterator[HaltBound]:
    yield from _too_fine(
        places.optimum.denominator,
        places.fastest,
        "At the optimum each worker does an awkward fraction of the work, and the pieces must add "
        "up to whole items.",
    )


def _too_fine(determinant: int, top: int, opening: str) -> Iterator[HaltBound]:
    """Yield the bound from Cramer's rule, when the lengths need so large a determinant."""
    order = least_order(determinant, top) - 1
    if order > 1:
        reach = top**order * largest(order)
        sizes = f"{determinant:,} or more; none is above {reach:,}" if determinant < 10**20 else ""
        yield HaltBound(
            order,
            f"{opening} With {counted(order - 1, 'stop')} the work cannot be shared so exactly. By "
            f"Cramer’s rule, its {order} intervals would need a table of the speeds as whole "
            f"numbers, {order} by {order}, whose determinant is "
            f"{sizes or 'larger than any such table has'}.",
        )


def _fast(places: Places) -> str:
    if len(places.working) == 1:
        return "with a worker"
    return f"with the {'faster' if len(places.working) == 2 else 'fastest'} {_agents(places, 0)}"


def _slow(places: Places) -> str:
    if places.waiting:
        return "waiting"
    return f"with the {'slower' if len(places.working) == 2 else 'slowest'} {_agents(places, -1)}"


def _agents(places: Places, index: int) -> str:
    return "workers" if places.working[index].seats > 1 else "worker"


def _mixed(amounts: Iterator[Fraction]) -> str:
    """Return the first amount that is not whole, written as a mixed number."""
    whole, part = divmod(next(amount for amount in amounts if amount.denominator > 1), 1)
    return f"{whole:,} and {brief(part)}" if whole else f"{brief(part)} of one"


def _ceiling(above: int, below: int | Fraction) -> int:
    return -(-above // below)
