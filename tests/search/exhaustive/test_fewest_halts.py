"""small-teams.csv has the fewest halts that a separate search found, written in C++ with floats."""

import csv
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings

from by_leg import check_leg_by_leg
from by_milp import least_makespan
from problems import problem_of, small_problems, solved
from whistlestop import solve
from whistlestop.progress import as_search, final, results
from whistlestop.search.exhaustive.branching import BranchingSearch
from whistlestop.search.exhaustive.chains import ChainModel
from whistlestop.search.exhaustive.fewest_halts import solve_exactly
from whistlestop.search.exhaustive.grid_search import grid_search
from whistlestop.search.exhaustive.resumable import Resumable
from whistlestop.verifier import verified

ROWS = list(csv.DictReader(Path(__file__).with_name("small-teams.csv").read_text().splitlines()))


def settled(problem):
    """From a poor plan, so that the search has all the finding to do."""
    start = solved(replace(problem, effort=0), "splice")
    return [start, *map(verified, results(solve_exactly(problem, start)))][-1]


def fewest_by_trees(problem):
    """With no help from any other bound or plan."""
    chains = ChainModel(problem)
    for intervals in range(1, 8):
        run = Resumable(BranchingSearch(chains, intervals).search())
        run.turn(10**9)
        if run.solution:
            plan = verified(chains.plan(run.solution))
            assert (plan.is_optimal, plan.halts) == (True, intervals - 1)
            return plan.halts
    return None


def test_a_student_with_three_agents_is_told_that_two_halts_are_fewest():
    plan = settled(problem_of("20m 30m 45m", 10))
    assert (plan.halts, plan.proved) == (2, True)
    assert "Every plan with 1 stop" in plan.why_not_fewer[0]
    check_leg_by_leg(plan)


@pytest.mark.slow
def test_the_default_finds_the_fewest_for_every_small_team_and_proves_it():
    plans = [solve(row["team"], int(row["objects"])) for row in ROWS]
    assert [plan.halts for plan in plans] == [int(row["fewest"]) for row in ROWS]
    assert all(plan.proved for plan in plans)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("team", "objects", "effort"),
    [
        ("25m 2x40m 45m 3x90m", 20, 1),
        ("3x10m 2x45m 60m 90m", 10, 10),
        ("2x10m 3x20m 25m 45m", 10, 10),
    ],
)
def test_a_rare_plan_of_four_halts_is_found(team, objects, effort):
    plan = solve(team, objects, effort=effort)
    assert (plan.halts, plan.proved) == (4, True)
    check_leg_by_leg(plan)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("team", "objects"),
    [
        ("2x1h", 5),
        ("3x1h", 5),
        ("2h 3h", 4),
        ("2x2h 5h", 4),
        ("20m 30m 45m 60m", 4),
        ("2h 3h 2x7h", 4),
        ("3h 4h 5h 9h 9h", 3),
        ("1h 2h 3h 6h", 5),
    ],
)
def test_an_exact_solver_misses_the_optimum_with_one_halt_less_than_the_trees_need(team, objects):
    problem = problem_of(team, objects)
    halts = fewest_by_trees(problem)
    assert least_makespan(problem.team, objects, halts - 1) > problem.optimum * (1 + 1e-5)


@pytest.mark.parametrize(
    ("fast", "slow", "halts"),
    [
        (1, 1, 1),
        (3, 2, 3),
        (4, 1, 4),
        (5, 3, 4),
        (5, 4, 4),
        (6, 5, 5),
        (9, 8, 5),
        (9 * 10**11, 4 * 10**11, 5),
    ],
)
def test_for_two_types_the_trees_agree_with_the_determinants(fast, slow, halts):
    problem = problem_of(f"{fast}x1h {slow}x2h")
    assert fewest_by_trees(problem) == halts == solved(problem, "splice").halts_lower_bound


@pytest.mark.parametrize(("team", "objects", "halts"), [("1h 2h", 3, 0), ("20m 30m 45m", 50, 1)])
def test_a_tree_finds_the_plans_of_one_interval_and_of_two(team, objects, halts):
    assert fewest_by_trees(problem_of(team, objects)) == halts


@pytest.mark.parametrize("rest", range(1, 19, 3))
def test_a_long_order_needs_the_halts_of_a_short_one_with_the_same_remainder(rest):
    # In three hours the team makes exactly 19 objects with no halt.
    short, long = (settled(problem_of("20m 30m 45m", 19 * each + rest)) for each in (4, 10**15))
    assert (short.proved, long.proved, long.halts) == (True, True, short.halts)


@pytest.mark.slow
@settings(max_examples=40)
@given(small_problems(effort=0.05))
def test_no_proof_rules_out_a_plan_that_another_search_finds(problem):
    rival = solved(replace(problem, effort=0.3), "splice")
    plan = settled(problem)
    assert plan.is_optimal
    assert plan.halts_lower_bound <= min(plan.halts, rival.halts)


@pytest.mark.parametrize(
    ("team", "before", "after"),
    [
        ("61x1h 37x2h 29x3h 12x4h", 2, 5),
        ("180x1h 53x2h 97x3h", 4, 5),
        ("1000003x11h 700001x17h 300007x19h 100003x29h", 2, 5),
    ],
)
def test_the_bound_rises_whatever_the_counts(team, before, after):
    problem = problem_of(team)
    assert solved(replace(problem, effort=0), "splice").halts_lower_bound == before
    assert settled(problem).halts_lower_bound == after


@pytest.mark.parametrize(
    ("team", "objects", "effort"),
    [
        ("100x1h 99x2h", None, 1),
        ("20m 30m 45m", 10, 0),
        (" ".join(f"{minutes}min" for minutes in range(60, 120)), None, 1),
        ("1.0000001h 1.0000003h 1.0000007h", 10**18, 1),
    ],
)
def test_it_spends_nothing_where_it_has_no_chance(team, objects, effort):
    start = solved(problem_of(team, objects, effort=0), "splice")
    assert not start.proved
    assert list(solve_exactly(replace(start.problem, effort=effort), start)) == []


def test_a_search_that_is_cut_short_proves_nothing_more():
    plan = settled(problem_of("20m 25m 30m 40m 45m", 10, effort=0.02))
    assert plan.halts_lower_bound == 3


def test_a_grid_finds_a_plan_whose_tree_is_too_large():
    chains = ChainModel(problem_of("3x1h 4x2h 1x4h", 10))
    plan = verified(chains.plan(final(as_search(grid_search(chains, 5, 100_000)))))
    assert (plan.is_optimal, plan.halts) == (True, 4)
    check_leg_by_leg(plan)
