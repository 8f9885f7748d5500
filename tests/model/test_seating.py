from collections import Counter
from fractions import Fraction as F

import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from whistlestop import InputError, solve
from whistlestop.model import blocks, seating

plans = st.builds(
    lambda counts, objects, method: solve(
        " ".join(f"{count}x{F(time + 2, 2)}h" for time, count in enumerate(counts)),
        objects,
        method=method,
        effort=0,
    ),
    st.lists(st.integers(1, 12), min_size=1, max_size=3),
    st.none() | st.integers(1, 250),
    st.sampled_from(["splice", "rounds", "none", "fewest"]),
)


def drawn_legs(plan, drawn):
    """(object, type, seat, start, end) for each leg of each object in the blocks."""
    return [
        (first + copy * cohort.size + place, leg.type, seat + place, leg.start, leg.end)
        for first, cohort, seats in drawn
        for copy in range(cohort.copies)
        for leg, seat in zip(cohort.part(copy).legs, seats, strict=True)
        for place in range(cohort.size)
    ]


@given(plans)
def test_blocks_hold_exactly_the_legs_of_the_plan(plan):
    check_leg_by_leg(plan)
    drawn, numbered = blocks.blocks_of(plan)
    true = [(leg.object, *plan.team.seat_of(leg.agent), *leg[2:]) for leg in plan.legs()]
    if numbered:
        assert sorted(drawn_legs(plan, drawn)) == sorted(true)
    else:
        assert {leg[0] for leg in drawn_legs(plan, drawn)} == {leg[0] for leg in true}


def test_seats_too_scattered_to_list_are_traced_to_the_same_agents(monkeypatch):
    listed = list(solve("50x1h 49x2h", method="fewest", effort=0).legs())
    monkeypatch.setattr(seating, "_MAX_STRETCHES", 0)
    plan = solve("50x1h 49x2h", method="fewest", effort=0)
    assert list(plan.legs()) == listed
    drawn, numbered = blocks.blocks_of(plan)
    assert not numbered
    legs = drawn_legs(plan, drawn)
    for time in [0, *plan.halt_times()]:
        seats = Counter(leg[1:3] for leg in legs if leg[3] <= time < leg[4])
        assert seats == Counter((kind, s) for kind, k in enumerate((50, 49)) for s in range(k))


def test_any_one_of_a_trillion_objects_has_its_legs_at_once():
    plan = solve("8x1h 5x2h", 10**12, method="splice")
    for number in (1, 10**11 + 7, 10**12):
        hours = [
            (leg.end - leg.start) / (1 if leg.agent <= 8 else 2) for leg in plan.object_legs(number)
        ]
        assert sum(hours) == 1
        assert (plan.progress(number, F(0)), plan.progress(number, plan.makespan)) == (0, 1)


def test_there_is_no_object_or_agent_outside_the_plan():
    plan = solve("1h 2h")
    with pytest.raises(InputError, match="no item 3"):
        plan.object_legs(3)
    with pytest.raises(InputError, match="no worker 0"):
        plan.agent_legs(0)
