"""The Python view, walked as a student would."""

import io
import json
import re
from urllib.parse import quote

import pytest
from PIL import Image
from playwright.sync_api import expect

from browser.hosts import CORS
from browser.test_console_runtime import wheel
from browser.visitor import overflows, press, settled, violations

PNG = io.BytesIO()
Image.new("RGB", (40, 20)).save(PNG, "png")
# The real matplotlib is tested natively, as its wheels for Pyodide are on another host.
STAND_IN_FIGURE = f"""import sys; from unittest.mock import Mock
pyplot = sys.modules["matplotlib.pyplot"] = Mock(get_fignums=Mock(side_effect=[[1], []]))
pyplot.figure().savefig = lambda file, **_: file.write({PNG.getvalue()})"""


@pytest.fixture
def view(page):
    return page.locator("ws-python-view")


def editor(view):
    return view.get_by_role("textbox", name="Python code")


def output(view):
    return view.get_by_role("region", name="Output")


def run(view, code):
    editor(view).click()
    editor(view).press("Control+a")
    view.page.keyboard.insert_text(code)
    editor(view).press("Control+Enter")


def test_a_student_runs_the_current_plan_and_then_schemes_of_their_own(page, serve, view):
    host = serve()
    page.goto(f"{host.url}#team=180x1h+53x2h&method=euclidean&handover=18s")
    expect(page.locator("whistle-stop")).to_have_attribute("state", "ready")
    scripts = (host.contents(path) for path in host.requested("*.js"))
    assert not any(b"cm-content" in script for script in scripts)
    for name in "Teach", "Python":
        page.get_by_role("link", name=name, exact=True).click()
    expect(editor(view)).to_contain_text('"180x1h 53x2h", handover="18s", method="euclidean"')
    press(view, "Run")
    expect(output(view)).to_contain_text("17 halts, makespan 466/413")
    expect(output(view).locator("ws-player canvas").first).to_be_visible()

    view.get_by_label("Example").select_option(label="Your own scheme, from cohorts")
    press(view, "Run")
    expect(output(view)).to_contain_text(
        "Verified. Built in 4/3 h (1 h 20 min), the least possible."
    )
    run(view, "show(whistlestop.Matrix([[0, 0], [1, 1]]), '1h 2h')\nhelp(show)\n'<b>' * 2")
    expect(output(view)).to_contain_text("The verifier says no. Item 1 is only 2/3 built.")
    expect(output(view)).to_contain_text("Verify a Plan, a Schedule or a Matrix with its team")
    expect(output(view)).to_contain_text("'<b><b>'")
    expect(output(view).locator("ws-player")).to_have_count(0)

    run(view, STAND_IN_FIGURE)
    figure = output(view).get_by_role("img", name="A figure that your code drew")
    assert figure.evaluate("(image) => image.decode().then(() => image.naturalWidth)") == 20

    run(view, "show([[1, 0], [0, 1]], '1h 2h')\nprint(7)\nwhistlestop.solve('1h', 0)")
    messages = output(view).get_by_label("Messages")
    expect(messages).to_contain_text("line 3, in <module> whistlestop.solve('1h', 0)")
    assert messages.inner_text().count("File") == 1
    view.get_by_text("What you can use").click()
    assert (violations(page), overflows(page)) == ([], False)


def test_code_in_a_link_waits_for_run_and_stop_ends_it_without_losing_it(page, serve, view):
    host, code = serve(), "print('off we go')\nwhile True: print('on')"
    page.set_viewport_size({"width": 360, "height": 640})
    page.emulate_media(color_scheme="dark")
    page.goto(f"{host.url}#view=python&code={quote(code)}")
    expect(view.get_by_text("nothing runs until you press Run")).to_be_visible()
    expect(page.locator("whistle-stop")).to_have_attribute("state", "ready")
    assert (violations(page), overflows(page)) == ([], False)
    assert host.requested("console.worker-*") == []
    press(view, "Run")
    expect(output(view)).to_contain_text("the rest is left out")
    press(view, "Stop")
    expect(output(view).get_by_role("status")).to_contain_text("Stopped.")
    expect(output(view)).to_contain_text("off we go")
    expect(editor(view).locator(".cm-line")).to_have_text(code.splitlines())

    run(view, "6 * 7 # é&")
    expect(output(view).get_by_label("Printed text")).to_have_text("42")
    expect(page).to_have_url(re.compile(r"code=6\+\*\+7\+%23\+%C3%A9%26"))
    page.goto(f"{host.url}#view=python&code=print(99)")
    expect(editor(view)).to_have_text("print(99)")
    expect(view.get_by_text("This code came with the link.")).to_be_visible()
    expect(output(view).get_by_label("Printed text")).to_have_text("42")


def test_the_editor_indents_undoes_and_never_traps_the_keyboard(page, site, view):
    page.goto(f"{site}#view=python")
    expect(editor(view)).to_contain_text("whistlestop.solve")
    after = view.get_by_text("What you can use")
    view.get_by_label("Example").press("Tab")
    expect(editor(view)).to_be_focused()
    page.keyboard.press("Tab")
    expect(after).to_be_focused()
    for key in "Shift+Tab", "Control+a", "Delete":
        page.keyboard.press(key)
    expect(editor(view)).to_have_text("")
    page.keyboard.type("if 1:\nx")
    for key in "Tab", "Escape", "Tab":
        page.keyboard.press(key)
    expect(after).to_be_focused()
    typed = ["if 1:", "        x"]
    assert editor(view).locator(".cm-line").all_text_contents() == typed
    view.get_by_label("Example").select_option(label="From the Plan view")
    expect(editor(view)).to_contain_text("whistlestop.solve")
    page.go_back()
    expect(editor(view)).to_contain_text("if 1:")
    expect(view.get_by_text("This code came with the link")).to_have_count(0)
    page.go_forward()
    expect(editor(view)).to_contain_text("whistlestop.solve")
    editor(view).press("Control+z")
    expect(editor(view)).to_contain_text("if 1:")
    assert editor(view).locator(".cm-line").all_text_contents() == typed

    page.get_by_role("link", name="Puzzles").click()
    page.get_by_role("link", name="Python").click()
    expect(editor(view)).to_contain_text("if 1:")
    press(view, "Use the code for the Puzzles view")
    expect(editor(view)).to_contain_text("[F, F],")

    page.goto(f"{site}#view=python&code=1&controls=locked")
    expect(view.get_by_label("Example")).to_be_disabled()
    editor(view).press_sequentially("23")
    expect(editor(view)).to_have_text("1")
    page.goto(f"{site}#view=python&code=1&controls=none")
    expect(view.get_by_role("button")).to_have_count(0)


def test_the_code_has_the_input_that_a_topic_opens_with(page, site, view):
    for topic in "rota", "bikes", "fibonacci":
        page.goto(f"{site}#view={topic}")
        # The bikes' matrix is an answer, which the code works out for itself.
        inputs = page.locator(f"ws-{topic}-view .inputs").locator("input:not([name=rides])")
        expect(inputs.first).to_be_visible()
        settled(page)
        words = re.findall(r"[A-Z]\w+|\d+", " ".join(box.input_value() for box in inputs.all()))
        assert words
        for name in "Teach", "Python":
            page.get_by_role("link", name=name, exact=True).click()
        expect(editor(view)).to_contain_text(
            f"topics{'.' if topic == 'rota' else ' import '}{topic}"
        )
        assert set(words) <= set(re.findall(r"\w+", editor(view).inner_text()))


def test_packages_come_from_the_owners_index_only_when_asked_for(page, serve, view):
    index = serve(None, headers=CORS)
    settings = {"packageIndex": f"{index.url}simple/", "pyodidePackages": index.url}
    host = serve(files={"settings.json": json.dumps(settings)})
    page.goto(f"{host.url}#view=python")
    run(view, "'no imports'")
    expect(output(view)).to_contain_text("no imports")
    view.get_by_label("Example").select_option(label="The matrix in NumPy")
    expect(editor(view)).to_contain_text("import numpy")
    assert index.log == []
    press(view, "Run")
    # The index lacks NumPy, so the site's own serves.
    expect(output(view)).to_contain_text("Row sums: [5 5 5 5 5 5 5 5 5]")
    run(view, "import six")
    expect(output(view)).to_contain_text(f"six could not be fetched: {index.url}simple/")

    for name in "six", "extra":
        file, index.files[file] = wheel(name)
        index.files[f"simple/{name}/index.html"] = f'<a href="{index.url}{file}">{file}</a>'
    run(
        view,
        "import micropip, six\nawait micropip.install('extra')\n"
        "import extra\nsix.origin, extra.origin",
    )
    expect(output(view)).to_contain_text("('loopback', 'loopback')")
