"""A match that was stored in format 1, as a log.

Format 1 kept a rota's `moments`, the last of them that was `made`, a clock, and the fields before
each correction. It took every change but the latest to have been made on time.
"""

from fractions import Fraction
from typing import Any, TypedDict

from whistlestop.reading.names import read_names
from whistlestop.topics.rota.clock.log import (
    LogEntry,
    LoggedSide,
    MatchPlan,
    PlannedSide,
    side_of,
)
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.question import problem_of

# Of entries at one moment, these come first.
_ORDER = ("end", "absent", "out", "in", "start", "side")


class UpgradedMatch(TypedDict):
    """The `fields` before the match, its `log`, and the `plan` that it was following."""

    fields: dict[str, str]
    log: list[LogEntry]
    plan: MatchPlan


def upgraded(old: Any, wall: int) -> UpgradedMatch:
    """Return an old match as it stands at a time of day, in milliseconds."""
    latest, first = old["plan"], [*old["undos"], old["plan"]][0]
    fields = {
        name: text for name, text in first["fields"].items() if name not in ("lineups", "now")
    }
    before, after = (
        problem_of(one, read_names(one["players"])) for one in (fields, latest["fields"])
    )
    period, sides = round(60 * after.period), _sides(latest, after)
    # The old clock stopped by itself at the end of a period.
    base = round(old["base"]) if old["since"] is None else int(old["base"])
    stop = min(round(60 * after.length), (base // period + 1) * period)
    now = base if old["since"] is None else int(old["base"] + max(0, wall - old["since"]) / 1000)
    now, running = min(now, stop), old["since"] is not None and now < stop
    events: list[tuple[int, LogEntry]] = []
    for time, side in sides.items():
        is_waiting = (
            time == max(t for t in (*sides, stop) if t <= now) and time > latest["made"] + 0.5
        )
        if time % period == 0 and (time < now or (time == now and running)):
            events.append((time, LogEntry(kind="start", seconds=0, side=side)))
        elif time % period and time <= now and not is_waiting:
            events.append((time, LogEntry(kind="side", seconds=time % period, side=side)))
    events += [
        (end, LogEntry(kind="end", seconds=period)) for end in range(period, now + 1, period)
    ]
    events += _comings(before, after, now, period)
    log = [entry for _, entry in sorted(events, key=lambda e: (e[0], _ORDER.index(e[1]["kind"])))]
    if running:
        log.append(LogEntry(kind="set", seconds=now % period, wall=wall))
    elif now % period:
        log.append(LogEntry(kind="pause", seconds=now % period))
    planned = [
        PlannedSide(period=t // period, seconds=t % period, side=s) for t, s in sides.items()
    ]
    plan = MatchPlan(entries=len(log), sides=planned, eased="")
    log += [LogEntry(kind="replan", seconds=now % period)] * latest["stale"]
    return UpgradedMatch(fields=fields, log=log, plan=plan)


def _sides(plan: Any, problem: RotaProblem) -> dict[int, LoggedSide]:
    """Return the side from each second. A `stale` plan's fields are newer than its moments."""
    names = [member["name"] for member in plan["sheet"]["players"]]
    sides = {
        round(60 * moment["at"]): LoggedSide(
            on=[names[index] for index in moment["on"]],
            keeper=names[moment["goal"]] if moment["goal"] >= 0 else None,
            positions=[],
        )
        for moment in plan["sheet"]["moments"]
    }
    if plan["stale"] and problem.lineups:
        breaks = [round(60 * time) for time in problem.breaks]
        sides = {t: side for t, side in sides.items() if t > 60 * problem.now or t in breaks}
        sides |= {round(60 * lineup.at): side_of(lineup) for lineup in problem.lineups}
    return dict(sorted(sides.items()))


def _comings(
    before: RotaProblem, after: RotaProblem, now: int, period: int
) -> list[tuple[int, LogEntry]]:
    """Return an entry for each arrival and departure that was recorded during the match."""
    found: list[tuple[Any, str, Fraction]] = []
    for name in after.players:
        (arrives, leaves), expected = after.stay(name), before.stay(name)
        if name not in before.players or arrives != expected[0] or leaves > expected[1]:
            found.append(("in", name, max(arrives, expected[1] * (leaves > expected[1]))))
        if leaves < expected[1]:
            found.append(("out" if leaves else "absent", name, leaves))
    entries = []
    for kind, name, time in found:
        seconds = min(now, round(60 * time))
        # One who came later than expected was not there until then.
        if kind == "in" and name in before.squad and after.stay(name)[0] > before.stay(name)[0]:
            entries.append((0, LogEntry(kind="absent", seconds=0, name=name)))
        entries.append((seconds, LogEntry(kind=kind, seconds=seconds % period, name=name)))
    return entries
