"""Compare, in the page."""

import json
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from browser.visitor import overflows, plan_on, violations, visit
from whistlestop import export, solve


def test_an_order_of_sizes_shows_preemptions_and_sets_aside_the_methods_with_no_plan(page, site):
    visit(page, site, "view=compare&speeds=3+2+1&order=7+5+3+2")
    expect(page.get_by_role("columnheader")).to_have_count(4)
    expect(page.get_by_role("rowheader", name="The level rule")).to_be_visible()
    expect(page.get_by_role("rowheader", name="Round in a circle")).to_have_count(0)
    page.get_by_text("methods have no plan for this").click()
    expect(page.get_by_text("The cyclic scheme is for")).to_be_visible()
    assert not violations(page)
    page.set_viewport_size({"width": 360, "height": 740})
    assert not overflows(page)


@pytest.mark.parametrize("team", ["61x1h 37x2h 29x3h 12x4h", "40009x1h 30011x2h"])
def test_a_search_steered_by_floats_gives_the_page_the_same_plan(page, site, team):
    visit(page, site, urlencode({"team": team, "effort": 0.1}))
    native = json.loads("".join(export(solve(team, effort=0.1))))
    assert plan_on(page)["cohorts"] == native["cohorts"]
