"""Code for the Python view to start from: that of the view named in `from`, and some examples."""

from collections.abc import Callable
from importlib import import_module
from typing import TypedDict, cast

from whistlestop.answers import Ask
from whistlestop.errors import InputError, collecting
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, final, found
from whistlestop.reading.problems import read_request
from whistlestop.registry import TOPICS, topic_module
from whistlestop.topics.exercise.puzzles import letters_of, read_cells, read_puzzle
from whistlestop.views import learn
from whistlestop.views.examples import EXAMPLES
from whistlestop.writing.code import call, literal

_KEYWORDS = (
    *("speeds", "machines", "objects", "order", "group_by"),
    *("free_from", "objective", "handover", "max_halts", "effort"),
)


class CodeExample(TypedDict):
    """An entry in the menu of examples."""

    title: str
    code: str


class Starter(TypedDict):
    """The code that the editor opens with, and the examples that can replace it."""

    code: str
    examples: list[CodeExample]


def answer(ask: Ask) -> Search[Starter]:
    """Yield code that computes what the view named in `from` shows."""
    given = {name: text for name, text in ask.items() if text.strip()}
    try:
        with collecting():
            code = _code(given.get("from", ""), given)
    except InputError:
        code = "# That view's input has a mistake, so this is the paper's team.\n"
        code += _plan({"team": "180x1h 53x2h", "method": "euclidean"})
    yield found(
        {"code": code, "examples": [{"title": title, "code": text} for title, text in EXAMPLES]}
    )


def _code(view: str, ask: Ask) -> str:
    if view in TOPICS:
        return str(import_module(topic_module(view, "starter")).code(ask))
    return _WRITERS.get(view, _plan)(ask)


def _plan(ask: Ask) -> str:
    if "scheme" in ask:
        making = call("plan = whistlestop.read_plan", literal(ask["scheme"]))
    else:
        problem, name = read_request(ask)
        method = f"method={literal(name)}"
        extras = ["reduce=False"] * (isinstance(problem, Problem) and not problem.reduce)
        extras += [f"by={literal(ask['by'])}"] if "by" in ask else []
        making = call("plan = whistlestop.solve", *_problem(ask), method, *extras)
    return f"""import whistlestop

{making}
print(plan.halts, "halts,", plan.objective, plan.value)
show(plan)
"""


def _compare(ask: Ask) -> str:
    measure = "total_time" if isinstance(read_request(ask).problem, Problem) else "value"
    return f"""import whistlestop

{call("plans = whistlestop.compare", *_problem(ask))}
for method, plan in plans.items():
    print(f"{{method:13}}{{plan.halts:3}} halts {{float(plan.{measure}):9.4f}}")
show(plans["best"])
"""


def _frontier(ask: Ask) -> str:
    return f"""import whistlestop

{call("plans = whistlestop.frontier", *_problem(ask))}
for plan in plans:
    time = float(plan.total_time)
    print(f"{{plan.halts:4}} halts {{time:9.4f}} {{plan.team.unit}}")
show(min(plans, key=lambda plan: plan.total_time))
"""


def _build(ask: Ask) -> str:
    challenge = read_puzzle(ask)
    letters = letters_of(challenge.team)
    matrix = read_cells(ask.get("cells", ""), challenge.team)
    rows = (", ".join(letters[entry - 1] for entry in row) for row in matrix.rows)
    lines = "".join(f"    [{row}],\n" for row in rows)
    numbers = ", ".join(map(str, range(1, len(letters) + 1)))
    return f"""import whistlestop

team = whistlestop.read_team({literal(challenge.crew)})
{", ".join(letters)} = {numbers}  # the types, in the team's order
rows = [
{lines}]
show(whistlestop.Matrix(rows, binary=False), team)
"""


def _learn(ask: Ask) -> str:
    """Return the code for the view that takes a step's subject further."""
    full = cast(Ask, final(learn.answer(ask))["full"])
    return _code("bikes" if "rides" in full else "fibonacci" if "n" in full else "plan", full)


def _problem(ask: Ask) -> list[str]:
    """The arguments that `solve`, `compare` and `frontier` share."""
    problem, given = read_request(ask).problem, dict(ask)
    numbers = {"effort": f"{problem.effort:g}"}
    if isinstance(problem, Problem):
        numbers |= {"objects": str(problem.objects), "max_halts": str(problem.max_halts)}
    # The field `objects` holds a count or an order, but the keyword only a count.
    if not given.get("order") and (not isinstance(problem, Problem) or problem.order):
        given["order"] = given.pop("objects", "")
    team = [literal(given["team"])] if "team" in given else []
    named = (name for name in _KEYWORDS if given.get(name))
    return team + [f"{name}={numbers.get(name) or literal(given[name])}" for name in named]


_WRITERS: dict[str, Callable[[Ask], str]] = {
    "learn": _learn,
    "compare": _compare,
    "frontier": _frontier,
    "build": _build,
}
