"""Uniform schemes for two types with ever fewer intervals, for any two counts.

First come the constructions: the Euclidean scheme and radix digits. Then small pairs are searched
exhaustively, and others by a tabu search among matrices.

>>> from whistlestop.progress import final
>>> final(schemes(5, 4)).lengths
(3, 2, 2, 1, 1)
"""

from itertools import islice
from math import gcd

from whistlestop.bounds.halts import least_intervals
from whistlestop.progress import Search, done, found, mapped
from whistlestop.search import VAST
from whistlestop.search.two_types.partitions import attempts
from whistlestop.search.two_types.radix import radix
from whistlestop.search.two_types.scheme import CountPair, TwoTypeScheme, after_euclid, subtractions

MAX_INTERVALS = 2_000
_MAX_EXHAUSTIVE = 30
# Euclid's steps are taken without question until the counts are within this ratio.
_MAX_RATIO = 4
# At effort 1: about a second.
_STEPS = 1_200_000
# A vast pair whose scheme has no more intervals than this for each binary digit is left as it is
# by default. The search would save a quarter at most, and the answer would no longer be instant.
_SHORT_ENOUGH = 1.5


def schemes(
    first: int, second: int, effort: float = 1, fewer_than: int | None = None
) -> Search[TwoTypeScheme]:
    """Yield schemes with ever fewer intervals, all with fewer than `fewer_than`.

    It stops at the lower bound, and gives no scheme with more than `MAX_INTERVALS`.
    """
    factor = gcd(first, second)
    pair = CountPair(first // factor, second // factor)
    limit = MAX_INTERVALS + 1 if fewer_than is None else min(fewer_than, MAX_INTERVALS + 1)
    if least_intervals(*pair) >= limit:
        return
    steps = forced_steps(*pair)
    pairs = list(islice(subtractions(*pair), steps + 1))
    balanced = _balanced(pairs[-1], effort, limit - steps)
    yield from mapped(balanced, lambda scheme: after_euclid(pairs, scheme).times(factor))


def forced_steps(first: int, second: int) -> int:
    """Return how many of Euclid's steps every scheme of `schemes` begins with."""
    few, many = sorted((first, second))
    return max(0, many // few - _MAX_RATIO + 1) if few else 0


def _balanced(pair: CountPair, effort: float, limit: int) -> Search[TwoTypeScheme]:
    """Yield ever shorter schemes for counts that are close together."""
    least = least_intervals(*pair)
    pairs = list(islice(subtractions(*pair), max(0, limit)))
    # The Euclidean scheme has an interval for each pair, if the list has reached the last.
    euclidean = after_euclid(pairs) if len(pairs) < limit else None
    if scheme := (least < len(pairs) and radix(*pair, len(pairs))) or euclidean:
        yield found(scheme)
        limit = len(scheme.lengths)
    if least >= limit or not effort:
        return
    if pair.agents <= _MAX_EXHAUSTIVE:
        yield from _exhaustive(pair, range(least, limit))
    elif steps := _steps(pair.agents, limit, effort):
        # Imported on demand, as most plans never need it.
        from whistlestop.search.two_types.matrix_search import search_matrices

        yield from search_matrices(pair, limit, steps)


def _exhaustive(pair: CountPair, sizes: range) -> Search[TwoTypeScheme]:
    """Yield the shortest scheme with whole lengths, if its size is among `sizes`."""
    for index, intervals in enumerate(sizes):
        for scheme in attempts(*pair, intervals):
            if scheme:
                yield found(scheme)
                return
            yield done(index / len(sizes))


def _steps(agents: int, intervals: int, effort: float) -> float:
    """Return the budget of the tabu search."""
    is_left = agents > VAST and intervals <= _SHORT_ENOUGH * agents.bit_length()
    return _STEPS * (max(0, effort - 1) if is_left else effort)
