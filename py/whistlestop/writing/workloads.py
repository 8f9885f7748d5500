"""Who makes how many. An object that changes hands counts for each agent by the part done."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from whistlestop.errors import LimitError
from whistlestop.model.blocks import Block, blocks_of
from whistlestop.model.cohort import Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.working import Output

# Objects made, by the index of their lot. An order that is only a count is lot 0.
Made = dict[int, Fraction]
# For each type and seat: what is made there, less what is made in the seat before.
_Changes = list[defaultdict[int, defaultdict[int, Fraction]]]


class Workload(NamedTuple):
    """`agents` in a row from number `first`, all of one group, and what each of them makes."""

    first: int
    agents: int
    made: Made
    # True where the seats are too scattered to follow, so that `made` is the mean of the type.
    is_mean: bool = False


class _Portion(NamedTuple):
    """So many `seats` of a type, from `seat` on, each make this much more of a lot."""

    type: int
    seat: int
    seats: int
    lot: int
    made: Fraction


def workloads(plan: Plan) -> Iterator[Workload]:
    """Yield every agent's workload, in order of their numbers.

    >>> from whistlestop import solve
    >>> [str(load.made[0]) for load in workloads(solve("50m 80m 2h", 40, method="none"))]
    ['20', '12', '8']
    """
    team = plan.team
    changes, by_seat = _changes(plan)
    runs: dict[int, tuple[list[int], list[Made]]] = {}
    for placing in team.placings:
        if placing.type not in runs:
            runs[placing.type] = _runs(changes[placing.type])
        seats, made = runs[placing.type]
        stop = placing.seat + placing.size
        low, high = bisect_right(seats, placing.seat), bisect_right(seats, stop - 1)
        is_mean = not by_seat and team.quotas[placing.type] > 1
        edges = pairwise([placing.seat, *seats[low:high], stop])
        for run, (start, end) in enumerate(edges, low - 1):
            yield Workload(placing.agent + start - placing.seat, end - start, made[run], is_mean)


def _changes(plan: Plan) -> tuple[_Changes, bool]:
    """The changes, and whether they tell the seats of a type apart."""
    team = plan.team
    by_seat = True
    if not plan.order and plan.is_optimal and plan.objects >= team.agents:
        shares = _never_idle(plan)
    elif not plan.order and plan.working and plan.working.rule == "none":
        shares = _whole_objects(plan, plan.working.steps)
    elif blocks := _seated_blocks(plan):
        shares = _of_blocks(plan, blocks)
    else:
        shares, by_seat = _of_types(plan), False
    changes: _Changes = [defaultdict(lambda: defaultdict(Fraction)) for _ in team.types]
    for share in shares:
        changes[share.type][share.seat][share.lot] += share.made
        changes[share.type][share.seat + share.seats][share.lot] -= share.made
    return changes, by_seat


def _never_idle(plan: Plan) -> Iterator[_Portion]:
    for index, kind in enumerate(plan.team.types):
        yield _Portion(index, 0, kind.agents, 0, plan.makespan / kind.time)


def _whole_objects(plan: Plan, outputs: Iterable[Output]) -> Iterator[_Portion]:
    seated = [0] * len(plan.team.types)
    for kind, agents, each in outputs:
        yield _Portion(kind, seated[kind], agents, 0, Fraction(each))
        seated[kind] += agents


def _seated_blocks(plan: Plan) -> list[Block]:
    """The plan's blocks, if seats must be told apart and can be."""
    if len(plan.team.types) == plan.team.agents:
        return []
    try:
        drawn = blocks_of(plan)
    except LimitError:
        return []
    return drawn.blocks if drawn.numbered else []


def _of_blocks(plan: Plan, blocks: list[Block]) -> Iterator[_Portion]:
    for block in blocks:
        width = block.cohort.size
        for lot, size, start, stop in _lots(plan, block.first, block.cohort):
            for leg, seat in zip(block.cohort.legs, block.seats, strict=True):
                part = (leg.end - leg.start) / (plan.team.types[leg.type].time * size)
                # The objects fill the block's seats copy after copy.
                yield _Portion(leg.type, seat, width, lot, part * (stop // width - start // width))
                if start % width != stop % width:
                    yield _Portion(leg.type, seat, stop % width, lot, part)
                    yield _Portion(leg.type, seat, start % width, lot, -part)


def _of_types(plan: Plan) -> Iterator[_Portion]:
    for first, cohort in zip(plan.first_objects, plan.cohorts, strict=False):
        for lot, size, start, stop in _lots(plan, first, cohort):
            for leg in cohort.legs:
                kind = plan.team.types[leg.type]
                spent = _spent(cohort, leg, stop) - _spent(cohort, leg, start)
                yield _Portion(
                    leg.type, 0, kind.agents, lot, spent / (kind.time * size * kind.agents)
                )


def _lots(plan: Plan, first: int, cohort: Cohort) -> Iterator[tuple[int, Fraction, int, int]]:
    """Each lot in a cohort: its index, its size, and where it starts and stops in the cohort."""
    if not plan.order:
        yield 0, Fraction(1), 0, cohort.objects
        return
    firsts, start = plan.order.first_objects, 0
    lot = bisect_right(firsts, first) - 1
    while start < cohort.objects:
        stop = min(cohort.objects, firsts[lot + 1] - first)
        yield lot, plan.order.lots[lot].size, start, stop
        lot, start = lot + 1, stop


def _spent(cohort: Cohort, leg: Leg, objects: int) -> Fraction:
    """The time that a cohort's first `objects` spend on a leg, in all."""
    copies, rest = divmod(objects, cohort.size)
    drifts = cohort.size * (copies * (copies - 1) // 2) + rest * copies
    return objects * (leg.end - leg.start) + drifts * (leg.end_step - leg.start_step)


def _runs(changes: defaultdict[int, defaultdict[int, Fraction]]) -> tuple[list[int], list[Made]]:
    """The seats at which a new workload starts, and those workloads."""
    seats: list[int] = []
    loads: list[Made] = []
    for seat in sorted({0, *changes}):
        made = dict(loads[-1]) if loads else {}
        for lot, change in changes[seat].items():
            made[lot] = made.get(lot, 0) + change
        made = {lot: made[lot] for lot in sorted(made) if made[lot]}
        if not loads or made != loads[-1]:
            seats.append(seat)
            loads.append(made)
    return seats, loads
