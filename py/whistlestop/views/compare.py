"""The table of Compare: every method on one problem, with equal results in one row."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError
from whistlestop.methods.comparing import COMPARED, best_proved
from whistlestop.model.conversion import schedule_of
from whistlestop.model.jobs import JobProblem
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import counted, short_fraction, spoken
from whistlestop.progress import Search, mapped
from whistlestop.reading.problems import read_request
from whistlestop.scheduling import ALL_METHODS, JOB_METHODS
from whistlestop.scheduling.comparing import AnyComparison, answered, any_comparisons
from whistlestop.views.menus import MethodOption, method_option
from whistlestop.views.plan import TimeBar, bar
from whistlestop.writing.chart import Chart, on_one_axis
from whistlestop.writing.chart.gantt import gantt_chart
from whistlestop.writing.words import optimum_text

# A Gantt chart in each row is legible up to so many jobs, machines and halts.
_MOST_JOBS, _MOST_MACHINES, _MOST_HALTS = 100, 12, 200


class ComparedRow(TypedDict):
    """The methods that gave one result, and its figures."""

    methods: list[MethodOption]
    value: str
    # More about the value, such as its exact fraction.
    note: str
    stops: str
    preemptions: str
    # Whether no plan as quick has fewer stops.
    proved: bool
    # How far the value is from the least possible.
    over: str
    # Whether no row has a lower value, or the same with fewer stops.
    least: bool
    bar: TimeBar | None
    chart: Chart | None


class RefusedMethod(TypedDict):
    title: str
    reason: str


class ComparisonTable(TypedDict):
    """The rows so far, best first."""

    lead: str
    # The heading over the values.
    measure: str
    rows: list[ComparedRow]
    # Whether the items have sizes, for which the textbooks count preemptions.
    sized: bool
    # The titles of the methods whose turn has not come.
    waiting: list[str]
    refused: list[RefusedMethod]


def answer(ask: Ask) -> Search[ComparisonTable]:
    """Yield the table again whenever a method adds to it."""
    problem = read_request(ask, comparing=True).problem
    return mapped(any_comparisons(problem), lambda results: _table(problem, results))


def _table(problem: Problem | JobProblem, results: AnyComparison) -> ComparisonTable:
    is_jobs = isinstance(problem, JobProblem)
    # The first of some equal methods names their row, so rules come before searches for jobs.
    order = JOB_METHODS if is_jobs else ALL_METHODS
    found = answered({name: results[name] for name in order if name in results})
    if isinstance(problem, JobProblem):
        lead, measure = f"The problem is {problem.three_field}.", problem.goal.title.capitalize()
    else:
        lead, measure = _lead(problem, found), "Total time"
    return {
        "lead": lead,
        "measure": measure,
        "rows": _rows(found, is_jobs),
        "sized": isinstance(problem, JobProblem) or problem.order is not None,
        "waiting": [
            method_option(name, is_jobs)["title"]
            for name in (JOB_METHODS if is_jobs else COMPARED)
            if name not in results
        ],
        "refused": [
            {"title": method_option(name, is_jobs)["title"], "reason": str(error)}
            for name in order
            if isinstance(error := results.get(name), InputError)
        ],
    }


def _lead(problem: Problem, found: Mapping[str, Plan | Schedule]) -> str:
    if problem.handover:
        cost, least = (
            spoken(time, problem.team.unit) for time in (problem.handover, problem.optimum)
        )
        return f"Each stop costs {cost}, and so does loading. The work alone needs {least}."
    plans = [plan for plan in found.values() if isinstance(plan, Plan)]
    return optimum_text(best_proved(plans)) if plans else ""


def _rows(found: Mapping[str, Plan | Schedule], is_jobs: bool) -> list[ComparedRow]:
    """Return a row for each set of equal results, best first."""
    equals: dict[tuple[object, ...], list[str]] = {}
    drawn = {name: _drawn(result) for name, result in found.items()}
    for name, result in found.items():
        # Two rules may tie by different schedules, and each is then worth its own picture.
        tasks = schedule.tasks if (schedule := drawn[name]) and not result.halts else ()
        times = tuple(sorted((task.job, task.start, task.end) for task in tasks))
        preemptions = result.preemptions if is_jobs or schedule else 0
        equals.setdefault((*_rank(result), preemptions, times), []).append(name)
    least, rows = min(map(_rank, found.values()), default=None), []
    for names in sorted(equals.values(), key=lambda names: _rank(found[names[0]])):
        result, schedule = found[names[0]], drawn[names[0]]
        row = _plan_row(result) if isinstance(result, Plan) else _schedule_row(result)
        row["methods"] = [method_option(name, is_jobs) for name in names]
        row["least"] = _rank(result) == least
        row["chart"] = gantt_chart(schedule) if schedule else None
        rows.append(row)
    charts = iter(on_one_axis([row["chart"] for row in rows if row["chart"]]))
    return [{**row, "chart": next(charts)} if row["chart"] else row for row in rows]


def _rank(result: Plan | Schedule) -> tuple[Fraction, int]:
    return result.total_time if result.objective == "makespan" else result.value, result.halts


def _drawn(result: Plan | Schedule) -> Schedule | None:
    """Return a result as a schedule, if its jobs differ and it is small enough to draw."""
    if isinstance(result, Schedule):
        jobs, machines = len(result.problem.jobs), len(result.problem.machines)
    elif result.problem.is_unequal:
        jobs, machines = result.objects, result.team.agents
    else:
        return None
    if jobs > _MOST_JOBS or machines > _MOST_MACHINES or result.halts > _MOST_HALTS:
        return None
    return result if isinstance(result, Schedule) else schedule_of(result)


def _plan_row(plan: Plan) -> ComparedRow:
    unit, drawn = plan.team.unit, bar(plan)
    work = f"{spoken(plan.makespan, unit)} of work"
    note = work if plan.handover else short_fraction(plan.total_time, unit)
    row = _row(plan, spoken(plan.total_time, unit), note, drawn["over"])
    return {**row, "proved": plan.halts > 0 and plan.proved, "bar": drawn}


def _schedule_row(schedule: Schedule) -> ComparedRow:
    problem, bound = schedule.problem, schedule.bound
    kind = "with preemption" if problem.preemptive else "without preemption"
    note = f"the best {kind}" * schedule.value_proved
    if bound and not note:
        gap = problem.value_text(schedule.value - bound.value)
        note = f"{'' if bound.attained else 'at most '}{gap} over the best {kind}"
    return _row(schedule, problem.value_text(_rank(schedule)[0]), note, "")


def _row(result: Plan | Schedule, value: str, note: str, over: str) -> ComparedRow:
    return {
        "methods": [],
        "value": value,
        "note": note,
        "stops": f"{result.halts:,}",
        "preemptions": counted(result.preemptions, "preemption"),
        "proved": False,
        "over": over,
        "least": False,
        "bar": None,
        "chart": None,
    }
