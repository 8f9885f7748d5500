"""How results look in a notebook: a plan as a chart, and matrices and lists as tables."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from whistlestop.errors import LimitError
from whistlestop.model.matrix import Matrix
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.model.stages import Stage
from whistlestop.numerals import brief, clock_first
from whistlestop.writing.chart.plans import usual_chart
from whistlestop.writing.chart.shapes import plain
from whistlestop.writing.chart.svg import chart_svg
from whistlestop.writing.frontier import point_status
from whistlestop.writing.markup import escaped
from whistlestop.writing.pictures import svg_lines
from whistlestop.writing.schedule_answer import distance
from whistlestop.writing.words import excess, headline

# Of a matrix's rows and columns, and of a table's rows.
_MOST_SHOWN = 40


def picture(plan: Plan | Schedule) -> str:
    """Return the SVG of the chart that suits a plan; or, if it is too large, of its headline."""
    if isinstance(plan, Schedule):
        return "".join(svg_lines(plan))
    with suppress(LimitError):
        return "".join(svg_lines(plan, usual_chart(plan)))
    return chart_svg(None, headline(plan), f"method: {plan.method}; too large to draw")


def matrix_html(matrix: Matrix) -> str:
    """Return a table of a matrix, coloured by entry, with the agents as subscripts."""
    height, width = len(matrix.rows), len(matrix.rows[0])
    is_binary = matrix.binary is not False and all(set(row) <= {0, 1} for row in matrix.rows)

    def cell(row: int, column: int) -> str:
        entry = matrix.rows[row][column]
        if not (entry or is_binary):
            return "<td>·</td>"
        agent = f"<sub>{matrix.agents[row][column]}</sub>" if matrix.agents else ""
        colour = plain(1 - entry if is_binary else entry - 1)
        return f'<td style="background:{colour};color:#000">{entry}{agent}</td>'

    columns, rows = range(min(width, _MOST_SHOWN)), []
    if matrix.lengths and len(set(matrix.lengths)) > 1:
        lengths = (f"<th>{brief(matrix.lengths[column])}</th>" for column in columns)
        rows.append(f"<th>length</th>{''.join(lengths)}")
    for row in range(min(height, _MOST_SHOWN)):
        rows.append(f"<th>O<sub>{row + 1}</sub></th>{''.join(cell(row, at) for at in columns)}")
    cut = f"The top left of a matrix of {height:,} by {width:,}." * (
        max(height, width) > _MOST_SHOWN
    )
    return _table(rows, cut)


class StageTable(list[Stage]):
    """A list of the Euclidean scheme's stages, which a notebook shows as a table."""

    def _repr_html_(self) -> str:
        headings = "Stage", "Euclid", "Halts", "Atomic units", "Passive record", "Active record"
        rows = [
            (one.number, one.line, one.quotient, one.length, one.passive_record, one.active_record)
            for one in self
        ]
        return _text_table(headings, rows)


class MethodTable(dict[str, Any]):
    """Each method's plan or schedule by the method's name, which a notebook shows as a table."""

    def _repr_html_(self) -> str:
        if all(isinstance(plan, Plan) for plan in self.values()):
            rows = [(name, *_figures(plan)) for name, plan in self.items()]
            return _text_table(("Method", *_FIGURES), rows)
        rows = [
            (name, one.problem.value_text(one.value), one.preemptions, distance(one))
            if isinstance(one, Schedule)
            else (name, clock_first(one.makespan, one.team.unit), one.preemptions, "")
            for name, one in self.items()
        ]
        return _text_table(("Method", "Value", "Preemptions", "How good"), rows)


class FrontierTable(list[Plan]):
    """The quickest plan for each number of halts, which a notebook shows as a table."""

    def _repr_html_(self) -> str:
        rows = [(*_figures(plan), point_status(plan)) for plan in self]
        return _text_table((*_FIGURES, "Status"), rows)


_FIGURES = "Stops", "Total time", "Over the least working time"


def _figures(plan: Plan) -> tuple[object, ...]:
    time, unit = plan.total_time, plan.team.unit
    return f"{plan.halts:,}", clock_first(time, unit), excess(time, plan.optimum, unit)


def _text_table(headings: Iterable[str], rows: Sequence[Iterable[object]]) -> str:
    head = "".join(f"<th>{heading}</th>" for heading in headings)
    body = ("".join(f"<td>{escaped(str(cell))}</td>" for cell in row) for row in rows)
    cut = f"The first {_MOST_SHOWN} of {len(rows):,} rows." * (len(rows) > _MOST_SHOWN)
    return _table([head, *islice(body, _MOST_SHOWN)], cut)


def _table(rows: Iterable[str], caption: str) -> str:
    cells = "".join(f"<tr>{row}</tr>\n" for row in rows)
    return f"<table>\n{f'<caption>{caption}</caption>' * bool(caption)}{cells}</table>"
