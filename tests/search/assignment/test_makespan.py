"""The search with no handover, against trying every assignment and on large seeded orders."""

from fractions import Fraction as F
from itertools import product
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solved_orders import large_order
from whistlestop import export, solve
from whistlestop.progress import final, results
from whistlestop.search.assignment.makespan import assign


def finish(machine_of, sizes, speeds, free_from):
    loads = {machine: F(0) for machine in machine_of}
    for machine, size in zip(machine_of, sizes, strict=True):
        loads[machine] += size
    return max(free_from[machine] + load / speeds[machine] for machine, load in loads.items())


@st.composite
def instances(draw):
    machines, jobs = draw(st.integers(1, 3)), draw(st.integers(1, 7))

    def some(count, each):
        return draw(st.lists(each, min_size=count, max_size=count))

    digits = draw(st.sampled_from([0, 0, 14]))
    sizes = some(jobs, st.integers(10**digits, 20 * 10**digits).map(lambda n: F(n, 10**digits)))
    speeds = some(machines, st.sampled_from([F(1), F(1), F(2), F(3, 2)]))
    free_from = some(machines, st.sampled_from([F(0), F(0), F(5, 2), F(30)]))
    every = st.just(set(range(machines)))
    only = some(jobs, every | st.sets(st.integers(0, machines - 1), min_size=1))
    return sizes, speeds, free_from, only


@settings(max_examples=200)
@given(instances())
def test_it_finds_and_proves_what_trying_every_assignment_does(instance):
    sizes, speeds, free_from, only = instance
    least = min(finish(choice, sizes, speeds, free_from) for choice in product(*only))
    found = list(results(assign(*instance)))
    for each in found:
        assert all(machine in fits for machine, fits in zip(each.machine_of, only, strict=True))
        assert each.bound <= least <= each.makespan == finish(each.machine_of, *instance[:3])
    assert found[-1].bound == found[-1].makespan


@pytest.mark.parametrize(
    ("kind", "jobs", "machines", "largest"),
    [
        ("even", 100, 25, 1_000),
        ("even", 1_000, 25, 10_000),
        ("close", 100, 25, 1_000),
        ("close", 500, 25, 10_000),
        ("close", 1_000, 10, 1_000),
        ("speeds", 60, 12, 1_000),
        ("speeds", 300, 20, 1_000),
        ("tail", 2_000, 8, 20_000),
    ],
)
def test_orders_like_the_published_benchmarks_meet_their_bound(kind, jobs, machines, largest):
    speeds, sizes = large_order(Random(kind), kind, jobs, machines, largest)
    plan = solve(speeds=speeds, order=sizes, method="none")
    assert (plan.halts, plan.value_proved) == (0, True)
    if kind == "close":
        assert plan.makespan < solve(speeds=speeds, order=sizes, method="none", effort=0).makespan


def test_the_pigeonhole_bound_is_far_above_the_mean_load():
    # One machine has 21 of the 41 jobs, at best the smallest.
    plan = solve(machines=2, order=range(1_000, 1_041), method="none")
    assert (plan.makespan, plan.value_proved) == (sum(range(1_000, 1_021)), True)
    assert "some must go together" in plan.why_not_quicker


def test_durations_of_many_digits_come_within_a_trillionth_and_the_gap_is_said():
    chance = Random(0)
    sizes = [chance.lognormvariate(0, 1) for _ in range(600)]
    plan = solve(speeds=[1, 1, 1.5, 2], order=sizes, method="none", effort=0.2)
    assert 0 < plan.makespan / plan.value_lower_bound - 1 < 1e-12
    assert "less than a billionth over" in " ".join("".join(export(plan, "text")).split())


def test_a_large_order_that_fits_only_some_machines_is_proved():
    chance = Random(1)
    sizes = [F(chance.randint(1, 500)) for _ in range(400)]
    # No one set of machines decides, but the three that the first two sets make up do.
    only = [chance.choice([{0, 1}, {1, 2}, {0, 1}, {1, 2}, set(range(8))]) for _ in sizes]
    free_from = [F(100)] + [F(0)] * 7
    found = final(assign(sizes, [F(1)] * 8, free_from, only))
    confined = sum(size for size, fits in zip(sizes, only, strict=True) if len(fits) == 2)
    assert found.makespan == found.bound == -(-(confined + 100) // 3)
