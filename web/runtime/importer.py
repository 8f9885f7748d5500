"""Imports for the page's lean interpreter, whose modules arrive in parts.

It runs as `sitecustomize`, so nearly all of Pyodide's own start goes through it too. Unlike
`zipimport`, it unmarshals each module once. scripts/site/archives.js describes the format.
"""

import gc
import marshal
import sys
from _frozen_importlib import ModuleSpec
from zipimport import zipimporter

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import ModuleType
    from typing import Any

# By a module's name: whether it is a package, and its code.
_arrived: dict[str, tuple[bool, memoryview]] = {}
# By a module's name, the part that has it. For a wheel, the outermost name stands for all within.
_part_of: dict[str, str] = {}
# By a part's name, the path of its zip file.
_zips: dict[str, str] = {}
_may_wait = False


class _PartMissingError(BaseException):
    """Names a part that has yet to arrive. An `except ImportError` must not swallow it."""


class Importer:
    """The finder and the loader."""

    @classmethod
    def find_spec(cls, name: str, *_: object) -> ModuleSpec | None:
        if name in _arrived:
            loader: Any = cls
            return ModuleSpec(name, loader, origin=name, is_package=_arrived[name][0])
        part = _part_of.get(name) or _part_of.get(f"{name.partition('.')[0]}.*")
        if part in _zips:
            return _spec_in_zip(name, _zips[part])
        if part and _may_wait:
            raise _PartMissingError(part)
        return None

    @staticmethod
    def create_module(_: ModuleSpec) -> None:
        return None

    @staticmethod
    def exec_module(module: "ModuleType") -> None:
        code = marshal.loads(_arrived[module.__name__][1])
        module.__file__ = code.co_filename
        exec(code, module.__dict__)


def _spec_in_zip(name: str, path: str) -> ModuleSpec | None:
    *parents, last = name.split(".")
    loader: Any = zipimporter("/".join([path, *parents]))
    try:
        is_package = loader.is_package(name)
    except ImportError:
        return None
    place = "/".join([path, *parents, last])
    spec = ModuleSpec(name, loader, origin=f"{place}/__init__.py" if is_package else f"{place}.py")
    spec.submodule_search_locations = [place] if is_package else None
    spec.has_location = True
    return spec


def add_file(path: str, part: str = "") -> None:
    """Make the modules of an archive importable, or those of a zip file that is this part."""
    with open(path, "rb") as file:
        if file.read(4) == b"PK\3\4":
            _zips[part] = path
        else:
            file.seek(0)
            _add(file.read())


def _add(archive: bytes) -> None:
    at = archive.index(b"\n\n")
    lines, at = archive[:at].decode().splitlines(), at + 2
    contents = memoryview(archive)
    for line in lines:
        kind, name, detail = line.split()
        if kind == "elsewhere":
            _part_of[name] = detail
            continue
        marshalled, at = contents[at : at + int(detail)], at + int(detail)
        _arrived.setdefault(name, (kind == "package", marshalled))


def attempt(step: "Callable[[int], str]", job: int) -> str:
    """What `step(job)` gives, or {"needs": part} if the job must start again once that is here."""
    global _may_wait
    _may_wait = True
    try:
        return step(job)
    except _PartMissingError as missing:
        _forget_orphans()
        return f'{{"needs":"{missing}"}}'
    finally:
        _may_wait = False


def _forget_orphans() -> None:
    """Unload the submodules of packages that failed to import, so that a retry binds them again."""
    for name in sorted(sys.modules):
        parent = name.rpartition(".")[0]
        if parent and parent not in sys.modules:
            del sys.modules[name]


def import_all(package: str) -> None:
    """Import each module of a package that has arrived, but for those that need a wheel."""
    for name in list(_arrived):
        if name.partition(".")[0] == package:
            try:
                __import__(name)
            except ImportError:
                _forget_orphans()


def imported() -> list[str]:
    """The modules that have been imported from archives."""
    modules = sys.modules.items()
    return [name for name, module in modules if getattr(module, "__loader__", None) is Importer]


if __name__ == "sitecustomize":
    # All that a start makes is kept, so collecting meanwhile is wasted. The worker ends the pause.
    gc.disable()
    _add(__loader__.get_data("boot.modules"))  # type: ignore[name-defined]
    # After the finders of built-in and frozen modules, and before the one that searches folders.
    sys.meta_path.insert(-1, Importer)
