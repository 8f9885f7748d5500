from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from whistlestop import Group, Team, read_team, verify
from whistlestop.model.assembly import assemble
from whistlestop.model.problem import Problem
from whistlestop.progress import results
from whistlestop.search.two_types.reductions import two_type_plans

groups = st.builds(Group, st.integers(1, 14), st.fractions(Fraction(1, 2), 3, max_denominator=3))


def plans(team, objects):
    problem = Problem(team, objects, effort=0.05)
    found = results(two_type_plans(problem))
    return [assemble(problem, "fewest", cohorts) for cohorts in found]


@given(st.lists(groups, min_size=2, max_size=2, unique_by=lambda g: g.time), st.integers(1, 5))
def test_whole_rounds_of_two_types_halt_no_more_than_one_round(groups, rounds):
    team = Team(groups)
    plan = plans(team, rounds * team.agents)[-1]
    check_leg_by_leg(plan)
    assert verify(plan).optimal
    assert plan.halts <= plans(team, team.agents)[-1].halts


@settings(max_examples=200)
@given(st.lists(groups, min_size=2, max_size=2, unique_by=lambda g: g.time), st.data())
def test_every_plan_is_optimal_for_its_order(groups, data):
    team = Team(groups)
    # In an hour for each numerator, every agent makes whole objects.
    output = int(team.rate * groups[0].time.numerator * groups[1].time.numerator)
    rounds, periods = data.draw(st.integers(1, 10**6)), data.draw(st.integers(0, 10**12))
    alone = Team([Group(team.agents, groups[0].time)])
    for asked, objects in (
        (team, rounds * team.agents + periods * output),
        (alone, rounds * team.agents + data.draw(st.integers(1, team.agents - 1))),
    ):
        found = plans(asked, objects)
        assert found
        assert all(plan.objects == objects and verify(plan).optimal for plan in found)


@pytest.mark.parametrize(
    ("team", "objects"), [("1h 2h 3h", 3), ("3x1h", 6), ("3x1h", 2), ("180x1h 53x2h", 300)]
)
def test_other_problems_get_nothing(team, objects):
    assert plans(read_team(team), objects) == []
