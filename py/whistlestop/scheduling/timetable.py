"""From how long each job spends where in each interval, to tasks with few halts.

An interval is an open shop with preemption. As Gonzalez and Sahni do, peel off one matching of
jobs to machines after another, each covering every job and machine that has no time to spare.
Among such matchings, take one that disturbs the fewest running jobs.
"""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from whistlestop.model.schedule import Task, joined
from whistlestop.progress import Work, spending
from whistlestop.scheduling.matching import cheapest_matching

# What a job gains on a machine: if it is there already, and if it then has no more to do there.
_STAYS, _ENDS_HERE = 16, 3
# A job that will run on into the next interval is best started as late as it can be.
_RUNS_ON = -1


class IntervalTable(NamedTuple):
    """From `start` to `end`, each job's time with each pool of like machines."""

    start: Fraction
    end: Fraction
    pools: Sequence[Sequence[int]]
    # By (job, index of the pool). No job, and no machine of a pool, needs more than the interval.
    times: dict[tuple[int, int], Fraction]


def timetable(tables: Sequence[IntervalTable]) -> Work[tuple[Task, ...]]:
    """Return the tasks that carry out the tables, which are in order of time."""
    tasks: list[Task] = []
    running: dict[int, int] = {}
    for table, following in zip(tables, [*tables[1:], None], strict=True):
        goes_on = {job for job, _ in following.times} if following else set()
        left, now = {cell: time for cell, time in table.times.items() if time}, table.start
        while left:
            slack_of_job, slack_of_pool = _slacks(table, left, table.end - now)
            matched = _matching(table, left, slack_of_job, slack_of_pool, running, goes_on)
            running = {job: machine for job, _, machine in matched}
            busy = Counter(pool for _, pool, _ in matched)
            idle = ((slack, len(table.pools[at]) - busy[at]) for at, slack in slack_of_pool.items())
            length = min(
                [left[job, pool] for job, pool, _ in matched]
                + [slack for job, slack in slack_of_job.items() if job not in running]
                + [slack / machines for slack, machines in idle if machines]
            )
            for job, pool, machine in matched:
                tasks.append(Task(job, machine, now, now + length))
                left[job, pool] -= length
            left, now = {cell: time for cell, time in left.items() if time}, now + length
            yield spending(40 + len(left) * (8 + len(matched)))
    return joined(tasks)


def _slacks(
    table: IntervalTable, left: dict[tuple[int, int], Fraction], remaining: Fraction
) -> tuple[dict[int, Fraction], dict[int, Fraction]]:
    """Return the time that each job, and each pool, has to spare."""
    of_job = {job: remaining for job, _ in left}
    of_pool = {pool: remaining * len(table.pools[pool]) for _, pool in left}
    for (job, pool), time in left.items():
        of_job[job] -= time
        of_pool[pool] -= time
    return of_job, of_pool


def _matching(
    table: IntervalTable,
    left: dict[tuple[int, int], Fraction],
    slack_of_job: dict[int, Fraction],
    slack_of_pool: dict[int, Fraction],
    running: dict[int, int],
    goes_on: set[int],
) -> list[tuple[int, int, int]]:
    """Return the (job, pool, machine) to run next."""
    jobs = list(slack_of_job)
    machines = [(pool, machine) for pool in slack_of_pool for machine in table.pools[pool]]
    urgent = 4 * _STAYS * len(machines)

    def gain(job: int, pool: int, machine: int) -> int:
        if (job, pool) not in left:
            return 0
        needed = (not slack_of_job[job]) + (not slack_of_pool[pool])
        wanted = _RUNS_ON if job in goes_on else _ENDS_HERE
        return max(0, urgent * needed + _STAYS * (running.get(job) == machine) + wanted)

    spare = [0] * max(0, len(machines) - len(jobs))
    costs = [[-gain(job, *place) for job in jobs] + spare for place in machines]
    chosen = zip(cheapest_matching(costs), costs, machines, strict=True)
    return [(jobs[column], *place) for column, line, place in chosen if line[column]]
