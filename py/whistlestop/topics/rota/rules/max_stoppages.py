"""The rule `max_stoppages`: how often play may stop for changes in each game."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from whistlestop.numerals import counted
from whistlestop.reading.counts import read_count
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota
from whistlestop.topics.rota.rules.rule import RotaRule, RuleField, RuleRelaxation, change_in


@dataclass(frozen=True)
class MaxStoppages(RotaRule):
    """No game has more stoppages than this. In a game under way, those already made count."""

    most: int
    field = "max_stoppages"

    def compile(self, model: GameModel) -> None:
        problem, origin = model.problem, model.slots[0].start
        opens = problem.kick_offs[problem.game_of(origin)]
        made = sum(
            opens < one.at < origin and not problem.is_break(one.at) for one in problem.lineups
        )
        model.max_stoppages = max(0, self.most - made)

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        now = rota.problem.now
        for game, (opens, closes) in enumerate(pairwise(rota.problem.kick_offs), 1):
            own = [time for time in rota.stoppages if opens < time < closes]
            planned = sum(time > now and rota.stoppages[time] for time in own)
            if planned > max(0, self.most - sum(time < now for time in own)):
                yield f"game {game} has {len(own)} stoppages"

    def describe(self, problem: RotaProblem) -> str:
        return f"a cap of {counted(self.most, 'stoppage')}"

    def relaxations(self, problem: RotaProblem, slots: Sequence[Slot]) -> list[RuleRelaxation]:
        weaker = [
            RuleRelaxation(
                f"allow {counted(most, 'stoppage')}",
                capped(problem, most),
                change_in(self.most, most),
            )
            for most in range(self.most + 1, len(slots) // problem.games + len(problem.lineups))
        ]
        return [*weaker, RuleRelaxation("allow more stoppages", capped(problem, None))]


def cap_of(problem: RotaProblem) -> int | None:
    """Return the most stoppages that a game may have, if that is limited."""
    return next((rule.most for rule in problem.rules_of(MaxStoppages)), None)


def capped(problem: RotaProblem, most: int | None) -> RotaProblem:
    """Return the problem with another cap, or with none."""
    for rule in problem.rules_of(MaxStoppages):
        problem = problem.replacing(rule, None)
    return problem if most is None else problem.adding(MaxStoppages(most))


FIELDS = (
    RuleField(
        "max_stoppages",
        "N",
        "the most stoppages in a game",
        lambda problem, value: capped(problem, read_count(str(value), "max_stoppages", 0)),
        lambda problem: "".join(str(rule.most) for rule in problem.rules_of(MaxStoppages)),
        repeats=False,
    ),
)
