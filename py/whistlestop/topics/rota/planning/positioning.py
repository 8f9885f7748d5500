"""Giving out positions once the lineups are known, with few moves.

Each lineup is an assignment problem, whose costs come from its neighbour. Sweeps forwards and
backwards, with seeded restarts, look for the fewest moves; that is not proved.
"""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby, pairwise
from random import Random

from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.records import IN_GOAL, Lineup
from whistlestop.topics.rota.rules.positions import able_positions

# Costs: a position that the player cannot take, a move, and the least liked of their positions.
_UNABLE, _MOVE, _UNLIKED = 1_000_000, 5_000, 100
_RESTARTS = 8

Held = dict[str, dict[str, Fraction]]
Outfield = dict[str, str]


def with_positions(problem: RotaProblem, lineups: Sequence[Lineup]) -> tuple[Lineup, ...]:
    """Return the lineups with positions. Any that have them already keep theirs."""
    if not problem.positions:
        return tuple(lineups)
    held: Held = {n: defaultdict(Fraction, problem.held.get(n, {})) for n in problem.players}
    placed: list[Lineup] = []
    for game, group in groupby(lineups, lambda lineup: problem.game_of(lineup.at)):
        own = list(group)
        ends = [*(lineup.at for lineup in own[1:]), problem.kick_offs[game + 1]]
        for lineup, end, side in zip(own, ends, _one_game(problem, own, held), strict=True):
            placed.append(lineup._replace(positions=tuple(side.get(n, IN_GOAL) for n in lineup.on)))
            for name, position in side.items():
                held[name][position] += end - lineup.at
    return tuple(placed)


def _one_game(problem: RotaProblem, lineups: list[Lineup], held: Held) -> list[Outfield]:
    places = [position for position, size in problem.positions.items() for _ in range(size)]
    costs = {name: _costs(problem, name, held[name]) for name in problem.players}
    random = Random(0)
    tried: list[tuple[int, int, list[Outfield]]] = []

    def sweep(sides: list[Outfield], order: Sequence[int], noise: int) -> None:
        """Assign each lineup in turn, to suit the one before and everyone's latest position."""
        before: Outfield = {}
        latest: Outfield = {}
        for index in order:
            if not lineups[index].positions and (before or not sides[index]):
                names = list(lineups[index].outfield)[: len(places)]
                rows = []
                for name in names:
                    own = {
                        position: cost
                        + _MOVE * (before.get(name, position) != position)
                        + _UNLIKED // 2 * (latest.get(name, position) != position)
                        + random.randrange(noise)
                        for position, cost in costs[name].items()
                    }
                    rows.append([own[position] for position in places])
                sides[index] = {
                    n: places[at] for n, at in zip(names, assignment(rows), strict=True)
                }
            before = sides[index]
            latest |= before

    for restart in range(_RESTARTS):
        sides = [lineup.outfield if lineup.positions else {} for lineup in lineups]
        forwards = range(len(lineups))
        for order in forwards, forwards[::-1], forwards:
            sweep(sides, order, 1 + _UNLIKED * min(restart, 2) // 2)
            tried.append((_total_cost(sides, costs), len(tried), sides.copy()))
        if min(tried)[0] < _MOVE and (restart >= 2 or not problem.held):
            break
    return min(tried)[2]


def _costs(problem: RotaProblem, name: str, held: dict[str, Fraction]) -> dict[str, int]:
    """Return what each position costs a player: less for a familiar one, or for a new one."""
    whole = sum(held[position] for position in problem.positions) or 1
    shares = {position: held[position] * _UNLIKED // whole for position in problem.positions}
    able = able_positions(problem, name)
    return {
        position: _UNABLE * (position not in able)
        + (
            share + _UNLIKED * bool(share)
            if problem.rotate_positions
            else max(shares.values()) - share
        )
        for position, share in shares.items()
    }


def _total_cost(sides: list[Outfield], costs: dict[str, dict[str, int]]) -> int:
    taken = {pair for side in sides for pair in side.items()}
    moves = sum(
        before.get(name, position) != position
        for before, side in pairwise(sides)
        for name, position in side.items()
    )
    return _MOVE * moves + sum(costs[name].get(at, 0) + _UNLIKED // 2 for name, at in taken)


def assignment(costs: Sequence[Sequence[int]]) -> list[int]:
    """Return a different column for each row, at the least total cost: the Hungarian method.

    >>> assignment([[1, 2, 9], [1, 5, 9]])
    [1, 0]
    """
    width = len(costs[0]) if costs else 0
    potentials, owners = [0] * width, dict[int, int]()
    for row, own in enumerate(costs):
        # Dijkstra's algorithm finds the cheapest way to push earlier rows along to a free column.
        distances = [cost - potential for cost, potential in zip(own, potentials, strict=True)]
        unseen, came_from = list(range(width)), dict[int, int]()
        while (column := min(unseen, key=distances.__getitem__)) in owners:
            unseen.remove(column)
            pushed = costs[owners[column]]
            base = distances[column] - pushed[column] + potentials[column]
            for other in unseen:
                if (distance := base + pushed[other] - potentials[other]) < distances[other]:
                    distances[other], came_from[other] = distance, column
        for seen in set(range(width)).difference(unseen):
            potentials[seen] += distances[seen] - distances[column]
        while column in came_from:
            owners[column], column = owners[came_from[column]], came_from[column]
        owners[column] = row
    return sorted(owners, key=owners.__getitem__)
