"""From a problem with rules to checked rotas, or to the conflict that rules them out.

Start with games.py, which plans one game. tournament.py plans several, positioning.py gives out
positions, and conflicts.py says what must give when there is no rota.
"""

from dataclasses import replace
from functools import partial

from whistlestop.errors import LimitError
from whistlestop.progress import Search, Work, done, found, mapped, within
from whistlestop.topics.rota.checker import checked
from whistlestop.topics.rota.planning.conflicts import find_conflict, plain_conflict, relaxations
from whistlestop.topics.rota.planning.games import one_game, rota_of
from whistlestop.topics.rota.planning.tournament import tournament
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.records import TradeOffPoint
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules import with_rules
from whistlestop.topics.rota.rules.max_stoppages import cap_of, capped

_MOST_POINTS = 8


def ruled_rotas(problem: RotaProblem, effort: float) -> Search[Rota]:
    """Yield ever better rotas. A conflict is raised, unless the game is under way."""
    if conflict := plain_conflict(problem):
        raise conflict
    any_found = False
    for step in _planned(problem, effort):
        any_found |= step.found is not None
        yield step
    if problem.under_way and not any_found:
        for least in (yield from relaxations(problem))[:1]:
            eased = f"The rules could no longer all hold, so the rest has to {least.words}."
            for step in mapped(_planned(least.problem, effort), partial(replace, eased=eased)):
                any_found |= step.found is not None
                yield step
    if not any_found:
        raise (yield from find_conflict(problem)) or LimitError(
            "No rota was found in time, though there may be one. Ease a rule, or allow changes "
            "at fewer times.",
            "every",
        )


def trade_off_points(rota: Rota, effort: float) -> Search[tuple[TradeOffPoint, ...]]:
    """Yield the least spread for each number of stoppages in a game that beats one fewer.

    A game under way has no such choice.
    """
    if rota.problem.under_way:
        yield found(())
        return
    problem, fairest = with_rules(rota.problem), None
    if cap_of(problem) is not None:
        fairest = yield from _last(capped(problem, None), effort / 4, 0, 0.3)
    known = [_point(one) for one in (rota, fairest) if one]
    most = max(point.stoppages for point in known)
    caps = sorted({most * n // _MOST_POINTS for n in range(_MOST_POINTS)} - {most, cap_of(problem)})
    for index, cap in enumerate(caps):
        start, weight = 0.3 + 0.7 * index / len(caps), 0.7 / len(caps)
        if best := (yield from _last(capped(problem, cap), effort / 3 / len(caps), start, weight)):
            known.append(_point(best))
    points: list[TradeOffPoint] = []
    for point in sorted(known, key=lambda one: (one.stoppages, one.spread, not one.proved)):
        if not points or point.spread < points[-1].spread:
            points.append(point)
    yield found(tuple(points))


def most_stoppages(rota: Rota) -> int:
    """Return the most stoppages in any one game."""
    games = [rota.problem.game_of(stoppage.at) for stoppage in rota.stoppages]
    return max(map(games.count, games), default=0)


def _planned(problem: RotaProblem, effort: float, polish: bool = True) -> Search[Rota]:
    """Yield ever better rotas, or none if none is found."""
    games = problem.games - problem.game_of(problem.now)
    if problem.now == problem.length:
        yield found(checked(rota_of(problem, [])))
    elif problem.games == 1:
        yield from one_game(problem, effort, polish)
    else:
        # A rough tournament comes first, as the good one is whole only at the end.
        yield from within(tournament(problem, 0, polish=False), 0, 0)
        yield from tournament(problem, effort / games, polish)


def _point(rota: Rota) -> TradeOffPoint:
    return TradeOffPoint(most_stoppages(rota), rota.spread, rota.fairest)


def _last(problem: RotaProblem, effort: float, start: float, weight: float) -> Work[Rota | None]:
    last = None
    for step in within(_planned(problem, effort, polish=False), start, weight):
        if step.found is None:
            yield done(step.share)
        else:
            last = step.found
    return last
