from fractions import Fraction
from itertools import combinations, islice
from random import Random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_milp import least_makespan
from whistlestop import Group, Team, read_team, solve
from whistlestop.bounds.halts import halts_lower_bound, least_intervals
from whistlestop.search.two_types.matrices import tabu_search


@pytest.mark.parametrize(
    ("team", "objects", "halts"),
    [
        ("5x1h", 5, 0),
        ("5x1h 4x2h", 5, 0),
        ("5x1h 4x2h", 14, 0),
        ("1h 2h", 2, 1),
        # An object is put down at one halt and taken up at another.
        ("2x1h", 3, 2),
        ("5x1h 4x2h", 9, 4),
        ("50x1h 40x2h", 90, 4),
        ("5x1h 9x2h 7x3h", 9, 4),
        ("100x1h 99x2h", 199, 8),
        ("500x1h 499x2h", 999, 10),
        ("1000000000x1h 1x2h", 10**9 + 1, 10**9),
        # 180 - 53 is not a determinant of order 9.
        ("180x1h 53x2h", 233, 10),
        # Three intervals of full length, and then the five that (5, 4) needs.
        ("17x1h 4x2h", 21, 7),
    ],
)
def test_bounds_worked_by_hand(team, objects, halts):
    assert halts_lower_bound(read_team(team), objects) == halts


@pytest.mark.parametrize("order", [2, 3, 4, 5])
def test_the_bound_admits_just_the_pairs_that_some_matrix_serves_with_real_lengths(order):
    rows = np.array([[row >> at & 1 for at in range(order)] for row in range(1, 2**order - 1)])
    matrices = rows[np.array(list(combinations(range(len(rows)), order)))].astype(float)
    matrices = matrices[abs(np.linalg.det(matrices)) > 0.5]
    inverses = np.linalg.inv(matrices)
    lengths, counts = inverses.sum(axis=2), inverses.sum(axis=1)
    schemes = (lengths.min(axis=1) > 1e-9) & (counts.min(axis=1) > -1e-9)
    shares = {Fraction(1 / n).limit_denominator(99) for n in set(lengths[schemes].sum(axis=1))}
    served = {(share.denominator - share.numerator, share.numerator) for share in shares}
    pairs = [(a, b) for a in range(1, 20) for b in range(1, 20) if np.gcd(a, b) == 1]
    assert all(least_intervals(*pair) <= order for pair in served)
    assert {pair for pair in pairs if least_intervals(*pair) == order} <= served


@pytest.mark.parametrize("order", range(6, 13))
@pytest.mark.parametrize("share", [0.15, 0.25, 0.35, 0.5])
def test_no_matrix_met_while_seeking_large_determinants_beats_the_bound(order, share):
    met = list(islice(tabu_search(order, share, 2.0**order / 2, Random(1).random), 400))
    assert len(met) == 400
    for matrix in met:
        assert (
            least_intervals(sum(matrix.lengths) - matrix.determinant, matrix.determinant) <= order
        )


@pytest.mark.parametrize(
    ("team", "objects"),
    [
        ("3x1h 2x2h", 5),
        ("2x1h", 3),
        ("3x1h", 4),
        ("5x1h", 6),
        ("1h 2h", 4),
        ("3x1h 1x2h", 5),
        ("2x1h 2x3h", 5),
        ("1h 2h 3h", 3),
        ("3x1h 2h 3h", 5),
        ("1h 2h 2x4h", 4),
        ("1h 2h 4h", 4),
        ("3x1h 2h 3h 9h", 5),
    ],
)
@pytest.mark.slow
def test_an_exact_solver_misses_the_optimum_with_one_halt_less(team, objects):
    team = read_team(team)
    bound = halts_lower_bound(team, objects)
    assert bound > 0
    assert least_makespan(team, objects, bound - 1) > team.optimum(objects) * (1 + 1e-5)


@given(
    st.lists(st.tuples(st.integers(1, 12), st.integers(1, 6)), min_size=1, max_size=4),
    st.integers(1, 60),
)
def test_no_spliced_plan_beats_the_bound(groups, objects):
    team = Team(tuple(Group(count, Fraction(time)) for count, time in groups))
    plan = solve(team, objects=objects, method="splice", effort=0)
    assert halts_lower_bound(team, objects) <= plan.halts


@given(st.integers(1, 10**18), st.integers(1, 10**18), st.integers(1, 99))
def test_the_bound_ignores_order_and_common_factors_and_admits_euclid(first, second, factor):
    bound = least_intervals(first, second)
    assert bound == least_intervals(second * factor, first * factor)
    intervals = 1
    while second:
        intervals, first, second = intervals + first // second, second, first % second
    assert bound <= intervals


@pytest.mark.parametrize(
    ("team", "objects", "says"),
    [
        ("20m 30m 45m", 10, "One of them has time for 4 and 14/19."),
        ("3x1h 1x2h", 4, "more than 1/4 of the time with the slower worker would be finished late"),
        ("1h 3x2h", 4, "more than 1/4 of the time with the faster worker would be finished early"),
        ("5x1h", 6, "more than 1/6 of the time waiting"),
        ("8x1h 5x2h", 13, "5 by 5, whose determinant is a multiple of 8; none is above 5."),
        ("180x1h 53x2h", 233, "one size smaller, of 127"),
        ("19x1h 3x2h", 22, "16 and 3, which needs 8 stops or more, and only 7 are left."),
        ("180x1h 53x2h 97x3h", 330, "773 or more; none is above 768."),
        ("800x1h 501x2h", 10**6, "2,101 or more"),
    ],
)
def test_each_bound_gives_its_reason(team, objects, says):
    (reason,) = solve(team, objects, method="splice", effort=0).why_not_fewer
    assert says in reason


def test_no_halt_needs_no_reason():
    assert solve("1h 2h", 3).why_not_fewer == ()


@pytest.mark.parametrize("objects", [*range(8, 14)])
def test_for_one_type_the_shelf_counts_as_a_second(objects):
    assert halts_lower_bound(read_team("7x1h"), objects) == least_intervals(7, objects - 7) - 1
