"""Squads as coaches paste them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from whistlestop.errors import collecting
from whistlestop.reading.names import Name, names_text, read_names


def read(text):
    with collecting() as warnings:
        squad = read_names(text)
    return "|".join("/".join((one.name, *one.notes)) for one in squad.names), warnings


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Ann, Bo and Cy", "Ann|Bo|Cy"),
        ("Ann Bo Cy", "Ann|Bo|Cy"),
        ("Ann Lee & Bo Chen", "Ann Lee|Bo Chen"),
        ("Team for Saturday\nAnn\nBo\nCy\nThanks", "Ann|Bo|Cy"),
        ("KO 10:30\nAnn\nBo\nCy\nCheers, Dave", "Ann|Bo|Cy"),
        ("[10:31, 12/03/2024] Sue: Ann\n[10:32, 12/03/2024] Tom: Bo can play", "Ann|Bo"),
        ("Ann 09:14\nCat 09:15\nEve 09:20", "Ann|Cat|Eve"),
        ("Name,Position\nAnn,Defence\nBo,GK", "Ann/Defence|Bo/GK"),
        ("First name\tLast name\tAvailable\nAnn\tLee\tYes\nBo\tOde\tNo", "Ann Lee"),
        ("Mia - GK ✅\nBo (in goal)\nNoah: yes\nZed: no\nCy ❌", "Mia/GK|Bo/in goal|Noah"),
        ("Ada (DEF, MID), Bo 🧤", "Ada/DEF/MID|Bo/GK"),
        ("1. Ada 2. Bo Li (gk) 3. Cy", "Ada|Bo Li/gk|Cy"),
        ("1. Ada\n2. Bo\n3.\u2060 \u2060Cy\n4.", "Ada|Bo|Cy"),
        ("GK: Ada\nDefence:\nBo\nCy\nAway: Di", "Ada/GK|Bo/Defence|Cy/Defence"),
        (
            "U9 Tigers\nWill\nMay\nMaria de la Cruz Lopez\nTotal: 3",
            "Will|May|Maria de la Cruz Lopez",
        ),
        ("Going (2)\nAva\nKo\nNot going (1)\nMax", "Ava|Ko"),
        ("*Lions*\nAva\n~Max~\nZoe\nSnacks: Maria", "Ava|Zoe"),
        ("@Ava @Leo @Zoe", "Ava|Leo|Zoe"),
        ("Ava 7\nBen 9\nCal 11", "Ava|Ben|Cal"),
        ("Sam B., Sam K., Cy.", "Sam B.|Sam K.|Cy"),
        ("#1, #2 (GK), 7", "#1|#2/GK|7"),
        ("أحمد، علي", "أحمد|علي"),
    ],
)
def test_names_and_their_notes_are_read_without_a_warning(text, names):
    assert read(text) == (names, [])


@pytest.mark.parametrize("text", ["10", "10 players", "ten kids", "Players: 10"])
def test_a_squad_may_be_a_count(text):
    assert (read_names(text).count, read_names(text).names) == (10, [])


@pytest.mark.parametrize(
    ("text", "other"),
    [
        ("Red Dragons\nAva\nBen\nCal", "Ava|Ben|Cal"),
        ("Ava\nBen (maybe)\nCal", "Ava|Cal"),
        ("Lee, Ava\nOde, Ben\nRay, Cal", "Ava Lee|Ben Ode|Cal Ray"),
    ],
)
def test_a_line_that_may_not_be_one_player_offers_the_other_reading(text, other):
    [warning] = read(text)[1]
    assert read(warning.offer["players"]) == (other, [])


NAMES = [
    "Ann",
    "Bo Li",
    "Team for Saturday",
    "No",
    "7 Ada",
    "a, b",
    "GK",
    "10",
    'say "hi"',
    "Cy: 1",
]
NOTES = [(), ("GK",), ("DEF", "MID"), ("no",)]


@given(st.lists(st.builds(Name, st.sampled_from(NAMES), st.sampled_from(NOTES)), min_size=1))
def test_any_names_read_back_from_their_text(names):
    with collecting():
        assert read_names(names_text(names)).names == [n for n in names if not n.is_left_out]
