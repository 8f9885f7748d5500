"""What the first screen says: the answer, how the input was read, and what stands beside them."""

import re
import threading

from playwright.sync_api import expect

from browser.visitor import box, plan_on, press, settled, violations, visit
from whistlestop import export, solve


def test_the_answer_says_who_makes_how_many_and_no_swapping_is_one_press_away(page, site):
    visit(page, site)
    answer, bold = page.locator(".answer"), page.locator(".lead-line b").first
    expect(answer).to_contain_text("without it the work takes 2 h")
    assert not re.search("S₀|passive|atomic", page.locator("main").aria_snapshot())
    page.get_by_text("Why?").click()
    expect(page.get_by_text(solve("5x2h 8x1h").why_not_fewer[0])).to_be_visible()
    page.get_by_role("switch", name="The paper’s notation").check()
    expect(page.locator(".sentence")).to_contain_text("S₀")
    expect(page).to_have_url(re.compile("notation=paper"))

    visit(page, site, "team=50m+80m+2h&objects=40&method=splice")
    press(page, "See it without swapping")
    assert plan_on(page)["method"] == "none"
    expect(bold).to_have_text("16 h 40 min")
    expect(page.locator(".making b")).to_have_text(["20 items", "12 items", "8 items"])
    expect(answer).to_contain_text("with it the work takes 16 h 19 min 36 s")
    expect(page.get_by_role("radio", name="No")).to_be_checked()
    page.get_by_role("radio", name="Yes").check()
    assert plan_on(page)["method"] == "best"

    page.get_by_label("Handover").fill("30")
    expect(page.get_by_text("30 hours for each")).to_be_visible()
    expect(bold).to_have_text("46 h 40 min")
    assert violations(page) == []
    page.get_by_role("button", name=re.compile("^Use “30")).click()
    page.get_by_role("radio", name="No").check()
    expect(bold).to_have_text("16 h 40 min 30 s")
    expect(page.locator(".caution")).to_have_count(0)

    visit(page, site, "team=9x1h+8x2h&effort=0")
    first = plan_on(page)["halts"]
    press(page, "Search harder")
    assert first > plan_on(page)["halts"] == 5
    box(page, "Team").fill("1h 2h")
    expect(page).to_have_url(re.compile(r"#team=1h\+2h$"))


def test_a_link_with_speeds_and_an_order_shows_in_the_boxes_and_can_be_edited(page, site):
    visit(page, site, "speeds=2+1+2&order=7+5+3")
    assert plan_on(page)["makespan"] == "7/2"
    expect(box(page, "Team")).to_have_value("speeds 2 1 2")
    expect(box(page, "Items")).to_have_value("7 5 3")
    expect(page.locator(".headline")).to_contain_text("The largest item (item 1) decides")
    box(page, "Items").fill("Name\tQty\tSize\nVase\t2\t3\nCup\t9\t1\n")
    assert plan_on(page)["makespan"] == "3"
    page.reload()
    assert [lot["name"] for lot in plan_on(page)["order"]] == ["Vase", "Cup"]

    visit(page, site, "speeds=2+1&order=7")
    box(page, "Team").fill("speeds 1 1")
    assert (plan_on(page)["objects"], plan_on(page)["makespan"]) == (1, "7")
    page.goto(f"{site}index.html#team=1h+2h&order=nonsense")
    expect(box(page, "Items")).to_have_attribute("aria-invalid", "true")


def test_a_phone_shows_the_question_and_its_answer_together_and_dims_an_old_one(page, site):
    page.set_viewport_size({"width": 360, "height": 640})
    visit(page, site, "team=5x2h+8x1h")
    header = page.locator("ws-header")
    expect(header.get_by_role("navigation").get_by_role("link")).to_have_count(6)
    expect(header.get_by_role("button")).to_have_count(0)
    expect(page.get_by_role("button", name="More")).to_have_count(1)
    for part in (box(page, "Team"), box(page, "Items"), page.locator(".saving")):
        expect(part).to_be_in_viewport(ratio=1)
    press(page, "Play")
    box(page, "Items").fill("many")
    settled(page, "error")
    for part in (".answer", ".view"):
        expect(page.locator(part)).to_have_css("opacity", "0.4")
    playhead = page.locator(".transport input[type=range]")
    held = playhead.input_value()
    page.wait_for_timeout(300)
    assert playhead.input_value() == held
    box(page, "Items").fill("13")
    expect(page.locator(".answer")).to_have_css("opacity", "1")


def test_a_small_jobs_sheet_prints_on_one_page_from_its_button(page):
    for plan in (
        solve("Ann: 50m, Bo: 80m, Cy: 2h", 40, method="splice", handover="2m"),
        solve("5x2h 8x1h", method="euclidean"),
        solve("2x1h 40m", order="Vase: 2x3, Cup: 10x1", method="none"),
    ):
        page.set_content("".join(export(plan, "sheet", start="9:00")))
        for paper in ("A4", "Letter"):
            assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 1
    assert violations(page) == []
    page.evaluate("() => { window.print = () => { window.printed = true } }")
    press(page, "Print")
    assert page.evaluate("window.printed")


def test_the_page_follows_the_system_in_a_browser_without_light_dark(page, serve):
    def older(script):
        return script.replace(b"light-dark(", b"not-known-yet(")

    page.goto(serve(files={"*.js": older}).url)
    for scheme, paper in [("dark", "rgb(23, 25, 29)"), ("light", "rgb(251, 248, 242)")]:
        page.emulate_media(color_scheme=scheme)
        expect(page.locator(".whistlestop")).to_have_css("background-color", paper)


def test_a_still_stands_in_until_there_is_an_answer_and_data_controls_wins(page, serve):
    looked = threading.Event()
    embed = (
        b'<whistle-stop team="3h 4h" controls="controls" data-controls="locked">'
        b"<figure><figcaption>A still</figcaption></figure>"
    )
    files = {
        "*.wasm": lambda body: looked.wait(60) and body,
        "*index.html": lambda body: body.replace(b"<whistle-stop page>", embed),
    }
    page.goto(f"{serve(files=files).url}index.html")
    still = page.get_by_text("A still")
    expect(box(page, "Team")).to_be_disabled()
    expect(still).to_be_visible()
    looked.set()
    settled(page)
    expect(still).to_be_hidden()
    page.emulate_media(media="print")
    expect(still).to_be_visible()
    expect(page.locator("ws-player")).to_be_hidden()
