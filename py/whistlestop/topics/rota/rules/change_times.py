"""The rules `every` and `at`: the times at which changes are allowed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count, pairwise
from math import ceil, gcd, lcm

from whistlestop.errors import InputError, LimitError
from whistlestop.topics.rota.limits import MAX_CHANGE_TIMES
from whistlestop.topics.rota.phrases import figure, listed, quantity
from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.reading.values import time_in, time_text, times_in
from whistlestop.topics.rota.records import MINUTES
from whistlestop.topics.rota.rules.reported import ReportedRota
from whistlestop.topics.rota.rules.rule import RotaRule, RuleField, RuleRelaxation, change_in

_BREAKS = "breaks"
# Where changes may come at any time, a game is cut into no more slots than this.
_MOST_SLOTS = 72
_REFINED_SLOTS = 48


@dataclass(frozen=True)
class ChangeTimes(RotaRule):
    """Play stops only at the problem's times. They make the slots, so it compiles nothing."""

    def faults(self, rota: ReportedRota) -> Iterator[str]:
        every, at = rota.problem.every, rota.problem.at
        for time in rota.stoppages:
            into = time - max(start for start in rota.problem.breaks if start <= time)
            if (
                time > rota.problem.now
                and into not in (at or ())
                and not (every and into % every == 0)
            ):
                yield f"there is a change at {time}"


def change_times(problem: RotaProblem, game: int) -> list[Fraction]:
    """Return the times of one game at which the search may make changes, with its start and end."""
    step = any_time_step(problem) if problem.any_time else problem.every or problem.period
    offsets = {step * index for index in range(ceil(problem.period / step))}.union(problem.at or ())
    breaks = problem.breaks[game * problem.periods :][: problem.periods + 1]
    times = {start + at for start, end in pairwise(breaks) for at in offsets if start + at < end}
    if problem.any_time:
        comings = (*problem.late.values(), *problem.leaves.values())
        times.update(at for at in comings if breaks[0] < at < breaks[-1])
    return [*sorted(times), breaks[-1]]


def equal_shares(problem: RotaProblem) -> tuple[int, int] | None:
    """Return the number of sharers and of their places, if all start level and are due the same."""
    there = all(problem.is_there(name, ZERO, problem.length) for name in problem.squad)
    level = len({problem.played.get(name, 0) for name in problem.sharers}) == 1
    places = problem.places - len(problem.squad) + len(problem.sharers)
    return (len(problem.sharers), places) if there and level and not problem.under_way else None


def any_time_step(problem: RotaProblem) -> Fraction:
    """Return a step that divides every fair share, if one is long enough; or a round one."""
    length = problem.period * problem.periods
    if shares := equal_shares(problem):
        slots = lcm(shares[0] // gcd(*shares), problem.periods)
        # The rules that can be relaxed may want times in between. Groups make those slow to try.
        if relaxable := [rule for rule in problem.rules if rule.describe(problem)]:
            is_grouped = any(rule.field in ("can", "at_most", "at_least") for rule in relaxable)
            slots *= max(1, _REFINED_SLOTS // (1 + is_grouped) // slots)
        if slots <= _MOST_SLOTS:
            return length / slots
    least = max(length / _MOST_SLOTS, Fraction(problem.unit == MINUTES and length >= 10))
    steps = (Fraction(10) ** power * digit for power in count(-12) for digit in (1, 2, 5))
    return next(step for step in steps if step >= least)


def timing(problem: RotaProblem) -> str:
    """Return when changes are allowed, in words."""
    if problem.any_time:
        return "changes at any time"
    unit, at = problem.unit, problem.at
    parts = [f"every {quantity(problem.every, unit)}"] if problem.every else []
    if at:
        times = listed([*(figure(time, unit) for time in at[:-1]), quantity(at[-1], unit)])
        parts.append(f"at {times}{' of each period' * (problem.periods > 1)}")
    return f"changes {listed(parts) or 'only at breaks'}"


def finer(problem: RotaProblem) -> list[RuleRelaxation]:
    """Return the problem with each of a few round, shorter times between changes, longest first."""
    old, length = problem.every or problem.period, problem.period * problem.periods
    steps = {problem.period / 2, *map(Fraction, (1, 2, 3, 4, 5, 10))}
    return [
        RuleRelaxation(
            f"allow changes every {quantity(step, problem.unit)}",
            replace(problem, every=step),
            change_in(old, step),
        )
        for step in sorted(steps, reverse=True)
        if not problem.any_time and step < old and length / step <= MAX_CHANGE_TIMES // 5
    ]


def require_few(problem: RotaProblem) -> RotaProblem:
    """Return the problem, unless it has too many times for changes."""
    each = ceil(problem.period / (problem.every or problem.period)) + len(problem.at or ())
    if (times := problem.periods * each - 1) > MAX_CHANGE_TIMES:
        raise LimitError(
            f"That makes {times:,} times for changes, and there may be {MAX_CHANGE_TIMES}.",
            "length",
        )
    return problem


def _read_every(problem: RotaProblem, value: object) -> RotaProblem:
    if isinstance(value, str) and value.strip().lower() in (_BREAKS, "break"):
        return replace(problem, at=()).adding(ChangeTimes())
    if (step := time_in(value, problem.unit, f'or "{_BREAKS}"')) <= 0:
        raise InputError("The time between changes must be more than zero.")
    return require_few(replace(problem, every=step)).adding(ChangeTimes())


def _read_at(problem: RotaProblem, value: object) -> RotaProblem:
    times = set(times_in(value, problem.unit))
    if outside := [time for time in times if not 0 <= time <= problem.period]:
        raise InputError(
            f"A change at {quantity(max(outside), problem.unit)} is outside a period of "
            f"{quantity(problem.period, problem.unit)}. Count from each period’s start."
        )
    at = tuple(sorted(times - {0, problem.period}))
    return require_few(replace(problem, at=at)).adding(ChangeTimes())


FIELDS = (
    RuleField(
        "every",
        "MIN",
        f"allow changes so often, from each period's start; or only at: {_BREAKS}",
        _read_every,
        lambda problem: time_text(problem.every) or _BREAKS * (problem.at == ()),
        repeats=False,
    ),
    RuleField(
        "at",
        "MIN,MIN",
        "allow changes at these times in each period",
        _read_at,
        lambda problem: "; ".join(map(time_text, problem.at or ())),
    ),
)
