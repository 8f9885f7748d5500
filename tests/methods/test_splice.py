from fractions import Fraction
from math import gcd

import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from problems import problem_of, small_problems, solved, teams
from whistlestop.methods.solving import improving
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import results
from whistlestop.search.tradeoff.bisection import stored_legs
from whistlestop.verifier import verify


@pytest.mark.parametrize(
    ("team", "objects", "most"),
    [
        ("3x1h 4x2h 1x4h", 8, 5),
        ("8h 24h 9h 18h 10h 15h", 6, 1),
        ("2 3 4 5 6 7 9 10 12 14 15", 11, 9),
        ("180x1h 53x2h 97x3h", 330, 13),
        ("412x2h 305x3h 177x5h 106x7h", 1000, 19),
        ("8x1h 5x2h", 20, 7),
        ("180x1h 53x2h", 300, 14),
        ("10007x1h 7919x1.5h 4001x2h 1009x5h 503x8h", 23439, 47),
    ],
)
def test_halts_no_more_than_a_plain_beam_of_twenty(team, objects, most):
    plan = solved(team, "splice", objects)
    assert verify(plan).optimal
    assert plan.halts <= most


def test_three_objects_take_two_hours_with_times_one_and_two():
    plan = solved("1h 2h", "splice", 3)
    assert (plan.makespan, plan.halts) == (2, 0)


@given(small_problems(effort=0.2))
def test_any_small_order_is_made_in_the_least_time(problem):
    plan = solved(problem, "splice")
    times = sorted(group.time for group in problem.team.groups for _ in range(group.count))
    assert plan.makespan == problem.objects / sum(1 / time for time in times[: problem.objects])
    assert plan.halts >= plan.halts_lower_bound
    check_leg_by_leg(plan)


@given(teams(most=10**15), st.integers(1, 10**18))
def test_any_large_order_is_made_in_the_least_time_from_few_records(team, objects):
    plan = solved(Problem(team, objects, effort=0.01), "splice")
    assert verify(plan).optimal
    assert len(plan.cohorts) < 2_000


@given(teams(most=60), st.integers(1, 6))
def test_even_the_first_plan_halts_no_more_than_the_cyclic_scheme(team, factor):
    text = " ".join(f"{group.count * factor}x{group.time}" for group in team.groups)
    problem = problem_of(text, effort=0)
    assert solved(problem, "splice").halts <= problem.objects // gcd(*problem.team.quotas) - 1


@given(st.integers(1, 10**6), st.integers(1, 10**6), st.integers(0, 9), st.integers(1, 4))
def test_two_types_halt_no_more_than_the_euclidean_scheme(first, second, more, factor):
    team = f"{first * factor}x3h {second * factor}x2h" + f" {more * factor}x3h" * (more > 0)
    assert solved(team, "splice").halts <= solved(team, "euclidean").halts


@pytest.mark.parametrize("objects", [72, 36 * 10**12])
def test_an_order_that_whole_objects_fill_needs_no_halt(objects):
    assert solved("3x1h 4x2h 3x3h", "splice", objects).halts == 0


def test_a_trillion_objects_are_stored_like_a_hundred():
    assert stored_legs(solved("8x1h 5x2h", "splice", 10**12)) < 40


@pytest.mark.parametrize("team", ["1000000000x1h 1x2h", "1000000000000x1h 3x2h 5x3h"])
def test_a_long_run_of_halts_is_one_counted_family(team):
    plan = solved(team, "splice")
    assert plan.halts >= 10**9
    assert stored_legs(plan) < 100


def test_the_halts_of_many_long_runs_can_be_counted():
    plan = solved("1000000000000x1h " + " ".join(map(str, range(2, 60))), "splice")
    assert verify(plan).optimal
    assert plan.halts < plan.objects


def test_five_hundred_times_add_no_digits_from_splice_to_splice():
    plan = solved(" ".join(f"{time % 7 + 1}x{time}" for time in range(1, 501)), "splice")
    assert verify(plan).optimal
    # A cut is a multiple of 1 / (s - s') for two speeds, over the makespan's denominator.
    largest = max(leg.end.denominator for cohort in plan.cohorts for leg in cohort.legs)
    assert largest.bit_length() <= 2 * Fraction(plan.makespan).denominator.bit_length()


def test_a_plan_comes_first_and_then_better_ones_with_progress():
    steps = list(improving(problem_of("412x2h 305x3h 177x5h 106x7h"), "splice"))
    halts = [step.halts for step in results(steps)]
    shares = [step.share for step in steps if step.found is None]
    assert isinstance(steps[0].found, Plan)
    assert len(halts) > 1
    assert halts == sorted(set(halts), reverse=True)
    assert shares == sorted(shares)
    assert 0 < shares[0] < shares[-1] <= 1


def test_no_effort_gives_only_the_first_plan():
    assert len(list(improving(problem_of("180x1h 53x2h 97x3h", effort=0), "splice"))) == 1
