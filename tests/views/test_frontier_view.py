import json

import pytest

from whistlestop.errors import InputError
from whistlestop.progress import final
from whistlestop.reading.times import read_time
from whistlestop.views import frontier, plan, totals

THIRTEEN = {"team": "8x1h 5x2h"}


def priced(fields, handover=""):
    answer = final(totals.answer(final(frontier.answer(fields)) | {"handover": handover}))
    return json.loads(json.dumps(answer, allow_nan=False))


@pytest.mark.parametrize(("handover", "halts"), [("", 5), ("1min", 3), ("10min", 1), ("1h", 0)])
def test_dearer_halts_move_the_winner_towards_none(handover, halts):
    answer = priced(THIRTEEN, handover)
    assert answer["marks"][answer["best"]]["halts"] == halts


def test_the_search_heeds_neither_the_cap_nor_the_handover():
    assert priced(THIRTEEN | {"max_halts": "1", "handover": "1h"}) == priced(THIRTEEN)


@pytest.mark.parametrize(
    ("fields", "schemes"),
    [
        (THIRTEEN, {"euclidean": 5, "cyclic": 12}),
        ({"team": "1h 2h 4h"}, {"cyclic": 2}),
        ({"team": "1h 2h", "objects": "3"}, {"rounds": 1}),
    ],
)
def test_the_papers_schemes_are_marked_where_they_apply(fields, schemes):
    marks = priced(fields)["marks"]
    assert {mark["scheme"]: mark["halts"] for mark in marks if mark["scheme"]} == schemes


def test_every_mark_opens_its_own_plan():
    for mark in priced(THIRTEEN, "10min")["marks"]:
        shown = final(plan.answer(THIRTEEN | {"handover": "10min"} | mark["opens"]))["document"]
        assert shown["handover"] == "1/6"
        assert shown["halts"] == mark["halts"]
        assert f"{shown['makespan']} h" == mark["makespan"]["exact"]


@pytest.mark.parametrize("team", ["8x1h 5x2h", "4x1h", "0.001s 0.003s", "9000000h 20000000h"])
def test_the_sliders_stops_rise_and_each_is_read_back_as_itself(team):
    stops = priced({"team": team})["stops"]
    times = [read_time(stop or "0", zero=True) for stop in stops]
    assert len(stops) > 10
    assert times == sorted(set(times))
    assert priced({"team": team}, stops[7])["stop"] == 7


def test_a_bad_handover_is_blamed_on_its_field():
    with pytest.raises(InputError) as refusal:
        priced(THIRTEEN, "soon")
    assert refusal.value.field == "handover"


def test_the_bound_is_given_for_each_number_of_halts_and_the_points_that_meet_it_are_marked():
    answer = priced({"team": "180x1h 53x2h", "effort": "0"}, "18s")
    levels = answer["levels"]
    assert [level["halts"] for level in levels] == list(range(len(levels)))
    assert all(level["floor"] <= level["beyond"] for level in levels)
    for mark in answer["marks"]:
        if not mark["scheme"]:
            assert mark["proved"] == (mark["beyond"] == levels[int(mark["halts"])]["floor"])
    assert [mark["halts"] for mark in answer["marks"] if mark["proved"]][:5] == [0, 1, 2, 3, 6]
    assert "at least 1/4" in answer["marks"][3]["why"]
    assert "No plan is quicker" in answer["verdict"]


def test_a_total_above_its_bound_is_only_the_quickest_found():
    verdict = priced({"team": "41x2h 30x3h 17x5h", "effort": "0"}, "1min")["verdict"]
    assert ("quickest found" in verdict, "No plan" in verdict) == (True, False)


def test_an_unequal_order_is_priced_in_plain_numbers():
    fields = {"speeds": "1 1", "order": "3 2 2"}
    answer = priced(fields, "0.1")
    assert [mark["total"]["spoken"] for mark in answer["marks"]] == ["4.1", "3.8"]
    assert answer["stops"][answer["stop"]] == "0.1"
    opened = final(plan.answer(fields | answer["marks"][1]["opens"]))
    assert opened["document"]["makespan"] == "7/2"
