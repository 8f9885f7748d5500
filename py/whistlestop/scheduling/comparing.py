"""Every rule, and both optima, on one job problem."""

from whistlestop.errors import InputError, InvalidPlan
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule
from whistlestop.progress import Search, done, found, within
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.running import OPTIMA, run_checked, with_bound

# A method's schedule, or why it has none.
JobComparison = dict[str, Schedule | InputError]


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
