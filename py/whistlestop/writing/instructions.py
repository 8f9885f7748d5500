"""A plan as instructions: what each agent does, and what happens at each whistle."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from whistlestop.model.handovers import (
    NOBODY,
    SHELF,
    AgentMove,
    RoutedLeg,
    agent_moves,
    routed_legs,
)
from whistlestop.model.names import printable
from whistlestop.model.plan import Plan
from whistlestop.writing.clock import Stopwatch, WallClock
from whistlestop.writing.naming import AgentNames, ObjectNames, size_text


class Instruction(NamedTuple):
    """What to do, from a reading of the clock."""

    when: str
    what: str


class Card(NamedTuple):
    """The instructions for each of `agents` in a row, from number `first`."""

    first: int
    agents: int
    instructions: list[Instruction]


class Instructions:
    """
    >>> from whistlestop import solve
    >>> told = Instructions(solve("Ann: 1h, Bo: 2h", 5, method="splice"), Fraction(9))
    >>> for when, what in told.cards()[0].instructions:  # doctest: +ELLIPSIS
    ...     print(when, what)
    9:00 Make 2, then start item ... At 11:40 pass it to Bo.
    11:40 Take item ... from Bo and finish it by 12:20.
    """

    def __init__(self, plan: Plan, start: Fraction | None) -> None:
        self._plan, self._legs = plan, list(routed_legs(plan))
        watch = Stopwatch(list(plan.halt_times()), plan.handover)
        times = (time for leg in self._legs for time in (leg.start, leg.end))
        self.clock = WallClock(watch, plan.team.unit, start, times)
        self._agents, self._objects = AgentNames(plan.team), ObjectNames(plan.order)

    def cards(self) -> list[Card]:
        """One for each agent who has work; those of a group who are told the same share one."""
        team, by_agent = self._plan.team, attrgetter("agent")
        cards: list[Card] = []
        for agent, legs in groupby(sorted(self._legs, key=attrgetter("agent", "start")), by_agent):
            told = list(self._told(list(legs)))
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
        """One for each halt."""
        moves, whistles = agent_moves(self._plan, self._legs), []
        for time in self.clock.watch.halts:
            said = [self._moved(move) for move in moves.get(time, [])] or ["Nothing changes hands."]
            said += [f"Work again from {self.clock.starts(time)}."] * bool(self._plan.handover)
            whistles.append(Instruction(self.clock.stops(time), " ".join(said)))
        return whistles

    def _told(self, legs: list[RoutedLeg]) -> Iterator[Instruction]:
        """An instruction runs up to a handover or a rest, so it may begin with whole objects."""
        whole: list[RoutedLeg] = []
        for leg, after in zip(legs, [*legs[1:], None], strict=True):
            if leg.source == leg.target == NOBODY:
                whole.append(leg)
                if after and after.start == leg.end and after.source == NOBODY:
                    continue
                what = f"Make {self._made(whole)}, by {self.clock.stops(leg.end)}."
            elif whole:
                what = f"Make {self._made(whole)}, then start {self._object(leg)}{self._end(leg)}"
            else:
                what = self._begin(leg) + self._end(leg)
            yield Instruction(self.clock.starts(whole[0].start if whole else leg.start), what)
            whole = []

    def _made(self, legs: list[RoutedLeg]) -> str:
        order = self._plan.order
        if not order:
            return f"{len(legs):,}"
        said = []
        for lot, run in groupby(legs, key=lambda leg: order.lot_of(leg.object)):
            first, *more = run
            size = size_text(lot.size, self._plan.team)
            if not more:
                said.append(self._object(first) + f" ({size})" * (not lot.name))
            else:
                kind = f"× {printable(lot.name)}" if lot.name else f"of {size}"
                said.append(f"{len(more) + 1:,} {kind}")
        return ", then ".join(said)

    def _begin(self, leg: RoutedLeg) -> str:
        if leg.source == NOBODY:
            return f"Start {self._object(leg)}"
        return f"Take {self._object(leg)} from {self._who(leg.source)}"

    def _end(self, leg: RoutedLeg) -> str:
        time = self.clock.stops(leg.end)
        if leg.target == NOBODY:
            return f" and finish it by {time}."
        way = "put it on" if leg.target == SHELF else "pass it to"
        return f". At {time} {way} {self._who(leg.target)}."

    def _moved(self, move: AgentMove) -> str:
        what, s = self._objects.label(move.first, move.size), "s" * (move.size == 1)
        if move.source == SHELF:
            return f"{self._subject(move.target, move.size)} take{s} {what} from the shelf."
        way = f"put{s} {what} on" if move.target == SHELF else f"pass{'es' * len(s)} {what} to"
        return f"{self._subject(move.source, move.size)} {way} {self._who(move.target, move.size)}."

    def _object(self, leg: RoutedLeg) -> str:
        return self._objects.label(leg.object)

    def _who(self, agent: int, count: int = 1) -> str:
        return "the shelf" if agent == SHELF else self._agents.said(agent, count)

    def _subject(self, agent: int, count: int) -> str:
        """Agents at the start of a sentence. A user's name keeps its own letters."""
        team, said = self._plan.team, self._agents.said(agent, count)
        return said if team.groups[team.group_of(agent)].name else said[0].upper() + said[1:]
