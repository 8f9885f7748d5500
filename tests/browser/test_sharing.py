"""Taking a plan away, and putting a view in another page."""

import re
from pathlib import Path
from urllib.parse import urlencode
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from browser.hosts import CORS
from browser.visitor import plan_on, press, settled, visit
from whistlestop import export, read_plan, solve

TEAM = 'team=Press%3A+3x1h%2C+"<i>%26"%3A+2x2h&method=euclidean'
PLAN = solve('Press: 3x1h, "<i>&": 2x2h', method="euclidean")


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=re.compile(f"^{name}")).click()
    return Path(download.value.path()).read_bytes()


def host_page(page, serve, body):
    page.goto(serve(folder=None, files={"*.html": f"<!doctype html>{body}"}).url + "week3.html")


@pytest.fixture
def embed(page, serve):
    """Open a page on another origin that holds the script and this markup."""

    def embed(body):
        script = f'<script type="module" src="{serve(headers=CORS).url}whistlestop.js"></script>'
        host_page(page, serve, script + body)
        return settled(page)

    return embed


def test_every_download_is_what_the_library_writes_and_the_link_opens_again(page, site, context):
    context.grant_permissions(["clipboard-read", "clipboard-write"])
    visit(page, site, TEAM)
    press(page, "Share")
    for name, format in [("SVG", "svg"), ("LaTeX", "latex"), ("Text", "matrix")]:
        assert downloaded(page, name).decode() == "".join(export(PLAN, format))
    assert downloaded(page, "CSV").decode() == "\ufeff" + "".join(export(PLAN, "csv"))
    assert "<i>&" in "".join(ElementTree.fromstring(downloaded(page, "SVG")).itertext())
    assert downloaded(page, "PNG").startswith(b"\x89PNG")
    assert read_plan(downloaded(page, "Plan file")) == PLAN
    page.get_by_label("Exact fractions").check()
    assert b"5/4" in downloaded(page, "CSV")
    press(page, "Copy link")
    expect(page.get_by_role("button", name="Copied link")).to_have_text("Copied")
    link = page.evaluate("navigator.clipboard.readText()")
    page.goto("about:blank")
    page.goto(link)
    assert plan_on(page)["team"][1]["name"] == "<i>&"


def test_share_saves_the_figure_on_screen(page, site):
    visit(page, site, TEAM)
    press(page, "By worker")
    press(page, "Share")
    assert downloaded(page, "SVG").decode() == "".join(export(PLAN, "svg", chart="agent"))
    press(page, "Close")

    visit(page, site, "view=frontier&team=2x1h+2h")
    press(page, "Share")
    chart = downloaded(page, "SVG")
    assert "stops" in "".join(ElementTree.fromstring(chart).itertext()).lower()
    assert b"Proved best" in chart, "The key is saved with the chart."
    assert not re.search(rb"var\(|color\(", chart)
    press(page, "Close")

    visit(page, site, "view=learn&step=mean")
    press(page, "Just show me")
    width = page.locator("[data-figure]").bounding_box()["width"]
    press(page, "Share")
    assert int.from_bytes(downloaded(page, "PNG")[16:20]) == pytest.approx(2 * width, abs=2)


def test_in_a_sandbox_share_says_why_nothing_came_and_offers_the_contents(page, serve):
    address = f"{serve(headers=CORS).url}index.html#team=1h+2h&method=euclidean"
    frame = f'<iframe sandbox="allow-scripts" width="1000" height="700" src="{address}"></iframe>'
    host_page(page, serve, frame)
    inside = page.frame_locator("iframe")
    settled(inside)
    press(inside, "Share")
    outcome = inside.locator(".outcome")
    inside.get_by_role("button", name=re.compile("^CSV")).click()
    expect(outcome).to_contain_text("forbids downloads")
    expect(outcome.get_by_role("textbox")).to_have_value(re.compile("^object,agent"))
    press(inside, "PNG")
    expect(outcome.get_by_role("img")).to_have_js_property("naturalWidth", 1920)
    press(inside, "Open the sheet")
    expect(outcome).to_contain_text("forbids new tabs")


def test_the_sheet_opens_in_clock_times_and_a_bad_start_is_explained(page, serve):
    policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"
    visit(page, serve(headers={"Content-Security-Policy": policy}).url, TEAM)
    press(page, "Share")
    page.get_by_label("Work starts at").fill("breakfast")
    press(page, "Open the sheet")
    expect(page.get_by_role("alert")).to_contain_text("breakfast")
    page.get_by_label("Work starts at").fill("9:00")
    with page.expect_popup() as sheet:
        press(page, "Open the sheet")
    expect(sheet.value.locator("body")).to_contain_text("9:30")
    # The sheet inherits the policy, which forbids its own style and script.
    expect(sheet.value.locator("body")).not_to_have_css("font-family", '"Times New Roman"')
    sheet.value.evaluate("() => { window.print = () => { window.printed = true } }")
    press(sheet.value, "Print")
    assert sheet.value.evaluate("window.printed")
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="Share")).to_be_focused()


def test_a_file_calls_the_agents_what_the_page_calls_them(page, site):
    order = "Vase: 2x3h10, Case: 3x2h"
    visit(page, site, urlencode({"speeds": "1 1 2.5", "order": order, "method": "splice"}))
    press(page, "Share")
    saved = downloaded(page, "Text").decode() + downloaded(page, "SVG").decode()
    plan = solve(speeds="1 1 2.5", order=order, method="splice")
    assert saved.startswith("".join(export(plan, "matrix")))
    assert "speed 2.5" in saved
    assert "24 min" not in saved


def test_both_snippets_show_the_current_view_on_another_site(page, serve):
    visit(page, serve(headers=CORS).url, f"{TEAM}&view=matrix")
    press(page, "Embed")
    preview = page.locator("ws-embed whistle-stop")
    height = page.get_by_label("Height in pixels")
    height.fill("abc")
    expect(height).to_have_accessible_description(re.compile("“abc” is neither"))
    expect(page.get_by_label("frame snippet", exact=True)).to_have_count(0)
    height.fill("")
    expect(page.get_by_role("dialog")).to_contain_text("Access-Control-Allow-Origin")
    page.get_by_label("Controls").select_option("locked")
    expect(preview.get_by_label("Handover")).to_be_disabled()
    page.get_by_label("Controls").select_option("hidden")
    expect(preview).to_have_attribute("state", "ready")
    expect(preview.get_by_label("Handover")).to_have_count(0)
    frame, element = (
        page.get_by_label(f"{name} snippet", exact=True).input_value()
        for name in ("frame", "element")
    )
    listen = "<script>said = []; addEventListener('message', e => said.push(e.data))</script>"
    host_page(page, serve, listen + frame + element)
    for scope in (page, page.frame_locator("iframe")):
        assert plan_on(scope)["team"][1]["name"] == "<i>&"
        expect(scope.locator("ws-chart")).to_be_visible()
        expect(scope.locator("ws-stage, nav, ws-editor")).to_have_count(0)
    height = page.frame_locator("iframe").locator("whistle-stop").bounding_box()["height"]
    page.wait_for_function(
        "h => Math.abs(document.querySelector('iframe').height - h) <= 1", arg=height
    )
    assert {"subject": "lti.frameResize", "height": pytest.approx(height, abs=1)} in page.evaluate(
        "said"
    )


def test_the_element_follows_its_attributes_and_reports_each_plan(page, embed):
    element = embed('<whistle-stop team="1h 2h" objects="3"></whistle-stop>')
    assert plan_on(page)["makespan"] == "2"
    state = element.evaluate("""element => {
      window.plans = [];
      element.addEventListener("plan", (event) => plans.push(event.detail.makespan));
      element.setAttribute("method", "rounds");
      return element.getAttribute("state");
    }""")
    assert (state, plan_on(page)["makespan"], page.evaluate("plans")) == ("loading", "7/3", ["7/3"])
    element.evaluate("element => element.setAttribute('team', 'nobody')")
    settled(page, "error")
    element.evaluate("e => { e.setAttribute('team', '2h'); e.remove(); document.body.append(e) }")
    assert plan_on(page)["makespan"] == "6"
    element.evaluate("element => element.setAttribute('view', 'fibonacci')")
    assert plan_on(page) is None
    never_inserted = """async () => {
      const element = document.createElement("whistle-stop");
      element.setAttribute("team", "1h");
      await new Promise((done) => setTimeout(done, 20));
      return element.state;
    }"""
    assert page.evaluate(never_inserted) == "loading"


def test_a_script_can_play_pause_and_seek(page, embed):
    element = embed('<whistle-stop team="1h 2h" method="cyclic"></whistle-stop>')
    element.evaluate("element => { element.pause(); element.seek(0.5) }")
    expect(element.locator("time")).to_have_text("0:30:00")
    element.evaluate("element => { element.setAttribute('team', '1h 3h'); element.seek(0.25) }")
    settled(page)
    expect(element.locator("time")).to_have_text("0:15:00")
    element.evaluate("element => element.play()")
    expect(element.locator(".sentence")).to_contain_text("Stop 1 of 1")


def test_it_takes_a_theme_but_no_other_style_and_leaves_the_host_page_alone(page, embed):
    element = embed("""<style>
      body { text-transform: uppercase; font: italic 40px serif; height: 300vh }
      button, p { display: none }
      whistle-stop { --whistle-type-1: rgb(255, 0, 255); --whistle-background: rgb(1, 2, 3) }
    </style><title>Week 3</title><h2>Notes</h2><whistle-stop team="2x1h 2h"></whistle-stop>""")
    inside = element.locator(".whistlestop")
    expect(inside).to_have_css("background-color", "rgb(1, 2, 3)")
    expect(inside).to_have_css("text-transform", "none")
    expect(page.get_by_text("Notes")).to_have_css("margin-top", "49.8px")
    magenta = """canvas => new Uint32Array(canvas.getContext("2d")
      .getImageData(0, 0, canvas.width, canvas.height).data.buffer).includes(0xffff00ff)"""
    matrix = element.locator("ws-chart canvas").element_handle()
    page.wait_for_function(magenta, arg=matrix)
    element.evaluate("element => element.style.setProperty('--whistle-type-1', 'red')")
    page.wait_for_function(f"canvas => !({magenta})(canvas)", arg=matrix)
    element.get_by_role("textbox", name="Team").fill("3x1h 2h")
    assert plan_on(page)["objects"] == 4
    assert page.evaluate("[location.hash, scrollY, document.title]") == ["", 0, "Week 3"]
    page.get_by_text("Notes").click()
    page.keyboard.press("Space")
    page.wait_for_function("scrollY > 0")


def test_the_sample_course_page_works_with_one_interpreter(page, site):
    page.goto(f"{site}course.html")
    expect(page.locator("whistle-stop[state=ready]")).to_have_count(5)
    expect(page.locator("#report")).to_have_text("Your team takes 13/10 h. Halts: 7.")
    assert len(page.workers) == 1
