"""A plan with few halts, seen as counted rows of a table.

The halts cut time into intervals. A row names a type, or the shelf, for each interval, and
makes its objects one after another: when one is done, the agent at hand starts the next, which
is no halt. Every plan can be written so, and only the lengths of the intervals and the counts
of the rows are left to choose.

A long order is shortened first. Until the window opens every agent makes whole objects alone,
and it brings the one in hand into the first interval as a head start.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate
from math import ceil
from typing import NamedTuple

from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import ZERO, Cohort
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.search.chains import chain_legs, objects_along
from whistlestop.search.tradeoff.interval_lengths import exact_lengths

# Floats closer than this are taken to be equal.
TOLERANCE = 1e-10

# The window is a few of the slowest agent's objects, but not so many of the fastest's that a
# float would lose their fractional parts.
_SLOWEST_OBJECTS = 3
_FASTEST_OBJECTS = 10_000
# With more than this many of both types and intervals, the best lengths have hundreds of digits.
_MOST_SOLVED = 8
_TICKS = 10**12


class ChainRow(NamedTuple):
    """The type at hand in each interval, and the objects to be finished inside the window."""

    types: tuple[int, ...]
    objects: int


Rows = dict[ChainRow, int]


class RowTable(NamedTuple):
    """Counted rows at their best lengths, in windows. `span` is the sum: 1 at the optimum."""

    span: float
    lengths: list[float]
    rows: Rows
    # The rows that would be late if the lengths were any shorter.
    deciding: list[ChainRow]

    @property
    def looks_optimal(self) -> bool:
        return self.span < 1 + TOLERANCE


class FinalWindow:
    """The end of a problem, in which all the halts fall. The lists end with the shelf's entry."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        # No more agents than objects can be at work, so the slower ones are never needed.
        self.agents = problem.team.fastest(problem.objects)
        self.working = [kind for kind, agents in enumerate(self.agents) if agents]
        times = [kind.time for kind in problem.team.types]
        used = [times[kind] for kind in self.working]
        least = min(_SLOWEST_OBJECTS * max(used), _FASTEST_OBJECTS * min(used))
        # The optimum may have hundreds of digits, and they are kept out of the plan's times.
        self.opens = max(0, (problem.optimum - least) // min(used)) * min(used)
        self.hours = problem.optimum - self.opens
        self.made = [self.opens // time for time in times] + [0]
        self.head_starts = [self.opens / time % 1 for time in times] + [ZERO]
        self.speeds = [1 / time for time in times] + [ZERO]
        self.objects = problem.objects - sum(
            self.agents[kind] * self.made[kind] for kind in self.working
        )

    def plan(self, table: RowTable) -> Plan:
        """Return a table's plan, timed in exact fractions."""
        small = min(len(table.lengths), len(self.working)) <= _MOST_SOLVED
        lengths = self._solved(table) if small or table.looks_optimal else self._rounded(table)
        ends = [self.opens + at for at in accumulate(lengths)]
        cohorts: list[Cohort] = []
        for row, size in table.rows.items():
            objects = row.objects + self.made[row.types[0]]
            cohorts += objects_along(self.problem.team, size, chain_legs(row.types, ends), objects)
        return assemble(self.problem, "best", cohorts)

    def _solved(self, table: RowTable) -> list[Fraction]:
        """Return the shortest lengths in hours, from the rows that floats found decisive."""
        chosen = list(table.deciding)
        while True:
            speeds = [[self.speeds[kind] for kind in row.types] for row in chosen]
            lengths = exact_lengths(speeds, [self._need(row) for row in chosen])
            late = [row for row in table.rows if self._work(row, lengths) < self._need(row)]
            if not late:
                return lengths
            chosen += late[: len(lengths)]

    def _rounded(self, table: RowTable) -> list[Fraction]:
        """Return the floats' lengths in hours, rounded up and stretched until no row is late."""
        lengths = [Fraction(ceil(length * _TICKS), _TICKS) for length in table.lengths]
        busy = (row for row in table.rows if row.objects)
        stretch = max(self._need(row) / self._work(row, lengths) for row in busy)
        tick = Fraction(1, 10 ** len(str(ceil(_TICKS / self.hours))))
        return [ceil(length * stretch / tick) * tick for length in lengths]

    def _need(self, row: ChainRow) -> Fraction:
        return row.objects - self.head_starts[row.types[0]]

    def _work(self, row: ChainRow, lengths: Sequence[Fraction]) -> Fraction:
        pairs = zip(row.types, lengths, strict=True)
        return sum((self.speeds[kind] * length for kind, length in pairs), ZERO)
