"""Lower bounds on the makespan when each job stays on one machine, in whole numbers.

Work is counted in whole units and time in whole ticks.
"""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple


class MachineClass(NamedTuple):
    """So many equal `machines`. Each is free from the tick `start`, and takes `pace` a unit."""

    machines: int
    pace: int
    start: int = 0

    def capacity(self, time: int) -> int:
        """Return the whole units that one machine can do by a time."""
        return max(0, (time - self.start) // self.pace)

    def finish(self, work: int) -> int:
        """Return when one machine finishes so much work, or 0 if it has none."""
        return self.start + work * self.pace if work else 0


def whole_load_bound(work: int, classes: Sequence[MachineClass], earliest: int = 0) -> int:
    """Return the first time from `earliest` on by which whole loads can add up to `work`.

    It is a time at which some machine finishes a unit, as a makespan must be.

    >>> whole_load_bound(81, [MachineClass(1, pace=2), MachineClass(1, pace=5)])
    116
    """

    def units(time: int) -> int:
        return sum(each.machines * each.capacity(time) for each in classes)

    # Bisect in steps of the least pace. Within one step, each class ends a unit at most once.
    fastest = min(classes, key=lambda each: each.pace)
    short, enough = 0, fastest.finish(work) // fastest.pace + 1
    while enough - short > 1:
        middle = (short + enough) // 2
        short, enough = (
            (short, middle) if units(middle * fastest.pace) >= work else (middle, enough)
        )
    since = max(earliest - 1, short * fastest.pace)
    ends = sorted(each.finish(each.capacity(since) + 1) for each in classes)
    return ends[bisect_left(ends, work, key=units)]


def pigeonhole_bound(sizes: Sequence[int], machines: int) -> int:
    """Return the least load of the fullest of equal machines, given the sizes from the largest.

    Write n = q m + r. Some r machines hold at least r (q + 1) of the n largest jobs, and so at
    least the work of the smallest that many. The bound is the best over all n.

    >>> pigeonhole_bound([10, 10, 10, 9, 9, 1], 2)
    28
    """
    before = list(accumulate(sizes, initial=0))
    best = 0
    for jobs in range(1, len(sizes) + 1):
        each, fuller = divmod(jobs - 1, machines)
        held = (fuller + 1) * (each + 1)
        best = max(best, -((before[jobs - held] - before[jobs]) // (fuller + 1)))
    return best
