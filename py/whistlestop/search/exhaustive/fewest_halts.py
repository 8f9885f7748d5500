"""The exact search for the fewest halts, by iterative deepening over their number.

>>> from whistlestop import solve
>>> from whistlestop.progress import final
>>> spliced = solve("20m 30m 45m", 10, method="splice")
>>> exact = final(solve_exactly(spliced.problem, spliced))
>>> spliced.halts_lower_bound, exact.halts_lower_bound, exact.halts
(1, 2, 2)
"""

from dataclasses import replace
from itertools import islice
from math import ceil

from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.proof import Proof
from whistlestop.numerals import counted
from whistlestop.progress import Budget, Search, done, found
from whistlestop.search.exhaustive.branching import BranchingSearch
from whistlestop.search.exhaustive.chains import ChainModel, ChainSolution
from whistlestop.search.exhaustive.grid_search import grid_search
from whistlestop.search.exhaustive.resumable import Resumable

# Where the fewest halts may be in reach, and where only a bound is.
_STEPS, _STEPS_FOR_A_BOUND = 1_800_000, 500_000
_MOST_INTERVALS = 7
_STEPS_A_TURN = 25_000
# At any effort, as a root is listed with no pause.
_LARGEST_ROOT = 500_000
# Most pairs of planes never meet in a tree, and this many come to about one step.
_PAIRS_A_STEP = 2_500
# Parts of the budget: for a tree before its cost is judged, for any one grid, and on top of it all.
_TRIAL, _GRID, _OVERTIME = 1 / 16, 1 / 4, 1.2


def solve_exactly(problem: Problem, best: Plan) -> Search[Plan]:
    """Yield plans at the optimum with fewer halts than `best`, or `best` with a higher bound.

    `best` reaches the optimum for the problem, whose objects are equal. Each plan carries the
    proofs so far. The search ends at once if it has no chance within the problem's effort.
    """
    if best.proved or not problem.effort:
        return
    chains = ChainModel(problem)
    # For two types and one object an agent, the determinants say more than any tree in reach.
    if chains.shelf or len(chains.counts) > 2:
        yield from _Deepening(chains, best).search()


def _is_in_reach(chains: ChainModel, best: Plan) -> bool:
    """Return whether the fewest halts may be few enough for this search to find their plan."""
    # Splicing can take twice the fewest, so a small team is worth trying whatever its plan.
    if len(chains.counts) <= 6 and sum(chains.counts) <= 10:
        return True
    # With one object an agent, the search over lengths does better from six halts on.
    return best.halts <= (8 if chains.shelf else 5)


class _Deepening:
    """Each finished tree raises the bound by a halt. Grid searches run beside a large one."""

    def __init__(self, chains: ChainModel, best: Plan) -> None:
        self._chains, self._best = chains, best
        self._in_reach = _is_in_reach(chains, best)
        steps = _STEPS if self._in_reach else _STEPS_FOR_A_BOUND
        self._budget = Budget(steps * chains.problem.effort)
        self._grids: dict[int, Resumable[ChainSolution]] = {}

    def search(self) -> Search[Plan]:
        """Yield each shorter plan, and the best plan again with each new proof."""
        while self._goes_on and self._affords(halts := self._best.halts_lower_bound):
            tree = BranchingSearch(self._chains, halts + 1)
            run = Resumable(tree.search())
            while not (run.over or self._best.proved):
                # Once this tree proves the plan no later search runs, so it may have their time.
                proves = self._in_reach and self._best.halts == halts + 1
                left = self._budget.left + proves * _OVERTIME * self._budget.steps
                on_trial = run.steps <= _TRIAL * self._budget.steps and self._budget.left > 0
                too_large = not on_trial and run.steps * (1 - tree.share) >= left * tree.share
                if too_large and not (self._in_reach and self._goes_on):
                    return
                if self._in_reach and not on_trial:
                    # A tree that can end in a proof runs alone. Any other needs a shorter plan.
                    yield from islice(self._grid_turns(), too_large + (not proves))
                if not self._best.proved:
                    yield from self._turn(run)
            if run.over and not run.solution:
                self._best = replace(self._best, proofs=(*self._best.proofs, self._proof(halts)))
                yield found(self._best)
        if self._in_reach:
            yield from self._grid_turns()

    @property
    def _goes_on(self) -> bool:
        return self._budget.left > 0 and not self._best.proved

    def _affords(self, halts: int) -> bool:
        """Return whether even the root of a search tree is cheap enough."""
        chains, intervals = self._chains, halts + 1
        if intervals > _MOST_INTERVALS:
            return False
        wholes = ceil(chains.speeds[0] * chains.totals(intervals)[-1])
        rows: int = (len(chains.counts) + len(chains.shelf)) ** intervals
        # Past two intervals, the cost grows at least as the square of the planes.
        if intervals > 2 and (rows * wholes) ** 2 > _PAIRS_A_STEP * self._budget.steps:
            return False
        return rows * (wholes + (1 << halts)) <= min(
            self._budget.left, self._budget.steps / 4, _LARGEST_ROOT
        )

    def _grid_turns(self) -> Search[Plan]:
        """Give equal turns to the grid searches for the most intervals that would gain."""
        chains = self._chains
        while self._goes_on:
            most = min(self._best.halts, _MOST_INTERVALS)
            wanted = range(max(3, self._best.halts_lower_bound + 1, min(5, most)), most + 1)
            for intervals in wanted:
                if intervals not in self._grids:
                    self._grids[intervals] = Resumable(
                        grid_search(chains, intervals, _GRID * self._budget.steps)
                    )
            grids = [self._grids[each] for each in wanted if not self._grids[each].over]
            if not grids:
                return
            yield from self._turn(min(grids, key=lambda grid: grid.steps))

    def _turn(self, run: Resumable[ChainSolution]) -> Search[Plan]:
        """Run a search for one turn, and yield its plan or the progress."""
        self._budget.spent += run.turn(_STEPS_A_TURN)
        if run.solution:
            self._best = replace(self._chains.plan(run.solution), proofs=self._best.proofs)
            yield found(self._best)
        elif not run.over:
            yield done(self._budget.share)

    def _proof(self, halts: int) -> Proof:
        return Proof(
            halts,
            self._chains.problem.optimum,
            f"Every plan with {counted(halts, 'stop')} was tried, at any moments at all, in exact "
            "fractions. Each leaves a worker idle for a while, and so ends later.",
            strict=True,
        )
