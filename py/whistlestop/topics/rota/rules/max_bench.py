"""The rule `max_bench`: the longest that anyone waits on the bench."""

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
class MaxBench(RotaRule):
    """No wait is longer than this, the first and the last included. One runs on across a break."""

    longest: Fraction
    field = "max_bench"
    is_timed = True

    def compile(self, model: GameModel) -> None:
        model.max_bench = self.longest

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        for name, start, end in rota.stretches(playing=False):
            if end - start > self.longest:
                yield f"{name} waits for {end - start} from {start}"

    def describe(self, problem: RotaProblem) -> str:
        return f"a longest wait of {quantity(self.longest, problem.unit)} on the bench"

    def relaxations(self, problem: RotaProblem, slots: Sequence[Slot]) -> list[RuleRelaxation]:
        weaker = [
            RuleRelaxation(
                f"allow waits of {quantity(wait, problem.unit)}",
                problem.replacing(self, MaxBench(wait)),
                change_in(self.longest, wait),
            )
            for wait in stretch_lengths(problem, slots)
            if wait > self.longest
        ]
        return [*weaker, RuleRelaxation("allow waits of any length", problem.replacing(self, None))]


def _read(problem: RotaProblem, value: object) -> RotaProblem:
    if (longest := time_in(value, problem.unit)) < 0:
        raise InputError("A wait cannot be less than nothing.")
    return problem.adding(MaxBench(longest))


def _write(problem: RotaProblem) -> str:
    return "".join(time_text(rule.longest) for rule in problem.rules_of(MaxBench))


FIELDS = (RuleField("max_bench", "MIN", "the longest wait", _read, _write, repeats=False),)
