"""Each player's row in the page: a tick for being here, and taps that set their rules.

A tap carries the fields that it would set, so the page never has to read or write a rule.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypedDict

from whistlestop.topics.rota.phrases import listed
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.rules import FIELDS
from whistlestop.topics.rota.rules.always import with_always
from whistlestop.topics.rota.rules.groups import AT_LEAST, AT_MOST, GroupRule
from whistlestop.topics.rota.rules.keepers import with_keepers
from whistlestop.topics.rota.rules.positions import able_positions, with_can
from whistlestop.topics.rota.rules.starters import Starts

# With more players, the taps would be slow to write out.
_MOST_ROWS = 40


class SquadTap(TypedDict):
    """A toggle button. While it is pressed, the row shows its `tag`."""

    label: str
    tag: str
    pressed: bool
    fields: dict[str, str]


class SquadRow(TypedDict):
    """A player, and the fields that `tick` them in or out."""

    name: str
    here: bool
    tick: dict[str, str]
    taps: list[SquadTap]


def squad_rows(problem: RotaProblem) -> list[SquadRow]:
    """Return a row for each player, or none for a crowd."""
    rows = []
    for name in problem.players if len(problem.players) <= _MOST_ROWS else ():
        here = name in problem.squad
        after = replace(problem, absent=(*problem.absent, name))
        if not here:
            leaves = {other: time for other, time in problem.leaves.items() if other != name}
            after = replace(problem, absent=_toggled(after.absent, name), leaves=leaves)
        tick = _written(after, "absent", *["leaves"] * (name in problem.leaves))
        rows.append(SquadRow(name=name, here=here, tick=tick, taps=list(_taps(problem, name))))
    return rows


def _taps(problem: RotaProblem, name: str) -> Iterator[SquadTap]:
    def tap(label: str, tag: str, pressed: bool, after: RotaProblem, field: str) -> SquadTap:
        return SquadTap(
            label=label, tag=tag * pressed, pressed=pressed, fields=_written(after, field)
        )

    keepers = _toggled(tuple(dict.fromkeys(problem.keepers)), name)
    tag = "Goal" * (len(set(problem.keepers)) < len(problem.players))
    after = with_keepers(problem, keepers, rotate=len(keepers) > 1)
    yield tap("Can keep goal", tag, name in problem.keepers, after, "keepers")
    able = able_positions(problem, name)
    chosen = able if len(able) < len(problem.positions) else ()
    for position in problem.positions:
        after = with_can(problem, name, _toggled(chosen, position))
        yield tap(f"Plays {position}", position, position in chosen, after, "can")
    starts = Starts(name) in problem.rules
    after = problem.replacing(Starts(name), None) if starts else problem.adding(Starts(name))
    yield tap("Starts", "Starts", starts, after, "starters")
    after = with_always(problem, _toggled(problem.always, name))
    yield tap("Always on", "Always on", name in problem.always, after, "always")
    for field in AT_MOST, AT_LEAST:
        groups = [rule for rule in problem.rules_of(GroupRule) if rule.field == field]
        for group in groups or [GroupRule(1, (), field)]:
            words = f"{field.replace('_', ' ').capitalize()} {group.number}"
            label = f"{words} on: {listed(group.members) or 'start a group'}"
            after = problem.adding(group).replacing(
                group, replace(group, members=_toggled(group.members, name))
            )
            yield tap(label, words, name in group.members, after, field)


def _toggled(names: Sequence[str], name: str) -> tuple[str, ...]:
    return tuple(other for other in names if other != name) if name in names else (*names, name)


def _written(problem: RotaProblem, *fields: str) -> dict[str, str]:
    return {field: FIELDS[field].write(problem) for field in fields}
