"""The Paper view and its topics: Splits, Fibonacci and Bicycles."""

import re

import pytest
from playwright.sync_api import expect

from browser.visitor import overflows, violations

FAILS = "000111+001011+001011+110100+110100+111000"


@pytest.fixture
def visit(page, site):
    """Open an address, without starting Python again, and wait for its answer."""

    def visiting(address):
        page.goto(f"{site}index.html#{address}")
        view = re.search(r"view=(\w+)", address)[1]
        expect(page.locator(f"whistle-stop[state=ready] ws-{view}-view")).to_be_visible()
        return page.locator(f"ws-{view}-view")

    return visiting


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def expect_plan(page, method, halts):
    page.wait_for_function(
        """([method, halts]) => {
          const { plan } = document.querySelector("whistle-stop");
          return plan?.method === method && Number(plan.halts) === halts;
        }""",
        arg=[method, halts],
    )
    expect(page.locator("ws-plan-view")).to_be_visible()


def test_a_team_is_split_and_its_parallel_plan_opens(page, visit):
    view = visit("view=split")
    expect(view).to_contain_text("No split: no smaller group")
    press(view, "Example 2.12")
    expect(view).to_contain_text("2 ways to split it as far as it goes")
    expect(view).to_contain_text("{2h, 7h, 9h, 10h, 15h}")

    view.get_by_label("Mean, hours").fill("soon")
    expect(view.locator(".stale")).to_contain_text("8 and 24")
    view.get_by_label("Mean, hours").fill("8")
    expect(view.locator(".pairs li")).to_have_text(["5 and 20", "6 and 12", "8 and 8"])
    press(view, "Make a team of these")
    expect(view).to_contain_text("1 stop side by side")
    press(view, "Watch the groups work")
    expect_plan(page, "parallel", 1)


def test_a_click_or_a_key_on_a_point_opens_its_scheme(page, visit):
    view = visit("view=fibonacci")
    expect(view.locator(".reading")).to_contain_text("144 and 89 workers: 11 stops")
    press(view, "Next Fibonacci number, 377")
    expect(view.locator(".reading")).to_contain_text("233 and 144 workers: 12 stops")

    view.get_by_role("textbox").fill("1")
    expect(view.get_by_role("alert")).to_contain_text("2 or more")
    expect(view.locator(".stale")).to_contain_text("233 and 144")
    view.get_by_role("textbox").fill("13")
    expect(view.locator(".legend")).to_contain_text("Mean with no common factor, 7.17")
    view.get_by_text("The chart as a table").click()
    expect(view.locator("td:last-child")).to_have_text(["12", "7", "6", "6", "5", "7"])
    view.locator(".chart .fibonacci").click()
    expect_plan(page, "euclidean", 5)

    chart = visit("view=fibonacci&n=13").get_by_role("slider", name="Split of 13")
    for key in ("Home", "ArrowRight"):
        chart.press(key)
    expect(chart).to_have_attribute("aria-valuetext", re.compile("^11 and 2 workers: 7 stops"))
    chart.press("Enter")
    expect_plan(page, "euclidean", 7)


def test_the_journey_steps_plays_and_shows_a_missing_bicycle(page, visit):
    view = visit("view=bikes&travellers=2&bikes=1")
    expect(view.locator("dd.time")).to_have_text(["1 h 30 min (3/2 h)", "1 h 20 min (4/3 h)"])
    expect(view.get_by_role("button", name="Play")).to_be_visible()
    press(view, "Next event")
    expect(view.locator(".said")).to_have_text("30 min. Traveller 1 dismounts at post 1.")
    parked, post = (
        view.locator(".bicycle").bounding_box(),
        view.locator(".post").nth(1).bounding_box(),
    )
    assert parked["x"] < post["x"] < parked["x"] + parked["width"]
    view.get_by_role("slider", name="Time").fill("190")
    press(view, "Play")
    expect(view.locator(".said")).to_contain_text("Travellers 1, 2 arrive.")

    view.get_by_role("button", name="Traveller 1 rides stretch 1").press("ArrowRight")
    page.keyboard.press("Space")
    expect(view.get_by_role("status")).to_contain_text("Traveller 2 finds no bicycle at post 1.")
    expect(page).to_have_url(re.compile(r"rides=11\+01"))
    page.evaluate("document.querySelector('whistle-stop').seek(1)")
    expect(view.locator(".post.missing")).to_have_text("1")
    expect(view.locator(".stranded")).to_have_count(1)

    view.get_by_label("The matrix").fill("100 010 001")
    expect(view.get_by_role("status")).to_contain_text("No plan is quicker")
    press(view, "Short rides")
    view.get_by_label("Travellers").fill("5")
    view.get_by_label("Bicycles").fill("9")
    expect(view.locator(".stale .road")).to_have_count(1)
    view.get_by_label("Bicycles").fill("2")
    expect(view.get_by_label("The matrix")).to_have_value("10100 10010 01010 01001 00101")


def test_a_rota_keeps_names_as_text_and_prints_as_a_swap_list(page, visit):
    view = visit("view=rota")
    expect(view.locator(".headline")).to_contain_text("4 stoppages, 25 min each")
    expect(view.locator(".headline")).to_contain_text("no rota this fair has fewer stoppages")

    view.get_by_label("Names").fill("<b>A</b>, B, C, D, Spare")
    view.get_by_label("Places").fill("4")
    view.get_by_label("Length").fill("30,000 km")
    expect(view.locator(".headline")).to_contain_text("4 stoppages, 24,000 km each")
    expect(view.locator("tbody td").first).to_have_text("<b>A</b>")
    view.get_by_label("Places").fill("9")
    expect(view.get_by_role("alert")).to_contain_text("from 1 to 5")

    page.emulate_media(media="print")
    expect(view.get_by_label("Places")).to_be_hidden()
    times = ["Start", "6,000 km", "12,000 km", "18,000 km", "24,000 km"]
    expect(view.locator("tbody th")).to_have_text(times, use_inner_text=True)


def test_every_view_fits_a_phone_passes_axe_and_can_hide_its_controls(page, visit):
    views = ["split&team=8+24+9+18+10+15", "fibonacci&n=130", f"bikes&rides={FAILS}", "rota"]
    for view in views:
        visit(f"view={view}")
        for width, scheme in (360, "dark"), (1280, "light"):
            page.set_viewport_size({"width": width, "height": 800})
            page.emulate_media(color_scheme=scheme)
            # A drawing measures itself in one frame and is drawn again in the next.
            for _ in range(3):
                page.evaluate("new Promise(requestAnimationFrame)")
            assert violations(page) == []
            assert page.evaluate("document.documentElement.scrollWidth") == width
        bare = visit(f"view={view}&controls=none")
        expect(bare.locator("input, textarea, button")).to_have_count(0)


def test_an_example_of_the_paper_runs_in_one_click_and_opens_in_plan(page, visit):
    page.set_viewport_size({"width": 360, "height": 740})
    view = visit("view=paper")
    expect(view.get_by_role("link", name="arXiv:2310.09208")).to_have_attribute(
        "href", "https://arxiv.org/abs/2310.09208"
    )
    with page.expect_download() as download:
        view.get_by_role("link", name="notebook").click()
    assert "Example 3.6" in download.value.path().read_text("utf-8")
    example = view.get_by_role("figure", name="Example 2.9")
    example.get_by_role("button", name="Run").click()
    expect(example.get_by_role("slider")).not_to_have_value("0")
    example.get_by_role("button", name="Close").click()
    assert (violations(page), overflows(page)) == ([], False)
    example.get_by_role("link", name="Open in Plan").click()
    expect_plan(page, "cyclic", 7)
    page.get_by_role("textbox", name="Team").fill("5x1h 4x2h")
    expect_plan(page, "best", 4)
    page.go_back()
    expect(example).to_be_in_viewport()
