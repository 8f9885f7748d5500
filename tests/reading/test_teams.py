import subprocess
import sys
from fractions import Fraction

import pytest

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.reading.teams import joined, read_team

HALF = Fraction(1, 2)


def pairs(team):
    return [(group.count, group.time) for group in team.groups]


@pytest.mark.parametrize(
    "text",
    [
        "180x1h 53x2h",
        "  180X1H   53X2H\n",
        "180 × 1h, 53 x 2 hours",
        "180x1,53x2",
        "180x1h+53x2h",
        "180*60min; 53*0.5/h",
        "180x1h\r\n53x2h",
        "180x1h\t53x2h",
        "180 @ 1:00 and 53 @ 2:00",
        "180 agents at 1 hour each, 53 agents at 2 hours each.",
        "Fast: 180x1h\nSlow: 53x2h",
        "180,1h,Fast\n53,2h,Slow",
        "180\t1h\n53\t2h\n",
        "180;1\n53;2",
        "1h,180\n2h,53",
        "180 1h\n53 2h",
        "Count\tHours\n180\t1\n53\t2",
    ],
)
def test_the_papers_team_has_many_spellings(text):
    assert pairs(read_team(text)) == [(180, 1), (53, 2)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("8h 24h 9h", [(1, 8), (1, 24), (1, 9)]),
        ("1 2 4", [(1, 1), (1, 2), (1, 4)]),
        ("1,2,4", [(1, 1), (1, 2), (1, 4)]),
        ("1\n2\n4", [(1, 1), (1, 2), (1, 4)]),
        ("1.5,2.5", [(1, 3 * HALF), (1, 5 * HALF)]),
        ("1,5 2,5", [(1, 3 * HALF), (1, 5 * HALF)]),
        ("3x1,5,4x2", [(3, 3 * HALF), (4, 2)]),
        ("1hx3 2h", [(3, 1), (1, 2)]),
        ("1h30,2h", [(1, 3 * HALF), (1, 2)]),
        ("1:30,2:00", [(1, 3 * HALF), (1, 2)]),
        ("1/2,3/2", [(1, HALF), (1, 3 * HALF)]),
        ("1,000x1h 10^12x2h 1e3x3h", [(1000, 1), (10**12, 2), (1000, 3)]),
        ("2x90 min 1x12/h", [(2, 3 * HALF), (1, Fraction(1, 12))]),
        ("PT2H PT30M", [(1, 2), (1, HALF)]),
    ],
)
def test_entries_part_where_a_person_would_part_them(text, expected):
    assert pairs(read_team(text)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1h 30m", [(1, 3 * HALF)]),
        ("3x1h 30m 2h", [(3, 3 * HALF), (1, 2)]),
        ("1h, 30m", [(1, 1), (1, HALF)]),
        ("1h\n30m", [(1, 1), (1, HALF)]),
        ("1x1h 1x30m", [(1, 1), (1, HALF)]),
        ("30m 1h", [(1, HALF), (1, 1)]),
        ("1h 90m", [(1, 1), (1, 3 * HALF)]),
        ("1h 30", [(1, 1), (1, 30)]),
        ("1h 2/h", [(1, 1), (1, HALF)]),
        ("1.5h 30m", [(1, 3 * HALF), (1, HALF)]),
    ],
)
@pytest.mark.filterwarnings("ignore:.*another entry")
def test_only_a_remainder_in_a_smaller_unit_runs_on(text, expected):
    assert pairs(read_team(text)) == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["1h", "30m"], [(1, 1), (1, HALF)]),
        (["3x1h 30m", "2h"], [(3, 3 * HALF), (1, 2)]),
        (["3", "x", "1", "h", "30", "min"], [(3, 3 * HALF)]),
        (["Press:", "3x1h,", "2h"], [(3, 1), (1, 2)]),
    ],
)
def test_each_argument_that_is_a_whole_entry_stays_one(words, expected):
    assert pairs(read_team(joined(words))) == expected


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ('Press: 3x1h, "Bench, old": 1x4h', ["Press", "Bench, old"]),
        ("Old press:3x1h P2:1:30 2h", ["Old press", "P2", ""]),
        ("3x1h Lathe: 4x2h", ["", "Lathe"]),
        ("Ann: 1h Min: 2h A: 3h", ["Ann", "Min", "A"]),
        ("Ann: 1h and Andy: 1:5", ["Ann", "Andy"]),
        ("Ann: 1 Min: 2", ["Ann", "Min"]),
        ("“3D printer”: 2h; 旋盤: 3h", ["3D printer", "旋盤"]),
        (r'"say \"hi\"": 2h "C:\shop": 1h', ['say "hi"', r"C:\shop"]),
    ],
)
def test_a_name_comes_before_a_colon(text, names):
    assert [group.name for group in read_team(text).groups] == names


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        (" , ", "empty"),
        ("3x", "“3x”"),
        ("Press:", "“Press:”"),
        ("0x1h", "1 or more"),
        ("2.5x1h", "whole number"),
        ("2x-1h", "more than zero"),
        ("1,500h", r"1\.5 or 1500"),
        ("1,2", r"1\.2h or 1h 2h"),
        ("3,1h\n4,2h", r"3\.1h or 3 workers of 1h"),
        ("3x1h\n4x2q", "“4x2q”"),
    ],
)
def test_what_cannot_be_read_one_way_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_team(text)
    assert caught.value.field == "team"


@pytest.mark.parametrize(
    "text",
    [
        "2x1e999999999h",
        "1e999999999x1h",
        "1e19x1h",
        "1h " * (limits.MAX_GROUPS + 1),
        " ".join(f"{hours}h" for hours in range(1, limits.MAX_TYPES + 2)),
        "n" * (limits.MAX_NAME_LENGTH + 1) + ": 1h",
        " " * (limits.MAX_TABLE_BYTES + 1),
    ],
    ids=["time", "count", "agents", "entries", "types", "name", "length"],
)
@pytest.mark.slow
def test_a_team_past_a_limit_is_refused(text):
    with pytest.raises(LimitError):
        read_team(text)


def test_a_typed_team_loads_nothing_that_reads_tables():
    script = (
        "import sys; from whistlestop.reading.teams import read_team; read_team('3x1h 2h');"
        "print({'csv', 'openpyxl', 'whistlestop.reading.table'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
