"""First rows for given lengths: share out the objects, and assign agents greedily."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import floor, inf

from whistlestop.search import SHELF
from whistlestop.search.tradeoff.neighbourhood import Neighbourhood
from whistlestop.search.tradeoff.tables import TOLERANCE, ChainRow, Rows

# Types in each interval, a count of rows, and the objects that each of them is thought to be worth.
_Claim = tuple[tuple[int, ...], int, float]


def initial_rows(
    moves: Neighbourhood, lengths: Sequence[float], evenness: float, noise: float
) -> Rows:
    """Return rows that start with one type each, and have each interval assigned in turn.

    Each row is asked for what its agent would make alone at `evenness` 0, and for the team's
    mean at 1. With `noise` that is blurred, and objects may go to new rows on the shelf.
    """
    rows = _shared(moves, _claims(moves, len(lengths), evenness, noise), noise)
    rows = reassigned_all(moves, rows, lengths)
    # With many types the first guess is poor, and there are too many rows to improve by exchanges.
    for _ in range(2 * (len(moves.window.working) > 2 * len(lengths))):
        claims = [
            (row.types, count, moves.work(row, lengths) + moves.head_starts[row.types[0]])
            for row, count in rows.items()
        ]
        rows = reassigned_all(moves, _shared(moves, claims, 0), lengths)
    return rows


def reassigned_all(moves: Neighbourhood, rows: Rows, lengths: Sequence[float]) -> Rows:
    """Return the rows with every interval assigned again but the first, which has head starts."""
    for interval in range(1, len(lengths)):
        rows = reassigned(moves, rows, lengths, interval)
    return rows


def reassigned(moves: Neighbourhood, rows: Rows, lengths: Sequence[float], interval: int) -> Rows:
    """Return the rows with one interval assigned again: the neediest gets the fastest agent."""
    seats: Counter[int] = Counter()
    wants = []
    for row, count in rows.items():
        kind = row.types[interval]
        seats[kind] += count
        others = moves.work(row, lengths) - moves.speeds[kind] * lengths[interval]
        spare = round((others - moves.need(row)) / TOLERANCE) if row.objects else inf
        wants.append((spare, row, count))
    kinds = sorted(seats, key=moves.speeds.__getitem__)
    after: Rows = {}
    for _, (types, objects), count in sorted(wants):
        while count:
            kind = kinds[-1]
            taken = min(count, seats[kind])
            row = ChainRow((*types[:interval], kind, *types[interval + 1 :]), objects)
            after[row] = after.get(row, 0) + taken
            count -= taken
            seats[kind] -= taken
            if not seats[kind]:
                kinds.pop()
    moves.budget.spent += 10 + (5 + len(lengths) // 6) * len(after)
    return after


def _claims(moves: Neighbourhood, intervals: int, evenness: float, noise: float) -> list[_Claim]:
    """Return the rows that keep to one type, each with the objects that it should make."""
    window = moves.window
    agents = sum(window.agents)
    waiting = max(0, window.objects - agents) if noise else 0
    # Rows on the shelf either count towards the mean, or only take what remainders are left.
    counted = min(waiting, 1 + moves.below(agents)) if waiting and moves.below(2) else 0
    mean = window.objects / (agents + counted)
    claims = []
    for kind, count in (*enumerate(window.agents), (SHELF, counted)):
        if count:
            alone = moves.speeds[kind] + moves.head_starts[kind]
            claims.append(((kind,) * intervals, count, alone + evenness * (mean - alone)))
    if noise and window.problem.objects > agents:
        claims.append(((SHELF,) * intervals, window.objects, moves.random()))
    return claims


def _shared(moves: Neighbourhood, claims: Iterable[_Claim], noise: float) -> Rows:
    """Return the rows with the window's objects shared out by largest remainder."""
    left = moves.window.objects
    ranked = []
    for types, count, worth in claims:
        # A whole worth is taken as a remainder of 1, so that rounding never shares out too many.
        whole = max(0, floor(worth - TOLERANCE))
        left -= count * whole
        ranked.append((whole - worth - noise * moves.random(), types, count, whole))
    rows: Counter[ChainRow] = Counter()
    for _, types, count, whole in sorted(ranked):
        more = min(left, count)
        left -= more
        rows[ChainRow(types, whole + 1)] += more
        if whole or set(types) != {SHELF}:
            rows[ChainRow(types, whole)] += count - more
    # Among 10^18 agents, rounding can hide a few objects.
    while left:
        row = max(+rows, key=rows.__getitem__)
        more = min(left, rows[row])
        left -= more
        rows.update({row: -more, ChainRow(row.types, row.objects + 1): more})
    moves.budget.spent += 6 * len(ranked)
    return dict(+rows)
