from contextlib import suppress
from dataclasses import replace
from fractions import Fraction as F
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from problems import problem_of, small_problems, solved
from whistlestop.errors import NotApplicable
from whistlestop.methods import METHODS
from whistlestop.methods.frontier import points
from whistlestop.methods.solving import improving
from whistlestop.progress import final, results
from whistlestop.search.tradeoff.caps import CapSearches

EIGHTEEN_SECONDS = F(1, 200)


def rank(plan):
    return plan.total_time, plan.halts


@pytest.mark.parametrize("cap", [None, 100])
def test_with_free_halts_and_no_binding_cap_it_is_fewest(cap):
    problem = problem_of("5x1h 4x2h", max_halts=cap)
    assert solved(problem, "best").cohorts == solved(problem, "fewest").cohorts


def test_four_equal_intervals_beat_the_papers_best_of_section_4_3():
    problem = problem_of("180x1h 53x2h", handover=EIGHTEEN_SECONDS)
    plan = solved(problem, "best")
    assert (plan.halts, plan.total_time) == (3, F(8, 7) + 4 * EIGHTEEN_SECONDS)
    assert plan.total_time < F("1.1629") < F("1.2183") < solved(problem, "euclidean").total_time
    check_leg_by_leg(plan)


def test_the_first_plan_is_already_a_good_one():
    first = next(improving(problem_of("180x1h 53x2h", handover=EIGHTEEN_SECONDS), "best")).found
    assert first.total_time < F("1.2183")


@pytest.mark.parametrize(("cap", "makespan"), [(0, 2), (1, F(4, 3)), (2, F(4, 3)), (4, F(5, 4))])
def test_a_cap_on_halts_is_kept_and_spare_halts_are_not_used(cap, makespan):
    plan = solved(problem_of("8x1h 5x2h", max_halts=cap), "best")
    assert (plan.makespan, plan.halts) == (makespan, {2: 1, 4: 3}.get(cap, cap))


def test_a_tie_in_total_time_goes_to_fewer_halts():
    # One swap saves 2 - 4/3 hours.
    assert solved(problem_of("1h 2h", handover=F(2, 3)), "best").halts == 0
    assert solved(problem_of("1h 2h", handover=F(2, 3) - F(1, 10**20)), "best").halts == 1


@pytest.mark.parametrize("cap", [37, 123_456])
def test_any_cap_is_used_in_full_where_every_halt_gains(cap):
    plan = solved(problem_of("1000000000x1h 1x2h", max_halts=cap, effort=0), "best")
    assert (plan.halts, plan.makespan) == (cap, F(2 * cap + 2, 2 * cap + 1))


def test_a_cheap_handover_is_spent_on_hundreds_of_halts():
    handover = F(1, 10**6)
    plan = solved(problem_of("1000000000x1h 1x2h", handover=handover, effort=0), "best")
    assert plan.total_time == min(F(2 * q, 2 * q - 1) + q * handover for q in range(1, 2000))


@pytest.mark.slow
@settings(max_examples=25)
@given(
    small_problems(effort=0.02),
    st.sampled_from([F(0), F(1, 3600), F(1, 50), F(1, 2)]),
    st.none() | st.integers(0, 8),
)
def test_each_plan_betters_the_last_and_no_method_or_point_beats_the_end(problem, handover, cap):
    problem = replace(problem, handover=handover, max_halts=cap)
    plans = list(results(improving(problem, "best")))
    for before, after in pairwise(plans):
        better_proved = rank(after) == rank(before) and after.proofs != before.proofs
        assert rank(after) < rank(before) or better_proved
    check_leg_by_leg(plans[-1])
    rivals = list(final(points(problem))) if handover or cap is not None else []
    for method in METHODS.keys() - {"best", "capped"}:
        with suppress(NotApplicable):
            rivals.append(solved(problem, method))
    assert rank(plans[-1]) <= min(map(rank, rivals))


def test_a_small_teams_least_total_is_proved_by_trying_every_plan():
    plan = solved(problem_of("20m 30m 45m", 10, handover=F(1, 30)), "best")
    assert (plan.halts, plan.total_time, plan.total_time_proved) == (1, F(5, 3), True)
    assert solved(plan.problem, "none").total_time_lower_bound < plan.total_time


def test_no_cap_that_a_bound_has_settled_is_searched(monkeypatch):
    searched = []
    monkeypatch.setattr(CapSearches, "deep", lambda _, halts: searched.append(halts) or ())
    assert solved(problem_of("180x1h 53x2h", handover=EIGHTEEN_SECONDS), "best").total_time_proved
    assert searched == []
    final(points(problem_of("180x1h 53x2h")))
    assert searched[:2] == [8, 9]


def test_capped_uses_the_halts_allowed_even_where_they_cost_more_than_they_save():
    problem = problem_of("8x1h 5x2h", handover=F(1, 6), max_halts=3)
    plan = solved(problem, "capped")
    assert (plan.halts, plan.total_time) == (3, F(5, 4) + F(4, 6))
    assert solved(problem, "best").halts == 1
