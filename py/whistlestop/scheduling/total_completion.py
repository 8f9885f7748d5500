"""The least total completion time without preemption, weights, releases or precedence.

A job that is k-th from the end of its machine delays k jobs, so it costs k times its time there.
Matching jobs to those places is an assignment problem (Horn 1973).
"""

from heapq import heapify, heapreplace

from whistlestop.scheduling.integers import IntegerProblem, Placement
from whistlestop.scheduling.matching import cheapest_matching

# Of the jobs cubed, times the machines: about a second.
_MOST_MATCHED = 8_000_000


def least_total_completion(scaled: IntegerProblem) -> list[Placement] | None:
    """Return an optimal schedule, or None if the problem is of another kind or is too large."""
    problem, jobs, machines = scaled.problem, range(len(scaled.sizes)), range(len(scaled.paces))
    waits = {"r_j", "prec"} & set(problem.constraints)
    if problem.objective != "completion" or len(set(scaled.weights)) > 1 or waits:
        return None
    if problem.environment != "R" and not problem.constraints:
        places = _by_size(scaled)
    elif len(jobs) ** 3 * len(machines) <= _MOST_MATCHED:
        places = _by_matching(scaled)
    else:
        return None
    in_order = sorted(jobs, key=places.__getitem__, reverse=True)
    return scaled.in_turn((job, places[job][1]) for job in in_order)


def _by_size(scaled: IntegerProblem) -> dict[int, tuple[int, int]]:
    """Return each job's (k, machine). The largest job left takes the cheapest place left."""
    cheapest = [(pace, 1, machine) for machine, pace in enumerate(scaled.paces)]
    heapify(cheapest)
    places = {}
    for job in sorted(range(len(scaled.sizes)), key=scaled.sizes.__getitem__, reverse=True):
        cost, k, machine = cheapest[0]
        heapreplace(cheapest, (cost + scaled.paces[machine], k + 1, machine))
        places[job] = k, machine
    return places


def _by_matching(scaled: IntegerProblem) -> dict[int, tuple[int, int]]:
    """Return each job's (k, machine), for any times."""
    jobs, free = len(scaled.sizes), scaled.free_from
    places = [(k, machine) for k in range(1, jobs + 1) for machine in range(len(free))]
    barred = 1 + jobs * (max(free) + sum(max(times.values()) for times in scaled.times))
    costs = [
        [free[at] + k * times[at] if at in times else barred for k, at in places]
        for times in scaled.times
    ]
    return {job: places[column] for job, column in enumerate(cheapest_matching(costs))}
