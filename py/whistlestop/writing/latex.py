"""A LaTeX document: a plan's matrix (Higgins, Table 2), or a schedule's table of jobs."""

import re
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from whistlestop import limits
from whistlestop.errors import InputWarning, LimitError
from whistlestop.model.matrix import Matrix
from whistlestop.model.order import Order
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.model.stages import type_one
from whistlestop.model.team import HOURS, PLAIN, Team
from whistlestop.numerals import both_ways, brief, counted, decimal
from whistlestop.writing import schedule_answer
from whistlestop.writing.clock import Stopwatch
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
        "|": r"\textbar{}",
        "[": "{[}",
        "*": "{*}",
        "≈": r"$\approx$",
        "−": "$-$",
        "→": r"$\rightarrow$",
        "Σ": r"$\Sigma$",
        "√": r"$\surd$",
    }
)
# pdfLaTeX stops at any letter that is not here, unless it is given a stand-in.
_UNKNOWN_TO_PDFTEX = re.compile(r"[^\0-~¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž–—\u2018’“”„…€]")
# LaTeX's commands for accents, in the order of putting on: over the letter, and then under it.
_ACCENTS = dict(
    zip(
        "\u0302\u0306\u0308\u030a\u0304\u0307\u0300\u0301\u0303\u030b\u030c\u0323\u0327\u0328\u0331",
        "^u\"r=.`'~Hvdckb",
        strict=True,
    )
)
_PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{iftex}
\setlength{\tabcolsep}{4pt}
\ifPDFTeX
\usepackage[T1]{fontenc}
"""


def latex_lines(plan: Plan | Schedule) -> Iterator[str]:
    """Yield a document that compiles in one run. It warns of letters that pdfLaTeX cannot set."""
    yield from _schedule(plan) if isinstance(plan, Schedule) else _matrix(plan)
    yield "\\end{document}\n"


def _opening(text: str) -> str:
    """The document up to the end of `text`, which holds all of the user's names."""
    stand_ins = {letter: _accented(letter) for letter in _UNKNOWN_TO_PDFTEX.findall(text)}
    if lost := "".join(letter for letter, command in stand_ins.items() if not command):
        message = (
            f"pdfLaTeX cannot set the letters {lost[:20]}, and will print ? for each. Compile with "
            "XeLaTeX or LuaLaTeX, and choose a font that has them with fontspec’s \\setmainfont."
        )
        warnings.warn(InputWarning(message, "format"), stacklevel=2)
    declared = "".join(
        f"\\DeclareUnicodeCharacter{{{ord(letter):04X}}}{{{command or '?'}}}\n"
        for letter, command in stand_ins.items()
    )
    return f"{_PREAMBLE}{declared}\\fi\n\\begin{{document}}\n\\raggedright\n{text}\n"


def _accented(letter: str) -> str:
    r"""A Latin letter built up with accent commands; "" if it cannot be.

    >>> print(_accented("ễ"), _accented("ệ"), _accented("李") or None)
    \~{\^{e}} \d{\^{e}} None
    """
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if not base.isascii() or not set(marks) <= set(_ACCENTS):
        return ""
    for mark in filter(marks.__contains__, _ACCENTS):
        base = f"\\{_ACCENTS[mark]}{{{base}}}"
    return base


def _schedule(schedule: Schedule) -> Iterator[str]:
    """The answer, each machine's jobs in order, and the table of jobs, a page at a time."""
    said, problem = schedule_answer.schedule_answer(schedule), schedule.problem
    lines = [f"{schedule_answer.headline(schedule)} (method: {schedule.method}). {said.status}"]
    watch = Stopwatch(schedule.halt_times, problem.handover)
    for machine, tasks in enumerate(schedule.by_machine):
        spans = (
            f"{problem.job_name(job)} from {problem.time_text(watch.starts(start))} "
            f"to {problem.time_text(watch.stops(end))}"
            for job, _, start, end in tasks
        )
        lines.append(f"{problem.machine_name(machine)}: {'; '.join(spans) or 'nothing'}.")
    yield _opening("\n\n".join(map(_escaped, lines)))
    table = schedule_answer.job_table(schedule, len(problem.jobs))
    head, *rows = (" & ".join(map(_escaped, row)) + " \\\\\n" for row in table)
    for first in range(0, len(rows), _ROWS_A_PAGE):
        yield _tabular("ll" + "r" * (len(table[0]) - 2), head, rows[first : first + _ROWS_A_PAGE])


def _tabular(columns: str, head: str, rows: Iterable[str]) -> str:
    """A plain tabular: it needs no package, and only one run of LaTeX."""
    body = f"\\begin{{tabular}}{{{columns}}}\n{head}\\hline\n{''.join(rows)}\\end{{tabular}}\n"
    return f"\\begin{{center}}\n{body}\\end{{center}}\n"


def _matrix(plan: Plan) -> Iterator[str]:
    """The matrix with agents as subscripts. One too wide for the page goes on in further tables."""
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
    yield _opening(_legend(plan, matrix, in_units))
    across = max(1, _ROOM // cell)
    for at in range(0, len(spans), across):
        columns = [start for start, _ in spans[at : at + across]]
        yield from _tables(matrix, columns, heads[at : at + across])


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
        f"length{unit}. An entry is a type, and its subscript is the worker."
    ]
    for index, kind in enumerate(team.types):
        entry = int(index == type_one(team)) if matrix.binary else index + 1
        names = ", ".join(kind.names[:_MOST_NAMES]) + ", …" * (len(kind.names) > _MOST_NAMES)
        lines.append(
            f"Type {entry}: {counted(kind.agents, 'worker')} of {type_time(team, index)}"
            + f" ({names})" * bool(names)
        )
    if plan.order:
        lines.append(f"Items: {'; '.join(_lots(plan.order, team))}.")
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
    """Some columns of the matrix, as a table for each page of rows."""

    def line(index: int) -> str:
        assert matrix.agents is not None
        row, agents = matrix.rows[index], matrix.agents[index]
        cells = (f"${row[at]}_{{{agents[at]}}}$" if agents[at] else r"$\cdot$" for at in columns)
        return f"$O_{{{index + 1}}}$ & {' & '.join(cells)} \\\\\n"

    head, indexes = f"length & {' & '.join(heads)} \\\\\n", range(len(matrix.rows))
    for first in indexes[::_ROWS_A_PAGE]:
        page = indexes[first : first + _ROWS_A_PAGE]
        yield _tabular("r|" + "c" * len(columns), head, map(line, page))


def _too_large(plan: Plan) -> LimitError:
    return LimitError(
        f"A LaTeX table may have {limits.MAX_ROWS_HELD:,} entries, too few for "
        f"{counted(plan.objects, 'item')} and {counted(plan.halts, 'stop')}. "
        "Try a smaller order, or the SVG; the JSON works at any size."
    )
