"""Following a match: keep the plan while the match keeps to it, and otherwise plan the rest."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from whistlestop.progress import Search, found, mapped
from whistlestop.topics.rota.checker import checked
from whistlestop.topics.rota.clock.log import (
    LogEntry,
    MatchPlan,
    Replay,
    planned_lineups,
    replay,
)
from whistlestop.topics.rota.planning import ruled_rotas
from whistlestop.topics.rota.planning.games import rota_of
from whistlestop.topics.rota.planning.leads import minutes_in
from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules import with_rules
from whistlestop.topics.rota.rules.history import past, with_history

# The rest is planned again once anyone's minutes, or a period, are this far from the plan.
_DRIFT = 1
# At the touchline, a good rota now beats the best one later.
_EFFORT = 0.05


class FollowedMatch(NamedTuple):
    """What has `happened`, and a `rota` that has the real past and then the plan."""

    happened: Replay
    rota: Rota


def follow(problem: RotaProblem, log: Sequence[LogEntry], plan: MatchPlan) -> Search[FollowedMatch]:
    """Yield the match after a log, with ever better plans for the rest if it needs one."""
    happened = replay(with_rules(replace(problem, lineups=(), now=ZERO)), log)
    problem, now = happened.problem, happened.now
    real = [lineup for lineup in happened.lineups if lineup.at < now]
    if now == problem.length:
        yield found(FollowedMatch(happened, _recorded(problem, real, "")))
        return
    news = log[plan["entries"] :]
    kinds, planned = {entry["kind"] for entry in news}, planned_lineups(problem, plan)
    must_replan = bool(kinds & {"out", "in", "absent", "replan"})
    must_replan |= bool(kinds & {"side", "end"}) and _has_drifted(happened, planned, "end" in kinds)
    # The plan stands from the last thing that is known for sure: a period's end, or a logged side.
    known = problem.breaks[happened.ended] if "end" in kinds else ZERO
    last = happened.logged[-1] if happened.logged else None
    is_picked = False
    if (
        last
        and last.at >= known
        and (kinds & {"start", "side"} or ("set" in kinds and last.at == now))
    ):
        due, *later = _from(planned, known := last.at)
        if last[1:3] != due[1:3] and later and last[1:3] == later[0][1:3]:
            # The next change has been made early.
            must_replan |= later.pop(0).at - last.at > _DRIFT
        elif last[1:3] != due[1:3]:
            must_replan, is_picked, later = True, True, []
        planned = [last, *later]
    if must_replan:
        # What should be on now stands, even if the coach has yet to make the change.
        is_open = not (happened.playing or is_picked) and now > 0
        so_far = with_history(problem, real if is_open else [*real, _from(planned, now)[0]], now)
        yield from mapped(ruled_rotas(so_far, _EFFORT), lambda rota: FollowedMatch(happened, rota))
    else:
        lineups = [*(one for one in real if one.at < known), *_from(planned, known)]
        yield found(FollowedMatch(happened, _recorded(problem, lineups, plan["eased"])))


def _from(lineups: list[Lineup], time: Fraction) -> list[Lineup]:
    """Return the lineup that stands at a time, as from then, and all that come after."""
    standing = [lineup for lineup in lineups if lineup.at <= time][-1]
    return [standing._replace(at=time), *(lineup for lineup in lineups if lineup.at > time)]


def _has_drifted(happened: Replay, planned: list[Lineup], has_ended: bool) -> bool:
    """Return whether anyone's minutes, or a period that has just ended, are off the plan."""
    problem = happened.problem
    if has_ended and abs(problem.ran[happened.ended - 1] - problem.period) > _DRIFT:
        return True
    real, meant = (
        minutes_in(past(with_history(problem, lineups, happened.now)))
        for lineups in (happened.lineups or planned, planned)
    )
    return any(abs(real[name] - meant[name]) > _DRIFT for name in problem.players)


def _recorded(problem: RotaProblem, lineups: list[Lineup], eased: str) -> Rota:
    """Return the rota of given lineups, for which nothing is claimed."""
    return replace(
        checked(rota_of(with_history(problem, lineups, problem.length), [])), eased=eased
    )
