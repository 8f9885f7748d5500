import pytest
from hypothesis import given, settings

from by_leg import check_leg_by_leg
from problems import problem_of, small_problems, solved
from whistlestop.methods.solving import checked
from whistlestop.model.assembly import assemble
from whistlestop.progress import results
from whistlestop.search.splices import splicing
from whistlestop.search.splices.splicing import widening_search


def improvements(problem, fewer_than=10**9):
    for cohorts in results(widening_search(problem, fewer_than)):
        yield checked(problem, assemble(problem, "fewest", cohorts))


@settings(max_examples=30)
@given(small_problems(effort=0.02))
def test_every_plan_is_optimal(problem):
    plans = list(improvements(problem))
    assert plans
    for plan in plans:
        assert plan.makespan == problem.optimum
        check_leg_by_leg(plan)


@pytest.mark.slow
def test_it_saves_a_halt_on_splice_for_the_eleven_of_example_2_12():
    problem = problem_of("2 3 4 5 6 7 9 10 12 14 15")
    halts = solved(problem, "splice").halts
    assert next(improvements(problem, halts)).halts < halts


def test_two_types_fold_in_fewer_halts_than_the_radix_construction():
    *_, plan = improvements(problem_of("1000000x1h 999999x2h", effort=0.1), 43)
    assert plan.halts <= 34


def test_nothing_is_searched_with_no_effort():
    assert list(widening_search(problem_of("5x1h 4x2h 3x3h", effort=0), 100)) == []


def test_a_huge_order_gets_one_narrow_pass(monkeypatch):
    widths = []
    beam = splicing.beam
    monkeypatch.setattr(splicing, "beam", lambda *given: widths.append(given[1]) or beam(*given))
    *_, plan = improvements(problem_of("180x1h 53x2h 97x3h", 10**12), 100)
    assert (plan.is_optimal, widths) == (True, [1])
