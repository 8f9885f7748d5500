"""What the Gantt editor is told to draw, and how its requests become edits."""

from collections.abc import Collection, Mapping
from fractions import Fraction
from math import ceil, lcm
from typing import TypedDict

from whistlestop.errors import InputError
from whistlestop.model.schedule import Schedule, Task
from whistlestop.numerals import brief, exact
from whistlestop.topics.exercise.editing import Drawing, share_of, whole_time
from whistlestop.topics.exercise.settings import read_exact
from whistlestop.topics.exercise.wording import machine_note
from whistlestop.writing.chart.colours import tint

_MOST_GRID_LINES = 240
_STEPS = tuple(map(Fraction, ["1/60", "1/12", "1/4", "1/2", "1", "5", "10", "50", "100", "500"]))

# A time to draw at, and the same time exactly.
Snap = tuple[float, str]


class EditorBar(TypedDict):
    """A bar on the chart or, with no machine, the part of a job that is still to be placed."""

    # The job's index and the bar's among the job's, joined by a dot.
    id: str
    paint: str
    name: str
    size: str
    machine: int | None
    start: Snap
    end: Snap
    # Its length on each machine, and whether it may run there.
    lengths: list[float]
    fits: list[bool]
    # The job's release and due time, by name.
    marks: dict[str, float]
    says: str
    faulty: bool


class EditorLane(TypedDict):
    """A machine."""

    name: str
    note: str
    free_from: float


class EditorScene(TypedDict):
    """The whole chart. A dragged bar snaps to one of the `edges` if near, or else the `grid`."""

    lanes: list[EditorLane]
    bars: list[EditorBar]
    end: float
    unit: str
    goal: float | None
    grid: list[Snap]
    edges: list[Snap]
    preemptive: bool


def editor_scene(
    drawing: Drawing, model: Schedule, faulty: Collection[Task], goal: Fraction | None
) -> EditorScene:
    """The chart of a drawing, with room for the model answer and a little more."""
    problem = drawing.problem
    drawn = max((task.end for task in drawing.tasks), default=Fraction(0))
    # It grows by whole quarters, so that the scale seldom changes under the pointer.
    end = model.makespan * max(5, ceil(drawn / model.makespan * Fraction(44, 10))) / 4
    step = _grid_step(model, end)
    edges = {time for task in drawing.tasks for time in task[2:]}
    edges |= {job.release for job in problem.jobs} | {one.free_from for one in problem.machines}
    return {
        "lanes": [
            {
                "name": problem.machine_name(index),
                "note": machine_note(problem, index),
                "free_from": float(machine.free_from),
            }
            for index, machine in enumerate(problem.machines)
        ],
        "bars": [bar for job in range(len(problem.jobs)) for bar in _bars(drawing, job, faulty)],
        "end": float(end),
        "unit": problem.unit,
        "goal": None if goal is None else float(goal),
        "grid": [_snap(step * count) for count in range(ceil(end / step))],
        "edges": [_snap(time) for time in sorted(edges)],
        "preemptive": problem.preemptive,
    }


def apply_edit(drawing: Drawing, model: Schedule, request: Mapping[str, str]) -> str:
    """Make the `edit` to a `bar`, with a `machine` and a `time` if it needs them.

    Returns the bar's new id.
    """
    job, index = map(int, request["bar"].split("."))
    bar = next(iter(drawing.bars_of(job)[index:]), None)
    edit, text = request["edit"], request.get("time", "").strip()
    time = read_exact(text, "time") if text else None
    machine = int(request["machine"]) if request.get("machine") else bar.machine if bar else 0
    placed = bar
    if edit in ("drop", "place") and (bar or drawing.share_left(job) > 0):
        if time is not None and time < 0:
            raise InputError("Nothing can start before 0.", "time")
        if edit == "place" and time is not None:
            placed = drawing.place(job, bar, machine, time)
        else:
            placed = drawing.drop(job, bar, machine, time)
    elif bar and edit == "remove":
        drawing.remove(job, bar)
        placed = None
    elif bar and edit == "cut":
        placed = drawing.cut(bar, (bar.start + bar.end) / 2 if time is None else time)
    elif bar and edit == "swap":
        placed = drawing.swap(bar, int(time or 1))
    elif bar and edit == "nudge":
        before = [task.end for task in drawing.lane(machine) if task.end <= bar.start]
        start = bar.start + (time or 1) * _grid_step(model, model.makespan * 5 / 4)
        placed = drawing.place(job, bar, machine, max(start, *before, Fraction(0)))
    bars = drawing.bars_of(job)
    return f"{job}.{bars.index(placed) if placed else len(bars)}"


def _grid_step(model: Schedule, end: Fraction) -> Fraction:
    """The step in which the model answer's times fall, or a rounder one if that is too fine."""
    exact_step = Fraction(1, lcm(*(time.denominator for task in model.tasks for time in task[2:])))
    steps = (exact_step, *(step for step in _STEPS if step > exact_step))
    return next((step for step in steps if end <= step * _MOST_GRID_LINES), end / _MOST_GRID_LINES)


def _snap(time: Fraction) -> Snap:
    return float(time), exact(time)


def _bars(drawing: Drawing, job: int, faulty: Collection[Task]) -> list[EditorBar]:
    """A job's bars in order of time, and then whatever is left of it."""
    problem, one = drawing.problem, drawing.problem.jobs[job]
    name, at, machines = problem.job_name(job), problem.time_text, range(len(problem.machines))
    pieces: list[tuple[Task | None, Fraction]] = [
        (task, share_of(problem, task)) for task in drawing.bars_of(job)
    ]
    pieces += [(None, left) for left in [drawing.share_left(job)] if left > 0]
    marks = {"release": one.release or None, "due": one.due}
    bars: list[EditorBar] = []
    for index, (task, share) in enumerate(pieces):
        size = brief(share * one.size)
        where = "not yet placed"
        if task:
            where = (
                f"on {problem.machine_name(task.machine)} from {at(task.start)} to {at(task.end)}"
            )
        bars.append(
            {
                "id": f"{job}.{index}",
                "paint": tint(job),
                "name": name,
                "size": size,
                "machine": task.machine if task else None,
                "start": _snap(task.start if task else Fraction(0)),
                "end": _snap(task.end if task else Fraction(0)),
                "lengths": [float(share * whole_time(problem, job, each)) for each in machines],
                "fits": [problem.time(job, each) is not None for each in machines],
                "marks": {kind: float(time) for kind, time in marks.items() if time is not None},
                "says": f"{name} {size}{f' of {brief(one.size)}' * (share != 1)}, {where}",
                "faulty": any(_is_within(task, other) for other in faulty) if task else False,
            }
        )
    return bars


def _is_within(bar: Task, task: Task) -> bool:
    """Whether a bar is all or part of a task. The checker sees a cut that is not moved as none."""
    return bar[:2] == task[:2] and task.start <= bar.start < task.end
