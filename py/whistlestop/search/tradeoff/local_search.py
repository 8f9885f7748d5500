"""The least makespan for one number of intervals, by iterated local search.

Assigning and swapping improve the rows for fixed lengths, and re-timing improves the lengths for
fixed rows. Together they soon reach a local optimum, from which a perturbation starts them again.
"""

from collections.abc import Iterator, Sequence
from math import fsum

from whistlestop.search.tradeoff.initial_tables import initial_rows, reassigned, reassigned_all
from whistlestop.search.tradeoff.neighbourhood import Neighbourhood
from whistlestop.search.tradeoff.tables import TOLERANCE, ChainRow, Rows, RowTable

# Rows, and lengths to balance them at.
_Start = tuple[Rows, list[float]]

_SWAPS_A_ROUND = 120
_MOST_STEPS_TO_START = 200_000
_SIDEWAYS = 4
_TRIES_TO_RESTART = 10
# A table is accepted even if it is this much further from the optimum than the last.
_TOLERATED = 1.3


def local_search(moves: Neighbourhood, intervals: int, patience: float) -> Iterator[RowTable]:
    """Iterated local search. Yields the best table found so far.

    It ends at the optimum, when the steps are spent, or after `patience` tries without a gain.
    """
    openings = []
    for evenness in (1, 0.5, 0):
        start = _fresh(moves, [1.0] * intervals, evenness, 0)
        openings.append((moves.timed(*start), start))
        best, start = min(openings, key=lambda opening: opening[0].span)
        yield best
        if moves.budget.spent > max(moves.budget.steps, _MOST_STEPS_TO_START):
            return
    current = best
    stale = fruitless = 0
    restarted = False
    while True:
        table = best
        for table in _descent(moves, *start):
            if table.span < best.span - TOLERANCE:
                best, fruitless = table, 0
            yield best
            if moves.budget.left <= 0 or best.looks_optimal:
                return
        fruitless += 1
        if fruitless > patience:
            return
        stale = 0 if restarted or table.span < current.span - TOLERANCE else stale + 1
        if restarted or table.span - 1 <= (current.span - 1) * _TOLERATED:
            current = table
        restarted = stale >= _TRIES_TO_RESTART
        if restarted or not moves.below(4):
            lengths = _random_lengths(moves, intervals)
            start = _fresh(moves, lengths, moves.random(), moves.random())
        else:
            start = _perturbed(moves, current)


def _descent(moves: Neighbourhood, rows: Rows, lengths: Sequence[float]) -> Iterator[RowTable]:
    """Yield ever better tables, until neither swapping nor re-timing gains."""
    table, rows = None, reassigned_all(moves, rows, lengths)
    while True:
        swaps = min(_SWAPS_A_ROUND, 20 + 3 * len(rows))
        rows = moves.exchanged(rows, lengths, swaps, _SIDEWAYS)
        if table and all(row in rows for row in table.deciding):
            return
        after = moves.timed(rows, lengths)
        if table and after.span > table.span - TOLERANCE:
            return
        table, lengths = after, after.lengths
        yield table


def _random_lengths(moves: Neighbourhood, intervals: int) -> list[float]:
    """Return random lengths: often small whole numbers, at which rows tie as in the best tables."""
    if moves.below(2):
        longest = 2 + moves.below(intervals)
        return [1.0 + moves.below(longest) for _ in range(intervals)]
    return [0.05 + moves.random() for _ in range(intervals)]


def _fresh(moves: Neighbourhood, lengths: list[float], evenness: float, noise: float) -> _Start:
    """Return a start from new rows."""
    # Assigning goes best from the longest down, but head starts tie the first interval in place.
    lengths = _to_unit(lengths if moves.window.opens else sorted(lengths, reverse=True))
    return initial_rows(moves, lengths, evenness, noise), lengths


def _perturbed(moves: Neighbourhood, table: RowTable) -> _Start:
    """Return a start near a table: one interval traded for a piece of another, or all shaken."""
    intervals = len(table.lengths)
    unused = [at for at in range(1, intervals) if not table.lengths[at]]
    if intervals > 2 and (unused or not moves.below(3)):
        gone = unused[0] if unused else 1 + moves.below(intervals - 1)
        kept = [at for at in range(intervals) if at != gone]
        lengths = [table.lengths[at] for at in kept]
        return _split(moves, _with_intervals(table.rows, kept), lengths, intervals)
    reach = moves.random() * moves.random() / intervals
    return table.rows, [abs(at + reach * (2 * moves.random() - 1)) for at in table.lengths]


def _split(moves: Neighbourhood, rows: Rows, lengths: list[float], intervals: int) -> _Start:
    """Return a start with enough intervals, made by cutting long ones in two."""
    while (have := len(lengths)) < intervals:
        cut = max(moves.below(have), moves.below(have), key=lengths.__getitem__)
        piece = lengths[cut] * (moves.random() if moves.below(3) else 0.5)
        lengths = _to_unit([*lengths[:cut], lengths[cut] - piece, *lengths[cut + 1 :], piece])
        rows = reassigned(moves, _with_intervals(rows, [*range(have), cut]), lengths, have)
    return rows, lengths


def _to_unit(lengths: list[float]) -> list[float]:
    total = fsum(lengths) or 1
    return [length / total for length in lengths]


def _with_intervals(rows: Rows, intervals: Sequence[int]) -> Rows:
    """Return the rows with only some of their intervals, which may repeat."""
    picked: Rows = {}
    for (types, objects), count in rows.items():
        row = ChainRow(tuple(types[at] for at in intervals), objects)
        picked[row] = picked.get(row, 0) + count
    return picked
