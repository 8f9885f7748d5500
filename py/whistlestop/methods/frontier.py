"""The frontier: the least makespan found for each number of halts, from none to the optimum.

>>> from whistlestop.reading.teams import read_team
>>> from whistlestop.progress import final
>>> frontier = final(points(Problem(read_team("8x1h 5x2h"), 13)))
>>> print(*(f"{plan.halts}: {plan.makespan}" for plan in frontier), sep=", ")
0: 2, 1: 4/3, 3: 5/4, 5: 26/21
"""

from whistlestop.methods import resized
from whistlestop.methods.solving import checked
from whistlestop.methods.tradeoff import Points, frontiers
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, mapped


def points(problem: Problem) -> Search[Points]:
    """Yield ever better frontiers of verified plans, with the progress in between.

    Along a frontier halts rise and makespans fall. `best`, capped at a point's halts, does at least
    as well as that point. A handover cost adds points round the least total time.
    """
    passed: dict[int, tuple[Plan, Plan]] = {}

    def answering(plan: Plan) -> Plan:
        """Return the plan, verified. A point of the last frontier is not verified again."""
        if id(plan) not in passed:
            sized = plan if problem.is_unequal else resized(problem, plan)
            passed[id(plan)] = plan, checked(problem, sized)
        return passed[id(plan)][1]

    search = frontiers(problem.unsized, whole=True)
    return mapped(search, lambda frontier: tuple(map(answering, frontier)))
