"""Who hands what to whom: a plan's legs by halt and by agent, with runs of them joined."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from whistlestop.writing.task_list import TaskList

# In place of an agent's number: an object is not begun or is finished; or it waits on the shelf.
NOBODY, SHELF = 0, -1


class RoutedLeg(NamedTuple):
    """An agent's leg with an object, which comes from `source` and goes on to `target`."""

    object: int
    agent: int
    start: Fraction
    end: Fraction
    source: int
    target: int


class AgentMove(NamedTuple):
    """`size` objects in a row, each from and to the next agent along, in one group on each side."""

    first: int
    size: int
    source: int
    target: int


def routed_legs(tasks: TaskList) -> Iterator[RoutedLeg]:
    """Yield every leg, object by object. One that is kept through a halt is not cut there."""
    for number, of_object in groupby(tasks.legs(), key=lambda leg: leg.object):
        legs = list(of_object)
        source, start = NOBODY, None
        for leg, after in zip(legs, [*legs[1:], None], strict=True):
            start = leg.start if start is None else start
            target = NOBODY if not after else after.agent if after.start == leg.end else SHELF
            if target != leg.agent:
                yield RoutedLeg(number, leg.agent, start, leg.end, source, target)
                source, start = SHELF if target == SHELF else leg.agent, None


def agent_moves(tasks: TaskList, legs: list[RoutedLeg]) -> dict[Fraction, list[AgentMove]]:
    """Return what changes hands at each halt."""
    by_time: defaultdict[Fraction, list[AgentMove]] = defaultdict(list)
    for leg in legs:
        if leg.source == SHELF:
            _add(tasks, by_time[leg.start], AgentMove(leg.object, 1, SHELF, leg.agent))
        if leg.target != NOBODY:
            _add(tasks, by_time[leg.end], AgentMove(leg.object, 1, leg.agent, leg.target))
    return by_time


def _add(tasks: TaskList, moves: list[AgentMove], new: AgentMove) -> None:
    def follows(first: int, size: int, agent: int) -> bool:
        if SHELF in (first, agent):
            return first == agent
        return agent == first + size and tasks.team.group_of(first) == tasks.team.group_of(agent)

    if moves:
        last = moves[-1]
        if (
            new.first == last.first + last.size
            and tasks.name_of(new.first) == tasks.name_of(last.first)
            and follows(last.source, last.size, new.source)
            and follows(last.target, last.size, new.target)
        ):
            moves[-1] = last._replace(size=last.size + 1)
            return
    moves.append(new)
