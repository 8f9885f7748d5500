"""What the page says under its fields: how each was read."""

from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputWarning, collecting
from whistlestop.model.plan import Plan
from whistlestop.model.team import HOURS
from whistlestop.numerals import counted
from whistlestop.reading.orders import read_sizes
from whistlestop.writing.teams import group_read, handover_read, lot_read

_MOST_LISTED = 12
_MOST_LOTS = 6


class GroupEcho(TypedDict):
    """A group as it was read, with its type; or, with none, a count of further groups."""

    text: str
    type: int | None


class Doubt(TypedDict):
    """A warning about a field. `offer` is the change that gives the other reading."""

    message: str
    field: str
    offer: dict[str, str]


class Echo(TypedDict):
    """How each field was read, in words."""

    team: list[GroupEcho]
    objects: str
    handover: str
    doubts: list[Doubt]


def echo(ask: Ask, plan: Plan, warnings: list[InputWarning]) -> Echo:
    """How the fields in `ask` were read, which gave this `plan` and these `warnings`."""
    team = plan.team
    groups: list[GroupEcho] = [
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
    }


def _objects(ask: Ask, plan: Plan) -> str:
    typed = ask.get("order", "").strip() or ask.get("objects", "").strip()
    count = counted(plan.objects, "item")
    if not plan.order:
        return f"{count} to make" if typed else f"{plan.objects:,}, one for each worker"
    with collecting():
        durations = not ask.get("scheme") and read_sizes(typed).unit == HOURS
    lots = [lot_read(lot, durations) for lot in plan.order.lots[:_MOST_LOTS]]
    rest = plan.objects - plan.order.first_objects[len(lots)] + 1
    return f"{count} · " + " · ".join(lots + [f"and {rest:,} more"] * bool(rest))
