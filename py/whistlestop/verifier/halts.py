"""Count a plan's halts again, by other means than the plan's own count."""

from collections import defaultdict
from itertools import pairwise
from math import gcd

from whistlestop.model.plan import Plan
from whistlestop.progress import Work, spending
from whistlestop.verifier.progressions import (
    Progression,
    ProgressionSum,
    Ratio,
    in_ticks,
    length,
    progression,
    scale_of,
)

# A progression with no more terms than this is listed.
_SHORT = 64
_ONE_LEG = spending(1)


def count_halts(plan: Plan) -> Work[int]:
    """Return how many moments end a leg that is not an object's last, or start one not first."""
    moments: set[Ratio] = set()
    progressions: set[Progression] = set()
    for cohort in plan.cohorts:
        for left, taken in pairwise(cohort.legs):
            ends = (left.end, left.end_step), (taken.start, taken.start_step)
            for time, step in ends:
                if step and cohort.copies > 1:
                    progressions.add(progression(time, step, cohort.copies))
                else:
                    moments.add(time.as_integer_ratio())
        yield spending(len(cohort.legs))
    scale = scale_of(progressions)
    ticks = {above * (scale // below) for above, below in moments if not scale % below}
    between_ticks, run = len(moments) - len(ticks), ProgressionSum()
    for each in progressions:
        run.add(in_ticks(each, scale), 1)
        yield _ONE_LEG
    return between_ticks + _distinct(run, ticks)


def _distinct(progressions: ProgressionSum, ticks: set[int]) -> int:
    """Return how many ticks are in any progression or in the set, by inclusion and exclusion."""
    by_step: defaultdict[int, list[range]] = defaultdict(list)
    for run in _covered(progressions):
        if length(run) > _SHORT:
            by_step[run.step].append(run)
        else:
            ticks.update(run)
    total = 0
    counted: list[range] = []
    for step in sorted(by_step, reverse=True):
        phases = defaultdict(list)
        for run in by_step[step]:
            phases[run.start % step].append(run)
            shared = [common for other in counted if (common := _common(run, other))]
            if run not in shared:
                total += length(run) - _distinct(
                    ProgressionSum((each, 1) for each in shared), set()
                )
        ticks = {at for at in ticks if not any(at in run for run in phases.get(at % step, ()))}
        counted += by_step[step]
    return total + len(ticks)


def _covered(progressions: ProgressionSum) -> list[range]:
    """Return the same ticks as runs that, if of one step, neither overlap nor touch."""
    covered: list[range] = []
    for run, _ in progressions:
        if covered and (covered[-1].stop, covered[-1].step) == (run.start, run.step):
            run = range(covered.pop().start, run.stop, run.step)
        covered.append(run)
    return covered


def _common(one: range, other: range) -> range:
    """Return the ticks that two runs share, by the Chinese remainder theorem."""
    factor, low, high = gcd(one.step, other.step), max(one[0], other[0]), min(one[-1], other[-1])
    if low > high or (other.start - one.start) % factor:
        return range(0)
    every = other.step // factor
    skipped = (other.start - one.start) // factor * pow(one.step // factor, -1, every) % every
    first, step = one.start + skipped * one.step, one.step * every
    return range(low + (first - low) % step, high + 1, step)
