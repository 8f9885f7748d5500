"""The public functions. Each imports what only it needs, so that the page starts fast."""

from collections.abc import Iterator
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Unpack

from whistlestop import verifier
from whistlestop.errors import InputError, InvalidPlan, require_type
from whistlestop.model import stages as euclid
from whistlestop.model.display import RENDERERS
from whistlestop.model.order import Order
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.progress import final
from whistlestop.reading import teams
from whistlestop.reading.arguments import (
    AnyOrder,
    JobKeywords,
    Numbers,
    Time,
    read_arguments,
    sizes_of_argument,
    with_keywords,
)
from whistlestop.reading.context import warn
from whistlestop.reading.problems import plain_only
from whistlestop.reading.times import read_start
from whistlestop.scheduling.solving import answers

if TYPE_CHECKING:
    from whistlestop.model.schedule import Schedule


class _DefaultMethod(str):
    """A method's name that the caller did not give."""


_BEST = _DefaultMethod("best")


def _notebook() -> Any:
    """Return the module that displays results, which is imported only when it is needed."""
    from whistlestop.writing import notebook

    return notebook


RENDERERS["svg"] = lambda plan: _notebook().picture(plan)
RENDERERS["html"] = lambda matrix: _notebook().matrix_html(matrix)


def solve(
    team: Team | str | None = None,
    objects: int | None = None,
    *,
    order: AnyOrder = None,
    speeds: str | Numbers | None = None,
    method: str = _BEST,
    handover: Time = 0,
    max_halts: int | None = None,
    effort: float = 1,
    reduce: bool = True,
    **jobs: Unpack[JobKeywords],
) -> "Plan | Schedule":
    """Return a verified `Plan`; or a `Schedule`, for a job problem or a list-scheduling rule.

    team       a `Team`, or text such as "180x1h 53x2h"
    objects    how many equal objects to make; by default one an agent
    order      in place of `objects`, their sizes: an `Order`, "Vase: 2x3, Cup: 10x1", [7, 5, 3],
               a table as text or bytes, or the bytes of recorded tests in one file or a list
    speeds     in place of `team`, the work that each agent does in a unit of time: "2 1 2"
    method     "best" gives the least total time, "fewest" the optimum with the fewest halts, and
               "none" the best with no handover; docs/methods.md and jobs.md have the others
    handover   what each halt costs, in the team's unit or as text such as "18s"
    max_halts  the most halts allowed
    effort     multiplies each search's budget; 0 leaves only the direct constructions
    reduce     False leaves the cyclic scheme unreduced by the gcd of the counts

    A job problem may also have these `jobs` keywords:

    machines   in place of `team`, a number of machines of speed 1
    free_from  when each machine comes free: [0, 5, 5]
    objective  "makespan", "completion", "lateness", "tardiness" or "late-jobs"
    release, due, weight  a number, or None, for each entry of the order
    after, only           for each entry, the names or numbers of jobs, and of machines
    by         a time: the team is then the fewest machines like these that finish by it
    names      the tests that exist today; a new one gets the median time of those in `order`
    group_by   "file" or "class" keeps such tests together
    times      in place of `order`, each job's time on each machine, or None where it cannot run
    """
    require_type(method, str, 'a name such as "fewest"', "method")
    problem, sizes = read_arguments(
        team, objects, order, speeds, handover, max_halts, effort, reduce, jobs
    )
    if method is _BEST:
        method = "none" if sizes and sizes.recorded else "best"
    asked = with_keywords(problem, sizes, jobs, method)
    if (by := jobs.get("by")) is None:
        return final(answers(asked, method))
    from whistlestop.reading.deadlines import team_size_by

    return final(
        team_size_by(asked, method, Fraction(by) if isinstance(by, int | Fraction) else str(by))
    ).plan


def compare(
    team: Team | str | None = None,
    objects: int | None = None,
    *,
    order: AnyOrder = None,
    speeds: str | Numbers | None = None,
    handover: Time = 0,
    max_halts: int | None = None,
    effort: float = 1,
    **jobs: Unpack[JobKeywords],
) -> "dict[str, Plan | Schedule]":
    """Return the answer of each method that applies, by the method's name.

    `team`, `objects`, `order`, `speeds`, `handover`, `max_halts`, `effort` and the `jobs` keywords
    are as for `solve`.
    """
    from whistlestop.scheduling.comparing import answered, any_comparisons
    from whistlestop.writing.notebook import MethodTable

    problem, sizes = read_arguments(
        team, objects, order, speeds, handover, max_halts, effort, True, jobs
    )
    if "by" in jobs:
        raise InputError("Only solve takes by: a comparison is for one team.", "by")
    return MethodTable(answered(final(any_comparisons(with_keywords(problem, sizes, jobs, "")))))


def frontier(
    team: Team | str | None = None,
    objects: int | None = None,
    *,
    order: AnyOrder = None,
    speeds: str | Numbers | None = None,
    handover: Time = 0,
    max_halts: int | None = None,
    effort: float = 1,
    machines: int | str | None = None,
) -> list[Plan]:
    """Return the quickest plan found for each number of halts that gains anything, from none up.

    `team`, `objects`, `order`, `speeds`, `handover`, `max_halts`, `effort` and `machines` are as
    for `solve`.
    """
    from whistlestop.methods.frontier import points
    from whistlestop.writing.notebook import FrontierTable

    jobs = JobKeywords(machines=machines)
    problem, sizes = read_arguments(
        team, objects, order, speeds, handover, max_halts, effort, True, jobs
    )
    return FrontierTable(final(points(plain_only(with_keywords(problem, sizes, jobs, "best")))))


def verify(plan: "Plan | Schedule") -> verifier.Verdict:
    """Return the verdict on a `plan` or a schedule: its first fault in words, or that it is sound.

    In a sound plan every object is exactly built, and nothing is in two places at once.
    """
    _require_plan(plan)
    if isinstance(plan, Plan):
        return verifier.verify(plan)
    from whistlestop.verifier.schedules import schedule_faults

    fault = next(schedule_faults(plan), None)
    return verifier.Verdict(fault.sentence) if fault else verifier.Verdict(None, plan.value_proved)


def stages(team: Team | str) -> list[euclid.Stage]:
    """Return the stages of the Euclidean scheme for a `team` of two types, given as for `solve`."""
    from whistlestop.writing.notebook import StageTable

    return StageTable(euclid.stages(as_team(team)))


def export(
    plan: "Plan | Schedule",
    format: str = "json",
    *,
    exact: bool = False,
    start: str = "",
    chart: str = "",
    notation: bool = False,
    why: bool = False,
    machine: int | str | None = None,
) -> Iterator[str] | Iterator[bytes]:
    """Return a file in pieces, to be written in turn: bytes for "png", and otherwise text.

    plan    is verified first
    format  "text", "json", "csv", "matrix", "lists", "svg", "png", "latex" or "sheet"
    exact   writes the times of a CSV as fractions
    start   a time of day such as "9:00", from which a sheet gives clock times
    chart   for "svg" and "png": "object" for the matrix, "agent" for a Gantt chart, or "work" for
            the work left against time; by default "object", unless the objects differ in size
    notation  makes a picture call those that have no name A1 and O1, as the paper does
    why     adds the reasons for what is proved to "text"
    machine  makes "lists" give only this machine's jobs, one a line: a name, or a number from 1
    """
    from whistlestop.writing.formats import write

    if fault := verify(plan).fault:
        raise InvalidPlan(fault)
    require_type(format, str, 'a name such as "csv"', "format")
    require_type(start, str, 'a time of day such as "9:00"', "start")
    require_type(chart, str, '"object", "agent" or "work"', "chart")
    clock = read_start(start)
    return write(
        plan,
        format,
        exact=exact,
        start=clock,
        chart=chart,
        notation=notation,
        why=why,
        machine=machine,
    )


def read_team(text: str) -> Team:
    """Return the team in `text` such as "180x1h 53x2h", or in a table pasted as text."""
    require_type(text, str, 'text such as "180x1h 53x2h"', "team")
    return teams.read_team(text)


def read_order(source: str | bytes) -> Order:
    """Return the order in `source`: text such as "Vase: 2x3, Cup: 10x1", or a table's bytes.

    A duration becomes a size in hours.
    """
    require_type(source, str | bytes, 'text such as "7 5 3", or the bytes of a file', "order")
    sizes = sizes_of_argument(source)
    if headings := [column.heading for column in sizes.columns if column.role != "id"]:
        message = f"An Order holds only sizes, so it leaves out {', '.join(headings)}."
        warn(f"{message} To use them, give the table itself to solve as its order.", "order")
    return sizes.order


def read_plan(source: str | bytes) -> "Plan | Schedule":
    """Return what the text or bytes of a plan file, `source`, hold: verified and proved again."""
    from whistlestop.reading import documents

    require_type(source, str | bytes, "the text or the bytes of a plan file", "source")
    return documents.read_plan(source)


def read_table(data: bytes, name: str = "") -> Team:
    """Return the team in `data`, the bytes of a table or workbook. Messages use its `name`."""
    from whistlestop.reading import tables

    require_type(data, bytes, "the bytes of a file", "data")
    require_type(name, str, "a file's name", "name")
    return tables.read_table(data, name)


def as_team(team: Team | str) -> Team:
    """Return the team that a library's caller gave."""
    require_type(team, Team | str, 'a Team, or text such as "180x1h 53x2h"', "team")
    return teams.read_team(team) if isinstance(team, str) else team


def as_problem(team: Team | str, effort: float = 1) -> Problem:
    """Return the problem of one object an agent, from a library's caller."""
    return read_arguments(team, None, None, None, 0, None, effort, True, {})[0]


def _require_plan(plan: object) -> None:
    if isinstance(plan, Plan):
        require_type(plan.team, Team, 'a Team, as from read_team("1h 2h")', "team")
    else:
        from whistlestop.model.schedule import Schedule

        require_type(plan, Schedule, "a Plan or a Schedule, as from solve or Matrix.plan", "plan")
