"""Bin packing by bin completion: whether whole jobs fit the machines by a given time.

The machine with the least capacity has the fewest loads to choose from, so it is filled first: in
every way that leaves no room for another job, and wastes no more than can be spared. A search that
ends within its budget, with nothing left out, is a proof.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from whistlestop.progress import Budget, Work
from whistlestop.search.assignment.instance import AssignmentInstance, Load, Stock, without
from whistlestop.search.assignment.subset_sums import SubsetSums

# With more machines of a class left than this, a good load is given to as many as can have it.
_MOST_ONE_BY_ONE = 12
_MOST_COUNTED = 60


class _PartialPacking(NamedTuple):
    stock: Stock
    machines: tuple[int, ...]
    spare: int
    loads: tuple[Load, ...]


def bin_packing(instance: AssignmentInstance, time: int, budget: Budget) -> Work[list[Load] | None]:
    """Return loads that end by a time. None proves that there are none, if `budget.complete`."""
    stock, machines = instance.stock, [each.machines for each in instance.classes]
    capacities = [each.capacity(time) for each in instance.classes]
    room = sum(count * capacity for count, capacity in zip(machines, capacities, strict=True))
    spare = room - instance.work(stock)
    stack = [iter([_PartialPacking(stock, tuple(machines), spare, ())] * (spare >= 0))]
    seen = set()
    while stack:
        state = next(stack[-1], None)
        if state is None:
            stack.pop()
        elif not state.stock:
            return list(state.loads)
        elif budget.left <= 0:
            budget.complete = False
            break
        elif (key := (state.machines, *state.stock.items())) not in seen:
            seen.add(key)
            stack.append(_completions(instance, capacities, state, budget))
        yield from budget.spend()
    return None


def _completions(
    instance: AssignmentInstance, capacities: Sequence[int], state: _PartialPacking, budget: Budget
) -> Iterator[_PartialPacking]:
    """Yield the packings with one more machine filled, unless a bound rules them all out."""
    (stock, machines, spare, loads), sizes, only = state, instance.sizes, instance.only
    largest = sizes[next(iter(stock))]
    kinds = sorted((kind for kind, free in enumerate(machines) if free), key=capacities.__getitem__)
    budget.spent += 10 + 2 * len(machines)
    if not kinds or capacities[kinds[-1]] < largest:
        return
    if only:
        stocks = {k: {at: n for at, n in stock.items() if k in only[at]} for k in kinds}
        if not all(
            any(machines[k] and capacities[k] >= sizes[at] for k in only[at]) for at in stock
        ):
            return
        sums = {k: SubsetSums(sizes, stocks[k], capacities[k], budget) for k in kinds}
    else:
        stocks = dict.fromkeys(kinds, stock)
        sums = dict.fromkeys(kinds, SubsetSums(sizes, stock, capacities[kinds[-1]], budget))
    waste = {kind: capacities[kind] - sums[kind].fullest(capacities[kind]) for kind in kinds}
    free = spare - sum(waste[kind] * machines[kind] for kind in kinds)
    if free < 0 or _too_many(sizes, stock, [(capacities[kind], machines[kind]) for kind in kinds]):
        return
    kind = next(kind for kind in kinds if waste[kind] < capacities[kind])
    full, share = capacities[kind] - waste[kind], free // sum(machines)
    # Loads that waste no more than their share come first.
    for least, most in (0, share), (share + 1, free):
        # Among equal machines, any one may as well take the largest job.
        for load in sums[kind].between(full - most, full - least, with_largest=kind == kinds[-1]):
            room = capacities[kind] - instance.work(load)
            budget.spent += 4 + len(stock) // 3
            if budget.left <= 0:
                budget.complete = False
                return
            left = without(stock, load)
            smallest = next((at for at in reversed(left) if at in stocks[kind]), None)
            if smallest is not None and sizes[smallest] <= room:
                continue
            times = 1
            if machines[kind] > _MOST_ONE_BY_ONE:
                times = min(machines[kind], *(stock[index] // n for index, n in load.items()))
                times = max(1, min(times, spare // room) if room else times)
                budget.complete &= times == 1
            yield _PartialPacking(
                left if times == 1 else without(stock, load, times),
                (*machines[:kind], machines[kind] - times, *machines[kind + 1 :]),
                spare - times * room,
                (*loads, Load(kind, times, load)),
            )


def _too_many(sizes: Sequence[int], stock: Stock, rooms: list[tuple[int, int]]) -> bool:
    """Return whether machines, given as (capacity, how many), could not hold so many jobs.

    None holds more than it could of the smallest. Those that hold as many as that must do so
    together, which they cannot if even the smallest jobs outweigh them.
    """
    if (jobs := sum(stock.values())) > _MOST_COUNTED:
        return False
    rising = (sizes[index] for index in reversed(stock) for _ in range(stock[index]))
    least = list(accumulate(rising, initial=0))
    most = [(bisect_right(least, capacity) - 1, capacity, machines) for capacity, machines in rooms]
    short = sum(held * machines for held, _, machines in most) - jobs
    # At most `short` machines hold fewer than their most.
    return short < 0 or any(
        machines > short
        and least[min(jobs, held * (machines - short))] > capacity * (machines - short)
        for held, capacity, machines in most
    )
