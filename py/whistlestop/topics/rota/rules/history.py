"""The rules `lineups` and `now`: who has really been on, from which the rest is planned.

As text, lineups are `0=1g 2 3; 12:30=1g 2 4`: a time, and the numbers of those who are on from
then. `g` marks the keeper.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

from whistlestop.errors import InputError, LimitError
from whistlestop.reading.numbers import shown
from whistlestop.topics.rota.limits import MAX_LINEUPS
from whistlestop.topics.rota.phrases import quantity
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.reading.values import time_in, time_text
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.rules.model import GameModel
from whistlestop.topics.rota.rules.rule import RotaRule, RuleField


@dataclass(frozen=True)
class PlayedSoFar(RotaRule):
    """Spells and waits run on from the past, and the side stays until it may next change."""

    stage = 0

    def compile(self, model: GameModel) -> None:
        problem, first = model.problem, model.slots[0]
        opens = problem.kick_offs[problem.game_of(first.start)]
        for name in model.names:
            playing, since = False, opens
            for lineup in problem.lineups:
                if opens <= lineup.at < first.start and (name in lineup.on) != playing:
                    playing, since = not playing, lineup.at
            if playing and problem.back_at(name) <= first.start:
                model.on_for[name] = first.start - since
            else:
                model.off_since[name] = since
            model.must[name] |= name in (first.staying or ())


def with_history(problem: RotaProblem, lineups: Iterable[Lineup], now: Fraction) -> RotaProblem:
    """Return the problem with the lineups up to now: one for each kick-off and each real change."""
    by_time = {lineup.at: lineup for lineup in lineups if lineup.at <= now}
    starts = {time for time in problem.kick_offs if time < now}
    kept: list[Lineup] = []
    for at in sorted(starts.union(by_time)):
        lineup = by_time.get(at) or kept[-1]._replace(at=at)
        if at in starts or at == now or lineup[1:] != kept[-1][1:]:
            kept.append(lineup)
    return replace(problem, lineups=tuple(kept), now=now).adding(PlayedSoFar())


def past(problem: RotaProblem) -> list[tuple[Lineup, Fraction]]:
    """Return each lineup so far, and how long it has stood."""
    ends = [*(lineup.at for lineup in problem.lineups[1:]), problem.now]
    return [(lineup, end - lineup.at) for lineup, end in zip(problem.lineups, ends, strict=False)]


def standing(problem: RotaProblem) -> Lineup | None:
    """Return the lineup that is on now. At a break there is none, unless it has been picked."""
    if problem.lineups and (
        problem.lineups[-1].at == problem.now or not problem.is_break(problem.now)
    ):
        return problem.lineups[-1]
    return None


def _read_lineups(problem: RotaProblem, value: object) -> RotaProblem:
    entries = [entry for entry in str(value).split(";") if entry.strip()]
    if len(entries) > MAX_LINEUPS:
        raise LimitError(f"There may be at most {MAX_LINEUPS:,} lineups.")
    lineups = [_lineup(entry, problem) for entry in entries]
    times = [lineup.at for lineup in lineups]
    if not times or times[0] != 0 or times != sorted(set(times)) or times[-1] >= problem.length:
        raise InputError("The lineups must start at 0, and go in order within the game.")
    # They are kept whole, as `now` is read next.
    return replace(problem, lineups=tuple(lineups))


def _lineup(entry: str, problem: RotaProblem) -> Lineup:
    time, equals, side = entry.partition("=")
    words = side.lower().split()
    if not equals or not all(re.fullmatch(r"\d{1,4}g?", word) for word in words):
        raise InputError(f"Write a lineup like 12:30=1g 2 4, not {shown(entry)}.")
    numbers = sorted({int(word.rstrip("g")) for word in words})
    keepers = [int(word[:-1]) for word in words if word.endswith("g")]
    if not all(1 <= number <= len(problem.players) for number in numbers):
        raise InputError(f"{shown(entry)} has a number that is no player’s.")
    if not len(words) == len(numbers) <= problem.places or len(keepers) > bool(problem.keepers):
        raise InputError(f"{shown(entry)} has too many players or keepers, or one twice.")
    on = tuple(problem.players[number - 1] for number in numbers)
    keeper = problem.players[keepers[0] - 1] if keepers else None
    return Lineup(time_in(time, problem.unit), on, keeper)


def _read_now(problem: RotaProblem, value: object) -> RotaProblem:
    if not problem.lineups:
        raise InputError("To plan from now, give the lineups so far too.")
    if not 0 <= (now := time_in(value, problem.unit)) <= problem.length:
        end = quantity(problem.length, problem.unit)
        raise InputError(f"Now must be between the start and {end}.")
    return with_history(problem, problem.lineups, now)


def _write_lineups(problem: RotaProblem) -> str:
    number = {name: index for index, name in enumerate(problem.players, 1)}
    return "; ".join(
        f"{time_text(at)}="
        + " ".join(f"{number[n]}{'g' * (n == keeper)}" for n in on if n in number)
        for at, on, keeper, _ in problem.lineups
    )


FIELDS = (
    RuleField(
        "lineups",
        "TEXT",
        'who has really been on, by number: "0=1g 2 3; 12:30=1g 2 4"',
        _read_lineups,
        _write_lineups,
        repeats=False,
    ),
    RuleField(
        "now",
        "MIN",
        "keep the lineups until this time, and plan the rest",
        _read_now,
        lambda problem: time_text(problem.now) * problem.under_way,
        repeats=False,
    ),
)
