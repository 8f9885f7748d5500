"""The level rule of Horvath, Lam and Sethi: the most work left goes to the fastest agent.

Objects that are level share their agents, so that they stay level. A phase ends when one level
catches up with the next, or finishes. Within a phase the sharing is the cyclic scheme, with a place
on the shelf for each object that has no agent.
"""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate, pairwise
from math import gcd

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.assembly import assemble_sized, require_storable
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.working import Level, Phase, Working


def plan(problem: Problem) -> Plan:
    """Return the plan of the level rule, with its phases as the working."""
    every = _phases(problem)
    firsts = list(accumulate((count for _, count in problem.sizes), initial=0))
    # Between two of these, objects meet the same types in the same order in every phase.
    edges = sorted({*firsts, *(edge for edge in _type_edges(problem) if edge < problem.objects)})
    together = gcd(*edges) if problem.reduce else 1
    legs = sum(
        (len(level.shares) + 1) * (_place(edges, level, level.objects) - _place(edges, level, 0))
        for phase in every
        for level in phase.levels
        if level.rate
    )
    require_storable(legs, "level")
    cohorts = (
        (problem.sizes[bisect_right(firsts, first) - 1][0], _family(every, first, stop, together))
        for first, stop in pairwise(edges)
    )
    made = assemble_sized(problem, "level", cohorts)
    return replace(made, working=Working("level", tuple(every)))


def _phases(problem: Problem) -> list[Phase]:
    """Run the rule from time 0 to the optimum, and return its phases."""
    _require_few(len(problem.sizes), limits.MAX_LEVEL_SIZES, "sizes")
    working = sum(map(bool, problem.team.fastest(problem.objects)))
    _require_few(working, limits.MAX_LEVEL_TYPES, "speeds")
    firsts = accumulate((count for _, count in problem.sizes), initial=0)
    levels = [
        _level(problem, first, count, size)
        for first, (size, count) in zip(firsts, problem.sizes, strict=False)
    ]
    found: list[Phase] = []
    now = ZERO
    while levels:
        floor = Level(problem.objects, 0, ZERO, ZERO, ())
        length = min(
            (upper.left - lower.left) / (upper.rate - lower.rate)
            for upper, lower in pairwise([*levels, floor])
            if upper.rate > lower.rate
        )
        found.append(Phase(now, now := now + length, tuple(levels)))
        levels = _after(problem, levels, length)
    return found


def _require_few(count: int, most: int, noun: str) -> None:
    if count > most:
        raise LimitError(
            f"The level rule is for up to {most} distinct {noun}, and here there are {count:,}. "
            "Use splice for more.",
            "method",
        )


def _after(problem: Problem, levels: list[Level], length: Fraction) -> list[Level]:
    """Return the levels after so long: those that have met are merged, and finished ones go."""
    after: list[Level] = []
    for level in levels:
        left = level.left - length * level.rate if level.rate else level.left
        if after and after[-1].left == left:
            upper = after.pop()
            after.append(_level(problem, upper.first, upper.objects + level.objects, left))
        elif left:
            after.append(level._replace(left=left))
    return after


def _level(problem: Problem, first: int, objects: int, left: Fraction) -> Level:
    """Return the level of so many objects, which share the agents at their places by speed."""
    team = problem.team
    before, through = team.fastest(first), team.fastest(first + objects)
    by_speed = sorted(range(len(team.types)), key=team.ranks.__getitem__)
    agents = [(kind, n) for kind in by_speed if (n := through[kind] - before[kind])]
    rate = sum((count / team.types[kind].time for kind, count in agents), ZERO) / objects
    waiting = objects - sum(count for _, count in agents)
    return Level(first, objects, left, rate, (*agents, *[(None, waiting)] * bool(waiting)))


def _type_edges(problem: Problem) -> Iterator[int]:
    """Yield the places, in order of speed, at which one type ends and the next begins."""
    by_speed = sorted(problem.team.types, key=lambda kind: kind.time)
    return accumulate(kind.agents for kind in by_speed)


def _place(edges: list[int], level: Level, offset: int) -> int:
    return bisect_right(edges, level.first + offset)


def _family(every: list[Phase], first: int, stop: int, together: int) -> Cohort:
    """Return the objects from `first` to `stop`, which rotate in sets of `together`."""
    legs: list[Leg] = []
    for phase in every:
        level = phase.levels[bisect_right(phase.levels, first, key=lambda each: each.first) - 1]
        if first < level.first + level.objects and level.rate:
            legs += _round(phase, level, first - level.first, together)
    return Cohort(together, tuple(legs), (stop - first) // together)


def _round(phase: Phase, level: Level, place: int, together: int) -> Iterator[Leg]:
    """Yield one rotation through a level's agents. Each further set is a turn ahead."""
    unit = (phase.end - phase.start) / level.objects
    ends = list(accumulate(count for _, count in level.shares))
    at = bisect_right(ends, place)
    route = [*range(at, len(ends)), *range(at + 1)]
    step = -together * unit if len(ends) > 1 else ZERO
    times = [
        phase.start + unit * ((ends[share] - place - 1) % level.objects + 1) for share in route
    ]
    moments = [phase.start, *times[:-1], phase.end]
    steps = [ZERO, *[step] * len(ends), ZERO]
    for index, share in enumerate(route):
        if (kind := level.shares[share][0]) is not None:
            yield Leg(kind, moments[index], moments[index + 1], steps[index], steps[index + 1])
