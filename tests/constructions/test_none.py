from collections import Counter
from fractions import Fraction

from hypothesis import given

from by_leg import check_leg_by_leg
from problems import small_problems, solved


def test_the_slow_agent_sets_the_time_when_nothing_can_be_handed_over():
    plan = solved("180x1h 53x2h", "none")
    assert (plan.makespan, plan.halts) == (2, 0)


def test_of_objects_that_would_end_together_the_fastest_agents_make_theirs():
    assert solved("180x1h 53x2h", "none").working.steps == ((0, 53, 2), (0, 127, 1), (1, 53, 0))


@given(small_problems())
def test_the_order_ends_with_the_earliest_possible_finishes(problem):
    plan = solved(problem, "none")
    finishes = sorted(
        group.time * turn
        for group in problem.team.groups
        for _ in range(group.count)
        for turn in range(1, problem.objects + 1)
    )
    assert (plan.makespan, plan.halts) == (finishes[problem.objects - 1], 0)
    check_leg_by_leg(plan)


@given(small_problems())
def test_the_output_is_what_the_agents_make(problem):
    plan, team = solved(problem, "none"), problem.team
    made = Counter(
        (team.seat_of(agent)[0], len(list(plan.agent_legs(agent))))
        for agent in range(1, team.agents + 1)
    )
    assert {(kind, each): agents for kind, agents, each in plan.working.steps} == made


def test_any_order_takes_a_few_records_a_type():
    plan = solved("3x1h 4x2h 1x7/3", "none", 38 * 10**16)
    assert plan.makespan == Fraction(7 * 10**16)
    assert len(plan.cohorts) <= 9
