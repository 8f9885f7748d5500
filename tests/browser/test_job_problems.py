"""A lecturer's way through Plan with machines and jobs: ask, compare, present, share and embed."""

import re
from pathlib import Path

from playwright.sync_api import expect

from browser.visitor import box, follow, overflows, plan_on, press, settled, violations, visit


def test_a_rule_is_asked_compared_presented_saved_and_embedded(page, site):
    visit(page, site)
    page.get_by_label("Example").select_option("Graham’s anomaly")
    box(page, "Team").fill("4 machines")
    assert (plan_on(page)["method"], plan_on(page)["value"]) == ("list", "15")
    expect(page.locator(".lead-line")).to_contain_text("P4 | prec | C_max")
    expect(page.get_by_role("radio", name="No")).to_be_checked()
    expect(page.locator("ws-graph")).to_be_visible()
    assert violations(page) == []

    follow(page, "Compare")
    rows = page.locator("ws-compare-view").get_by_role("row")
    expect(rows.filter(has_text="List order")).to_contain_text("3 over the best without preemption")
    expect(page.locator("ws-chart")).to_have_count(rows.count() - 1)
    page.set_viewport_size({"width": 360, "height": 740})
    assert (violations(page), overflows(page)) == ([], False)
    page.set_viewport_size({"width": 1280, "height": 720})
    press(page, "Watch Critical path")
    page.get_by_label("Aim for the least").select_option("completion")
    press(page, "More")
    page.get_by_label("Machines are free from").fill("0 0 5")
    settled(page, "error")
    page.get_by_label("Machines are free from").fill("0 0 0 5")
    schedule = plan_on(page)
    assert (schedule["objective"], schedule["machines"][3]["free_from"]) == ("completion", "5")

    press(page, "Present")
    expect(page.get_by_text("Step 1 of 9")).to_be_visible()
    page.keyboard.press("PageDown")
    expect(page.get_by_text("Step 2 of 9")).to_be_visible()
    page.keyboard.press("Escape")

    press(page, "Embed")
    preview = page.locator("ws-embed whistle-stop")
    expect(preview).to_have_attribute("state", "ready")
    assert preview.evaluate("element => element.plan") == schedule
    press(page, "Close")

    press(page, "Share")
    saved = {}
    for name in ("SVG", "CSV", "LaTeX", "Plan file"):
        with page.expect_download() as download:
            page.get_by_role("button", name=re.compile(f"^{name}")).click()
        saved[name] = Path(download.value.path()).read_bytes()
    assert b"Machine 4" in saved["SVG"]
    assert len(saved["CSV"].splitlines()) == 10
    press(page, "Close")
    page.get_by_label("Example").select_option("Two workers")
    file = {"name": "plan.json", "mimeType": "application/json", "buffer": saved["Plan file"]}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_label("Method")).to_have_value("critical-path")
    press(page, "Plan afresh")
    assert plan_on(page)["tasks"] == schedule["tasks"]
