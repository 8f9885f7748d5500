"""The rules `positions`, `can`, `roles` and `held`: where players go, and where they may.

By Hall's theorem, a side can be given positions unless some set of positions has fewer places than
there are players on who can go nowhere else. So the search only limits such groups, and
planning/positioning.py gives out the positions afterwards.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from whistlestop.errors import InputError
from whistlestop.numerals import counted
from whistlestop.reading.context import warn
from whistlestop.reading.numbers import shown
from whistlestop.topics.rota.phrases import listed
from whistlestop.topics.rota.problem import Minutes, RotaProblem
from whistlestop.topics.rota.reading.formations import (
    ANYWHERE,
    positions_in,
    read_formation,
    without_goal,
)
from whistlestop.topics.rota.reading.values import (
    assignments_in,
    named_times,
    players_in,
    players_text,
    time_in,
    time_text,
)
from whistlestop.topics.rota.rules.keepers import ROTATE, with_keepers
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota
from whistlestop.topics.rota.rules.rule import RotaRule, RuleConflict, RuleField, RuleRelaxation

_STEADY = "steady"


@dataclass(frozen=True)
class Formation(RotaRule):
    """Everyone outside the goal has a position, and no position has more than its places."""

    stage = 3

    def compile(self, model: GameModel) -> None:
        sizes = model.problem.positions
        can = {name: frozenset(able_positions(model.problem, name)) for name in model.names}
        # Hall's condition needs checking only for unions of players' sets that overlap.
        sets = dict.fromkeys(can.values())
        for one in (queue := list(sets)):
            joined = dict.fromkeys(one | own for own in can.values() if one & own)
            queue += [union for union in joined if union not in sets]
            sets |= joined
        for some in (one for one in sets if len(one) < len(sizes)):
            confined = {name for name in can if can[name] <= some}
            model.position_sets.append((confined, {name for name in can if can[name] & some}))
            for at in range(len(model.slots)):
                model.limit(at, confined, sum(sizes[position] for position in some), outfield=True)

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        for start, _, side in rota.planned:
            taken = Counter(spell.position for spell in side.values() if not spell.goal)
            for position, count in taken.items():
                if count > rota.problem.positions.get(position or "", 0):
                    yield f"{count} play {position} at {start}"

    def conflict(self, problem: RotaProblem, slots: Sequence[Slot]) -> RuleConflict | None:
        places = sum(problem.positions.values()) + bool(problem.keepers)
        if places == problem.places:
            return None
        ways = [RuleRelaxation("play without positions", replace(problem, positions={}))]
        if places <= len(problem.squad):
            ways.insert(
                0,
                RuleRelaxation(
                    f"play with {counted(places, 'place')}", replace(problem, places=places)
                ),
            )
        with_goal = " and the goal" * bool(problem.keepers)
        cause = f"The positions{with_goal} make {counted(places, 'place')}, not {problem.places}"
        return RuleConflict(cause, "positions", ways)


@dataclass(frozen=True)
class CanPlay(RotaRule):
    """One player goes only in these positions, or in goal. `Formation` compiles all such rules."""

    name: str
    positions: tuple[str, ...]
    field = "can"

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        for spell in rota.spells[self.name]:
            is_planned = spell.start > rota.problem.now or not rota.problem.lineups
            if is_planned and not spell.goal and spell.position not in self.positions:
                yield f"{self.name} plays {spell.position} from {spell.start}"

    def describe(self, problem: RotaProblem) -> str:
        is_limited = len(self.positions) < len(problem.positions)
        return f"{self.name} playing only {listed(self.positions)}" * is_limited

    def relaxations(self, problem: RotaProblem, slots: Sequence[Slot]) -> list[RuleRelaxation]:
        anywhere = with_can(problem, self.name, tuple(problem.positions))
        return [RuleRelaxation(f"let {self.name} play anywhere", anywhere)]


def able_positions(problem: RotaProblem, name: str) -> tuple[str, ...]:
    """Return the positions in which a player may go."""
    own = (rule.positions for rule in problem.rules_of(CanPlay) if rule.name == name)
    return next(own, tuple(problem.positions))


def with_can(problem: RotaProblem, name: str, positions: Sequence[str]) -> RotaProblem:
    """Return the problem in which a player may go in just these positions; with none, anywhere."""
    rule = CanPlay(
        name, tuple(one for one in problem.positions if one in positions or not positions)
    )
    for old in problem.rules_of(CanPlay):
        if old.name == name:
            return problem.replacing(old, rule)
    return problem.adding(rule)


def _read_positions(problem: RotaProblem, value: object) -> RotaProblem:
    named = read_formation(value, problem.places, bool(problem.keepers))
    positions = without_goal(named)
    outfield = sum(positions.values())
    if (problem.places == outfield + 1 or positions != named) and not problem.keepers:
        warn(
            "The positions leave one place for the goal, so everyone takes a turn there.", "keepers"
        )
        problem = with_keepers(problem, problem.players, rotate=True)
    places = problem.places or outfield + bool(problem.keepers)
    if places > len(problem.players):
        have = counted(len(problem.players), "player")
        raise InputError(f"These positions need {places} on at once, and the squad has {have}.")
    return replace(problem, positions=positions, places=places).adding(Formation())


def _read_can(problem: RotaProblem, value: object) -> RotaProblem:
    if not problem.positions:
        raise InputError("To say where players can go, give the positions too, such as 2-3-1.")
    able: dict[str, list[str]] = {}
    for who, where in assignments_in(
        value, f"{problem.players[0]}={next(iter(problem.positions))}"
    ):
        for name in players_in(who, problem.players):
            able.setdefault(name, []).extend(positions_in(where, problem.positions))
    for name, positions in able.items():
        problem = with_can(problem, name, positions)
    return problem


def _write_can(problem: RotaProblem) -> str:
    return "; ".join(
        f"{players_text([rule.name], problem)}="
        + (", ".join(rule.positions) if rule.describe(problem) else ANYWHERE)
        for rule in problem.rules_of(CanPlay)
        if rule.name in problem.players and problem.positions
    )


def _read_roles(problem: RotaProblem, value: object) -> RotaProblem:
    if (word := str(value).strip().lower()) not in (_STEADY, ROTATE):
        raise InputError(f"Write {_STEADY} or {ROTATE}, not {shown(str(value))}.")
    return replace(problem, rotate_positions=word == ROTATE)


def _read_held(problem: RotaProblem, value: object) -> RotaProblem:
    held: dict[str, Minutes] = {}
    for who, times in assignments_in(value, f"{problem.players[0]}=Defence 20, Attack 5"):
        pairs = (
            times.items()
            if isinstance(times, Mapping)
            else named_times(times, [*problem.positions])
        )
        known = {position.casefold(): position for position in problem.positions}
        own = {known.get(str(at).casefold(), str(at)): time_in(t, problem.unit) for at, t in pairs}
        held |= dict.fromkeys(players_in(who, problem.players), own)
    return replace(problem, held=held)


def _write_held(problem: RotaProblem) -> str:
    return "; ".join(
        f"{players_text([name], problem)}="
        + ", ".join(f"{position} {time_text(time)}" for position, time in times.items())
        for name, times in problem.held.items()
        if times and name in problem.players
    )


FIELDS = (
    RuleField(
        "positions",
        "LIST",
        'the places less the goal: "Defence 2, Attack 2", 2-3-1, or a sport such as netball',
        _read_positions,
        lambda problem: ", ".join(f"{name} {size}" for name, size in problem.positions.items()),
    ),
    RuleField(
        "can", "NAME=LIST", "where a player may go (default: anywhere)", _read_can, _write_can
    ),
    RuleField(
        "roles",
        "WORD",
        f"{_STEADY} positions (the default), or {ROTATE} for a turn at each over the season",
        _read_roles,
        lambda problem: ROTATE * problem.rotate_positions,
        repeats=False,
    ),
    RuleField(
        "held",
        "NAME=LIST",
        'a player\'s time in each position in earlier games: "Ada=Defence 20, Attack 5"',
        _read_held,
        _write_held,
    ),
)
