"""A match as the page shows it. The page picks among the `calls` as its clock runs."""

from fractions import Fraction
from typing import Literal, TypedDict

from whistlestop.topics.rota.changes import Places, change_between, places_after
from whistlestop.topics.rota.clock.following import FollowedMatch
from whistlestop.topics.rota.clock.log import (
    SECOND,
    LogEntry,
    LoggedSide,
    MatchPlan,
    Replay,
    lineup_of,
    plan_of,
    side_of,
    without,
)
from whistlestop.topics.rota.page.sheet import RotaMoment, RotaSheet, moment_of, sheet_of
from whistlestop.topics.rota.phrases import stopwatch
from whistlestop.topics.rota.planning.leads import minutes_in
from whistlestop.topics.rota.planning.positioning import with_positions
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.writing import steps

_SAID = {
    "start": "Play starts",
    "end": "The period ends",
    "out": "{} is hurt or gone",
    "in": "{} is here",
    "absent": "{} never came",
    "replan": "The rest is planned again",
    "pause": "The clock is paused",
    "resume": "The clock goes on",
    "set": "The clock is set",
}


class ChangeCall(TypedDict):
    """A side that should be on from so many `seconds` into the period."""

    seconds: int
    side: LoggedSide
    # What the plan says then; and what it would take, from the side that is really on.
    moment: RotaMoment
    owed: list[tuple[str, str]]


class MatchPlayer(TypedDict):
    """A player, with the `seconds` that they had played at the log's last entry."""

    name: str
    where: Literal["on", "bench", "away"]
    position: str
    seconds: int


class TouchlineSheet(TypedDict):
    """All that the match clock shows, as of so many `seconds` into the period."""

    over: bool
    # The period's name, and that of the break before it and after it.
    period: str
    before: str
    after: RotaMoment | None
    # In seconds: what the clock shows at the period's start, and its usual length.
    offset: int
    length: int
    seconds: int
    places: int
    has_keeper: bool
    # The side that the plan had when the real side last changed, and the rest of the period's.
    calls: list[ChangeCall]
    players: list[MatchPlayer]
    # For each entry of the log, its time and a sentence.
    log: list[tuple[str, str]]
    plan: MatchPlan
    sheet: RotaSheet


def touchline_sheet(match: FollowedMatch, log: list[LogEntry]) -> TouchlineSheet:
    """Return what the match clock shows."""
    happened, rota = match
    problem, now = happened.problem, happened.now
    period = problem.period_of(now)
    start, end = problem.breaks[period : period + 2]
    cues = steps.cues(rota)
    confirmed = max([start, *(lineup.at for lineup in happened.lineups)])
    coming = [cue for cue in cues if cue.lineup.at > confirmed]
    current = [cue for cue in cues if cue.lineup.at <= confirmed][-1]
    own = [current, *(cue for cue in coming if cue.lineup.at < end)]
    after = next((cue for cue in coming if cue.lineup.at >= end), None)
    return TouchlineSheet(
        over=now == problem.length,
        period=steps.period_name(problem, period),
        before=steps.label(problem, start) if start else "Ready",
        after=after and moment_of(problem, after),
        offset=round(steps.clock_time(problem, start) / SECOND),
        length=round(problem.period / SECOND),
        seconds=round((now - start) / SECOND),
        places=problem.places,
        has_keeper=bool(problem.keepers),
        calls=[_call(happened, cue, start) for cue in own],
        players=_players(happened),
        log=[_told(happened, index, log) for index in range(len(log))],
        plan=plan_of(rota, len(log)),
        sheet=sheet_of(rota),
    )


def _call(happened: Replay, cue: steps.Cue, start: Fraction) -> ChangeCall:
    problem, owed = happened.problem, steps.side_lines(happened.problem, cue.lineup)
    is_kick_off = not happened.playing and start in problem.kick_offs
    if happened.logged and not is_kick_off:
        # One who has been hurt is still named, so that it is clear whose place is free.
        logged, on = happened.logged[-1], set(happened.lineups[-1].on)
        back = set(cue.lineup.on).intersection(logged.on) - on
        owed = _differences(problem, without(logged, back), cue.lineup)
        owed = [line for line in owed if line[1] != "off" or line[0] in on]
    seconds = round((cue.lineup.at - start) / SECOND)
    return ChangeCall(
        seconds=seconds, side=side_of(cue.lineup), moment=moment_of(problem, cue), owed=owed
    )


def _differences(problem: RotaProblem, old: Lineup, new: Lineup) -> list[steps.Line]:
    """Return what to do to get from one lineup to another. Either may lack its positions."""
    if not (old.positions and new.positions):
        old, new = with_positions(problem, [old._replace(at=new.at), new])
    before: Places = places_after(problem, {}, old)
    change = change_between(old, before, new, places_after(problem, before, new))
    return steps.change_lines(problem, change)


def _players(happened: Replay) -> list[MatchPlayer]:
    problem, now, lineups = happened.problem, happened.now, happened.lineups
    ends = [*(lineup.at for lineup in lineups[1:]), now]
    minutes = minutes_in((one, end - one.at) for one, end in zip(lineups, ends, strict=False))
    side = lineups[-1] if lineups else Lineup(now, ())
    players = []
    for name in problem.players:
        leaves = problem.stay(name)[1]
        is_there = problem.back_at(name) <= now and (now < leaves or leaves == problem.length)
        players.append(
            MatchPlayer(
                name=name,
                where="on" if name in side.on else "bench" if is_there else "away",
                position="Goal" if name == side.keeper else side.outfield.get(name, ""),
                seconds=round(minutes[name] / SECOND),
            )
        )
    return players


def _told(happened: Replay, index: int, log: list[LogEntry]) -> tuple[str, str]:
    """Return an entry's time on the clock, and what it says."""
    problem, entry, time = happened.problem, log[index], happened.times[index]
    period = sum(one["kind"] == "end" for one in log[:index])
    into = min(time - problem.breaks[period], entry.get("since", entry["seconds"]) * SECOND)
    clock = stopwatch(period % problem.periods * problem.period + into)
    if entry["kind"] != "side":
        return clock, _SAID[entry["kind"]].format(entry.get("name"))
    *earlier, new = (
        lineup_of(problem, time, one["side"]) for one in log[: index + 1] if "side" in one
    )
    lines = _differences(problem, earlier[-1], new) if earlier else steps.side_lines(problem, new)
    return clock, steps.sentence(lines) or "The side is confirmed"
