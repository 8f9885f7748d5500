"""Who makes how many, set against a count over every leg."""

import random
from collections import Counter, defaultdict
from fractions import Fraction

import pytest

from whistlestop import solve
from whistlestop.errors import NotApplicable
from whistlestop.writing.assignments import duty_lines
from whistlestop.writing.workloads import workloads


def by_leg(plan):
    lots = [at for at, lot in enumerate(plan.problem.lots) for _ in range(lot.count)]
    made = defaultdict(Counter)
    for leg in plan.legs():
        time = plan.team.groups[plan.team.group_of(leg.agent)].time
        lot = lots[leg.object - 1] if plan.order else 0
        made[leg.agent][lot] += (leg.end - leg.start) / time / plan.size_of(leg.object)
    return [dict(made[agent]) for agent in range(1, plan.team.agents + 1)]


def lines(plan, most=9):
    return duty_lines(plan, most)


@pytest.mark.parametrize("method", ["none", "splice", "rounds", "level", "best"])
def test_each_agents_workload_is_the_sum_of_its_legs(method):
    rng, checked = random.Random(method), 0
    for _ in range(30):
        team = " ".join(f"{rng.randint(1, 4)}x{rng.randint(1, 4)}h" for _ in range(3))
        lots = (f"{name}: {rng.choice([1, 2, 5, 130])}x{rng.randint(1, 3)}" for name in "PQR")
        count = rng.choice([rng.randint(1, 20), rng.randint(300, 600)])
        asked = rng.choice([{"objects": count}, {"order": ", ".join(lots)}])
        if method == "level" and ("130" in asked.get("order", "") or count > 20):
            continue
        try:
            plan = solve(team, method=method, handover="20m", effort=0, **asked)
        except NotApplicable:
            continue
        loads = list(workloads(plan))
        got, expected = [load.made for load in loads for _ in range(load.agents)], by_leg(plan)
        if any(load.is_mean for load in loads):
            assert sum(map(Counter, got), Counter()) == sum(map(Counter, expected), Counter())
        else:
            assert got == expected, (team, asked)
            checked += 1
    assert checked >= 5


def test_agents_are_called_by_name_or_else_as_they_were_typed():
    assert lines(solve("50m 80m 2h", 40, method="none")) == [
        "50 min worker: 20 items",
        "80 min worker: 12 items",
        "2 h worker: 8 items",
    ]
    assert lines(solve("30000/h, Old: 2x10000/h", 50_001, method="none")) == [
        "30000/h worker: 30,001 items",
        "Old 1–2: 10,000 items each",
    ]


def test_an_order_is_dealt_out_by_the_names_of_its_objects():
    plan = solve("Ann: 1h, Bo: 2h", order="Lamp: 6, Cup: 3x1", method="none")
    assert lines(plan) == ["Ann: Lamp", "Bo: 3 × Cup"]


def test_the_cost_follows_types_and_a_long_list_counts_the_rest():
    plan = solve("1000000000000x1h 1000000000000x2h 3h", 10**18, method="none")
    assert sum(load.agents * load.made[0] for load in workloads(plan)) == 10**18
    assert lines(solve("1000x1h 2h 3h", method="cyclic"), 1)[1:] == ["and 2 more workers"]


def test_a_plan_with_too_many_halts_to_follow_gives_the_mean_of_each_type():
    plan = solve("5000x1h 2h", order="5001x2", method="euclidean")
    assert [(load.made, load.is_mean) for load in workloads(plan)] == [
        ({0: Fraction(10002, 10001)}, True),
        ({0: Fraction(5001, 10001)}, False),
    ]


def test_one_of_a_plural_is_singular_and_one_lot_is_counted_in_items():
    plan = solve("2 runners", order="Pot: 3x1", method="none")
    assert [line.split(" (")[0] for line in lines(plan)] == [
        "runner 1: 2 items",
        "runner 2: 1 item",
    ]
    assert lines(solve("A: 1h, B: 2h", order="Pot: 2x1"))[1] == "B: 66.7% of one Pot"
