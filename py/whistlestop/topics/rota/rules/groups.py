"""The rules `at_most` and `at_least`: how many of a group are on at once, the keeper included."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from whistlestop.errors import LimitError
from whistlestop.reading.counts import read_count
from whistlestop.topics.rota.limits import MAX_GROUPS
from whistlestop.topics.rota.phrases import listed
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.reading.values import assignments_in, players_in, players_text
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota
from whistlestop.topics.rota.rules.rule import RotaRule, RuleField, RuleRelaxation, change_in

AT_MOST, AT_LEAST = "at_most", "at_least"


@dataclass(frozen=True)
class GroupRule(RotaRule):
    """At most, or at least, so many of the members are on at every moment."""

    number: int
    members: tuple[str, ...]
    field: str = AT_MOST
    stage = 3

    def compile(self, model: GameModel) -> None:
        others = [name for name in model.names if name not in self.members]
        for at, slot in enumerate(model.slots):
            # A fixed keeper is on, and is none of the search's players.
            number = self.number - (slot.keeper in self.members and slot.keeper not in slot.there)
            if self.field == AT_MOST:
                model.limit(at, self.members, number)
            else:
                model.limit(at, others, slot.need - number)

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        for start, _, side in rota.planned:
            on = len(side.keys() & self.members)
            if on > self.number if self.field == AT_MOST else on < self.number:
                yield f"{on} of {listed(self.members)} are on at {start}"

    def describe(self, problem: RotaProblem) -> str:
        return f"having {self.field.replace('_', ' ')} {self.number} of {listed(self.members)} on"

    def relaxations(self, problem: RotaProblem, slots: Sequence[Slot]) -> list[RuleRelaxation]:
        group, size = listed(self.members), len(self.members)
        numbers = range(self.number + 1, size)
        if self.field == AT_LEAST:
            numbers = range(min(size, self.number - 1), 0, -1)
        weaker = [
            RuleRelaxation(
                f"allow {'only ' * (self.field == AT_LEAST)}{number} of {group} on",
                problem.replacing(self, replace(self, number=number)),
                change_in(self.number, number),
            )
            for number in numbers
        ]
        together = f"{'on' if self.field == AT_MOST else 'off'}{' together' * (size > 1)}"
        return [
            *weaker,
            RuleRelaxation(f"let {group} be {together}", problem.replacing(self, None)),
        ]


def _read(field: str, problem: RotaProblem, value: object) -> RotaProblem:
    entries = assignments_in(value, f"1={','.join(problem.players[:3])}")
    if len(entries) > MAX_GROUPS:
        raise LimitError(f"There may be at most {MAX_GROUPS} such groups.")
    for number, names in entries:
        members = tuple(dict.fromkeys(players_in(names, problem.players)))
        problem = problem.adding(GroupRule(read_count(str(number), field, 0), members, field))
    return problem


def _write(field: str, problem: RotaProblem) -> str:
    groups = (rule for rule in problem.rules_of(GroupRule) if rule.field == field)
    texts = ((rule.number, players_text(rule.members, problem)) for rule in groups)
    return "; ".join(f"{number}={names}" for number, names in texts if names)


FIELDS = tuple(
    RuleField(
        field,
        "N=NAMES",
        f"{field.replace('_', ' ')} so many of these are on at once",
        partial(_read, field),
        partial(_write, field),
    )
    for field in (AT_MOST, AT_LEAST)
)
