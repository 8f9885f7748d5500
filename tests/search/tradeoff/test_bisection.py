from fractions import Fraction as F
from itertools import count
from math import ceil

from hypothesis import given
from hypothesis import strategies as st

from problems import problem_of
from whistlestop.search.tradeoff.bisection import MakespanBisection, simplest

positive = st.fractions(F(1, 50), 9, max_denominator=200)


@given(positive, positive)
def test_the_simplest_fraction_is_the_first_that_counting_up_denominators_meets(one, other):
    low, high = sorted((one, other))
    candidates = (F(ceil(low * below), below) for below in count(1))
    assert simplest(low, high) == next(each for each in candidates if each <= high)


def test_bisection_lands_on_the_exact_makespan_of_equal_intervals():
    *_, plan = MakespanBisection(problem_of("1000000x1h 1x2h")).within(776, 40)
    assert (plan.halts, plan.makespan) == (776, F(2 * 777, 2 * 777 - 1))
