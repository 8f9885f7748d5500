"""Stubs that the lean interpreter has in place of standard modules that would slow its start."""

import sys
from zipfile import ZipFile

# Pyodide imports an event loop and a package installer as it starts, and with them logging, ssl,
# subprocess, shutil and more. The lean interpreter awaits nothing and installs nothing.
STUBS = {
    "asyncio/__init__.py": "get_event_loop = None\nclass InvalidStateError(Exception): pass",
    # The interpreter prints a plain traceback by itself.
    "traceback.py": "from sys import __excepthook__ as print_exception",
    # All that Pyodide runs this way is like "import builtins; builtins.__dict__".
    "_pyodide/_base.py": (
        "def eval_code(source, names=None, *_):\n"
        "    statement, _, value = source.rpartition('; ')\n"
        "    exec(statement, names)\n"
        "    return eval(value, names)\n"
        "from importlib import import_module as pyimport_impl"
    ),
    # Pyodide needs one function of this large module, and dataclasses another.
    "inspect.py": (
        "def iscoroutinefunction(f):\n"
        "    return bool(getattr(getattr(f, '__code__', None), 'co_flags', 0) & 128)\n"
        "def unwrap(f): return unwrap(f.__wrapped__) if hasattr(f, '__wrapped__') else f\n"
        "def __getattr__(name):\n"
        "    if name.startswith('__'): raise AttributeError(name)\n"
        "    return getattr(__import__('_whole_inspect'), name)"
    ),
    # Python calls no JavaScript here.
    "_pyodide/jsbind.py": "no_default = default_signature = None",
    # The real one works out signatures for help(), which nobody can call here.
    "_pyodide/docstring.py": "def get_cmeth_docstring(_): return ''",
    "pyodide/__init__.py": "",
    "pyodide/code.py": "from _pyodide._base import eval_code",
    "pyodide/_package_loader.py": (
        "from collections import UserString\n"
        "SITE_PACKAGES = DSO_DIR = UserString('/lib')\n"
        "def init_loaded_packages(): pass"
    ),
}


def stubs() -> dict[str, str]:
    """The source of each stub, by its path. It must be called in Pyodide."""
    sources = dict(STUBS)
    with ZipFile(next(path for path in sys.path if path.endswith(".zip"))) as stdlib:
        sources["_whole_inspect.py"] = stdlib.read("inspect.py").decode()
    return sources
