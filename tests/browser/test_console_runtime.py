"""The interpreter for a reader's own code: web/runtime/console.ts and its worker."""

import hashlib
import io
import json
import zipfile

import pytest

from browser.hosts import CORS
from views.test_console import AS_MAIN

RUN = """async (code) => {
  const output = { stdout: "", stderr: "" };
  await runCode(code, { onOutput: (text, stream) => { output[stream] += text; } });
  return output;
}"""
# Stops the code once its output includes the given text.
RUN_UNTIL = """async ([code, awaited]) => {
  const stop = new AbortController();
  const onOutput = (text) => text.includes(awaited) && stop.abort("stopped");
  return runCode(code, { onOutput, signal: stop.signal }).catch((reason) => reason);
}"""


def wheel(name):
    """The file name and contents of a wheel that stands in for a package."""
    file, info = io.BytesIO(), f"{name}-9.dist-info"
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(f"{name}.py", "origin = 'loopback'")
        archive.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: 9\n")
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nTag: py3-none-any\n")
        archive.writestr(f"{info}/RECORD", "")
    return f"{name}-9-py3-none-any.whl", file.getvalue()


@pytest.fixture
def index(serve):
    """An empty server, on which every address for packages is set."""
    return serve(None, headers=CORS)


@pytest.fixture
def host(page, serve, harness, index):
    settings = {"packageIndex": None, "pyodidePackages": index.url}
    host = serve(harness, files={"settings.json": json.dumps(settings)})
    page.goto(host.url)
    return host


def test_code_has_the_whole_library_our_source_micropip_and_await(page, host, index):
    code = """
import asyncio, fractions, inspect, statistics, xml.dom.minidom
import micropip
from whistlestop.views import bridge
await asyncio.sleep(0)
print(statistics.harmonic_mean([3, 6]), "rational" in fractions.Fraction.__doc__)
print(inspect.getsource(bridge.cancel).split()[1], callable(micropip.install), end="")
"""
    assert page.evaluate(RUN, code) == {"stdout": "4.0 True\ncancel(job: True", "stderr": ""}
    assert index.log == []


def test_stop_ends_an_endless_loop_and_leaves_the_pages_python_alone(page, host):
    page.evaluate("ask('plan', { team: '1h 2h', method: 'cyclic' })")
    assert page.evaluate(RUN_UNTIL, ["print('off')\nwhile True: pass", "off"]) == "stopped"
    unfinished = "for i in range(30): print(i, end=' ')\nwhile True: pass"
    assert page.evaluate(RUN_UNTIL, [unfinished, "29"]) == "stopped"
    flood = "import sys\nwhile True: print('flood', file=sys.stderr)"
    assert page.evaluate(RUN_UNTIL, [flood, "left out"]) == "stopped"
    assert page.evaluate(RUN, "print(6 * 7)")["stdout"] == "42\n"
    page.evaluate("ask('plan', { team: '1h 3h', method: 'cyclic' })")
    assert len(host.requested("python.worker-*")) == 1


def test_code_runs_in_a_sandboxed_frame(page, serve, host):
    host.headers.update(CORS)
    frame = f'<iframe sandbox="allow-scripts" src="{host.url}"></iframe>'
    page.goto(serve(None, files={"index.html": frame}).url)
    assert page.frames[1].evaluate(RUN, "import micropip; print(6 * 7)")["stdout"] == "42\n"


def test_code_runs_as_it_would_in_a_file_or_is_told_why_not(page, host):
    # As in a browser that cannot suspend WebAssembly.
    plain = (
        b"for (const name of ['Suspending', 'promising', 'Suspender']) delete WebAssembly[name];"
    )
    host.files["console.worker-*"] = lambda script: plain + script
    output = page.evaluate(RUN, AS_MAIN)
    assert "TestResults(failed=1, attempted=1)" in output["stdout"]
    assert output["stderr"].endswith("FAILED (failures=1)\n")
    cached = "import functools\n@functools.cache\ndef f(n): return n and n + f(n - 1)\n"
    assert page.evaluate(RUN, f"{cached}f(900)") == {"stdout": "405450\n", "stderr": ""}
    assert "RecursionError" in page.evaluate(RUN, f"{cached}f(9000)")["stderr"]
    blocking = page.evaluate(RUN, "import asyncio\nasyncio.run(asyncio.sleep(0))")
    assert "Write `await main()`" in blocking["stderr"]


def test_a_crash_is_reported_and_the_next_run_starts_afresh(page, host):
    deep = "import sys\nsys.setrecursionlimit(10**6)\ndef f(n): return sum(map(f, [n]))\nf(0)"
    message = page.evaluate("(code) => runCode(code).catch((error) => error.message)", deep)
    assert "the recursion was too deep" in message
    message = page.evaluate("runCode('import os; os.abort()').catch((error) => error.message)")
    assert "Python crashed" in message
    assert page.evaluate(RUN, "print(6 * 7)")["stdout"] == "42\n"


def test_imports_and_micropip_use_the_index_that_the_owner_sets(page, host, index):
    for name in ["numpy", "extra"]:
        file, index.files[file] = wheel(name)
        index.files[f"simple/{name}/index.html"] = f'<a href="{index.url}{file}">{file}</a>'
    settings = {"packageIndex": f"{index.url}simple/", "pyodidePackages": index.url}
    host.files["settings.json"] = json.dumps(settings)
    assert page.evaluate(RUN, "import numpy; print(numpy.origin)")["stdout"].endswith("loopback\n")
    code = "import micropip; await micropip.install('extra'); import extra; print(extra.origin)"
    assert page.evaluate(RUN, code) == {"stdout": "loopback\n", "stderr": ""}
    # What the index lacks is sought in Pyodide's distribution, and on no other host.
    assert "could not be fetched" in page.evaluate(RUN, "import six")["stderr"]
    assert [path for path in index.requested("*") if "six" in path][-1].endswith(".whl")


def test_pyodides_packages_say_when_they_are_out_of_reach_and_load_when_not(page, host, index):
    file, contents = wheel("six")

    def listing_our_wheel(stock):
        lock = json.loads(stock)
        digest = hashlib.sha256(contents).hexdigest()
        lock["packages"]["six"].update(file_name=file, sha256=digest)
        return json.dumps(lock)

    host.files["pyodide-lock-*"] = listing_our_wheel
    output = page.evaluate(RUN, "import six; print(six.origin)")
    assert f"six could not be fetched: {index.url} is out of reach" in output["stderr"]
    index.files[file] = contents
    assert page.evaluate(RUN, "import six; print(six.origin)")["stdout"].endswith("loopback\n")


def test_the_real_numpy_comes_from_the_site_when_it_is_first_imported(page, host, index):
    assert page.evaluate(RUN, "print(6 * 7)")["stdout"] == "42\n"
    assert not host.requested("numpy-*")
    code = """
import numpy, whistlestop
matrix = numpy.asarray(whistlestop.solve("3x1h 2x2h", method="euclidean").matrix())
print(matrix.sum(axis=0), matrix.sum(axis=1), round(numpy.linalg.det([[2, 1], [1, 3]])))
"""
    output = page.evaluate(RUN, code)
    assert output["stdout"].endswith("[3 3 3 3 3] [3 3 3 3 3] 5\n"), output
    assert (output["stderr"], len(host.requested("numpy-*")), index.log) == ("", 1, [])
