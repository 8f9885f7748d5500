"""A short walk through the built site in WebKit, which is Safari's engine, and in Firefox."""

import json

import pytest

from browser.engines import ENGINES, missing, waited
from browser.visitor import LONG_SEARCH
from whistlestop import export, solve
from whistlestop.registry import VIEWS

ALERTS = "return all('[role=alert]').map((node) => node.textContent.trim()).filter(Boolean)"
WATCH = """
window.errors = [];
addEventListener("error", (event) => errors.push(event.message));
addEventListener("unhandledrejection", (event) => errors.push(`${event.reason}`));
"""
DROP = """
const dataTransfer = new DataTransfer();
dataTransfer.items.add(new File(["name,count,time\\nBéa,3,1h\\nZoë,2,2h\\n"], "team.csv"));
const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
all(".whistlestop")[0].dispatchEvent(drop);
"""


def show(engine, address):
    """Go to an address within the page, and wait for its answer."""
    engine.run(f"element.setAttribute('state', 'loading'); location.hash = {address!r}")
    engine.until("element.state !== 'loading'")
    assert (engine.run("return element.state"), engine.run(ALERTS)) == ("ready", []), address


def each_view_starts(engine, pictures):
    assert {"plan", "python", "rota"} <= set(VIEWS)
    for view in VIEWS:
        show(engine, f"view={view}&team=3x1h+2x2h&effort=0.1")
        engine.screenshot(pictures / f"{view}.png")


def a_plan_is_the_native_one(engine):
    for team, handover in ("97x1h 35x3h", ""), ("4x1h 3x2h 2x5h", "30s"):
        show(engine, f"team={team}&handover={handover}&effort=0.2")
        native = export(solve(team, handover=handover or 0, effort=0.2), "json")
        assert json.loads(engine.run("return JSON.stringify(element.plan)")) == json.loads(
            "".join(native)
        )


def a_search_stops(engine):
    address = "&".join(f"{name}={value}" for name, value in LONG_SEARCH.items())
    engine.run(f"location.hash = {address!r}")
    engine.until("element.plan?.objects === 199")
    engine.press("Stop")
    engine.until("element.state === 'ready' && !button('Stop')")


def a_file_drops_and_an_export_downloads(engine):
    show(engine, "team=1h+2h&method=euclidean")
    engine.run(DROP)
    engine.until("element.plan?.objects === 5 && element.state === 'ready'")
    engine.press("Share")
    engine.press("Plan file")
    (file,) = waited(lambda: [*engine.downloads.glob("*.json")], "the download")
    plan = json.loads(waited(lambda: file.read_text("utf-8"), "its contents"))
    assert [group["name"] for group in plan["team"]] == ["Béa", "Zoë"]
    engine.run("all('dialog').forEach((dialog) => dialog.close())")


def code_runs_and_stops(engine):
    show(engine, "view=python&code=print(6 * 7)%0Awhile True: pass")
    engine.press("Run")
    engine.until("all('pre').some((node) => node.textContent === '42\\n')")
    engine.press("Stop")
    engine.until("all('[role=status]').some((node) => node.textContent.includes('Stopped'))")


def a_snapshot_is_made(engine):
    engine.run("""(async () => {
      const cache = await caches.open("whistlestop");
      const find = async (name) => (await cache.keys()).find(({ url }) => url.includes(name));
      while (!(await find(".snapshot"))) await new Promise((done) => setTimeout(done, 200));
      // Without this file, only the snapshot can start Python at the next visit.
      window.isPrepared = await cache.delete(await find("lean-stdlib-"));
    })()""")
    engine.until("window.isPrepared")


def the_next_visit_is_offline_and_from_the_snapshot(engine, host):
    host.stop()
    engine.open(f"{host.url}#team=7x1h+4x2h&method=euclidean")
    engine.until("element.state !== 'loading'")
    assert engine.run(ALERTS) == []
    assert engine.run("return element.plan.makespan") == "11/9"


# Each driver uses something deprecated of its own.
@pytest.mark.filterwarnings("ignore:setting remote_server_addr", "ignore:'telnetlib'")
@pytest.mark.parametrize("name", ENGINES)
def test_the_site_works(name, serve, tmp_path):
    """One test, as a browser and its Python are slow to start. It leaves a picture a view."""
    if lacking := missing(name):
        pytest.skip(f"It needs {' and '.join(lacking)}: see scripts/browsers.js.")
    host = serve(headers={"Cache-Control": "no-store"})
    with ENGINES[name](tmp_path) as engine:
        engine.open(f"{host.url}#team=1h+2h&method=cyclic")
        engine.run(f"{WATCH} element.pause()")
        engine.until("element.state === 'ready'")
        a_snapshot_is_made(engine)
        each_view_starts(engine, tmp_path)
        a_plan_is_the_native_one(engine)
        a_search_stops(engine)
        a_file_drops_and_an_export_downloads(engine)
        code_runs_and_stops(engine)
        assert engine.run("return errors") == []
        the_next_visit_is_offline_and_from_the_snapshot(engine, host)
