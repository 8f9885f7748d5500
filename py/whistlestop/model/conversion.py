"""Between the counted model (`Problem`, `Plan`) and the listed one (`JobProblem`, `Schedule`)."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import repeat

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.cohort import Cohort, Leg
from whistlestop.model.jobs import Job, JobProblem, Machine, require_listable
from whistlestop.model.names import singular
from whistlestop.model.order import Lot, Order
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.schedule import Schedule, Task, ValueBound
from whistlestop.model.team import Group, Team


def job_problem_of(problem: Problem, preemptive: bool = False) -> JobProblem:
    """Return the same problem with every agent listed as a machine, and every object as a job."""
    require_listable(problem.objects, problem.team.agents)
    groups = problem.team.groups
    return JobProblem(
        tuple(Machine(1 / each.time, name) for each in groups for name in _numbered(each)),
        tuple(Job(lot.size, name) for lot in problem.lots for name in _numbered(lot)),
        preemptive=preemptive,
        unit=problem.team.unit,
        handover=problem.handover,
        max_halts=problem.max_halts,
        effort=problem.effort,
    )


def schedule_of(plan: Plan) -> Schedule:
    """Return the same plan with every leg listed as a task. A large one raises `LimitError`."""
    if plan.leg_count > limits.MAX_TASKS:
        raise LimitError(f"A schedule may list at most {limits.MAX_TASKS:,} tasks.")
    problem = job_problem_of(plan.problem, preemptive=plan.method != "none" or plan.halts > 0)
    tasks = tuple(Task(leg.object - 1, leg.agent - 1, leg.start, leg.end) for leg in plan.legs())
    if problem.preemptive:
        bound = ValueBound(plan.optimum, "The machines cannot do the work any sooner.", True)
    else:
        bound = ValueBound(plan.bounds.makespan(0), plan.why_not_quicker, plan.makespan_proved)
    return Schedule(problem, tasks, plan.method, bound=bound)


def problem_of(problem: JobProblem) -> Problem:
    """Return the problem's speeds and sizes alone, with one group a machine and one lot a job."""
    team = Team(
        tuple(Group(1, 1 / each.speed, each.name) for each in problem.machines), problem.unit
    )
    order = Order(tuple(Lot(1, job.size, job.name) for job in problem.jobs))
    choices = problem.handover, problem.max_halts, problem.effort
    return Problem(team, order.objects, *choices, order=order)


def plan_of(schedule: Schedule, problem: Problem | None = None) -> Plan:
    """Return a plain problem's schedule as a plan, which may number equal machines differently."""
    problem = problem or problem_of(schedule.problem)
    types = [problem.team.type_of(agent + 1) for agent in range(problem.team.agents)]

    def legs(tasks: Iterable[Task]) -> tuple[Leg, ...]:
        return tuple(Leg(types[task.machine], task.start, task.end) for task in tasks)

    cohorts = tuple(Cohort(1, legs(tasks)) for tasks in schedule.by_job)
    plan = Plan(problem.team, cohorts, schedule.method, problem.handover, order=problem.order)
    return replace(plan, max_halts=problem.max_halts)


def _numbered(entry: Group | Lot) -> Iterator[str]:
    """Yield a name for each member of a group or a lot: "Vase 1", "Vase 2"."""
    if entry.name.lower() in ("machine", "machines", "jobs"):
        return repeat("", entry.count)
    is_shared = entry.name and entry.count > 1
    return (
        f"{singular(entry.name)} {n + 1}" if is_shared else entry.name for n in range(entry.count)
    )
