from dataclasses import replace
from fractions import Fraction as F
from itertools import pairwise

import pytest
from hypothesis import given, settings

from by_leg import check_leg_by_leg
from by_milp import least_makespan
from problems import problem_of, small_problems, solved
from whistlestop.methods.frontier import points
from whistlestop.methods.tradeoff import least
from whistlestop.progress import final, results
from whistlestop.search.tradeoff import caps


def frontier(*args, **choices):
    return {plan.halts: plan.makespan for plan in final(points(problem_of(*args, **choices)))}


def within(found, halts):
    return min(makespan for count, makespan in found.items() if count <= halts)


@pytest.mark.parametrize(("team", "objects"), [("4x1h", 4), ("1h 2h", 3), ("1h 2h", 1)])
def test_an_order_that_needs_no_halt_has_one_point(team, objects):
    assert frontier(team, objects) == {0: problem_of(team, objects).optimum}


def test_the_papers_thirteen_agents():
    assert frontier("8x1h 5x2h") == {0: 2, 1: F(4, 3), 3: F(5, 4), 5: F(26, 21)}


@pytest.mark.slow
def test_the_papers_233_agents():
    # Each is the makespan when no object is slow for more than 1/2, 1/3, 1/4, 3/13, 8/35 of it.
    reachable = {0: 2, 1: F(4, 3), 2: F(6, 5), 3: F(8, 7), 6: F(26, 23), 8: F(35, 31)}
    found = frontier("180x1h 53x2h")
    assert [halts for halts in reachable if within(found, halts) > reachable[halts]] == []
    assert within(found, 10) == F(466, 413)


@pytest.mark.parametrize(
    ("team", "objects", "most"),
    [
        ("3x1h", 5, 2),
        ("8h 10h", 5, 2),
        ("2x10h 2h", 3, 2),
        ("2x10h 2h", 4, 2),
        ("3x1h 12h", 4, 3),
        ("2x7h 10h", 4, 3),
        ("8h 11h 2x7h", 4, 2),
        ("9h 8h 12h 4h", 4, 2),
        ("9h 2x1h 7h", 4, 2),
        ("11h 3x6h 5h", 4, 2),
        ("5h 4h 2x9h", 3, 2),
        ("2x5h 9h 6h 2x3h", 6, 1),
    ],
)
@pytest.mark.slow
def test_small_teams_match_an_exact_solver(team, objects, most):
    found = frontier(team, objects, max_halts=most)
    exact = [least_makespan(problem_of(team).team, objects, halts) for halts in range(most + 1)]
    assert [float(within(found, halts)) for halts in range(most + 1)] == pytest.approx(exact, 1e-5)


def test_a_billion_halts_are_spanned_by_a_few_dozen_points():
    found = frontier("1000000000x1h 1x2h", effort=0)
    assert 20 < len(found) < 50
    assert found.pop(10**9) == F(2 * 10**9 + 2, 2 * 10**9 + 1)
    # Some object is slow for at least the longest of the intervals, and equal ones are best.
    assert found == {halts: F(2 * halts + 2, 2 * halts + 1) for halts in found}


def test_a_long_order_costs_no_more_halts_than_its_remainder():
    # In 105 hours the team makes exactly 994 objects with no halt.
    rounds = 10**15
    short = frontier("17x3h 9x5h 14x7h", 994 + 50, max_halts=2, effort=0.1)
    long = frontier("17x3h 9x5h 14x7h", 994 * rounds + 50, max_halts=2, effort=0.1)
    assert long == {halts: time + 105 * (rounds - 1) for halts, time in short.items()}


def test_a_few_halts_bring_forty_distinct_agents_near_their_optimum():
    problem = problem_of(" ".join(f"{minutes}min" for minutes in range(61, 341, 7)), effort=0)
    plans = final(points(replace(problem, max_halts=10)))
    assert plans[0].makespan > F(14, 10) * problem.optimum
    assert plans[-1].makespan < F(101, 100) * problem.optimum
    check_leg_by_leg(plans[-1])


@pytest.mark.parametrize(
    ("team", "objects"),
    [
        ("0.000000000000001h 3x100000000000000h", 10**18),
        ("1h 1.000000000000000000001h 1.000000000000000000003h", 3),
        ("999999999999999989x3h 11x7h", 10**18),
        ("499999999999999989x3h 333333333333333331x7h", 10**18),
        ("1000000000000x1h", 10**12 + 1),
    ],
)
@pytest.mark.slow
def test_figures_beyond_floats_still_give_verified_plans_up_to_the_optimum(team, objects):
    problem = problem_of(team, objects, effort=0.01)
    assert final(points(problem))[-1].makespan == problem.optimum


@pytest.mark.slow
@settings(max_examples=25)
@given(small_problems(effort=0.02))
def test_every_frontier_is_a_staircase_of_sound_plans_that_only_improves(problem):
    steps = list(points(problem))
    frontiers = list(results(steps))
    shares = [step.share for step in steps if step.found is None]
    assert shares == sorted(shares)
    assert shares[0] >= 0
    assert shares[-1] == 1
    for plans in frontiers:
        assert plans[0].halts == 0
        assert all(a.halts < b.halts and a.makespan > b.makespan for a, b in pairwise(plans))
    for before, after in pairwise(frontiers):
        found = {plan.halts: plan.makespan for plan in after}
        assert all(within(found, plan.halts) <= plan.makespan for plan in before)
    assert frontiers[-1][-1].makespan == problem.optimum
    for plan in frontiers[-1]:
        check_leg_by_leg(plan)


@pytest.mark.parametrize(
    ("team", "objects"), [("41x2h 30x3h 17x5h", None), ("1000x1h 10x2h", 1100), ("300x1h 3h", None)]
)
@pytest.mark.slow
def test_best_capped_at_a_point_does_as_well_with_nothing_remembered(team, objects):
    problem = problem_of(team, objects, effort=0.02)
    some = final(points(problem))[1::3]
    assert len(some) > 1
    for point in some:
        caps._finished.cache_clear()
        plan = solved(replace(problem, max_halts=point.halts), "best")
        assert (plan.halts <= point.halts, plan.makespan <= point.makespan) == (True, True)


@pytest.mark.slow
def test_a_handover_adds_the_point_of_least_total_time():
    # The total is 1 + 1 / (2q - 1) + q / 3600 for q intervals.
    intervals = min(range(1, 200), key=lambda q: F(1, 2 * q - 1) + F(q, 3600))
    problem = problem_of("1000000000x1h 1x2h", handover=F(1, 3600), effort=0)
    assert least(final(points(problem))).halts == intervals - 1
