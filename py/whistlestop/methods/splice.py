"""The optimum for any team and any order, by splicing agents' time into objects.

In the first plan each splice costs at most one halt and finishes at least gcd(counts) objects, so
there are never more halts than in the cyclic scheme. For two types, and no more objects than
agents, the splices are Euclid's subtractions and that plan is the only one.
"""

from math import inf

from whistlestop.model.assembly import assemble
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, done, found
from whistlestop.search.splices.splicing import splices

_WIDTH_A_TYPE = 12


def plan(problem: Problem) -> Search[Plan]:
    """Yield a plan at the optimum at once, and then any with fewer halts from wider beams."""
    types = sum(map(bool, problem.team.fastest(problem.objects)))
    has_choices = types > 2 or problem.objects > problem.team.agents
    width = int(_WIDTH_A_TYPE * types * problem.effort) if has_choices else 0
    halts = inf
    for step in splices(problem, problem.optimum, width):
        if step.found is None:
            yield done(step.share)
        # The search does not see halts that coincide inside long runs, so the plan has the say.
        elif (spliced := assemble(problem, "splice", step.found)).halts < halts:
            halts = spliced.halts
            yield found(spliced)
