"""The rules `absent`, `late` and `leaves`: who is there when."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from whistlestop.errors import InputError
from whistlestop.numerals import counted
from whistlestop.topics.rota.phrases import listed, quantity
from whistlestop.topics.rota.problem import Minutes, RotaProblem
from whistlestop.topics.rota.reading.values import (
    players_in,
    players_text,
    times_by_player,
    times_text,
)
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota
from whistlestop.topics.rota.rules.rule import RotaRule, RuleConflict, RuleField, RuleRelaxation
from whistlestop.topics.rota.search.instance import mask_of


@dataclass(frozen=True)
class Attendance(RotaRule):
    """A player is on only in slots that fall wholly within their stay."""

    stage = 0

    def compile(self, model: GameModel) -> None:
        for name in model.names:
            model.may[name] &= mask_of(name in slot.there for slot in model.slots)

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        for start, end, side in rota.to_come:
            for name in side:
                arrives, leaves = rota.stay(name)
                if max(start, rota.problem.now) < arrives or leaves < end:
                    yield f"{name} is on while away, at {start}"

    def conflict(self, problem: RotaProblem, slots: Sequence[Slot]) -> RuleConflict | None:
        if not (short := [slot for slot in slots if len(slot.there) < slot.places]):
            return None
        stays = {name: problem.stay(name) for name in problem.squad if name != problem.fixed_keeper}
        for slot in short:
            wider = {n: (min(a, slot.start), max(b, slot.end)) for n, (a, b) in stays.items()}
            extra = {n: (b - a) - (stays[n][1] - stays[n][0]) for n, (a, b) in wider.items()}
            for name in sorted(extra, key=extra.__getitem__)[: slot.places]:
                stays[name] = wider[name]
        first, lacking = short[0], max(slot.places - len(slot.there) for slot in short)
        ways = [staying(problem, stays)] if len(stays) >= first.places else []
        if places := problem.places - lacking:
            fewer = replace(problem, places=places, positions={})
            ways.append(RuleRelaxation(f"play with {counted(places, 'place')}", fewer))
        there = counted(len(first.there) + problem.places - first.places, "player")
        span = f" from {quantity(first.start, problem.unit)} to {quantity(first.end, problem.unit)}"
        wanted = counted(problem.places, "place")
        cause = f"Only {there} can be on{span * (short != slots)}, for {wanted}"
        is_late = any(time > first.start for time in problem.late.values())
        return RuleConflict(
            cause, "late" if is_late else "leaves" if problem.leaves else "absent", ways
        )


def staying(problem: RotaProblem, stays: Mapping[str, tuple[Fraction, Fraction]]) -> RuleRelaxation:
    """Return the relaxation in which some players are there for these longer times."""
    late, leaves, words = dict(problem.late), dict(problem.leaves), []
    for name, (start, end) in stays.items():
        arrives, goes = problem.stay(name)
        if start < arrives:
            late[name] = start
            when = f"by {quantity(start, problem.unit)}" if start else "from the start"
            words.append(f"{name} there {when}")
        if end > goes:
            leaves[name] = end
            when = f"until {quantity(end, problem.unit)}" if end < problem.length else "to the end"
            words.append(f"{name} stay {when}")
    late = {name: time for name, time in late.items() if time}
    leaves = {name: time for name, time in leaves.items() if time < problem.length}
    return RuleRelaxation(f"have {listed(words)}", replace(problem, late=late, leaves=leaves))


def _times(problem: RotaProblem, value: object, verb: str) -> Minutes:
    times = times_by_player(value, problem)
    for name, time in times.items():
        if not 0 <= time <= problem.length:
            end = quantity(problem.length, problem.unit)
            raise InputError(f"{name} must {verb} between 0 and {end}.")
        if time < problem.late.get(name, 0):
            raise InputError(f"{name} cannot leave before arriving.")
    return times


FIELDS = (
    RuleField(
        "absent",
        "NAMES",
        "who is not here today; they keep their balance",
        lambda problem, value: replace(problem, absent=players_in(value, problem.players)),
        lambda problem: players_text(problem.absent, problem),
    ),
    RuleField(
        "late",
        "NAME=MIN",
        "when a player arrives",
        lambda problem, value: replace(problem, late=_times(problem, value, "arrive")),
        lambda problem: times_text(problem.late, problem),
    ),
    RuleField(
        "leaves",
        "NAME=MIN",
        "when a player leaves",
        lambda problem, value: replace(problem, leaves=_times(problem, value, "leave")),
        lambda problem: times_text(problem.leaves, problem),
    ),
)
