"""The names of agents and objects in runs, so that the page need only count along them."""

import re
from collections.abc import Callable, Iterable
from typing import TypedDict

from whistlestop.model.plan import Plan
from whistlestop.model.team import Team
from whistlestop.numerals import counted
from whistlestop.writing.naming import AgentNames, ObjectNames
from whistlestop.writing.words import type_time

_MOST_COUNTED_IN_FULL = 9_999


class NameRun(TypedDict):
    """The agents or objects from `first` up to the next run. They are `stem`, then a number."""

    first: int
    stem: str
    # The number after the stem for the first of them; None for one that goes by its stem alone.
    number: int | None
    # Whether the stem is the user's own word.
    named: bool


def agent_runs(team: Team) -> list[NameRun]:
    """The names of a team's agents, in order of their numbers."""
    groups = zip(team.placings, team.groups, strict=True)
    entries = ((placing.agent, group.name) for placing, group in groups)
    return _runs(entries, AgentNames(team).label)


def object_runs(plan: Plan) -> list[NameRun]:
    """The names of a plan's objects, in order of their numbers."""
    order = plan.order
    names = [lot.name for lot in order.lots] if order else [""]
    entries = zip(order.first_objects if order else [1], names, strict=False)
    return _runs(entries, ObjectNames(order).label)


def captions(team: Team, kind: int) -> list[str]:
    """Ways to describe a type under its bench, from the fullest to the shortest.

    >>> from whistlestop import read_team
    >>> captions(read_team("8x90m"), 0)
    ['8 workers, 90 min an item', '8 × 90 min', '90 min', '90m']
    """
    agents, time = team.types[kind].agents, type_time(team, kind)
    is_duration = re.fullmatch(r"([\d.,/]+ (h|min|s) ?)+", time)
    full = f"{time} an item" if is_duration else time
    tight = (
        time.replace(" ", "").replace("min", "m") if is_duration else time.removeprefix("speed ")
    )
    if agents == 1:
        return list(dict.fromkeys([full, time, tight]))
    count = f"{agents:,}" if agents <= _MOST_COUNTED_IN_FULL else f"{agents:.3g}".replace("+", "")
    return list(
        dict.fromkeys([f"{counted(agents, 'worker')}, {full}", f"{count} × {time}", time, tight])
    )


def _runs(entries: Iterable[tuple[int, str]], label: Callable[[int], str]) -> list[NameRun]:
    """Runs for entries of (first number, the user's name), read off the label of each first."""
    runs: list[NameRun] = []
    for first, name in entries:
        whole = label(first)
        stem, _, tail = whole.rpartition(" ")
        if len(whole) == len(name) or not tail.isdecimal():
            runs.append({"first": first, "stem": whole, "number": None, "named": bool(name)})
            continue
        run: NameRun = {"first": first, "stem": stem, "number": int(tail), "named": bool(name)}
        if not runs or not _continues(runs[-1], run):
            runs.append(run)
    return runs


def _continues(last: NameRun, run: NameRun) -> bool:
    if last["number"] is None or (last["stem"], last["named"]) != (run["stem"], run["named"]):
        return False
    return last["number"] + run["first"] - last["first"] == run["number"]
