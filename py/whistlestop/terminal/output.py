"""The arguments that choose a format, and the writing of it to standard output."""

import io
import sys
from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from whistlestop.errors import InputError
from whistlestop.model.plan import Plan
from whistlestop.reading.times import read_start
from whistlestop.writing.formats import FORMATS, write

if TYPE_CHECKING:
    from whistlestop.model.schedule import Schedule


def add_format_arguments(parser: ArgumentParser) -> None:
    """Add `--format` and the options of the formats."""
    parser.add_argument("--format", choices=list(FORMATS), default="text", help="default: text")
    parser.add_argument(
        "--for",
        dest="machine",
        metavar="MACHINE",
        help="list just this machine's jobs, one a line; machines are numbered from 1",
    )
    parser.add_argument("--why", action="store_true", help="give the reasons for what is proved")
    parser.add_argument("--exact", action="store_true", help="write CSV times as fractions")
    parser.add_argument(
        "--start", default="", metavar="CLOCK", help="put clock times on the sheet, from 9:00, say"
    )
    parser.add_argument(
        "--chart",
        choices=["object", "agent", "work"],
        default="",
        help="the picture in an SVG or PNG: the matrix, a Gantt chart, or the work left",
    )
    parser.add_argument(
        "--notation", choices=["paper"], help="label a picture A1 and O1, as the paper does"
    )


def print_plan(plan: "Plan | Schedule", args: Namespace) -> None:
    """Write a plan or a schedule to standard output, in the format that the arguments choose."""
    start, paper = read_start(args.start), bool(args.notation)
    machine = getattr(args, "machine", None)
    format = "lists" if machine is not None and args.format == "text" else args.format
    if format == "lists" and isinstance(sys.stdout, io.TextIOWrapper):
        # The same bytes on every platform: a shell would take \r for part of a name.
        sys.stdout.reconfigure(newline="")
    for piece in write(
        plan,
        format,
        exact=args.exact,
        start=start,
        chart=args.chart,
        notation=paper,
        why=args.why,
        machine=machine,
    ):
        if isinstance(piece, str):
            sys.stdout.write(piece)
        elif sys.stdout.isatty():
            raise InputError(f"Send the {args.format} to a file: add --output plan.{args.format}")
        else:
            sys.stdout.buffer.write(piece)
