"""The built site, unchanged, on servers that imitate the hosts where Pyodide sites break."""

import re
import subprocess
import zipfile
from fractions import Fraction

import pytest
from playwright.sync_api import expect

from browser.hosts import CORS, DIST, ROOT, TYPES
from browser.visitor import LONG_SEARCH
from whistlestop import __version__

EUCLID = "#team=7x1h+4x2h&method=euclidean"
EMBED = '<whistle-stop team="7x1h 4x2h" method="euclidean"></whistle-stop>'
LEAST_POLICY, EMBED_POLICY = re.findall(
    r"```csp\n(.*)\n", (ROOT / "docs/publishing.md").read_text()
)
CANVASES = """(element) => {
  const within = (root) => [...root.querySelectorAll("*")].flatMap(
    (node) => node.shadowRoot ? within(node.shadowRoot) : node.localName === "canvas" ? node : []);
  return within(element.shadowRoot).filter((canvas) => canvas.clientWidth > 0).map((canvas) => ({
    pixels: canvas.width, size: canvas.getBoundingClientRect().width, height: canvas.height,
    inked: canvas.getContext("2d")
      .getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
  }));
}"""


def course_page(site, body=EMBED):
    return f'<!doctype html><script type="module" src="{site}whistlestop.js"></script>{body}'


def live_plan(frame, index=0):
    element = frame.locator("whistle-stop").nth(index)
    element.scroll_into_view_if_needed()
    expect(element).to_have_attribute("state", "ready")
    return element.evaluate("(element) => element.plan")


def assert_works(frame):
    plan = live_plan(frame)
    assert (plan["makespan"], plan["halts"]) == ("11/9", 5)


def assert_fails_saying(page, cause):
    expect(page.locator("whistle-stop")).to_have_attribute("state", "error")
    expect(page.locator("whistle-stop [role=alert]").filter(has_text=cause)).to_be_visible()


def test_a_sub_path_on_a_host_that_knows_only_html_css_and_js(page, serve):
    types = {suffix: TYPES[suffix] for suffix in [".html", ".css", ".js"]}
    host = serve(prefix="/course/week 3/", types=types)
    page.goto(host.url + EUCLID)
    assert_works(page)
    assert {served.status for served in host.log if served.path != "/favicon.ico"} == {200}


def test_no_file_is_an_mjs_and_none_has_a_name_that_github_pages_drops():
    paths = [path.relative_to(DIST) for path in DIST.rglob("*")]
    assert [path for path in paths if path.suffix == ".mjs" or path.name.startswith("_")] == []
    assert [path.name for path in paths if path.name.startswith(".")] == [".nojekyll"]


def test_a_host_that_hides_underscores_and_compresses_as_github_pages_does(page, serve):
    host = serve(prefix="/whistlestop/", files={"_*": 404}, headers=CORS, compress=True)
    page.goto(host.url + EUCLID)
    assert_works(page)
    assert host.bytes_sent() <= 5_500_000


def test_the_first_picture_needs_no_python_and_at_most_100_kb(page, serve):
    host = serve(compress=True, files={"python.worker-*": "/* never starts */"})
    page.goto(host.url)
    expect(page.locator("whistle-stop")).to_have_attribute("drawn", re.compile(".*"))
    expect(page.locator("whistle-stop")).to_have_attribute("state", "loading")
    assert host.bytes_sent() <= 100_000


def test_the_least_policy_in_the_manual_is_enough(page, serve):
    complaints = []
    page.on("console", lambda message: complaints.append(message.text))
    page.goto(serve(headers={"Content-Security-Policy": LEAST_POLICY}).url + EUCLID)
    assert_works(page)
    assert [text for text in complaints if "Content Security Policy" in text] == []


def test_a_policy_that_forbids_webassembly_is_named(page, serve):
    policy = LEAST_POLICY.replace(" 'wasm-unsafe-eval'", "")
    page.goto(serve(headers={"Content-Security-Policy": policy}).url + EUCLID)
    assert_fails_saying(page, "script-src needs 'wasm-unsafe-eval'")


def test_the_script_works_from_another_origin_under_the_manuals_policy(page, serve):
    ours = serve(prefix="/tools/", headers=CORS)
    headers = {"Content-Security-Policy": EMBED_POLICY.replace("https://example.org", ours.origin)}
    page.goto(serve(None, files={"index.html": course_page(ours.url)}, headers=headers).url)
    assert_works(page)


def test_the_page_works_in_a_sandboxed_frame(page, serve):
    policy = f"{LEAST_POLICY}; worker-src 'self' data:"
    ours = serve(headers={**CORS, "Content-Security-Policy": policy})
    frame = f'<iframe sandbox="allow-scripts" src="{ours.url}{EUCLID}"></iframe>'
    page.goto(serve(None, files={"index.html": frame}).url)
    assert_works(page.frame_locator("iframe"))


def test_a_host_that_strips_scripts_as_canvas_does_is_told_the_frames_height(page, serve, site):
    page.add_init_script(
        "window.heard = []; addEventListener('message', (e) => heard.push(e.data))"
    )
    frame = f'<iframe width="900" src="{site}{EUCLID}&controls=full"></iframe>'
    page.goto(serve(None, files={"index.html": frame}).url)
    assert_works(page.frame_locator("iframe"))
    page.wait_for_function(
        """heard.some((data) => data.subject === "lti.frameResize" && data.height > 200)"""
    )


def test_ten_embeds_share_one_interpreter_which_starts_when_one_comes_into_view(page, serve):
    embeds = "".join(EMBED.replace("7x1h", f"{count}x1h") for count in range(1, 11))
    host = serve(files={"ten.html": course_page("./", f'<p style="height: 5000px"></p>{embeds}')})
    page.goto(f"{host.url}ten.html", wait_until="networkidle")
    assert not page.workers
    assert [live_plan(page, index)["objects"] for index in range(10)] == list(range(5, 15))
    assert len(page.workers) == len(host.requested("*.wasm")) == 1


def test_new_input_cancels_a_long_search_with_no_isolation_headers(page, serve):
    attributes = " ".join(f'{name}="{value}"' for name, value in LONG_SEARCH.items())
    search = f"<whistle-stop {attributes}></whistle-stop>"
    page.goto(serve(files={"search.html": course_page("./", search)}).url + "search.html")
    page.wait_for_function("document.querySelector('whistle-stop').plan")
    assert not page.evaluate("crossOriginIsolated")
    assert page.locator("whistle-stop").get_attribute("state") == "loading"
    page.locator("whistle-stop").evaluate(
        """(element) => {
          element.setAttribute("team", "7x1h 4x2h");
          element.setAttribute("method", "euclidean");
        }"""
    )
    page.wait_for_function("document.querySelector('whistle-stop').plan.objects === 11")
    assert_works(page)


def test_whole_numbers_past_two_to_the_53_arrive_unrounded(page, site):
    objects = 10**17 + 1
    page.goto(f"{site}#team=2x1h+1x2h&objects={objects}&method=splice")
    plan = live_plan(page)
    assert (plan["objects"], Fraction(plan["makespan"])) == (str(objects), objects / Fraction(5, 2))


@pytest.mark.browser_context_args(device_scale_factor=2)
def test_a_huge_schedule_gets_a_sharp_canvas_no_larger_than_the_screen(page, site):
    page.goto(f"{site}#team=618034x1h+381967x2h&method=euclidean")
    live_plan(page)
    expect(page.locator("whistle-stop")).to_have_attribute("drawn", re.compile(".*"))
    canvases = page.locator("whistle-stop").evaluate(CANVASES)
    assert any(canvas["inked"] for canvas in canvases)
    for canvas in canvases:
        assert canvas["pixels"] == pytest.approx(2 * canvas["size"], abs=2)
        assert max(canvas["pixels"], canvas["height"]) <= 2 * page.viewport_size["width"]


def test_micropip_installs_the_wheel_in_a_stock_pyodide_by_its_first_address(page, serve):
    ours = serve(headers=CORS)
    wheel, latest = (DIST / f"whistlestop-{v}-py3-none-any.whl" for v in ("1.0.0", __version__))
    assert wheel.read_bytes() == latest.read_bytes()
    (micropip,) = DIST.glob("assets/*/micropip-*.whl")
    notebook = {"index.html": "<!doctype html>", "micropip.whl": micropip.read_bytes()}
    page.goto(serve(ROOT / "node_modules/pyodide", files=notebook).url)
    code = f"""
import micropip
await micropip.install("{ours.url}{wheel.name}")
import whistlestop
plan = whistlestop.solve("180x1h 53x2h", method="euclidean")
f"{{plan.halts}} halts in {{plan.makespan}} h"
"""
    script = """async (code) => {
      const pyodide = await (await import("/pyodide.mjs")).loadPyodide();
      pyodide.unpackArchive(await (await fetch("/micropip.whl")).arrayBuffer(), "wheel");
      return pyodide.runPythonAsync(code);
    }"""
    assert page.evaluate(script, code) == "17 halts in 466/413 h"


def test_the_zip_unpacks_to_a_working_site(page, serve, tmp_path):
    archive = tmp_path / "site.zip"
    subprocess.run(["node", "scripts/zip.js", "--out", archive], cwd=ROOT, check=True)
    with zipfile.ZipFile(archive) as files:
        files.extractall(tmp_path / "site")
    page.goto(serve(tmp_path / "site").url + EUCLID)
    assert_works(page)


def test_the_site_carries_its_licence_and_those_of_all_that_it_serves():
    assert (DIST / "LICENSE.txt").read_text() == (ROOT / "LICENSE").read_text()
    notices = (DIST / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8")
    inside = ["Emscripten", "expat", "libmpdec", "libffi", "zstd", "hiwire", "numpy"]
    for name in ["Pyodide", "lit-html", "d3-zoom", "micropip", "openpyxl", "et_xmlfile", *inside]:
        assert re.search(rf"^{name} ", notices, re.MULTILINE), name
    assert "Mozilla Public License Version 2.0" in notices
    assert "PYTHON SOFTWARE FOUNDATION LICENSE" in notices
