"""A rule's recorded decisions in words: who is free, which jobs are ready, and why this one.

The page and the command both show the `ExplainedDecision`s made here.
"""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from whistlestop import limits
from whistlestop.model.decisions import Allocation, Decision
from whistlestop.model.names import printable
from whistlestop.model.schedule import Schedule
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.list_scheduling import TIES
from whistlestop.scheduling.rules import priority_rule
from whistlestop.writing.clock import Stopwatch
from whistlestop.writing.words import first_few

_MOST_NAMED = 8
# For the rules that interrupt jobs: what they rank by, and which job they put first.
_PREEMPTIVE = {
    "srpt": ("work left", "The least work left has the fastest machine."),
    "level": ("level", "The highest level has the fastest machines, and equal levels share them."),
}


class ExplainedDecision(NamedTuple):
    """One step of a rule: what it did in a `line`, what it had to choose from, and `why`."""

    line: str
    # Each with a label, such as ("Free", "Machine 1, Machine 2").
    facts: list[tuple[str, str]]
    why: str


def rule_text(schedule: Schedule) -> str:
    """State the rule that made a schedule, with its ties; "" if a search made it."""
    method, problem = schedule.method, schedule.problem
    rule = priority_rule(method)
    if not rule and method not in _PREEMPTIVE:
        return ""
    text = f"{JOB_METHODS[method].title}: {JOB_METHODS[method].summary}."
    if rule and rule.places_by_finish(problem):
        text += (
            " As the machines differ, each job in turn goes to the one that would finish it first."
        )
    if method == "level":
        text += " A job’s level is its own work left, plus the longest chain of jobs after it."
    text += f" {TIES}" * (method != "level")
    if len(problem.jobs) > limits.MAX_JOBS_RECORDED:
        text += f" Its steps are kept only for up to {limits.MAX_JOBS_RECORDED} jobs."
    return text


def explained_decisions(schedule: Schedule) -> list[ExplainedDecision]:
    """Return each step that the schedule's rule recorded, in words."""
    teller = _DecisionTeller(schedule)
    return [teller.explain(step) for step in schedule.steps]


class _DecisionTeller:
    """Puts the decisions of one schedule into words."""

    def __init__(self, schedule: Schedule) -> None:
        self._problem, self._method = schedule.problem, schedule.method
        self._rule = priority_rule(schedule.method)
        self._watch = Stopwatch(schedule.halt_times, schedule.problem.handover)

    def explain(self, step: Decision) -> ExplainedDecision:
        measure = self._rule.measure if self._rule else _PREEMPTIVE[self._method][0]
        ready = (self._job(job) + self._priority(priority) for job, priority in step.ready)
        facts = [(f"{'Left' if step.finishes else 'Ready'}, by {measure}", _listed(ready))]
        if step.finishes:
            ends = (f"{self._machines([at])} at {self._end(end)}" for at, end in step.finishes)
            facts.append(("It would finish on", _listed(ends)))
        elif self._rule or len(step.free) < len(self._problem.machines):
            facts.insert(
                0, ("Free" if self._rule else "Machines so far", self._machines(step.free))
            )
        start = self._problem.time_text(self._watch.starts(step.time))
        line = f"At {start}: {first_few(map(self._allocation, step.started), '; ')}"
        if self._rule:
            return ExplainedDecision(line, facts, self._why(step, self._rule.choice))
        until = f" That holds until {self._end(step.end)}." if step.end else ""
        return ExplainedDecision(line, facts, _PREEMPTIVE[self._method][1] + until)

    def _why(self, step: Decision, choice: str) -> str:
        (job,), (machine,), _ = step.started[0]
        name, ranked = self._job(job), [each for each, _ in step.ready]
        why = f"{name} {choice}."
        if len(ranked) == 1:
            why = f"{name} is the only job {'left' if step.finishes else 'that is ready'}."
        elif passed := ranked[: ranked.index(job)]:
            fits = "fits" if len(passed) == 1 else "fit"
            why = f"{_listed(map(self._job, passed))} {fits} no free machine. Of the rest, {why}"
        if rivals := dict.fromkeys(each for each, _ in step.tied if each != job):
            why += f" It ties with {_listed(map(self._job, rivals))}, and was given first."
        where = self._machines([machine])
        if step.finishes:
            where += ", which finishes it first,"
        elif len(step.free) > 1:
            is_tie = sum(each == job for each, _ in step.tied) == len(step.free)
            where += ", the first free one," if is_tie else ", the quickest free one for it,"
        return why + f" It runs on {where} until {self._end(step.end)}." if step.end else why

    def _allocation(self, given: Allocation) -> str:
        jobs, verb = _listed(map(self._job, given.jobs)), "on" if len(given.jobs) == 1 else "share"
        return f"{jobs} {verb} {self._machines(given.machines)}"

    def _priority(self, priority: Fraction | None) -> str:
        # The list rule's priorities only number the list.
        if self._method == "list":
            return ""
        return " (none)" if priority is None else f" ({self._problem.time_text(priority)})"

    def _end(self, time: Fraction) -> str:
        return self._problem.time_text(self._watch.stops(time))

    def _job(self, job: int) -> str:
        return printable(self._problem.job_name(job))

    def _machines(self, machines: Iterable[int]) -> str:
        return _listed(printable(self._problem.machine_name(machine)) for machine in machines)


def _listed(texts: Iterable[str]) -> str:
    return first_few(texts, ", ", _MOST_NAMED)
