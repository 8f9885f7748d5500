"""What many browser tests do, as a visitor would."""

import re

from playwright.sync_api import expect

from browser.hosts import ROOT

AXE = (ROOT / "node_modules/axe-core/axe.min.js").read_text()
# A search ends as soon as it meets its lower bound. For 100 and 99 agents it stays one halt above,
# so at this effort it outlasts any test.
LONG_SEARCH = {"team": "100x1h 99x2h", "method": "fewest", "effort": "1000"}


def settled(scope, state="ready"):
    """The first element on a page or in a frame, once Python has answered it."""
    element = scope.locator("whistle-stop").first
    expect(element).to_have_attribute("state", state)
    return element


def visit(page, site, address="view=plan"):
    page.goto(f"{site}index.html#{address}")
    # Within one document, the page hears of a new address a moment after it has changed.
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
    return settled(page)


def plan_on(scope):
    return settled(scope).evaluate("element => element.plan")


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).first.click()


def violations(page):
    """What axe-core finds, under every rule up to WCAG 2.2 AA and its best practices."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE)
    found = page.evaluate("axe.run({rules: {'target-size': {enabled: true}}})")["violations"]
    return [(rule["id"], node["target"]) for rule in found for node in rule["nodes"]]


def overflows(page):
    return page.evaluate("document.documentElement.scrollWidth > innerWidth")


def follow(page, name):
    """Follow a link, such as a place or a tab, and wait for its view."""
    page.get_by_role("link", name=name, exact=True).first.click()
    return arrived(page)


def arrived(page):
    """The element, once it has heard of a new address and has an answer or an error."""
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
    return settled(page, re.compile("ready|error"))


def box(scope, name):
    return scope.get_by_role("textbox", name=name, exact=True)
