"""The textbook's rules, against its worked examples and against plain simulations."""

from dataclasses import replace
from fractions import Fraction as F

import pytest

from by_jobs import by_rule, by_small_steps, chain
from job_problems import drawn
from whistlestop import InputError, limits, solve
from whistlestop.model.schedule import Task
from whistlestop.progress import final, results
from whistlestop.scheduling.rules import priority_rule
from whistlestop.scheduling.running import run_checked
from whistlestop.scheduling.solving import schedules

LIST_RULES = ("list", "lpt", "spt", "wspt", "edd", "critical-path")
SIZES = [3, 2, 2, 2, 4, 4, 4, 4, 9]
AFTER = [None, None, None, None, 4, 4, 4, 4, 1]


def ruled(problem, rule):
    return final(run_checked(problem, rule, optimum=False))


@pytest.mark.parametrize(
    ("change", "makespan"),
    [
        ({}, 12),
        ({"machines": 4}, 15),
        ({"order": [size - 1 for size in SIZES]}, 13),
        ({"order": [3, 2, 2, 4, 4, 2, 9, 4, 4], "after": [*[None] * 3, 3, 3, None, 1, 3, 3]}, 14),
        ({"after": [None] * 6 + [4, 4, 1]}, 16),
    ],
)
def test_grahams_anomalies(change, makespan):
    asked = {"machines": 3, "order": SIZES, "after": AFTER} | change
    assert solve(**asked, method="list").value == makespan


def test_a_rule_comes_at_once_and_is_then_set_against_the_optimum():
    problem = solve(machines=2, order="5 5 5", method="lpt").problem
    first, *_, last = results(schedules(problem, "lpt"))
    assert first.tasks == last.tasks
    assert (first.value, first.value_lower_bound, first.value_proved) == (10, 8, False)
    assert last.value_proved


def test_the_worst_case_of_longest_first_meets_its_guarantee():
    schedule = solve(machines=4, order="7 7 6 6 5 5 4 4 4", method="lpt")
    assert (schedule.value, schedule.value_lower_bound, schedule.bound.attained) == (15, 12, True)
    assert "= 5/4 times" in schedule.guarantee
    assert not solve(speeds="2 1", order="7 7 6", method="lpt").guarantee


@pytest.mark.parametrize("rule", LIST_RULES)
def test_a_list_rule_does_what_the_books_do_with_or_without_its_record(rule, monkeypatch):
    for seed in range(60):
        problem = drawn(seed, 2 + seed % 9, 1 + seed % 4, largest=6 + seed % 2 * 14)
        schedule = ruled(problem, rule)
        assert {task.job: task[1:3] for task in schedule.tasks} == by_rule(problem, rule)
        started = [(*step.started[0].jobs, *step.started[0].machines) for step in schedule.steps]
        assert started == [task[:2] for task in schedule.tasks]
        with monkeypatch.context() as patch:
            patch.setattr(limits, "MAX_JOBS_RECORDED", 0)
            unrecorded = ruled(problem, rule)
        assert (unrecorded.tasks, unrecorded.steps) == (schedule.tasks, ())


def test_a_preferred_choice_is_taken_only_among_ties():
    problem, lpt = solve(machines=2, order="3 5 5", method="lpt").problem, priority_rule("lpt")
    assert lpt.solve(problem).steps[0].tied == ((1, 0), (1, 1), (2, 0), (2, 1))

    tied = [Task(1, 1, 0, 5), Task(2, 0, 0, 5), Task(0, 1, 5, 8)]
    assert list(lpt.solve(problem, prefer=tied).tasks) == tied
    untied = [Task(2, 1, 0, 5), Task(0, 0, 0, 3), Task(1, 0, 3, 8)]
    assert lpt.solve(problem, prefer=untied).tasks[:2] == (untied[0], Task(1, 0, 0, 5))


@pytest.mark.parametrize(
    ("rule", "objective", "machines", "features", "ratio"),
    [
        ("list", "makespan", 3, ["after"], F(5, 3)),
        ("lpt", "makespan", 3, [], F(11, 9)),
        ("spt", "completion", 3, [], 1),
        ("wspt", "completion", 1, ["weight"], 1),
        ("wspt", "completion", 3, ["weight"], F(1208, 1000)),
        ("edd", "lateness", 1, [], 1),
        ("srpt", "completion", 3, ["speeds"], 1),
    ],
)
def test_a_guarantee_is_given_where_it_holds(rule, objective, machines, features, ratio):
    for seed in range(6):
        problem = drawn(seed, 7, machines, objective, features)
        schedule = final(schedules(problem, rule))
        assert schedule.guarantee
        assert schedule.bound.attained
        assert schedule.value <= ratio * schedule.value_lower_bound
    assert not ruled(drawn(0, 7, 3, objective, [*features, "release"]), rule).guarantee


def test_srpt_on_the_books_example():
    asked = {"speeds": "4 2 2 1", "order": "8 16 34 40 45 46 61", "objective": "completion"}
    schedule = solve(**asked, method="srpt")
    assert (schedule.value, schedule.value_proved) == (116, True)
    assert schedule.finishes == [2, 5, 11, 16, 21, 26, 35]


def test_srpt_agrees_with_a_simulation_in_unit_steps(monkeypatch):
    for seed in range(40):
        features = ["release", "after", "free_from"][: seed % 4]
        problem = drawn(seed, 7, 1 + seed % 3, "completion", features, largest=8)
        ends = by_small_steps(problem, lambda job, left: left, 1)
        monkeypatch.setattr(limits, "MAX_JOBS_RECORDED", 200 * (seed % 8 > 3))
        assert dict(enumerate(ruled(problem, "srpt").finishes)) == ends


def test_the_level_rule_is_the_limit_of_ever_smaller_steps():
    for seed in range(12):
        features = ["after", "speeds", "release", "free_from"][: 1 + seed % 4]
        problem = drawn(seed, 6, 2 + seed % 2, "makespan", features, largest=6)
        after = [float(chain(problem, at) - job.size) for at, job in enumerate(problem.jobs)]
        ends = by_small_steps(problem, lambda job, left, after=after: -left - after[job], F(1, 64))
        assert ruled(problem, "level").makespan == pytest.approx(max(ends.values()), abs=0.15)


@pytest.mark.parametrize(
    ("asked", "said"),
    [
        ({"method": "edd"}, "needs due times"),
        ({"method": "level", "only": [1, None]}, "every job to fit every machine"),
        ({"method": "splice", "release": [0, 1]}, r"does not cover P2 \| r_j \| C_max"),
        ({"method": "fastest"}, "no method called 'fastest'.*lpt"),
        ({"release": [0, 1], "handover": 1}, "given a cost only when"),
        ({"release": [0, 1], "max_halts": 2}, "capped only when"),
        ({"method": "lpt", "order": "100001x2"}, "at most 100,000 jobs"),
        ({"method": "lpt", "order": "1e18x2", "machines": 10**18}, "at most 100,000 jobs"),
        ({"method": "lpt", "order": "100000x2", "machines": 51}, "at most 50 machines"),
        ({"method": "level", "order": "201x2", "free_from": [0, 1]}, "up to 200"),
        ({"method": "srpt", "order": "5001x2", "machines": None, "speeds": "1 2"}, "up to 5,000"),
    ],
)
def test_what_a_method_cannot_do_is_refused_with_the_reason(asked, said):
    with pytest.raises(InputError, match=said):
        solve(**{"machines": 2, "order": "3 4"} | asked)


def test_a_faulty_rule_is_caught_by_the_checker(monkeypatch):
    honest = priority_rule("spt").solve

    def hasty(problem):
        schedule = honest(problem)
        return replace(schedule, tasks=schedule.tasks[1:])

    monkeypatch.setattr("whistlestop.scheduling.rules.spt.solve", hasty)
    with pytest.raises(InputError, match="Job 1 is not scheduled"):
        solve(machines=2, order="3 4", method="spt")
