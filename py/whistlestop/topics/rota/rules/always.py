"""The rule `always`: players who are on whenever they are there, and so outside the sharing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.reading.values import players_in, players_text
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota
from whistlestop.topics.rota.rules.rule import RotaRule, RuleField, RuleRelaxation
from whistlestop.topics.rota.search.instance import mask_of


@dataclass(frozen=True)
class AlwaysOn(RotaRule):
    """One player is on in every slot for which they are there."""

    name: str
    field = "always"

    def compile(self, model: GameModel) -> None:
        if self.name in model.names:
            slots = mask_of(self.name in slot.always for slot in model.slots)
            model.must[self.name] = model.may[self.name] = slots

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        arrives, leaves = rota.stay(self.name)
        for start, end, side in rota.planned if self.name != rota.problem.fixed_keeper else ():
            if arrives <= start and end <= leaves and self.name not in side:
                yield f"{self.name} is off at {start}"

    def describe(self, problem: RotaProblem) -> str:
        return f"{self.name} being always on"

    def relaxations(self, problem: RotaProblem, slots: Sequence[Slot]) -> list[RuleRelaxation]:
        others = [name for name in problem.always if name != self.name]
        return [RuleRelaxation(f"let {self.name} take turns", with_always(problem, others))]


def always_in(problem: RotaProblem, slot: Slot) -> tuple[str, ...]:
    """Return those who are on in a slot by this rule. Nobody comes off at once for them."""
    wanted = [name for name in problem.always if name in slot.there]
    if slot.staying is None:
        return tuple(wanted)
    on = {*slot.staying, slot.keeper}.intersection(slot.there)
    waiting = [name for name in wanted if name not in on]
    return (*(name for name in wanted if name in on), *waiting[: max(0, slot.need - len(on))])


def with_always(problem: RotaProblem, names: Sequence[str]) -> RotaProblem:
    """Return the problem in which just these players are always on."""
    others = tuple(rule for rule in problem.rules if not isinstance(rule, AlwaysOn))
    names = tuple(dict.fromkeys(names))
    return replace(problem, always=names, rules=others).adding(*map(AlwaysOn, names))


FIELDS = (
    RuleField(
        "always",
        "NAMES",
        "who is always on, and so outside the sharing",
        lambda problem, value: with_always(problem, players_in(value, problem.players)),
        lambda problem: players_text(problem.always, problem),
    ),
)
