from fractions import Fraction as F

import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from whistlestop import Group, InputError, Team, solve, stages, verify
from whistlestop.numerals import decimal

counts = st.integers(1, 45)
times = st.lists(st.fractions(F(1, 4), 9, max_denominator=6), min_size=2, max_size=2, unique=True)


def subtractions(a, b):
    return 1 if a == b else 1 + subtractions(abs(a - b), min(a, b))


def test_example_2_1_swaps_at_40_minutes_and_is_done_at_80():
    plan = solve("1h 2h", method="euclidean")
    assert [time * 60 for time in plan.halt_times()] == [40]
    assert plan.makespan * 60 == 80


def test_example_3_6_takes_17_halts():
    plan = solve("180x1h 53x2h", method="euclidean")
    assert (plan.halts, plan.makespan) == (17, F(466, 413))
    check_leg_by_leg(plan)


def test_example_4_1_has_the_halts_and_the_agents_of_table_2():
    plan = solve("5x2h 8x1h", method="euclidean")
    assert [time / plan.team.atomic_unit for time in plan.halt_times()] == [5, 8, 10, 11, 12]
    agents = plan.matrix().agents
    assert [row[0] for row in agents] == list(range(1, 14))
    assert [row[-1] for row in agents] == [6, 7, 8, 9, 10, 11, 12, 13, 1, 2, 3, 4, 5]
    assert agents[7] == (8, 8, 8, 8, 8, 3, 3, 3, 11, 11, 1, 1, 13)


@pytest.mark.parametrize(
    ("team", "method", "optimum", "total", "excess"),
    [
        ("8x1h 5x2h", "cyclic", "1.2381", "1.3031", "5.3"),
        ("8x1h 5x2h", "euclidean", "1.2381", "1.2681", "2.4"),
        ("180x1h 53x2h", "cyclic", "1.1283", "2.2933", "103"),
        ("180x1h 53x2h", "euclidean", "1.1283", "1.2183", "8"),
    ],
)
def test_section_4_3_total_times_with_an_18_second_handover(team, method, optimum, total, excess):
    plan = solve(team, method=method, handover="18s")
    assert (round(plan.optimum, 4), round(plan.total_time, 4)) == (F(optimum), F(total))
    places = len(excess.partition(".")[2])
    assert decimal(100 * (plan.total_time / plan.optimum - 1), places) == excess


@pytest.mark.parametrize(
    ("team", "halts"),
    [("4x1h", 0), ("3x1h 3x2h", 1), ("1x1h 6x2h", 6), ("6x1h 1x2h", 6), ("16x1h 10x2h", 5)],
)
def test_one_type_equal_counts_a_count_of_one_and_a_common_factor(team, halts):
    plan = solve(team, method="euclidean")
    assert plan.halts == halts
    check_leg_by_leg(plan)


@given(counts, counts, times)
def test_theorem_3_4_the_scheme_is_optimal_with_a_halt_for_each_subtraction(a, b, pair):
    plan = solve(Team([Group(a, pair[0]), Group(b, pair[1])]), method="euclidean")
    check_leg_by_leg(plan)
    assert plan.makespan == (a + b) / (a / pair[0] + b / pair[1])
    assert plan.halts == subtractions(a, b)
    assert verify(plan) == (None, True, True)


@given(counts, counts)
def test_corollary_3_5_and_the_work_records_describe_the_matrix(a, b):
    plan = solve(f"{a}x1h {b}x2h", method="euclidean")
    rows = plan.matrix().rows
    for stage in stages(plan.team):
        end = stage.start + stage.length
        for objects, record in (
            (stage.passive, stage.passive_record),
            (stage.active, stage.active_record),
        ):
            assert {(rows[o - 1][:end].count(1), rows[o - 1][:end].count(0)) for o in objects} == {
                record
            }
        last_halt = stage.start + stage.quotient * stage.divisor
        for j, exchanges in enumerate([1, *[2] * (stage.quotient - 1), 1, 0]):
            for row in (rows[o - 1] for o in stage.set(j)):
                assert sum(row[t] != row[t + 1] for t in range(stage.start, last_halt)) == exchanges
    assert end == a + b


@given(st.lists(st.tuples(st.integers(1, 6), st.sampled_from([1, 2])), min_size=1, max_size=6))
def test_object_i_starts_with_agent_i_however_equal_times_are_interleaved(groups):
    plan = solve(Team([Group(*group) for group in groups]), method="euclidean")
    check_leg_by_leg(plan)
    assert all(next(plan.object_legs(i)).agent == i for i in range(1, plan.objects + 1))


def test_a_billion_halts_are_a_few_cohorts_and_any_legs_come_on_demand():
    plan = solve("1000000000x1h 1x2h", method="euclidean")
    assert (plan.halts, len(plan.cohorts)) == (10**9, 3)
    assert [leg.agent for leg in plan.object_legs(500)] == [500, 10**9 + 1, 499]
    assert [leg.object for leg in plan.agent_legs(499)] == [499, 500]


@pytest.mark.parametrize(
    ("team", "objects", "cause"),
    [("1h 2h 3h", None, "two speeds"), ("1h 2h", 3, "one item for each worker")],
)
def test_it_says_where_it_does_not_apply(team, objects, cause):
    with pytest.raises(InputError, match=cause):
        solve(team, objects, method="euclidean")
