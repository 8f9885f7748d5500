import pytest

from by_leg import check_leg_by_leg
from by_milp import least_makespan
from problems import problem_of, solved
from whistlestop.model.proof import Proof
from whistlestop.progress import results
from whistlestop.search.exhaustive.least_makespan import quickest
from whistlestop.verifier import verified


def least(problem, halts):
    """The last plan and the proofs, starting from the plan with no halt."""
    plan, proofs = solved(problem, "none"), ()
    for outcome in results(quickest(problem, halts, plan.makespan)):
        if isinstance(outcome, Proof):
            proofs += (outcome,)
        else:
            assert (outcome.halts <= halts, outcome.makespan < plan.makespan) == (True, True)
            plan = verified(outcome)
    return plan, proofs


@pytest.mark.slow
@pytest.mark.parametrize(
    ("team", "objects", "halts"),
    [
        ("3x1h", 5, 1),
        ("3x1h", 5, 2),
        ("20m 30m 45m", 5, 1),
        ("3x1h 12h", 4, 2),
        ("9h 8h 12h 4h", 4, 1),
        ("9h 8h 12h 4h", 4, 2),
        ("9h 2x1h 7h", 4, 2),
        ("11h 3x6h 5h", 4, 2),
        ("2x5h 9h 6h 2x3h", 6, 1),
        ("2h 3h 7h 9h", 3, 1),
    ],
)
def test_the_makespan_that_is_proved_least_is_an_exact_solvers(team, objects, halts):
    problem = problem_of(team, objects, effort=10)
    plan, (proof,) = least(problem, halts)
    assert (proof.halts, proof.makespan) == (halts, plan.makespan)
    assert plan.makespan == pytest.approx(least_makespan(problem.team, objects, halts), 1e-5)
    check_leg_by_leg(plan)


def test_a_plan_at_the_optimum_needs_no_proof():
    plan, proofs = least(problem_of("20m 30m 45m", 10), 2)
    assert (plan.is_optimal, proofs) == (True, ())


def test_a_long_order_is_proved_as_its_remainder_is():
    # In three hours the team makes exactly 39 objects with no halt.
    (_, (short,)), (_, (long,)) = (
        least(problem_of("2x20m 2x30m 2x45m 3h", 39 * each + 7), 1) for each in (2, 10**15)
    )
    assert long.makespan - short.makespan == 3 * (10**15 - 2)


def test_a_search_that_is_cut_short_proves_nothing():
    assert least(problem_of("2x20m 3x30m 2x45m", 10, effort=0.1), 3)[1] == ()
