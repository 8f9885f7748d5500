"""Runs a reader's own code for the Python view, with `whistlestop` and `show` at hand."""

import ast
import io
import json
import linecache
import os
import sys
import time
from base64 import b64encode
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from inspect import CO_COROUTINE
from itertools import count
from traceback import StackSummary, TracebackException, walk_tb
from types import ModuleType
from typing import NoReturn, TextIO, TypedDict

import whistlestop
from whistlestop import InputError, Matrix, Plan, Team, verify
from whistlestop.library import as_team
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import both_ways
from whistlestop.views import console_figures
from whistlestop.views.plan import Shown, shown
from whistlestop.views.schedule import shown_schedule
from whistlestop.writing.schedule_answer import distance, headline
from whistlestop.writing.words import halts_status, makespan_status

_FILE = "<your code>"
_MOST_SHOWN = 12
_MOST_LINES = 1_000
_MOST_CHARACTERS = 100_000
# Stop ends the interpreter with whatever it has not flushed. So many writes are flushed
# at once, and later ones only now and then, as each flush is a message to the page.
_PROMPT_FLUSHES = 2_000
_SECONDS_BETWEEN_FLUSHES = 0.1

Scheme = Plan | Schedule | Matrix | Sequence[Sequence[int]]


class CheckedScheme(TypedDict):
    """What the verifier says of a scheme, and its picture if it is sound."""

    says: str
    shown: Shown | None


class Figure(TypedDict):
    """A figure of matplotlib's, in base 64."""

    png: str


async def run(code: str, tell: Callable[[str], None]) -> None:
    """Run code as `__main__`, from a clean slate, so that a link gives everyone the same result.

    `tell` is given the JSON of each `CheckedScheme` and `Figure`. An error in the code is printed,
    not raised.
    """
    # Where tracebacks and `inspect` look for source lines.
    linecache.cache[_FILE] = (len(code), None, io.StringIO(code, None).readlines(), _FILE)
    os.environ.setdefault("MPLBACKEND", f"module://{console_figures.__name__}")
    main = ModuleType("__main__")
    vars(main).update(
        __file__=_FILE, whistlestop=whistlestop, show=_show_function(tell), input=_no_input
    )
    tell_figure = _limited(tell, "figures")
    with (
        _as_main(main),
        redirect_stdout(_LimitedOutput(sys.stdout)),
        console_figures.shown_by(lambda png: tell_figure(lambda: {"png": b64encode(png).decode()})),
    ):
        try:
            value = await _last_value(code, vars(main))
            if value is not None:
                print(repr(value))
            console_figures.show()
        except SystemExit as leaving:
            # unittest.main() ends so too, and has already said why.
            *_, (frame, _line) = walk_tb(leaving.__traceback__)
            if leaving.code and frame.f_globals.get("__package__") != "unittest":
                _print_error(f"SystemExit: {leaving.code}\n")
        except BaseException as error:
            _print_error("".join(_own_frames(TracebackException.from_exception(error)).format()))


@contextmanager
def _as_main(module: ModuleType) -> Iterator[None]:
    """Make a module `__main__`, as doctest, unittest, pickle and argparse look there."""
    main, arguments = sys.modules["__main__"], sys.argv
    sys.modules["__main__"], sys.argv = module, [_FILE]
    try:
        yield
    finally:
        sys.modules["__main__"], sys.argv = main, arguments


async def _last_value(code: str, names: dict[str, object]) -> object:
    """Run code and return its last expression, with `await` at the top level as in a notebook."""
    body = ast.parse(code, _FILE).body
    last = body[-1].value if body and isinstance(body[-1], ast.Expr) else None
    flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
    parts = [compile(ast.Module(body[:-1] if last else body, []), _FILE, "exec", flags)]
    if last:
        parts.append(compile(ast.Expression(last), _FILE, "eval", flags))
    for part in parts:
        value = eval(part, names)
        if part.co_flags & CO_COROUTINE:
            value = await value
    return value


def _own_frames(report: TracebackException) -> TracebackException:
    """Drop every frame but the reader's, from the errors that led to this one too."""
    report.stack = StackSummary.from_list([at for at in report.stack if at.filename == _FILE])
    for earlier in report.__cause__, report.__context__, *(report.exceptions or ()):
        if earlier:
            _own_frames(earlier)
    return report


def _print_error(text: str) -> None:
    sys.stdout.flush()
    sys.stderr.write(text)


def _limited(
    tell: Callable[[str], None], plural: str
) -> Callable[[Callable[[], CheckedScheme | Figure]], None]:
    """A function that makes and tells a picture, until a run has had too many."""
    numbers = count(1)

    def offer(make: Callable[[], CheckedScheme | Figure]) -> None:
        number = next(numbers)
        if number <= _MOST_SHOWN:
            sys.stdout.flush()
            tell(json.dumps(make(), allow_nan=False))
        elif number == _MOST_SHOWN + 1:
            _print_error(f"Only the first {_MOST_SHOWN} {plural} of a run are shown.\n")

    return offer


def _show_function(tell: Callable[[str], None]) -> Callable[..., None]:
    offer = _limited(tell, "schemes")

    def show(scheme: Scheme, team: Team | str | None = None) -> None:
        """Verify a Plan, a Schedule or a Matrix with its team, and draw it or give its fault."""
        plan = _plan_of(scheme, team)
        offer(lambda: _checked(plan))

    return show


def _plan_of(scheme: Scheme, team: Team | str | None) -> Plan | Schedule:
    if isinstance(scheme, Schedule):
        return scheme
    if isinstance(scheme, Plan):
        if not isinstance(scheme.team, Team):
            raise InputError('A Plan needs a Team, such as whistlestop.read_team("1h 2h").')
        return scheme
    if isinstance(scheme, list | tuple) and all(isinstance(row, list | tuple) for row in scheme):
        scheme = Matrix(scheme)
    if not isinstance(scheme, Matrix):
        raise InputError(
            f"show takes a Plan, a Schedule or a Matrix, not {type(scheme).__name__!r}."
        )
    if not isinstance(team, Team | str):
        raise InputError('A matrix needs its team, as in show(matrix, "2x1h 1x2h").')
    return scheme.plan(as_team(team))


def _checked(plan: Plan | Schedule) -> CheckedScheme:
    verdict = verify(plan)
    if not verdict:
        return {"says": str(verdict.fault), "shown": None}
    if isinstance(plan, Schedule):
        return {"says": f"{headline(plan)}. {distance(plan)}", "shown": shown_schedule(plan, [])}
    claims = f"{both_ways(plan.makespan, plan.team.unit)}, {makespan_status(plan)}."
    total = f" Total time {both_ways(plan.total_time, plan.team.unit)}." * bool(plan.handover)
    return {"says": f"Built in {claims} {halts_status(plan)}.{total}", "shown": shown(plan)}


def _no_input(prompt: str = "") -> NoReturn:
    raise OSError("input() cannot ask for anything in the page. Write the value in the code.")


class _LimitedOutput(io.TextIOBase):
    """Cuts a flood of printing short, so that a picture or a traceback after it is still seen."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._lines, self._characters = _MOST_LINES, _MOST_CHARACTERS
        self._cut = False
        self._flushes, self._flushed_at = 0, 0.0

    def write(self, text: str) -> int:
        if self._cut:
            return len(text)
        kept = "".join(io.StringIO(text[: self._characters]).readlines()[: self._lines])
        self._stream.write(kept)
        is_due = time.monotonic() > self._flushed_at + _SECONDS_BETWEEN_FLUSHES
        if self._flushes < _PROMPT_FLUSHES or is_due:
            self.flush()
        self._lines -= kept.count("\n")
        self._characters -= len(kept)
        if kept != text:
            self._cut = True
            _print_error("\nThat is a lot of printing: the rest is left out.\n")
        return len(text)

    def flush(self) -> None:
        self._flushes, self._flushed_at = self._flushes + 1, time.monotonic()
        self._stream.flush()
