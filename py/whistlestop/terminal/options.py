"""The arguments that subcommands share, and the problem that they give."""

import os
import re
import sys
from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Sequence
from functools import partial

from whistlestop import limits
from whistlestop.errors import InputError
from whistlestop.fields import PROBLEM
from whistlestop.model.objectives import OBJECTIVES
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.reading.context import warn
from whistlestop.reading.listings import are_entries
from whistlestop.reading.orders import Sizes, read_sizes
from whistlestop.reading.problems import (
    OrderReader,
    PlanRequest,
    given_team,
    read_problem,
    read_request,
)
from whistlestop.reading.quantities import is_bare
from whistlestop.reading.teams import joined
from whistlestop.reading.units import UNITS

_REPORT = re.compile(r"(?i)\.xml$|\.json$|durations")
_TABLE = "a table: CSV, TSV, .xlsx, .xls or .ods; - is standard input"
_TEAM_FIELDS = ("team", "speeds", "machines")


def add_team_arguments(parser: ArgumentParser) -> None:
    """Add the ways to give a team."""
    parser.add_argument("words", nargs="*", metavar="COUNTxTIME", help="the team: 180x1h 53x2h")
    parser.add_argument("--team", metavar="FILE", help=f"the team as {_TABLE}")
    parser.add_argument("--speeds", nargs="+", metavar="SPEED", help="the team by speed: 2 1 2")
    parser.add_argument("--machines", metavar="M", help="the team as so many machines of speed 1")
    parser.add_argument("--link", help="take the team and the other fields from a link to the page")


def add_problem_arguments(parser: ArgumentParser) -> None:
    """Add the team, the order, the cost of a stop and the limits on the search."""
    add_team_arguments(parser)
    parser.add_argument("--objects", metavar="P", help="how many items (default: one each)")
    # Before --objective, these were short for --objects.
    parser.add_argument("--object", "--obj", dest="objects", help=SUPPRESS)
    parser.add_argument(
        "--order",
        nargs="+",
        metavar="SIZE",
        help='items of several sizes: 7 5 3, or "Vase: 2x3, Cup: 9x1"',
    )
    parser.add_argument(
        "--order-file",
        action="append",
        metavar="FILE",
        help=f"the order as {_TABLE}; or a benchmark file; or durations of tests, as JSON or "
        "JUnit XML, in one file or several",
    )
    parser.add_argument(
        "--names",
        metavar="FILE",
        help="the tests that exist today, one a line: a new one gets the median time",
    )
    parser.add_argument("--group-by", metavar="file|class", help="keep such tests together")
    parser.add_argument("--handover", metavar="TIME", help="what each stop costs, such as 18s")
    parser.add_argument("--max-halts", metavar="H", help="the most stops allowed")
    parser.add_argument(
        "--effort", metavar="E", help="scales how long searches run (default 1; 0 is no search)"
    )
    parser.add_argument(
        "--no-reduce",
        dest="reduce",
        action="store_const",
        const="no",
        help="do not reduce the cyclic scheme by the gcd of the counts",
    )


def add_job_arguments(parser: ArgumentParser) -> None:
    """Add the arguments of a job problem. Its other constraints are columns of the order."""
    parser.add_argument(
        "--free-from", nargs="+", metavar="TIME", help="when each machine comes free: 0 5 5"
    )
    parser.add_argument(
        "--objective",
        metavar="NAME",
        help=f"what to make least: {', '.join(OBJECTIVES)} (default: makespan). The order's table "
        "may have the columns release, due, weight, after and only, or a time for each machine",
    )


def join_units(words: Sequence[str]) -> list[str]:
    """Return a subcommand's words for argparse, with each option's number joined to its unit.

    >>> join_units(["2", "3", "--handover", "5", "min", "--objects", "100", "boxes"])
    ['2', '3', '--handover', '5 min', '--objects', '100 boxes']
    """
    kept: list[str] = []
    for word, following in zip(words, [*words[1:], "-"], strict=False):
        option, value = ["", "", *kept][-2:]
        if value[:1].isdecimal() and _is_unit(word, option, is_last=following.startswith("-")):
            kept[-1] += f" {word}"
            continue
        if option == "--objects" and is_bare(word) and kept[2:] and not kept[0].startswith("-"):
            warn(
                f"--objects takes one value, so {word} is read as a worker of the team. "
                f"For items of several sizes, write --order {value} {word} ...",
                "objects",
            )
        # The space keeps argparse from taking -1h for an option, so that the reader can refuse it.
        kept.append(f" {word}" if re.match(r"-\.?\d", word) else word)
    return kept


def _is_unit(word: str, option: str, is_last: bool) -> bool:
    """Return whether a word belongs to the option before it, and is not a name in the team."""
    if option in ("--handover", "--length", "--by"):
        return word.lower() in UNITS
    takes_words = option in ("--ride", "--walk", "--distance") or (
        option == "--objects" and is_last
    )
    return takes_words and word.replace("/", "").isalpha()


def fields_of(args: Namespace) -> dict[str, str]:
    """Return the fields of the link, if there is one, overridden by the other arguments."""
    if getattr(args, "order_file", None):
        # A shell's pattern leaves all its files but the first among the team's words.
        more = [w for w in args.words if _REPORT.search(w) and os.path.isfile(w)]
        args.order_file, args.words = (
            args.order_file + more,
            [w for w in args.words if w not in more],
        )
    linked: dict[str, str] = {}
    if args.link is not None:
        from whistlestop.reading.links import read_link, warn_of_unknown_fields

        linked = read_link(args.link)
        warn_of_unknown_fields(linked)
    values = {name: getattr(args, name, None) for name in PROBLEM}
    values["team"] = args.words or None
    # Joined by spaces, 1h 30m would be one time.
    values["free_from"] = values["free_from"] and "; ".join(_times(values["free_from"]))
    given = {
        name: joined(value) if isinstance(value, list) else value
        for name, value in values.items()
        if value is not None
    }
    for rivals, file in ((_TEAM_FIELDS, "team"), (("objects", "order"), "order_file")):
        if given.keys() & rivals or getattr(args, file, None):
            linked = {name: text for name, text in linked.items() if name not in rivals}
    return linked | given


def team_of(args: Namespace) -> Team:
    """Return the team, from words, speeds, a number of machines, a file or a link."""
    fields = fields_of(args)
    return _team_in_file(args) or given_team(
        fields.get("team"), fields.get("speeds"), fields.get("machines")
    )


def problem_of(args: Namespace) -> Problem:
    """Return the problem in the arguments, for a subcommand that takes no job problem."""
    return read_problem(*_sources(args))


def request_of(args: Namespace, comparing: bool = False) -> PlanRequest:
    """Return the problem in the arguments, of either kind, and its method."""
    return read_request(*_sources(args), comparing)


def _sources(args: Namespace) -> tuple[dict[str, str], Team | None, OrderReader | None]:
    """Return the fields, and the team and the order where files give them."""
    fields, team = fields_of(args), _team_in_file(args)
    is_table = "\n" in fields.get("order", "")
    if args.order and not (team or is_table or fields.keys() & {*_TEAM_FIELDS, "by"}):
        raise InputError(
            "There is no team. Put it before --order, or give --speeds or --machines.", "team"
        )
    _require_no_file(args.order or [], "--order-file")
    has_order = args.order or args.order_file or args.names is not None
    return fields, team, partial(_sizes_of, args, fields.get("group_by", "")) if has_order else None


def _times(words: Sequence[str]) -> list[str]:
    """Return the times in some words, each with any word for its unit."""
    return re.split(r" +(?=[\d.-])", " ".join(words).strip()) if len(words) > 1 else list(words)


def _team_in_file(args: Namespace) -> Team | None:
    if args.team is None:
        _require_no_file(args.words, "--team")
        return None
    if args.words or args.speeds or args.machines:
        way = "as words" if args.words else "with --speeds" if args.speeds else "with --machines"
        raise InputError(f"Give the team {way} or with --team, not both.")
    if are_entries(args.team) and not os.path.exists(args.team):
        raise InputError("--team names a file. Write the team itself without it.")
    from whistlestop.reading.tables import read_table

    return read_table(read_file(args.team, limits.MAX_TABLE_BYTES), args.team)


def _sizes_of(args: Namespace, group_by: str, machines: Sequence[str]) -> Sizes:
    if args.order and not (args.order_file or group_by or args.names is not None):
        return read_sizes(joined(args.order), machines=machines)
    if args.order and args.order_file:
        raise InputError("Give the order with --order or with --order-file, not both.")
    paths = list(dict.fromkeys(args.order_file or ()))
    if [*paths, args.team, args.names].count("-") > 1:
        raise InputError("Standard input can hold the team or the order or the names: just one.")
    from whistlestop.reading.order_files import read_order_files, regrouped
    from whistlestop.reading.suites import read_names

    most = limits.MAX_TABLE_BYTES
    names = None if args.names is None else read_names(read_file(args.names, most))
    if args.order:
        return regrouped(read_sizes(joined(args.order), machines=machines), names, group_by)
    files = [(read_file(path, most), path) for path in paths]
    return read_order_files(files, machines, names, group_by)


def _require_no_file(words: Sequence[str], option: str) -> None:
    for word in words:
        if re.search(r"\.[a-z]{3,4}$", word, re.IGNORECASE) and os.path.isfile(word):
            raise InputError(f"To read the file {word}, write {option} {word}.")


def read_file(path: str, limit: int) -> bytes:
    """Return a file's bytes up to one past `limit`, so that a reader can refuse a larger one."""
    try:
        if path == "-":
            return sys.stdin.buffer.read(limit + 1)
        with open(path, "rb") as file:
            return file.read(limit + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
