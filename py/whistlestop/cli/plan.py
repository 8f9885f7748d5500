"""Plan an order for a team, or schedule jobs on machines."""

from argparse import ArgumentParser, Namespace

from whistlestop import limits
from whistlestop.errors import InputError
from whistlestop.fields import PROBLEM
from whistlestop.progress import final, found
from whistlestop.reading.context import warn
from whistlestop.reading.documents import reopened
from whistlestop.scheduling import ALL_METHODS
from whistlestop.scheduling.solving import answers
from whistlestop.terminal.options import (
    add_job_arguments,
    add_problem_arguments,
    fields_of,
    read_file,
    request_of,
)
from whistlestop.terminal.output import add_format_arguments, print_plan
from whistlestop.terminal.progress import with_progress


def add_arguments(parser: ArgumentParser) -> None:
    """Add the subcommand's arguments."""
    add_problem_arguments(parser)
    add_job_arguments(parser)
    methods = "; ".join(f"{name}: {method.summary}" for name, method in ALL_METHODS.items())
    parser.add_argument("--method", metavar="NAME", help=f"{methods} (default: best)")
    parser.add_argument("--by", metavar="TIME", help="find how many such machines finish by then")
    parser.add_argument("--open", metavar="FILE", help="check a saved plan, and use it instead")
    add_format_arguments(parser)


def run(args: Namespace) -> int:
    """Print the plan, and return the exit status."""
    fields = fields_of(args)
    if args.open is not None:
        if fields or args.team or args.order_file or args.names:
            raise InputError("A saved plan has its own team and order: give --open without them.")
        search = reopened(read_file(args.open, limits.MAX_PLAN_BYTES))
    elif "scheme" in fields:
        if any(getattr(args, name) is not None for name in (*PROBLEM, "order_file")) or args.words:
            warn("The link holds a whole plan, so the other fields given are ignored.", "link")
        search = reopened(fields["scheme"])
    elif fields.get("by"):
        from whistlestop.reading.deadlines import team_size_by
        from whistlestop.writing.lists import team_size_text

        size = final(with_progress(team_size_by(*request_of(args), fields["by"])))
        if args.format == "text" and args.machine is None:
            print(team_size_text(size))
        search = iter([found(size.plan)])
    else:
        search = answers(*request_of(args))
    print_plan(final(with_progress(search)), args)
    return 0
