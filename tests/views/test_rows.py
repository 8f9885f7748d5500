"""Text as rows, and edited rows as text."""

import json

import pytest

from whistlestop.errors import collecting
from whistlestop.progress import final
from whistlestop.reading.names import read_names
from whistlestop.reading.orders import read_objects
from whistlestop.reading.teams import read_team
from whistlestop.views import rows

READERS = {"team": read_team, "order": read_objects, "squad": lambda text: read_names(text).names}


def grid_of(kind, text):
    return final(rows.answer({"kind": kind, "text": text}))


def text_of(kind, grid):
    return final(rows.answer({"kind": kind, "edited": json.dumps(grid)}))["text"]


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("team", "180x1h 53x2h"),
        ("team", "speeds 2 3x1"),
        ("team", "3 machines"),
        ("team", "Minutes\n- Ann 45\n- 2x Ender 3 80\n- 30\nTotal 235"),
        ("team", "half an hour, Bo 12 parts per hour"),
        ("team", "2x15000km 2x25000km"),
        ("team", "Name;Qty;Zeit (h);Preis\nA;2;1,500;9\nB;1;2;8\nSumme;3;;"),
        ("team", "Name,Hours,Units\nA,8,96\nB,6,120"),
        ("team", "Name,Kiln,Oven\nCount,3,4\nMinutes,60,120"),
        ("order", "100"),
        ("order", "1x7"),
        ("order", "120, 300"),
        ("order", "2 vases and 10 cups"),
        ("order", "Bracket\t12\nHinge\t8"),
        ("order", 'Job,p,Depends on,Fits\nA,3,,"1, 2"\nB,4,A,'),
        ("squad", "Team for Saturday\n1. Ada (GK)\n2. Bo Li\nCy: no\nThanks"),
    ],
)
def test_rows_that_are_not_changed_write_text_that_means_the_same(kind, text):
    grid = grid_of(kind, text)
    written = text_of(kind, grid)
    with collecting():
        assert READERS[kind](written) == READERS[kind](text)
    left_out = [
        [row.get("is_left_out", False) for row in one["rows"]]
        for one in (grid, grid_of(kind, written))
    ]
    assert left_out[0] == left_out[1] != []


@pytest.mark.parametrize(
    ("kind", "text", "after"),
    [
        ("team", "A 1h\nB 2h\nTotal 3h", 'A: 1h, B: 2h, "Total": 3h'),
        ("team", "Name,Hours\nA,1\nB,2\nTotal,3", "Name,Hours\nA,1\nB,2\n“Total”,3"),
        ("squad", "Ada\nBo: no\nThanks", 'Ada, "Bo" (no), "Thanks"'),
    ],
)
def test_a_line_that_is_put_back_counts(kind, text, after):
    grid = grid_of(kind, text)
    grid["rows"] = [{"cells": row["cells"]} for row in grid["rows"]]
    assert text_of(kind, grid) == after
    assert [row.get("is_left_out", False) for row in grid_of(kind, after)["rows"]] == [False] * 3


@pytest.mark.parametrize("cell", ["", "soon", "2h, 3h", "1h Bo: 2h", "0", "Total"])
@pytest.mark.parametrize("at", [0, 1])
def test_a_cell_that_is_no_time_is_refused_and_never_read_as_something_else(cell, at):
    grid = grid_of("team", "Ann 1h, Bo 2h")
    grid["rows"][at]["cells"][2] = cell
    with pytest.raises(ValueError, match="time"):
        read_team(text_of("team", grid))
