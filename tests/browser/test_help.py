"""Help: the manual, built into the site."""

import re

import pytest
from playwright.sync_api import expect

from browser.hosts import ROOT
from browser.visitor import overflows, violations

PAGES = [
    *sorted((ROOT / "docs").glob("*.md")),
    *(ROOT / path for path in ["benchmarks/README.md", "CONTRIBUTING.md"]),
]


@pytest.fixture
def service_workers():
    return True


def test_every_page_opens_from_the_contents_and_fits_a_phone(page, site):
    page.set_viewport_size({"width": 360, "height": 720})
    page.goto(f"{site}#view=help")
    heading = page.locator("article h2")
    expect(heading).to_be_visible()
    links = page.get_by_role("navigation", name="Manual").get_by_role("link")
    titles = {re.match("# (.*)", path.read_text("utf-8"))[1] for path in PAGES}
    assert links.count() == len(titles)
    for link in links.all():
        link.click()
        expect(link).to_have_attribute("aria-current", "page")
        expect(heading).to_have_text(re.compile(f"^({'|'.join(map(re.escape, titles))})$"))
        titles.remove(heading.inner_text())
        assert (violations(page), overflows(page)) == ([], False), page.url


def test_links_lead_to_sections_back_returns_and_it_all_works_offline(page, serve):
    host = serve()
    page.goto(f"{host.url}#view=help&chapter=contributing")
    page.get_by_role("article").get_by_role("link", name="glossary").click()
    glossary = page.get_by_role("heading", name="Glossary", exact=True)
    expect(glossary).to_be_in_viewport()
    expect(glossary).to_be_focused()
    page.go_back()
    expect(page.get_by_role("heading", name="Contributing")).to_be_visible()

    page.wait_for_function("navigator.serviceWorker.controller?.state === 'activated'")
    host.stop()
    page.goto("about:blank")
    page.goto(f"{host.url}#view=help&chapter=architecture&section=glossary")
    expect(glossary).to_be_in_viewport()
