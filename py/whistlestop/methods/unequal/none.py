"""The least makespan for an unequal order when every object stays with one agent."""

from dataclasses import replace
from fractions import Fraction

from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.proof import Proof
from whistlestop.numerals import spoken
from whistlestop.progress import Search, done, found
from whistlestop.search.assignment.makespan import STEPS, assignments
from whistlestop.search.unequal.instance import ScaledInstance

_ONE_STOP_IS_NO_HELP = (
    " One stop is no help either: the workers are alike, so a swap gains nothing, and an item "
    "that is put down needs a second stop to be taken up."
)


def plan(problem: Problem) -> Search[Plan]:
    """Yield plans with no halt, each quicker or with a higher bound than the last."""
    instance = ScaledInstance(problem)
    loads, best = None, None
    for step in assignments(instance, STEPS * problem.effort, problem.optimum):
        if (assigned := step.found) is None:
            yield done(step.share)
            continue
        if best is None or assigned.loads is not loads:
            loads, best = (
                assigned.loads,
                instance.plan_of_loads(assigned.loads, "none"),
            )
        yield found(replace(best, proofs=proofs(problem, assigned.bound, assigned.reason)))


def proofs(problem: Problem, bound: Fraction, reason: str) -> tuple[Proof, ...]:
    """Return what follows if no assignment ends before `bound`, which fills the reason's {}."""
    if bound <= problem.optimum:
        return ()
    reason = "Without swaps each worker makes whole items. " + reason
    reason = reason.format(spoken(bound, problem.team.unit))
    if len(problem.team.types) > 1:
        return (Proof(0, bound, reason),)
    return (Proof(1, bound, reason + _ONE_STOP_IS_NO_HELP),)
