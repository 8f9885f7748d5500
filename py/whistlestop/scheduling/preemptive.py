"""`best`: the best schedule when jobs may be interrupted, and then one with few halts.

The makespan and the maximum lateness without precedence are solved exactly, in `intervals.py`. So
is any problem for which a theorem says that a rule is optimal. The rest are NP-hard: they get the
best of the preemptive rules, a search over priorities, and the optimum without preemption.
"""

from contextlib import suppress
from dataclasses import replace
from random import Random

from whistlestop import limits
from whistlestop.errors import LimitError, NotApplicable
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule, ValueBound
from whistlestop.progress import Budget, Search, as_work, done, rescaled, within
from whistlestop.scheduling import non_preemptive
from whistlestop.scheduling.incumbent import Incumbent, charged
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.intervals import IntervalModel
from whistlestop.scheduling.local_search import shifted
from whistlestop.scheduling.priority_preemption import PreemptiveRun
from whistlestop.scheduling.relaxation import Relaxation, lower_bound
from whistlestop.scheduling.rules import level, srpt

# At effort 1. The programme is solved to the end if it is exact, and its steps are then a guess.
_PROGRAMME_STEPS = 3_000_000
_HALT_STEPS, _HALT_TRIES = 600_000, 120
_PRIORITY_STEPS = 600_000
# With more jobs, the preemptive rules are tried only where they are known to be optimal.
_FEW_JOBS = 60
_PROGRAMME = (
    "For anything less, the jobs do not fit between their releases and deadlines, however they "
    "are cut. An exact linear programme shows it (Lawler and Labetoulle 1978)."
)
_NO_GAIN = (
    "On equal machines with no constraints, interrupting a job never lowers the weighted "
    "completion time (McNaughton 1959)."
)


def solve(problem: JobProblem) -> Search[Schedule]:
    """Yield ever better or better proved schedules."""
    scaled = IntegerProblem(problem)
    best = Incumbent(lower_bound(scaled))
    whole = non_preemptive.solve(replace(problem, preemptive=False, effort=0))
    yield from best.offer(replace((yield from as_work(whole)), problem=problem))
    stages = _by_theorem, _by_programme, _uninterrupted, _by_rules, _by_priorities
    for index, stage in enumerate(stages):
        if best.is_proved and not best.schedule.halts:
            return
        yield from within(stage(scaled, best), index / len(stages), 1 / len(stages))


def _by_theorem(scaled: IntegerProblem, best: Incumbent) -> Search[Schedule]:
    """Yield a rule's schedule, where it is known to be optimal and the programme does not apply."""
    problem = scaled.problem
    with suppress(LimitError, NotApplicable):
        if theorem := srpt.guarantee(problem):
            yield from best.settle(srpt.solve(problem), theorem.replace("this rule", "srpt"))
        elif "prec" in problem.constraints and (theorem := level.guarantee(problem)):
            yield from best.settle(
                (yield from rescaled(as_work(level.solve(problem)), 0, 0)), theorem
            )


def _by_programme(scaled: IntegerProblem, best: Incumbent) -> Search[Schedule]:
    """Solve a maximum exactly and with few halts; or, with precedence, only bound it."""
    problem = scaled.problem
    is_exact = "prec" not in problem.constraints
    if problem.goal.is_sum or best.is_proved or not (is_exact or problem.effort):
        return
    model = IntervalModel(scaled)
    low, high = (each.value * scaled.value_scale for each in (best.bound, best.schedule))
    pairs = len(problem.jobs) * max(10, len(problem.machines))
    most = limits.MAX_UNRELATED_PAIRS if problem.environment == "R" else limits.MAX_PREEMPTIVE_PAIRS
    if pairs > most or model.variables(low) > limits.MAX_INTERVAL_VARIABLES:
        return
    budget = Budget(_PROGRAMME_STEPS)
    value = yield from rescaled(
        charged(budget, model.least_value(low, high, best.schedule), not is_exact), 0, 0.5
    )
    if value is None:
        return
    best.raise_bound(ValueBound(value / scaled.value_scale, _PROGRAMME))
    yield from best.offer(best.schedule)
    if is_exact and not best.is_proved:
        budget = Budget(_HALT_STEPS * problem.effort)
        for step in model.schedules(value, best.schedule, 1 + int(_HALT_TRIES * problem.effort)):
            yield from (
                best.offer(step.found) if step.found else within(budget.spend(step.spent), 0.5, 0.5)
            )
            if best.is_proved and (budget.left <= 0 or not best.schedule.halts):
                return


def _uninterrupted(scaled: IntegerProblem, best: Incumbent) -> Search[Schedule]:
    """Search without preemption, unless that could not reach a value already proved."""
    problem = scaled.problem
    if best.is_proved and (best.bound.value * scaled.value_scale).denominator > 1:
        return
    no_gain = problem.objective == "completion" and problem.environment in "1P"
    for step in non_preemptive.solve(replace(problem, preemptive=False), best.bound):
        if step.found is None:
            yield done(step.share)
            continue
        assert step.found.bound
        if no_gain and not problem.constraints:
            reason = f"{_NO_GAIN} {step.found.bound.reason}"
            best.raise_bound(ValueBound(step.found.bound.value, reason))
        yield from best.offer(replace(step.found, problem=problem))
        if best.is_proved and step.found.bound.value > best.bound.value:
            return


def _by_rules(scaled: IntegerProblem, best: Incumbent) -> Search[Schedule]:
    """Yield the schedules of `srpt` and `level`, where they apply."""
    if not best.is_proved and len(scaled.sizes) <= limits.MAX_LEVEL_JOBS:
        with suppress(LimitError, NotApplicable):
            yield from best.offer(srpt.solve(scaled.problem))
            if not scaled.problem.goal.is_sum and len(scaled.sizes) <= _FEW_JOBS:
                yield from best.follow(level.solve(scaled.problem))


def _by_priorities(scaled: IntegerProblem, best: Incumbent) -> Search[Schedule]:
    """Hill-climb over fixed priorities, each run with preemption."""
    problem, jobs, machines = scaled.problem, len(scaled.sizes), len(scaled.paces)
    budget, random = Budget(_PRIORITY_STEPS * problem.effort), Random(0)
    if jobs * machines > limits.MAX_SRPT_MOVES:
        return
    # Priorities must respect precedence, as finishes do.
    first = () if "prec" in problem.constraints else Relaxation(scaled).order
    by_finish = sorted(range(jobs), key=best.schedule.finishes.__getitem__)
    trial = list(dict.fromkeys((*first, *by_finish)))
    order, score = trial, None
    for _ in range(int(2 * jobs**2 * problem.effort)):
        ranks = sorted(range(jobs), key=trial.__getitem__)
        schedule = Schedule(problem, tuple(PreemptiveRun(scaled, ranks).tasks))
        if score is None or (schedule.value, schedule.halts) <= score:
            order, score = trial, (schedule.value, schedule.halts)
            yield from best.offer(schedule)
        yield from budget.spend(jobs * (25 + 12 * machines))
        if budget.left <= 0:
            return
        trial = shifted(scaled, order, random.choice(order), random)
