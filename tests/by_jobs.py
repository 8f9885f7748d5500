"""Job problems solved slowly, by other means than the methods use."""

from fractions import Fraction
from itertools import pairwise, permutations, product

from scipy.optimize import linprog


def time_of(problem, job, machine):
    one = problem.jobs[job]
    if one.only and machine not in one.only:
        return None
    return one.times[machine] if one.times else one.size / problem.machines[machine].speed


def fits(problem, job):
    return [at for at in range(len(problem.machines)) if time_of(problem, job, at)]


def value_of(problem, ends):
    pairs = [(job, ends[index]) for index, job in enumerate(problem.jobs)]
    late = [(job.weight, end - job.due) for job, end in pairs if job.due is not None]
    return {
        "makespan": max(end for _, end in pairs),
        "completion": sum(job.weight * end for job, end in pairs),
        "lateness": max((by for _, by in late), default=0),
        "tardiness": sum(weight * by for weight, by in late if by > 0),
        "late-jobs": sum(weight for weight, by in late if by > 0),
    }[problem.objective]


def chain(problem, job):
    later = [index for index, other in enumerate(problem.jobs) if job in other.after]
    return problem.jobs[job].size + max((chain(problem, each) for each in later), default=0)


def ready_at(problem, ends, now):
    return [
        index
        for index, job in enumerate(problem.jobs)
        if index not in ends
        and job.release <= now
        and all(other in ends and ends[other] <= now for other in job.after)
    ]


def by_rule(problem, rule):
    """Each job's (machine, start) under a list rule, as the books describe it."""
    jobs = problem.jobs
    key = {
        "list": lambda job: 0,
        "lpt": lambda job: -jobs[job].size,
        "spt": lambda job: jobs[job].size,
        "wspt": lambda job: jobs[job].size / jobs[job].weight,
        "edd": lambda job: jobs[job].due,
        "critical-path": lambda job: -chain(problem, job),
    }[rule]
    free = [machine.free_from for machine in problem.machines]
    placed, ends, now = {}, {}, Fraction(0)

    def start(job, machine, time):
        placed[job] = machine, time
        free[machine] = ends[job] = time + time_of(problem, job, machine)

    is_unequal = len({machine.speed for machine in problem.machines}) > 1 or jobs[0].times
    if rule == "lpt" and is_unequal and not any(job.release or job.after for job in jobs):
        for job in sorted(range(len(jobs)), key=key):
            times = [(time_of(problem, job, at), at) for at in fits(problem, job)]
            machine = min((free[at] + time, time, at) for time, at in times)[2]
            start(job, machine, free[machine])
    while len(placed) < len(jobs):
        for job in sorted(ready_at(problem, ends, now), key=key):
            idle = [(time_of(problem, job, at), at) for at in fits(problem, job) if free[at] <= now]
            if idle:
                start(job, min(idle)[1], now)
        now = min(time for time in [*free, *(job.release for job in jobs)] if time > now)
    return placed


def by_small_steps(problem, key, step):
    """Finishes if, every small step, ready jobs get machines in order of `key(job, left)`."""
    left, ends, now = [float(job.size) for job in problem.jobs], {}, 0
    while len(ends) < len(left):
        free = [
            at for at, machine in enumerate(problem.machines) if machine.free_from <= now * step
        ]
        for job in sorted(ready_at(problem, ends, now * step), key=lambda job: key(job, left[job])):
            if free:
                machine = max(free, key=lambda at: problem.machines[at].speed)
                free.remove(machine)
                left[job] -= float(problem.machines[machine].speed * step)
                if left[job] <= 1e-9:
                    ends[job] = (now + 1) * step
        now += 1
    return ends


def in_precedence(problem):
    for order in permutations(range(len(problem.jobs))):
        if all(set(problem.jobs[job].after) <= set(order[:at]) for at, job in enumerate(order)):
            yield order


def by_enumeration(problem):
    """The optimum without preemption: every order of the jobs, on every choice of machines."""
    count = len(problem.jobs)
    times = [{at: time_of(problem, job, at) for at in fits(problem, job)} for job in range(count)]
    outcomes = set()
    for order, machines in product(list(in_precedence(problem)), list(product(*times))):
        free, ends = [machine.free_from for machine in problem.machines], [0] * count
        for job in order:
            one, at = problem.jobs[job], machines[job]
            start = max(free[at], one.release, *(ends[other] for other in one.after))
            free[at] = ends[job] = start + times[job][at]
        outcomes.add(tuple(ends))
    return min(value_of(problem, ends) for ends in outcomes)


def _solved(cost, at_most, equal):
    names = list({name: 0 for terms, _ in [(cost, 0), *at_most, *equal] for name in terms})

    def matrix(rows):
        return [[float(terms.get(name, 0)) for name in names] for terms, _ in rows]

    sides = [[float(side) for _, side in rows] for rows in (at_most, equal)]
    return linprog(matrix([(cost, 0)])[0], matrix(at_most), sides[0], matrix(equal), sides[1])


def _sharing(problem, cells, intervals):
    """The rows that keep jobs and machines within intervals of (length, terms), and jobs whole."""
    at_most = [
        ({cell: 1 for cell in cells if cell[2] == at and cell[axis] == owner} | terms, length)
        for at, (length, terms) in enumerate(intervals)
        for axis, count in enumerate((len(problem.jobs), len(problem.machines)))
        for owner in range(count)
    ]
    equal = [
        ({cell: 1 / time_of(problem, *cell[:2]) for cell in cells if cell[0] == job}, 1)
        for job in range(len(problem.jobs))
    ]
    return at_most, equal


def can_reach(problem, value):
    """Whether preemption allows so low a makespan or lateness, by a floating-point programme."""
    jobs, machines = problem.jobs, problem.machines
    ends = [value + (job.due if problem.objective == "lateness" else 0) for job in jobs]
    moments = {*ends, *(job.release for job in jobs), *(each.free_from for each in machines)}
    spans = list(pairwise(sorted(moments)))
    cells = [
        (job, machine, at)
        for at, (start, end) in enumerate(spans)
        for job in range(len(jobs))
        for machine in fits(problem, job)
        if max(jobs[job].release, machines[machine].free_from) <= start and end <= ends[job]
    ]
    intervals = [(end - start, {}) for start, end in spans]
    return _solved({"unused": 1}, *_sharing(problem, cells, intervals)).success


def by_finishing_orders(problem):
    """The optimum with preemption and no releases: a programme for each order of finishing."""
    values = []
    for order in in_precedence(problem):
        cells = [
            (job, machine, at)
            for place, job in enumerate(order)
            for at in range(place + 1)
            if all(order.index(other) < at for other in problem.jobs[job].after)
            for machine in fits(problem, job)
        ]
        at_most, equal = _sharing(problem, cells, [(0, {at: -1}) for at in range(len(order))])
        cost = {}
        for place, job in enumerate(order):
            one, is_sum = problem.jobs[job], problem.objective != "makespan"
            due = one.due if problem.objective == "tardiness" else 0
            name = f"cost {job * is_sum}"
            at_most.append((dict.fromkeys(range(place + 1), 1) | {name: -1}, due))
            cost[name] = one.weight if is_sum else 1
        values.append(_solved(cost, at_most, equal).fun)
    return min(values)
