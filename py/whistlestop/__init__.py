"""Optimal schemes with few halts for agents of differing work rates, in exact fractions.

Start with `solve`. `compare` runs every method, and `frontier` trades halts against time. To try
a scheme of your own, make a `Plan` from cohorts or from a `Matrix`, and `verify` it.

>>> plan = solve("180x1h 53x2h", method="euclidean", handover="18s")
>>> print(plan.halts, plan.makespan, plan.total_time)
17 466/413 50317/41300

The names in `__all__`, here and in each of `whistlestop.topics`, are public; the rest may change.
"""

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
