"""Repair a matrix for other counts into a scheme for a given pair, by changing two rows.

With two rows set aside, the whole lengths that suit all the others lie on a line, and Euclid's
algorithm finds a point of it. Meeting in the middle lists every row that is exact there. Two new
ones may then take the place of the old: the cofactors give all the counts, which must be whole and
not negative. That is likeliest when few objects followed the old rows.
"""

from collections.abc import Iterator
from itertools import combinations, compress
from math import gcd

from whistlestop.search.two_types.matrices import BinaryMatrix
from whistlestop.search.two_types.scheme import CountPair, Row, TwoTypeScheme

_LIGHTEST = 4
_MOST_NEW = 8

_Two = tuple[int, int]


def repairs(matrix: BinaryMatrix, pair: CountPair) -> Iterator[TwoTypeScheme | None]:
    """Yield, for each set of whole lengths that is tried, a scheme for the pair or None."""
    lightest = sorted(range(len(matrix.counts)), key=matrix.counts.__getitem__)[:_LIGHTEST]
    known = matrix.masks
    for aside in combinations(lightest, 2):
        if lengths := _whole_lengths(matrix, pair, aside):
            new = sorted(set(_exact_masks(lengths, pair.second)).difference(known))
            tried = (
                _rows(matrix, pair.second, aside, masks)
                for masks in combinations(new[:_MOST_NEW], 2)
            )
            rows = next(filter(None, tried), None)
            yield TwoTypeScheme(tuple(lengths), rows) if rows else None


def _whole_lengths(matrix: BinaryMatrix, pair: CountPair, aside: _Two) -> list[int] | None:
    """Return lengths that add up to the agents, for which every row but two is exact."""
    one, other = aside
    miss = pair.agents * matrix.determinant - pair.second * sum(matrix.lengths)
    factor = gcd(matrix.counts[one], matrix.counts[other])
    if miss % factor:
        return None
    miss, count, other_count = (
        n // factor for n in (miss, matrix.counts[one], matrix.counts[other])
    )
    # The two rows are off by amounts that, weighted by their counts, make up the miss.
    least = miss // (count + other_count) - other_count // 2
    off = least + (miss * pow(count, -1, other_count) - least) % other_count
    other_off = (miss - off * count) // other_count
    columns = zip(matrix.lengths, matrix.cofactors[one], matrix.cofactors[other], strict=True)
    scaled = [pair.second * length + off * a + other_off * b for length, a, b in columns]
    if min(scaled) <= 0 or any(length % matrix.determinant for length in scaled):
        return None
    return [length // matrix.determinant for length in scaled]


def _exact_masks(lengths: list[int], total: int) -> list[int]:
    """Return sets of the intervals that last `total`, by meeting in the middle."""
    middle = len(lengths) // 2
    wanted = _subset_sums(total, [-length for length in lengths[:middle]])
    given = _subset_sums(0, lengths[middle:])
    met = set(wanted).intersection(given)
    return [wanted.index(half) | given.index(half) << middle for half in met]


def _subset_sums(start: int, lengths: list[int]) -> list[int]:
    """Return `start` plus the sum of each subset, indexed by its bit mask."""
    sums = [start]
    for length in lengths:
        sums += [each + length for each in sums]
    return sums


def _rows(matrix: BinaryMatrix, places: int, aside: _Two, masks: _Two) -> tuple[Row, ...] | None:
    """Return the counted rows that fill every interval, with two new masks for the old."""
    order = len(matrix.counts)
    first, second = ([mask >> at & 1 for at in range(order)] for mask in masks)

    def shares(row: int) -> _Two:
        """Return how much of an old row each new one holds, times the determinant."""
        cofactors = matrix.cofactors[row]
        return sum(compress(cofactors, first)), sum(compress(cofactors, second))

    (a, b), (c, d) = map(shares, aside)
    if not (minor := a * d - b * c):
        return None
    one, other = (places * matrix.counts[row] for row in aside)
    uses, over = divmod(one * d - other * b, minor)
    other_uses, other_over = divmod(other * a - one * c, minor)
    if over or other_over or min(uses, other_uses) < 0:
        return None
    rows = list(zip((uses, other_uses), masks, strict=True))
    for row, (count, mask) in enumerate(zip(matrix.counts, matrix.masks, strict=True)):
        a, b = shares(row)
        left, over = divmod(places * count - uses * a - other_uses * b, matrix.determinant)
        if over or left < 0:
            return None
        rows.append((left, mask))
    return tuple((count, mask) for count, mask in rows if count)
