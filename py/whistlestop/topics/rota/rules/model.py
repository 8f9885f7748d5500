"""One game's model, to which each rule adds itself; and its translation into whole numbers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from whistlestop.topics.rota.problem import ZERO, Minutes, RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.search.instance import (
    NOBODY,
    Availability,
    GroupLimit,
    RotaInstance,
    RotaSolution,
    ScaledPlayer,
    bits,
    mask_of,
)


class Slot(NamedTuple):
    """The time between two moments at which changes are allowed."""

    start: Fraction
    end: Fraction
    keeper: str | None
    # Those who are there throughout, but for a fixed keeper in goal.
    there: tuple[str, ...]
    # The places for them. The goal is one, unless a fixed keeper has it.
    places: int
    # Those of them who are on because they always are.
    always: tuple[str, ...] = ()
    # In a game under way, the first slot has those who are on now and can stay; others have None.
    staying: tuple[str, ...] | None = None

    @property
    def need(self) -> int:
        """How many of those who are there go on. A side plays short if it must."""
        return min(self.places, len(self.there))


class CompiledGame(NamedTuple):
    """An `instance` for the search, with its `model` and the length of a `tick`."""

    model: "GameModel"
    instance: RotaInstance
    tick: Fraction

    def lineups(self, solution: RotaSolution) -> list[Lineup]:
        """Return a solution's lineup for each slot."""
        model, lineups = self.model, []
        patterns = dict(zip(model.names, solution.patterns, strict=True))
        for at, (slot, index) in enumerate(zip(model.slots, solution.keepers, strict=True)):
            keeper = slot.keeper if index == NOBODY else model.names[index]
            on = (n for n in model.problem.players if n == keeper or patterns.get(n, 0) >> at & 1)
            lineups.append(Lineup(slot.start, tuple(on), keeper))
        return lineups


@dataclass
class GameModel:
    """What the rules ask of the rest of one game. Sets of slots are bit masks."""

    problem: RotaProblem
    slots: Sequence[Slot]
    # Time in goal before the first slot, and those who began the game before on the bench.
    kept: Minutes = field(default_factory=dict)
    benched: Sequence[str] = ()
    # Whether to add what a rule only prefers. That is dropped if no rota has it.
    preferences: bool = True

    def __post_init__(self) -> None:
        problem, origin, end = self.problem, self.slots[0].start, self.slots[-1].end
        fixed = problem.fixed_keeper
        self.names = [n for n in problem.squad if n != fixed and problem.presence(n, origin, end)]
        self.everywhere = (1 << len(self.slots)) - 1
        self.must, self.may = (
            dict.fromkeys(self.names, 0),
            dict.fromkeys(self.names, self.everywhere),
        )
        # How long each has been on at the first slot, or else since when they have waited.
        self.on_for: dict[str, Fraction] = {}
        self.off_since: dict[str, Fraction] = {}
        # The slots of each period whose keeper is to be chosen, and the sets that each may take.
        self.open_periods: list[int] = []
        self.goals: dict[str, tuple[int, ...]] = {}
        self.position_sets: list[tuple[set[str], set[str]]] = []
        self.min_spell = ZERO
        self.max_bench: Fraction | None = None
        self.max_stoppages: int | None = None
        self._limits: dict[tuple[int, int, bool], int] = {}
        for rule in sorted(problem.rules, key=lambda rule: rule.stage):
            rule.compile(self)

    def limit(self, at: int, members: Iterable[str], most: int, outfield: bool = False) -> None:
        """Allow at most so many members on in a slot. If `outfield`, the keeper is not counted."""
        slot, group = self.slots[at], set(members)
        if slot.staying is not None:
            # The side that is on now stands, and any gap in it is filled, whatever the rules.
            counted = [name for name in slot.there if not (outfield and name == slot.keeper)]
            others = sum(name not in group for name in counted)
            forced = sum(name in group and self.must[name] & 1 for name in counted)
            most = max(most, forced, slot.need - (len(slot.there) - len(counted)) - others)
        if most < min(slot.need, len(group.intersection(slot.there))):
            key = self._mask(group), most, outfield
            self._limits[key] = self._limits.get(key, 0) | 1 << at

    def compiled(
        self, leads: Minutes, bounds: Mapping[str, tuple[Fraction, Fraction]] | None = None
    ) -> CompiledGame:
        """Return the model in whole numbers.

        `leads` has how far ahead of a fair share each sharer would end by playing no more.
        `bounds` has the least and the most that some may play.
        """
        problem, slots, origin, end = (
            self.problem,
            self.slots,
            self.slots[0].start,
            self.slots[-1].end,
        )
        # The times of an `Availability`, from the start of the first slot.
        stays = {
            name: (
                max(problem.back_at(name), self.off_since.get(name, origin)) - origin,
                min(problem.stay(name)[1], end) - origin,
                self.on_for.get(name, ZERO),
            )
            for name in self.names
        }
        lengths = [slot.end - slot.start for slot in slots]
        measured = (self.min_spell, self.max_bench or ZERO, *(t for s in stays.values() for t in s))
        tick = common_measure([*lengths, *measured])
        scale, scaled = self._scaled({name: lead / tick for name, lead in leads.items()}, tick)
        limits = tuple(GroupLimit(m, on, most, out) for (m, most, out), on in self._limits.items())
        roles = [
            tuple(limit.members >> at & 1 for limit in limits) for at in range(len(self.names))
        ]
        keepers = [self.names.index(s.keeper) if s.keeper in self.must else NOBODY for s in slots]
        chosen = sum(self.open_periods)
        # A limit does not count a named keeper, who is therefore like nobody else.
        for at, keeper in enumerate(keepers):
            if keeper != NOBODY and not chosen >> at & 1 and limits:
                roles[keeper] += (-1, at)
        players = []
        for name, role in zip(self.names, roles, strict=True):
            arrives, leaves, on_for = (time // tick for time in stays[name])
            goals = self.goals.get(name, (0,))
            own = Availability(self.must[name], self.may[name], arrives, leaves, on_for, goals)
            least, most = (bounds or {}).get(name, (ZERO, end - origin))
            players.append(
                ScaledPlayer(own, roles.index(role), scaled[name], -(-least // tick), most // tick)
            )
        instance = RotaInstance(
            times=(0, *((slot.end - origin) // tick for slot in slots)),
            needs=tuple(slot.need for slot in slots),
            # Where the side grows or shrinks, or loses its keeper, play stops whatever the plan.
            breaks=frozenset(
                at
                for at, slot in enumerate(slots[1:], 1)
                if problem.is_break(slot.start)
                or (slot.need, slot.keeper) != (slots[at - 1].need, slots[at - 1].keeper)
            ),
            players=tuple(players),
            scale=scale,
            keepers=tuple(keepers),
            open_periods=tuple(self.open_periods),
            limits=limits,
            min_spell=self.min_spell // tick,
            max_bench=None if self.max_bench is None else self.max_bench // tick,
            max_stoppages=self.max_stoppages,
            to_start=self._mask(self.benched),
            position_sets=tuple((self._mask(a), self._mask(b)) for a, b in self.position_sets),
        )
        return CompiledGame(self, instance, tick)

    def _mask(self, names: Iterable[str]) -> int:
        return mask_of(map(set(names).__contains__, self.names))

    def _scaled(self, leads: Minutes, tick: Fraction) -> tuple[int, dict[str, int]]:
        """Return a scale that makes the sharers' leads whole, and everyone's lead times it.

        One who is always on is given the lead that ends at the sharers' mean, where it changes
        neither the spread nor which sum of squares is least.
        """
        level = min(leads.values(), default=0)
        scale = lcm(*((lead - level).denominator for lead in leads.values()))
        scaled = {name: int((lead - level) * scale) for name, lead in leads.items()}
        lengths = [(slot.end - slot.start) // tick * scale for slot in self.slots]
        fixed = {
            name: sum(lengths[at] for at in bits(self.must[name]))
            for name in self.names
            if name not in leads
        }
        shared = sum(slot.need * length for slot, length in zip(self.slots, lengths, strict=True))
        mean = (sum(scaled.values()) + shared - sum(fixed.values())) // (len(scaled) or 1)
        return scale, scaled | {name: mean - played for name, played in fixed.items()}


def common_measure(times: Iterable[Fraction]) -> Fraction:
    """Return the greatest common divisor of some fractions.

    >>> print(common_measure([Fraction(5), Fraction(15, 2)]))
    5/2
    """
    times = list(times)
    return Fraction(gcd(*(t.numerator for t in times)), lcm(*(t.denominator for t in times)))
