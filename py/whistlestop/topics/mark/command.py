"""Mark a class's answers to an exercise, and write the grades for a gradebook."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from whistlestop.progress import as_search, final
from whistlestop.reading.context import blaming, warn
from whistlestop.terminal.options import read_file
from whistlestop.topics.exercise.command import class_list_in
from whistlestop.topics.exercise.settings import read_exercise_link
from whistlestop.topics.mark import limits
from whistlestop.topics.mark.formats import FORMATS, advice
from whistlestop.topics.mark.marking import mark_class
from whistlestop.topics.mark.submissions import Submission, read_student_file, read_submissions


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the subcommand's arguments."""
    parser.add_argument(
        "answers",
        nargs="+",
        help="any text, table or zip with links in it, or a file for each student; "
        "- is standard input",
    )
    parser.add_argument(
        "--challenge",
        required=True,
        metavar="LINK",
        help="the link that you set, in quotes, or the name of a built-in puzzle",
    )
    parser.add_argument(
        "--students", metavar="FILE", help="a class list, for IDs that the export lacks"
    )
    parser.add_argument("--format", choices=list(FORMATS), default="text", help="default: text")


def run(args: Namespace) -> int:
    """Print the marks."""
    exercise = read_exercise_link(args.challenge)
    submissions = [one for path in args.answers for one in _read(path, len(args.answers) > 1)]
    marks = final(as_search(mark_class(exercise, submissions, class_list_in(args.students))))
    if sentence := advice(marks):
        warn(f"{sentence} Give it as --students FILE.", "students")
    sys.stdout.write(FORMATS[args.format](exercise, marks))
    return 0


def _read(path: str, among_many: bool) -> list[Submission]:
    """The submissions in a file. Among many files, each stands for a student."""
    data = read_file(path, limits.MAX_ANSWERS_BYTES)
    if among_many:
        return read_student_file(Path(path).as_posix(), data)
    with blaming("answers", path):
        return read_submissions(data)
