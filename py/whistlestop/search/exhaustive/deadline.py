"""Branch and bound for a plan that beats a makespan with a given number of intervals.

Stretch a quicker plan to the makespan that it beats, and each of its chains has more work than
objects. So, as in `branching`, branch on a chain through some cell and on its objects. Each choice
cuts a slab from the polytope of lengths, and uses up some of the work that the team has to spare.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import accumulate, product
from math import ceil
from typing import NamedTuple

from whistlestop.bounds.places import Places
from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import Cohort
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Work, spending
from whistlestop.search import SHELF
from whistlestop.search.chains import chain_legs, objects_along
from whistlestop.search.exhaustive.chains import Chain, Needs, cells_of
from whistlestop.search.exhaustive.exact_cover import Cells
from whistlestop.search.exhaustive.polytopes import Polytope, falling
from whistlestop.search.tradeoff.interval_lengths import exact_lengths
from whistlestop.search.tradeoff.tables import ChainRow


class _ChainChoice(NamedTuple):
    """A chain whose work is more than its `objects`, but by no more than one."""

    chain: Chain
    objects: int
    cells: Cells
    speeds: Sequence[int]


class DeadlineSearch:
    """The search for one number of intervals."""

    def __init__(self, problem: Problem, intervals: int, makespan: Fraction) -> None:
        self._problem, self._intervals = problem, intervals
        self._places = places = Places(problem.team, problem.objects)
        self._speeds = [*(place.speed for place in places.working), 0]
        # In a tick every agent makes whole objects, so the longest interval can do without some.
        self._left_out = max(0, ceil(makespan / places.tick) - intervals)
        self._total = makespan / places.tick - self._left_out

    @property
    def choices(self) -> int:
        """At least as many as the search begins by listing."""
        rows: int = len(self._speeds) ** self._intervals
        return rows * ceil(self._places.fastest * self._total)

    def search(self) -> Work[Plan | None]:
        """Return a quicker plan, or None if there is none."""
        places = self._places
        needs = [place.seats for place in places.working] * self._intervals
        objects = places.objects - self._left_out * places.rate
        polytope = falling(self._intervals, self._total)
        chosen = yield from self._below(polytope, needs, objects, list(self._listed(polytope)))
        return None if chosen is None else self._plan(chosen)

    def _listed(self, polytope: Polytope) -> Iterator[_ChainChoice]:
        types = len(self._places.working)
        for chain in product([*range(types), SHELF], repeat=self._intervals):
            speeds = [self._speeds[kind] for kind in chain]
            works = polytope.heights(speeds)
            fewest = max(0, (min(works) - 1) // polytope.scale)
            for objects in range(fewest, (max(works) - 1) // polytope.scale + 1):
                yield _ChainChoice(chain, objects, cells_of(chain, types), speeds)

    def _below(
        self, polytope: Polytope, needs: Needs, objects: int, choices: list[_ChainChoice]
    ) -> Work[list[_ChainChoice] | None]:
        """Return choices that meet the needs and make so many objects, inside the polytope."""
        if not any(needs):
            return [] if objects <= 0 else None
        yield spending(70 + len(choices) * (2 + len(polytope.points)))
        spare = polytope.heights(self._rates(needs), objects)
        choices = [choice for choice in choices if _fits(choice, polytope, spare)]
        through = Counter(cell for choice in choices for cell in choice.cells)
        rarest = min((cell for cell, need in enumerate(needs) if need), key=through.__getitem__)
        for choice in [each for each in choices if rarest in each.cells]:
            left = list(needs)
            for cell in choice.cells:
                left[cell] -= 1
            if slab := self._slab(polytope, choice, left, objects - choice.objects):
                # Two chains that are never at work together could be one.
                later = [
                    each
                    for each in choices
                    if all(map(left.__getitem__, each.cells))
                    and any(map(min, each.speeds, choice.speeds))
                ]
                rest = yield from self._below(slab, left, objects - choice.objects, later)
                if rest is not None:
                    return [choice, *rest]
            yield spending(40 + len(choices))
            # It has been tried beside all the others.
            choices.remove(choice)
        return None

    def _rates(self, needs: Needs) -> list[int]:
        """Return, for each interval, the total speed of its free agents."""
        types = len(self._places.working)
        return [
            sum(map(int.__mul__, self._speeds, needs[first : first + types]))
            for first in range(0, len(needs), types)
        ]

    def _slab(
        self, polytope: Polytope, choice: _ChainChoice, needs: Needs, objects: int
    ) -> Polytope | None:
        """Return the part where a choice holds and the rest has work enough, if not flat."""
        sides = (
            (choice.speeds, choice.objects),
            (self._rates(needs), objects),
            ([-speed for speed in choice.speeds], -choice.objects - 1),
        )
        for weights, less in sides:
            heights = polytope.heights(weights, less)
            if min(heights) < 0 and max(heights) <= 0:
                return None
            polytope = polytope.clipped(heights)
        return polytope

    def _plan(self, chosen: Sequence[_ChainChoice]) -> Plan:
        """Return the plan of the chains at their best lengths, with no object over."""
        places, left = self._places, self._places.objects
        rows = []
        for choice in chosen:
            made = min(left, choice.objects + self._left_out * choice.speeds[0])
            left -= made
            types = tuple(kind if kind == SHELF else places.types[kind] for kind in choice.chain)
            rows.append(ChainRow(types, made))
        speeds = [[speed / places.tick for speed in choice.speeds] for choice in chosen]
        lengths = exact_lengths(speeds, [row.objects for row in rows])
        cohorts: list[Cohort] = []
        for row, size in Counter(rows).items():
            legs = chain_legs(row.types, list(accumulate(lengths)))
            cohorts += objects_along(self._problem.team, size, legs, row.objects)
        return assemble(self._problem, "best", cohorts)


def _fits(choice: _ChainChoice, polytope: Polytope, spare: Sequence[int]) -> bool:
    """Return False if the choice holds nowhere, or always wastes more than there is to spare."""
    wasted = polytope.heights(choice.speeds, choice.objects)
    return max(wasted) > 0 and min(wasted) <= polytope.scale and any(map(int.__le__, wasted, spare))
