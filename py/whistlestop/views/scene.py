"""A plan as the page plays it. Floats appear here, after verification, and only for drawing."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import TypedDict

from whistlestop.model.blocks import Block
from whistlestop.model.names import singular
from whistlestop.model.plan import Plan
from whistlestop.model.stages import Stage
from whistlestop.model.team import AgentType, Team
from whistlestop.views.narration import Narration, narration
from whistlestop.writing.chart import Chart, ChartKind
from whistlestop.writing.chart.colours import type_paints
from whistlestop.writing.chart.plans import PlanCharts, usual_chart
from whistlestop.writing.chart.work_left import can_draw_work_left
from whistlestop.writing.naming import set_name, size_text
from whistlestop.writing.words import first_few, type_time
from whistlestop.writing.working import euclid_stages

_MOST_COUNTED_IN_FULL = 9_999


class SceneType(TypedDict):
    """A type of agent. Its `rank`, 0 for the fastest, picks its colour and pattern."""

    agents: int
    rank: int
    # Takes their place in a team of many types; otherwise "".
    shade: str
    time: str
    names: str
    # Ways to describe it under its bench, from the fullest to the shortest.
    captions: list[str]


# `from` and `to` are how much of each object is built at `start` and at `end`.
SceneLeg = TypedDict(
    "SceneLeg",
    {"type": int, "seat": int, "start": float, "end": float, "from": float, "to": float},
)


class SceneBlock(TypedDict):
    """`size` objects numbered from `first`. Further copies follow at once in the same seats."""

    first: int
    size: int
    copies: int
    legs: list[SceneLeg]
    # The size of each object, to draw and to read.
    work: float
    workText: str
    # From when it is passive, in the Euclidean scheme.
    passive: float | None


class SceneSet(TypedDict):
    """One of the paper's sets of objects in a stage."""

    name: str
    first: int
    size: int


class SceneStage(TypedDict):
    """A line of Euclid's algorithm."""

    dividend: str
    quotient: int
    divisor: str
    remainder: str
    majority: int
    start: float
    end: float
    sets: list[SceneSet]


class Scene(Narration):
    """A plan's charts, and what the stage animates. Outside the charts, times omit handovers."""

    # By their kinds. The chart by object has the names that the stage uses too.
    charts: dict[str, Chart]
    # The one that suits the plan.
    chart: ChartKind
    types: list[SceneType]
    objects: int
    # The size of the largest object if they differ, and otherwise None.
    largest: float | None
    makespan: float
    handover: float
    # Seats that every object moves on at every halt; 0 outside the cyclic scheme.
    rotation: int
    # False if the seats only keep blocks apart, and say nothing of which agent is meant.
    numbered: bool
    blocks: list[SceneBlock]
    stages: list[SceneStage]


def scene(plan: Plan) -> Scene:
    """Return all that the player needs to draw and narrate a verified plan."""
    charts, euclid = PlanCharts(plan), euclid_stages(plan)
    passive = [(stage.passive, _passive_from(plan, stage)) for stage in euclid if stage.remainder]
    kinds: list[ChartKind] = ["object", "agent"]
    if (plan.problem.is_unequal or plan.method == "level") and can_draw_work_left(plan):
        kinds.append("work")
    return {
        "charts": {kind: charts.chart(kind) for kind in kinds},
        "chart": usual_chart(plan),
        "types": _types(plan.team),
        "objects": plan.objects,
        "largest": float(plan.problem.sizes[0][0]) if plan.problem.is_unequal else None,
        "makespan": float(plan.makespan),
        "handover": float(plan.handover),
        "rotation": plan.rotation,
        "numbered": charts.numbered,
        "blocks": [_block(plan, block, passive) for block in charts.blocks],
        "stages": [_stage(plan, stage) for stage in euclid],
        **narration(plan),
    }


def _types(team: Team) -> list[SceneType]:
    return [
        {
            "agents": kind.agents,
            "rank": team.ranks[index],
            "shade": paint if isinstance(paint, str) else "",
            "time": type_time(team, index),
            "names": "" if _plural(kind) else first_few(kind.names, ", "),
            "captions": _captions(kind, type_time(team, index)),
        }
        for index, (kind, paint) in enumerate(zip(team.types, type_paints(team), strict=True))
    ]


def _plural(kind: AgentType) -> str:
    """The type's name if that only says what its agents are, as "runners" does; or else ""."""
    is_plural = len(kind.names) == 1 and singular(kind.names[0]) != kind.names[0]
    return kind.names[0] if is_plural and kind.agents > 1 else ""


def _captions(kind: AgentType, time: str) -> list[str]:
    """Ways to describe a type whose pace is `time`, from the fullest to the shortest.

    >>> _captions(AgentType(8, Fraction(3, 2), ()), "90 min")
    ['8 workers, 90 min an item', '8 × 90 min', '90 min', '90m']
    """
    agents, noun = kind.agents, _plural(kind) or "workers"
    if re.fullmatch(r"([\d.,/]+ (h|min|s) ?)+", time):
        full, tight = f"{time} an item", time.replace(" ", "").replace("min", "m")
    else:
        full, tight = time, time.removeprefix("speed ")
    count = f"{agents:,}" if agents <= _MOST_COUNTED_IN_FULL else f"{agents:.3g}".replace("+", "")
    longer = [f"{agents:,} {noun}, {full}", f"{count} × {time}"] if agents > 1 else [full]
    return list(dict.fromkeys([*longer, time, tight]))


def _block(plan: Plan, block: Block, passive: Sequence[tuple[range, Fraction]]) -> SceneBlock:
    size, legs, copies = block.cohort.size, block.cohort.legs, block.cohort.copies
    whole = plan.size_of(block.first)
    built, scale = 0.0, float(whole)
    drawn: list[SceneLeg] = []
    for leg, seat in zip(legs, block.seats, strict=True):
        # In whole numbers, as this loop is much of the wait for a picture.
        (a, b), (c, d) = leg.start.as_integer_ratio(), leg.end.as_integer_ratio()
        above, below = plan.team.types[leg.type].time.as_integer_ratio()
        work = (c * b - a * d) * below / (b * d * above) / scale
        drawn.append(
            {
                "type": leg.type,
                "seat": seat,
                "start": a / b,
                "end": c / d,
                "from": built,
                "to": built + work,
            }
        )
        built += work
    settles = next((time for objects, time in passive if block.first in objects), None)
    return {
        "first": block.first,
        "size": size,
        "copies": copies,
        "legs": drawn,
        "work": scale,
        "workText": size_text(whole, plan.team) if plan.order else "",
        "passive": None if settles is None else float(settles),
    }


def _passive_from(plan: Plan, stage: Stage) -> Fraction:
    return (stage.start + stage.quotient * stage.divisor) * plan.atomic_unit


def _stage(plan: Plan, stage: Stage) -> SceneStage:
    sets = ((set_name(index), stage.set(index)) for index in range(stage.quotient + 2))
    return {
        "dividend": f"{stage.dividend:,}",
        "quotient": stage.quotient,
        "divisor": f"{stage.divisor:,}",
        "remainder": f"{stage.remainder:,}",
        "majority": stage.majority,
        "start": float(stage.start * plan.atomic_unit),
        "end": float((stage.start + stage.length) * plan.atomic_unit),
        "sets": [
            {"name": name, "first": objects.start, "size": objects.stop - objects.start}
            for name, objects in sets
            if objects.stop > objects.start
        ],
    }
