"""Sets Pyodide up for a reader's code: fetches its imports, and eases two of a browser's limits."""

import functools
import sys
from collections.abc import Awaitable, Callable
from importlib.util import find_spec, module_from_spec
from inspect import iscoroutine

import pyodide_js
from pyodide.code import find_imports
from pyodide.ffi import can_run_sync
from pyodide.webloop import WebLoop

from whistlestop.views import console

Show = Callable[[str], None]
PACKAGE_OF = {
    module: name
    for name, package in pyodide_js.lockfile.packages.to_py().items()
    for module in package["imports"]
}


def start(index: str) -> Callable[[str, Show], Awaitable[None]]:
    """The function that runs code. `index` is the site's own package index, if it has one."""
    _cache_in_python()
    _explain_blocking()

    async def run(code: str, show: Show) -> None:
        try:
            if await _fetch_imports(code, index):
                await console.run(code, show)
        finally:
            sys.stdout.flush()
            sys.stderr.flush()

    return run


def _cache_in_python() -> None:
    """Have `functools.cache` use the version in Python that the standard library also has.

    Each call through the version in C takes so much of the browser's stack that recursion ends at
    a depth of about 230. Calls from Python to Python take none, but there are two for each level.
    """
    spec = find_spec("functools")
    pure = module_from_spec(spec)
    in_c, sys.modules["_functools"] = sys.modules["_functools"], None
    try:
        spec.loader.exec_module(pure)
    finally:
        sys.modules["_functools"] = in_c
    functools._lru_cache_wrapper = pure._lru_cache_wrapper
    sys.setrecursionlimit(2 * sys.getrecursionlimit())


def _explain_blocking() -> None:
    """`asyncio.run` works only in browsers that can suspend WebAssembly."""
    block = WebLoop.run_until_complete

    def run_until_complete(loop: WebLoop, future: Awaitable[object]) -> object:
        if can_run_sync():
            return block(loop, future)
        if iscoroutine(future):
            future.close()
        raise RuntimeError(
            "This browser cannot make Python wait, as asyncio.run and run_until_complete do. "
            "Write `await main()` in place of `asyncio.run(main())`: await works at the top level."
        )

    WebLoop.run_until_complete = run_until_complete


async def _fetch_imports(code: str, index: str) -> bool:
    """Whether all that the code imports, of the packages that Pyodide knows, is now here."""
    modules = {name.partition(".")[0] for name in find_imports(code)}
    missing = sorted(name for name in modules & PACKAGE_OF.keys() if not find_spec(name))
    if not missing and "micropip" not in code:
        return True
    import micropip  # slow, so only now

    if index:
        micropip.set_index_urls(index.rstrip("/"))
    for module in missing:
        source = index or ("this site" if module == "numpy" else pyodide_js.lockfileBaseUrl)
        print(f"Fetching {PACKAGE_OF[module]} from {source}")
        try:
            await micropip.install(PACKAGE_OF[module])
        except Exception as error:
            print(error, file=sys.stderr)
        if not find_spec(module):
            print(
                f"{module} could not be fetched: {source} is out of reach or does not have it. "
                "Check the connection. The site's owner can name another index in settings.json.",
                file=sys.stderr,
            )
            return False
    return True
