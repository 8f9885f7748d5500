"""The registry of formats, shared by the library, the command and the page."""

from collections.abc import Iterator
from fractions import Fraction
from importlib import import_module
from itertools import chain
from typing import TYPE_CHECKING, Any, NamedTuple

from whistlestop import limits
from whistlestop.errors import InputError
from whistlestop.model.plan import Plan

if TYPE_CHECKING:
    from whistlestop.model.schedule import Schedule


class Format(NamedTuple):
    """A kind of file. `writer` names a `module.function` that takes a plan and the `options`."""

    writer: str
    suffix: str
    media_type: str
    options: tuple[str, ...] = ()
    binary: bool = False


_PICTURE = ("chart", "notation")
# Writers are imported when asked for, so that the command and the page start without them.
FORMATS = {
    "text": Format("summary.summary_lines", "txt", "text/plain", ("why",)),
    "json": Format("document.json_lines", "json", "application/json"),
    "csv": Format("task_csv.csv_lines", "csv", "text/csv", ("exact", "max_rows")),
    "matrix": Format("matrix_text.matrix_lines", "txt", "text/plain"),
    "lists": Format("lists.list_lines", "txt", "text/plain", ("machine",)),
    "svg": Format("pictures.svg_lines", "svg", "image/svg+xml", _PICTURE),
    "png": Format("pictures.png_chunks", "png", "image/png", _PICTURE, binary=True),
    "latex": Format("latex.latex_lines", "tex", "application/x-tex"),
    "sheet": Format("sheet.sheet_lines", "html", "text/html", ("start",)),
}


def format_named(name: str) -> Format:
    """Return the format of that name, or refuse with a list of the formats."""
    if name not in FORMATS:
        raise InputError(
            f"There is no format {name[:40]!r}. Choose from {', '.join(FORMATS)}.", "format"
        )
    return FORMATS[name]


def write(
    plan: "Plan | Schedule",
    format: str,
    *,
    exact: bool = False,
    start: Fraction | None = None,
    max_rows: int = limits.MAX_ROWS_EXPORTED,
    chart: str = "",
    notation: bool = False,
    why: bool = False,
    machine: int | str | None = None,
) -> Iterator[str] | Iterator[bytes]:
    """Return a plan's file in pieces, so that a large file need never be held whole.

    `start` is in hours after midnight. Any refusal comes from this call, before any piece.
    """
    chosen = format_named(format)
    if machine is not None and "machine" not in chosen.options:
        raise InputError(f"One machine's jobs come as lists, not as {format}.", "format")
    given: dict[str, object] = {"exact": exact, "start": start, "max_rows": max_rows}
    given |= {"chart": chart, "notation": notation, "why": why, "machine": machine}
    module, _, function = chosen.writer.rpartition(".")
    writer = getattr(import_module(f"whistlestop.writing.{module}"), function)
    pieces: Iterator[Any] = writer(plan, **{name: given[name] for name in chosen.options})
    return chain([next(pieces)], pieces)
