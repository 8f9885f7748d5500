"""The optimum without preemption or precedence, by dynamic programming over sets of jobs.

First each machine's least cost is found for every set, as Held and Karp do for tours. Then the
sets are shared among the machines. A set is a bit mask, and indexes a table of costs.
"""

from collections.abc import Callable
from operator import add, itemgetter
from typing import NamedTuple

from whistlestop.progress import Work, spending
from whistlestop.scheduling.integers import IntegerProblem, Placement


class _CostTable(NamedTuple):
    """Some machines' least cost for each set of jobs, and a way to find its schedule."""

    costs: list[int]
    placements: Callable[[int], list[Placement]]


def subset_steps(scaled: IntegerProblem) -> int:
    """Return about how many steps `best_by_subsets` takes at most."""
    jobs, machines = min(len(scaled.sizes), 40), len(scaled.paces)
    steps: int = machines * jobs * 2**jobs // 2 + max(0, machines - 2) * 3**jobs // 8
    return steps


def best_by_subsets(scaled: IntegerProblem, best: int) -> Work[list[Placement] | None]:
    """Return an optimal schedule, or None if none has a scaled value below `best`."""
    tables = []
    for group in scaled.classes:
        by_start: dict[int, _CostTable] = {}
        for machine in group:
            if (start := scaled.free_from[machine]) not in by_start:
                by_start[start] = yield from _one_machine(scaled, machine, best)
            tables.append(_on_machine(by_start[start], machine))
    everything = (1 << len(scaled.sizes)) - 1
    while len(tables) > 1:
        # Of the last two, only the share-out of all the jobs matters.
        first = 0 if len(tables) > 2 else everything
        shared = yield from _shared(scaled, tables[0], tables[1], first)
        tables = [*tables[2:], shared]
    return tables[0].placements(everything) if tables[0].costs[everything] < best else None


def _one_machine(scaled: IntegerProblem, machine: int, best: int) -> Work[_CostTable]:
    """Return one machine's table, in which no cost is above `best`."""
    is_sum, releases = scaled.problem.goal.is_sum, scaled.releases
    fits = [(job, each[machine]) for job, each in enumerate(scaled.times) if machine in each]
    costs = [best] * (1 << len(releases))
    # For each set, the (end, cost, jobs in order) that no other beats in both end and cost.
    labels: dict[int, list[tuple[int, int, tuple[int, ...]]]] = {
        0: [(scaled.free_from[machine], scaled.least_cost, ())]
    }
    orders: dict[int, tuple[int, ...]] = {}
    for jobs in range(len(costs)):
        for end, cost, order in sorted(labels.pop(jobs, ())):
            if cost < costs[jobs]:
                costs[jobs], orders[jobs] = cost, order
                for job, time in fits:
                    if not jobs >> job & 1:
                        finish = max(end, releases[job]) + time
                        own = scaled.cost(job, finish)
                        if (total := cost + own if is_sum else max(cost, own)) < best:
                            label = finish, total, (*order, job)
                            labels.setdefault(jobs | 1 << job, []).append(label)
                yield spending(len(fits) // 2 + 1)

    return _CostTable(costs, lambda jobs: scaled.in_turn((job, machine) for job in orders[jobs]))


def _on_machine(table: _CostTable, machine: int) -> _CostTable:
    """Return the same table for a like machine."""
    return table._replace(
        placements=lambda jobs: [(job, machine, start) for job, _, start in table.placements(jobs)]
    )


def _shared(
    scaled: IntegerProblem, one: _CostTable, other: _CostTable, first: int
) -> Work[_CostTable]:
    """Return the table of both together, filled in from the set `first` on."""
    combine = add if scaled.problem.goal.is_sum else max
    costs = [scaled.least_cost] * len(one.costs)
    for jobs in range(first or 1, len(costs)):
        # The subsets come in ascending order, so their complements come in descending order.
        pick = itemgetter(*_subsets(jobs))
        costs[jobs] = min(map(combine, pick(one.costs), reversed(pick(other.costs))))
        yield spending(2 + (1 << jobs.bit_count()) // 8)

    def placements(jobs: int) -> list[Placement]:
        part = min(
            _subsets(jobs), key=lambda part: combine(one.costs[part], other.costs[jobs ^ part])
        )
        return one.placements(part) + other.placements(jobs ^ part)

    return _CostTable(costs, placements)


def _subsets(jobs: int) -> list[int]:
    """Return every subset of a set, in ascending order."""
    subsets = [0]
    while bit := jobs & -jobs:
        subsets += [each | bit for each in subsets]
        jobs ^= bit
    return subsets
