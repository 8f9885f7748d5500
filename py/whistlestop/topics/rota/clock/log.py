"""A match's log, and its replay into who was really on and who was really there.

Times in a log are whole seconds into a period, and each "end" begins the next period. A replay
takes any log, so any entry can be undone by leaving it out.
"""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import Literal, NamedTuple, NotRequired, TypedDict

from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.writing.steps import cues

SECOND = Fraction(1, 60)
# In added time, the rest is planned as if the period had this many minutes to go.
_ADDED = 1
Stays = list[tuple[Fraction, Fraction]]


class LoggedSide(TypedDict):
    """A lineup without its time."""

    on: list[str]
    keeper: str | None
    positions: list[str]


class LogEntry(TypedDict):
    """One thing that happened, `seconds` into the period.

    start, end          a period starts with a `side`, or ends
    side                a `side` is on, from now or `since` an earlier second
    out, in, absent     the player of this `name` is hurt or gone; has come; or never came
    replan              the coach asks for the rest to be planned again
    pause, resume, set  the clock stops, goes on, or is put right
    """

    kind: Literal["start", "end", "side", "out", "in", "absent", "replan", "pause", "resume", "set"]
    seconds: int
    side: NotRequired[LoggedSide]
    since: NotRequired[int]
    name: NotRequired[str]
    # For the page: the time of day in milliseconds, if the clock runs on from this entry.
    wall: NotRequired[int]


class PlannedSide(TypedDict):
    """A side from so many `seconds` into a `period`, which is counted from 0 over all games."""

    period: int
    seconds: int
    side: LoggedSide


class MatchPlan(TypedDict):
    """The rota that is being followed, as it stood after so many `entries` of the log."""

    entries: int
    sides: list[PlannedSide]
    eased: str


class Replay(NamedTuple):
    """What a log says. The `problem` has the real periods and attendance, and as yet no lineups."""

    problem: RotaProblem
    # The time of each entry, and of the last.
    times: list[Fraction]
    now: Fraction
    # The periods that have ended, and whether the next has started.
    ended: int
    playing: bool
    # Who has really been on; and each side as it was logged, with any who have since gone off.
    lineups: list[Lineup]
    logged: list[Lineup]


def replay(problem: RotaProblem, log: Sequence[LogEntry]) -> Replay:
    """Return what really happened, given the problem as it was before the match."""
    scheduled = problem
    newcomers = (name for entry in log for name in _names(entry))
    problem = replace(problem, players=tuple(dict.fromkeys((*problem.players, *newcomers))))
    problem, times, ended, playing = _timed(problem, log)
    stays = {name: _planned_stay(scheduled, problem, name) for name in problem.players}
    # Each is under its time and its place in the log, so that they sort as they happened.
    sides: dict[tuple[Fraction, int], Lineup] = {}
    outs: dict[tuple[Fraction, int], str] = {}
    for index, (entry, time) in enumerate(zip(log, times, strict=True)):
        name = entry.get("name", "")
        if "side" in entry:
            if "since" in entry:
                time = min(time, problem.breaks[problem.period_of(time)] + entry["since"] * SECOND)
            sides = {key: lineup for key, lineup in sides.items() if key[0] < time}
            sides[time, index] = lineup_of(problem, time, entry["side"])
        if entry["kind"] == "absent":
            stays[name] = []
            sides = {key: without(lineup, {name}) for key, lineup in sides.items()}
        elif entry["kind"] == "out":
            stays[name] = [(start, min(end, time)) for start, end in stays[name] if start < time]
            outs[time, index] = name
        else:
            for name in _names(entry):
                stays[name] = _there_from(stays[name], time, problem.length)
    lineups: dict[Fraction, Lineup] = {}
    current = None
    for key in sorted({*sides, *outs}):
        if current := sides.get(key) or (current and without(current, {outs[key]})):
            lineups[key[0]] = current._replace(at=key[0])
    now, real = max(times, default=ZERO), list(lineups.values())
    return Replay(
        _attending(problem, stays), times, now, ended, playing, real, list(sides.values())
    )


def lineup_of(problem: RotaProblem, at: Fraction, side: LoggedSide) -> Lineup:
    """Return a logged side as a lineup, in the order of the players."""
    on = tuple(name for name in problem.players if name in side["on"])
    positions = dict(zip(side["on"], side["positions"], strict=False))
    placed = tuple(positions[name] for name in on if name in positions)
    return Lineup(at, on, side["keeper"], placed if len(placed) == len(on) else ())


def side_of(lineup: Lineup) -> LoggedSide:
    """Return a lineup as the log keeps it."""
    return LoggedSide(on=list(lineup.on), keeper=lineup.keeper, positions=list(lineup.positions))


def without(lineup: Lineup, names: set[str]) -> Lineup:
    """Return a lineup less some players."""
    pairs = zip(lineup.on, lineup.positions, strict=False)
    return Lineup(
        lineup.at,
        tuple(name for name in lineup.on if name not in names),
        None if lineup.keeper in names else lineup.keeper,
        tuple(position for name, position in pairs if name not in names),
    )


def plan_of(rota: Rota, entries: int) -> MatchPlan:
    """Return a rota as the plan to follow, with a side for each start, break and stoppage."""
    problem, sides = rota.problem, []
    for cue in cues(rota):
        period = problem.period_of(cue.lineup.at)
        seconds = round((cue.lineup.at - problem.breaks[period]) / SECOND)
        sides.append(PlannedSide(period=period, seconds=seconds, side=side_of(cue.lineup)))
    return MatchPlan(entries=entries, sides=sides, eased=rota.eased)


def planned_lineups(problem: RotaProblem, plan: MatchPlan) -> list[Lineup]:
    """Return a plan's lineups at their real times, less any that a period ended before."""
    lineups = {}
    for one in plan["sides"]:
        at = problem.breaks[one["period"]] + one["seconds"] * SECOND
        if at < problem.breaks[one["period"] + 1]:
            lineups[at] = lineup_of(problem, at, one["side"])
    return list(lineups.values())


def _names(entry: LogEntry) -> list[str]:
    return entry["side"]["on"] if "side" in entry else [entry["name"]] if "name" in entry else []


def _timed(
    problem: RotaProblem, log: Sequence[LogEntry]
) -> tuple[RotaProblem, list[Fraction], int, bool]:
    """Return the problem with its real periods, and a replay's `times`, `ended` and `playing`."""
    times: list[Fraction] = []
    ran: list[Fraction] = []
    start, playing = ZERO, False
    for entry in log:
        playing |= entry["kind"] == "start"
        time = start + max(0, entry["seconds"]) * SECOND * playing
        if entry["kind"] == "end":
            time = max(time, start + SECOND)
            ran.append(time - start)
            start, playing = time, False
        # If the clock is put back, nothing happened later than it now says.
        times = [min(earlier, time) for earlier in times] + [time]
    ended = len(ran)
    if playing and times[-1] >= start + problem.period:
        ran.append(times[-1] - start + _ADDED)
    return replace(problem, ran=tuple(ran)), times, ended, playing


def _planned_stay(scheduled: RotaProblem, real: RotaProblem, name: str) -> Stays:
    """Return when a player was expected, at the same points of the real periods."""

    def moved(time: Fraction) -> Fraction:
        period, into = divmod(time, scheduled.period)
        return min(real.breaks[period] + into, real.breaks[min(period + 1, len(real.breaks) - 1)])

    arrives, leaves = map(moved, scheduled.stay(name))
    return [(arrives, leaves)] if name in scheduled.players and arrives < leaves else []


def _there_from(stays: Stays, time: Fraction, length: Fraction) -> Stays:
    """Return a player's stays, given that they are there at a time."""
    over = [stay for stay in stays if stay[1] <= time]
    (start, end), *later = stays[len(over) :] or [(time, length)]
    return [*over, (min(start, time), end), *later]


def _attending(problem: RotaProblem, stays: dict[str, Stays]) -> RotaProblem:
    came = {name: own for name, own in stays.items() if own}
    return replace(
        problem,
        absent=tuple(name for name in stays if name not in came),
        late={name: own[0][0] for name, own in came.items() if own[0][0]},
        leaves={name: own[-1][1] for name, own in came.items() if own[-1][1] < problem.length},
        away={
            name: tuple((first[1], second[0]) for first, second in pairwise(own))
            for name, own in came.items()
            if own[1:]
        },
    )
