"""The page's speed, beside stock Pyodide starting in a worker. It prints a Markdown table.

    npm run build && .venv/bin/python benchmarks/startup.py [--rounds 5] [--against FOLDER]

Every visit is by a new Chromium, to a loopback server that gzips. A later visit has the profile
that a first one left. The kinds take turns, and each figure is a median.
"""

import argparse
import json
import os
import platform
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple
from urllib.parse import urlencode

from playwright.sync_api import Page, Playwright, sync_playwright
from running import FIND_HEAP, ISOLATED, Row, running_rows

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from browser.hosts import DIST, ROOT, Host, Link, chromium_options
from whistlestop.progress import final
from whistlestop.views import plan

PRESETS = json.loads((ROOT / "web/presets.json").read_text())
OTHER_INPUT = "#team=97x1h+35x3h&method=euclidean"
NEW_INPUT = "#team=89x1h+37x5h&method=euclidean"
AS_PAGES = {"Cache-Control": "max-age=600"}
MOBILE = Link(bits_a_second=9e6, round_trip=0.17)
UNTIL_KEPT = """async () => {
  const keys = async () => (await caches.open("whistlestop")).keys();
  while (!(await keys()).some(({ url }) => url.includes(".snapshot"))) {
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}"""
STOCK = {
    "index.html": """<!doctype html><script>
      window.ready = new Promise((resolve) => {
        new Worker("worker.js", { type: "module" }).onmessage = () => resolve(performance.now());
      });</script>""",
    "worker.js": """import { loadPyodide } from "./pyodide.mjs";
      postMessage((await loadPyodide()).runPython("1 + 1"));""",
}
STOPWATCH = """
  const seen = (selector) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      resolve(performance.now());
      observer.disconnect();
    });
    observer.observe(document, { subtree: true, attributeFilter: ["drawn", "state"] });
  });
  window.drawn = seen("whistle-stop[drawn]");
  window.ready = seen("whistle-stop[state=ready]");
"""


class Visit(NamedTuple):
    """From navigation to a mark: the time, and the bytes asked for."""

    ms: float
    size: float


@contextmanager
def new_page(
    playwright: Playwright, host: Host, fragment: str, profile: str = ""
) -> Iterator[Page]:
    """A page that has begun to load, in a new Chromium whose profile is empty unless given."""
    options = {**chromium_options(), "viewport": {"width": 1280, "height": 1000}}
    options["args"].append("--enable-blink-features=ForceEagerMeasureMemory")
    with playwright.chromium.launch_persistent_context(profile, **options) as context:
        (page,) = context.pages
        page.set_default_timeout(300_000)
        page.add_init_script(STOPWATCH)
        page.wait_for_timeout(1000)  # Chromium's own start is not the page's
        host.log.clear()
        page.goto(host.url + fragment, wait_until="domcontentloaded")
        yield page


def visit(playwright: Playwright, host: Host, fragment: str, mark: str, profile: str = "") -> Visit:
    with new_page(playwright, host, fragment, profile) as page:
        ms = page.evaluate(mark)
        return Visit(ms, host.bytes_sent((page.evaluate("performance.timeOrigin") + ms) / 1000))


def whole_first_visit(playwright: Playwright, host: Host, profile: str) -> int:
    """All the bytes of a visit that lasts until the site and its snapshot are on the device."""
    with new_page(playwright, host, "", profile) as page:
        page.evaluate(UNTIL_KEPT)
        return host.bytes_sent()


def start_rows(playwright: Playwright, rounds: int, against: Path | None) -> Iterator[Row]:
    def hosting(folder: Path, **more: object) -> Host:
        return stack.enter_context(Host(folder, compress=True, headers=AS_PAGES, **more))

    with ExitStack() as stack:
        profile = stack.enter_context(TemporaryDirectory())
        stock, ours = hosting(ROOT / "node_modules/pyodide", files=STOCK), hosting(DIST)
        kinds = {
            "stock": (stock, "", "ready"),
            "first": (ours, OTHER_INPUT, "ready"),
            "later": (ours, NEW_INPUT, "ready", profile),
            "default": (ours, "", "drawn"),
            "preset": (ours, f"#{urlencode(largest_preset())}", "drawn"),
            **({"other": (hosting(against), OTHER_INPUT, "ready")} if against else {}),
        }
        # These also have the servers gzip everything.
        everything = whole_first_visit(playwright, ours, profile)
        for name in kinds.keys() & {"stock", "other"}:
            visit(playwright, *kinds[name])
        taken = [
            {name: visit(playwright, *kind) for name, kind in kinds.items()} for _ in range(rounds)
        ]
        stock.link = ours.link = MOBILE
        slow = {name: visit(playwright, *kinds[name]) for name in ("stock", "first", "later")}
        slow["default"] = visit(playwright, *kinds["default"])
    fast = {
        name: Visit(median(one[name].ms for one in taken), median(one[name].size for one in taken))
        for name in kinds
    }

    def timed(name: str, visits: dict[str, Visit] = fast) -> str:
        return f"{visits[name].ms:,.0f} ms, {visits[name].ms / visits['stock'].ms:.2f} of stock"

    def megabytes(name: str) -> str:
        return f"{fast[name].size / 1e6:.2f} MB"

    yield "stock Pyodide in a worker", f"{fast['stock'].ms:,.0f} ms, {megabytes('stock')}", ""
    yield "first picture, the bare address", timed("default"), "0.1 of stock"
    yield "first picture, largest preset", timed("preset"), "0.1 of stock"
    most = max(fast["default"].size, fast["preset"].size)
    yield "gzipped until the first picture, most", f"{most / 1e3:.0f} kB", "100 kB"
    yield "first live answer, first visit", timed("first"), "0.4 of stock"
    yield "gzipped until then", megabytes("first"), "4.87 MB"
    if against:
        yield f"the same for {against}", f"{timed('other')}, {megabytes('other')}", ""
    yield "first live answer, later visit, a new team", timed("later"), "0.2 of stock"
    yield "gzipped, all that a first visit downloads", f"{everything / 1e6:.2f} MB", "6 MB"
    yield "mobile: stock Pyodide", f"{slow['stock'].ms:,.0f} ms", ""
    yield "mobile: first picture", timed("default", slow), ""
    yield "mobile: first live answer, first visit", timed("first", slow), ""
    yield "mobile: first live answer, later visit", timed("later", slow), ""


def largest_preset() -> dict[str, str]:
    """The one whose stored answer is longest."""
    asks = [preset["ask"] for preset in PRESETS]
    return max(asks, key=lambda ask: len(json.dumps(final(plan.answer(ask)))))


def rows(playwright: Playwright, rounds: int, against: Path | None) -> Iterator[Row]:
    yield from start_rows(playwright, rounds, against)
    files = {"service-worker.js": 404, "python.worker-*": lambda script: FIND_HEAP + script}
    with (
        Host(headers=ISOLATED, files=files) as host,
        new_page(playwright, host, OTHER_INPUT) as page,
    ):
        page.wait_for_selector("whistle-stop[state=ready]")
        yield from running_rows(page)
        machine = f"{os.cpu_count()} cores, {platform.machine()}"
        yield "measured with", f"Chromium {page.context.browser.version}, {machine}", ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=5, help="cold starts of each kind")
    parser.add_argument("--against", type=Path, help="another built site, to start in turn")
    arguments = parser.parse_args()
    print("| what | measured | target |\n| --- | --- | --- |")
    with sync_playwright() as playwright:
        for row in rows(playwright, arguments.rounds, arguments.against):
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
