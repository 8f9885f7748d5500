"""Branch and price: a whole pattern for every player, from solutions of the LP relaxation."""

from collections import Counter, deque
from operator import sub
from typing import NamedTuple

from whistlestop.progress import Work
from whistlestop.topics.rota.search.patterns import PlayerClass
from whistlestop.topics.rota.search.relaxation import (
    FarkasPrices,
    FractionalRota,
    MasterProblem,
    PatternColumn,
    solve_relaxation,
)


class WholePatterns(NamedTuple):
    """The patterns of each class. None proves that there are none, if the search was `complete`."""

    patterns: list[list[int]] | None
    complete: bool = True


class _Subclass(NamedTuple):
    """Some `players` of the class numbered `origin`, with more decided about them."""

    origin: int
    players: PlayerClass


def branch_and_price(
    master: MasterProblem, certificates: deque[FarkasPrices], nodes: int
) -> Work[WholePatterns]:
    """Return patterns for every class, looking depth first at no more than so many nodes."""
    stack = [[_Subclass(origin, each) for origin, each in enumerate(master.classes)]]
    for _ in range(nodes):
        parts = stack.pop()
        node = master._replace(classes=[part.players for part in parts])
        if relaxed := (yield from solve_relaxation(node, certificates)):
            if columns := (yield from _dive(node, relaxed)):
                patterns: list[list[int]] = [[] for _ in master.classes]
                for column in columns:
                    patterns[parts[column.owner].origin].append(column.pattern)
                return WholePatterns(patterns)
            stack += _branches(node, parts, relaxed)
        if not stack:
            return WholePatterns(None)
    return WholePatterns(None, complete=False)


def _dive(master: MasterProblem, relaxed: FractionalRota | None) -> Work[list[PatternColumn]]:
    """Return a column for each player, or none: fix what is whole, and solve the rest again."""
    needs, room, sizes = master.needs, master.room, [each.size for each in master.classes]
    left = list(range(len(sizes)))
    fixed: list[PatternColumn] = []
    while relaxed:
        amounts = {PatternColumn(left[at], one): n for (at, one), n in relaxed.amounts.items()}
        whole = [one for one, n in amounts.items() for _ in range(n // relaxed.denominator)]
        for column in whole or [max(amounts, key=amounts.__getitem__)]:
            fixed.append(column)
            sizes[column.owner] -= 1
            needs = [need - (column.pattern >> at & 1) for at, need in enumerate(needs)]
            room = list(map(sub, room, master.usages(column)))
        left = [index for index, size in enumerate(sizes) if size]
        if min(room) < 0 or not left:
            return [] if any(needs) or min(room) < 0 else fixed
        rest = [master.classes[index]._replace(size=sizes[index]) for index in left]
        hints = [PatternColumn(left.index(at), one) for at, one in amounts if sizes[at]]
        remaining = MasterProblem(master.segmentation, rest, needs, room)
        relaxed = yield from solve_relaxation(remaining, deque(), hints)
    return []


def _branches(
    master: MasterProblem, parts: list[_Subclass], relaxed: FractionalRota
) -> list[list[_Subclass]]:
    """Return two cases that cover all: at least so many of a class have some feature, or fewer do.

    A feature is a bit of the pattern, or (under its negative) a total of so much or more.
    """
    unit, segmentation = relaxed.denominator, master.segmentation
    having: Counter[tuple[int, int]] = Counter()
    for (owner, pattern), amount in relaxed.amounts.items():
        played = segmentation.total(pattern)
        features = [at for at in range(len(master.needs)) if pattern >> at & 1]
        features += [-total for total, _ in master.classes[owner].costs[1:] if total <= played]
        having.update({(owner, feature): amount for feature in features})
    # A solution that is not whole has a feature that only some of a class have. Fractions of a
    # keeper or of a total come first, as they are the likeliest to hide that there is no solution.
    *_, index, feature = max(
        (bool(n % unit) and not 0 <= at < segmentation.count, min(n % unit, -n % unit), owner, at)
        for (owner, at), n in having.items()
        if n < master.classes[owner].size * unit
    )
    origin, players = parts[index]
    count, others = -(-having[index, feature] // unit), parts[:index] + parts[index + 1 :]
    return [
        others
        + [
            _Subclass(
                origin, _decided(players, feature, has, segmentation.count)._replace(size=size)
            )
        ]
        + [_Subclass(origin, players._replace(size=players.size - size))] * (size < players.size)
        for has, size in ((False, players.size - count + 1), (True, count))
    ]


def _decided(players: PlayerClass, feature: int, has: bool, segments: int) -> PlayerClass:
    """Return the class of those who have a feature, or of those who lack it."""
    own = players.availability
    if feature < 0:
        return players._replace(costs=tuple(c for c in players.costs if (c[0] >= -feature) == has))
    if feature >= segments:
        own = own._replace(goals=tuple(g for g in own.goals if g >> feature - segments & 1 == has))
    elif has:
        own = own._replace(must=own.must | 1 << feature)
    else:
        own = own._replace(may=own.may & ~(1 << feature))
    return players._replace(availability=own)
