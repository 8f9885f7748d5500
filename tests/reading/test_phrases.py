"""Teams as people put them. Each is set beside the entries that say the same."""

import pytest

from whistlestop.errors import InputError, collecting
from whistlestop.reading.orders import read_order
from whistlestop.reading.teams import read_team

ANN_AND_BO = "Ann: 2m, Bo: 3m"


def read(text):
    with collecting() as warnings:
        return read_team(text), warnings


@pytest.mark.parametrize(
    ("text", "entries"),
    [
        ("Ann 2 min, Bo 3 min", ANN_AND_BO),
        ("Ann 2 min Bo 3 min", ANN_AND_BO),
        ("Ann takes two minutes and Bo takes 3 min.", ANN_AND_BO),
        ("Ann can do it in 2 min, Bo in 3 min", ANN_AND_BO),
        ("Ann - 2 min; Bo = 3 min", ANN_AND_BO),
        ("Ann (2 min), 3 min for Bo", ANN_AND_BO),
        ("Ann and Bo take 2 min and 3 min respectively", ANN_AND_BO),
        ("Ann makes 30 per hour\nBo makes 40 boxes in 2 hours", ANN_AND_BO),
        ("Ann takes 20 min to make 10 boxes, Bo 3 min to make a box", ANN_AND_BO),
        ("1. Ann: 2 min\n2. Bo: 3 min", ANN_AND_BO),
        ("- Ann 2 min\n- Bo 3 min", ANN_AND_BO),
        ("3 printers at 50 min", "printers: 3x50m"),
        (
            "I have three printers that take 50 min each and one that takes 2h",
            "printers: 3x50m, 2h",
        ),
        ("3x Prusa 50 min, Bambu X1 30 min (x2)", "Prusa: 3x50m, Bambu X1: 2x30m"),
        ("Printer 1 50 min\nPrinter 2 80 min", "Printer 1: 50m, Printer 2: 80m"),
        ("3 machines: 1h, 2h and 3h", "1h 2h 3h"),
        ("half an hour, an hour and a half, twenty-five minutes", "30m, 90m, 25m"),
        ("Ann 1 hour and 30 minutes and Bo 2 hours", "Ann: 90m, Bo: 2h"),
        ("2 tyres at 15000 km and 2 at 25000 km", "tyres: 2x15000km, 2x25000km"),
        ("30k/h, 2 dozen per hour", "30000/h 24/h"),
        ("F\u0131ve 2 min, Bo 3 min", "F\u0131ve: 2m, Bo: 3m"),
        ("sixteen minutes, nineteen minutes", "16m 19m"),
        ("3\t1h 30m\n4\t2h", "3x90m 4x2h"),
        ("3080:8s, 4090:5s", '"3080": 8s, "4090": 5s'),
        ("1:30s", "90s"),
        ("120:30", "120h30"),
        ("Ann 1:30, Bo 2:15", "Ann: 90m, Bo: 135m"),
        ("45 min, 1:10", "45m, 70m"),
        ("3 machines x 10 min", "machines: 3x10m"),
        ("[2, 3, 5]", "2h 3h 5h"),
        ("2, 3 and 5 hours", "2h 3h 5h"),
        ("Cy: 1 hr 15", "Cy: 75m"),
        ("Ann 1:30 min", "Ann: 90s"),
        ("Ann 1 1/2 hours", "Ann: 90m"),
        ("3D printer: 2h", '"3D printer": 2h'),
        ("3 machines", "machines: 3x speed 1"),
        ("8 runners", "runners: 8x speed 1"),
        ("8 shards", "shards: 8x speed 1"),
        ("8 workers", "workers: 8x speed 1"),
        ("speeds 100% 150%", "speeds 1 1.5"),
    ],
)
def test_a_phrase_is_read_without_a_word(text, entries):
    assert read(text) == (read_team(entries), [])


@pytest.mark.parametrize(
    ("text", "reading", "other"),
    [
        ("2, 3 and 5 min", "2m 3m 5m", "2h, 3h, 5m"),
        ("Ann: 2, Bo: 3, Cy: 5 min", "Ann: 2m, Bo: 3m, Cy: 5m", "Ann: 2h, Bo: 3h, Cy: 5m"),
        (
            "Ann, Bo and Cy take 2, 3 and 5 min",
            "Ann: 2m, Bo: 3m, Cy: 5m",
            "Ann: 2, Bo: 3, Cy: 1/12",
        ),
        ("3 workers: 2, 3 and 5 days", "2d 3d 5d", "2h 3h 5d"),
        ("10, 20 and 30 per hour", "6m 3m 2m", "10h, 20h, 2m"),
        ("1:30 and 2:30 min", "90s 150s", "90m, 150s"),
        ("45 s, 1:10", "45s, 70m", "45s, 70s"),
        ("5 min, 2, 3", "5m 2h 3h", "5m 2m 3m"),
        ("2, 30s, 45s", "2h, 30s, 45s", "2s 30s 45s"),
        ("1h, 20, 45 min", "1h, 20h, 45m", "1h, 20m, 45m"),
    ],
)
def test_bare_numbers_beside_a_unit_draw_a_warning_that_offers_the_other(text, reading, other):
    team, [warning] = read(text)
    assert (team, warning.field) == (read_team(reading), "team")
    assert read(warning.offer["team"]) == (read_team(other), [])


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("3 workers take 6 hours", "not of all together"),
        ("Ann: 10 boxes, Bo: 20 boxes", "10 boxes per hour"),
        ("2 MB/s, 1 GB/s", "the same items"),
        ("Ann 2 min Bo: 3 min", "one name"),
        ("Ann: 2h, setup: 10 min", "a field of its own"),
        ("1h 30", "1h30"),
        ("Ann and Bo take 2 min", "“Ann” is read as one more"),
        ("Pipe 2 in 3 hours", "part of the name"),
        ("Printer 1, Printer 2", "not as a label"),
        ("1h banana 2h", "two entries"),
        ("3x1 1/2h", "two"),
        ("2x30,500/h", "“30500/h”, not as “30.500/h”"),
    ],
)
def test_what_may_be_meant_otherwise_draws_a_warning(text, doubt):
    [warning] = read(text)[1]
    assert doubt in str(warning)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("3080:12s", "“3080: 12s”.* or 3080m12s"),
        ("1:5h, 2:3h", "“1: 5h”.* or 1h5m"),
        ("Ann 2h, Bo twice as fast", "“Bo twice as fast”"),
        ("Ann 2h, together 1h", "“together 1h”"),
        ("Ann 2 min, Bo 3 min, 100 boxes", "“100 boxes”"),
        ("Ann is 2 min slower", "says more"),
        ("$5/h", "Cannot read"),
        ("Ann 2-3h", "range"),
        ("Ann 40 to 50 min", "range"),
    ],
)
def test_a_phrase_that_is_in_doubt_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_team(text)


@pytest.mark.parametrize(
    ("text", "entries"),
    [
        ("2 vases at 3h, 10 cups at 45 min", "vases: 2x3h, cups: 10x45m"),
        ("2 of size 3 and 4 of size 1", "2x3 4x1"),
        ("2 vases and 10 cups", "vases: 2x1, cups: 10x1"),
        ("A=7 B=5", "A: 7, B: 5"),
        ("p = (7, 5, 3)", "7 5 3"),
        ("3 jobs of 7, 5 and 3", "7 5 3"),
    ],
)
def test_an_order_may_be_phrases_too(text, entries):
    assert read_order(text) == read_order(entries)
