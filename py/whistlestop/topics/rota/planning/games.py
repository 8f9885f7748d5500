"""Planning one game: compile the rules, search, and turn each solution into a checked rota."""

from collections.abc import Iterable
from dataclasses import replace

from whistlestop.bounds.halts import least_intervals
from whistlestop.errors import InvalidPlan
from whistlestop.progress import Search, done, found
from whistlestop.topics.rota.checker import checked
from whistlestop.topics.rota.planning.leads import own_leads
from whistlestop.topics.rota.planning.positioning import with_positions
from whistlestop.topics.rota.planning.slots import game_slots, time_in_goal
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules.change_times import equal_shares
from whistlestop.topics.rota.rules.history import past
from whistlestop.topics.rota.rules.model import CompiledGame, GameModel
from whistlestop.topics.rota.search import RotaOutcome, search


def one_game(problem: RotaProblem, effort: float, polish: bool) -> Search[Rota]:
    """Yield ever better rotas for the rest of a single game."""
    kept = time_in_goal(past(problem))
    for game in attempts(GameModel(problem, game_slots(problem, 0, kept), kept)):
        outcome = None
        for step in search(game.instance, effort, polish):
            if step.found is None:
                yield done(step.share)
            elif step.found.solution:
                outcome = step.found
                yield found(checked(_rota(game, outcome)))
        if outcome:
            return


def attempts(model: GameModel) -> Iterable[CompiledGame]:
    """Yield a game with what its rules prefer, and then without, if that is any different."""
    leads = own_leads(model)
    yield (first := model.compiled(leads))
    second = replace(model, preferences=False).compiled(leads)
    if second.instance != first.instance:
        yield second


def rota_of(problem: RotaProblem, planned: Iterable[Lineup]) -> Rota:
    """Return the past and planned lineups, with positions, less any that change nothing."""
    by_time = {lineup.at: lineup for lineup in problem.lineups}
    for lineup in planned:
        if lineup.at not in by_time or by_time[lineup.at][:3] != lineup[:3]:
            by_time[lineup.at] = lineup
    for opens in problem.kick_offs[:-1]:
        by_time[opens] = by_time[max(at for at in by_time if at <= opens)]._replace(at=opens)
    changing = _changing(problem, [by_time[at] for at in sorted(by_time)])
    return Rota(problem, _changing(problem, with_positions(problem, changing)))


def _changing(problem: RotaProblem, lineups: Iterable[Lineup]) -> tuple[Lineup, ...]:
    """Return the lineups that start a game or differ from the last, in as much as they say."""
    kept: list[Lineup] = []
    for lineup in lineups:
        known = 4 if lineup.positions else 3
        if lineup.at in problem.kick_offs or lineup[1:known] != kept[-1][1:known]:
            kept.append(lineup)
    return tuple(kept)


def with_proofs(rota: Rota, outcome: RotaOutcome, keepers_given: bool) -> Rota:
    """Return the rota with what is proved. A search of chosen times proves nothing of any time."""
    problem, (_, fairest, squares, least) = rota.problem, outcome
    if problem.any_time:
        fairest, squares, least = rota.spread == 0, False, 0
        if fairest and problem.games == 1 and (shares := equal_shares(problem)) and shares[1] > 0:
            least = max(0, least_intervals(shares[1], shares[0] - shares[1]) - problem.periods)
    squares = fairest and (squares or rota.spread == 0)
    return Rota(problem, rota.lineups, fairest, squares, least, problem.rotate and keepers_given)


def _rota(game: CompiledGame, outcome: RotaOutcome) -> Rota:
    problem, solution = game.model.problem, outcome.solution
    assert solution
    rota = rota_of(problem, game.lineups(solution))
    # The search's proofs are of its own figures, so they must be the rota's.
    figures = solution.spread * game.tick / game.instance.scale, solution.stoppages
    if not problem.under_way and figures != (rota.spread, len(rota.stoppages)):
        raise InvalidPlan("The rota fails its check: it is not what the search found.")
    # Stoppages that are past or forced are in every rota.
    least = outcome.least_stoppages + len(rota.stoppages) - solution.stoppages
    return with_proofs(rota, outcome._replace(least_stoppages=least), not game.model.open_periods)
