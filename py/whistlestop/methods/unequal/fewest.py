"""The optimum for an unequal order, with the fewest halts found."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from math import ceil

from whistlestop.constructions import level, mcnaughton
from whistlestop.errors import LimitError
from whistlestop.methods.unequal import splice
from whistlestop.methods.unequal.none import proofs
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Budget, Search, as_work, done, found, rescaled, within
from whistlestop.search.assignment.makespan import assignments
from whistlestop.search.unequal.instance import ScaledInstance
from whistlestop.search.unequal.processors import Splicer
from whistlestop.search.unequal.randomised_greedy import GreedyAttempt

# At effort 1: a second or so for each, where no proof comes sooner.
_STEPS_TO_ASSIGN, _STEPS_TO_SHARE = 1_500_000, 600_000
# Attempts without a gain, at effort 1, after which no more are made.
_PATIENCE = 150
_STEPS_A_LEG = 40


def plan(problem: Problem) -> Search[Plan]:
    """Yield plans at the optimum, each with fewer halts than the last or a higher bound on them."""
    instance, optimum, effort = ScaledInstance(problem), problem.optimum, problem.effort
    bound = instance.bound(ceil(optimum / instance.tick))
    best = yield from rescaled(as_work(splice.plan(problem)), 0, 0)
    yield found(
        best := replace(best, proofs=proofs(problem, bound.time * instance.tick, bound.reason))
    )
    if best.halts and not best.proofs:
        # Whole objects may yet fit exactly, which needs no halt.
        search = assignments(instance, _STEPS_TO_ASSIGN * max(effort, 0.01), optimum)
        for step in within(search, 0, 0.5):
            if (assigned := step.found) is None:
                yield done(step.share)
            elif assigned.makespan == optimum:
                yield found(instance.plan_of_loads(assigned.loads, "fewest"))
                return
            elif known := proofs(problem, assigned.bound, assigned.reason):
                yield found(best := replace(best, proofs=known))
                break
    for rival in _textbook(problem) if not best.proved else ():
        if rival.halts < best.halts:
            yield found(best := replace(rival, proofs=best.proofs))
    splicer, budget = Splicer(instance, optimum), Budget(_STEPS_TO_SHARE * effort)
    attempts = restarts(splicer, best.halts, best.halts_lower_bound, budget, _PATIENCE * effort)
    for each in within(attempts, 0.5, 0.5):
        yield each if each.found is None else found(replace(each.found, proofs=best.proofs))


def restarts(
    splicer: Splicer, to_beat: float, least: int, budget: Budget, patience: float
) -> Search[Plan]:
    """Yield plans from restarts of the randomised greedy search, with ever fewer halts."""
    instance, seed, fruitless = splicer.instance, 0, 0
    while to_beat > least and budget.left > 0 and fruitless < patience:
        attempt = GreedyAttempt(splicer, splicer.of_agents(), instance.stock, seed, budget)
        seed, fruitless = seed + 1, fruitless + 1
        with suppress(LimitError):
            if cohorts := (yield from attempt.run(to_beat - 1)):
                budget.spent += _STEPS_A_LEG * sum(len(cohort.legs) for _, cohort in cohorts)
                if (plan := instance.plan(cohorts, "fewest")).halts < to_beat:
                    to_beat, fruitless = plan.halts, 0
                    yield found(plan)


def _textbook(problem: Problem) -> Iterator[Plan]:
    """Yield the plans of the level rule and McNaughton's, where they apply."""
    for rule in (level, mcnaughton) if len(problem.team.types) == 1 else (level,):
        with suppress(LimitError):
            yield replace(rule.plan(problem), working=None)
