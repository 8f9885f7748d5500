"""The service worker: offline after one visit, and never a mix of two versions."""

import json
import re
import time

import pytest
from playwright.sync_api import expect

from browser.hosts import DIST
from browser.visitor import press

CONTROLLED = "navigator.serviceWorker.controller?.state === 'activated'"
# Asks for the new service worker, and gives the state that it settles in.
UPDATE = """async () => {
  const registration = await (await registered).update();
  const worker = registration.installing ?? registration.waiting;
  while (worker?.state === "installing") await new Promise((r) => { worker.onstatechange = r; });
  return worker?.state ?? "redundant";
}"""
KEPT = """async () => {
  const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
  return (await Promise.all(opened.map((cache) => cache.keys()))).flat().map(({ url }) => url);
}"""
# The snapshot is made once this promise settles. Most tests are quicker without one.
NO_SNAPSHOT = """{
  window.registered = navigator.serviceWorker?.ready;
  const never = { get: () => new Promise(() => {}) };
  if (registered) Object.defineProperty(ServiceWorkerContainer.prototype, "ready", never);
}"""
MOODLE = "/pluginfile.php/7/mod_resource/content/{}/"


def kept(page, until=lambda _: True):
    """The keys of all that the origin's caches hold, once they pass a test."""
    deadline = time.monotonic() + 120
    while not until(keys := page.evaluate(KEPT)):
        assert time.monotonic() < deadline, keys
        page.wait_for_timeout(200)
    return keys


def has(name):
    return lambda keys: any(name in key for key in keys)


@pytest.fixture
def service_workers():
    return True


@pytest.fixture
def host(page, serve):
    """A host that has been visited once. It forbids caching, so only the service worker helps."""
    host = serve(prefix="/course/", headers={"Cache-Control": "no-store"})
    page.context.add_init_script(NO_SNAPSHOT)
    page.goto(host.url)
    page.wait_for_function(CONTROLLED)
    return host


@pytest.fixture(scope="module")
def next_version(tmp_path_factory):
    """The site as a later build would give it: every hashed name is another."""
    folder = tmp_path_factory.mktemp("next")
    assets = sorted((DIST / "assets").iterdir())
    names = re.compile(b"|".join(re.escape(asset.name.encode()) for asset in assets))

    def renamed(text):
        # Of the same length, as the page knows the size of Python's files.
        return names.sub(lambda name: b"next" + name[0][4:], text)

    for file in filter(lambda path: path.is_file(), DIST.rglob("*")):
        target = folder / renamed(file.relative_to(DIST).as_posix().encode()).decode()
        target.parent.mkdir(parents=True, exist_ok=True)
        contents = file.read_bytes().replace(b'{"version":"', b'{"version":"next', 1)
        is_script = file.suffix in {".html", ".js"}
        target.write_bytes(renamed(contents) if is_script else file.read_bytes())
    return folder


def visit(page, url):
    """Load the page afresh and wait for a live plan; give the names of the assets it used."""
    page.goto("about:blank")
    used = []
    page.on("request", lambda request: used.extend(request.url.split("/assets/")[1:]))
    page.goto(f"{url}#team=7x1h+4x2h&method=euclidean")
    expect(page.locator("whistle-stop")).to_have_attribute("state", "ready")
    assert page.locator("whistle-stop").evaluate("(element) => element.plan.makespan") == "11/9"
    return used.copy()


def is_next(names):
    return {name.startswith("next") for name in names}


def test_after_one_visit_the_views_work_offline_and_rare_files_once_used(page, host):
    assert not host.requested("whole-*")
    assert not host.requested("*.whl")
    wheel = next(DIST.glob("assets/*/openpyxl-*")).relative_to(DIST).as_posix()
    size = "async (path) => (await (await fetch(path)).blob()).size"
    host.files["openpyxl-*"] = "<h1>Please log in</h1>"
    page.evaluate(size, wheel)
    del host.files["openpyxl-*"]
    page.evaluate(size, wheel)
    kept(page, until=has("/openpyxl-"))
    host.stop()
    visit(page, host.url)
    for path in [wheel, *json.loads((DIST / "activity.json").read_text())["always"]]:
        assert page.evaluate(size, path) == (DIST / path).stat().st_size
    for view in "rota", "compare":
        page.goto("about:blank")
        page.goto(f"{host.url}#view={view}")
        expect(page.locator("whistle-stop")).to_have_attribute("state", "ready")


def test_the_python_view_works_offline_once_code_has_run_there(page, host):
    python = json.loads((DIST / "activity.json").read_text())["python"]
    for _ in "online", "offline":
        page.goto("about:blank")
        page.goto(f"{host.url}#view=python&code=import+numpy%0Aprint(numpy.prod([6,7]))")
        press(page, "Run")
        expect(page.get_by_label("Printed text")).to_have_text(re.compile(r"\b42\s*$"))
        kept(page, until=lambda keys: all(has(path)(keys) for path in python))
        host.stop()


def test_a_first_visit_is_under_6_mb_and_the_next_starts_from_a_snapshot_if_it_is_sound(
    page, serve
):
    host = serve(compress=True, headers={"Cache-Control": "max-age=600"})
    page.goto(host.url)
    (key,) = [key for key in kept(page, until=has(".snapshot")) if ".snapshot" in key]
    assert host.bytes_sent() <= 6_000_000
    host.stop()
    # Without this file, only the snapshot can start Python.
    stdlib = next(key for key in kept(page) if "lean-stdlib-" in key)
    move = """async ([from, to]) => {
      const cache = await caches.open("whistlestop");
      await cache.put(to, await cache.match(from));
      await cache.delete(from);
    }"""
    page.evaluate(move, [stdlib, f"{stdlib}.aside"])
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    visit(page, host.url)
    page.evaluate("location.hash = 'team=180x1h+53x2h&method=fewest'")
    page.wait_for_function("document.querySelector('whistle-stop').plan?.halts === 10")

    page.evaluate(move, [f"{stdlib}.aside", stdlib])
    damage = """async (key) => {
      const cache = await caches.open("whistlestop");
      const response = await cache.match(key);
      const bytes = new Uint8Array(await response.arrayBuffer());
      bytes[bytes.length >> 1] ^= 1;
      await cache.put(key, new Response(bytes, { headers: response.headers }));
    }"""
    page.evaluate(damage, key)
    page.context.add_init_script(NO_SNAPSHOT)
    visit(page, host.url)
    assert key not in kept(page)


def test_each_save_in_moodle_replaces_the_last_and_leaves_other_sites_alone(page, host):
    other_site = set(kept(page))
    stale = f"whistlestop {host.origin}{MOODLE.format(1)} 0123456789"
    page.evaluate("(name) => caches.open(name)", stale)
    sizes = []
    for revision in 2, 3:
        host.prefix = MOODLE.format(revision)
        page.goto(host.origin + host.prefix)
        page.wait_for_function(CONTROLLED)
        sizes.append(len(keys := kept(page)))
        assert other_site <= set(keys)
    assert sizes[0] == sizes[1]
    assert sum(key.endswith(".wasm") for key in keys) == 1
    assert page.evaluate("caches.keys()") == ["whistlestop"]
    scopes = "navigator.serviceWorker.getRegistrations().then((all) => all.map((r) => r.scope))"
    assert set(page.evaluate(scopes)) == {host.url, host.origin + host.prefix}


def test_a_deployment_shows_though_the_browser_may_keep_the_page_for_ten_minutes(
    page, host, next_version
):
    host.headers["Cache-Control"] = "max-age=600"
    assert is_next(visit(page, host.url)) == {False}
    host.folder = next_version
    assert is_next(visit(page, host.url)) == {True}


def test_a_deployment_shows_at_the_next_visit_while_open_pages_keep_their_files(
    context, page, host, next_version
):
    host.folder = next_version
    other = context.new_page()
    assert is_next(visit(other, host.url)) == {True}
    assert other.evaluate(UPDATE) == "installed"
    old = next(DIST.glob("assets/lean-rest-*")).name
    assert page.evaluate(f"fetch('assets/{old}').then((response) => response.ok)")

    for tab in (page, other):
        tab.goto("about:blank")
    host.prefix, host.files["elsewhere.html"] = "/", "<p>Outside the service worker's scope"
    page.goto(f"{host.origin}/elsewhere.html")
    kept(page, until=lambda keys: not has(old)(keys))
    host.stop()
    assert is_next(visit(page, host.url)) == {True}


def test_a_deployment_that_is_half_done_is_not_kept(page, host, next_version):
    host.folder = next_version
    host.files["index.html"] = (DIST / "index.html").read_bytes()
    assert page.evaluate(UPDATE) == "redundant"
    host.stop()
    assert is_next(visit(page, host.url)) == {False}


def test_a_page_that_embeds_the_element_gets_no_service_worker(page, serve):
    embed = '<script type="module" src="whistlestop.js"></script><whistle-stop></whistle-stop>'
    host = serve(files={"notes.html": embed})
    page.clock.install()
    page.goto(f"{host.url}notes.html")
    expect(page.locator("whistle-stop")).to_have_attribute("state", "ready")
    page.clock.fast_forward("01:00")
    assert (
        page.evaluate("navigator.serviceWorker.getRegistrations().then((all) => all.length)") == 0
    )
    assert not host.requested("service-worker.js")
