"""A schedule's Gantt chart, by machine or by job, with releases, due times, lateness and idling."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from whistlestop.model.cohort import ZERO
from whistlestop.model.jobs import JobProblem
from whistlestop.model.names import printable
from whistlestop.model.schedule import Schedule, Task
from whistlestop.numerals import counted, grouped
from whistlestop.writing.chart import Chart, ChartBar, ChartMark, NameRun, Paint
from whistlestop.writing.chart.colours import MOST_TINTED, tint
from whistlestop.writing.chart.names import NameTable, tidied
from whistlestop.writing.chart.timeline import ChartTimeline

# With more jobs, their releases and due times would hide a chart by machine.
_MOST_MARKED = 60
# A due time further off than this many makespans does not stretch the axis.
_FURTHEST = Fraction(3, 2)


def gantt_chart(schedule: Schedule, by_job: bool = False) -> Chart:
    """Return the chart of a schedule, which may be unfinished: a lane a machine, or a lane a job.

    A bar's label is the index of its job, or in a chart by job the index of its machine.
    """
    problem = schedule.problem
    time = ChartTimeline(problem.unit, schedule.makespan, schedule.halt_times, problem.handover)
    jobs = _runs([job.name for job in problem.jobs], "Job")
    machines = _machine_runs(schedule)
    bars = (_bar(schedule, time, task, by_job) for task in schedule.tasks)
    marks = _joined(_job_marks(schedule, time, NameTable(jobs), by_job))
    bound = schedule.bound
    if (
        bound
        and problem.objective == "makespan"
        and not (schedule.value_proved or problem.handover)
    ):
        label = (
            f"{'best possible' if bound.attained else 'bound'}: {problem.time_text(bound.value)}"
        )
        marks.append({"kind": "line", "at": float(bound.value), "label": label})
    if by_job:
        chart = time.chart("When each job runs", jobs, bars, marks, [])
        chart["names"], chart["noun"] = machines, "job"
    else:
        marks += _machine_marks(schedule, time)
        chart = time.chart("What each machine does", machines, bars, marks, [])
        chart["names"], chart["noun"] = jobs, "machine"
    # Before any job is placed there is no makespan, and the longest job gives the scale.
    least = chart["end"] or float(max(job.size for job in problem.jobs))
    near = (mark["at"] for mark in marks if mark["at"] <= least * _FURTHEST)
    return {**chart, "end": max([least, *near])}


def _runs(names: list[str], noun: str) -> list[NameRun]:
    """The runs for a list of names, in which "" goes by its number."""
    runs: list[NameRun] = [
        {"name": printable(name)}
        if name
        else {"name": noun, "number": at, "count": 1, "short": [noun[0]], "paper": (noun[0], at)}
        for at, name in enumerate(names, 1)
    ]
    return tidied(runs)


def _machine_runs(schedule: Schedule) -> list[NameRun]:
    problem, runs = schedule.problem, []
    table = NameTable(_runs([machine.name for machine in problem.machines], "Machine"))
    for index, machine in enumerate(problem.machines):
        name, *short = table.labels(index)
        run: NameRun = {"name": name, "short": short}
        if not machine.name:
            run["paper"] = "M", index + 1
        if problem.environment == "Q":
            run["note"] = f"speed {grouped(machine.speed)}"
        if len(problem.jobs) > MOST_TINTED:
            run["total"] = counted(len(schedule.by_machine[index]), "job")
        runs.append(run)
    return runs


def _bar(schedule: Schedule, time: ChartTimeline, task: Task, by_job: bool) -> ChartBar:
    problem = schedule.problem
    paint: Paint = tint(task.job) if len(problem.jobs) <= MOST_TINTED else 0
    lane, label = (task.job, task.machine) if by_job else (task.machine, task.job)
    bar = time.bar(lane, task.start, task.end, paint)
    bar["label"], bar["note"] = label, problem.size_text(_size(problem, task))
    bar["detail"] = _job_facts(schedule, task)
    return bar


def _size(problem: JobProblem, task: Task) -> Fraction:
    """A job's size; or, if it has a time for each machine, its time on this one."""
    job = problem.jobs[task.job]
    return (job.times[task.machine] if job.times else None) or job.size


def _job_facts(schedule: Schedule, task: Task) -> str:
    problem, job = schedule.problem, schedule.problem.jobs[task.job]
    facts = [f"size {problem.size_text(_size(problem, task))}"]
    if job.release:
        facts.append(f"released at {problem.time_text(job.release)}")
    if job.due is not None:
        facts.append(f"due at {problem.time_text(job.due)}")
        if (late := schedule.finishes[task.job] - job.due) > 0:
            facts.append(f"{problem.time_text(late)} late")
    return ", ".join(facts)


def _job_marks(
    schedule: Schedule, time: ChartTimeline, names: NameTable, by_job: bool
) -> Iterator[ChartMark]:
    """Releases, due times and lateness. By machine, each is in the lane that the job is in then."""
    problem = schedule.problem
    is_marked = by_job or len(problem.jobs) <= _MOST_MARKED
    for index, (job, tasks) in enumerate(zip(problem.jobs, schedule.by_job, strict=True)):
        if not (tasks or by_job):
            continue
        first, last = (index, index) if by_job else (tasks[0].machine, tasks[-1].machine)
        if job.due is not None and tasks and tasks[-1].end > job.due:
            yield {**time.mark("late", job.due, tasks[-1].end), "lane": last}
        if not is_marked:
            continue
        label = [] if by_job else names.labels(index)
        if job.release:
            at = float(time.watch.starts(job.release))
            yield {"kind": "release", "at": at, "lane": first, "label": label, "job": index}
        if job.due is not None:
            at = float(time.watch.stops(job.due))
            yield {"kind": "due", "at": at, "lane": last, "label": label, "job": index}


def _joined(marks: Iterable[ChartMark]) -> list[ChartMark]:
    """The marks in order of time, with those that fall on one spot under one label."""
    spots: dict[tuple[float, int, str, float], ChartMark] = {}
    for mark in marks:
        first = spots.setdefault(
            (mark["at"], mark["lane"], mark["kind"], mark.get("until", 0)), mark
        )
        if first is not mark and mark.get("label"):
            first["label"] = [f"{first['label'][end]}, {mark['label'][end]}" for end in (0, -1)]
    return [spots[spot] for spot in sorted(spots)]


def _machine_marks(schedule: Schedule, time: ChartTimeline) -> Iterator[ChartMark]:
    for lane, machine in enumerate(schedule.problem.machines):
        if machine.free_from:
            yield {**time.mark("busy", ZERO, machine.free_from), "lane": lane, "label": "busy"}
        busy = ((task.start, task.end) for task in schedule.by_machine[lane])
        yield from time.idle(lane, busy, machine.free_from)
