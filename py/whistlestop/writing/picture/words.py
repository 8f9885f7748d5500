"""The names of agents and objects, made to fit their place in a picture."""

from collections.abc import Callable
from typing import NamedTuple

from whistlestop.model.plan import Plan
from whistlestop.writing.naming import AgentNames, ObjectNames
from whistlestop.writing.picture import width_of

WIDEST_NAME = 170
_FEWEST_LETTERS = 3


class Namer(NamedTuple):
    """Names agents, or objects. `letter` is the paper's, for those that have no name, or ""."""

    noun: str
    letter: str
    label: Callable[[int], str]
    is_named: Callable[[int], bool]

    def full(self, number: int) -> str:
        if self.is_named(number):
            return shortened(self.label(number), WIDEST_NAME, 11)
        return self.plain(number) if self.letter else self.label(number)

    def plain(self, number: int) -> str:
        """By number, for a font that lacks the letters of its name."""
        return f"{self.letter}{number}" if self.letter else f"{self.noun} {number}"

    def within(self, number: int, room: float) -> str:
        """For a bar, where the noun goes without saying."""
        if self.is_named(number):
            return shortened(self.label(number), room - 4, 12)
        short = self.label(number).removeprefix(f"{self.noun} ").removesuffix(f" {self.noun}")
        return str(number) if self.letter else short


def namers(plan: Plan, notation: bool) -> tuple[Namer, Namer]:
    """The namers of a plan's agents and of its objects, in the paper's `notation` or not."""
    team = plan.team

    def has_name(agent: int) -> bool:
        return bool(team.groups[team.group_of(agent)].name)

    objects = ObjectNames(plan.order).label
    return (
        Namer("worker", "A" * notation, AgentNames(team).label, has_name),
        Namer("item", "O" * notation, objects, lambda number: bool(plan.name_of(number))),
    )


def shortened(name: str, room: float, size: float) -> str:
    """A name cut short to fit, keeping the number that tells it from its fellows; or "".

    >>> shortened("Printing press 12", 60, 12), shortened("Printing press 12", 20, 12)
    ('Printi…12', '')
    """
    if width_of(name, size) <= room:
        return name
    stem = name.rstrip("0123456789")
    longest = min(len(stem) - 1, int(room / size * 3))
    lengths = range(longest, _FEWEST_LETTERS - 1, -1)
    cuts = (f"{stem[:length].rstrip()}…{name[len(stem) :]}" for length in lengths)
    return next((cut for cut in cuts if width_of(cut, size) <= room), "")
