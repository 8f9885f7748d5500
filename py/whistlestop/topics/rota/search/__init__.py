"""The search for one game's rota: least spread, then least squares, then fewest stoppages.

`search` yields rotas, and `is_feasible` says only whether there is one. Start with instance.py for
the words, and then solver.py, which calls the rest. docs/rota.md describes the method.
"""

from whistlestop.progress import Budget, Search, Work, found
from whistlestop.topics.rota.search.instance import RotaInstance, RotaSolution
from whistlestop.topics.rota.search.solver import RotaOutcome, RotaSolver, is_small

__all__ = ["RotaOutcome", "is_feasible", "search"]

_STEPS_TO_PROVE = 20_000_000
_STEPS_TO_SAMPLE = 3_000_000
_STEPS_BETWEEN_RESULTS = 200_000


def search(instance: RotaInstance, effort: float, polish: bool = True) -> Search[RotaOutcome]:
    """Yield ever better outcomes. With `polish`, local search also tidies spells and waits."""
    if not instance.players:
        yield found(RotaOutcome(RotaSolution(0, 0, 0, (), instance.keepers), True, True))
        return
    budget = Budget(effort * (_STEPS_TO_PROVE if is_small(instance) else _STEPS_TO_SAMPLE))
    solver = RotaSolver(instance, budget)
    shown, shown_at = None, -_STEPS_BETWEEN_RESULTS
    for steps in solver.run():
        yield from budget.spend(steps)
        if solver.best != shown and budget.spent - shown_at >= _STEPS_BETWEEN_RESULTS:
            if shown and polish:
                yield from solver.polish()
            shown, shown_at = solver.best, budget.spent
            yield found(solver.outcome())
    if polish:
        yield from solver.polish()
    yield found(solver.outcome())


def is_feasible(instance: RotaInstance) -> Work[bool | None]:
    """Return whether the rules can all hold, or None if the search could not tell."""
    if not instance.players:
        return True
    solver = RotaSolver(instance, Budget(0))
    for steps in solver.run():
        if solver.best:
            break
        yield from solver.budget.spend(steps)
    return True if solver.best else False if solver.outcome().spread_proved else None
