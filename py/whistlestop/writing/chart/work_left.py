"""The work left of each object against time: the chart by which the level rule is taught."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from whistlestop.errors import LimitError
from whistlestop.model.cohort import ZERO
from whistlestop.model.plan import Plan
from whistlestop.writing.chart import Chart, ChartKeyEntry, ChartLine
from whistlestop.writing.chart.colours import colour_of, tints
from whistlestop.writing.chart.names import NameTable, object_runs
from whistlestop.writing.chart.timeline import ChartTimeline
from whistlestop.writing.clock import Stopwatch
from whistlestop.writing.words import first_few

_MOST_LINES, _MOST_POINTS, _FEW_LINES = 60, 6_000, 12
# Of (time, the work left).
_Points = list[tuple[Fraction, Fraction]]


def can_draw_work_left(plan: Plan) -> bool:
    """Whether the lines would be few enough to follow."""
    points = sum(len(cohort.legs) * cohort.copies for cohort in plan.cohorts)
    return sum(cohort.copies for cohort in plan.cohorts) <= _MOST_LINES and points <= _MOST_POINTS


def work_left(plan: Plan, time: ChartTimeline) -> Chart:
    """Return the chart: a line for each object, and under the level rule a bold one a level."""
    if not can_draw_work_left(plan):
        raise LimitError(
            f"The chart of work left is for about {_MOST_LINES} items at most. "
            "Ask for the chart by agent or by object.",
            "chart",
        )
    own, levels, objects = tints(plan), list(_levels(plan)), list(_objects(plan))
    width = (3 if len(objects) <= _FEW_LINES else 1.6) / (2 if levels else 1)
    together: defaultdict[Fraction, list[tuple[int, int]]] = defaultdict(list)
    for first, count, points in objects:
        together[points[0][1]].append((first - 1, count))
    plain, paper = (NameTable(object_runs(plan), notation) for notation in (False, True))
    lines: list[ChartLine] = []
    for first, _, points in objects:
        paint, elapsed = colour_of(own, first), _elapsed(points, time.watch)
        lines.append({"points": elapsed, "paint": paint, "width": width, "followed": True})
        # Lines that start at one height share the first one's label.
        if spans := together.pop(points[0][1], None):
            lines[-1]["label"] = first_few((plain.labels(*span)[0] for span in spans), ", ")
            lines[-1]["paper"] = first_few((paper.labels(*span)[0] for span in spans), ", ")
    for first, count, points in levels:
        colour, elapsed = None if count > 1 else colour_of(own, first), _elapsed(points, time.watch)
        lines.append({"points": elapsed, "paint": colour, "width": 3.5, "followed": False})
    key: list[ChartKeyEntry] = [{"label": "bold: level with each other"}] if levels else []
    return {**time.chart("The work left of each item", [], [], [], key), "lines": lines}


def _objects(plan: Plan) -> Iterator[tuple[int, int, _Points]]:
    """For each copy of each cohort: its first object, its count, and the work left of each."""
    for first, cohort in zip(plan.first_objects, plan.cohorts, strict=False):
        for copy, piece in enumerate(cohort.each_copy()):
            number = first + copy * cohort.size
            left = plan.size_of(number)
            points = [(ZERO, left)]
            for leg in piece.legs:
                if leg.start > points[-1][0]:
                    points.append((leg.start, left))
                left -= leg.length / plan.team.types[leg.type].time
                points.append((leg.end, left))
            yield number, cohort.size, points


def _levels(plan: Plan) -> Iterator[tuple[int, int, _Points]]:
    """The same for each level through each phase, as if its turns were endlessly short."""
    for phase in plan.working.steps if plan.working and plan.working.rule == "level" else ():
        for level in phase.levels:
            end = phase.end, level.left - level.rate * (phase.end - phase.start)
            first = level.numbers(plan.problem)[0].start
            yield first, level.objects, [(phase.start, level.left), end]


def _elapsed(points: _Points, watch: Stopwatch) -> list[tuple[float, float]]:
    """The line on the clock that includes handovers, during which it stays flat."""
    if not watch.handover:
        return [(float(time), float(left)) for time, left in points]
    elapsed = []
    for (start, before), (end, after) in pairwise(points):
        inside = watch.halts[bisect_right(watch.halts, start) : bisect_left(watch.halts, end)]
        elapsed.append((watch.starts(start), before))
        for halt in inside:
            left = before + (after - before) * (halt - start) / (end - start)
            elapsed += [(watch.stops(halt), left), (watch.starts(halt), left)]
        elapsed.append((watch.stops(end), after))
    return [(float(time), float(left)) for time, left in elapsed]
