"""The cyclic scheme (Definition 2.7), reduced by the gcd of the counts (Remark 2.15)."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from itertools import accumulate
from math import gcd

from whistlestop.constructions.pausing import listed
from whistlestop.model.assembly import numbered, require_scheme_storable
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.progress import Search, Work, as_search


def plan(problem: Problem) -> Search[Plan]:
    """Yield the cyclic scheme, after pauses if it is large."""
    return as_search(scheme(problem))


def scheme(problem: Problem) -> Work[Plan]:
    """Return the cyclic scheme, which has a leg for every pair of types."""
    team = problem.team
    size = gcd(*team.quotas) if problem.reduce else 1
    legs = sum(1 + (quota > size) for quota in team.quotas) * len(team.types)
    require_scheme_storable(team, legs, "cyclic")
    cohorts = yield from listed(_cohorts(team, size), legs)
    return Plan(team, numbered(team, cohorts), "cyclic", problem.handover, rotation=size)


def _cohorts(team: Team, size: int) -> Iterator[Cohort]:
    """Yield sets of `size` objects that go once round a circle of the agents, type by type."""
    unit, types = team.atomic_unit, len(team.types)

    @cache
    def after(units: int) -> Fraction:
        return units * unit

    for kind, quota in enumerate(team.quotas):
        route = [(kind + turn) % types for turn in range(types)]
        passed = list(accumulate(team.quotas[index] for index in route))
        edges = [ZERO, *map(after, passed)]
        yield Cohort(size, tuple(map(Leg, route, edges, edges[1:])))
        if quota > size:
            # Each further set is one interval ahead, and ends with the type it began with.
            copies = quota // size - 1
            edges = [ZERO, *(after(at - size) for at in passed), after(team.agents)]
            steps = [ZERO, *[after(-size) if copies > 1 else ZERO] * types, ZERO]
            legs = map(Leg, [*route, kind], edges, edges[1:], steps, steps[1:])
            yield Cohort(size, tuple(legs), copies)
