from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from problems import problem_of, small_problems, solved
from whistlestop.methods.solving import checked
from whistlestop.model.assembly import assemble
from whistlestop.progress import results
from whistlestop.search.splices.splicing import splices


def plans(problem, makespan, width):
    found = results(splices(problem, makespan, width))
    return [checked(problem, assemble(problem, "splice", cohorts)) for cohorts in found]


@given(small_problems(), st.integers(0, 30))
def test_every_plan_ends_by_the_makespan_asked_for(problem, percent):
    makespan = problem.optimum * (1 + Fraction(percent, 100))
    found = plans(problem, makespan, 3)
    assert found
    for plan in found:
        assert plan.makespan <= makespan
        check_leg_by_leg(plan)


@pytest.mark.parametrize(
    ("makespan", "halts"), [("2", 0), ("4/3", 1), ("6/5", 2), ("8/7", 3), ("26/23", 6)]
)
def test_a_longer_makespan_needs_fewer_halts(makespan, halts):
    assert plans(problem_of("180x1h 53x2h"), Fraction(makespan), 0)[-1].halts <= halts


def test_idle_time_is_spent_to_reuse_halts():
    problem = problem_of("412x2h 305x3h 177x5h 106x7h")
    first, *_, last = plans(problem, problem.optimum * Fraction(101, 100), 4)
    assert last.halts < first.halts


@pytest.mark.parametrize(
    ("team", "objects"),
    [("1000x1h 999x2h 1x3h", 2000), ("1000x1h", 2001), ("1000000001x1h 1000000000x2h 1x3h", 0)],
)
def test_a_fold_turns_a_long_run_into_a_few_halts_a_digit(team, objects):
    problem = problem_of(team, objects)
    assert plans(problem, problem.optimum, 0)[-1].halts > problem.team.agents // 10
    assert solved(problem, "splice").halts <= 2 * problem.objects.bit_length()


def test_a_folded_plan_holds_leg_by_leg():
    plan = solved("60x1h 59x2h 1x3h", "splice")
    assert plan.halts < 20
    check_leg_by_leg(plan)
