import pytest

from asking import messages, updates


@pytest.mark.parametrize(
    ("question", "ask", "field"),
    [
        ("split", {"team": ""}, "team"),
        ("split", {"mean": "1e20"}, "mean"),
        ("fibonacci", {"n": "20001"}, "n"),
        ("bikes", {"travellers": "25", "bikes": "3"}, "travellers"),
        ("bikes", {"travellers": "2", "bikes": "3"}, "bikes"),
        ("bikes", {"rides": "10 0x"}, "rides"),
        ("bikes", {"rides": "1" * 25}, "rides"),
        ("rota", {"players": "8", "places": "5", "length": "0"}, "length"),
    ],
)
def test_an_error_names_the_field_at_fault(question, ask, field):
    assert messages(question, **ask)[-1]["error"]["field"] == field


def test_every_part_balances_on_its_beam():
    (way,) = updates("split", team="2x8 2x24 9 18 12")[-1]["splits"]["representations"]
    assert way["halts"] == "1 stop"
    for part in way["parts"]:
        assert sum(member["rate"] * member["weight"] for member in part["members"]) == 0


def test_a_long_search_for_splits_clears_the_last_answer_before_it_reports_progress():
    said = messages("split", team=" ".join(f"{rate}/h" for rate in range(1, 31)))
    assert said[0]["update"]["splits"]["representations"] == []
    assert "progress" in said[1]
    assert said[-2]["update"]["splits"]["heading"].endswith("the list is incomplete")


def test_the_chart_has_the_nearest_fibonacci_numbers():
    (chart,) = updates("fibonacci", n="13")
    assert (chart["below"], chart["above"], chart["fibonacci"]) == (8, 21, [5])


def test_the_journey_tells_each_moment_at_which_something_happens():
    (told,) = updates("bikes", rides="10 01")
    assert [(event["clock"], event["said"]) for event in told["events"]] == [
        ("0 s", "Traveller 1 mounts at post 0."),
        ("30 min", "Traveller 1 dismounts at post 1."),
        ("1 h", "Traveller 2 mounts at post 1."),
        ("1 h 30 min", "Travellers 1, 2 arrive."),
    ]
    assert told["rides"] == [
        [{"post": 0, "start": 0, "end": 1 / 3}, {"post": 1, "start": 2 / 3, "end": 1}]
    ]


def test_a_party_that_cannot_even_start_is_still_told():
    (told,) = updates("bikes", rides="11", bikes="0")
    assert told["shortages"] == [{"post": 0, "traveller": 1}]
