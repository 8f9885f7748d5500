"""The optima with and without preemption, against slow separate methods."""

from dataclasses import replace
from fractions import Fraction as F

import pytest

from by_jobs import by_enumeration, by_finishing_orders, can_reach, value_of
from job_problems import drawn
from whistlestop import compare, limits, solve
from whistlestop.model.objectives import OBJECTIVES
from whistlestop.progress import Budget, as_search, final, results
from whistlestop.scheduling.branch_and_bound import BranchAndBound
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.relaxation import lower_bound
from whistlestop.scheduling.solving import schedules
from whistlestop.scheduling.subsets import best_by_subsets
from whistlestop.verifier.schedules import checked_schedule

NO_SCHEDULE = 10**9


def branched(scaled):
    search = BranchAndBound(scaled, NO_SCHEDULE, -NO_SCHEDULE, Budget(10**9)).run()
    return checked_schedule(scaled.schedule(final(search))).value


def by_subsets(scaled):
    search = as_search(best_by_subsets(scaled, NO_SCHEDULE))
    return checked_schedule(scaled.schedule(final(search))).value


def with_some_undated(problem):
    jobs = (job._replace(due=None) if at % 3 == 1 else job for at, job in enumerate(problem.jobs))
    return replace(problem, jobs=tuple(jobs))


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_none_and_each_of_its_searches_find_what_enumeration_does(objective):
    for seed in range(14):
        problem = drawn(seed, *[(4, 3), (4, 2), (5, 1)][seed % 3], objective, largest=3 + seed)
        problem = with_some_undated(problem) if seed % 4 == 0 else problem
        optimum, scaled = by_enumeration(problem), IntegerProblem(problem)
        schedule = final(schedules(problem, "none"))
        assert value_of(problem, schedule.finishes) == schedule.value == optimum
        assert schedule.value_proved
        assert lower_bound(scaled).value <= branched(scaled) == optimum


def test_the_two_exact_searches_agree_where_enumeration_is_too_slow():
    for seed in range(60):
        features = [
            name
            for bit, name in enumerate(("speeds", "release", "weight", "free_from"))
            if seed >> bit & 1
        ]
        scaled = IntegerProblem(drawn(seed, 7, 1 + seed % 3, None, features, largest=3 + seed % 9))
        assert branched(scaled) == by_subsets(scaled)


@pytest.mark.parametrize("features", [["speeds"], ["times"], ["speeds", "only", "free_from"]])
def test_total_completion_is_an_assignment_at_any_size(features):
    small, large = (drawn(1, jobs, 3, "completion", features) for jobs in (8, 40))
    assert final(schedules(small, "none")).value == by_subsets(IntegerProblem(small))
    assert final(schedules(large, "none")).value_proved


@pytest.mark.parametrize("objective", ["completion", "lateness", "late-jobs"])
def test_the_easy_problems_of_one_machine_are_proved_at_any_size(objective):
    features = ["weight"] * (objective == "completion")
    assert final(schedules(drawn(2, 300, 1, objective, features), "none")).value_proved


def test_a_large_problem_improves_on_its_rules_and_keeps_an_honest_bound():
    problem = replace(drawn(3, 50, 3, "tardiness", ["weight", "after", "release"]), effort=0.1)
    first, *_, last = results(schedules(problem, "none"))
    assert last.value_lower_bound < last.value < first.value
    assert not last.value_proved


@pytest.mark.parametrize("objective", ["makespan", "lateness"])
def test_best_is_the_least_value_that_a_separate_programme_allows(objective):
    names = ("release", "speeds", "free_from", "only", "times")
    halted = 0
    for seed in range(32):
        features = [name for bit, name in enumerate(names) if seed >> bit & 1]
        problem = replace(drawn(seed, 6, 2 + seed % 3, objective, features), effort=0.02)
        schedule = final(schedules(problem, "best"))
        assert schedule.value_proved
        assert can_reach(problem, schedule.value + F(1, 10**6))
        assert not can_reach(problem, schedule.value - F(1, 10**4))
        halted += schedule.halts > 0
    assert halted > 8


def test_jobs_with_no_due_time_make_way():
    asked = {"speeds": "2 1", "order": "6 6 9", "due": [2, 2, None], "objective": "lateness"}
    schedule = solve(**asked)
    assert (schedule.value, schedule.value_proved, schedule.halts) == (2, True, 1)


@pytest.mark.parametrize("objective", ["makespan", "completion", "tardiness"])
def test_with_preemption_the_true_optimum_is_between_the_bound_and_the_value(objective):
    mixes = [["speeds"], ["after"], ["after", "speeds"], ["weight"], ["times"], ["only", "after"]]
    for seed, features in enumerate(mixes * 2):
        problem = replace(drawn(seed, 4, 2 + seed // 6, objective, features), effort=0.3)
        best, none = (final(schedules(problem, method)) for method in ("best", "none"))
        optimum = by_finishing_orders(problem)
        assert best.value_lower_bound - 1e-6 <= optimum <= best.value + 1e-6
        assert best.value <= none.value
        assert best.value < none.value or not best.halts
        if objective == "completion" and features == ["speeds"]:
            assert best.value_proved


def test_best_answers_any_mix_and_is_never_worse_than_none():
    gains = 0
    for seed in range(40):
        problem = replace(with_some_undated(drawn(seed, 6, 1 + seed % 3)), effort=0.1)
        best, none = (final(schedules(problem, method)) for method in ("best", "none"))
        assert best.value_lower_bound <= best.value <= none.value
        gains += best.value < none.value
    assert gains > 10


def test_past_the_size_of_the_programme_best_claims_no_proof(monkeypatch):
    asked = {"times": [[3, 5], [4, 7], [9, 4]], "effort": 0.1}
    exact = solve(**asked)
    monkeypatch.setattr(limits, "MAX_INTERVAL_VARIABLES", 1)
    found = solve(**asked)
    assert found.value_lower_bound < exact.value_lower_bound == exact.value < found.value


def test_a_comparison_sets_each_rule_against_its_own_optimum():
    table = compare(machines=2, order="3 3 3", release=[0, 0, 1])
    assert "edd" not in table
    figures = {name: (one.value, one.value_lower_bound) for name, one in table.items()}
    assert figures["lpt"] == figures["none"] == (6, 6)
    assert (figures["srpt"], figures["best"]) == ((6, F(9, 2)), (F(9, 2), F(9, 2)))


def test_a_plain_order_is_compared_with_the_list_rules_as_plans():
    table = compare(machines=4, order="7 7 6 6 5 5 4 4 4")
    assert [(table[name].makespan, table[name].optimum) for name in ("lpt", "none")] == [
        (15, 12),
        (12, 12),
    ]
