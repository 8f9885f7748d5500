"""Finish any order of equal objects by a given makespan, with beams of growing width."""

from fractions import Fraction

from whistlestop.bounds.halts import halts_lower_bound
from whistlestop.bounds.whole_objects import least_makespan
from whistlestop.constructions import none
from whistlestop.model.cohort import Cohort
from whistlestop.model.problem import Problem
from whistlestop.progress import Budget, Search, found
from whistlestop.search import VAST
from whistlestop.search.splices.beam import beam
from whistlestop.search.splices.folds import MOST_BUNDLES, folds
from whistlestop.search.splices.heuristic import runs, runs_and_reuses
from whistlestop.search.splices.states import first_states
from whistlestop.search.splices.tracks import TrackScale

_STEPS, _STEPS_TO_WIDEN = 192_000, 780_000
_WIDEST = 1_500
_GROWTH = 6
# Past so many types, as for a vast order, the default effort widens in one narrow pass, or none.
_MANY_TYPES = 60


def splices(problem: Problem, makespan: Fraction, width: int) -> Search[list[Cohort]]:
    """Yield cohorts that finish the order by `makespan`, which is the optimum or more.

    The first list comes at once, and each later one has fewer halts as the search counts them.
    Pass a list to `assemble`.

    `width` is the widest beam to try, if the problem's effort pays for it. At 0 there is only the
    first list. The beams spend time above the optimum as idle time where that reuses a halt, which
    often saves several halts even at width 1. The cohorts may end before `makespan`.
    """
    team, objects = problem.team, problem.objects
    if least_makespan(team, objects) <= makespan:
        yield found(list(none.plan(problem).cohorts))
        return
    starts = first_states(TrackScale(team, makespan), objects)
    budget = Budget(_STEPS * problem.effort)
    best = yield from budget.finish(beam(starts[:1], 1))
    assert best
    yield found(list(best.cohorts()))
    has_slack = makespan > problem.optimum
    widest = min(width, max(0, budget.left) // (max(1, budget.spent) * (3 if has_slack else 1)))
    if width and problem.effort and len(starts[0].bundles) <= MOST_BUNDLES:
        # One pass with folds can save a million halts, so it is never left out.
        widest = max(1, widest)
    for each in sorted({widest // 5, widest} - {0}):
        if not has_slack and best.halts <= halts_lower_bound(team, objects):
            return
        search = beam(starts, each, best.halts, runs_and_reuses if has_slack else runs, folds)
        if better := (yield from budget.finish(search)):
            best = better
            yield found(list(best.cohorts()))


def widening_search(problem: Problem, fewer_than: int) -> Search[list[Cohort]]:
    """Yield cohorts at the optimum with ever fewer halts, from ever wider beams.

    These beams also try every splice that reuses a halt. Each is as wide as the steps that are
    left will pay for, going by the last.
    """
    types = len(problem.team.types)
    is_huge = problem.objects > VAST or types > _MANY_TYPES
    effort = max(0, problem.effort - 1) if is_huge else problem.effort
    if not (effort or (problem.effort and types < MOST_BUNDLES)):
        return
    starts = first_states(TrackScale(problem.team, problem.optimum), problem.objects)
    budget = Budget(_STEPS_TO_WIDEN * effort)
    width, before, cost = 1, 0, 0
    while width > before:
        spent = budget.spent
        search = beam(starts, width, fewer_than, runs_and_reuses, folds)
        if state := (yield from budget.finish(search)):
            fewer_than = state.halts
            yield found(list(state.cohorts()))
        # A beam that costs no more than a narrower one has kept every state.
        if budget.spent - spent == cost:
            return
        before, cost = width, budget.spent - spent
        width = int(min(_GROWTH * width, width * budget.left // cost, _WIDEST * effort))
