"""Which caps on halts are searched, by what means, and with what budget.

Low caps get local search, high ones bisection, and those between both. What is found for one cap
does not depend on any other.
"""

from functools import lru_cache

from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.progress import Budget, Search, done, found
from whistlestop.search.tradeoff.bisection import MakespanBisection
from whistlestop.search.tradeoff.local_search import local_search
from whistlestop.search.tradeoff.neighbourhood import Neighbourhood
from whistlestop.search.tradeoff.tables import FinalWindow, RowTable

# The steps for 1, 2, ... halts. Small searches end well inside theirs.
_DEEP_STEPS = [
    thousands * 1000 for thousands in (80, 200, 400, 500, 450, 400, 350, 300, 200, 150, 100, 100)
]
LOW = range(1, len(_DEEP_STEPS) + 1)
HIGH = (16, 20, 24, 32, 48, 64, 100, 200, 500, *(10**power for power in range(3, 19)))

_QUICK_STEPS = 20_000
_MOST_HALTS_SEARCHED = 64
# Of a table, as rows times intervals. Larger ones take seconds to time exactly and to verify.
_MOST_CELLS = 7_000
# Still, so much is gained up to eight halts that two caps have one try at any size.
_ALWAYS_TRIED = (4, 8)
_MOST_TYPES_BISECTED = 16


CapSearch = Search[RowTable | Plan]


class CapSearches:
    """One problem's searches. Each pauses often, and ends with the best that it found, if any."""

    def __init__(self, problem: Problem) -> None:
        self.window = FinalWindow(problem)
        self._effort = problem.effort
        self._bisection = MakespanBisection(problem)
        self._finished = _finished(problem.team, problem.objects, problem.effort)

    def quick(self, halts: int) -> CapSearch:
        """Yield the table from equal intervals and one descent."""
        if self._fits(halts) or halts in _ALWAYS_TRIED:
            yield from self._local_search(halts, _QUICK_STEPS, 0)

    def deep(self, halts: int) -> Search[RowTable]:
        """Yield the table from iterated local search, for a cap in `LOW`."""
        if halts in self._finished:
            yield found(self._finished[halts])
        elif self._effort and self._fits(halts):
            steps, patience = _DEEP_STEPS[halts - 1], 150 + 50 * halts * halts
            for step in self._local_search(halts, steps * self._effort, patience * self._effort):
                if step.found is not None:
                    self._finished[halts] = step.found
                yield step

    def bisected(self, halts: int) -> CapSearch:
        """Yield the plan from bisection, which needs about a halt a type to rival local search."""
        types = len(self.window.working)
        if types <= min(_MOST_TYPES_BISECTED, 1 + halts // 2):
            probes = (18 + 2 * halts.bit_length()) * 4 // max(4, types)
            for index, plan in enumerate(self._bisection.within(halts, probes)):
                best = plan
                yield done(index / probes, 1000 * types)
            yield found(best)

    def _fits(self, halts: int) -> bool:
        """Return whether a table with so many halts is small enough to search."""
        intervals = halts + 1
        rows = min(self.window.problem.objects, len(self.window.working) * intervals)
        rows = min(rows, 2 * sum(self.window.agents))
        return halts <= _MOST_HALTS_SEARCHED and rows * intervals <= _MOST_CELLS

    def _local_search(self, halts: int, steps: float, patience: float) -> Search[RowTable]:
        budget, counted = Budget(steps), 0
        for table in local_search(Neighbourhood(self.window, halts, budget), halts + 1, patience):
            yield done(budget.share, budget.spent - counted)
            best, counted = table, budget.spent
        yield found(best)


@lru_cache(maxsize=4)
def _finished(team: Team, objects: int, effort: float) -> dict[int, RowTable]:
    """Return the cache of deep searches, which serves any handover cost or cap."""
    return {}
