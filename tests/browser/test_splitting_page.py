"""Splitting a test suite in the page: dropped reports, a deadline, and a list for each machine."""

import json
from random import Random

from playwright.sync_api import expect

from browser.visitor import arrived, box, overflows, plan_on, press, violations, visit
from whistlestop import export, solve

DROP = """(files) => {
  const data = new DataTransfer();
  for (const [name, text] of files) data.items.add(new File([text], name));
  return data;
}"""


def test_dropped_reports_are_split_as_the_command_splits_them(page, site):
    chance = Random(0)
    times = {
        f"t/m{at % 9}.py::test_x[<b>{at}, 2 h]": chance.randint(5, 900) / 7 for at in range(60)
    }
    report = (
        '<testsuite name="pytest"><testcase classname="t.b" name="test_y" time="9.5"/></testsuite>'
    )
    names = [*list(times)[1:], "t/b.py::test_y", "t/b.py::test_new"]
    files = [(".test_durations", json.dumps(times)), ("b.xml", report)]
    asked = {"order": [text.encode() for _, text in files], "names": names, "effort": 0.05}
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    visit(page, site, "team=1h+2h&effort=0.05")
    dropped = page.evaluate_handle(DROP, [*files, ("today.txt", "\n".join(names))])
    box(page, "Team").dispatch_event("drop", {"dataTransfer": dropped})
    expect(box(page, "Team")).to_have_value("4 runners")
    assert plan_on(page)["objects"] == 61

    page.get_by_text("A list to copy for each machine").click()
    page.get_by_role("button", name="Copy the jobs of").nth(2).click()
    expect(page.locator("ws-copy").nth(2)).to_contain_text("Copied")
    native = "".join(export(solve("4 runners", **asked), "lists", machine=3))
    assert page.evaluate("navigator.clipboard.readText()").splitlines() == native.splitlines()
    assert (violations(page), overflows(page)) == ([], False)

    press(page, "More")
    page.get_by_label("Keep tests together by").select_option("file")
    arrived(page)
    assert plan_on(page)["objects"] == 10
    page.locator("[name=by]").fill("25 min")
    machines = solve(**asked, group_by="file", by="25 min").team.agents
    expect(page.get_by_text(f"{machines} machines can finish by 25 min").first).to_be_visible()
    expect(page.locator("ws-copy")).to_have_count(machines)
