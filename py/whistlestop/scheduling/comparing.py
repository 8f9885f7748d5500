"""Every rule, and both optima, on one problem."""

from collections.abc import Mapping
from dataclasses import replace

from whistlestop import limits
from whistlestop.errors import InputError, InvalidPlan
from whistlestop.methods import comparing
from whistlestop.methods.solving import checked
from whistlestop.model.conversion import job_problem_of, plan_of
from whistlestop.model.jobs import JobProblem
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.schedule import Schedule
from whistlestop.progress import Search, done, final, found, mapped, within
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.running import OPTIMA, run_checked, with_bound

# A method's schedule, or why it has none.
JobComparison = dict[str, Schedule | InputError]
AnyComparison = Mapping[str, Plan | Schedule | InputError]

# The rules that need nothing but sizes.
_FOR_SIZES = ("list", "lpt", "spt")


def any_comparisons(problem: Problem | JobProblem) -> Search[AnyComparison]:
    """Yield the comparison as it fills: of plans for a `Problem`, and otherwise of schedules."""
    return plan_comparisons(problem) if isinstance(problem, Problem) else comparisons(problem)


def answered(comparison: AnyComparison) -> dict[str, Plan | Schedule]:
    """Return the methods that have an answer."""
    return {name: each for name, each in comparison.items() if not isinstance(each, InputError)}


def plan_comparisons(problem: Problem) -> Search[comparing.Comparison]:
    """Yield the comparison of plans. A modest order of unequal sizes gets the list rules too."""
    if (
        not problem.is_unequal
        or max(problem.objects, problem.team.agents) > limits.MAX_JOBS_RECORDED
    ):
        return comparing.comparisons(problem)
    listed = job_problem_of(problem)
    plans = {
        rule: checked(problem, plan_of(final(run_checked(listed, rule, optimum=False)), problem))
        for rule in _FOR_SIZES
    }

    def with_rules(table: comparing.Comparison) -> comparing.Comparison:
        proofs = whole.proofs if isinstance(whole := table.get("none"), Plan) else ()
        return table | {
            rule: replace(plan, proofs=proofs, max_halts=0) for rule, plan in plans.items()
        }

    return mapped(comparing.comparisons(problem), with_rules)


def comparisons(problem: JobProblem) -> Search[JobComparison]:
    """Yield the comparison as it fills, rules first. Each rule shares its optimum's bound."""
    table: JobComparison = {}
    for method in JOB_METHODS:
        part = (OPTIMA.index(method) / 2, 1 / 2) if method in OPTIMA else (0, 0)
        try:
            for step in within(run_checked(problem, method, optimum=False), *part):
                if step.found is None:
                    yield done(step.share)
                    continue
                table[method] = schedule = step.found
                for name, other in table.items() if method in OPTIMA else ():
                    if isinstance(other, Schedule) and other.problem == schedule.problem:
                        table[name] = with_bound(other, schedule.bound)
                yield found(dict(table))
        except InputError as refusal:
            if isinstance(refusal, InvalidPlan):
                raise
            table[method] = refusal
            yield found(dict(table))
