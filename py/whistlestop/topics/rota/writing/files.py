"""A rota as JSON and as CSV."""

import json
from collections.abc import Sequence
from fractions import Fraction

from whistlestop.numerals import decimal, exact
from whistlestop.topics.rota.records import Spell, TradeOffPoint
from whistlestop.topics.rota.result import Rota
from whistlestop.writing.cells import text_cell


def as_json(rota: Rota, points: Sequence[TradeOffPoint] | None = None) -> str:
    """Return the document, with times as exact strings, and any `points` of the trade-off."""
    problem = rota.problem
    document = {
        "format": 1,
        "unit": problem.unit,
        "places": problem.places,
        "games": problem.games,
        "periods": problem.periods,
        "period": exact(problem.period),
        "positions": dict(problem.positions),
        "spread": exact(rota.spread),
        "squares": exact(rota.squares),
        "stoppages": len(rota.stoppages),
        "proved": rota.proved,
        "spread_proved": rota.fairest,
        "squares_proved": rota.squares_proved,
        "stoppages_lower_bound": rota.least,
        "bound_keeps_each_game_fair": problem.games > 1,
        "players": [
            {
                "player": name,
                "minutes": exact(minutes),
                "due": exact(rota.due[name]) if name in rota.due else None,
                "ahead": exact(rota.ahead[name]) if name in rota.ahead else None,
            }
            for name, minutes in rota.minutes.items()
        ],
        "spells": [
            {
                "player": name,
                "start": exact(spell.start),
                "end": exact(spell.end),
                "goal": spell.goal,
                "game": _game(rota, spell),
                "position": spell.position,
            }
            for name, spells in rota.spells.items()
            for spell in spells
        ],
    }
    if points is not None:
        document["trade_off"] = [
            {"stoppages": one.stoppages, "spread": exact(one.spread), "proved": one.proved}
            for one in points
        ]
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"


def as_csv(rota: Rota, fractions: bool = False) -> str:
    """Return a row for each spell. Times are decimals, unless they are to be `fractions`."""
    placed = bool(rota.problem.positions)

    def written(time: Fraction) -> str:
        return exact(time) if fractions else decimal(time, 6)

    rows = (
        f"{text_cell(name)},{written(spell.start)},{written(spell.end)},"
        f"{str(spell.goal).lower()},{_game(rota, spell)}"
        + f",{text_cell(spell.position or '')}" * placed
        + "\n"
        for name, spells in rota.spells.items()
        for spell in spells
    )
    return f"player,start,end,goal,game{',position' * placed}\n" + "".join(rows)


def _game(rota: Rota, spell: Spell) -> int:
    return rota.problem.game_of(spell.start) + 1
