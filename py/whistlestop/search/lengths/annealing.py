"""Simulated annealing over the intervals' lengths, until their exact rows cover the team.

>>> from whistlestop.progress import final
>>> from whistlestop.reading.teams import read_team
>>> solution = final(anneal(Problem(read_team("47x20m 31x30m 23x45m"), 101), range(9, 11)))
>>> len(solution.lengths), sum(solution.uses.values())
(9, 101)
"""

from itertools import count
from math import inf
from random import Random

from whistlestop.model.problem import Problem
from whistlestop.progress import Budget, Search, Work, done, found, spending
from whistlestop.search import VAST
from whistlestop.search.lengths.grids import Row, RowCover, TimeGrid, grids
from whistlestop.search.lengths.proportional_fitting import ProportionalFit, missing_dimensions
from whistlestop.search.lengths.rounding import cover
from whistlestop.search.lengths.rows import MeetInTheMiddle, half_rows
from whistlestop.search.portable_math import Chance, log

# At effort 1: about a second and a half.
_STEPS = 1_600_000
# Of the budget, until a first solution is found: for each number of intervals, and for them all.
_SHARE_A_SIZE, _SHARE_FOR_NOTHING = 0.25, 0.5
_MOST_INTERVALS = 40
_MOST_TYPES = 12
# A grid is tried only if the budget pays for listing its rows about 60 times.
_STEPS_FOR_A_HALF_ROW = 12
# No pause can be made within a listing, and it must fit in the page's memory.
_MOST_HALF_ROWS = 400_000
_STEPS_A_HALF_ROW = 3
_STEPS_A_MOVE = 40
_SWEEPS, _MOST_SWEEPS = 4, 200
# Lengths are fitted to the end if a sweep loses less than the first. That is given up if one loses
# more than the second, and nearly as much as the sweep before.
_PROMISING, _FAR, _STALLED = 0.05, 1e-3, 0.97
_UNSCORED = -1000.0

# These steer, and `benchmarks/tuning.py` tries each higher and lower.
# The room with which the search starts, and below which it is not worth trying.
_EASY, _HOPELESS = 0.5, -2.5
_MOST_GRIDS = 6
_FIRST_MOVES = 8
# The score is the evenness that would be left after so many more sweeps like the last.
_FORESIGHT = 12
_HEAT = 0.3
# What each missing dimension takes from the score.
_FLATNESS = 1.0
# A walk starts afresh after so many moves, or so many good fits that gave no cover: it is then
# held by lengths whose remainders give many rows, and rule out the counts.
_PATIENCE, _FAILURES = 70, 4


def anneal(problem: Problem, sizes: range) -> Search[RowCover]:
    """Yield covers with ever fewer intervals among `sizes`.

    It starts where a cover should be easy, and takes more intervals only until it has found one.
    """
    effort = max(0, problem.effort - 1) if problem.objects > VAST else problem.effort
    budget, chance = Budget(_STEPS * effort), Random(0).random
    promising = _promising(problem, sizes, budget.steps)
    easy = (size for size, some in promising.items() if some[0].room(size) > _EASY)
    size = next(easy, max(promising, default=0))
    solution = None
    while not solution and size in promising and budget.spent < _SHARE_FOR_NOTHING * budget.steps:
        share = _SHARE_FOR_NOTHING - budget.spent / budget.steps
        share = min(share, _SHARE_A_SIZE) if size + 1 in promising else share
        solution = yield from _first(budget.run(_attempts(promising[size], size, chance), share))
        size += 1
    while solution:
        yield found(solution)
        if (size := len(solution.lengths) - 1) not in promising:
            return
        solution = yield from _first(budget.run(_attempts(promising[size], size, chance)))


def _first(search: Search[RowCover]) -> Work[RowCover | None]:
    """Run a search until its first result, and return that."""
    for step in search:
        if step.found:
            return step.found
        yield done(step.share)
    return None


def _promising(problem: Problem, sizes: range, steps: int) -> dict[int, list[TimeGrid]]:
    """Return, for each number of intervals, the grids that have room and are cheap to list."""
    if not steps or sum(map(bool, problem.team.fastest(problem.objects))) > _MOST_TYPES:
        return {}
    most = min(steps // _STEPS_FOR_A_HALF_ROW, _MOST_HALF_ROWS)
    promising = {
        size: [
            grid
            for grid in grids(problem, size)[:_MOST_GRIDS]
            if grid.room(size) > _HOPELESS and half_rows(grid.shares, size) < most
        ]
        for size in range(max(2, sizes.start), min(sizes.stop, _MOST_INTERVALS))
    }
    return {size: some for size, some in promising.items() if some}


def _attempts(some: list[TimeGrid], intervals: int, chance: Chance) -> Search[RowCover]:
    """Yield covers without end, by successive halving: the better half of the grids go on."""
    halves = {}
    for grid in some:
        if grid.kinds not in halves:
            halves[grid.kinds] = MeetInTheMiddle(grid.shares, intervals)
            yield spending(_STEPS_A_HALF_ROW * half_rows(grid.shares, intervals))
    for patience in count(1):
        walks = [_Annealer(grid, halves[grid.kinds], intervals, chance) for grid in some]
        turn = _FIRST_MOVES * patience
        while walks:
            for walk in walks:
                for _ in range(turn):
                    yield from walk.move()
            walks = sorted(walks, key=lambda walk: -walk.best)[: len(walks) // 2]
            turn *= 3


class _Annealer:
    """One run of the annealing, on one grid."""

    def __init__(
        self, grid: TimeGrid, halves: MeetInTheMiddle, intervals: int, chance: Chance
    ) -> None:
        self._grid, self._shares, self._halves, self._chance = grid, grid.shares, halves, chance
        self.best = _UNSCORED
        self._start(intervals)
        self._tried: set[tuple[int, ...]] = set()

    def _start(self, intervals: int) -> None:
        self._lengths = _random_lengths(self._grid.length, intervals, self._chance)
        self._score, self._patience = _UNSCORED, _PATIENCE

    def move(self) -> Search[RowCover]:
        """Try one change, and keep it unless it scores much worse."""
        if self._patience <= 0:
            self._start(len(self._lengths))
        self._patience -= 1
        lengths = _neighbour(self._lengths, self._chance)
        rows, steps = self._halves.exact(self._grid, lengths, self._chance)
        yield spending(_STEPS_A_MOVE + steps)
        if not rows:
            if self._score == _UNSCORED:
                self._lengths = lengths
            return
        # Far from a cover, scores are far apart.
        floor = self._score + _HEAT * max(1, 4 - self._score) * log(1 - self._chance())
        if log(len(rows)) < floor:
            return
        flat = _FLATNESS * missing_dimensions(rows, len(self._shares))
        fit = ProportionalFit(rows, self._shares)
        score = _score(fit, floor + flat) - flat
        yield spending(fit.steps + len(rows) * len(lengths) // 10)
        if score < floor:
            return
        self._lengths, self._score, self.best = lengths, score, max(self.best, score)
        if fit.loss < _PROMISING and (key := tuple(sorted(lengths))) not in self._tried:
            self._tried.add(key)
            if uses := (yield from self._covered(fit)):
                yield found(RowCover(self._grid, lengths, uses))
            self._patience -= _PATIENCE // _FAILURES

    def _covered(self, fit: ProportionalFit) -> Work[dict[Row, int] | None]:
        """Return how often to use each row, if fitting to the end and then rounding succeeds."""
        counts = self._grid.counts
        for sweep in range(_MOST_SWEEPS):
            fit.steps, before = 0, fit.loss
            is_alive = fit.sweep(floor=0, trace=1e-30)
            yield spending(fit.steps)
            if not is_alive or (sweep >= _SWEEPS and fit.loss > max(_FAR, _STALLED * before)):
                return None
            if fit.loss * sum(counts) * sum(counts) < 1:
                break
        return (yield from cover(fit.rows, fit.weights, counts, self._chance))


def _score(fit: ProportionalFit, floor: float) -> float:
    """Return how near the rows are to a cover, or -inf once that looks to be below `floor`."""
    for sweep in range(_SWEEPS):
        if not fit.sweep(floor) or (sweep and fit.evenness - _FORESIGHT / 2 * fit.loss < floor):
            return -inf
    return fit.evenness - _FORESIGHT * fit.loss


def _neighbour(lengths: list[int], chance: Chance) -> list[int]:
    """Return the lengths with two of them shared out afresh."""
    one = int(chance() * len(lengths))
    other = (one + 1 + int(chance() * (len(lengths) - 1))) % len(lengths)
    both = lengths[one] + lengths[other]
    part = min(both - 1, 1 + int(chance() * (both - 1)))
    return [*(each for at, each in enumerate(lengths) if at not in (one, other)), part, both - part]


def _random_lengths(total: int, intervals: int, chance: Chance) -> list[int]:
    weights = [300 + int(1000 * chance()) for _ in range(intervals)]
    lengths = [1 + (total - intervals) * weight // sum(weights) for weight in weights]
    lengths[0] += total - sum(lengths)
    return lengths
