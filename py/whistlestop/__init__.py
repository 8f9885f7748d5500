"""Optimal schemes with few halts for agents of differing work rates, in exact fractions.

Start with `solve`, which also takes the job problems of a scheduling course. `compare` runs every
method, and `frontier` trades halts against time. To try a scheme of your own, make a `Plan` from
cohorts or from a `Matrix`, and `verify` it.

>>> plan = solve("180x1h 53x2h", method="euclidean", handover="18s")
>>> print(plan.halts, plan.makespan, plan.total_time)
17 466/413 50317/41300

Public means shown in the manual, as docs/library.md says. The rest may change.
"""

from typing import TYPE_CHECKING

from whistlestop.errors import InputError, InputWarning
from whistlestop.library import (
    compare,
    export,
    frontier,
    read_order,
    read_plan,
    read_table,
    read_team,
    solve,
    stages,
    verify,
)
from whistlestop.model.cohort import Cohort, Leg
from whistlestop.model.matrix import Matrix
from whistlestop.model.order import Lot, Order
from whistlestop.model.plan import Plan
from whistlestop.model.team import Group, Team

if TYPE_CHECKING:
    from whistlestop.model.schedule import Schedule

__version__ = "1.1.0"

__all__ = [
    "Cohort",
    "Group",
    "InputError",
    "InputWarning",
    "Leg",
    "Lot",
    "Matrix",
    "Order",
    "Plan",
    "Schedule",
    "Team",
    "compare",
    "export",
    "frontier",
    "read_order",
    "read_plan",
    "read_table",
    "read_team",
    "solve",
    "stages",
    "verify",
]


def __getattr__(name: str) -> object:
    """Import `Schedule` on first use, so that the page starts without the job model."""
    if name != "Schedule":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from whistlestop.model.schedule import Schedule

    return Schedule
