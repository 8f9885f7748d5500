"""The first screen: the team editor, the figures and the address."""

import io
import re
import threading
from pathlib import Path
from urllib.parse import urlencode

import openpyxl
from playwright.sync_api import expect

from browser.visitor import LONG_SEARCH, plan_on, press, settled, visit
from whistlestop.methods import METHODS
from whistlestop.methods.comparing import COMPARED
from whistlestop.views.menus import menus

FIXTURES = Path(__file__).parents[1] / "fixtures"
EXAMPLES = {
    "Two workers": "4/3",
    "Three speeds": "32/21",
    "Three pairs": "12",
    "Print farm": "14/3",
    "Level rule": "5",
    "Wrap-around": "6",
    "Longest first, at its worst": "15",
    "Graham’s anomaly": "12",
}


def team(page):
    return page.get_by_role("textbox", name="Team", exact=True)


def open_file(page, name, data):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
    page.locator("input[type=file]").set_input_files(file)


def test_typing_the_papers_team_gives_its_scheme_and_the_address_follows(page, site):
    visit(page, site)
    expect(page.locator(".headline")).to_contain_text("13 items in 1 h 14 min 17 s")
    team(page).fill("")
    team(page).press_sequentially("180x1h 53x2h")
    page.get_by_label("Handover").fill("18s")
    press(page, "More")
    page.get_by_label("Method").select_option("euclidean")
    plan = plan_on(page)
    assert (plan["halts"], plan["makespan"], plan["total_time"]) == (17, "466/413", "50317/41300")
    for said in ("1 h 13 min 6 s", "1 h 7 min 42 s", "17 stops"):
        expect(page.locator(".headline")).to_contain_text(said)
    expect(page.get_by_label("The team as understood")).to_contain_text(re.compile("53 .*2 h"))
    expect(page).to_have_url(
        re.compile(r"#team=180x1h\+53x2h&method=euclidean&handover=18s&view=plan$")
    )
    page.reload()
    assert plan_on(page) == plan


def test_a_new_link_is_not_overwritten_by_what_was_typed_just_before_it(page, site):
    visit(page, site)
    # The click has the typing written to the address before the page has heard of the link.
    team(page).evaluate("""field => {
      field.value = "1h 2h";
      field.dispatchEvent(new Event("input"));
      location.hash = "team=1h+2h+3h&method=cyclic";
      field.click();
    }""")
    assert page.evaluate("location.hash") == "#team=1h+2h+3h&method=cyclic"
    expect(page.locator(".headline")).to_contain_text("3 items")


def test_every_example_and_every_method_can_be_chosen(page, site):
    visit(page, site, "team=3x1h")
    press(page, "More")
    titles = page.get_by_label("Method").locator("option").all_inner_texts()
    assert sorted(titles) == sorted(method["title"] for method in menus()["methods"])
    for name in COMPARED:
        method = METHODS[name]
        page.get_by_label("Method").select_option(name)
        assert plan_on(page)["method"] == name
        expect(page.get_by_text(method.summary)).to_be_visible()
    for label, makespan in EXAMPLES.items():
        page.get_by_label("Example").select_option(label=label)
        assert plan_on(page)["makespan"] == makespan


def test_an_examples_method_gives_way_to_best_but_a_chosen_one_does_not(page, site):
    visit(page, site)
    team(page).fill("8x1h 5x2h 3h")
    assert plan_on(page)["method"] == "best"
    expect(page).to_have_url(re.compile(r"#team=8x1h\+5x2h\+3h&view=plan$"))
    press(page, "More")
    page.get_by_label("Example").select_option(label="Three speeds")
    page.get_by_role("textbox", name="Items").fill("9")
    assert plan_on(page)["makespan"] == "12/7"
    page.get_by_label("Method").select_option("cyclic")
    settled(page, "error")
    expect(page.get_by_label("Method")).to_have_value("cyclic")


def test_bad_input_is_explained_beside_its_field_and_the_picture_stays(page, site):
    element = visit(page, site, "team=8x1h+5x2h&method=euclidean")
    team(page).fill("8x1h 5xfast")
    settled(page, "error")
    expect(team(page)).to_have_accessible_description(re.compile("fast"))
    expect(team(page)).to_have_value("8x1h 5xfast")
    expect(page.locator("ws-chart canvas")).to_be_visible()
    assert element.evaluate("element => element.plan.halts") == 5
    team(page).fill("8x1h 5x2h 3h")
    expect(page.get_by_role("alert")).to_contain_text("two speeds")
    press(page, "Use the best method")
    assert plan_on(page)["method"] == "best"
    page.get_by_role("textbox", name="Items").fill("many")
    expect(page.get_by_role("textbox", name="Items")).to_have_attribute("aria-invalid", "true")


def test_a_search_shows_a_plan_at_once_can_be_stopped_and_yields_to_new_input(page, site):
    element = visit(page, site)
    element.evaluate(
        "e => { window.seen = []; e.addEventListener('plan', x => seen.push(x.detail)) }"
    )
    page.evaluate("hash => location.hash = hash", urlencode(LONG_SEARCH))
    expect(page.get_by_role("progressbar", name="Looking for a better plan")).to_be_visible()
    expect(page.locator(".headline")).to_contain_text("199 items")
    press(page, "Stop")
    kept = plan_on(page)
    assert kept["objects"] == 199
    assert kept["halts"] > kept["halts_lower_bound"]
    team(page).fill("200x1h 198x2h")
    expect(page.locator(".headline")).to_contain_text("398 items")
    expect(page.get_by_role("button", name="Stop", exact=True)).to_be_visible()
    for text in ("3x1h 2x2h", "2x1h 2h"):
        team(page).fill(text)
        settled(page)
    orders = page.evaluate("seen.map(plan => plan.objects)")
    assert list(dict.fromkeys(orders)) == [199, 398, 5, 3]
    assert orders[-1] == 3


def test_the_comparison_sets_the_methods_side_by_side_and_opens_one(page, site):
    visit(page, site, "team=8x1h+5x2h&handover=18s")
    page.get_by_role("link", name="Compare").click()
    settled(page)
    rows = page.get_by_role("row")
    expect(rows.filter(has_text=METHODS["cyclic"].title)).to_contain_text(
        re.compile(r"12.*5\.3%", re.S)
    )
    expect(rows.filter(has_text=METHODS["none"].title)).to_contain_text("2 h")
    press(page, f"Watch {METHODS['cyclic'].title}")
    assert plan_on(page)["halts"] == 12
    page.go_back()
    expect(page.get_by_role("heading", name="Every method")).to_be_visible()


def test_huge_numbers_arrive_whole_and_a_plan_too_large_to_draw_says_so(page, site):
    visit(page, site, f"team=1h+2h&objects={2**53 + 1}&method=splice")
    assert plan_on(page)["objects"] == str(2**53 + 1)
    visit(page, site, "team=1000000000x1h+1x2h")
    expect(page.locator(".headline")).to_contain_text("1,000,000,000 stops")
    expect(page.get_by_text("at most 2,000 can be drawn")).to_be_visible()


def test_a_link_of_format_1_always_opens(page, site):
    page.goto(site + (FIXTURES / "link-format-1.txt").read_text().strip())
    plan = plan_on(page)
    assert (plan["total_time"], plan["team"][1]["name"]) == ("50317/41300", "Bench, old")
    expect(page.locator("ws-chart")).to_be_visible()


def test_a_damaged_link_says_so_and_loses_nothing(page, site):
    visit(page, site, "team=8x1h+5x2h&method=euclidean")
    for address, cause in [
        ("handover=18s&meth", "may be damaged"),
        ("view=pl%C3", "link is damaged"),
        ("team=8x1h+5x2h&view=nothing", "no view called"),
    ]:
        page.evaluate("hash => location.hash = hash", address)
        expect(page.get_by_role("alert").first).to_contain_text(cause)
        expect(team(page)).to_have_value("8x1h 5x2h")
        assert plan_on(page)["objects"] == 13


def test_tables_come_by_paste_drop_and_file_and_names_stay_text(page, site):
    element = visit(page, site, "team=1h&method=cyclic")
    team(page).fill("Name\tQty\tMinutes\n<b>Lathe</b>\t4\t120\nPress\t3\t60\n")
    assert plan_on(page)["makespan"] == "7/5"
    expect(page.get_by_label("The team as understood")).to_contain_text("<b>Lathe</b>: 4")
    dropped = page.evaluate_handle("""() => {
      const data = new DataTransfer();
      data.items.add(new File(["Anzahl;Zeit (h)\\n3;1,0\\n4;2,0\\n1;4,0"], "team.csv"));
      return data;
    }""")
    element.locator(".whistlestop").dispatch_event("drop", {"dataTransfer": dropped})
    expect(team(page)).to_have_value(re.compile("3x1h 4x2h"))
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [("Count", "Hours"), (2, 1), (1, 3)]:
        book.active.append(row)
    book.save(saved)
    press(page, "More")
    for encoding, name in [("cp1252", "Süd"), ("cp1251", "Станок"), ("utf-16-be", "Ωmega")]:
        open_file(page, "team.csv", f"Name;Count;Time\n{name};2;1h".encode(encoding))
        expect(page.get_by_label("The team as understood")).to_contain_text(f"{name}: 2")
    open_file(page, "team.xlsx", saved.getvalue())
    expect(page.locator(".headline")).to_contain_text("9/7 h")


def test_a_saved_plan_opens_and_a_damaged_one_loses_nothing(page, site):
    visit(page, site)
    saved = (FIXTURES / "plan-format-1.json").read_bytes()
    press(page, "More")
    open_file(page, "plan.json", saved)
    expect(page.locator(".headline")).to_contain_text(re.compile(r"233 items.*A saved plan", re.S))
    expect(page).to_have_url(re.compile("scheme="))
    open_file(page, "bad.json", saved.replace(b'"count": 53', b'"count": 52'))
    expect(page.get_by_role("alert")).to_contain_text("bad.json was not opened. A worker is in two")
    page.reload()
    assert plan_on(page)["halts"] == 17
    team(page).fill("1h 2h")
    assert plan_on(page)["objects"] == 2


def test_typing_while_python_loads_shows_the_wait_in_place_of_the_old_result(page, serve):
    typed = threading.Event()
    page.goto(serve(files={"*.wasm": lambda body: typed.wait(60) and body}).url + "#view=plan")
    expect(page.locator(".headline")).to_contain_text("13 items")
    team(page).fill("7x1h 4x2h")
    expect(page.get_by_role("progressbar", name="Starting Python")).to_be_in_viewport()
    expect(page.locator(".headline")).to_have_count(0)
    typed.set()
    expect(page.locator(".headline")).to_contain_text("11 items")
