"""The two canvases, read pixel by pixel, and the playhead that drives them."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from browser.visitor import press, settled, visit
from whistlestop import solve
from whistlestop.writing.naming import AgentNames, ObjectNames

FIBONACCI = "team=5x2h+8x1h&method=euclidean"
# The canvas as rows of letters: F for the fast type's amber, S for the slow type's blue, and T for
# the pink of the first object that has a colour of its own.
LETTERS = """canvas => {
  const { width, height } = canvas;
  const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => {
    const [r, g, b, a] = data.subarray(4 * (y * width + x));
    if (r === 244 && g === 145 && b === 145) return "T";
    return a < 250 ? " " : r > b + 90 && g > b + 60 ? "F" : b > r + 55 ? "S" : " ";
  }).join(""));
}"""
# What the chart says of each of some cells.
DETAILS = """async (matrix, cells) => {
  const said = [];
  for (const cell of cells) {
    matrix.cursor = cell;
    await matrix.updateComplete;
    said.push(matrix.shadowRoot.querySelector(".detail").textContent);
  }
  return said;
}"""


@pytest.fixture
def browser_context_args(browser_context_args):
    return {**browser_context_args, "has_touch": True}


def letters(page, part):
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return page.locator(f"ws-{part} canvas").evaluate(LETTERS)


def coloured_box(rows):
    ys = [y for y, row in enumerate(rows) if row.strip()]
    left = min(len(rows[y]) - len(rows[y].lstrip()) for y in ys)
    return left, ys[0], max(len(rows[y].rstrip()) for y in ys) - left, ys[-1] + 1 - ys[0]


def cells(page, size):
    """The matrix as drawn, by the commoner colour along each cell."""
    rows = letters(page, "chart")
    left, top, width, height = coloured_box(rows)

    def cell(i, j):
        row = rows[int(top + height * (i + 0.5) / size)]
        return max("FS", key=row[left + width * j // size : left + width * (j + 1) // size].count)

    return ["".join(cell(i, j) for j in range(size)) for i in range(size)]


def sentence(page):
    return page.locator("ws-player .sentence")


def test_the_matrix_on_the_canvas_is_table_2_by_object_and_a_large_team_is_bands_by_agent(
    page, site
):
    visit(page, site, FIBONACCI)
    assert cells(page, 13) == [
        *["SSSSSFFFFFFFF"] * 5,
        *["FFFFFSSSSSFFF"] * 2,
        "FFFFFSSSFFSSF",
        "FFFFFSSSFFSFS",
        "FFFFFSSSFFFSS",
        *["FFFFFFFFSSSSS"] * 3,
    ]
    visit(page, site, "team=50x2h+80x1h&method=euclidean")
    press(page, "By worker")
    assert cells(page, 13) == ["S" * 13] * 5 + ["F" * 13] * 8


def test_each_type_covers_its_share_of_a_large_matrix(page, site):
    for method in ("euclidean", "cyclic"):
        visit(page, site, f"team=180x1h+53x2h&method={method}")
        drawn = "".join(letters(page, "chart"))
        assert drawn.count("S") / len(drawn.replace(" ", "")) == pytest.approx(53 / 233, abs=0.03)


def test_stepping_by_halt_moves_the_sentence_euclid_and_the_stage_together(page, site):
    visit(page, site, FIBONACCI)
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()
    line = page.locator(".working [aria-current=step]")
    stage = letters(page, "stage")
    top = slice(len(stage) // 2)
    assert "F" not in "".join(stage[top])
    steps = [
        ("28 min 34 s", "8 = 1 × 5 + 3"),
        ("45 min 43 s", "5 = 1 × 3 + 2"),
        ("57 min 9 s", "3 = 1 × 2 + 1"),
    ]
    for number, (time, euclid) in enumerate(steps, 1):
        press(page, "Next stop")
        expect(sentence(page)).to_contain_text(f"Stop {number} of 5, at {time}")
        expect(page.locator("ws-player [aria-live=polite]")).to_contain_text(f"Stop {number} of 5")
        expect(line).to_contain_text(euclid)
    for _ in range(2):
        press(page, "Previous stop")
    expect(sentence(page)).to_contain_text("items 1–5 have had their turn")
    # The fast agents' work has crossed to the slow bench, and the slow agents' is dimmed.
    stage = letters(page, "stage")
    assert "F" in "".join(stage[top])
    assert "S" not in "".join(stage[top.stop :])
    page.get_by_role("slider", name="Time").press("End")
    expect(sentence(page)).to_have_text("All 13 items are done at 1 h 14 min 17 s.")
    assert "1\xa0h 14\xa0min 17\xa0s" in sentence(page).text_content()


def test_objects_fill_at_the_speed_of_their_agent(page, site):
    element = visit(page, site, "team=1h+2h&method=euclidean")
    empty = "".join(letters(page, "stage"))
    element.evaluate("element => element.seek(0.6)")
    filled = "".join(letters(page, "stage"))
    fast, slow = (filled.count(letter) - empty.count(letter) for letter in "FS")
    assert fast / slow == pytest.approx(2, rel=0.1)


def test_it_plays_at_the_chosen_speed_and_rests_at_the_end(page, site):
    visit(page, site, "team=180x1h+53x2h&method=euclidean")
    page.get_by_label("Speed", exact=True).select_option("16")
    press(page, "Play")
    expect(sentence(page)).to_contain_text("All 233 items are done")
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()
    expect(page.locator("ws-player time")).to_have_text("1:07:42")
    assert letters(page, "stage") == letters(page, "stage")


def test_it_runs_by_itself_unless_the_reader_asks_for_less_motion(page, site):
    page.emulate_media(reduced_motion="no-preference")
    visit(page, site, FIBONACCI)
    expect(page.locator("ws-player time")).not_to_have_text("0:00:00")
    press(page, "Next stop")
    expect(sentence(page)).to_contain_text(re.compile(r"Stop \d of 5"))
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()


def test_a_better_plan_takes_over_at_the_same_hour_and_a_new_team_starts_afresh(page, site):
    element = visit(page, site, "team=8x1h+5x2h&max-halts=1")
    page.get_by_role("slider", name="Time").fill("200")
    clock = page.locator("ws-player time")
    expect(clock).not_to_have_text("0:00:00")
    reached = clock.inner_text()
    element.evaluate("element => element.removeAttribute('max-halts')")
    expect(page.locator(".headline")).to_contain_text("5 stops")
    expect(clock).to_have_text(reached)
    element.evaluate("element => element.setAttribute('team', '8x1h 3x2h')")
    expect(clock).to_have_text("0:00:00")


def test_a_cell_tells_its_detail_to_a_pointer_a_finger_and_the_keyboard(page, site):
    visit(page, site, FIBONACCI)
    canvas, detail = page.locator("ws-chart canvas"), page.locator("ws-chart .detail")
    left, top, width, height = coloured_box(letters(page, "chart"))
    canvas.hover(position={"x": left + 5, "y": top + 3})
    expect(detail).to_have_text("item 1: worker 1 (2 h), from 0:00:00 to 0:28:34, then 24% done")
    canvas.tap(position={"x": left + width - 4, "y": top + height - 4})
    expect(detail).to_contain_text("item 13: worker 5")
    canvas.press("ArrowLeft")
    canvas.press("ArrowUp")
    expect(detail).to_contain_text("item 12: worker 12")


def test_the_matrix_zooms_and_pans_but_leaves_the_plain_wheel_to_the_page(page, site):
    visit(page, site, FIBONACCI)
    whole = letters(page, "chart")
    box = page.locator("ws-chart canvas").bounding_box()
    press(page, "Zoom in")
    press(page, "Zoom in")
    closer = letters(page, "chart")
    page.mouse.move(box["x"] + 60, box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + 1100, box["y"] + 600, steps=3)
    page.mouse.up()
    assert whole != closer
    assert "F" not in "".join(letters(page, "chart"))
    press(page, "Fit")
    page.locator("ws-chart canvas").hover()
    page.mouse.wheel(0, 100)
    page.wait_for_function("scrollY > 0")
    expect(page.get_by_role("button", name="Fit")).to_have_attribute("aria-disabled", "true")


def test_the_shelf_and_finished_objects_are_shown_and_the_tables_mirror_the_canvases(page, site):
    element = visit(page, site, "team=1h&objects=3&method=none")
    element.evaluate("element => element.seek(0)")
    assert "F" not in "".join(letters(page, "stage")[-30:])
    element.evaluate("element => element.seek(2.5)")
    tray = letters(page, "stage")[-10]
    assert tray.index("F") > len(tray) / 2
    visit(page, site, FIBONACCI)
    page.get_by_text("The same as tables").click()
    expect(page.get_by_role("row", name=re.compile("^items 1–5"))).to_contain_text(
        "workers 6–10 (1 h)"
    )
    expect(page.get_by_role("row", name=re.compile("Stop 5 of 5"))).to_have_count(1)


def test_zooming_in_finds_the_halts_at_the_end_of_a_huge_order(page, site):
    visit(page, site, "team=5x1h+3x2h&objects=1000000000000&method=splice")
    press(page, "Next stop")
    for rows, ink in [("By item", "F"), ("By worker", "T")]:
        press(page, rows)
        for _ in range(9):
            press(page, "Zoom in")
        page.locator("ws-chart canvas").hover()
        expect(page.locator("ws-chart .detail")).to_contain_text("153,846,153,84")
        assert ink * 10 in "".join(letters(page, "chart"))


def test_a_lone_slow_agent_shows_among_thousands(page, site):
    visit(page, site, "team=1999x1h+1x2h&method=euclidean")
    rows = letters(page, "chart")
    assert sum("S" in row for row in rows) > 0.9 * coloured_box(rows)[3]


def test_the_types_keep_their_colours_when_the_system_forces_its_own(page, site):
    page.emulate_media(forced_colors="active")
    visit(page, site, FIBONACCI)
    assert cells(page, 13)[0] == "SSSSSFFFFFFFF"


def test_the_page_seats_and_names_everyone_as_python_does(page, site):
    # Groups of one type lie apart, so seats and numbers differ.
    team = "Press: 2x1h, Cy: 2h, Press: 1h, 3h"
    for asked in [{"method": "cyclic"}, {"method": "splice", "order": "Vase: 2x3, Cup: 3x1, 1x2"}]:
        plan = solve(team, **asked)
        agents, objects = AgentNames(plan.team), ObjectNames(plan.order)
        visit(page, site, urlencode({"team": team, **asked, "chart": "agent"}))
        matrix = page.locator("ws-chart")
        legs = list(plan.legs())
        cells = [{"lane": leg.agent - 1, "time": float(leg.start + leg.end) / 2} for leg in legs]
        for leg, said in zip(legs, matrix.evaluate(DETAILS, cells), strict=True):
            assert said.startswith(agents.label(leg.agent))
            assert f": {objects.label(leg.object)}, from " in said


def test_objects_are_drawn_to_size_and_the_level_rule_is_stepped_by_phase(page, site):
    element = visit(page, site, "speeds=1+1&order=6+3&method=mcnaughton")
    element.evaluate("element => element.seek(3)")
    rows = letters(page, "stage")
    # Half of the larger is built and all of the smaller, so they are filled to the same height.
    middle, filled = len(rows[0]) // 2, next(y for y, row in enumerate(rows) if "F" in row)
    assert "F" in rows[filled + 3][:middle]
    assert "F" in rows[filled + 3][middle:]
    visit(page, site, "speeds=1+1+1&order=4+6+5+3&method=mcnaughton")
    expect(page.locator("ws-player .rule")).to_contain_text("but the plan has 1 preemption")
    visit(page, site, "speeds=3+2+1&order=10+9+5&method=level")
    expect(page.locator("ws-player .chart")).to_contain_text("The work left of each item")
    press(page, "Next step")
    expect(sentence(page)).to_contain_text("draw level, with 7 left")
    expect(page.locator(".working [aria-current=step]")).to_contain_text("7 = 7 > 4")
    expect(page.locator("ws-player time")).to_have_text("1")


def test_the_papers_notation_waits_for_its_switch_and_a_stale_plan_stands_still(page, site):
    element = visit(page, site, FIBONACCI)
    expect(sentence(page)).to_contain_text("items 1–5 spend 28 min 34 s")
    element.evaluate("element => element.setAttribute('notation', 'paper')")
    expect(sentence(page)).to_contain_text("S₀ (O1–5) takes its turn of 5 units")
    press(page, "Play")
    clock = page.locator("ws-player time")
    expect(clock).not_to_have_text("0:00:00")
    element.evaluate("element => element.setAttribute('team', 'nobody')")
    settled(page, "error")
    assert letters(page, "stage") == letters(page, "stage")
    held = clock.inner_text()
    element.evaluate("element => element.setAttribute('team', '5x2h 8x1h')")
    expect(clock).not_to_have_text(held)


def test_with_a_handover_the_headline_the_clock_and_the_chart_agree(page, site):
    visit(page, site, "team=1h+2h&handover=5m")
    clock = page.locator("ws-player time")
    press(page, "Next stop")
    expect(sentence(page)).to_contain_text("Stop 1 of 1, at 45 min")
    expect(clock).to_have_text("0:50:00")
    press(page, "Next stop")
    expect(clock).to_have_text("1:30:00")
    expect(sentence(page)).to_contain_text("done at 1 h 30 min")
    [said] = page.locator("ws-chart").evaluate(DETAILS, [{"lane": 0, "time": 1}])
    assert "from 0:50:00 to 1:30:00" in said
