"""What moves between types of agent at each halt. `handovers.py` has it by single agents."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice, pairwise
from typing import NamedTuple

from whistlestop.model.plan import Plan


class Move(NamedTuple):
    """`size` objects from `first` on go from one type to another. None is the shelf."""

    first: int
    size: int
    source: int | None
    target: int | None


def moves_by_halt(plan: Plan, halts: int) -> dict[Fraction, list[Move]]:
    """Return the first `halts` halts in order of time, each with its moves in order of objects.

    The cyclic scheme lists none, since every object moves at every halt.
    """
    moves: dict[Fraction, list[Move]] = {time: [] for time in islice(plan.halt_times(), halts)}
    if plan.rotation:
        return moves
    until = next(reversed(moves), Fraction(-1))
    # A long fraction is slow to hash.
    by_ratio = {time.as_integer_ratio(): listed for time, listed in moves.items()}
    for first, (size, legs, copies) in zip(plan.first_objects, plan.cohorts, strict=False):
        for left, taken in pairwise(legs):
            changes: list[tuple[Fraction, Fraction, int | None, int | None]]
            if (left.end, left.end_step) == (taken.start, taken.start_step):
                changes = [(left.end, left.end_step, left.type, taken.type)]
            else:
                changes = [
                    (left.end, left.end_step, left.type, None),
                    (taken.start, taken.start_step, None, taken.type),
                ]
            for time, step, source, target in changes:
                for copy, count in _copies_by(until, time, step, copies):
                    at = time + copy * step if copy else time
                    move = Move(first + copy * size, count * size, source, target)
                    by_ratio[at.as_integer_ratio()].append(move)
    return moves


def _copies_by(
    until: Fraction, time: Fraction, step: Fraction, copies: int
) -> Iterator[tuple[int, int]]:
    """Yield (first copy, how many) for each moment up to `until` at which copies move."""
    if not step:
        yield from [(0, copies)] if time <= until else []
    elif step > 0:
        yield from ((copy, 1) for copy in range(min(copies, (until - time) // step + 1)))
    else:
        yield from ((copy, 1) for copy in range(max(0, -((time - until) // step)), copies))
