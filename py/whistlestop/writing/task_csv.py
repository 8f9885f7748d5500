"""Every task of a plan or a schedule as CSV."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import islice

from whistlestop import limits, numerals
from whistlestop.errors import LimitError
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.model.seating import AgentLeg
from whistlestop.model.team import HOURS
from whistlestop.writing.cells import text_cell
from whistlestop.writing.clock import Stopwatch
from whistlestop.writing.task_list import TaskList, task_list

_ROWS_A_PIECE = 500
_PLACES = 12


def csv_lines(plan: Plan | Schedule, exact: bool, max_rows: int) -> Iterator[str]:
    """Yield a header and a row for each task. Columns past the first four come where they apply.

    `start` and `end` are working time. `clock_start` and `clock_end` count the handovers too.
    """
    tasks = task_list(plan)
    if tasks.length > max_rows:
        elsewhere = f"The command writes up to {limits.MAX_ROWS_EXPORTED:,}. "
        raise LimitError(
            f"The plan has {tasks.length:,} tasks and at most {max_rows:,} rows can be exported. "
            f"{elsewhere * (tasks.length <= limits.MAX_ROWS_EXPORTED)}"
            "The JSON holds the whole plan at any size."
        )
    time = _time_writer(tasks, exact)
    extras = _extra_columns(tasks, time)
    rows = (
        f"{leg.object},{leg.agent},{time(leg.start)},{time(leg.end)}"
        + "".join([f",{cell(leg)}" for cell in extras.values()])
        + "\n"
        for leg in tasks.legs()
    )
    yield ",".join(["object", "agent", "start", "end", *extras]) + "\n"
    while piece := "".join(islice(rows, _ROWS_A_PIECE)):
        yield piece


def _time_writer(tasks: TaskList, exact: bool) -> Callable[[Fraction], str]:
    # Enough places that the quickest agent's time keeps six figures.
    places = max(_PLACES, 6 + len(str(int(1 / min(kind.time for kind in tasks.team.types)))))

    # The same few moments come up for object after object.
    @lru_cache(maxsize=4096)
    def written(numerator: int, denominator: int) -> str:
        time = Fraction(numerator, denominator)
        return numerals.exact(time) if exact else numerals.decimal(time, places)

    return lambda time: written(*time.as_integer_ratio())


def _extra_columns(
    tasks: TaskList, time: Callable[[Fraction], str]
) -> dict[str, Callable[[AgentLeg], str]]:
    """The further columns that apply, each with the function that writes its cell."""
    team, cell = tasks.team, lru_cache(maxsize=4096)(text_cell)
    columns: dict[str, Callable[[AgentLeg], str]] = {}
    if any(group.name for group in team.groups):
        columns["name"] = lambda leg: cell(team.groups[team.group_of(leg.agent)].name)
    if tasks.order and any(lot.name for lot in tasks.order.lots):
        columns["object_name"] = lambda leg: cell(tasks.name_of(leg.object))
    # Programs rely on the four columns of a plain plan in hours, the default unit.
    if team.unit and (team.unit != HOURS or tasks.handover):
        columns["unit"] = lambda _: team.unit
    if tasks.handover:
        watch = Stopwatch(list(tasks.halt_times()), tasks.handover)
        columns["clock_start"] = lambda leg: time(watch.starts(leg.start))
        columns["clock_end"] = lambda leg: time(watch.stops(leg.end))
    return columns
