"""Good schedules without preemption at any size, by late-acceptance hill climbing.

A solution is a list of the jobs. Each in turn goes on the machine where it would finish first,
unless it is pinned to another. A move shifts a job in the list, swaps two, or changes a pin.
"""

from collections.abc import Sequence
from itertools import count
from random import Random

from whistlestop.progress import Search, found, spending
from whistlestop.scheduling.integers import IntegerProblem, Placement

# A move is accepted if it is no worse than the solution of this many moves ago.
_MEMORY = 12
_STEPS_BETWEEN_RESULTS = 150_000


def decode(
    scaled: IntegerProblem, order: Sequence[int], pins: dict[int, int]
) -> tuple[tuple[int, int], list[Placement]]:
    """Return a list's score and schedule. The score is its value, then the sum of finishes."""
    free, ready = list(scaled.free_from), list(scaled.releases)
    placed, costs, total = [], [], 0
    for job in order:
        time, times = ready[job], scaled.times[job]
        options = [(pins[job], times[pins[job]])] if job in pins else times.items()
        end, length, machine = min(
            [((time if time > free[at] else free[at]) + each, each, at) for at, each in options]
        )
        free[machine], total = end, total + end
        placed.append((job, machine, end - length))
        costs.append(scaled.cost(job, end))
        for later in scaled.problem.successors[job]:
            ready[later] = max(ready[later], end)
    return (sum(costs) if scaled.problem.goal.is_sum else max(costs), total), placed


def hill_climb(
    scaled: IntegerProblem, order: list[int], floor: int, steps: int
) -> Search[list[Placement]]:
    """Yield ever better schedules from a list in precedence order, until `floor` or `steps`."""
    random, cost = Random(steps), 10 + len(order) * (7 + len(scaled.paces)) // 4
    pins: dict[int, int] = {}
    score, best = decode(scaled, order, pins)
    history, least, is_new = [score] * _MEMORY, score[0], True
    for move in count():
        is_last = least <= floor or move * cost >= steps
        if is_new and (is_last or move % (1 + _STEPS_BETWEEN_RESULTS // cost) == 0):
            is_new = False
            yield found(best)
        if is_last:
            return
        yield spending(cost)
        new_order, new_pins = _neighbour(scaled, order, pins, random)
        new_score, placed = decode(scaled, new_order, new_pins)
        if new_score <= max(score, history[move % _MEMORY]):
            order, pins, score = new_order, new_pins, new_score
            if score[0] < least:
                least, best, is_new = score[0], placed, True
        history[move % _MEMORY] = score


def shifted(scaled: IntegerProblem, order: Sequence[int], job: int, random: Random) -> list[int]:
    """Return the list with a job moved at random, as precedence allows, and often not far."""
    problem, here = scaled.problem, order.index(job)
    rest = [*order[:here], *order[here + 1 :]]
    reach = len(order) if random.random() < 0.3 else 3 * len(scaled.paces)
    low = max([0, here - reach, *(rest.index(each) + 1 for each in problem.jobs[job].after)])
    high = min([len(rest), here + reach, *map(rest.index, problem.successors[job])])
    rest.insert(random.randint(low, high), job)
    return rest


def _neighbour(
    scaled: IntegerProblem, order: list[int], pins: dict[int, int], random: Random
) -> tuple[list[int], dict[int, int]]:
    job, kind = random.choice(order), random.random()
    if kind < 0.2 and len(scaled.classes) > 1:
        others = {each: machine for each, machine in pins.items() if each != job}
        return order, others if job in pins else pins | {job: random.choice([*scaled.times[job]])}
    if kind < 0.6 and "prec" not in scaled.problem.constraints:
        other = random.choice(order)
        return [other if each == job else job if each == other else each for each in order], pins
    return shifted(scaled, order, job, random), pins
