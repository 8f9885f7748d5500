"""Version 1 of the generator, which draws each student's jobs by rejection sampling.

A link names its generator, and must give the same numbers in every later release. So nothing here
may change: write a version 2 beside it. It has its own random stream, and whether a draw is
accepted depends on the textbook rules and on this file's own hill climbing, never on a solver.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, combinations, islice
from math import ceil, lcm
from string import ascii_uppercase
from typing import NamedTuple, TypeVar

from whistlestop.errors import InputError
from whistlestop.model.jobs import Job, JobProblem, Machine
from whistlestop.model.schedule import Schedule
from whistlestop.scheduling.rules import priority_rule

Item = TypeVar("Item")

VERSION = "1"
# What a student would try first for each objective.
OBVIOUS_RULES = {
    "makespan": ("lpt", "critical-path"),
    "completion": ("wspt",),
    "lateness": ("edd",),
    "tardiness": ("edd",),
    "late-jobs": ("edd",),
}
_MASK = 2**64 - 1
_CLIMBS = 120
# If 3 of 200 sample draws are accepted, then one of a student's 5,000 all but surely is.
_SAMPLE_DRAWS, _SAMPLE_ACCEPTED, _MOST_DRAWS = 200, 3, 5000


class Recipe(NamedTuple):
    """What the lecturer chose. `slack` is the share by which an answer may exceed the optimum."""

    machines: tuple[Machine, ...]
    jobs: int
    sizes: tuple[int, int]
    constraints: frozenset[str]
    objective: str
    method: str
    slack: Fraction = Fraction(0)


class RandomStream:
    """SplitMix64 (Steele, Lea and Flood 2014), seeded with the FNV-1a hash of a text."""

    def __init__(self, text: str) -> None:
        self.state = 0xCBF29CE484222325
        for byte in text.encode(errors="replace"):
            self.state = (self.state ^ byte) * 0x100000001B3 & _MASK

    def below(self, bound: int) -> int:
        """The next whole number from 0 up to, but not including, `bound`."""
        self.state = mixed = self.state + 0x9E3779B97F4A7C15 & _MASK
        mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9 & _MASK
        mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB & _MASK
        return (mixed ^ mixed >> 31) % bound

    def sample(self, items: Sequence[Item], count: int) -> list[Item]:
        """So many of the items, without replacement."""
        left = list(items)
        return [left.pop(self.below(len(left))) for _ in range(count)]


@lru_cache(maxsize=4096)
def generate(recipe: Recipe, seed: str, student: str) -> JobProblem:
    """The first acceptable draw for a seed and a student, both as `student_key` gives them."""
    for number, problem in enumerate(_draws(recipe, f"{seed}\n{student}", _MOST_DRAWS)):
        if problem:
            return problem
        if number == _SAMPLE_DRAWS:
            require_variety(recipe)
    raise _too_easy(recipe)


@lru_cache(maxsize=16)
def require_variety(recipe: Recipe) -> None:
    """Refuse a recipe whose draws are nearly all trivial, before any student meets it."""
    accepted = filter(None, _draws(recipe, "", _SAMPLE_DRAWS))
    if len(list(islice(accepted, _SAMPLE_ACCEPTED))) < _SAMPLE_ACCEPTED:
        raise _too_easy(recipe)


def run_rule(method: str, problem: JobProblem) -> Schedule:
    """The schedule that a list-scheduling rule gives."""
    rule = priority_rule(method)
    assert rule
    return rule.solve(problem)


def _too_easy(recipe: Recipe) -> InputError:
    more = "more jobs, a wider range of sizes or a constraint"
    if recipe.method not in ("none", "best"):
        return InputError(f"These problems leave the rule nothing to decide. Give {more}.", "jobs")
    rule = OBVIOUS_RULES[recipe.objective][0]
    return InputError(
        f"The {rule} rule already reaches the goal on nearly all such problems. "
        f"Give {more}, or set the rule itself as the task.",
        "jobs",
    )


def _draws(recipe: Recipe, seed: str, count: int) -> Iterator[JobProblem | None]:
    """Each draw of a stream, or None in place of one that is trivial."""
    stream = RandomStream(seed)
    for _ in range(count):
        problem = JobProblem(recipe.machines, _jobs(recipe, stream), recipe.objective)
        if recipe.method in ("none", "best"):
            is_accepted = _beats_obvious_rule(recipe, problem, stream)
        else:
            is_accepted = _exercises_rule(recipe.method, problem)
        preemptive = recipe.method in ("best", "srpt", "level")
        yield replace(problem, preemptive=preemptive) if is_accepted else None


def _jobs(recipe: Recipe, stream: RandomStream) -> tuple[Job, ...]:
    """Draw the jobs. Every student has about as much work, and as many of each constraint."""
    count, (least, most), machines = recipe.jobs, recipe.sizes, range(len(recipe.machines))
    middle = Fraction(count * (least + most), 2)
    sizes: list[int] = []
    while not sizes or abs(sum(sizes) - middle) > max(Fraction(1), middle / 10):
        sizes = [least + stream.below(most - least + 1) for _ in range(count)]
    jobs = [Job(Fraction(size), name) for size, name in zip(sizes, ascii_uppercase, strict=False)]
    speeds = [machine.speed for machine in recipe.machines]
    horizon = ceil(sum(sizes) / sum(speeds, Fraction(0)))

    def chosen(constraint: str, many: int) -> list[int]:
        return stream.sample(range(count), many) if constraint in recipe.constraints else []

    for job in chosen("release", count // 2):
        jobs[job] = jobs[job]._replace(release=Fraction(1 + stream.below(horizon // 2 + 1)))
    for job in chosen("due", count):
        soonest = jobs[job].release + ceil(jobs[job].size / max(speeds))
        jobs[job] = jobs[job]._replace(due=soonest + stream.below(2 * horizon // 3 + 1))
    for job in chosen("weight", count):
        jobs[job] = jobs[job]._replace(weight=Fraction(1 + stream.below(5)))
    for job in chosen("only", max(1, count // 3)):
        fits = stream.sample(machines, 1 + stream.below(len(machines) - 1))
        jobs[job] = jobs[job]._replace(only=tuple(sorted(fits)))
    if "after" in recipe.constraints:
        for first, job in sorted(stream.sample(list(combinations(range(count), 2)), count // 2)):
            jobs[job] = jobs[job]._replace(after=(*jobs[job].after, first))
    return tuple(jobs)


def _exercises_rule(method: str, problem: JobProblem) -> bool:
    """Whether the rule differs from taking the jobs as they come, and `srpt` interrupts one."""
    like = {"list": "lpt", "level": "critical-path", "srpt": "spt"}.get(method, method)
    schedule = run_rule(like, problem)
    if method == "srpt" and problem.environment != "Q":
        # Some job arrives, and has to wait behind one with more work left.
        return any(
            running.start < release < task.start and task.end - task.start < running.end - release
            for task in schedule.tasks
            for release in [problem.jobs[task.job].release]
            for running in schedule.tasks
        )
    return sorted(schedule.finishes) != sorted(run_rule("list", problem).finishes)


def _beats_obvious_rule(recipe: Recipe, problem: JobProblem, stream: RandomStream) -> bool:
    """Whether some schedule is so much better than the obvious rule's that the rule must fail."""
    schedules = (run_rule(rule, problem) for rule in OBVIOUS_RULES[recipe.objective])
    obvious = min(schedules, key=lambda schedule: schedule.value)
    if recipe.method == "best" and problem.is_plain:
        values: Iterator[Fraction] = iter(_preemptive_makespan(problem))
    else:
        values = _climb(problem, [task.job for task in obvious.tasks], stream)
    return any(value + abs(value) * recipe.slack < obvious.value for value in values)


def _preemptive_makespan(problem: JobProblem) -> list[Fraction]:
    """The optimum by its formula, unless equal machines could reach it with no cut."""
    work = list(accumulate(sorted((job.size for job in problem.jobs), reverse=True)))
    speed = list(accumulate(sorted((one.speed for one in problem.machines), reverse=True)))
    least = max(work[-1] / speed[-1], *map(Fraction, work, speed))
    return [least] if problem.environment == "Q" or least * speed[0] % 1 else []


def _climb(problem: JobProblem, order: list[int], stream: RandomStream) -> Iterator[Fraction]:
    """Hill climbing over lists of the jobs, by swaps. Yields each better value."""
    machines, goal = problem.machines, problem.goal
    scale = lcm(*(one.speed.numerator * one.free_from.denominator for one in machines))
    times = [
        [(int(job.size * scale / machines[each].speed), each) for each in problem.machines_for(at)]
        for at, job in enumerate(problem.jobs)
    ]
    starts = [int(machine.free_from * scale) for machine in machines]
    releases = [int(job.release * scale) for job in problem.jobs]
    terms = [(int((job.due or 0) * scale), int(job.weight)) for job in problem.jobs]

    def cost(left: list[int]) -> Fraction:
        """The value when each job in turn goes where it would finish first."""
        free, ends = list(starts), dict[int, int]()
        while left:
            job = next(one for one in left if all(a in ends for a in problem.jobs[one].after))
            left.remove(job)
            ready = max([releases[job], *(ends[one] for one in problem.jobs[job].after)])
            end, machine = min((max(ready, free[each]) + time, each) for time, each in times[job])
            ends[job] = free[machine] = end
        return goal.total([goal.cost(end, *terms[job]) for job, end in ends.items()])

    best = None
    for _ in range(_CLIMBS):
        trial = list(order)
        one, other = stream.sample(range(len(order)), 2)
        trial[one], trial[other] = trial[other], trial[one]
        value = cost(list(trial))
        if best is None or value < best:
            yield value / scale if goal.is_time else value
        if best is None or value <= best:
            best, order = value, trial
