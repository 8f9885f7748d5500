"""The element in someone else's slide: its keys, its height, its sharpness, and presenting."""

import pytest
from playwright.sync_api import expect

from browser.visitor import press, settled, visit

EUCLID = 'team="5x2h 8x1h" method="euclidean"'
SPILL = "box => Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth)"
TEXT = "box => Number.parseFloat(getComputedStyle(box).fontSize)"


@pytest.fixture
def slide(page, serve):
    """Open a page that notes the keys it hears, with this markup in it."""

    def slide(body):
        script = '<script type="module" src="whistlestop.js"></script>'
        listen = "heard = []; document.addEventListener('keydown', e => heard.push(e.key))"
        files = {"slide.html": f"<!doctype html>{script}<script>{listen}</script>{body}"}
        page.goto(f"{serve(files=files).url}slide.html")
        return settled(page)

    return slide


def heard(page):
    return page.evaluate("heard.splice(0)")


def wait_until_fitted(page):
    box = page.locator(".whistlestop[data-fitted]").first
    page.wait_for_function(f"box => ({SPILL})(box) <= 0", arg=box.element_handle())
    return box


def test_a_slide_hears_only_unused_keys_and_gets_a_sharp_embed_of_its_height(page, slide):
    element = slide(f'<div style="width: 900px"><whistle-stop {EUCLID}></whistle-stop></div>')
    team = page.get_by_role("textbox", name="Team")
    presses = [
        (page.get_by_role("slider", name="Time"), ["ArrowRight", "End", "n"], ["n"]),
        (page.locator("ws-chart canvas"), ["ArrowDown", "+", "Escape", "Escape"], ["Escape"]),
        (page.get_by_role("button", name="Next stop"), ["Space", "ArrowRight"], ["ArrowRight"]),
        (team, ["n", "Backspace", "Space", "ArrowLeft", "PageDown"], ["PageDown"]),
    ]
    for control, keys, unused in presses:
        for key in keys:
            control.press(key)
        assert heard(page) == unused

    natural = element.bounding_box()["height"]
    element.evaluate("element => element.setAttribute('height', '480')")
    wait_until_fitted(page)
    assert natural > element.bounding_box()["height"] == 480
    play = page.get_by_role("button", name="Play", exact=True).bounding_box()
    assert play["y"] + play["height"] < element.bounding_box()["y"] + 480

    element.evaluate("element => element.parentElement.style.transform = 'scale(1.5)'")
    sharp = "canvas => Math.abs(canvas.width - canvas.getBoundingClientRect().width) < 2"
    for part in ("stage", "chart"):
        page.wait_for_function(sharp, arg=page.locator(f"ws-{part} canvas").element_handle())

    press(page, "Present")
    expect(page.get_by_role("button", name="Stop presenting")).to_be_visible()
    page.keyboard.press("ArrowLeft")
    press(page, "Stop presenting")
    expect(page.get_by_role("button", name="Stop presenting")).to_have_count(0)
    assert heard(page) == []

    element.evaluate("element => element.setAttribute('height', 'tall')")
    expect(page.get_by_role("alert")).to_contain_text("“tall” is neither “fill” nor 100 pixels")


@pytest.mark.parametrize(
    ("view", "control"),
    [
        ('view="rota"', "Match clock"),
        ('view="rota" players="10" places="7" length="2x25" every="5"', "Next game"),
        ('view="bikes"', "Next event"),
        ('view="compare"', "Watch No swapping"),
        ('view="split"', "Make a team of these"),
    ],
)
def test_a_view_fits_the_height_of_a_slide_at_any_width(page, slide, view, control):
    slide(f'<body style="margin: 0"><whistle-stop {view} height="540"></whistle-stop>')
    for width in (960, 720, 360):
        page.set_viewport_size({"width": width, "height": 540})
        wait_until_fitted(page)
        expect(page.get_by_role("button", name=control)).to_be_in_viewport(ratio=1)


def test_presenting_fills_a_projector_and_steps_by_key(page, site):
    visit(page, site, "team=5x2h+8x1h&method=euclidean")
    # It starts from the beginning, wherever the playhead was.
    press(page, "Next stop")
    press(page, "Present")
    expect(page.get_by_role("navigation")).to_have_count(0)
    page.wait_for_function("document.fullscreenElement")
    sentence = page.locator("ws-player .sentence")
    for key, halt in [("Space", 1), ("ArrowRight", 2), ("PageDown", 3), ("PageUp", 2)]:
        page.keyboard.press(key)
        expect(sentence).to_contain_text(f"Stop {halt} of 5")
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="Present", exact=True)).to_be_focused()
    page.wait_for_function("!document.fullscreenElement")

    for address in ["team=180x1h+53x2h&method=euclidean", "view=learn&step=euclid"]:
        visit(page, site, f"{address}&present=on")
        for width, height, least in [(1024, 768, 16), (1920, 1080, 23)]:
            page.set_viewport_size({"width": width, "height": height})
            box = page.locator(".whistlestop[data-fitted]").element_handle()
            fits = f"box => ({SPILL})(box) <= 0 && ({TEXT})(box) >= {least}"
            page.wait_for_function(fits, arg=box)
            expect(page.get_by_role("button", name="Stop presenting")).to_be_in_viewport(ratio=1)
    # The answer, five halts and the end; then the next step.
    for _ in range(8):
        page.keyboard.press("PageDown")
        settled(page)
    page.wait_for_function("!location.hash.includes('step=euclid')")
