"""The rule `min_spell`: the shortest time that anyone is on for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from whistlestop.errors import InputError
from whistlestop.topics.rota.phrases import quantity
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.reading.values import time_in, time_text
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota
from whistlestop.topics.rota.rules.rule import (
    RotaRule,
    RuleField,
    RuleRelaxation,
    change_in,
    stretch_lengths,
)


@dataclass(frozen=True)
class MinSpell(RotaRule):
    """No spell is shorter than this. One runs on across a break, and from place to place."""

    shortest: Fraction
    field = "min_spell"
    is_timed = True

    def compile(self, model: GameModel) -> None:
        model.min_spell = self.shortest
        for name, on_for in model.on_for.items() if model.slots[0].staying is None else ():
            model.must[name] |= model.may[name] & (on_for < self.shortest)

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        for name, start, end in rota.stretches(playing=True):
            if end - start < self.shortest:
                yield f"{name} is on for only {end - start} from {start}"

    def describe(self, problem: RotaProblem) -> str:
        return f"a shortest spell of {quantity(self.shortest, problem.unit)}"

    def relaxations(self, problem: RotaProblem, slots: Sequence[Slot]) -> list[RuleRelaxation]:
        weaker = [
            RuleRelaxation(
                f"allow spells of {quantity(spell, problem.unit)}",
                problem.replacing(self, MinSpell(spell)),
                change_in(self.shortest, spell),
            )
            for spell in reversed(stretch_lengths(problem, slots))
            if spell < self.shortest
        ]
        return [
            *weaker,
            RuleRelaxation("allow spells of any length", problem.replacing(self, None)),
        ]


def _read(problem: RotaProblem, value: object) -> RotaProblem:
    if (shortest := time_in(value, problem.unit)) < 0:
        raise InputError("A spell cannot be less than nothing.")
    return problem.adding(MinSpell(shortest))


def _write(problem: RotaProblem) -> str:
    return "".join(time_text(rule.shortest) for rule in problem.rules_of(MinSpell))


FIELDS = (RuleField("min_spell", "MIN", "the shortest spell on", _read, _write, repeats=False),)
