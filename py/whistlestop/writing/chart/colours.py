"""The paints of a chart: one for each type of agent, and tints that tell objects apart."""

from typing import NamedTuple

from whistlestop.model.names import printable
from whistlestop.model.plan import Plan
from whistlestop.model.team import Team
from whistlestop.writing.chart import ChartKeyEntry, Paint
from whistlestop.writing.naming import size_text
from whistlestop.writing.words import type_time

# Up to this many objects, each may have a tint, though tints then repeat.
MOST_TINTED = 200
# With more types than this, colours would repeat.
_MOST_PATTERNED = 8
_MOST_NAMED_IN_KEY, _SAMPLED_IN_KEY, _LONGEST_KEY = 4, 5, 24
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


def type_paints(team: Team) -> list[Paint]:
    """Return each type's paint. Many types take colours from one scale, from fast to slow."""
    count = len(team.types)
    if count <= _MOST_PATTERNED:
        return list(team.ranks)
    return [_shade(rank / (count - 1)) for rank in team.ranks]


def type_key(team: Team) -> list[ChartKeyEntry]:
    """Return what each type's paint means. Of a scale of colours, an even sample serves."""
    kinds, paints = list(range(len(team.types))), type_paints(team)
    if len(kinds) > _MOST_PATTERNED:
        kinds.sort(key=team.ranks.__getitem__)
        last = _SAMPLED_IN_KEY - 1
        kinds = [kinds[at * (len(kinds) - 1) // last] for at in range(_SAMPLED_IN_KEY)]

    def label(kind: int) -> str:
        names = printable(", ".join(team.types[kind].names[:_LONGEST_KEY]))
        is_named = 0 < len(names) <= _LONGEST_KEY and len(kinds) <= _MOST_NAMED_IN_KEY
        who = f"{names}: " if is_named else f"{team.quotas[kind]:,} × " * (team.quotas[kind] > 1)
        return who + type_time(team, kind)

    return [{"paint": paints[kind], "label": label(kind)} for kind in kinds]


def tint(index: int) -> str:
    """Return the colour of the job or object with this index."""
    return _TINTS[index % len(_TINTS)]


def tints(plan: Plan) -> list[Tint]:
    """Return a colour for each object, or else each lot, or else each object that changes hands.

    Nothing, if there are too many of all three to tell apart.
    """
    lots = plan.problem.lots
    is_listed = len(lots) > len(_TINTS) and plan.objects <= MOST_TINTED and not plan.halts
    if plan.objects <= len(_TINTS) or is_listed:
        return [Tint(index + 1, 1, tint(index)) for index in range(plan.objects)]
    if plan.order and 1 < len(lots) <= len(_TINTS):
        keys = (
            printable(lot.name)[:_LONGEST_KEY] or size_text(lot.size, plan.team) for lot in lots
        )
        counts = (lot.count for lot in lots)
        return list(map(Tint, plan.order.first_objects, counts, _TINTS, keys))
    cohorts = zip(plan.first_objects, plan.cohorts, strict=False)
    passed = [(first, cohort.objects) for first, cohort in cohorts if len(cohort.legs) > 1]
    if sum(count for _, count in passed) > len(_TINTS):
        return []
    numbers = (first + at for first, count in passed for at in range(count))
    return [Tint(number, 1, tint(index)) for index, number in enumerate(numbers)]


def colour_of(given: list[Tint], number: int) -> str:
    """Return an object's colour among some tints; grey if it has none."""
    own = (each.colour for each in given if 0 <= number - each.first < each.size)
    return next(own, _UNTINTED)


def _shade(part: float) -> str:
    along = part * (len(_RAMP) - 1)
    index = min(int(along), len(_RAMP) - 2)
    ends = zip(*(bytes.fromhex(stop[1:]) for stop in _RAMP[index : index + 2]), strict=True)
    return "#" + bytes(round(low + (high - low) * (along - index)) for low, high in ends).hex()
