"""The search for the least makespan when each job stays on one machine (Q | M_j | C_max).

It starts from the LPT rule, and rebalances pairs of machines until the lower bound is met. What
is left of the gap is bisected, by asking bin packing whether the jobs fit by a given time.

>>> from whistlestop.progress import final
>>> print(*final(assign([Fraction(size) for size in (3, 3, 2, 2, 2)], [Fraction(1)] * 2))[1:3])
6 6
"""

from collections import Counter
from collections.abc import Collection, Sequence
from fractions import Fraction
from math import ceil
from typing import NamedTuple

from whistlestop.progress import Budget, Search, found, mapped, rescaled
from whistlestop.search.assignment.bin_packing import bin_packing
from whistlestop.search.assignment.instance import (
    MOST_LISTED,
    AssignmentInstance,
    Load,
    LoadBound,
    common_measure,
)
from whistlestop.search.assignment.longest_first import longest_first
from whistlestop.search.assignment.rebalancing import Rebalancing

# At effort 1: a second or two, where no proof comes sooner.
STEPS = 3_000_000
TRIED_ALL = "Every assignment was tried or ruled out, and none ends before {}."

_SHARE_TO_REBALANCE = 0.5
# Showing a large assignment is dear, so the first is shown only if the search goes on this long.
_STEPS_BEFORE_SHOWING = 300_000
# Bin packing has no chance of beating the local search with more sizes than this.
_MOST_PACKED = 200


class CountedAssignment(NamedTuple):
    """Loads that end at `makespan`, and a lower `bound` whose `reason` has {} for its time."""

    loads: list[Load]
    makespan: Fraction
    bound: Fraction
    reason: str


class JobAssignment(NamedTuple):
    """The index of each job's machine, with the figures of a `CountedAssignment`."""

    machine_of: tuple[int, ...]
    makespan: Fraction
    bound: Fraction
    reason: str


def assign(
    sizes: Sequence[Fraction],
    speeds: Sequence[Fraction],
    free_from: Sequence[Fraction] = (),
    only: Sequence[Collection[int]] = (),
    effort: float = 1,
) -> Search[JobAssignment]:
    """Yield assignments of single jobs to single machines, each quicker or with a higher bound.

    `only` has, for each job, the indexes of the machines that can take it, which are one or more.
    """
    starts, unit = free_from or [Fraction(0)] * len(speeds), common_measure(sizes)
    sets = [frozenset(each) for each in only]
    distinct = list(dict.fromkeys(sets))
    members: dict[tuple[Fraction, Fraction, tuple[bool, ...]], list[int]] = {}
    for at, (speed, start) in enumerate(zip(speeds, starts, strict=True)):
        members.setdefault((speed, start, tuple(at in each for each in distinct)), []).append(at)
    classes = list(members.values())
    kinds = {each: frozenset(k for k, c in enumerate(classes) if c[0] in each) for each in distinct}
    alike: dict[tuple[int, frozenset[int]], list[int]] = {}
    for job, size in enumerate(sizes):
        alike.setdefault((size // unit, kinds[sets[job]] if only else frozenset()), []).append(job)
    ranked = sorted(alike, key=lambda key: (-key[0], len(key[1])))
    instance = AssignmentInstance(
        [size for size, _ in ranked],
        {index: len(alike[key]) for index, key in enumerate(ranked)},
        [speed / unit for speed, _, _ in members],
        list(map(len, classes)),
        [start for _, start, _ in members],
        [fits for _, fits in ranked] if any(len(s) < len(speeds) for s in distinct) else (),
    )

    def listed(counted: CountedAssignment) -> JobAssignment:
        free, waiting = list(map(iter, classes)), [iter(alike[key]) for key in ranked]
        machine_of = [0] * len(sizes)
        for load in counted.loads:
            for _ in range(load.machines):
                machine = next(free[load.kind])
                for index in Counter(load.stock).elements():
                    machine_of[next(waiting[index])] = machine
        return JobAssignment(tuple(machine_of), *counted[1:])

    return mapped(assignments(instance, STEPS * effort), listed)


def assignments(
    instance: AssignmentInstance, steps: float, earliest: Fraction = Fraction(0)
) -> Search[CountedAssignment]:
    """Yield assignments, each quicker or with a higher bound. `earliest` is a known bound."""
    loads = yield from longest_first(instance)
    bound = instance.bound(ceil(earliest / instance.tick))
    budget = Budget(steps)

    def result() -> CountedAssignment:
        times = (instance.makespan(loads) * instance.tick, bound.time * instance.tick)
        return CountedAssignment(loads, *times, bound.reason)

    is_listed = sum(instance.stock.values()) <= MOST_LISTED
    if is_listed and budget.steps and instance.makespan(loads) > bound.time:
        part, is_shown = Budget(_SHARE_TO_REBALANCE * steps), False
        search = Rebalancing(instance, loads, part)
        for step in rescaled(search.run(bound.time), 0, _SHARE_TO_REBALANCE):
            if part.spent > _STEPS_BEFORE_SHOWING and not is_shown:
                is_shown = True
                yield found(result())
            yield step
        loads, budget.spent = search.loads(), part.spent
    if instance.only:
        bound = max(bound, instance.confined_bound(loads), key=lambda each: each.time)
    yield found(result())
    if is_listed and len(instance.stock) > _MOST_PACKED:
        return
    low, high, tries, is_provable = bound.time, instance.makespan(loads), 0, True
    while low < high and budget.left > 0:
        # One failure just below the best makespan is a whole proof, so every other try is there.
        is_close = is_provable and is_listed and not tries % 2
        aim = high - 1 if is_close else low if tries < 2 else (low + high - 1) // 2
        part, tries = Budget(min(budget.left, steps / 3)), tries + 1
        packing = bin_packing(instance, aim, part)
        better = yield from rescaled(packing, budget.share, part.steps / steps)
        budget.spent += part.spent + len(instance.classes)
        if better:
            loads, high = better, instance.makespan(better)
        elif part.complete or not is_close:
            low = min(each.finish(each.capacity(aim) + 1) for each in instance.classes)
            bound = LoadBound(low, TRIED_ALL) if part.complete else bound
        else:
            is_provable = False
        if better or part.complete:
            yield found(result())
