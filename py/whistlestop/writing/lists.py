"""Each machine's jobs by name, in running order: for a person to read, or for a shell to run."""

import warnings
from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby, islice
from typing import TYPE_CHECKING, NamedTuple

from whistlestop import limits
from whistlestop.errors import InputError, InputWarning, LimitError
from whistlestop.model.plan import Plan
from whistlestop.numerals import counted, percent, spoken
from whistlestop.writing.naming import AgentNames, ObjectNames

if TYPE_CHECKING:
    from whistlestop.methods.team_size import TeamSize
    from whistlestop.model.schedule import Schedule


class JobList(NamedTuple):
    """A `machine`'s `jobs` in running order, the share of each that it does, and a `summary`."""

    machine: str
    jobs: list[str]
    shares: list[Fraction]
    summary: str

    def lines(self) -> list[str]:
        """Return the names, each with its share if that is not the whole job."""
        pairs = zip(self.jobs, self.shares, strict=True)
        return [name if share == 1 else f"{name} ({percent(share)} of it)" for name, share in pairs]


def job_lists(plan: "Plan | Schedule") -> list[JobList]:
    """Return a list for each machine. Names are as the user gave them.

    >>> from whistlestop import solve
    >>> plan = solve(machines=2, order="a: 3, b: 2, c: 1", method="none")
    >>> [each.jobs for each in job_lists(plan)]
    [['a'], ['b', 'c']]
    """
    machines = _machines(plan)
    _require_few(machines + (plan.leg_count if isinstance(plan, Plan) else 0))
    return list(_lists(plan, range(1, machines + 1)))


def list_lines(plan: "Plan | Schedule", machine: int | str | None = None) -> Iterator[str]:
    """Yield every list under a heading; or the names alone for one `machine`, by number or name."""
    if machine is None:
        for at, each in enumerate(job_lists(plan)):
            heading = f"# {each.machine}: {each.summary}"
            yield "\n" * bool(at) + _one_a_line([heading, *each.lines()])
        return
    (own,) = _lists(plan, [_number(plan, str(machine).strip())])
    if not own.jobs:
        _warn(f"There are no jobs for {own.machine}, so its list is empty.")
    if any(share != 1 for share in own.shares):
        _warn("Some of these jobs are shared with other machines. For whole jobs, use method none.")
    yield _one_a_line(own.jobs)


def team_size_text(size: "TeamSize") -> str:
    """Say how many machines meet a deadline, and how much about fewer is proved."""
    team, unit = size.plan.team, size.plan.team.unit
    answer = f"{counted(team.agents, 'machine')} can finish by {spoken(size.deadline, unit)}"
    if team.agents == 1:
        return f"{answer}."
    if size.proved:
        return f"{answer}, and {team.agents - 1:,} cannot."
    return f"{answer}. No way was found with fewer, and at least {size.at_least:,} are needed."


def _machines(plan: "Plan | Schedule") -> int:
    return plan.team.agents if isinstance(plan, Plan) else len(plan.problem.machines)


def _lists(plan: "Plan | Schedule", numbers: range | list[int]) -> Iterator[JobList]:
    """Yield the lists of some machines, which are numbered from 1."""
    if not isinstance(plan, Plan):
        problem = plan.problem
        for number in numbers:
            tasks = plan.by_machine[number - 1]
            names = [problem.job_name(task.job) for task in tasks]
            shares = [(t.end - t.start) / (problem.time(t.job, t.machine) or 1) for t in tasks]
            summary = _summary(names, tasks[-1].end if tasks else 0, problem.unit)
            yield JobList(problem.machine_name(number - 1), names, shares, summary)
        return
    agents, objects = AgentNames(plan.team), ObjectNames(plan.order)
    for number in numbers:
        legs = list(islice(plan.agent_legs(number), limits.MAX_ROWS_HELD + 1))
        _require_few(len(legs))
        time, names, shares = plan.team.types[plan.team.type_of(number)].time, [], []
        for job, run in groupby(legs, key=lambda leg: leg.object):
            lot = plan.order.lot_of(job) if plan.order else None
            names.append(lot.name if lot and lot.name and lot.count == 1 else objects.label(job))
            work = sum(leg.end - leg.start for leg in run) / time if plan.halts else None
            shares.append(work / plan.size_of(job) if work else Fraction(1))
        summary = _summary(names, legs[-1].end if legs else 0, plan.team.unit)
        yield JobList(agents.label(number), names, shares, summary)


def _summary(jobs: list[str], finish: Fraction | int, unit: str) -> str:
    return counted(len(jobs), "job") + f", done at {spoken(Fraction(finish), unit)}" * bool(jobs)


def _number(plan: "Plan | Schedule", wanted: str) -> int:
    """Return the number of the machine that is wanted by number or by name."""
    machines = _machines(plan)
    if wanted.isdecimal() and len(wanted) < 20 and 1 <= int(wanted) <= machines:
        return int(wanted)
    named = range(1, min(machines, limits.MAX_GROUPS) + 1)
    if isinstance(plan, Plan):
        names = list(map(AgentNames(plan.team).label, named))
    else:
        names = [plan.problem.machine_name(number - 1) for number in named]
    if wanted.casefold() in (names := [name.casefold() for name in names]):
        return names.index(wanted.casefold()) + 1
    raise InputError(
        f"There is no machine {wanted[:40]!r}. Give a name, or a number from 1 to {machines:,}.",
        "machine",
    )


def _one_a_line(names: list[str]) -> str:
    if broken := next((name for name in names if "\n" in name or "\r" in name), None):
        raise InputError(f"{broken[:60]!r} has a line break, so it cannot be listed.", "order")
    return "".join(f"{name}\n" for name in names)


def _require_few(lines: int) -> None:
    if lines > limits.MAX_ROWS_HELD:
        raise LimitError(
            f"Lists may have {limits.MAX_ROWS_HELD:,} lines in all. Use the text or JSON format.",
            "format",
        )


def _warn(message: str) -> None:
    warnings.warn(InputWarning(message, "machine"), stacklevel=3)
