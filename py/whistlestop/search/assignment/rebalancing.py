"""Local search that pools the jobs of two machines and shares them out again.

Each move is a two-way number partitioning. Sizes of few digits are split exactly, by subset sums
held as the bits of one integer. Longer ones are split by the differencing method of Karmarkar and
Karp, or rounded first; either way the move is judged by the exact sizes. When pairs stall, a few
machines at a time are packed afresh: a large neighbourhood search.
"""

from collections import Counter
from collections.abc import Sequence
from copy import copy
from heapq import heapify, heappop, heapreplace
from random import Random

from whistlestop.progress import Budget, Work, as_search, results
from whistlestop.search.assignment.bin_packing import bin_packing
from whistlestop.search.assignment.instance import AssignmentInstance, Load

# Of a table of subset sums: the jobs in it, and the sums that it tells apart.
_MOST_POOLED, _MOST_SUMS = 64, 1 << 19
_MOST_DIFFERENCED = 1_000
_SUMS_A_STEP = 12_000
# The search gives up after so many moves for each machine in which the last one gains nothing.
_PATIENCE = 400
_WORSENING = 0.1
# Of a repacking: the jobs in it, its budget, and the fruitless moves between one and the next.
_MOST_REPACKED, _STEPS_TO_REPACK, _MOVES_A_REPACKING = 26, 20_000, 20
# Sizes of many digits seldom meet the bound. Within this part of it, a float could barely tell.
_CLOSE_ENOUGH = 10**15


class Rebalancing:
    """An assignment as a list of jobs for each machine, and the moves that improve it."""

    def __init__(self, instance: AssignmentInstance, loads: Sequence[Load], budget: Budget) -> None:
        self._instance, self._budget, self._chance = instance, budget, Random(0).random
        self._kinds = [load.kind for load in loads for _ in range(load.machines)]
        self._jobs = [
            list(Counter(load.stock).elements()) for load in loads for _ in range(load.machines)
        ]
        busy, jobs = Counter(self._kinds), sum(instance.stock.values())
        for kind, each in enumerate(instance.classes):
            idle = min(each.machines, jobs) - busy[kind]
            self._kinds += [kind] * idle
            self._jobs += [[] for _ in range(idle)]
        self._classes = [instance.classes[kind] for kind in self._kinds]
        self._ends = [self._finish(*each) for each in enumerate(self._jobs)]

    def loads(self) -> list[Load]:
        """Return the assignment as it stands."""
        lists = zip(self._kinds, self._jobs, strict=True)
        return [Load(kind, 1, dict(Counter(sorted(jobs)))) for kind, jobs in lists if jobs]

    def run(self, bound: int) -> Work[None]:
        """Make moves until the makespan meets a bound, the budget is spent or no move gains."""
        ends, machines, fruitless = self._ends, len(self._ends), 0
        patience = min(_PATIENCE * machines, sum(map(len, self._jobs)) ** 2)
        while machines > 1 and self._budget.left > 0 and fruitless < patience:
            if (latest := max(ends)) <= bound + bound // _CLOSE_ENOUGH:
                return
            last = ends.index(latest)
            # Moves between other machines change what the last one can be offered.
            one = self._below(machines) if fruitless > 2 and self._chance() < 0.3 else last
            if fruitless:
                other = (one + 1 + self._below(machines - 1)) % machines
            else:
                other = min(range(machines), key=lambda at: (at == one, ends[at]))
            # Now and then a pair may end as late as the last machine, to leave a local optimum.
            limit = latest if fruitless > machines and self._chance() < _WORSENING else bound
            self._move(one, other, bound, limit, fruitless)
            fruitless = (
                0
                if last in (one, other) and max(ends[one], ends[other]) < latest
                else fruitless + 1
            )
            if fruitless > 5 * machines and not fruitless % _MOVES_A_REPACKING:
                fruitless *= not self._repack(last, bound)
            yield from self._budget.spend(20 + machines // 8)

    def _move(self, one: int, other: int, bound: int, limit: int, fruitless: int) -> None:
        """Share out some jobs of two machines again, unless the later of them would end later."""
        sizes, only, kinds = self._instance.sizes, self._instance.only, self._kinds
        both = [(job, at) for at in (one, other) for job in self._jobs[at]]
        both.sort(key=lambda _: self._chance())
        self._budget.spent += len(both) // 2
        pair = {kinds[one], kinds[other]}
        movable = [at for at, (job, _) in enumerate(both) if not only or pair <= only[job]]
        is_exact = sum(sizes[both[at][0]] for at in movable[:_MOST_POOLED]) < 2 * _MOST_SUMS
        by_sums = is_exact or fruitless % 2
        most = _MOST_POOLED if by_sums else _MOST_DIFFERENCED
        # Differencing always gives one pool the same split, so later tries leave a few jobs out.
        pooled = set(movable[bool(fruitless and not by_sums) * self._below(4) :][:most])
        pool = [job for at, (job, _) in enumerate(both) if at in pooled]
        fixed = [each for at, each in enumerate(both) if at not in pooled]
        mine, yours = ([job for job, at in fixed if at == machine] for machine in (one, other))
        total = sum(sizes[job] for job, _ in both)
        wanted = self._work_for(one, other, total, bound, fruitless)
        wanted -= sum(sizes[job] for job in mine)
        weights = [sizes[job] for job in pool]
        wanted = max(0, min(wanted, sum(weights)))
        split = self._by_subset_sums if by_sums else self._by_differencing
        for taken in split(weights, wanted):
            first = mine + [job for job, is_mine in zip(pool, taken, strict=True) if is_mine]
            second = yours + [job for job, is_mine in zip(pool, taken, strict=True) if not is_mine]
            ends = self._finish(one, first), self._finish(other, second)
            if max(ends) <= max(self._ends[one], self._ends[other], limit):
                self._jobs[one], self._jobs[other] = first, second
                self._ends[one], self._ends[other] = ends

    def _repack(self, last: int, bound: int) -> bool:
        """Pack the last machine and a few others again, and return whether they end sooner."""
        chosen, stock = [last], Counter(self._jobs[last])
        for at in sorted(range(len(self._jobs)), key=lambda _: self._chance()):
            if at != last and stock.total() + len(self._jobs[at]) <= _MOST_REPACKED:
                chosen.append(at)
                stock.update(self._jobs[at])
        if len(chosen) < 3:
            return False
        part, kinds = copy(self._instance), [self._kinds[at] for at in chosen]
        part.stock = dict(sorted(stock.items()))
        part.classes = [c._replace(machines=kinds.count(k)) for k, c in enumerate(part.classes)]
        budget = Budget(_STEPS_TO_REPACK)
        aim = (bound + self._ends[last] - 1) // 2 if self._below(2) else self._ends[last] - 1
        loads = next(results(as_search(bin_packing(part, aim, budget))), None)
        self._budget.spent += budget.spent + len(self._jobs)
        lists = [(load.kind, load.stock) for load in loads or () for _ in range(load.machines)]
        for at, kind in zip(chosen, kinds, strict=True) if loads else ():
            own = next((place for place, each in enumerate(lists) if each[0] == kind), None)
            self._jobs[at] = [] if own is None else list(Counter(lists.pop(own)[1]).elements())
            self._ends[at] = self._finish(at, self._jobs[at])
        return bool(loads)

    def _work_for(self, one: int, other: int, total: int, bound: int, fruitless: int) -> int:
        """Return how much of two machines' work to aim to give to `one`."""
        first, second = self._classes[one], self._classes[other]
        least, most = total - second.capacity(bound), first.capacity(bound)
        if not fruitless:
            # One of them just meets the bound, and needs no further move.
            return max(least, most)
        if least <= most:
            # Any split within the bound will do, and a random one moves the slack about.
            return least + (most - least + 1) * self._below(1024) // 1024
        return (second.start - first.start + total * second.pace) // (first.pace + second.pace)

    def _by_subset_sums(self, weights: list[int], wanted: int) -> list[list[bool]]:
        """Return the subsets whose sums lie nearest to the one wanted, on either side."""
        grain = sum(weights) // (2 * _MOST_SUMS) + 1
        weights, wanted = [(each + grain // 2) // grain for each in weights], wanted // grain
        mask, sums = (2 << wanted + max(weights, default=0)) - 1, [1]
        for weight in weights:
            sums.append((sums[-1] | sums[-1] << weight) & mask)
        self._budget.spent += len(weights) * (1 + wanted // _SUMS_A_STEP)
        below, above = sums[-1] & (2 << wanted) - 1, sums[-1] >> wanted + 1
        nearest = [wanted + (above & -above).bit_length()] * bool(above) + [below.bit_length() - 1]
        subsets = []
        for left in nearest:
            taken = [False] * len(weights)
            for at in reversed(range(len(weights))):
                if not sums[at] & 1 << left:
                    taken[at], left = True, left - weights[at]
            subsets.append(taken)
        return subsets

    def _by_differencing(self, weights: list[int], wanted: int) -> list[list[bool]]:
        """Return a subset whose sum is near the one wanted, by Karmarkar and Karp's method."""
        self._budget.spent += 2 * len(weights)
        # With one more weight on the lighter side, the two sides should be equal.
        lacking = sum(weights) - 2 * wanted
        heap = [(-weight, at) for at, weight in enumerate([*weights, abs(lacking)])]
        heapify(heap)
        opposed = []
        while len(heap) > 1:
            larger, kept = heappop(heap)
            opposed.append((kept, heap[0][1]))
            heapreplace(heap, (larger - heap[0][0], kept))
        sides = [False] * (len(weights) + 1)
        for kept, dropped in reversed(opposed):
            sides[dropped] = not sides[kept]
        return [[(side == sides[-1]) == (lacking >= 0) for side in sides[:-1]]]

    def _finish(self, machine: int, jobs: list[int]) -> int:
        return self._classes[machine].finish(sum(map(self._instance.sizes.__getitem__, jobs)))

    def _below(self, limit: int) -> int:
        return int(self._chance() * limit)
