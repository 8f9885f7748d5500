"""Check that no agent is in two places.

That holds exactly when no type ever has more objects than agents, since intervals that overlap at
most k deep fit on k agents (an interval graph is perfect).
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate

from whistlestop.errors import LimitError
from whistlestop.model.plan import Plan
from whistlestop.numerals import counted, written
from whistlestop.progress import Search, found, spending
from whistlestop.verifier.progressions import (
    Progression,
    ProgressionSum,
    Ratio,
    in_ticks,
    length,
    progression,
    scale_of,
)

_MAX_CHANGES = 1_000_000


def load_faults(plan: Plan) -> Search[str]:
    """Yield the first overload of each type, by a sweep through time."""
    team = plan.team
    changes: list[Counter[Ratio]] = [Counter() for _ in team.types]
    progressions: list[list[tuple[Progression, int]]] = [[] for _ in team.types]
    for cohort in plan.cohorts:
        size, copies = cohort.size, cohort.copies
        for leg in cohort.legs:
            ends = (leg.start, leg.start_step, size), (leg.end, leg.end_step, -size)
            for time, step, change in ends:
                if copies > 1 and step:
                    progressions[leg.type].append((progression(time, step, copies), change))
                else:
                    changes[leg.type][time.as_integer_ratio()] += change * copies
        yield spending(len(cohort.legs))
    overloads = []
    for kind, agents in enumerate(team.quotas):
        moments = sorted(_net_changes(changes[kind], progressions[kind]))
        loads = zip(moments, accumulate(change for _, change in moments), strict=True)
        overloads += [(time, kind, load) for (time, _), load in loads if load > agents][:1]
        yield spending(len(changes[kind]) + len(progressions[kind]))
    for time, kind, load in sorted(overloads):
        yield found(
            f"A worker is in two places: at {written(time, team.unit)}, {load:,} items are with "
            f"the {written(team.types[kind].time, team.unit)} type, which has "
            f"{counted(team.quotas[kind], 'worker')}."
        )


def _net_changes(
    singles: Counter[Ratio], progressions: list[tuple[Progression, int]]
) -> Iterator[tuple[Fraction, int]]:
    """Yield each moment at which a type's load changes, once, with the change."""
    scale = scale_of(each for each, _ in progressions)
    by_tick: defaultdict[int, int] = defaultdict(int)
    listed = 0
    for run, change in ProgressionSum(
        (in_ticks(each, scale), change) for each, change in progressions
    ):
        listed += length(run)
        if listed > _MAX_CHANGES:
            raise LimitError(
                f"The plan's load changes more than {_MAX_CHANGES:,} times, too often to "
                "verify. Let each copy of a cohort start as the one before it ends."
            )
        for tick in run:
            by_tick[tick] += change
    for (above, below), change in singles.items():
        factor, rest = divmod(scale, below)
        if not rest:
            by_tick[above * factor] += change
        elif change:
            yield Fraction(above, below), change
    yield from ((Fraction(tick, scale), change) for tick, change in by_tick.items() if change)
