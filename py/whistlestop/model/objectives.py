"""The objectives by which a schedule is judged. To add one, give it an entry in `OBJECTIVES`.

The searches rely on two things. A job never costs less for finishing later. And where the
objective is a maximum, a job's cost is its finish plus a constant.
"""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from whistlestop.errors import InputError

# Fractions in a schedule, and whole numbers in a search.
_Number = Any


class Objective(NamedTuple):
    """The sum, or the greatest, of a cost for each job."""

    title: str
    # Its field in the three-field name, without weights and with them.
    symbol: str
    weighted_symbol: str
    # Given a job's finish, due time and weight.
    cost: Callable[[_Number, _Number, _Number], _Number]
    # A sum takes weights into account, and a maximum does not.
    is_sum: bool = True
    # If so, jobs with no due time cost nothing.
    needs_due: bool = True
    # Whether its value is a time, and not a count.
    is_time: bool = True

    def total(self, costs: list[_Number]) -> Fraction:
        """Return the value of a schedule whose jobs have these costs."""
        return Fraction(sum(costs) if self.is_sum else max(costs, default=0))


OBJECTIVES = {
    "makespan": Objective(
        "makespan", "C_max", "C_max", lambda end, due, weight: end, is_sum=False, needs_due=False
    ),
    "completion": Objective(
        "total completion time",
        "ΣC_j",
        "Σw_jC_j",
        lambda end, due, weight: weight * end,
        needs_due=False,
    ),
    "lateness": Objective(
        "maximum lateness", "L_max", "L_max", lambda end, due, weight: end - due, is_sum=False
    ),
    "tardiness": Objective(
        "total tardiness",
        "ΣT_j",
        "Σw_jT_j",
        lambda end, due, weight: weight * (end - due) if end > due else 0,
    ),
    "late-jobs": Objective(
        "number of late jobs",
        "ΣU_j",
        "Σw_jU_j",
        lambda end, due, weight: weight if end > due else 0,
        is_time=False,
    ),
}


def objective_named(name: str) -> Objective:
    """Return the objective of that name, or an error that lists the choices."""
    if name not in OBJECTIVES:
        raise InputError(
            f"There is no objective called {str(name)[:40]!r}. "
            f"Choose from {', '.join(OBJECTIVES)}.",
            "objective",
        )
    return OBJECTIVES[name]
