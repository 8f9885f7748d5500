"""Steer the tabu search among binary matrices towards a scheme for two coprime counts.

For a pair of up to a few million it looks for a matrix that has those counts, or can be repaired to
have them, one order lower each time. A larger pair is first cut down by nestings, each of which
divides it by several hundred. Either may follow some of Euclid's steps.
"""

from collections.abc import Iterator
from itertools import count, cycle, islice
from math import prod, sqrt
from random import Random
from typing import NamedTuple

from whistlestop.bounds.halts import least_intervals
from whistlestop.progress import Budget, Search, Work, found, spending
from whistlestop.search.two_types.matrices import BinaryMatrix, Nesting, nestings, tabu_search
from whistlestop.search.two_types.repair import repairs
from whistlestop.search.two_types.scheme import CountPair, TwoTypeScheme, after_euclid, subtractions

# Up to so many agents, the search soon meets the exact counts with no repair.
_SMALL = 2_000
# Past so many, repair takes too long.
_LARGE = 3_000_000
_MAX_EUCLID_STEPS = 8
_NESTING_ORDERS = range(6, 12)
_MATRICES_A_TURN = 200
_MATRICES_A_NESTING = 100

# These steer, and `benchmarks/tuning.py` tries each higher and lower.
# Values of `_room` at which a matrix is almost never found, and the least to ask of a nesting.
_HOPELESS, _TIGHT = 1.3, 2.7
# The first order tried has this much room, and more for each digit of a pair that is not small.
_EASY = 8
# Most flips shrink a large determinant, so the search stays above the one it wants. Repair
# changes many entries.
_OVERSHOOT, _REPAIR_OVERSHOOT = 1.15, 2.5
# The first nestings leave a pair of about this many agents, for which the search does best.
_LAST_PAIR = 600


class _Opening(NamedTuple):
    """Some of Euclid's steps, and the order of the matrix to seek after them."""

    room: float
    # Euclid's subtractions. The matrix is for the last pair.
    pairs: list[CountPair]
    order: int


class _Nest(NamedTuple):
    """Nestings, each after some of Euclid's steps, and the pair that the last one leaves."""

    nestings: list[tuple[list[CountPair], Nesting]]
    rest: CountPair

    @property
    def intervals(self) -> int:
        return sum(len(pairs) + len(nesting.lengths) - 2 for pairs, nesting in self.nestings)

    def filled(self, scheme: TwoTypeScheme) -> TwoTypeScheme:
        """Return the whole scheme, given one for the innermost pair."""
        for pairs, nesting in reversed(self.nestings):
            scheme = after_euclid(pairs, nesting.filled(scheme))
        return scheme


def search_matrices(pair: CountPair, fewer_than: int, steps: float) -> Search[TwoTypeScheme]:
    """Yield schemes with ever fewer intervals than `fewer_than`, within a budget of `steps`."""
    search, budget = _MatrixSearch(fewer_than), Budget(steps)
    if pair.agents > _SMALL:
        # One nest down to a small pair is quick, and leaves little to beat.
        yield from budget.run(search.nested(pair, _SMALL, 1))
    if pair.agents <= _LARGE:
        yield from budget.run(search.direct(_Nest([], pair)))
        return
    for patience in count(2):
        yield from budget.run(search.nested(pair, _LARGE if patience % 2 else _SMALL, patience))
        if budget.spent >= budget.steps:
            return


class _MatrixSearch:
    """Searches that yield their schemes, and the steps that they spend."""

    def __init__(self, fewer_than: int) -> None:
        self._fewer_than = fewer_than
        self._chance = Random(0).random

    def direct(self, nest: _Nest) -> Search[TwoTypeScheme]:
        """Yield schemes from matrices of ever lower order for the pair that a nest leaves."""
        pair = nest.rest
        room = _EASY * max(1, sqrt(pair.agents / _SMALL))
        easy = next(size for size in count(2) if _starts(pair, size)[0].room >= room)
        most = min(easy, self._fewer_than - nest.intervals - 1)
        for intervals in range(most, least_intervals(*pair) - 1, -1):
            starts = [
                start
                for start in _starts(pair, intervals)
                if start.room >= _HOPELESS and least_intervals(*start.pairs[-1]) <= start.order
            ]
            if not starts:
                return
            scheme = nest.filled((yield from self._exact(starts[:2])))
            self._fewer_than = len(scheme.lengths)
            yield found(scheme)

    def _exact(self, starts: list[_Opening]) -> Work[TwoTypeScheme]:
        """Search from each start in turn, and return the first scheme that has its pair."""
        turns = cycle((start, self._matrices(start)) for start in starts)
        while True:
            start, matrices = next(turns)
            pair = start.pairs[-1]
            for matrix in islice(matrices, _MATRICES_A_TURN):
                yield spending(_steps_a_matrix(start.order))
                for nesting in nestings(matrix, pair):
                    if nesting.rest.agents == 1:
                        return after_euclid(
                            start.pairs, nesting.filled(after_euclid([nesting.rest]))
                        )
                is_worth_it = pair.agents > _SMALL and matrix.determinant > pair.second
                for scheme in repairs(matrix, pair) if is_worth_it else ():
                    if scheme:
                        return after_euclid(start.pairs, scheme)
                    yield spending(_steps_a_repair(start.order))

    def _matrices(self, start: _Opening) -> Iterator[BinaryMatrix]:
        pair = start.pairs[-1]
        overshoot = _REPAIR_OVERSHOOT if pair.agents > _SMALL else _OVERSHOOT
        overshoot = max(_OVERSHOOT, min(overshoot, start.room / _TIGHT))
        return tabu_search(start.order, _share(pair), overshoot * pair.agents, self._chance)

    def nested(self, pair: CountPair, most_left: int, patience: int) -> Search[TwoTypeScheme]:
        """Nest until at most so many agents are left, and yield schemes from matrices for those."""
        nest = _Nest([], pair)
        while nest.rest.agents > most_left:
            last_pair = _LAST_PAIR if most_left == _SMALL else 1
            pairs, nesting = yield from self._nesting(
                nest.rest, last_pair, patience * _MATRICES_A_NESTING
            )
            nest = _Nest([*nest.nestings, (pairs, nesting)], nesting.rest)
        steps = patience * 3 * _MATRICES_A_TURN * _steps_a_matrix(_NESTING_ORDERS[-1])
        steps *= 1 if most_left == _SMALL else 4
        for step in self.direct(nest):
            yield step
            if (steps := steps - step.spent) < 0:
                return

    def _nesting(
        self, pair: CountPair, last_pair: int, matrices: int
    ) -> Work[tuple[list[CountPair], Nesting]]:
        """Return some of Euclid's steps, and the nesting met next that leaves the easiest pair."""
        pairs = _starts(pair, _NESTING_ORDERS[-1])[0].pairs
        agents, share = pairs[-1].agents, _share(pairs[-1])
        enough = (o for o in _NESTING_ORDERS if _capacity(o, share) / _TIGHT * last_pair >= agents)
        order = next(enough, _NESTING_ORDERS[-1])
        while True:
            size = _capacity(order, share) / _TIGHT * _OVERSHOOT
            met: list[Nesting] = []
            for matrix in islice(tabu_search(order, share, size, self._chance), matrices):
                met += (
                    nesting for nesting in nestings(matrix, pairs[-1]) if _is_balanced(nesting.rest)
                )
                yield spending(_steps_a_matrix(order))
            if met:
                return pairs, max(met, key=lambda nesting: _starts(nesting.rest, order)[0].room)
            # Smaller matrices have smaller lengths and counts, which divide more often.
            order = order - 1 if order > _NESTING_ORDERS[0] else _NESTING_ORDERS[-1]


def _steps_a_matrix(order: int) -> int:
    return (100 + 4 * order * order) // 5


def _steps_a_repair(order: int) -> int:
    return 40 + ((1 << order // 2) + (1 << (order + 1) // 2)) // 10


def _is_balanced(pair: CountPair) -> bool:
    return max(pair) <= _MAX_EUCLID_STEPS * min(pair)


def _share(pair: CountPair) -> float:
    return pair.second / pair.agents


def _starts(pair: CountPair, intervals: int) -> list[_Opening]:
    """Return ways to share the intervals between Euclid's steps and a matrix, the best first."""
    pairs = list(islice(subtractions(*pair), min(_MAX_EUCLID_STEPS, intervals - 2) + 1))
    starts = [
        _Opening(_room(rest, intervals - steps), pairs[: steps + 1], intervals - steps)
        for steps, rest in enumerate(pairs)
        if all(rest)
    ]
    return sorted(starts, reverse=True)


def _room(pair: CountPair, order: int) -> float:
    """Return how many times over a matrix of this order could serve the pair."""
    return _capacity(order, _share(pair)) / pair.agents


def _capacity(order: int, share: float) -> float:
    """Return the agents that a matrix would serve if it were a perfect block design."""
    spread = sqrt(share * (1 - share) * order * order / (order - 1))
    return order * prod([spread] * (order - 1))
