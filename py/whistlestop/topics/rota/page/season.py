"""The season: what one game leaves behind, and the table that adds the games up."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from math import floor
from typing import TypedDict

from whistlestop.topics.rota.problem import ZERO, Minutes
from whistlestop.topics.rota.reading.values import players_text
from whistlestop.topics.rota.result import Rota, total
from whistlestop.topics.rota.rules import FIELDS

# The fields that are about one day alone.
_CLEARED = ("absent", "late", "leaves", "starters", "lineups", "now")


class Appearance(TypedDict):
    """One player's game, or tournament, as the season stores it. Times are whole seconds."""

    name: str
    games: int
    starts: int
    played: int
    # Of a fair share; 0 for one who was outside the sharing.
    ahead: int
    goal: int
    positions: dict[str, int]


class GameEnd(TypedDict):
    """A game's `appearances`, and the `fields` that change for the next."""

    appearances: list[Appearance]
    fields: dict[str, str]


class SeasonRow(TypedDict):
    """One player's season, with times in whole minutes."""

    name: str
    games: int
    starts: int
    minutes: int
    ahead: int
    goal: int
    positions: str


def game_end(rota: Rota) -> GameEnd:
    """Return what a game adds to the season. Balances are carried to a tenth of a minute."""
    problem = rota.problem
    sides = [lineup.on for lineup in rota.lineups if lineup.at in problem.kick_offs]
    games = list(zip(problem.kick_offs, problem.kick_offs[1:], strict=False))
    positions = {
        name: {
            at: total(s for s in own if s.position == at and not s.goal) for at in problem.positions
        }
        for name, own in rota.spells.items()
    }
    appearances = [
        Appearance(
            name=name,
            games=sum(problem.presence(name, *game) > 0 for game in games),
            starts=sum(name in side for side in sides),
            played=round(60 * rota.minutes[name]),
            ahead=round(60 * (rota.minutes[name] - rota.due.get(name, rota.minutes[name]))),
            goal=round(60 * rota.in_goal[name]),
            positions={at: round(60 * time) for at, time in positions[name].items() if time},
        )
        for name in problem.squad
    ]
    after = replace(
        problem,
        played=_added({**problem.played, **rota.ahead}, {}),
        kept=_added(problem.kept, rota.in_goal if problem.rotate else {}),
        held={name: _added(problem.held.get(name, {}), own) for name, own in positions.items()},
    )
    last = games[-1][0]
    waited = (n for n in problem.sharers if problem.stay(n)[0] <= last < problem.stay(n)[1])
    fields = {name: FIELDS[name].write(after) for name in ("played", "kept", "held")}
    fields["benched"] = players_text((name for name in waited if name not in sides[-1]), problem)
    return GameEnd(appearances=appearances, fields=dict.fromkeys(_CLEARED, "") | fields)


def season_table(appearances: list[Appearance]) -> list[SeasonRow]:
    """Return each player's totals, in the order in which they first appear."""
    by_name: dict[str, list[Appearance]] = {}
    for one in appearances:
        by_name.setdefault(one["name"], []).append(one)
    rows = []
    for name, own in by_name.items():
        positions = sum((Counter(one["positions"]) for one in own), Counter[str]())
        rows.append(
            SeasonRow(
                name=name,
                games=sum(one["games"] for one in own),
                starts=sum(one["starts"] for one in own),
                minutes=_minutes(sum(one["played"] for one in own)),
                ahead=_minutes(sum(one["ahead"] for one in own)),
                goal=_minutes(sum(one["goal"] for one in own)),
                positions=", ".join(f"{at} {_minutes(n)}" for at, n in positions.most_common()),
            )
        )
    return rows


def _minutes(seconds: int) -> int:
    return (seconds + 30) // 60


def _added(before: Minutes, more: Mapping[str, Fraction]) -> dict[str, Fraction]:
    """Return the sums to the nearest tenth, less any that are zero."""
    sums = {key: before.get(key, ZERO) + more.get(key, ZERO) for key in {**before, **more}}
    tenths = {key: floor(10 * time + Fraction(1, 2)) for key, time in sums.items()}
    return {key: Fraction(count, 10) for key, count in tenths.items() if count}
