"""The LPT rule for counted jobs and machines: the largest job goes where it would end soonest."""

from heapq import heappop, heappush
from typing import NamedTuple

from whistlestop.progress import Budget, Work, done
from whistlestop.search.assignment.instance import AssignmentInstance, Load, Stock


class _EqualLoads(NamedTuple):
    """Machines of one class with the same load so far. `order` breaks ties in a heap."""

    work: int
    order: int
    machines: int
    stock: Stock


def longest_first(instance: AssignmentInstance) -> Work[list[Load]]:
    """Return the loads of the LPT rule. The cost follows the distinct sizes, not the counts."""
    classes, pauses, order = instance.classes, Budget(0), 0
    heaps = [[_EqualLoads(0, 0, each.machines, {})] for each in classes]
    groups = len(heaps)
    for index, count in instance.stock.items():
        size, kinds, steps = instance.sizes[index], instance.kinds_for(index), 0
        if count > 2 * groups:
            count -= _in_bulk(instance, heaps, index, count)
            steps += 40 * groups
        while count:
            ends = [classes[kind].finish(heaps[kind][0].work + size) for kind in kinds]
            heap = heaps[kinds[ends.index(min(ends))]]
            least, order = heappop(heap), order + 1
            taken, stock = min(count, least.machines), least.stock
            if taken < least.machines:
                heappush(heap, least._replace(machines=least.machines - taken, stock=dict(stock)))
                groups += 1
            stock[index] = stock.get(index, 0) + 1
            heappush(heap, _EqualLoads(least.work + size, order, taken, stock))
            count, steps = count - taken, steps + 2 + len(kinds) // 4
        if pauses.spend(steps):
            yield done(0)
    return [
        Load(kind, group.machines, group.stock)
        for kind, heap in enumerate(heaps)
        for group in heap
        if group.stock
    ]


def _in_bulk(
    instance: AssignmentInstance, heaps: list[list[_EqualLoads]], index: int, count: int
) -> int:
    """Assign jobs of one size until no machine has more than one to come, and return how many."""
    size = instance.sizes[index]
    open_to = [(instance.classes[kind], heaps[kind]) for kind in instance.kinds_for(index)]

    def each(group: _EqualLoads, capacity: int) -> int:
        return max(0, (capacity - group.work) // size)

    def placed(end: int) -> int:
        rooms = ((kind.capacity(end), heap) for kind, heap in open_to)
        return sum(group.machines * each(group, room) for room, heap in rooms for group in heap)

    fastest, heap = min(open_to, key=lambda pair: pair[0].pace)
    step = size * fastest.pace
    short, enough = 0, count + 2 + (fastest.start + heap[0].work * fastest.pace) // step
    while enough - short > 1:
        middle = (short + enough) // 2
        short, enough = (middle, enough) if placed(middle * step) <= count else (short, middle)
    total = placed(short * step)
    for kind, heap in open_to:
        for at, group in enumerate(heap):
            if more := each(group, kind.capacity(short * step)):
                group.stock[index] = more
                heap[at] = group._replace(work=group.work + more * size)
        heap.sort()
    return total
