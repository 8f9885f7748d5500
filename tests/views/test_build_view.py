"""The Build view's marking, its puzzles, and the advice to a lecturer."""

import json
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from whistlestop import InputError, limits, solve
from whistlestop.progress import final
from whistlestop.topics.exercise.puzzles import PUZZLES
from whistlestop.views import build, setting

# What each challenge's hints lead to.
SOLUTIONS = {
    "swap": "FS-SF",
    "turns": "FFS-FSF-SFF",
    "pairs": "FFFFSS-FFFFSS-FFSSFF-FFSSFF-SSFFFF-SSFFFF",
    "speeds": "FFSS-MMMM-MMMM-SSFF",
    "leftover": "FFSSF-FFSFS-FFFSS-SSFFF-SSFFF",
    "euclid": "FFFSSSFF-FFFSSFSF-FFFSSFFS-FFFFFSSS-FFFFFSSS-SSSFFFFF-SSSFFFFF-SSSFFFFF",
    "beat": "FFFSSSSFF-FFFSSSSFF-FFFSSSSFF-FFFSSFFSS-FFFFFSSSS-"
    "SSSFFFFSF-SSSFFFFSF-SSSFFFFFS-SSSFFFFFS",
}
EUCLIDEAN_5_4 = (
    "FFFFSSSSF-FFFFSSSFS-FFFFSSFSS-FFFFSFSSS-FFFFFSSSS-SSSSFFFFF-SSSSFFFFF-SSSSFFFFF-SSSSFFFFF"
)


def marked(**ask):
    return json.loads(json.dumps(final(build.answer(ask))))


def advice(**ask):
    preview = final(setting.answer({"method": "puzzle", **ask}))
    return preview["advice"], preview["doubtful"]


def test_the_first_challenge_opens_with_each_object_left_with_its_agent():
    board = marked()
    assert (board["name"], board["cells"], board["halts"]) == ("swap", ["FF", "SS"], [])
    assert board["rows"] == [{"counts": [2, 0], "works": False}, {"counts": [0, 2], "works": False}]
    assert board["columns"] == [{"counts": [1, 1], "works": True}] * 2
    assert (board["status"], board["shown"]) == ("invalid", None)
    assert board["says"] == "Item 1 is overbuilt: it gets 4/3 of its work."


@pytest.mark.parametrize("name", PUZZLES)
def test_every_puzzle_starts_unmet_and_asks_for_the_proved_fewest_halts(name):
    assert marked(challenge=name)["status"] == "invalid"
    board = marked(challenge=name, cells=SOLUTIONS[name])
    assert (board["status"], len(board["halts"])) == ("met", PUZZLES[name].goal)
    assert board["says"].endswith("No plan this quick has fewer stops.")
    assert board["shown"]["scene"]["objects"] == len(board["cells"])


def test_the_last_challenge_is_five_and_four_in_one_halt_fewer_than_euclid():
    name, last = list(PUZZLES.items())[-1]
    assert (last.team.quotas, last.goal) == ((5, 4), 4)
    assert solve(last.team, method="euclidean").halts == 5
    board = marked(challenge=name, cells=EUCLIDEAN_5_4)
    assert (board["status"], board["halts"]) == ("valid", [4, 5, 6, 7, 8])
    assert board["says"].endswith("with 5 stops. Now get it down to 4.")


def test_a_challenge_is_met_by_every_sound_matrix_and_by_no_other():
    for cells in product(map("".join, product("FS", repeat=3)), repeat=3):
        uniform = all(line.count("S") == 1 for line in (*cells, *zip(*cells, strict=True)))
        assert (marked(challenge="turns", cells="-".join(cells))["status"] == "met") == uniform


def test_an_overloaded_column_is_named_in_the_verifiers_words():
    board = marked(cells="FS-FS")
    assert board["says"].startswith("A worker is in two places: at 0 h, 2 items are with the 1 h")
    assert [line["works"] for line in board["rows"] + board["columns"]] == [True] * 2 + [False] * 2


def test_with_three_types_a_row_may_be_sound_off_its_quotas():
    board = marked(challenge="speeds", cells=SOLUTIONS["speeds"])
    assert [kind["quota"] for kind in board["types"]] == [1, 2, 1]
    assert board["rows"][1] == {"counts": [0, 4, 0], "works": True}


def test_letters_follow_speed_whatever_the_order_of_a_lecturers_team():
    board = marked(crew="Old: 3h, New: 2x90m", heading=" Week  3 ", cells="sff-fsf-ffs")
    assert (board["name"], board["title"], board["goal"]) == ("", "Week 3", None)
    assert board["types"][0]["label"] == "New: 2 fast workers, 90 min an item"
    assert board["status"] == "met"
    assert Fraction(board["shown"]["document"]["makespan"]) == Fraction(9, 5)


def test_a_goal_below_the_proved_bound_is_flagged_to_lecturer_and_student():
    ask = {"crew": "5x1h 4x2h", "goal": "3"}
    warning = "A goal of 3 stops cannot be met: this team needs at least 4."
    assert marked(**ask)["warning"] == warning
    assert advice(**ask) == (warning, True)
    assert marked(**ask | {"goal": "4"})["warning"] == ""


def test_a_lecturer_is_told_the_fewest_halts_known_on_the_grid():
    fewest = "It can be done on the grid with 4 stops, the fewest possible."
    assert advice(crew="5x1h 4x2h", goal="6") == (fewest, False)
    # One halt is enough, but only in the middle of a column.
    said, doubtful = advice(crew="2h 3h 6h", goal="1")
    assert doubtful
    assert said.endswith("2 stops, the fewest found. A goal of 1 may be out of reach.")


@pytest.mark.parametrize(
    ("ask", "field", "cause"),
    [
        ({"cells": "FS-S"}, "cells", "2 rows of 2 cells, each F or S"),
        ({"cells": "FS-SM"}, "cells", "each F or S"),
        ({"cells": "FS-SF-FF"}, "cells", "2 rows"),
        ({"challenge": "bea"}, "challenge", "no challenge called 'bea'"),
        ({"crew": "3x1h"}, "crew", "two or three different times"),
        ({"crew": "1h 2h 3h 4h"}, "crew", "two or three different times"),
        ({"crew": "1000000000x1h 2h"}, "crew", "room for 16 workers"),
        ({"crew": "1h 2h", "goal": "few"}, "goal", "few"),
        ({"crew": "1h 2h", "heading": "x" * (limits.MAX_NAME_LENGTH + 1)}, "heading", "at most"),
    ],
)
def test_a_damaged_link_says_so_and_names_the_cause(ask, field, cause):
    with pytest.raises(InputError, match=rf"^This link is damaged\. .*{cause}") as refusal:
        marked(**ask)
    assert refusal.value.field == field


@given(
    st.fixed_dictionaries(
        {},
        optional={
            "challenge": st.sampled_from(list(PUZZLES)) | st.text(max_size=5),
            "crew": st.text("123xh ", max_size=10),
            "goal": st.text("0123-.e", max_size=4),
            "cells": st.text("FMS-", max_size=12) | st.text(max_size=5),
        },
    )
)
@pytest.mark.filterwarnings("ignore::whistlestop.errors.InputWarning")
def test_any_link_gives_a_board_or_a_clear_error(ask):
    try:
        board = marked(**ask)
    except InputError as error:
        board, message = None, str(error)
    if board:
        assert len(board["rows"]) == len(board["columns"]) == len(board["cells"][0])
    else:
        assert message.startswith("This link is damaged. ")
