"""The matrix of a scheme, and the scheme of a matrix (Higgins, section 4.1)."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, groupby, pairwise
from typing import TYPE_CHECKING, Any

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.display import RENDERERS
from whistlestop.model.plan import Plan
from whistlestop.model.stages import type_one
from whistlestop.model.team import Team

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray


@dataclass(frozen=True)
class Matrix:
    """A row for each object and a column for each interval.

    Where two types work on every object all the time, entries are as in the paper: 1 for the type
    with more agents and 0 for the other. Otherwise they number the types from 1, and 0 is an
    object that nobody has. `lengths` are the intervals in hours, one atomic unit each if left out.

    >>> swap = Matrix([[1, 0], [0, 1]])
    >>> swap.is_uniform(1), swap.is_equivalent(Matrix([[0, 1], [1, 0]]))
    (True, True)
    """

    rows: Sequence[Sequence[int]]
    lengths: Sequence[Fraction] | None = None
    # The subscripts: the agent for each entry, or 0 for none.
    agents: Sequence[Sequence[int]] | None = None
    binary: bool | None = None

    def __post_init__(self) -> None:
        try:
            rows = tuple(tuple(map(int, row)) for row in self.rows)
        except (TypeError, ValueError, OverflowError):
            rows = None
        if rows is None or any(tuple(a) != b for a, b in zip(self.rows, rows, strict=False)):
            raise InputError("A matrix must be rows of whole numbers.", "matrix")
        if not rows or not rows[0]:
            raise InputError("The matrix is empty.", "matrix")
        width = len(rows[0] if self.lengths is None else self.lengths)
        for number, row in enumerate(rows, 1):
            if len(row) != width:
                raise InputError(f"Row {number} has {len(row)} entries, not {width}.", "matrix")
        object.__setattr__(self, "rows", rows)

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        import numpy

        return numpy.array(self.rows, dtype=dtype)

    def _repr_html_(self) -> str:
        return RENDERERS["html"](self)

    def is_uniform(self, k: int) -> bool:
        """Return whether it is k-uniform: binary, with k ones in every row and every column."""
        lines = (*self.rows, *zip(*self.rows, strict=True))
        return all(set(line) <= {0, 1} and sum(line) == k for line in lines)

    def is_equivalent(self, other: "Matrix") -> bool:
        """Return whether the two differ only in the order of their rows."""
        same_rows = sorted(map(tuple, self.rows)) == sorted(map(tuple, other.rows))
        return same_rows and self._proportions() == other._proportions()

    def plan(self, team: Team) -> Plan:
        """Return the scheme in which `team` follows the matrix. It is not yet verified."""
        if not isinstance(team, Team):
            raise InputError("A matrix needs a Team to make a plan. For text, use read_team.")
        binary = self.binary
        if binary is None:
            binary = len(team.types) == 2 and all(set(row) <= {0, 1} for row in self.rows)
        types = {entry: kind for kind, entry in enumerate(_entries(team, binary))}
        lengths = self.lengths or [team.atomic_unit] * len(self.rows[0])
        edges = list(accumulate(lengths, initial=ZERO))
        cohorts = []
        for row, alike in groupby(self.rows):
            if unknown := set(row) - {0, *types}:
                raise InputError(f"The team has no type {min(unknown)}.", "matrix")
            cuts = [0, *(at for at in range(1, len(row)) if row[at] != row[at - 1]), len(row)]
            legs = (
                Leg(types[row[a]], edges[a], edges[b]) for a, b in pairwise(cuts) if row[a] in types
            )
            cohorts.append(Cohort(len(list(alike)), tuple(legs)))
        return Plan(team, tuple(cohorts))

    def _proportions(self) -> list[Fraction]:
        """Return each interval's share of the whole time."""
        lengths = self.lengths or [Fraction(1)] * len(self.rows[0])
        whole = sum(lengths, ZERO)
        return [length / whole for length in lengths]


def matrix_of(plan: Plan) -> Matrix:
    """Return a plan's matrix. As in the paper, columns are atomic units if all legs allow it."""
    team = plan.team
    # Each copy of a family that drifts has a moment of its own.
    drifting = (c.copies for c in plan.cohorts if any(leg.drifts for leg in c.legs))
    _require_room(plan, max(plan.halts + 1, max(drifting, default=0)))
    copies = [copy for cohort in plan.cohorts for copy in cohort.each_copy()]
    moments = {
        ZERO,
        *(time for copy in copies for leg in copy.legs for time in (leg.start, leg.end)),
    }
    unit = plan.atomic_unit
    if plan.is_harmonic:
        whole = all(time % unit == 0 for time in moments)
        moments = {at * unit for at in range(team.agents + 1)} if whole else moments
    _require_room(plan, len(moments) - 1)
    column = {time: at for at, time in enumerate(sorted(moments))}
    binary = len(team.types) == 2 and all(
        sum(leg.end - leg.start for leg in copy.legs) == plan.makespan for copy in copies
    )
    entry_of = _entries(team, binary)
    rows, agents = [], []
    for number in range(1, plan.objects + 1):
        row, subscripts = [0] * (len(column) - 1), [0] * (len(column) - 1)
        for leg in plan.object_legs(number):
            first, stop = column[leg.start], column[leg.end]
            row[first:stop] = [entry_of[team.type_of(leg.agent)]] * (stop - first)
            subscripts[first:stop] = [leg.agent] * (stop - first)
        rows.append(row)
        agents.append(tuple(subscripts))
    return Matrix(rows, tuple(b - a for a, b in pairwise(column)), tuple(agents), binary)


def _entries(team: Team, binary: bool) -> list[int]:
    """Return the entry that stands for each type."""
    if binary:
        return [int(kind == type_one(team)) for kind in range(2)]
    return list(range(1, len(team.types) + 1))


def _require_room(plan: Plan, columns: int) -> None:
    """Refuse a matrix with too many entries."""
    # With one object an agent the columns may be atomic units, which must not be listed first.
    if plan.is_harmonic:
        columns = max(columns, plan.objects)
    if plan.objects * columns > limits.MAX_MATRIX_CELLS:
        raise LimitError(
            f"The matrix would have {plan.objects:,} rows of {columns:,} or more entries, and the "
            f"limit is {limits.MAX_MATRIX_CELLS:,} entries. "
            "The summary and the JSON work at any size."
        )
