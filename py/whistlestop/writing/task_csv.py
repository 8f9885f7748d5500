"""Every leg of a plan as CSV."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import islice

from whistlestop import limits
from whistlestop import numerals as numbers
from whistlestop.errors import LimitError
from whistlestop.model.plan import Plan
from whistlestop.model.team import HOURS, PLAIN
from whistlestop.writing.cells import text_cell

_ROWS_A_PIECE = 500
_PLACES = 12


def csv_lines(plan: Plan, exact: bool, max_rows: int) -> Iterator[str]:
    """A header and a row for each leg. Columns for names and a unit come only where they apply."""
    if plan.leg_count > max_rows:
        elsewhere = f"The command writes up to {limits.MAX_ROWS_EXPORTED:,}. "
        raise LimitError(
            f"The plan has {plan.leg_count:,} legs and at most {max_rows:,} rows can be exported. "
            f"{elsewhere * (plan.leg_count <= limits.MAX_ROWS_EXPORTED)}"
            "The JSON holds the whole plan at any size."
        )
    team = plan.team
    names = [text_cell(group.name) for group in team.groups]
    # Enough places that the quickest agent's time keeps six figures.
    places = max(_PLACES, 6 + len(str(int(1 / min(kind.time for kind in team.types)))))

    # The same few moments come up for object after object.
    @lru_cache(maxsize=4096)
    def written(numerator: int, denominator: int) -> str:
        time = Fraction(numerator, denominator)
        return numbers.exact(time) if exact else numbers.decimal(time, places)

    named = any(names)
    lots_named = plan.order is not None and any(lot.name for lot in plan.order.lots)
    unit = "" if team.unit in (HOURS, PLAIN) else f",{team.unit}"
    lot_cell = lru_cache(maxsize=4096)(text_cell)
    rows = (
        f"{number},{agent},{written(*start.as_integer_ratio())},{written(*end.as_integer_ratio())}"
        + (f",{names[team.group_of(agent)]}" if named else "")
        + (f",{lot_cell(plan.name_of(number))}" if lots_named else "")
        + f"{unit}\n"
        for number, agent, start, end in plan.legs()
    )
    extras = ",name" * named + ",object_name" * lots_named + ",unit" * bool(unit)
    yield f"object,agent,start,end{extras}\n"
    while piece := "".join(islice(rows, _ROWS_A_PIECE)):
        yield piece
