"""The set-up of docs/splitting.md, run on a small suite; and the lists that it rests on."""

import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from whistlestop import InputError, InputWarning, export, solve
from whistlestop.cli import main

GUIDE = (Path(__file__).parents[1] / "docs/splitting.md").read_text()
SUITE = """
import pytest

@pytest.mark.parametrize("text", ["a b", "$HOME; 'x'", "1, 2 h", "Łoś", "x::y"])
def test_words(text): pass

class TestGroup:
    def test_one(self): pass
    def test_two(self): pass
"""
LOG = """
def pytest_runtest_call(item):
    with open("ran.txt", "a", encoding="utf-8") as file:
        print(item.nodeid, file=file)
"""


@pytest.mark.slow
def test_the_guides_set_up_runs_every_test_once(tmp_path):
    script = re.search(r"^```sh\n(.*?)^```", GUIDE, re.M | re.S)[1]
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    env = {**os.environ, "PATH": path, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "RUNNERS": "3"}
    tests, log = tmp_path / "tests", tmp_path / "ran.txt"

    def run(runners):
        log.write_text("")
        for runner in runners:
            given = env | {"RUNNER": runner}
            subprocess.run(["sh", "-ec", script], cwd=tmp_path, env=given, check=True)
        return Counter(log.read_text(encoding="utf-8").splitlines())

    tests.mkdir()
    (tmp_path / "conftest.py").write_text(LOG)
    (tests / "test_kept.py").write_text(SUITE, encoding="utf-8")
    (tests / "test_gone.py").write_text("def test_gone(): pass")
    recording = re.search(r"`(pytest --junitxml=\S+)`", GUIDE)[1]
    subprocess.run(recording, shell=True, cwd=tmp_path, env=env, check=True)
    before = set(log.read_text(encoding="utf-8").splitlines())
    (tests / "test_gone.py").unlink()
    (tests / "test_new.py").write_text("def test_new(): pass")
    today = before - {"tests/test_gone.py::test_gone"} | {"tests/test_new.py::test_new"}
    assert len(today) == 8
    assert run("123") == Counter(today)


def test_the_lists_for_single_machines_make_up_the_whole(tmp_path, capsys):
    for name, times in ("a.json", '{"x 1": 3, "y": 2}'), ("b.json", '{"z[\\t]": 1}'):
        (tmp_path / name).write_text(times)
    asked = [
        "plan",
        "--speeds=2x1",
        "--order-file",
        str(tmp_path / "a.json"),
        str(tmp_path / "b.json"),
    ]

    def printed(*more):
        assert main([*asked, *more]) == 0
        return capsys.readouterr().out

    assert [printed("--for", machine) for machine in "12"] == ["x 1\n", "y\nz[\t]\n"]
    whole = "# worker 1: 1 job, done at 3 s\nx 1\n\n# worker 2: 2 jobs, done at 3 s\ny\nz[\t]\n"
    assert printed("--format", "lists") == whole
    assert main([*asked, "--for", "3"]) == main([*asked, "--for", "1", "--format", "csv"]) == 2
    assert main([*asked, "--format", "lists", "-o", asked[-1]]) == 2


def test_a_schedule_is_listed_in_running_order_and_by_a_machines_name():
    asked = {"order": "a: 1, b: 2, c: 5", "after": ["b", None, None], "method": "none"}
    schedule = solve("Ann: speed 1, Bo: speed 1", only=["Bo", "Bo", None], **asked)
    assert "".join(export(schedule, "lists", machine="bo")) == "b\na\n"


def test_a_list_that_a_shell_could_misuse_is_warned_of_or_refused():
    shared = solve(machines=2, order="a: 2, b: 2, c: 2")
    assert "(50% of it)" in "".join(export(shared, "lists"))
    with pytest.warns(InputWarning, match="shared with other machines"):
        list(export(shared, "lists", machine=1))
    with pytest.warns(InputWarning, match="its list is empty"):
        assert (
            "".join(export(solve(machines=3, order=b'{"a": 1, "b": 2}'), "lists", machine=3)) == ""
        )
    with pytest.raises(InputError, match="line break"):
        export(solve(machines=1, order=b'{"a\\nb": 1}'), "lists", machine=1)
