"""Square 0/1 matrices as schemes for two types, and a tabu search among them.

Let B have determinant d and adjugate A, and let L = A 1 and W = 1 A, each of which adds up to some
N. Then B L = d 1 and W B = d 1. So if L and W are positive (B is a completely mixed matrix game),
they are the lengths and the row counts of a scheme for the counts (N - d, d), whole without any
rounding. Changing one entry changes A by a matrix of rank one, so what every change would do to
d and N is known at once.
"""

from collections.abc import Iterator
from typing import NamedTuple

from whistlestop.search.portable_math import Chance
from whistlestop.search.two_types.scheme import CountPair, Row, TwoTypeScheme

# How much a miss in the ratio of the counts matters beside a miss in their size.
_RATIO_WEIGHT = 4
_TABU_STEPS = 12
_STEPS_TO_RESTART = 200


class BinaryMatrix(NamedTuple):
    """A 0/1 matrix that is a scheme, with the cofactors that make flipping an entry cheap."""

    # What a flip adds to each entry: 1 where it is 0, and -1 where it is 1.
    flips: list[list[int]]
    cofactors: list[list[int]]
    determinant: int
    lengths: list[int]
    counts: list[int]

    @property
    def masks(self) -> list[int]:
        return [sum(1 << at for at, flip in enumerate(line) if flip < 0) for line in self.flips]

    def flipped_lengths(self, row: int, column: int) -> list[int]:
        """Return the intervals' lengths if one entry were changed."""
        return self._updated(row, column, self.lengths, self.lengths[column], self.cofactors[row])

    def flipped_counts(self, row: int, column: int) -> list[int]:
        """Return the rows' counts if one entry were changed."""
        along = [line[column] for line in self.cofactors]
        return self._updated(row, column, self.counts, self.counts[row], along)

    def flipped(self, row: int, column: int) -> "BinaryMatrix | None":
        """Return the matrix with one entry changed, if that is a scheme too."""
        lengths = self.flipped_lengths(row, column)
        if min(lengths) <= 0 or min(counts := self.flipped_counts(row, column)) <= 0:
            return None
        flip, pivot, before = self.flips[row][column], self.cofactors[row], self.determinant
        after = before + flip * pivot[column]
        if after <= 0:
            return None
        cofactors = [
            [
                (after * entry - by * other) // before
                for entry, other in zip(line, pivot, strict=True)
            ]
            for line in self.cofactors
            for by in [flip * line[column]]
        ]
        flips = self.flips.copy()
        flips[row] = [*flips[row][:column], -flip, *flips[row][column + 1 :]]
        return BinaryMatrix(flips, cofactors, after, lengths, counts)

    def _updated(
        self, row: int, column: int, vector: list[int], weight: int, along: list[int]
    ) -> list[int]:
        """Return the lengths or counts after a flip: a rank-one update of the adjugate."""
        flip, before = self.flips[row][column], self.determinant
        after, by = before + flip * self.cofactors[row][column], flip * weight
        return [
            (after * entry - by * other) // before
            for entry, other in zip(vector, along, strict=True)
        ]


class Nesting(NamedTuple):
    """A scheme with one cell left open: a scheme for the smaller pair `rest` fills it."""

    masks: list[int]
    lengths: list[int]
    counts: list[int]
    row: int
    column: int
    rest: CountPair

    def filled(self, inner: TwoTypeScheme) -> TwoTypeScheme:
        """Return the scheme with `inner`, a scheme for `rest`, laid out in the open cell."""
        agents, width, column = self.rest.agents, len(inner.lengths), self.column
        stretched = (length * (self.lengths[column] // agents) for length in inner.lengths)
        rows: list[Row] = []
        for row, (count, mask) in enumerate(zip(self.counts, self.masks, strict=True)):
            around = mask % (1 << column) | mask >> column + 1 << column + width
            whole = [(agents, (mask >> column & 1) * ((1 << width) - 1))]
            for share, cell in inner.rows if row == self.row else whole:
                rows.append((count * share // agents, around | cell << column))
        return TwoTypeScheme(
            (*self.lengths[:column], *stretched, *self.lengths[column + 1 :]), tuple(rows)
        )


def nestings(matrix: BinaryMatrix, pair: CountPair) -> Iterator[Nesting]:
    """Yield the ways to make `pair` from the matrix and a copy with one entry flipped.

    The mix has `changed` parts of the flipped copy, and misses the pair's ratio by `changed` times
    the entry's length and count less than the matrix does. So that product must divide the miss.
    """
    miss = pair.second * sum(matrix.lengths) - pair.agents * matrix.determinant
    for row, count in enumerate(matrix.counts):
        if miss % count == 0:
            for column, length in enumerate(matrix.lengths):
                changed, over = divmod(miss // count * matrix.flips[row][column], length)
                if (
                    not over
                    and changed >= 0
                    and (nesting := _nesting(matrix, pair, row, column, changed))
                ):
                    yield nesting


def _nesting(
    matrix: BinaryMatrix, pair: CountPair, row: int, column: int, changed: int
) -> Nesting | None:
    flip = matrix.flips[row][column]
    parts, over = divmod(
        pair.second - flip * matrix.cofactors[row][column] * changed, matrix.determinant
    )
    kept = parts - changed
    if over or kept < 0:
        return None
    lengths, counts = (
        [kept * old + changed * new for old, new in zip(before, after, strict=True)]
        for before, after in (
            (matrix.lengths, matrix.flipped_lengths(row, column)),
            (matrix.counts, matrix.flipped_counts(row, column)),
        )
    )
    if min(*lengths, *counts) <= 0:
        return None
    rest = CountPair(kept, changed) if flip > 0 else CountPair(changed, kept)
    return Nesting(matrix.masks, lengths, counts, row, column, rest)


def tabu_search(order: int, share: float, agents: float, chance: Chance) -> Iterator[BinaryMatrix]:
    """Yield, without end, matrices for about `agents` with `share` of the second type."""
    while True:
        matrix = _circulant(order, share, chance)
        barred_until = [0] * order**2
        for step in range(_STEPS_TO_RESTART if matrix else 0):
            assert matrix is not None
            yield matrix
            misses = _misses(matrix, share, agents)
            for entry in sorted(range(order**2), key=misses.__getitem__):
                if barred_until[entry] <= step and (after := matrix.flipped(*divmod(entry, order))):
                    barred_until[entry] = step + 2 + int(chance() * _TABU_STEPS)
                    matrix = after
                    break
            else:
                break


def _misses(matrix: BinaryMatrix, share: float, agents: float) -> list[float]:
    """Return, for each entry, how far its flip leaves the determinant and ratio from the aim."""
    determinant, lengths = matrix.determinant, matrix.lengths
    weight = _RATIO_WEIGHT / (determinant * (1 - share))
    slope = weight * (share * sum(lengths) - determinant)
    off_size, off_ratio = determinant - share * agents, slope * determinant
    return [
        abs(off_size + flip * cofactor) + abs(off_ratio + flip * (slope * cofactor - by * length))
        for flips, cofactors, count in zip(
            matrix.flips, matrix.cofactors, matrix.counts, strict=True
        )
        for by in [weight * share * count]
        for flip, cofactor, length in zip(flips, cofactors, lengths, strict=True)
    ]


def _circulant(order: int, share: float, chance: Chance) -> BinaryMatrix | None:
    """Return a random circulant matrix, which is a scheme, or None if it is singular."""
    ones = min(order - 1, max(1, int(share * order + 1.4 * chance() - 0.2)))
    shifts = sorted(range(order), key=lambda _: chance())[:ones]
    entries = [[int((j - i) % order in shifts) for j in range(order)] for i in range(order)]
    # Gauss-Jordan without fractions (Bareiss) turns [B | I] into [d I | A], up to one sign.
    rows = [line + [int(i == j) for j in range(order)] for i, line in enumerate(entries)]
    last = 1
    for at in range(order):
        rows[at:] = sorted(rows[at:], key=lambda line: not line[at])
        pivot = rows[at]
        if not pivot[at]:
            return None
        rows = [
            [(pivot[at] * x - line[at] * y) // last for x, y in zip(line, pivot, strict=True)]
            for line in rows
        ]
        rows[at], last = pivot, pivot[at]
    sign = 1 if last > 0 else -1
    cofactors = [[sign * line[order + i] for line in rows] for i in range(order)]
    equal = [abs(last) // ones] * order
    return BinaryMatrix(
        [[1 - 2 * x for x in line] for line in entries], cofactors, abs(last), equal, equal
    )
