"""Write web/contract/: the fields, and the types of Python's answers, in TypeScript.

A view's `answer` is annotated `Search[SomeTypedDict]`. Each TypedDict that can be reached from one
becomes an interface, in a file named after its module. The files are never committed, so they
cannot go stale: if Python stops sending what the page reads, tsc fails.
"""

import json
import sys
import types
import typing
from collections import defaultdict
from collections.abc import Mapping, Sequence
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any, get_args, get_origin, get_type_hints, is_typeddict

ROOT = Path(__file__).parents[1]
OUT = ROOT / "web/contract"
HEADER = "// Written by scripts/contract.py. Edit the Python, not this.\n"
SCALARS = {
    str: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    type(None): "null",
}


class Contract:
    """The declarations of each file, by name."""

    def __init__(self) -> None:
        self.bodies: defaultdict[str, dict[str, str]] = defaultdict(dict)

    def spelt(self, hint: Any, file: str) -> str:
        """A Python type as TypeScript spells it in a file."""
        origin, args = get_origin(hint), get_args(hint)
        if origin is typing.Literal:
            return " | ".join(map(json.dumps, args))
        if is_typeddict(hint):
            return self._interface(hint, file)
        if hint in SCALARS:
            return SCALARS[hint]
        parts = [self.spelt(arg, file) for arg in args if arg is not Ellipsis]
        if origin in (types.UnionType, typing.Union):
            return " | ".join(dict.fromkeys(parts))
        if origin in (list, Sequence) or (origin is tuple and Ellipsis in args):
            return f"Array<{parts[0]}>"
        if origin is tuple:
            return f"[{', '.join(parts)}]"
        if origin in (dict, Mapping):
            return f"Record<{parts[0]}, {parts[1]}>"
        raise TypeError(f"{hint!r} has no place in JSON; web/contract/{file}.ts needs it.")

    def _interface(self, record: Any, file: str) -> str:
        home, name = file_of(record.__module__), record.__name__
        if name not in self.bodies[home]:
            self.bodies[home][name] = ""
            members = "".join(
                f"  {json.dumps(key)}{'?' * (key in record.__optional_keys__)}: "
                f"{self.spelt(hint, home)};\n"
                for key, hint in get_type_hints(record, localns=late_imports()).items()
            )
            self.bodies[home][name] = f"export interface {name} {{\n{members}}}\n"
        if home == file:
            return str(name)
        return f'import("./{home}.ts").{name}'


def late_imports() -> dict[str, Any]:
    """The types that `views.plan` names but does not import, so as to start without them."""
    from whistlestop.views.schedule_scene import ScheduleScene
    from whistlestop.writing.schedule_document import ScheduleDocument

    return {"ScheduleScene": ScheduleScene, "ScheduleDocument": ScheduleDocument}


def file_of(module: str) -> str:
    """`whistlestop.views.learn.sliders` is learn-sliders, and `.topics.rota.view` is rota."""
    words = [word for word in module.split(".")[1:] if word not in ("views", "topics", "view")]
    return "-".join(words)


def views() -> dict[str, Any]:
    """The `answer` function of each question."""
    from whistlestop import registry, views

    modules = {name: f"{views.__name__}.{name}" for _, name, _ in iter_modules(views.__path__)}
    modules |= {name: registry.topic_module(name, "view") for name in registry.TOPICS}
    answers = {name: getattr(import_module(at), "answer", None) for name, at in modules.items()}
    return {name: answer for name, answer in answers.items() if answer}


def files() -> dict[str, str]:
    from whistlestop import fields, registry

    contract, members = Contract(), ""
    for name, answer in views().items():
        (step,) = get_args(get_type_hints(answer)["return"])
        members += f"  {name}: {contract.spelt(get_args(step)[0], 'answers')};\n"
    # The Python view's pictures come from its own worker, and answer no question.
    console = import_module("whistlestop.views.console")
    contract.spelt(console.CheckedScheme | console.Figure, "console")
    contract.bodies["answers"]["Answers"] = f"export interface Answers {{\n{members}}}\n"
    lists = {"PROBLEM": fields.PROBLEM, "DISPLAY": fields.DISPLAY, "FIELDS": registry.FIELDS}
    for name, names in lists.items():
        contract.bodies["fields"][name] = f"export const {name}: string[] = {json.dumps(names)};\n"
    entry = "; ".join(
        f"{key}: {contract.spelt(hint, 'views')}"
        for key, hint in get_type_hints(registry.ViewEntry).items()
    )
    entries = json.dumps({name: view._asdict() for name, view in registry.VIEWS.items()})
    declared = f"export const VIEWS: Record<string, {{ {entry} }}> = {entries};\n"
    contract.bodies["views"]["VIEWS"] = declared
    menus = import_module("whistlestop.views.menus")
    declared = f"export const MENUS: {contract.spelt(menus.Menus, 'menus')}"
    contract.bodies["menus"]["MENUS"] = f"{declared} = {json.dumps(menus.menus())};\n"
    return {f"{file}.ts": HEADER + "".join(b.values()) for file, b in contract.bodies.items()}


def main() -> None:
    sys.path.insert(0, str(ROOT / "py"))
    written = files()
    OUT.mkdir(exist_ok=True)
    for path in OUT.iterdir():
        if path.name not in written:
            path.unlink()
    for name, text in written.items():
        # An untouched file sets off no rebuild.
        if not (OUT / name).exists() or (OUT / name).read_text("utf-8") != text:
            (OUT / name).write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    main()
