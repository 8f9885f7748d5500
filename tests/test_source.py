"""What a newcomer relies on: each file says what it is for, and each class's name is its own."""

import ast
import re
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[1]
PYTHON = {
    path.relative_to(ROOT).as_posix(): ast.parse(path.read_text("utf-8"))
    for path in (ROOT / "py").rglob("*.py")
}
TYPESCRIPT = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in (ROOT / "web").rglob("*.ts")
    if path.parent.name != "contract"
}


def repeated(names):
    counts = Counter(names)
    assert len(counts) > 20
    return [name for name, count in counts.items() if count > 1]


def test_every_file_opens_by_saying_what_it_is_for():
    assert PYTHON and TYPESCRIPT
    assert [path for path, tree in PYTHON.items() if not ast.get_docstring(tree)] == []
    assert [path for path, text in TYPESCRIPT.items() if not text.startswith("/**")] == []


def test_no_two_python_classes_share_a_name():
    nodes = (node for tree in PYTHON.values() for node in ast.walk(tree))
    assert repeated(node.name for node in nodes if isinstance(node, ast.ClassDef)) == []


def test_no_two_typescript_classes_share_a_name():
    declared = r"^(?:export )?(?:default )?(?:abstract )?class (\w+)"
    assert repeated(re.findall(declared, "\n".join(TYPESCRIPT.values()), re.M)) == []
