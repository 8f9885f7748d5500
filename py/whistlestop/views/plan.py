"""The plan for the page's fields, or for a plan file in the field `scheme`."""

from fractions import Fraction
from typing import NotRequired, TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputWarning, LimitError, collecting
from whistlestop.methods import METHODS, objection
from whistlestop.methods.solving import improving
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.spelling import order_text, team_text
from whistlestop.model.team import HOURS
from whistlestop.numerals import exact, percent, spoken, written
from whistlestop.progress import Search, done, found
from whistlestop.reading.context import blaming
from whistlestop.reading.problems import read_method, read_problem
from whistlestop.views.echo import Echo, echo
from whistlestop.views.facts import TeamFact, team_facts
from whistlestop.views.headline import Headline, headline
from whistlestop.views.scene import Scene, scene
from whistlestop.writing.answer import is_best_without_swaps, plans_without_swaps
from whistlestop.writing.document import PlanDocument, document

# With more, even a first plan with no handover would keep the picture waiting.
_FEW_LOTS = 100


class TimeText(TypedDict):
    """A time in the team's unit, as a fraction and as people say it."""

    exact: str
    spoken: str


class Bar(TypedDict):
    """A plan's total time as a bar, whose two lengths are multiples of the optimum."""

    over: str
    working: float
    halted: float


class Shown(TypedDict):
    """A verified plan as the player takes it."""

    document: PlanDocument
    # Each group's time as it was typed. A document does not keep that, and an export says it.
    typed: list[str]
    # None past a limit on drawing, and then `undrawn` says why.
    scene: Scene | None
    undrawn: str
    # For a plan that came from a file: the fields that describe it.
    fields: NotRequired[dict[str, str]]
    # What the first screen says of the plan and of the input. Other views have their own words.
    headline: NotRequired[Headline]
    echo: NotRequired[Echo]
    facts: NotRequired[list[TeamFact]]
    # The methods that do not cover the problem.
    inapplicable: NotRequired[list[str]]
    # Whether it is a problem of machines and jobs.
    isJobs: NotRequired[bool]


def answer(ask: Ask) -> Search[Shown]:
    if ask.get("scheme"):
        plan = _opened(ask["scheme"])
        for step in _answers(ask, plan.problem, iter([found(plan)]), []):
            yield found({**step.found, "fields": _fields(plan)}) if step.found else step
    else:
        with collecting() as warnings:
            problem = read_problem(ask)
        yield from _answers(ask, problem, improving(problem, read_method(ask)), warnings)


def shown(plan: Plan) -> Shown:
    """What the player needs of a verified plan."""
    stored = document(plan)  # first, as it may refuse
    typed = [group.typed for group in plan.team.groups]
    try:
        return {"document": stored, "typed": typed, "scene": scene(plan), "undrawn": ""}
    except LimitError as limit:
        return {"document": stored, "typed": typed, "scene": None, "undrawn": str(limit)}


def time_text(time: Fraction, unit: str = HOURS) -> TimeText:
    return {"exact": written(time, unit), "spoken": spoken(time, unit)}


def bar(plan: Plan) -> Bar:
    return {
        "over": percent(plan.total_time / plan.optimum - 1),
        "working": float(plan.makespan / plan.optimum),
        "halted": float((plan.total_time - plan.makespan) / plan.optimum),
    }


def _answers(
    ask: Ask, problem: Problem, plans: Search[Plan], warnings: list[InputWarning]
) -> Search[Shown]:
    """Each plan beside the best with no handover, whose own search holds up no first answer."""
    others = plans_without_swaps(problem)
    other, read = None, None
    inapplicable = [method for method in METHODS if objection(method, problem)]
    for step in plans:
        if (plan := step.found) is None:
            yield done(step.share)
            continue
        drawn, read = shown(plan), read or echo(ask, plan, warnings)
        drawn |= {"echo": read, "facts": team_facts(plan), "inapplicable": inapplicable}
        needs_other = not is_best_without_swaps(plan)
        if needs_other and not other and len(problem.lots) <= _FEW_LOTS:
            other = next((first.found for first in others if first.found), None)
        yield found({**drawn, "headline": headline(plan, other, problem.effort)})
        said = other
        for further in others if needs_other else ():
            other = further.found or other
            yield done(0)
        if other is not said:
            yield found({**drawn, "headline": headline(plan, other, problem.effort)})


def _opened(source: str) -> Plan:
    from whistlestop.reading.documents import read_plan

    with blaming("scheme"):
        return read_plan(source)


def _fields(plan: Plan) -> dict[str, str]:
    """The fields that say what a plan is for."""
    count = "" if plan.objects == plan.team.agents else str(plan.objects)
    in_hours = plan.team.unit == HOURS
    handover = f"{exact(plan.handover * 3600)}s" if in_hours else exact(plan.handover)
    return {
        "team": team_text(plan.team),
        "objects": order_text(plan.order) if plan.order else count,
        "handover": handover if plan.handover else "",
        "method": plan.method if plan.method in METHODS and plan.method != "best" else "",
        "max_halts": "" if plan.max_halts is None else str(plan.max_halts),
    }
