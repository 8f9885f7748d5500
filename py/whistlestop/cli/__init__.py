"""The `whistlestop` command. Start with `main`, and then `plan.py`.

Each subcommand is a module with `add_arguments` and `run`, whose docstring is its line of help.
"""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from types import ModuleType
from typing import NoReturn

from whistlestop import __version__
from whistlestop.errors import InputError
from whistlestop.registry import TOPICS, topic_module
from whistlestop.terminal.options import join_units
from whistlestop.terminal.saving import parse_with_output, saving
from whistlestop.terminal.warnings import showing_warnings

COMMANDS = ("plan", "compare", "verify", "frontier", *TOPICS)


class _CommandParser(argparse.ArgumentParser):
    """A parser whose complaints are reported like any other bad input."""

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command. Return 0 on success, 1 when a check finds a fault and 2 on bad input."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Names and symbols must survive a pipe under any locale.
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    try:
        with showing_warnings():
            status = _run(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except InputError as error:
        print(f"whistlestop: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader has seen enough. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    return status


def _run(argv: list[str]) -> int:
    if argv and argv[0] in COMMANDS:
        command = _command(argv[0])
        parser = _CommandParser(prog=f"whistlestop {argv[0]}", description=command.__doc__)
        command.add_arguments(parser)
        args = parse_with_output(parser, join_units(argv[1:]))
        with saving(args):
            status: int = command.run(args)
        return status
    if argv and argv[0][:1].isdecimal():
        raise InputError(f"Name a subcommand first: whistlestop plan {' '.join(argv)[:60]}")
    # Only help, the version and mistakes get here, so only they pay to import every subcommand.
    parser = _CommandParser(
        prog="whistlestop",
        description="Share a job among unequal workers or machines: how long, and who does what.",
        epilog="Try: whistlestop plan 50m 80m 2h --objects 40",
    )
    parser.add_argument("--version", action="version", version=f"whistlestop {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in COMMANDS:
        commands.add_parser(name, help=_command(name).__doc__)
    parser.parse_args(argv)
    return 2


def _command(name: str) -> ModuleType:
    return import_module(topic_module(name, "command") if name in TOPICS else f"{__name__}.{name}")
