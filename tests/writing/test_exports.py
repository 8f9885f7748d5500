"""What holds for every format, and the CSV of legs."""

import csv
import io
import tracemalloc
from fractions import Fraction
from itertools import islice

import pytest

from whistlestop import Group, Team, export, read_plan, solve
from whistlestop.errors import InputError, LimitError
from whistlestop.progress import results
from whistlestop.views.export import answer
from whistlestop.writing.formats import FORMATS


def text(plan, format, **options):
    return "".join(export(plan, format, **options))


def rows(plan, **options):
    return list(csv.DictReader(io.StringIO(text(plan, "csv", **options), newline="")))


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(
    ("team", "objects"),
    [("1h", 1), ("3x1h 2x2h 5h", 2), ("2x1h 3h", 70), ("1e-20 3e-20", 3), ("1e20 3e20", 2)],
)
def test_every_format_copes_with_odd_plans(format, team, objects):
    pieces = list(export(solve(team, objects, method="splice"), format))
    assert {type(piece) for piece in pieces} == {bytes if FORMATS[format].binary else str}


@pytest.mark.parametrize("format", ["csv", "matrix", "svg", "png", "latex", "sheet"])
def test_a_plan_too_large_is_refused_before_any_output_and_told_what_works(format):
    with pytest.raises(LimitError, match="JSON"):
        export(solve("1000000000x1h 1x2h", method="euclidean"), format)


def test_an_unknown_format_or_a_bad_start_names_its_field():
    plan = solve("1h 2h", method="euclidean")
    for field, ask in [
        ("format", {"format": "pdf"}),
        ("start", {"format": "sheet", "start": "25"}),
    ]:
        with pytest.raises(InputError) as caught:
            export(plan, **ask)
        assert caught.value.field == field


def test_the_csv_of_two_agents_is_the_swap_of_example_2_1():
    plan = solve("1h 2h", method="euclidean")
    assert text(plan, "csv", exact=True).split() == [
        "object,agent,start,end",
        "1,1,0,2/3",
        "1,2,2/3,4/3",
        "2,2,0,2/3",
        "2,1,2/3,4/3",
    ]
    assert rows(plan)[0]["end"] == "0.666666666667"


def test_with_a_handover_the_csv_adds_the_clock_that_ends_with_the_headline():
    plan = solve("1h 2h", method="euclidean", handover="5m")
    assert [list(row.values())[2:] for row in rows(plan, exact=True)[:2]] == [
        ["0", "2/3", "h", "1/12", "3/4"],
        ["2/3", "4/3", "h", "5/6", str(plan.total_time)],
    ]


def test_decimal_times_keep_their_figures_however_small():
    [row] = rows(solve("1.25e-20", method="none"))
    assert Fraction(row["end"]) == Fraction("1.25e-20")


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("=1+1", "'=1+1"),
        ("+A1", "'+A1"),
        ("-A1", "'-A1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        (" =A1", "' =A1"),
        ("a;=A1", "a;'=A1"),
        ('Bench, "old"\r\nnew', 'Bench, "old"\r\nnew'),
        ("X-ray", "X-ray"),
    ],
)
def test_a_name_stays_text_in_a_spreadsheet(name, cell):
    team = Team((Group(1, Fraction(1), name), Group(1, Fraction(2))))
    names = {row["agent"]: row["name"] for row in rows(solve(team, method="euclidean"))}
    assert names == {"1": cell, "2": ""}


def test_a_large_csv_streams():
    plan = solve("8x1h 5x2h", 9_000_000, method="splice")
    tracemalloc.start()
    start = "".join(islice(export(plan, "csv"), 4))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert start.count("\n") > 1000
    assert peak < 5 * 2**20


def test_the_page_gets_the_same_file_as_the_command():
    plan = solve("900x1h 53x2h", method="euclidean")
    *steps, last = answer({"plan": text(plan, "json"), "format": "csv", "exact": "1"})
    progress, file = [step.share for step in steps], last.found
    assert file == {
        "name": "whistlestop.csv",
        "type": "text/csv",
        "text": text(plan, "csv", exact=True),
        "warning": "",
    }
    assert progress and all(0 < share <= 1 for share in progress)
    [saved] = results(answer({"plan": text(plan, "json"), "format": "json"}))
    assert read_plan(saved["text"]) == plan


def test_the_page_sends_a_long_csv_to_the_command_and_makes_its_own_png():
    document = text(solve("1h 2h", 1_000_000, method="splice"), "json")
    with pytest.raises(LimitError, match="The command writes"):
        list(answer({"plan": document, "format": "csv"}))
    with pytest.raises(InputError, match="SVG"):
        list(answer({"plan": document, "format": "png"}))
