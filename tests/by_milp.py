"""The exact least makespan for a number of halts, by mixed-integer programming. Small teams only.

Follow an object through the halts, and when it is done follow the one that its agent starts next.
That makes at most one chain an object. A chain is with at most one agent in each interval, and
must be given as much work as it has objects.
"""

from itertools import count, pairwise, product

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp


def least_makespan(team, objects, halts, sizes=()):
    longest = min(float(k.time) * (sum(sizes) or -(-objects // k.agents)) for k in team.types)
    chains, intervals, kinds = range(objects), range(halts + 1), range(len(team.types))
    numbers = count()
    length = {j: next(numbers) for j in intervals}
    made = {c: next(numbers) for c in chains}
    meets = {key: next(numbers) for key in product(chains, intervals, kinds)}
    hours = {key: next(numbers) for key in meets}
    holds = {key: next(numbers) for key in product(chains, range(len(sizes)))}
    size = next(numbers)

    # Each is (terms, most): the sum of the terms is at most `most`.
    rules = [({made[c]: -1 for c in chains}, -objects)]
    # With whole sizes, `made` is a chain's work, and each object is in some chain.
    rules += [({holds[c, o]: -1 for c in chains}, -1) for o in range(len(sizes))]
    for c in chains:
        rules.append(({holds[c, o]: each for o, each in enumerate(sizes)} | {made[c]: -1}, 0))
        work = {hours[c, j, i]: -1 / float(team.types[i].time) for j in intervals for i in kinds}
        rules.append((work | {made[c]: 1}, 0))
        for j in intervals:
            rules.append(({meets[c, j, i]: 1 for i in kinds}, 1))
            rules.append(({hours[c, j, i]: 1 for i in kinds} | {length[j]: -1}, 0))
    for j, i in product(intervals, kinds):
        rules.append(({meets[c, j, i]: 1 for c in chains}, team.quotas[i]))
        rules.append(({hours[c, j, i]: 1 for c in chains} | {length[j]: -team.quotas[i]}, 0))
    rules += [({hours[key]: 1, meets[key]: -longest}, 0) for key in meets]
    # Neither the order of the intervals nor that of the chains matters.
    rules += [({length[b]: 1, length[a]: -1}, 0) for a, b in pairwise(intervals)]
    rules += [({made[b]: 1, made[a]: -1}, 0) for a, b in pairwise(chains)]

    matrix = np.zeros((len(rules), size))
    for row, (terms, _) in zip(matrix, rules, strict=True):
        row[list(terms)] = list(terms.values())
    cost, whole = np.zeros(size), np.zeros(size)
    cost[list(length.values())] = 1
    whole[[*made.values(), *meets.values(), *holds.values()]] = 1
    result = milp(
        cost,
        constraints=LinearConstraint(matrix, ub=[most for _, most in rules]),
        integrality=whole,
        bounds=Bounds(0, np.inf),
        options={"mip_rel_gap": 1e-7},
    )
    assert result.success, result.message
    return result.fun
