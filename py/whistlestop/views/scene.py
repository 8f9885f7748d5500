"""A plan as the page draws it. Floats appear here, after verification, and only for drawing."""

from fractions import Fraction
from typing import TypedDict

from whistlestop.model.blocks import Block, blocks_of
from whistlestop.model.plan import Plan
from whistlestop.model.stages import Stage
from whistlestop.views.narration import Narration, narration, set_name
from whistlestop.views.scene_names import NameRun, agent_runs, captions, object_runs
from whistlestop.writing.naming import size_text
from whistlestop.writing.picture.colours import Chart, shades, tints, usual_chart
from whistlestop.writing.picture.descents import Line, descents, levels
from whistlestop.writing.words import type_time
from whistlestop.writing.working import euclid_stages


class SceneType(TypedDict):
    """A type of agent. Its `rank`, 0 for the fastest, picks its colour and pattern."""

    agents: int
    rank: int
    # Takes their place in a team of many types; otherwise "".
    shade: str
    time: str
    names: str
    captions: list[str]


class SceneGroup(TypedDict):
    """Agents numbered from `agent`, who sit in the seats of `type` from `seat` on."""

    type: int
    seat: int
    agent: int
    size: int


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
    workSaid: str
    # From when it is passive, in the Euclidean scheme.
    passive: float | None


class SceneTint(TypedDict):
    """`size` objects from `first` on have this colour in the Gantt chart."""

    first: int
    size: int
    colour: str
    key: str


class Descent(TypedDict):
    """`size` objects from `first` on, with points of (time, the work left of each)."""

    first: int
    size: int
    points: list[tuple[float, float]]


class SceneSet(TypedDict):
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
    types: list[SceneType]
    groups: list[SceneGroup]
    objects: int
    agentNames: list[NameRun]
    objectNames: list[NameRun]
    tints: list[SceneTint]
    # The size of the largest object if they differ, and otherwise None.
    largest: float | None
    chart: Chart
    # For the chart of work left, if it can be drawn; and the level rule's lines over it.
    descents: list[Descent]
    levels: list[Descent]
    makespan: float
    # The team's unit: "h", "" for a plain number, or a word such as "km".
    timeUnit: str
    # The atomic unit, where the paper would count time in it.
    unit: float | None
    # Seats that every object moves on at every halt; 0 outside the cyclic scheme.
    rotation: int
    # False if the seats only keep blocks apart, and say nothing of which agent is meant.
    numbered: bool
    blocks: list[SceneBlock]
    stages: list[SceneStage]


def scene(plan: Plan) -> Scene:
    """All that the player needs to draw and narrate a verified plan."""
    team = plan.team
    blocks, numbered = blocks_of(plan)
    euclid = euclid_stages(plan)
    passive = [(stage.passive, _passive_from(plan, stage)) for stage in euclid if stage.remainder]
    colours = shades(team)
    lines = descents(plan) if plan.problem.is_unequal or plan.method == "level" else []
    sizes = [size for size, _ in plan.order.sizes] if plan.order else []
    return {
        "types": [
            {
                "agents": kind.agents,
                "rank": team.ranks[index],
                "shade": colours[index] if colours else "",
                "time": type_time(team, index),
                "names": ", ".join(kind.names[:4]) + ", …" * (len(kind.names) > 4),
                "captions": captions(team, index),
            }
            for index, kind in enumerate(team.types)
        ],
        "groups": [
            {"type": at.type, "seat": at.seat, "agent": at.agent, "size": at.size}
            for at in team.placings
        ],
        "objects": plan.objects,
        "agentNames": agent_runs(team),
        "objectNames": object_runs(plan),
        "tints": [
            {"first": t.first, "size": t.size, "colour": t.colour, "key": t.key}
            for t in tints(plan)
        ],
        "largest": float(max(sizes)) if len(sizes) > 1 else None,
        "chart": usual_chart(plan),
        "descents": [_descent(line) for line in lines],
        "levels": [_descent(line) for line in levels(plan)] if lines else [],
        "makespan": float(plan.makespan),
        "timeUnit": team.unit,
        "unit": float(plan.atomic_unit) if plan.is_harmonic else None,
        "rotation": plan.rotation,
        "numbered": numbered,
        "blocks": [_block(plan, block, passive) for block in blocks],
        "stages": [_stage(plan, stage) for stage in euclid],
        **narration(plan),
    }


def _descent(line: Line) -> Descent:
    points = [(float(point.time), float(point.left)) for point in line.points]
    return {"first": line.first, "size": line.size, "points": points}


def _block(plan: Plan, block: Block, passive: list[tuple[range, Fraction]]) -> SceneBlock:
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
        "workSaid": size_text(whole, plan.team) if plan.order else "",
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
