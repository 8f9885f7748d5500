"""The page's questions: a rota as it improves, a match from its log, and a season's table."""

import json
from dataclasses import replace
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError, collecting
from whistlestop.progress import Search, as_work, done, found
from whistlestop.reading.names import Name, NameList, read_names
from whistlestop.topics.rota import improving_rotas
from whistlestop.topics.rota.clock.following import follow
from whistlestop.topics.rota.clock.upgrade import UpgradedMatch, upgraded
from whistlestop.topics.rota.page.season import SeasonRow, season_table
from whistlestop.topics.rota.page.sheet import RotaSheet, sheet_of
from whistlestop.topics.rota.page.squad import SquadRow, squad_rows
from whistlestop.topics.rota.page.touchline import TouchlineSheet, touchline_sheet
from whistlestop.topics.rota.phrases import listed, quantity
from whistlestop.topics.rota.planning import most_stoppages, trade_off_points
from whistlestop.topics.rota.question import problem_of, squad_text
from whistlestop.topics.rota.reading.game import names_of
from whistlestop.topics.rota.reading.values import UnknownPlayer
from whistlestop.topics.rota.records import TradeOffPoint
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules import changed_fields
from whistlestop.topics.rota.rules.rule import RuleConflict

# What a blank field means, as in the page.
_DEFAULTS = {
    "players": "Ada, Bo, Cleo, Dev, Eli, Fay, Gus, Hana",
    "places": "5",
    "length": "40 min",
}
_MOST_STRANGERS = 30


class RotaOffer(TypedDict):
    """A button, and the fields that it sets."""

    label: str
    fields: dict[str, str]


class RotaNotice(TypedDict):
    """A conflict or a warning, with the ways out of it."""

    message: str
    offers: list[RotaOffer]


class TradeOffChoice(TypedDict):
    """One point of the trade-off. `share` is its spread over the greatest."""

    stoppages: int
    spread: str
    share: float
    proved: bool
    chosen: bool
    max_stoppages: str


class RotaAnswer(TypedDict, total=False):
    """As much as is known so far. A conflict's error follows it."""

    squad: list[SquadRow]
    # The lines that were not taken for players.
    left_out: list[str]
    warnings: list[RotaNotice]
    conflict: RotaNotice
    sheet: RotaSheet
    # There once the sheet is the last, and empty until the trade-off is found.
    choices: list[TradeOffChoice]
    match: TouchlineSheet
    upgraded: UpgradedMatch
    season: list[SeasonRow]


def answer(ask: Ask) -> Search[RotaAnswer]:
    """Yield answers for `players`, `places`, `length` and the rules.

    With a `log` and a `plan`, it follows that match. It also takes a `season` of appearances, or an
    `old_match` with the `wall` time. These are JSON.
    """
    if "season" in ask:
        return iter([found(RotaAnswer(season=season_table(json.loads(ask["season"]))))])
    if "old_match" in ask:
        with collecting():
            old = upgraded(json.loads(ask["old_match"]), int(ask["wall"]))
        return iter([found(RotaAnswer(upgraded=old))])
    return _match(ask) if "log" in ask else _rotas(ask)


def with_defaults(ask: Ask) -> dict[str, str]:
    """Return the fields with the example's in place of any that are missing."""
    return _DEFAULTS | ({"places": ""} if ask.get("positions") else {}) | dict(ask)


def _rotas(ask: Ask) -> Search[RotaAnswer]:
    try:
        with collecting() as doubts:
            squad = read_names(ask.get("players", ""))
            problem = problem_of(ask, squad)
    except UnknownPlayer as error:
        if notice := _strangers(ask, error):
            yield found(RotaAnswer(conflict=notice))
        raise
    other = "Read it the other way"
    warnings = [
        RotaNotice(
            message=str(one), offers=[RotaOffer(label=other, fields=one.offer)] * bool(one.offer)
        )
        for one in doubts
    ]
    known = RotaAnswer(squad=squad_rows(problem), left_out=squad.left_out, warnings=warnings)
    yield found(known)
    try:
        for step in improving_rotas(problem):
            if step.found is None:
                yield done(step.share)
            else:
                best = step.found
                known = {**known, "sheet": sheet_of(best)}
                yield found(known)
    except RuleConflict as conflict:
        offers = [
            RotaOffer(label=way.words[0].upper() + way.words[1:], fields=dict(way.fields))
            for way in conflict.relaxations
        ]
        yield found({**known, "conflict": RotaNotice(message=f"{conflict.cause}.", offers=offers)})
        raise
    if problem.rules:
        yield found({**known, "choices": []})
        points = yield from as_work(trade_off_points(best, 1))
        yield found({**known, "choices": _choices(best, points)})


def _match(ask: Ask) -> Search[RotaAnswer]:
    with collecting():
        squad = read_names(ask.get("players", ""))
        problem, log = problem_of(ask, squad), json.loads(ask["log"])
    for step in follow(problem, log, json.loads(ask["plan"])):
        if step.found is None:
            yield done(step.share)
            continue
        sheet, joined = touchline_sheet(step.found, log), step.found.happened.problem
        if (end := sheet["sheet"]["end"]) and joined.players != problem.players:
            end["fields"]["players"] = squad_text(squad, joined)
        yield found(RotaAnswer(match=sheet))


def _choices(rota: Rota, points: tuple[TradeOffPoint, ...]) -> list[TradeOffChoice]:
    return [
        TradeOffChoice(
            stoppages=point.stoppages,
            spread=quantity(point.spread, rota.unit),
            share=float(point.spread / (points[0].spread or 1)),
            proved=point.proved,
            chosen=point.stoppages == most_stoppages(rota),
            max_stoppages="" if point == points[-1] else str(point.stoppages),
        )
        for point in points
    ]


def _strangers(ask: Ask, error: UnknownPlayer) -> RotaNotice | None:
    """Return the offer to take out of the rules those who are not in the squad."""
    with collecting():
        squad, strangers = read_names(ask["players"]), [error.name]
        players = names_of(squad.count or [one.name for one in squad.names])
        while len(strangers) < _MOST_STRANGERS:
            lines = [*(squad.lines or map(Name, players)), *map(Name, strangers)]
            try:
                problem = problem_of(ask, NameList(lines))
            except UnknownPlayer as another:
                strangers.append(another.name)
            except InputError:
                break
            else:
                fields = changed_fields(problem, replace(problem, players=players))
                offer = RotaOffer(label=f"Forget {listed(strangers)}", fields=fields)
                advice = " To keep their minutes, put the name back and untick it."
                carried = error.field in ("played", "kept", "held", "benched")
                return RotaNotice(message=f"{error}{advice * carried}", offers=[offer])
    return None
