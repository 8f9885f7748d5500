"""A schedule as the page shows it: its Gantt charts, its graph, its rule's steps and its jobs."""

from typing import TypedDict

from whistlestop.model.jobs import JobProblem
from whistlestop.model.names import printable
from whistlestop.model.schedule import Schedule
from whistlestop.writing.chart import Chart
from whistlestop.writing.chart.colours import tint
from whistlestop.writing.chart.gantt import gantt_chart
from whistlestop.writing.clock import Stopwatch
from whistlestop.writing.schedule_answer import critical_path_text, job_table
from whistlestop.writing.schedule_working import explained_decisions, rule_text

_MOST_ROWS = 400
# Laying out a larger graph would freeze the page, and nobody could read it.
_MOST_NODES, _MOST_EDGES = 120, 400


class GraphNode(TypedDict):
    """A job, by its index, with its colour in the Gantt chart and the jobs that it waits for."""

    job: int
    name: str
    size: str
    colour: str
    after: list[int]


class PrecedenceGraph(TypedDict):
    """Which jobs wait for which. It has no `nodes` if they are too many to draw."""

    nodes: list[GraphNode]
    # The jobs of the critical path in order, and the same in words.
    critical: list[int]
    criticalText: str


class ShownDecision(TypedDict):
    """A step of a rule: its words, and the `jobs` that it starts at `time`."""

    line: str
    facts: list[tuple[str, str]]
    why: str
    time: float
    # When a rule that interrupts jobs next decides. None if the jobs run to their ends.
    until: float | None
    jobs: list[int]
    ready: list[int]


class ScheduleScene(TypedDict):
    """All that <ws-schedule> shows."""

    # "agent" has a lane for each machine, and "object" one for each job.
    charts: dict[str, Chart]
    graph: PrecedenceGraph | None
    # "" for a search, which has no steps.
    rule: str
    steps: list[ShownDecision]
    # The headings, and then a row for each of the first of so many `jobs`.
    table: list[list[str]]
    jobs: int


def schedule_scene(schedule: Schedule) -> ScheduleScene:
    """Return all that the page needs to show a checked schedule."""
    problem = schedule.problem
    watch = Stopwatch(schedule.halt_times, problem.handover)
    steps: list[ShownDecision] = [
        {
            "line": said.line,
            "facts": said.facts,
            "why": said.why,
            "time": float(watch.starts(step.time)),
            "until": float(watch.stops(step.end)) if problem.preemptive and step.end else None,
            "jobs": [job for given in step.started for job in given.jobs],
            "ready": [job for job, _ in step.ready],
        }
        for step, said in zip(schedule.steps, explained_decisions(schedule), strict=True)
    ]
    return {
        "charts": {"agent": gantt_chart(schedule), "object": gantt_chart(schedule, by_job=True)},
        "graph": precedence_graph(problem),
        "rule": rule_text(schedule),
        "steps": steps,
        "table": job_table(schedule, _MOST_ROWS),
        "jobs": len(problem.jobs),
    }


def precedence_graph(problem: JobProblem) -> PrecedenceGraph | None:
    """Return the graph for <ws-graph>, or None if no job waits for another.

    In a large problem it leaves out the jobs that neither wait nor are waited for.
    """
    if "prec" not in problem.constraints:
        return None
    is_small = len(problem.jobs) <= _MOST_NODES // 4
    nodes: list[GraphNode] = [
        {
            "job": index,
            "name": printable(problem.job_name(index)),
            "size": problem.size_text(job.size),
            "colour": tint(index),
            "after": list(job.after),
        }
        for index, job in enumerate(problem.jobs)
        if is_small or job.after or problem.successors[index] or [index] == problem.critical_path
    ]
    fits = len(nodes) <= _MOST_NODES and sum(len(node["after"]) for node in nodes) <= _MOST_EDGES
    path = problem.critical_path
    return {"nodes": nodes * fits, "critical": path, "criticalText": critical_path_text(problem)}
