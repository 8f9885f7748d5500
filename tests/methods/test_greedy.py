from collections import Counter
from itertools import pairwise, permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from problems import problem_of, solved, teams
from whistlestop.errors import LimitError, NotApplicable
from whistlestop.methods.solving import improving
from whistlestop.model.problem import Problem
from whistlestop.verifier import verify


def histories(plan):
    """How many objects have each history of types: the plan up to the order of its rows."""
    rows = Counter()
    for cohort in plan.cohorts:
        for size, legs, _ in cohort.each_copy():
            rows[legs] += size
    return rows


def quotas_left(plan, time):
    """For each object, the hours that it still needs with each type."""
    return [
        [
            sum(max(0, leg.end - max(leg.start, time)) for leg in legs if leg.type == kind)
            for kind in range(len(plan.team.types))
        ]
        for legs in histories(plan).elements()
    ]


@given(st.integers(1, 150), st.integers(1, 150))
def test_two_types_give_the_euclidean_scheme_up_to_row_order(first, second):
    team = f"{first}x1h {second}x2h"
    assert histories(solved(team, "greedy")) == histories(solved(team, "euclidean"))


@given(teams())
def test_any_team_gets_a_uniform_scheme(team):
    plan = solved(Problem(team, team.agents), "greedy")
    assert verify(plan).uniform
    check_leg_by_leg(plan)


@given(teams(most=20))
def test_at_every_halt_some_object_has_just_met_a_quota(team):
    plan = solved(Problem(team, team.agents), "greedy")
    last_ends = {
        end for legs in histories(plan) for end in {leg.type: leg.end for leg in legs}.values()
    }
    assert set(plan.halt_times()) <= last_ends


@pytest.mark.parametrize("team", ["3x1h 2x2h 1x3h", "2x1h 3x2h 2x3h", "1x1h 2x2h 2x3h 2x4h"])
def test_no_assignment_would_have_run_longer(team):
    plan = solved(team, "greedy")
    seats = [kind for kind, agents in enumerate(plan.team.quotas) for _ in range(agents)]
    for start, end in pairwise([0, *plan.halt_times(), plan.makespan]):
        left = quotas_left(plan, start)
        runs = (min(map(list.__getitem__, left, order)) for order in set(permutations(seats)))
        assert end - start == max(runs)


def test_a_billion_halts_for_two_types_are_counted():
    assert solved("1000000000x1h 1x2h", "greedy").halts == 10**9


def test_a_scheme_that_must_be_too_long_is_refused_before_any_work():
    with pytest.raises(LimitError, match="Use splice"):
        next(improving(problem_of("1000000000000x1h 3x2h 5x3h"), "greedy"))


@pytest.mark.slow
def test_a_scheme_that_turns_out_too_long_is_refused_after_reporting_progress():
    steps = improving(problem_of("1000000001x1h 1000000000x2h 999999999x3h"), "greedy")
    assert 0 < next(steps).share < 1
    with pytest.raises(LimitError, match="Use splice"):
        list(steps)


def test_other_orders_are_left_to_splice():
    with pytest.raises(NotApplicable, match="one item for each worker"):
        solved("1h 2h", "greedy", 3)
