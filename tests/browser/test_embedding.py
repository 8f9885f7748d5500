"""The Embed dialog's snippets, in a real reveal.js deck, a real MkDocs site and a sandbox."""

import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from browser.hosts import CORS, ROOT
from browser.visitor import plan_on, press, settled, violations, visit

DECK = """<!doctype html><link rel="stylesheet" href="reveal.css">
<link rel="stylesheet" href="theme/white.css">
<div class="reveal"><div class="slides">
<section>First</section>{}<section>Last</section></div></div>
<script src="reveal.js"></script>
<script>Reveal.initialize({{hash: true, transition: "none"}})</script>"""
SENTENCE = "2 items in 1 h 20 min"


@pytest.fixture
def elsewhere(serve):
    """The site on an origin of its own."""
    return serve(headers=CORS).url


def snippet(page, host, kind):
    """The dialog's snippet for a host, once it has its still picture."""
    press(page, "Embed")
    page.get_by_label("Where will it go?").select_option(label=host)
    text = page.get_by_label(f"{kind} snippet", exact=True)
    expect(text).to_have_value(re.compile("<img "))
    return text.input_value()


def test_a_reveal_deck_keeps_its_slide_while_the_element_is_used(page, serve, elsewhere):
    visit(page, elsewhere, "team=1h+2h")
    slides = snippet(page, "reveal.js slides", "element")
    expect(page.get_by_role("note")).to_contain_text("work only on this computer")
    press(page, "Close")
    visit(page, elsewhere, "view=learn&steps=euclid")
    slides += snippet(page, "reveal.js slides", "element")
    deck = serve(ROOT / "node_modules/reveal.js/dist", files={"deck.html": DECK.format(slides)})
    page.goto(f"{deck.url}deck.html#/1")
    slide = "Reveal.getIndices().h"
    team = settled(page).get_by_role("textbox", name="Team")
    team.fill("")
    team.press_sequentially("3x1h 2h")
    expect(page.locator("whistle-stop").first).to_have_attribute("team", "3x1h 2h")
    assert (plan_on(page)["objects"], page.evaluate(slide)) == (4, 1)
    team.blur()
    page.keyboard.press("ArrowRight")
    page.wait_for_function(f"{slide} === 2")
    step = page.locator("whistle-stop").last
    step.get_by_role("slider", name="Slow workers").press("ArrowRight")
    expect(step.get_by_role("slider", name="Slow workers")).to_have_value("4")
    press(step, "Just show me")
    expect(step.locator(".verdict")).to_contain_text("It needs 2 stops")
    assert step.evaluate("element => element.offsetHeight") == 620
    for part in step.get_by_role("button", name="Next stop"), step.locator(".rectangle"):
        expect(part).to_be_in_viewport(ratio=1)
    fits = "box => box.scrollHeight <= box.clientHeight + 1"
    page.wait_for_function(fits, arg=step.locator(".whistlestop").element_handle())
    step.get_by_role("button", name="Next stop").press("n")
    page.wait_for_function(f"{slide} === 3")


def test_an_mkdocs_page_shows_the_still_and_then_the_view(page, serve, elsewhere, tmp_path):
    visit(page, elsewhere, "team=1h+2h")
    (tmp_path / "docs").mkdir()
    pasted = snippet(page, "MkDocs", "element")
    assert violations(page) == []
    (tmp_path / "docs/index.md").write_text(f"# Week 3\n\n{pasted}\n\nAfter it.\n", "utf-8")
    (tmp_path / "docs/next.md").write_text("# Week 4\n")
    theme = "theme: {name: mkdocs, highlightjs: false}"
    (tmp_path / "mkdocs.yml").write_text(f"site_name: Course\n{theme}\n")
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "-q"], cwd=tmp_path, check=True)
    course = serve(tmp_path / "site").url
    still = page.locator("whistle-stop > figure")

    page.route("**/whistlestop.js", lambda route: route.abort())
    page.goto(course)
    expect(still).to_contain_text(SENTENCE)
    assert still.locator("img").evaluate("image => image.naturalWidth") > 500
    page.unroute("**/whistlestop.js")
    page.reload()
    element = settled(page)
    expect(still).to_be_hidden()
    page.emulate_media(media="print")
    expect(still.locator("img")).to_be_visible()
    page.emulate_media(media="screen")
    team = element.get_by_role("textbox", name="Team")
    team.fill("")
    team.press_sequentially("50min")
    expect(element).to_have_attribute("team", "50min")
    assert page.url == course
    team.blur()
    page.keyboard.press("n")
    expect(page).to_have_url(f"{course}next/")


def test_in_a_sandbox_progress_needs_no_storage_and_what_is_forbidden_says_so(
    page, serve, elsewhere
):
    visit(page, elsewhere, "view=learn&steps=cyclic+euclid")
    pasted = snippet(page, "A web page", "frame").replace(" ", ' sandbox="allow-scripts" ', 1)
    page.goto(serve(None, files={"*.html": f"<!doctype html>{pasted}"}).url + "week3.html")
    frame = page.frame_locator("iframe")
    settled(frame)
    expect(page.locator("figure")).to_be_hidden()
    frame.get_by_role("textbox", name="Your prediction").fill("4")
    page.keyboard.press("Enter")
    expect(frame.locator(".outcome")).to_contain_text("Right.")
    frame.get_by_role("link", name="Next: Euclid").click()
    expect(frame.get_by_role("img", name="right")).to_have_count(1)
    press(frame, "Just show me")
    frame.get_by_role("link", name="new tab").click()
    expect(frame.get_by_role("alert")).to_contain_text("does not allow it to open a new tab")
    expect(frame.get_by_label("link", exact=True)).to_have_value(re.compile("#team=8x1h"))
    press(frame, "Close")
    expect(frame.get_by_role("dialog")).to_have_count(0)

    page.frames[1].evaluate("location.hash = 'view=rota'")
    press(frame, "Print")
    expect(frame.get_by_role("alert")).to_contain_text("does not allow it to print")
    press(frame, "Close")
    press(frame, "Embed")
    press(frame, "Download this activity")
    expect(frame.get_by_text("the page around this frame forbids downloads")).to_be_visible()
