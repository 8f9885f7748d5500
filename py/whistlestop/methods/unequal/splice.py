"""The optimum for an unequal order, by the rule of Gonzalez and Sahni."""

from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, found
from whistlestop.search.unequal.gonzalez_sahni import gonzalez_sahni
from whistlestop.search.unequal.instance import ScaledInstance
from whistlestop.search.unequal.processors import Splicer


def plan(problem: Problem) -> Search[Plan]:
    """Yield the rule's plan, after pauses if it is large."""
    instance = ScaledInstance(problem)
    splicer = Splicer(instance, problem.optimum)
    cohorts = yield from gonzalez_sahni(splicer, splicer.of_agents(), instance.stock)
    yield found(instance.plan(cohorts, "splice"))
