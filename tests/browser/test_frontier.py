"""The chart of total time against halts."""

from playwright.sync_api import expect

from browser.visitor import overflows, plan_on, press, settled, violations, visit
from whistlestop import frontier

THIRTEEN = "view=frontier&team=8x1h+5x2h"


def chart(page):
    return page.get_by_role("slider", name="Plans by their stops")


def test_the_slider_moves_the_winner_and_reaches_the_address_on_release(page, site):
    visit(page, site, THIRTEEN)
    verdict = page.locator(".verdict")
    expect(verdict).to_contain_text("has 5 stops")
    expect(page.locator("text.name")).to_have_text(["Euclidean", "Cyclic", "Quickest"])
    box = page.get_by_label("Each stop costs").bounding_box()
    middle = box["y"] + box["height"] / 2
    page.mouse.move(box["x"] + 5, middle)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"], middle, steps=5)
    expect(verdict).to_contain_text("has 0 stops")
    assert "handover" not in page.url
    page.mouse.up()
    page.wait_for_url("**handover=45min**")
    page.get_by_label("Handover").fill("1 min")
    expect(verdict).to_contain_text("has 3 stops and takes 1 h 19 min. No plan is quicker")
    expect(page.locator(".chart .proved:not(.key *)")).to_have_count(4)
    expect(page.locator(".chart .impossible").first).to_be_visible()
    expect(page.locator(".why")).to_contain_text("spends at least 2/5")
    expect(page.get_by_label("Each stop costs")).to_have_attribute("aria-valuetext", "1 min")

    # A click opens a point, and Back returns to the chart.
    dot = page.locator(".chart .point").nth(1).bounding_box()
    page.mouse.click(dot["x"] + dot["width"] / 2, dot["y"] + dot["height"] / 2)
    expect(page.locator("ws-player")).to_be_visible()
    assert (plan_on(page)["halts"], plan_on(page)["makespan"]) == (1, "4/3")
    page.go_back()
    settled(page)

    chart(page).press("End")
    expect(chart(page)).to_have_attribute(
        "aria-valuetext", "Cyclic, 12 stops: 1 h 27 min 17 s in all"
    )
    chart(page).press("ArrowLeft")
    chart(page).press("Enter")
    expect(page.locator("ws-player")).to_be_visible()
    assert plan_on(page)["method"] == "euclidean"


def test_the_table_holds_the_native_frontier_and_fits_a_phone(page, site):
    page.set_viewport_size({"width": 360, "height": 720})
    visit(page, site, "view=frontier&team=41x2h+30x3h+17x5h&objects=100&effort=0.05")
    page.get_by_text("The chart as a table").click()
    native = frontier("41x2h 30x3h 17x5h", 100, effort=0.05)
    shown = page.locator("tbody td:nth-child(4)").all_inner_texts()
    assert [text.split()[-2] for text in shown[:-1]] == [str(plan.makespan) for plan in native]
    assert (violations(page), overflows(page)) == ([], False)
    press(page, f"Open {native[3].halts} stops")
    expect(page.locator("ws-player")).to_be_visible()
    assert plan_on(page)["makespan"] == str(native[3].makespan)


def test_stop_keeps_the_chart_and_its_slider_working(page, site):
    page.goto(f"{site}index.html#view=frontier&team=180x1h+53x2h&method=euclidean&effort=1000")
    expect(page.locator(".chart .point").nth(5)).to_be_attached()
    press(page, "Stop")
    settled(page)
    page.get_by_label("Handover").fill("18s")
    expect(page.locator(".verdict")).to_have_text(
        "The quickest plan has 3 stops and takes 1 h 9 min 46 s. No plan is quicker. "
        "The paper’s Euclidean scheme takes 1 h 13 min 6 s."
    )
    expect(page.get_by_role("button", name="Stop", exact=True)).to_have_count(0)
    # The cyclic scheme lies beyond a break in the axis.
    expect(page.locator(".chart text", has_text="232")).to_be_visible()
