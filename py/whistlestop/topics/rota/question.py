"""The fields of a link or the flags of the command, as a problem, with marks made into rules."""

import re
from collections.abc import Mapping
from contextlib import suppress

from whistlestop.errors import InputError
from whistlestop.reading.context import warn
from whistlestop.reading.names import Name, NameList, names_text
from whistlestop.reading.numbers import shown
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.reading.formations import (
    KEEPER_MARK,
    matching_positions,
    read_formation,
    without_goal,
)
from whistlestop.topics.rota.records import MINUTES
from whistlestop.topics.rota.rules import FIELDS, read_problem
from whistlestop.topics.rota.rules.keepers import ROTATE
from whistlestop.topics.rota.rules.positions import CanPlay, with_can

_USUAL = ("Defence", "Midfield", "Attack")
_HARMLESS = re.compile(r"(?i)c|capt\.?|captain|#?\d+")


def problem_of(fields: Mapping[str, object], squad: NameList) -> RotaProblem:
    """Return the problem for a squad as it was read.

    Those marked (GK) keep goal, in turns if there are several, and (DEF) says where someone can go.
    The fields `keepers` and `can` come before the marks.
    """
    given = {name: fields[name] for name in FIELDS if str(fields.get(name) or "").strip()}
    positions: Mapping[str, int] = {}
    with suppress(InputError):
        positions = without_goal(read_formation(given.get("positions"), 0, has_keeper=False))
    keepers = [one.name for one in squad.names if any(_keeps(n, positions) for n in one.notes)]
    if keepers and "keepers" not in given:
        given["keepers"] = [ROTATE] * (len(keepers) > 1) + keepers
    players = squad.count if squad.count is not None else [one.name for one in squad.names]
    problem = read_problem(
        players, fields.get("places", ""), fields.get("length", ""), MINUTES, given
    )
    marks = ((one.name, note) for one in squad.names for note in one.notes)
    unused = [pair for pair in marks if matching_positions(pair[1], _USUAL)]
    if unused and not problem.positions:
        name, note = unused[0]
        warn(
            f"{shown(note)}, beside {name}, counts only once the positions are given.", "positions"
        )
    settled = {rule.name for rule in problem.rules_of(CanPlay)}
    for name, notes, _ in squad.names if problem.positions else ():
        meant = {note: matching_positions(note, problem.positions) for note in notes}
        if any(meant.values()) and name not in settled:
            problem = with_can(problem, name, [at for some in meant.values() for at in some])
        for note in notes:
            if not (meant[note] or KEEPER_MARK.fullmatch(note) or _HARMLESS.fullmatch(note)):
                warn(f"{shown(note)}, beside {name}, is none of the positions.", "players")
    return problem


def squad_text(squad: NameList, problem: RotaProblem) -> str:
    """Return the field of players for a problem that may have more of them than the squad."""
    known = {one.name for one in squad.names}
    return names_text(
        [*squad.lines, *(Name(name) for name in problem.players if name not in known)]
    )


def _keeps(note: str, positions: Mapping[str, int]) -> bool:
    # In netball, GK is a position like any other.
    return bool(KEEPER_MARK.fullmatch(note)) and not matching_positions(note, positions)
