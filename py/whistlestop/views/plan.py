"""The answer to Plan's questions, or to a plan file in the field `scheme`."""

from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple, NotRequired, TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputWarning, LimitError, collecting
from whistlestop.methods import METHODS, objection
from whistlestop.model.plan import Plan
from whistlestop.model.team import HOURS
from whistlestop.numerals import percent, spoken, written
from whistlestop.progress import Search, done, found, mapped
from whistlestop.reading.context import blaming
from whistlestop.reading.problems import PlanRequest, read_request
from whistlestop.scheduling.solving import answers
from whistlestop.views.echo import Echo, echo
from whistlestop.views.facts import TeamFact, team_facts
from whistlestop.views.headline import Headline, headline
from whistlestop.views.scene import Scene, scene
from whistlestop.writing.answer import is_best_without_swaps, plans_without_swaps
from whistlestop.writing.document import PlanDocument, document

if TYPE_CHECKING:
    from whistlestop.model.schedule import Schedule
    from whistlestop.views.schedule_scene import ScheduleScene
    from whistlestop.writing.schedule_document import ScheduleDocument

# With more, even a first plan with no handover would keep the picture waiting.
_FEW_LOTS = 100


class TimeText(TypedDict):
    """A time in the team's unit, as a fraction and as people say it."""

    exact: str
    spoken: str


class TimeBar(TypedDict):
    """A plan's total time as a bar, whose two lengths are multiples of the optimum."""

    over: str
    working: float
    halted: float


class Shown(TypedDict):
    """A verified plan as the player takes it; or, in Plan, a schedule."""

    document: "PlanDocument | ScheduleDocument"
    # None for a schedule; or past a limit on drawing, and then `undrawn` says why.
    scene: Scene | None
    undrawn: str
    schedule: NotRequired["ScheduleScene"]
    # For a plan that came from a file: the fields that describe it.
    fields: NotRequired[dict[str, str]]
    # What the first screen says of the plan and of the input. Other views have their own words.
    headline: NotRequired[Headline]
    teamSize: NotRequired[str]
    echo: NotRequired[Echo]
    facts: NotRequired[list[TeamFact]]
    # The methods that do not cover the problem.
    inapplicable: NotRequired[list[str]]


class _Result(NamedTuple):
    answer: "Plan | Schedule"
    # How many machines meet the deadline, if that was asked.
    team_size: str = ""


def answer(ask: Ask) -> Search[Shown]:
    """Yield the plan or schedule with its words, and again whenever the search improves it."""
    with collecting() as warnings:
        request = None if ask.get("scheme") else read_request(ask)
        if request is None:
            results = _opened(ask["scheme"])
        elif ask.get("by", "").strip():
            results = _smallest_team(request, ask["by"])
        else:
            results = mapped(answers(*request), _Result)
    explainer = _Explainer(ask, warnings, request.problem.effort if request else 1)
    for step in results:
        yield from explainer.explained(*step.found) if step.found else [done(step.share)]


def shown(plan: Plan) -> Shown:
    """Return what the player needs of a verified plan."""
    stored = document(plan)  # first, as it may refuse
    try:
        return {"document": stored, "scene": scene(plan), "undrawn": ""}
    except LimitError as limit:
        return {"document": stored, "scene": None, "undrawn": str(limit)}


def time_text(time: Fraction, unit: str = HOURS) -> TimeText:
    """Return a time in both of its spellings."""
    return {"exact": written(time, unit), "spoken": spoken(time, unit)}


def bar(plan: Plan) -> TimeBar:
    """Return a plan's total time as a bar."""
    return {
        "over": percent(plan.total_time / plan.optimum - 1),
        "working": float(plan.makespan / plan.optimum),
        "halted": float((plan.total_time - plan.makespan) / plan.optimum),
    }


class _Explainer:
    """Adds Plan's words to each answer of one search, and keeps what they have in common."""

    def __init__(self, ask: Ask, warnings: list[InputWarning], effort: float) -> None:
        self._ask, self._warnings, self._effort = ask, warnings, effort
        self._echo: Echo | None = None
        self._search_without_swaps: Search[Plan] | None = None
        self._without_swaps: Plan | None = None

    def explained(self, result: "Plan | Schedule", team_size: str) -> Search[Shown]:
        """Yield a result with its words."""
        if isinstance(result, Plan):
            drawn = self._shown(result)
        else:
            # Imported on demand, as below, so that the simplest plan starts without it.
            from whistlestop.views.schedule import shown_schedule

            drawn = shown_schedule(result, self._warnings)
        if team_size:
            drawn["teamSize"] = team_size
            drawn["echo"]["team"] = [{"text": "as many like these as it takes", "type": None}]
        if self._ask.get("scheme"):
            from whistlestop.views.plan_fields import fields_of

            drawn["fields"] = fields_of(result)
        yield from self._with_saving(result, drawn) if isinstance(result, Plan) else [found(drawn)]

    def _shown(self, plan: Plan) -> Shown:
        drawn = shown(plan)
        drawn["echo"] = self._echo = self._echo or echo(self._ask, plan, self._warnings)
        drawn["facts"] = team_facts(plan)
        drawn["inapplicable"] = [name for name in METHODS if objection(name, plan.problem)]
        return drawn

    def _with_saving(self, plan: Plan, drawn: Shown) -> Search[Shown]:
        """Yield the plan at once, and again if the best plan without swaps then improves."""
        problem = replace(plan.problem, effort=self._effort)
        self._search_without_swaps = self._search_without_swaps or plans_without_swaps(problem)
        others = iter(()) if is_best_without_swaps(plan) else self._search_without_swaps
        if not self._without_swaps and len(problem.lots) <= _FEW_LOTS:
            self._without_swaps = next((first.found for first in others if first.found), None)
        said = self._without_swaps
        yield found({**drawn, "headline": headline(plan, said, self._effort)})
        for further in others:
            self._without_swaps = further.found or self._without_swaps
            yield done(0)
        if self._without_swaps is not said:
            yield found({**drawn, "headline": headline(plan, self._without_swaps, self._effort)})


def _opened(source: str) -> Search[_Result]:
    from whistlestop.reading.documents import reopened

    with blaming("scheme"):
        yield from mapped(reopened(source), _Result)


def _smallest_team(request: PlanRequest, deadline: str) -> Search[_Result]:
    from whistlestop.reading.deadlines import team_size_by
    from whistlestop.writing.lists import team_size_text

    sizes = team_size_by(*request, deadline)
    return mapped(sizes, lambda size: _Result(size.plan, team_size_text(size)))
