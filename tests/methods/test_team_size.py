from fractions import Fraction as F
from itertools import count, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from whistlestop import InputError, InputWarning, read_team, solve
from whistlestop.cli import main
from whistlestop.methods.team_size import team_like


def fits(sizes, machines, time):
    choices = product(range(machines), repeat=len(sizes))
    return any(
        all(sum(s for s, at in zip(sizes, c, strict=True) if at == m) <= time for m in set(c))
        for c in choices
    )


@settings(max_examples=40)
@given(st.lists(st.integers(1, 9), min_size=2, max_size=5), st.integers(9, 20))
def test_the_team_is_the_smallest_that_trying_every_assignment_finds(sizes, time):
    plan = solve(order=sizes, by=time, method="none")
    assert plan.makespan <= time
    assert plan.team.agents == next(m for m in count(1) if fits(sizes, m, time))


@pytest.mark.parametrize(
    ("asked", "agents"),
    [
        ({"order": "6 6 6", "by": 9}, 2),
        ({"order": "6 6 6", "by": 9, "method": "none"}, 3),
        ({"team": "2h", "objects": 10**15, "by": "7h", "method": "none"}, -(-(10**15) // 3)),
        ({"team": "1h 2h", "objects": 10, "by": "2h", "method": "none"}, 7),
        ({"team": "1h", "objects": 6, "by": "2h", "handover": "1 min", "method": "none"}, 6),
    ],
)
def test_swaps_speeds_and_handovers_all_count(asked, agents):
    assert solve(**asked).team.agents == agents


def test_a_mixed_team_grows_by_whole_copies_and_then_by_its_fastest():
    assert team_like(read_team("Bo: 2x2h, Ann: 1h"), 8) == read_team("Bo: 5x2h, Ann: 3x1h")


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        ({"by": 6}, "the longest job alone takes 7"),
        ({"by": "10 min"}, "a plain number"),
        ({"by": 0}, "more than zero"),
        ({"by": 9, "method": "lpt"}, "only sizes"),
    ],
)
def test_a_question_with_no_answer_says_why(asked, message):
    with pytest.raises(InputError, match=message):
        solve(order="7 5 3", **asked)


def test_a_time_with_no_unit_is_warned_of():
    with pytest.warns(InputWarning, match="read as hours"):
        assert solve(order="50m, 40m", by="1", method="none").makespan == F(5, 6)


def test_the_command_leads_with_the_number(capsys):
    assert main(["plan", "--order", "6m, 6m, 6m", "--method", "none", "--by", "10", "min"]) == 0
    assert capsys.readouterr().out.startswith("3 machines can finish by 10 min, and 2 cannot.\n")
