"""The rules `keepers` and `kept`: who is in goal, and how the turns go round."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, groupby
from math import ceil, comb

from whistlestop.errors import InputError
from whistlestop.numerals import counted
from whistlestop.reading.numbers import shown
from whistlestop.topics.rota.phrases import quantity
from whistlestop.topics.rota.problem import ZERO, Minutes, RotaProblem
from whistlestop.topics.rota.reading.values import (
    players_in,
    players_text,
    times_by_player,
    times_text,
)
from whistlestop.topics.rota.rules.attendance import staying
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota, keepers
from whistlestop.topics.rota.rules.rule import RotaRule, RuleConflict, RuleField, RuleRelaxation
from whistlestop.topics.rota.search.instance import bits

ROTATE, _NONE = "rotate", "none"
# If a player could take more sets of periods than this, the keepers are settled before the search.
_MOST_SETS = 64


@dataclass(frozen=True)
class Keepers(RotaRule):
    """One player is in goal for each period: the one named, or one of those who rotate."""

    stage = 0

    def compile(self, model: GameModel) -> None:
        if model.problem.rotate:
            _open_periods(model)
        chosen = sum(model.open_periods)
        for at, slot in enumerate(model.slots):
            if slot.keeper in model.must and not chosen >> at & 1:
                model.must[slot.keeper] |= 1 << at

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        problem, by_period = rota.problem, dict[int, list[str]]()
        for start, _, side in rota.to_come:
            period = sum(time <= start for time in problem.breaks) - 1
            if len(keeping := keepers(side)) != bool(problem.keepers and side):
                yield f"{len(keeping)} are in goal at {start}"
            elif keeping and not problem.lineups:
                named = [problem.keepers[period % len(problem.keepers)]]
                allowed = keeping[0] in (problem.keepers if problem.rotate else named)
                if not allowed or by_period.setdefault(period, keeping) != keeping:
                    yield f"{keeping[0]} is in goal at {start}"

    def conflict(self, problem: RotaProblem, slots: Sequence[Slot]) -> RuleConflict | None:
        away = (
            s.keeper for s in slots if s.keeper and not problem.is_there(s.keeper, s.start, s.end)
        )
        if (keeper := next(away, None)) is None:
            return None
        own = [slot for slot in slots if slot.keeper == keeper]
        (arrives, leaves), start, end = problem.stay(keeper), own[0].start, own[-1].end
        cause, ways = f"{keeper} is to keep goal, but is not here", []
        if keeper in problem.squad:
            verb, time = ("arrives", arrives) if arrives > start else ("leaves", leaves)
            first, last, when = (quantity(one, problem.unit) for one in (start, end, time))
            cause = f"{keeper} is to keep goal from {first} to {last}, but {verb} at {when}"
            ways.append(staying(problem, {keeper: (min(start, arrives), max(end, leaves))}))
        periods = zip(problem.breaks, problem.breaks[1:], strict=False)
        if all(any(problem.is_there(name, *each) for name in problem.players) for each in periods):
            anyone = replace(problem, keepers=problem.players, rotate=True)
            ways.append(RuleRelaxation("let those who are here take turns in goal", anyone))
        return RuleConflict(cause, "keepers", ways)


def next_keeper(
    problem: RotaProblem, start: Fraction, able: Sequence[str], kept: Minutes
) -> str | None:
    """Return who of those `able` goes in goal at a time, for the rest of the period if they can."""
    period = problem.period_of(start)
    lasting = [name for name in able if problem.is_there(name, start, problem.breaks[period + 1])]
    wanted = problem.keepers if problem.rotate else [problem.keepers[period % len(problem.keepers)]]
    choices = [name for name in lasting if name in wanted]
    if not choices and not problem.under_way:
        # A conflict, which is named later.
        return wanted[0]

    def turn(name: str) -> tuple[Fraction, Fraction, Fraction]:
        """First whoever has kept least; then whoever leaves soonest, and is most behind."""
        in_goal = problem.kept.get(name, ZERO) + kept.get(name, ZERO)
        return in_goal, problem.stay(name)[1], problem.played.get(name, ZERO)

    return min(choices or lasting or able, key=turn, default=None)


def _open_periods(model: GameModel) -> None:
    """Let the search choose the keepers, among choices that share the goal as the slots' own do.

    The slots give each period to whoever has kept least. A turn that comes before the last of those
    must be taken, and one that ties with it may be.
    """
    problem, slots = model.problem, model.slots
    kept = {n: problem.kept.get(n, ZERO) + model.kept.get(n, ZERO) for n in model.names}
    periods, turns = [], Counter[str]()
    for _, group in groupby(range(len(slots)), lambda at: problem.period_of(slots[at].start)):
        own = list(group)
        first = slots[own[0]]
        whole = first.staying is None and all(slots[at].keeper == first.keeper for at in own)
        if whole and first.keeper in problem.keepers and first.keeper in kept:
            periods.append(sum(1 << at for at in own))
            turns[first.keeper] += 1
        else:
            for slot in (slots[at] for at in own):
                if slot.keeper in kept:
                    kept[slot.keeper] += slot.end - slot.start
    last = max((kept[name] + (turns[name] - 1) * problem.period for name in turns), default=ZERO)
    goals = {}
    for name in filter(problem.keepers.__contains__, model.names):
        able = [
            1 << index
            for index, period in enumerate(periods)
            if all(name in slots[at].there for at in bits(period))
        ]
        behind = (last - kept[name]) / problem.period
        sizes = range(max(0, min(turns[name], ceil(behind))), max(turns[name], behind // 1 + 1) + 1)
        sizes = sizes if model.preferences else range(len(able) + 1)
        if sum(comb(len(able), size) for size in sizes[: len(able) + 1]) > _MOST_SETS:
            return
        goals[name] = tuple(
            sum(c) for size in sizes[: len(able) + 1] for c in combinations(able, size)
        )
    model.open_periods, model.goals = periods, goals


def with_keepers(problem: RotaProblem, names: Sequence[str], rotate: bool) -> RotaProblem:
    """Return the problem with these keepers."""
    return replace(problem, keepers=tuple(names), rotate=rotate and bool(names)).adding(Keepers())


def _read(problem: RotaProblem, value: object) -> RotaProblem:
    is_list = isinstance(value, Sequence) and not isinstance(value, str)
    first, *rest = value if isinstance(value, Sequence) and is_list and value else [value]
    is_player = str(first).strip().casefold() in map(str.casefold, problem.players)
    word = re.fullmatch(rf"(?is)\s*({ROTATE}|fair|auto|{_NONE})\b[:,;\s]*(.*)", str(first))
    if word and not is_player:
        names = (
            *(players_in(word[2], problem.players) if word[2] else ()),
            *players_in(rest, problem.players),
        )
        everyone = () if word[1].lower() == _NONE else problem.players
        return with_keepers(problem, tuple(dict.fromkeys(names)) or everyone, rotate=True)
    names = players_in(value, problem.players)
    if len(names) not in (0, 1, problem.periods, problem.periods * problem.games):
        noun = "period" if problem.periods > 1 else "game"
        turns = counted(problem.periods if problem.periods > 1 else problem.games, noun)
        each = f", or one for each of the {turns}" * (problem.periods * problem.games > 1)
        sharing = shown(f"{ROTATE} {', '.join(dict.fromkeys(names))}")
        raise InputError(
            f"{len(names)} keepers are named. Name one for the game{each}, "
            f"or write {sharing} to have them take turns."
        )
    return with_keepers(problem, names, rotate=False)


def _write(problem: RotaProblem) -> str:
    names = players_text(problem.keepers, problem)
    if problem.rotate and set(problem.keepers) >= set(problem.players):
        return ROTATE
    lost = not set(problem.keepers) <= set(problem.players)
    return f"{ROTATE} {names}".strip() if problem.rotate or lost else names or _NONE


FIELDS = (
    RuleField(
        "keepers", "NAMES", f"one for the game; one for each period; or: {ROTATE}", _read, _write
    ),
    RuleField(
        "kept",
        "NAME=MIN",
        f"a player's time in goal in earlier games, for --keepers {ROTATE}",
        lambda problem, value: replace(problem, kept=times_by_player(value, problem)),
        lambda problem: times_text(problem.kept, problem),
    ),
)
