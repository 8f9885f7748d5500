import ast
from dataclasses import replace
from fractions import Fraction as F
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from whistlestop import Cohort, Leg, Plan, read_order, read_team, solve, verifier, verify
from whistlestop.errors import InvalidPlan
from whistlestop.model.proof import Proof
from whistlestop.progress import as_search, final
from whistlestop.verifier.halts import count_halts

HALF, END = F(2, 3), F(4, 3)


def plan_of(team, *objects):
    return Plan(read_team(team), [Cohort(1, tuple(Leg(*leg) for leg in legs)) for legs in objects])


def test_example_2_6_is_optimal_and_not_uniform():
    plan = plan_of("3 6 4", [(0, 0, 2), (1, 2, 4)], [(1, 0, 2), (0, 2, 4)], [(2, 0, 4)])
    assert verify(plan) == (None, True, False)
    assert (plan.makespan, plan.halts) == (4, 1)


def test_a_sound_plan_need_not_be_optimal_and_starting_afresh_is_no_halt():
    plan = plan_of("1 2", [(0, 0, 1)], [(0, 1, 2)])
    assert verify(plan) == (None, False, False)
    assert plan.halts == 0


def test_going_to_the_shelf_and_coming_back_are_two_halts():
    assert plan_of("1", [(0, 0, F(1, 2)), (0, 1, F(3, 2))]).halts == 2


@pytest.mark.parametrize(
    ("objects", "fault"),
    [
        ([], "no items"),
        ([[]], "Cohort 1 has no legs"),
        ([[(2, 0, 1)]], "a type that the team does not have"),
        ([[(-1, 0, 2)]], "a type that the team does not have"),
        ([[(0, 0.0, 1.0)]], "not an exact fraction"),
        ([[(0, -1, 0)]], "Item 1 is started before time 0"),
        ([[(0, 0, 2), (0, 3, 2)]], "Item 1 has a leg from 3 h that ends at 2 h"),
        ([[(0, 0, 1)], [(1, 0, 1)]], "Item 2 is only 1/2 built"),
        ([[(0, 0, END)]], "Item 1 is overbuilt: it gets 4/3"),
        ([[(0, 0, HALF), (1, 0, HALF)]], "Item 1 is in two places"),
        ([[(0, 0, 1)], [(0, F(1, 2), F(3, 2))]], "at 1/2 h, 2 items are with the 1 h type"),
    ],
)
def test_a_broken_plan_has_its_first_fault_named(objects, fault):
    verdict = verify(plan_of("1 2", *objects))
    assert not verdict
    assert fault in verdict.fault


def test_a_fault_in_the_last_of_a_billion_copies_is_found():
    run = Cohort(1, (Leg(0, F(0), F(1), F(1), 1 - F(1, 10**30)),), 10**9)
    assert "Item 1000000000 is only" in verify(Plan(read_team("1"), [run])).fault


def test_a_clash_in_the_middle_of_a_billion_copies_is_found():
    run = Cohort(1, (Leg(0, F(0), F(1), F(1), F(1)),), 10**9)
    intruder = Cohort(1, (Leg(0, F(12345), F(12346)),))
    assert "at 12345 h, 2 items" in verify(Plan(read_team("1"), [run, intruder])).fault


@given(
    st.lists(
        st.tuples(st.integers(0, 12), st.integers(-3, 3), st.integers(1, 5), st.integers(1, 2)),
        min_size=1,
        max_size=4,
    )
)
def test_loads_of_families_agree_with_counting_every_copy(families):
    cohorts = [
        Cohort(size, (Leg(0, F(12 + start), F(14 + start), F(step), F(step)),), copies)
        for start, step, copies, size in families
    ]
    starts = [
        12 + s + k * step
        for s, step, copies, size in families
        for k in range(copies)
        for _ in range(size)
    ]
    fits = all(sum(start <= time < start + 2 for start in starts) <= 3 for time in starts)
    assert bool(verify(Plan(read_team("3x2h"), cohorts))) == fits


@given(st.data())
def test_any_one_change_to_an_optimal_plan_is_caught(data):
    plan = solve(
        "8x1h 5x2h 2x3h", method=data.draw(st.sampled_from(["cyclic", "splice"])), effort=0
    )
    cohorts = list(plan.cohorts)
    index = data.draw(st.integers(0, len(cohorts) - 1))
    legs = list(cohorts[index].legs)
    at = data.draw(st.integers(0, len(legs) - 1))
    field = data.draw(st.sampled_from(["type", "start", "end"]))
    value = (legs[at].type + 1) % 3 if field == "type" else getattr(legs[at], field) + F(1, 10**9)
    legs[at] = legs[at]._replace(**{field: value})
    cohorts[index] = cohorts[index]._replace(legs=tuple(legs))
    assert not verify(replace(plan, cohorts=cohorts))


@pytest.mark.parametrize(
    ("team", "method", "places"),
    [
        ("3x1h 1x2h", "cyclic", 2),
        ("3x1h 1x2h", "euclidean", -1),
        ("2x1h 1x2h", "none", 1),
        ("3x1h 2x2h", "euclidean", 1),
    ],
)
def test_a_rotation_that_the_legs_do_not_follow_is_a_fault(team, method, places):
    assert "does not fit" in verify(replace(solve(team, method=method), rotation=places)).fault


def test_a_faulty_method_gets_no_plan_past_solve(monkeypatch):
    monkeypatch.setattr(
        "whistlestop.constructions.cyclic.plan", lambda _: plan_of("1 2", [(0, 0, 1)], [(1, 0, 1)])
    )
    with pytest.raises(InvalidPlan, match="only 1/2 built"):
        solve("1 2", method="cyclic")


def test_the_verifier_imports_nothing_of_the_methods_nor_the_models_count_of_halts():
    trees = [ast.parse(path.read_text()) for path in Path(verifier.__file__).parent.glob("*.py")]
    nodes = (node for tree in trees for node in ast.walk(tree))
    imported = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    ours = {name.removeprefix("whistlestop.") for name in imported if "whistlestop" in name}
    others = {name for name in ours if not name.startswith("verifier.")}
    assert others == {
        "errors",
        "model.cohort",
        "model.plan",
        "model.schedule",
        "numerals",
        "progress",
    }


def test_a_plan_that_hides_its_halts_is_refused(monkeypatch):
    cohorts = solve("8x1h 5x2h", method="euclidean").cohorts
    monkeypatch.setattr("whistlestop.model.plan._changeovers", lambda _: ())
    fault = verify(Plan(read_team("8x1h 5x2h"), cohorts)).fault
    assert fault == "The plan gives 0 stops, but its legs have 5."


@pytest.mark.parametrize(
    ("method", "proof"),
    [
        ("euclidean", Proof(5, F(26, 21), "", strict=True)),
        ("euclidean", Proof(7, F(5, 4), "")),
        ("none", Proof(0, F(2), "", strict=True)),
        ("none", Proof(3, F(3), "")),
    ],
)
def test_a_plan_that_beats_a_bound_that_it_claims_is_refused(method, proof):
    plan = solve("8x1h 5x2h", method=method)
    assert "the plan beats" in verify(replace(plan, proofs=(proof,))).fault
    assert verify(replace(plan, proofs=(Proof(plan.halts, plan.makespan, ""),)))


def test_a_false_bound_on_halts_stops_the_plan_that_beats_it(monkeypatch):
    monkeypatch.setattr(Plan, "halts_lower_bound", 6)
    with pytest.raises(InvalidPlan, match="beats its own bound of 6 stops"):
        solve("8x1h 5x2h", method="euclidean")


def test_two_touching_legs_with_one_agent_are_no_halt():
    plan = plan_of("1", [(0, 0, F(1, 2)), (0, F(1, 2), 1)])
    assert verify(plan).optimal
    assert (plan.halts, plan.preemptions, plan.proved) == (0, 0, True)
    check_leg_by_leg(plan)


def test_legs_that_touch_in_only_one_copy_of_a_family_halt_in_the_others():
    legs = Leg(0, F(0), F(1, 2), F(5), F(5)), Leg(0, F(1, 2), F(1), F(6), F(6))
    plan = Plan(read_team("1"), [Cohort(1, legs, 3)])
    assert verify(plan)
    assert list(plan.halt_times()) == [F(11, 2), F(13, 2), F(21, 2), F(25, 2)]
    check_leg_by_leg(plan)


@given(
    st.lists(
        st.tuples(
            st.integers(0, 40), st.sampled_from([-6, -4, 0, 2, 3, 4, 5]), st.integers(1, 200)
        ),
        min_size=1,
        max_size=6,
    )
)
def test_the_count_of_halts_agrees_with_listing_every_copy(families):
    cohorts = [
        Cohort(1, (Leg(0, 0, F(at, 2), 0, F(step)), Leg(1, F(at, 2), 9999, F(step), 0)), copies)
        for at, step, copies in families
    ]
    listed = {F(at, 2) + k * step for at, step, copies in families for k in range(copies)}
    assert final(as_search(count_halts(Plan(read_team("1 2"), cohorts)))) == len(listed)


@pytest.mark.parametrize(
    ("order", "cohorts", "fault"),
    [
        ("2 1", [(1, 0, 2), (1, 2, 3)], None),
        ("2 1", [(1, 0, 1), (1, 1, 3)], "Item 1 is only 1/2 built"),
        ("2 1", [(1, 0, 2)], "makes 1 item, and its order is for 2"),
        ("1 2 1", [(3, 0, 1)], "Items 1 and 2 are in one cohort, but differ in size"),
        ("A: 2, B: 2", [(2, 0, 2)], None),
    ],
)
def test_each_object_must_get_its_own_size(order, cohorts, fault):
    cohorts = [Cohort(size, (Leg(0, F(start), F(end)),)) for size, start, end in cohorts]
    verdict = verify(Plan(read_team("3x1h"), cohorts, order=read_order(order)))
    assert verdict.fault is None if fault is None else fault in verdict.fault


def test_a_large_plan_is_verified_with_pauses():
    team = " ".join(f"2x{minutes}m" for minutes in range(1, 61))
    assert len(list(verifier.verifying(solve(team, method="cyclic", reduce=False)))) > 3
