"""How the page asks Python: web/runtime/python.ts and its worker."""

import base64
import io
import json
import re
from pathlib import Path

import openpyxl
import pytest
import xlwt

from browser.hosts import ROOT
from reading.test_workbook import cell, ods, ods_line, saved
from whistlestop.views import bridge

PRESETS = [preset["ask"] for preset in json.loads((ROOT / "web/presets.json").read_text())]
SMALL = {"team": "3x1h 2x2h", "method": "euclidean"}
# Starts a job, and waits for its first update.
BEGIN = """async (way) => {
  const job = { stop: new AbortController(), calls: 0 };
  window.job = job;
  await new Promise((onUpdate) => {
    const options = { signal: job.stop.signal, onUpdate, onProgress: () => job.calls++ };
    job.end = ask("odd", { way }, options).catch((reason) => reason);
  });
}"""


@pytest.fixture
def host(page, serve, harness):
    """The runtime, whose package has the odd view too."""
    host = serve(harness)
    page.goto(host.url)
    return host


def ask(page, question, fields):
    # As text, so that the comparison is of what JavaScript holds and not of Playwright's copy.
    script = "async ([question, fields]) => JSON.stringify(await ask(question, fields))"
    return json.loads(page.evaluate(script, [question, fields]))


def ask_natively(question, fields):
    job, update = bridge.start(question, json.dumps(fields)), None
    while "done" not in (message := json.loads(bridge.step(job))):
        assert "error" not in message
        update = message.get("update", update)
    return update


def test_nothing_starts_until_asked_and_then_progress_follows_the_bytes(page, host):
    page.evaluate("() => { window.seen = []; watchStatus((status) => seen.push(status)); }")
    assert not page.workers
    assert ask(page, "plan", SMALL)["document"]["makespan"] == "5/4"
    seen = page.evaluate("seen")
    assert [status["phase"] for status in seen] == ["idle", *["loading"] * (len(seen) - 2), "ready"]
    shares = [status["share"] for status in seen]
    assert shares == sorted(shares)
    assert any(0 < share < 1 for share in shares)
    assert not host.requested("whole-*")
    assert not host.requested("*.whl")


def test_bad_input_is_a_refusal_and_a_bug_is_not_and_python_outlives_both(page, host):
    failure = """([question, fields]) => ask(question, fields).catch(
      (error) => [error instanceof Refusal, error.field, error.message])"""
    assert page.evaluate(failure, ["plan", {"team": "banana"}])[:2] == [True, "team"]
    refused, _, message = page.evaluate(failure, ["odd", {"way": "broken"}])
    assert not refused
    assert "ZeroDivisionError" in message
    assert ask(page, "plan", SMALL)["document"]["halts"] == 3
    assert len(host.requested("*.wasm")) == 1


def test_a_new_question_is_answered_while_a_search_runs_and_an_abort_silences_it(page, host):
    page.evaluate(BEGIN, "endless")
    assert ask(page, "plan", SMALL)["document"]["halts"] == 3
    page.wait_for_function("job.calls > 2")
    calls = page.evaluate("job.stop.abort('enough'), job.calls")
    assert page.evaluate("job.end") == "enough"
    ask(page, "plan", SMALL)
    assert page.evaluate("job.calls") == calls


def test_an_older_search_is_not_starved_by_a_newer_one(page, host):
    page.evaluate(BEGIN, "endless")
    page.evaluate("() => { window.older = job; }")
    page.evaluate(BEGIN, "endless")
    page.wait_for_function(f"older.calls > {page.evaluate('older.calls') + 2}")
    assert page.evaluate("job.calls") > 0


def test_a_stuck_step_ends_the_worker_and_open_questions_are_asked_again(page, host):
    with page.expect_console_message(lambda message: message.text == "stuck"):
        page.evaluate(BEGIN, "stuck")
    page.evaluate("job.stop.abort()")
    assert ask(page, "plan", SMALL)["document"]["halts"] == 3
    assert len(host.requested("python.worker-*")) == 2


def test_a_failed_start_says_why_and_the_next_question_tries_again(page, host):
    host.files["*.wasm"] = 503
    message = page.evaluate("(fields) => ask('plan', fields).catch((e) => e.message)", SMALL)
    assert re.search(r"\.wasm was answered with HTTP 503", message)
    status = page.evaluate("new Promise(watchStatus)")
    assert (status["phase"], status["message"]) == ("failed", message)
    del host.files["*.wasm"]
    assert ask(page, "plan", SMALL)["document"]["halts"] == 3


@pytest.mark.whole_library
def test_a_module_that_the_lean_library_lacks_is_sought_in_the_whole_one(page, host):
    updates = """async () => {
      const seen = [];
      await ask("odd", { way: "unforeseen" }, { onUpdate: (update) => seen.push(update.leap) });
      return seen;
    }"""
    host.files["whole-stdlib-*"] = 503
    assert "HTTP 503" in page.evaluate(f"({updates})().catch((error) => error.message)")
    del host.files["whole-stdlib-*"]
    # The job starts again once the module is here, and repeats none of its updates.
    assert page.evaluate(updates) == [None, True]


def test_the_simplest_plan_needs_no_later_part_and_a_search_needs_no_topic(page, host):
    host.files.update({"lean-plans-*": 404, "lean-rest-*": 404})
    assert ask(page, "plan", SMALL)["document"]["halts"] == 3
    del host.files["lean-plans-*"]
    assert ask(page, "plan", {"team": "9x1h 8x2h"}) == ask_natively("plan", {"team": "9x1h 8x2h"})


def test_each_kind_of_table_fetches_only_the_wheel_that_reads_it(page, host):
    rows = [("name", "count", "time"), ("Béa", "3", "1h"), ("Zoë", "2", "2h")]
    new, old, old_file = openpyxl.Workbook(), xlwt.Workbook(), io.BytesIO()
    sheet = old.add_sheet("Team")
    for index, row in enumerate(rows):
        new.active.append(row)
        for column, text in enumerate(row):
            sheet.write(index, column, text)
    old.save(old_file)
    files = [
        ("team.csv", "\n".join(map(";".join, rows)).encode("cp1252"), set()),
        ("team.ods", ods("".join(ods_line(*map(cell, row)) for row in rows)), set()),
        ("team.xls", old_file.getvalue(), {"xlrd"}),
        ("team.xlsx", saved(new), {"openpyxl", "et_xmlfile"}),
        ("team.csv", "name,time\n旋盤,1h\nフライス盤,2h".encode("shift_jis"), {"chardet"}),
    ]
    for name, data, wheels in files:
        host.log.clear()
        fields = {"files": json.dumps([[name, base64.b64encode(data).decode()]])}
        assert ask(page, "table", fields) == ask_natively("table", fields)
        assert {Path(path).name.split("-")[0] for path in host.requested("*.whl")} == wheels
        assert not host.requested("whole-*")


def test_each_preset_has_the_answer_that_python_gives_and_other_input_has_none(page, host):
    first = "async (fields) => JSON.stringify(await firstAnswer('plan', fields) ?? null)"
    assert json.loads(page.evaluate(first, SMALL)) is None
    assert not host.requested("answer-*")
    for fields in PRESETS:
        shuffled = {"unused": "", **dict(reversed(fields.items()))}
        assert json.loads(page.evaluate(first, shuffled)) == ask_natively("plan", fields)
    assert not page.workers


def test_a_thousand_plans_leave_nothing_behind_in_python(page, host):
    plans = """async (count) => {
      for (let i = 0; i < count; i++) await ask("plan", { team: `1h ${2 + i}h`, method: "cyclic" });
      return (await ask("odd", { way: "census" })).live;
    }"""
    before = page.evaluate(plans, 10)
    assert page.evaluate(plans, 1000) - before < 500


SAME_EVERYWHERE = [
    {"team": "180x1h 53x2h", "method": "euclidean", "handover": "18s"},
    {"team": "3x1h 4x2h 1x4h", "method": "cyclic"},
    {"team": "7x1h 4x90min 3x4h", "method": "greedy"},
    {"team": "8h 24h 9h 18h 10h 15h", "method": "parallel"},
    {"team": "1h 2h", "objects": "3", "method": "rounds"},
    {"team": "5x1h 3x7/3h", "objects": "1000000000000", "method": "none"},
    {"team": "11x1h 7x2h 5x3h 2x5h", "objects": "1000000000007", "method": "splice"},
    {"team": "956722026041x1h 591286729879x2h", "method": "euclidean"},
    {"team": "1000000x1h 999999x2h", "method": "fewest"},
    {"team": "180x1h 53x2h", "method": "fewest", "effort": "0.2"},
    {"team": "613x1h 387x3h", "method": "fewest", "effort": "0.2"},
    {"team": "180x1h 53x2h", "handover": "18s", "method": "best", "effort": "0.2"},
    {"team": "7x1h 5x2h 3x3h", "method": "fewest"},
    {"team": "4x1h 3x2h 2x5h", "objects": "11", "handover": "30s", "method": "best"},
]


def test_the_same_input_gives_the_same_plan_natively_and_in_the_page(page, host):
    for fields in SAME_EVERYWHERE:
        assert ask(page, "plan", fields) == ask_natively("plan", fields), fields
    assert not host.requested("whole-*")
