"""What is left to plan, slot by slot: who keeps goal, who can play, and how many are wanted."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise

from whistlestop.topics.rota.problem import Minutes, RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.rules.always import always_in
from whistlestop.topics.rota.rules.change_times import change_times
from whistlestop.topics.rota.rules.history import past, standing
from whistlestop.topics.rota.rules.keepers import next_keeper
from whistlestop.topics.rota.rules.model import Slot


def remaining_games(problem: RotaProblem) -> list[list[Slot]]:
    """Return the slots of each game that is not over."""
    kept, games = time_in_goal(past(problem)), []
    for game in range(problem.game_of(problem.now), problem.games):
        games.append(game_slots(problem, game, kept))
        for slot in games[-1]:
            kept[slot.keeper or ""] += slot.end - slot.start
    return [slots for slots in games if slots]


def game_slots(problem: RotaProblem, game: int, kept_before: Minutes) -> list[Slot]:
    """Return one game's slots from now on, given everyone's time in goal outside them."""
    times, kept, slots = (
        change_times(problem, game),
        defaultdict(Fraction, kept_before),
        list[Slot](),
    )
    side = standing(problem) if times[0] <= problem.now else None
    keeper = side.keeper if side else None
    for start, end in pairwise(
        [max(problem.now, times[0]), *(t for t in times[1:] if t > problem.now)]
    ):
        able = [name for name in problem.players if problem.is_there(name, start, end)]
        staying = tuple(name for name in side.on if name in able) if side and not slots else None
        stays = keeper is not None and (keeper in able or not problem.under_way)
        if problem.keepers and (not stays or (problem.is_break(start) and staying is None)):
            is_full = staying and len(staying) == problem.places
            keeper = next_keeper(problem, start, staying if staying and is_full else able, kept)
        kept[keeper or ""] += end - start
        places = problem.places - (keeper is not None and keeper == problem.fixed_keeper)
        there = tuple(name for name in able if name != problem.fixed_keeper)
        slot = Slot(start, end, keeper, there, places, staying=staying)
        slots.append(slot._replace(always=always_in(problem, slot)))
    return slots


def time_in_goal(stood: Iterable[tuple[Lineup, Fraction]]) -> dict[str, Fraction]:
    """Return everyone's time in goal, from lineups and how long each stood."""
    kept: dict[str, Fraction] = defaultdict(Fraction)
    for lineup, length in stood:
        kept[lineup.keeper or ""] += length
    return kept
