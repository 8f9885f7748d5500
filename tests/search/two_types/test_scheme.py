from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from by_matrix import check_scheme
from whistlestop.model.cohort import Cohort, Leg
from whistlestop.search.two_types.scheme import (
    TwoTypeScheme,
    after_euclid,
    cohorts_of,
    gale_ryser,
    subtractions,
)


def test_euclids_steps_give_the_intervals_of_example_4_1():
    assert sorted(after_euclid(list(subtractions(8, 5))).lengths) == [1, 1, 1, 2, 3, 5]


@given(st.integers(1, 200), st.integers(1, 200))
def test_euclids_steps_make_a_scheme_for_any_counts(first, second):
    check_scheme(after_euclid(list(subtractions(first, second))), first, second)


def test_no_object_changes_type_more_than_three_times_in_euclids_steps():
    scheme = after_euclid(list(subtractions(1548008755920, 956722026041)))
    cohorts = cohorts_of(scheme, (0, 1), Fraction(0), Fraction(1))
    assert max(len(cohort.legs) for cohort in cohorts) == 4


def test_cohorts_join_intervals_spent_with_one_type():
    scheme = TwoTypeScheme((2, 1, 1), ((3, 0b011), (1, 0b010)))
    hours = [Fraction(hour) for hour in (1, 5, 7, 9)]
    assert cohorts_of(scheme, (4, 2), hours[0], hours[3]) == [
        Cohort(3, (Leg(2, 1, 7), Leg(4, 7, 9))),
        Cohort(1, (Leg(4, 1, 5), Leg(2, 5, 7), Leg(4, 7, 9))),
    ]


def test_dealing_serves_each_need_and_fills_each_interval():
    rows = gale_ryser([(3, (2, 0)), (1, (3, 0)), (0, (1, 0))], range(3), 3)
    assert sorted(mask.bit_count() for count, mask in rows for _ in range(count)) == [
        0,
        1,
        1,
        1,
        3,
        3,
    ]
    assert [sum(count for count, mask in rows if mask >> at & 1) for at in range(3)] == [3, 3, 3]
