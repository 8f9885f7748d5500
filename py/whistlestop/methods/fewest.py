"""The optimum with the fewest halts found: never more than any other method needs for it."""

from collections.abc import Callable
from dataclasses import replace
from math import gcd

from whistlestop.bounds.halts import halts_lower_bound, least_intervals
from whistlestop.constructions import euclidean
from whistlestop.errors import LimitError
from whistlestop.methods import objection, run
from whistlestop.model.assembly import assemble
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, done, found, mapped, within
from whistlestop.search import VAST
from whistlestop.search.two_types.reductions import two_type_plans

# A search that is told the best plan so far. Each imports what it needs, so that two types start
# without the rest.
_Attempt = Callable[[Problem, Plan], Search[Plan]]

# A plan this short is left to the exhaustive search, which then takes the rest of the time.
_MOST_EXACT = 4


def plan(problem: Problem) -> Search[Plan]:
    """Yield plans at the optimum, each with fewer halts than the last or a higher bound on them."""
    (percent, first), attempts = _searches(problem)
    best = None
    for step in first:
        if step.found is None:
            yield done(percent * step.share / 100)
        elif better := _improved(best, step.found):
            yield found(best := better)
            if best.proved:
                return
    assert best
    passed = percent
    for percent, attempt in attempts:
        try:
            for step in attempt(problem, best):
                if step.found is None:
                    yield done((passed + percent * step.share) / 100)
                elif better := _improved(best, step.found):
                    yield found(best := better)
                    if best.proved:
                        return
        except LimitError:
            # A rival that is too large to build is no rival.
            pass
        passed += percent


def _improved(best: Plan | None, offered: Plan) -> Plan | None:
    """Return the shorter plan with the stronger proofs, or None if that is `best` as it stands."""
    if best is None or not offered.is_optimal:
        return None if best else offered
    shorter = offered if offered.halts < best.halts else best
    proven = offered if offered.halts_lower_bound > best.halts_lower_bound else best
    if shorter is not proven and shorter.proofs != proven.proofs:
        return replace(shorter, proofs=proven.proofs)
    return None if shorter is best else shorter


def _searches(problem: Problem) -> tuple[tuple[int, Search[Plan]], list[tuple[int, _Attempt]]]:
    """Return the search for a first plan, and the later ones, each with its share of the time."""
    if not halts_lower_bound(problem.team, problem.objects):
        return (100, run("none", problem)), []
    deeper: list[tuple[int, _Attempt]] = [(25, _exact), (60, _annealed_or_widened)]
    if len(_at_work(problem)) > 2:
        return (10, run("splice", problem)), [(0, _rounds), (5, _parallel), (0, _greedy), *deeper]
    if problem.objects > problem.team.agents:
        return (5, run("splice", problem)), [(10, _stretched), (0, _rounds), *deeper]
    # Here no other method does better than the Euclidean scheme, from which this one starts.
    return (100, _two_types(problem)), []


def _at_work(problem: Problem) -> list[int]:
    return [agents for agents in problem.team.fastest(problem.objects) if agents]


def _two_types(problem: Problem) -> Search[Plan]:
    """Yield plans for two types. The Euclidean scheme wins a tie, as its stages explain it."""
    papers = [euclidean.plan(problem)] if problem.objects == problem.team.agents else []
    plans = mapped(two_type_plans(problem), lambda cohorts: assemble(problem, "fewest", cohorts))
    return mapped(plans, lambda searched: min([*papers, searched], key=lambda plan: plan.halts))


def _stretched(problem: Problem, best: Plan) -> Search[Plan]:
    """Yield plans from a scheme for two types in which each row makes several objects."""
    cohorts = two_type_plans(problem, best.halts)
    return mapped(cohorts, lambda cohorts: assemble(problem, "fewest", cohorts))


def _rounds(problem: Problem, best: Plan) -> Search[Plan]:
    """Yield the plan in rounds if it reaches the optimum and could have fewer halts."""
    counts = _at_work(problem)
    rounds, rest = divmod(problem.objects, sum(counts))
    intervals = least_intervals(*counts) if len(counts) == 2 else sum(counts) // gcd(*counts)
    if not rest and rounds * (intervals - 1) < best.halts:
        yield from run("rounds", replace(problem, reduce=True))


def _parallel(problem: Problem, best: Plan) -> Search[Plan]:
    from whistlestop.methods import parallel

    if not objection("parallel", problem):
        yield from parallel.shorter(problem, best.halts)


def _greedy(problem: Problem, best: Plan) -> Search[Plan]:
    from whistlestop.methods import greedy

    if not objection("greedy", problem):
        yield from greedy.shorter(problem, best.halts)


def _exact(problem: Problem, best: Plan) -> Search[Plan]:
    """Yield the plans and proofs of the exhaustive search."""
    from whistlestop.search.exhaustive.fewest_halts import solve_exactly

    if problem.objects > VAST:
        problem = replace(problem, effort=max(problem.effort / 20, problem.effort - 1))
    return solve_exactly(problem, best)


def _annealed_or_widened(problem: Problem, best: Plan) -> Search[Plan]:
    """Yield the plans of the search over lengths, or of wider beams if that gains nothing."""
    from whistlestop.search.lengths.annealing import anneal
    from whistlestop.search.splices.splicing import widening_search

    if best.halts <= _MOST_EXACT and problem.effort <= 1:
        return
    gained, share = False, 0.0
    for step in anneal(problem, range(best.halts_lower_bound + 1, best.halts + 1)):
        if step.found is None:
            yield done(share := step.share)
        else:
            gained = True
            yield found(assemble(problem, "fewest", step.found.cohorts(problem)))
    if not gained:
        wider = within(widening_search(problem, best.halts), share, 1 - share)
        yield from mapped(wider, lambda cohorts: assemble(problem, "fewest", cohorts))
