"""Lexicographic optimisation: the spread, then the sum of squares, then the stoppages.

For each objective an exhaustive search and a random sampler take turns. The first goes through
every case, and so gives a proof. The second matters when there are too many cases.
"""

from collections.abc import Callable, Iterator
from functools import partial
from random import Random
from typing import NamedTuple

from whistlestop.progress import Budget, Work, done, spending
from whistlestop.topics.rota.search.feasibility import FeasibilityOracle
from whistlestop.topics.rota.search.greedy import greedy
from whistlestop.topics.rota.search.instance import Fairness, RotaInstance, RotaSolution, Stops
from whistlestop.topics.rota.search.local_search import polished
from whistlestop.topics.rota.search.stoppage_sets import StoppageSets

# The objectives, as indices of a `RotaSolution`.
_SPREAD, _SQUARES, _STOPPAGES = range(3)
# By the end of each objective's turn, this many sixths of the budget may have been spent.
_SIXTHS = (3, 4, 6)
_FEW_STOPS = 24
# Whatever the budget, this many steps are spent before giving up with no rota at all.
_STEPS_FOR_ANY = 1_500_000
_STEPS_A_SIZE = 60_000
_SETS_FIRST = 200
_NODES_TO_PROVE, _NODES_FIRST, _NODES_TO_SAMPLE = 3_000, 8, 2


class RotaOutcome(NamedTuple):
    """A solution and what is proved. With none, `spread_proved` says that there is none."""

    solution: RotaSolution | None
    # No solution has less spread.
    spread_proved: bool = False
    # No solution with so little spread has a smaller sum of squares.
    squares_proved: bool = False
    # No solution that is as fair has fewer stoppages.
    least_stoppages: int = 0


def is_small(instance: RotaInstance) -> bool:
    """Return whether a game has so few stops that its proof is worth a long wait."""
    return len(instance.stops) <= _FEW_STOPS


class RotaSolver:
    """It holds the `best` solution so far, and in `bounds` a lower bound for each objective."""

    def __init__(self, instance: RotaInstance, budget: Budget) -> None:
        self.instance, self.budget = instance, budget
        self.cap = len(instance.stops)
        if instance.max_stoppages is not None:
            self.cap = min(self.cap, instance.max_stoppages)
        self.sets, self.random = StoppageSets(instance), Random(0)
        self.prover = FeasibilityOracle(instance, _NODES_TO_PROVE)
        self.sampler = FeasibilityOracle(instance, _NODES_TO_SAMPLE)
        self.best: RotaSolution | None = None
        self.bounds = [0, 0, 0]
        leads = [player.lead for player in instance.players]
        # More than any spread; a bound this high says that there is no solution.
        self.infinity = max(leads) - min(leads) + instance.times[-1] * instance.scale + 1
        self._polished: RotaSolution | None = None

    def outcome(self) -> RotaOutcome:
        """Return the best solution so far, with what is proved."""
        proved = map(self._is_proved, (_SPREAD, _SQUARES))
        return RotaOutcome(self.best, next(proved), next(proved), self.bounds[_STOPPAGES])

    def run(self) -> Iterator[int]:
        """Work on each objective in turn. Yields steps, which the caller charges to the budget."""
        if self.cap == len(self.instance.stops):
            self._offer(greedy(self.instance, self.instance.stops))
            yield 0
        for objective in _SPREAD, _SQUARES:
            attempt = partial(self._bisect, objective, self.sampler)
            sampling = self._sample(attempt, lambda: self.cap)
            yield from self._alternate(objective, self._prove_fairness(objective), sampling)
            if not self.best:
                return
        sampling = self._sample(
            partial(self._try_as_fair, self.sampler), lambda: self._value(_STOPPAGES) - 1
        )
        yield from self._alternate(_STOPPAGES, self._prove_stoppages(), sampling)

    def polish(self) -> Work[None]:
        """Improve the best solution by local search, which has a small budget of its own."""
        if self.best and self.best != self._polished:
            for solution in polished(self.instance, self.best):
                self.best = self._polished = solution
                yield done(self.budget.share)

    def _value(self, objective: int) -> int:
        return self.best[:3][objective] if self.best else self.infinity

    def _is_proved(self, objective: int) -> bool:
        return self._value(objective) <= self.bounds[objective]

    def _target(self, objective: int, most: int) -> Fairness:
        return Fairness(most) if objective == _SPREAD else Fairness(self._value(_SPREAD), most)

    def _alternate(self, objective: int, prover: Work[None], sampler: Work[None]) -> Iterator[int]:
        # The prover has a start. Then it gets most of the steps only if the game is small.
        lead, weights = -30_000, (1, 8) if is_small(self.instance) else (3, 1)
        until = self.budget.steps * _SIXTHS[objective] // 6
        while not self._is_proved(objective):
            if self.budget.spent > (until if self.best else max(self.budget.steps, _STEPS_FOR_ANY)):
                return
            step = next(sampler if lead > 0 else prover, None)
            if step is None:
                return
            lead += -step.spent * weights[1] if lead > 0 else step.spent * weights[0]
            yield step.spent

    def _offer(self, solution: RotaSolution | None) -> None:
        allowed = solution and solution.stoppages <= self.cap
        if solution and allowed and (not self.best or solution[:3] < self.best[:3]):
            self.best = solution

    def _bisect(
        self, objective: int, oracle: FeasibilityOracle, stops: Stops, hopeful: bool = False
    ) -> Work[int]:
        """Offer the fairest solution with these stops, and return the best value so far.

        The first try is at the lower bound if `hopeful`, and otherwise just under the best.
        """
        low, high = self.bounds[objective], self._value(objective)
        most = low if hopeful else high - 1
        while low < high:
            if solution := (yield from oracle.solve(stops, self._target(objective, most))):
                self._offer(solution)
                high = solution[:3][objective]
                most = (low + high) // 2
            else:
                # The values come in leaps, so the one in hand may well be the least.
                low, most = most + 1, high - 1
        return high

    def _prove_fairness(self, objective: int) -> Work[None]:
        prover, stops = self.prover, self.instance.stops
        yield from self._bound_by_totals(objective)
        if self.cap < len(stops):
            prover.restart(_NODES_TO_PROVE)
            yield from self._prove_capped(objective)
        else:
            # A shallow search comes first, so that one hard case does not hold up a good rota.
            prover.restart(_NODES_FIRST)
            yield from self._bisect(objective, prover, stops, hopeful=True)
            if not prover.complete:
                prover.restart(_NODES_TO_PROVE)
                yield from self._bisect(objective, prover, stops)
        if prover.complete:
            self.bounds[objective] = self._value(objective)

    def _bound_by_totals(self, objective: int) -> Work[None]:
        """Raise a lower bound to what the players' totals alone allow."""
        windows, high = self.prover.windows(self.instance.stops), self._value(objective)
        if objective == _SQUARES:
            within = windows.within(self._target(objective, high))
            self.bounds[objective] = min(window.least_squares for window in within)
            yield spending(windows.segmentation.charge())
        while objective == _SPREAD and self.bounds[objective] < high:
            middle = (self.bounds[objective] + high) // 2
            if windows.within(Fairness(middle)):
                high = middle
            else:
                self.bounds[objective] = middle + 1
            yield spending(windows.segmentation.charge())

    def _prove_capped(self, objective: int) -> Work[None]:
        """Try every set of as many stops as the cap allows.

        Stopping everywhere gives a lower bound, which may end the search early. It is costly, so it
        waits until some sets have been tried.
        """
        prover, everywhere, bounded = self.prover, self.instance.stops, False
        for count, stops in enumerate(self.sets.every(self.cap)):
            yield spending(20)
            if stops is not None:
                yield from self._bisect(objective, prover, stops)
            if count == _SETS_FIRST and not self.best:
                if not (yield from prover.solve(everywhere, Fairness(self.infinity))):
                    return
            elif count >= _SETS_FIRST and self.best and not bounded:
                least, bounded = (
                    (yield from self._bisect(objective, prover, everywhere, True)),
                    True,
                )
                if prover.complete:
                    self.bounds[objective] = least

    def _prove_stoppages(self) -> Work[None]:
        self.prover.restart(_NODES_TO_PROVE)
        for size in range(self.cap + 1):
            if size >= self._value(_STOPPAGES):
                return
            for stops in self.sets.every(size):
                yield spending(20)
                if stops is not None:
                    yield from self._try_as_fair(self.prover, stops)
            if self.prover.complete:
                self.bounds[_STOPPAGES] = min(size + 1, self._value(_STOPPAGES))

    def _try_as_fair(self, oracle: FeasibilityOracle, stops: Stops) -> Work[None]:
        self._offer((yield from oracle.solve(stops, self._target(_SQUARES, self._value(_SQUARES)))))

    def _sample(
        self, attempt: Callable[[Stops], Work[object]], most: Callable[[], int]
    ) -> Work[None]:
        """Try random sets of stops: small, quick ones first, and larger while none helps."""
        size, turn, budget = self.bounds[_STOPPAGES], _STEPS_A_SIZE, self.budget
        while True:
            before, until, size = self.best, budget.spent + turn, min(size, most())
            while self.best == before and budget.spent < until:
                if stops := (yield from self._draw(size)):
                    if len(stops) > _FEW_STOPS // 3 or not self.best:
                        self._offer(greedy(self.instance, stops))
                        yield spending(5 * len(stops) * len(self.instance.players))
                    # One stubborn set must not take all the budget.
                    patience = budget.spent + 6 * turn
                    for step in attempt(stops):
                        yield step
                        if budget.spent > patience:
                            break
                else:
                    until -= turn // 10
            if self.best == before and size == most():
                size, turn = max(self.bounds[_STOPPAGES], size - 1 - size // 8), turn + turn // 2
            elif self.best == before:
                size += 1 + size // 8

    def _draw(self, size: int) -> Work[Stops]:
        """Return random stops: new ones, or the best's with some moved and one dropped or added."""
        instance, random = self.instance, self.random
        stops = list(instance.stops_of(self.best.patterns)) if self.best else []
        yield spending(20 + len(instance.stops) + 2 * len(instance.players))
        if size and abs(len(stops) - size) <= 1 and random.randrange(4):
            for _ in range(min(len(stops), random.randrange(3))):
                stops[random.randrange(len(stops))] += random.choice((-2, -1, -1, 1, 1, 2))
            stops = [stop for stop in instance.stops if stop in stops]
            if len(stops) < size:
                stops.append(random.choice([one for one in instance.stops if one not in stops]))
            return tuple(sorted(random.sample(stops, min(size, len(stops)))))
        for drawn in self.sets.drawn(size, random):
            yield spending(20 + 10 * size * (drawn is not None))
            if drawn is not None:
                return drawn
        return ()
