"""The library's front door. A function imports what only it needs, so the page starts fast."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from numbers import Integral, Real

from whistlestop import verifier
from whistlestop.errors import InputError, require_type
from whistlestop.methods.solving import improving
from whistlestop.model import stages as euclid
from whistlestop.model.order import Lot, Order
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import PLAIN, Group, Team
from whistlestop.progress import final
from whistlestop.reading import teams
from whistlestop.reading.problems import read_handover, team_and_order
from whistlestop.reading.times import read_start

Time = str | int | Fraction
Numbers = Iterable[int | float | Fraction]


def solve(
    team: Team | str | None = None,
    objects: int | None = None,
    *,
    order: Order | str | Numbers | None = None,
    speeds: str | Numbers | None = None,
    method: str = "best",
    handover: Time = 0,
    max_halts: int | None = None,
    effort: float = 1,
    reduce: bool = True,
) -> Plan:
    """A verified plan.

    team       a `Team`, or text such as "180x1h 53x2h"
    objects    how many equal objects to make; by default one an agent
    order      in place of `objects`, their sizes: an `Order`, "Vase: 2x3, Cup: 10x1" or [7, 5, 3]
    speeds     in place of `team`, the work that each agent does in a unit of time: "2 1 2"
    method     "best" gives the least total time, "fewest" the optimum with the fewest halts, and
               "none" the quickest plan with no handover; docs/methods.md has the others
    handover   what each halt costs, in the team's unit or as text such as "18s"
    max_halts  the most halts allowed
    effort     multiplies each search's budget; 0 leaves only the direct constructions
    reduce     False leaves the cyclic scheme unreduced by the gcd of the counts
    """
    require_type(method, str, 'a name such as "fewest"', "method")
    problem = as_problem(team, objects, handover, max_halts, effort, reduce, order, speeds)
    return final(improving(problem, method))


def compare(
    team: Team | str | None = None,
    objects: int | None = None,
    *,
    order: Order | str | Numbers | None = None,
    speeds: str | Numbers | None = None,
    handover: Time = 0,
    max_halts: int | None = None,
    effort: float = 1,
) -> dict[str, Plan]:
    """The plan of each method that applies, by the method's name.

    `team`, `objects`, `order`, `speeds`, `handover`, `max_halts` and `effort` are as for `solve`.
    """
    from whistlestop.methods.comparing import comparisons

    problem = as_problem(team, objects, handover, max_halts, effort, order=order, speeds=speeds)
    results = final(comparisons(problem))
    return {method: plan for method, plan in results.items() if isinstance(plan, Plan)}


def frontier(
    team: Team | str | None = None,
    objects: int | None = None,
    *,
    order: Order | str | Numbers | None = None,
    speeds: str | Numbers | None = None,
    handover: Time = 0,
    max_halts: int | None = None,
    effort: float = 1,
) -> list[Plan]:
    """The quickest plan found for each number of halts that gains anything, from none up.

    `team`, `objects`, `order`, `speeds`, `handover`, `max_halts` and `effort` are as for `solve`.
    """
    from whistlestop.methods.frontier import points

    problem = as_problem(team, objects, handover, max_halts, effort, order=order, speeds=speeds)
    return list(final(points(problem)))


def verify(plan: Plan) -> verifier.Verdict:
    """The verdict on a `plan`: its first fault in words, or that it is sound.

    In a sound plan every object is exactly built, and nothing is in two places at once.
    """
    _require_plan(plan)
    return verifier.verify(plan)


def stages(team: Team | str) -> list[euclid.Stage]:
    """The stages of the Euclidean scheme for a `team` of two types, given as for `solve`."""
    return euclid.stages(as_team(team))


def export(
    plan: Plan,
    format: str = "json",
    *,
    exact: bool = False,
    start: str = "",
    chart: str = "",
    notation: bool = False,
    why: bool = False,
) -> Iterator[str] | Iterator[bytes]:
    """A file's contents, in pieces to be written in turn: bytes for "png", and otherwise text.

    plan    is verified first
    format  "text", "json", "csv", "matrix", "svg", "png", "latex" or "sheet"
    exact   writes the times of a CSV as fractions
    start   a time of day such as "9:00", from which a sheet gives clock times
    chart   for "svg" and "png": "object" for the matrix, "agent" for a Gantt chart, or "work" for
            the work left against time; by default "object", unless the objects differ in size
    notation  makes a picture call those that have no name A1 and O1, as the paper does
    why     adds the reasons for what is proved to "text"
    """
    from whistlestop.writing.formats import write

    _require_plan(plan)
    require_type(format, str, 'a name such as "csv"', "format")
    require_type(start, str, 'a time of day such as "9:00"', "start")
    require_type(chart, str, '"object", "agent" or "work"', "chart")
    plan, clock = verifier.verified(plan), read_start(start)
    return write(plan, format, exact=exact, start=clock, chart=chart, notation=notation, why=why)


def read_team(text: str) -> Team:
    """The team in `text` such as "180x1h 53x2h", or in a table pasted as text."""
    require_type(text, str, 'text such as "180x1h 53x2h"', "team")
    return teams.read_team(text)


def read_order(source: str | bytes) -> Order:
    """The order in `source`: text such as "Vase: 2x3, Cup: 10x1", or the bytes of a table.

    A duration becomes a size in hours.
    """
    from whistlestop.reading import orders, tables

    require_type(source, str | bytes, 'text such as "7 5 3", or the bytes of a file', "order")
    if isinstance(source, bytes):
        return tables.read_order_table(source).order
    return orders.read_order(source)


def read_plan(source: str | bytes) -> Plan:
    """The plan in `source`, the text or the bytes of a plan file. It is verified again."""
    from whistlestop.reading import documents

    require_type(source, str | bytes, "the text or the bytes of a plan file", "source")
    return documents.read_plan(source)


def read_table(data: bytes, name: str = "") -> Team:
    """The team in `data`, the bytes of a table or a workbook. Its `name` is used in messages."""
    from whistlestop.reading import tables

    require_type(data, bytes, "the bytes of a file", "data")
    require_type(name, str, "a file's name", "name")
    return tables.read_table(data, name)


def as_team(team: Team | str) -> Team:
    """The team that a library's caller gave."""
    require_type(team, Team | str, 'a Team, or text such as "180x1h 53x2h"', "team")
    return teams.read_team(team) if isinstance(team, str) else team


def as_problem(
    team: Team | str | None,
    objects: int | None = None,
    handover: Time = 0,
    max_halts: int | None = None,
    effort: float = 1,
    reduce: bool = True,
    order: Order | str | Numbers | None = None,
    speeds: str | Numbers | None = None,
) -> Problem:
    """The problem that the arguments of `solve` ask."""
    if speeds is None:
        require_type(team, Team | str, 'a Team, or text such as "180x1h 53x2h"', "team")
    elif team is not None:
        raise InputError("Give the team's times or its speeds, not both.", "speeds")
    if not isinstance(speeds, str | None):
        groups = (Group(1, 1 / speed) for speed in _exactly(speeds, "speeds"))
        team, speeds = Team(tuple(groups), PLAIN), None
    if not isinstance(order, Order | str | None):
        order = Order(tuple(Lot(1, size) for size in _exactly(order, "order")))
    team, order = team_and_order(team, speeds, order)
    require_type(max_halts, Integral | None, "a whole number", "max_halts")
    require_type(effort, Real, "a number", "effort")
    if not isinstance(handover, int | Fraction):
        # A float is taken as the decimal that it prints as.
        handover = read_handover(str(handover), team)
    if objects is None:
        objects = order.objects if order else team.agents
    return Problem(team, objects, Fraction(handover), max_halts, effort, reduce, order)


def _exactly(numbers: Numbers, field: str) -> list[Fraction]:
    wanted = 'text such as "7 5 3", or a list of numbers'
    require_type(numbers, Iterable, wanted, field)
    listed = list(numbers)
    for number in listed:
        require_type(number, Real, wanted, field)
        if not 0 < number < float("inf"):
            raise InputError(f"Each number in {field} must be more than zero, not {number}.", field)
    return [number if isinstance(number, Fraction) else Fraction(str(number)) for number in listed]


def _require_plan(plan: Plan) -> None:
    require_type(plan, Plan, "a Plan, as from solve or Matrix.plan", "plan")
    require_type(plan.team, Team, 'a Team, as from read_team("1h 2h")', "team")
