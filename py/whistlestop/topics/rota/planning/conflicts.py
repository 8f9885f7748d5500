"""When there is no rota: a minimal set of rules that conflict, and the least relaxations."""

from dataclasses import replace
from fractions import Fraction

from whistlestop.numerals import counted
from whistlestop.progress import Work
from whistlestop.topics.rota.phrases import listed
from whistlestop.topics.rota.planning.slots import remaining_games
from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.rules import changed_fields
from whistlestop.topics.rota.rules.change_times import any_time_step, finer, timing
from whistlestop.topics.rota.rules.max_stoppages import capped
from whistlestop.topics.rota.rules.model import GameModel
from whistlestop.topics.rota.rules.positions import Formation
from whistlestop.topics.rota.rules.rule import RotaRule, RuleConflict, RuleRelaxation
from whistlestop.topics.rota.search import is_feasible
from whistlestop.topics.rota.search.instance import RotaInstance

_MOST_OFFERED = 4


def plain_conflict(problem: RotaProblem) -> RuleConflict | None:
    """Return a conflict that needs no search. Once under way, only the formation can have one."""
    slots = [slot for slots in remaining_games(problem) for slot in slots]
    for rule in problem.rules_of(Formation) if problem.under_way else problem.rules:
        if conflict := rule.conflict(problem, slots):
            conflict.relaxations = tuple(_with_fields(problem, one) for one in conflict.relaxations)
            return conflict
    return None


def find_conflict(problem: RotaProblem) -> Work[RuleConflict | None]:
    """Return why there is no rota, by a deletion filter; or None if there may be one."""
    if (yield from _feasible(problem)) is not False:
        return None
    needed, easier = [], _on_its_grid(problem)
    for rule in _relaxable(problem):
        without = _weaker(easier, rule)[-1].problem
        if (yield from _feasible(without)) is False:
            easier = without
        else:
            needed.append(rule)
    others = [f"{counted(len(problem.squad), 'player')} for {counted(problem.places, 'place')}"]
    others += [timing(easier), *["these keepers"] * (len(problem.keepers) > 1)]
    others += ["these comings and goings"] * bool(problem.late or problem.leaves)
    rules = listed([rule.describe(problem) for rule in needed]) or "the rules"
    together = ("", "", " both")[len(needed)] if len(needed) < 3 else " all"
    cause = f"{rules[0].upper()}{rules[1:]} cannot{together} hold with {listed(others)}"
    return RuleConflict(
        cause, needed[0].field if needed else "every", (yield from relaxations(problem))
    )


def relaxations(problem: RotaProblem) -> Work[list[RuleRelaxation]]:
    """Return the least relaxation of each rule that is enough; or else one of several rules."""
    rules, ways = _relaxable(problem), []
    for rule in rules:
        if way := (yield from _least_relaxation(problem, rule)):
            ways.append(way)
    if not ways:
        ways += yield from _joint_relaxation(problem, rules)
    # With a cap, more times for changes seldom help, and that takes long to prove.
    could_help = any(rule.is_timed for rule in rules) and not problem.under_way
    if could_help and not (yield from _feasible(capped(problem, None))):
        for way in finer(problem):
            if (yield from _feasible(capped(way.problem, None))):
                ways += [way] if (yield from _feasible(way.problem)) else []
                break
    ways.sort(key=lambda way: way.size)
    return [_with_fields(problem, way) for way in ways[:_MOST_OFFERED]]


def _relaxable(problem: RotaProblem) -> list[RotaRule]:
    return [rule for rule in problem.rules if rule.describe(problem)]


def _weaker(problem: RotaProblem, rule: RotaRule) -> list[RuleRelaxation]:
    return rule.relaxations(problem, [slot for slots in remaining_games(problem) for slot in slots])


def _on_its_grid(problem: RotaProblem) -> RotaProblem:
    """Return the problem with the times that its search tries, where changes may come at any."""
    return replace(problem, every=any_time_step(problem)) if problem.any_time else problem


def _least_relaxation(problem: RotaProblem, rule: RotaRule) -> Work[RuleRelaxation | None]:
    """Return the least relaxation of one rule that lets a rota exist, by bisection."""
    ways = _weaker(problem, rule)
    low, high = 0, len(ways) - 1
    if not (yield from _feasible(ways[high].problem)):
        return None
    while low < high:
        middle = (low + high) // 2
        if (yield from _feasible(ways[middle].problem)):
            high = middle
        else:
            low = middle + 1
    return ways[high]


def _joint_relaxation(problem: RotaProblem, rules: list[RotaRule]) -> Work[list[RuleRelaxation]]:
    """Return one relaxation of several rules: keep each as far as it can be kept, in turn."""
    words: list[str] = []
    for index in reversed(range(len(rules))):
        alone = problem
        for other in rules[:index]:
            alone = _weaker(alone, other)[-1].problem
        if not (yield from _feasible(alone)):
            if not (way := (yield from _least_relaxation(alone, rules[index]))):
                return []
            words.insert(0, way.words)
            problem = next(
                w.problem for w in _weaker(problem, rules[index]) if w.words == way.words
            )
    return [RuleRelaxation(listed(words), problem, Fraction(len(words)))] if words else []


def _feasible(problem: RotaProblem) -> Work[bool | None]:
    """Return whether every game has a rota, or None if the search could not tell."""
    instances: dict[RotaInstance, None] = {}
    for slots in remaining_games(problem):
        model = GameModel(problem, slots, preferences=False)
        leads = {name: ZERO for name in model.names if name in problem.sharers}
        instances[model.compiled(leads).instance] = None
    settled: bool | None = True
    for instance in instances:
        if (answer := (yield from is_feasible(instance))) is False:
            return False
        settled = settled and answer
    return settled


def _with_fields(problem: RotaProblem, way: RuleRelaxation) -> RuleRelaxation:
    return way._replace(fields=changed_fields(problem, way.problem))
