"""What the coach does at each moment of a rota, and what that moment is called."""

from fractions import Fraction
from typing import Literal, NamedTuple

from whistlestop.numerals import decimal
from whistlestop.topics.rota.changes import Places, change_between, position_of
from whistlestop.topics.rota.phrases import quantity, stopwatch
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.records import GOAL, MINUTES, Change, Lineup
from whistlestop.topics.rota.result import Rota

CueKind = Literal["start", "break", "stoppage"]
# A name, and what is said of them: ("Ada", "on for Bo"). The name may be blank.
Line = tuple[str, str]


class Cue(NamedTuple):
    """A moment at which the coach looks at the rota, with the `lineup` that is on from then."""

    kind: CueKind
    lineup: Lineup
    places: Places
    change: Change


def cues(rota: Rota) -> list[Cue]:
    """Return each start, break and stoppage in order. A break is one even if nothing changes."""
    problem, made = rota.problem, list[Cue]()
    sides = {one.at: (one, places) for one, places in zip(rota.lineups, rota.placed, strict=True)}
    for at in sorted({*sides, *problem.breaks[:-1]}):
        lineup, places = sides.get(at) or (made[-1].lineup._replace(at=at), made[-1].places)
        if at in problem.kick_offs:
            made.append(Cue("start", lineup, places, Change(at, (), None)))
        else:
            change = change_between(made[-1].lineup, made[-1].places, lineup, places)
            made.append(
                Cue("break" if problem.is_break(at) else "stoppage", lineup, places, change)
            )
    return made


def side_lines(problem: RotaProblem, lineup: Lineup) -> list[Line]:
    """Return who is on, the keeper first: on one line, or on one for each position."""
    if not problem.positions:
        keeper = [f"{lineup.keeper} (goal)"] if lineup.keeper else []
        return [("", ", ".join([*keeper, *lineup.outfield]))]
    groups = {"Goal": [lineup.keeper]} if lineup.keeper else {}
    for position in problem.positions:
        groups.setdefault(position, []).extend(
            n for n, at in lineup.outfield.items() if at == position
        )
    return [("", f"{position}: {', '.join(names)}") for position, names in groups.items() if names]


def change_lines(problem: RotaProblem, change: Change) -> list[Line]:
    """Return what to do at a change, a thing at a time."""
    lines = []
    for on, off, place in change.swaps:
        position = "goal" if place == GOAL else position_of(problem, place)
        where = f", in {position}" * bool(position)
        lines.append((on, f"on{f' for {off}' * bool(off)}{where}") if on else (off, "off"))
    if change.keeper and all(swap.on != change.keeper for swap in change.swaps):
        lines.append((change.keeper, "goes in goal"))
    for name, position in change.moves:
        lines.append((name, f"moves to {position}" if position else "comes out of goal"))
    return lines


def cue_lines(problem: RotaProblem, cue: Cue) -> list[Line]:
    """Return the side at a start, and otherwise the change."""
    if cue.kind == "start":
        return side_lines(problem, cue.lineup)
    return change_lines(problem, cue.change) or [("", "No changes")]


def sentence(lines: list[Line]) -> str:
    """Return some lines as one."""
    return "; ".join(" ".join(line).strip() for line in lines)


def clock_time(problem: RotaProblem, at: Fraction) -> Fraction:
    """Return a time on the clock of its game, which starts each period at its usual time."""
    period = problem.period_of(at)
    return period % problem.periods * problem.period + at - problem.breaks[period]


def moment(problem: RotaProblem, at: Fraction) -> str:
    """Return a time in its game: minutes as on a stopwatch, and any other unit as a decimal."""
    into = clock_time(problem, at)
    return stopwatch(into) if _is_timed(problem) else amount(problem, into)


def amount(problem: RotaProblem, length: Fraction) -> str:
    """Return a length with its unit, to enough places to tell any two stoppages apart."""
    if _is_timed(problem) or problem.rules:
        return quantity(length, problem.unit)
    places = 1 + len(str(len(problem.players) // problem.length))
    whole, point, part = decimal(length, places).partition(".")
    return f"{int(whole):,}{point}{part} {problem.unit}"


def label(problem: RotaProblem, at: Fraction) -> str:
    """Return a start or a break by its name, and a stoppage by its time."""
    game, period = divmod(problem.period_of(at), problem.periods)
    if not problem.is_break(at):
        return moment(problem, at)
    if not period:
        return f"Game {game + 1}" if problem.games > 1 else "Start"
    if problem.periods in (2, 4) and 2 * period == problem.periods:
        return "Half-time"
    return f"{'Quarter' if problem.periods == 4 else 'Period'} {period + 1}"


def period_name(problem: RotaProblem, index: int) -> str:
    """Return the name of a period, given its index over all the games."""
    game, period = divmod(index, problem.periods)
    names = {1: "", 2: f"{'Second' if period else 'First'} half", 4: f"Quarter {period + 1}"}
    parts = [
        f"Game {game + 1}" * (problem.games > 1),
        names.get(problem.periods, f"Period {period + 1}"),
    ]
    return " · ".join(filter(None, parts)) or "Playing"


def _is_timed(problem: RotaProblem) -> bool:
    """Return whether times are minutes, and whole seconds are fine enough for them."""
    is_coarse = bool(problem.rules) or problem.length * 60 >= len(problem.players)
    return problem.unit == MINUTES and is_coarse
