"""The stages of the frontier's search for equal objects: each cap on halts, and then `fewest`."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from math import inf

from whistlestop.constructions import none
from whistlestop.errors import LimitError, NotApplicable
from whistlestop.methods import run
from whistlestop.methods.tradeoff import MOST_TYPES_IN_CYCLES, Frontier, Stages, least
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Budget, Search, Work, done, results
from whistlestop.search.tradeoff.bisection import stored_legs
from whistlestop.search.tradeoff.caps import HIGH, LOW, CapSearch, CapSearches
from whistlestop.search.tradeoff.tables import TOLERANCE, RowTable

_STEPS_A_LEG = 60
_MOST_REFINEMENTS = 40


def stages(frontier: Frontier) -> Stages:
    """Add the plans that need no search, and return the stages."""
    problem = frontier.problem
    frontier.add(none.plan(problem))
    if problem.objects > problem.team.agents and len(problem.team.types) <= MOST_TYPES_IN_CYCLES:
        # Only then can the paper's recipe fall short of the optimum, and so escape `fewest`.
        for plan in results(_uncapped(problem, "rounds")):
            frontier.add(plan)
    searches, fewest = CapSearches(problem), _uncapped(problem, "fewest")
    sweep = _CapSweep(frontier, searches)
    quick = (0.02, sweep.each(LOW, searches.quick))
    optimum = (0.0, _optima(frontier, fewest, first_only=True))
    return [
        # With free halts, an optimum within the cap makes all the other stages needless.
        *((quick, optimum) if problem.handover or frontier.whole else (optimum, quick)),
        (0.03, sweep.each(LOW, searches.bisected)),
        (0.07, sweep.each((*HIGH, problem.max_halts or 0), sweep.high_cap)),
        (0.03, sweep.refine()),
        (0.4, sweep.each(LOW, searches.deep)),
        (0.35, _optima(frontier, fewest, first_only=False)),
    ]


def _uncapped(problem: Problem, method: str) -> Search[Plan]:
    with suppress(LimitError, NotApplicable):
        yield from run(method, replace(problem, max_halts=None))


def _optima(frontier: Frontier, fewest: Search[Plan], first_only: bool) -> Work[None]:
    """Go on with `fewest` for as long as its lower bound leaves it a chance."""
    while frontier.could_gain(frontier.bounds.halts, frontier.problem.optimum):
        if (step := next(fewest, None)) is None:
            return
        if step.found is None:
            yield done(step.share)
        else:
            frontier.add(step.found)
            if first_only:
                return


class _CapSweep:
    """Runs the searches for one cap after another, and gives the frontier what they find."""

    def __init__(self, frontier: Frontier, searches: CapSearches) -> None:
        self._frontier, self._searches = frontier, searches
        self._tried, self._pauses = {0}, Budget(0)

    def each(self, caps: Sequence[int], search: Callable[[int], CapSearch]) -> Work[None]:
        """Run a search for each of the caps that is still open."""
        wanted = [halts for halts in caps if self._frontier.is_open(halts)]
        for index, halts in enumerate(wanted):
            if self._frontier.is_open(halts):
                steps = self._one(halts, search)
                yield from (done((index + step.share) / len(wanted)) for step in steps)

    def high_cap(self, halts: int) -> CapSearch:
        """Yield all that is tried for a cap above `LOW`, the first time that it is asked for."""
        if halts not in self._tried and halts not in LOW:
            self._tried.add(halts)
            yield from self._searches.bisected(halts)
            yield from self._searches.quick(halts)

    def refine(self) -> Work[None]:
        """Bisect on the halts around the least total time, where it lies between two high caps."""
        frontier = self._frontier
        for index in range(_MOST_REFINEMENTS if frontier.problem.handover else 0):
            best = least(frontier.points).halts
            tried = sorted({*LOW, *HIGH, *self._tried, best})
            at = tried.index(best)
            gaps = [tried[side] - best for side in (at - 1, at + 1) if 0 <= side < len(tried)]
            middles = [best + gap // 2 for gap in sorted(gaps, key=abs) if abs(gap) > 1]
            if not middles:
                return
            if frontier.is_open(middles[-1]):
                steps = self._one(middles[-1], self.high_cap)
                yield from (done(index / _MOST_REFINEMENTS) for _ in steps)
            self._tried.add(middles[-1])

    def _one(self, halts: int, search: Callable[[int], CapSearch]) -> Work[None]:
        frontier, share = self._frontier, 0.0
        for step in search(halts):
            share = max(share, step.share)
            if step.found is not None and (plan := self._plan_of(step.found)):
                self._pauses.spent += _STEPS_A_LEG * stored_legs(plan)
                if plan.halts == halts or not frontier.whole:
                    frontier.add(plan)
                elif frontier.could_gain(plan.halts, plan.makespan):
                    # A search capped at this plan's halts would not find it, so see what would.
                    yield from (done(share) for _ in self._one(plan.halts, self.high_cap))
            if self._pauses.spend(step.spent):
                yield done(share)

    def _plan_of(self, table: RowTable | Plan) -> Plan | None:
        """Return a table's plan if its floats promise a gain, since exact timing is dear."""
        if isinstance(table, Plan):
            return table
        window = self._searches.window
        if table.span == inf:
            return None
        makespan = window.opens + Fraction(table.span + TOLERANCE) * window.hours
        if table.looks_optimal:
            makespan = self._frontier.problem.optimum
        halts = sum(map(bool, table.lengths[1:]))
        return window.plan(table) if self._frontier.could_gain(halts, makespan) else None
