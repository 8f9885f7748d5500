from itertools import pairwise
from math import log2
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_matrix import check_scheme
from whistlestop.bounds.halts import least_intervals
from whistlestop.progress import results
from whistlestop.search.two_types.uniform import schemes


def checked(first, second, effort=1, fewer_than=None):
    for found in results(schemes(first, second, effort, fewer_than)):
        check_scheme(found, first, second)
        yield found


def halts(first, second, effort=1):
    return min(len(scheme.lengths) for scheme in checked(first, second, effort)) - 1


def reaches(first, second, most_halts):
    return any(len(scheme.lengths) - 1 <= most_halts for scheme in checked(first, second))


def test_one_type_alone_has_one_interval():
    assert halts(7, 0) == halts(0, 7) == 0


@pytest.mark.slow
def test_every_pair_of_up_to_30_agents_meets_the_bound():
    for first in range(1, 30):
        for second in range(1, 31 - first):
            assert halts(first, second) == least_intervals(first, second) - 1


@pytest.mark.parametrize(
    ("first", "second", "most"),
    [
        (180, 53, 10),
        (53, 180, 10),
        (100, 99, 9),
        (500, 499, 10),
        (10**6, 10**6 - 1, 19),
        (10**12, 10**12 - 1, 44),
    ],
)
def test_the_headline_pairs(first, second, most):
    assert reaches(first, second, most)


@pytest.mark.slow
def test_random_pairs_of_up_to_1000_agents_come_within_one_of_the_bound():
    random = Random(4)
    for _ in range(60):
        agents = random.randint(31, 1000)
        second = random.randint(-(-agents // 5), agents // 2)
        assert reaches(agents - second, second, least_intervals(agents - second, second))


@pytest.mark.parametrize(("first", "halts_at_most"), [(100, 14), (1000, 22), (10**6, 43)])
def test_the_constructions_alone_need_about_two_halts_a_bit(first, halts_at_most):
    assert halts(first, first - 1, effort=0) <= halts_at_most


@given(st.integers(1, 10**16), st.integers(1, 30), st.integers(0, 10**16))
def test_the_constructions_stay_logarithmic_at_any_size(few, quotient, remainder):
    many = quotient * few + remainder % few
    assert halts(many, few, effort=0) <= quotient + 2.5 * log2(few) + 3


@pytest.mark.slow
def test_random_pairs_near_a_million_come_within_three_of_the_bound():
    random = Random(6)
    for _ in range(6):
        agents = random.randint(500_000, 1_500_000)
        second = random.randint(agents // 5, agents // 2)
        assert reaches(agents - second, second, least_intervals(agents - second, second) + 2)


def test_a_vast_pair_that_euclid_serves_well_is_searched_only_above_the_default_effort():
    fibonacci = (956_722_026_041, 591_286_729_879)
    assert list(schemes(*fibonacci)) == list(schemes(*fibonacci, effort=0))
    assert halts(*fibonacci, effort=1.2) < 0.9 * halts(*fibonacci)


@pytest.mark.slow
@given(st.integers(1, 10**5), st.integers(1, 10**5))
def test_schemes_get_shorter_and_progress_only_grows(first, second):
    found = list(schemes(first, second, effort=0.03))
    shares = [step.share for step in found if step.found is None]
    sizes = [len(scheme.lengths) for scheme in results(found)]
    assert sizes or max(first, second) > 1_900 * min(first, second)
    assert all(before > after for before, after in pairwise(sizes))
    assert [0, *shares, 1] == sorted([0, *shares, 1])
    for scheme in results(found):
        check_scheme(scheme, first, second)


def test_the_search_is_seeded():
    steps = list(schemes(700, 271, 0.1))
    assert len(list(results(steps))) > 1
    assert steps == list(schemes(700, 271, 0.1))


@pytest.mark.parametrize(("fewer_than", "sizes"), [(0, []), (11, []), (12, [11])])
def test_only_schemes_shorter_than_asked_are_given(fewer_than, sizes):
    assert [len(scheme.lengths) for scheme in checked(180, 53, 1, fewer_than)] == sizes


def test_a_scheme_too_long_to_store_is_skipped():
    assert list(schemes(10**9, 1)) == []
