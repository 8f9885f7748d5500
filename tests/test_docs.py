"""The manual's examples run, and its links lead somewhere."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import whistlestop
from whistlestop.registry import FIELDS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(doc, language):
    return re.findall(rf"^```{language}\n(.*?)^```", doc.read_text(), re.M | re.S)


def pages_with(language):
    return pytest.mark.parametrize(
        "doc", [p for p in PAGES if blocks(p, language)], ids=lambda p: p.name
    )


def anchors(doc):
    headings = re.findall(r"^#+ (.*)", doc.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pages_with("pycon")
def test_python_examples_give_what_they_show(doc):
    text = "\n".join(blocks(doc, "pycon"))
    examples = doctest.DocTestParser().get_doctest(text, {}, doc.name, str(doc), 0)
    assert doctest.DocTestRunner(optionflags=FLAGS).run(examples).failed == 0


@pages_with("console")
def test_commands_print_what_they_show(doc, tmp_path):
    env = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for session in blocks(doc, "console"):
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", session, re.M):
            done = subprocess.run(command, shell=True, cwd=tmp_path, env=env, capture_output=True)
            printed = (done.stdout + done.stderr).decode()
            assert doctest.OutputChecker().check_output(shown, printed, FLAGS), (
                f"{command}\n{printed}"
            )


@pytest.mark.parametrize("doc", PAGES, ids=lambda doc: doc.name)
def test_links_lead_to_files_and_headings_that_exist(doc):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", doc.read_text()):
        target = doc.parent / path if path else doc
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_lists_every_page():
    assert [p.name for p in PAGES[1:] if f"(docs/{p.name})" not in PAGES[0].read_text()] == []


def test_every_public_name_is_in_the_manual():
    manual = (ROOT / "docs/library.md").read_text()
    assert [name for name in whistlestop.__all__ if f"`{name}" not in manual] == []


def test_every_field_of_the_address_is_in_the_manual():
    manual = "".join(page.read_text() for page in PAGES)
    assert len(FIELDS) > 20
    assert [n for n in FIELDS if not re.search(f"[`&]{n.replace('_', '-')}[`=]", manual)] == []
