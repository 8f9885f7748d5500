"""The answers that Plan and Compare get from Python."""

import json

import pytest

from asking import messages, updates
from whistlestop.methods import METHODS
from whistlestop.views import bridge
from whistlestop.writing.document import document


def last_update(question, **fields):
    return updates(question, **fields)[-1]


def test_the_scene_of_example_4_1_has_its_stages_sets_and_sentences():
    scene = last_update("plan", team="5x2h 8x1h", method="euclidean")["scene"]
    assert [round(halt["at"] * 21 / 2) for halt in scene["halts"]] == [5, 8, 10, 11, 12]
    assert scene["stages"][1]["sets"][0] == {"name": "S₀", "first": 11, "size": 3}
    assert "S₀ (O1–5) has had its turn with the 2 h workers" in scene["halts"][0]["paper"]["says"]
    assert scene["blocks"][0]["passive"] == scene["halts"][0]["at"]


def test_a_million_agents_are_a_few_blocks():
    scene = last_update("plan", team="832040x1h 514229x2h", method="euclidean")["scene"]
    assert len(scene["blocks"]) == len(scene["halts"]) + 1 == 30


def test_a_plan_with_too_many_halts_to_draw_still_has_its_figures():
    shown = last_update("plan", team="1000000000x1h 1x2h")
    assert (shown["scene"], shown["document"]["halts"]) == (None, 10**9)
    assert "at most 2,000 can be drawn" in shown["undrawn"]


def test_a_search_gives_a_plan_first_and_then_only_better_ones():
    sent = messages("plan", team="9x1h 8x2h", method="fewest")
    halts = [m["update"]["document"]["halts"] for m in sent if "update" in m]
    assert halts == sorted(set(halts), reverse=True)
    assert halts[0] > halts[-1] == 5


def test_an_error_names_its_field_and_no_job_is_left_behind():
    [message] = messages("plan", team="1h", handover="soon")
    assert message["error"]["field"] == "handover"
    bridge.cancel(bridge.start("plan", "{}"))
    assert bridge._jobs == {}


def test_the_comparison_merges_equal_rows_and_puts_the_quickest_first():
    table = last_update("compare", team="8x1h 5x2h", handover="1h")
    rows = [[method["name"] for method in row["methods"]] for row in table["rows"]]
    assert rows[0] == ["best", "none"]
    assert [row["least"] for row in table["rows"]] == [True] + [False] * (len(rows) - 1)
    assert sorted(name for row in rows for name in row) == sorted(
        METHODS.keys() - {"mcnaughton", "capped"}
    )
    assert len({(row["value"], row["stops"]) for row in table["rows"]}) == len(rows)
    assert (table["waiting"], len(table["refused"])) == ([], 1)


def test_a_plan_with_no_handover_says_how_many_each_worker_makes():
    said = last_update("plan", team="3x1h 2h", objects="8", method="none")["headline"]
    assert [duty["makes"] for duty in said["duties"]] == ["3 items", "2 items each", "1 item"]


def test_best_keeps_the_euclidean_scheme_and_its_stages_where_nothing_halts_less():
    assert len(last_update("plan", team="8x1h 5x2h")["scene"]["stages"]) == 4


def test_the_first_screen_has_two_hours_without_swapping_one_change_away():
    said = last_update("plan", team="5x2h 8x1h", method="euclidean")["headline"]
    assert said["saving"].endswith("without it the work takes 2 h.")
    back = last_update("plan", team="5x2h 8x1h", **said["other"]["fields"])["headline"]
    assert back["time"] == "2 h"
    assert back["saving"].endswith("with it the work takes 1 h 14 min 17 s.")


def test_an_unequal_order_ends_beside_the_true_least_time_without_swapping():
    # Longest first gives 7.
    said = last_update("plan", speeds="1 1", order="3 2 2 3 2", method="level")["headline"]
    assert said["saving"].endswith("the work takes 6.")


def test_each_field_is_echoed_as_it_was_read_and_a_doubt_offers_the_other_reading():
    echo = last_update("plan", team="speeds 1 2", objects="3h10, 2x45m", handover="30")["echo"]
    assert [group["text"] for group in echo["team"]] == ["1 worker, speed 1", "1 worker, speed 2"]
    assert echo["objects"] == "3 items · 3 h 10 min · 2 of 45 min"
    assert echo["handover"].startswith("30 hours")
    [doubt] = echo["doubts"]
    assert doubt["field"] == "handover"
    offered = last_update("plan", team="1h 2h", **doubt["offer"])["echo"]
    assert (offered["handover"][:4], offered["doubts"]) == ("30 s", [])


def test_a_harder_search_is_offered_only_while_a_gap_remains():
    def harder(**fields):
        offered = last_update("plan", **fields)["headline"]["harder"]
        return offered and offered["fields"]

    assert harder(team="5x2h 8x1h", method="euclidean") is None
    assert harder(team="5x2h 8x1h", method="cyclic") == {"method": ""}
    assert harder(team="100x1h 99x2h", effort="0") == {"effort": "1"}
    assert harder(team="5x2h 8x1h", method="none") is None


def test_a_saved_order_opens_with_fields_that_ask_the_same_question():
    asked = {"team": "speeds 2 1", "objects": "Vase: 2x3, 1", "handover": "0.5"}
    saved = last_update("plan", **asked, method="splice")["document"]
    fields = last_update("plan", scheme=json.dumps(saved))["fields"]
    assert last_update("plan", **fields)["document"] == saved


@pytest.mark.parametrize(
    "fields",
    [
        {"speeds": "2 1 2", "order": "7 5 3"},
        {"team": "speeds 2 1", "objects": "Vase: 2x3\nCup: 1", "handover": "1", "max_halts": "0"},
    ],
)
def test_the_python_view_starts_from_code_that_makes_the_same_plan(fields):
    shown = []
    exec(last_update("starter", **fields)["code"], {"show": shown.append})
    assert document(shown[0]) == last_update("plan", **fields)["document"]


GRAHAM = "Job,Size,After\nA,3,\nB,2,\nC,2,\nD,2,\nE,4,D\nF,4,D\nG,4,D\nH,4,D\nI,9,A"


def test_a_rule_is_shown_at_once_and_then_set_against_the_optimum():
    first, *_, last = updates("plan", machines="4", objects=GRAHAM, method="list")
    assert first["headline"]["time"] == last["headline"]["time"] == "15"
    assert "over the best possible without preemption, 12" in last["headline"]["status"]
    assert (len(last["schedule"]["steps"]), last["echo"]["objects"]) == (
        9,
        "9 jobs · jobs that wait",
    )
    assert "euclidean" in last["inapplicable"]
    best = last_update("plan", machines="4", objects=GRAHAM, **last["headline"]["harder"]["fields"])
    assert (best["document"]["value"], best["headline"]["harder"]) == ("12", None)


@pytest.mark.parametrize(
    "fields",
    [
        {"machines": "3", "objects": GRAHAM, "method": "list", "free_from": "0 1/3 2.5"},
        {"machines": "4", "objects": "7 7 6 6 5 5 4 4 4", "method": "lpt"},
        {
            "team": "Big: speed 2, Small: speed 1",
            "objects": 'Job,Size,Release,Due,Weight,Only\n"A, b",3,1,2,2,Small\nC,2,0,,1,',
            "objective": "tardiness",
        },
        {"team": "Ann 50 min, Bo 2 h", "objects": "Job,Size,Release\nA,2,30 min\nB,1,1h"},
        {"machines": "2", "objects": "Job,Size,Due\nA,90m,1h\nB,20m,30m", "objective": "lateness"},
        {"objects": "Job,Time 1,Time 2\nA,3,\nB,2,5\nC,4,1", "method": "none"},
    ],
)
def test_a_saved_schedule_opens_with_fields_that_ask_the_same_question(fields):
    saved = last_update("plan", **fields)["document"]
    opened = last_update("plan", scheme=json.dumps(saved))
    again = last_update("plan", **opened["fields"])
    assert opened["document"] == saved
    assert again["echo"]["doubts"] == []
    for part in ("table", "steps"):
        assert again["schedule"][part] == opened["schedule"][part]


def test_compare_sets_the_rules_and_both_optima_on_one_time_axis():
    def values(**fields):
        rows = last_update("compare", **fields)["rows"]
        assert len({row["chart"]["end"] for row in rows}) == 1
        return {method["name"]: row["value"] for row in rows for method in row["methods"]}

    plain = values(machines="4", objects="7 7 6 6 5 5 4 4 4")
    assert [plain[method] for method in ("lpt", "none", "best")] == ["15", "12", "12"]
    waiting = values(machines="4", objects=GRAHAM)
    assert [waiting[method] for method in ("list", "none", "best")] == ["15", "12", "12"]


def test_a_time_to_finish_by_gives_the_fewest_machines_and_their_plan():
    shown = last_update("plan", team="2h", objects="10", method="none", by="7h")
    assert shown["teamSize"] == "4 machines can finish by 7 h, and 3 cannot."
    assert shown["document"]["makespan"] == "6"
