"""Check that a plan's figures are true, and beat no bound that it claims."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate

from whistlestop.model.plan import Plan
from whistlestop.numerals import counted, written


def figure_faults(plan: Plan, halts: int) -> Iterator[str]:
    """Yield each figure that is wrong, given the true number of halts."""
    unit = plan.team.unit
    lasts = ((cohort.legs[-1], cohort.copies - 1) for cohort in plan.cohorts)
    makespan = max(
        leg.end + more * leg.end_step if leg.end_step > 0 else leg.end for leg, more in lasts
    )
    optimum, total = least_makespan(plan), makespan + (halts + 1) * plan.handover
    if plan.halts != halts:
        yield f"The plan gives {counted(plan.halts, 'stop')}, but its legs have {halts:,}."
    for name, true in ("makespan", makespan), ("optimum", optimum), ("total_time", total):
        if getattr(plan, name) != true:
            yield f"The plan's {name.replace('_', ' ')} is {written(true, unit)}, not as it gives."
    beaten = f"With {counted(halts, 'stop')} in {written(makespan, unit)} the plan beats"
    if makespan == optimum and halts < plan.halts_lower_bound:
        yield f"{beaten} its own bound of {counted(plan.halts_lower_bound, 'stop')}."
    for proof in plan.proofs:
        if halts <= proof.halts and (makespan, False) < (proof.makespan, proof.strict):
            yield f"{beaten} what was claimed for {counted(proof.halts, 'stop')}."
    # No bound is above the optimum for a plan that reaches it, unless the one on halts is too.
    if makespan > optimum and makespan < plan.bounds.makespan(halts):
        yield f"{beaten} its own bound of {written(plan.bounds.makespan(halts), unit)}."
    within_cap = plan.max_halts is None or halts <= plan.max_halts
    if total > optimum and within_cap and total < plan.total_time_lower_bound:
        yield f"{beaten} its own bound on the total time."


def least_makespan(plan: Plan) -> Fraction:
    """Return the optimum: k objects get the k fastest at best.

    The work of the largest k and the rate of the fastest k are both piecewise linear in k, so their
    ratio is greatest at a corner of one of them.
    """
    lots = [(lot.size, lot.count) for lot in plan.order.lots] if plan.order else []
    sizes = sorted(lots, reverse=True) or [(Fraction(1), plan.objects)]
    speeds = sorted(((1 / kind.time, kind.agents) for kind in plan.team.types), reverse=True)
    corners = {plan.objects}
    if len(sizes) > 1:
        edges = (edge for runs in (sizes, speeds) for edge in accumulate(n for _, n in runs))
        corners.update(edge for edge in edges if edge < min(plan.objects, plan.team.agents))
    pairs = zip(_totals(sizes, sorted(corners)), _totals(speeds, sorted(corners)), strict=True)
    return max(work / rate for work, rate in pairs)


def _totals(runs: list[tuple[Fraction, int]], firsts: list[int]) -> Iterator[Fraction]:
    """Yield, for each k in turn, the sum of the first k values of runs of (value, how many)."""
    total, passed, at = Fraction(0), 0, 0
    for first in firsts:
        while at < len(runs) and passed + runs[at][1] <= first:
            value, count = runs[at]
            total, passed, at = total + value * count, passed + count, at + 1
        yield total + (first - passed) * (runs[at][0] if at < len(runs) else 0)
