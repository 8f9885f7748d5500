"""The shortest intervals that let every row do its work: a small linear programme.

Minimise sum(lengths) subject to speeds[r] . lengths >= needs[r] and lengths >= 0. A plan is timed
by the exact solver. The local search asks thousands of times, and so is steered in floats.
"""

from collections.abc import Sequence
from fractions import Fraction

from whistlestop.progress import as_search, final
from whistlestop.search.simplex import LinearProgramme

_PIVOTS_AN_INTERVAL = 12


def exact_lengths(
    speeds: Sequence[Sequence[Fraction | int]], needs: Sequence[Fraction | int]
) -> list[Fraction]:
    """Return the shortest lengths, exactly. Every row must have some speed."""
    rows = zip(speeds, needs, strict=True)
    programme = LinearProgramme(({at: -v for at, v in enumerate(row) if v}, -n) for row, n in rows)
    intervals = range(len(speeds[0]))
    solution = final(as_search(programme.minimise(dict.fromkeys(intervals, 1)))) or {}
    return [solution.get(at, Fraction(0)) for at in intervals]


def rough_lengths(
    speeds: Sequence[Sequence[float]], needs: Sequence[float], tolerance: float
) -> tuple[list[float], list[int], int]:
    """Return the lengths in floats, the rows that decide them, and the table entries worked out.

    It is the simplex method on the dual, whose origin is feasible. Rounding, or too many pivots,
    may leave the lengths short.
    """
    rows, intervals = len(needs), len(speeds[0])
    table = [_line(speeds, interval) for interval in range(intervals)]
    # What each row has to spare, then the lengths, then the makespan.
    spare = [-need for need in needs] + [0.0] * (intervals + 1)
    basis = list(range(rows, rows + intervals))
    entries = 0
    for _ in range(_PIVOTS_AN_INTERVAL * intervals + 1):
        if min(spare) >= -tolerance:
            break
        entering = spare.index(min(spare))
        ratios = [
            (line[-1] / line[entering], basis[at], at)
            for at, line in enumerate(table)
            if line[entering] > tolerance
        ]
        if not ratios:
            break
        leaving = min(ratios)[2]
        divisor = table[leaving][entering]
        pivot = [entry / divisor for entry in table[leaving]]
        table = [_cleared(line, pivot, entering) for line in table]
        table[leaving], basis[leaving] = pivot, entering
        spare = _cleared(spare, pivot, entering)
        entries += len(spare) * intervals
    lengths = [length if length > tolerance else 0.0 for length in spare[rows:-1]]
    return lengths, [row for row in basis if row < rows], entries


def _cleared(line: list[float], pivot: list[float], column: int) -> list[float]:
    factor = line[column]
    if not factor:
        return line
    return [entry - factor * by for entry, by in zip(line, pivot, strict=True)]


def _line(speeds: Sequence[Sequence[float]], interval: int) -> list[float]:
    """Return an interval's line of the first tableau: the rows' speeds, its slack and its cost."""
    slack = [float(other == interval) for other in range(len(speeds[0]))]
    return [row[interval] for row in speeds] + slack + [1.0]
