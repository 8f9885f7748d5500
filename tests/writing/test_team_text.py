from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from whistlestop.model.spelling import team_text
from whistlestop.model.team import Group, Team
from whistlestop.reading.teams import read_team
from whistlestop.writing.teams import understood

times = st.builds(
    Fraction,
    st.integers(1, 200) | st.integers(1, 10**29),
    st.sampled_from([1, 2, 7, 8, 60, 1000, 3600]) | st.integers(1, 10**29),
)
awkward = st.lists(
    st.sampled_from([*'ahmx1 :,."\\\n\t', "and", "per", "each", "min", "PT2H", "P1"]), max_size=4
).map("".join)
counts = st.just(1) | st.integers(1, 10**17)


@settings(max_examples=300)
@given(st.data(), st.sampled_from([st.just(""), awkward, st.text(max_size=20)]))
@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:.*another entry")
def test_any_team_reads_back_from_its_text(data, names):
    team = Team(data.draw(st.lists(st.builds(Group, counts, times, names), min_size=1, max_size=5)))
    assert read_team(team_text(team)) == team


@pytest.mark.parametrize(
    "text", ["180x1h 53x2h", "8h 24h 9h", "1h 1x30m", "2x90m 7/h", 'Press: 3x1h, "Bench, old": 4h']
)
def test_a_short_text_stays_as_it_is(text):
    assert team_text(read_team(text)) == text


def test_each_group_is_shown_as_it_was_understood():
    assert understood(read_team("Press: 3x1h 30m, 12/h, 1000x2h")) == [
        "Press: 3 workers, 1 h 30 min each (3/2 h)",
        "1 worker, 5 min (1/12 h, 12 an hour)",
        "1,000 workers, 2 h each",
    ]


def test_a_name_keeps_its_joiners_and_loses_what_would_steer_a_terminal():
    painter = "\N{MAN}\N{ZERO WIDTH JOINER}\N{ARTIST PALETTE}"
    team = Team([Group(1, 1, painter), Group(1, 2, "Red\x1b[31m\N{RIGHT-TO-LEFT OVERRIDE}x")])
    assert understood(team) == [f"{painter}: 1 worker, 1 h", "Red [31m x: 1 worker, 2 h"]
