"""A few halts, each spent on merging two agents, or two pools of them, into one.

A pool that swaps among itself is as good as one agent with all its speed, unless a single object
is too large for that. So whole objects are assigned to the pools, and each pool shares out its own.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from whistlestop.progress import Search, as_work, found, rescaled
from whistlestop.search.assignment.instance import AssignmentInstance, Stock
from whistlestop.search.assignment.makespan import assignments
from whistlestop.search.unequal.instance import ScaledInstance

MOST_AGENTS = 10
# The type of each agent in a pool.
Pool = tuple[int, ...]


class MergedAssignment(NamedTuple):
    """What each pool makes, given as its agents of each type and its stock."""

    makespan: Fraction
    shares: list[tuple[list[int], Stock]]


def mergings(instance: ScaledInstance, steps: float) -> Search[MergedAssignment]:
    """Yield the best assignment found with one pool fewer each time, down to two pools."""
    pools: list[Pool] = sorted(
        (kind,) for kind, agents in enumerate(instance.agents) for _ in range(agents)
    )
    merges = len(pools) - 2
    for merge in range(merges):
        tried = {}
        choices = list(dict.fromkeys(_merged(pools)))
        for choice in choices:
            speeds = [sum((instance.speeds[kind] for kind in pool), Fraction(0)) for pool in choice]
            merged = AssignmentInstance(instance.sizes, instance.stock, speeds, [1] * len(choice))
            search = assignments(merged, steps / merges / len(choices), instance.problem.optimum)
            assigned = yield from rescaled(as_work(search), merge / merges, 0)
            shares = [(choice[load.kind], load.stock) for load in assigned.loads]
            tried[choice] = MergedAssignment(
                max(_optimum(instance, pool, stock) for pool, stock in shares),
                [([pool.count(k) for k in range(len(instance.agents))], s) for pool, s in shares],
            )
        # Of equals, the one that pools different speeds: equal ones can share only by the shelf.
        best = min(tried, key=lambda pools: (tried[pools].makespan, -sum(len({*p}) for p in pools)))
        pools = list(best)
        yield found(tried[best])


def _merged(pools: list[Pool]) -> Iterator[tuple[Pool, ...]]:
    """Yield each way to merge two of the pools."""
    for pair in combinations(range(len(pools)), 2):
        others = (pool for at, pool in enumerate(pools) if at not in pair)
        yield tuple(sorted([*others, tuple(sorted(pools[pair[0]] + pools[pair[1]]))]))


def _optimum(instance: ScaledInstance, pool: Pool, stock: Stock) -> Fraction:
    """Return the least makespan in which a pool can make a stock, with any number of halts."""
    speeds = sorted((instance.speeds[kind] for kind in pool), reverse=True)
    sizes = [instance.sizes[index] for index, n in stock.items() for _ in range(min(n, len(pool)))]
    largest = (Fraction(sum(sizes[:k])) / sum(speeds[:k]) for k in range(1, len(pool)))
    return max([Fraction(instance.work(stock)) / sum(speeds), *largest])
