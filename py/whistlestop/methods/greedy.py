"""A uniform scheme that halts only when an object would pass a quota (section 4.5).

The paper leaves open where objects go at a halt when there are three or more types. Here they go
where the next interval is longest. The quotas left are always a multiple of an average of
assignments (Birkhoff), so there is always somewhere to go.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from math import inf

from whistlestop import limits
from whistlestop.constructions import euclidean
from whistlestop.errors import LimitError
from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.progress import Budget, Search, found
from whistlestop.search.bottleneck import LOOKS_A_ROW, LOOKS_A_STEP, BottleneckAssignment

# Past this, two types get the Euclidean scheme's counted families: it is the same scheme.
_MOST_STEPPED = 200


@dataclass(slots=True)
class _History:
    """Objects with one history, in atomic units. A stay is a type and the time it began."""

    size: int
    type: int
    quotas: list[int]
    stays: tuple[tuple[int, int], ...]

    def part(self, size: int, kind: int, now: int) -> "_History":
        """Return so many of the objects, with a type from now on."""
        if kind != self.type:
            return _History(size, kind, self.quotas.copy(), (*self.stays, (kind, now)))
        return self if size == self.size else _History(size, kind, self.quotas.copy(), self.stays)


def plan(problem: Problem) -> Search[Plan]:
    """Yield the greedy scheme, after pauses if it is long."""
    team = problem.team
    if len(team.types) == 2 and euclidean.halts_for(*team.quotas) > _MOST_STEPPED:
        return iter([found(replace(euclidean.plan(problem), method="greedy"))])
    return _search(problem, inf)


def shorter(problem: Problem, fewer_than: int) -> Search[Plan]:
    """Yield the greedy scheme, unless it cannot have fewer halts than this."""
    team = problem.team
    # No interval is longer than the least quota.
    if (team.agents - 1) // min(team.quotas) < fewer_than:
        yield from _search(problem, fewer_than)


def _search(problem: Problem, fewer_than: float) -> Search[Plan]:
    team, budget = problem.team, Budget(limits.MAX_GREEDY_STEPS * max(1, problem.effort))
    if _least_looks(team) // LOOKS_A_STEP > budget.steps:
        raise _too_long()
    places = list(team.quotas)
    now = length = min(places)
    rows = [_History(size, kind, list(places), ((kind, 0),)) for kind, size in enumerate(places)]
    passive: list[_History] = []
    halts = 0
    while active := _worked(rows, length, team.agents - now, passive, places):
        if (halts := halts + 1) >= fewer_than:
            return
        assignment = BottleneckAssignment([row.quotas for row in active], places)
        for looks in assignment.fill([(row.size, row.type) for row in active]):
            yield from budget.spend(looks // LOOKS_A_STEP)
            if budget.left < 0:
                raise _too_long()
        rows = [
            active[row].part(size, kind, now)
            for kind, seated in enumerate(assignment.seated)
            for row, size in seated.items()
        ]
        length = assignment.length
        now += length
    yield found(assemble(problem, "greedy", _cohorts(team, passive)))


def _worked(
    rows: list[_History], length: int, time_left: int, passive: list[_History], places: list[int]
) -> list[_History]:
    """Charge an interval to the quotas, and return the rows that will move again.

    The others go passive, and keep their places.
    """
    active = []
    for row in rows:
        row.quotas[row.type] -= length
        if row.quotas[row.type] < time_left:
            active.append(row)
        else:
            passive.append(row)
            places[row.type] -= row.size
    return active


def _cohorts(team: Team, rows: list[_History]) -> Iterator[Cohort]:
    unit = team.atomic_unit

    @cache
    def hours(units: int) -> Fraction:
        return units * unit

    for row in rows:
        size, stays = row.size, row.stays
        ends = [*(start for _, start in stays[1:]), team.agents]
        legs = zip(stays, ends, strict=True)
        yield Cohort(
            size, tuple(Leg(kind, hours(start), hours(end)) for (kind, start), end in legs)
        )


def _least_looks(team: Team) -> int:
    """Return a lower bound on the work: no interval outlasts the least quota."""
    return team.agents // min(team.quotas) * len(team.types) * (LOOKS_A_ROW + len(team.types))


def _too_long() -> LimitError:
    return LimitError(
        "The greedy scheme for this team has too many stops to work out. "
        "Use splice, or raise the effort.",
        "method",
    )
