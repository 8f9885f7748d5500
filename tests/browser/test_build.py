"""The Build view, walked as a student and as a lecturer would."""

import csv
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from browser.visitor import follow, overflows, press, violations

BEATS_EUCLID = (
    "FFFSSSSFF-FFFSSSSFF-FFFSSSSFF-FFFSSFFSS-FFFFFSSSS-SSSFFFFSF-SSSFFFFSF-SSSFFFFFS-SSSFFFFFS"
)


@pytest.fixture
def browser_context_args(browser_context_args):
    return {
        **browser_context_args,
        "has_touch": True,
        "permissions": ["clipboard-read", "clipboard-write"],
    }


@pytest.fixture
def view(page):
    return page.locator("ws-build-view")


def cell(view, row, column):
    return view.get_by_role("gridcell", name=f"Item {row}, turn {column}:")


def centre(locator):
    box = locator.bounding_box()
    return {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}


def expect_cells(view, cells):
    expect(view.locator(".cell")).to_have_text(list(cells.replace("-", "")))


def test_a_student_clicks_and_drags_through_the_first_challenges(page, site, view):
    page.emulate_media(reduced_motion="no-preference")
    page.goto(f"{site}#view=teach")
    follow(page, "Puzzles")
    verdict = view.get_by_role("status")
    expect(verdict).to_contain_text("Item 1 is overbuilt: it gets 4/3 of its work.")
    press(view, "Hint 1 of 2")
    expect(view.get_by_text("Each item needs one turn with each worker.")).to_be_visible()
    cell(view, 1, 2).click()
    expect(verdict).to_contain_text("Item 2 is only 2/3 built.")
    expect(view.locator(".tally [aria-hidden]")).to_have_text(["✓", "2/1", "✓", "2/1"])
    expect(view.locator(".halts")).to_contain_text("Stops: 1, goal 1")
    expect(view.locator("ws-player")).to_have_count(0)
    cell(view, 2, 2).click()
    expect(verdict).to_contain_text("Challenge met")
    expect(view.get_by_text("Whistle! Stop 1 of 1")).to_be_visible()
    expect(page).to_have_url(re.compile("cells=FS-SF"))

    press(view, "Next: Take turns")
    expect(view.get_by_role("heading", name="Take turns")).to_be_focused()
    page.mouse.move(**centre(cell(view, 1, 1)))
    page.mouse.down()
    page.mouse.move(**centre(cell(view, 1, 3)))
    page.mouse.move(**centre(cell(view, 2, 3)))
    page.mouse.up()
    expect_cells(view, "SSS-FFS-SSS")
    press(view, "Undo")
    expect_cells(view, "FFF-FFF-SSS")
    press(view, "Redo")
    expect_cells(view, "SSS-FFS-SSS")
    press(view, "Reset")
    expect_cells(view, "FFF-FFF-SSS")
    press(view, "Undo")
    expect_cells(view, "SSS-FFS-SSS")

    page.get_by_role("link", name="Python").click()
    expect(page.get_by_role("textbox", name="Python code")).to_contain_text("[F, F, S],")
    page.go_back()
    press(view, "1 One swap, met")
    expect_cells(view, "FS-SF")


def test_euclid_is_beaten_by_keyboard_alone_and_the_link_holds_the_scheme(page, site, view):
    page.goto(f"{site}#view=build&challenge=beat")
    view.get_by_role("button", name="7 Beat Euclid").focus()
    page.keyboard.press("Tab")
    expect(cell(view, 1, 1)).to_be_focused()
    for key in "ArrowLeft", "ArrowDown", "Space", "Shift+End":
        page.keyboard.press(key)
    expect(cell(view, 2, 9)).to_be_focused()
    expect(cell(view, 2, 9)).to_have_accessible_description(
        "The row has 9 slow of 4. The column has 5 slow of 4."
    )
    page.keyboard.press("Control+z")
    expect(cell(view, 2, 9)).to_have_text("F")
    page.keyboard.press("Control+y")
    expect(cell(view, 2, 9)).to_have_text("S")
    page.keyboard.press("Control+Home")
    page.keyboard.type(BEATS_EUCLID.lower())
    expect(view.get_by_role("status")).to_contain_text("1 h 17 min 9 s (9/7 h), the least")
    expect(view.get_by_role("columnheader", name="After a stop")).to_have_text(
        [re.compile(rf"turn\s+{unit}") for unit in (4, 6, 8, 9)]
    )
    page.keyboard.press("Tab")
    expect(view.get_by_role("button", name="Undo")).to_be_focused()
    expect(page).to_have_url(re.compile(BEATS_EUCLID))
    expect(view.get_by_role("status")).to_contain_text("Challenge met")
    expect(view.get_by_role("button", name="Play", exact=True)).to_be_visible()
    assert (violations(page), overflows(page)) == ([], False)


def test_a_finger_taps_paints_and_still_scrolls_on_a_phone(page, site, view):
    page.set_viewport_size({"width": 360, "height": 640})
    page.emulate_media(color_scheme="dark")
    page.goto(f"{site}#view=build&challenge=beat")
    box = cell(view, 1, 9).bounding_box()
    assert min(box["width"], box["height"]) >= 24
    assert view.get_by_role("grid").evaluate("e => e.offsetWidth <= e.parentElement.clientWidth")
    cell(view, 1, 9).tap()
    expect(cell(view, 1, 9)).to_have_text("S")
    touch = page.context.new_cdp_session(page)

    def swipe(*places):
        points = [centre(cell(view, *place)) for place in places]
        kinds = ["touchStart"] + ["touchMove"] * (len(points) - 1)
        for kind, point in zip(kinds, points, strict=True):
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    swipe((2, 2), (2, 3), (2, 4))
    painted = "FFFFFFFFS" + "FSSSFFFFF" + "F" * 27 + "S" * 36
    expect_cells(view, painted)
    assert (violations(page), overflows(page)) == ([], False)
    swipe((5, 7), (4, 7), (3, 7), (1, 7))
    page.wait_for_function("scrollY > 0")
    expect_cells(view, painted)


def test_a_lecturer_sets_a_challenge_by_link(page, site, view):
    page.goto(f"{site}#view=teach")
    form = page.locator("ws-teach-view")
    form.get_by_label("Task").select_option("The swapping puzzle")
    form.get_by_label("Team").fill("40x1h 2h")
    expect(form.get_by_role("alert")).to_have_text("The grid has room for 16 workers, not 41.")
    form.get_by_label("Team").fill("1h 2h 4h")
    form.get_by_label("Most stops").fill("0")
    expect(form.get_by_role("status")).to_contain_text("A goal of 0 stops cannot be met")
    press(form, "Try it")
    expect(view.get_by_role("alert")).to_contain_text("A goal of 0 stops cannot be met")
    follow(page, "Teach")
    page.reload()
    form.get_by_label("Most stops").fill("2")
    form.get_by_label("Title").fill("<b>Week 3</b> & more")
    expect(form.get_by_role("status")).to_contain_text("It can be done on the grid with 2 stops")
    expect(form.get_by_label("Link for students")).to_have_value(re.compile("Week"))
    assert (violations(page), overflows(page)) == ([], False)
    press(form, "Copy link")
    expect(form.get_by_role("button", name="Copied")).to_be_visible()

    page.goto(page.evaluate("navigator.clipboard.readText()"))
    expect(view.get_by_role("heading", level=2)).to_have_text("<b>Week 3</b> & more")
    cell(view, 1, 1).click()
    expect(cell(view, 1, 1)).to_have_accessible_name("Item 1, turn 1: middle")
    page.keyboard.type("fmsmsfsfm")
    expect(view.locator(".verdict")).to_contain_text("Challenge met")
    press(view, "1 One swap")
    expect_cells(view, "FF-SS")
    press(view, "<b>Week 3</b> & more")
    expect_cells(view, "FMS-MSF-SFM")
    press(view, "1 One swap")
    expect_cells(view, "FF-SS")
    page.reload()
    press(view, "<b>Week 3</b> & more")
    press(view, "Resume")
    expect_cells(view, "FMS-MSF-SFM")


def test_a_shared_computer_offers_kept_work_and_a_friends_link_earns_nothing(page, site, view):
    # As release 1.0 left it.
    page.add_init_script("""
        localStorage["whistlestop:build:2x1h 1x2h/2"] ??=
            '{"cells":"FFS-FSF-SFF","from":"","met":true}';
        localStorage["whistlestop:student"] ??= '{"name":"Ada"}'""")
    week = f"{site}#view=build&crew=2x1h+1x2h&goal=2&heading=Week+"
    name, answer = view.get_by_label("Your name"), view.get_by_label("Link to my answer")
    page.goto(f"{week}3")
    expect_cells(view, "FFF-FFF-SSS")
    press(view, "Resume")
    expect_cells(view, "FFS-FSF-SFF")
    expect(name).to_have_value("Ada")
    page.goto(f"{week}3")
    press(view, "Start afresh")
    cell(view, 1, 1).focus()
    page.keyboard.type("sfffsfffs")
    expect(name).to_have_value("")
    name.fill("Bo")
    page.reload()
    expect(answer).to_have_value(re.compile("student=Bo&cells=SFF-FSF-FFS"))

    page.goto(f"{site}#view=build&challenge=swap&student=Cy&cells=FS-SF")
    expect(view.get_by_text("This is Cy’s work, from a link.")).to_be_visible()
    expect(view.get_by_role("status")).to_contain_text("Challenge met")
    expect(answer).to_have_count(0)
    press(view, "Do my own")
    expect_cells(view, "FF-SS")
    expect(view.get_by_role("button", name="1 One swap", exact=True)).to_be_visible()
    cell(view, 1, 1).focus()
    page.keyboard.type("sffs")
    expect(answer).to_have_value(re.compile(r"challenge=swap&cells=SF-FS$"))


def test_a_damaged_link_says_so_and_controls_can_be_locked_or_hidden(page, site, view):
    page.goto(f"{site}#view=build&challenge=turns&cells=FFS-FS")
    expect(view.get_by_role("alert")).to_contain_text("This link is damaged.")
    press(view, "Start this challenge afresh")
    cell(view, 1, 3).click()
    expect(page).to_have_url(re.compile("cells=FFS-FFF-SSS"))
    page.goto(f"{site}#view=build&challenge=tur")
    expect(view.get_by_role("alert")).to_contain_text("There is no challenge called 'tur'.")
    expect_cells(view, "FFS-FFF-SSS")

    page.goto(f"{site}#view=build&cells=FS-SF&controls=locked")
    expect(view.get_by_role("button", name="Take turns")).to_be_disabled()
    cell(view, 1, 1).click()
    page.keyboard.type("s")
    expect_cells(view, "FS-SF")
    page.goto(f"{site}#view=build&cells=FS-SF&controls=none")
    expect(view.locator("ws-player")).to_be_visible()
    expect(view.get_by_role("button")).to_have_count(0)


def test_embedded_work_outlasts_a_reload_is_handed_in_and_is_marked(page, serve, view):
    challenge = "view=build&crew=2x1h+1x2h&goal=2"
    week = """<!doctype html><script type="module" src="whistlestop.js"></script>
        <whistle-stop view="build" crew="2x1h 1x2h" goal="2" cells="FFS-FFF-SSF"></whistle-stop>"""
    host = serve(files={"week.html": week})
    page.goto(f"{host.url}week.html")
    cell(view, 2, 2).click()
    expect_cells(view, "FFS-FSF-SSF")
    expect(view.get_by_role("button", name="Copy my answer")).to_have_count(0)
    page.reload()
    expect_cells(view, "FFS-FSF-SSF")
    cell(view, 3, 2).click()
    view.get_by_label("Your name").fill("=Zoé, <b>B</b>")
    press(view, "Copy my answer")
    expect(view.get_by_role("button", name="Copied")).to_be_visible()
    answer = page.evaluate("navigator.clipboard.readText()")

    page.goto(f"{host.url}#view=mark")
    page.get_by_label("The challenge that you set").fill("week 3")
    expect(page.get_by_role("alert")).to_contain_text("Give the link that you set")
    page.get_by_label("The challenge that you set").fill(f"{host.url}#{challenge}")
    page.get_by_label("The answers").fill(f"{answer}\nBo: {host.url}#{challenge}&cells=FFS-F")
    expect(page.get_by_role("status")).to_have_text("1 of 2 students met the challenge.")
    expect(page.get_by_role("rowheader")).to_have_text(["=Zoé, <b>B</b>", "Bo"])
    assert (violations(page), overflows(page)) == ([], False)
    with page.expect_download() as download:
        press(page, "Download CSV")
    rows = csv.DictReader(Path(download.value.path()).read_text("utf-8-sig").splitlines())
    assert [(row["student"], row["met"]) for row in rows] == [
        ("'=Zoé, <b>B</b>", "yes"),
        ("Bo", "no"),
    ]
    export = f"Name;Link\nCy;{answer}\nDi;-\nEd;-".encode("utf-16")
    file = {"name": "a.csv", "mimeType": "", "buffer": export}
    page.locator("[type=file]").first.set_input_files(file)
    expect(page.get_by_role("status")).to_have_text("1 of 3 students met the challenge.")
    assert "Zo" not in page.url
