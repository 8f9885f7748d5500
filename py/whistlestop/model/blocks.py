"""A plan cut into rectangles for drawing: runs of objects that sit in runs of seats."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.cohort import Cohort, Leg
from whistlestop.model.plan import Plan

# A run of whole objects with more copies than this stays one block.
_LONG_RUN = 50
_MAX_SEATED_LEGS = 12_000
_MAX_LEGS = 60_000


class Block(NamedTuple):
    """Objects from `first` on. On each leg they start in a row of seats from that leg's seat."""

    first: int
    cohort: Cohort
    seats: tuple[int, ...]


class Blocks(NamedTuple):
    """A plan's blocks. Unless `numbered`, the seats are made up, and only avoid overlap."""

    blocks: list[Block]
    numbered: bool


def blocks_of(plan: Plan) -> Blocks:
    """Return the blocks that draw a plan. A long run of whole objects is one block with copies."""
    if plan.halts > limits.MAX_HALTS_DRAWN:
        raise LimitError(
            f"The plan has {plan.halts:,} stops and at most {limits.MAX_HALTS_DRAWN:,} can be "
            "drawn. Give the handover a cost or cap the stops, with the method best."
        )
    _require_drawable(sum(len(c.legs) * (1 if _is_run(c) else c.copies) for c in plan.cohorts))
    blocks: list[Block] = []
    spare = _MAX_SEATED_LEGS
    for index, copy, whole in _pieces(plan):
        seated = _seated(plan, index, copy, whole)
        spare -= (len(seated) - 1) * len(whole.cohort.legs)
        if not seated or spare < 0:
            return Blocks(_stacked(plan, [piece for _, _, piece in _pieces(plan)]), False)
        blocks += seated
    return Blocks(blocks, True)


def _require_drawable(legs: int) -> None:
    if legs > _MAX_LEGS:
        raise LimitError(
            f"The plan has more than {_MAX_LEGS:,} distinct legs, too many to draw. "
            "Try fewer distinct times, or download it as JSON."
        )


def _is_run(cohort: Cohort) -> bool:
    """Return whether a cohort is a long run of whole objects, made back to back."""
    leg = cohort.legs[0]
    follows = leg.start_step == leg.end_step == leg.end - leg.start
    return len(cohort.legs) == 1 and follows and cohort.copies > _LONG_RUN


def _pieces(plan: Plan) -> Iterator[tuple[int, int, Block]]:
    """Yield (cohort, copy, block) for each copy of a cohort, or for a whole run."""
    for index, (first, cohort) in enumerate(zip(plan.first_objects, plan.cohorts, strict=False)):
        for copy, piece in enumerate([cohort] if _is_run(cohort) else cohort.each_copy()):
            yield index, copy, Block(first + copy * cohort.size, piece, ())


def _seated(plan: Plan, index: int, copy: int, whole: Block) -> list[Block]:
    """Return the block, cut wherever a leg's seats jump; nothing if that cannot be done."""
    by_leg = []
    for leg in range(len(whole.cohort.legs)):
        stretches = plan.seating.stretches(index, copy, leg)
        if stretches is None:
            return []
        by_leg.append(stretches)
    cuts = sorted({place for stretches in by_leg for place, _ in stretches})
    if whole.cohort.copies > 1 and len(cuts) > 1:
        return []
    return [
        Block(
            whole.first + place,
            whole.cohort._replace(size=stop - place),
            tuple(_seat_at(stretches, place) for stretches in by_leg),
        )
        for place, stop in pairwise([*cuts, whole.cohort.size])
    ]


def _seat_at(stretches: list[tuple[int, int]], place: int) -> int:
    start, seat = stretches[bisect_right(stretches, place, key=lambda pair: pair[0]) - 1]
    return seat + place - start


def _stacked(plan: Plan, pieces: list[Block]) -> list[Block]:
    """Return the blocks with made-up seats, stacked within each type whenever one comes or goes."""
    legs: list[list[tuple[Leg, int]]] = [[] for _ in pieces]
    spans = [
        (leg._replace(end=leg.in_copy(piece.cohort.copies - 1).end), index)
        for index, piece in enumerate(pieces)
        for leg in piece.cohort.legs
    ]
    moments = sorted({time for leg, _ in spans for time in (leg.start, leg.end)})
    _require_drawable(len(moments) * len(pieces) // 10)
    rank = {time: at for at, time in enumerate(moments)}
    filled = [[0] * len(moments) for _ in plan.team.types]
    for leg, index in spans:
        cohort, taken = pieces[index].cohort, filled[leg.type]
        for at in range(rank[leg.start], rank[leg.end]):
            joins = at > rank[leg.start] and (cohort.copies > 1 or legs[index][-1][1] == taken[at])
            if not joins:
                legs[index].append((leg._replace(start=moments[at]), taken[at]))
            if cohort.copies == 1:
                legs[index][-1] = (legs[index][-1][0]._replace(end=moments[at + 1]), taken[at])
            taken[at] += cohort.size
    return [
        Block(
            first,
            cohort if cohort.copies > 1 else cohort._replace(legs=tuple(leg for leg, _ in lined)),
            tuple(seat for _, seat in lined),
        )
        for (first, cohort, _), lined in zip(pieces, legs, strict=True)
    ]
