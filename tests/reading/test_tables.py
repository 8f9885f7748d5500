"""Unless it says otherwise, each table is the team of Example 2.9: 3x1h 4x2h 1x4h."""

import base64
import json
from fractions import Fraction

import pytest

from whistlestop import limits
from whistlestop.errors import InputError, InputWarning, LimitError, collecting
from whistlestop.progress import results
from whistlestop.reading.tables import read_table
from whistlestop.reading.teams import read_team
from whistlestop.views import table

EXAMPLE = [(3, 1), (4, 2), (1, 4)]
PLAIN = "name,count,time\nKiln,3,1h\nOven,4,2h\nStove,1,4h\n"


def types(text):
    return [(kind.agents, kind.time) for kind in read_table(text.encode()).types]


def names(data):
    return [group.name for group in read_table(data).groups]


@pytest.mark.parametrize(
    "encoding",
    [
        "utf-8",
        "utf-8-sig",
        "utf-16",
        "utf-16-le",
        "utf-16-be",
        "utf-32",
        "cp1252",
        "mac_roman",
        "cp850",
    ],
)
@pytest.mark.filterwarnings("ignore:The file does not say")
def test_any_usual_encoding_keeps_the_names(encoding):
    text = PLAIN.replace("Kiln", "Röstofen").replace("Oven", "Four à café")
    assert names(text.encode(encoding)) == ["Röstofen", "Four à café", "Stove"]


@pytest.mark.parametrize("separator", [",", ", ", ";", "\t", "|", " ", "    "])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
def test_any_usual_separator_and_line_ending(separator, newline):
    assert types(PLAIN.replace(",", separator).replace("\n", newline)) == EXAMPLE


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Time", "1 2 4"),
        ("Hours", "1,0 2,0 4,0"),
        ("Zeit (h)", "1,000 2,000 4,000"),
        ("Time [min]", "60 120 240"),
        ("Time/min", "60 120 240"),
        ("Time per part (min)", "60 120 240"),
        ("Minutes per item", "60 120 240"),
        ("Minutes", "sixty ~120 240"),
        ("Minute(s)", "60 120 240"),
        ("Minutes per 10 parts", "600 1200 2400"),
        ("Durée (min/pièce)", "60 120 240"),
        ("Bearbeitungszeit in Minuten", "60 120 240"),
        ("Rate (min/part)", "60 120 240"),
        ("Time (min)", "1h 120 PT4H"),
        ("cycleTime_s", "3600 7200 14400"),
        ("Time (s)", "3.600,0 7.200 14.400"),
        ("Time (hh:mm)", "1:00 2:00 4:00"),
        ("Time (mm:ss)", "60:00 120:00 240:00"),
        ("Duration (days)", "1/24 1/12 1/6"),
        ("Rate", "1 0.5 0.25"),
        ("Rate", "1/h 12/day 4h"),
        ("Parts per day", "24 12 6"),
        ("Output (pcs/h)", "1 0,5 0,25"),
        ("Daily output", "24 12 6"),
        ("Parts per 8h shift", "8 4 2"),
        ("Time for 10 parts (min)", "600 1200 2400"),
        ("Time per 100 (h)", "100 200 400"),
        ("Time to finish", "1 2 4"),
        ("Czas", "1h 2h 4h"),
    ],
)
def test_the_heading_gives_the_unit_of_a_bare_number(heading, cells):
    rows = (f"{count};{cell}" for count, cell in zip((3, 4, 1), cells.split(), strict=True))
    assert types("\n".join([f"Qty;{heading}", *rows])) == EXAMPLE


@pytest.mark.parametrize(
    "heading",
    ["COUNT", "Qty.", "How many", "n", "#", "No.", "Number of machines", "Nombre", "Units"],
)
def test_the_count_goes_by_its_usual_names(heading):
    assert types(PLAIN.replace("count", heading)) == EXAMPLE


LAYOUTS = {
    "title": f"Print times, by machine\nWeek 12;\n\n{PLAIN}",
    "title with a date": f"Cycle times,,\nDate,2024-03-01,\nWeek,12,\n{PLAIN}",
    "stated separator": "sep=;\n" + PLAIN.replace(",", ";"),
    "comments": f"# made by hand\n{PLAIN}# the end",
    "empty rows and columns": ",,,\n,name,count,time,\n,A,3,1h,\n,,,\n,B,4,2h,\n\n,C,1,4h,",
    "total": f"{PLAIN}TOTAL:,8,7h\nChecked by Jo",
    "subtotal": "name,count,time\nA,3,1\nB,4,2\nSubtotal,7,3\nC,1,4\nGrand total,8,7",
    "total with no label": f"{PLAIN},8,7h",
    "average": f"{PLAIN}Total,8,\nAverage,2.67,2.3h",
    "a type called average": "name,count,time\nFast,3,1h\nAverage,4,2h\nSlow,1,4h",
    "sections": "name,count,time\nHall A,,\nA,3,1\nB,4,2\nHall B,,\nname,count,time\nC,1,4",
    "none of a type": f"{PLAIN}Broken,0,",
    "no header": "Kiln,3,1h\nOven,4,2h\nStove,1,4h",
    "no header and no units": "Kiln,3,1\nOven,4,2\nStove,1,4",
    "no header and a title": "Our shop\nKiln;3;1,0\nOven;4;2,0\nStove;1;4,0",
    "other columns": "No.,Setup time,Cost per hour,Hours per day,Year,Qty,Cycle time,Total time\n"
    "1,5m,20,8,2019,3,1,3\n2,9m,30,8,2020,4,2,8\n3,2m,10,6,2021,1,4,4",
    "a column of units": "n,time,unit\n3,60,min\n4,2,h\n1,6,per day",
    "a row of units": "name,count,time\n,(pcs),(min)\nA,3,60\nB,4,120\nC,1,240",
    "time and rate": "n,Minutes per part,Parts per hour\n3,60,1\n4,120,0.5\n1,240,0.25",
    "time or rate": "n,time,rate\n3,1h,\n4,,0.5\n1,4h,",
    "counts with a sign": "qty,time\n3x,1h\n×4,2h\n1 pcs,4h",
    "thousands": 'n,seconds\n3,"3,600"\n4,"7,200"\n1,"14,400"',
    "a row an agent": "#,Desk,Minutes\n"
    + "".join(f"{n},{7 * n},{m}\n" for n, m in enumerate([60] * 3 + [120] * 4 + [240], 1)),
    "times of day": "n,time\n3,1:00:00 AM\n4,2:00:00 AM\n1,4:00:00 AM",
    "one column": "Zeit (h)\n" + "1,0\n" * 3 + "2,0\n" * 4 + "4,0",
    "on its side": "Name,Kiln,Oven,Stove\nCount,3,4,1\nMinutes,60,120,240",
    "markdown": "| Name | Count | Time |\n|---|--:|---|\n"
    "| A | 3 | 1 h |\n| B | 4 | 2 h |\n| C | 1 | 4 h |",
    "aligned": "Name      Count  Time each\n"
    "Big kiln  3      1 h\nOven      4      2 h\nStove     1      4 h",
    "entries": "3x1h\n4x2h\n4h\n",
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.filterwarnings("ignore:.*(Setup time|Desk).* not used")
def test_an_ordinary_layout_gives_the_same_team(layout):
    assert types(LAYOUTS[layout]) == EXAMPLE


def test_hours_and_minutes_may_have_a_column_each():
    assert types("Name,Hours,Minutes\nA,1,30\nB,0,45") == [(1, Fraction(3, 2)), (1, Fraction(3, 4))]


@pytest.mark.parametrize("separator", ";\t")
@pytest.mark.parametrize(
    ("cell", "neighbour", "hours"),
    [("1.250", "2", 1.25), ("1,250", "2", 1.25), ("1.250", "900", 1250), ("1,250", "0.5", 1250)],
)
def test_the_other_times_settle_a_doubtful_mark(separator, cell, neighbour, hours):
    assert types(f"n{separator}time\n3{separator}{cell}\n4{separator}{neighbour}")[0] == (3, hours)


def test_a_name_survives_a_cyrillic_code_page_a_stray_byte_and_split_accents():
    with pytest.warns(InputWarning, match="Cyrillic"):
        assert names("name,time\n Печь,1h".encode("cp1251")) == ["Печь"]
    with pytest.warns(InputWarning, match="damaged"):
        assert names("name,time\nCafé Süd,1h\n".encode() + b"x\xe9,2h") == ["Café Süd", "x\ufffd"]
    assert names("name,time\nCafe\u0301,1h".encode()) == ["Café"]


@pytest.mark.parametrize(
    ("encoding", "written"),
    [
        ("gbk", "车床 铣床 钻床"),
        ("gbk", "张伟 王芳 李娜"),
        ("big5", "陳大文 林志玲"),
        ("shift_jis", "旋盤 フライス盤 ボール盤"),
        ("euc_kr", "김민수 이영희 박철수"),
        ("cp1250", "Łukasz Michał Paweł"),
        ("cp1250", "Dvořák Novák"),
        ("cp1253", "Γιώργος Μαρία Νίκος"),
    ],
)
def test_names_in_another_code_page_are_detected_and_shown_in_a_warning(encoding, written):
    text = "name,time\n" + "".join(f"{name},1h\n" for name in written.split())
    with pytest.warns(InputWarning, match="|".join(written.split())):
        assert names(text.encode(encoding)) == written.split()


def test_names_of_several_western_languages_stay_western():
    written = ["Müller", "José", "François", "Søren", "Núñez", "Conceição"]
    with collecting() as warnings:
        assert names("name,time\nMüller,1h\nJosé,2h".encode("cp1252")) == written[:2]
    assert warnings == []
    with collecting():
        assert names(("name,time\n" + ",1h\n".join([*written, ""])).encode("cp1252")) == written


@pytest.mark.parametrize(
    "text",
    [
        "Name,Minutes,Seconds\nA,1,30\nB,2,15",
        "Name,Time,\n,min,s\nA,1,30\nB,2,15",
        "Name,Hours,Minutes,Seconds\nA,0,1,30\nB,,2,15",
        "Name,Minutes,Seconds\nA,1.5,90\nB,2.25,135",
        "Name,Time (mm:ss)\nA,0:01:30\nB,0:02:15",
    ],
)
def test_columns_in_falling_units_are_added_unless_they_say_the_same(text):
    assert types(text) == [(1, Fraction(90, 3600)), (1, Fraction(135, 3600))]


@pytest.mark.parametrize(
    ("text", "expected", "doubt"),
    [
        ("Name,Time\nA,2 min\nB,3", [(1, Fraction(1, 30)), (1, 3)], "“3” has no unit"),
        ("Name,Time (mm:ss)\nA,1:30:00 AM", [(1, Fraction(1, 40))], "minutes and seconds"),
        ("1,Ann,2h\n2,Bo,3h", [(1, 2), (1, 3)], "Column 1 is not used"),
        ("Count,Qty,Time\n3,4,1h", [(3, 1)], "“Qty” is not used"),
        ("Name,Ile,Time\nA,3,1h\nB,4,2h", [(1, 1), (1, 2)], "“Ile” .* may say how many"),
        ("Number,Time\n1,1h\n2,2h", [(1, 1), (1, 2)], "“Number” .* may say how many"),
        ("Name,Parts made,Hours\nA,16,8", [(1, Fraction(1, 2))], "made in the time given"),
        ("Job,Time\nA,2h", [(1, 2)], "speak of items"),
    ],
)
def test_a_table_that_may_be_meant_otherwise_draws_a_warning(text, expected, doubt):
    with pytest.warns(InputWarning, match=doubt):
        assert types(text) == expected


@pytest.mark.parametrize(
    "text", ["Tyre;Qty;Life (km)\nFront;2;15000\nRear;2;25000", "2\t15,000 km\n2\t25,000 km"]
)
def test_a_unit_that_is_not_a_time_carries_through_a_table(text):
    assert (types(text), read_table(text.encode()).unit) == ([(2, 15000), (2, 25000)], "km")


def test_a_time_in_a_table_is_kept_as_typed_with_the_unit_of_its_heading():
    tables = ["Minutes\n80\n2h", "Parts per hour\n30000"]
    typed = [group.typed for text in tables for group in read_team(text).groups]
    assert typed == ["80 min", "2h", "30000/h"]


def test_names_stay_as_they_were_written():
    data = b'name,time\n=A1,1h\n<i>x</i>,2h\n"a, ""b""\nc",3h\nTotal Station 5,4h\n007,5h\n#2,6h'
    assert names(data) == ["=A1", "<i>x</i>", 'a, "b" c', "Total Station 5", "007", "#2"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("name,count,time\n\n", "no rows"),
        (f"Title\n\n{PLAIN}Hob,2,soon", "Row 7: “soon” is not a time"),
        (f"{PLAIN}Hob,2,", "Row 5: The time is missing"),
        ("name,time\nA,1h\nB,\nC,2h", "Row 3: The time is missing"),
        (f"{PLAIN}Hob,,1h", "Row 5: The count is missing"),
        (f"{PLAIN}Hob,2.5,1h", "Row 5: A count must be"),
        (f"{PLAIN}Hob,2,1,5", "Row 5: It has more cells"),
        (f'{PLAIN}"Hob,2,1h\nPot,1,1h', "Row 5: a quote"),
        ("n\ttime\n3\t1,500", r"Row 2: “1,500” could mean 1\.5 or 1500"),
        ("n;time\n3;1.500", r"Row 2: “1.500” could mean 1\.5 or 1500"),
        ("n,Parts per shift\n3,40", "no fixed length"),
        ("n,Time A,Time B\n3,1h,2h", "“Time A” and “Time B” give different times"),
        ("Nazwa,Ile,Czas\nA,3,60\nB,4,120", "which column holds the times"),
        ("%PDF-1.7\n", "not a table"),
    ],
)
def test_an_error_names_the_file_the_row_and_the_cause(text, cause):
    with pytest.raises(InputError, match=f"^shop.csv: .*{cause}") as caught:
        read_table(text.encode(), "shop.csv")
    assert caught.value.field == "team"


@pytest.mark.parametrize(
    "data",
    [b" " * (limits.MAX_TABLE_BYTES + 1), b"name,time\n" + b"a,1\n" * (2 * limits.MAX_GROUPS)],
    ids=["bytes", "rows"],
)
def test_a_table_past_a_limit_is_refused(data):
    with pytest.raises(LimitError):
        read_table(data)


def test_the_page_gets_a_dropped_file_as_the_text_of_its_team():
    data = PLAIN.replace("Oven", '"Oven, old"').encode("utf-16")
    [update] = results(
        table.answer({"files": json.dumps([["shop.csv", base64.b64encode(data).decode()]])})
    )
    text = 'Kiln: 3x1h, "Oven, old": 4x2h, Stove: 4h'
    assert update == {"fields": {"team": text, "speeds": "", "machines": ""}, "warnings": []}
    assert read_team(text) == read_table(data)


def test_the_page_is_told_of_a_damaged_upload():
    with pytest.raises(InputError, match="whole"):
        list(table.answer({"files": '[["a", "é"]]'}))
