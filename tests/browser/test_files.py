"""Files whose readers are fetched on demand, and orders that are dropped or pasted."""

import io
import zipfile

import xlwt
from playwright.sync_api import expect

from browser.visitor import settled, visit
from reading.test_workbook import saved, workbook

DROP = """([name, bytes]) => {
  const data = new DataTransfer();
  data.items.add(new File([new Uint8Array(bytes)], name));
  return data;
}"""


def drop(page, target, name, data):
    dropped = page.evaluate_handle(DROP, [name, list(data)])
    target.dispatch_event("drop", {"dataTransfer": dropped})


def xls(*lines):
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Sheet1")
    for index, line in enumerate(lines):
        for column, value in enumerate(line):
            sheet.write(index, column, value)
    book.save(file)
    return file.getvalue()


def ods(*lines):
    space = "urn:oasis:names:tc:opendocument:xmlns"
    cells = ("".join(f"<t:table-cell><x:p>{c}</x:p></t:table-cell>" for c in one) for one in lines)
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "content.xml",
            f'<o:body xmlns:o="{space}:office:1.0" xmlns:t="{space}:table:1.0" '
            f'xmlns:x="{space}:text:1.0"><o:spreadsheet><t:table t:name="Sheet1">'
            + "".join(f"<t:table-row>{one}</t:table-row>" for one in cells)
            + "</t:table></o:spreadsheet></o:body>",
        )
    return file.getvalue()


def test_each_kind_of_file_lands_in_its_own_field(page, site):
    visit(page, site, "team=1h&effort=0")
    team, objects = page.locator("[name=team]"), page.locator("[name=objects]")
    drop(page, team, "a.csv", "name,time\n车床,1h\n铣床,2h\n钻床,3h".encode("gbk"))
    expect(team).to_have_value('"车床": 1h, "铣床": 2h, "钻床": 3h')
    expect(page.get_by_text("read as Simplified Chinese")).to_be_visible()
    drop(page, team, "b.xls", xls(["Printer", "Hours"], ["Prusa", 1], ["Ender", 2]))
    expect(team).to_have_value("Prusa: 1h, Ender: 2h")
    drop(page, team, "c.ods", ods(["Part", "Qty", "Size"], ["Vase", 2, 3], ["Cup", 10, 1]))
    expect(objects).to_have_value("Vase: 2x3, Cup: 10x1")
    drop(page, objects, "d.csv", b"Name,Time\nJug,3h\nLid,45m")
    expect(objects).to_have_value("Jug: 3h, Lid: 45m")
    expect(team).to_have_value("Prusa: 1h, Ender: 2h")
    objects.fill("Job\tSize\nA\t7\nB\t5\nC\t3\n")
    assert settled(page).evaluate("element => element.plan.makespan") == "10"
    drop(page, team, "jobs.csv", b"Job,Size,Depends on\nA,7,\nB,5,A")
    expect(objects).to_have_value("Job,Size,Depends on\nA,7,\nB,5,A")
    drop(page, team, ".test_durations", b'{"a.py::t[1, 2 h]": 1.5, "b.py::format": 3}')
    expect(objects).to_have_value('"a.py::t[1, 2 h]": 1.5s, "b.py::format": 3s')
    assert settled(page).evaluate("element => element.plan.method") == "none"


def test_a_first_workbook_says_that_it_needs_a_connection(page, serve):
    host = serve()
    visit(page, host.url, "team=1h&effort=0")
    team = page.locator("[name=team]")
    drop(page, team, "a.csv", b"Name,Time\nAnn,2h")
    expect(team).to_have_value("Ann: 2h")
    host.stop()
    drop(page, team, "b.xlsx", saved(workbook(["Name", "Time"], ["Bo", 3])))
    expect(page.get_by_text("b.xlsx was not opened")).to_contain_text("needs a connection once")


def test_the_bikers_need_a_distance_for_their_speeds(page, site):
    page.emulate_media(reduced_motion="reduce")
    visit(page, site, "view=bikes&travellers=2&bikes=1")
    page.locator("[name=ride]").fill("12mph")
    page.locator("[name=walk]").fill("3 miles per hour")
    expect(page.get_by_role("alert")).to_contain_text("needs a distance")
    page.locator("[name=distance]").fill("6")
    expect(page.get_by_text("all arrive together after 1 h 15 min")).to_be_visible()
