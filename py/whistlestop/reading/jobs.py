"""What an order's further columns mean: release, due, weight, after, only, and times by machine.

A column that cannot be read as numbers, such as dates under Due, is left out with a warning unless
the answer depends on it. Names are looked up in `references.py`.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from whistlestop import limits
from whistlestop.errors import InputError
from whistlestop.methods import METHODS
from whistlestop.model.conversion import job_problem_of
from whistlestop.model.jobs import JobProblem
from whistlestop.model.objectives import objective_named
from whistlestop.model.order import Lot
from whistlestop.model.problem import Problem
from whistlestop.model.team import HOURS, PLAIN, Group, Team
from whistlestop.numerals import counted
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.numbers import shown
from whistlestop.reading.orders import JobColumn, Sizes
from whistlestop.reading.quantities import Notation, Quantity, parse_quantity, read_quantities
from whistlestop.reading.references import is_blank, job_references, machine_references

_NUMBERED = re.compile(r"(?i)(?:time|t|p|p_?j|m|machine|on)[ _]*+\d++(?: *+\(.*\))?")
# The method that ranks by a column, whatever the objective.
_RANKS_BY = {"due": "edd", "weight": "wspt"}
_CANNOT_RUN = frozenset(("x", "×", "inf", "infinity", "∞", "no"))
_Numbers = list[Fraction | None]


def team_of_columns(columns: Sequence[JobColumn]) -> Team | None:
    """Return one machine for each column of times, if there are any."""
    headings = [column.heading for column in columns if column.role == "machine"]
    groups = (Group(1, Fraction(1), "" if _NUMBERED.fullmatch(each) else each) for each in headings)
    return Team(tuple(groups), PLAIN) if headings else None


def read_jobs(
    problem: Problem, sizes: Sizes | None, free_from: str, objective: str, method: str, field: str
) -> Problem | JobProblem:
    """Return the job problem that the columns and fields make, or `problem` if it loses nothing."""
    goal, columns = objective_named(objective), sizes.columns if sizes else ()
    # A problem merges the rows of an order whose jobs are all of size 1.
    team, lots = problem.team, sizes.order.lots if sizes else problem.lots
    times = [column for column in columns if column.role == "machine"]
    by_role = _first_of_each_role(columns, field)
    uses = {"release": True, "due": goal.needs_due, "weight": goal.is_sum}
    with blaming(field):
        unit = _unit(team, times)
        numbers = {
            role: cells
            for role, column in by_role.items()
            if role in uses
            and (cells := _read(column, team, lots, unit, uses[role] or _RANKS_BY[role] == method))
        }
    starts = _free_from(free_from, team, unit)
    lists = [column for column in columns if column.role in ("after", "only")]
    is_new = objective != "makespan" or times or any(starts) or any(numbers.get("release", ()))
    is_new = is_new or not all(is_blank(cell) for column in lists for cell in column.cells)
    if not is_new and (method in METHODS or not (method or numbers)):
        for column in (by_role[role] for role in _RANKS_BY if role in numbers):
            message = f"The column {shown(column.heading)} is not used, as the aim is the makespan."
            warn(message, field, **{"objective": "lateness"} if column.role == "due" else {})
        return problem
    with blaming(field):
        listed = job_problem_of(problem)
        by_row: dict[str, Sequence[Any]] = dict(numbers)
        for column in lists:
            if column.role == "after":
                found = job_references(column, by_role.get("id"), lots)
            else:
                found = machine_references(column.cells, team, lots)
            # Columns such as Predecessor 1 and Predecessor 2 add to each other.
            pairs = zip(by_row.get(column.role, found), found, strict=True)
            by_row[column.role] = [tuple(sorted({*one, *other})) for one, other in pairs]
        if times:
            by_row["times"] = _times(times, team, lots, unit)
            by_row["size"] = [min(filter(None, row), default=None) for row in by_row["times"]]
    rows = (row for row, lot in enumerate(lots) for _ in range(lot.count))
    jobs = tuple(
        job._replace(
            **{name: cells[row] for name, cells in by_row.items() if cells[row] is not None}
        )
        for job, row in zip(listed.jobs, rows, strict=True)
    )
    machines = listed.machines
    if starts:
        machines = tuple(
            one._replace(free_from=at) for one, at in zip(machines, starts, strict=True)
        )
    with blaming("objective" if goal.needs_due and "due" not in numbers else field):
        return replace(listed, machines=machines, jobs=jobs, objective=objective, unit=unit)


def _first_of_each_role(columns: Sequence[JobColumn], field: str) -> dict[str, JobColumn]:
    """Return the first column of each role, and warn of a second that is left out."""
    by_role: dict[str, JobColumn] = {}
    for column in columns:
        first = by_role.setdefault(column.role, column)
        if first is not column and column.role in ("release", "due", "weight"):
            unused, used = shown(column.heading), shown(first.heading)
            warn(f"The column {unused} is not used, as {used} means the same.", field)
    return by_role


def _unit(team: Team, times: Sequence[JobColumn]) -> str:
    """Return the problem's unit, which is hours if the times by machine are durations."""
    cells = (parse_quantity(cell) for column in times for cell in column.cells)
    is_timed = any(column.unit for column in times) or any(
        q and q.kind == "duration" for q in cells
    )
    return HOURS if is_timed else team.unit


def _time(quantity: Quantity | None, unit: str, scale: Fraction | None = None) -> Fraction | None:
    """Return a quantity as a time in `unit`, or None. A bare number is multiplied by `scale`."""
    if not quantity or (unit != HOURS and (scale or quantity.kind == "duration")):
        return None
    if quantity.kind == "number":
        return quantity.value * (scale or 1)
    is_time = quantity.kind == "duration" or (quantity.kind, quantity.word) == ("measure", unit)
    return quantity.value if is_time else None


def _read(
    column: JobColumn, team: Team, lots: Sequence[Lot], unit: str, is_needed: bool
) -> _Numbers:
    """Return a column's numbers, or an empty list if it is left out."""
    numbers: _Numbers = []
    faults = []
    for row, cell in enumerate(column.cells):
        if is_blank(cell) or (column.role == "machine" and cell.strip().lower() in _CANNOT_RUN):
            numbers.append(None)
            continue
        quantity = parse_quantity(cell, Notation(column.unit or Fraction(1)))
        if column.role == "weight":
            number = quantity.value if quantity and quantity.kind == "number" else None
        else:
            number = _time(quantity, unit, column.unit)
        is_positive = column.role in ("weight", "machine")
        if (
            number is not None
            and column.role != "due"
            and (number < 0 or (is_positive and not number))
        ):
            number = None
        if number is None:
            faults.append((row, cell))
        numbers.append(number)
    is_used = any(number is not None for number in numbers)
    if not faults:
        _warn_if_ambiguous(column, team, unit)
        return numbers if is_used or column.role == "machine" else []
    row, cell = faults[0]
    wanted = _wanted(column, unit)
    where = f"{shown(cell)}, for {lots[row].name or f'job {row + 1}'}"
    if is_needed and (is_used or column.role != "release"):
        raise InputError(f"Under {shown(column.heading)}, {where}, must be {wanted}.")
    warn(f"The column {shown(column.heading)} is not used: {where}, is not {wanted}.", "order")
    return []


def _wanted(column: JobColumn, unit: str) -> str:
    """Return what a column's cells must be, for a sentence."""
    if column.role == "weight":
        return "a plain number above zero"
    if column.unit and unit != HOURS:
        return "without a unit, as the sizes have none, but its heading gives one"
    kind = "a length of time" if unit == HOURS else "a plain number"
    return kind + {"machine": " above zero", "release": ", 0 or more"}.get(column.role, "")


def _is_in_hours(team: Team) -> bool:
    """Return whether the team was typed in hours, so that a bare number is plainly hours too."""
    return all(re.fullmatch(r"[\d.,/ ]*h?", group.typed) for group in team.groups)


def _warn_if_ambiguous(column: JobColumn, team: Team, unit: str) -> None:
    """Warn of a time that could be a time of day, or that has no unit among durations."""
    if column.role not in ("release", "due") or unit != HOURS or column.unit:
        return
    doubtful = r"\d\d?:\d\d" + r"|(?=.*[1-9])[\d.,]+" * (not _is_in_hours(team))
    for cell in column.cells:
        if re.fullmatch(doubtful, cell):
            heading = shown(column.heading)
            warn(f"Under {heading}, {shown(cell)} is read as hours from the start.", "order")
            return


def _times(
    columns: Sequence[JobColumn], team: Team, lots: Sequence[Lot], unit: str
) -> list[tuple[Fraction | None, ...]]:
    """Return each row's time on each machine."""
    if len(team.types) > 1:
        warn("The table gives a time for each machine, so the team's speeds are not used.", "order")
    by_machine: dict[int, _Numbers] = {}
    for place, column in enumerate(columns):
        numbers = _read(column, team, lots, unit, is_needed=True)
        machines: Sequence[int] = [place]
        if not _NUMBERED.fullmatch(column.heading) or any(
            g.name == column.heading for g in team.groups
        ):
            machines = machine_references([column.heading], team, lots)[0]
        elif len(columns) == team.agents:
            ranked = sorted(int(re.findall(r"\d+", each.heading + " 0")[0]) for each in columns)
            machines = [ranked.index(int(re.findall(r"\d+", column.heading)[0]))]
        by_machine |= dict.fromkeys(machines, numbers)
    if sorted(by_machine) != list(range(min(team.agents, len(by_machine) + 1))):
        raise InputError(
            f"The table has times for {counted(len(by_machine), 'machine')}, and the team has "
            f"{team.agents:,}. Give each machine a column, blank where a job cannot run."
        )
    return list(zip(*(by_machine[machine] for machine in sorted(by_machine)), strict=True))


def _free_from(text: str, team: Team, unit: str) -> list[Fraction]:
    """Return when each machine comes free, from a time for each machine or for each group."""
    with blaming("free_from"):
        quantities = list(read_quantities(text)) if text else []
        given = [_time(quantity, unit) for quantity in quantities]
        is_bare = any(each.kind == "number" and each.value for each in quantities)
        if is_bare and unit == HOURS and not _is_in_hours(team):
            warn(f"{shown(text)} is read as hours. For minutes, write 0 30m.", "free_from")
        times = [time for time in given if time is not None and time >= 0]
        if len(times) < len(given):
            kind = "times, like 0 90m 2h" if unit == HOURS else "plain numbers, like 0 5 5"
            raise InputError(f"Give when each machine comes free as {kind}, not {shown(text)}.")
        if len(times) in (0, team.agents):
            return times
        if len(times) != len(team.groups) or team.agents > limits.MAX_MACHINES:
            raise InputError(
                f"There {'is' if team.agents == 1 else 'are'} {counted(team.agents, 'machine')}, "
                f"but {counted(len(times), 'free-from time')}. Give one for each machine."
            )
    return [
        time for time, group in zip(times, team.groups, strict=True) for _ in range(group.count)
    ]
