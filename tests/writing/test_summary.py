import csv
import re

import pytest

from whistlestop import export, solve


def summary(*args, why=False, **options):
    return " ".join("".join(export(solve(*args, **options), "text", why=why)).split())


def test_it_opens_with_the_time_and_what_swapping_saves():
    said = summary("50m 80m 2h", 40, method="splice")
    halts = solve("50m 80m 2h", 40, method="splice").halts
    assert said.startswith(
        f"40 items in 16 h 19 min 36 s, with {halts} stops to swap. "
        "Swapping saves 20 min 24 s (2%): without it the work takes 16 h 40 min."
    )
    assert "see --method none 50 min worker: 20 items 80 min worker: 12 items" in said
    assert "Swapping would save 20 min 24 s (2%)" in summary("50m 80m 2h", 40, method="none")
    assert "Swapping would save nothing." in summary("1h 2h", 3)


def test_a_saving_under_one_percent_is_called_that():
    # Whole items take 667 h, and the optimum is 2000/3 h.
    assert "Swapping saves under 1% (20 min)" in summary("1h 2h", 1000)
    assert "would save next to nothing" in summary("2x1h", order="1 1.0000000001 2", method="none")
    assert "Swapping would save under 1% (20 min)" in summary("1h 2h", 1000, method="none")


def test_with_a_handover_every_time_is_on_the_clock_that_includes_it():
    said = summary("1h 2h", handover="5m")
    assert said.startswith("2 items in 1 h 30 min")
    assert "Total time 1 h 30 min (3/2 h), proved least" in said
    assert "What changes hands 1 45 min " in said
    assert "proved least" not in summary("8x1h 5x2h", handover="18s", method="cyclic")
    assert "These swaps lose 40 min" in summary("1h 2h", handover="80m", method="cyclic")


def test_the_time_together_is_given_only_where_one_object_at_a_time_is_the_limit():
    assert "10 h together" in summary("60h 30h 20h", 1)
    assert "together, if" not in summary("60h 30h 20h", 3, method="splice")


@pytest.mark.parametrize(
    ("order", "reason"),
    [
        ("7 5 3", "The largest item (item 1) decides."),
        ("Cup: 1, Vase: 2x9", "The 2 largest items (Vase 1–2) decide."),
        ("5 5 4 1", "The whole load decides. It comes to size 15"),
    ],
)
def test_the_reason_for_the_optimum_waits_to_be_asked_for(order, reason):
    asked = {"speeds": "2 1 2", "order": order, "method": "splice"}
    assert reason in summary(**asked, why=True)
    assert reason not in summary(**asked)


def test_it_says_who_does_what_however_many_the_items():
    order = ", ".join(f"Part{size}: {size}" for size in range(1, 61))
    said = summary(speeds="1 1", order=order, method="none", effort=0)
    assert re.search(r"worker 1 \(speed 1\): Part\d+ \+ Part\d+ .*\(\d+ items in all\)", said)
    assert "--format lists has every item" in said


def test_the_users_names_lead_the_answer_and_take_each_swap():
    said = summary("Ann: 1h, Bo: 1h", order="Chair: 3x2", method="mcnaughton")
    assert said.startswith("3 × Chair in 3 h")
    assert "Chair 2 goes from the shelf to Ann" in said and "Ann, Bo" not in said


def test_a_plan_too_long_to_seat_still_has_its_summary():
    said = summary("8x1h 5x2h", 10**12, method="rounds")
    assert said.startswith("1,000,000,000,000 items") and "to the 2 h workers" in said


def test_the_level_rule_is_told_phase_by_phase():
    # By hand: objects 2 and 3 draw level at time 2 with 1 left, and share a speed of 3.
    said = summary(speeds="2 1 2", order="7 5 3", method="level")
    assert "1 7 > 5 > 3 (until time 2)" in said and "item 3 has the speed 1 worker" in said
    assert "2 3 > 1 = 1 (until time 2.667) At time 2, item 2 and item 3 draw level" in said
    assert "Preemptions 2" in said


def test_mcnaughtons_rule_is_told_cut_by_cut():
    said = summary(speeds="1 1 1", order="5 4 4 3 2", method="mcnaughton")
    assert "Cut 1: item 2 (1 + 3)" in said and "Cut 2: item 3 (3 + 1)" in said
    assert "2 cuts fall inside an item, and each is a preemption." in said
    assert "No cut falls inside an item" in summary("2x1h", 4, method="mcnaughton")


def test_a_cut_that_is_no_preemption_is_explained():
    said = summary(speeds="1 1 1", order="4 6 5 3", method="mcnaughton")
    assert "2 cuts fall inside an item, but the plan has 1 preemption" in said
    assert said.count("this cut is no preemption") == 1


@pytest.mark.parametrize("format", ["text", "csv", "matrix", "latex", "sheet"])
def test_every_export_keeps_the_unit_and_calls_nothing_an_hour(format):
    tyres = "".join(export(solve("2x15000km 2x25000km", 5, method="splice"), format))
    plain = "".join(export(solve(speeds="2 1 2", order="7 5 3", method="level"), format))
    assert "km" in tyres
    for written in (tyres, plain):
        words = written.split("<figure>")[0].split("</style>")[-1].replace(",", " ").split()
        assert not {"h", "min", "hour", "hours"} & set(words)


def test_a_csv_keeps_its_columns_and_adds_the_objects_name_as_text():
    plan = solve("Ann: 1h", order='"=Vase": 2, 1', method="none")
    header, *rows = csv.reader("".join(export(plan, "csv")).splitlines())
    assert header == ["object", "agent", "start", "end", "name", "object_name"]
    assert [row[5] for row in rows] == ["'=Vase", ""]
