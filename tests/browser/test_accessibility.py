"""axe-core on every view and dialog, wide and light and then narrow and dark."""

import pytest
from playwright.sync_api import expect

from browser.visitor import overflows, press, settled, violations, visit
from whistlestop.registry import VIEWS


@pytest.fixture(params=[(1280, "light"), (360, "dark")], ids=["wide", "narrow"])
def screen(page, request):
    width, colours = request.param
    page.set_viewport_size({"width": width, "height": 720})
    page.emulate_media(color_scheme=colours)
    return page


def test_no_view_has_a_violation_or_scrolls_sideways(screen, site):
    assert len(VIEWS) >= 12
    for view in VIEWS:
        visit(screen, site, f"team=5x2h+8x1h&handover=18s&view={view}")
        assert (view, violations(screen), overflows(screen)) == (view, [], False)


def test_nor_do_the_panels_the_errors_the_dialogs_or_the_course_page(screen, site):
    visit(screen, site)
    press(screen, "More")
    screen.get_by_text("The same as tables").click()
    screen.get_by_label("Handover").fill("soon")
    settled(screen, "error")
    assert (violations(screen), overflows(screen)) == ([], False)
    visit(screen, site, "team=1h+2h")
    for dialog in ("Share", "Embed"):
        press(screen, dialog)
        expect(screen.get_by_role("dialog")).to_be_visible()
        assert violations(screen) == []
        press(screen, "Close")
    screen.goto(f"{site}course.html")
    screen.locator("whistle-stop").first.scroll_into_view_if_needed()
    expect(screen.locator("whistle-stop[state=ready]")).to_have_count(5)
    assert (violations(screen), overflows(screen)) == ([], False)


def test_the_keyboard_alone_reaches_the_team_and_steps_the_animation(page, site):
    visit(page, site)

    def tab_to(target):
        for _ in range(30):
            page.keyboard.press("Tab")
            if target.evaluate("element => element.matches(':focus-visible')"):
                return
        pytest.fail(f"Tab never reached {target}")

    tab_to(page.get_by_role("textbox", name="Team", exact=True))
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.type("3x1h 2x2h")
    settled(page)
    tab_to(page.get_by_role("button", name="Next stop"))
    page.keyboard.press("Enter")
    expect(page.locator(".sentence")).to_contain_text("Stop 1 of 3")
