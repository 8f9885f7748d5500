"""A rota as the checks see it: only the problem as given, and the spells as reported."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise

from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.records import Spell

Side = dict[str, Spell]


class ReportedRota:
    """The sides that some spells put on the pitch, and the stoppages between them."""

    def __init__(self, problem: RotaProblem, spells: Mapping[str, Sequence[Spell]]) -> None:
        self.problem, self.spells = problem, spells
        moments = {time for own in spells.values() for spell in own for time in spell[:2]}
        self.sides = [
            (
                start,
                end,
                {n: s for n, own in spells.items() for s in own if s.start <= start < s.end},
            )
            for start, end in pairwise(sorted(moments.union(problem.breaks)))
        ]
        # The sides that are not past, and of them those that the coach has not already picked.
        self.to_come = [one for one in self.sides if one[1] > problem.now]
        self.planned = [one for one in self.to_come if one[0] > problem.now or not problem.lineups]
        # By time: whether the stoppage is by choice, as the side keeps its size and its keeper.
        self.stoppages = {
            time: (len(before), keepers(before)) == (len(after), keepers(after))
            for (_, time, before), (_, _, after) in pairwise(self.sides)
            if _positions(before) != _positions(after) and time not in problem.breaks
        }

    def stay(self, name: str) -> tuple[Fraction, Fraction]:
        """Return when a player arrives, and when they leave."""
        problem = self.problem
        leaves = ZERO if name in problem.absent else problem.leaves.get(name, problem.length)
        return problem.late.get(name, ZERO), leaves

    def stretches(self, playing: bool) -> Iterator[tuple[str, Fraction, Fraction]]:
        """Yield the name, start and end of each spell on, or of each wait, that is not over.

        Spells that touch are one. A fixed keeper's are left out.
        """
        problem = self.problem
        for name, spells in self.spells.items():
            arrives, leaves = self.stay(name)
            arrives = max((arrives, *(back for _, back in problem.away.get(name, ()))))
            for opens, closes in (
                pairwise(problem.kick_offs) if name != problem.fixed_keeper else ()
            ):
                # Waits and spells alternate between these moments.
                edges = [opens]
                for spell in sorted(s for s in spells if s.start < closes and s.end > opens):
                    if len(edges) > 1 and edges[-1] == spell.start:
                        edges[-1] = spell.end
                    else:
                        edges += [spell.start, spell.end]
                for start, end in list(pairwise([*edges, min(closes, leaves)]))[playing::2]:
                    if end > problem.now:
                        yield name, start if playing else max(start, arrives), end


def keepers(side: Side) -> list[str]:
    """Return those of a side who are in goal."""
    return [name for name, spell in side.items() if spell.goal]


def _positions(side: Side) -> dict[str, tuple[bool, str | None]]:
    return {name: (spell.goal, spell.position) for name, spell in side.items()}
