"""The rules `starters` and `benched`: who must be on at the start, and who should be."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.reading.values import players_in, players_text
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota
from whistlestop.topics.rota.rules.rule import RotaRule, RuleField, RuleRelaxation


@dataclass(frozen=True)
class Starts(RotaRule):
    """One player is on at the start of the first game, if they come at all."""

    name: str
    field = "starters"

    def compile(self, model: GameModel) -> None:
        if _is_kick_off(model) and self.name in model.problem.squad and self.name in model.names:
            model.must[self.name] |= 1

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        arrives, leaves = rota.stay(self.name)
        comes = arrives < min(leaves, rota.problem.kick_offs[1])
        if comes and not rota.problem.lineups and self.name not in rota.sides[0][2]:
            yield f"{self.name} does not start"

    def describe(self, problem: RotaProblem) -> str:
        return f"{self.name} starting"

    def relaxations(self, problem: RotaProblem, slots: Sequence[Slot]) -> list[RuleRelaxation]:
        return [
            RuleRelaxation(f"let {self.name} start on the bench", problem.replacing(self, None))
        ]


@dataclass(frozen=True)
class BenchedBefore(RotaRule):
    """Those who began the last game on the bench start, as far as the other rules allow."""

    names: tuple[str, ...]
    stage = 2

    def compile(self, model: GameModel) -> None:
        if not _is_kick_off(model):
            return
        first, model.benched = model.slots[0], self.names
        waiting = [name for name in self.names if name in first.there and not model.must[name] & 1]
        room = first.need - sum(must & 1 for must in model.must.values())
        # A keeper who is yet to be chosen may need one of the places.
        could_keep = any(goals & 1 for name in waiting for goals in model.goals.get(name, ()))
        room -= bool(model.open_periods) and not could_keep
        for name in waiting[: max(0, room)] if model.preferences else ():
            model.must[name] |= 1


def _is_kick_off(model: GameModel) -> bool:
    return model.slots[0].start == 0 and not model.problem.under_way


FIELDS = (
    RuleField(
        "starters",
        "NAMES",
        "who is on at the start",
        lambda problem, value: problem.adding(*map(Starts, players_in(value, problem.players))),
        lambda problem: players_text((rule.name for rule in problem.rules_of(Starts)), problem),
    ),
    RuleField(
        "benched",
        "NAMES",
        "who began the last game on the bench, and so should start",
        lambda problem, value: problem.adding(BenchedBefore(players_in(value, problem.players))),
        lambda problem: players_text(
            (name for rule in problem.rules_of(BenchedBefore) for name in rule.names), problem
        ),
    ),
)
