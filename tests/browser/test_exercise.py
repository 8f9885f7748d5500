"""Homework from end to end: set in Teach, drawn in the Gantt editor, and marked."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from browser.visitor import overflows, press, violations, visit
from whistlestop.topics.exercise import exercise


@pytest.fixture
def browser_context_args(browser_context_args):
    return {**browser_context_args, "has_touch": True}


def bar(page, name):
    return page.get_by_role("button", name=re.compile(f"^{name} "))


def lane(page, machine):
    return page.get_by_role("group", name=f"Machine {machine}", exact=True)


def point(locator, along=0.5):
    box = locator.bounding_box()
    return {"x": box["x"] + box["width"] * along, "y": box["y"] + box["height"] / 2}


def drag(page, start, end):
    page.mouse.move(**start)
    page.mouse.down()
    page.mouse.move(**end, steps=3)
    page.mouse.up()


def expect_bar(page, name, place):
    expect(page.locator(f'.bar[aria-label^="{name} "][aria-label*="{place}"]')).to_be_visible()


def test_homework_is_set_drawn_by_keyboard_handed_in_and_marked(page, site):
    homework = exercise(method="lpt", jobs=5, seed="week 5")
    visit(page, site, "view=teach")
    page.get_by_label("Jobs", exact=True).fill("3")
    expect(page.get_by_role("alert")).to_contain_text("nothing to decide")
    page.get_by_label("Jobs", exact=True).fill("5")
    page.get_by_label("Seed").fill("week 5")
    expect(page.get_by_label("Link for students")).to_have_value(re.compile("seed=week\\+5"))
    link = page.get_by_label("Link for students").input_value()
    roster = {"name": "class.csv", "mimeType": "", "buffer": b"ada@uni.org\nbo@uni.org"}
    page.locator("[type=file]").set_input_files(roster)
    with page.expect_download() as download:
        press(page, "Papers to print")
    assert Path(download.value.path()).read_text("utf-8").count("<section") == 2
    assert (violations(page), overflows(page)) == ([], False)

    page.goto(link)
    page.get_by_label("Your email address").fill(" Ada@Uni.org")
    page.keyboard.press("Enter")
    # The page draws the same numbers as Python does here.
    tasks = homework.solution("ada@uni.org").tasks
    bar(page, "ABCDE"[tasks[-1].job]).press("1")
    expect(page.get_by_role("status")).to_contain_text("Step 1 departs from the rule")
    page.keyboard.press("Control+z")
    expect(page.get_by_role("status")).to_contain_text("Drag each job")
    for task in tasks:
        bar(page, "ABCDE"[task.job]).press(str(task.machine + 1))
    expect(page.get_by_role("status")).to_contain_text("Every step follows the rule.")
    page.keyboard.press("ArrowRight")
    expect(page.get_by_role("status")).to_contain_text("Step 5 departs from the rule")
    page.keyboard.press("ArrowLeft")
    expect(page.get_by_role("status")).to_contain_text("Right")
    expect(bar(page, "ABCDE"[tasks[-1].job])).to_be_focused()
    assert (violations(page), overflows(page)) == ([], False)
    page.reload()
    answer = page.get_by_label("Link to my answer").input_value()

    page.goto(link)
    expect(page.get_by_label("Your email address")).to_have_value("")
    page.get_by_label("Your email address").fill("ada@uni.org")
    press(page, "Get my numbers")
    press(page, "Resume")
    expect(page.get_by_role("status")).to_contain_text("Right")

    visit(page, site, "view=mark")
    page.get_by_label("The challenge that you set").fill(link)
    page.get_by_label("The answers").fill(
        f"Email address,Link\nada@uni.org,{answer}\nbo@uni.org,{answer}"
    )
    expect(page.get_by_text("This is another student’s answer: ada@uni.org’s.")).to_be_visible()
    with page.expect_download() as download:
        press(page, "For Moodle")
    lines = Path(download.value.path()).read_text("utf-8-sig").splitlines()
    assert [line.split(",")[:2] for line in lines] == [
        ["Email address", "Grade"],
        ["ada@uni.org", "100"],
        ["bo@uni.org", "0"],
    ]


def test_bars_are_dragged_cut_and_typed_by_pointer_and_by_finger(page, site):
    visit(page, site, "view=exercise&speeds=2+1&order=6+3+2&method=best")
    drag(page, point(bar(page, "A")), point(lane(page, 1), 0.2))
    expect_bar(page, "A", "Machine 1 from 0 to 3")
    drag(page, point(bar(page, "C")), point(bar(page, "A"), 0.1))
    expect_bar(page, "A", "Machine 1 from 1 to 4")
    drag(page, point(bar(page, "C")), point(lane(page, 2), 0.1))
    expect_bar(page, "C", "Machine 2 from 0 to 2")
    bar(page, "A").click()
    page.get_by_label("Cut at").fill("9")
    press(page, "Cut")
    expect(page.get_by_role("alert")).to_contain_text("between 1 and 4")
    page.get_by_label("Cut at").fill("3 2/3")
    press(page, "Cut")
    expect_bar(page, "A", "Machine 1 from 11/3 to 4")
    page.get_by_role("combobox", name="Machine").select_option("Machine 2")
    page.get_by_label("Start").fill("7/3")
    press(page, "Move")
    expect(page.get_by_role("status")).to_contain_text("A is on two machines at once, at 7/3.")

    page.set_viewport_size({"width": 360, "height": 740})
    page.emulate_media(color_scheme="dark")
    visit(page, site, "view=exercise&practice=lpt")
    bar(page, "A").tap()
    lane(page, 2).tap()
    expect_bar(page, "A", "Machine 2 from 0")
    lane(page, 3).scroll_into_view_if_needed()
    touch = page.context.new_cdp_session(page)
    start, end = point(bar(page, "B")), point(lane(page, 3), 0)
    for kind, points in ("touchStart", [start]), ("touchMove", [end]), ("touchEnd", []):
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    expect_bar(page, "B", "Machine 3 from 0")
    for label in "Hint 1", "Hint 2", "Show the worked answer":
        press(page, label)
    expect(page.locator(".worked li")).to_have_count(7)
    assert (violations(page), overflows(page)) == ([], False)
    press(page, "New numbers")
    expect_bar(page, "A", "not yet placed")
    page.go_back()
    expect_bar(page, "B", "Machine 3 from 0")
