"""Exactly equal time with no rules, as the paper's problem for two types of agent.

Object i is player i, type 0 is the places and type 1 is the bench. Any two speeds would do, since
every optimal plan for two types is uniform (Higgins, Proposition 2.5).
"""

from collections import defaultdict
from fractions import Fraction
from functools import partial
from itertools import pairwise

from whistlestop.library import as_problem
from whistlestop.methods.solving import improving
from whistlestop.model.plan import Plan
from whistlestop.model.team import Group, Team
from whistlestop.progress import Search, mapped
from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.result import Rota


def equal_rotas(problem: RotaProblem, effort: float) -> Search[Rota]:
    """Yield rotas with ever fewer stoppages, each from a verified plan."""
    counts = enumerate((problem.places, len(problem.players) - problem.places), 1)
    team = Team(tuple(Group(count, Fraction(time)) for time, count in counts if count))
    plans = improving(as_problem(team, effort=effort), "fewest")
    return mapped(plans, partial(_rota_of, problem))


def _rota_of(problem: RotaProblem, plan: Plan) -> Rota:
    crossing: dict[Fraction, set[str]] = defaultdict(set)
    players = iter(problem.players)
    for cohort in (copy for family in plan.cohorts for copy in family.each_copy()):
        names = [next(players) for _ in range(cohort.size)]
        for before, leg in pairwise(cohort.legs):
            if leg.type != before.type:
                crossing[leg.start].update(names)
    lineups = [Lineup(ZERO, problem.players[: problem.places])]
    for moment, names_crossing in sorted(crossing.items()):
        on = names_crossing.symmetric_difference(lineups[-1].on)
        at = moment / plan.makespan * problem.length
        lineups.append(Lineup(at, tuple(filter(on.__contains__, problem.players))))
    return Rota(problem, tuple(lineups), True, True, plan.halts_lower_bound, plan=plan)
