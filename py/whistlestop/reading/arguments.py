"""A problem from the library's arguments, which may be text, numbers, bytes or model objects."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import partial
from numbers import Integral, Real
from typing import TYPE_CHECKING, TypedDict, cast

from whistlestop.errors import InputError, require_type
from whistlestop.model.order import Lot, Order
from whistlestop.model.problem import Problem
from whistlestop.model.team import PLAIN, Group, Team
from whistlestop.reading.orders import JobColumn, Sizes, read_sizes
from whistlestop.reading.problems import read_handover, read_team_and_sizes, with_jobs

if TYPE_CHECKING:
    from whistlestop.model.jobs import JobProblem

Time = str | int | Fraction
Numbers = Iterable[int | float | Fraction]
AnyOrder = Order | str | bytes | Sequence[bytes] | Numbers | None
_Cell = str | int | float | Fraction | None


class JobKeywords(TypedDict, total=False):
    """The further keywords of `solve`. From `release` on, each has one entry for each lot."""

    machines: int | str | None
    free_from: str | Iterable[_Cell]
    objective: str
    by: Time | None
    names: Iterable[str] | None
    group_by: str
    release: Iterable[_Cell]
    due: Iterable[_Cell]
    weight: Iterable[_Cell]
    after: Iterable[_Cell | Iterable[_Cell]]
    only: Iterable[_Cell | Iterable[_Cell]]
    times: Iterable[Iterable[_Cell]]


def read_arguments(
    team: Team | str | None,
    objects: int | None,
    order: AnyOrder,
    speeds: str | Numbers | None,
    handover: Time,
    max_halts: int | None,
    effort: float,
    reduce: bool,
    jobs: JobKeywords,
) -> tuple[Problem, Sizes | None]:
    """Return the problem in the arguments of `solve`, and its order with any further columns."""
    if unknown := jobs.keys() - JobKeywords.__optional_keys__:
        raise TypeError(f"got an unexpected keyword argument {min(unknown)!r}")
    require_type(team, Team | str | None, 'a Team, or text such as "180x1h 53x2h"', "team")
    require_type(machines := jobs.get("machines"), Integral | str | None, "a number", "machines")
    if not isinstance(speeds, str | None):
        if team is not None:
            raise InputError("Give the team's times or its speeds, not both.", "speeds")
        groups = (Group(1, 1 / speed) for speed in _exactly(speeds, "speeds"))
        team, speeds = Team(tuple(groups), PLAIN), None
    count = None if machines is None else str(machines)
    team, sizes, _ = read_team_and_sizes(
        team, speeds, count, partial(_sizes, order, jobs), is_sought=jobs.get("by") is not None
    )
    require_type(max_halts, Integral | None, "a whole number", "max_halts")
    require_type(effort, Real, "a number", "effort")
    if not isinstance(handover, int | Fraction):
        # A float is taken as the decimal that it prints as.
        handover = read_handover(str(handover), team)
    if objects is None:
        objects = sizes.order.objects if sizes else team.agents
    lots = sizes.order if sizes else None
    return Problem(team, objects, Fraction(handover), max_halts, effort, reduce, lots), sizes


def with_keywords(
    problem: Problem, sizes: Sizes | None, jobs: JobKeywords, method: str
) -> "Problem | JobProblem":
    """Return the problem with its columns, objective and free-from times, as `with_jobs` does."""
    objective, free_from = jobs.get("objective") or "", jobs.get("free_from")
    require_type(objective, str, 'a name such as "lateness"', "objective")
    return with_jobs(problem, sizes, _cell(free_from), objective, method)


def _sizes(order: AnyOrder, jobs: JobKeywords, machines: Sequence[str]) -> Sizes | None:
    """Return the order, with a column for each keyword that gives one."""
    columns = _columns(jobs)
    if order is None and columns and columns[-1].role == "machine":
        order = [1] * len(columns[-1].cells)
    names = (
        None if (given := jobs.get("names")) is None else list(map(str, _entries(given, "names")))
    )
    if order is None and not names:
        if columns:
            raise InputError(f"To give {columns[0].role}, give an order too.", "order")
        return None
    sizes = sizes_of_argument(order, machines, names, jobs.get("group_by") or "")
    for role, _, cells, _ in columns:
        if len(cells) != (lots := len(sizes.order.lots)):
            name = "times" if role == "machine" else role
            raise InputError(
                f"The order has {lots:,} entries, but {name} has {len(cells):,}.", name
            )
    kept = (column for column in sizes.columns if all(column.role != new.role for new in columns))
    return sizes._replace(columns=(*kept, *columns))


def _columns(jobs: JobKeywords) -> list[JobColumn]:
    """Return the keywords that have an entry for each lot, as a table's columns."""
    columns = [
        JobColumn(role, role, tuple(map(_cell, _entries(cells, role))))
        for role in ("release", "due", "weight", "after", "only")
        if (cells := jobs.get(role)) is not None
    ]
    if (times := jobs.get("times")) is not None:
        rows = [list(map(_cell, _entries(row, "times"))) for row in _entries(times, "times")]
        if len(set(map(len, rows))) != 1:
            raise InputError("Each row of times must have one entry for each machine.", "times")
        by_machine = enumerate(zip(*rows, strict=True), 1)
        columns += (JobColumn("machine", f"Time {at}", cells) for at, cells in by_machine)
    return columns


def sizes_of_argument(
    order: AnyOrder,
    machines: Sequence[str] = (),
    names: list[str] | None = None,
    group_by: str = "",
) -> Sizes:
    """Return the order in text, numbers, an `Order`, or the bytes of one file or several."""
    listed = (
        [order] if isinstance(order, bytes) else order if isinstance(order, list | tuple) else []
    )
    files = [(data, "") for data in listed if isinstance(data, bytes)]
    if order is None or (files and len(files) == len(listed)):
        from whistlestop.reading.order_files import read_order_files

        return read_order_files(files, machines, names, group_by)
    if isinstance(order, str):
        sizes = read_sizes(order, machines=machines)
    elif isinstance(order, Order):
        sizes = Sizes(order, PLAIN)
    else:
        lots = (Lot(1, size) for size in _exactly(cast("Numbers", order), "order"))
        sizes = Sizes(Order(tuple(lots)), PLAIN)
    if names is None and not group_by:
        return sizes
    from whistlestop.reading.order_files import regrouped

    return regrouped(sizes, names, group_by)


def _entries(entries: object, field: str) -> list[object]:
    """Return a list's entries, or a text's words."""
    if isinstance(entries, str):
        return list(entries.replace(",", " ").split())
    if not isinstance(entries, Iterable):
        raise InputError(f"{field} must be a list, not {type(entries).__name__!r}.", field)
    return list(entries)


def _cell(value: object) -> str:
    """Return a number, a name or a list of them as a table's cell would hold it."""
    if isinstance(value, float):
        return str(Fraction(str(value))) if abs(value) < float("inf") else str(value)
    if isinstance(value, Iterable) and not isinstance(value, str):
        return "; ".join(map(_cell, value))
    return "" if value is None else str(value)


def _exactly(numbers: Numbers, field: str) -> list[Fraction]:
    """Return positive numbers as fractions. A float is the decimal that it prints as."""
    wanted = 'text such as "7 5 3", or a list of numbers'
    require_type(numbers, Iterable, wanted, field)
    listed = list(numbers)
    for number in listed:
        require_type(number, Real, wanted, field)
        if not 0 < number < float("inf"):
            raise InputError(f"Each number in {field} must be more than zero, not {number}.", field)
    return [number if isinstance(number, Fraction) else Fraction(str(number)) for number in listed]
