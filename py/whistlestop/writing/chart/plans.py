"""A plan's charts by object and by agent. Their cost follows halts and types, not objects."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, pairwise

from whistlestop.model.blocks import Block, blocks_of
from whistlestop.model.cohort import Leg
from whistlestop.model.plan import Plan
from whistlestop.numerals import counted
from whistlestop.writing.chart import (
    Chart,
    ChartBar,
    ChartKeyEntry,
    ChartKind,
    ChartMark,
    ChartRepeat,
    NameRun,
)
from whistlestop.writing.chart.colours import MOST_TINTED, colour_of, tints, type_key, type_paints
from whistlestop.writing.chart.names import agent_runs, object_runs
from whistlestop.writing.chart.timeline import ChartTimeline
from whistlestop.writing.chart.work_left import can_draw_work_left, work_left
from whistlestop.writing.naming import set_name, size_text
from whistlestop.writing.words import type_name
from whistlestop.writing.working import euclid_stages

# In a larger team the agents of a type keep together, and share bars.
_MOST_IN_GANTT = 64


def usual_chart(plan: Plan) -> ChartKind:
    """Return the chart that shows a plan best: the paper's matrix only for a plan of its kind."""
    if plan.method == "level" and can_draw_work_left(plan):
        return "work"
    return "agent" if plan.objects > plan.team.agents or plan.problem.is_unequal else "object"


class PlanCharts:
    """Describes one plan's charts. A plan too large to draw raises `LimitError`."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._team = plan, plan.team
        self.blocks, self.numbered = blocks_of(plan)
        halts = list(plan.halt_times())
        self._time = ChartTimeline(plan.team.unit, plan.makespan, halts, plan.handover)
        self._paints = type_paints(plan.team)
        # Counting seats through the types in turn, each type's first.
        self._first_seats = list(accumulate(plan.team.quotas, initial=0))
        self._objects = object_runs(plan)

    def chart(self, kind: ChartKind) -> Chart:
        """Return the chart of one kind."""
        if kind == "work":
            return work_left(self._plan, self._time)
        chart = self._by_object() if kind == "object" else self._by_agent()
        if self._plan.is_harmonic and not self._plan.handover:
            chart["atomic"] = float(self._plan.atomic_unit)
        return chart

    @cached_property
    def _seats(self) -> list[NameRun]:
        """The agents' names in order of seats. If seats are too scattered, their types' names."""
        team = self._team
        if self.numbered:
            return agent_runs(team, sorted(range(len(team.groups)), key=team.placings.__getitem__))
        return [{"name": type_name(team, kind), "count": n} for kind, n in enumerate(team.quotas)]

    def _by_object(self) -> Chart:
        bars: list[ChartBar] = []
        for block, leg, seat, detail in self._legs:
            bar = self._time.bar(block.first - 1, leg.start, leg.end, self._paints[leg.type])
            bar["lanes"], bar["label"], bar["detail"] = block.cohort.size, seat, detail
            bars += self._repeated(bar, block, leg, by_object=True)
        marks = [*self._stage_marks(), *self._set_marks()]
        key = type_key(self._team)
        chart = self._time.chart("Who has each item", self._objects, bars, marks, key)
        return {**chart, "names": self._seats, "noun": "item", "packed": True}

    def _by_agent(self) -> Chart:
        if self.numbered and self._team.agents <= _MOST_IN_GANTT:
            return self._gantt()
        bars: list[ChartBar] = []
        for block, leg, seat, detail in self._legs:
            bar = self._time.bar(seat, leg.start, leg.end, self._paints[leg.type])
            bar["lanes"], bar["label"], bar["detail"] = block.cohort.size, block.first - 1, detail
            bars += self._repeated(bar, block, leg, by_object=False)
        marks, key = self._stage_marks(), type_key(self._team)
        chart = self._time.chart("What each worker does", self._seats, bars, marks, key)
        return {**chart, "names": self._objects, "noun": "worker", "packed": True}

    def _gantt(self) -> Chart:
        """A lane for each agent, in the order given, with colours that tell the objects apart."""
        plan, team, own = self._plan, self._team, tints(self._plan)
        bars: list[ChartBar] = []
        busy: defaultdict[int, list[tuple[Fraction, Fraction]]] = defaultdict(list)
        made = [0] * team.agents
        for lane, number, step, copies, leg, detail in self._tasks([each.first for each in own]):
            paint = colour_of(own, number) if own else self._paints[leg.type]
            bar = self._time.bar(lane, leg.start, leg.end, paint)
            bar["label"], bar["detail"] = number - 1, detail
            if plan.problem.is_unequal:
                bar["note"] = size_text(plan.size_of(number), team)
            if copies > 1:
                bars += self._time.repeated(bar, leg.start, leg.end, _whole(leg, copies, 0, step))
            else:
                bars.append(bar)
            busy[lane].append(
                (leg.start, leg.start + copies * leg.length if copies > 1 else leg.end)
            )
            made[lane] += copies
        lanes: list[NameRun] = []
        for run in agent_runs(team, range(len(team.groups))):
            for offset in range(run.get("count", 1)):
                lane = len(lanes)
                lanes.append(
                    {**_one_of(run, offset), "paint": self._paints[team.type_of(lane + 1)]}
                )
                if len(bars) > MOST_TINTED and plan.order:
                    lanes[-1]["total"] = counted(made[lane], "item")
        idle = (mark for lane in range(team.agents) for mark in self._time.idle(lane, busy[lane]))
        key: list[ChartKeyEntry] = [
            {"paint": each.colour, "label": each.key} for each in own if each.key
        ]
        if own and sum(each.size for each in own) < plan.objects:
            key.append({"label": "in colour: swapped"})
        marks = [*self._stage_marks(), *idle]
        key = key if own else type_key(team)
        chart = self._time.chart("What each worker does", lanes, bars, marks, key)
        return {**chart, "names": self._objects, "noun": "worker"}

    def _tasks(self, cuts: list[int]) -> Iterator[tuple[int, int, int, int, Leg, str]]:
        """Each agent's legs: (lane, object, step to the next copy's object, copies, leg, detail).

        A run of whole objects is one entry, but starts anew at each of the objects in `cuts`.
        """
        plan, team = self._plan, self._team
        if plan.rotation:
            for number, agent, start, end in plan.legs():
                detail = _done(float(plan.progress(number, end)))
                yield agent - 1, number, 0, 1, Leg(team.type_of(agent), start, end), detail
            return
        for block, leg, seat, detail in self._legs:
            size, copies = block.cohort.size, block.cohort.copies
            for place in range(size):
                lane = team.agent_at(leg.type, seat - self._first_seats[leg.type] + place) - 1
                first = block.first + place
                inside = (-((first - cut) // size) for cut in cuts) if copies > 1 else ()
                edges = sorted({0, copies, *(copy for copy in inside if 0 < copy < copies)})
                for copy, stop in pairwise(edges):
                    yield lane, first + copy * size, size, stop - copy, leg.in_copy(copy), detail

    @cached_property
    def _legs(self) -> list[tuple[Block, Leg, int, str]]:
        """Each leg of each block, with its first seat in the whole team and how far it gets."""
        legs, times = [], [float(kind.time) for kind in self._team.types]
        for block in self.blocks:
            built, size = 0.0, float(self._plan.size_of(block.first))
            for leg, seat in zip(block.cohort.legs, block.seats, strict=True):
                built += float(leg.length) / times[leg.type] / size
                detail = "" if self._plan.rotation else _done(built)
                legs.append((block, leg, self._first_seats[leg.type] + seat, detail))
        return legs

    def _repeated(
        self, bar: ChartBar, block: Block, leg: Leg, by_object: bool
    ) -> Iterator[ChartBar]:
        """A leg's bar, repeated for a run of whole objects or for the cyclic scheme's turns."""
        plan, (size, _, copies) = self._plan, block.cohort
        if copies > 1:
            steps = (size, 0) if by_object else (0, size)
            yield from self._time.repeated(bar, leg.start, leg.end, _whole(leg, copies, *steps))
        elif plan.rotation:
            turn = self._time.watch.halts[0] if plan.halts else plan.makespan
            lanes, labels = (0, plan.rotation) if by_object else (plan.rotation, 0)
            period, count = float(turn + plan.handover), leg.length // turn
            repeat = ChartRepeat(count=count, period=period, lanes=lanes, labels=labels)
            yield {**bar, "end": bar["start"] + float(turn), "repeat": repeat}
        else:
            yield bar

    def _stage_marks(self) -> Iterator[ChartMark]:
        unit = self._plan.atomic_unit
        for stage in euclid_stages(self._plan):
            mark = self._time.mark("stage", stage.start * unit, (stage.start + stage.length) * unit)
            name = f"Stage {stage.number}"
            yield {**mark, "label": [f"{name}: {stage.line}", name, f"{stage.number}"]}

    def _set_marks(self) -> Iterator[ChartMark]:
        for stage, during in zip(euclid_stages(self._plan), self._stage_marks(), strict=True):
            for index in range(stage.quotient + 2):
                objects = stage.set(index)
                if lanes := objects.stop - objects.start:
                    lane, label = objects.start - 1, set_name(index)
                    yield {**during, "kind": "set", "lane": lane, "lanes": lanes, "label": label}


def _whole(leg: Leg, copies: int, lanes: int, labels: int) -> ChartRepeat:
    """The repeat of a run of whole objects."""
    period = float(leg.length)
    return ChartRepeat(count=copies, period=period, lanes=lanes, labels=labels, noun="whole items")


def _one_of(run: NameRun, offset: int) -> NameRun:
    """One name out of a run."""
    one: NameRun = {**run, "count": 1}
    if "number" in run:
        one["number"] = run["number"] + offset
    if "paper" in run:
        one["paper"] = run["paper"][0], run["paper"][1] + offset
    return one


def _done(built: float) -> str:
    return f"then {built:.0%} done"
