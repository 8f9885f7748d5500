"""Exhaustive search for small coprime counts: try each partition of n as the lengths.

Intervals of equal length form a batch, and a pattern says how many of each batch an object spends
with the second type. Which ones it spends there is settled last, and always can be.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import product
from operator import mul

from whistlestop.search.two_types.scheme import Row, TwoTypeScheme, gale_ryser

_Pattern = tuple[int, ...]


def attempts(first: int, second: int, intervals: int) -> Iterator[TwoTypeScheme | None]:
    """Yield, for each way to cut the time into so many whole lengths, a scheme or None."""
    for lengths in _partitions(first + second, intervals, min(first, second)):
        batches = Counter(lengths)
        patterns = [
            pattern
            for pattern in product(*(range(size, -1, -1) for size in batches.values()))
            if sum(map(mul, pattern, batches)) == second
        ]
        demands = [second * size for size in batches.values()]
        counts = _cover(patterns, demands, first + second)
        if counts is None:
            yield None
        else:
            used = [(count, row) for count, row in zip(counts, patterns, strict=False) if count]
            yield TwoTypeScheme(lengths, tuple(_rows(used, list(batches.values()), second)))


def _partitions(total: int, parts: int, longest: int) -> Iterator[tuple[int, ...]]:
    """Yield the integer partitions of `total` into so many parts of at most `longest`."""
    if not parts:
        yield ()
        return
    for part in range(-(-total // parts), min(longest, total - parts + 1) + 1):
        for rest in _partitions(total - part, parts - 1, part):
            yield part, *rest


def _cover(patterns: list[_Pattern], demands: list[int], objects: int) -> list[int] | None:
    """Return how many objects take each pattern so that each batch gets just its demand."""
    # The least and the most that one object can still give each batch, from each pattern on.
    spans = [
        [(min(column), max(column)) for column in zip(*patterns[index:], strict=True)]
        for index in range(len(patterns))
    ]
    failed = set()

    def extend(index: int, demands: list[int], objects: int) -> list[int] | None:
        if not objects:
            return None if any(demands) else []
        state = (index, *demands)
        if index == len(patterns) or state in failed:
            return None
        reach = zip(demands, spans[index], strict=True)
        if all(objects * least <= demand <= objects * most for demand, (least, most) in reach):
            gives = list(zip(demands, patterns[index], strict=True))
            for count in range(min(demand // give for demand, give in gives if give), -1, -1):
                rest = [demand - count * give for demand, give in gives]
                counts = extend(index + 1, rest, objects - count)
                if counts is not None:
                    return [count, *counts]
        failed.add(state)
        return None

    return extend(0, demands, objects)


def _rows(used: list[tuple[int, _Pattern]], sizes: list[int], places: int) -> list[Row]:
    """Return the rows, given each batch's intervals. Meanwhile a pattern is kept above its mask."""
    width, patterns = sum(sizes), [pattern for _, pattern in used]
    rows = [(count, index << width) for index, (count, _) in enumerate(used)]
    start = 0
    for batch, size in enumerate(sizes):
        needs = [(patterns[mask >> width][batch], (count, mask)) for count, mask in rows]
        rows = gale_ryser(needs, range(start, start + size), places)
        start += size
    return [(count, mask % (1 << width)) for count, mask in rows]
