"""The verdict on a student's work: a puzzle's grid, a rule carried out, or a goal reached."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from whistlestop.model.decisions import Decision
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule, Task
from whistlestop.numerals import counted
from whistlestop.scheduling.list_scheduling import PriorityRule
from whistlestop.scheduling.rules import priority_rule
from whistlestop.topics.exercise.editing import share_of
from whistlestop.verifier import verify
from whistlestop.verifier.schedules import schedule_faults

# "valid" is a whole schedule with no fault that misses what was asked.
Status = Literal["unfinished", "invalid", "valid", "met"]

# The checker's kinds of fault, as a class's commonest mistakes list them.
_MISTAKES = {
    "only": "A job is on a machine that cannot take it",
    "release": "A job starts before its release",
    "free-from": "A machine is used before it is free",
    "overlap": "Two bars overlap",
    "after": "A job starts before one that it waits for has ended",
    "cut": "A job is interrupted",
}


class Feedback(NamedTuple):
    """A status and a sentence of feedback. Unless it is met, `mistake` names the kind of fault."""

    status: Status
    sentence: str
    mistake: str = ""
    halts: int | None = None
    # The tasks at fault.
    tasks: tuple[Task, ...] = ()


def check_grid(plan: Plan, goal: int | None) -> Feedback:
    """The verdict on a puzzle. Whatever the verifier passes fills the grid, so takes least time."""
    if fault := verify(plan).fault:
        return Feedback("invalid", fault, "The grid does not finish every item", plan.halts)
    done = f"Every item is finished, with {counted(plan.halts, 'stop')}"
    if goal is None or plan.halts <= goal:
        return Feedback("met", f"{done}.", "", plan.halts)
    return Feedback("valid", f"{done}, but the goal is {goal}.", "Too many stops", plan.halts)


def check_goal(schedule: Schedule, goal: Fraction) -> Feedback:
    """The verdict on a schedule whose value should be at most `goal`."""
    if fault := _first_fault(schedule):
        return fault
    problem = schedule.problem
    value = f"The {problem.goal.title} is {problem.value_text(schedule.value)}"
    if schedule.value <= goal:
        return Feedback("met", f"{value}, which reaches the goal.", "", schedule.halts)
    sentence = f"{value}, but the goal is {problem.value_text(goal)}."
    return Feedback("valid", sentence, "A valid schedule misses the goal", schedule.halts)


def check_rule(schedule: Schedule, model: Schedule) -> Feedback:
    """The verdict on a schedule that should follow the rule that made `model`, with any ties."""
    fault = _first_fault(schedule)
    if fault and fault.status == "invalid":
        return fault
    rule = priority_rule(model.method)
    departure = _list_departure(schedule, rule) if rule else _work_departure(schedule, model, fault)
    if departure:
        return departure._replace(status="invalid" if fault else "valid", halts=schedule.halts)
    problem = schedule.problem
    value = f"The {problem.goal.title} is {problem.value_text(schedule.value)}."
    return fault or Feedback("met", f"Every step follows the rule. {value}", "", schedule.halts)


def _first_fault(schedule: Schedule) -> Feedback | None:
    """The checker's first fault, with the tasks of all but those that are only unfinished."""
    faults = list(schedule_faults(schedule))
    if not faults:
        return None
    # A job that may not be cut has one bar, so one that is too short is not merely unfinished.
    may_go_on = schedule.problem.preemptive
    real = [one for one in faults if one.kind != "unfinished" or (one.tasks and not may_go_on)]
    if real:
        mistake = _MISTAKES.get(real[0].kind, "A bar has the wrong length")
        tasks = tuple(task for fault in real for task in fault.tasks)
        return Feedback("invalid", real[0].sentence, mistake, schedule.halts, tasks)
    names = ", ".join(schedule.problem.job_name(fault.job) for fault in faults)
    sentence = f"Still to schedule: {names}."
    return Feedback("unfinished", sentence, "The schedule is not finished", schedule.halts)


def _list_departure(schedule: Schedule, rule: PriorityRule) -> Feedback | None:
    """The first step that a list rule cannot have taken. One not yet drawn is no departure."""
    problem = schedule.problem
    ours = rule.solve(problem, schedule.tasks)
    index = next((at for at, task in enumerate(ours.tasks) if task not in schedule.tasks), None)
    if index is None:
        return None
    step, right = ours.steps[index], ours.tasks[index]
    later = sorted(set(schedule.tasks) - set(ours.tasks[:index]), key=lambda task: task.start)
    name, at = problem.job_name(right.job), problem.time_text(right.start)
    place = problem.machine_name(right.machine)

    def departs(task: Task, mistake: str, why: str) -> Feedback:
        sentence = f"Step {index + 1} departs from the rule: {why}"
        return Feedback("valid", sentence, mistake, tasks=(task,))

    ranks = rule.priorities(problem)
    if not step.finishes:
        # The rule may start several jobs at one moment, and a student may draw any of them first.
        due_now = {ranks[task.job] for task in ours.tasks[index:] if task.start == step.time}
        for task in later:
            if task.start == step.time and ranks[task.job] not in due_now:
                why = f"{problem.job_name(task.job)} starts at {at}, but of the ready jobs {name}"
                return departs(task, "The wrong job is chosen", f"{why} {rule.choice}.")
    if _is_still_open(step, later):
        return None
    theirs = next((task for task in later if task.job == right.job), None)
    is_elsewhere = theirs and theirs.machine != right.machine
    if theirs and is_elsewhere and (step.finishes or theirs.start == right.start):
        reason = "would finish it first" if step.finishes else "is the fastest that is free"
        why = f"{name} is on {problem.machine_name(theirs.machine)}, but {place} {reason}."
        return departs(theirs, "The wrong machine is chosen", why)
    why = f"{name} should start on {place} at {at}."
    return departs(theirs or later[0], "A job does not start as soon as it should", why)


def _is_still_open(step: Decision, later: Sequence[Task]) -> bool:
    """Whether one of a step's tied choices could yet be drawn, with nothing moved."""
    return any(
        all(
            task.job != job and (task.machine, task.start) != (machine, step.time) for task in later
        )
        for job, machine in step.tied
    )


def _work_departure(schedule: Schedule, model: Schedule, fault: Feedback | None) -> Feedback | None:
    """The first step of a preemptive rule after which the work left is not the rule's.

    Jobs that tie have equal work left, so the amounts are compared in order of size.
    """
    problem = schedule.problem
    for number, step in enumerate(model.steps, 1):
        time = step.end or step.time
        theirs, ours = _work_left(schedule, time), _work_left(model, time)
        pairs = zip(sorted(theirs), sorted(ours), strict=True)
        # In a schedule that is partly drawn, only too much work done is surely wrong.
        if any(left < right or (left > right and not fault) for left, right in pairs):
            jobs = [job for job, left in enumerate(theirs) if left != ours[job]]
            job = min(jobs, key=lambda job: theirs[job] - ours[job])
            sentence = (
                f"Step {number} departs from the rule: at {problem.time_text(time)}, "
                f"{problem.job_name(job)} has {problem.time_text(theirs[job])} left to do, "
                f"where the rule leaves {problem.time_text(ours[job])}."
            )
            tasks = tuple(task for task in schedule.by_job[job] if task.start < time)
            return Feedback("valid", sentence, "The wrong jobs are running", tasks=tasks)
    return None


def _work_left(schedule: Schedule, time: Fraction) -> list[Fraction]:
    """How much of each job's size is still to do at a time."""
    problem = schedule.problem
    left = [job.size for job in problem.jobs]
    for task in schedule.tasks:
        if task.start < time:
            done = share_of(problem, task._replace(end=min(task.end, time)))
            left[task.job] -= done * problem.jobs[task.job].size
    return left
