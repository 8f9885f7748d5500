"""A team or an order as text that reads back exactly."""

import json
import re
from collections.abc import Sequence
from fractions import Fraction

from whistlestop.model.order import Order
from whistlestop.model.team import HOURS, PLAIN, Team
from whistlestop.numerals import decimal, exact

# A name needs no quotes if it could be taken for nothing else.
_WORD = r"[A-Za-zÀ-ÖØ-öø-ž]\w*+(?:['.-]\w++)*+"
_BARE_NAME = re.compile(rf"{_WORD}(?: {_WORD})*+(?: \d++)?")
_HAS_MEANING = re.compile(
    r"(?i)\b(?:x\d*|p[t\d][\d.wdthms]+|speeds?|qty|quantity|pcs?|off|copies|copy|units|an?d?|but"
    r"|while|plus|und|et|\w*totals?|\w*summ?e?|average|avg|mean|median|min|max|one|two|three|four"
    r"|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|\w{3,5}ty|half|hours?|minutes?|days?"
    r"|all|overall|altogether|count|\w*gesamt)\b(?<!^a)"
)


def team_text(team: Team) -> str:
    """Return a short text that `read_team` reads back to the same team.

    >>> from whistlestop.model.team import Group
    >>> team_text(Team((Group(180, Fraction(1)), Group(53, Fraction(2)))))
    '180x1h 53x2h'
    >>> print(team_text(Team((Group(3, Fraction(3, 2), "Press"), Group(1, Fraction(4), "3D")))))
    Press: 3x90m, "3D": 4h
    >>> team_text(Team((Group(2, Fraction(1, 2)), Group(1, Fraction(1))), PLAIN))
    'speeds 2x2 1'
    """
    named = any(group.name for group in team.groups)
    if team.unit != PLAIN:
        entries = [(g.name, g.count, _amount_text(g.time, team.unit)) for g in team.groups]
        return _listed(entries, team.unit, count_lone=team.unit != HOURS)
    word = "speed " * named
    speeds = [(g.name, g.count, word + _amount_text(1 / g.time, PLAIN)) for g in team.groups]
    return "speeds " * (not named) + _listed(speeds, PLAIN, count_lone=False)


def order_text(order: Order, unit: str = PLAIN) -> str:
    """Return a short text, never a count, that `read_order` reads back to the same order.

    With `unit` "h" the sizes are written as durations.

    >>> from whistlestop.model.order import Lot
    >>> order_text(Order((Lot(1, Fraction(7)), Lot(2, Fraction(1, 2)))))
    '7 2x0.5'
    >>> order_text(Order((Lot(1, Fraction(3, 2), "Vase"),)), "h")
    'Vase: 1x90m'
    """
    lots = [(lot.name, lot.count, _amount_text(lot.size, unit, rates=False)) for lot in order.lots]
    text = _listed(lots, unit, count_lone=True)
    # 7 120 300 would be a count of seven million.
    return text.replace(" ", ", ") if re.fullmatch(r"\d{1,3}(?: \d{3})+(?:\.\d+)?", text) else text


def _listed(entries: Sequence[tuple[str, int, str]], unit: str, count_lone: bool) -> str:
    """Return names, counts and amounts as a list. `count_lone` writes 1x before an only amount."""
    named = any(name for name, _, _ in entries)
    texts: list[str] = []
    for name, count, amount in entries:
        # After 1h, a lone 30m would run on as one time.
        follows = unit == HOURS and not named and texts
        runs_on = follows and "hms".find(amount[-1]) > "hms".find(texts[-1][-1])
        is_lone = count_lone and len(entries) == 1
        copies = f"{count}x{' ' * amount[0].isalpha()}" if count > 1 or runs_on or is_lone else ""
        texts.append(f"{name_text(name)}{copies}{amount}")
    return (", " if named else " ").join(texts)


def _amount_text(amount: Fraction, unit: str, rates: bool = True) -> str:
    if unit == HOURS:
        return time_text(amount, rates)
    decimals = [decimal(amount, 9)] * (10**9 % amount.denominator == 0)
    return (decimals[0] if decimals else exact(amount)) + unit


def time_text(hours: Fraction, rates: bool = True) -> str:
    """Return the shortest spelling of a time, which may be as a rate if `rates` allows.

    >>> [time_text(Fraction(*hours)) for hours in [(2, 1), (4, 3), (1, 200), (1, 7), (5, 7)]]
    ['2h', '80m', '18s', '7/h', '5/7h']
    """
    amounts = [(hours, "h"), (hours * 60, "m"), (hours * 3600, "s")]
    amounts += [(hours and 1 / hours, "/h")] * rates
    decimals = [
        decimal(amount, 9) + unit for amount, unit in amounts if 10**9 % amount.denominator == 0
    ]
    return min([*decimals, f"{exact(hours)}h"], key=len)


def name_text(name: str) -> str:
    """A name and its colon, in quotes if need be; or a blank."""
    if not name:
        return ""
    is_bare = _BARE_NAME.fullmatch(name) and not _HAS_MEANING.search(name)
    return f"{name if is_bare else json.dumps(name, ensure_ascii=False)}: "
