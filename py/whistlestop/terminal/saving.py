"""`--output FILE`, which every subcommand has: what it prints goes to the file."""

import io
import os
import shutil
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from tempfile import TemporaryFile

from whistlestop.errors import InputError
from whistlestop.writing.formats import FORMATS

# The first format with an ending is the one that it stands for.
_BY_ENDING = {format.suffix: name for name, format in reversed(FORMATS.items())}
_BY_ENDING |= {"htm": _BY_ENDING["html"], "": "text"}


def parse_with_output(parser: ArgumentParser, words: Sequence[str]) -> Namespace:
    """Parse a subcommand's arguments and `--output`, whose ending gives the default format."""
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="write to a file, in the format of its ending"
    )
    usual = parser.get_default("format")
    parser.set_defaults(format=None)
    args = parser.parse_intermixed_args(words)
    if args.output == "-":
        args.output = None
    if args.output is not None and not args.format:
        ending = os.path.splitext(args.output)[1][1:].lower()
        if ending and _BY_ENDING.get(ending) != (usual or "text"):
            try:
                args = parser.parse_intermixed_args(
                    ["--format", _BY_ENDING.get(ending, ending), *words]
                )
            except InputError:
                raise InputError(
                    f"{parser.prog} writes no .{ending} files; "
                    + ("give another ending, or --format (see --help)." if usual else "use .txt.")
                ) from None
    args.format = args.format or usual
    return args


@contextmanager
def saving(args: Namespace) -> Iterator[None]:
    """Send what is printed to `args.output`. A failure leaves any file of that name as it was."""
    path = args.output
    if path is None:
        yield
        return
    _require_writable(path, [value for name, value in vars(args).items() if name != "output"])
    # Without the mark, Excel reads a CSV file in the local code page.
    encoding = "utf-8-sig" if args.format == "csv" else "utf-8"
    with io.TextIOWrapper(TemporaryFile(), encoding, "replace", newline="") as held:
        with redirect_stdout(held):
            yield
        held.flush()
        held.buffer.seek(0)
        try:
            with open(path, "wb") as file:
                shutil.copyfileobj(held.buffer, file)
        except OSError as error:
            raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def _require_writable(path: str, others: Sequence[object]) -> None:
    """Refuse before a long search, and never write over a file that is to be read."""
    if not path or os.path.isdir(path):
        raise InputError(f"--output needs the name of a file, not the folder {path or '.'}.")
    if not os.path.isdir(folder := os.path.dirname(path) or "."):
        raise InputError(f"Cannot write {path}: there is no folder {folder}.")
    others = [each for one in others for each in (one if isinstance(one, list) else [one])]
    read = (other for other in others if isinstance(other, str) and os.path.isfile(other))
    if os.path.exists(path) and any(os.path.samefile(path, other) for other in read):
        raise InputError(f"{path} is also to be read; give --output another name.")
