"""A downloaded activity, as a Moodle File resource and under scorm-again as the course system."""

import json
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from browser.hosts import ROOT
from browser.visitor import press, settled, visit
from whistlestop.topics.exercise import exercise
from whistlestop.topics.mark import mark

CHALLENGE = "view=build&crew=2x1h+1x2h&goal=2&heading=Week+%3C3%3E"
COURSE = """<!doctype html><script src="scorm12.js"></script><script>
  window.API = new Scorm12API({autocommit: false, logLevel: 5});
  window.faults = [];
  const set = API.LMSSetValue.bind(API);
  API.LMSSetValue = (...given) => {
    const done = set(...given);
    if (API.LMSGetLastError() !== "0") faults.push(given);
    return done;
  };
  for (const name of ["LMSInitialize", "LMSCommit"]) {
    const call = API[name].bind(API);
    API[name] = (text) => (window.down?.includes(name) ? "false" : call(text));
  }
  API.loadFromJSON(%s);
</script><iframe src="index.html" width="1000" height="700"></iframe>"""


@pytest.fixture
def activity(page, site, tmp_path):
    """Download the view at an address, and give the folder that it unpacks to."""

    def downloading(address):
        visit(page, site, address)
        press(page, "Embed")
        expect(page.get_by_role("dialog")).to_contain_text("a browser reports suits practice")
        with page.expect_download() as download:
            press(page, "Download this activity")
        assert Path(download.value.path()).stat().st_size < 6_000_000
        with zipfile.ZipFile(download.value.path()) as archive:
            archive.extractall(tmp_path)
        return tmp_path

    return downloading


@pytest.fixture
def launch(page, serve):
    """Start an activity in the course system, with what that has on record."""

    def launching(folder, record):
        api = (ROOT / "node_modules/scorm-again/dist/scorm12.js").read_bytes()
        files = {"course.html": COURSE % json.dumps({"cmi": record}), "scorm12.js": api}
        page.goto(f"{serve(folder, files=files).url}course.html")
        settled(page.frame_locator("iframe"))
        return page.frame_locator("iframe")

    return launching


def leave(page):
    """What the course system has on record once the student has gone."""
    page.evaluate("document.querySelector('iframe').src = 'about:blank'")
    page.wait_for_function("API.isTerminated()")
    assert page.evaluate("[faults, localStorage.length]") == [[], 0]
    return page.evaluate("API.renderCMIToJSONObject().cmi")


def resumed(record):
    kept = {name: record["core"][name] for name in ("lesson_status", "score", "student_name")}
    return {"suspend_data": record["suspend_data"], "core": {**kept, "entry": "resume"}}


def test_a_challenge_resumes_and_reports_its_score(page, activity, launch):
    folder = activity(f"{CHALLENGE}&cells=FFS-FSF-SFF&student=Lecturer")
    manifest = ElementTree.parse(folder / "imsmanifest.xml")
    assert manifest.findtext(".//{*}schemaversion") == "1.2"
    assert manifest.findtext(".//{*}item/{*}title") == "Whistlestop: Week <3>"
    listed = {file.get("href") for file in manifest.iterfind(".//{*}file")} | {"imsmanifest.xml"}
    assert listed == {p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file()}

    frame = launch(folder, {"core": {"student_name": "Lee, Ann"}})
    frame.locator(".cell").first.focus()
    page.keyboard.type("ffsfsf")
    # An easier challenge that is met scores nothing.
    press(frame, "1 One swap")
    expect(frame.locator(".cell")).to_have_count(4)
    frame.locator(".cell").first.focus()
    page.keyboard.type("fssf")
    expect(frame.get_by_text("Challenge met")).to_be_visible()
    record = leave(page)
    core = record["core"]
    assert (core["lesson_status"], core["score"]["raw"], core["exit"]) == (
        "incomplete",
        "0",
        "suspend",
    )

    frame = launch(folder, resumed(record))
    expect(frame.locator(".cell")).to_have_text(list("FFSFSFSSS"))
    frame.locator(".cell").nth(6).focus()
    page.keyboard.type("sff")
    (one,) = mark(f"#{CHALLENGE}", frame.get_by_label("Link to my answer").input_value())
    assert (one.student, one.met) == ("Lee, Ann", True)
    core = leave(page)["core"]
    assert (core["lesson_status"], core["score"]["raw"]) == ("completed", "100")


def test_a_lesson_scores_its_predictions_and_opens_as_a_file_resource(
    page, serve, activity, launch
):
    folder = activity("view=learn&steps=cyclic+fewest")
    frame = launch(folder, {})
    frame.get_by_role("textbox", name="Your prediction").fill("4")
    press(frame, "Check")
    expect(frame.locator(".outcome")).to_contain_text("Right.")
    frame.get_by_role("link", name="Next:").click()
    press(frame, "Just show me")
    expect(frame.locator(".verdict")).to_contain_text("5 stops will do")
    core = leave(page)["core"]
    assert (core["lesson_status"], core["score"]["raw"]) == ("completed", "50")

    types = {".html": "text/html", ".js": "text/javascript"}
    moodle = serve(folder, prefix="/pluginfile.php/81/mod_resource/content/3/", types=types)
    page.goto(f"{moodle.url}index.html")
    expect(settled(page).get_by_role("heading", level=2)).to_have_text("Pass everything round")
    # Its work is kept under its own name, apart from that of the course's other activities.
    name = page.locator("whistle-stop").get_attribute("data-activity")
    press(page, "Just show me")
    page.wait_for_function("localStorage.length")
    assert {key.split(":")[1] for key in page.evaluate("Object.keys(localStorage)")} == {name}
    assert [served.path for served in moodle.log if served.status != 200] == []


def test_homework_is_scored_through_failures_and_after_back(page, activity, launch):
    homework = exercise(method="lpt", machines=2, jobs=4, seed="week 5")
    folder = activity(homework.link("lecturer", "1-1-0-1").partition("#")[2])
    page.add_init_script('window.down = ["LMSInitialize"]')
    frame = launch(folder, {"core": {"student_name": "Lee, Ann", "student_id": "S77"}})
    notice = frame.locator("body > [role=alert]")
    expect(notice).to_contain_text("not saved")
    page.evaluate("down = []")
    expect(notice).to_contain_text("now saved")
    expect(frame.get_by_text("These numbers are for S77.")).to_be_visible()

    # The browser keeps the page for Back, and then brings it to life.
    page.frames[1].evaluate("""for (const type of ["pagehide", "pageshow"])
        dispatchEvent(new PageTransitionEvent(type, {persisted: true}))""")
    page.evaluate("down = ['LMSCommit']")
    for task in homework.solution("s77").tasks:
        frame.get_by_role("button", name=re.compile(f"^{'ABCD'[task.job]} ")).press(
            str(task.machine + 1)
        )
    expect(frame.get_by_text("Every step follows the rule.")).to_be_visible()
    expect(notice).to_contain_text("not saved")
    page.evaluate("down = []")
    expect(notice).to_contain_text("now saved")
    core = leave(page)["core"]
    assert (core["lesson_status"], core["score"]["raw"]) == ("completed", "100")
