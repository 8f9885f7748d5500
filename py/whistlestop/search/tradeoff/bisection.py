"""Plans with any number of halts, by bisection on the makespan that splicing is given.

The longer the makespan, the fewer the halts, nearly always. So the range from the optimum to
the plan with no halt can be bisected. Splicing stores long runs of halts as counted families,
so this reaches a billion halts as quickly as ten.
"""

from collections.abc import Iterator
from fractions import Fraction

from whistlestop.bounds.whole_objects import least_makespan
from whistlestop.model.assembly import assemble
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import results
from whistlestop.search.splices.splicing import splices

_MOST_LEGS = 4_000


class MakespanBisection:
    """The bisection for one problem. Probes are cached, as every cap starts with the same ones."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._loosest = least_makespan(problem.team, problem.objects)
        self._probed: dict[Fraction, Plan] = {}

    def _probe(self, makespan: Fraction) -> Plan:
        """Return the first plan that splicing finds for a makespan."""
        if makespan not in self._probed:
            cohorts = next(results(splices(self.problem, makespan, width=0)))
            self._probed[makespan] = assemble(self.problem, "best", cohorts)
        return self._probed[makespan]

    def within(self, halts: int, probes: int) -> Iterator[Plan]:
        """Yield, after each probe, the quickest plan so far with at most `halts` halts.

        It ends early once the probes above the optimum have come to too many legs.
        """
        short, enough = self.problem.optimum, self._loosest
        best, makespan, legs = self._probe(enough), short, 0
        for _ in range(probes):
            plan = self._probe(makespan)
            if plan.halts <= halts:
                best, enough = plan, plan.makespan
            else:
                short = makespan
            yield best
            legs += stored_legs(plan) * (makespan > self.problem.optimum)
            if short >= enough or legs > _MOST_LEGS:
                return
            makespan = self._between(short, enough)

    def _between(self, short: Fraction, enough: Fraction) -> Fraction:
        """Return a simple fraction well inside the range, since those save the most halts."""
        width = enough - short
        if short == self.problem.optimum:
            return simplest(short + width / 8, short + width / 3)
        return simplest(short + width / 3, enough - width / 3)


def stored_legs(plan: Plan) -> int:
    """Return how many legs a plan stores, which measures its cost."""
    return sum(len(cohort.legs) for cohort in plan.cohorts)


def simplest(low: Fraction, high: Fraction) -> Fraction:
    """Return the fraction of least denominator from `low` to `high`, both positive.

    >>> print(simplest(Fraction(3141, 1000), Fraction(3143, 1000)))
    22/7
    """
    (a, b), (c, d) = low.as_integer_ratio(), high.as_integer_ratio()
    # The last two convergents of the continued fraction that both ends share.
    above, below, earlier_above, earlier_below = 1, 0, 0, 1
    while (term := -(-a // b)) * d > c:
        term -= 1
        above, earlier_above = term * above + earlier_above, above
        below, earlier_below = term * below + earlier_below, below
        a, b, c, d = d, c - term * d, b, a - term * b
    return Fraction(term * above + earlier_above, term * below + earlier_below)
