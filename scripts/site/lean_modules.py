"""Compiles our modules for the lean interpreter, and finds what they import by running in it.

At the top it imports only what any plan does, since all that is imported here is shipped.
"""

import ast
import marshal
import sys


def compiled_lean(source: str, path: str) -> bytes:
    """The marshalled code of one of our modules, less what only readers and checkers use."""
    tree = ast.parse(source, path)
    _trim(tree)
    ast.fix_missing_locations(tree)
    return marshal.dumps(compile(tree, path, "exec", dont_inherit=True, optimize=2))


def _trim(node: ast.AST) -> None:
    if isinstance(node, ast.FunctionDef) and "register" not in repr(node.decorator_list):
        # Each function's annotations are compiled as a second function.
        node.returns, takes = None, node.args
        for taken in *takes.posonlyargs, *takes.args, takes.vararg, *takes.kwonlyargs, takes.kwarg:
            if taken:
                taken.annotation = None
    elif isinstance(node, ast.ClassDef) and node.decorator_list:
        # A dataclass with no docstring spends long on making one up.
        node.body += ast.parse(f"__doc__ = {node.name!r}").body
    for statement in getattr(node, "body", ()):
        _trim(statement)


def try_import(name: str, wheels: list[str]) -> None:
    """Import a module, and warn if ours fails for any reason but the lack of one of the wheels."""
    try:
        __import__(name)
    except Exception as error:
        needs_wheel = isinstance(error, ImportError) and error.name in wheels
        if name.startswith("whistlestop") and not needs_wheel:
            print(f"Warning: {name} does not load: {error!r}", file=sys.stderr)


def answer(ask: str) -> None:
    """Ask for a plan as the page does, for the sake of what that imports."""
    from whistlestop.views import bridge

    job = bridge.start("plan", ask)
    while bridge.step(job).startswith(('{"progress"', '{"update"')):
        pass
