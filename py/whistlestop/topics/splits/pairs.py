"""Pairs of times with one harmonic mean (Proposition 2.13), and the scheme of Example 2.14.

>>> pairs_with_mean(12)
[(7, 42), (8, 24), (9, 18), (10, 15), (12, 12)]
"""

from fractions import Fraction

from whistlestop.errors import InputError, LimitError
from whistlestop.library import as_team
from whistlestop.methods.solving import checked
from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.topics.splits.limits import MAX_MEAN

__all__ = ["linked_pairs", "pairs_with_mean"]


def pairs_with_mean(mean: Fraction | int) -> list[tuple[int, int]]:
    """Every pair of whole numbers x <= y with this harmonic mean.

    For the mean p / q, Proposition 2.13 becomes (2qx - p)(2qy - p) = p^2.
    """
    if not isinstance(mean, int | Fraction) or mean <= 0:
        raise InputError("A harmonic mean must be an exact number, more than zero.", "mean")
    above, below = mean.numerator, 2 * mean.denominator
    if above > MAX_MEAN:
        raise LimitError(f"A mean may be at most {MAX_MEAN:,}, and so may its numerator.", "mean")
    sums = ((above + factor, above + above**2 // factor) for factor in _factors_of_square(above))
    return [(x // below, y // below) for x, y in sums if x <= y and x % below == y % below == 0]


def linked_pairs(team: Team | str) -> Plan:
    """The optimal plan of Table 1, in which each object meets its own pair and then the next.

    In `team`, a `Team` or text, agents 1 and 2 are a pair, then 3 and 4, and so on, all with the
    team's harmonic mean. With three pairs or more the plan is neither uniform nor a sum of schemes
    side by side.
    """
    team = as_team(team)
    mean = team.harmonic_optimum
    times = [kind.time for kind in team.types]
    pairs = zip(times[::2], times[1::2], strict=False)
    if (
        team.agents != len(times)
        or len(times) % 2
        or any(1 / x + 1 / y != 2 / mean for x, y in pairs)
    ):
        raise InputError(
            "The workers must have different times, and come in pairs with one harmonic mean, "
            "like 8h 24h 9h 18h 10h 15h.",
            "team",
        )
    cohorts = []
    for agent in range(team.agents):
        onward = (agent + 2) % team.agents
        route = enumerate((agent, agent ^ 1, onward, onward ^ 1))
        legs = (Leg(kind, mean * turn / 4, mean * (turn + 1) / 4) for turn, kind in route)
        cohorts.append(Cohort(1, tuple(legs)))
    problem = Problem(team, team.agents)
    return checked(problem, assemble(problem, "custom", cohorts))


def _factors_of_square(number: int) -> list[int]:
    """The divisors of the number's square, in order, by trial division."""
    factors, prime = [1], 2
    while number > 1:
        if prime * prime > number:
            prime = number
        power = 0
        while number % prime == 0:
            number, power = number // prime, power + 2
        if power:
            factors = [factor * prime**times for factor in factors for times in range(power + 1)]
        prime += 1
    return sorted(factors)
