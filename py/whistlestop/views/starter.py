"""Code for the Python view to start from: that of the view named in `from`, and some examples."""

from collections.abc import Callable
from importlib import import_module
from typing import TypedDict, cast

from whistlestop.answers import Ask
from whistlestop.errors import InputError, collecting
from whistlestop.progress import Search, final, found
from whistlestop.reading.problems import read_method, read_problem
from whistlestop.registry import TOPICS, topic_module
from whistlestop.topics.exercise.puzzles import letters_of, read_cells, read_puzzle
from whistlestop.views import learn
from whistlestop.views.examples import EXAMPLES
from whistlestop.writing.code import call, literal


class Example(TypedDict):
    title: str
    code: str


class Starter(TypedDict):
    code: str
    examples: list[Example]


def answer(ask: Ask) -> Search[Starter]:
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
        method = f"method={literal(read_method(ask))}"
        extras = ["reduce=False"] * (not read_problem(ask).reduce)
        making = call("plan = whistlestop.solve", *_problem(ask), method, *extras)
    return f"""import whistlestop

{making}
print(plan.halts, "halts, makespan", plan.makespan, plan.team.unit)
show(plan)
"""


def _compare(ask: Ask) -> str:
    return f"""import whistlestop

{call("plans = whistlestop.compare", *_problem(ask))}
for method, plan in plans.items():
    time = float(plan.total_time)
    print(f"{{method:10}}{{plan.halts:6}} halts {{time:9.4f}} {{plan.team.unit}}")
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
    """Each step names the fields of the view that takes its subject further."""
    full = cast(Ask, final(learn.answer(ask))["full"])
    return _code("bikes" if "rides" in full else "fibonacci" if "n" in full else "plan", full)


def _problem(ask: Ask) -> list[str]:
    """The arguments that `solve`, `compare` and `frontier` share."""
    problem, given = read_problem(ask), dict(ask)
    # The page's Objects holds a count or an order.
    if problem.order and not given.get("order"):
        given["order"] = given.pop("objects")
    written = {
        "speeds": literal(given.get("speeds", "")),
        "objects": str(problem.objects),
        "order": literal(given.get("order", "")),
        "handover": literal(given.get("handover", "")),
        "max_halts": str(problem.max_halts),
        "effort": f"{problem.effort:g}",
    }
    team = [literal(given["team"])] if "team" in given else []
    return team + [f"{name}={written[name]}" for name in written if given.get(name)]


_WRITERS: dict[str, Callable[[Ask], str]] = {
    "learn": _learn,
    "compare": _compare,
    "frontier": _frontier,
    "build": _build,
}
