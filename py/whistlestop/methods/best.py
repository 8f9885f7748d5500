"""The default method: the least total time, and then the fewest halts.

When halts are free and unlimited that is the optimum with the fewest halts. Otherwise it is a
point of the frontier, of which only the part that could win is searched.
"""

from whistlestop.methods import run
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, done, found


def plan(problem: Problem) -> Search[Plan]:
    """Yield plans of ever less total time, or with stronger proofs."""
    if not problem.handover and problem.max_halts is None:
        return run("fewest", problem)
    return _from_frontier(problem)


def _from_frontier(problem: Problem) -> Search[Plan]:
    # Imported on demand, so that the commonest question starts without it.
    from whistlestop.methods.tradeoff import frontiers, least

    shown = None
    for step in frontiers(problem, whole=False):
        if step.found is None:
            yield done(step.share)
        elif (best := least(step.found)) is not shown:
            yield found(shown := best)
