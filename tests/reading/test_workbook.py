import io
import zipfile
from datetime import time, timedelta
from fractions import Fraction

import pytest
import xlwt
from openpyxl import Workbook

from whistlestop import limits
from whistlestop.errors import InputError, InputWarning, LimitError
from whistlestop.reading.tables import read_order_table, read_table

pytestmark = pytest.mark.filterwarnings("error::whistlestop.errors.InputWarning")


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def workbook(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.mark.parametrize(
    ("heading", "value", "number_format", "hours"),
    [
        ("Time", 1.5, "General", Fraction(3, 2)),
        ("Time", 1.125, "0.0", Fraction(9, 8)),
        ("Time", 4 / 3, "General", Fraction(4, 3)),
        ("Time", 0.1 + 0.2, "General", Fraction(3, 10)),
        ("Time", "1,5 h", "@", Fraction(3, 2)),
        ("Time", 90, '0 "min"', Fraction(3, 2)),
        ("Time", time(1, 30), "h:mm", Fraction(3, 2)),
        ("Time (min)", time(0, 1, 30, 500000), "mm:ss.0", Fraction(181, 7200)),
        ("Time", timedelta(hours=26), "[h]:mm:ss", 26),
        ("Time", 26 / 24, "h:mm", 26),
        ("Time", 90, r"0\ \s", Fraction(1, 40)),
        ("Time", 90, r"#,##0\ \m\i\n_);[Red]\-0", Fraction(3, 2)),
        ("Time", 12, '0" pcs/h"', Fraction(1, 12)),
        ("Time (mm:ss)", time(0, 2), "mm:ss", Fraction(1, 30)),
        ("Time (mm:ss)", time(0, 2), "h:mm:ss", Fraction(1, 30)),
        ("Minutes", 20, "0", Fraction(1, 3)),
        ("Parts per hour", 1 / 3, "0.00", 3),
    ],
)
def test_a_cell_is_read_as_the_number_that_it_stands_for(heading, value, number_format, hours):
    book = workbook(["Our shop"], [], ["Name", "Qty", heading], ["Kiln", 3.0, value], ["Sum", 3])
    book.active["C4"].number_format = number_format
    [group] = read_table(saved(book)).groups
    assert (group.name, group.count, group.time) == ("Kiln", 3, hours)


def test_the_team_may_be_on_a_later_sheet_and_far_from_the_corner():
    book = workbook(["Read me"], ["Version", 2])
    hidden = book.create_sheet("Old")
    hidden.append(["Time"])
    hidden.append([9])
    hidden.sheet_state = "hidden"
    sheet = book.create_sheet("Team")
    sheet["F900"], sheet["F901"], sheet["F902"] = "Hours", 1, 2
    assert [kind.time for kind in read_table(saved(book)).types] == [1, 2]


def test_an_error_names_the_sheet_and_the_row():
    book = workbook(["Name", "Time"], ["Kiln", 1], [], ["Oven", "#DIV/0!"])
    with pytest.raises(InputError, match="Sheet “Sheet”: Row 4: “#DIV/0!”"):
        read_table(saved(book))


def test_formulas_that_were_never_worked_out_are_named_as_the_cause():
    with pytest.raises(InputError, match="formulas"):
        read_table(saved(workbook(["Name", "Time"], ["Kiln", "=1+1"])))


def test_a_file_that_is_not_a_whole_xlsx_says_how_to_save_it():
    for data in (saved(workbook(["Time"], [1]))[:900], b"\xd0\xcf\x11\xe0" + bytes(500)):
        with pytest.raises(InputError, match=r"as \.xlsx or CSV"):
            read_table(data)


def test_a_workbook_that_unpacks_past_the_limit_is_not_opened():
    file = io.BytesIO(saved(workbook(["Time"], [1])))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/media/photo.bmp", bytes(limits.MAX_WORKBOOK_UNPACKED_BYTES))
    with pytest.raises(LimitError, match="unpack"):
        read_table(file.getvalue())


def groups(data):
    return [(group.name, group.count, group.time * 3600) for group in read_table(data).groups]


PRESS_AND_OVEN = [("Press", 2, 90), ("Oven", 3, 135)]


@pytest.mark.parametrize("number_format", ["h:mm", "[h]:mm:ss", "mm:ss"])
def test_minutes_and_seconds_that_excel_took_for_hours_follow_the_heading(number_format):
    book = workbook(
        ["Name", "Count", "Time (mm:ss)"], ["Press", 2, time(1, 30)], ["Oven", 3, time(2, 15)]
    )
    book.active["C2"].number_format = book.active["C3"].number_format = number_format
    with pytest.warns(InputWarning, match="read as minutes and seconds"):
        assert groups(saved(book)) == PRESS_AND_OVEN


def test_one_heading_may_span_minutes_and_seconds():
    book = workbook(
        ["Name", "Count", "Time"], [None, None, "min", "s"], ["Press", 2, 1, 30], ["Oven", 3, 2, 15]
    )
    for cells in ("A1:A2", "B1:B2", "C1:D1"):
        book.active.merge_cells(cells)
    assert groups(saved(book)) == PRESS_AND_OVEN


def test_a_cell_that_is_merged_downwards_applies_to_each_row():
    book = workbook(["Name", "Count", "Time"], ["A", 2, "90s"], ["B", 1], [None, 4, "9s"])
    for cells in ("C2:C3", "A3:A4"):
        book.active.merge_cells(cells)
    assert groups(saved(book)) == [("A", 2, 90), ("B", 1, 90), ("B", 4, 9)]


def test_a_hidden_row_counts_and_is_named():
    book = workbook(["Name", "Count", "Time"], ["Press", 2, "90s"], ["Oven", 3, "135s"])
    book.active.row_dimensions[3].hidden = True
    with pytest.warns(InputWarning, match=r"hidden row 3 \(“Oven”\) still counts"):
        assert groups(saved(book)) == PRESS_AND_OVEN


def test_formulas_with_no_value_are_refused_only_where_they_would_be_read():
    header = ["Name", "Count", "Time", "Total time", "Cost"]
    lines = [["Press", 2, "90s", "=B2*C2", "=1"], ["Oven", 3, "135s"], ["Total", "=SUM(B2:B3)"]]
    with pytest.warns(InputWarning, match="“Total time” and “Cost” are not used"):
        assert groups(saved(workbook(header, *lines))) == PRESS_AND_OVEN
    lines[0][1] = "=1+1"
    with pytest.raises(InputError, match="Column “Count” has formulas with no saved value"):
        read_table(saved(workbook(header, *lines)))


def test_the_team_and_the_order_may_each_have_a_sheet():
    book = workbook(["Part", "Qty", "Time"], ["Vase", 2, "3h"])
    book.create_sheet("Crew").append(["Name", "Time"])
    book["Crew"].append(["Ann", "90s"])
    assert groups(saved(book)) == [("Ann", 1, 90)]
    assert read_order_table(saved(book)).order.work == 6
    book.copy_worksheet(book["Crew"])
    with pytest.warns(InputWarning, match="“Crew”, and not from “Crew Copy”"):
        read_table(saved(book))


def test_an_xls_workbook_is_read_with_its_formats_merges_and_hidden_rows():
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Team")
    for index, line in enumerate([["Name", "Count", "Time"], ["Press", 2], ["Öfen", 3], ["B", 1]]):
        for column, value in enumerate(line):
            sheet.write(index, column, value)
    sheet.write(1, 2, 90, xlwt.easyxf(num_format_str='0 "s"'))
    sheet.write_merge(2, 3, 2, 2, time(0, 2, 15), xlwt.easyxf(num_format_str="mm:ss"))
    sheet.row(3).hidden = True
    book.save(file)
    with pytest.warns(InputWarning, match="hidden row 4"):
        assert groups(file.getvalue()) == [("Press", 2, 90), ("Öfen", 3, 135), ("B", 1, 135)]


def ods(lines):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Team">{lines}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return file.getvalue()


def cell(text, attributes=""):
    return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"


def ods_line(*cells, attributes=""):
    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    return f"<table:table-row {attributes}>{''.join(cells)}{rest}</table:table-row>"


def test_an_ods_workbook_is_read_with_its_repeats_merges_and_hidden_rows():
    number = 'office:value-type="float" office:value="{}"'.format
    span = 'office:value-type="time" office:time-value="PT00H02M15S" table:number-rows-spanned="2"'
    lines = [
        ods_line(cell("Name"), cell("Count"), cell("Time")),
        ods_line(attributes='table:number-rows-repeated="3"'),
        ods_line(cell("Old<text:s/>press"), cell("2,0", number(2)), cell("1,5 min", number(1.5))),
        ods_line(cell("Oven"), cell("3", number(3)), cell("02:15", span)),
        ods_line(cell("B"), cell("1", number(1)), attributes='table:visibility="filter"'),
        ods_line(attributes='table:number-rows-repeated="1048000"'),
    ]
    with pytest.warns(InputWarning, match="hidden row 7"):
        assert groups(ods("".join(lines))) == [
            ("Old press", 2, 90),
            ("Oven", 3, 135),
            ("B", 1, 135),
        ]
    with pytest.raises(LimitError):
        read_table(ods(ods_line(cell("1h"), attributes='table:number-rows-repeated="1000000000"')))


def test_a_strict_workbook_and_a_column_past_the_limit_are_named_as_the_cause():
    strict = io.BytesIO()
    with zipfile.ZipFile(strict, "w") as archive:
        archive.writestr("xl/workbook.xml", '<a xmlns="http://purl.oclc.org/ooxml/spreadsheetml"/>')
    with pytest.raises(InputError, match="Strict Open XML"):
        read_table(strict.getvalue())
    gap = [""] * limits.MAX_TABLE_COLUMNS
    lines = [["Name", *gap, "Time"], ["A", *gap, "2"]]
    far = saved(workbook(*(line[1:] for line in lines)))
    for data in saved(workbook(*lines)), far, "\n".join(map(",".join, lines)).encode():
        with pytest.raises(LimitError, match="first 100 columns"):
            read_table(data)
