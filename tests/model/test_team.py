from fractions import Fraction as F

import pytest

from whistlestop import Group, InputError, Team, read_team


def test_example_2_9_has_its_rate_optimum_unit_shares_and_quotas():
    team = read_team("3x1h 4x2h 1x4h")
    assert (team.rate, team.harmonic_optimum) == (F(21, 4), F(32, 21))
    assert team.atomic_unit == F(4, 21) == F(80, 7) / 60
    assert team.shares == (F(4, 7), F(8, 21), F(1, 21))
    assert team.quotas == (3, 4, 1)


@pytest.mark.parametrize(
    ("objects", "optimum"),
    [(1, F(1)), (2, F(4, 3)), (3, F(12, 7)), (7, F(4)), (7 * 10**12, 4 * 10**12)],
)
def test_the_optimum_uses_only_as_many_of_the_fastest_as_there_are_objects(objects, optimum):
    assert read_team("4h 1h 2h").optimum(objects) == optimum


def test_groups_of_equal_time_are_one_type_and_keep_their_names():
    team = Team([Group(2, 1, "Ann"), Group(3, 2, "Bo"), Group(1, 1, "Cy")])
    assert team.types == ((3, 1, ("Ann", "Cy")), (3, 2, ("Bo",)))
    seats = [team.seat_of(agent) for agent in range(1, 7)]
    assert seats == [(0, 0), (0, 1), (1, 0), (1, 1), (1, 2), (0, 2)]
    assert [team.agent_at(*seat) for seat in seats] == [1, 2, 3, 4, 5, 6]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Team([]), "empty"),
        (lambda: Group(0, 1), "1 or more"),
        (lambda: Group(1.5, 1), "whole number"),
        (lambda: Group(1, 0), "more than zero"),
        (lambda: Group(1, 0.1), "exact"),
        (lambda: Group(1, 10**30), "30 digits"),
        (
            lambda: Team([Group(10**18, 1), Group(1, 2)]),
            "at most 1,000,000,000,000,000,000 workers",
        ),
        (lambda: Team([Group(1, time) for time in range(1, 502)]), "501 distinct times"),
    ],
)
def test_an_impossible_team_is_refused_with_its_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
