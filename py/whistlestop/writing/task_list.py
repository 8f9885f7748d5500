"""A plan or a schedule listed task by task, so that one sheet and one CSV serve both."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

from whistlestop.model.order import Lot, Order
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.model.seating import AgentLeg
from whistlestop.model.team import Group, Team
from whistlestop.numerals import grouped


class TaskList(NamedTuple):
    """Who works on what, and when. A schedule's machines are its agents, and its jobs objects."""

    team: Team
    order: Order | None
    handover: Fraction
    makespan: Fraction
    # How many `legs` gives, object by object. A huge plan's are never all held.
    length: int
    legs: Callable[[], Iterator[AgentLeg]]
    halt_times: Callable[[], Iterator[Fraction]]
    is_schedule: bool = False

    def name_of(self, number: int) -> str:
        """Return the name of an object's lot, or "" if it has none."""
        return self.order.lot_of(number).name if self.order else ""


def task_list(plan: Plan | Schedule, name_all: bool = False) -> TaskList:
    """Return the tasks. `name_all` calls a schedule's unnamed ones "Machine 1" and "Job 1"."""
    if isinstance(plan, Plan):
        figures = plan.handover, plan.makespan, plan.leg_count
        return TaskList(plan.team, plan.order, *figures, plan.legs, plan.halt_times)
    problem, by_job, halts = plan.problem, plan.by_job, plan.halt_times
    groups = (
        Group(
            1, 1 / speed, problem.machine_name(at) if name_all else name, f"speed {grouped(speed)}"
        )
        for at, (speed, name, _) in enumerate(problem.machines)
    )
    lots = (
        Lot(1, job.size, problem.job_name(at) if name_all else job.name)
        for at, job in enumerate(problem.jobs)
    )

    def legs() -> Iterator[AgentLeg]:
        tasks = (task for own in by_job for task in own)
        return (AgentLeg(job + 1, machine + 1, start, end) for job, machine, start, end in tasks)

    team, order = Team(tuple(groups), problem.unit), Order(tuple(lots))
    figures = problem.handover, plan.makespan, len(plan.tasks)
    return TaskList(team, order, *figures, legs, halts.__iter__, is_schedule=True)
