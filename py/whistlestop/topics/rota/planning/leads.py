"""How far ahead of a fair share each player is, before the rest of a game is planned."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction

from whistlestop.topics.rota.problem import ZERO, Minutes, RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.rules.history import past
from whistlestop.topics.rota.rules.model import GameModel, Slot


def own_leads(model: GameModel) -> dict[str, Fraction]:
    """Return the leads in one game by itself. A tournament pays off `played` in equal parts."""
    problem, slots = model.problem, model.slots
    opens, closes = problem.kick_offs[problem.game_of(slots[0].start)], slots[-1].end
    minutes = minutes_in((lineup, length) for lineup, length in past(problem) if lineup.at >= opens)
    rate = fair_rate(problem, minutes, slots, opens, closes)
    return {
        name: problem.played.get(name, ZERO) / problem.games
        + minutes[name]
        - rate * problem.presence(name, opens, closes)
        for name in model.names
        if name in problem.sharers
    }


def fair_rate(
    problem: RotaProblem, minutes: Minutes, slots: Sequence[Slot], start: Fraction, end: Fraction
) -> Fraction:
    """Return the part of their time present that is everyone's fair share."""
    shared = sum((minutes[name] for name in problem.sharers), ZERO)
    shared += sum((slot.need - len(slot.always)) * (slot.end - slot.start) for slot in slots)
    return shared / (sum(problem.presence(name, start, end) for name in problem.sharers) or 1)


def minutes_in(stood: Iterable[tuple[Lineup, Fraction]]) -> dict[str, Fraction]:
    """Return everyone's time on, from lineups and how long each stood."""
    minutes: dict[str, Fraction] = defaultdict(Fraction)
    for lineup, length in stood:
        for name in lineup.on:
            minutes[name] += length
    return minutes
