"""A plan or a schedule as instructions: what each agent does, and what happens at each whistle."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from whistlestop.model.names import printable
from whistlestop.numerals import spoken
from whistlestop.writing.clock import Stopwatch, WallClock
from whistlestop.writing.handovers import (
    NOBODY,
    SHELF,
    AgentMove,
    RoutedLeg,
    agent_moves,
    routed_legs,
)
from whistlestop.writing.naming import AgentNames, ObjectNames, size_text
from whistlestop.writing.task_list import TaskList


class Instruction(NamedTuple):
    """What to do, from a reading of the clock."""

    when: str
    what: str


class Card(NamedTuple):
    """The instructions for each of `agents` in a row, from number `first`."""

    first: int
    agents: int
    instructions: list[Instruction]


class _Action(NamedTuple):
    """What an agent does at a working `time`: starts some work, or else lets it go."""

    time: Fraction
    what: str
    starts: bool
    # Whether a part-built object changes hands, as it does only at a whistle.
    swaps: bool


class Instructions:
    """Writes the cards and the list of whistles, with times from `start` or else from zero.

    >>> from whistlestop import solve
    >>> from whistlestop.writing.task_list import task_list
    >>> plan = solve("Ann: 1h, Bo: 2h", method="euclidean")
    >>> for when, what in Instructions(task_list(plan), Fraction(9)).cards()[0].instructions:
    ...     print(when, what)
    9:00 Start item 1.
    9:40 Whistle 1. Pass item 1 to Bo. Take item 2 from Bo, and finish it by 10:20.
    """

    def __init__(self, tasks: TaskList, start: Fraction | None) -> None:
        self._tasks, self._legs = tasks, list(routed_legs(tasks))
        self._halts = list(tasks.halt_times())
        times = (time for leg in self._legs for time in (leg.start, leg.end))
        self.clock = WallClock(
            Stopwatch(self._halts, tasks.handover), tasks.team.unit, start, times
        )
        # After a verb, "Shelf 20" would read as twenty shelves.
        self._agents, self._objects = AgentNames(tasks.team), ObjectNames(tasks.order, spelt=True)

    def cards(self) -> list[Card]:
        """Return a card for each agent who has work. Those of a group told the same share one."""
        team, by_agent = self._tasks.team, attrgetter("agent")
        cards: list[Card] = []
        for agent, legs in groupby(sorted(self._legs, key=attrgetter("agent", "start")), by_agent):
            lines = groupby(self._with_whistles(self._actions(list(legs))), attrgetter("when"))
            told = [Instruction(when, " ".join(one.what for one in same)) for when, same in lines]
            last = cards[-1] if cards else None
            if (
                last
                and (last.first + last.agents, last.instructions) == (agent, told)
                and team.group_of(last.first) == team.group_of(agent)
            ):
                cards[-1] = last._replace(agents=last.agents + 1)
            else:
                cards.append(Card(agent, 1, told))
        return cards

    def whistles(self) -> list[Instruction]:
        """Return an instruction for each halt."""
        moves, whistles = agent_moves(self._tasks, self._legs), []
        for number, time in enumerate(self._halts, 1):
            said = [self._moved(move) for move in moves.get(time, [])] or ["Nothing changes hands."]
            said += [f"Work again from {self.clock.starts(time)}."] * bool(self._tasks.handover)
            whistles.append(
                Instruction(self.clock.stops(time), f"Whistle {number}. {' '.join(said)}")
            )
        return whistles

    def _actions(self, legs: list[RoutedLeg]) -> Iterator[_Action]:
        """One agent's actions in order. In a plan, whole objects in a row are one action."""
        whole: list[RoutedLeg] = []
        is_schedule = self._tasks.is_schedule
        for leg, after in zip(legs, [*legs[1:], None], strict=True):
            name = self._objects.label(leg.object)
            if leg.source == leg.target == NOBODY:
                whole.append(leg)
                runs_on = after and after.start == leg.end and after.source == NOBODY
                if runs_on and not is_schedule:
                    continue
                made, end = self._made(whole), self.clock.stops(leg.end)
                what = f"Run {made} until {end}." if is_schedule else f"Make {made}, by {end}."
            elif whole:
                what = f"Make {self._made(whole)}, then start {name}."
            elif leg.source == NOBODY:
                what = f"Start {name}."
            else:
                what = (
                    f"Pick up {name}"
                    if leg.source == SHELF
                    else f"Take {name} from {self._agents.said(leg.source)}"
                )
                what += (
                    f", and finish it by {self.clock.stops(leg.end)}."
                    if leg.target == NOBODY
                    else "."
                )
            yield _Action(whole[0].start if whole else leg.start, what, True, leg.source != NOBODY)
            whole = []
            if leg.target == SHELF:
                yield _Action(leg.end, f"Set {name} aside.", False, True)
            elif leg.target != NOBODY:
                yield _Action(
                    leg.end, f"Pass {name} to {self._agents.said(leg.target)}.", False, True
                )

    def _with_whistles(self, actions: Iterator[_Action]) -> Iterator[Instruction]:
        """The actions with their times, and every whistle in its place among them."""
        blown = 0
        for time, what, starts, swaps in actions:
            passed = (bisect_left if swaps else bisect_right)(self._halts, time)
            yield from self._quiet_whistles(blown, passed)
            blown = max(blown, passed)
            if swaps and blown == passed:
                blown += 1
                yield Instruction(self.clock.stops(time), f"Whistle {blown}.")
            yield Instruction((self.clock.starts if starts else self.clock.stops)(time), what)
        yield from self._quiet_whistles(blown, len(self._halts))

    def _quiet_whistles(self, first: int, stop: int) -> Iterator[Instruction]:
        """One line for the whistles in a row, counted from 0, at which an agent swaps nothing."""
        if stop <= first:
            return
        last = self._halts[stop - 1]
        which = f"Whistle {stop}"
        if stop > first + 1:
            which = f"Whistles {first + 1}–{stop}, the last at {self.clock.stops(last)}"
        handover, unit = self._tasks.handover, self._tasks.team.unit
        waits = f"; wait {spoken(handover, unit)}{' at each' * (stop > first + 1)}" * bool(handover)
        yield Instruction(self.clock.stops(self._halts[first]), f"{which}. Nothing to swap{waits}.")

    def _made(self, legs: list[RoutedLeg]) -> str:
        order = self._tasks.order
        if not order:
            return f"{len(legs):,} item{'s' * (len(legs) > 1)}"
        said = []
        for lot, run in groupby(legs, key=lambda leg: order.lot_of(leg.object)):
            first, *more = run
            size = size_text(lot.size, self._tasks.team)
            if not more and not (lot.name and lot.count > 1):
                said.append(self._objects.label(first.object) + f" ({size})" * (not lot.name))
            else:
                kind = f"× {printable(lot.name)}" if lot.name else f"of {size}"
                said.append(f"{len(more) + 1:,} {kind}")
        return ", then ".join(said)

    def _moved(self, move: AgentMove) -> str:
        what, s = self._objects.label(move.first, move.size), "s" * (move.size == 1)
        if move.source == SHELF:
            return f"{self._subject(move.target, move.size)} pick{s} up {what}."
        giver = self._subject(move.source, move.size)
        if move.target == SHELF:
            return f"{giver} set{s} {what} aside."
        return f"{giver} pass{'es' * len(s)} {what} to {self._agents.said(move.target, move.size)}."

    def _subject(self, agent: int, count: int) -> str:
        """Agents at the start of a sentence. A user's name keeps its own letters."""
        team, said = self._tasks.team, self._agents.said(agent, count)
        return said if team.groups[team.group_of(agent)].name else said[0].upper() + said[1:]
