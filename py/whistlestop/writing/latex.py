"""The matrix as a LaTeX document, with agents as subscripts (Higgins, Table 2)."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.matrix import Matrix
from whistlestop.model.order import Order
from whistlestop.model.plan import Plan
from whistlestop.model.stages import type_one
from whistlestop.model.team import HOURS, PLAIN, Team
from whistlestop.numerals import both_ways, brief, counted, decimal
from whistlestop.writing.naming import size_text
from whistlestop.writing.words import headline, type_time

# In points: the room beside the objects' column, one figure, and the space round a cell.
_ROOM, _FIGURE, _PADDING = 440, 5, 8
_ROWS_A_PAGE = 44
_MOST_NAMES = 12
_ESCAPES = str.maketrans(
    {sign: f"\\{sign}" for sign in "#$%&_{}"}
    | {
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "`": r"\textasciigrave{}",
        "≈": r"$\approx$",
    }
)
# pdfLaTeX stops at any letter that is not here, unless it is given a stand-in.
_UNKNOWN_TO_PDFTEX = re.compile(r"[^\0-~¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž–—\u2018’“”„…€]")
_PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{iftex}
\setlength{\tabcolsep}{4pt}
\ifPDFTeX
\usepackage[T1]{fontenc}
"""


def latex_lines(plan: Plan) -> Iterator[str]:
    """A matrix too wide for the page goes on in further tables."""
    if plan.objects * (plan.halts + 1) > limits.MAX_ROWS_HELD:
        raise _too_large(plan)
    matrix = plan.matrix()
    assert matrix.agents is not None and matrix.lengths is not None
    unit = plan.atomic_unit
    in_units = not plan.problem.is_unequal and all(length % unit == 0 for length in matrix.lengths)
    cell = _PADDING + _FIGURE * max(
        len(f"{len(plan.team.types)}{plan.team.agents}"), 2 if in_units else 7
    )
    spans = _spans(matrix.agents, _ROOM // cell)
    if plan.objects * len(spans) > limits.MAX_ROWS_HELD:
        raise _too_large(plan)
    lengths = [sum(matrix.lengths[start:stop], Fraction(0)) for start, stop in spans]
    heads = [brief(length / unit) if in_units else _decimal(length) for length in lengths]
    cell = max(cell, _PADDING + _FIGURE * max(map(len, heads)))
    legend = _legend(plan, matrix, in_units)
    unknown = sorted(set(_UNKNOWN_TO_PDFTEX.findall(legend)))
    stand_ins = (f"\\DeclareUnicodeCharacter{{{ord(letter):04X}}}{{?}}\n" for letter in unknown)
    yield f"{_PREAMBLE}{''.join(stand_ins)}\\fi\n\\begin{{document}}\n\\raggedright\n{legend}\n"
    across = max(1, _ROOM // cell)
    for at in range(0, len(spans), across):
        columns = [start for start, _ in spans[at : at + across]]
        yield from _tables(matrix, columns, heads[at : at + across])
    yield "\\end{document}\n"


def _spans(agents: Sequence[Sequence[int]], fitting: int) -> list[tuple[int, int]]:
    """The columns one by one if they fit, and otherwise joined where nothing changes hands."""
    columns = list(zip(*agents, strict=True))
    cuts = [
        at
        for at in range(1, len(columns))
        if len(columns) <= fitting or columns[at] != columns[at - 1]
    ]
    return list(pairwise([0, *cuts, len(columns)]))


def _decimal(length: Fraction) -> str:
    return decimal(length, 3 + len(str(min(int(1 / length), 10**40))))


def _legend(plan: Plan, matrix: Matrix, in_units: bool) -> str:
    team = plan.team
    unit = {HOURS: " in hours", PLAIN: ""}.get(team.unit, f" in {team.unit}")
    if in_units:
        unit = f" in atomic units of {both_ways(plan.atomic_unit, team.unit)}"
    lines = [
        f"{headline(plan)} (method: {plan.method}). The top row gives each interval's "
        f"length{unit}. An entry is a type, and its subscript is the agent."
    ]
    for index, kind in enumerate(team.types):
        entry = int(index == type_one(team)) if matrix.binary else index + 1
        names = ", ".join(kind.names[:_MOST_NAMES]) + ", …" * (len(kind.names) > _MOST_NAMES)
        lines.append(
            f"Type {entry}: {counted(kind.agents, 'agent')} of {type_time(team, index)}"
            + f" ({names})" * bool(names)
        )
    if plan.order:
        lines.append(f"Objects: {'; '.join(_lots(plan.order, team))}.")
    return "\n\n".join(map(_escaped, lines)) + "\n"


def _lots(order: Order, team: Team) -> Iterator[str]:
    for lot, first in zip(order.lots, order.first_objects, strict=False):
        numbers = f"{first}" + f"–{first + lot.count - 1}" * (lot.count > 1)
        yield f"O{numbers}{f' ({lot.name})' * bool(lot.name)} of {size_text(lot.size, team)}"


def _escaped(text: str) -> str:
    letters = unicodedata.normalize("NFC", text)
    printable = "".join(letter if letter.isprintable() else " " for letter in letters)
    # Doubled, these signs would join into a dash or a quotation mark.
    return re.sub(r"([-',])(?=\1)", r"\1{}", printable.translate(_ESCAPES))


def _tables(matrix: Matrix, columns: list[int], heads: list[str]) -> Iterator[str]:
    """A plain tabular for each page of rows: it needs no package, and only one run of LaTeX."""
    assert matrix.agents is not None
    for first in range(0, len(matrix.rows), _ROWS_A_PAGE):
        yield (
            f"\\begin{{center}}\n\\begin{{tabular}}{{r|{'c' * len(columns)}}}\n"
            f"length & {' & '.join(heads)} \\\\\n\\hline\n"
        )
        for index in range(first, min(first + _ROWS_A_PAGE, len(matrix.rows))):
            row, agents = matrix.rows[index], matrix.agents[index]
            cells = (
                f"${row[at]}_{{{agents[at]}}}$" if agents[at] else r"$\cdot$" for at in columns
            )
            yield f"$O_{{{index + 1}}}$ & {' & '.join(cells)} \\\\\n"
        yield "\\end{tabular}\n\\end{center}\n"


def _too_large(plan: Plan) -> LimitError:
    return LimitError(
        f"A LaTeX table may have {limits.MAX_ROWS_HELD:,} entries, too few for "
        f"{counted(plan.objects, 'object')} and {counted(plan.halts, 'halt')}. "
        "Try a smaller order, or the SVG; the JSON works at any size."
    )
