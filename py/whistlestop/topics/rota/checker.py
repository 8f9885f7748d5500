"""The check that every rota with rules passes before anyone sees it.

It reads the problem as it was given and the spells as they are reported, and shares no logic with
the search. Each rule adds its own faults. In a game under way, what is past breaks no rule.
"""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from whistlestop.errors import InvalidPlan
from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.records import Spell
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules.reported import ReportedRota


def checked(rota: Rota) -> Rota:
    """Return the rota, or raise InvalidPlan if it breaks a rule or misstates a figure."""
    for fault in faults(rota.problem, rota.spells, rota.spread, rota.squares, len(rota.stoppages)):
        raise InvalidPlan(f"The rota fails its check: {fault}.")
    return rota


def faults(
    problem: RotaProblem,
    spells: Mapping[str, Sequence[Spell]],
    spread: Fraction,
    squares: Fraction,
    stoppages: int,
) -> Iterator[str]:
    """Yield everything that is wrong, in words."""
    reported = ReportedRota(problem, spells)
    for name, own in spells.items():
        edges = [ZERO, *(time for spell in sorted(own) for time in spell[:2]), problem.length]
        if edges != sorted(edges):
            yield f"{name} is in two places at once, or plays outside the game"
    for start, _, side in reported.to_come:
        # Only a game under way goes on with too few.
        if len(side) > problem.places or (len(side) < problem.places and not problem.lineups):
            yield f"{len(side)} are on at {start}"
    for rule in problem.rules:
        yield from rule.faults(reported)
    leads = _leads(reported) or [ZERO]
    for figure, claimed, true in (
        ("number of stoppages", stoppages, len(reported.stoppages)),
        ("spread", spread, max(leads) - min(leads)),
        ("sum of squares", squares, sum(lead**2 for lead in leads)),
    ):
        if claimed != true:
            yield f"its {figure} is {true}, not {claimed}"


def _leads(reported: ReportedRota) -> list[Fraction]:
    """Return how far each sharer who has not gone ends ahead of a fair share."""
    problem, present, minutes, gone = reported.problem, {}, {}, set()
    for name in problem.players:
        arrives, leaves = reported.stay(name)
        there = leaves - arrives - sum(end - start for start, end in problem.away.get(name, ()))
        if name != problem.fixed_keeper and name not in problem.always and there > 0:
            present[name] = there
            minutes[name] = sum(spell.end - spell.start for spell in reported.spells[name])
        if leaves <= problem.now and leaves < problem.length:
            gone.add(name)
    share = Fraction(sum(minutes.values())) / (sum(present.values()) or 1)
    return [
        problem.played.get(name, 0) + minutes[name] - share * present[name]
        for name in present
        if name not in gone
    ]
