"""The home page and Learn, as a student walks them and as a lecturer embeds and presents them."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from browser.visitor import overflows, press, settled, violations, visit

# Each step's title, a slider and a value for it, the right prediction then, and its verdict.
SWAPPING = {
    "mean": ("How quick can a team be?", "Fast workers", "8", "67", "take 1 h 6 min 40 s"),
    "cyclic": ("Pass everything round", "Slow workers", "5", "7", "need 7 stops"),
    "euclid": ("Stop only when you must", "Slow workers", "5", "5", "It needs 5 stops"),
    "fibonacci": ("Lucky and unlucky teams", "Workers", "9", "9", "team needs 9 stops"),
    "cost": ("What stops cost", "Each stop takes", "60", "Never swapping", "It is 2 h 1 min"),
    "fewest": ("Beating Euclid", "Fast workers", "5", "5", "5 stops cannot be beaten"),
    "general": ("More speeds, more items", "Items", "21", "4h", "21 items in 4 h"),
    "sizes": ("Items of unequal size", "Size of B", "10", "4.5", "least time is 4.5"),
    "level": ("Keep the work level", "Size of C", "1", "Two", "at time 3.8"),
    "bikes": ("Bikers and hikers", "Bicycles", "3", "90", "together after 1 h 30 min"),
}
JOBS = {
    "list": ("8", "done at 8, against 13"),
    "anomalies": ("Sooner", "Not quite. You said “Sooner”. With 4 machines it is done later"),
    "critical": ("11", "C → E → G → H takes 11"),
    "shortest": ("Just show me", "total 25, against 43"),
    "preemption": ("6", "done at 6, against 8"),
}
LESSON = """<!doctype html><script type="module" src="whistlestop.js"></script>
    <whistle-stop view="learn" steps="cyclic euclid"></whistle-stop>"""


@pytest.fixture
def learn(page, site):
    """Open a step with its answer on screen, without starting Python again."""

    def opening(step, more="", state="ready"):
        page.goto(f"{site}index.html#view=learn&step={step}&predict=no{more}")
        page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        settled(page, state)

    return opening


def verdict(page):
    return expect(page.locator(".outcome .verdict"))


def slider(page, name):
    return page.get_by_role("slider", name=name, exact=True)


def link(page, name):
    return page.get_by_role("link", name=name)


def predict(page, guess):
    if guess[0].isdigit():
        page.get_by_role("textbox", name="Your prediction").fill(guess)
        page.keyboard.press("Enter")
    else:
        press(page, guess)
    expect(page.locator(".outcome")).to_be_focused()
    return verdict(page)


def on_clock(page, minutes):
    """The point of the second race at so many minutes."""
    track = page.locator(".track").bounding_box()
    return {
        "x": track["x"] + track["width"] * minutes / 120,
        "y": track["y"] + track["height"] - 15,
    }


def test_the_whistle_is_dragged_by_mouse_keys_and_finger_though_python_never_starts(page, site):
    page.context.route("**/*.wasm*", lambda route: None)
    page.goto(site)
    result = expect(page.locator("p.result"))
    result.to_contain_text("both chairs are done in 1 h 20 min")
    expect(page.get_by_role("img", name="With no swap, two chairs take 2 h")).to_be_visible()
    expect(page.locator("ws-stage canvas")).to_be_visible()
    expect(page.get_by_role("textbox")).to_have_count(0)
    page.mouse.move(**on_clock(page, 40))
    page.mouse.down()
    page.mouse.move(**on_clock(page, 50), steps=5)
    page.mouse.up()
    result.to_contain_text("Too late: Bo waits for 15 min, and the chairs take 1 h 25 min")
    page.keyboard.press("Home")
    expect(slider(page, "Swap after")).to_have_attribute(
        "aria-valuetext", "0 min: both chairs are done in 2 h"
    )
    assert violations(page) == []

    page.set_viewport_size({"width": 360, "height": 740})
    screen = page.context.new_cdp_session(page)
    screen.send("Emulation.setTouchEmulationEnabled", {"enabled": True})
    for kind, minutes in (("touchStart", 0), ("touchMove", 20), ("touchMove", 40)):
        finger = on_clock(page, minutes)
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    result.to_contain_text("nobody waits")
    assert (overflows(page), page.url) == (False, site)
    doors = page.locator(".doors a").evaluate_all("links => links.map((link) => link.hash)")
    assert [re.search(r"view=(\w+)", door)[1] for door in doors] == [
        "plan",
        "teach",
        "rota",
        "paper",
    ]
    link(page, "Open this plan").click()
    expect(page).to_have_url(re.compile(r"team=5x2h\+8x1h&method=euclidean"))


def test_a_path_is_walked_to_its_ending_with_one_verdict_a_step_and_started_again(page, site):
    visit(page, site, "view=learn")
    expect(page.locator("ws-race canvas")).to_be_visible()
    page.get_by_role("textbox", name="Your prediction").fill("soon")
    press(page, "Check")
    expect(page.get_by_role("alert")).to_contain_text("soon")
    predict(page, "30").to_contain_text("Not quite. You said 30 min. Too early")
    expect(slider(page, "Swap after")).to_have_value("30")
    press(page, "Predict again")
    predict(page, "40").to_contain_text("Right. Swap after 40 min")
    link(page, "Next:").click()
    link(page, "Previous").click()
    verdict(page).to_contain_text("Right. Swap after 40 min")
    slider(page, "Swap after").fill("20")
    verdict(page).to_have_text(re.compile(r"^\s*Too early"))
    for step, (title, name, value, guess, said) in SWAPPING.items():
        link(page, "Next:").press("Enter")
        expect(page.get_by_role("heading", name=title)).to_be_focused()
        slider(page, name).fill(value)
        settled(page)
        expect(page.locator("figure").first).to_be_visible()
        expect(page.locator(".explanation")).to_be_visible()
        expect(page.locator(".verdict")).to_have_count(0)
        predict(page, "Just show me" if step == "cyclic" else guess).to_contain_text(said)
        expect(page.locator(".secret")).to_have_count(0)
        expect(page).to_have_url(re.compile(f"step={step}&.*={value}"))
    page.go_back()
    verdict(page).to_contain_text("Right. Two are")
    slider(page, "Size of C").fill("5")
    expect(page).to_have_url(re.compile("size-c=5"))
    page.reload()
    verdict(page).to_contain_text("All three are")
    link(page, "5 Lucky teams").click()
    link(page, "Chart the stops").click()
    expect(page.get_by_role("textbox", name="Workers")).to_have_value("89")
    page.go_back()
    link(page, "The end").click()
    verdict(page).to_contain_text("9 right, 1 wrong, 1 skipped.")
    assert violations(page) == []
    press(page, "Start again")
    expect(page.locator(".question")).to_contain_text("When should the whistle blow")
    expect(page.locator(".sign")).to_have_count(0)
    # Numbers that come new in a link are a new question, and `order` may give one of them.
    visit(page, site, "view=learn&step=general&order=9")
    expect(page.locator(".question")).to_contain_text("make 9 items")
    slider(page, "Items").fill("8")
    expect(page).to_have_url(re.compile("step=general&batch=8$"))
    assert "order" not in page.url


def test_the_second_path_has_its_own_steps_and_ending_and_fits_a_phone(page, site):
    page.set_viewport_size({"width": 360, "height": 720})
    visit(page, site, "view=learn")
    link(page, "Scheduling jobs").click()
    for step, (guess, said) in JOBS.items():
        expect(page).to_have_url(re.compile(f"step={step}"))
        expect(page.locator(".question")).to_be_visible()
        expect(page.locator("figure").first.locator("canvas, svg").first).to_be_visible()
        predict(page, guess).to_contain_text(said)
        assert (step, overflows(page), violations(page)) == (step, False, [])
        link(page, "Next:").click()
    verdict(page).to_contain_text("3 right, 1 wrong, 1 skipped.")
    link(page, "Add a machine").click()
    link(page, "Step through this list").click()
    page.wait_for_function("document.querySelector('whistle-stop').plan?.value === '15'")


def test_every_presentation_asks_again_and_a_step_back_hides_the_answer(page, site):
    visit(page, site, "view=learn")
    for _ in range(2):
        press(page, "Present")
        expect(page.get_by_role("button", name="Stop presenting")).to_be_visible()
        expect(slider(page, "Swap after")).to_have_value("15")
        for key, shown in (
            ("Space", ".verdict"),
            ("ArrowLeft", ".question"),
            ("Space", ".verdict"),
        ):
            settled(page)
            page.keyboard.press(key)
            expect(page.locator(shown)).to_be_visible()
        verdict(page).to_contain_text("nobody waits")
        press(page, "Stop presenting")
        expect(page.locator(".sign")).to_have_count(0)


def test_what_release_25b5c0d_stored_still_opens_and_scores(page, serve):
    stored = Path(__file__).with_name("learn-progress-25b5c0d.json").read_text()
    page.add_init_script(f"Object.assign(localStorage, {json.dumps(json.loads(stored))})")
    page.add_init_script("addEventListener('score', (event) => window.score = event.detail)")
    host = serve(files={"lesson.html": LESSON})
    visit(page, host.url, "view=learn")
    verdict(page).to_have_text(re.compile(r"^\s*Too early"))
    link(page, "2 The least time").click()
    verdict(page).to_contain_text("Not quite. You said 1 h 30 min")
    expect(slider(page, "Fast workers")).to_have_value("8")
    link(page, "The end").click()
    verdict(page).to_contain_text("2 right, 1 wrong, 1 skipped, 7 not tried")
    assert page.evaluate("score") == {"task": "learn", "complete": False, "score": 18}

    page.goto(f"{host.url}lesson.html#notes")
    expect(slider(page, "Slow workers")).to_have_value("5")
    expect(page.locator(".question")).to_be_visible()
    settled(page).evaluate("element => element.seek(2)")
    expect(page.locator(".square.cut")).to_have_count(5)
    assert page.evaluate("score") == {"task": "learn", "complete": True, "score": 50}
    link(page, "Previous").click()
    verdict(page).to_contain_text("Right.")
    expect(page).to_have_url(f"{host.url}lesson.html#notes")


def test_one_playhead_cuts_the_squares_and_a_bad_link_can_be_mended(page, learn):
    learn("euclid", "&fast=8&slow=5")
    expect(page.get_by_role("img", name="squares of side 5, 3, 2, 1, 1")).to_be_visible()
    for halts in range(3):
        expect(page.locator(".square.cut")).to_have_count(halts)
        press(page, "Next stop")
    expect(page.locator(".turn")).to_contain_text("Square 3")
    page.locator(".square").nth(1).click()
    expect(page.locator(".sentence")).to_contain_text("2 of 5")
    expect(page.locator(".square.cut")).to_have_count(2)

    learn("euclid", "&fast=99", state="error")
    expect(page.get_by_role("alert")).to_have_text("fast must be a whole number from 1 to 16.")
    expect(page.locator(".stale .verdict")).to_have_count(1)
    press(page, "Start this step again")
    expect(slider(page, "Fast workers")).to_have_value("8")
    learn("constructor")
    expect(page.get_by_role("alert")).to_have_text("There is no step called “constructor”.")


def test_a_lecturer_shows_one_step_alone_with_or_without_its_controls(page, learn):
    learn("euclid", "&controls=full&steps=euclid")
    expect(page.get_by_role("link")).to_have_text(["See this plan in full → (new tab)"])
    expect(slider(page, "Fast workers")).to_be_enabled()
    learn("euclid", "&controls=locked")
    expect(slider(page, "Fast workers")).to_be_disabled()
    expect(page.get_by_role("link")).to_have_count(0)
    learn("euclid", "&controls=hidden")
    expect(slider(page, "Fast workers")).to_have_count(0)
    expect(page.get_by_role("button", name="Next stop")).to_be_visible()
    for step in ["swap", *SWAPPING]:
        learn(step, "&controls=none")
        expect(page.locator(".explanation")).to_be_visible()
        expect(page.locator("input, button, a").filter(visible=True)).to_have_count(0)


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (360, "dark")])
def test_every_step_fits_and_passes_axe(page, site, width, scheme):
    page.set_viewport_size({"width": width, "height": 720})
    page.emulate_media(color_scheme=scheme)
    for step in ["swap", *SWAPPING]:
        visit(page, site, f"view=learn&step={step}")
        if step in ("swap", "cost"):
            assert (step, overflows(page), violations(page)) == (step, False, [])
        predict(page, "Just show me")
        settled(page)
        assert (step, overflows(page), violations(page)) == (step, False, [])
