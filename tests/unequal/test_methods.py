"""Every method for objects of unequal size, against slow and separate checks."""

from fractions import Fraction as F
from itertools import accumulate, pairwise
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from problems import teams
from solved_orders import SOLVED
from whistlestop import Group, InputError, Lot, Order, Team, compare, frontier, solve
from whistlestop.errors import LimitError


def orders(most=4, lots=5):
    sizes = st.builds(F, st.integers(1, 20), st.integers(1, 2))
    return st.builds(
        Order, st.lists(st.builds(Lot, st.integers(1, most), sizes), min_size=2, max_size=lots)
    )


def equal_teams():
    return st.builds(lambda agents: Team([Group(agents, F(3, 2))]), st.integers(1, 6))


def listed(team, order):
    speeds = [1 / group.time for group in team.groups for _ in range(group.count)]
    return speeds, [lot.size for lot in order.lots for _ in range(lot.count)]


def optimum_by_formula(team, order):
    speeds, sizes = (sorted(values, reverse=True) for values in listed(team, order))
    return max(work / sum(speeds[:k]) for k, work in enumerate(accumulate(sizes), 1))


def least_by_trying_every_assignment(team, order):
    speeds, sizes = listed(team, order)
    loads = {(0,) * len(speeds)}
    for size in sizes:
        loads = {
            (*loaded[:i], loaded[i] + size, *loaded[i + 1 :])
            for loaded in loads
            for i in range(len(speeds))
        }
    return min(
        max(work / speed for work, speed in zip(loaded, speeds, strict=True)) for loaded in loads
    )


def test_the_textbook_example():
    plans = compare(speeds="2 1 2", order="7 5 3")
    optimal = {"best", "fewest", "splice", "level", "none"}
    assert plans.keys() == optimal | {"list", "lpt", "spt"}
    assert {plans[method].makespan for method in optimal} == {F(7, 2)}
    assert (plans["fewest"].halts, plans["fewest"].proved, plans["best"].team.unit) == (0, True, "")
    assert plans["best"].order.bottleneck(plans["best"].team) == (1, 7, 1, 2)


@pytest.mark.parametrize(("speeds", "sizes", "optimum", "dealt"), SOLVED)
def test_none_is_the_true_minimum_and_says_so(speeds, sizes, optimum, dealt):
    plan = solve(speeds=speeds, order=sizes, method="none")
    assert (plan.optimum, plan.makespan, plan.halts) == (F(optimum), F(dealt), 0)
    assert plan.makespan_proved
    check_leg_by_leg(plan)


@pytest.mark.parametrize(("speeds", "sizes", "optimum", "dealt"), SOLVED)
def test_fewest_needs_under_a_halt_an_agent_for_these(speeds, sizes, optimum, dealt):
    plan = solve(speeds=speeds, order=sizes, method="fewest", effort=0.1)
    assert plan.makespan == F(optimum)
    assert (plan.halts == 0) == (optimum == dealt)
    assert plan.halts < len(speeds.split())
    check_leg_by_leg(plan)


@pytest.mark.parametrize("seed", range(12))
def test_none_proves_other_orders_of_that_size(seed):
    chance = Random(seed)
    speeds = [chance.randint(1, 5) for _ in range(chance.randint(6, 8))]
    sizes = [chance.randint(20, 200) for _ in range(chance.randint(18, 30))]
    assert solve(speeds=speeds, order=sizes, method="none").makespan_proved


@pytest.mark.slow
def test_none_agrees_with_trying_every_assignment_of_sizes_that_are_close():
    chance = Random(0)
    for _ in range(25):
        speeds = [chance.randint(1, 3) for _ in range(3)]
        plan = solve(speeds=speeds, order=chance.choices(range(20, 45), k=8), method="none")
        assert plan.makespan == least_by_trying_every_assignment(plan.team, plan.order)
        assert plan.makespan_proved


def test_longest_first_is_only_a_start():
    plans = [solve("2x1h", order="3 3 2 2 2", method="none", effort=effort) for effort in (0, 1)]
    assert [(plan.makespan, plan.makespan_proved) for plan in plans] == [(7, False), (6, True)]


@given(teams(2, 2), orders(2, 4))
def test_none_agrees_with_trying_every_assignment(team, order):
    plan = solve(team, order=order, method="none")
    assert plan.makespan == least_by_trying_every_assignment(team, order)
    assert plan.makespan_proved
    assert (solve(team, order=order, effort=0.02).halts == 0) == plan.is_optimal
    check_leg_by_leg(plan)


@pytest.mark.slow
@settings(max_examples=150)
@given(teams(4, 4) | equal_teams(), orders(6, 6))
def test_the_rules_reach_the_optimum_and_fewest_is_never_worse(team, order):
    names = ["splice", "level", "fewest", *["mcnaughton"] * (len(team.types) == 1)]
    plans = {name: solve(team, order=order, method=name, effort=0.02) for name in names}
    for plan in plans.values():
        assert plan.makespan == optimum_by_formula(team, order)
        check_leg_by_leg(plan)
    assert plans["fewest"].halts == min(plan.halts for plan in plans.values())
    if len(order.sizes) > 1:
        assert plans["splice"].preemptions <= 2 * (team.agents - 1)
        assert plans["fewest"].halts <= 2 * (team.agents - 1)
    if "mcnaughton" in plans:
        assert plans["mcnaughton"].preemptions <= team.agents - 1


@given(teams(3, 3), orders())
def test_in_the_level_rule_each_phase_ends_with_the_work_left_that_it_says(team, order):
    plan = solve(team, order=order, method="level")
    assert plan.working.steps[-1].end == plan.makespan
    for phase in plan.working.steps:
        assert all(upper.left > lower.left for upper, lower in pairwise(phase.levels))
        for each in phase.levels:
            numbers = [n for span in each.numbers(plan.problem) for n in span]
            left = {plan.size_of(n) * (1 - plan.progress(n, phase.end)) for n in numbers}
            assert len(numbers) == each.objects
            assert left == {each.left - each.rate * (phase.end - phase.start)}


def test_the_level_rule_by_hand():
    # The 10 falls at 3 and the 9 at 2 until both are 7; they fall at 5/2 to meet the third at 2.
    plan = solve(speeds="3 2 1", order="10 9 5", method="level")
    ends = [(phase.end, len(phase.levels)) for phase in plan.working.steps]
    assert ends == [(1, 3), (3, 2), (4, 1)]


def test_mcnaughton_wraps_in_the_order_given():
    plan = solve(speeds="1 1 1", order="4 5 3 6 3", method="mcnaughton")
    gantt = [[(leg.object, leg.end) for leg in plan.agent_legs(agent)] for agent in (1, 2, 3)]
    assert gantt == [[(1, 4), (2, 7)], [(2, 2), (3, 5), (4, 7)], [(4, 4), (5, 7)]]
    assert plan.working == ("mcnaughton", ((1, 2, 3, 2), (2, 4, 2, 4)))


@pytest.mark.parametrize(("team", "method"), [("3x1h", "mcnaughton"), ("2x1h 3x2h", "level")])
@pytest.mark.parametrize("objects", [1, 2, 5, 7, 12])
def test_the_textbook_rules_take_equal_orders(team, method, objects):
    plan = solve(team, objects, method=method)
    assert plan.is_optimal
    assert plan.order is None
    check_leg_by_leg(plan)


@pytest.mark.parametrize(
    ("method", "why"),
    [
        ("mcnaughton", "one speed"),
        *((name, "one size") for name in ("euclidean", "rounds", "cyclic")),
    ],
)
def test_a_method_that_does_not_apply_says_why(method, why):
    with pytest.raises(InputError, match=why):
        solve("1h 2h", order="2 3", method=method)


@pytest.mark.parametrize("method", ["best", "euclidean", "cyclic", "splice", "none", "greedy"])
def test_an_order_of_one_size_gets_the_plan_of_equal_objects(method):
    plain = solve("8x3h 5x6h", method=method)
    sized = solve("8x1h 5x2h", order="Vase: 4x3, Urn: 9x3", method=method)
    assert (sized.cohorts, sized.proved, sized.optimum) == (
        plain.cohorts,
        plain.proved,
        plain.optimum,
    )
    assert solve("8x3h 5x6h", order="13x1", method=method) == plain
    check_leg_by_leg(sized)


def test_equal_agents_need_two_halts_or_none():
    plan = solve(speeds="1 1", order="3 3 2")
    assert (plan.makespan, plan.halts, plan.proved) == (4, 2, True)
    assert "One stop is no help" in " ".join(plan.why_not_fewer)


@pytest.mark.parametrize("method", ["best", "splice", "none", "level"])
@pytest.mark.parametrize("team", ["1h 2h 3h", "1000003x1h 999983x2h", "1e9x1h 7x2h 1e5x3h"])
def test_counts_cost_nothing(team, method):
    plan = solve(team, order="1e9x1 1e6x3", method=method, effort=0.05)
    assert plan.is_optimal or method == "none"
    assert len(plan.cohorts) < 200


@pytest.mark.slow
@settings(max_examples=15)
@given(teams(2, 3), orders(3, 5), st.fractions(0, 1, max_denominator=20))
def test_the_frontier_is_a_staircase_and_best_is_its_least_point(team, order, handover):
    asked = {"order": order, "handover": handover, "effort": 0.05}
    points = frontier(team, **asked)
    assert points[0].halts == 0
    assert points[-1].makespan == optimum_by_formula(team, order)
    assert all(a.halts < b.halts and a.makespan > b.makespan for a, b in pairwise(points))
    for point in points:
        check_leg_by_leg(point)
    assert solve(team, **asked).total_time <= min(point.total_time for point in points)
    if len(order.sizes) > 1:
        middle = points[len(points) // 2]
        capped = solve(team, **asked, max_halts=middle.halts)
        assert capped.halts <= middle.halts
        assert capped.total_time <= middle.total_time


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        ({"team": "5000x1h", "order": range(1, 3000)}, "too many for 5,000 workers"),
        ({"team": "1h 2h", "order": range(1, 300), "method": "level"}, "up to 200 distinct sizes"),
        ({"team": "1e6x1h", "order": "1e7x2 1x1", "method": "mcnaughton"}, "up to 20,000 workers"),
    ],
)
def test_past_a_limit_an_order_is_refused(asked, message):
    with pytest.raises(LimitError, match=message):
        solve(**asked)
