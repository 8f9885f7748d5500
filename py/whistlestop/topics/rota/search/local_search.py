"""Threshold accepting: of rotas that are as fair and stop as seldom, find a pleasanter one.

The cost counts uneven minutes, starts on the bench twice running, forced changes of position,
short spells, long waits and swaps. It is lowered, and not proved least.
"""

from collections import defaultdict
from collections.abc import Iterator
from random import Random

from whistlestop.topics.rota.search.instance import (
    NOBODY,
    RotaInstance,
    RotaSolution,
    mask,
    mask_of,
)

# Weights. The first three are for each squared tick, and the rest for the game's length squared.
_UNEVEN, _SHORT, _WAIT = 400, 120, 20
_BENCHED, _MOVE, _SWAP = 12, 5, 1
_MOVES_A_PLAYER = 220
_MOST_MOVES = 8_000
_ROUNDS = 10


def polished(instance: RotaInstance, solution: RotaSolution) -> Iterator[RotaSolution]:
    """Yield the best solution after each round. None is worse in any of the three objectives."""
    state = _RotaNeighbourhood(instance, solution)
    best, least = solution, state.cost
    moves = min(_MOST_MOVES, _MOVES_A_PLAYER * len(instance.players)) // _ROUNDS
    for heat in reversed(range(_ROUNDS if len(instance.players) > 1 else 0)):
        threshold = heat * instance.times[-1] ** 2 // 4
        for move in range(moves):
            state.attempt(state.exchange() if move % 12 else state.retiming(), threshold)
            if state.cost < least:
                best, least = instance.solution(state.patterns, solution.keepers), state.cost
        yield _first_named_start(instance, best)


def _first_named_start(instance: RotaInstance, solution: RotaSolution) -> RotaSolution:
    """Give the patterns that start first to those named first, among interchangeable players."""
    alike, slots = defaultdict(list), range(len(instance.needs))
    for index, player in enumerate(instance.players):
        alike[player].append(index)

    def lateness(index: int) -> tuple[list[bool], ...]:
        off = [not solution.patterns[index] >> slot & 1 for slot in slots]
        return off[:1], [keeper != index for keeper in solution.keepers], off

    heir = {NOBODY: NOBODY}
    for indices in alike.values():
        named = sorted(indices, key=lambda index: not instance.to_start >> index & 1)
        heir.update(zip(sorted(indices, key=lateness), named, strict=True))
    patterns = {heir[index]: pattern for index, pattern in enumerate(solution.patterns)}
    return solution._replace(
        patterns=tuple(patterns[index] for index in range(len(patterns))),
        keepers=tuple(heir[keeper] for keeper in solution.keepers),
    )


class _RotaNeighbourhood:
    """The current patterns, and random moves from them. The keepers stay as they are."""

    def __init__(self, instance: RotaInstance, solution: RotaSolution) -> None:
        self.instance, self.limit, self.random = instance, solution, Random(0)
        self.patterns, self.in_goal = list(solution.patterns), instance.in_goal(solution.keepers)
        self.boundaries = instance.boundaries(instance.stops_of(self.patterns))
        players = len(instance.players)
        self._mean = sum(one.lead for one in instance.players) + instance.shared * instance.scale
        self._mean //= players
        # No spell is called short that is a quarter of the game, or half of an average share.
        self._long_enough = min(instance.times[-1], 2 * instance.shared // players)
        tables: dict[object, dict[int, tuple[int, int] | None]] = defaultdict(dict)
        self._known = [
            tables[player, self.in_goal[index], instance.to_start >> index & 1]
            for index, player in enumerate(instance.players)
        ]
        scores = [self._score(index, one) or (0, 0) for index, one in enumerate(self.patterns)]
        self.costs, self.leads = [cost for cost, _ in scores], [lead for _, lead in scores]
        self.cost = sum(self.costs) + self._moving(self.patterns, self.boundaries)

    def exchange(self) -> dict[int, int]:
        """Return new patterns for two players, who trade places for one or two stretches."""
        pick, patterns = self._pick, self.patterns
        one, other, slots = pick(len(patterns)), pick(len(patterns)), 0
        for _ in range(1 + pick(2)):
            slots ^= mask(*sorted(self.boundaries[pick(len(self.boundaries))] for _ in range(2)))
        slots &= patterns[one] ^ patterns[other]
        return {one: patterns[one] ^ slots, other: patterns[other] ^ slots} if slots else {}

    def retiming(self) -> dict[int, int]:
        """Return new patterns for all: two adjacent stretches trade places, or a stop moves."""
        if len(self.boundaries) < 3:
            return {}
        first, middle, last = sorted(self.random.sample(self.boundaries, 3))
        if len(set(self.instance.needs[first:last])) > 1:
            return {}
        if self._pick(3):
            early, late = mask(first, middle), mask(middle, last)
            patterns = [
                one & ~(early | late)
                | (one & early) << last - middle
                | (one & late) >> middle - first
                for one in self.patterns
            ]
        else:
            source, target = self.random.sample((middle - 1, middle), 2)
            patterns = [
                one & ~(1 << target) | (one >> source & 1) << target for one in self.patterns
            ]
        return dict(enumerate(patterns))

    def attempt(self, changed: dict[int, int], threshold: int) -> None:
        """Take the new patterns if they keep the rules and add no more than this to the cost."""
        instance, scores = self.instance, {}
        for index, pattern in changed.items():
            if (score := self._score(index, pattern)) is None:
                return
            scores[index] = score
        patterns, costs, leads = self.patterns.copy(), self.costs.copy(), self.leads.copy()
        for index, pattern in changed.items():
            patterns[index], (costs[index], leads[index]) = pattern, scores[index]
        if not changed or sum(costs) > self.cost + threshold:
            return
        spread, squares = max(leads) - min(leads), sum(lead * lead for lead in leads)
        if spread > self.limit.spread or squares > self.limit.squares:
            return
        stops = instance.stops_of(patterns)
        if len(stops) <= self.limit.stoppages and instance.keeps_limits(patterns, self.in_goal):
            boundaries = instance.boundaries(stops)
            cost = sum(costs) + self._moving(patterns, boundaries)
            if cost <= self.cost + threshold:
                self.patterns, self.costs, self.leads = patterns, costs, leads
                self.cost, self.boundaries = cost, boundaries

    def _pick(self, count: int) -> int:
        return self.random.getrandbits(24) % count

    def _moving(self, patterns: list[int], boundaries: list[int]) -> int:
        """Return the cost of those who come on and can play in no position that has been left."""
        sets, moves, before = self.instance.position_sets, 0, 0
        for boundary in boundaries[:-1] if sets else ():
            pairs = zip(patterns, self.in_goal, strict=True)
            side = mask_of((pattern & ~goal) >> boundary & 1 for pattern, goal in pairs)
            coming, going = side & ~before, before & ~side
            short = (
                (coming & only).bit_count() - (going & able).bit_count() for only, able in sets
            )
            moves += max(0, *short) if before else 0
            before = side
        return _MOVE * moves * self.instance.times[-1] ** 2

    def _score(self, index: int, pattern: int) -> tuple[int, int] | None:
        """Return a pattern's cost and the player's lead, or None if it breaks a rule."""
        known, instance = self._known[index], self.instance
        if pattern not in known:
            player, known[pattern] = instance.players[index], None
            if not self.in_goal[index] & ~pattern and instance.allows(player, pattern):
                spells, waits = instance.spells_and_waits(player.availability, pattern)
                lead = player.lead + instance.total(pattern) * instance.scale
                comings = len(spells) - (pattern & 1 and player.availability.on_for > 0)
                benched = instance.to_start >> index & ~pattern & 1
                cost = _UNEVEN * (lead - self._mean) ** 2 // instance.scale**2
                cost += sum(_SHORT * max(0, self._long_enough - 4 * n) ** 2 // 16 for n in spells)
                cost += sum(_WAIT * wait**2 for wait in waits)
                cost += (_SWAP * comings + _BENCHED * benched) * instance.times[-1] ** 2
                known[pattern] = cost, lead
        return known[pattern]
