"""Planning several games: each is fair by itself, and coordinate descent evens out the whole."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from whistlestop.progress import Search, Work, as_work, found, within
from whistlestop.topics.rota.checker import checked
from whistlestop.topics.rota.planning.games import attempts, rota_of, with_proofs
from whistlestop.topics.rota.planning.leads import fair_rate, minutes_in, own_leads
from whistlestop.topics.rota.planning.slots import game_slots, remaining_games, time_in_goal
from whistlestop.topics.rota.problem import ZERO, Minutes, RotaProblem
from whistlestop.topics.rota.records import Lineup
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules.history import past
from whistlestop.topics.rota.rules.model import CompiledGame, GameModel, common_measure
from whistlestop.topics.rota.search import RotaOutcome, search
from whistlestop.topics.rota.search.instance import RotaInstance, RotaSolution

_PASSES = 3


class _PlannedGame(NamedTuple):
    """Each slot's lineup and length; the game's stoppages; and what is proved of it alone."""

    stood: list[tuple[Lineup, Fraction]]
    stoppages: int
    alone: RotaOutcome


def tournament(problem: RotaProblem, effort: float, polish: bool) -> Search[Rota]:
    """Yield a rota after each pass that makes it fairer.

    The first pass plans the games in turn. Later ones plan each again, given all the others.
    """
    planner, best = _TournamentPlanner(problem, effort, polish), None
    for _ in range(_PASSES if effort else 1):
        for game in planner.games:
            if not (yield from planner.plan(game)):
                return
        rota = planner.rota()
        if best and (rota.spread, rota.squares) >= (best.spread, best.squares):
            return
        yield found(best := checked(rota))
        if rota.squares_proved:
            return


class _TournamentPlanner:
    """The games as they are planned so far."""

    def __init__(self, problem: RotaProblem, effort: float, polish: bool) -> None:
        self.problem, self.effort, self.polish = problem, effort, polish
        self.games = range(problem.game_of(problem.now), problem.games)
        self.slots = [slot for slots in remaining_games(problem) for slot in slots]
        self.rate = fair_rate(problem, minutes_in(past(problem)), self.slots, ZERO, problem.length)
        self.planned: dict[int, _PlannedGame] = {}
        self._outcomes: dict[RotaInstance, RotaOutcome] = {}
        self._share = 0.0

    def plan(self, number: int) -> Work[bool]:
        """Plan one game, as fair as it is alone, with its longer shares for those behind."""
        problem = self.problem
        others = [one for at, game in self.planned.items() if at != number for one in game.stood]
        kept = time_in_goal(stood := [*past(problem), *others])
        slots = game_slots(problem, number, kept)
        opens = problem.kick_offs[max(0, number - 1)]
        sides = [lineup.on for lineup, _ in stood if lineup.at == opens and number]
        benched = [name for name in problem.sharers if sides and name not in sides[-1]]
        for game in attempts(GameModel(problem, slots, kept, benched)):
            if (alone := (yield from self._solved(game))).solution:
                break
        if not alone.solution:
            return False
        own, minutes = own_leads(game.model), minutes_in(stood)
        until = problem.length if len(self.planned) == len(self.games) else slots[-1].end
        carried = {
            name: problem.played.get(name, 0)
            + minutes[name]
            - self.rate * problem.presence(name, ZERO, until)
            for name in own
        }
        choices = [_planned(game, alone.solution, alone)]
        if len({carried[name] - own[name] for name in own}) > 1:
            leads = _leads(own, choices[0])
            bounds = {name: (min(leads) - own[name], max(leads) - own[name]) for name in own}
            if evened := (yield from self._solved(game.model.compiled(carried, bounds))).solution:
                choices.insert(0, _planned(game, evened, alone))
        as_alone = _unfairness(_leads(own, choices[-1]))
        choices += [self.planned[number]] if number in self.planned else []

        def rank(one: _PlannedGame) -> tuple[object, ...]:
            return _unfairness(_leads(carried, one)), _unfairness(_leads(own, one)), one.stoppages

        best = min(choices, key=rank)
        # The bound on a game's stoppages holds only for rotas that are as fair as it is alone.
        if _unfairness(_leads(own, best)) > as_alone:
            best = best._replace(alone=alone._replace(least_stoppages=0))
        self.planned[number] = best
        return True

    def rota(self) -> Rota:
        """Return the whole rota. It is fairest if it is as level as whole slots allow."""
        games = self.planned.values()
        rota = rota_of(self.problem, (lineup for game in games for lineup, _ in game.stood))
        leads = list(rota.ahead.values())
        step = common_measure(slot.end - slot.start for slot in self.slots)
        (spread, squares), level = _unfairness(leads), _unfairness(_levelled(leads, step))
        fairest = spread == level[0] and all(game.alone.spread_proved for game in games)
        spare = sum(game.stoppages - game.alone.least_stoppages for game in games)
        outcome = RotaOutcome(None, fairest, squares == level[1], len(rota.stoppages) - spare)
        return with_proofs(rota, outcome, keepers_given=False)

    def _solved(self, game: CompiledGame) -> Work[RotaOutcome]:
        weight = (1 - self._share) / (1 + len(self.games))
        if game.instance not in self._outcomes:
            searching = within(search(game.instance, self.effort, self.polish), self._share, weight)
            self._outcomes[game.instance] = yield from as_work(searching)
        self._share += weight
        return self._outcomes[game.instance]


def _planned(game: CompiledGame, solution: RotaSolution, alone: RotaOutcome) -> _PlannedGame:
    lengths = (slot.end - slot.start for slot in game.model.slots)
    return _PlannedGame(
        list(zip(game.lineups(solution), lengths, strict=True)), solution.stoppages, alone
    )


def _leads(before: Minutes, game: _PlannedGame) -> list[Fraction]:
    minutes = minutes_in(game.stood)
    return [lead + minutes[name] for name, lead in before.items()]


def _unfairness(leads: Iterable[Fraction]) -> tuple[Fraction, Fraction]:
    """Return the spread of some leads, and the sum of their squares."""
    leads = list(leads) or [ZERO]
    return max(leads) - min(leads), sum((lead * lead for lead in leads), ZERO)


def _levelled(leads: list[Fraction], step: Fraction) -> list[Fraction]:
    """Return the most level leads that passing time between players in whole steps could give.

    >>> print(*_levelled([Fraction(10), Fraction(0), Fraction(1)], Fraction(5)))
    5 5 1
    """
    each, raised = divmod(sum(lead // step for lead in leads), max(1, len(leads)))
    rests = sorted(lead % step for lead in leads)
    return [rest + step * (each + (index < raised)) for index, rest in enumerate(rests)]
