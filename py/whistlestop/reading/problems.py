"""A problem and its method, from the fields that a link, the page and the command share.

Start with `read_request`. The library builds the same problem from `read_team_and_sizes` and
`with_jobs`.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from whistlestop.errors import InputError
from whistlestop.methods import METHODS
from whistlestop.model.problem import Problem
from whistlestop.model.team import HOURS, PLAIN, Team
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.counts import read_count
from whistlestop.reading.numbers import shown
from whistlestop.reading.orders import Sizes, read_objects, read_sizes
from whistlestop.reading.quantities import is_bare, parse_quantity
from whistlestop.reading.teams import read_speeds, read_team, warn_of_lone_number
from whistlestop.reading.times import read_time
from whistlestop.reading.vocabulary import stem
from whistlestop.scheduling import JOB_METHODS

if TYPE_CHECKING:
    from whistlestop.model.jobs import JobProblem

# Reads an order, given the machines' names, which may head its columns.
OrderReader = Callable[[Sequence[str]], Sizes | int | None]

# With more machines than this in a group, their numbered names are not looked for in headings.
_MOST_NAMED = 100


class PlanRequest(NamedTuple):
    """What is asked, and the method to answer it with."""

    problem: "Problem | JobProblem"
    method: str


def read_request(
    fields: Mapping[str, str],
    team: Team | None = None,
    order: OrderReader | None = None,
    comparing: bool = False,
) -> PlanRequest:
    """Return the request in `fields`, of which the blank ones take their defaults.

    A `team` stands in for the fields that give one, and an `order` for the field of that name.
    `comparing` asks for the problem as every method would see it.

    >>> read_request({"machines": "3", "order": "7 5 3", "free_from": "0 5 5"}).problem.three_field
    'P3, a_i | | C_max'
    """
    given = {name: text.strip() for name, text in fields.items() if text.strip()}
    field = "order" if order or "order" in given else "objects"
    team, sizes, count = read_team_and_sizes(
        team or fields.get("team"),
        given.get("speeds"),
        given.get("machines"),
        partial(_order_in, fields, given, order),
        field,
        "by" in given,
    )
    if sizes and not order and "group_by" in given:
        from whistlestop.reading.order_files import regrouped

        sizes = regrouped(sizes, None, given["group_by"])
    problem = Problem(
        team,
        count or (sizes.order.objects if sizes else team.agents),
        read_handover(given.get("handover", "0"), team),
        read_count(given["max_halts"], "max_halts", least=0) if "max_halts" in given else None,
        _effort(given.get("effort", "1")),
        reduce=_yes_or_no(given.get("reduce", "yes"), "reduce"),
        order=sizes.order if sizes else None,
    )
    method = "none" if sizes and sizes.recorded and "method" not in given else read_method(fields)
    choices = given.get("free_from", ""), given.get("objective", "")
    return PlanRequest(
        with_jobs(problem, sizes, *choices, "" if comparing else method, field), method
    )


def read_any_problem(fields: Mapping[str, str]) -> "Problem | JobProblem":
    """Return the problem in `fields`: a `JobProblem` only where a `Problem` cannot hold it."""
    return read_request(fields).problem


def read_problem(
    fields: Mapping[str, str], team: Team | None = None, order: OrderReader | None = None
) -> Problem:
    """Return the problem in `fields`, for a question that only a `Plan` can answer.

    >>> print(read_problem({"speeds": "2 1 2", "objects": "7 5 3"}).optimum)
    7/2
    """
    return plain_only(read_request({**fields, "method": "best"}, team, order).problem)


def plain_only(problem: "Problem | JobProblem") -> Problem:
    """Return a `Problem`, and refuse a `JobProblem` with the reason."""
    if isinstance(problem, Problem):
        return problem
    raise InputError(
        "Stops are traded against time only when the aim is the makespan and jobs have no "
        f"constraints, and this is {problem.three_field}. Plan or compare it instead.",
        "order" if problem.objective == "makespan" else "objective",
    )


def with_jobs(
    problem: Problem,
    sizes: Sizes | None,
    free_from: str,
    objective: str,
    method: str,
    field: str = "order",
) -> "Problem | JobProblem":
    """Return a `JobProblem` if the columns, the fields or the method need one, or else `problem`.

    A blank `method` stands for a comparison of them all.
    """
    objective = re.sub(r"[ _]+", "-", objective.strip().lower()) or "makespan"
    is_rule = method in JOB_METHODS and method not in METHODS
    if not (is_rule or free_from or objective != "makespan" or (sizes and sizes.columns)):
        return problem
    # Imported on demand, as below, so that the simplest question does not pay for it.
    from whistlestop.reading.jobs import read_jobs

    return read_jobs(problem, sizes, free_from, objective, method, field)


def read_team_and_sizes(
    team: Team | str | None,
    speeds: str | None,
    machines: str | None,
    order: OrderReader,
    field: str = "order",
    is_sought: bool = False,
) -> tuple[Team, Sizes | None, int | None]:
    """Return the team, the sizes and the count of objects. Either of the last two may be None.

    An order supplies the team if there is none: a benchmark file does, and so do times by machine.
    Where the size of the team `is_sought`, none need be given.
    """
    is_given = speeds or machines or isinstance(team, Team) or (team or "").strip()
    known = given_team(team, speeds, machines) if is_given else None
    found = order(_machine_names(known) if known else ())
    sizes, count = (found, None) if isinstance(found, Sizes) else (None, found)
    if sizes and isinstance(team, str):
        warn_of_lone_number(team, sizes.order.objects)
    if sizes and not known:
        from whistlestop.reading.jobs import team_of_columns

        known = sizes.team or team_of_columns(sizes.columns)
    return (
        _timed(known or given_team(team, None, "1" if is_sought else None), sizes, field),
        sizes,
        count,
    )


def given_team(team: Team | str | None, speeds: str | None, machines: str | None = None) -> Team:
    """Return the team that is given as a `team`, by its `speeds`, or as a number of `machines`."""
    has_team = isinstance(team, Team) or bool(team and team.strip())
    if machines:
        if has_team or speeds:
            raise InputError("Give the team or a number of equal machines, not both.", "machines")
        count = read_count(re.sub(r"(?i) *machines?$", "", machines) or machines, "machines")
        return read_speeds(f"machines: {count}x1")
    if speeds:
        if has_team:
            raise InputError("Give the team's times or its speeds, not both.", "speeds")
        return read_speeds(speeds)
    return team if isinstance(team, Team) else read_team(team or "")


def read_handover(text: str, team: Team) -> Fraction:
    """Return the cost of a halt, in the unit of the team's times."""
    if team.unit == HOURS:
        hours = read_time(text, "handover", zero=True)
        if hours >= 1 and is_bare(text.strip()) and ":" not in text:
            message = f"{shown(text)} has no unit, so it is read as hours, not as seconds."
            warn(message, "handover", handover=f"{text.strip()}s")
        elif re.fullmatch(r"\d++:\d\d", text.strip()) and hours:
            message = f"{shown(text)} is read as hours and minutes, not as minutes and seconds."
            warn(message, "handover", handover=f"{text.strip()} min")
        return hours
    with blaming("handover"):
        found = parse_quantity(text)
        is_plain = found and found.kind in ("number", "measure") and found.value >= 0
        if found and is_plain and stem(found.word) in ("", stem(team.unit)):
            return found.value
        if read_time(text, zero=True):
            unit = f"in {team.unit}" if team.unit else "a plain number"
            raise InputError(f"Time here is {unit}, and a handover must be too, not {shown(text)}.")
    return Fraction(0)


def read_method(fields: Mapping[str, str]) -> str:
    """Return the name in the field `method`, which is "best" if blank."""
    return fields.get("method", "").strip().lower() or "best"


def _order_in(
    fields: Mapping[str, str],
    given: Mapping[str, str],
    reader: OrderReader | None,
    machines: Sequence[str],
) -> Sizes | int | None:
    """Return the sizes, or the count of objects, that the fields or a reader give."""
    objects: Sizes | int | None = None
    if given.get("objects", "").isdecimal():
        objects = read_count(given["objects"], "objects")
    elif "objects" in given:
        objects = read_objects(fields["objects"], machines)
    if not reader and "order" not in given:
        return objects
    sizes = reader(machines) if reader else read_sizes(fields["order"], machines=machines)
    if isinstance(objects, Sizes):
        raise InputError("The order is given twice: as the objects and as the order.", "order")
    if objects and isinstance(sizes, Sizes):
        sizes.order.require_count(objects)
    return sizes or objects


def _machine_names(team: Team) -> list[str]:
    """Return each group's name, and those of its members: "Prusa", "Prusa 1", "Prusa 2"."""
    named = [group for group in team.groups if group.name]
    numbered = (group for group in named if 1 < group.count <= _MOST_NAMED)
    members = [f"{group.name} {n}" for group in numbered for n in range(1, group.count + 1)]
    return [group.name for group in named] + members


def _timed(team: Team, sizes: Sizes | None, field: str) -> Team:
    """Return the team, in hours if it has only speeds and the sizes are durations."""
    if not sizes or sizes.unit != HOURS:
        return team
    if team.unit == PLAIN:
        return replace(team, unit=HOURS)
    if team.unit != HOURS:
        raise InputError(f"The team is in {team.unit}, so a size cannot be a duration.", field)
    if all(kind.time != 1 for kind in team.types):
        warn(
            "Each duration is read as the time that a worker of speed 1 takes, and the team has no "
            "such worker. To say how fast each one is, write the team like “speeds 1 1 1.5”.",
            field,
        )
    return team


def _effort(text: str) -> float:
    if not re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,9})?|\.[0-9]{1,9}", text):
        raise InputError(
            f"The effort must be a number such as 0, 1 or 2.5, not {text[:40]!r}.", "effort"
        )
    return float(text.replace(",", "."))


def _yes_or_no(text: str, field: str) -> bool:
    if text.lower() not in ("yes", "no"):
        raise InputError(f"{field} must be yes or no, not {text[:40]!r}.", field)
    return text.lower() == "yes"
