"""A schedule in the page: its chart, its graph, and its rule step by step."""

from urllib.parse import urlencode

from playwright.sync_api import expect

from browser.visitor import press, violations, visit

# Graham's example, whose list finishes at 12 on three machines and at 15 on four.
GRAHAM = "Job,Size,After\nA,3,\nB,2,\nC,2,\nD,2,\nE,4,D\nF,4,D\nG,4,D\nH,4,D\nI,9,A"


def bars(page):
    return page.locator("ws-schedule ws-chart").evaluate("element => element.chart.bars.length")


def test_a_rule_is_stepped_through_beside_its_graph_and_its_table(page, site):
    element = visit(page, site, urlencode({"machines": 4, "order": GRAHAM, "method": "list"}))
    schedule, step = page.locator("ws-schedule"), page.locator("ws-schedule .step")
    expect(page.locator("ws-graph g.critical")).to_contain_text(["A", "I"])
    expect(schedule.get_by_role("row", name="I Machine 2 9 6 15")).to_be_visible()
    assert bars(page) == 9

    press(page, "Step through the rule")
    expect(step).to_contain_text("At 0: A on Machine 1")
    expect(step.locator("dd")).to_have_text(
        ["Machine 1, Machine 2, Machine 3, Machine 4", "A, B, C, D"]
    )
    expect(page.locator("ws-graph g.waiting")).to_have_count(5)
    assert bars(page) == 1
    page.get_by_role("slider", name="Step").fill("7")
    expect(step).to_contain_text("At 3: H on Machine 1")
    expect(page.locator("ws-graph g.ready")).to_contain_text(["I"])
    assert violations(page) == []

    press(page, "By job")
    canvas = page.locator("ws-schedule ws-chart canvas")
    canvas.press("ArrowDown")
    expect(page.locator("ws-schedule .detail")).to_have_text("A: Machine 1, from 0 to 3, size 3")
    press(page, "Next step")
    press(page, "Next step")
    expect(step).to_have_count(0)

    element.evaluate("element => element.setAttribute('present', 'on')")
    expect(step).to_contain_text("At 0: A on Machine 1")
    page.keyboard.press("ArrowRight")
    expect(step).to_contain_text("At 0: B on Machine 2")
