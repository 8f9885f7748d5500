"""The exact least makespan for a few halts, for the frontier of a small team."""

from fractions import Fraction

from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.proof import Proof
from whistlestop.numerals import counted, spoken
from whistlestop.progress import Budget, Search, done, found
from whistlestop.search.exhaustive.deadline import DeadlineSearch
from whistlestop.search.exhaustive.resumable import Resumable
from whistlestop.search.unequal.deadline import UnequalDeadlineSearch

_STEPS, _STEPS_IF_UNEQUAL, _STEPS_A_TURN = 400_000, 1_000_000, 25_000
# The first choices are listed with no pause, so at any effort they must be few.
_MOST_CHOICES, _STEPS_A_CHOICE = 30_000, 50


def quickest(problem: Problem, halts: int, makespan: Fraction) -> Search[Plan | Proof]:
    """Yield ever quicker plans than `makespan` with at most `halts` halts, and then a proof.

    If the problem's effort does not stretch to the proof, the search ends without one.

    >>> from whistlestop import read_team
    >>> from whistlestop.progress import final
    >>> proof = final(quickest(Problem(read_team("20m 30m 45m"), 10), 1, Fraction(2)))
    >>> print(proof.makespan)
    8/5
    """
    budget = Budget((_STEPS_IF_UNEQUAL if problem.is_unequal else _STEPS) * problem.effort)
    search = UnequalDeadlineSearch if problem.is_unequal else DeadlineSearch
    while makespan > problem.optimum:
        deadline = search(problem, halts + 1, makespan)
        if deadline.choices > min(_MOST_CHOICES, budget.left / _STEPS_A_CHOICE):
            return
        run = Resumable(deadline.search())
        while not run.over:
            if budget.left <= 0:
                return
            budget.spent += run.turn(_STEPS_A_TURN)
            yield done(budget.share)
        if not run.solution:
            reason = (
                f"Every plan with {counted(halts, 'stop')} was tried, at any moments at all, in "
                f"exact fractions. None ends before {spoken(makespan, problem.team.unit)}."
            )
            yield found(Proof(halts, makespan, reason))
            return
        makespan = run.solution.makespan
        yield found(run.solution)
