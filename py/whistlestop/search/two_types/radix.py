"""The radix construction: a scheme for two types with about two intervals for each bit of n.

With `left` units of time to go, the quotas of the second type are kept level: every object has
the same, or one more. A digit spends a few unit intervals so that the time left and every quota
divide by a base, and the rest is the same problem in a unit `base` times as long.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import accumulate, islice
from typing import NamedTuple

from whistlestop.search.two_types.scheme import (
    CountPair,
    Row,
    TwoTypeScheme,
    after_euclid,
    gale_ryser,
    subtractions,
)

_BASES = (2, 3, 4, 5)
_WIDTH = 4
# Digits gain little while one type far outnumbers the other, unless Euclid would never end.
_MAX_RATIO = 4


class _Expansion(NamedTuple):
    """The digits so far, and the units of time that are `left` after them."""

    left: int
    # Steps of the Euclidean scheme before the first digit, and the pair that they leave.
    steps: int
    pair: CountPair
    # (unit intervals spent, base)
    digits: tuple[tuple[int, int], ...]


def radix(first: int, second: int, fewer_than: int) -> TwoTypeScheme | None:
    """Return the best scheme found of Euclid's steps and then digits, for coprime counts."""
    expansion = _best_expansion(first, second, fewer_than)
    if expansion is None:
        return None
    pairs = list(islice(subtractions(first, second), expansion.steps + 1))
    return after_euclid(pairs, _laid_out(expansion))


def _best_expansion(first: int, second: int, fewer_than: int) -> _Expansion | None:
    """Return the cheapest expansion found, by a beam search over the intervals spent."""
    by_cost: defaultdict[int, dict[tuple[int, int], _Expansion]] = defaultdict(dict)
    pairs = subtractions(first, second)
    for cost in range(fewer_than):
        expansions = sorted(by_cost.pop(cost, {}).values())[:_WIDTH]
        if expansions and not expansions[0].left:
            return expansions[0]
        pair = next(pairs, CountPair(0, 0))
        if 0 < max(pair) <= _MAX_RATIO * min(pair):
            expansions.append(_Expansion(pair.agents, cost, pair, ()))
        for left, steps, pair, digits in expansions:
            for spent, base in _digits(pair, left):
                rest = (left - spent) // base
                expansion = _Expansion(rest, steps, pair, (*digits, (spent, base)))
                by_cost[cost + spent].setdefault((rest, steps), expansion)
    return None


def _digits(pair: CountPair, left: int) -> Iterator[tuple[int, int]]:
    """Yield, for each base, the fewest unit intervals that make a digit."""
    for base in _BASES:
        for spent in range(left % base or base, min(left, 2 * base) + 1, base):
            needs = _needs(pair, left, spent, base)
            if all(0 <= need <= spent for count, need in needs if count):
                yield spent, base
                break


def _needs(pair: CountPair, left: int, spent: int, base: int) -> list[tuple[int, int]]:
    """Return how many objects need how many of a digit's intervals, larger quotas first."""
    agents, second = pair.agents, pair.second
    quota, larger = divmod(second * left, agents)
    next_quota, next_larger = divmod(second * ((left - spent) // base), agents)
    need, both = quota - base * next_quota, min(larger, next_larger)
    return [
        (both, need + 1 - base),
        (larger - both, need + 1),
        (next_larger - both, need - base),
        (agents - larger - next_larger + both, need),
    ]


def _laid_out(expansion: _Expansion) -> TwoTypeScheme:
    """Return the scheme of an expansion's digits."""
    agents, second = expansion.pair.agents, expansion.pair.second
    lengths: list[int] = []
    rows, left, unit = [(agents, 0)], agents, 1
    for spent, base in expansion.digits:
        intervals = range(len(lengths), len(lengths) + spent)
        lengths += [unit] * spent
        needs = _needs(expansion.pair, left, spent, base)
        rows = gale_ryser(_matched(rows, needs), intervals, second)
        # Those who have had the least of the second type have the larger quota left.
        rows.sort(key=partial(_time_with_second, lengths))
        left, unit = (left - spent) // base, unit * base
    return TwoTypeScheme(tuple(lengths), tuple(rows))


def _time_with_second(lengths: list[int], row: Row) -> int:
    _, mask = row
    return sum(length for at, length in enumerate(lengths) if mask >> at & 1)


def _matched(rows: list[Row], needs: list[tuple[int, int]]) -> Iterator[tuple[int, Row]]:
    """Yield each row with its need, cutting a row where the need changes."""
    edges = list(accumulate(count for count, _ in needs))
    at = 0
    for count, mask in rows:
        stop = at + count
        for edge, (_, need) in zip(edges, needs, strict=True):
            if at < min(edge, stop):
                yield need, (min(edge, stop) - at, mask)
                at = min(edge, stop)
