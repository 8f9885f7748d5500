"""What Python sends the player: names, sizes and sentences."""

import pytest

from whistlestop import solve
from whistlestop.views.scene import scene


def sentences(drawn):
    said = [halt[key] for halt in drawn["halts"] for key in ("before", "says")]
    return " ".join([*said, drawn["lastRun"], drawn["closing"]])


def test_the_papers_notation_is_kept_apart_from_the_plain_words():
    drawn = scene(solve("5x2h 8x1h", method="euclidean"))
    assert not any(word in sentences(drawn) for word in ("S₀", "O1", "passive", "unit"))
    assert (
        drawn["halts"][0]["before"] == "Stage 1: items 1–5 spend 28 min 34 s with the 2 h workers."
    )
    assert drawn["halts"][0]["paper"]["says"].endswith("5 objects turn passive.")


def test_an_object_goes_to_its_very_agent_by_name():
    plan = solve("Ann: 1h, Bo: 1h", order="Vase: 2, Cup: 2, Jug: 2", method="mcnaughton")
    assert "Cup goes from the shelf to Ann." in sentences(scene(plan))


def test_each_object_is_built_from_nothing_to_its_own_size():
    drawn = scene(solve(speeds="2 1 2", order="7 5 3", method="splice"))
    assert (drawn["largest"], drawn["charts"]["agent"]["unit"], drawn["chart"]) == (7, "", "agent")
    assert [block["work"] for block in drawn["blocks"]] == [7, 5, 3]
    assert [block["legs"][-1]["to"] for block in drawn["blocks"]] == pytest.approx([1, 1, 1])
    assert drawn["closing"] == "All 3 items are done at time 3.5."


def test_the_level_rule_is_told_phase_by_phase():
    drawn = scene(solve(speeds="3 2 1", order="10 9 5", method="level"))
    steps = drawn["rule"]["steps"]
    assert [(step["end"], step["line"]) for step in steps] == [
        (1, "10 > 9 > 5"),
        (3, "7 = 7 > 4"),
        (4, "2 = 2 = 2"),
    ]
    assert steps[1]["says"].startswith("At time 1, item 1 and item 2 draw level, with 7 left.")
    assert drawn["chart"] == "work"


def test_mcnaughtons_rule_is_told_cut_by_cut():
    steps = scene(solve(speeds="1 1 1", order="4 4 4 3", method="mcnaughton"))["rule"]["steps"]
    assert [(step["line"], step["note"]) for step in steps] == [
        ("Cut every 5", "max(15 / 3, 4)"),
        ("Cut 1: item 2", "1 + 3"),
        ("Cut 2: item 3", "2 + 2"),
    ]


def test_the_scene_of_a_huge_order_is_small():
    drawn = scene(solve("3x1h 2x2h", order="1e9x1 1e6x3", method="splice"))
    assert len(repr(drawn)) < 30_000
