"""The steps of the second path: the rules that a scheduling course gives for equal machines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import TypedDict

from whistlestop.model.conversion import problem_of, schedule_of
from whistlestop.model.jobs import Job, JobProblem, Machine
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import counted, exact
from whistlestop.progress import Search, final, found
from whistlestop.scheduling.solving import schedules
from whistlestop.views.learn.lesson import Lesson, Sliders, solved
from whistlestop.views.learn.predictions import choice_prediction, number_prediction
from whistlestop.views.schedule_scene import PrecedenceGraph, precedence_graph
from whistlestop.writing.chart import Chart, on_one_axis
from whistlestop.writing.chart.gantt import gantt_chart

# Graham's example of the anomalies (1969), and the jobs that each of its jobs waits for.
_GRAHAM = dict(zip("ABCDEFGHL", (3, 2, 2, 2, 4, 4, 4, 4, 9), strict=True))
_WAITS_FOR = {"E": "D", "F": "D", "G": "D", "H": "D", "L": "A"}
# The worst case of longest-first on four machines.
_WORST_FOR_LPT = dict(zip("ABCDEFGHJ", (7, 7, 6, 6, 5, 5, 4, 4, 4), strict=True))
# The anomalies' axis is fixed, so that its length gives no answer away.
_ANOMALY_AXIS = 18.0


class RuleResult(TypedDict):
    """One schedule: its chart, and its objective's value."""

    chart: Chart
    value: str


class RulesLesson(Lesson):
    """Two schedules on one axis. The reader predicts something of the second."""

    machines: str
    before: RuleResult
    after: RuleResult
    # The sign of the second's value less the first's.
    change: int
    # Further schedules that the prose speaks of.
    others: dict[str, RuleResult]


class CriticalLesson(RulesLesson):
    graph: PrecedenceGraph | None
    path: list[str]
    length: str


def longest_first(sliders: Sliders) -> Search[RulesLesson]:
    """The step on list scheduling, against the longest-processing-time rule."""
    machines = sliders.read("pool", "Machines", 3, (2, 4))
    jobs = list(zip("ABCDEF", (2, 3, 2, 4, 3, 2), strict=True))
    position = sliders.read("position", "G’s place in the list", 7, (1, 7))
    jobs.insert(position - 1, ("G", 8))
    problem = _problem(dict(jobs), machines)
    pair = _run(problem, "list"), _run(problem, "lpt")
    asked = number_prediction("If the longest go first, when is the last job done?", pair[1].value)
    worst = _problem(_WORST_FOR_LPT, 4)
    others = _results([_run(worst, "lpt"), _run(worst, "none")])
    lesson = sliders.lesson(asked, _fields(pair[1]))
    yield found(_compared(lesson, *pair, dict(zip(("lpt", "best"), others, strict=True))))


def anomalies(sliders: Sliders) -> Search[RulesLesson]:
    """The step on Graham's anomalies: changes that should help list scheduling, and harm it."""
    machines = sliders.read("pool", "Machines the second time", 4, (2, 6))
    before, after = (_run(_problem(_GRAHAM, count, _WAITS_FOR), "list") for count in (3, machines))
    asked = choice_prediction(
        f"With {machines} machines and the same list, when is the last job done?",
        ["Sooner", "At the same time", "Later"],
        1 + _sign(after.value - before.value),
    )
    shorter = {name: size - 1 for name, size in _GRAHAM.items()}
    freer = {name: earlier for name, earlier in _WAITS_FOR.items() if name not in "EF"}
    changed = {"shorter": _problem(shorter, 3, _WAITS_FOR), "freer": _problem(_GRAHAM, 3, freer)}
    others = {name: _results([_run(problem, "list")])[0] for name, problem in changed.items()}
    lesson = _compared(sliders.lesson(asked, _fields(after)), before, after, others)
    for result in lesson["before"], lesson["after"]:
        result["chart"]["end"] = max(result["chart"]["end"], _ANOMALY_AXIS)
    yield found(lesson)


def critical_path(sliders: Sliders) -> Search[CriticalLesson]:
    """The step on the critical path, as a lower bound and as a priority rule."""
    size = sliders.read("size_a", "Size of E", 5, (1, 12))
    sizes = dict(zip("ABCDEFGH", (2, 2, 3, 3, size, 2, 2, 1), strict=True))
    problem = _problem(sizes, 2, {"D": "A", "E": "C", "F": "BD", "G": "BE", "H": "FG"})
    pair = _run(problem, "list"), _run(problem, "critical-path")
    length = max(problem.levels)
    asked = number_prediction(
        "With as many machines as you like, how soon can all be done?", length
    )
    yield found(
        {
            **_compared(sliders.lesson(asked, _fields(pair[1])), *pair),
            "graph": precedence_graph(problem),
            "path": [problem.job_name(job) for job in problem.critical_path],
            "length": exact(length),
        }
    )


def shortest_first(sliders: Sliders) -> Search[RulesLesson]:
    """The step on the shortest-processing-time rule, for the sum of the finishing times."""
    sizes = {"A": sliders.read("size_a", "Size of A", 7, (1, 12)), "B": 2, "C": 4, "D": 1}
    problem = _problem(sizes, sliders.read("pool", "Machines", 1, (1, 3)), objective="completion")
    pair = _run(problem, "list"), _run(problem, "spt")
    asked = number_prediction("In the best order, what do the four times add up to?", pair[1].value)
    yield found(_compared(sliders.lesson(asked, _fields(pair[1])), *pair))


def preemption(sliders: Sliders) -> Search[RulesLesson]:
    """The step on the least makespan without and with preemption (McNaughton, 1959)."""
    sizes = {n: sliders.read(f"size_{n.lower()}", f"Size of {n}", 4, (1, 12)) for n in "ABC"}
    problem = _problem(sizes, 2)
    pair = _run(problem, "none"), schedule_of(solved(problem_of(problem), "mcnaughton"))
    asked = number_prediction(
        "If jobs may be interrupted, how soon can all be done?", pair[1].value
    )
    yield found(_compared(sliders.lesson(asked, _fields(pair[1])), *pair))


def _problem(
    sizes: Mapping[str, int],
    machines: int,
    waits_for: Mapping[str, str] | None = None,
    objective: str = "makespan",
) -> JobProblem:
    """Jobs for equal machines. Each is named by one letter, so "BD" is two to wait for."""
    index = list(sizes).index
    after = {name: tuple(map(index, earlier)) for name, earlier in (waits_for or {}).items()}
    jobs = (Job(Fraction(size), name, after=after.get(name, ())) for name, size in sizes.items())
    return JobProblem((Machine(),) * machines, tuple(jobs), objective)


def _run(problem: JobProblem, method: str) -> Schedule:
    """A method's checked schedule. A rule gives it at once, and then only improves its bound."""
    search = schedules(problem, method)
    return final(search) if method == "none" else next(s.found for s in search if s.found)


def _compared(
    lesson: Lesson, before: Schedule, after: Schedule, others: dict[str, RuleResult] | None = None
) -> RulesLesson:
    """A lesson that sets one schedule against another."""
    first, second = _results([before, after])
    return {
        **lesson,
        "machines": counted(len(after.problem.machines), "machine"),
        "before": first,
        "after": second,
        "change": _sign(after.value - before.value),
        "others": others or {},
    }


def _results(runs: Sequence[Schedule]) -> list[RuleResult]:
    """Schedules on one time axis."""
    charts = on_one_axis([_chart(run) for run in runs])
    return [
        {"chart": chart, "value": run.problem.value_text(run.value)}
        for run, chart in zip(runs, charts, strict=True)
    ]


def _chart(schedule: Schedule) -> Chart:
    """A lane for each machine; or, where finishing times are summed, for each job with its time."""
    # The chart would mark the lower bound, which is often the answer that is held back.
    schedule = replace(schedule, bound=None)
    if schedule.objective == "makespan":
        return gantt_chart(schedule)
    chart = gantt_chart(schedule, by_job=True)
    for lane, finish in zip(chart["lanes"], schedule.finishes, strict=True):
        lane["total"] = f"done at {finish}"
    return chart


def _fields(schedule: Schedule) -> dict[str, str]:
    """The fields that ask Plan for the same schedule."""
    problem = schedule.problem
    if "prec" in problem.constraints:
        rows = (
            f"{job.name},{job.size},{' '.join(map(problem.job_name, job.after))}"
            for job in problem.jobs
        )
        order = "\n".join(["Job,Size,After", *rows])
    else:
        order = ", ".join(f"{job.name}: {job.size}" for job in problem.jobs)
    fields = {"machines": str(len(problem.machines)), "order": order, "method": schedule.method}
    return fields if problem.objective == "makespan" else {**fields, "objective": problem.objective}


def _sign(number: Fraction) -> int:
    return (number > 0) - (number < 0)
