"""What the page says under its fields: how each was read, and what there is to choose from."""

from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputWarning, collecting
from whistlestop.methods import METHODS, objection
from whistlestop.model.plan import Plan
from whistlestop.model.team import HOURS
from whistlestop.numerals import brief, clock_first, counted, percent
from whistlestop.reading.problems import without_slider
from whistlestop.writing.answer import rate_text
from whistlestop.writing.teams import group_read, handover_read, lot_read
from whistlestop.writing.words import type_time

_MOST_LISTED = 12
_MOST_LOTS = 6


class Read(TypedDict):
    """A group as it was read, with its type; or, with none, a count of further groups."""

    text: str
    type: int | None


class Doubt(TypedDict):
    """A warning about a field. `offer` is the change that gives the other reading."""

    message: str
    field: str
    offer: dict[str, str]


class Choice(TypedDict):
    """A method in the menu."""

    name: str
    title: str
    summary: str
    applies: bool


class Fact(TypedDict):
    """One of the figures of section 2.1."""

    term: str
    value: str
    meaning: str


class Echo(TypedDict):
    team: list[Read]
    objects: str
    handover: str
    doubts: list[Doubt]
    methods: list[Choice]
    facts: list[Fact]


def echo(ask: Ask, plan: Plan, warnings: list[InputWarning]) -> Echo:
    """How the fields in `ask` were read, which gave this `plan` and these `warnings`."""
    team = plan.team
    groups: list[Read] = [
        {"text": group_read(group, team), "type": placing.type}
        for group, placing in zip(team.groups[:_MOST_LISTED], team.placings, strict=False)
    ]
    if (rest := len(team.groups) - _MOST_LISTED) > 0:
        groups.append({"text": f"and {rest:,} more", "type": None})
    return {
        "team": groups,
        "objects": _objects(ask, plan),
        "handover": handover_read(plan),
        "doubts": [
            {"message": str(warning), "field": warning.field or "team", "offer": warning.offer}
            for warning in warnings
        ],
        "methods": [
            {
                "name": name,
                "title": method.title,
                "summary": method.summary,
                "applies": not objection(name, plan.problem),
            }
            for name, method in METHODS.items()
        ],
        "facts": _facts(plan),
    }


def _objects(ask: Ask, plan: Plan) -> str:
    typed = without_slider(ask).get("order", "").strip() or ask.get("objects", "").strip()
    count = counted(plan.objects, "object")
    if not plan.order:
        return f"{count} to make" if typed else f"{plan.objects:,}, one for each agent"
    # Imported on demand, so that the commonest question starts without it.
    from whistlestop.reading.orders import read_sizes

    with collecting():
        durations = not ask.get("scheme") and read_sizes(typed).unit == HOURS
    lots = [lot_read(lot, durations) for lot in plan.order.lots[:_MOST_LOTS]]
    rest = plan.objects - plan.order.first_objects[len(lots)] + 1
    return f"{count} · " + " · ".join(lots + [f"and {rest:,} more"] * bool(rest))


def _facts(plan: Plan) -> list[Fact]:
    team, unit = plan.team, plan.team.unit
    facts = [
        ("Rate", rate_text(team), "what the whole team makes"),
        ("Optimum", clock_first(plan.optimum, unit), "the earliest that any plan can finish"),
        (
            "Harmonic optimum",
            clock_first(team.harmonic_optimum, unit),
            "the optimum for one object an agent",
        ),
        ("Atomic unit", clock_first(team.atomic_unit, unit), "the team’s time for one object"),
    ]
    if plan.order:
        # The rest are for objects of size 1.
        facts = [("Rate", rate_text(team), "what the whole team makes, at size 1"), facts[1]]
    for kind, share in enumerate(() if plan.order else team.shares[:_MOST_LISTED]):
        quota = f"a quota of {counted(team.quotas[kind], 'atomic unit')} an object"
        value = f"{percent(share)} ({brief(share)}) of the work"
        facts.append((f"Share of the {type_time(team, kind)} type", value, quota))
    return [{"term": term, "value": value, "meaning": meaning} for term, value, meaning in facts]
