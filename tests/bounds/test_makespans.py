from fractions import Fraction as F
from functools import cache
from itertools import combinations
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from by_milp import least_makespan
from problems import problem_of, small_problems
from whistlestop import solve
from whistlestop.bounds.shares import greatest_odds, least_share
from whistlestop.bounds.status import Bounds
from whistlestop.model.proof import Proof


def test_the_papers_233_agents():
    bounds = Bounds(problem_of("180x1h 53x2h"))
    expected = "2 4/3 6/5 8/7 8/7 8/7 26/23 26/23 114/101 167/148 466/413 466/413"
    assert [str(bounds.makespan(halts)) for halts in range(12)] == expected.split()


@pytest.mark.parametrize(
    ("team", "objects", "halts", "makespan", "says"),
    [
        ("8x1h 5x2h", 13, 0, 2, "whole items"),
        ("8x1h 5x2h", 13, 2, F(4, 3), "at least 1/2 of the time with a slower worker"),
        ("1000000000x1h 1x2h", None, 999, F(2000, 1999), "the longest interval"),
        # Two turns with the fast agent leave the third object with the slow ones.
        ("2h 2x3h", 3, 1, 3, "too few turns"),
        # The shelf is a type whose speed is 0.
        ("5x1h", 6, 2, F(3, 2), "spends it waiting"),
        # Speeds 6, 3, 2, 2 and 1 in six hours, of which the two 2s share an object.
        ("1h 2h 2x3h 6h", 4, 1, 2, "for the fastest worker to make two"),
        ("4h 2x5h 3x6h", 6, 1, F(60, 11), "stop halfway"),
        # In ticks of two hours, a denominator up to 16 has nothing from 20/21 to 1.
        ("8x1h 5x2h", 20, 2, 2, "for the fastest worker to make two"),
        ("8x1h 5x2h", 41, 2, 4, "simple fraction"),
        ("8x1h 5x2h", 13, 5, F(26, 21), "the optimum"),
    ],
)
def test_bounds_worked_by_hand_give_their_reasons(team, objects, halts, makespan, says):
    proof = Bounds(problem_of(team, objects)).proof(halts)
    assert proof.makespan == makespan
    assert says in proof.reason


@cache
def game_values(order):
    """By brute force, the value of every game that a square matrix up to this order decides."""
    if order == 1:
        return {F(1)}
    rows = np.array([[row >> at & 1 for at in range(order)] for row in range(1, 2**order - 1)])
    matrices = rows[np.array(list(combinations(range(len(rows)), order)))].astype(float)
    inverses = np.linalg.inv(matrices[abs(np.linalg.det(matrices)) > 0.5])
    lengths, weights = inverses.sum(axis=2), inverses.sum(axis=1)
    sums = lengths[np.minimum(lengths, weights).min(axis=1) > -1e-9].sum(axis=1)
    return game_values(order - 1) | {F(1 / total).limit_denominator(99) for total in set(sums)}


@pytest.mark.parametrize("intervals", range(1, 6))
def test_the_least_share_is_the_next_value_of_any_game(intervals):
    values = game_values(intervals)
    for fast in range(1, 25):
        for slow in range(1, 25):
            expected = min(value for value in values if value >= F(slow, fast + slow))
            assert least_share(fast, slow, intervals) == expected, (fast, slow)


@given(st.fractions(0, 20, max_denominator=200), st.integers(1, 30), st.integers(1, 30))
def test_the_greatest_odds_are_those_of_a_full_list(limit, most, widest):
    pairs = ((e, d) for e in range(most + 1) for d in range(1, most + 1) if abs(e - d) <= widest)
    expected = max(odds for odds in (F(*pair) for pair in pairs) if odds <= limit)
    assert greatest_odds(limit, most, widest) == expected


@pytest.mark.slow
def test_an_exact_solver_never_beats_the_bound_and_often_meets_it():
    random, met = Random(3), 0
    for _ in range(20):
        times = random.sample(range(2, 8), random.randint(1, 3))
        team = " ".join(f"{random.randint(1, 2)}x{time}h" for time in times)
        problem, halts = problem_of(team, random.randint(3, 4)), random.choice([1, 1, 2])
        exact = least_makespan(problem.team, problem.objects, halts)
        bound = Bounds(problem).makespan(halts)
        assert bound <= exact * (1 + 1e-5), (team, problem.objects, halts)
        met += problem.optimum < bound >= exact * (1 - 1e-5)
    assert met >= 5


@pytest.mark.parametrize(
    ("team", "halts", "total"),
    [
        ("180x1h 53x2h", 3, F(407, 350)),
        ("8x1h 5x2h", 5, F(26, 21) + F(6, 200)),
        ("100x1h 99x2h", 1, F(4, 3) + F(2, 200)),
        ("1000000000x1h 1x2h", 10, F(22, 21) + F(11, 200)),
    ],
)
def test_totals_that_are_proved_least_at_eighteen_seconds(team, halts, total):
    plan = solve(team, handover="18s")
    assert (plan.halts, plan.total_time, plan.total_time_proved) == (halts, total, True)


@settings(max_examples=40)
@given(small_problems(), st.sampled_from([0, F(1, 1000), F(1, 20)]), st.none() | st.integers(0, 6))
def test_the_bound_on_total_time_is_the_least_over_all_halts_within_the_cap(problem, cost, cap):
    bounds = Bounds(type(problem)(problem.team, problem.objects, cost, cap))
    allowed = range(1 + (bounds.halts if cap is None else cap))
    assert bounds.total_time == min(bounds.makespan(h) + (h + 1) * cost for h in allowed)


def test_among_too_many_halts_to_try_the_bound_on_total_time_stays_below_the_least():
    cost = F(1, 2 * 10**16)
    bound = Bounds(problem_of("1000000000x1h 1x2h", handover=cost)).total_time
    least = 1 + F(1, 2 * 10**8 - 1) + 10**8 * cost
    assert 1 + (least - 1) * F(999, 1000) < bound <= least


def test_a_proof_holds_for_fewer_halts_too_and_raises_every_bound():
    problem = problem_of("20m 30m 45m", 10, handover=F(1, 100))
    bounds = Bounds(problem, (Proof(2, F(8, 5), "Because."),))
    assert [bounds.makespan(halts) for halts in (1, 2, 3)] == [F(8, 5), F(8, 5), problem.optimum]
    assert bounds.reasons == ("Because. So the optimum needs at least 3 stops.",)
    assert bounds.total_time == problem.optimum + F(4, 100)
