"""What every rule provides: fields to read it from, and methods to compile, check and relax it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from whistlestop.errors import InputError
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.rules.model import GameModel, Slot
from whistlestop.topics.rota.rules.reported import ReportedRota


class RuleField(NamedTuple):
    """One input, which is a flag, a field of the address and a keyword."""

    name: str
    placeholder: str
    help: str
    # Return the problem with a value of the field taken in; and the text for a problem.
    read: Callable[[RotaProblem, object], RotaProblem]
    write: Callable[[RotaProblem], str]
    # Whether the flag may be given several times.
    repeats: bool = True


class RuleRelaxation(NamedTuple):
    """An easier `problem`, in `words` such as "allow 3 stoppages", and the `fields` that change."""

    words: str
    problem: RotaProblem
    # How much has to give, from 0 to 1 for one rule.
    size: Fraction = Fraction(1)
    fields: Mapping[str, str] = {}


class RuleConflict(InputError):
    """The rules cannot all hold. Any one of the `relaxations` is enough; the least comes first."""

    def __init__(self, cause: str, field: str, relaxations: Sequence[RuleRelaxation]) -> None:
        advice = ", or ".join(one.words for one in relaxations)
        super().__init__(f"{cause}; {advice}." if advice else f"{cause}.", field)
        self.cause, self.relaxations = cause, tuple(relaxations)


class RotaRule:
    """A constraint on rotas. A subclass is a frozen dataclass, and overrides what it needs."""

    # The field that is blamed if it takes part in a conflict.
    field = ""
    # Rules are compiled in the order of their stages, so a later one sees who must be on.
    stage = 1
    # Whether more times for changes could help it to hold.
    is_timed = False

    def compile(self, model: GameModel) -> None:
        """Add the rule to one game's model for the search."""

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        """Yield each way in which a rota breaks the rule. It must share no logic with `compile`."""
        return iter(())

    def conflict(self, problem: RotaProblem, slots: Sequence[Slot]) -> RuleConflict | None:
        """Return a conflict that can be seen without a search, if there is one."""
        return None

    def describe(self, problem: RotaProblem) -> str:
        """Return the rule as a noun phrase, or a blank if it cannot be relaxed."""
        return ""

    def relaxations(self, problem: RotaProblem, slots: Sequence[Slot]) -> list[RuleRelaxation]:
        """Return ever weaker forms of the rule, down to one that asks nothing."""
        return []


def change_in(old: Fraction | int, new: Fraction | int) -> Fraction:
    """Return the size of a relaxation from one number to another."""
    return abs(Fraction(old) - new) / max(old, new)


def stretch_lengths(problem: RotaProblem, slots: Sequence[Slot]) -> list[Fraction]:
    """Return every length that a spell or a wait could have, in order."""
    first = [slot for slot in slots if slot.start < slots[0].start + 2 * problem.kick_offs[1]]
    ends = {*(slot.end for slot in first), *problem.leaves.values()}
    starts = {*(slot.start for slot in first), *map(problem.back_at, problem.players)}
    starts.update(lineup.at for lineup in problem.lineups)
    longest = max(problem.kick_offs[1], problem.period * problem.periods)
    return sorted({end - start for start in starts for end in ends if 0 < end - start <= longest})
