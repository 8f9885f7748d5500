import csv
import json

import pytest

from whistlestop import read_plan, solve
from whistlestop.cli import main
from whistlestop.numerals import spoken


@pytest.fixture
def frontier(capsys):
    def frontier(*args):
        assert main(["frontier", "8x1h", "5x2h", *args]) == 0
        return capsys.readouterr().out

    return frontier


def test_the_table_marks_the_least_total_and_claims_only_what_is_proved(frontier):
    rows = [line.split("  ") for line in frontier("--handover", "1min").splitlines()[1:5]]
    assert [(row[0], row[-1].strip(), "*" in "".join(row)) for row in rows] == [
        ("0", "proved", False),
        ("1", "proved", False),
        ("3", "proved", True),
        ("5", "quickest, with the fewest stops", False),
    ]


def test_with_free_halts_there_is_no_total_time(frontier):
    assert "Total time" not in frontier()


def test_csv_has_a_row_a_point_up_to_the_cap(frontier):
    text = frontier("--format", "csv", "--handover", "10min", "--max-halts", "3")
    assert [
        (row["halts"], row["makespan"], row["total_time"], row["least"])
        for row in csv.DictReader(text.splitlines())
    ] == [("0", "2", "13/6", "False"), ("1", "4/3", "5/3", "True"), ("3", "5/4", "23/12", "False")]


def test_json_holds_plans_that_open_again(frontier):
    documents = json.loads(frontier("--format", "json"))
    assert [document["least"] for document in documents] == [False, False, False, True]
    assert [read_plan(json.dumps(document)).halts for document in documents] == [0, 1, 3, 5]


def test_each_bound_is_given_its_reason(frontier):
    text = " ".join(frontier("--handover", "1min", "--why").split())
    assert "is 1 h 19 min, with 3 stops: proved least." in text
    assert "3 With 3 stops, some item spends at least 2/5" in text
    assert "5 Every item must spend exactly 5/13 of the time" in text


def test_a_total_that_is_not_proved_stands_beside_its_bound(capsys):
    assert main(["frontier", "41x2h 30x3h 17x5h", "--handover", "1min", "--effort", "0"]) == 0
    text = capsys.readouterr().out
    assert "the least total time found is" in text
    bound = solve("41x2h 30x3h 17x5h", handover="1min", effort=0).total_time_lower_bound
    assert f"No plan can beat {spoken(bound)}." in text


def test_an_unequal_order_has_its_times_in_the_teams_unit(capsys):
    assert main(["frontier", "--speeds", "1 1", "--order", "3 2 2", "--format", "csv"]) == 0
    rows = csv.DictReader(capsys.readouterr().out.splitlines())
    assert [(row["makespan"], row["proved"], row["unit"]) for row in rows] == [
        ("4", "True", ""),
        ("7/2", "True", ""),
    ]
