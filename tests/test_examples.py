"""Each script in examples/ prints what its closing comment says."""

import runpy
from pathlib import Path

import pytest

EXAMPLES = sorted((Path(__file__).parents[1] / "examples").glob("*.py"))
assert EXAMPLES


@pytest.mark.parametrize("script", EXAMPLES, ids=lambda script: script.stem)
def test_an_example_prints_what_it_says(script, capsys):
    _, said = script.read_text("utf-8").split("# It prints:\n")
    runpy.run_path(str(script))
    printed = capsys.readouterr().out.splitlines()
    assert printed == [line.removeprefix("# ") for line in said.splitlines()]
