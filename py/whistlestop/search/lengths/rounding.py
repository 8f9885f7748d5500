"""Round a mix of rows to whole numbers by tabu search, so that every agent is at work.

Rounding leaves a few cells over or under. A tabu search then swaps one row for another, to bring
the sum of the squares of those errors to nothing. A swap changes it by the errors along the two
rows and by how far they differ, so all swaps are rated at once.
"""

from functools import cache
from heapq import nlargest
from math import fsum
from operator import add, sub

from whistlestop.progress import Work, spending
from whistlestop.search.lengths.grids import Row
from whistlestop.search.portable_math import Chance

_SWAPS = 150
# Of the rows in use, so many of those most in excess may go.
_LEAVERS = 8
_TABU_SWAPS = 4
_BARRED = 10**30


def cover(
    rows: list[Row], weights: list[float], counts: tuple[int, ...], chance: Chance
) -> Work[dict[Row, int] | None]:
    """Return how often to use each row, or None if no way is soon found."""
    cells = [[at * len(counts) + kind for at, kind in enumerate(row)] for row in rows]
    masks = [sum(1 << cell for cell in each) for each in cells]
    intervals, uses = len(rows[0]), _rounded(weights, sum(counts))
    errors = [-count for count in counts] * intervals
    for times, each in zip(uses, cells, strict=True):
        for cell in each:
            errors[cell] += times
    excess = [sum(errors[cell] for cell in each) for each in cells]
    # Half the sum of the squares.
    energy = sum(error * error for error in errors) // 2
    barred_until = [0] * len(rows)

    @cache
    def shared(row: int) -> list[int]:
        return [(masks[row] & mask).bit_count() for mask in masks]

    yield spending(2 * len(rows) * intervals // 5)
    for swap in range(_SWAPS):
        if not energy:
            break
        free = [row for row, times in enumerate(uses) if times and barred_until[row] <= swap]
        costs = [
            e if until <= swap else _BARRED for e, until in zip(excess, barred_until, strict=True)
        ]
        offers = []
        for leaver in nlargest(_LEAVERS, free, excess.__getitem__):
            joining = list(map(sub, costs, shared(leaver)))
            joining[leaver] = _BARRED
            least = min(joining)
            offers.append(
                (least - excess[leaver] + intervals, chance(), leaver, joining.index(least))
            )
        yield spending(20 + 4 * len(rows) // 5)
        if offers:
            change, _, leaver, joiner = min(offers)
            if change < _BARRED // 2:
                energy += change
                excess = list(map(add, excess, map(sub, shared(joiner), shared(leaver))))
                for row, times in (leaver, -1), (joiner, 1):
                    uses[row] += times
                    barred_until[row] = swap + 2 + int(chance() * _TABU_SWAPS)
    return None if energy else {row: times for row, times in zip(rows, uses, strict=True) if times}


def _rounded(weights: list[float], total: int) -> list[int]:
    """Return whole numbers in proportion to the weights that add up to `total`."""
    scale, reached, edges = total / fsum(weights), 0.5, [0]
    for weight in weights[:-1]:
        reached += weight * scale
        edges.append(min(total, int(reached)))
    return list(map(sub, [*edges[1:], total], edges))
