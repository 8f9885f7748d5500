"""Reduce a problem to a uniform scheme for two counts, where that is possible.

Two types at work   the scheme itself, for the fastest agents if there are fewer objects than agents
More objects        the scheme stretched, so that each of its rows makes several objects in turn
One type            the shelf stands in for the second type
"""

from fractions import Fraction
from math import gcd, lcm

from whistlestop.constructions.none import whole_objects
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, mapped
from whistlestop.search import SHELF, VAST
from whistlestop.search.chains import objects_along
from whistlestop.search.two_types.scheme import TwoTypeScheme, cohorts_of
from whistlestop.search.two_types.uniform import MAX_INTERVALS, forced_steps, schemes

# Past so many of Euclid's steps, a long search is not worth its wait.
_MANY_STEPS = 1_000

_Found = Search[list[Cohort]]


def two_type_plans(problem: Problem, fewer_than: int | None = None) -> _Found:
    """Yield cohorts that reach the optimum by ever shorter schemes, if the problem reduces.

    Schemes with `fewer_than` halts or more are not sought.
    """
    team = problem.team
    counts = {kind: agents for kind, agents in enumerate(team.fastest(problem.objects)) if agents}
    if problem.objects <= team.agents:
        return _uniform(problem, counts, ZERO, fewer_than) if len(counts) == 2 else iter(())
    if len(counts) == 1:
        return _with_shelf(problem, fewer_than)
    return _stretched(problem, counts, fewer_than) if len(counts) == 2 else iter(())


def _uniform(
    problem: Problem, counts: dict[int, int], start: Fraction, fewer_than: int | None
) -> _Found:
    """Yield schemes from `start` to the optimum. Euclid's opening steps are one cohort."""
    many, few = sorted(counts, key=lambda kind: -counts[kind])
    more, fewer = counts[many], counts[few]
    steps, end = forced_steps(more, fewer), problem.optimum
    turn = (end - start) * fewer / (more + fewer)
    staircase = (
        Leg(many, start, start, ZERO, turn),
        Leg(few, start, start + turn, turn, turn),
        Leg(many, start + turn, end, turn, ZERO),
    )
    wait = Leg(many, start, start + steps * turn)
    effort = problem.effort
    if steps > _MANY_STEPS or problem.objects > max(VAST, problem.team.agents):
        effort = max(effort / 20, effort - 1)
    elif problem.objects > problem.team.agents and len(problem.team.types) > 1:
        # The search over lengths is still to come.
        effort /= 2

    def after_forced_steps(scheme: TwoTypeScheme) -> list[Cohort]:
        rest = cohorts_of(scheme, (many, few), wait.end, end)
        return [Cohort(fewer, staircase, steps), *(Cohort(c.size, (wait, *c.legs)) for c in rest)]

    intervals = None if fewer_than is None else fewer_than + 1 - steps
    return mapped(schemes(more - steps * fewer, fewer, effort, intervals), after_forced_steps)


def _with_shelf(problem: Problem, fewer_than: int | None) -> _Found:
    """Yield plans for one type: whole objects first, and then the shelf as a second type."""
    agents, time = problem.team.agents, problem.team.types[0].time
    rounds, waiting = divmod(problem.objects - agents, agents)
    if not waiting:
        return

    def shelved(turns: list[Cohort]) -> list[Cohort]:
        shared = (c._replace(legs=tuple(leg for leg in c.legs if leg.type == 0)) for c in turns)
        return [whole_objects(problem.team, 0, agents, rounds), *shared]

    yield from mapped(
        _uniform(problem, {0: agents, SHELF: waiting}, rounds * time, fewer_than), shelved
    )


def _stretched(problem: Problem, counts: dict[int, int], fewer_than: int | None) -> _Found:
    """Yield plans that make whole objects until all end together and n divides the rest."""
    team, agents = problem.team, problem.team.agents
    times = [kind.time for kind in team.types]
    period = Fraction(lcm(*(t.numerator for t in times)), gcd(*(t.denominator for t in times)))
    output = int(period * team.rate)
    common = gcd(output, agents)
    if problem.objects % common:
        return
    cycle = agents // common
    least = problem.objects // common * pow(output // common, -1, cycle) % cycle
    most = (problem.objects - agents) // output
    periods = most - (most - least) % cycle
    single = problem.objects - periods * output == agents
    if periods < 0 or (forced_steps(*team.quotas) > MAX_INTERVALS and not single):
        return
    start = periods * period
    whole = [whole_objects(team, kind, k, start // times[kind]) for kind, k in counts.items()]

    def after_whole(scheme: list[Cohort]) -> list[Cohort]:
        if single:
            return whole + scheme
        rows = (row for family in scheme for row in family.each_copy())
        return whole + [each for row in rows for each in objects_along(team, row.size, row.legs)]

    yield from mapped(_uniform(problem, counts, start, fewer_than), after_whole)
