"""Proposition 2.2 as the paper gives it: full rounds, and then the fastest agents for the rest.

That is optimal only for whole rounds or for no more than one. With times of 1 and 2 hours, three
objects take 7/3 hours this way, and `splice` makes them in 2.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain

from whistlestop.constructions import cyclic, euclidean
from whistlestop.constructions.pausing import listed
from whistlestop.model.assembly import numbered, require_scheme_storable
from whistlestop.model.cohort import Cohort
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Group, Team
from whistlestop.progress import Search, Work, found, rescaled


def plan(problem: Problem) -> Search[Plan]:
    """Yield the plan in rounds, after pauses if their schemes are large."""
    team, length = problem.team, problem.team.harmonic_optimum
    if problem.objects == team.agents and len(team.types) == 2:
        yield found(replace(euclidean.plan(problem), method="rounds"))
        return
    rounds, rest = divmod(problem.objects, team.agents)
    fastest = team.fastest(rest)
    full = (yield from rescaled(_scheme(problem, team.quotas), 0, 0.3)) if rounds else ()
    last = (yield from rescaled(_scheme(problem, fastest), 0.3, 0.3)) if rest else ()
    # A family counts one thing: the sets of a round, or the rounds. List whichever is fewer.
    by_round = rounds * _legs(full)
    by_set = 2 * sum(len(cohort.legs) * cohort.copies for cohort in full)
    legs = min(by_round, by_set) + _legs(last)
    require_scheme_storable(team, legs, "rounds")
    repeated = (
        (_later(cohort, turn * length) for turn in range(rounds) for cohort in full)
        if by_round <= by_set
        else _every_round(full, rounds, length)
    )
    kinds = [kind for kind, agents in enumerate(fastest) if agents]
    closing = (_later(_renamed(cohort, kinds), rounds * length) for cohort in last)
    cohorts = yield from rescaled(listed(chain(repeated, closing), legs), 0.6, 0.4)
    yield found(Plan(team, numbered(team, cohorts), "rounds", problem.handover))


def _scheme(problem: Problem, counts: Sequence[int]) -> Work[Sequence[Cohort]]:
    """Return the paper's scheme for one object each, for so many agents of each type."""
    working = zip(counts, problem.team.types, strict=True)
    crew = Team(tuple(Group(agents, kind.time) for agents, kind in working if agents))
    alone = replace(problem, team=crew, objects=crew.agents)
    if len(crew.types) <= 2:
        return euclidean.plan(alone).cohorts
    return (yield from cyclic.scheme(alone)).cohorts


def _renamed(cohort: Cohort, kinds: list[int]) -> Cohort:
    return cohort._replace(legs=tuple(leg._replace(type=kinds[leg.type]) for leg in cohort.legs))


def _legs(cohorts: Iterable[Cohort]) -> int:
    return sum(len(cohort.legs) for cohort in cohorts)


def _every_round(scheme: Sequence[Cohort], rounds: int, length: Fraction) -> Iterator[Cohort]:
    """Yield each set's first round alone, as it starts with the agents, then a family of more."""
    for family in scheme:
        for copy in family.each_copy():
            legs = tuple(leg._replace(start_step=length, end_step=length) for leg in copy.legs)
            yield copy
            yield Cohort(copy.size, legs, rounds).part(1, rounds - 1)


def _later(cohort: Cohort, time: Fraction) -> Cohort:
    if not time:
        return cohort
    legs = (leg._replace(start=leg.start + time, end=leg.end + time) for leg in cohort.legs)
    return cohort._replace(legs=tuple(legs))
