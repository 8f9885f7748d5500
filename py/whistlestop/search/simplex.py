"""Exact linear programming, by the revised simplex method with sparse rows of whole numbers.

Use `LinearProgramme` when the variables can be listed, and `Basis` to generate them as needed.

>>> from whistlestop.progress import as_search, final
>>> programme = LinearProgramme(at_most=[({"x": 2}, 1)], equal=[({"x": 1, "y": 3}, 2)])
>>> final(as_search(programme.minimise({"y": 1})))
{'x': Fraction(1, 2), 'y': Fraction(1, 2)}
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from fractions import Fraction
from heapq import nsmallest
from math import gcd, inf, lcm
from random import Random
from typing import Generic, TypeVar

from whistlestop.progress import Work, spending

Variable = TypeVar("Variable", bound=Hashable)
# Coefficients by variable, and a right-hand side.
Constraint = tuple[Mapping[Variable, Fraction | int], Fraction | int]

# The keys under which a row of the inverse keeps its right-hand side and its denominator.
_SIDE, _DENOMINATOR = -1, -2
_ENTERING_A_PASS = 30


class Basis(Generic[Variable]):
    """A feasible basis of `columns · x = sides`, `x >= 0`. No side may be negative.

    Each row starts with the variable that `starting` names, whose column must be that row's unit
    vector, or else with an artificial one. Until `set_costs`, the cost is the artificials' sum.
    """

    def __init__(self, sides: Sequence[int], starting: Sequence[Variable | None] = ()) -> None:
        self._basic = list(starting) or [None] * len(sides)
        self._rows = [{_SIDE: side, _DENOMINATOR: 1, row: 1} for row, side in enumerate(sides)]
        artificial = [row for row, variable in enumerate(self._basic) if variable is None]
        self._cost_row = dict.fromkeys(artificial, 1)
        self._cost_row |= {_SIDE: sum(sides[row] for row in artificial), _DENOMINATOR: 1}
        self._is_feasible = False
        self._random = Random(0)

    @property
    def cost(self) -> Fraction:
        """The cost of the basic solution."""
        return Fraction(self._cost_row.get(_SIDE, 0), self._cost_row[_DENOMINATOR])

    def prices(self) -> list[int]:
        """Return the dual solution, multiplied by a common denominator."""
        return [self._cost_row.get(row, 0) for row in range(len(self._rows))]

    def values(self) -> dict[Variable, Fraction]:
        """Return the variables that are not zero."""
        return {
            variable: Fraction(row[_SIDE], row[_DENOMINATOR])
            for variable, row in zip(self._basic, self._rows, strict=True)
            if variable is not None and row.get(_SIDE)
        }

    def set_costs(self, costs: Mapping[Variable, int]) -> None:
        """Begin phase two, once the artificials have come to zero."""
        self._is_feasible, self._cost_row = True, {_DENOMINATOR: 1}
        for variable, row in zip(self._basic, self._rows, strict=True):
            if variable is not None and (cost := costs.get(variable)):
                factor = -cost * self._cost_row[_DENOMINATOR]
                self._cost_row = _eliminated(self._cost_row, factor, row)

    def gain(self, column: Mapping[int, int], cost: int = 0) -> int:
        """Return a column's reduced cost, negated and scaled. If positive, it should enter."""
        return _dot(self._cost_row, column) - cost * self._cost_row[_DENOMINATOR]

    def enter(self, variable: Variable, column: Mapping[int, int], cost: int = 0) -> int:
        """Pivot on a column, given by row, if that helps. Returns the steps of work done."""
        if (gain := self.gain(column, cost)) <= 0:
            return 1
        touched = (at for at, row in enumerate(self._rows) if not row.keys().isdisjoint(column))
        entries = {at: entry for at in touched if (entry := _dot(self._rows[at], column))}
        leaving = self._leaving(entries)
        pivot = self._rows[leaving] | {_DENOMINATOR: entries.pop(leaving)}
        if pivot[_DENOMINATOR] < 0:
            pivot = {key: -value for key, value in pivot.items()}
        self._rows[leaving], self._basic[leaving] = pivot, variable
        for at, entry in entries.items():
            self._rows[at] = _eliminated(self._rows[at], entry, pivot)
        self._cost_row = _eliminated(self._cost_row, gain, pivot)
        size = sum(len(self._rows[at]) + len(pivot) + 12 for at in entries) + len(self._cost_row)
        return len(self._rows) // 6 + size // 4

    def _leaving(self, entries: dict[int, int]) -> int:
        """Return the row of least ratio. Ties are broken at random, so that no cycle can last."""
        tied: list[int] = []
        side, entry = 1, 0
        for at, other in entries.items():
            if self._is_feasible and self._basic[at] is None:
                # An artificial must stay at zero.
                return at
            if other > 0:
                difference = self._rows[at].get(_SIDE, 0) * entry - side * other
                if difference < 0:
                    tied, side, entry = [], self._rows[at].get(_SIDE, 0), other
                if difference <= 0:
                    tied.append(at)
        if not tied:
            raise ArithmeticError("The linear programme is unbounded.")
        return tied[int(self._random.random() * len(tied))]


class LinearProgramme(Generic[Variable]):
    """Constraints on variables that are all zero or more."""

    def __init__(
        self,
        at_most: Iterable[Constraint[Variable]] = (),
        equal: Iterable[Constraint[Variable]] = (),
    ) -> None:
        # Columns are numbered. A slack variable has a column and no number in `_numbers`.
        self._numbers: dict[Variable, int] = {}
        self._columns: list[dict[int, int]] = []
        sides: list[int] = []
        starting: list[int | None] = []
        rows = [(*each, True) for each in at_most] + [(*each, False) for each in equal]
        for row, (terms, side, has_slack) in enumerate(rows):
            sign = -1 if side < 0 else 1
            scale = sign * lcm(side.denominator, *(each.denominator for each in terms.values()))
            for variable, coefficient in terms.items():
                if self._numbers.setdefault(variable, len(self._columns)) == len(self._columns):
                    self._columns.append({})
                self._columns[self._numbers[variable]][row] = int(coefficient * scale)
            sides.append(int(side * scale))
            starting.append(len(self._columns) if has_slack and sign > 0 else None)
            self._columns += [{row: sign}] * has_slack
        self._basis = Basis(sides, starting)
        self._is_feasible = False

    def find_vertex(self, order: Mapping[Variable, int]) -> Work[bool]:
        """Run phase one, and return whether the constraints can be met.

        Variables are tried in ascending `order`, so that a good guess gives a good vertex.
        """
        ranks = {at: order[name] for name, at in self._numbers.items() if name in order}
        while not self._is_feasible and self._basis.cost:
            if not (yield from self._improve({}, ranks)):
                return False
        self._is_feasible = True
        return True

    def minimise(
        self, costs: Mapping[Variable, Fraction | int], most_steps: float = inf
    ) -> Work[dict[Variable, Fraction] | None]:
        """Return the non-zero variables of a cheapest vertex, or None if the constraints conflict.

        It yields `spending` steps. A second call, with other costs, starts from the last vertex.
        After `most_steps` in phase two, it settles for the vertex that it has.
        """
        if not (yield from self.find_vertex({})):
            return None
        scale = lcm(*(cost.denominator for cost in costs.values()))
        whole = {
            at: int(costs[name] * scale) for name, at in self._numbers.items() if name in costs
        }
        self._basis.set_costs(whole)
        while most_steps > 0 and (steps := (yield from self._improve(whole, {}))):
            most_steps -= steps
        values = self._basis.values()
        return {name: values[at] for name, at in self._numbers.items() if at in values}

    def _improve(self, costs: dict[int, int], ranks: dict[int, int]) -> Work[int]:
        """Price every column and enter the best few. Return the steps, or 0 if none gains."""
        basis, columns = self._basis, self._columns
        gains = (basis.gain(column, costs.get(at, 0)) for at, column in enumerate(columns))
        gaining = [(ranks.get(at, 0), -gain, at) for at, gain in enumerate(gains) if gain > 0]
        yield spending(total := len(columns))
        for _, _, at in nsmallest(_ENTERING_A_PASS + len(columns) // 20, gaining):
            yield spending(steps := basis.enter(at, columns[at], costs.get(at, 0)))
            total += steps
        return total if gaining else 0


def _dot(row: dict[int, int], column: Mapping[int, int]) -> int:
    total = 0
    for key, value in column.items():
        if key in row:
            total += row[key] * value
    return total


def _eliminated(row: dict[int, int], entry: int, pivot: dict[int, int]) -> dict[int, int]:
    """Return the row less the pivot row times its `entry`, in lowest terms."""
    common = gcd(entry, pivot[_DENOMINATOR])
    scale, entry = pivot[_DENOMINATOR] // common, entry // common
    result = row if scale == 1 else {key: value * scale for key, value in row.items()}
    for key, value in pivot.items():
        if key != _DENOMINATOR:
            if remainder := result.get(key, 0) - value * entry:
                result[key] = remainder
            else:
                result.pop(key, None)
    common = gcd(*result.values())
    return result if common == 1 else {key: value // common for key, value in result.items()}
