"""The colours that depend on a plan, and the chart that suits it. The page uses them too."""

from typing import Literal, NamedTuple

from whistlestop.model.names import printable
from whistlestop.model.plan import Plan
from whistlestop.model.team import Team
from whistlestop.writing.naming import size_text
from whistlestop.writing.picture.descents import descents

Chart = Literal["object", "agent", "work"]

# With more types than this, colours would repeat.
_MOST_HATCHED = 8
# A larger team is drawn in bands. web/player/tiles.ts has the same number.
MOST_IN_GANTT = 40
_UNTINTED = "#cfccc4"
_RAMP = ("#f4c95d", "#8cde95", "#3fcbd4", "#6fb0f6", "#b48fe3")
_TINTS = (
    *("#f49191", "#3bcabb", "#bd9ff2", "#e8e0aa", "#84b2fd", "#a0be66", "#ffcce9", "#ec9c63"),
    *("#c3e0ff", "#e791c2", "#baecca", "#ffd3b2", "#6dc88f", "#e9d3ff", "#a6edf0", "#ffcccb"),
)


class Tint(NamedTuple):
    """`size` objects from `first` on have this colour in a Gantt chart."""

    first: int
    size: int
    colour: str
    # What the colour stands for, if it is a whole lot's.
    key: str = ""


def usual_chart(plan: Plan) -> Chart:
    """The chart that shows a plan best: the paper's matrix only where the plan is of its kind."""
    if plan.method == "level" and descents(plan):
        return "work"
    return "agent" if plan.objects > plan.team.agents or plan.problem.is_unequal else "object"


def shades(team: Team) -> list[str]:
    """For a team of many types, each one's colour on a scale from fast to slow. Else nothing."""
    count = len(team.types)
    return [_shade(rank / (count - 1)) for rank in team.ranks] if count > _MOST_HATCHED else []


def tints(plan: Plan) -> list[Tint]:
    """A colour for each object, or else each lot, or else each object that changes hands.

    Nothing, if there are too many of all three to tell apart.
    """
    spans: list[tuple[int, int]] = []
    if plan.objects <= len(_TINTS):
        spans = [(number, 1) for number in range(1, plan.objects + 1)]
    elif plan.order and 1 < len(plan.order.lots) <= len(_TINTS):
        lots = zip(plan.order.first_objects, plan.order.lots, _TINTS, strict=False)
        return [
            Tint(first, lot.count, colour, printable(lot.name) or size_text(lot.size, plan.team))
            for first, lot, colour in lots
        ]
    else:
        cohorts = zip(plan.first_objects, plan.cohorts, strict=False)
        passed = [(first, cohort.objects) for first, cohort in cohorts if len(cohort.legs) > 1]
        if sum(count for _, count in passed) <= len(_TINTS):
            spans = [(first + at, 1) for first, count in passed for at in range(count)]
    return [Tint(*span, colour) for span, colour in zip(spans, _TINTS, strict=False)]


def colour_of(given: list[Tint], number: int) -> str:
    """An object's colour among some tints; grey if it has none."""
    own = (tint.colour for tint in given if 0 <= number - tint.first < tint.size)
    return next(own, _UNTINTED)


def _shade(part: float) -> str:
    along = part * (len(_RAMP) - 1)
    index = min(int(along), len(_RAMP) - 2)
    ends = zip(*(bytes.fromhex(stop[1:]) for stop in _RAMP[index : index + 2]), strict=True)
    return "#" + bytes(round(low + (high - low) * (along - index)) for low, high in ends).hex()
