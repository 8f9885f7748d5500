"""Share out playing time as fairly as the rules allow, with few stoppages."""

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from shlex import quote

from whistlestop.errors import InputError
from whistlestop.progress import final, results
from whistlestop.reading.context import warn
from whistlestop.reading.names import NameList, read_names
from whistlestop.reading.numbers import shown
from whistlestop.terminal.progress import with_progress
from whistlestop.topics.rota import improving_rotas
from whistlestop.topics.rota.planning import trade_off_points
from whistlestop.topics.rota.question import problem_of
from whistlestop.topics.rota.records import TradeOffPoint
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules import FIELDS
from whistlestop.topics.rota.rules.rule import RuleConflict
from whistlestop.topics.rota.writing.files import as_csv, as_json
from whistlestop.topics.rota.writing.words import report, swap_list

# Each flag with its released shortenings, which later flags would otherwise have made ambiguous.
_SHORTENINGS = {
    "places": "p pl pla",
    "length": "l le",
    "effort": "e",
    "at": "a",
    "played": "play playe",
    "help": "h he hel",
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("players", nargs="*", help="their names, or how many there are")
    parser.add_argument("--players", dest="listed", metavar="TEXT", help="the same, as one text")
    parser.add_argument(
        "--places", metavar="K", help="how many play at once, with the keeper; or give --positions"
    )
    parser.add_argument(
        "--length", required=True, help='minutes, or like 2x25, "8 periods", 1h30 or 30000km'
    )
    parser.add_argument(
        "--effort", type=float, default=1, help="scales the search (default 1; 0 is no search)"
    )
    parser.add_argument(
        "--format", choices=("text", "json", "csv"), default="text", help="default: text"
    )
    parser.add_argument("--exact", action="store_true", help="write CSV times as fractions")
    parser.add_argument(
        "--trade-off", action="store_true", help="put the trade-off in the JSON too"
    )
    rules = parser.add_argument_group("rules", "With none, everyone gets exactly equal time.")
    for field in FIELDS.values():
        action = "append" if field.repeats else "store"
        rules.add_argument(
            _flag(field.name), action=action, metavar=field.placeholder, help=field.help
        )
    actions = parser._option_string_actions
    for name, shorts in _SHORTENINGS.items():
        actions |= {f"--{short}": actions[_flag(name)] for short in shorts.split()}


def run(args: Namespace) -> int:
    if not (args.places or args.positions):
        raise InputError("Say how many play at once, with --places or --positions.", "places")
    # Each --at is a list of its own, as its commas may be decimal marks.
    fields = {
        name: "; ".join(value)
        if isinstance(value, list) and name not in ("at", "players")
        else value
        for name, value in vars(args).items()
    }
    try:
        problem = problem_of(fields, _squad([*args.players, *filter(None, [args.listed])]))
        best = final(with_progress(improving_rotas(problem, args.effort)))
    except RuleConflict as conflict:
        if conflict.relaxations:
            conflict.args = (f"{conflict} Try {_flags(conflict.relaxations[0].fields)}.",)
        raise
    except InputError as error:
        # Several flags take a time, and the message alone would not say which is meant.
        if error.field and error.field in FIELDS:
            error.args = (f"{_flag(error.field)}: {error}",)
        raise
    if args.format == "text":
        print(swap_list(best) if best.plan else report(best, _trade_off(best, args)))
    elif args.format == "json":
        print(as_json(best, _trade_off(best, args) if args.trade_off else None), end="")
    else:
        print(as_csv(best, args.exact), end="")
    return 0


def _flag(field: str) -> str:
    return f"--{field.replace('_', '-')}"


def _flags(fields: Mapping[str, str]) -> str:
    return " and ".join(
        f"{_flag(name)} {quote(text)}" if text else f"without {_flag(name)}"
        for name, text in fields.items()
    )


def _squad(words: list[str]) -> NameList:
    """Return the players. Each argument is a name, unless commas part them: Ann Lee, Bo Chen."""
    bare = [re.sub(r"\(.*?\)", "", word).strip() for word in words]
    is_quoted = any(" " in word for word in bare) and not any("," in word for word in bare)
    squad = read_names((", " if is_quoted else " ").join(words).replace(", (", " ("))
    for line in squad.left_out:
        warn(f"{shown(line)} was not taken for a name.", "players")
    return squad


def _trade_off(rota: Rota, args: Namespace) -> tuple[TradeOffPoint, ...]:
    """Return the trade-off; or none, if Ctrl-C cuts it short."""
    try:
        return next(results(with_progress(trade_off_points(rota, args.effort))))
    except KeyboardInterrupt:
        return ()
