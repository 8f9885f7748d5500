"""Exact cover with counts: whole numbers of chains that use every agent in every interval."""

from collections.abc import Iterator, Sequence
from math import gcd
from typing import NamedTuple

from whistlestop.progress import Work, spending

# The cells of a chain, each a type in an interval, by number. The shelf has none.
Cells = tuple[int, ...]

# With more values than this to try for one chain's count, it pays to solve the equations first.
_MOST_TRIED = 8


class _CoverState(NamedTuple):
    """A bit for each chain whose count is still open, the needs left, and the counts so far."""

    open: int
    needs: Sequence[int]
    counts: dict[Cells, int]


def cover(chains: Sequence[Cells], needs: Sequence[int]) -> Work[dict[Cells, int] | None]:
    """Return how many of each chain meet every cell's need exactly, or None if no numbers do.

    Every chain has a cell, and only cells that have a need.

    >>> from whistlestop.progress import as_search, final
    >>> sorted(final(as_search(cover([(0, 1), (1, 2), (0, 2)], [3000, 5000, 4000]))).items())
    [((0, 1), 2000), ((0, 2), 1000), ((1, 2), 3000)]
    """
    # The last is tried first, and short chains are best kept to fill the last gaps.
    chains = sorted(chains, key=len)
    through = [0] * len(needs)
    for index, chain in enumerate(chains):
        for cell in chain:
            through[cell] |= 1 << index
    choices: list[Iterator[_CoverState]] = [iter([_CoverState((1 << len(chains)) - 1, needs, {})])]
    while choices:
        state = next(choices[-1], None)
        if state is None:
            choices.pop()
        elif not any(state.needs):
            return state.counts
        else:
            equations = state.open.bit_count() * (max(state.needs) >= _MOST_TRIED)
            yield spending(8 + len(needs) * (1 + 2 * equations) // 4)
            choices.append(_choices(chains, through, state))
    return None


def _choices(
    chains: Sequence[Cells], through: Sequence[int], state: _CoverState
) -> Iterator[_CoverState]:
    """Yield a state for each count that one chain may have, in the cell with fewest chains."""
    needs = state.needs
    rivals, rarest = min(
        [((state.open & through[at]).bit_count(), at) for at, need in enumerate(needs) if need]
    )
    if not rivals:
        return
    index = (state.open & through[rarest]).bit_length() - 1
    most = min([needs[cell] for cell in chains[index]])
    fewest = needs[rarest] if rivals == 1 else 0
    if most - fewest >= _MOST_TRIED:
        still_open = [at for at in range(len(chains)) if state.open >> at & 1]
        forced = _forced([chains[at] for at in still_open], needs)
        if forced is None or min(forced.values(), default=0) < 0:
            return
        if forced:
            at, fewest = forced.popitem()
            index = still_open[at]
            most = min(fewest, *(needs[cell] for cell in chains[index]))
    chain = chains[index]
    for count in range(most, fewest - 1, -1):
        left, closed = list(needs), 1 << index
        for cell in chain:
            left[cell] -= count
            if not left[cell]:
                closed |= through[cell]
        counts = state.counts | {chain: count} if count else state.counts
        yield _CoverState(state.open & ~closed, left, counts)


def _forced(chains: Sequence[Cells], needs: Sequence[int]) -> dict[int, int] | None:
    """Return the counts that Gaussian elimination decides, or None if none can be whole."""
    rows = [[int(cell in chain) for chain in chains] + [need] for cell, need in enumerate(needs)]
    solved: list[list[int]] = []
    for column in range(len(chains)):
        if pivot := next((row for row in rows if row[column]), None):
            rows = [_cleared(row, pivot, column) for row in rows if row is not pivot]
            solved = [*(_cleared(row, pivot, column) for row in solved), pivot]
    if any(row[-1] for row in rows):
        return None
    forced = {}
    for *factors, need in solved:
        if need % gcd(*factors):
            return None
        used = [at for at, factor in enumerate(factors) if factor]
        if len(used) == 1:
            forced[used[0]] = need // factors[used[0]]
    return forced


def _cleared(row: list[int], pivot: list[int], column: int) -> list[int]:
    if not row[column]:
        return row
    row = [entry * pivot[column] - by * row[column] for entry, by in zip(row, pivot, strict=True)]
    common = gcd(*row) or 1
    return [entry // common for entry in row]
