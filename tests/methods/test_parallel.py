from fractions import Fraction
from math import gcd

import pytest
from hypothesis import given
from hypothesis import strategies as st

from by_leg import check_leg_by_leg
from whistlestop import solve
from whistlestop.errors import LimitError, NotApplicable
from whistlestop.methods.parallel import side_by_side
from whistlestop.methods.solving import checked, improving
from whistlestop.model.problem import Problem
from whistlestop.model.team import Group, Team
from whistlestop.progress import as_search, final
from whistlestop.reading.teams import read_team
from whistlestop.topics.splits import representations
from whistlestop.verifier import verify


def part(fast, slow, gap):
    """Two types in these numbers, whose rates have a mean of 1000 an hour."""
    return Group(fast, Fraction(1, 1000 + slow * gap)), Group(slow, Fraction(1, 1000 - fast * gap))


def test_it_makes_one_object_an_agent():
    with pytest.raises(NotApplicable, match="one item for each worker"):
        solve("3 6 4", 4, method="parallel")


@pytest.mark.parametrize(
    ("team", "method"),
    [("5x1h", "euclidean"), ("180x1h 53x2h", "euclidean"), ("3x1h 4x2h 1x5h", "cyclic")],
)
def test_a_team_with_no_split_runs_the_papers_scheme_as_one_part(team, method):
    assert solve(team, method="parallel").cohorts == solve(team, method=method).cohorts


def test_example_2_6_is_optimal_and_not_uniform_with_one_halt():
    plan = solve("3 6 4", method="parallel")
    assert (plan.makespan, list(plan.halt_times())) == (4, [2])
    assert (verify(plan).optimal, verify(plan).uniform) == (True, False)
    assert [leg.agent for leg in plan.object_legs(3)] == [3]


def test_example_2_14_needs_one_halt_as_three_pairs():
    plan = solve("8 24 9 18 10 15", method="parallel")
    assert (plan.makespan, list(plan.halt_times())) == (12, [6])


def test_example_2_12_runs_as_five_beside_six():
    assert solve("2 3 4 5 6 7 9 10 12 14 15", method="parallel").halts == 4 + 5


def test_turns_are_reordered_to_share_a_halt():
    # As the paper orders it, (5, 3) halts after 3, 5, 6 and 7 eighths, and a pair halts halfway.
    plan = solve(Team((*part(5, 3, 7), *part(1, 1, 101))), method="parallel")
    check_leg_by_leg(plan)
    assert plan.halts == 4


@given(
    st.lists(st.tuples(st.integers(1, 6), st.integers(1, 5)), min_size=1, max_size=3),
    st.lists(st.integers(1, 30), min_size=3, max_size=3),
)
def test_it_is_optimal_and_takes_the_representation_with_fewest_halts(counts, gaps):
    pairs = zip(counts, gaps, strict=False)
    team = Team(tuple(group for pair, gap in pairs for group in part(*pair, gap)))
    problem = Problem(team, team.agents)
    plan = solve(team, method="parallel")
    check_leg_by_leg(plan)
    assert verify(plan).optimal
    assert plan.halts < team.agents // gcd(*team.quotas)
    for way in representations(team, 5).items:
        assert plan.halts <= checked(problem, final(as_search(side_by_side(problem, way)))).halts


@pytest.mark.parametrize(
    ("team", "halts"),
    [
        ("1e12x1h 1e12x2h 1e12x3h", 2),
        ("1e12x8h 1e12x24h 77777777x9h 77777777x18h", 1),
        ("1000000000000x1h 1x2h", 10**12),
        (" ".join(f"{rate}/h" for rate in range(1, 501)), 1),
    ],
    ids=["three types", "two pairs", "no split", "500 types"],
)
def test_huge_teams_are_planned(team, halts):
    assert solve(team, method="parallel").halts == halts


def test_a_part_with_too_many_types_is_refused_with_what_would_work():
    with pytest.raises(LimitError, match="Use splice, or cyclic"):
        solve(" ".join(map(str, range(1, 501))), method="parallel")


def test_a_long_search_reports_rising_progress():
    team = read_team(" ".join(f"2x{time}" for time in range(1, 41)))
    shares = [step.share for step in improving(Problem(team, 80), "parallel") if step.found is None]
    assert len(shares) > 5
    assert shares == sorted(shares)
    assert 0 <= shares[0] <= shares[-1] <= 1
