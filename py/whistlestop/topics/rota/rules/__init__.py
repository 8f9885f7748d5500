"""The rules of a rota. Each is one module, which reads, compiles, checks and relaxes itself.

Start with rule.py, and take max_bench.py as the example. To add a rule, write its module and name
it in `FIELDS` here. The command then has its flag; give it a keyword in `rota`, a field in the
registry and a label in the page's form.
"""

from collections.abc import Mapping
from dataclasses import replace

from whistlestop.errors import InputError, LimitError
from whistlestop.reading.context import blaming
from whistlestop.topics.rota.limits import MAX_RULED_PLAYERS
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.reading.game import names_of, periods_of, read_places, require_distinct
from whistlestop.topics.rota.rules import (
    always,
    attendance,
    balance,
    change_times,
    groups,
    history,
    keepers,
    max_bench,
    max_stoppages,
    min_spell,
    positions,
    starters,
)

# In the order of reading: a rule may look at those before it.
_MODULES = (
    *(change_times, balance, attendance, keepers, positions, always, starters, groups),
    *(max_stoppages, max_bench, min_spell, history),
)
FIELDS = {field.name: field for module in _MODULES for field in module.FIELDS}


def read_problem(
    players: object, places: object, length: object, unit: str, given: Mapping[str, object]
) -> RotaProblem:
    """Return the problem. `given` has rules by the names in FIELDS; None or a blank is no rule."""
    given = {name: given[name] for name in FIELDS if not _is_blank(given.get(name))}
    names = names_of(players)
    if _is_blank(places) and "positions" in given:
        count = 0
    else:
        count = _places(read_places(places) if isinstance(places, str) else places, names)
    periods = periods_of(length, unit, bool(given))
    problem = RotaProblem(names, count, periods.each, periods.number, periods.unit)
    if not periods.timed:
        problem = replace(problem, at=()).adding(change_times.ChangeTimes())
    change_times.require_few(problem)
    if "lineups" in given:
        given.setdefault("now", None)
    for name, value in given.items():
        with blaming(name):
            problem = FIELDS[name].read(problem, problem.length if value is None else value)
    return with_rules(problem) if is_ruled(problem) or given.keys() - {"games"} else problem


def with_rules(problem: RotaProblem) -> RotaProblem:
    """Return the problem as one with rules, of which attendance is always one."""
    if len(problem.players) > MAX_RULED_PLAYERS:
        raise LimitError(
            f"A rota with rules may have at most {MAX_RULED_PLAYERS} players.", "players"
        )
    # A rule may name a player in any case.
    first = {name.casefold(): name for name in reversed(problem.players)}
    require_distinct([first[name.casefold()] for name in problem.players])
    return problem.adding(attendance.Attendance())


def is_ruled(problem: RotaProblem) -> bool:
    """Return whether more is asked than equal time in one period."""
    return problem != RotaProblem(
        problem.players, problem.places, problem.period, unit=problem.unit
    )


def changed_fields(before: RotaProblem, after: RotaProblem) -> dict[str, str]:
    """Return the fields, as text, that turn one problem into another. A blank drops a rule."""
    places = {"places": str(after.places)} if after.places != before.places else {}
    texts = ((name, field.write(before), field.write(after)) for name, field in FIELDS.items())
    return places | {name: new for name, old, new in texts if new != old}


def _places(places: object, names: tuple[str, ...]) -> int:
    if type(places) is not int or not 1 <= places <= len(names):
        raise InputError(f"There can be from 1 to {len(names):,} places: one each.", "places")
    return places


def _is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())
