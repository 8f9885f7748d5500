"""Show the least time found for each number of stops."""

import csv
import json
import sys
from argparse import ArgumentParser, Namespace

from whistlestop.methods.frontier import points
from whistlestop.methods.tradeoff import least
from whistlestop.progress import final
from whistlestop.terminal.options import add_problem_arguments, problem_of
from whistlestop.terminal.progress import with_progress
from whistlestop.writing.document import listed
from whistlestop.writing.frontier import frontier_records, frontier_text


def add_arguments(parser: ArgumentParser) -> None:
    """Add the subcommand's arguments."""
    add_problem_arguments(parser)
    parser.add_argument("--why", action="store_true", help="give the reason for each bound")
    parser.add_argument(
        "--format", choices=["text", "json", "csv"], default="text", help="default: text"
    )


def run(args: Namespace) -> int:
    """Print the frontier, and return the exit status."""
    plans = final(with_progress(points(problem_of(args))))
    best = least(plans)
    if args.format == "text":
        print(frontier_text(plans, best, args.why))
    elif args.format == "json":
        print(json.dumps([listed(plan) | {"least": plan is best} for plan in plans]))
    else:
        records = frontier_records(plans, best)
        writer = csv.DictWriter(sys.stdout, list(records[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(records)
    return 0
