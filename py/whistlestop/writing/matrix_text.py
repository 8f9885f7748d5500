"""The matrix as text: a line for each object, and each entry with its agent as a subscript."""

from collections.abc import Iterator

from whistlestop.errors import InputError
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.model.team import HOURS
from whistlestop.numerals import exact
from whistlestop.writing.naming import ObjectNames, size_text


def matrix_lines(plan: Plan | Schedule) -> Iterator[str]:
    """Yield the rows. With sizes or another unit, comments give the lengths and the objects."""
    if isinstance(plan, Schedule):
        raise InputError("A schedule of jobs has no matrix. Ask for text, csv or svg.", "format")
    matrix, team = plan.matrix(), plan.team
    assert matrix.agents is not None and matrix.lengths is not None
    width, names = len(f"{len(team.types)}_{team.agents}"), ObjectNames(plan.order)
    if plan.order or team.unit != HOURS:
        unit = f" in {team.unit}" * bool(team.unit)
        yield f"# lengths{unit}: {' '.join(map(exact, matrix.lengths))}\n"
    for number, (row, agents) in enumerate(zip(matrix.rows, matrix.agents, strict=True), 1):
        cells = (
            f"{entry}_{agent}" if agent else "." for entry, agent in zip(row, agents, strict=True)
        )
        line = " ".join(cell.ljust(width) for cell in cells)
        if plan.order:
            line += f"  # {names.label(number)}, {size_text(plan.size_of(number), team)}"
        yield line.rstrip() + "\n"
