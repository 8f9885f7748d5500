"""Set homework in which each student schedules their own jobs."""

import sys
from argparse import ArgumentParser, Namespace

from whistlestop.model.objectives import OBJECTIVES
from whistlestop.progress import as_search, final
from whistlestop.reading.context import blaming
from whistlestop.scheduling import JOB_METHODS
from whistlestop.terminal.options import read_file
from whistlestop.topics.exercise import limits
from whistlestop.topics.exercise.formats import FORMATS, class_variants
from whistlestop.topics.exercise.settings import CONSTRAINTS, SETTINGS, read_setting
from whistlestop.topics.exercise.students import Student, read_class_list
from whistlestop.topics.exercise.tables import text_of

_FLAGS = {
    "machines": ("M", "how many equal machines (default: 3)"),
    "speeds": ("SPEED", "or each machine's speed: 2 1 1"),
    "free-from": ("TIME", "when each machine comes free: 0 5 5"),
    "jobs": ("N", "how many jobs each student gets (default: 8)"),
    "sizes": ("LOW-HIGH", "the range of their sizes (default: 2-15)"),
    "constraints": ("NAME", f"any of {', '.join(CONSTRAINTS)}"),
    "order": ("SIZE", "one problem for everyone, in place of drawn jobs: 7 7 6 5 4"),
    "method": ("NAME", f"a rule, or none or best for the optimum: {', '.join(JOB_METHODS)}"),
    "objective": ("NAME", f"{', '.join(OBJECTIVES)} (default: makespan)"),
    "goal": ("GOAL", "a margin over the optimum, such as 10%%; with --order, also a value"),
    "part-marks": ("GRADE", "for a valid schedule that misses the goal (default: 50)"),
    "seed": ("TEXT", 'gives other numbers for the same settings: "week 5"'),
    "heading": ("TEXT", "the title"),
}
_LISTS = ("speeds", "free-from", "constraints", "order")


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the subcommand's arguments."""
    for flag, (metavar, text) in _FLAGS.items():
        parser.add_argument(
            f"--{flag}", metavar=metavar, help=text, nargs="+" if flag in _LISTS else None
        )
    parser.add_argument("--order-file", metavar="FILE", help="that problem's jobs, as a CSV table")
    parser.add_argument("--students", metavar="FILE", help="the class list; - is standard input")
    parser.add_argument(
        "--site", metavar="URL", default="index.html", help="the address of your copy of the page"
    )
    parser.add_argument(
        "--format",
        choices=list(FORMATS),
        default="text",
        help="papers and key are HTML pages to print (default: text)",
    )


def run(args: Namespace) -> int:
    """Print the class's link, and each student's numbers and answer."""
    values = {name: getattr(args, name, None) or "" for name in SETTINGS}
    fields = {
        name: text if isinstance(text, str) else " ".join(text) for name, text in values.items()
    }
    if args.order_file:
        with blaming("order", args.order_file):
            fields["order"] = text_of(read_file(args.order_file, limits.MAX_FILE_BYTES), "order")
    exercise = read_setting(fields, args.site)
    variants = final(as_search(class_variants(exercise, class_list_in(args.students))))
    sys.stdout.write(FORMATS[args.format](exercise, variants))
    return 0


def class_list_in(path: str | None) -> list[Student]:
    """The students in a file, or none if no file is given."""
    if path is None:
        return []
    data = read_file(path, limits.MAX_FILE_BYTES)
    with blaming("students", path):
        return read_class_list(data)
