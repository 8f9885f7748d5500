"""Answers the Paper view: each example of Higgins's paper, worked out and ready to play."""

from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.methods.solving import improving
from whistlestop.model.plan import Plan
from whistlestop.numerals import counted, percent, spoken
from whistlestop.progress import Search, done, final, found
from whistlestop.reading.problems import read_problem
from whistlestop.topics.splits.pairs import linked_pairs
from whistlestop.views.plan import Shown, shown

_FIBONACCI, _LARGE, _PAIRS = "5x2h 8x1h", "180x1h 53x2h", "8h 24h 9h 18h 10h 15h"
# By the paper's numbering; those with a word for a name go past the paper.
_EXAMPLES = {
    "2.1": {"team": "1h 2h", "method": "euclidean"},
    "2.9": {"team": "3x1h 4x2h 1x4h", "method": "cyclic"},
    "2.6": {"team": "3h 6h 4h", "method": "parallel"},
    "2.12": {"team": "2h 3h 4h 5h 6h 7h 9h 10h 12h 14h 15h", "method": "parallel"},
    "4.1": {"team": _FIBONACCI, "method": "euclidean"},
    "3.6": {"team": _LARGE, "method": "euclidean"},
    "fewest": {"team": "5x1h 4x2h", "method": "fewest"},
    "greedy": {"team": "8x1h 5x2h 3x4h", "method": "greedy"},
    "splice": {"team": "1h 2h", "objects": "3", "method": "splice"},
}
# Plans whose figures are quoted, but which are not drawn.
_QUOTED = {
    "rounds": {"team": "1h 2h", "objects": "3", "method": "rounds"},
    "cyclic": {"team": "8x1h 5x2h 3x4h", "method": "cyclic"},
    "pairs": {"team": _PAIRS, "method": "parallel"},
    "euclidean": {"team": "5x1h 4x2h", "method": "euclidean"},
    **{
        f"{size} {method}": {"team": team, "method": method, "handover": "18s"}
        for size, team in (("small", _FIBONACCI), ("large", _LARGE))
        for method in ("cyclic", "euclidean")
    },
}


class PlanFigures(TypedDict):
    """A plan in words. `over` is its total time past the optimum, and `fields` open it in Plan."""

    time: str
    halts: str
    over: str
    fields: dict[str, str]


class PaperAnswer(TypedDict):
    figures: dict[str, PlanFigures]
    shown: dict[str, Shown]


def answer(ask: Ask) -> Search[PaperAnswer]:
    """Every example. It reads no field."""
    asked = {**_EXAMPLES, **_QUOTED}
    plans = {"2.14": linked_pairs(_PAIRS)}
    for name, fields in asked.items():
        plans[name] = final(improving(read_problem(fields), fields["method"]))
        yield done(len(plans) / (len(asked) + 1))
    yield found(
        {
            "figures": {name: _figures(plan, asked.get(name, {})) for name, plan in plans.items()},
            "shown": {name: shown(plan) for name, plan in plans.items() if name not in _QUOTED},
        }
    )


def _figures(plan: Plan, fields: dict[str, str]) -> PlanFigures:
    return {
        "time": spoken(plan.total_time),
        "halts": counted(plan.halts, "stop"),
        "over": percent(plan.total_time / plan.optimum - 1),
        "fields": fields,
    }
